(** The sign law draws orthonormal vectors, and each seldom leans on a point that was fixed before it. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.SignLaw Lower.Chance Lower.Frames Lower.Profile Lower.Hoeffding.

(** The bound on the chance of one lean, when at least d / 2 dimensions are left. *)
Definition tail (d : nat) (kappa : R) : R := 2 * exp (- (INR d * kappa ^ 2 / 4)).
Lemma tail_nonneg d kappa : 0 <= tail d kappa.
Proof. unfold tail. generalize (exp_pos (- (INR d * kappa ^ 2 / 4))). lra. Qed.

Section Drawing.
  Context {E : Space}.
  Implicit Types (b v : nat -> E) (a x y : E).

  Definition agree (t : nat) v v' : Prop := forall i, (i < t)%nat -> v i = v' i.

  Lemma reflect_dot a x y : dot (reflect a x) (reflect a y) = dot x y.
  Proof.
    unfold reflect. distribute. rewrite (dot_comm x a).
    destruct (Req_dec (dot a a) 0) as [-> | H]; [unfold Rdiv; rewrite Rinv_0; ring | now field].
  Qed.
  Lemma reflect_fixed a x : dot a x = 0 -> reflect a x = x.
  Proof. intros H. unfold reflect, Rdiv. rewrite H. vring. Qed.
  Lemma reflect_swap x y : dot x x = dot y y -> reflect (x -v y) x = y.
  Proof.
    intros H. destruct (Req_dec (dot (x -v y) (x -v y)) 0) as [same | apart].
    - apply dot_definite in same. rewrite same, reflect_fixed by apply dot_zero_l. now apply vsub_eq.
    - unfold reflect. replace (2 * dot (x -v y) x) with (dot (x -v y) (x -v y)) by (expand; lra).
      unfold Rdiv. rewrite Rinv_r by easy. vring.
  Qed.

  Lemma signed_sum_spec n b : orthonormal n b ->
    always (signed_sum n b) (fun y => dot y y = INR n /\ forall x, (forall i, (i < n)%nat -> dot (b i) x = 0) -> dot y x = 0).
  Proof.
    induction n; intros Hb; [split; intros; apply dot_zero_l |]. cbn [signed_sum].
    eapply always_bind, always_mono; [apply IHn, (orthonormal_fewer n (S n)); auto |]. intros y [length apart].
    assert (H : dot y (b n) = 0) by (apply apart; intros; apply (orthonormal_apart (S n)); (easy || lia)).
    rewrite S_INR. split; (split; [distribute; rewrite (dot_comm (b n) y), (Hb n n), Nat.eqb_refl by lia; lra |]);
      intros x Hx; distribute; rewrite apart, Hx by auto; ring.
  Qed.

  Section Draw.
    Variables (d t : nat) (b : nat -> E).
    Hypotheses (Hb : orthonormal d b) (Ht : (t < d)%nat).
    Let unit y := / sqrt (INR (d - t)) *v y.
    Let turned y i := reflect (b t -v unit y) (b i).

    Lemma remaining_orthonormal : orthonormal (d - t) (fun i => b (t + i)%nat).
    Proof.
      intros i j Hi Hj. rewrite Hb by lia. destruct (Nat.eqb_spec (t + i) (t + j)), (Nat.eqb_spec i j); (easy || lia).
    Qed.
    Lemma turned_spec :
      always (signed_sum (d - t) (fun i => b (t + i)%nat)) (fun y => agree t (turned y) b /\ turned y t = unit y).
    Proof.
      apply (always_mono _ _ _ (signed_sum_spec _ _ remaining_orthonormal)). intros y [length apart]. split.
      - intros i Hi. apply reflect_fixed. unfold unit. distribute.
        rewrite apart, (orthonormal_apart d); try (easy || lia); [ring |].
        intros. apply (orthonormal_apart d); (easy || lia).
      - apply reflect_swap. unfold unit. distribute. rewrite Hb, Nat.eqb_refl, length by easy.
        rewrite <- (sqrt_sqrt (INR (d - t))) at 3 by apply pos_INR.
        generalize (sqrt_count_pos (d - t) ltac:(lia)). intros. field. lra.
    Qed.
    Lemma draw_spec : always (draw d t b) (fun v => orthonormal d v /\ agree t v b).
    Proof.
      apply always_bind, (always_mono _ _ _ turned_spec). intros y [H _]. split; [| exact H].
      intros i j Hi Hj. rewrite reflect_dot. auto.
    Qed.
    Lemma draw_tail kappa (z : (nat -> E) -> E) : 0 <= kappa -> (2 * t <= d)%nat ->
      (forall v v', agree t v v' -> z v = z v') ->
      chance (draw d t b) (fun v => kappa * norm (z v) < Rabs (dot (v t) (z v))) <= tail d kappa.
    Proof.
      intros Hkappa half fixed. unfold chance, draw. rewrite mean_bind.
      eapply Rle_trans; [| eapply Rle_trans; [apply (signed_tail _ _ (z b) kappa remaining_orthonormal); (easy || lia) |]].
      - apply (mean_le_on _ _ _ _ turned_spec). intros y [same new]. apply indicator_le.
        change (kappa * norm (z (turned y)) < Rabs (dot (turned y t) (z (turned y))) ->
                kappa * norm (z b) < Rabs (dot (unit y) (z b))).
        now rewrite new, (fixed _ _ same).
      - apply Rmult_le_compat_l, exp_mono; [lra |]. assert (H : INR d <= INR (d - t) + INR (d - t)).
        { rewrite <- plus_INR. apply le_INR. lia. }
        generalize (pow2_ge_0 kappa). clear - H. nra.
    Qed.
  End Draw.

  Lemma redraw_spec d N t b : orthonormal d b -> (t <= N <= d)%nat ->
    always (redraw d N t b) (fun v => orthonormal d v /\ agree t v b).
  Proof.
    intros Hb Ht. apply (always_steps (draw d) t N b (fun _ v => orthonormal d v /\ agree t v b)); [now split | | lia].
    intros s v Hs [Hv same]. apply (always_mono _ _ _ (draw_spec d s v Hv ltac:(lia))). intros v' [Hv' same'].
    split; [easy |]. intros i Hi. rewrite same' by lia. auto.
  Qed.

  Theorem redraw_tail d N t j b kappa (z : (nat -> E) -> E) :
    orthonormal d b -> 0 <= kappa -> (t <= j < N)%nat -> (2 * N <= d)%nat -> (forall v v', agree j v v' -> z v = z v') ->
    chance (redraw d N t b) (fun v => kappa * norm (z v) < Rabs (dot (v j) (z v))) <= tail d kappa.
  Proof.
    intros Hb Hkappa Hj half fixed. apply (chance_steps (draw d) t N b (fun _ => orthonormal d) Hb) with (j := j); try lia.
    - intros s v Hs Hv. apply (always_mono _ _ _ (draw_spec d s v Hv ltac:(lia))). tauto.
    - intros v Hv. apply draw_tail; (easy || lia).
    - intros s v Hs Hv. apply (always_mono _ _ _ (draw_spec d s v Hv ltac:(lia))). intros v' [_ same].
      rewrite (fixed v' v), same; [easy | lia |]. intros i Hi. apply same. lia.
  Qed.
End Drawing.
