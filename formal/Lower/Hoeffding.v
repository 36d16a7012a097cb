(** Hoeffding's inequality for a sum of orthonormal vectors with random signs. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.SignLaw Lower.Chance Lower.Profile.

Lemma rises_from_zero f f' x : (forall t, derivable_pt_lim f t (f' t)) -> (forall t, 0 <= t -> 0 <= f' t) ->
  0 <= x -> f 0 <= f x.
Proof.
  intros D pos [Hx | <-]; [| lra]. destruct (MVT_cor2 f f' 0 x Hx) as [c [H Hc]]; [auto |].
  specialize (pos c ltac:(lra)). nra.
Qed.
Lemma derivative_eq f x l l' : derivable_pt_lim f x l -> l = l' -> derivable_pt_lim f x l'.
Proof. now intros H <-. Qed.

Lemma sinh_le x : 0 <= x -> sinh x <= x * cosh x.
Proof.
  intros Hx. enough (0 * cosh 0 - sinh 0 <= x * cosh x - sinh x) by (rewrite sinh_0 in *; lra).
  apply (rises_from_zero (fun t => t * cosh t - sinh t) (fun t => t * sinh t)); [intros t | intros t Ht | easy].
  - eapply derivative_eq.
    + apply (derivable_pt_lim_minus (id * cosh)%F sinh), derivable_pt_lim_sinh.
      apply derivable_pt_lim_mult; [apply derivable_pt_lim_id | apply derivable_pt_lim_cosh].
    + unfold id. ring.
  - apply Rmult_le_pos; [easy |]. unfold sinh. generalize (exp_mono (- t) t ltac:(lra)). lra.
Qed.

Lemma cosh_le x : cosh x <= exp (x ^ 2 / 2).
Proof.
  assert (H : forall x, 0 <= x -> cosh x <= exp (x ^ 2 / 2)).
  { clear x. intros x Hx. assert (pos : forall t, 0 < cosh t).
    { intros t. unfold cosh. generalize (exp_pos t) (exp_pos (- t)). lra. }
    rewrite <- (exp_ln (cosh x)) by easy. apply exp_mono.
    enough (/ 2 * 0 ^ 2 - ln (cosh 0) <= / 2 * x ^ 2 - ln (cosh x)) by (rewrite cosh_0, ln_1 in *; lra).
    apply (rises_from_zero (fun t => / 2 * t ^ 2 - ln (cosh t)) (fun t => (t * cosh t - sinh t) / cosh t));
      [intros t | intros t Ht | easy].
    - eapply derivative_eq.
      + apply (derivable_pt_lim_minus (mult_real_fct (/ 2) (fun t => t ^ 2)) (comp ln cosh)).
        * apply derivable_pt_lim_scal, derivable_pt_lim_pow.
        * apply derivable_pt_lim_comp; [apply derivable_pt_lim_cosh | now apply derivable_pt_lim_ln].
      + simpl. specialize (pos t). field. lra.
    - apply Rmult_le_pos; [generalize (sinh_le t Ht); lra | left; now apply Rinv_0_lt_compat]. }
  destruct (Rle_or_lt 0 x); [auto |]. generalize (H (- x) ltac:(lra)). unfold cosh.
  rewrite Ropp_involutive. replace ((- x) ^ 2) with (x ^ 2) by ring. lra.
Qed.

Section Hoeffding.
  Context {E : Space} (b : nat -> E).

  Lemma signed_moment n z :
    mean (signed_sum n b) (fun y => exp (dot y z)) <= exp (sum n (fun i => dot (b i) z ^ 2) / 2).
  Proof.
    induction n; cbn [signed_sum sum mean]; [rewrite dot_zero_l; apply exp_mono; lra |].
    rewrite mean_bind, Rdiv_plus_distr, exp_plus, Rmult_comm.
    eapply Rle_trans; [| apply Rmult_le_compat_l, IHn; left; apply exp_pos].
    rewrite <- mean_scale. apply mean_le. intros y. cbn [mean]. distribute. unfold Rminus. rewrite !exp_plus.
    generalize (Rmult_le_compat_l _ _ _ (Rlt_le _ _ (exp_pos (dot y z))) (cosh_le (dot (b n) z))). unfold cosh. lra.
  Qed.

  Theorem signed_tail n z kappa : orthonormal n b -> (1 <= n)%nat -> 0 <= kappa ->
    chance (signed_sum n b) (fun y => kappa * norm z < Rabs (dot (/ sqrt (INR n) *v y) z))
    <= 2 * exp (- (INR n * kappa ^ 2 / 2)).
  Proof.
    intros Hb Hn Hkappa. destruct (norm_nonneg z) as [Hz | Hz].
    2: { apply chance_never; [generalize (exp_pos (- (INR n * kappa ^ 2 / 2))); lra |]. intros y.
         rewrite <- Hz, (norm_eq_zero z), dot_zero_r, Rabs_R0 by easy. lra. }
    assert (Hs : 0 < sqrt (INR n)) by now apply sqrt_lt_R0, lt_0_INR.
    pose proof (sqrt_sqrt _ (pos_INR n)) as Hss. set (s := sqrt (INR n)) in *.
    set (c := INR n * kappa ^ 2). set (a := kappa * s / norm z).
    assert (moment : forall e, e * e = 1 -> mean (signed_sum n b) (fun y => exp (dot y ((e * a) *v z))) <= exp (c / 2)).
    { intros e He. eapply Rle_trans; [apply signed_moment | apply exp_mono, Rmult_le_compat_r; [lra |]].
      eapply Rle_trans; [now apply bessel |]. distribute. rewrite <- norm_mul_self, <- (Rmult_1_l c), <- He.
      unfold a, c. rewrite <- Hss. right. field. lra. }
    apply Rle_trans with
      (mean (signed_sum n b) (fun y => exp (- c) * (exp (dot y ((1 * a) *v z)) + exp (dot y ((-1 * a) *v z))))).
    - apply mean_le. intros y. distribute. rewrite Rmult_plus_distr_l, <- !exp_plus.
      generalize (exp_pos (- c + 1 * a * dot y z)) (exp_pos (- c + -1 * a * dot y z)). unfold indicator.
      destruct decide as [H |]; [| lra].
      assert (Ha : 0 <= a) by (apply Rmult_le_pos; [nra | left; now apply Rinv_0_lt_compat]).
      assert (far : c <= a * Rabs (dot y z)).
      { rewrite Rabs_mult, Rabs_inv, (Rabs_pos_eq s) in H by lra.
        replace c with (a * s * (kappa * norm z)) by (unfold a, c; rewrite <- Hss; field; lra).
        replace (a * Rabs _) with (a * s * (/ s * Rabs (dot y z))) by (field; lra).
        apply Rmult_le_compat_l; [apply Rmult_le_pos |]; lra. }
      generalize (exp_ineq1_le (- c + 1 * a * dot y z)) (exp_ineq1_le (- c + -1 * a * dot y z)).
      revert far. unfold Rabs. destruct Rcase_abs; lra.
    - rewrite mean_scale, mean_plus. replace (- (c / 2)) with (- c + c / 2) by lra. rewrite exp_plus.
      generalize (moment 1 ltac:(lra)) (moment (-1) ltac:(lra)) (exp_pos (- c)). clear. nra.
  Qed.
End Hoeffding.
