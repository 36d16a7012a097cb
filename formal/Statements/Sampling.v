(** Smoothing and sampling: Lemmas 8, 9 and 23, Theorem 24, and Algorithms 1 and 2.
    Every statement that mentions [Gaussian] is CONDITIONAL on its four facts. *)
From Shieldwall Require Export Statements.Gaussian.

(** s^p, which is 0 at s = 0. *)
Definition power (s p : R) : R := if Rle_dec s 0 then 0 else Rpower s p.

(** Lemma 8. The smoothing g of a convex L-Lipschitz f is convex, L-Lipschitz, within sqrt d L r of
    f, and has a gradient that is L/r-Lipschitz.

    Difference: f is convex, which the paper leaves unsaid, and need not be
    differentiable: [df] picks any subgradient. The bound on the Hessian is stated as a Lipschitz
    bound on the gradient. (A subgradient that is continuous is the gradient.) *)
Definition Lemma_8 : Prop :=
  forall d (G : Gaussian d) (f : Euclidean d -> R) df L r,
    1 <= INR d -> 0 < L -> 0 < r ->
    (forall x, subgradient f x (df x)) ->
    (forall x y, Rabs (f x - f y) <= L * norm (x -v y)) ->
    let g := smoothed r f in
    let dg := smoothed_gradient r df in
    convex g /\
    forall x y,
      subgradient g y (dg y) /\
      norm (dg y) <= L /\
      Rabs (g x - g y) <= L * norm (x -v y) /\
      Rabs (g y - f y) <= sqrt (INR d) * L * r /\
      norm (dg x -v dg y) <= L / r * norm (x -v y).

