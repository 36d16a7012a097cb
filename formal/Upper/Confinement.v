(** The smoothing of f may have no minimiser. After L max(0, |x| - R) is added to f it has one,
    near the origin. *)
From Coq Require Import Psatz Classical.
From Shieldwall Require Import Upper.Smoothing.

Lemma real_choice (P : R -> Prop) : (exists v, P v) -> (forall v w, P v -> P w -> v <= w) -> {v | P v}.
Proof.
  intros Hsome Hone. destruct (completeness P) as [m [Hup Hleast]]; [| easy |].
  - destruct Hsome as [v Hv]. exists v. intros w Hw. auto.
  - exists m. destruct Hsome as [v Hv]. replace m with v; [easy |]. apply Rle_antisym; [auto |].
    apply Hleast. intros w Hw. auto.
Qed.

Lemma interval_minimum (m : R -> R) L B : 0 < L -> 0 <= B -> (forall s t, m s <= m t + L * Rabs (s - t)) ->
  exists t, (forall s, - B <= s <= B -> m t <= m s) /\ - B <= t <= B.
Proof.
  intros HL HB Hm. apply continuity_ab_min; [lra |]. intros t _ e He.
  exists (e / L). split; [now apply Rdiv_lt_0_compat |]. simpl. unfold R_dist. intros s [_ Hs].
  apply (Rmult_lt_compat_l L) in Hs; [| easy]. replace (L * (e / L)) with e in Hs by (field; lra).
  generalize (Hm s t) (Hm t s). rewrite (Rabs_minus_sym t). intros. apply Rabs_def1; lra.
Qed.

Section Minimum.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variables L B : R.
  Hypotheses (HL : 0 < L) (HB : 0 <= B).

  Fixpoint in_box (k : nat) (x : E) : Prop :=
    match k with
    | O => x = vzero
    | S j => exists y t, in_box j y /\ - B <= t <= B /\ x = y +v t *v basis d j
    end.

  (** The coordinates are minimised one at a time. *)
  Lemma box_minimum k (F : E -> R) : (k <= d)%nat -> (forall x y, F x <= F y + L * norm (x -v y)) ->
    exists x, in_box k x /\ forall y, in_box k y -> F x <= F y.
  Proof.
    revert F. induction k; intros F Hk HF; [exists vzero; split; [easy | intros y ->; lra] |].
    set (slice := fun t y => F (y +v t *v basis d k)).
    assert (least : forall t, {v | exists x, in_box k x /\ v = slice t x /\ forall y, in_box k y -> v <= slice t y}).
    { intros t. apply real_choice.
      - destruct (IHk (slice t)) as (x & Hx & Hmin); [lia | | eauto 6].
        intros x y. replace (x -v y) with (x +v t *v basis d k -v (y +v t *v basis d k)) by vring. apply HF.
      - intros v w (_ & _ & _ & Hv) (y & Hy & -> & _). auto. }
    destruct (interval_minimum (fun t => proj1_sig (least t)) L B HL HB) as (t & Hmin & Ht).
    { intros s t. destruct (proj2_sig (least s)) as (_ & _ & _ & Hs), (proj2_sig (least t)) as (y & Hy & -> & _).
      eapply Rle_trans; [apply (Hs y Hy) |]. eapply Rle_trans; [apply (HF _ (y +v t *v basis d k)) |].
      replace (y +v _ -v _) with ((s - t) *v basis d k) by vring. rewrite norm_scale, norm_basis by lia. unfold slice. lra. }
    destruct (proj2_sig (least t)) as (x & Hx & Hvalue & _). exists (x +v t *v basis d k). split; [simpl; eauto |].
    intros _ (y & s & Hy & Hs & ->). destruct (proj2_sig (least s)) as (_ & _ & _ & Hleast).
    generalize (Hmin s Hs) (Hleast y Hy). rewrite Hvalue. unfold slice. lra.
  Qed.

  Lemma ball_in_box (x : E) : norm x <= B -> in_box d x.
  Proof.
    intros Hx. rewrite (proj2 (basis_spans d) x).
    enough (H : forall k, (k <= d)%nat -> in_box k (vsum k (fun i => dot (basis d i) x *v basis d i))) by now apply H.
    induction k; intros Hk; [easy |]. eexists _, _. split; [apply IHk; lia |]. split; [| reflexivity].
    apply component_range; [apply norm_basis; lia | easy].
  Qed.

  Theorem coercive_minimum (F : E -> R) x0 :
    (forall x y, F x <= F y + L * norm (x -v y)) -> norm x0 <= B -> (forall x, B < norm x -> F x0 < F x) ->
    exists x, minimiser F x /\ norm x <= B.
  Proof.
    intros HF Hx0 Hfar. destruct (box_minimum d F (le_n d) HF) as (x & _ & Hx).
    pose proof (Hx x0 (ball_in_box x0 Hx0)). exists x. split.
    - intros y. destruct (Rle_lt_dec (norm y) B) as [| Hy%Hfar]; [now apply Hx, ball_in_box | lra].
    - apply Rnot_lt_le. intros Hy%Hfar. lra.
  Qed.
