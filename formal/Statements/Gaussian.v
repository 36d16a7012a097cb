(** What the upper bound takes for granted about the Gaussian, and the notions built on it.
    Lemmas 8, 9 and 23 and Theorems 4 and 24 are CONDITIONAL on the four facts of [Gaussian]. *)
From Coq Require Export List.
From Shieldwall Require Export Base.Space Base.Euclidean.

(** F grows at most exponentially. Only such functions have a mean. *)
Definition tame {E : Space} (F : E -> R) : Prop :=
  exists K, forall z, Rabs (F z) <= K * exp (K * norm z).

(** The density of N(u, I) at z, divided by that of N(0, I). *)
Definition tilt {E : Space} (u z : E) : R := exp (dot z u - dot u u / 2).

(** [mean F] is the expectation of F(Z), for a standard Gaussian vector Z in R^d.

    The facts ask nothing about measurability, so [mean] stands for a finitely additive extension
    of the Gaussian integral to all tame functions. The moments of Z, its tail bounds and Pinelis's
    inequality are all proved from these four.

    Proved: in every dimension some functional has the four facts ([Gaussian_exists]), and each
    such functional has the Gaussian's Laplace transform ([Gaussian_transform]).
    Not proved, since the libraries have no Lebesgue integral on R^d: that one of them agrees with
    that integral on every measurable function. This is why the results are called conditional. *)
Class Gaussian (d : nat) := {
  mean : (Euclidean d -> R) -> R;
  mean_linear : forall a F H, tame F -> tame H -> mean (fun z => a * F z + H z) = a * mean F + mean H;
  mean_monotone : forall F H, tame F -> tame H -> (forall z, F z <= H z) -> mean F <= mean H;
  mean_one : mean (fun _ => 1) = 1;
  (** The change of variables z -> z - u. *)
  mean_shift : forall F u, tame F -> mean (fun z => F (z +v u)) = mean (fun z => F z * tilt u z)
}.

Definition Gaussian_exists : Prop := forall d, inhabited (Gaussian d).
Definition Gaussian_transform : Prop :=
  forall d (G : Gaussian d) u, mean (fun z => exp (dot z u)) = exp (dot u u / 2).

(** 1 if P holds, and 0 if not. *)
Definition indicator (P : Prop) : R := if ClassicalDedekindReals.sig_not_dec P then 1 else 0.

Section Notions.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).

  (** The mean of a vector, coordinate by coordinate. *)
  Definition vmean (F : E -> E) : E :=
    vsum d (fun i => mean (fun z => dot (basis d i) (F z)) *v basis d i).

  (** The probability that a list of n independent standard Gaussian vectors satisfies [event]. *)
  Fixpoint chance (n : nat) (event : list E -> Prop) : R :=
    match n with
    | O => indicator (event nil)
    | S k => mean (fun z => chance k (fun zs => event (z :: zs)))
    end.

  (** The paper's g, the convolution of f with the Gaussian of deviation r. *)
  Definition smoothed (r : R) (f : E -> R) (y : E) : R := mean (fun z => f (y +v r *v z)).
  (** The same convolution of the gradient field [df] of f. By Lemma 8 it is the gradient of g. *)
  Definition smoothed_gradient (r : R) (df : E -> E) (y : E) : E := vmean (fun z => df (y +v r *v z)).
End Notions.
