(* What the theorems about vectors and convex functions mention, besides the definitions at the top
   of Space.v. Read the two to know what they say. *)

Require Export Space.

Section Classes.
  Context {E : Space}.
  Implicit Types (f : E -> R) (g : E -> E).

  (* g picks a subgradient of f at each point. Where f is differentiable, that is its gradient. *)
  Definition subgradients f g : Prop := forall x, subgradient f x (g x).

  Definition smooth (L : R) g : Prop := forall x y, norm (g x -v g y) <= L * norm (x -v y).

  Definition lipschitz (G : R) f : Prop := forall x y, Rabs (f x - f y) <= G * norm (x -v y).

  Definition strongly_convex (m : R) f : Prop := convex (fun x => f x - m / 2 * norm x ^ 2).

  Definition proximal_map f (prox : R -> E -> E) : Prop :=
    forall t x, 0 < t -> minimiser (fun y => f y + norm (y -v x) ^ 2 / (2 * t)) (prox t x).

  (* v 1, ..., v n are orthonormal. *)
  Definition frame (n : nat) (v : nat -> E) : Prop :=
    forall i j, (1 <= i <= n)%nat -> (1 <= j <= n)%nat -> dot (v i) (v j) = if Nat.eqb i j then 1 else 0.
End Classes.
