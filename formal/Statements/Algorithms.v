(** Algorithms 3 and 4, and the method of Theorems 7 and 20 that joins them. They follow
    src/upper/acceleration. None of the programs is given g or x*. *)
From Shieldwall Require Export Statements.Oracles.

Definition log2 (x : R) : R := ln x / ln 2.

(** * Algorithm 3 *)

(** x_k, y_k, A_k and lambda_k. *)
Record state (E : Space) := { x_of : E; y_of : E; total : R; size : R }.
Arguments x_of {E}.
Arguments y_of {E}.
Arguments total {E}.
Arguments size {E}.

Definition start {E} : state E := {| x_of := vzero; y_of := vzero; total := 0; size := 0 |}.

(** a_(k+1) and the centre x~_k, from lambda_(k+1). *)
Definition increment (lambda A : R) : R := (lambda + sqrt (lambda ^ 2 + 4 * lambda * A)) / 2.
Definition centre {E} (s : state E) (lambda : R) : E :=
  let A := total s in let a := increment lambda A in
  (A / (A + a)) *v y_of s +v (a / (A + a)) *v x_of s.

Definition step_condition {E} (g : objective E) sigma delta lambda (x y : E) : Prop :=
  norm (lambda *v grad g y +v (y -v x)) <= sigma * norm (y -v x) + lambda * delta.

(** Algorithm 3 may go from s to s'. *)
Record iteration {E} (g : objective E) sigma delta (s s' : state E) : Prop := {
  size_pos : 0 < size s';
  total_next : total s' = total s + increment (size s') (total s);
  y_next : step_condition g sigma delta (size s') (centre s (size s')) (y_of s');
  x_next : let a := increment (size s') (total s) in
           norm (x_of s' -v (x_of s -v a *v grad g (y_of s'))) <= a * delta
}.

(** s 0, ..., s K is a run of Algorithm 3. *)
Record framework {E} (g : objective E) sigma delta (K : nat) (s : nat -> state E) : Prop := {
  sigma_range : 0 < sigma < 1;
  error_nonneg : 0 <= delta;
  starts : s O = start;
  iterates : forall k, (k < K)%nat -> iteration g sigma delta (s k) (s (S k))
}.

