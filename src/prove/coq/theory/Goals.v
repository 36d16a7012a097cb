(** Statements, the goals that they become, and what is known while a goal is proved. *)

From Coq Require Import QArith Qreals Qround Reals List Lra Lia Bool.
Require Import Language Terms Bounds.
Import ListNotations.
Open Scope R_scope.

(** A statement, as a theorem shows it. *)
Inductive formula :=
  | AtMost (a b : term) | Below (a b : term) | Equal (a b : term) | Unequal (a b : term)
  | IsInteger (a : term) | All (f g : formula) | Any (f g : formula).

(** What a formula means. *)
Fixpoint says env f : Prop :=
  match f with
  | AtMost a b => eval env a <= eval env b
  | Below a b => eval env a < eval env b
  | Equal a b => eval env a = eval env b
  | Unequal a b => eval env a <> eval env b
  | IsInteger a => integer (eval env a)
  | All f g => says env f /\ says env g
  | Any f g => says env f \/ says env g
  end.

(** A formula in which every comparison has become the sign of a term. *)
Inductive goal := Sign (strict : bool) (e : term) | Integer (e : term) | And (g h : goal) | Or (g h : goal).

(** What a goal means. *)
Fixpoint holds env g : Prop :=
  match g with
  | Sign strict e => signed strict (eval env e)
  | Integer e => integer (eval env e)
  | And g h => holds env g /\ holds env h
  | Or g h => holds env g \/ holds env h
  end.

(** The goal a < b, or a <= b. *)
Definition gap strict a b := Sign strict (Bin Sub b a).

(** The goal that means the same as a formula. *)
Fixpoint goal_of f :=
  match f with
  | AtMost a b => gap false a b
  | Below a b => gap true a b
  | Equal a b => And (gap false a b) (gap false b a)
  | Unequal a b => Or (gap true a b) (gap true b a)
  | IsInteger a => Integer a
  | All f g => And (goal_of f) (goal_of g)
  | Any f g => Or (goal_of f) (goal_of g)
  end.

Lemma goal_of_ok env f : holds env (goal_of f) <-> says env f.
Proof. induction f; simpl; try tauto; lra. Qed.

(** Something that is true wherever the goal is not. *)
Fixpoint denial g :=
  match g with
  | Sign strict e => Sign (negb strict) (Un Neg e)
  | Integer _ => Sign false (numeral 0)
  | And g h => Or (denial g) (denial h)
  | Or g h => And (denial g) (denial h)
  end.

Lemma denial_ok env g : holds env g \/ holds env (denial g).
Proof. induction g as [[] | | |]; cbn; try tauto; lra. Qed.

(** Changes every term of a goal. *)
Fixpoint map_terms f g :=
  match g with
  | Sign strict e => Sign strict (f e)
  | Integer e => Integer (f e)
  | And g h => And (map_terms f g) (map_terms f h)
  | Or g h => Or (map_terms f g) (map_terms f h)
  end.

Lemma swap_goal env old new g :
  eval env old = eval env new -> holds env (map_terms (swap old new) g) <-> holds env g.
Proof. intros E. induction g; cbn [map_terms holds]; rewrite ?(swap_ok _ _ _ _ E); tauto. Qed.

(** What is known: a box, and facts. *)
Record context := { ranges : box; facts : list goal }.
(** The point lies in the box, and the facts hold there. *)
Definition meets env c := within (ranges c) env /\ Forall (holds env) (facts c).

Lemma floor_is_greatest k q : IZR k <= Q2R q -> (k <= Qfloor q)%Z.
Proof.
  intros H. rewrite <- (Qfloor_Z k). apply Qfloor_resp_le, Rle_Qle. now rewrite <- (number_ok (inject_Z k)).
Qed.

(** The bound that `v <= c` or `v < c` gives, which is rounded if v is whole. *)
Definition at_most (is_whole strict : bool) (c : Q) : Q :=
  if is_whole then inject_Z (if strict then Qceiling c - 1 else Qfloor c) else c.

Lemma at_most_ok w strict c v :
  (w = true -> integer v) -> signed strict (Q2R c - v) -> v <= Q2R (at_most w strict c).
Proof.
  destruct w; [| destruct strict; simpl; lra]. intros [k ->] H; [easy |]. cbn [at_most].
  rewrite <- number_ok. apply IZR_le. destruct strict; simpl in *; [| apply floor_is_greatest; lra].
  pose proof (Qle_Rle _ _ (Qle_ceiling c)) as L. rewrite <- (number_ok (inject_Z _)) in L.
  assert (k < Qceiling c)%Z by (apply lt_IZR; unfold number in L; simpl in L; lra). lia.
