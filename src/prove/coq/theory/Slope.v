(** Derivatives of terms. *)

From Coq Require Import QArith Reals Lra Bool.
From Coquelicot Require Import Hierarchy Derive AutoDerive.
Require Import Language Terms.
Open Scope R_scope.

(** A quotient and a negation that leave 0 as it is. *)
Definition over a b := if is 0 a then a else Bin Div a b.
Definition opposite a := if is 0 a then a else Un Neg a.

Lemma over_ok env a b : eval env (over a b) = eval env a / eval env b.
Proof. unfold over, Rdiv. by_numerals. easy. Qed.

Lemma opposite_ok env a : eval env (opposite a) = - eval env a.
Proof. unfold opposite. by_numerals. Qed.

(** The derivative in variable x, wherever `smooth` holds. *)
Fixpoint slope x e : term :=
  if negb (mentions x e) then numeral 0 else
  match e with
  | Un f a =>
      let da := slope x a in
      match f with
      | Neg => opposite da
      | Sqrt => over da (Bin Mul (numeral 2) e)
      | Ln => over da a
      | Exp => times da e
      | Sin => times da (Un Cos a)
      | Cos => opposite (times da (Un Sin a))
      | Atan => over da (Bin Add (numeral 1) (Un (Whole 2) a))
      | Whole n => times (numeral (Z.of_nat n)) (times da (Un (Whole (pred n)) a))
      | Abs => e
      end
  | Bin f a b =>
      let da := slope x a in
      let db := slope x b in
      match f with
      | Add => plus da db
      | Sub => plus da (opposite db)
      | Mul => plus (times da b) (times a db)
      | Div => plus (over da b) (opposite (over (times a db) (Un (Whole 2) b)))
      | Power => times (plus (times db (Un Ln a)) (over (times b da) a)) e
      | Min | Max => e
      end
  | _ => numeral 1
  end.

(** Whether `slope` is the derivative, given a test for positive terms. *)
Fixpoint smooth (positive : term -> bool) x e : bool :=
  if negb (mentions x e) then true else
  match e with
  | Un f a => smooth positive x a && match f with Sqrt | Ln => positive a | Abs => false | _ => true end
  | Bin f a b =>
      smooth positive x a && smooth positive x b &&
      match f with
      | Div => if mentions x b then positive (Un Abs b) else true
      | Power => positive a
      | Min | Max => false
      | _ => true
      end
  | _ => true
  end.

(** The chain rule, for each function of one argument. *)
Lemma rule1 f a t da :
  is_derive a t da -> match f with Sqrt | Ln => 0 < a t | Abs => False | _ => True end ->
  is_derive (fun v => apply1 f (a v)) t
    match f with
    | Neg => - da | Sqrt => da / (2 * sqrt (a t)) | Ln => da / a t | Exp => da * exp (a t)
    | Sin => da * cos (a t) | Cos => - (da * sin (a t)) | Atan => da / (1 + a t ^ 2)
    | Whole n => INR n * (da * a t ^ pred n) | Abs => 0
    end.
Proof.
  intros A H. assert (ex_derive a t) by now exists da. apply is_derive_unique in A.
  destruct f; try easy; cbn [apply1]; auto_derive; auto; change (fun x => a x) with a; rewrite A;
    unfold Rdiv; cbn [pow]; ring.
Qed.

Lemma power_rule a b t da db :
  is_derive a t da -> is_derive b t db -> 0 < a t ->
  is_derive (fun v => power (a v) (b v)) t ((db * ln (a t) + b t * da / a t) * power (a t) (b t)).
Proof.
  intros A B H. assert (Ea : ex_derive a t) by now exists da. assert (ex_derive b t) by now exists db.
  apply is_derive_ext_loc with (fun v => exp (b v * ln (a v))).
  - generalize (ex_derive_continuous _ _ Ea _ (open_gt 0 _ H)). unfold filtermap.
    apply filter_imp. intros v P. now rewrite power_pos.
  - apply is_derive_unique in A, B. rewrite power_pos by easy. auto_derive; auto.
    change (fun x => a x) with a. change (fun x => b x) with b. rewrite A, B. unfold Rdiv. ring.