Section Algorithm_1.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variables (r eta : R) (c : E).

  (** The paper's chi: 1 up to |t| = r^2/2, 0 from |t| = r^2 on, and linear between. *)
  Definition cutoff (t : R) : R := Rmax 0 (Rmin 1 (2 - 2 * Rabs t / r ^ 2)).

  (** The weight at y of a sample x drawn around c. The first factor is the ratio of densities. *)
  Definition sample_weight (x y : E) : R :=
    exp ((norm (c -v x) ^ 2 - norm (y -v x) ^ 2) / (2 * r ^ 2))
    * cutoff (dot (x -v c) (y -v c))
    * indicator (norm (x -v c) <= (sqrt (INR d) + 1 / eta) * r).

  (** The field v, from a list of samples, each with the gradient of f there. *)
  Definition field_from (samples : list (E * E)) (y : E) : E :=
    / INR (length samples)
    *v fold_right (fun s total => sample_weight (fst s) y *v snd s +v total) vzero samples.

  (** The same, when the samples are c + r z for the standard Gaussian vectors z of [zs]. *)
  Definition sampled_field (df : E -> E) (zs : list E) : E -> E :=
    field_from (map (fun z => (c +v r *v z, df (c +v r *v z))) zs).
End Algorithm_1.

Definition field_error (d N eta delta : R) : R :=
  5 * exp (- 1 / (2 * eta ^ 2)) + 8 / sqrt N * sqrt (d / eta ^ 2 * ln (9 * d) + ln (1 / delta)).

(** Lemma 9. With probability 1 - delta, the field of N samples is within L [field_error] of the
    gradient of g on the whole ball of radius eta r / 4.

    Difference: the field takes values in R^d. Of f only the bound L on its gradient
    is used, so [df] is any field of that length. *)
Definition Lemma_9 : Prop :=
  forall d (G : Gaussian d) df L r eta delta N (c : Euclidean d),
    1 <= INR d -> 0 < L -> 0 < r -> 0 < eta < 1 -> 0 < delta < 1 / 2 -> 1 <= INR N ->
    (forall x, norm (df x) <= L) ->
    1 - delta <= chance N (fun zs =>
      forall y, norm (y -v c) <= eta / 4 * r ->
        norm (sampled_field r eta c df zs y -v smoothed_gradient r df y)
        <= L * field_error (INR d) (INR N) eta delta).

Definition eta_for (eps : R) : R := 1 / (2 * sqrt (ln (10 / eps))).
Definition samples_for (d eps delta : R) : R :=
  320 * (d * ln (9 * d) * ln (10 / eps) + ln (1 / delta)) / eps ^ 2.

(** Lemma 9, second part. With that eta and that many samples, the error is at most L eps.

    Difference: N is explicit. The paper's log d and log (1/eps), which vanish at
    d = 1 and eps = 1, are read as ln (9 d) and ln (10 / eps). And eps = 0 is left out. *)
Definition Lemma_9_sample_size : Prop :=
  forall d (G : Gaussian d) df L r eps delta N (c : Euclidean d),
    1 <= INR d -> 0 < L -> 0 < r -> 0 < eps <= 1 -> 0 < delta < 1 / 2 ->
    samples_for (INR d) eps delta <= INR N ->
    (forall x, norm (df x) <= L) ->
    1 - delta <= chance N (fun zs =>
      forall y, norm (y -v c) <= r / (8 * sqrt (ln (10 / eps))) ->
        norm (sampled_field r (eta_for eps) c df zs y -v smoothed_gradient r df y) <= L * eps).

(** Lemma 23. On the ball of radius eta r / 4, the field of one sample is nearly unbiased, is at
    most 3 L long, and is Lipschitz.

    Difference: the bound on the Jacobian is stated as a Lipschitz bound, since the
    cutoff has kinks. [df] is any field of length at most L. *)
Definition Lemma_23 : Prop :=
  forall d (G : Gaussian d) df L r eta (c y y' : Euclidean d),
    1 <= INR d -> 0 < L -> 0 < r -> 0 < eta < 1 ->
    (forall x, norm (df x) <= L) ->
    norm (y -v c) <= eta / 4 * r -> norm (y' -v c) <= eta / 4 * r ->
    let l x y := sample_weight r eta c x y *v df x in
    norm (vmean (fun z => l (c +v r *v z) y) -v smoothed_gradient r df y)
      <= 2 * L * exp (- 1 / (2 * eta ^ 2)) /\
    forall x,
      norm (l x y) <= 3 * L /\
      norm (l x y -v l x y') <= 20 * L * sqrt (INR d) / (r * eta) * norm (y -v y').

Definition inner_radius (r eps : R) : R := r / (8 * sqrt (ln (60 / eps))).
(** The paper's omega, for the inner radius [inner]. *)
Definition penalty_weight (L inner p s : R) : R := 4 * L * power s p / power inner (p + 1).
Definition descent_steps (d p eps : R) : R := 1440 * p * sqrt d / eps ^ 2.

Section Algorithm_2.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variables (L r p eps : R) (c : E).

  (** v(y) + omega(|y - c|) (y - c). *)
  Definition penalised (v : E -> E) (y : E) : E :=
    v y +v penalty_weight L (inner_radius r eps) p (norm (y -v c)) *v (y -v c).

  (** The point after n passes of the loop. It stays put once the test for returning is met. *)
  Fixpoint descent (v : E -> E) (n : nat) : E :=
    match n with
    | O => c
    | S k =>
        let y := descent v k in
        if Rle_dec (norm (penalised v y)) (L * (5 * eps / 6)) then y
        else y -v inner_radius r eps / (48 * p * sqrt (INR d) * L) *v penalised v y
    end.

  (** On the field v, Algorithm 2 returns within [descent_steps], inside the inner radius, and at a
      point whose residual for the true gradient [dg] is at most L eps. *)
  Definition descent_succeeds (v dg : E -> E) : Prop :=
    exists n, let y := descent v n in
      INR n <= descent_steps (INR d) p eps /\
      norm (penalised v y) <= L * (5 * eps / 6) /\
      norm (y -v c) <= inner_radius r eps /\
      norm (penalised dg y) <= L * eps.
End Algorithm_2.

(** Theorem 24. With probability 1 - delta, Algorithm 2 succeeds on Algorithm 1's field.

    Difference: f is convex, and the numbers of steps and of samples are explicit.
    The paper gives no range for eps; Lemma 9 is used at eps / 6, so eps is at most 6. *)
Definition Theorem_24 : Prop :=
  forall d (G : Gaussian d) (f : Euclidean d -> R) df L r p eps delta N c,
    1 <= INR d -> 0 < L -> 0 < r -> 1 <= p -> 0 < eps <= 6 -> 0 < delta < 1 / 2 ->
    samples_for (INR d) (eps / 6) delta <= INR N ->
    (forall x, subgradient f x (df x)) ->
    (forall x y, Rabs (f x - f y) <= L * norm (x -v y)) ->
    1 - delta <= chance N (fun zs =>
      descent_succeeds L r p eps c (sampled_field r (eta_for (eps / 6)) c df zs) (smoothed_gradient r df)).

(** Theorem 24, the part that needs no fact about the Gaussian. Algorithm 2 succeeds on any field
    within L eps / 6 of the gradient of any g that has the properties of Lemma 8.

    Difference: the accuracy of the field is a hypothesis, and nothing is random. *)
Definition Theorem_24_given_a_field : Prop :=
  forall d (g : Euclidean d -> R) dg v L r p eps c,
    1 <= INR d -> 0 < L -> 0 < r -> 1 <= p -> 0 < eps <= 6 ->
    (forall y, subgradient g y (dg y)) -> (forall y, norm (dg y) <= L) ->
    (forall x y, norm (dg x -v dg y) <= L / r * norm (x -v y)) ->
    (forall y, norm (y -v c) <= inner_radius r eps -> norm (v y -v dg y) <= L * (eps / 6)) ->
    descent_succeeds L r p eps c v dg.
