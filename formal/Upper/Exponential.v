(** Elementary bounds on exp, ln and cosh, and a way to pass to a limit. *)
From Coq Require Import Psatz.
From Shieldwall Require Export Base.Space Base.Real.

Lemma exp_le x y : x <= y -> exp x <= exp y.
Proof. intros [H | ->]; [left; now apply exp_increasing | lra]. Qed.
Lemma exp_nonneg x : 0 <= exp x.
Proof. left. apply exp_pos. Qed.
Lemma exp_le_one x : x <= 0 -> exp x <= 1.
Proof. rewrite <- exp_0. apply exp_le. Qed.
Lemma exp_le_inv x y : exp x <= exp y -> x <= y.
Proof. intros. destruct (Rle_lt_dec x y) as [| L]; [easy | apply exp_increasing in L; lra]. Qed.
Lemma ln_le_of_exp x y : 0 < x -> x <= exp y -> ln x <= y.
Proof. intros. apply exp_le_inv. now rewrite exp_ln. Qed.
Lemma le_ln_of_exp x y : exp y <= x -> y <= ln x.
Proof. intros. apply exp_le_inv. rewrite exp_ln; generalize (exp_pos y); lra. Qed.
Lemma ln_nonneg x : 1 <= x -> 0 <= ln x.
Proof. intros. apply le_ln_of_exp. now rewrite exp_0. Qed.
Lemma exp_pow x n : exp x ^ n = exp (INR n * x).
Proof.
  induction n; [now rewrite Rmult_0_l, exp_0 |].
  rewrite S_INR. simpl. rewrite IHn, <- exp_plus. f_equal. ring.
Qed.
Lemma exp_mul_opp x : exp x * exp (- x) = 1.
Proof. now rewrite <- exp_plus, Rplus_opp_r, exp_0. Qed.
Lemma exp_upper x : exp x * (1 - x) <= 1.
Proof. generalize (exp_mul_opp x) (exp_ineq1_le (- x)) (exp_pos x). nra. Qed.
Lemma exp_quadratic x : 0 <= x <= 1 / 2 -> exp x <= 1 + x + 2 * x ^ 2.
Proof. intros. generalize (exp_upper x). intros. apply Rmult_le_reg_r with (1 - x); nra. Qed.
Lemma exp_one_ge : 5 / 2 <= exp 1.
Proof.
  replace 1 with (INR 8 * (1 / 8)) by (simpl; lra). rewrite <- exp_pow.
  apply Rle_trans with ((1 + 1 / 8) ^ 8); [lra | apply pow_incr; split; [lra | apply exp_ineq1_le]].
Qed.
Lemma ln_ge_one x : 3 <= x -> 1 <= ln x.
Proof. intros. apply le_ln_of_exp. generalize exp_le_3. lra. Qed.
Lemma exp_three_ge : 15 <= exp 3.
Proof.
  replace 3 with (INR 3 * 1) by (simpl; lra). rewrite <- exp_pow.
  apply Rle_trans with ((5 / 2) ^ 3); [lra | apply pow_incr; generalize exp_one_ge; lra].
Qed.
Lemma exp_lipschitz a x y : x <= a -> y <= a -> Rabs (exp x - exp y) <= exp a * Rabs (x - y).
Proof.
  assert (H : forall x y, x <= a -> exp x - exp y <= exp a * Rabs (x - y)).
  { intros s t Hs. apply exp_le in Hs. replace t with (s + (t - s)) at 1 by ring. rewrite exp_plus.
    generalize (exp_ineq1_le (t - s)) (exp_pos s) (Rle_abs (s - t)) (Rabs_pos (s - t)). nra. }
  intros Hx Hy. generalize (H x y Hx) (H y x Hy). rewrite (Rabs_minus_sym y). intros. apply Rabs_le. lra.
Qed.

Lemma sqrt_ge_one x : 1 <= x -> 1 <= sqrt x.
Proof. rewrite <- sqrt_1 at 2. apply sqrt_le_1_alt. Qed.
Lemma one_le_mult x y : 1 <= x -> 1 <= y -> 1 <= x * y.
Proof. nra. Qed.

(** The least whole number above x. *)
Definition above (x : R) : nat := Z.to_nat (up x).
Lemma above_spec x : 0 <= x -> x < INR (above x) <= x + 1.
Proof.
  intros. destruct (archimed x). unfold above. rewrite INR_IZR_INZ, Z2Nat.id; [lra | apply le_IZR; lra].
Qed.

Lemma le_in_the_limit a b C least :
  (forall n, 0 < INR n -> least < INR n -> a <= b + C / INR n) -> a <= b.
Proof.
  intros H. destruct (Rle_lt_dec a b) as [| Hab]; [easy |].
  set (q := C / (a - b)). assert (C = q * (a - b)) by (unfold q; field; lra).
  generalize (Rabs_pos least) (Rabs_pos q) (Rle_abs least) (Rle_abs q). intros.
  destruct (above_spec (Rabs least + Rabs q)) as [Hn _]; [lra |]. set (n := above _) in Hn.
  assert (C / INR n < a - b).
  { apply Rmult_lt_reg_r with (INR n); [lra |]. replace (C / INR n * INR n) with C by (field; lra). nra. }
  specialize (H n). lra.
