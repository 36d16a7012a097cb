(** The Taylor series of the elementary functions, with Lagrange's remainder.

    Each function f solves an equation (p0 + p1 y + p2 y^2) f'' + (q0 + q1 y) f' + r f = 0.
    Differentiating it k times gives derivative k + 2 from the two before, so one proof serves all. *)

From Coq Require Import QArith Reals Lra.
From Coquelicot Require Import Hierarchy Derive AutoDerive.
Require Import Language Terms Slope.
Open Scope R_scope.

(** u^n / n! *)
Fixpoint divided_power (n : nat) (u : R) : R :=
  match n with O => 1 | S k => divided_power k u * (u / INR (S k)) end.

Lemma divided_power_slope n u : is_derive (divided_power (S n)) u (divided_power n u).
Proof.
  induction n as [| n IH]; [cbn; auto_derive; [easy | field] |].
  apply (is_derive_ext (fun u => divided_power (S n) u * (u / INR (S (S n))))); [easy |].
  eapply same_slope.
  - apply (Derive.is_derive_mult _ (fun u => u / INR (S (S n))) _ _ (/ INR (S (S n))) IH).
    generalize (INR (S (S n))). intros k. auto_derive; [easy | ring].
  - cbn [divided_power]. rewrite !S_INR. pose proof (pos_INR n). field. lra.
Qed.

Lemma divided_power_nonzero n u : u <> 0 -> divided_power n u <> 0.
Proof.
  intros U. induction n; cbn [divided_power]; [lra |].
  repeat apply Rmult_integral_contrapositive_currified; try easy. now apply Rinv_neq_0_compat, not_0_INR.
Qed.

Section Lagrange.
(** `d k` is the k-th derivative of `d 0`. *)
Variable d : nat -> R -> R.

(** The first n terms of the series around a, at a + u. *)
Fixpoint partial_sum (n : nat) (a u : R) : R :=
  match n with O => 0 | S k => partial_sum k a u + d k a * divided_power k u end.

Lemma partial_sum_at_centre n a : partial_sum (S n) a 0 = d 0 a.
Proof. induction n; [cbn; ring |]. cbn [partial_sum divided_power] in *. rewrite IHn. unfold Rdiv. ring. Qed.

Lemma reversed_slope n b y : is_derive (fun y => divided_power (S n) (b - y)) y (- divided_power n (b - y)).
Proof.
  pose proof (divided_power_slope n (b - y)) as W. revert W. generalize (divided_power (S n)). intros w W.
  auto_derive; [now exists (divided_power n (b - y)) |].
  change (Derive _ _) with (Derive w (b - y)). rewrite (is_derive_unique _ _ _ W). ring.
Qed.

(** As the centre moves, all the terms but one cancel. *)
Lemma partial_sum_slope n b y :
  (forall k, is_derive (d k) y (d (S k) y)) ->
  is_derive (fun y => partial_sum (S n) y (b - y)) y (d (S n) y * divided_power n (b - y)).
Proof.
  intros D. induction n as [| n IH].
  - apply (is_derive_ext (d 0)); [intros; cbn; ring |]. apply (same_slope _ _ _ _ (D _)). cbn. ring.
  - apply (same_slope _ _ _ _
      (is_derive_plus _ _ _ _ _ IH (Derive.is_derive_mult _ _ _ _ _ (D (S n)) (reversed_slope n b y)))).
    unfold Hierarchy.plus. cbn -[divided_power]. ring.
Qed.

(** Taylor's theorem, with Lagrange's remainder. *)
Theorem lagrange n a b :
  (forall y, Rmin a b <= y <= Rmax a b -> forall k, is_derive (d k) y (d (S k) y)) ->
  exists y, Rmin a b <= y <= Rmax a b /\ d 0 b = partial_sum n a (b - a) + d n y * divided_power n (b - a).
