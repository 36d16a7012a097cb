(** Taylor forms: a term as a polynomial in the offset t of one variable from a centre.

    The last coefficient takes in the remainder. Parts of a term that nearly
    cancel do so coefficient by coefficient, before t is replaced by its range. *)

From Coq Require Import QArith Qreals Reals List Lra Bool.
From Interval Require Import Xreal Interval.
Require Import Language Terms Bounds Slope Coefficients Series.
Import ListNotations.
Open Scope R_scope.

(** The coefficients, from the constant one up. *)
Definition form := list coefficient.

Section Arithmetic.
Variables (bits : F.precision) (order : nat) (offsets : I.type).
Variable t : R.
Hypothesis t_ok : inside t offsets.
Local Notation operate1 := (operate1 bits).
Local Notation operate2 := (operate2 bits).

(** v is the polynomial at t, for some numbers that the coefficients stand for. *)
Fixpoint expands (p : form) (v : R) : Prop :=
  match p with
  | [] => v = 0
  | c :: rest => exists a w, stands c a /\ expands rest w /\ v = a + t * w
  end.

Lemma expands_eq p v w : expands p v -> v = w -> expands p w.
Proof. now intros H <-. Qed.

Lemma expands_cons c p a w : stands c a -> expands p w -> expands (c :: p) (a + t * w).
Proof. now exists a, w. Qed.

Lemma expands_constant c a : stands c a -> expands [c] a.
Proof. exists a, 0. repeat split; [easy | ring]. Qed.

Lemma expands_shifted p w : expands p w -> expands (Exact 0 :: p) (t * w).
Proof. exists 0, w. repeat split; [apply Q2R_Z | easy | ring]. Qed.

