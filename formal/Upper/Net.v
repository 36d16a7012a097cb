(** A net of a ball: one point of the ball from each cell of a cubic grid that meets it. *)
From Coq Require Import Psatz Classical List.
From Shieldwall Require Import Base.Space Base.Euclidean Upper.Exponential.

Section Net.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variables (c : E) (radius : R).
  Let coordinate i (x : E) := dot (basis d i) (x -v c).

  (** [size] points of A come within h of all of A, in the first k coordinates. *)
  Let covered h k size (A : E -> Prop) := exists net,
    (length net <= size)%nat /\ (forall y, In y net -> A y) /\
    forall x, A x -> exists y, In y net /\ forall i, (i < k)%nat -> Rabs (coordinate i x - coordinate i y) <= h.

  Lemma slabs_covered h k size m (B : E -> Prop) :
    (forall A : E -> Prop, (forall x, A x -> B x) -> covered h k size A) ->
    forall A : E -> Prop, (forall x, A x -> B x /\ 0 <= coordinate k x + radius < INR m * h) -> covered h (S k) (m * size) A.
  Proof.
    intros Hk. induction m; intros A HA.
    { exists nil. repeat split; try easy. intros x Hx%HA. simpl in Hx. lra. }
    rewrite S_INR in HA.
    destruct (IHm (fun x => A x /\ coordinate k x + radius < INR m * h)) as (low & Nlow & Alow & Hlow).
    { intros x [Hx%HA ?]. tauto. }
    destruct (Hk (fun x => A x /\ INR m * h <= coordinate k x + radius)) as (top & Ntop & Atop & Htop).
    { intros x [Hx%HA ?]. tauto. }
    exists (top ++ low). split; [rewrite app_length; lia |]. split.
    { intros y [Hy%Atop | Hy%Alow]%in_app_or; tauto. }
    intros x Hx. destruct (Rle_lt_dec (INR m * h) (coordinate k x + radius)) as [Hside | Hside].
    - destruct (Htop x) as (y & Hy & Hxy); [easy |]. exists y. split; [auto with datatypes |].
      intros i Hi. destruct (Nat.eq_dec i k) as [-> |]; [| apply Hxy; lia].
      destruct (Atop y Hy) as [[_ ?]%HA ?], (HA x Hx) as [_ ?]. apply Rabs_le. lra.
    - destruct (Hlow x) as (y & Hy & Hxy); [easy |]. exists y. auto with datatypes.
  Qed.

  Lemma cells_covered h m k : 2 * radius < INR m * h -> (k <= d)%nat ->
    forall A : E -> Prop, (forall x, A x -> norm (x -v c) <= radius) -> covered h k (m ^ k) A.
  Proof.
    intros Hm. induction k; intros Hk A HA.
    - destruct (classic (exists y, A y)) as [[y Hy] | Hno].
      + exists (y :: nil). split; [easy |]. split; [now intros ? [<- | []] |]. exists y. split; [now left | easy].
      + exists nil. split; [simpl; lia |]. split; [easy |]. intros x Hx. destruct Hno. eauto.
    - apply (slabs_covered _ _ _ _ _ (IHk ltac:(lia))). intros x Hx%HA. split; [easy |].
      generalize (cauchy_schwarz_abs (basis d k) (x -v c)). rewrite norm_basis by lia. unfold coordinate. split_Rabs; lra.
  Qed.

  Theorem ball_has_net eps : 1 <= INR d -> 0 < radius -> 0 < eps -> exists net,
    INR (length net) <= (2 * radius * sqrt (INR d) / eps + 1) ^ d /\
    (forall y, In y net -> norm (y -v c) <= radius) /\
    forall x, norm (x -v c) <= radius -> exists y, In y net /\ norm (x -v y) <= eps.
  Proof.
    intros Hd Hr Heps. assert (Hs : 0 < sqrt (INR d)) by (apply sqrt_lt_R0; lra).
    assert (Hss : sqrt (INR d) * sqrt (INR d) = INR d) by (apply sqrt_sqrt; lra). set (s := sqrt _) in *.
    assert (Hh : 0 < eps / s) by now apply Rdiv_lt_0_compat.
    destruct (above_spec (2 * radius * s / eps)) as [Hm Hm']; [apply le_div; nra |]. set (m := above _) in *.
    destruct (cells_covered (eps / s) m d) with (A := fun x => norm (x -v c) <= radius) as (net & Hsize & Hin & Hnear); auto.
    { replace (2 * radius) with (2 * radius * s / eps * (eps / s)) by (field; lra). now apply Rmult_lt_compat_r. }
    exists net. split; [| split; [easy |]].
    - apply le_INR in Hsize. rewrite pow_INR in Hsize. eapply Rle_trans; [apply Hsize |].
      apply pow_incr. split; [apply pos_INR | easy].
    - intros x (y & Hy & Hxy)%Hnear. exists y. split; [easy |]. apply norm_le; [lra |].
      replace (eps * eps) with (INR d * (eps / s) ^ 2) by (rewrite <- Hss; field; lra).
      rewrite (parseval d _ _ _ (basis_spans d)), <- sum_const. apply sum_le. intros i Hi%Hxy.
      replace (dot (basis d i) (x -v y)) with (coordinate i x - coordinate i y) by (unfold coordinate; expand; ring).
      revert Hi. generalize (coordinate i x - coordinate i y). intros. split_Rabs; nra.
  Qed.
End Net.
