(** Definitions 5 and 6, and what it means for an algorithm to use these oracles. *)
From Shieldwall Require Export Base.Space.

(** A convex function with a minimiser x*. The paper's g is twice differentiable. Here [grad] may
    pick any subgradient, and having one everywhere is what makes g convex. *)
Record objective (E : Space) := {
  value :> E -> R;
  grad : E -> E;
  optimum : E;
  grad_subgradient : forall y, subgradient value y (grad y);
  optimum_minimiser : minimiser value optimum
}.
Arguments value {E}.
Arguments grad {E}.
Arguments optimum {E}.

Definition gap {E} (g : objective E) (y : E) : R := g y - g (optimum g).

Definition nondecreasing (omega : R -> R) : Prop := forall s t, 0 <= s <= t -> omega s <= omega t.

(** The weight omega grows at most like s^gamma. The paper asks for 0 < omega' <= gamma omega / s,
    which implies this ([Printed_weight]). A constant is admitted too. *)
Record weight (omega : R -> R) (gamma : R) : Prop := {
  growth_ge_1 : 1 <= gamma;
  weight_at_0 : 0 <= omega 0;
  weight_pos : forall s, 0 < s -> 0 < omega s;
  weight_monotone : nondecreasing omega;
  weight_growth : forall s eta, 0 < s -> 1 <= eta -> omega (eta * s) <= Rpower eta gamma * omega s
}.

(** The slope of f at y along each v is [gradient y] . v. *)
Definition has_gradient {E : Space} (f : E -> R) (gradient : E -> E) : Prop :=
  forall y v, derivable_pt_lim (fun t => f (y +v t *v v)) 0 (dot (gradient y) v).

(** The paper's hypotheses on g and on omega imply those above, so nothing is lost by using them. *)
Definition Printed_gradient : Prop :=
  forall (E : Space) (f : E -> R) gradient y, convex f -> has_gradient f gradient -> subgradient f y (gradient y).
Definition Printed_weight : Prop :=
  forall omega slope gamma, 1 <= gamma -> 0 <= omega 0 -> nondecreasing omega ->
    (forall s, 0 < s -> derivable_pt_lim omega s (slope s) /\ 0 < slope s <= gamma * omega s / s) ->
    weight omega gamma.

(** For a step from x to y, of length s: omega(s) s, and the residual of Definition 5. *)
Definition pull {E : Space} (omega : R -> R) (x y : E) : R := omega (norm (y -v x)) * norm (y -v x).
Definition residual {E : Space} (gradient : E -> E) (omega : R -> R) (x y : E) : E :=
  gradient y +v omega (norm (y -v x)) *v (y -v x).

(** Definition 5: y is an (alpha, delta)-approximate omega-proximal step from x. *)
Definition proximal_step {E : Space} (gradient : E -> E) omega alpha delta (x y : E) : Prop :=
  norm (residual gradient omega x y) <= alpha * pull omega x y + delta.

Inductive oracle := Proximal | Gradient.

(** The answers y that Definitions 5 and 6 allow to the query x. *)
Definition allowed {E} (g : objective E) omega alpha delta (o : oracle) (x y : E) : Prop :=
  match o with
  | Proximal => proximal_step (grad g) omega alpha delta x y
  | Gradient => norm (y -v grad g x) <= delta
  end.

(** An algorithm either returns, or asks an oracle and goes on from the answer. It has no other
    access to g, and it always ends. *)
Inductive program (E : Space) (T : Type) :=
| Return (result : T)
| Ask (o : oracle) (x : E) (next : E -> program E T).
Arguments Return {E T}.
Arguments Ask {E T}.

Fixpoint bind {E T U} (first : program E T) (rest : T -> program E U) : program E U :=
  match first with
  | Return t => rest t
  | Ask o x next => Ask o x (fun y => bind (next y) rest)
  end.

(** Whatever allowed answers it gets, the algorithm makes at most [calls] queries, and its result
    is [good]. The answers may be chosen by an adversary who remembers the run, and may differ when
    a query is repeated. *)
Fixpoint ensures {E : Space} {T} (allowed : oracle -> E -> E -> Prop) (algorithm : program E T)
    (calls : R) (good : T -> Prop) : Prop :=
  match algorithm with
  | Return t => 0 <= calls /\ good t
  | Ask o x next => 1 <= calls /\ forall y, allowed o x y -> ensures allowed (next y) (calls - 1) good
  end.

(** The number of queries and the result, when query number n is answered by [reply n]. *)
Fixpoint execute {E : Space} {T} (reply : nat -> oracle -> E -> E) (n : nat) (algorithm : program E T) : nat * T :=
  match algorithm with
  | Return t => (n, t)
  | Ask o x next => execute reply (S n) (next (reply n o x))
  end.

(** Not in the paper. [ensures] means what it says of every run against oracles that keep to their allowance. *)
Definition Ensured_runs : Prop :=
  forall (E : Space) T (allowed : oracle -> E -> E -> Prop) reply (algorithm : program E T) calls good,
    (forall n o x, allowed o x (reply n o x)) -> ensures allowed algorithm calls good ->
    INR (fst (execute reply 0 algorithm)) <= calls /\ good (snd (execute reply 0 algorithm)).
