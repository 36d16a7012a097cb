(** The moments of a Gaussian vector and the tails of its components, from the shift rule. *)
From Coq Require Import Psatz.
From Shieldwall Require Export Upper.Mean.

Section Moments.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Implicit Types u w : E.

  Lemma mean_tilt u : mean (fun z => tilt u z) = 1.
  Proof.
    rewrite <- mean_one. rewrite (mean_shift (fun _ => 1) u) by tame. apply mean_ext. intros. ring.
  Qed.

  Lemma mean_exp u : mean (fun z => exp (dot z u)) = exp (dot u u / 2).
  Proof.
    rewrite (mean_ext _ (fun z => exp (dot u u / 2) * tilt u z)).
    - linearity. rewrite mean_tilt. ring.
    - intros. unfold tilt. rewrite <- exp_plus. f_equal. ring.
  Qed.

  Lemma mean_dot u : mean (fun z => dot z u) = 0.
  Proof.
    assert (H : forall u, mean (fun z => dot z u) <= 0).
    { clear u. intros u. apply (le_in_the_limit _ _ (dot u u) (1 + dot u u)). intros n Hn Hu.
      pose proof (dot_nonneg u). unfold Rdiv. set (t := / INR n).
      assert (0 < t) by now apply Rinv_0_lt_compat. assert (t * INR n = 1) by (unfold t; field; lra).
      assert (Hexp : mean (fun z => 1 + t * dot z u) <= exp (dot (t *v u) (t *v u) / 2)).
      { rewrite <- mean_exp. apply mean_monotone; try tame. intros. expand. apply exp_ineq1_le. }
      revert Hexp. linearity. expand. intros Hexp.
      assert (t <= 1 /\ 0 <= t * dot u u <= 1) by nra. set (x := t * (t * dot u u) / 2) in *.
      assert (Hx : 0 <= x <= 1 / 2) by (unfold x; nra). apply exp_quadratic in Hx as Hq.
      apply Rmult_le_reg_l with t; [easy |]. assert (x ^ 2 <= x / 2) by nra. unfold x in *. lra. }
    generalize (H u) (H (-1 *v u)).
    rewrite (mean_ext _ _ (fun z => dot_scale_r (-1) z u)). linearity. lra.
  Qed.

  Lemma mean_component_square w : dot w w = 1 -> mean (fun z => dot w z ^ 2) <= 1.
  Proof.
    intros Hw. apply (le_in_the_limit _ _ 1 1). intros n Hn Hn1. unfold Rdiv. set (t := / INR n).
    assert (0 < t) by now apply Rinv_0_lt_compat. assert (t * INR n = 1) by (unfold t; field; lra).
    assert (Ha : sqrt t * sqrt t = t) by (apply sqrt_sqrt; lra). set (a := sqrt t) in *.
    assert (Hcosh : mean (fun z => 2 + t * dot w z ^ 2)
                    <= mean (fun z => exp (dot z (a *v w)) + exp (dot z (- a *v w)))).
    { apply mean_monotone; try tame. intros z. generalize (cosh_lower (a * dot w z)). unfold cosh.
      distribute. rewrite <- Ha, (dot_comm z), Ropp_mult_distr_l. lra. }
    revert Hcosh. linearity. rewrite !mean_exp. expand. rewrite Hw.
    replace (a * _ / 2) with (t / 2) by lra. replace (- a * _ / 2) with (t / 2) by lra. intros.
    assert (Ht : 0 <= t / 2 <= 1 / 2) by nra. apply exp_quadratic in Ht.
    apply Rmult_le_reg_l with t; lra.
  Qed.

  Lemma mean_norm_square : mean (fun z => dot z z) <= INR d.
  Proof.
    rewrite (mean_ext _ (fun z => sum d (fun i => dot (basis d i) z ^ 2))).
    - rewrite (mean_sum d (fun i z => dot (basis d i) z ^ 2)) by (intros; tame).
      rewrite <- (Rmult_1_r (INR d)), <- sum_const. apply sum_le. intros i Hi.
      apply mean_component_square. rewrite <- norm_mul_self, norm_basis by easy. ring.
    - intros z. rewrite (parseval d _ z z (basis_spans d)). apply sum_ext. intros. ring.
  Qed.

  Lemma mean_norm : 1 <= INR d -> mean (fun z => norm z) <= sqrt (INR d).
  Proof.
    intros Hd. assert (Hs : 0 < sqrt (INR d)) by (apply sqrt_lt_R0; lra).
    assert (sqrt (INR d) * sqrt (INR d) = INR d) by (apply sqrt_sqrt; lra). set (s := sqrt _) in *.
    apply Rmult_le_reg_l with (2 * s); [lra |]. rewrite <- mean_scale by tame.
    apply (mean_le (fun z => dot z z + s * s)); try tame.
    - intros z. rewrite <- norm_mul_self. generalize (pow2_ge_0 (norm z - s)). lra.
    - linearity. generalize mean_norm_square. lra.
  Qed.

  (** Chernoff's bound for a half-space, under N(u, I). *)
  Lemma halfspace_tail u w t :
    mean (fun z => indicator (t < dot z w) * tilt u z) <= exp (dot u w + dot w w / 2 - t).
  Proof.
    apply (mean_le (fun z => exp (dot u w + dot w w / 2 - t) * tilt (u +v w) z)); try tame.
    - intros z. unfold tilt. rewrite <- exp_plus. indicators.
      + rewrite Rmult_1_l. apply exp_le. revert H. expand. lra.
      + rewrite Rmult_0_l. apply exp_nonneg.
    - linearity. rewrite mean_tilt. lra.
  Qed.

  (** The chi-square distance between N(u, I) and N(0, I). *)
  Lemma mean_tilt_deviation u : mean (fun z => (tilt u z - 1) ^ 2) = exp (dot u u) - 1.
  Proof.
    rewrite (mean_ext _ (fun z => exp (dot u u) * tilt (2 *v u) z - 2 * tilt u z + 1)).
    - linearity. rewrite !mean_tilt. ring.
    - intros z. replace (exp _ * _) with (tilt u z * tilt u z); [ring |].
      unfold tilt. rewrite <- !exp_plus. f_equal. expand. field.
  Qed.
End Moments.
