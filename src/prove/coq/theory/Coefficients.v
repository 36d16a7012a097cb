(** Coefficients that stay exact rationals while they can, and are otherwise enclosed.

    A Taylor form needs them where the two sides of a claim touch: its first coefficients must then
    be exactly 0, which no rounded interval shows. *)

From Coq Require Import QArith Qreals Reals Lra Bool.
From Interval Require Import Xreal Interval.
Require Import Language Terms Bounds.
Open Scope R_scope.

(** A rational number, or an interval. *)
Inductive coefficient := Exact (q : Q) | Enclosed (i : I.type).

(** The coefficient stands for the real number r. *)
Definition stands (v : coefficient) (r : R) : Prop :=
  match v with Exact q => Q2R q = r | Enclosed i => inside r i end.

(** Whether the coefficient is known to be n. *)
Definition is_exactly (n : Z) (v : coefficient) :=
  match v with Exact q => Qeq_bool q (n # 1) | Enclosed _ => false end.

Lemma is_exactly_ok n v r : stands v r -> is_exactly n v = true -> r = IZR n.
Proof. destruct v; [| easy]. intros <- ->%Qeq_bool_eq%Qeq_eqR. apply Q2R_Z. Qed.

(** The square root of a rational, if that is rational. *)
Definition exact_root (q : Q) : option Q :=
  let root := Z.sqrt (Qnum q) # Pos.sqrt (Qden q) in
  if Qeq_bool (root * root) q then Some root else None.

Lemma exact_root_ok q root : exact_root q = Some root -> Q2R root = sqrt (Q2R q).
Proof.
  unfold exact_root. destruct Qeq_bool eqn:E; [| easy]. intros [= <-].
  apply Qeq_bool_eq, Qeq_eqR in E. rewrite <- E, Q2R_mult, sqrt_square; [easy |].
  rewrite <- (Q2R_Z 0). apply Qle_Rle. unfold Qle. cbn. rewrite Z.mul_1_r. apply Z.sqrt_nonneg.
Qed.

(** The exact result of a function, where it is known to be rational. *)
Definition exact1 (f : unary) (q : Q) : option Q :=
  let only_at n result := if is_exactly n (Exact q) then Some (result # 1) else None in
  match f with
  | Neg => Some (- q)%Q
  | Whole n => Some (q ^ Z.of_nat n)%Q
  | Sqrt => exact_root q
  | Ln => only_at 1%Z 0%Z
  | Exp | Cos => only_at 0%Z 1%Z
  | Sin | Atan => only_at 0%Z 0%Z
  | Abs => None
  end.

Lemma exact1_ok f q result : exact1 f q = Some result -> Q2R result = apply1 f (Q2R q).
Proof.
  destruct f; cbn [exact1 apply1]; try easy; try apply exact_root_ok;
    try (destruct is_exactly eqn:E; [rewrite (is_exactly_ok _ (Exact q) _ eq_refl E) | easy]);
    intros [= <-]; rewrite ?Q2R_Z, ?ln_1, ?exp_0, ?sin_0, ?cos_0, ?atan_0; try easy.
  - apply Q2R_opp.
  - rewrite pow_powerRZ. apply RMicromega.Q2RpowerRZ. right. apply Z.le_ge, Nat2Z.is_nonneg.
Qed.

(** The exact result of an operation, where that is rational. *)
Definition exact2 (f : binary) (p q : Q) : option Q :=
  match f with
  | Add => Some (p + q)%Q
  | Sub => Some (p - q)%Q
  | Mul => Some (p * q)%Q
  | Div => if Qeq_bool q 0 then None else Some (p / q)%Q
  | _ => None
  end.

Lemma exact2_ok f p q result : exact2 f p q = Some result -> Q2R result = apply2 f (Q2R p) (Q2R q).
Proof.
  destruct f; cbn [exact2 apply2]; try easy; try destruct Qeq_bool eqn:E; try easy; intros [= <-];
    auto using Q2R_plus, Q2R_minus, Q2R_mult, Q2R_div, Qeq_bool_neq.
Qed.

(** The operand that is the result, where the other is a 0 or a 1 that leaves no work. *)
Definition shortcut (f : binary) (a b : coefficient) : option coefficient :=
  match f with
  | Add => if is_exactly 0 a then Some b else if is_exactly 0 b then Some a else None
  | Mul =>
      if is_exactly 0 a || is_exactly 1 b then Some a
      else if is_exactly 0 b || is_exactly 1 a then Some b else None
  | Div => if is_exactly 0 a then Some a else None
  | _ => None
  end.

Lemma shortcut_ok f a b x y v : stands a x -> stands b y -> shortcut f a b = Some v -> stands v (apply2 f x y).
Proof.
  intros A B. destruct f; try easy; cbn [shortcut apply2]; unfold Rdiv;
    repeat (destruct is_exactly eqn:E; cbn [orb]; [| clear E]); try easy; intros [= <-];
    first [pose proof (is_exactly_ok _ _ _ A E) as -> | pose proof (is_exactly_ok _ _ _ B E) as ->];
    now rewrite ?Rplus_0_l, ?Rplus_0_r, ?Rmult_0_l, ?Rmult_0_r, ?Rmult_1_l, ?Rmult_1_r.
Qed.

Section Precision.
Variable bits : F.precision.

(** An interval that contains the coefficient. *)
Definition interval (v : coefficient) := match v with Exact q => rational bits q | Enclosed i => i end.

Lemma interval_ok v r : stands v r -> inside r (interval v).
Proof. destruct v; [intros <-; apply rational_ok | easy]. Qed.

(** A function of a coefficient, exact if it can be. *)
Definition operate1 (f : unary) (a : coefficient) : coefficient :=
  match match a with Exact q => exact1 f q | _ => None end with
  | Some result => Exact result
  | None => Enclosed (enclose1 bits f (interval a))
  end.

Lemma operate1_ok f a x : stands a x -> stands (operate1 f a) (apply1 f x).
Proof.
  intros A. pose proof (enclose1_ok bits f _ _ (interval_ok _ _ A)). unfold operate1.
  destruct a; [| easy]. destruct exact1 eqn:E; [| easy]. destruct A. now apply exact1_ok.
Qed.

(** An operation on coefficients, exact if it can be. *)
Definition operate2 (f : binary) (a b : coefficient) : coefficient :=
  match shortcut f a b with
  | Some v => v
  | None =>
      match match a, b with Exact p, Exact q => exact2 f p q | _, _ => None end with
      | Some result => Exact (Qred result)
      | None => Enclosed (enclose2 bits f (interval a) (interval b))
      end
  end.

Lemma operate2_ok f a b x y : stands a x -> stands b y -> stands (operate2 f a b) (apply2 f x y).
Proof.
  intros A B. pose proof (enclose2_ok bits f _ _ _ _ (interval_ok _ _ A) (interval_ok _ _ B)). unfold operate2.
  destruct shortcut eqn:S; [exact (shortcut_ok _ _ _ _ _ _ A B S) |].
  destruct a, b; try easy. destruct exact2 eqn:E; [| easy]. destruct A, B.
  cbn [stands]. rewrite Q2R_red. now apply exact2_ok.
Qed.

(** The value of a term, given those of its variables. *)
Fixpoint evaluate (values : nat -> coefficient) (e : term) : coefficient :=
  match e with
  | Num q => Exact q
  | Var x => values x
  | Pi => Enclosed (I.pi bits)
  | Un f a => operate1 f (evaluate values a)
  | Bin f a b => operate2 f (evaluate values a) (evaluate values b)
  end.

Lemma evaluate_ok values env e : (forall x, stands (values x) (env x)) -> stands (evaluate values e) (eval env e).
Proof.
  intros H. induction e; cbn [evaluate eval]; auto using operate1_ok, operate2_ok.
  - symmetry. apply number_ok.
  - apply I.pi_correct.
Qed.
End Precision.