Proof.
  intros D. destruct n as [| n]; [exists b; split; [split; [apply Rmin_r | apply Rmax_r] | cbn; ring] |].
  destruct (Req_dec b a) as [-> | N].
  { exists a. split; [split; [apply Rmin_r | apply Rmax_r] |].
    rewrite Rminus_eq_0, partial_sum_at_centre. cbn [divided_power]. unfold Rdiv. ring. }
  (* Rolle's theorem, for the sum whose last coefficient z makes it exact. *)
  assert (W : divided_power (S n) (b - a) <> 0) by (apply divided_power_nonzero; lra).
  set (z := (d 0 b - partial_sum (S n) a (b - a)) / divided_power (S n) (b - a)).
  set (f y := partial_sum (S n) y (b - y) + z * divided_power (S n) (b - y)).
  assert (Fa : f a = d 0 b) by (unfold f, z; now field).
  assert (Fb : f b = d 0 b).
  { unfold f. rewrite Rminus_eq_0, partial_sum_at_centre. cbn [divided_power]. unfold Rdiv. ring. }
  destruct (MVT_cor2 f (fun y => (d (S n) y - z) * divided_power n (b - y)) (Rmin a b) (Rmax a b)) as (y & E & Y).
  - unfold Rmin, Rmax. destruct Rle_dec; lra.
  - intros y Y. apply is_derive_Reals.
    apply (same_slope _ _ _ _ (is_derive_plus _ _ _ _ _
      (partial_sum_slope n b y (D y Y)) (is_derive_scal _ _ z _ (reversed_slope n b y)))).
    unfold Hierarchy.plus. cbn -[divided_power]. ring.
  - exists y. split; [lra |]. replace (d (S n) y) with z; [now rewrite <- Fa |].
    assert (Z : (d (S n) y - z) * divided_power n (b - y) * (Rmax a b - Rmin a b) = 0 /\ b - y <> 0).
    { rewrite <- E. revert Y. unfold Rmin, Rmax. destruct Rle_dec; lra. }
    destruct Z as [[[] %Rmult_integral |] %Rmult_integral P%(divided_power_nonzero n)]; lra.
Qed.
End Lagrange.

(** A function of `Var 0`, a term that is positive where it is smooth, and its equation. *)
Record equation := { solution : term; guard : term; p0 : Z; p1 : Z; p2 : Z; q0 : Z; q1 : Z; r : Z }.

(** The equation of each function that needs a series. *)
Definition equation_of (f : unary) : option equation :=
  let y := Var 0 in
  let entire := Build_equation (Un f y) (numeral 1) in
  match f with
  | Exp => Some (entire 1 0 0 (-1) 0 0)
  | Sin | Cos => Some (entire 1 0 0 0 0 1)
  | Atan => Some (entire 1 0 1 0 2 0)
  | Ln => Some (Build_equation (Un f y) y 0 1 0 1 0 0)
  | Sqrt => Some (Build_equation (Un f y) y 0 2 0 1 0 0)
  | Neg | Abs | Whole _ => None
  end%Z.

(** The equation of 1 / y. *)
Definition reciprocal_equation := Build_equation (Bin Div (numeral 1) (Var 0)) (Un Abs (Var 0)) 0 1 0 2 0 0.

(** The factor of the second derivative. *)
Definition leading (E : equation) : term :=
  Bin Add (Bin Add (numeral (p0 E)) (Bin Mul (numeral (p1 E)) (Var 0))) (Bin Mul (numeral (p2 E)) (Un (Whole 2) (Var 0))).

(** Derivative k + 2 at `Var 0`, where derivatives k and k + 1 are `Var 1` and `Var 2`. *)
Definition recurrence (E : equation) (k : Z) : term :=
  let middle := Bin Add (numeral (q0 E + k * p1 E)) (Bin Mul (numeral (q1 E + 2 * k * p2 E)) (Var 0)) in
  let last := numeral (r E + k * q1 E + k * (k - 1) * p2 E) in
  Un Neg (Bin Div (Bin Add (Bin Mul middle (Var 2)) (Bin Mul last (Var 1))) (leading E)).

(** Values for variables 0, 1 and 2. *)
Definition three {A} (y a b : A) (x : nat) := match x with 0 => y | 1 => a | _ => b end%nat.

(** Derivatives n and n + 1 at y. *)
Fixpoint derivatives (E : equation) (n : nat) (y : R) : R * R :=
  match n with
  | O => (eval (fun _ => y) (solution E), eval (fun _ => y) (slope 0 (solution E)))
  | S k => let pair := derivatives E k y in (snd pair, eval (three y (fst pair) (snd pair)) (recurrence E (Z.of_nat k)))
  end.
(** Derivative n at y. *)
Definition derivative E n y := fst (derivatives E n y).

(** Where the guard is positive, the function does solve its equation. *)
Definition solved (E : equation) :=
  forall y, 0 < eval (fun _ => y) (guard E) ->
  eval (fun _ => y) (leading E) <> 0 /\
  is_derive (derivative E 0) y (derivative E 1 y) /\ is_derive (derivative E 1) y (derivative E 2 y).

Lemma derivative_recurrence E k y :
  derivative E (S (S k)) y =
  - (((IZR (q0 E) + INR k * IZR (p1 E) + (IZR (q1 E) + 2 * INR k * IZR (p2 E)) * y) * derivative E (S k) y
      + (IZR (r E) + INR k * IZR (q1 E) + INR k * (INR k - 1) * IZR (p2 E)) * derivative E k y)
     / (IZR (p0 E) + IZR (p1 E) * y + IZR (p2 E) * y ^ 2)).
Proof.
  unfold derivative. cbn -[Z.add Z.mul Z.sub pow].
  now rewrite !plus_IZR, !mult_IZR, minus_IZR, <- INR_IZR_INZ.
Qed.

(** The recurrence gives the derivatives. *)
Theorem derivative_ok E y k :
  solved E -> 0 < eval (fun _ => y) (guard E) -> is_derive (derivative E k) y (derivative E (S k) y).
Proof.
  intros H (P & First)%H. cbn -[pow] in P.
  enough (is_derive (derivative E k) y (derivative E (S k) y) /\
          is_derive (derivative E (S k)) y (derivative E (S (S k)) y)) by easy.
  induction k as [| k [A B]]; [easy |]. split; [easy |].
  apply (is_derive_ext _ _ _ _ (fun y => eq_sym (derivative_recurrence E k y))).
  rewrite (derivative_recurrence E (S k)), S_INR. rewrite derivative_recurrence in *.
  revert A B. generalize (derivative E k) (derivative E (S k)) (INR k). intros a b n A B.
  auto_derive; [repeat split; try (eexists; eassumption); exact P |].
  change (fun x => a x) with a. change (fun x => b x) with b.
  rewrite (is_derive_unique _ _ _ A), (is_derive_unique _ _ _ B). field. contradict P. rewrite <- P. ring.
Qed.

Lemma equation_of_ok f E : equation_of f = Some E -> solved E /\ solution E = Un f (Var 0).
Proof.
  destruct f; intros [= <-]; (split; [| easy]); intros y Y; unfold derivative; cbn in *;
    try (pose proof (sqrt_lt_R0 y Y); pose proof (sqrt_sqrt y (Rlt_le _ _ Y)) as Root);
    (split; [nra |]); split; auto_derive; repeat split; try easy; try nra; try (field; nra).
  revert H Root. generalize (sqrt y). intros s ? <-. field. lra.
Qed.

Lemma reciprocal_equation_ok : solved reciprocal_equation.
Proof.
  intros y Y. unfold derivative. cbn in *. assert (y <> 0) by (intros ->; rewrite Rabs_R0 in Y; lra).
  split; [lra |]. split; auto_derive; repeat split; try easy; try nra; now field.
Qed.
