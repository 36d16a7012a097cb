(** Lemma 2, the wall at x*, and Lemma 3, the wall at a point that leans on no later vector. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Wall Lower.Frames Lower.Profile Lower.Direction Lower.ClosedForm.

Section WallValues.
  Context {E : Space} (kappa delta : R) (N : nat) (v : nat -> E).
  Hypotheses (Hkappa : 0 < kappa) (Hdelta : 0 < delta < 1) (Hv : frame N v).
  Local Notation W := (wall kappa delta N v).
  Local Notation alpha := (exponent delta).

  Lemma wall_at_reference : (1 <= N)%nat -> kappa * sqrt (INR N) <= delta ->
    W (reference_point N v) = - alpha * delta + (1 + alpha) * (kappa * sqrt (INR N)).
  Proof.
    intros HN small. pose proof (sqrt_count_pos N HN) as Hs. pose proof (sqrt_sqrt _ (pos_INR N)) as Hss.
    assert (unit : dot (reference_point N v) (reference_point N v) = 1).
    { rewrite <- norm_mul_self, reference_unit; [ring | apply Hv | easy]. }
    rewrite (wall_value kappa delta N v Hkappa Hdelta Hv _ ((kappa * sqrt (INR N)) *v reference_point N v)).
    - rewrite dot_scale_l, unit, Rmult_1_r. now apply profile_inner.
    - split; [split |].
      + distribute. rewrite unit. assert (0 < kappa * sqrt (INR N)) by nra. clear Hss. nra.
      + intros i Hi. rewrite dot_scale_r, reference_coordinate by (apply Hv || easy).
        replace (_ * _) with (- kappa) by (field; lra). apply Rabs_le. lra.
      + intros u [_ Hu]. rewrite dot_scale_l, unit, dot_comm, dot_reference.
        apply Rle_trans with (sum N (fun _ => kappa / sqrt (INR N))).
        * apply sum_le. intros i Hi. generalize (Rabs_bounds _ _ (Hu i Hi)) (Rinv_0_lt_compat _ Hs). clear. nra.
        * rewrite sum_const, <- Hss at 1. right. field. lra.
  Qed.

  Lemma depth_eq : delta / log2 (1 / delta) = alpha * delta.
  Proof. unfold exponent, Rdiv. ring. Qed.
  Lemma wall_exact : (1 <= N)%nat -> alpha <= 3 ->
    delta / log2 (1 / delta) = 4 * kappa * sqrt (INR N) + 1 / sqrt (INR N) ->
    W (reference_point N v) = - 1 / sqrt (INR N) - (3 - alpha) * kappa * sqrt (INR N).
  Proof.
    rewrite depth_eq. intros HN Ha depth. pose proof (Rinv_0_lt_compat _ (sqrt_count_pos N HN)).
    rewrite wall_at_reference; [lra | easy |]. assert (alpha * delta <= 3 * delta) by (clear depth; nra). lra.
  Qed.

  Section Upright.
    Variables (k : nat) (x : E).
    Hypotheses (Hk : (k <= N)%nat) (Hx : upright kappa N v k x).
    Local Notation z := (across k v x).
    Let Hvk : orthonormal k v := orthonormal_fewer k N v (proj1 Hv) Hk.

    Lemma wall_of_fewer : W x = wall kappa delta k v x.
    Proof.
      destruct (best_for_all kappa k v x Hkappa Hvk) as [u Hu].
      rewrite !(fun n H => wall_value kappa delta n v Hkappa Hdelta H x u); eauto using frame_fewer;
        apply Hu; auto using upright_all. apply Hv.
    Qed.

    (** The vector of length b along z, or 0 if z = 0. *)
    Lemma along_across b : 0 <= b -> exists e,
      dot e e <= b * b /\ dot e x = b * norm z /\ (forall i, (i < k)%nat -> dot (v i) e = 0) /\
      forall j, (k <= j < N)%nat -> Rabs (dot (v j) e) <= kappa * b.
    Proof.
      intros Hb. destruct (norm_nonneg z) as [Hz | <-].
      - exists ((b / norm z) *v z). repeat split; intros; distribute.
        + rewrite <- norm_mul_self. right. field. lra.
        + rewrite <- across_across, <- norm_mul_self by easy. field. lra.
        + rewrite across_known by easy. ring.
        + assert (0 <= b / norm z) by (apply Rmult_le_pos; [| left; apply Rinv_0_lt_compat]; easy).
          rewrite (across_later N), Rabs_mult, Rabs_pos_eq by (apply Hv || easy).
          replace (kappa * b) with (b / norm z * (kappa * norm z)) by (field; lra). apply Rmult_le_compat_l; auto.
      - exists vzero. repeat split; intros; distribute; rewrite ?Rabs_R0; nra.
    Qed.

    Lemma wall_beyond : delta <= norm z -> norm z <= W x.
    Proof.
      intros far. destruct (best_exists kappa N v x Hkappa (proj1 Hv)) as [u [Hu _]].
      rewrite (wall_value kappa delta N v Hkappa Hdelta Hv x u Hu).
      destruct (along_across 1) as [e [unit [rise [known later]]]]; [lra |].
      assert (dot e x <= dot u x).
      { apply Hu. split; [lra |]. intros i Hi.
        destruct (le_lt_dec k i); [generalize (later i ltac:(lia)) | rewrite known, Rabs_R0 by easy]; lra. }
      apply Rle_trans with (dot u x); [| apply profile_beyond]; lra.
    Qed.

    Lemma formula_tangent s m : 0 < s ->
      - 2 * alpha * Rpower s ((1 + alpha) / 2) + 2 * (1 + alpha) / Rpower s ((1 - alpha) / 2) * m
      = tangent delta (sqrt s) (m / sqrt s).
    Proof.
      intros Hs. pose proof (sqrt_lt_R0 s Hs).
      assert (half : forall a, Rpower s (a / 2) = Rpower (sqrt s) a).
      { intros. rewrite <- Rpower_sqrt, Rpower_mult by easy. f_equal. lra. }
      rewrite !half, Rpower_pred by easy. unfold tangent, steepness.
      generalize (Rpower_pos (sqrt s) alpha). intros. field. lra.
    Qed.
    Lemma dot_in_span y e : across k v y = vzero -> (forall i, (i < k)%nat -> dot (v i) e = 0) -> dot e y = 0.
    Proof.
      intros Hy He. generalize (dot_across k v y e). rewrite Hy, dot_zero_r, sum_zero; [lra |].
      intros. rewrite He by easy. ring.
    Qed.

    Lemma formula_below r : formula_values kappa delta v k x r -> r <= W x.
    Proof.
      intros [y [b [Hy [Hb [Hs [Hcones ->]]]]]]. rewrite norm_sqr in *. pose proof (dot_nonneg y) as Hyy.
      set (s := dot y y + b ^ 2) in *. assert (Hpos : 0 < s) by nra. rewrite formula_tangent by easy.
      pose proof (sqrt_sqrt s ltac:(lra)) as Hss. pose proof (sqrt_pos s) as Hroot.
      destruct (best_exists kappa N v x Hkappa (proj1 Hv)) as [u [Hu _]].
      rewrite (wall_value kappa delta N v Hkappa Hdelta Hv x u Hu).
      destruct (along_across b Hb) as [e [length [rise [known later]]]].
      replace (dot y (x -v z) + b * norm z) with (dot (y +v e) x).
      2: { distribute. rewrite (dot_comm y z), (dot_in_span y z); auto using across_known. lra. }
      apply (tangent_le_best kappa delta N v Hdelta); [easy | clear - Hs Hss Hroot Hdelta; nra | |].
      - distribute. rewrite (dot_comm y e), (dot_in_span y e), Hss by easy. unfold s. lra.
      - intros i Hi. distribute. destruct (le_lt_dec k i).
        + rewrite (dot_in_span y (v i)), Rplus_0_l; [| easy | intros; apply (orthonormal_apart N); (apply Hv || lia)].
          eapply Rle_trans; [apply later; lia |]. apply Rmult_le_compat_l; [lra |].
          unfold s in Hss at 3. clear - Hss Hroot Hyy. nra.
        + rewrite known, Rplus_0_r by easy. left. auto.
    Qed.

    Lemma formula_above r : tangent_values kappa delta N v x r -> exists r', formula_values kappa delta v k x r' /\ r <= r'.
    Proof.
      intros [y [[Hy Hcones] ->]]. set (e := across k v y).
      assert (known : forall i, (i < k)%nat -> dot (v i) (y -v e) = dot (v i) y).
      { intros. distribute. unfold e. rewrite across_known by easy. ring. }
      assert (Hs : norm (y -v e) ^ 2 + norm e ^ 2 = norm y ^ 2).
      { rewrite !norm_sqr. distribute. rewrite (dot_comm y e). unfold e. rewrite across_across by easy. ring. }
      eexists. split; [exists (y -v e), (norm e); cbv zeta; rewrite Hs; repeat split |].
      - unfold across at 1. erewrite vsum_ext by (intros; now rewrite known). unfold e, across. vring.
      - apply norm_nonneg.
      - clear - Hy Hdelta. nra.
      - clear - Hy Hdelta. nra.
      - intros j Hj. rewrite known, sqrt_pow2 by (easy || lra). apply Hcones. lia.
      - rewrite tangent_plane, formula_tangent, sqrt_pow2 by (clear - Hy Hdelta; nra).
        apply tangent_mono, Rmult_le_compat_r; [easy | left; apply Rinv_0_lt_compat; lra |].
        generalize (cauchy_schwarz e z). distribute. unfold e.
        rewrite (dot_comm y z), <- (across_across k v x y), <- (across_across k v y x), (dot_comm z) by easy. lra.
    Qed.

    Theorem wall_formula : is_lub (formula_values kappa delta v k x) (W x).
    Proof.
      split; [exact formula_below |]. intros B HB.
      destruct (best_exists kappa N v x Hkappa (proj1 Hv)) as [u [Hu _]].
      rewrite (wall_value kappa delta N v Hkappa Hdelta Hv x u Hu).
      apply (wall_lub kappa delta N v Hkappa Hdelta Hv x u Hu). intros r Hr.
      destruct (formula_above r Hr) as [r' [Hr' above]]. specialize (HB r' Hr'). lra.
    Qed.
  End Upright.
End WallValues.
