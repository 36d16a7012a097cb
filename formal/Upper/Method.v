(** Theorem 4: the acceleration framework, with Algorithms 1 and 2 for its oracles. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Framework.Theorems Statements.Acceleration Statements.Sampling Statements.UpperBound.
From Shieldwall Require Import Upper.Smoothing Upper.Concentration Upper.Field Upper.Penalty.
From Shieldwall Require Import Upper.Descent Upper.Confinement Upper.Counts Upper.Simulation.

Lemma penalty_is_weight L inner p : 0 < L -> 0 < inner -> 1 <= p -> weight (penalty_weight L inner p) p.
Proof.
  intros HL Hinner Hp. split; [easy | rewrite penalty_weight_at_0; lra | now apply penalty_weight_pos | |].
  - intros s t. now apply penalty_weight_monotone.
  - intros. rewrite penalty_weight_scale; lra.
Qed.

Section Method.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Variables L radius eps nu : R.
  Hypotheses (Hd : 1 <= INR d) (HL : 0 < L) (Hradius : 0 < radius) (Heps : 0 < eps <= L * radius) (Hnu : 0 < nu < 1).

  Let X := L * radius / eps.
  Let p := exponent X.
  Let fine := step_accuracy X.
  Let r := eps / (4 * sqrt (INR d) * L).
  Let M := radii (INR d) X.
  Let k := stages (INR d) X nu.
  Notation inner := (inner_radius r fine).
  Notation omega := (penalty_weight (2 * L) inner p).

  (** Both oracles start from Algorithm 1's field, for f with the fence added. *)
  Definition reply (o : oracle) (x : E) (samples : list (E * E)) : E :=
    let v := field_from r (eta_for (fine / 6)) x (map (fun s => (fst s, snd s +v fence_gradient L radius (fst s))) samples) in
    match o with
    | Gradient => v x
    | Proximal => descent (2 * L) r p fine x v (above (descent_steps (INR d) p fine / 10))
    end.

  Definition parallel_method : method E :=
    simulate (round_size (INR d) X nu) r reply (rounds (INR d) X nu) (accelerate (standard omega p 0 (2 * radius) (eps / 2)) k).

  Lemma parameter_ranges : 1 <= X /\ 3 <= p /\ 0 < fine <= 1 /\ 0 < r /\ 1 <= M /\ inner = radius / M /\ 0 < inner.
  Proof.
    assert (HX : 1 <= X) by (apply le_div; lra). pose proof (sqrt_ge_one _ Hd).
    pose proof (proj1 (radii_range (INR d) X nu Hd HX Hnu)) as HM. fold M in HM.
    assert (Hinner : inner = radius / M).
    { pose proof (sqrt_ge_one _ (proj1 (accuracy_log (INR d) X nu Hd HX Hnu))) as Hl.
      unfold inner_radius, M, radii. fold fine in Hl |- *. unfold r, X. field. lra. }
    pose proof (exponent_range (INR d) X nu Hd HX Hnu). pose proof (step_accuracy_range (INR d) X nu Hd HX Hnu).
    repeat split; try easy; [unfold r | rewrite Hinner]; positive.
  Qed.

  Lemma omega_value t : 0 < t -> omega (t * radius) = 8 * L * M / radius * Rpower (t * M) p.
  Proof.
    destruct parameter_ranges as (_ & Hp & _ & _ & HM & Hinner & Hi). intros Ht.
    rewrite penalty_weight_value, Hinner by positive. f_equal; [| f_equal]; field; lra.
  Qed.

  Lemma accuracy_is_small : eps / 2 <= 10 ^ 20 * p ^ 4 * (2 * radius) ^ 2 * omega (80 * (2 * radius)).
  Proof.
    destruct parameter_ranges as (_ & Hp & _ & _ & HM & _). rewrite <- (Rmult_assoc 80), omega_value by lra.
    assert (H : 1 <= p ^ 4 * M * Rpower (80 * 2 * M) p).
    { apply one_le_mult; [apply one_le_mult; [apply pow_R1_Rle |]; lra |].
      rewrite <- (Rpower_O (80 * 2 * M)) at 1 by lra. apply Rle_Rpower; lra. }
    apply (Rmult_le_compat_l (L * radius)) in H; [| lra].
    replace (10 ^ 20 * _ * _ * _) with (32 * 10 ^ 20 * (L * radius * (p ^ 4 * M * Rpower (80 * 2 * M) p))) by (field; lra). lra.
  Qed.

  Lemma calls_are_counted :
    INR k * (6 + log2 (10 ^ 20 * p ^ 6 * (2 * radius) ^ 2 * omega (10 ^ 5 * p ^ 2 * (2 * radius)) / (eps / 2))) ^ 2
    = calls (INR d) X nu.
  Proof.
    destruct parameter_ranges as (_ & Hp & _). unfold calls, log2, search_range. fold k p M. do 5 f_equal.
    replace (10 ^ 5 * p ^ 2 * (2 * radius)) with (2 * 10 ^ 5 * p ^ 2 * radius) by ring.
    rewrite omega_value by positive. unfold X. field. lra.
  Qed.

  (** At a third of the inner radius, omega has fallen by 3^p, which is over 15 X. *)
  Lemma rate_is_small x : 0 <= x <= 2 * radius ->
    32 * omega (40 * x / Rpower (INR k) (3 / 2)) * x ^ 2 / INR k ^ 2 <= eps / 2.
  Proof.
    destruct parameter_ranges as (HX & Hp & _ & _ & HM & Hinner & Hi). intros Hx.
    destruct (stages_suffice (INR d) X nu Hd HX Hnu) as (Hk & HK & HK'). fold k M in Hk, HK, HK'.
    set (K := Rpower (INR k) (3 / 2)) in *.
    assert (Hthird : Rpower (/ 3) p <= / (15 * X)).
    { unfold Rpower. rewrite ln_Rinv, <- Ropp_mult_distr_r, exp_Ropp by lra. apply Rinv_le_contravar; [lra |].
      apply Rle_trans with (exp p).
      - unfold p, exponent. rewrite exp_plus, exp_ln by lra. apply Rmult_le_compat_r; [lra | apply exp_three_ge].
      - apply exp_le. rewrite <- (Rmult_1_r p) at 1. apply Rmult_le_compat_l, ln_ge_one; lra. }
    assert (Hw : omega (40 * x / K) <= 8 * L * M / radius * / (15 * X)).
    { apply Rle_trans with (omega (/ (3 * M) * radius)).
      - apply penalty_weight_monotone; try lra. split; [positive |].
        rewrite (Rmult_comm (/ _)). apply div_le_div; try lra. clear - Hx HK HM. nra.
      - rewrite omega_value by (apply Rinv_0_lt_compat; lra). replace (/ (3 * M) * M) with (/ 3) by (field; lra).
        apply Rmult_le_compat_l; [positive | easy]. }
    apply div_le; [lra |]. apply Rle_trans with (32 * (8 * L * M / radius * / (15 * X)) * (2 * radius) ^ 2).
    - apply Rmult_le_compat; [| positive | lra | now apply pow_incr].
      apply Rmult_le_pos; [lra | apply penalty_weight_nonneg; positive].
    - apply Rle_trans with (eps / 2 * (2048 / 15 * M)); [right; unfold X; field | apply Rmult_le_compat_l]; lra.
  Qed.

  Lemma method_cost : costs_at_most parallel_method (depth_bound (INR d) X nu) (work_bound (INR d) X nu).
  Proof. apply simulate_cost; apply counts_within_bounds; try easy; apply parameter_ranges. Qed.

  Variables (f : E -> R) (df : E -> E) (best : E).
  Hypotheses (Hf : forall x, subgradient f x (df x)) (Hdf : forall x, norm (df x) <= L).
  Hypotheses (Hbest : minimiser f best) (Hnear : norm best <= radius).
  Notation dF := (fenced_gradient df L radius).
  Let HdF := fenced_gradient_length df L radius HL Hradius Hdf.

  Lemma replies_are_allowed (g : objective E) o x : grad g = smoothed_gradient r dF ->
    1 - round_failure (INR d) X nu <= chance (round_size (INR d) X nu) (fun zs =>
      allowed g omega 0 (2 * L * fine) o x (reply o x (map (fun z => (x +v r *v z, df (x +v r *v z))) zs))).
  Proof.
    destruct parameter_ranges as (HX & Hp & Hfine & Hr & _ & _ & Hi). intros Hgrad.
    eapply Rle_trans; [apply (field_is_accurate d G dF (2 * L) r (fine / 6) _ (round_size (INR d) X nu) x); try lra |].
    { now apply round_failure_range. } { now apply round_size_range. } { apply HdF. }
    apply chance_monotone. intros zs _. replace (10 / (fine / 6)) with (60 / fine) by (field; lra). fold inner.
    unfold reply. rewrite map_map. change (field_from _ _ _ _) with (sampled_field r (eta_for (fine / 6)) x dF zs).
    generalize (sampled_field r (eta_for (fine / 6)) x dF zs). intros v Hv. destruct o; cbn [allowed].
    - unfold proximal_step. rewrite Rmult_0_l, Rplus_0_l.
      apply (descent_returns g (grad g) v (2 * L) r p fine x); try lra; try apply grad_subgradient; rewrite ?Hgrad.
      + apply smoothed_gradient_length; [lra | apply HdF].
      + apply smoothed_gradient_lipschitz; [lra | easy | apply HdF].
      + exact Hv.
      + apply above_spec. unfold descent_steps. positive.
    - rewrite Hgrad. eapply Rle_trans; [apply Hv; rewrite vsub_self, norm_zero | apply Rmult_le_compat_l]; lra.
  Qed.

  Theorem method_succeeds : 1 - nu <= success parallel_method df (fun x => f x - f best <= eps).
  Proof.
    destruct parameter_ranges as (HX & Hp & Hfine & Hr & _ & _ & Hi). pose proof (sqrt_ge_one _ Hd).
    destruct (smoothed_minimiser f df best L radius eps Hd HL Hradius Heps Hf Hdf Hbest Hnear r Hr) as (x & Hx & Hxnear & Hback).
    { right. unfold r. field. lra. }
    assert (Hsub : forall y, subgradient (smoothed r (fenced f L radius)) y (smoothed_gradient r dF y)).
    { apply (smoothed_subgradient _ (2 * L)); [easy | apply HdF | now apply fenced_subgradient]. }
    set (g := Build_objective E _ _ x Hsub Hx).
    destruct (round_failure_range (INR d) X nu Hd HX Hnu) as (Hfailure & Htotal & _).
    apply Rle_trans with (1 - INR (rounds (INR d) X nu) * round_failure (INR d) X nu); [lra |].
    eapply (simulate_success _ _ _ _ _ _ (fun o x => replies_are_allowed g o x eq_refl)); [lra | | apply theorem_7 |].
    - intros y Hy. apply Hback. eapply Rle_trans; [apply Hy |].
      apply Rmax_lub; [lra |]. apply rate_is_small. split; [apply norm_nonneg | easy].
    - apply penalty_is_weight; lra.
    - lra.
    - lra.
    - lra.
    - easy.
    - lra.
    - apply (INR_le 1). now apply stages_suffice.
    - right. unfold fine, step_accuracy. fold p. unfold X. field. lra.
    - apply accuracy_is_small.
    - rewrite calls_are_counted. now apply rounds_range.
  Qed.
End Method.

Theorem upper_bound : Theorem_4.
Proof.
  intros d G L radius eps nu Hd HL Hradius Heps Hnu ratio. unfold ratio.
  destruct (Rle_lt_dec eps (L * radius)) as [Hsmall | Hlarge].
  - rewrite Rmax_right by (apply le_div; lra). exists (parallel_method L radius eps nu).
    split; [now apply method_cost |]. intros f df best Hf Hlip Hbest Hnear. apply method_succeeds; try easy.
    apply (lipschitz_bounds_subgradients f); auto; lra.
  - exists (Output vzero). split.
    + destruct (counts_within_bounds (INR d) _ nu Hd (Rmax_l 1 (L * radius / eps)) Hnu) as [Hdepth Hwork].
      split; (eapply Rle_trans; [| eassumption]); positive.
    + intros f df best _ Hlip _ Hnear. simpl. generalize (Hlip best vzero). rewrite vsub_zero.
      apply (Rmult_le_compat_l L) in Hnear; [| lra]. indicators; split_Rabs; lra.
Qed.
