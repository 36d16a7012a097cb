(** What the hypothesis of Theorem 1 says about C, kappa, delta and alpha. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.LowerBound Lower.Profile Lower.Drawing.

Lemma ln_lower x : 0 < x -> 1 - / x <= ln x.
Proof. intros Hx. generalize (exp_ineq1_le (- ln x)). rewrite exp_Ropp, exp_ln by easy. lra. Qed.
Lemma ln_2_lower : 0.685 <= ln 2.
Proof.
  apply Rle_trans with (ln (1.02189 ^ 32)); [| apply ln_mono; lra].
  rewrite ln_pow, INR_IZR_INZ by lra. simpl. generalize (ln_lower 1.02189). lra.
Qed.
Lemma two_le n : (2 <= n)%nat -> 2 <= INR n.
Proof. intros H. apply le_INR in H. simpl in H. lra. Qed.
Lemma ln_from_two x : 2 <= x -> 0.685 <= ln x.
Proof. intros. generalize ln_2_lower (ln_mono 2 x). lra. Qed.

Section Threshold.
  Variables (d Q : nat) (rho : R).
  Hypotheses (Hd : (2 <= d)%nat) (HQ : (1 <= Q)%nat) (Hrho : 0 < rho < 1).
  Local Notation C := (constant (INR d) (INR Q) rho).
  Local Notation kappa := (cone_threshold (INR d) (INR Q) rho).
  Let Hd' : 2 <= INR d := two_le d Hd.
  Let Hln : 0.685 <= ln (INR d) := ln_from_two _ Hd'.

  Lemma odds_ge_one : 1 <= INR Q / rho.
  Proof. apply le_INR in HQ. simpl in HQ. assert (INR Q / rho * rho = INR Q) by (field; lra). nra. Qed.
  Lemma constant_eq : C * ln (INR d) = 12 * ln (INR d) + 4 * ln (INR Q / rho).
  Proof. unfold constant. field. lra. Qed.
  Lemma constant_ge : 12 <= C.
  Proof. generalize constant_eq (ln_mono 1 _ Rlt_0_1 odds_ge_one). rewrite ln_1. nra. Qed.
  Lemma threshold_pos : 0 < kappa.
  Proof. apply sqrt_lt_R0, Rdiv_lt_0_compat; [generalize constant_ge; nra | lra]. Qed.
  Lemma threshold_square : INR d * kappa ^ 2 = C * ln (INR d).
  Proof.
    unfold cone_threshold. rewrite pow2_sqrt; [field; lra |].
    left. apply Rdiv_lt_0_compat; [generalize constant_ge; nra | lra].
  Qed.

  (** The union bound of Lemma 10, over Q N^3 events. *)
  Lemma union_small N lean : kappa <= lean -> (2 * N <= d)%nat ->
    INR N * (INR Q * (INR N * (INR N * tail d lean))) <= rho.
  Proof.
    intros Hlean half. apply le_INR in half. rewrite mult_INR in half. simpl (INR 2) in half.
    pose proof odds_ge_one as odds. pose proof (lt_0_INR Q HQ) as HQ'. pose proof (pos_INR N) as HN.
    assert (Hcube : 0 < INR d ^ 3) by (apply pow_lt; lra).
    assert (H : tail d lean <= 2 * / (INR d ^ 3 * (INR Q / rho))).
    { rewrite <- (exp_ln (INR d ^ 3 * _)), <- exp_Ropp, ln_mult, ln_pow by (lra || (apply Rmult_lt_0_compat; lra)).
      apply Rmult_le_compat_l, exp_mono; [lra |]. simpl (INR 3).
      assert (INR d * kappa ^ 2 <= INR d * lean ^ 2) by (apply Rmult_le_compat_l, pow_incr; generalize threshold_pos; lra).
      generalize threshold_square constant_eq. lra. }
    assert (Hpow : (2 * INR N) ^ 3 <= INR d ^ 3) by (apply pow_incr; lra).
    apply Rle_trans with (INR Q * (INR d ^ 3 / 2 * (2 * / (INR d ^ 3 * (INR Q / rho))))); [| right; field; lra].
    replace (INR N * _) with (INR Q * (INR N ^ 3 * tail d lean)) by ring.
    apply Rmult_le_compat_l, Rmult_le_compat; [lra | now apply pow_le | apply tail_nonneg | lra | easy].
  Qed.

  Lemma few_rounds_half N lean : (2 <= N)%nat -> kappa <= lean -> few_rounds (INR N) lean -> (2 * N <= d)%nat.
  Proof.
    intros HN Hlean few. unfold few_rounds in few. apply two_le in HN. pose proof (ln_from_two _ HN) as HL.
    pose proof threshold_pos as Hk. apply INR_le. rewrite mult_INR. simpl (INR 2).
    assert (H1 : 8 <= INR d * kappa ^ 2) by (rewrite threshold_square; generalize constant_ge; clear - Hln; nra).
    assert (H2 : INR N * lean <= 1 / 2) by (assert (0 <= INR N * lean) by nra; clear - few HL H; nra).
    assert (H3 : INR N * kappa <= 1 / 2) by (clear - H2 Hlean HN; nra).
    assert (H4 : kappa <= 1 / 4) by (clear - H3 HN Hk; nra).
    apply (Rmult_le_reg_r (kappa ^ 2)); [now apply pow_lt |]. clear - H1 H3 H4 Hk. nra.
  Qed.

  Lemma main_text_threshold : kappa <= C * sqrt (ln (INR d) / INR d) / 2.
  Proof.
    pose proof constant_ge as HC. unfold cone_threshold, Rdiv at 1. rewrite Rmult_assoc, sqrt_mult_alt by lra.
    assert (H : sqrt C <= C / 2) by (generalize (sqrt_sqrt C ltac:(lra)) (sqrt_pos C); clear - HC; nra).
    apply (Rmult_le_compat_r _ _ _ (sqrt_pos (ln (INR d) / INR d))) in H. unfold Rdiv in *. lra.
  Qed.

  Lemma rate_few_rounds N p : (2 <= N)%nat -> INR Q / rho <= Rpower (INR d) p ->
    INR N <= sqrt (INR d / ((48 + 16 * p) * ln (INR d) ^ 3)) -> few_rounds (INR N) kappa.
  Proof.
    intros HN odds small. apply two_le in HN. pose proof (ln_from_two _ HN) as HL. pose proof constant_ge as HC.
    apply ln_mono in odds; [| generalize odds_ge_one; lra]. rewrite ln_Rpower in odds.
    assert (Hp : C <= 12 + 4 * p) by (generalize constant_eq; clear - odds Hln; nra).
    pose proof threshold_square as Hk. set (L := ln (INR d)) in *.
    assert (HL3 : 0.685 ^ 3 <= L ^ 3) by (apply pow_incr; lra).
    assert (HK : 1 <= (48 + 16 * p) * L ^ 3) by (clear - HL3 Hp HC; nra).
    assert (H1 : INR N ^ 2 * ((48 + 16 * p) * L ^ 3) <= INR d).
    { set (K := (48 + 16 * p) * L ^ 3) in *. replace (INR d) with (INR d / K * K) by (field; lra).
      apply Rmult_le_compat_r; [lra |]. rewrite <- (pow2_sqrt (INR d / K)); [apply pow_incr; lra |].
      left. apply Rdiv_lt_0_compat; lra. }
    assert (H2 : ln (INR N ^ 2) <= L).
    { apply ln_mono; [apply pow_lt; lra |]. generalize (pow2_ge_0 (INR N)). clear - H1 HK. nra. }
    rewrite ln_pow in H2 by lra. simpl (INR 2) in H2.
    assert (H3 : (L * INR N * kappa) ^ 2 <= 1 / 4).
    { apply (Rmult_le_reg_l (INR d)); [lra |].
      replace (INR d * _ ^ 2) with (INR N ^ 2 * L ^ 2 * (INR d * kappa ^ 2)) by ring. rewrite Hk.
      assert (H : 0 <= INR N ^ 2 * L ^ 3) by (apply Rmult_le_pos; [apply pow2_ge_0 | lra]).
      apply (Rmult_le_compat_l _ _ _ H) in Hp. lra. }
    assert (H4 : L * INR N * kappa <= 1 / 2) by (generalize (pow2_ge_0 (L * INR N * kappa - 1 / 2)); lra).
    assert (H5 : 0 <= INR N * kappa) by (apply Rmult_le_pos; generalize threshold_pos; lra).
    apply (Rmult_le_compat_l _ _ _ H5) in H2. unfold few_rounds. lra.
  Qed.
End Threshold.

(** With t = ln (1 / delta), the equation for delta is depth * t = ln 2 * exp (- t). *)
Lemma inner_radius_exists N kappa : 0 < N -> 0 < kappa -> exists delta, inner_radius N kappa delta.
Proof.
  intros HN Hkappa. unfold inner_radius. set (depth := 4 * kappa * sqrt N + 1 / sqrt N). pose proof ln_2_pos as H2.
  assert (Hdepth : 0 < depth).
  { apply sqrt_lt_R0 in HN. generalize (Rinv_0_lt_compat _ HN). unfold depth. nra. }
  assert (Hend : 0 < ln 2 / depth) by now apply Rdiv_lt_0_compat.
  destruct (IVT (fun t => depth * t - ln 2 * exp (- t)) 0 (ln 2 / depth)) as [t [Ht root]]; [reg | easy | | |].
  - rewrite Ropp_0, exp_0. lra.
  - replace (depth * _) with (ln 2) by (field; lra).
    generalize (exp_increasing (- (ln 2 / depth)) 0 ltac:(lra)). rewrite exp_0. nra.
  - pose proof (exp_pos (- t)). assert (0 < t) by nra. exists (exp (- t)). repeat split; [easy | |].
    + rewrite <- exp_0. apply exp_increasing. lra.
    + unfold log2. replace (1 / exp (- t)) with (exp t) by (rewrite exp_Ropp; field; apply exp_neq_0).
      rewrite ln_exp. apply (Rmult_eq_reg_r t); [| lra].
      replace (depth * t) with (ln 2 * exp (- t)) by lra. field. lra.
Qed.
