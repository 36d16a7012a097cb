(** The framework and its applications against specs/acceleration. *)
From Shieldwall Require Import Ties.Setting Statements.Acceleration Statements.Applications.
From Shieldwall.Specs Require acceleration_rate_repaired acceleration_rate_coarse tunable_rate_repaired weight_identity
  potential_inequality error_tolerance error_tolerance_potential error_tolerance_distance step_condition diameter_bound
  weight_growth_repaired weight_growth_start taylor_step_oracle proximal_point_oracle_repaired.

#[local] Hint Unfold potential drift : spec.

Section Rates.
  Variables (v : spec_point) (E : Space) (g : objective E) (k : nat) (y : E).
  Notation w := (weight_at v).
  Hypotheses (radius_pos : 0 < v "R") (gamma_pos : 0 < v "gamma") (k_pos : 0 < INR k).
  Hypotheses (stages : v "k" = INR k) (its_gap : v "gap" = gap g y).

  Section Theorem_7.
    Import acceleration_rate_repaired.
    Notation at_ n delta eps := (premise n Theorem_7 (E, g, w, v "gamma", v "alpha", delta, v "R", eps, k)) (only parsing).
    Lemma theorem_7_tie :
      norm (optimum g) = let_x v ->
      within (conclusion Theorem_7 (E, g, w, v "gamma", v "alpha", let_delta v, v "R", let_eps v, k)) (v "queries") y
      <-> claim_1 v /\ claim_2 v.
    Proof. tie. Qed.
    Lemma theorem_7_hypotheses :
      v "alpha" = most_alpha v -> v "coarseness" = acceleration_rate_coarse.most_coarseness v ->
      tight (at_ 3 (let_delta v) (let_eps v)) /\ tight (at_ 8 (let_delta v) (let_eps v)) /\
      tight (at_ 9 (let_delta v) (acceleration_rate_coarse.let_eps v)).
    Proof. tie. Qed.
    Lemma theorem_7_method :
      let p := standard w (v "gamma") (v "alpha") (v "R") (let_eps v) in
      threshold p = input_threshold v /\ delta p = input_delta v.
    Proof. cbv zeta. tie. Qed.
  End Theorem_7.

  Section Theorem_20.
    Import tunable_rate_repaired.
    Notation at_ n := (premise n Theorem_20 (E, g, w, v "gamma", v "alpha", let_delta v, v "c", v "R", let_eps v, k))
      (only parsing).
    Lemma theorem_20_tie :
      norm (optimum g) = let_x v ->
      within (conclusion Theorem_20 (E, g, w, v "gamma", v "alpha", let_delta v, v "c", v "R", let_eps v, k))
        (v "queries") y
      <-> claim_1 v /\ claim_2 v.
    Proof. tie. Qed.
    Lemma theorem_20_alpha : v "alpha" = most_alpha v -> tight (at_ 4).
    Proof. tie. Qed.
    Lemma theorem_20_c : at_ 3 /\ 64 * v "gamma" ^ 2 <= v "c" <-> least_c v <= v "c".
    Proof. write_out. unfold Rmax. destruct Rle_dec; lra. Qed.
    (** The spec writes mu^2 as 64 / (1 - alpha). *)
    Lemma theorem_20_delta_and_eps :
      v "alpha" < 1 -> v "divisor" = value_1_divisor v -> v "coarsest" = value_2_coarsest v ->
      v "accuracy" = most_accuracy v -> tight (at_ 9) /\ tight (at_ 10).
    Proof.
      intros below_1. write_out. set (root := sqrt (1 - v "alpha")).
      assert (0 < root) by (apply sqrt_lt_R0; lra).
      replace (1 - v "alpha") with (root * root) by (apply sqrt_sqrt; lra). split; compare.
    Qed.
  End Theorem_20.
End Rates.