Qed.

Lemma same_slope (f : R -> R) t (l m : R) : is_derive f t l -> l = m -> is_derive f t m.
Proof. now intros H <-. Qed.

Lemma slope_unmentioned x e : mentions x e = false -> slope x e = numeral 0.
Proof. intros M. destruct e; cbn [slope]; now rewrite M. Qed.

(** `slope` is the derivative. *)
Lemma slope_ok positive env x t e :
  (forall a, positive a = true -> 0 < eval (update env x t) a) -> smooth positive x e = true ->
  is_derive (fun v => eval (update env x v) e) t (eval (update env x t) (slope x e)).
Proof.
  intros P.
  assert (C : forall e, mentions x e = false -> is_derive (fun v => eval (update env x v) e) t 0).
  { intros a M. apply is_derive_ext with (fun _ => eval env a); [| now auto_derive].
    intros v. now rewrite update_unmentioned. }
  induction e as [| y | | f a IHa | f a IHa b IHb]; cbn [slope smooth];
    (destruct (mentions x _) eqn:M; cbn [negb]; [| intros _; now apply C]); try easy.
  - intros _. simpl in *. unfold update. rewrite M. now auto_derive.
  - intros [A%IHa H]%andb_prop. eapply same_slope.
    + apply (rule1 f _ _ _ A). destruct f; auto; easy.
    + destruct f; try easy; rewrite ?opposite_ok, ?over_ok, ?times_ok, ?INR_IZR_INZ; easy.
  - intros [[A%IHa B%IHb]%andb_prop H]%andb_prop.
    destruct f; try easy; repeat rewrite ?plus_ok, ?opposite_ok, ?over_ok, ?times_ok; cbn [eval apply1 apply2].
    + exact (is_derive_plus _ _ _ _ _ A B).
    + exact (is_derive_minus _ _ _ _ _ A B).
    + exact (Derive.is_derive_mult _ _ _ _ _ A B).
    + destruct (mentions x b) eqn:Mb.
      * assert (N : eval (update env x t) b <> 0).
        { apply P in H. simpl in H. intros Z. rewrite Z, Rabs_R0 in H. lra. }
        apply (same_slope _ _ _ _ (is_derive_div _ _ _ _ _ A B N)). now field.
      * apply (same_slope _ _ _ _ (Derive.is_derive_mult _ (fun v => / eval (update env x v) b) _ _ 0 A
          ltac:(apply (is_derive_ext (fun v => eval (update env x v) (Bin Div (numeral 1) b)));
                [intros; apply Rmult_1_l | now apply C]))).
        rewrite (slope_unmentioned _ _ Mb). cbn. unfold Rdiv. ring.
    + exact (power_rule _ _ _ _ _ A B (P _ H)).
Qed.

(** A function whose derivative is not negative rises. *)
Lemma rises (f df : R -> R) a b :
  a <= b -> (forall t, a <= t <= b -> is_derive f t (df t) /\ 0 <= df t) -> f a <= f b.
Proof.
  intros [L | ->] H; [| lra]. destruct (MVT_cor2 f df a b L) as (c & E & Hc).
  - intros t Ht. now apply is_derive_Reals, H.
  - destruct (H c); nra.
Qed.

Lemma falls (f df : R -> R) a b :
  a <= b -> (forall t, a <= t <= b -> is_derive f t (df t) /\ 0 <= - df t) -> f b <= f a.
Proof.
  intros L H. apply Ropp_le_cancel, (rises (fun t => - f t) (fun t => - df t) a b L).
  intros t [D S]%H. split; [exact (is_derive_opp _ _ _ D) | easy].
Qed.
