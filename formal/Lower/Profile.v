(** The wall as a function of one number: [profile] is the upper envelope of the lines [tangent rho]. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Wall.

Lemma ln_2_pos : 0 < ln 2.
Proof. generalize ln_lt_2. lra. Qed.
Lemma Rpower_pos x y : 0 < Rpower x y.
Proof. apply exp_pos. Qed.
Lemma ln_mono x y : 0 < x -> x <= y -> ln x <= ln y.
Proof. intros Hx [H | ->]; [left; now apply ln_increasing | lra]. Qed.
Lemma exp_mono x y : x <= y -> exp x <= exp y.
Proof. intros [H | ->]; [left; now apply exp_increasing | lra]. Qed.
Lemma Rpower_succ x a : 0 < x -> Rpower x (1 + a) = x * Rpower x a.
Proof. intros. now rewrite Rpower_plus, Rpower_1. Qed.
Lemma Rpower_pred x a : 0 < x -> Rpower x (1 - a) = x / Rpower x a.
Proof. intros. unfold Rminus. now rewrite Rpower_succ, Rpower_Ropp. Qed.

Section Profile.
  Variable delta : R.
  Hypothesis Hdelta : 0 < delta < 1.
  Local Notation alpha := (exponent delta).

  Lemma ln_delta_neg : ln delta < 0.
  Proof. rewrite <- ln_1. apply ln_increasing; lra. Qed.
  Lemma exponent_eq : alpha = ln 2 / - ln delta.
  Proof.
    unfold exponent, log2. replace (1 / delta) with (/ delta) by lra. rewrite ln_Rinv by lra.
    generalize ln_delta_neg ln_2_pos. intros. field. lra.
  Qed.
  Lemma exponent_pos : 0 < alpha.
  Proof. rewrite exponent_eq. generalize ln_delta_neg ln_2_pos. intros. apply Rdiv_lt_0_compat; lra. Qed.
  Lemma exponent_ln : alpha * ln delta = - ln 2.
  Proof. rewrite exponent_eq. generalize ln_delta_neg. intros. field. lra. Qed.
  Lemma tangent_inner m : tangent delta delta m = - alpha * delta + (1 + alpha) * m.
  Proof.
    unfold tangent, steepness. rewrite Rpower_succ by lra. unfold Rpower.
    rewrite exponent_ln, exp_Ropp, exp_ln; lra.
  Qed.

  Lemma radius_cases m :
    m <= delta /\ radius delta m = delta \/ delta <= m <= 1 /\ radius delta m = m \/ 1 <= m /\ radius delta m = 1.
  Proof. unfold radius, Rmin, Rmax. destruct (Rle_dec m delta), Rle_dec; lra. Qed.
  Lemma radius_range m : delta <= radius delta m <= 1.
  Proof. generalize (radius_cases m). lra. Qed.
  Lemma profile_inner m : m <= delta -> profile delta m = - alpha * delta + (1 + alpha) * m.
  Proof.
    intros. rewrite <- tangent_inner. unfold profile. f_equal. generalize (radius_cases m). lra.
  Qed.

  Lemma steepness_pos rho : 0 < steepness delta rho.
  Proof. unfold steepness. generalize exponent_pos (Rpower_pos rho alpha). nra. Qed.
  Lemma steepness_le r s : 0 < r <= s -> steepness delta r <= steepness delta s.
  Proof. intros. generalize exponent_pos. intros. apply Rmult_le_compat_l, Rle_Rpower_l; lra. Qed.
  Lemma steepness_top m : steepness delta (radius delta m) <= 2 * (1 + alpha).
  Proof.
    eapply Rle_trans; [apply (steepness_le _ 1); generalize (radius_range m); lra |].
    unfold steepness, Rpower. rewrite ln_1, Rmult_0_r, exp_0. lra.
  Qed.
  Lemma tangent_shift rho m m' : tangent delta rho m' = tangent delta rho m + steepness delta rho * (m' - m).
  Proof. unfold tangent. ring. Qed.
  Lemma tangent_mono rho m m' : m <= m' -> tangent delta rho m <= tangent delta rho m'.
  Proof. rewrite (tangent_shift rho m m'). generalize (steepness_pos rho). nra. Qed.

  (** Young's inequality, from 1 + t <= exp t at t and at - alpha t. *)
  Lemma tangent_below_curve rho r : 0 < rho -> 0 < r -> tangent delta rho r <= tangent delta r r.
  Proof.
    intros Hrho Hr. unfold tangent, steepness. rewrite !Rpower_succ by easy.
    set (t := ln rho - ln r). pose proof exponent_pos as Ha.
    assert (H1 : rho = r * exp t).
    { unfold t, Rminus. rewrite exp_plus, exp_Ropp, !exp_ln by easy. field. lra. }
    assert (H2 : Rpower r alpha = Rpower rho alpha * exp (- alpha * t)).
    { unfold Rpower, t. rewrite <- exp_plus. f_equal. ring. }
    rewrite H2. pose proof (Rpower_pos rho alpha) as Hp. set (p := Rpower rho alpha) in *. rewrite H1.
    assert (H : 1 + alpha <= alpha * exp t + exp (- alpha * t)).
    { generalize (exp_ineq1_le t) (exp_ineq1_le (- alpha * t)). clear - Ha. nra. }
    apply (Rmult_le_compat_l (r * p)) in H; [lra | apply Rmult_le_pos; lra].
  Qed.

  Lemma tangent_le_profile rho m : delta <= rho <= 1 -> tangent delta rho m <= profile delta m.
  Proof.
    intros Hrho. unfold profile. pose proof (radius_range m). set (r := radius delta m) in *.
    rewrite (tangent_shift rho r m), (tangent_shift r r m).
    apply Rplus_le_compat; [apply tangent_below_curve; lra |].
    destruct (radius_cases m) as [[Hm Hr] | [[Hm Hr] | [Hm Hr]]]; fold r in Hr.
    - assert (steepness delta r <= steepness delta rho) by (apply steepness_le; lra). nra.
    - rewrite Hr. lra.
    - apply Rmult_le_compat_r, steepness_le; lra.
  Qed.
  Lemma profile_subgradient m m' :
    profile delta m + steepness delta (radius delta m) * (m' - m) <= profile delta m'.
  Proof. unfold profile at 1. rewrite <- tangent_shift. apply tangent_le_profile, radius_range. Qed.
  Lemma profile_mono m m' : m <= m' -> profile delta m <= profile delta m'.
  Proof. generalize (profile_subgradient m m') (steepness_pos (radius delta m)). nra. Qed.
  Lemma profile_beyond m : delta <= m -> m <= profile delta m.
  Proof.
    intros. eapply Rle_trans; [| apply (tangent_le_profile delta); lra].
    rewrite tangent_inner. generalize exponent_pos. nra.
  Qed.

  (** The profile has no kink: just to the left of m it is nearly as steep as at m. *)
  Lemma steepness_left m e : 0 < e -> exists h, 0 < h /\ forall m', m - h < m' <= m ->
    steepness delta (radius delta m) - e < steepness delta (radius delta m').
  Proof.
    intros He. pose proof (radius_range m) as Hr.
    assert (C : continuity_pt (steepness delta) (radius delta m)).
    { apply (continuity_pt_scal (fun r => Rpower r alpha)), derivable_continuous_pt.
      eexists. apply derivable_pt_lim_power. lra. }
    destruct (C e He) as [h [Hh near]]. exists h. split; [easy |]. intros m' Hm.
    destruct (Req_dec (radius delta m) (radius delta m')) as [-> | Hne]; [lra |].
    assert (D : Rabs (steepness delta (radius delta m') - steepness delta (radius delta m)) < e).
    { apply near. split; [now split |]. apply Rabs_def1; generalize (radius_cases m) (radius_cases m'); lra. }
    apply Rabs_def2 in D. lra.
  Qed.
End Profile.
