(** The line search: Theorem 19 and Appendix E. Throughout, x is the centre x~_theta and y is any
    answer that Definition 5 allows there. All but one hold in any inner-product space. *)
From Shieldwall Require Import Base.Euclidean.
From Shieldwall Require Export Statements.Algorithms.

(** The ranges of the parameters. *)
Record valid p : Prop := {
  valid_weight : weight (omega p) (gamma p);
  alpha_range : 0 <= alpha p < 1;
  delta_nonneg : 0 <= delta p;
  threshold_ge_1 : 1 <= threshold p;
  radius_pos : 0 < radius p;
  eps_pos : 0 < eps p
}.

(** alpha + 1/c, and eps'. *)
Definition coarseness p : R := alpha p + 1 / threshold p.
Definition fine_eps p : R := eps p / (9 * threshold p * ((1 + alpha p) * threshold p + 1)).

Definition answers {E} (g : objective E) p := allowed g (omega p) (alpha p) (delta p).
(** y is the exact proximal step y* from x. *)
Definition exact_step {E} (g : objective E) p (x y : E) : Prop := residual (grad g) (omega p) x y = vzero.

(** Both ends are within mu R of the minimiser, and A > 0. *)
Definition near {E} (g : objective E) p (l : segment E) : Prop :=
  norm (first_end l -v optimum g) <= reach p /\ norm (second_end l -v optimum g) <= reach p /\ 0 < mass l.

(** Algorithm 4's two bounds on delta. *)
Definition below_accuracy p : Prop := delta p <= fine_eps p / reach p.
Definition below_pull p : Prop := delta p <= 8 * reach p * omega p (8 * reach p).

(** All that Algorithm 4 assumes. The printed text leaves out 0 < delta, without which tau = 0. *)
Record search_assumptions {E} (g : objective E) p (l : segment E) : Prop := {
  search_valid : valid p;
  search_near : near g p l;
  search_delta : 0 < delta p;
  search_accuracy : below_accuracy p;
  search_pull : below_pull p;
  search_fine : 64 * coarseness p * gamma p ^ 2 <= 1;
  search_mass : 1 / (2 * omega p (2 * reach p)) <= mass l <= radius p ^ 2 / eps p
}.

(** Theorem 19. The search returns a short step that ends at an eps-optimal point, or a step that
    serves Algorithm 3, within the printed number of calls.

    Difference: g is convex, which the printed theorem omits and needs, and delta > 0. The formula
    for x~ in terms of lambda is claimed only for a step that is not short: a short one may be at
    theta = 0, where there is no lambda. *)
Definition Theorem_19 : Prop :=
  forall E (g : objective E) p l,
    search_assumptions g p l ->
    ensures (answers g p) (line_search p l)
      (6 + log2 ((160 * reach p * threshold p / delta p + 9 * radius p ^ 2 / eps p) * far_weight p))
      (fun '(theta, y) =>
         let x := between l theta in
         let lambda := size_at l theta in let A := mass l in let a := increment lambda A in
         (gap g y <= eps p /\ short p x y) \/
         (1 / 2 <= lambda * omega p (norm (y -v x)) <= 1 /\ ~ short p x y /\ answers g p Proximal x y /\
          x = (a / (A + a)) *v first_end l +v (A / (A + a)) *v second_end l)).

(** Lemma 25. zeta(1) = 0, and either zeta(0) is infinite or the first end is eps'-optimal.

    Difference: "zeta(0) is infinite" is written as a limit of lambda_theta omega(s). *)
Definition Lemma_25 : Prop :=
  forall E (g : objective E) p l y y',
    valid p -> near g p l -> below_accuracy p -> answers g p Proximal (first_end l) y ->
    zeta p l 1 y' = 0 /\
    ((forall M, exists t, 0 < t /\ forall theta, 0 < theta < t ->
        M < size_at l theta * omega p (norm (y -v first_end l))) \/
     gap g (first_end l) <= fine_eps p <= eps p).

(** Lemma 26. With W' (s) = omega(s) s, the minimisers of G(y) = g(y) + W(|y - x|) are the exact
    steps, there is at most one, and the gradient of G, which is the residual, is strongly monotone.

    Difference: the bound on the Hessian is written for two points, so that it needs no second
    derivative; it is the limit as y' tends to y. That a minimiser exists is a separate statement, since
    it needs a complete space. *)