Qed.

Section Precision.
Variable bits : F.precision.

(** The context with one more fact. *)
Fixpoint assume g c :=
  match g with
  | And g h => assume h (assume g c)
  | Integer (Var x) =>
      let r := ranges c x in Build_context (set (ranges c) x (make bits (lower r) (upper r) true)) (facts c)
  | _ => Build_context (ranges c) (facts c ++ [g])
  end.

Lemma assume_ok env g c : holds env g -> meets env c -> meets env (assume g c).
Proof.
  revert c. induction g as [| [] | |]; intros c H [B F];
    try (split; [exact B | apply Forall_app; now auto]).
  - split; [| easy]. apply set_ok; [easy |]. apply make_ok; try apply B. now intros _.
  - destruct H. now apply IHg2, IHg1.
Qed.

(** The goal that x lies on the inner side of the bound q. *)
Definition beyond (is_lower strict : bool) x q :=
  if is_lower then gap strict (Num q) (Var x) else gap strict (Var x) (Num q).

(** The context in which one end of the range of x is q. *)
Definition narrow (is_lower strict : bool) x q c :=
  let r := ranges c x in
  let r := if is_lower then make bits (Some (- at_most (whole r) strict (- q))%Q) (upper r) (whole r)
           else make bits (lower r) (Some (at_most (whole r) strict q)) (whole r) in
  Build_context (set (ranges c) x r) (facts c).

Lemma narrow_ok env is_lower strict x q c :
  holds env (beyond is_lower strict x q) -> meets env c -> meets env (narrow is_lower strict x q c).
Proof.
  intros H [B F]. split; [| easy]. apply set_ok; [easy |]. destruct (B x) as (L & U & W & _).
  destruct is_lower; apply make_ok; try easy; simpl in H; rewrite number_ok in H; cbn [from up_to].
  - rewrite Q2R_opp. apply Ropp_le_cancel. rewrite Ropp_involutive. apply at_most_ok.
    + intros [k ->]%W. exists (- k)%Z. now rewrite opp_IZR.
    + rewrite Q2R_opp. destruct strict; simpl in *; lra.
  - now apply at_most_ok.
Qed.

(** The context in which x may take any real value between its bounds. *)
Definition release x c :=
  let r := ranges c x in
  Build_context (set (ranges c) x (make bits (lower r) (upper r) false))
    (filter (fun g => match g with Sign _ e => negb (mentions x e) | _ => false end) (facts c)).

Lemma kept_ok env x t c : Forall (holds env) (facts c) -> Forall (holds (update env x t)) (facts (release x c)).
Proof.
  intros F. apply Forall_forall. intros g [I M]%filter_In. rewrite Forall_forall in F. apply F in I.
  destruct g; try easy. simpl. rewrite update_unmentioned; [easy | now apply negb_true_iff].
Qed.

Lemma release_ok env x t c :
  from (lower (ranges c x)) t -> up_to (upper (ranges c x)) t -> meets env c ->
  meets (update env x t) (release x c).
Proof.
  intros L U [B F]. split; [| now apply kept_ok].
  intros y. unfold release, set, update. cbn [ranges]. destruct (Nat.eqb y x); [now apply make_ok | apply B].
Qed.

(** Where |x| >= m > 0: the context in which x stands for 1 / |x|. *)
Definition invert x (m : Q) c :=
  assume (Sign true (Var x))
    (Build_context (set (ranges c) x (make bits (Some 0%Q) (Some (/ m)%Q) false)) (facts (release x c))).

Lemma invert_ok env x m v c : (0 < m)%Q -> Q2R m <= v -> meets env c -> meets (update env x (/ v)) (invert x m c).
Proof.
  intros P L [B F]. assert (N : ~ m == 0) by (intros E; now rewrite E in P).
  apply Qlt_Rlt in P. rewrite Q2R_Z in P. assert (0 < / v) by (apply Rinv_0_lt_compat; lra).
  apply assume_ok; [cbn; unfold update; now rewrite Nat.eqb_refl |]. split; [| now apply kept_ok].
  intros y. unfold set, update. cbn [ranges]. destruct (Nat.eqb y x); [| apply B].
  apply make_ok; cbn [from up_to]; [rewrite Q2R_Z; lra | rewrite Q2R_inv by easy; now apply Rinv_le_contravar | easy].
Qed.
End Precision.
