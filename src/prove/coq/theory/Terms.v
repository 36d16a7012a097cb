(** Expressions as data, with their values, their order and substitution. *)

From Coq Require Import QArith Qreals Reals List Lra Lia Bool.
Require Import Language.
Open Scope R_scope.

(** Functions of one argument. `Whole n` is the n-th power. *)
Inductive unary := Neg | Sqrt | Ln | Exp | Abs | Sin | Cos | Atan | Whole (n : nat).
(** Functions of two arguments. *)
Inductive binary := Add | Sub | Mul | Div | Power | Min | Max.
(** An expression. Variables are numbered from 0. *)
Inductive term :=
  | Num (q : Q) | Var (x : nat) | Pi | Un (f : unary) (a : term) | Bin (f : binary) (a b : term).

(** The terms n / d and n. *)
Definition fraction (n : Z) (d : positive) := Num (Qmake n d).
Definition numeral (n : Z) := fraction n 1.

(** Written so that it unfolds to the numeral that a theorem shows. *)
Definition number (q : Q) : R :=
  match Qden q with 1%positive => IZR (Qnum q) | d => IZR (Qnum q) / IZR (Zpos d) end.

Lemma number_ok q : number q = Q2R q.
Proof. destruct q as [n []]; unfold number, Q2R; simpl; try easy. field. Qed.

Lemma Q2R_red q : Q2R (Qred q) = Q2R q.
Proof. apply Qeq_eqR, Qred_correct. Qed.

