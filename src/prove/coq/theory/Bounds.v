(** Boxes, and the signs that the Interval library finds for a term over one. *)

From Coq Require Import QArith Qreals Reals List Lra Lia Bool.
From Interval Require Import Xreal Interval Float_full Specific_bigint Specific_ops.
Require Import Language Terms.
Open Scope R_scope.

Module F := SpecificFloat BigIntRadix2.
Module I := FloatIntervalFull F.

Notation inside v i := (contains (I.convert i) (Xreal v)).

Lemma inside_nan i v : contains (I.convert i) Xnan -> inside v i.
Proof. now destruct (I.convert i). Qed.

(** Whether every value in the interval is positive. *)
Definition above i := match I.sign_strict i with Xgt => true | _ => false end.
(** Whether no value in the interval is negative. *)
Definition not_below i := match I.sign_large i with Xgt | Xeq => true | _ => false end.

Lemma above_ok i v : inside v i -> above i = true -> 0 < v.
Proof.
  unfold above. generalize (I.sign_strict_correct i). destruct I.sign_strict; try easy.
  intros H K _. apply (H _ K).
Qed.

Lemma not_below_ok i v : inside v i -> not_below i = true -> 0 <= v.
Proof.
  unfold not_below. generalize (I.sign_large_correct i). destruct I.sign_large; try easy; intros H K _.
  - injection (H _ K). lra.
  - apply (H _ K).
Qed.

(** v is positive if `strict`, and otherwise not negative. *)
Definition signed (strict : bool) v := if strict then 0 < v else 0 <= v.
Definition has_sign (strict : bool) := if strict then above else not_below.

Lemma has_sign_ok strict i v : inside v i -> has_sign strict i = true -> signed strict v.
Proof. destruct strict; [apply above_ok | apply not_below_ok]. Qed.