Definition Lemma_26 : Prop :=
  forall E (g : objective E) p W x y y',
    valid p -> has_gradient g (grad g) ->
    (forall s, 0 <= s -> derivable_pt_lim W s (omega p s * s)) ->
    let G := fun y => g y + W (norm (y -v x)) in
    let slope := residual (grad g) (omega p) x in
    has_gradient G slope /\
    (minimiser G y <-> exact_step g p x y) /\
    (exact_step g p x y -> exact_step g p x y' -> y = y') /\
    (omega p (norm (y -v x)) + omega p (norm (y' -v x))) / 2 * norm (y -v y') ^ 2
      <= dot (slope y -v slope y') (y -v y').

(** Lemma 26, second part. In R^d the exact step exists, from every centre.

    Difference: the paper takes this for granted. *)
Definition Lemma_26_existence : Prop :=
  forall d (g : objective (Euclidean d)) p W x,
    valid p -> has_gradient g (grad g) ->
    (forall s, 0 <= s -> derivable_pt_lim W s (omega p s * s)) ->
    exists y, exact_step g p x y.

(** Lemma 27. A step that is not short is about as long as the exact one. As printed. *)
Definition Lemma_27 : Prop :=
  forall E (g : objective E) p x y y',
    valid p -> answers g p Proximal x y -> exact_step g p x y' ->
    8 * coarseness p * gamma p <= 1 -> threshold p * delta p <= pull (omega p) x y ->
    Rabs (norm (y' -v x) - norm (y -v x)) <= 8 * coarseness p * gamma p * norm (y -v x).

(** Lemma 28. So zeta is within a constant of the exact step's. As printed. *)
Definition Lemma_28 : Prop :=
  forall E (g : objective E) p l theta y y',
    let x := between l theta in
    valid p -> 0 < mass l -> 0 < theta <= 1 -> answers g p Proximal x y -> exact_step g p x y' ->
    64 * coarseness p * gamma p ^ 2 <= 1 -> threshold p * delta p <= pull (omega p) x y ->
    7 / 8 * zeta p l theta y <= zeta p l theta y' <= 5 / 4 * zeta p l theta y.

(** Lemma 29. No step is longer than 8 c mu R, under Algorithm 4's bound on delta. As printed. *)
Definition Lemma_29 : Prop :=
  forall E (g : objective E) p l theta y,
    let x := between l theta in
    valid p -> near g p l -> 0 <= theta <= 1 -> answers g p Proximal x y ->
    16 * coarseness p * gamma p <= 1 -> below_pull p ->
    norm (y -v x) <= 8 * threshold p * reach p.

(** Lemma 30. A short step ends at an eps-optimal point, under Algorithm 4's bounds on delta.
    As printed. *)
Definition Lemma_30 : Prop :=
  forall E (g : objective E) p l theta y,
    let x := between l theta in
    valid p -> near g p l -> 0 <= theta <= 1 -> answers g p Proximal x y ->
    below_accuracy p -> below_pull p -> short p x y ->
    gap g y <= eps p.

(** Lemma 31. The exact step moves with theta at a speed of at most 12 mu gamma R.

    Difference: a Lipschitz bound stands for the printed derivative, which need not exist. *)
Definition Lemma_31 : Prop :=
  forall E (g : objective E) p l t t' y y',
    let x := between l t in let x' := between l t' in
    valid p -> near g p l -> exact_step g p x y -> exact_step g p x' y' ->
    norm ((y -v x) -v (y' -v x')) <= 12 * gamma p * reach p * Rabs (t - t').

(** Lemma 32. The slope of the logarithm of the exact zeta.

    Difference: it bounds a difference quotient, with each term at its worse end, and neither step
    is 0. The printed derivative need not exist. *)
Definition Lemma_32 : Prop :=
  forall E (g : objective E) p l t t' y y',
    let x := between l t in let x' := between l t' in
    let s := Rmin (norm (y -v x)) (norm (y' -v x')) in
    valid p -> near g p l -> 0 < t -> t < t' -> t' < 1 ->
    exact_step g p x y -> exact_step g p x' y' -> 0 < s ->
    Rabs ((ln (zeta p l t' y') - ln (zeta p l t y)) / (t' - t))
      <= 2 / (1 - t') + 1 / t + 12 * gamma p ^ 2 * reach p / s.

(** Lemma 33. Where zeta >= 1/2, theta is not near 1. As printed. *)
Definition Lemma_33 : Prop :=
  forall E (g : objective E) p l theta y,
    valid p -> near g p l -> 0 <= theta <= 1 -> answers g p Proximal (between l theta) y ->
    16 * coarseness p * gamma p <= 1 -> below_pull p -> 1 / 2 <= zeta p l theta y ->
    theta <= Rmax (1 / 2) (1 - sqrt (1 / (4 * mass l * far_weight p))).

(** Lemma 33, second part. Nor is u near 1 when the loop ends. As printed. *)
Definition Lemma_33_bracket : Prop :=
  forall E (g : objective E) p l,
    search_assumptions g p l ->
    ensures (answers g p) (find_bracket p l) (INR (halvings p (mass l)) + 2) (fun b =>
      upper b <= Rmax (3 / 4) (1 - 1 / 2 * sqrt (1 / (4 * mass l * far_weight p)))).

(** Lemma 34. Where zeta <= 1 and the step is not short, theta is not near 0.

    Difference: theta = 0, where the paper's zeta is infinite and Coq's is 0, is left out. *)
Definition Lemma_34 : Prop :=
  forall E (g : objective E) p l theta y,
    let x := between l theta in
    valid p -> near g p l -> 0 < theta <= 1 -> answers g p Proximal x y ->
    16 * coarseness p * gamma p <= 1 -> below_pull p ->
    zeta p l theta y <= 1 -> threshold p * delta p <= pull (omega p) x y ->
    Rmin (1 / 2) (mass l * delta p / (32 * reach p)) <= theta.

(** Lemma 34, second part. Nor is l near 0 when the loop ends, unless the step at u is short.

    Difference: the printed clause has a free theta, which is read as u. *)
Definition Lemma_34_bracket : Prop :=
  forall E (g : objective E) p l,
    search_assumptions g p l ->
    ensures (answers g p) (find_bracket p l) (INR (halvings p (mass l)) + 2) (fun b =>
      Rmin (1 / 4) (mass l * delta p / (64 * reach p)) <= lower b \/
      short p (between l (upper b)) (at_upper b)).

(** Theorem 35. With its printed tau, Algorithm 4 returns an eps-optimal point, or a step with zeta
    in [1/2, 1].

    Difference: delta > 0, without which tau = 0 and the loop does not end. The bound on the number of
    calls is added. *)
Definition Theorem_35 : Prop :=
  forall E (g : objective E) p l,
    search_assumptions g p l ->
    ensures (answers g p) (line_search p l) (INR (halvings p (mass l)) + 2) (fun '(theta, y) =>
      let x := between l theta in
      gap g y <= eps p \/
      (1 / 2 <= zeta p l theta y <= 1 /\ answers g p Proximal x y /\
       delta p <= pull (omega p) x y / threshold p)).