(** a_(i+1), and the length |y_(i+1) - x~_i| of that iteration's step. *)
Definition increment_at {E} (s : nat -> state E) i : R := increment (size (s (S i))) (total (s i)).
Definition length_at {E} (s : nat -> state E) i : R :=
  norm (y_of (s (S i)) -v centre (s i) (size (s (S i)))).

(** * Algorithm 4 *)

(** [threshold] is the paper's c, and [radius] is its R. *)
Record parameters := {
  omega : R -> R; gamma : R; alpha : R; delta : R; threshold : R; radius : R; eps : R
}.

Definition mu (alpha : R) : R := 8 / sqrt (1 - alpha).
(** mu R, which no iterate's distance from x* exceeds, and omega(8 c mu R). *)
Definition reach p : R := mu (alpha p) * radius p.
Definition far_weight p : R := omega p (8 * threshold p * reach p).

Definition short {E : Space} p (x y : E) : Prop := pull (omega p) x y <= threshold p * delta p.
Definition is_short {E : Space} p (x y : E) : {short p x y} + {~ short p x y} := Rle_dec _ _.

(** x(1), x(2) and A. *)
Record segment (E : Space) := { first_end : E; second_end : E; mass : R }.
Arguments first_end {E}.
Arguments second_end {E}.
Arguments mass {E}.

(** x~_theta, lambda_theta, and zeta(theta) when the oracle answers y. At theta = 0 Coq's division
    makes the last two 0 where the paper has infinity, so no statement reads them there. *)
Definition between {E} (l : segment E) theta : E := (1 - theta) *v first_end l +v theta *v second_end l.
Definition size_at {E} (l : segment E) theta : R := (1 - theta) ^ 2 * mass l / theta.
Definition zeta {E} p (l : segment E) theta (y : E) : R :=
  size_at l theta * omega p (norm (y -v between l theta)).

Definition tau p (A : R) : R :=
  Rmin (1 / 4)
 (Rmin (1 / 2 * sqrt (1 / (4 * A * far_weight p)))
 (Rmin (A * delta p / (64 * reach p))
 (Rmin (threshold p * delta p / (360 * gamma p * reach p * far_weight p))
       (1 / (200 * (1 + A * far_weight p + 4 * reach p / (A * delta p)
                      + reach p / delta p * far_weight p)))))).

(** The printed loop halves [0, 1] until its width is below tau, which takes this many turns.
    [up x] is the least integer above x. *)
Definition halvings p (A : R) : nat := Z.to_nat (up (log2 (1 / tau p A))).

(** The ends l and u, with the oracle's answers there. *)
Record bracket (E : Space) := { lower : R; at_lower : E; upper : R; at_upper : E }.
Arguments lower {E}.
Arguments at_lower {E}.
Arguments upper {E}.
Arguments at_upper {E}.

(** The answer at an end is kept, since the oracle need not repeat it. An end that never moved has
    none yet. *)
Definition recall {E} (l : segment E) theta (kept : option E) : program E E :=
  match kept with Some y => Return y | None => Ask Proximal (between l theta) Return end.

Fixpoint bisect {E} p (l : segment E) (n : nat) lo y_lo hi y_hi : program E (bracket E) :=
  match n with
  | O => bind (recall l lo y_lo) (fun y => bind (recall l hi y_hi) (fun y' =>
           Return {| lower := lo; at_lower := y; upper := hi; at_upper := y' |}))
  | S n => let m := (lo + hi) / 2 in
           Ask Proximal (between l m) (fun y =>
             if Rle_dec (3 / 4) (zeta p l m y) then bisect p l n m (Some y) hi y_hi
             else bisect p l n lo y_lo m (Some y))
  end.

Definition find_bracket {E} p (l : segment E) := bisect p l (halvings p (mass l)) 0 None 1 None.

(** Returns theta and y_theta. *)
Definition line_search {E} p (l : segment E) : program E (R * E) :=
  bind (find_bracket p l) (fun b => Return
    (if is_short p (between l (lower b)) (at_lower b) then (lower b, at_lower b)
     else if is_short p (between l (upper b)) (at_upper b) then (upper b, at_upper b)
     else (lower b, at_lower b))).

(** * The method *)

(** Returns lambda, x~ and y. In the first iteration x~ = 0 whatever lambda is, so there is no search. *)
Definition find_step {E} p (s : state E) : program E (R * E * E) :=
  if Rlt_dec 0 (total s) then
    let l := {| first_end := x_of s; second_end := y_of s; mass := total s |} in
    bind (line_search p l) (fun '(theta, y) => Return (size_at l theta, between l theta, y))
  else Ask Proximal (x_of s) (fun y => Return (3 / 4 / omega p (norm (y -v x_of s)), x_of s, y)).

Definition advance {E} (s : state E) lambda (y v : E) : state E :=
  let a := increment lambda (total s) in
  {| x_of := x_of s -v a *v v; y_of := y; total := total s + a; size := lambda |}.

(** It stops at a short step, when A_k passes R^2 / eps, or after n iterations. *)
Fixpoint iterate {E} p (n : nat) (s : state E) : program E E :=
  match n with
  | O => Return (y_of s)
  | S n => bind (find_step p s) (fun '(lambda, x, y) =>
      if is_short p x y then Return y
      else Ask Gradient y (fun v =>
        let s' := advance s lambda y v in
        if Rlt_dec (radius p ^ 2 / eps p) (total s') then Return y else iterate p n s'))
  end.

(** J = max(1, ceil(1 + log4(2 R^2 omega(mu R / 4) / eps))), where ceil x = 1 - up (- x). *)
Definition blocks p : nat :=
  Z.to_nat (Z.max 1 (1 - up (- (1 + log2 (2 * radius p ^ 2 * omega p (reach p / 4) / eps p) / 2)))).

Definition accelerate {E} p (k : nat) : program E E := iterate p (k * blocks p) start.

(** The constants with which Theorems 20 and 7 run it. Each takes the largest delta that it allows,
    since a more accurate oracle meets that one too. *)
Definition tunable omega gamma alpha c r eps : parameters :=
  {| omega := omega; gamma := gamma; alpha := alpha; threshold := c; radius := r; eps := eps;
     delta := eps / (20 * mu alpha ^ 3 * r * ((1 + alpha) * c + 1)) |}.
Definition standard omega gamma alpha r eps : parameters :=
  {| omega := omega; gamma := gamma; alpha := alpha; threshold := 150 * gamma ^ 2; radius := r;
     eps := eps; delta := eps / (10 ^ 20 * gamma ^ 2 * r) |}.
