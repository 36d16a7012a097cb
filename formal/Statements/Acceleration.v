(** The acceleration framework: Theorem 7 and Appendix B, but for Theorem 19, which stands with the
    line search. The paper's R is written r. Every statement holds in any inner-product space. *)
From Shieldwall Require Export Statements.Algorithms.

(** Theorem 7. Within the printed number of queries, the method reaches the accuracy eps or the
    accelerated rate.

    Difference: the bound on eps has R^2 for the printed R^3, with which the theorem is false. The
    algorithm, which the paper only says exists, is the explicit [accelerate], and is told k. Any
    convex g will do, and omega may be constant. *)
Definition Theorem_7 : Prop :=
  forall E (g : objective E) omega gamma alpha delta r eps (k : nat),
    weight omega gamma -> 0 <= alpha -> 128 * alpha * gamma ^ 2 <= 1 ->
    0 < r -> norm (optimum g) <= r -> 0 < eps -> (1 <= k)%nat ->
    delta <= eps / (10 ^ 20 * gamma ^ 2 * r) ->
    eps <= 10 ^ 20 * gamma ^ 4 * r ^ 2 * omega (80 * r) ->
    let x := norm (optimum g) in
    ensures (allowed g omega alpha delta) (accelerate (standard omega gamma alpha r eps) k)
      (INR k * (6 + log2 (10 ^ 20 * gamma ^ 6 * r ^ 2 * omega (10 ^ 5 * gamma ^ 2 * r) / eps)) ^ 2)
      (fun y => gap g y <= Rmax eps (32 * omega (40 * x / Rpower (INR k) (3 / 2)) * x ^ 2 / INR k ^ 2)).

(** Remark 13. lambda_(k+1) A_(k+1) = a_(k+1)^2.

    Difference: A_(k+1) = A_k + a_(k+1), where the remark's last line has a_k. *)
Definition Remark_13 : Prop :=
  forall lambda A, 0 < lambda -> 0 <= A -> lambda * (A + increment lambda A) = increment lambda A ^ 2.

(** The left side of Theorem 14, and its delta_k. *)
Definition potential {E} (g : objective E) sigma (s : nat -> state E) k : R :=
  total (s k) * gap g (y_of (s k)) + norm (x_of (s k) -v optimum g) ^ 2 / 2
  + (1 - sigma) / 2 * sum k (fun i => total (s (S i)) / size (s (S i)) * length_at s i ^ 2).
Definition drift {E} (g : objective E) sigma delta (s : nat -> state E) k : R :=
  delta * sum k (fun i => increment_at s i * norm (x_of (s (S i)) -v optimum g))
  + delta ^ 2 / (2 * (1 - sigma)) * sum k (fun i => increment_at s i ^ 2).

(** Theorem 14. The potential grows only by the errors. As printed. *)
Definition Theorem_14 : Prop :=
  forall E (g : objective E) sigma delta K s k,
    framework g sigma delta K s -> (k <= K)%nat ->
    potential g sigma s k <= norm (optimum g) ^ 2 / 2 + drift g sigma delta s k.

(** Lemma 15. Small errors cost a constant factor.

    Difference: any r >= |x*| may stand for |x*|. An algorithm knows only such a bound. *)
Definition Lemma_15 : Prop :=
  forall E (g : objective E) sigma delta K s k r c eps,
    framework g sigma delta K s -> (1 <= k <= K)%nat -> norm (optimum g) <= r -> 0 <= c -> 0 < eps ->
    (delta <= c * sqrt (1 - sigma) * r / total (s K) ->
       drift g sigma delta s k <= c * (1 + 3 * c) * r ^ 2 /\
       (c <= 1 / 4 -> potential g sigma s k <= r ^ 2)) /\
    (delta <= r / (4 * sqrt 2 / sqrt (1 - sigma) * total (s K)) ->
       norm (x_of (s k) -v optimum g) <= 2 * r /\
       (gap g (y_of (s k)) <= eps \/ total (s k) <= r ^ 2 / eps)).

(** Lemma 16. A proximal step with a matching lambda meets Algorithm 3's condition. As printed. *)
Definition Lemma_16 : Prop :=
  forall E (g : objective E) omega alpha delta sigma lambda x y,
    0 <= alpha < 1 -> 0 < lambda -> proximal_step (grad g) omega alpha delta x y ->
    (1 - sigma) / (1 - alpha) <= lambda * omega (norm (y -v x)) <= 1 ->
    step_condition g sigma delta lambda x y.

(** Lemma 17. Every point from x_k to y_k is within mu |x*| of x*. At theta = 1 it is y_k.

    Difference: any r >= |x*| may stand for |x*|. *)
Definition Lemma_17 : Prop :=
  forall E (g : objective E) sigma delta K s k r theta,
    let mu := 4 * sqrt 2 / sqrt (1 - sigma) in
    framework g sigma delta K s -> (1 <= k <= K)%nat -> norm (optimum g) <= r -> 0 <= theta <= 1 ->
    delta <= r / (mu * total (s K)) ->
    norm ((1 - theta) *v x_of (s k) +v theta *v y_of (s k) -v optimum g) <= mu * r.

(** Lemma 18. The total weight grows, geometrically or at the accelerated rate. Here rho = 2, which
    is sigma = (1 + alpha) / 2.

    Difference: J is whole, from 1 to k / 2; for a small real J the lemma is false. Nothing is asked
    of lambda_0, which does not exist. Any r >= |x*| may stand for |x*|. If omega is 0 at one of the
    points in a denominator, Coq reads that quotient as 0 and the bound says nothing. *)
Definition Lemma_18 : Prop :=
  forall E (g : objective E) omega alpha delta K s k r (J : nat),
    framework g ((1 + alpha) / 2) delta K s -> nondecreasing omega ->
    (1 <= k <= K)%nat -> norm (optimum g) <= r -> delta <= r / (mu alpha * total (s K)) ->
    (forall i, (i < K)%nat -> 1 / 2 <= size (s (S i)) * omega (length_at s i)) ->
    let m := INR k / INR J in
    ((1 <= J)%nat -> (2 * J <= k)%nat ->
       Rmin (4 ^ J / (2 * omega (mu alpha * r / 4)))
            (m ^ 2 / (32 * omega (4 * mu alpha * r / Rpower m (3 / 2)))) <= total (s k)) /\
    1 / (2 * omega (2 * mu alpha * r)) <= total (s k).

(** Theorem 20. Theorem 7, with the threshold c left free.

    Difference: the bound on eps has (mu R)^2 for the printed (mu R)^3, with which the theorem is
    false. The algorithm is explicit, and unlike the printed proof's it does not use |x*|. It is told
    k. Any convex g will do, and omega may be constant. *)
Definition Theorem_20 : Prop :=
  forall E (g : objective E) omega gamma alpha delta c r eps (k : nat),
    let B := (1 + alpha) * c + 1 in
    weight omega gamma -> 0 <= alpha -> 150 <= c -> 64 * (alpha + 1 / c) * gamma ^ 2 <= 1 ->
    0 < r -> norm (optimum g) <= r -> 0 < eps -> (1 <= k)%nat ->
    delta <= eps / (20 * mu alpha ^ 3 * r * B) ->
    eps <= 72 * c * B * (mu alpha * r) ^ 2 * omega (8 * mu alpha * r) ->
    let x := norm (optimum g) in
    ensures (allowed g omega alpha delta) (accelerate (tunable omega gamma alpha c r eps) k)
      (INR k * (6 + log2 (1500 * mu alpha ^ 2 * r ^ 2 * c ^ 2 * B
                          * omega (8 * c * mu alpha * r) / eps)) ^ 2)
      (fun y => gap g y <=
         Rmax eps (32 * omega (4 * mu alpha * x / Rpower (INR k) (3 / 2)) * x ^ 2 / INR k ^ 2)).
