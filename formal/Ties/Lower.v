(** The lower bound against specs/lower. *)
From Shieldwall Require Import Ties.Compare Statements.LowerBound.
From Shieldwall.Specs Require wall_value_at_optimum wall_value_exact wall_ignores_hidden_vectors b_wins_repaired
  resampling_consistent query_gap_repaired lower_bound_repaired lower_bound_sign_law lower_bound_main_text_repaired.

#[local] Hint Unfold log2 exponent constant cone_threshold inner_radius level_step few_rounds gap_bound admissible : spec.

Section Ties.
  Variables (v : spec_point) (E : Space) (d N Q t : nat) (b : nat -> E) (G : nat -> nat -> E) (x : E).
  Variables (A : algorithm E) (oracle : (nat -> E) -> E -> R * E).
  Hypotheses (dimension : v "d" = INR d) (rounds : v "N" = INR N) (width : v "Q" = INR Q).
  Notation delta := (v "delta").
  Notation rho := (v "rho").

  Section Lemma_2.
    Import wall_value_at_optimum.
    Lemma lemma_2_tie :
      v "kappa" = let_kappa v -> v "wall" = wall (let_kappa v) delta N b (reference_point N b) ->
      (premise 6 Lemma_2 (E, let_kappa v, delta, N, b) <-> delta / log2 (1 / delta) = argument_delta v) /\
      (conclusion Lemma_2 (E, let_kappa v, delta, N, b) <-> claim_1 v /\ wall_value_exact.claim_1 v).
    Proof. tie. Qed.
  End Lemma_2.

  Section Lemma_3.
    Import wall_ignores_hidden_vectors.
    Notation kappa := (v "kappa").
    Lemma lemma_3_tie :
      v "wall" = wall kappa delta N b x -> is_lub (formula_values kappa delta b t x) (v "formula") ->
      most_lean v = kappa /\ (part 1 (conclusion Lemma_3 (E, kappa, delta, N, t, b, x)) <-> claim_1 v).
    Proof.
      intros <- formula. split; [reflexivity|]. unfold claim_1.
      split; [intros H; exact (is_lub_u _ _ _ H formula) | now intros ->].
    Qed.
  End Lemma_3.

  Section Lemma_10.
    Import b_wins_repaired.
    Lemma lemma_10_tie :
      (premise 3 Lemma_10 (E, d, N, Q, rho, b, A, oracle) <-> least_d v <= v "d") /\
      (conclusion Lemma_10 (E, d, N, Q, rho, b, A, oracle) <->
       chance (resampling_game d N b) (b_wins (let_kappa v) N A oracle) >= 1 - fails_at_most v).
    Proof. tie. Qed.
  End Lemma_10.

  Section Lemma_11.
    Import resampling_consistent.
    Lemma lemma_11_hypothesis :
      premise 4 Lemma_11 (E, let_kappa v, delta, N, t, G, A, oracle, x) <->
      oracle_of (let_kappa v) delta (let_gamma v) N oracle.
    Proof. tie. Qed.
    Lemma lemma_11_tie :
      v "value_drift" = fst (oracle (G (S t)) x) - fst (oracle (G N) x) ->
      v "gradient_drift" = norm (snd (oracle (G (S t)) x) -v snd (oracle (G N) x)) ->
      conclusion Lemma_11 (E, let_kappa v, delta, N, t, G, A, oracle, x) <-> claim_1 v /\ claim_2 v.
    Proof.
      write_out. split.
      - intros ->. rewrite vsub_self, norm_zero. lra.
      - intros [values vectors]. apply injective_projections; [lra | now apply vsub_eq, norm_eq_zero].
    Qed.
  End Lemma_11.

  Section Lemma_12.
    Import query_gap_repaired.
    Notation f := (shielded (let_kappa v) delta (let_gamma v) N (G N)).
    Lemma lemma_12_tie :
      v "min_gap" = f x - f (reference_point N (G N)) ->
      (premise 1 Lemma_12 (E, let_kappa v, delta, N, t, G, A, oracle, x) <-> least_N v <= v "N") /\
      (premise 3 Lemma_12 (E, let_kappa v, delta, N, t, G, A, oracle, x) <-> assume_1 v) /\
      (part 2 (premise 4 Lemma_12 (E, let_kappa v, delta, N, t, G, A, oracle, x)) <->
       delta / log2 (1 / delta) = argument_delta v) /\
      (part 2 (conclusion Lemma_12 (E, let_kappa v, delta, N, t, G, A, oracle, x)) <-> claim_1 v).
    Proof. tie. Qed.
  End Lemma_12.

  Section Theorem_1.
    Import lower_bound_repaired.
    Variables (coins : Randomness) (As : seed coins -> algorithm E).
    Notation defeated u s := (indicator (defeats (let_kappa v) delta (let_gamma v) N oracle (As s) u)).
    Notation f := (shielded (let_kappa v) delta (let_gamma v) N b).

    Lemma theorem_1_hypotheses :
      (part 2 (premise 2 Theorem_1 (E, d, N, Q, rho, delta, b, oracle, coins, As)) <-> least_N v <= v "N") /\
      (part 5 (premise 2 Theorem_1 (E, d, N, Q, rho, delta, b, oracle, coins, As)) <-> assume_1 v) /\
      (part 2 (premise 3 Theorem_1 (E, d, N, Q, rho, delta, b, oracle, coins, As)) <->
       delta / log2 (1 / delta) = argument_delta v).
    Proof. tie. Qed.
    Lemma theorem_1_event :
      v "min_gap" = f x - f (reference_point N b) ->
      applied (part 3 (defeats (let_kappa v) delta (let_gamma v) N oracle A b)) (t, x) <-> claim_1 v.
    Proof. tie. Qed.
    Lemma theorem_1_chance :
      conclusion Theorem_1 (E, d, N, Q, rho, delta, b, oracle, coins, As) <->
      mean (sign_law d N b) (fun u => expect coins (fun s => defeated u s)) >= 1 - fails_at_most v /\
      exists u, frame N u /\ expect coins (fun s => defeated u s) >= 1 - fails_at_most v.
    Proof. tie. Qed.

    (** The spec that draws from the sign law says the same. *)
    Lemma theorem_1_sign_law :
      lower_bound_sign_law.let_gamma v = let_gamma v /\ lower_bound_sign_law.argument_delta v = argument_delta v /\
      lower_bound_sign_law.fails_at_most v = fails_at_most v /\
      (lower_bound_sign_law.assume_1 v <-> assume_1 v) /\ (lower_bound_sign_law.claim_1 v <-> claim_1 v).
    Proof. tie. Qed.
  End Theorem_1.

  Section Main_text.
    Import lower_bound_main_text_repaired.
    Lemma theorem_1_main_text_tie :
      (part 5 (premise 2 Theorem_1_main_text (E, d, N, Q, rho, delta, b, oracle, A)) <-> assume_1 v) /\
      (part 2 (premise 3 Theorem_1_main_text (E, d, N, Q, rho, delta, b, oracle, A)) <->
       delta / log2 (1 / delta) = argument_delta v) /\
      (v "min_gap" >= gap_bound (INR N) <-> claim_1 v) /\
      (conclusion Theorem_1_main_text (E, d, N, Q, rho, delta, b, oracle, A) <->
       chance (sign_law d N b) (defeats (let_kappa v) delta (let_gamma v) N oracle A) >= 1 - fails_at_most v).
    Proof. tie. Qed.
  End Main_text.
End Ties.
