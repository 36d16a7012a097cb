(* One lemma for each operation of the language: if data stand for its operands, these data stand for
   its result. An exported proof follows the claim's expressions with them. *)

From Coq Require Import QArith List Psatz.
From Bignums Require Import BigQ.
Require Import Space Affine Gram.
Import ListNotations.
Open Scope R_scope.

Definition Line : Space.
Proof. refine (Build_Space R 0 Rplus Rmult Rmult _ _ _ _ _ _ _ _ _ _ _ _ _); intros; nra. Defined.

(* The named errors, the free vectors, and the free scalars after the first, which is 1. *)
Record Basis (E : Space) := basis { named_errors : list R; vectors : list E; scalars : list R }.
Arguments basis {E}.
Arguments named_errors {E}.
Arguments vectors {E}.
Arguments scalars {E}.

Record form := { first : linear; second : quadratic; gram : quadratic }.

Definition of_linear (u : linear) : form := Build_form u [] [].
Definition of_constant (a : affine) : form := of_linear [a].
Definition inner (u v : linear) : form := Build_form [] [] (outer u v).
Definition product (F G : form) : form := Build_form [] (outer (first F) (first G)) [].
Definition join (F G : form) : form :=
  Build_form (add (first F) (first G)) (zip add (second F) (second G)) (zip add (gram F) (gram G)).
Definition multiple (a : affine) (F : form) : form :=
  Build_form (scale a (first F)) (map (scale a) (second F)) (map (scale a) (gram F)).
Definition less (F G : form) : form := join F (multiple (negated (fraction 1)) G).
Definition is_linear (F : form) : bool := match second F, gram F with [], [] => true | _, _ => false end.
Definition same (u v : linear) : bool := vanishes (subtract u v).
Fixpoint power (a : affine) (n : nat) : affine := match n with O => fraction 1 | S n => times a (power a n) end.

Section Forms.
  Context {E : Space} {B : Basis E}.
  Let values := named_errors B.
  Let line : list Line := 1 :: scalars B.

  (* Records, so that unification never looks inside. *)
  Record Constant (a : affine) (x : R) : Prop := { is_near : near values a x }.
  Record Vector (u : linear) (x : E) : Prop := { is_spanned : spans values u (vectors B) x }.
  Inductive Number (F : form) (x : R) : Prop :=
    parts (l s v : R) : @spans Line values (first F) line l -> measures values (second F) line s ->
      measures values (gram F) (vectors B) v -> x = l + s + v -> Number F x.

  Lemma whole n : Constant (fraction (inject_Z n)) (IZR n).
  Proof. split. apply near_whole. Qed.
  Lemma rational q : Constant (fraction q) (Q2R q).
  Proof. split. now apply near_fraction. Qed.
  Lemma irrational k q d x :
    nth k values 0 = (x - Q2R q) / Q2R d -> Rabs (x - Q2R q) <= Q2R d -> is_positive (fraction d) = true ->
    Constant (literal q (repeat 0%Q k ++ [d])) x.
  Proof. intros Hk Hx Hd. split. apply near_error; auto. eapply near_positive; [apply rational | easy]. Qed.
  Lemma constant_add {a b x y} : Constant a x -> Constant b y -> Constant (plus a b) (x + y).
  Proof. intros [] []. split. now apply near_plus. Qed.
  Lemma constant_neg {a x} : Constant a x -> Constant (negated a) (- x).
  Proof. intros []. split. now apply near_negated. Qed.
  Lemma constant_sub {a b x y} : Constant a x -> Constant b y -> Constant (plus a (negated b)) (x - y).
  Proof. intros. now apply constant_add, constant_neg. Qed.
  Lemma constant_mul {a b x y} : Constant a x -> Constant b y -> Constant (times a b) (x * y).
  Proof. intros [] []. split. now apply near_times. Qed.
  Lemma constant_div {a b x y} : Constant a x -> Constant b (/ y) -> Constant (times a b) (x / y).
  Proof. apply constant_mul. Qed.
  Lemma constant_pow n {a x} : Constant a x -> Constant (power a n) (x ^ n).
  Proof. intros H. induction n; [apply (whole 1) | now apply constant_mul]. Qed.
  Lemma reciprocal {a x} :
    Constant a x -> (is_exact a && is_positive (times a a))%bool = true -> Constant (point (BigQ.inv_norm (middle a))) (/ x).
  Proof.
    intros [H] [X P]%andb_prop. apply (near_positive _ _ _ (near_times _ _ _ _ _ H H)) in P.
    rewrite (near_exact _ _ _ H X) in *. split. rewrite <- real_inv by nra. apply near_point.
  Qed.

  Lemma vector_atom k x : nth k (vectors B) vzero = x -> Vector (unit k) x.
  Proof. intros <-. split. apply spans_unit. Qed.
  Lemma vector_zero : Vector [] vzero.
  Proof. now split. Qed.
  Lemma vector_add {u v x y} : Vector u x -> Vector v y -> Vector (add u v) (x +v y).
  Proof. intros [] []. split. now apply spans_add. Qed.
  Lemma vector_sub {u v x y} : Vector u x -> Vector v y -> Vector (subtract u v) (x -v y).
  Proof. intros [] []. split. now apply spans_subtract. Qed.
  Lemma vector_mul {a u t x} : Constant a t -> Vector u x -> Vector (scale a u) (t *v x).
  Proof. intros [] []. split. now apply spans_scale. Qed.
  Lemma unshifted {u v x y} : Vector u (x -v y) -> Vector v y -> Vector (add u v) x.
  Proof. intros. replace x with (x -v y +v y) by vring. now apply vector_add. Qed.
  Lemma same_vector {u v x y} : Vector u x -> Vector v y -> same u v = true -> x = y.
  Proof. intros Hx Hy H. apply vsub_eq. eapply spans_vanishes; [apply (vector_sub Hx Hy) | exact H]. Qed.
  Lemma vector_at (g : E -> E) {u v w x y} : Vector u x -> Vector v y -> Vector w (g x) -> same u v = true -> Vector w (g y).
  Proof. intros Hx Hy Hg H. now rewrite <- (same_vector Hx Hy H). Qed.

  Lemma number_linear u (x : R) : @spans Line values u line x -> Number (of_linear u) x.
  Proof. intros H. apply parts with x 0 0; try easy. ring. Qed.
  Lemma number_atom k x : nth k (1 :: scalars B) 0 = x -> Number (of_linear (unit k)) x.
  Proof. intros <-. apply number_linear, (@spans_unit Line). Qed.
  Lemma constant {a x} : Constant a x -> Number (of_constant a) x.
  Proof. intros []. apply number_linear. exists x, 0. repeat split; [easy | simpl; ring]. Qed.
  Lemma number_add {F G x y} : Number F x -> Number G y -> Number (join F G) (x + y).
  Proof.
    intros [l s v Hl Hs Hv ->] [l' s' v' Hl' Hs' Hv' ->].
    apply parts with (l + l') (s + s') (v + v'); [now apply (@spans_add Line) | now apply measures_add .. | ring].
  Qed.
  Lemma number_mul {a F t x} : Constant a t -> Number F x -> Number (multiple a F) (t * x).
  Proof.
    intros [] [l s v Hl Hs Hv ->].
    apply parts with (t * l) (t * s) (t * v); [now apply (@spans_scale Line) | now apply measures_scale .. | ring].
  Qed.
  Lemma number_by {a F t x} : Number F x -> Constant a t -> Number (multiple a F) (x * t).
  Proof. intros. rewrite Rmult_comm. now apply number_mul. Qed.
  Lemma number_div {a F t x} : Number F x -> Constant a (/ t) -> Number (multiple a F) (x / t).
  Proof. apply number_by. Qed.
  Lemma number_neg {F x} : Number F x -> Number (multiple (negated (fraction 1)) F) (- x).
  Proof. intros H. replace (- x) with (- (1) * x) by ring. exact (number_mul (constant_neg (whole 1)) H). Qed.
  Lemma number_sub {F G x y} : Number F x -> Number G y -> Number (less F G) (x - y).
  Proof. intros. now apply number_add, number_neg. Qed.
  Lemma number_dot {u v x y} : Vector u x -> Vector v y -> Number (inner u v) (dot x y).
  Proof. intros [] []. apply parts with 0 0 (dot x y); try easy; [now apply measures_outer | ring]. Qed.
  Lemma norm_times_itself {u x} : Vector u x -> Number (inner u u) (norm x * norm x).
  Proof. intros. rewrite norm_mul_self. now apply number_dot. Qed.
  Lemma linear_part {F x} : Number F x -> is_linear F = true -> @spans Line values (first F) line x.
  Proof.
    unfold is_linear. intros [l s v Hl Hs Hv ->]. destruct (second F), (gram F); try easy.
    now rewrite Hs, Hv, !Rplus_0_r.
  Qed.
  Lemma number_product {F G x y} :
    Number F x -> Number G y -> (is_linear F && is_linear G)%bool = true -> Number (product F G) (x * y).
  Proof.
    intros Hx Hy [HF HG]%andb_prop. apply parts with 0 (x * y) 0; try easy; [| ring].
    apply (@measures_outer Line); now apply linear_part.
  Qed.
  Lemma number_square {F x} : Number F (x * x) -> Number F (x ^ 2).
  Proof. simpl. now rewrite Rmult_1_r. Qed.
  Lemma number_at (f : E -> R) {u v F x y} : Vector u x -> Vector v y -> Number F (f x) -> same u v = true -> Number F (f y).
  Proof. intros Hx Hy Hf H. now rewrite <- (same_vector Hx Hy H). Qed.

  Lemma number_vanishes {F x} : Number F x -> (is_linear F && vanishes (first F))%bool = true -> x = 0.
  Proof. intros H [L V]%andb_prop. exact (spans_vanishes _ _ _ _ (linear_part H L) V). Qed.

  Definition is_semidefinite (F : form) : bool :=
    let test M := semidefinite (length M + list_max (map (@length _) M)) M in
    test (zip add (second F) (outer (unit 0) (first F))) && test (gram F).

  Theorem number_nonnegative {F x} : Number F x -> is_semidefinite F = true -> 0 <= x.
  Proof.
    intros [l s v Hl Hs Hv ->] [S V]%andb_prop. apply (semidefinite_sound _ _ _ _ _ V) in Hv.
    pose proof (measures_add _ _ _ _ _ _ Hs (measures_outer _ _ _ _ _ _ (spans_unit values 0 line) Hl)) as H.
    apply (semidefinite_sound _ _ _ _ _ S) in H. simpl in H. lra.
  Qed.
End Forms.
Arguments Constant {E} B.
Arguments Vector {E} B.
Arguments Number {E} B.
