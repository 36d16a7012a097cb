(** Section 2: the shielded Nemirovski function, Lemmas 2 and 3, the closed form and the oracle.

    Indices count from 0, so [v i] is the paper's v_(i+1). The cone threshold is a parameter [kappa],
    which covers both of the paper's conventions for it. *)
From Shieldwall Require Export Base.Space Base.Supremum.

Definition log2 (x : R) : R := ln x / ln 2.
(** alpha, for the inner radius delta. *)
Definition exponent (delta : R) : R := 1 / log2 (1 / delta).
(** The largest of f 0, ..., f (n - 1), for n >= 1. *)
Fixpoint highest (n : nat) (f : nat -> R) : R :=
  match n with O => f O | S k => Rmax (highest k f) (f k) end.

(** N orthonormal vectors in a space of more than N dimensions. The paper allows N = d, where Omega
    can be empty. *)
Definition frame {E : Space} (N : nat) (v : nat -> E) : Prop :=
  orthonormal N v /\ exists b : nat -> E, orthonormal (S N) b.
(** The part of x that is orthogonal to the first k vectors. *)
Definition across {E : Space} (k : nat) (v : nat -> E) (x : E) : E :=
  x -v vsum k (fun i => dot (v i) x *v v i).
(** The paper's x*. *)
Definition reference_point {E : Space} (N : nat) (v : nat -> E) : E := (- 1 / sqrt (INR N)) *v vsum N v.

Section Function.
  Context {E : Space} (kappa delta gamma : R) (N : nat) (v : nat -> E).
  Local Notation alpha := (exponent delta).

  Definition level (x : E) (i : nat) : R := dot (v i) x - INR (S i) * gamma.
  Definition nemirovski (x : E) : R := highest N (level x).

  (** h and its gradient, away from 0. *)
  Definition brick (y : E) : R := 2 * Rpower (norm y) (1 + alpha).
  Definition brick_gradient (y : E) : E := (2 * (1 + alpha) / Rpower (norm y) (1 - alpha)) *v y.
  Definition Omega (y : E) : Prop :=
    delta <= norm y <= 1 /\ forall i, (i < N)%nat -> Rabs (dot (v i) y) < kappa * norm y.
  Definition tangent_values (x : E) (r : R) : Prop :=
    exists y, Omega y /\ r = brick y + dot (brick_gradient y) (x -v y).
  (** The paper prints a maximum. Omega is not closed, so it is a supremum. *)
  Definition wall (x : E) : R := supremum (tangent_values x).
  Definition shielded (x : E) : R := Rmax (nemirovski x) (wall x).

  (** What the oracle may answer at x: the value, and a vector chosen as follows. If Nemirovski's
      function is at least the wall, it is the vector of the lowest level that attains it. Otherwise
      it is the wall's subgradient of least norm. The paper asks for the gradient, which does not
      exist at a kink; an oracle that is free to choose there could give hidden vectors away. *)
  Definition answers (x : E) (answer : R * E) : Prop :=
    let (value, g) := answer in
    value = shielded x /\
    if Rle_dec (wall x) (nemirovski x)
    then exists i, (i < N)%nat /\ g = v i /\ level x i = nemirovski x /\
                   forall j, (j < i)%nat -> level x j < nemirovski x
    else subgradient wall x g /\ forall p, subgradient wall x p -> norm g <= norm p.

  (** The point x, less its part along the first k vectors, leans on no later vector. The paper has
      a strict inequality here, which no point of their span meets. *)
  Definition upright (k : nat) (x : E) : Prop :=
    forall j, (k <= j < N)%nat -> Rabs (dot (v j) x) <= kappa * norm (across k v x).

  (** The closed form, as the program computes it. A set P of indices is pinned at +-kappa. *)
  Section Pinned.
    Variables (x : E) (P : nat -> bool).
    Definition over_pinned (f : nat -> R) : R := sum N (fun i => if P i then f i else 0).
    Definition room : R := 1 - over_pinned (fun _ => kappa ^ 2).
    Definition rest : R := dot x x - over_pinned (fun i => dot (v i) x ^ 2).
    Definition multiplier : R := sqrt (rest / room).
    Definition repin (i : nat) : bool :=
      if Rlt_dec (kappa * multiplier) (Rabs (dot (v i) x)) then true else false.
    Definition stable : Prop := 0 < room /\ forall i, (i < N)%nat -> repin i = P i.
    Definition support : R := kappa * over_pinned (fun i => Rabs (dot (v i) x)) + sqrt (room * rest).
    (** At a kink the multiplier is 0, and so is its inverse in Coq: the first term drops out. *)
    Definition direction : E :=
      / multiplier *v (x -v vsum N (fun i => (if P i then dot (v i) x else 0) *v v i))
      +v vsum N (fun i => (if P i then kappa * (dot (v i) x / Rabs (dot (v i) x)) else 0) *v v i).
  End Pinned.
  (** The pinned set after n passes. *)
  Fixpoint passes (x : E) (n : nat) : nat -> bool :=
    match n with O => fun _ => false | S k => repin x (passes x k) end.

  Definition radius (m : R) : R := Rmin (Rmax m delta) 1.
  Definition steepness (rho : R) : R := 2 * (1 + alpha) * Rpower rho alpha.
  Definition tangent (rho m : R) : R := - 2 * alpha * Rpower rho (1 + alpha) + steepness rho * m.
  Definition profile (m : R) : R := tangent (radius m) m.

  (** The values over which Lemma 3 maximises, for x = w + z with w in the span of k vectors. The
      condition on y is that of the paper's set Omega_(a,b), multiplied out, with a = |y|. *)
  Definition formula_values (k : nat) (x : E) (r : R) : Prop :=
    let z := across k v x in
    exists (y : E) (b : R),
      let s := norm y ^ 2 + b ^ 2 in
      across k v y = vzero /\ 0 <= b /\ delta ^ 2 <= s <= 1 /\
      (forall j, (j < k)%nat -> Rabs (dot (v j) y) < kappa * sqrt s) /\
      r = - 2 * alpha * Rpower s ((1 + alpha) / 2)
          + 2 * (1 + alpha) / Rpower s ((1 - alpha) / 2) * (dot y (x -v z) + b * norm z).
End Function.

(** Lemma 2. The wall is at most -1/sqrt N at x*, and this is its exact value there.

    Difference: alpha <= 3 for the printed alpha <= 1, which Theorem 1 does not give for N <= 8. Any cone
    threshold kappa stands for C sqrt (log d / d). The dimension exceeds N. The exact value is added. *)
Definition Lemma_2 : Prop :=
  forall (E : Space) (kappa delta : R) (N : nat) (v : nat -> E),
    0 < kappa -> 0 < delta < 1 -> (1 <= N)%nat -> frame N v ->
    exponent delta <= 3 ->
    delta / log2 (1 / delta) = 4 * kappa * sqrt (INR N) + 1 / sqrt (INR N) ->
    let value := wall kappa delta N v (reference_point N v) in
    value <= - 1 / sqrt (INR N) /\
    value = - 1 / sqrt (INR N) - (3 - exponent delta) * kappa * sqrt (INR N).

(** Lemma 3. If x leans on no vector after the first k, the wall at x is given by the paper's formula.
    It is also the wall of the first k vectors alone, and at least |z| once |z| >= delta.

    Difference: the printed maxima are suprema. The part z may lie on the edge of a cone, or be 0. Any
    cone threshold kappa stands for C sqrt (log d / d). The dimension exceeds N. *)
Definition Lemma_3 : Prop :=
  forall (E : Space) (kappa delta : R) (N k : nat) (v : nat -> E) (x : E),
    0 < kappa -> 0 < delta < 1 -> frame N v -> (k <= N)%nat -> upright kappa N v k x ->
    let value := wall kappa delta N v x in
    is_lub (formula_values kappa delta v k x) value /\
    value = wall kappa delta k v x /\
    (delta <= norm (across k v x) -> norm (across k v x) <= value).

(** Not in the paper. [brick_gradient] is the gradient of h: it gives the derivative along every line. *)
Definition Brick_gradient : Prop :=
  forall (E : Space) (delta : R) (y u : E), y <> vzero ->
    derivable_pt_lim (fun t => brick delta (y +v t *v u)) 0 (dot (brick_gradient delta y) u).

(** Not in the paper. N passes reach a stable set. For any stable set the closed form is the supremum
    that defines the wall, and its vector is the subgradient of least norm. *)
Definition Wall_closed_form : Prop :=
  forall (E : Space) (kappa delta : R) (N : nat) (v : nat -> E) (x : E),
    0 < kappa -> 0 < delta < 1 -> frame N v ->
    stable kappa N v x (passes kappa N v x N) /\
    forall P, stable kappa N v x P ->
      let m := support kappa N v x P in
      let g := steepness delta (radius delta m) *v direction kappa N v x P in
      is_lub (tangent_values kappa delta N v x) (profile delta m) /\
      wall kappa delta N v x = profile delta m /\
      subgradient (wall kappa delta N v) x g /\
      forall p, subgradient (wall kappa delta N v) x p -> norm g <= norm p.

(** Not in the paper. The function is convex and 2(1 + alpha)-Lipschitz on the whole space. At each point
    the oracle has exactly one answer, and it is the true value with a true subgradient. *)
Definition Oracle_is_honest : Prop :=
  forall (E : Space) (kappa delta gamma : R) (N : nat) (v : nat -> E),
    0 < kappa -> 0 < delta < 1 -> (1 <= N)%nat -> frame N v ->
    let f := shielded kappa delta gamma N v in
    convex f /\
    (forall x y, Rabs (f x - f y) <= 2 * (1 + exponent delta) * norm (x -v y)) /\
    (forall x, exists! answer, answers kappa delta gamma N v x answer) /\
    forall x value g, answers kappa delta gamma N v x (value, g) -> value = f x /\ subgradient f x g.
