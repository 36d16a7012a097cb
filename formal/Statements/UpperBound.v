(** The upper bound: randomised parallel methods, and Theorem 4. It is CONDITIONAL on the four facts
    of [Gaussian]. *)
From Shieldwall Require Export Statements.Gaussian.

(** A method outputs a point, or draws a standard Gaussian vector, or spends one round asking for
    the gradients at a list of points. It has no other access to f, and it always ends. *)
Inductive method (E : Space) :=
| Output (x : E)
| Draw (next : E -> method E)
| Round (points : list E) (next : list E -> method E).
Arguments Output {E}.
Arguments Draw {E}.
Arguments Round {E}.

(** Whatever it draws and is told, the method takes at most [depth] rounds and [work] queries. *)
Fixpoint costs_at_most {E} (m : method E) (depth work : R) : Prop :=
  match m with
  | Output _ => 0 <= depth /\ 0 <= work
  | Draw next => forall z, costs_at_most (next z) depth work
  | Round points next => forall answers, costs_at_most (next answers) (depth - 1) (work - INR (length points))
  end.

(** The probability that the output is [good], when the oracle answers with [df]. *)
Fixpoint success {d} {G : Gaussian d} (m : method (Euclidean d)) df (good : Euclidean d -> Prop) : R :=
  match m with
  | Output x => indicator (good x)
  | Draw next => mean (fun z => success (next z) df good)
  | Round points next => success (next (map df points)) df good
  end.

(** [ratio] stands for L R / eps. *)
Definition log_factor (d ratio nu : R) : R := 1 + ln (d * ratio / nu).
Definition depth_bound (d ratio nu : R) : R :=
  10 ^ 9 * Rpower d (1 / 3) * Rpower ratio (2 / 3) * log_factor d ratio nu ^ 5.
Definition work_bound (d ratio nu : R) : R :=
  10 ^ 60 * Rpower d (4 / 3) * Rpower ratio (8 / 3) * log_factor d ratio nu ^ 11.

(** Theorem 4. One method, which knows only d, L, R, eps and nu, finds with probability 1 - nu an
    eps-optimal point of every convex L-Lipschitz f that has a minimiser within R.

    Difference: f is convex, without which the theorem is false, and need not be
    differentiable. The constants and the powers of the logarithm, which the paper hides, are
    explicit and far from tight. For eps > L R, where the origin will do, the ratio is read as 1.

    The method that the proof supplies is Algorithms 1 to 4 with the printed delta and tau. It is
    run on f + L max(0, |x| - R), with r = eps / (4 sqrt d L) and p = 3 + ln (L R / eps). *)
Definition Theorem_4 : Prop :=
  forall d (G : Gaussian d) L radius eps nu,
    1 <= INR d -> 0 < L -> 0 < radius -> 0 < eps -> 0 < nu < 1 ->
    let ratio := Rmax 1 (L * radius / eps) in
    exists m : method (Euclidean d),
      costs_at_most m (depth_bound (INR d) ratio nu) (work_bound (INR d) ratio nu) /\
      forall f df best,
        (forall x, subgradient f x (df x)) ->
        (forall x y, Rabs (f x - f y) <= L * norm (x -v y)) ->
        minimiser f best -> norm best <= radius ->
        1 - nu <= success m df (fun x => f x - f best <= eps).
