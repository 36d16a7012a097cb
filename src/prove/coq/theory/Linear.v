(** Sorted linear combinations with rational coefficients. They serve as polynomials, and as the
    exponents of monomials. *)

From Coq Require Import QArith Qreals Reals List Lra.
Require Import Terms.
Import ListNotations.
Open Scope R_scope.

(** Each element with its coefficient. *)
Definition linear A := list (A * Q).

Section Operations.
Context {A : Type} (compare : A -> A -> comparison).

(** Puts an entry in front, unless its coefficient is 0. *)
Definition push (a : A) k (l : linear A) := match Qnum k with Z0 => l | _ => (a, Qred k) :: l end.

(** k * a + l *)
Fixpoint insert a k (l : linear A) :=
  match l with
  | [] => push a k []
  | (b, j) :: rest =>
      match compare a b with
      | Lt => push a k l
      | Eq => push a (k + j) rest
      | Gt => (b, j) :: insert a k rest
      end
  end.

(** k * l + m *)
Definition combine k (l m : linear A) := fold_right (fun '(a, j) => insert a (k * j)) m l.
(** k * l *)
Definition scale k l := combine k l [].
(** Puts the combination `f b` in the place of each b. *)
Definition bind {B} (l : linear B) (f : B -> linear A) := fold_right (fun '(b, k) => combine k (f b)) [] l.
(** The same elements, with new coefficients. *)
Definition reweigh (weight : A -> Q) (l : linear A) := fold_right (fun '(a, _) => insert a (weight a)) [] l.

(** The value of a combination, given those of its elements. *)
Fixpoint total (value : A -> R) (l : linear A) :=
  match l with [] => 0 | (a, k) :: l => Q2R k * value a + total value l end.

(** Every element is good. *)
Definition all (good : A -> Prop) (l : linear A) := Forall (fun entry => good (fst entry)) l.
(** Every element is good, and the value is v. *)
Definition sums good value l v := all good l /\ total value l = v.
End Operations.

Section Laws.
Context {A : Type} {compare : A -> A -> comparison} (compare_ok : separates compare).
Context {good : A -> Prop} {value : A -> R}.
Local Notation means := (sums good value).

Lemma sums_eq l v w : means l v -> v = w -> means l w.
Proof. now intros H <-. Qed.

Lemma sums_nil : means [] 0.
Proof. split; constructor. Qed.

Lemma sums_cons a k l v : good a -> means l v -> means ((a, k) :: l) (Q2R k * value a + v).
Proof. intros G [H <-]. now split; constructor. Qed.

Lemma sums_one a : good a -> means [(a, 1%Q)] (value a).
Proof. intros G. apply (sums_eq _ _ _ (sums_cons a 1 _ _ G sums_nil)). rewrite Q2R_Z. ring. Qed.

Lemma sums_rest a k l v :
  means ((a, k) :: l) v -> good a /\ exists w, means l w /\ v = Q2R k * value a + w.
Proof. intros [H <-]. inversion_clear H. split; [easy |]. now exists (total value l). Qed.

Lemma push_ok a k l v : good a -> means l v -> means (push a k l) (Q2R k * value a + v).
Proof.
  intros G H. unfold push. destruct (Qnum k) eqn:E; try (rewrite <- Q2R_red; now apply sums_cons).
  apply (sums_eq _ _ _ H). unfold Q2R. rewrite E. ring.
Qed.

Lemma insert_ok a k l v : good a -> means l v -> means (insert compare a k l) (Q2R k * value a + v).
Proof.
  intros G. revert v. induction l as [| [b j] l IH]; intros v H; cbn [insert]; [now apply push_ok |].
  destruct (sums_rest _ _ _ _ H) as (Gb & w & W & E). destruct (compare a b) eqn:C.
  - apply compare_ok in C as <-. apply (sums_eq _ _ _ (push_ok _ _ _ _ G W)). rewrite Q2R_plus. lra.
  - now apply push_ok.
  - apply (sums_eq _ _ _ (sums_cons _ _ _ _ Gb (IH _ W))). lra.
Qed.

Lemma combine_ok k l m v w : means l v -> means m w -> means (combine compare k l m) (Q2R k * v + w).
Proof.
  intros L M. revert v L. induction l as [| [a j] l IH]; intros v L.
  - destruct L as [_ <-]. apply (sums_eq _ _ _ M). simpl. ring.
  - apply sums_rest in L as (G & u & U & ->).
    apply (sums_eq _ _ _ (insert_ok _ _ _ _ G (IH _ U))). rewrite Q2R_mult. ring.
Qed.

Lemma scale_ok k l v : means l v -> means (scale compare k l) (Q2R k * v).
Proof. intros L. apply (sums_eq _ _ _ (combine_ok k _ _ _ _ L sums_nil)). ring. Qed.

Lemma bind_scaled {B} (fine : B -> Prop) worth c l f v :
  sums fine worth l v -> (forall b, fine b -> means (f b) (c * worth b)) ->
  means (bind compare l f) (c * v).
Proof.
  intros [L <-] F. induction L as [| [b k] l G _ IH].
  - apply (sums_eq _ _ _ sums_nil). simpl. ring.
  - apply (sums_eq _ _ _ (combine_ok k _ _ _ _ (F _ G) IH)). simpl. ring.
Qed.

Lemma bind_ok {B} (fine : B -> Prop) worth l f v :
  sums fine worth l v -> (forall b, fine b -> means (f b) (worth b)) -> means (bind compare l f) v.
Proof.
  intros L F. rewrite <- (Rmult_1_l v). apply (bind_scaled _ _ _ _ _ _ L).
  intros b. rewrite Rmult_1_l. apply F.
Qed.

Lemma reweigh_ok weight l : all good l -> all good (reweigh compare weight l).
Proof.
  induction 1 as [| [a k] l G _ IH]; [constructor |]. exact (proj1 (insert_ok _ _ _ _ G (conj IH eq_refl))).
Qed.
End Laws.