Lemma Q2R_Z n : Q2R (n # 1) = IZR n.
Proof. now rewrite <- number_ok. Qed.

(** What each function means. Like Coq's own, all are total. *)
Definition apply1 f x :=
  match f with
  | Neg => - x | Sqrt => sqrt x | Ln => ln x | Exp => exp x | Abs => Rabs x
  | Sin => sin x | Cos => cos x | Atan => atan x | Whole n => x ^ n
  end.

Definition apply2 f x y :=
  match f with
  | Add => x + y | Sub => x - y | Mul => x * y | Div => x / y
  | Power => power x y | Min => Rmin x y | Max => Rmax x y
  end.

(** The value of a term, where variable x is `env x`. *)
Fixpoint eval (env : nat -> R) (e : term) : R :=
  match e with
  | Num q => number q
  | Var x => env x
  | Pi => PI
  | Un f a => apply1 f (eval env a)
  | Bin f a b => apply2 f (eval env a) (eval env b)
  end.

Lemma eval_ext env other e : (forall x, env x = other x) -> eval env e = eval other e.
Proof. intros H. induction e; simpl; congruence. Qed.

Lemma power_pos x y : 0 < x -> power x y = exp (y * ln x).
Proof. unfold power. now destruct Rlt_dec. Qed.

(** Orders only bring equal things together, so all that matters is that Eq means equal. *)
Definition separates {A} (order : A -> A -> comparison) := forall a b, order a b = Eq -> a = b.
Notation "a ;; b" := (match a with Eq => b | Lt => Lt | Gt => Gt end) (at level 80, right associativity).

Lemma then_eq (a b : comparison) : (a ;; b) = Eq -> a = Eq /\ b = Eq.
Proof. now destruct a. Qed.

(** Fractions are ordered by how they are written. *)
Definition order_Q p q := Z.compare (Qnum p) (Qnum q) ;; Pos.compare (Qden p) (Qden q).

Lemma order_Q_ok : separates order_Q.
Proof. intros [] [] [H%Z.compare_eq K%Pos.compare_eq]%then_eq. simpl in *. congruence. Qed.

(** The lexicographic orders on pairs and on lists. *)
Definition order_pair {A B} f g (p q : A * B) : comparison := f (fst p) (fst q) ;; g (snd p) (snd q).

Lemma order_pair_ok {A B} f g : separates f -> separates g -> separates (@order_pair A B f g).
Proof. intros F G [] [] [H%F K%G]%then_eq. simpl in *. congruence. Qed.

Fixpoint order_list {A} f (p q : list A) : comparison :=
  match p, q with
  | nil, nil => Eq | nil, _ => Lt | _, nil => Gt
  | a :: p, b :: q => f a b ;; order_list f p q
  end.

Lemma order_list_ok {A} f : separates f -> separates (@order_list A f).
Proof.
  intros F p. induction p as [| a p IH]; intros []; try easy. intros [H%F K%IH]%then_eq. congruence.
Qed.

(** The place of each function in the order on terms. *)
Definition code1 f : nat :=
  match f with
  | Neg => 0 | Sqrt => 1 | Ln => 2 | Exp => 3 | Abs => 4 | Sin => 5 | Cos => 6 | Atan => 7 | Whole n => 8 + n
  end.
Definition code2 f : nat :=
  match f with Add => 0 | Sub => 1 | Mul => 2 | Div => 3 | Power => 4 | Min => 5 | Max => 6 end.

(** A total order on terms, by their form. *)
Fixpoint order (s t : term) : comparison :=
  match s, t with
  | Num p, Num q => order_Q p q | Num _, _ => Lt | _, Num _ => Gt
  | Var x, Var y => Nat.compare x y | Var _, _ => Lt | _, Var _ => Gt
  | Pi, Pi => Eq | Pi, _ => Lt | _, Pi => Gt
  | Un f a, Un g b => Nat.compare (code1 f) (code1 g) ;; order a b | Un _ _, _ => Lt | _, Un _ _ => Gt
  | Bin f a b, Bin g c d => Nat.compare (code2 f) (code2 g) ;; order a c ;; order b d
  end.

Lemma order_ok : separates order.
Proof.
  intros s. induction s as [p | x | | f a IHa | f a IHa b IHb]; intros [q | y | | g c | g c d]; try easy; simpl.
  - now intros ->%order_Q_ok.
  - now intros ->%Nat.compare_eq.
  - intros [H%Nat.compare_eq ->%IHa]%then_eq. destruct f, g; try easy. now injection H as ->.
  - intros [H%Nat.compare_eq [->%IHa ->%IHb]%then_eq]%then_eq. now destruct f, g.
Qed.

(** Equality, as an order decides it. *)
Definition same {A} order (a b : A) := match order a b with Eq => true | _ => false end.

Lemma same_ok {A} order (a b : A) : separates order -> same order a b = true -> a = b.
Proof. intros H. unfold same. destruct (order a b) eqn:E; try easy. now apply H in E. Qed.

(** Puts `new` wherever `old` stands in e. *)
Fixpoint swap (old new e : term) : term :=
  if same order e old then new else
  match e with
  | Un f a => Un f (swap old new a)
  | Bin f a b => Bin f (swap old new a) (swap old new b)
  | _ => e
  end.

Lemma swap_ok env old new e : eval env old = eval env new -> eval env (swap old new e) = eval env e.
Proof.
  intros H. induction e; cbn [swap]; destruct same eqn:E;
    try (apply (same_ok _ _ _ order_ok) in E; now rewrite E); simpl; congruence.
Qed.

(** Whether variable x occurs in e. *)
Fixpoint mentions (x : nat) (e : term) : bool :=
  match e with
  | Var y => Nat.eqb y x
  | Un _ a => mentions x a
  | Bin _ a b => mentions x a || mentions x b
  | _ => false
  end.

(** The environment in which variable x is v. *)
Definition update (env : nat -> R) x v y := if Nat.eqb y x then v else env y.

Lemma update_unmentioned env x v e : mentions x e = false -> eval (update env x v) e = eval env e.
Proof.
  induction e; simpl; try easy.
  - unfold update. now intros ->.
  - intros H. now rewrite IHe.
  - intros [H K]%orb_false_elim. now rewrite IHe1, IHe2.
Qed.

Lemma update_same env x e : eval (update env x (env x)) e = eval env e.
Proof.
  induction e as [| y | | |]; simpl; try congruence. unfold update. destruct (Nat.eqb_spec y x); congruence.
Qed.

Lemma swap_variable env x new e : eval env (swap (Var x) new e) = eval (update env x (eval env new)) e.
Proof.
  induction e as [| y | | |]; simpl; try congruence.
  unfold update, same. simpl. rewrite Nat.eqb_compare. now destruct Nat.compare.
Qed.

(** Sums and products that leave out zeros and ones. *)
Definition is n e := same order e (numeral n).
Definition plus a b := if is 0 a then b else if is 0 b then a else Bin Add a b.
Definition times a b :=
  if is 0 a || is 0 b then numeral 0 else if is 1 a then b else if is 1 b then a else Bin Mul a b.

Ltac by_numerals :=
  repeat match goal with |- context [is ?n ?e] =>
    let E := fresh in destruct (is n e) eqn:E; [apply (same_ok _ _ _ order_ok) in E; rewrite E |]; cbn [orb]
  end; cbn; try ring.

Lemma plus_ok env a b : eval env (plus a b) = eval env a + eval env b.
Proof. unfold plus. by_numerals. Qed.

Lemma times_ok env a b : eval env (times a b) = eval env a * eval env b.
Proof. unfold times. by_numerals. Qed.
