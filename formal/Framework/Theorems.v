(** The acceleration framework and its line search, in the paper's order. *)
From Shieldwall.Statements Require Export Acceleration LineSearch Applications.
From Shieldwall.Framework Require Potential Tolerance Growth Probes Bisection Search Rate Exact Applications Printed.

Theorem theorem_7 : Theorem_7.
Proof. exact Rate.acceleration_rate. Qed.
Theorem remark_13 : Remark_13.
Proof. exact Potential.weight_identity. Qed.
Theorem theorem_14 : Theorem_14.
Proof. exact Potential.potential_inequality. Qed.
Theorem lemma_15 : Lemma_15.
Proof. exact Tolerance.error_tolerance. Qed.
Theorem lemma_16 : Lemma_16.
Proof. exact Potential.step_condition_met. Qed.
Theorem lemma_17 : Lemma_17.
Proof. exact Tolerance.diameter_bound. Qed.
Theorem lemma_18 : Lemma_18.
Proof. exact Growth.weight_growth_bound. Qed.
Theorem theorem_19 : Theorem_19.
Proof. exact Search.line_search_guarantee. Qed.
Theorem theorem_20 : Theorem_20.
Proof. exact Rate.tunable_rate. Qed.
Theorem lemma_21 : Lemma_21.
Proof. exact Applications.taylor_step_oracle. Qed.
Theorem lemma_22 : Lemma_22.
Proof. exact Applications.proximal_point_oracle. Qed.
Theorem lemma_25 : Lemma_25.
Proof. exact Probes.zeta_at_ends. Qed.
Theorem lemma_26 : Lemma_26.
Proof. exact Exact.exact_proximal_map. Qed.
Theorem lemma_27 : Lemma_27.
Proof. exact Probes.inexact_step_length. Qed.
Theorem lemma_28 : Lemma_28.
Proof. exact Probes.zeta_approximation. Qed.
Theorem lemma_29 : Lemma_29.
Proof. exact Probes.step_bound. Qed.
Theorem lemma_30 : Lemma_30.
Proof. exact Probes.short_step_is_optimal. Qed.
Theorem lemma_31 : Lemma_31.
Proof. exact Probes.step_speed. Qed.
Theorem lemma_32 : Lemma_32.
Proof. exact Probes.zeta_slope. Qed.
Theorem lemma_33 : Lemma_33.
Proof. exact (conj Probes.theta_upper_bound Bisection.bracket_upper_end). Qed.
Theorem lemma_34 : Lemma_34.
Proof. exact (conj Probes.theta_lower_bound Bisection.bracket_lower_end). Qed.
Theorem theorem_35 : Theorem_35.
Proof. exact Search.zeta_bracket. Qed.
Theorem printed_gradient : Printed_gradient.
Proof. exact Printed.gradient_is_subgradient. Qed.
Theorem printed_weight : Printed_weight.
Proof. exact Printed.slope_bounds_growth. Qed.