Qed.

(** cosh x is the limit of [cosh_series (x * x)], a polynomial with positive coefficients. *)
Definition cosh_series (t : R) : nat -> R := sum_f_R0 (fun j => / INR (fact (2 * j)) * t ^ j).

Lemma cosh_series_limit x : Un_cv (cosh_series (x * x)) (cosh x).
Proof.
  assert (H : forall n, cosh_series (x * x) n = (E1 x (2 * n) + E1 (- x) (2 * n)) / 2).
  { unfold cosh_series, E1. induction n; [simpl; lra |]. rewrite tech5, IHn.
    replace (2 * S n)%nat with (S (S (2 * n))) by lia. rewrite !tech5, <- !tech_pow_Rmult, !pow_sqr.
    replace (- x * - x) with (x * x) by ring. lra. }
  intros e He. destruct (CV_plus _ _ _ _ (E1_cvg x) (E1_cvg (- x)) e He) as [N HN].
  exists N. intros n Hn. specialize (HN (2 * n)%nat ltac:(lia)). revert HN. rewrite H.
  unfold R_dist, cosh. split_Rabs; lra.
Qed.

Lemma constant_limit a : Un_cv (fun _ => a) a.
Proof. intros e He. exists O. intros. now rewrite R_dist_eq. Qed.
Lemma coefficient_pos n : 0 < / INR (fact n).
Proof. apply Rinv_0_lt_compat, INR_fact_lt_0. Qed.

Lemma cosh_lower x : 1 + x * x / 2 <= cosh x.
Proof.
  replace (1 + x * x / 2) with (cosh_series (x * x) 1) by (unfold cosh_series; simpl; field).
  apply sum_incr; [apply cosh_series_limit |]. intros.
  apply Rmult_le_pos; [left; apply coefficient_pos | apply pow_le; nra].
Qed.
Lemma cosh_pos x : 0 < cosh x.
Proof. generalize (cosh_lower x). nra. Qed.

Lemma cosh_upper x : cosh x <= exp (x * x / 2).
Proof.
  refine (Rle_cv_lim _ (cosh_series_limit x) (E1_cvg _)). intros n. apply sum_Rle. intros j _.
  assert (H : 2 ^ j * INR (fact j) <= INR (fact (2 * j))).
  { replace 2 with (INR 2) by (simpl; lra). rewrite <- pow_INR, <- mult_INR. apply le_INR.
    induction j; [easy |]. replace (2 * S j)%nat with (S (S (2 * j))) by lia.
    rewrite !fact_simpl, Nat.pow_succ_r'. nia. }
  assert (0 < 2 ^ j) by (apply pow_lt; lra). generalize (INR_fact_lt_0 j). intros.
  unfold Rdiv. rewrite (Rpow_mult_distr (x * x)), pow_inv.
  replace (/ INR (fact j) * _) with (/ (2 ^ j * INR (fact j)) * (x * x) ^ j) by (field; lra).
  apply Rmult_le_compat_r; [apply pow_le; nra | apply Rinv_le_contravar; nra].
Qed.

Lemma pow_convex t x y n : 0 <= t <= 1 -> 0 <= x -> 0 <= y ->
  (t * x + (1 - t) * y) ^ n <= t * x ^ n + (1 - t) * y ^ n.
Proof.
  intros Ht Hx Hy. induction n; simpl; [lra |].
  apply (Rmult_le_compat_l (t * x + (1 - t) * y)) in IHn; [| nra].
  assert (0 <= (x - y) * (x ^ n - y ^ n)).
  { generalize (pow_incr x y n) (pow_incr y x n). destruct (Rle_lt_dec x y); nra. }
  assert (0 <= t * (1 - t) * ((x - y) * (x ^ n - y ^ n))) by (apply Rmult_le_pos; nra). lra.
Qed.

(** cosh (sqrt t) is convex and increasing in t. *)
Lemma cosh_convex_in_square t x y z : 0 <= t <= 1 ->
  z * z <= t * (x * x) + (1 - t) * (y * y) -> cosh z <= t * cosh x + (1 - t) * cosh y.
Proof.
  intros Ht Hz.
  refine (Rle_cv_lim _ (cosh_series_limit z)
            (CV_plus _ _ _ _ (CV_mult _ _ _ _ (constant_limit t) (cosh_series_limit x))
                             (CV_mult _ _ _ _ (constant_limit (1 - t)) (cosh_series_limit y)))).
  intros n. unfold cosh_series. rewrite !scal_sum, <- plus_sum. apply sum_Rle. intros j _.
  assert (H : (z * z) ^ j <= t * (x * x) ^ j + (1 - t) * (y * y) ^ j).
  { eapply Rle_trans; [| apply pow_convex; nra]. apply pow_incr. nra. }
  apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ (coefficient_pos (2 * j)))) in H. lra.
Qed.
Lemma cosh_le x y : 0 <= x <= y -> cosh x <= cosh y.
Proof. intros. generalize (cosh_convex_in_square 1 y y x). nra. Qed.