End Minimum.

Section Fence.
  Context {E : Space}.
  Variables L radius : R.
  Hypotheses (HL : 0 < L) (Hradius : 0 < radius).

  Definition fence (x : E) : R := L * Rmax 0 (norm x - radius).
  Definition fence_gradient (x : E) : E := (if Rle_dec (norm x) radius then 0 else L / norm x) *v x.

  Lemma fence_bounds x : 0 <= fence x /\ L * (norm x - radius) <= fence x.
  Proof. unfold fence. generalize (Rmax_l 0 (norm x - radius)) (Rmax_r 0 (norm x - radius)). nra. Qed.
  Lemma fence_inside x : norm x <= radius -> fence x = 0.
  Proof. intros. unfold fence. rewrite Rmax_left; lra. Qed.
  Lemma fence_gradient_length x : norm (fence_gradient x) <= L.
  Proof.
    unfold fence_gradient. destruct Rle_dec; rewrite norm_scale_nonneg; try lra; [right; field | apply le_div]; lra.
  Qed.
  Lemma fence_subgradient x : subgradient fence x (fence_gradient x).
  Proof.
    intros y. destruct (fence_bounds y). generalize (cauchy_schwarz (fence_gradient x) y).
    generalize (Rmult_le_compat_r _ _ _ (norm_nonneg y) (fence_gradient_length x)).
    generalize (norm (fence_gradient x)). intros n. unfold fence_gradient. distribute. destruct Rle_dec.
    - rewrite fence_inside by easy. lra.
    - unfold fence at 1. rewrite Rmax_right, <- norm_mul_self by lra.
      assert (L / norm x * (norm x * norm x) = L * norm x) by (field; lra). lra.
  Qed.
End Fence.

Section Confined.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Variables (f : E -> R) (df : E -> E) (best : E) (L radius eps : R).
  Hypotheses (Hd : 1 <= INR d) (HL : 0 < L) (Hradius : 0 < radius) (Heps : 0 < eps <= L * radius).
  Hypotheses (Hf : forall x, subgradient f x (df x)) (Hdf : forall x, norm (df x) <= L).
  Hypotheses (Hbest : minimiser f best) (Hnear : norm best <= radius).

  Definition fenced (x : E) : R := f x + fence L radius x.
  Definition fenced_gradient (x : E) : E := df x +v fence_gradient L radius x.

  Lemma fenced_subgradient x : subgradient fenced x (fenced_gradient x).
  Proof.
    intros y. generalize (Hf x y) (fence_subgradient L radius HL Hradius x y).
    unfold fenced, fenced_gradient. rewrite dot_add_l. lra.
  Qed.
  Lemma fenced_gradient_length x : norm (fenced_gradient x) <= 2 * L.
  Proof.
    eapply Rle_trans; [apply norm_add_le |]. generalize (Hdf x) (fence_gradient_length L radius HL Hradius x). lra.
  Qed.

  (** With this r the smoothing costs eps / 2, and the other half is left to the minimisation. *)
  Theorem smoothed_minimiser r : 0 < r -> 4 * sqrt (INR d) * L * r <= eps ->
    let g := smoothed r fenced in
    exists x, minimiser g x /\ norm x <= 2 * radius /\ forall y, g y - g x <= eps / 2 -> f y - f best <= eps.
  Proof.
    intros Hr Hsmall g. assert (HL2 : 0 < 2 * L) by lra.
    assert (Habove : forall y, f y + fence L radius y <= g y)
      by (intros; change (fenced y <= g y); apply (smoothed_above fenced_gradient (2 * L)); auto using fenced_gradient_length, fenced_subgradient).
    assert (Hbelow : g best <= f best + eps / 2).
    { eapply Rle_trans; [apply (smoothed_below fenced_gradient (2 * L)); auto using fenced_gradient_length, fenced_subgradient |].
      unfold fenced. rewrite fence_inside by easy. lra. }
    destruct (coercive_minimum (2 * L) (2 * radius) HL2 ltac:(lra) g best) as (x & Hx & Hxnear); [| lra | |].
    - intros x y. enough (Rabs (g x - g y) <= 2 * L * norm (x -v y)) by (generalize (Rle_abs (g x - g y)); lra).
      apply (subgradients_bound_lipschitz g (smoothed_gradient r fenced_gradient)); intros.
      + apply (smoothed_subgradient _ (2 * L)); auto using fenced_gradient_length, fenced_subgradient.
      + apply smoothed_gradient_length; auto using fenced_gradient_length.
    - intros x Hx%(Rmult_lt_compat_l L); [| easy]. generalize (Habove x) (Hbest x) (fence_bounds L radius HL x). lra.
    - exists x. repeat split; try easy. intros y. generalize (Habove y) (Hx best) (fence_bounds L radius HL y). lra.
  Qed.
End Confined.
