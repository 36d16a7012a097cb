(** Appendix A: Lemmas 10 to 12, and Theorem 1. Rounds count from 0, like the vectors. *)
From Coq Require Export List.
From Shieldwall Require Export Statements.Wall Statements.SignLaw.

(** The appendix's C and kappa, for at most Q queries a round and a chance rho of failure. *)
Definition constant (d Q rho : R) : R := 12 + 4 * ln (Q / rho) / ln d.
Definition cone_threshold (d Q rho : R) : R := sqrt (constant d Q rho * ln d / d).
(** delta is the radius that Lemma 2 asks for. *)
Definition inner_radius (N kappa delta : R) : Prop :=
  0 < delta < 1 /\ delta / log2 (1 / delta) = 4 * kappa * sqrt N + 1 / sqrt N.
Definition level_step (kappa delta : R) : R := 2 * delta * kappa.
Definition few_rounds (N kappa : R) : Prop := ln N * N * kappa <= 1 / 4.
Definition gap_bound (N : R) : R := 1 / (4 * sqrt N).

Section Game.
  Context {E : Space}.

  (** A deterministic algorithm is any map from the answers of the past rounds to the next queries.
      The paper keeps queries in the unit ball; here they may lie anywhere. *)
  Definition algorithm : Type := list (list (R * E)) -> list E.
  Definition parallel (Q : nat) (A : algorithm) : Prop := forall past, (length (A past) <= Q)%nat.
  (** The answers before round t, when [reply s] answers round s, and the queries of round t. *)
  Fixpoint transcript (A : algorithm) (reply : nat -> E -> R * E) (t : nat) : list (list (R * E)) :=
    match t with
    | O => nil
    | S s => transcript A reply s ++ map (reply s) (A (transcript A reply s)) :: nil
    end.
  Definition queries (A : algorithm) (reply : nat -> E -> R * E) (t : nat) : list E :=
    A (transcript A reply t).

  (** The game of Appendix A. [G (S t)] is the frame that answers round t. Player B draws it by keeping
      the first t vectors of [G t], and drawing the others afresh. *)
  Definition resample (d N t : nat) (G : nat -> nat -> E) : law (nat -> nat -> E) :=
    bind (redraw d N t (G t)) (fun v => sure (fun s => if Nat.leb s t then G s else v)).
  Definition resampling_game (d N : nat) (b : nat -> E) : law (nat -> nat -> E) :=
    steps (resample d N) 0 N (fun _ => b).
  (** All that Lemmas 11 and 12 need to know of B's draws. *)
  Definition keeps_revealed (N : nat) (G : nat -> nat -> E) : Prop :=
    (forall s, frame N (G s)) /\ forall t s i, (i < t <= s)%nat -> (s <= N)%nat -> G s i = G t i.
  (** No query of round t leans on a vector that is drawn in round t or later. *)
  Definition b_wins (kappa : R) (N : nat) (A : algorithm) (oracle : (nat -> E) -> E -> R * E)
                    (G : nat -> nat -> E) : Prop :=
    forall t x, (t < N)%nat -> In x (queries A (fun s => oracle (G (S s))) t) ->
    forall s j, (t <= s <= j)%nat -> (j < N)%nat ->
      Rabs (dot (G (S s) j) x) <= kappa * norm (across t (G t) x).

  (** [oracle v] answers for the shielded function of the frame v. *)
  Definition oracle_of (kappa delta gamma : R) (N : nat) (oracle : (nat -> E) -> E -> R * E) : Prop :=
    forall v x, frame N v -> answers kappa delta gamma N v x (oracle v x).
  (** In N rounds against the fixed function of v, every query stays 1 / (4 sqrt N) above the value at
      x*. That point lies in the unit ball, so the gap to the minimum on the ball is no smaller. *)
  Definition defeats (kappa delta gamma : R) (N : nat) (oracle : (nat -> E) -> E -> R * E)
                     (A : algorithm) (v : nat -> E) : Prop :=
    let f := shielded kappa delta gamma N v in
    frame N v /\ norm (reference_point N v) = 1 /\
    forall t x, (t < N)%nat -> In x (queries A (fun _ => oracle v) t) ->
      f x - f (reference_point N v) >= gap_bound (INR N).
End Game.
Arguments algorithm : clear implicits.

(** Not in the paper. Every play of the resampling game meets that hypothesis of Lemmas 11 and 12. *)
Definition Game_keeps_revealed : Prop :=
  forall (E : Space) (d N : nat) (b : nat -> E),
    orthonormal d b -> (1 <= N)%nat -> (2 * N <= d)%nat -> always (resampling_game d N b) (keeps_revealed N).

(** Lemma 10. Player B wins the resampling game with probability 1 - rho, whatever the answers are.

    Difference: B draws from the sign law, not the paper's uniform law. The win is printed with <, which
    fails for any query in the span of the known vectors; here it has <=. *)
Definition Lemma_10 : Prop :=
  forall (E : Space) (d N Q : nat) (rho : R) (b : nat -> E) (A : algorithm E) oracle,
    orthonormal d b -> (1 <= N)%nat -> INR N <= INR d / 2 -> (1 <= Q)%nat -> 0 < rho < 1 -> parallel Q A ->
    chance (resampling_game d N b) (b_wins (cone_threshold (INR d) (INR Q) rho) N A oracle) >= 1 - rho.

(** Lemma 11. If B wins, the final function gives every query the value and the vector that it got in
    its own round. This holds for any frames that B may draw, under either law.

    Difference: the win has <= for <. The function has kinks, where the printed gradient does not exist;
    [answers] says which subgradient is given there. *)
Definition Lemma_11 : Prop :=
  forall (E : Space) (kappa delta : R) (N t : nat) G (A : algorithm E) oracle (x : E),
    0 < kappa -> 0 < delta < 1 -> keeps_revealed N G -> oracle_of kappa delta (level_step kappa delta) N oracle ->
    b_wins kappa N A oracle G -> (t < N)%nat -> In x (queries A (fun s => oracle (G (S s))) t) ->
    oracle (G (S t)) x = oracle (G N) x.

(** Lemma 11, for one query. Two frames that agree up to place t, such as that of round t and the final one, give the
    same value and the same vector at a query that leans on neither from place t on.

    Difference: it does not mention the game. *)
Definition Lemma_11_one_query : Prop :=
  forall (E : Space) (kappa delta : R) (N t : nat) (v v' : nat -> E) (x : E) (answer : R * E),
    0 < kappa -> 0 < delta < 1 -> frame N v -> frame N v' -> (t < N)%nat ->
    (forall i, (i <= t)%nat -> v i = v' i) ->
    upright kappa N v t x -> upright kappa N v' t x ->
    let gamma := level_step kappa delta in
    answers kappa delta gamma N v x answer <-> answers kappa delta gamma N v' x answer.

(** Lemma 12. If B wins, the final function is 1 / (4 sqrt N) higher at every query than at x*, which
    lies in the unit ball. This holds for any frames that B may draw, under either law.

    Difference: N >= 2. The printed lemma is false at N = 1. *)
Definition Lemma_12 : Prop :=
  forall (E : Space) (kappa delta : R) (N t : nat) G (A : algorithm E) oracle (x : E),
    (2 <= N)%nat -> 0 < kappa -> few_rounds (INR N) kappa -> inner_radius (INR N) kappa delta ->
    keeps_revealed N G -> b_wins kappa N A oracle G ->
    (t < N)%nat -> In x (queries A (fun s => oracle (G (S s))) t) ->
    let f := shielded kappa delta (level_step kappa delta) N (G N) in
    norm (reference_point N (G N)) = 1 /\ f x - f (reference_point N (G N)) >= gap_bound (INR N).

(** Lemma 12, for one query. A point that leans on no vector from place t on is 1 / (4 sqrt N) above the
    value at x*.

    Difference: N >= 2, and it does not mention the game. *)
Definition Lemma_12_one_query : Prop :=
  forall (E : Space) (kappa delta : R) (N t : nat) (v : nat -> E) (x : E),
    (2 <= N)%nat -> 0 < kappa -> few_rounds (INR N) kappa -> inner_radius (INR N) kappa delta ->
    frame N v -> (t < N)%nat -> upright kappa N v t x ->
    let f := shielded kappa delta (level_step kappa delta) N v in
    f x - f (reference_point N v) >= gap_bound (INR N).

(** The hypotheses of Theorem 1 on the sizes. It is printed without N >= 2, and false at N = 1. *)
Definition admissible (d N Q : nat) (rho kappa : R) : Prop :=
  (2 <= d)%nat /\ (2 <= N)%nat /\ (1 <= Q)%nat /\ 0 < rho < 1 /\ few_rounds (INR N) kappa.

(** Theorem 1, for a deterministic algorithm with Q queries a round. With probability 1 - rho, the
    shielded function keeps all its queries of N rounds 1 / (4 sqrt N) above the minimum.

    Difference: the hidden vectors follow the sign law, not the paper's uniform law. The rest is as for a
    randomised algorithm. *)
Definition Theorem_1_deterministic : Prop :=
  forall (E : Space) (d N Q : nat) (rho delta : R) (b : nat -> E) oracle (A : algorithm E),
    let kappa := cone_threshold (INR d) (INR Q) rho in
    let gamma := level_step kappa delta in
    orthonormal d b -> admissible d N Q rho kappa -> inner_radius (INR N) kappa delta ->
    oracle_of kappa delta gamma N oracle -> parallel Q A ->
    chance (sign_law d N b) (defeats kappa delta gamma N oracle A) >= 1 - rho.

(** Theorem 1. A randomised algorithm is one algorithm [A s] for each seed s, with Q queries a round. The
    shielded function keeps all its queries of N rounds 1 / (4 sqrt N) above the minimum, with probability
    1 - rho over the frame and the seed together. One fixed frame does so too, over the seed alone. The last
    hypothesis says only that the event has a probability.

    Difference: the hidden vectors follow the sign law, not the paper's uniform law: each is a sum with
    random signs over an orthonormal basis of what the earlier ones leave. N >= 2 and d >= 2; the printed
    theorem is false at N = 1. The constants are the appendix's throughout, where the printed theorem mixes
    them with those of Section 2. At a kink the oracle answers as in Lemma 11. *)
Definition Theorem_1 : Prop :=
  forall (E : Space) (d N Q : nat) (rho delta : R) (b : nat -> E) oracle
         (coins : Randomness) (A : seed coins -> algorithm E),
    let kappa := cone_threshold (INR d) (INR Q) rho in
    let gamma := level_step kappa delta in
    let defeated v s := indicator (defeats kappa delta gamma N oracle (A s) v) in
    orthonormal d b -> admissible d N Q rho kappa -> inner_radius (INR N) kappa delta ->
    oracle_of kappa delta gamma N oracle -> (forall s, parallel Q (A s)) ->
    (forall v, frame N v -> integrable coins (defeated v)) ->
    mean (sign_law d N b) (fun v => expect coins (defeated v)) >= 1 - rho /\
    exists v, frame N v /\ expect coins (defeated v) >= 1 - rho.

(** Theorem 1 with the constants of Section 2 throughout, for a deterministic algorithm.

    Difference: the hypothesis has those constants too. The hidden vectors follow the sign law, not the
    paper's uniform law. N >= 2 and d >= 2. *)
Definition Theorem_1_main_text : Prop :=
  forall (E : Space) (d N Q : nat) (rho delta : R) (b : nat -> E) oracle (A : algorithm E),
    let kappa := constant (INR d) (INR Q) rho * sqrt (ln (INR d) / INR d) in
    let gamma := delta * kappa in
    orthonormal d b -> admissible d N Q rho kappa -> inner_radius (INR N) kappa delta ->
    oracle_of kappa delta gamma N oracle -> parallel Q A ->
    chance (sign_law d N b) (defeats kappa delta gamma N oracle A) >= 1 - rho.

(** The rate of Theorem 1. If Q / rho <= d^p, every N
    from 2 to sqrt (d / ((48 + 16 p) ln^3 d)) is admissible. The radius and the oracle then exist, and
    alpha <= 12/5, so that the function is 7-Lipschitz whatever d and N are.

    Difference: the paper has N <~ sqrt (d / log^3 d), with no constant. *)
Definition Theorem_1_rate : Prop :=
  forall (E : Space) (d N Q : nat) (rho p : R),
    let kappa := cone_threshold (INR d) (INR Q) rho in
    (2 <= d)%nat -> (2 <= N)%nat -> (1 <= Q)%nat -> 0 < rho < 1 -> INR Q / rho <= Rpower (INR d) p ->
    INR N <= sqrt (INR d / ((48 + 16 * p) * ln (INR d) ^ 3)) ->
    admissible d N Q rho kappa /\
    exists delta (oracle : (nat -> E) -> E -> R * E),
      inner_radius (INR N) kappa delta /\ exponent delta <= 12 / 5 /\
      oracle_of kappa delta (level_step kappa delta) N oracle.