(** The value over all the offsets, by Horner's rule. *)
Definition horner (p : form) : coefficient :=
  fold_right (fun c rest => operate2 Add c (operate2 Mul (Enclosed offsets) rest)) (Exact 0) p.

Lemma horner_ok p v : expands p v -> stands (horner p) v.
Proof.
  revert v. induction p as [| c p IH]; [intros v ->; apply Q2R_Z |]. intros v (a & w & A & W%IH & ->).
  exact (operate2_ok _ Add _ _ _ _ A (operate2_ok _ Mul (Enclosed offsets) _ _ _ t_ok W)).
Qed.

(** Folds the coefficients from the n-th on into one. *)
Fixpoint truncate (n : nat) (p : form) : form :=
  match p, n with
  | [], _ => []
  | _, O => [horner p]
  | c :: rest, S n => c :: truncate n rest
  end.

Lemma truncate_ok n p v : expands p v -> expands (truncate n p) v.
Proof.
  revert p v. induction n as [| n IH]; intros [| c p] v H; try easy.
  - now apply expands_constant, horner_ok.
  - destruct H as (a & w & A & W%IH & ->). now apply expands_cons.
Qed.

(** The sum of two forms. *)
Fixpoint add (p q : form) : form :=
  match p, q with
  | [], _ => q
  | _, [] => p
  | c :: p, d :: q => operate2 Add c d :: add p q
  end.

Lemma add_ok p q v w : expands p v -> expands q w -> expands (add p q) (v + w).
Proof.
  revert q v w. induction p as [| c p IH]; intros q v w P Q; [rewrite P; now rewrite Rplus_0_l |].
  destruct q as [| d q]; [rewrite Q; now rewrite Rplus_0_r |].
  destruct P as (a & v' & A & P & ->), Q as (b & w' & B & Q & ->).
  apply (expands_eq _ _ _ (expands_cons _ _ _ _ (operate2_ok bits Add _ _ _ _ A B) (IH _ _ _ P Q))). cbn. ring.
Qed.

(** A form times a coefficient. *)
Definition scale (c : coefficient) (p : form) : form := map (operate2 Mul c) p.

Lemma scale_ok c p a v : stands c a -> expands p v -> expands (scale c p) (a * v).
Proof.
  intros A. revert v. induction p as [| d p IH]; [intros v ->; apply Rmult_0_r |].
  intros v (b & w & B & W%IH & ->).
  apply (expands_eq _ _ _ (expands_cons _ _ _ _ (operate2_ok bits Mul _ _ _ _ A B) W)). cbn. ring.
Qed.

Definition negate := scale (Exact (-1)).

Lemma negate_ok p v : expands p v -> expands (negate p) (- v).
Proof. intros P. apply (expands_eq _ _ _ (scale_ok (Exact (-1)) _ _ _ (Q2R_Z _) P)). ring. Qed.

(** The product of two forms, cut back to the order. *)
Definition multiply (p q : form) : form :=
  truncate order (fold_right (fun c rest => add (scale c q) (Exact 0 :: rest)) [] p).

Lemma multiply_ok p q v w : expands p v -> expands q w -> expands (multiply p q) (v * w).
Proof.
  intros P Q. apply truncate_ok. revert v P. induction p as [| c p IH]; [intros v ->; apply Rmult_0_l |].
  intros v (a & u & A & U%IH & ->).
  apply (expands_eq _ _ _ (add_ok _ _ _ _ (scale_ok _ _ _ _ A Q) (expands_shifted _ _ U))). ring.
Qed.

(** The n-th power of a form. *)
Fixpoint raise (p : form) (n : nat) : form := match n with O => [Exact 1] | S n => multiply p (raise p n) end.

Lemma raise_ok p v n : expands p v -> expands (raise p n) (v ^ n).
Proof. intros P. induction n; [apply expands_constant, Q2R_Z | now apply multiply_ok]. Qed.

(** Says nothing, so it is a form of every number. *)
Definition unknown : form := [Enclosed I.nai].

Lemma unknown_ok v : expands unknown v.
Proof. now apply expands_constant. Qed.

Section Composition.
Variable E : equation.

Definition stand (pair : coefficient * coefficient) (reals : R * R) := stands (fst pair) (fst reals) /\ stands (snd pair) (snd reals).

(** Derivatives 0 and 1 at y. *)
Definition first_derivatives (y : coefficient) :=
  (evaluate bits (fun _ => y) (solution E), evaluate bits (fun _ => y) (slope 0 (solution E))).
(** Derivatives k + 1 and k + 2 at y, from k and k + 1. *)
Definition next_derivatives (k : nat) (y : coefficient) (pair : coefficient * coefficient) :=
  (snd pair, evaluate bits (three y (fst pair) (snd pair)) (recurrence E (Z.of_nat k))).

Lemma first_derivatives_ok c y : stands c y -> stand (first_derivatives c) (derivatives E 0 y).
Proof. intros Y. now split; apply evaluate_ok. Qed.

Lemma next_derivatives_ok k c y pair :
  stands c y -> stand pair (derivatives E k y) -> stand (next_derivatives k c pair) (derivatives E (S k) y).
Proof. intros Y [A B]. split; [easy |]. apply evaluate_ok. now intros [| [|]]. Qed.

(** After n terms of the series around `centre` in powers of u: their sum, u^n / n!, and the next
    derivatives at the centre and anywhere `between` it and the argument. *)
Fixpoint series (centre between : coefficient) (u : form) (n : nat) :=
  match n with
  | O => ([], [Exact 1], first_derivatives centre, first_derivatives between)
  | S k =>
      let '(sum, power, near, far) := series centre between u k in
      (add sum (scale (fst near) power), multiply (scale (Exact (1 # Pos.of_succ_nat k)) u) power,
       next_derivatives k centre near, next_derivatives k between far)
  end.

Lemma series_ok centre between p a y u n :
  stands centre a -> stands between y -> expands p u ->
  let '(sum, power, near, far) := series centre between p n in
  expands sum (partial_sum (derivative E) n a u) /\ expands power (divided_power n u) /\
  stand near (derivatives E n a) /\ stand far (derivatives E n y).
Proof.
  intros A Y U. induction n as [| n IH]; cbn [series].
  - split; [easy |]. split; [apply expands_constant, Q2R_Z | now split; apply first_derivatives_ok].
  - destruct series as [[[sum power] near] far], IH as (Sum & Power & Near & Far).
    split; [exact (add_ok _ _ _ _ Sum (scale_ok _ _ _ _ (proj1 Near) Power)) |].
    split; [| now split; apply next_derivatives_ok].
    apply (expands_eq _ _ _ (multiply_ok _ _ _ _ (scale_ok (Exact _) _ _ _ eq_refl U) Power)).
    cbn [divided_power]. rewrite INR_IZR_INZ. unfold Q2R, Rdiv. cbn [Qnum Qden Z.of_nat]. ring.
Qed.

(** The equation's function of a form. *)
Definition compose (p : form) : form :=
  match p with
  | [] => unknown
  | [c] => [evaluate bits (fun _ => c) (solution E)]
  | centre :: rest =>
      let between := Enclosed (I.join (interval bits centre) (interval bits (horner p))) in
      if above (interval bits (evaluate bits (fun _ => between) (guard E))) then
        let '(sum, power, _, far) := series centre between (Exact 0 :: rest) order in
        add sum (scale (fst far) power)
      else unknown
  end.

Lemma compose_ok p v : solved E -> expands p v -> expands (compose p) (eval (fun _ => v) (solution E)).
Proof.
  intros Solved P. pose proof (horner_ok _ _ P) as V.
  destruct p as [| centre [| c rest]]; [apply unknown_ok | |]; destruct P as (a & w & A & W & Eq).
  { apply expands_constant, evaluate_ok. intros _. rewrite Eq, W. now rewrite Rmult_0_r, Rplus_0_r. }
  cbn [compose]. set (between := Enclosed _). destruct above eqn:Guard; [| apply unknown_ok].
  assert (Between : forall y, Rmin a v <= y <= Rmax a v -> stands between y).
  { apply contains_connected; apply I.join_correct; [apply Rmin_case | apply Rmax_case]; auto using interval_ok. }
  destruct (lagrange (derivative E) order a v) as (y & Y%Between & Taylor).
  { intros y Y%Between k. apply derivative_ok; [easy |].
    refine (above_ok _ _ (interval_ok _ _ _ (evaluate_ok _ _ _ _ _)) Guard). easy. }
  generalize (series_ok _ _ _ _ _ _ order A Y (expands_shifted _ _ W)).
  destruct series as [[[sum power] near] far]. replace (t * w) with (v - a) by lra. intros (Sum & Power & _ & Far).
  exact (expands_eq _ _ _ (add_ok _ _ _ _ Sum (scale_ok _ _ _ _ (proj1 Far) Power)) (eq_sym Taylor)).
Qed.
End Composition.

(** A function of a form. One with a kink gives a single coefficient. *)
Definition form1 (f : unary) (p : form) : form :=
  match f, equation_of f, p with
  | Neg, _, _ => negate p
  | Whole n, _, _ :: _ :: _ => raise p n
  | _, Some E, _ => compose E p
  | _, None, _ => [operate1 f (horner p)]
  end.

Lemma form1_ok f p v : expands p v -> expands (form1 f p) (apply1 f v).
Proof.
  intros P. pose proof (expands_constant _ _ (operate1_ok bits f _ _ (horner_ok _ _ P))) as Plain.
  destruct f; try exact Plain; try now apply negate_ok.
  all: try match goal with |- expands (form1 ?f _) _ => exact (compose_ok _ _ _ (proj1 (equation_of_ok f _ eq_refl)) P) end.
  destruct p as [| ? []]; try exact Plain. now apply raise_ok.
Qed.

(** An operation on two forms. *)
Definition form2 (f : binary) (p q : form) : form :=
  match f with
  | Add => add p q
  | Sub => add p (negate q)
  | Mul => multiply p q
  | Div => multiply p (compose reciprocal_equation q)
  | Power => if above (interval bits (horner p)) then form1 Exp (multiply q (form1 Ln p)) else unknown
  | Min | Max => [operate2 f (horner p) (horner q)]
  end.

Lemma form2_ok f p q v w : expands p v -> expands q w -> expands (form2 f p q) (apply2 f v w).
Proof.
  intros P Q. pose proof (expands_constant _ _ (operate2_ok bits f _ _ _ _ (horner_ok _ _ P) (horner_ok _ _ Q))) as Plain.
  destruct f; try exact Plain; cbn [form2 apply2].
  - now apply add_ok.
  - now apply add_ok, negate_ok.
  - now apply multiply_ok.
  - apply (expands_eq _ _ _ (multiply_ok _ _ _ _ P (compose_ok _ _ _ reciprocal_equation_ok Q))).
    cbn. unfold Rdiv. ring.
  - destruct above eqn:A; [| apply unknown_ok].
    rewrite power_pos by exact (above_ok _ _ (interval_ok _ _ _ (horner_ok _ _ P)) A).
    now apply (form1_ok Exp), multiply_ok, (form1_ok Ln).
Qed.

(** The form of a term, given those of its variables. *)
Fixpoint expand (forms : nat -> form) (e : term) : form :=
  match e with
  | Num q => [Exact q]
  | Var x => forms x
  | Pi => [Enclosed (I.pi bits)]
  | Un f a => form1 f (expand forms a)
  | Bin f a b => form2 f (expand forms a) (expand forms b)
  end.

Lemma expand_ok forms env e : (forall x, expands (forms x) (env x)) -> expands (expand forms e) (eval env e).
Proof.
  intros H. induction e; cbn [expand eval]; auto using form1_ok, form2_ok; apply expands_constant.
  - symmetry. apply number_ok.
  - apply I.pi_correct.
Qed.
End Arithmetic.

(** Whether the Taylor form of e in x around the centre has the sign over the box. Exact
    coefficients are slow, and help only where the form vanishes at an end of the range or beyond it. *)
Definition taylor (bits : F.precision) (b : box) (x : nat) (centre : Q) (order : nat) (strict : bool) (e : term) :=
  let shifted := option_map (fun q => q - centre)%Q in
  let offsets := hull (make bits (shifted (lower (b x))) (shifted (upper (b x))) false) in
  let start := if not_below offsets || not_below (I.neg offsets) then Exact centre else Enclosed (rational bits centre) in
  let forms y := if Nat.eqb y x then [start; Exact 1] else [Enclosed (hull (b y))] in
  has_sign strict (interval bits (horner bits offsets (expand bits order offsets forms e))).

(** The rule `Taylor` is sound. *)
Theorem taylor_ok bits b env x centre order strict e :
  within b env -> taylor bits b x centre order strict e = true -> signed strict (eval env e).
Proof.
  intros B. unfold taylor. set (offsets := hull _).
  assert (T : inside (env x - Q2R centre) offsets).
  { destruct (B x) as (L & U & _).
    apply make_ok; [destruct lower | destruct upper | easy]; cbn [option_map from up_to] in *; rewrite ?Q2R_minus; lra. }
  apply has_sign_ok, interval_ok, (horner_ok _ _ _ T), (expand_ok _ _ _ _ T). intros y.
  destruct (Nat.eqb_spec y x) as [-> |]; [| apply expands_constant, B].
  exists (Q2R centre), 1. split; [destruct orb; [easy | apply rational_ok] |].
  split; [apply expands_constant, Q2R_Z | ring].
Qed.
