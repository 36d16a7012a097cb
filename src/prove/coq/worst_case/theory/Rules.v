(* The named inequalities of a certificate, and the theorem that an accepted sum of them is absurd. *)

From Coq Require Import QArith List Psatz Classical.
Require Import Classes Interpolation Affine Gram Forms.
Import ListNotations.
Open Scope R_scope.

Inductive sign := Nonnegative | Positive | Zero.
Definition has (s : sign) (x : R) : Prop := match s with Nonnegative => 0 <= x | Positive => 0 < x | Zero => x = 0 end.
Definition sign_of_product (s t : sign) : sign :=
  match s, t with Zero, _ | _, Zero => Zero | Positive, Positive => Positive | _, _ => Nonnegative end.
Definition half : affine := fraction (1 # 2).

(* These carry the shape of a condition over to the facts that its comparisons give. *)
Section Logic.
  Context {A B P Q : Prop}.
  Lemma both : A /\ B -> (A -> P) -> (B -> Q) -> P /\ Q. Proof. tauto. Qed.
  Lemma either : A \/ B -> (A -> P) -> (B -> Q) -> P \/ Q. Proof. tauto. Qed.
  Lemma not_both : ~ (A /\ B) -> (~ A -> P) -> (~ B -> Q) -> P \/ Q. Proof. tauto. Qed.
  Lemma neither : ~ (A \/ B) -> (~ A -> P) -> (~ B -> Q) -> P /\ Q. Proof. tauto. Qed.
End Logic.
Lemma both_ways {x y} : x = y -> x <= y /\ y <= x. Proof. lra. Qed.
Lemma apart {x y} : x <> y -> x < y \/ y < x. Proof. lra. Qed.
Lemma not_apart {x y} : ~ x <> y -> x <= y /\ y <= x. Proof. lra. Qed.
(* Puts a name in the place of its definition. *)
Lemma bounded x {a b} : a <= x <= b -> a <= x <= b. Proof. easy. Qed.

Section Rules.
  Context {E : Space} {B : Basis E}.
  Notation Constant := (Constant B).
  Notation Vector := (Vector B).
  Notation Number := (Number B).

  Inductive Fact (F : form) (s : sign) : Prop := fact x : Number F x -> has s x -> Fact F s.
  Arguments fact {F s x}.

  Lemma written q errors : exists c, Constant (literal q errors) c.
  Proof. eexists. split. apply near_literal. Qed.
  Lemma positive {a x} : Constant a x -> is_positive a = true -> 0 < x.
  Proof. intros [H]. exact (near_positive _ _ _ H). Qed.
  Lemma nonnegative {a x} : Constant a x -> is_nonnegative a = true -> 0 <= x.
  Proof. intros [H]. exact (near_nonnegative _ _ _ H). Qed.

  (* The spec's own comparisons. *)

  Lemma given_le {F G x y} : Number F x -> Number G y -> x <= y -> Fact (less G F) Nonnegative.
  Proof. intros Hx Hy H. apply (fact (number_sub Hy Hx)). simpl. lra. Qed.
  Lemma given_lt {F G x y} : Number F x -> Number G y -> x < y -> Fact (less G F) Positive.
  Proof. intros Hx Hy H. apply (fact (number_sub Hy Hx)). simpl. lra. Qed.
  Lemma given_eq {F G x y} : Number F x -> Number G y -> x = y -> Fact (less G F) Zero.
  Proof. intros Hx Hy H. apply (fact (number_sub Hy Hx)). simpl. lra. Qed.

  (* The greater or the lesser of two numbers, and what is left of each when it is taken away. *)
  Inductive Extreme (greatest : bool) (F G : form) : Prop :=
    extreme x y : Number F x -> Number G y -> x = 0 \/ y = 0 ->
      (if greatest then x <= 0 /\ y <= 0 else 0 <= x /\ 0 <= y) -> Extreme greatest F G.

  Lemma maximum {F G M x y} : Number F x -> Number G y -> Number M (Rmax x y) -> Extreme true (less F M) (less G M).
  Proof. intros Hx Hy Hm. apply (extreme _ _ _ _ _ (number_sub Hx Hm) (number_sub Hy Hm)); unfold Rmax; destruct Rle_dec; lra. Qed.
  Lemma minimum {F G M x y} : Number F x -> Number G y -> Number M (Rmin x y) -> Extreme false (less F M) (less G M).
  Proof. intros Hx Hy Hm. apply (extreme _ _ _ _ _ (number_sub Hx Hm) (number_sub Hy Hm)); unfold Rmin; destruct Rle_dec; lra. Qed.
  Lemma absolute {F G M x} : Number F x -> Number G (- x) -> Number M (Rabs x) -> Extreme true (less F M) (less G M).
  Proof. intros Hx Hy Hm. apply (extreme _ _ _ _ _ (number_sub Hx Hm) (number_sub Hy Hm)); split_Rabs; lra. Qed.

  Lemma with_one q errors {greatest F G H s} : Extreme greatest F G -> Fact H s ->
    Fact (join H (multiple (literal q errors) F)) s \/ Fact (join H (multiple (literal q errors) G)) s.
  Proof.
    intros [x y Hx Hy [-> | ->] _] [z Hz S]; destruct (written q errors) as [c Hc];
      [left; apply (fact (number_add Hz (number_mul Hc Hx))) | right; apply (fact (number_add Hz (number_mul Hc Hy)))];
      now rewrite Rmult_0_r, Rplus_0_r.
  Qed.

  Lemma with_both q errors {greatest F G H s} : Extreme greatest F G -> Fact H s ->
    match s with Zero => false | _ => is_positive (if greatest then negated (literal q errors) else literal q errors) end = true ->
    Fact (join H (multiple (literal q errors) F)) s /\ Fact (join H (multiple (literal q errors) G)) s.
  Proof.
    intros [x y Hx Hy _ O] [z Hz S] P. destruct (written q errors) as [c Hc].
    assert (0 <= c * x /\ 0 <= c * y /\ s <> Zero) as (? & ? & ?).
    { destruct s, greatest; try discriminate P; first [apply (positive (constant_neg Hc)) in P | apply (positive Hc) in P];
        repeat split; try easy; nra. }
    split; [apply (fact (number_add Hz (number_mul Hc Hx))) | apply (fact (number_add Hz (number_mul Hc Hy)))];
      destruct s; try easy; simpl in *; lra.
  Qed.

  (* Frames and norms. *)

  Lemma orthonormal_pair i j {n v U V} : frame n v -> Vector U (v i) -> Vector V (v j) ->
    forallb (fun k => (1 <=? k) && (k <=? n))%nat%bool [i; j] = true ->
    Fact (less (inner U V) (of_constant (fraction (inject_Z (if Nat.eqb i j then 1 else 0))))) Zero.
  Proof.
    intros Hv Hi Hj H. apply (fact (number_sub (number_dot Hi Hj) (constant (whole _)))).
    cbn [forallb] in H. rewrite !Bool.andb_true_iff, !Nat.leb_le in H. rewrite Hv by lia. destruct Nat.eqb; simpl; lra.
  Qed.

  Inductive Norm (N : form) (U : linear) : Prop := normed x : Vector U x -> Number N (norm x) -> Norm N U.

  Lemma norm_nonnegative {N U} : Norm N U -> Fact N Nonnegative.
  Proof. intros [x _ H]. apply (fact H), norm_nonneg. Qed.

  Lemma norm_square {N U} : Norm N U -> (is_linear N && is_linear N)%bool = true -> Fact (less (product N N) (inner U U)) Zero.
  Proof. intros [x Hx H] L. apply (fact (number_sub (number_product H H L) (norm_times_itself Hx))). simpl. ring. Qed.

  Lemma norms_bound_dot (opposite : bool) {M N U V} : Norm M U -> Norm N V -> (is_linear M && is_linear N)%bool = true ->
    Fact ((if opposite then join else less) (product M N) (inner U V)) Nonnegative.
  Proof.
    intros [x Hx Hm] [y Hy Hn] L. pose proof (number_product Hm Hn L) as P. pose proof (number_dot Hx Hy) as D.
    generalize (cauchy_schwarz x y) (cauchy_schwarz_neg x y).
    destruct opposite; intros; [apply (fact (number_add P D)) | apply (fact (number_sub P D))]; simpl; lra.
  Qed.

  Lemma norm_bounds_component (opposite : bool) i {n v V N U} : frame n v -> Vector V (v i) -> Norm N U ->
    ((1 <=? i) && (i <=? n))%nat%bool = true -> Fact ((if opposite then join else less) N (inner V U)) Nonnegative.
  Proof.
    intros Hv Hi [x Hx Hn] H. rewrite Bool.andb_true_iff, !Nat.leb_le in H. pose proof (number_dot Hi Hx) as D.
    assert (One : norm (v i) = 1) by (apply norm_eq; [| rewrite Hv, Nat.eqb_refl by lia]; lra).
    generalize (cauchy_schwarz (v i) x) (cauchy_schwarz_neg (v i) x). rewrite One.
    destruct opposite; intros; [apply (fact (number_add Hn D)) | apply (fact (number_sub Hn D))]; simpl; lra.
  Qed.

  Lemma multiplied {F G s t} : Fact F s -> Fact G t -> (is_linear F && is_linear G)%bool = true ->
    Fact (product F G) (sign_of_product s t).
  Proof. intros [x Hx S] [y Hy T] L. apply (fact (number_product Hx Hy L)). destruct s, t; simpl in *; nra. Qed.

  (* A number that is not negative, and its square. *)
  Inductive Side (N S : form) : Prop := side x : 0 <= x -> Number N x -> Number S (x * x) -> Side N S.

  Lemma side_one : Side (of_constant (fraction 1)) (of_constant (fraction 1)).
  Proof. apply side with 1; [lra | | rewrite Rmult_1_r]; apply constant, (whole 1). Qed.
  Lemma side_norm {N U} : Norm N U -> Side N (inner U U).
  Proof. intros [x Hx H]. apply side with (norm x); auto using norm_nonneg, norm_times_itself. Qed.
  Lemma side_times q errors {N S} (a := literal q errors) :
    Side N S -> is_nonnegative a = true -> Side (multiple a N) (multiple (times a a) S).
  Proof.
    intros [x H Hx Hs] P. destruct (written q errors) as [c Hc]. apply (nonnegative Hc) in P.
    apply side with (c * x); [nra | now apply number_mul |].
    replace (c * x * (c * x)) with (c * c * (x * x)) by ring. now apply number_mul; [apply constant_mul |].
  Qed.

  Lemma squared {F s P Q PP QQ} : Fact F s -> Side P PP -> Side Q QQ ->
    (is_linear (less F (less P Q)) && vanishes (first (less F (less P Q))))%bool = true -> Fact (less PP QQ) s.
  Proof.
    intros [z Hz S] [x X Hx Hxx] [y Y Hy Hyy] H. apply (number_vanishes (number_sub Hz (number_sub Hx Hy))) in H.
    apply (fact (number_sub Hxx Hyy)). destruct s; simpl in *; nra.
  Qed.

  (* Convex functions. *)

  Inductive Sample (f : E -> R) (X G : linear) (V : form) : Prop :=
    sample x p : subgradient f x p -> Vector X x -> Vector G p -> Number V (f x) -> Sample f X G V.

  Lemma at_minimiser {f : E -> R} {x} : minimiser f x -> subgradient f x vzero.
  Proof. apply minimiser_subgradient. Qed.
  Lemma at_prox {f : E -> R} {prox T t} x : convex f -> proximal_map f prox -> Constant T t -> is_positive T = true ->
    subgradient f (prox t x) (/ t *v (x -v prox t x)).
  Proof. intros Hf Hp Ht P. apply prox_subgradient; auto. exact (positive Ht P). Qed.
  Lemma proximal_point {T X G t x y} : Constant T t -> Vector X x -> Vector G (/ t *v (x -v y)) -> is_positive T = true ->
    Vector (subtract X (scale T G)) y.
  Proof.
    intros Ht Hx Hg P. apply (positive Ht) in P. replace y with (x -v t *v (/ t *v (x -v y))) at 1 by (vfield; lra).
    now apply vector_sub, vector_mul.
  Qed.
  Lemma is_gradient {f : E -> R} {g L x p G} : subgradients f g -> smooth L g -> subgradient f x p -> Vector G p -> Vector G (g x).
  Proof. intros Hg HL Hp. now rewrite <- (only_gradient f g L Hg HL x p Hp). Qed.

  Definition above (M : affine) (X Y Q : linear) (V W : form) : form :=
    let D := subtract X Y in less (less (less V W) (inner Q D)) (inner (scale (times half M) D) D).

  Lemma number_above {M X Y Q V W m x y q v w} :
    Constant M m -> Vector X x -> Vector Y y -> Vector Q q -> Number V v -> Number W w ->
    Number (above M X Y Q V W) (v - w - dot q (x -v y) - dot (1 / 2 * m *v (x -v y)) (x -v y)).
  Proof.
    intros Hm Hx Hy Hq Hv Hw. pose proof (vector_sub Hx Hy) as D.
    exact (number_sub (number_sub (number_sub Hv Hw) (number_dot Hq D))
             (number_dot (vector_mul (constant_mul (rational (1 # 2)) Hm) D) D)).
  Qed.

  Theorem interpolation {f M m X P V Y Q W} :
    strongly_convex m f -> Constant M m -> Sample f X P V -> Sample f Y Q W -> Fact (above M X Y Q V W) Nonnegative.
  Proof.
    intros Hf Hm [x p _ Hx _ Hv] [y q Sq Hy Hq Hw]. apply (fact (number_above Hm Hx Hy Hq Hv Hw)).
    generalize (below f m x y q Hf Sq). rewrite dot_scale_l. simpl. lra.
  Qed.

  Theorem smooth_interpolation {f g L m M D C X P V Y Q W} :
    subgradients f g -> smooth L g -> strongly_convex m f -> Constant M m -> Constant D (L - m) -> Constant C (/ (L - m)) ->
    Sample f X P V -> Sample f Y Q W -> (is_nonnegative M && is_positive D)%bool = true ->
    Fact (let T := subtract (subtract P Q) (scale M (subtract X Y)) in
          less (above M X Y Q V W) (inner (scale (times half C) T) T)) Nonnegative.
  Proof.
    intros Hg HL Hf Hm Hd Hc [x p Sp Hx Hp Hv] [y q Sq Hy Hq Hw] [N%(nonnegative Hm) G%(positive Hd)]%andb_prop.
    pose proof (vector_sub (vector_sub Hp Hq) (vector_mul Hm (vector_sub Hx Hy))) as T.
    apply (fact (number_sub (number_above Hm Hx Hy Hq Hv Hw) (number_dot (vector_mul (constant_mul (rational (1 # 2)) Hc) T) T))).
    generalize (cocoercive f g L Hg HL m x y p q ltac:(lra) Hf Sp Sq). rewrite !dot_scale_l. unfold Q2R. simpl. lra.
  Qed.

  Theorem bounded_slope {f G A X P V N U} : lipschitz G f -> Constant A G -> Sample f X P V -> Norm N U ->
    (is_nonnegative A && same P U)%bool = true -> Fact (less (of_constant A) N) Nonnegative.
  Proof.
    intros Hf Ha [x p Sp _ Hp _] [u Hu Hn] [HG%(nonnegative Ha) S%(same_vector Hp Hu)]%andb_prop. subst u.
    exact (given_le Hn (constant Ha) (slope f G x p HG Hf Sp)).
  Qed.

  (* A weighted sum of facts. The flags say whether every weight may be used, and whether a fact is strict. *)

  Inductive Sum (F : form) (valid strict : bool) : Prop :=
    total x : Number F x -> (valid = true -> if strict then 0 < x else 0 <= x) -> Sum F valid strict.

  Lemma nothing : Sum (of_constant (fraction 0)) true false.
  Proof. apply total with 0; [apply constant, (whole 0) | lra]. Qed.

  Lemma term q errors {F s G valid strict} : Fact F s -> Sum G valid strict ->
    Sum (join (multiple (literal q errors) F) G)
        (match s with Zero => true | _ => is_positive (literal q errors) end && valid)
        (match s with Positive => true | _ => strict end).
  Proof.
    intros [x Hx S] [y Hy T]. destruct (written q errors) as [c Hc].
    apply (total _ _ _ _ (number_add (number_mul Hc Hx) Hy)). intros [P V%T]%andb_prop.
    destruct s; try apply (positive Hc) in P; destruct strict; simpl in S; nra.
  Qed.

  (* The sum, with `room` added to it, is minus a sum of squares. *)
  Theorem impossible (room : Q) {F valid strict} : Sum F valid strict ->
    (valid && (if strict then is_nonnegative else is_positive) (fraction room)
     && is_semidefinite (less (of_constant (negated (fraction room))) F))%bool = true -> False.
  Proof.
    intros [x Hx S] [[V%S P]%andb_prop N]%andb_prop. pose proof (@rational E B room) as Hr.
    apply (number_nonnegative (number_sub (constant (constant_neg Hr)) Hx)) in N.
    destruct strict; [apply (nonnegative Hr) in P | apply (positive Hr) in P]; lra.
  Qed.
End Rules.
Arguments sample {E B f X G V x p}.
Arguments normed {E B N U x}.

Ltac yes := vm_cast_no_check (eq_refl true).

Lemma renamed {A X} (P : A -> X -> Prop) a b x : P a x -> a = b -> P b x.
Proof. now intros H <-. Qed.

(* Gives `name` the data of a proof about its definition, worked out once. *)
Tactic Notation "define" constr(name) "as" ident(H) "by" constr(proof) :=
  lazymatch type of proof with
  | ?P ?data _ =>
      let value := eval vm_compute in data in
      let short := fresh "data" in
      pose (short := value);
      pose proof (renamed P data short name proof (@eq_refl _ short <: data = short)) as H
  end.
