(** Lemma 12. The printed chain of inequalities fails for small N, so this takes another. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.LowerBound.
From Shieldwall Require Import Lower.Frames Lower.Profile Lower.WallValues Lower.Oracle Lower.Consistency Lower.Constants.

Section Numbers.
  Variables (N : nat) (kappa delta : R).
  Hypotheses (HN : (2 <= N)%nat) (Hkappa : 0 < kappa) (Hfew : few_rounds (INR N) kappa)
             (Hradius : inner_radius (INR N) kappa delta).
  Local Notation alpha := (exponent delta).
  Local Notation s := (sqrt (INR N)).
  Local Notation L := (ln (INR N)).
  Let Hdelta : 0 < delta < 1 := proj1 Hradius.
  Let HN' : 2 <= INR N := two_le N HN.
  Let HL : 0.685 <= L := ln_from_two _ HN'.
  Let Hss : s * s = INR N := sqrt_sqrt _ (pos_INR N).
  Let Hs : 1.414 <= s. Proof. generalize (sqrt_pos (INR N)). clear - Hss HN'. nra. Qed.

  Lemma depth_times_root : alpha * delta * s = 4 * (INR N * kappa) + 1.
  Proof. rewrite <- depth_eq, (proj2 Hradius). rewrite <- Hss at 4. field. lra. Qed.
  Lemma rounds_times_threshold : 0 < INR N * kappa <= 0.365.
  Proof. assert (H : 0 < INR N * kappa) by (clear - HN' Hkappa; nra). unfold few_rounds in Hfew. clear - H HL Hfew. nra. Qed.

  (** alpha = 12/5 where delta^12 = 1/32, which is between 0.749 and 0.75. *)
  Lemma exponent_small : alpha <= 12 / 5 /\ delta <= 3 / 4.
  Proof.
    pose proof (exponent_ln delta Hdelta) as Hln. pose proof (ln_delta_neg delta Hdelta) as Hneg.
    assert (Hpow : forall x, 0 < x -> ln (x ^ 12 * 2 ^ 5) = 12 * ln x + 5 * ln 2).
    { intros. rewrite ln_mult, !ln_pow by (try apply pow_lt; lra). simpl. lra. }
    assert (Ha : alpha <= 12 / 5).
    { apply Rnot_lt_le. intros big. assert (H : 0.749 <= delta).
      { left. apply ln_lt_inv; [lra | lra |]. generalize (ln_mono (0.749 ^ 12 * 2 ^ 5) 1 ltac:(lra) ltac:(lra)).
        rewrite Hpow, ln_1 by lra. clear - big Hln Hneg. nra. }
      assert (H' : 1.79 <= alpha * delta) by (clear - H big; nra).
      generalize depth_times_root rounds_times_threshold. clear - H' Hs. nra. }
    split; [easy |]. left. apply ln_lt_inv; [lra | lra |].
    generalize (ln_increasing 1 ((3 / 4) ^ 12 * 2 ^ 5) ltac:(lra) ltac:(lra)). rewrite Hpow, ln_1 by lra.
    clear - Ha Hln Hneg. nra.
  Qed.

  (** u = delta sqrt N solves u ln 2 = (4 N kappa + 1) (L / 2 - ln u), which a larger u cannot. *)
  Lemma radius_small : 1 <= L -> delta * s <= 9 / 7 * L.
  Proof.
    intros HL1. apply Rnot_lt_le. intros big. set (u := delta * s) in *.
    assert (Hlnu : 2 / 9 <= ln u).
    { generalize (ln_lower (9 / 7) ltac:(lra)) (ln_mono (9 / 7) u ltac:(lra) ltac:(lra)). lra. }
    assert (Hsplit : ln delta = ln u - L / 2).
    { unfold u. rewrite <- Hss at 2. rewrite !ln_mult by lra. lra. }
    assert (Hu : u * ln 2 = (4 * (INR N * kappa) + 1) * (L / 2 - ln u)).
    { rewrite <- depth_times_root, <- (Ropp_involutive (ln 2)), <- (exponent_ln delta Hdelta), Hsplit. unfold u. ring. }
    assert (H1 : 0.685 * u <= u * ln 2) by (generalize ln_2_lower; clear - big HL1; nra).
    assert (H2 : 0 <= INR N * kappa * ln u) by (apply Rmult_le_pos; generalize rounds_times_threshold; lra).
    unfold few_rounds in Hfew. lra.
  Qed.

  (** Either of the two margins by which f lies below -1 / sqrt N at x* leaves room for the gap. *)
  Lemma gap_arithmetic lean : 0 < lean <= kappa ->
    delta * lean * (1 + 2 * INR N) <= 3 / (4 * s) + Rmin (2 * delta * lean) ((3 - alpha) * kappa * s).
  Proof.
    intros Hlean. destruct exponent_small as [Ha Hd]. pose proof rounds_times_threshold as Hk.
    assert (Hdl : 0 <= delta * lean <= delta * kappa) by (clear - Hlean Hdelta; nra).
    assert (Hks : 0 <= kappa * s) by (clear - Hkappa Hs; nra).
    assert (Hmargin : 0.6 * (kappa * s) <= (3 - alpha) * kappa * s) by (clear - Hks Ha; nra).
    destruct (Nat.eq_dec N 2) as [two | more].
    - assert (H2 : INR N = 2) by (rewrite two; simpl; lra).
      replace (3 / (4 * s)) with (3 * s / (4 * (s * s))) by (field; lra). rewrite Hss.
      assert (H1 : delta * kappa <= 3 / 4 * kappa) by (clear - Hd Hkappa; nra).
      assert (H3 : 1.414 * kappa <= kappa * s) by (clear - Hs Hkappa; nra).
      revert Hs Hmargin H3. generalize s. rewrite H2 in Hk |- *. intros. apply Rmin_case; lra.
    - assert (H3 : 3 <= INR N) by (replace 3 with (INR 3) by (simpl; lra); apply le_INR; lia).
      assert (H1 : 1 <= L) by (rewrite <- (ln_exp 1); apply ln_mono; [apply exp_pos | generalize exp_le_3; lra]).
      apply radius_small, (Rmult_le_compat_l (INR N * kappa)) in H1; [| lra].
      apply Rle_trans with (delta * kappa * (7 / 3 * INR N)); [apply Rmult_le_compat; lra |].
      apply Rle_trans with (3 / (4 * s)); [| apply Rmin_case; lra].
      apply (Rmult_le_reg_r s); [lra |]. replace (3 / (4 * s) * s) with (3 / 4) by (field; lra).
      unfold few_rounds in Hfew. lra.
  Qed.

  Context {E : Space} (v : nat -> E) (lean : R).
  Hypotheses (Hv : frame N v) (Hlean : 0 < lean <= kappa).
  Local Notation gamma := (2 * delta * lean).
  Local Notation f := (shielded kappa delta gamma N v).
  Let Hgamma : 0 < gamma. Proof. clear - Hlean Hdelta. nra. Qed.

  Lemma value_at_reference : f (reference_point N v) <= - 1 / s - Rmin gamma ((3 - alpha) * kappa * s).
  Proof.
    apply Rmax_lub.
    - apply highest_le; [lia |]. intros i Hi. unfold level. rewrite reference_coordinate, S_INR by (apply Hv || easy).
      generalize (Rmin_l gamma ((3 - alpha) * kappa * s)) (Rmult_le_pos _ _ (pos_INR i) (Rlt_le _ _ Hgamma)). lra.
    - rewrite (wall_exact kappa delta N v Hkappa Hdelta Hv); [| lia | generalize exponent_small; lra | apply Hradius].
      generalize (Rmin_r gamma ((3 - alpha) * kappa * s)). lra.
  Qed.
  (** Beyond the radius delta the wall is positive, and within it level t is barely negative. *)
  Lemma value_at_query t x : (t < N)%nat -> upright lean N v t x -> - (delta * lean * (1 + 2 * INR N)) <= f x.
  Proof.
    intros Ht Hx. assert (Hsteps : 0 <= INR (S t) * gamma <= INR N * gamma).
    { split; [apply Rmult_le_pos; [apply pos_INR | lra] | apply Rmult_le_compat_r; [lra | now apply le_INR]]. }
    destruct (Rle_or_lt delta (norm (across t v x))) as [far | near].
    - eapply Rle_trans; [| apply Rmax_r]. eapply Rle_trans; [| apply (wall_beyond kappa delta N v Hkappa Hdelta Hv t)];
        [lra | lia | now apply (upright_mono lean _ N) | easy].
    - eapply Rle_trans; [| apply Rmax_l]. eapply Rle_trans; [| apply highest_ge, Ht].
      apply (Rmult_lt_compat_l lean) in near; [| lra]. generalize (Rabs_bounds _ _ (Hx t ltac:(lia))). unfold level. lra.
  Qed.

  Theorem query_gap t x : (t < N)%nat -> upright lean N v t x -> f x - f (reference_point N v) >= gap_bound (INR N).
  Proof.
    intros Ht Hx. generalize (value_at_query t x Ht Hx) value_at_reference (gap_arithmetic lean Hlean).
    unfold gap_bound, Rdiv. rewrite Rinv_mult. lra.
  Qed.
End Numbers.
