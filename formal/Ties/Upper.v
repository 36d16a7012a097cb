(** The upper bound against specs/sampling. Those specs take L = 1, since every bound scales with it. *)
From Shieldwall Require Import Ties.Compare Statements.Sampling Statements.UpperBound.
From Shieldwall.Specs Require smoothing_is_convex_repaired uniform_approximation uniform_approximation_sample_size
  one_sample_statistics proximal_descent_is_accurate proximal_descent_from_samples proved_depth_and_work.

#[local] Hint Unfold field_error eta_for samples_for descent_steps log_factor depth_bound work_bound : spec.

(** The least chance that a statement promises, and its event at the samples zs. *)
Notation least_chance P := ltac:(lazymatch constr:(P) with ?least <= _ => exact least end) (only parsing).
Notation event P zs :=
  ltac:(lazymatch constr:(P) with _ <= chance _ ?holds => let Q := eval cbv beta in (holds zs) in exact Q end)
  (only parsing).

Lemma per_length a b length : 0 < length -> a * length <= b * length <-> a <= b.
Proof. split; nra. Qed.

Section Ties.
  Variables (v : spec_point) (d N : nat) (G : Gaussian d) (f : Euclidean d -> R) (df : Euclidean d -> Euclidean d).
  Variables (c x y y' : Euclidean d) (zs : list (Euclidean d)).
  Hypothesis dimension : v "d" = INR d.
  Notation r := (v "r").
  Notation eta := (v "eta").
  Notation dg := (smoothed_gradient r df).

  Section Lemma_8.
    Import smoothing_is_convex_repaired.
    Notation bound n := (part n (applied (part 2 (conclusion Lemma_8 (d, G, f, df, let_L v, r))) (x, y))) (only parsing).
    Lemma lemma_8_tie :
      v "slope" = norm (dg y) -> v "excess" = smoothed r f y - f y ->
      0 < norm (x -v y) -> norm (dg x -v dg y) = v "greatest_curvature" * norm (x -v y) ->
      (bound 2 <-> claim_2 v) /\ (bound 4 <-> claim_3 v) /\ (bound 5 <-> claim_4 v).
    Proof. write_out. rewrite per_length by assumption. tie. Qed.
  End Lemma_8.

  Section Lemma_9.
    Import uniform_approximation.
    Lemma lemma_9_tie :
      v "N" = INR N -> v "worst_error" = norm (sampled_field r eta c df zs y -v dg y) ->
      least_chance (conclusion Lemma_9 (d, G, df, 1, r, eta, v "delta", N, c)) = 1 - fails_at_most v /\
      (applied (event (conclusion Lemma_9 (d, G, df, 1, r, eta, v "delta", N, c)) zs) y <-> claim_1 v).
    Proof. tie. Qed.
    Lemma lemma_9_eta : eta_for (v "eps") = uniform_approximation_sample_size.let_eta v.
    Proof. tie. Qed.
  End Lemma_9.

  Section Lemma_23.
    Import one_sample_statistics.
    Notation l x y := (sample_weight r eta c x y *v df x).
    Notation bound n := (part n (conclusion Lemma_23 (d, G, df, 1, r, eta, c, y, y'))) (only parsing).
    Lemma lemma_23_tie :
      v "share" = most_share v ->
      v "bias" = norm (vmean (fun z => l (c +v r *v z) y) -v dg y) -> v "length" = norm (l x y) ->
      0 < norm (y -v y') -> norm (l x y -v l x y') = v "jacobian" * norm (y -v y') ->
      (premise 6 Lemma_23 (d, G, df, 1, r, eta, c, y, y') <-> norm (y -v c) <= input_step v * r) /\
      (bound 1 <-> claim_1 v) /\ (applied (bound 2) x <-> claim_2 v /\ claim_3 v).
    Proof. write_out. rewrite per_length by assumption. tie. Qed.
  End Lemma_23.

  Section Theorem_24.
    Import proximal_descent_is_accurate.
    Variable n : nat.
    Notation p := (v "p").
    Notation eps := (v "eps").
    Notation output := (descent 1 r p eps c (sampled_field r (eta_for (eps / 6)) c df zs) n).
    Notation promise k :=
      (part k (witnessed (event (conclusion Theorem_24 (d, G, f, df, 1, r, p, eps, v "delta", N, c)) zs) n)) (only parsing).
    Lemma theorem_24_tie :
      v "steps" = INR n -> v "residual" = norm (penalised 1 r p eps c dg output) ->
      0 < inner_radius r eps -> norm (output -v c) = v "farthest" * inner_radius r eps ->
      (part 2 (premise 5 Theorem_24 (d, G, f, df, 1, r, p, eps, v "delta", N, c)) <-> eps <= most_eps v) /\
      (promise 4 <-> claim_1 v) /\ (promise 1 <-> claim_2 v) /\ (promise 3 <-> claim_3 v).
    Proof.
      intros ? ? positive ->. rewrite <- (Rmult_1_l (inner_radius r eps)) at 2. rewrite per_length by exact positive. tie.
    Qed.
    Lemma theorem_24_chance :
      least_chance (conclusion Theorem_24 (d, G, f, df, 1, r, p, eps, proximal_descent_from_samples.let_delta v, N, c))
      = 1 - proximal_descent_from_samples.fails_at_most v.
    Proof. tie. Qed.
  End Theorem_24.

  Section Theorem_4.
    Import proved_depth_and_work.
    (** The spec counts with Theorem 24's number of samples, rounded up. *)
    Lemma theorem_4_samples :
      premise 7 Theorem_24 (d, G, f, df, 1, r, v "p", let_fine v, v "nu" / (2 * let_rounds v), N, c)
      <-> let_samples v - 1 <= INR N.
    Proof. unfold let_samples. generalize (let_fine v) (let_rounds v). tie. Qed.
    Lemma theorem_4_tie L radius eps m :
      0 < INR d -> 0 < v "ratio" -> Rmax 1 (L * radius / eps) = v "ratio" ->
      part 1 (witnessed (conclusion Theorem_4 (d, G, L, radius, eps, v "nu")) m) <->
      costs_at_most m (let_depth_bound v) (let_work_bound v).
    Proof. tie. Qed.
  End Theorem_4.
End Ties.
