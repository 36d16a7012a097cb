(** Appendix C: two ways to make a proximal step oracle. *)
From Coq Require Import List Permutation.
From Shieldwall Require Export Statements.Oracles.
Import ListNotations.

(** [D x [v1; ...; vk]] is the k-th derivative of f at x, applied to v1, ..., vk, for k up to p.
    As usual it is a symmetric multilinear form. *)
Record derivatives {E : Space} (f : E -> R) (p : nat) (D : E -> list E -> R) : Prop := {
  derivative_nil : forall x, D x [] = f x;
  derivative_cons : forall x v vs, (length vs < p)%nat ->
    derivable_pt_lim (fun t => D (x +v t *v v) vs) 0 (D x (v :: vs));
  derivative_linear : forall x u t v vs, (length vs < p)%nat ->
    D x ((u +v t *v v) :: vs) = D x (u :: vs) + t * D x (v :: vs);
  derivative_symmetric : forall x vs ws, (length vs <= p)%nat -> Permutation vs ws -> D x vs = D x ws
}.

(** The p-th derivative is L-Lipschitz in the operator norm. *)
Definition lipschitz_derivative {E : Space} (D : E -> list E -> R) (p : nat) (L : R) : Prop :=
  forall x y vs, length vs = p ->
    Rabs (D y vs - D x vs) <= L * norm (y -v x) * fold_right (fun v product => norm v * product) 1 vs.

(** g_p(y; x). *)
Definition taylor {E : Space} (D : E -> list E -> R) (p : nat) (x y : E) : R :=
  sum (S p) (fun k => D x (repeat (y -v x) k) / INR (fact k)).

(** Lemma 21. A minimiser of the regularised Taylor polynomial is a proximal step.

    Difference: L_p > 0, since alpha has L / L_p. The function need not be convex. *)
Definition Lemma_21 : Prop :=
  forall (E : Space) (f : E -> R) gradient D (p : nat) Lp L x y,
    (1 <= p)%nat -> 0 < Lp -> 0 <= L ->
    has_gradient f gradient -> derivatives f p D -> lipschitz_derivative D p Lp ->
    minimiser (fun y => taylor D p x y + (Lp + L) / INR (fact p) * norm (y -v x) ^ S p) y ->
    proximal_step gradient (fun s => (Lp + L) * (INR p + 1) / INR (fact p) * s ^ (p - 1))
      (1 / (1 + INR p) / (1 + L / Lp)) 0 x y.

(** Lemma 22. For a convex L-smooth function, a point within rho of the least value of
    G(y) = f(y) + kappa/2 |y - x|^2 is a proximal step with the constant weight kappa.

    Difference: delta = sqrt(2 rho (L + kappa)). The printed rho (L + kappa) drops a square, and is false. *)
Definition Lemma_22 : Prop :=
  forall (E : Space) (f : E -> R) gradient L kappa rho x y,
    let G := fun y => f y + kappa / 2 * norm (y -v x) ^ 2 in
    0 <= L -> 0 < kappa -> (forall u, subgradient f u (gradient u)) ->
    (forall u v, norm (gradient u -v gradient v) <= L * norm (u -v v)) ->
    (forall z, G y - G z <= rho) ->
    proximal_step gradient (fun _ => kappa) 0 (sqrt (2 * rho * (L + kappa))) x y.