(** The ends of a variable's range, whether it is a whole number, and an interval that contains it. *)
Record range := { lower : option Q; upper : option Q; whole : bool; hull : I.type }.

Definition from (bound : option Q) v := match bound with Some q => Q2R q <= v | None => True end.
Definition up_to (bound : option Q) v := match bound with Some q => v <= Q2R q | None => True end.
(** v lies in the range. *)
Definition fits r v :=
  from (lower r) v /\ up_to (upper r) v /\ (whole r = true -> integer v) /\ inside v (hull r).

(** A range for each variable. *)
Definition box := nat -> range.
(** Each variable lies in its range. *)
Definition within (b : box) env := forall x, fits (b x) (env x).
(** The box that says nothing. *)
Definition everywhere : box := fun _ => Build_range None None false I.whole.
(** The box with a new range for x. *)
Definition set (b : box) x r : box := fun y => if Nat.eqb y x then r else b y.

Lemma everywhere_ok env : within everywhere env.
Proof. now repeat split. Qed.

Lemma set_ok b env x r : within b env -> fits r (env x) -> within (set b x r) env.
Proof. intros H K y. unfold set. destruct (Nat.eqb_spec y x) as [-> |]; auto. Qed.

Section Precision.
Variable bits : F.precision.

(** An interval that contains q. *)
Definition rational q := I.div bits (I.fromZ bits (Qnum q)) (I.fromZ bits (Zpos (Qden q))).

Lemma quotient_ok i j x y : inside x i -> inside y j -> inside (x / y) (I.div bits i j).
Proof.
  intros H K. generalize (I.div_correct bits _ _ _ _ H K). cbn [Xbind2]. unfold Xdiv'.
  destruct is_zero; [apply inside_nan | easy].
Qed.

Lemma rational_ok q : inside (Q2R q) (rational q).
Proof. apply quotient_ok; apply I.fromZ_correct. Qed.

(** The range with these ends. *)
Definition make lo hi is_whole :=
  let side extent bound := match bound with Some q => extent (rational q) | None => I.whole end in
  Build_range lo hi is_whole (I.meet (side I.upper_extent lo) (side I.lower_extent hi)).

Lemma make_ok lo hi w v : from lo v -> up_to hi v -> (w = true -> integer v) -> fits (make lo hi w) v.
Proof.
  intros L U W. do 3 (split; [easy |]). apply I.meet_correct.
  - destruct lo; [exact (I.upper_extent_correct _ _ _ (rational_ok _) L) | apply I.whole_correct].
  - destruct hi; [exact (I.lower_extent_correct _ _ _ (rational_ok _) U) | apply I.whole_correct].
Qed.

(** A sine or a cosine is within [-1, 1]. Interval reduces a large angle by halving it, which
    costs bits, so it gets twice as many. *)
Definition wave (f : F.precision -> I.type -> I.type) i :=
  I.meet (f (F.incr_prec bits (F.prec bits)) i) (I.join (I.fromZ bits (-1)) (I.fromZ bits 1)).

Lemma wave_ok f i v : (forall bits, inside v (f bits i)) -> -1 <= v <= 1 -> inside v (wave f i).
Proof.
  intros H B. apply I.meet_correct; [apply H |]. revert B.
  apply contains_connected; apply I.join_correct; [left | right]; apply I.fromZ_correct.
Qed.

(** An interval that contains the function's values on i. *)
Definition enclose1 f i :=
  match f with
  | Neg => I.neg i | Sqrt => I.sqrt bits i | Ln => I.ln bits i | Exp => I.exp bits i | Abs => I.abs i
  | Sin => wave I.sin i | Cos => wave I.cos i | Atan => I.atan bits i
  | Whole n => I.power_int bits i (Z.of_nat n)
  end.

Lemma enclose1_ok f i x : inside x i -> inside (apply1 f x) (enclose1 f i).
Proof.
  intros H. destruct f; cbn [enclose1 apply1].
  - exact (I.neg_correct _ _ H).
  - exact (I.sqrt_correct _ _ _ H).
  - generalize (I.ln_correct bits _ _ H). cbn [Xbind]. unfold Xln'.
    destruct is_positive; [easy | apply inside_nan].
  - exact (I.exp_correct _ _ _ H).
  - exact (I.abs_correct _ _ H).
  - exact (wave_ok _ _ _ (fun bits => I.sin_correct bits _ _ H) (SIN_bound x)).
  - exact (wave_ok _ _ _ (fun bits => I.cos_correct bits _ _ H) (COS_bound x)).
  - exact (I.atan_correct _ _ _ H).
  - generalize (I.power_int_correct bits (Z.of_nat n) _ _ H). destruct n; [easy |].
    cbn [Xpower_int Xbind Xpower_int' Z.of_nat]. now rewrite SuccNat2Pos.id_succ.
Qed.

(** x^y as exp (y ln x). *)
Definition positive_power i j := I.exp bits (I.mul bits j (I.ln bits i)).

Lemma positive_power_ok i j x y : inside x i -> inside y j -> inside (exp (y * ln x)) (positive_power i j).
Proof. intros H K. apply (enclose1_ok Exp). exact (I.mul_correct _ _ _ _ _ K (enclose1_ok Ln _ _ H)). Qed.

(** Where the base may vanish, a power with an exponent of 0 or more lies between 0 and its value at
    a number above the base. *)
Definition enclose_power i j :=
  if above i then positive_power i j else
  let top := I.singleton (I.upper i) in
  if not_below j && not_below (I.sub bits top i) then
    I.meet (I.upper_extent (I.fromZ bits 0)) (I.lower_extent (positive_power top j))
  else I.nai.

Lemma enclose_power_ok i j x y : inside x i -> inside y j -> inside (power x y) (enclose_power i j).
Proof.
  intros H K. unfold enclose_power. destruct (above i) eqn:A.
  { rewrite power_pos by exact (above_ok _ _ H A). now apply positive_power_ok. }
  destruct andb eqn:E; [| easy]. apply andb_prop in E as [Y%(not_below_ok _ _ K) X].
  pose proof (I.singleton_correct (I.upper i)) as T. set (top := proj_val _) in T.
  apply (not_below_ok _ _ (I.sub_correct bits _ _ _ _ T H)) in X.
  pose proof (exp_pos (y * ln x)). pose proof (exp_pos (y * ln top)).
  apply I.meet_correct.
  - apply (I.upper_extent_correct _ _ _ (I.fromZ_correct bits 0)).
    unfold power. destruct Rlt_dec; [| destruct Req_EM_T]; lra.
  - apply (I.lower_extent_correct _ _ _ (positive_power_ok _ _ _ _ T K)).
    unfold power. destruct Rlt_dec; [| destruct Req_EM_T as [-> |]].
    + apply Raux.exp_le, Rmult_le_compat_l, Rnot_lt_le; [easy |]. intros L%ln_lt_inv; lra.
    + rewrite Rmult_0_l, exp_0. lra.
    + lra.
Qed.

(** An interval that contains the function's values on i and j. *)
Definition enclose2 f i j :=
  match f with
  | Add => I.add bits i j | Sub => I.sub bits i j | Mul => I.mul bits i j | Div => I.div bits i j
  | Power => enclose_power i j
  | Min => I.meet (I.join i j) (I.meet (I.lower_extent i) (I.lower_extent j))
  | Max => I.meet (I.join i j) (I.meet (I.upper_extent i) (I.upper_extent j))
  end.

Lemma enclose2_ok f i j x y : inside x i -> inside y j -> inside (apply2 f x y) (enclose2 f i j).
Proof.
  intros H K. destruct f; cbn [enclose2 apply2].
  - exact (I.add_correct _ _ _ _ _ H K).
  - exact (I.sub_correct _ _ _ _ _ H K).
  - exact (I.mul_correct _ _ _ _ _ H K).
  - now apply quotient_ok.
  - now apply enclose_power_ok.
  - apply I.meet_correct; [apply I.join_correct, Rmin_case; auto | apply I.meet_correct].
    + exact (I.lower_extent_correct _ _ _ H (Rmin_l x y)).
    + exact (I.lower_extent_correct _ _ _ K (Rmin_r x y)).
  - apply I.meet_correct; [apply I.join_correct, Rmax_case; auto | apply I.meet_correct].
    + exact (I.upper_extent_correct _ _ _ H (Rmax_l x y)).
    + exact (I.upper_extent_correct _ _ _ K (Rmax_r x y)).
Qed.

(** An interval that contains the term's values on the box. *)
Fixpoint enclose (b : box) e :=
  match e with
  | Num q => rational q
  | Var x => hull (b x)
  | Pi => I.pi bits
  | Un f a => enclose1 f (enclose b a)
  | Bin f s t => enclose2 f (enclose b s) (enclose b t)
  end.

Lemma enclose_ok b env e : within b env -> inside (eval env e) (enclose b e).
Proof.
  intros H. induction e; cbn [eval enclose].
  - rewrite number_ok. apply rational_ok.
  - apply H.
  - apply I.pi_correct.
  - now apply enclose1_ok.
  - now apply enclose2_ok.
Qed.

(** Whether the term's enclosure on the box has the sign. *)
Definition bounded b (strict : bool) e := has_sign strict (enclose b e).

(** The rule `Bound` is sound. *)
Lemma bounded_ok b env strict e : within b env -> bounded b strict e = true -> signed strict (eval env e).
Proof. intros H. now apply has_sign_ok, enclose_ok. Qed.

End Precision.