Section Runs.
  Variables (v : spec_point) (E : Space) (g : objective E) (K k : nat) (s : nat -> state E).
  Notation sigma := (v "sigma").
  Notation error := (v "error").
  Hypotheses
    (weight_k : v "total_weight" = total (s k))
    (gap_k : v "gap" = gap g (y_of (s k)))
    (distance_k : v "x_distance" = norm (x_of (s k) -v optimum g))
    (steps_k : v "step_sum" = sum k (fun i => total (s (S i)) / size (s (S i)) * length_at s i ^ 2))
    (distances_k : v "distance_sum" = sum k (fun i => increment_at s i * norm (x_of (s (S i)) -v optimum g)))
    (squares_k : v "square_sum" = sum k (fun i => increment_at s i ^ 2)).

  Lemma remark_13_tie A :
    v "weight" = increment (v "last_step_size") A -> total (s k) = A + v "weight" ->
    conclusion Remark_13 (v "last_step_size", A) <-> weight_identity.claim_1 v.
  Proof. tie. Qed.

  Lemma theorem_14_tie :
    norm (optimum g) = potential_inequality.input_optimum v ->
    conclusion Theorem_14 (E, g, sigma, error, K, s, k) <-> potential_inequality.claim_1 v.
  Proof. tie. Qed.

  (** The experiment's input [drift] is delta A_K. *)
  Notation lemma_15 n := (part n (conclusion Lemma_15 (E, g, sigma, error, K, s, k, v "R", v "c", v "eps"))) (only parsing).
  Lemma lemma_15_tie :
    (part 1 (consequent (lemma_15 1)) <-> error_tolerance.claim_1 v) /\
    (antecedent (part 2 (consequent (lemma_15 1))) <-> v "c" <= error_tolerance_potential.most_c v) /\
    (consequent (part 2 (consequent (lemma_15 1))) <-> error_tolerance_potential.claim_1 v) /\
    (antecedent (lemma_15 1) <-> error <= error_tolerance.input_drift v / total (s K)).
  Proof. tie. Qed.
  Lemma lemma_15_distance :
    v "share" = error_tolerance_distance.most_share v -> v "farthest_x" = v "x_distance" ->
    (antecedent (lemma_15 2) <-> error <= error_tolerance_distance.input_drift v / total (s K)) /\
    (part 1 (consequent (lemma_15 2)) <-> error_tolerance_distance.claim_1 v).
  Proof. tie. Qed.

  Lemma lemma_17_tie theta :
    v "share" = diameter_bound.most_share v ->
    v "y_distance" = norm ((1 - theta) *v x_of (s k) +v theta *v y_of (s k) -v optimum g) ->
    (premise 5 Lemma_17 (E, g, sigma, error, K, s, k, v "R", theta) <->
     error <= diameter_bound.input_drift v / total (s K)) /\
    (conclusion Lemma_17 (E, g, sigma, error, K, s, k, v "R", theta) <-> diameter_bound.claim_1 v).
  Proof. tie. Qed.

  Section Lemma_18.
    Import weight_growth_repaired.
    Variable J : nat.
    Notation lemma_18 n :=
      (part n (conclusion Lemma_18 (E, g, weight_at v, v "alpha", error, K, s, k, v "R", J))) (only parsing).
    Lemma lemma_18_tie :
      0 < v "R" -> 0 < INR k / INR J -> v "steps" = INR k -> v "J" = INR J -> v "ceiling" = total (s K) ->
      (premise 5 Lemma_18 (E, g, weight_at v, v "alpha", error, K, s, k, v "R", J) <-> error <= input_delta v) /\
      (antecedent (consequent (lemma_18 1)) <-> given_1 v) /\
      (consequent (consequent (lemma_18 1)) <-> claim_1 v) /\
      (lemma_18 2 <-> weight_growth_start.claim_2 v).
    Proof.
      write_out. rewrite mult_INR, <- (Rpower_pow J 4), (power_of_positive 4) by lra. tie.
    Qed.
  End Lemma_18.
End Runs.

Section Steps.
  Variables (v : spec_point) (E : Space) (g : objective E) (x y : E).
  Hypothesis its_length : v "length" = norm (y -v x).

  Section Lemma_16.
    Import Specs.step_condition.
    Notation lambda := (v "zeta" / v "weight").
    Lemma lemma_16_tie w :
      0 < v "weight" -> w (norm (y -v x)) = v "weight" -> v "step_residual" = norm (lambda *v grad g y +v (y -v x)) ->
      (premise 4 Lemma_16 (E, g, w, v "alpha", let_delta v, v "sigma", lambda, x, y) <->
       least_zeta v <= v "zeta" <= most_zeta v) /\
      (conclusion Lemma_16 (E, g, w, v "alpha", let_delta v, v "sigma", lambda, x, y) <-> claim_1 v).
    Proof. tie. Qed.
  End Lemma_16.

  Section Lemma_21.
    Import taylor_step_oracle.
    (** The spec has L = surplus L_p, and writes p! out for p up to 3. *)
    Lemma lemma_21_tie D (p : nat) :
      let w s := input_coefficient v * s ^ (p - 1) in
      0 < v "Lp" -> v "p" = INR p -> INR (fact p) = let_factorial v ->
      v "weight" = w (norm (y -v x)) -> v "residual" = norm (grad g y +v w (norm (y -v x)) *v (y -v x)) ->
      conclusion Lemma_21 (E, value g, grad g, D, p, v "Lp", v "surplus" * v "Lp", x, y) <-> claim_1 v.
    Proof.
      intros w; subst w; cbv beta. write_out. unfold residual.
      replace (v "Lp" + v "surplus" * v "Lp") with (v "Lp" * (1 + v "surplus")) by ring. compare.
    Qed.
  End Lemma_21.

  Lemma lemma_22_tie :
    v "residual" = norm (residual (grad g) (fun _ => v "kappa") x y) ->
    conclusion Lemma_22 (E, value g, grad g, v "L", v "kappa", v "rho", x, y) <-> proximal_point_oracle_repaired.claim_1 v.
  Proof. tie. Qed.
End Steps.
