(** The steps of a certificate, the program that checks them, and the proof that it is sound. *)

From Coq Require Import QArith Qreals Reals List Lra Bool.
Require Import Language Terms Bounds Polynomials Algebra Slope Goals.
Require Taylor.
Import ListNotations.
Open Scope R_scope.

(** A certificate. src/prove/intervals/kernel/step.rs says what each rule does. *)
Inductive step :=
  | Bound | Edge | Known | Positive
  | Weaken (p : step)
  | Absurd (fact : nat) (p : step)
  | Have (strict : bool) (e : term) (p rest : step)
  | Cases (fact : nat) (p q : step)
  | Compare (e : term) (p q : step)
  | Split (x : nat) (at_ : term) (p q : step)
  | Narrow (is_lower strict : bool) (x : nat) (to : term) (p rest : step)
  | Both (p q : step)
  | Either (first : bool) (p : step)
  | Rewrite (e : term) (p : step)
  | Sum (p q : step)
  | Product (p q : step)
  | Exponentiate (p : step)
  | Logarithms (p : step)
  | Replace (old new : term) (p rest : step)
  | Resolve (kink : term) (first : bool) (p rest : step)
  | Monotone (x : nat) (rising : bool) (to : term) (reach sign rest : step)
  | Taylor (x : nat) (centre : term) (degree : nat) (bits : positive)
  | Reciprocal (x : nat) (is_lower : bool) (p : step).

(** A minimum, maximum or absolute value is its first or second branch where that guard is >= 0. *)
Definition branch kink (first : bool) : option (term * term) :=
  match
    match kink with
    | Bin Min a b => Some (Bin Sub b a, a, b)
    | Bin Max a b => Some (Bin Sub a b, a, b)
    | Un Abs a => Some (a, a, Un Neg a)
    | _ => None
    end
  with
  | Some (guard, a, b) => Some (if first then (guard, a) else (Un Neg guard, b))
  | None => None
  end.

Lemma branch_ok env kink first guard value :
  branch kink first = Some (guard, value) -> 0 <= eval env guard -> eval env kink = eval env value.
Proof.
  destruct kink as [| | | [] | []], first; try easy; intros [= <- <-]; simpl;
    unfold Rabs, Rmin, Rmax; try destruct Rcase_abs; try destruct Rle_dec; lra.
Qed.

(** Whether a term is built from whole numbers and whole variables by operations that keep them whole. *)
Fixpoint is_whole (b : box) e :=
  match e with
  | Num (Qmake _ 1) => true
  | Var x => whole (b x)
  | Un (Neg | Abs | Whole _) a => is_whole b a
  | Bin (Add | Sub | Mul | Min | Max) s t => is_whole b s && is_whole b t
  | _ => false
  end.

Lemma is_whole_ok env b e : within b env -> is_whole b e = true -> integer (eval env e).
Proof.
  intros B. induction e as [[n []] | x | | f a IHa | f s IHs t IHt]; try easy; [now exists n | apply B | |].
  - destruct f; try easy; intros [k K]%IHa; cbn; rewrite K, <- ?opp_IZR, <- ?abs_IZR, ?pow_IZR; now eexists.
  - destruct f; try easy; intros [[j J]%IHs [k K]%IHt]%andb_prop; cbn; rewrite J, K;
      rewrite <- ?plus_IZR, <- ?minus_IZR, <- ?mult_IZR; try apply Rmin_case; try apply Rmax_case; now eexists.
Qed.

(** Exact comparisons of numbers and of the bounds on variables. *)
Definition edge (b : box) g :=
  let bound side e := match e with Num q => Some q | Var x => side (b x) | _ => None end in
  match g with
  | Sign strict (Bin Sub large small) =>
      match bound lower large, bound upper small with
      | Some l, Some s => if strict then negb (Qle_bool l s) else Qle_bool s l
      | _, _ => false
      end
  | Integer e => is_whole b e
  | _ => false
  end.

Lemma edge_ok env b g : within b env -> edge b g = true -> holds env g.
Proof.
  intros B. destruct g as [strict [| | | | [] large small] | e | |]; try easy; [| now apply is_whole_ok].
  assert (L : from match large with Num q => Some q | Var x => lower (b x) | _ => None end (eval env large)).
  { destruct large; try easy; [simpl; rewrite number_ok; lra | apply B]. }
  assert (U : up_to match small with Num q => Some q | Var x => upper (b x) | _ => None end (eval env small)).
  { destruct small; try easy; [simpl; rewrite number_ok; lra | apply B]. }
  cbn [edge]. destruct (match large with Num _ => _ | _ => _ end) as [l |]; [| easy].
  destruct (match small with Num _ => _ | _ => _ end) as [s |]; [| easy]. destruct strict; simpl in *.
  - intros H%negb_true_iff. enough (Q2R s < Q2R l) by lra. apply Qlt_Rlt, Qnot_le_lt.
    rewrite <- Qle_bool_iff. congruence.
  - intros H%Qle_bool_iff%Qle_Rle. lra.
Qed.

Section Precision.
Variable bits : F.precision.

(** Whether a term's enclosure on the box is positive. *)
Definition visibly c := bounded bits (ranges c) true.

(** The normal forms of the facts that are strict. *)
Definition known c :=
  fold_left (fun known g =>
    match g with Sign true e => learn (visibly c) known e | _ => known end) (facts c) [].

Lemma visibly_ok env c : meets env c -> forall e, visibly c e = true -> 0 < eval env e.
Proof. intros [B _] e. exact (bounded_ok bits _ _ true e B). Qed.

Lemma known_ok env c : meets env c -> Forall (fun p => 0 < Linear.total (worth env) p) (known c).
Proof.
  intros M. unfold known. set (start := []).
  assert (K : Forall (fun p => 0 < Linear.total (worth env) p) start) by constructor.
  clearbody start. revert start K. pose proof (proj2 M) as F. induction F as [| g l H _ IH]; [easy |].
  intros k K. apply IH. destruct g as [[] e | | |]; try easy. now apply learn_ok; [apply visibly_ok | |].
Qed.

(** The context with `new` in the place of `old` in every fact. *)
Definition swapped old new c := Build_context (ranges c) (map (map_terms (swap old new)) (facts c)).

Local Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

(** Whether the step proves the goal in the context. *)
Fixpoint check (c : context) (g : goal) (s : step) {struct s} : bool :=
  let replaced old new rest := check (swapped old new c) (map_terms (swap old new) g) rest in
  match s, g with
  | Edge, _ => edge (ranges c) g
  | Absurd i p, _ =>
      match nth_error (facts c) i with Some (Sign strict e) => check c (denial (Sign strict e)) p | _ => false end
  | Have strict e p rest, _ => check c (Sign strict e) p &&& check (assume bits (Sign strict e) c) g rest
  | Cases i p q, _ =>
      match nth_error (facts c) i with
      | Some (Or a b) => check (assume bits a c) g p &&& check (assume bits b c) g q
      | _ => false
      end
  | Compare e p q, _ =>
      check (assume bits (Sign false e) c) g p &&& check (assume bits (denial (Sign false e)) c) g q
  | Split x (Num m) p q, _ => check (narrow bits false false x m c) g p &&& check (narrow bits true true x m c) g q
  | Narrow is_lower strict x (Num m) p rest, _ =>
      check c (beyond is_lower strict x m) p &&& check (narrow bits is_lower strict x m c) g rest
  | Replace old new p rest, _ => check c (goal_of (Equal old new)) p &&& replaced old new rest
  | Resolve kink first p rest, _ =>
      match branch kink first with
      | Some (guard, value) => check c (Sign false guard) p &&& replaced kink value rest
      | None => false
      end
  | Both p q, And a b => check c a p &&& check c b q
  | Either true p, Or a b => check (assume bits (denial b) c) a p
  | Either false p, Or a b => check (assume bits (denial a) c) b p
  | Bound, Sign strict e => bounded bits (ranges c) strict e
  | Known, Sign strict e =>
      existsb (fun f => match f with Sign s t => implb strict s &&& same order t e | _ => false end) (facts c)
  | Positive, Sign _ e => is_positive (visibly c) (known c) e
  | Weaken p, Sign _ e => check c (Sign true e) p
  | Rewrite t p, Sign strict e => vanishes (visibly c) (known c) (Bin Sub e t) &&& check c (Sign strict t) p
  | Sum p q, Sign strict (Bin Add a b) => check c (Sign false a) p &&& check c (Sign strict b) q
  | Product p q, Sign strict (Bin Mul a b) => check c (Sign strict a) p &&& check c (Sign strict b) q
  | Exponentiate p, Sign strict (Bin Sub b a) => check c (gap strict (Un Exp a) (Un Exp b)) p
  | Logarithms p, Sign strict (Bin Sub (Un Exp b) (Un Exp a)) => check c (gap strict a b) p
  | Monotone x rising to reach sign rest, Sign strict e =>
      match (if rising then lower else upper) (ranges c x) with
      | Some m =>
          let free := release bits x c in
          check c (if rising then And (gap false (Num m) to) (gap false to (Var x))
                   else And (gap false (Var x) to) (gap false to (Num m))) reach
          &&& smooth (visibly free) x e
          &&& check free (Sign false (if rising then slope x e else Un Neg (slope x e))) sign
          &&& check c (Sign strict (swap (Var x) to e)) rest
      | None => false
      end
  | Taylor x (Num centre) degree bits, Sign strict e => Taylor.taylor (F.PtoP bits) (ranges c) x centre degree strict e
  | Reciprocal x is_lower p, Sign strict e =>
      match (if is_lower then lower (ranges c x) else option_map Qopp (upper (ranges c x))) with
      | Some m =>
          let original := Bin Div (numeral (if is_lower then 1 else -1)) (Var x) in
          negb (Qle_bool m 0) &&& check (invert bits x m c) (Sign strict (swap (Var x) original e)) p
      | None => false
      end
  | _, _ => false
  end.

(** Whatever `check` accepts from this step is true at every point of the context. *)
Definition sound s := forall c g env, check c g s = true -> meets env c -> holds env g.

Lemma replaced_ok s env c g old new :
  sound s -> check (swapped old new c) (map_terms (swap old new) g) s = true -> meets env c ->
  eval env old = eval env new -> holds env g.
Proof.
  intros S C [B F] E. apply (swap_goal _ _ _ _ E), (S _ _ _ C). split; [easy |].
  apply Forall_map. revert F. apply Forall_impl. intros f. apply (swap_goal _ _ _ _ E).
Qed.

Lemma fact_ok env c i g : meets env c -> nth_error (facts c) i = Some g -> holds env g.
Proof. intros [_ F] I%nth_error_In. now apply (proj1 (Forall_forall _ _) F). Qed.

Lemma monotone_ok x rising to p q r : sound p -> sound q -> sound r -> sound (Monotone x rising to p q r).
Proof.
  intros P Q S c [strict e | | |] env; try easy. cbn [check]. intros C M.
  destruct (proj1 M x) as (L & U & _).
  destruct ((if rising then lower else upper) _) as [m |] eqn:E; [| easy].
  apply andb_prop in C as [[[Reach Smooth]%andb_prop Slope]%andb_prop Rest].
  apply (P _ _ env) in Reach; [| easy]. apply (S _ _ env) in Rest; [| easy].
  cbn [holds] in *. rewrite swap_variable in Rest. rewrite <- (update_same env x).
  enough (eval (update env x (eval env to)) e <= eval (update env x (env x)) e) by (destruct strict; simpl in *; lra).
  destruct rising; simpl in Reach; rewrite number_ok in Reach;
    [apply (rises (fun v => eval (update env x v) e) (fun v => eval (update env x v) (slope x e))) |
     apply (falls (fun v => eval (update env x v) e) (fun v => eval (update env x v) (slope x e)))];
    try lra; intros t T.
  all: assert (Free : meets (update env x t) (release bits x c))
    by (apply release_ok; rewrite ?E; try easy; unfold from, up_to in *;
        repeat match goal with |- match ?bound with _ => _ end => destruct bound end; try easy; lra).
  all: exact (conj (slope_ok _ _ _ _ _ (visibly_ok _ _ Free) Smooth) (Q _ _ _ Slope Free)).
Qed.

Lemma reciprocal_ok x is_lower p : sound p -> sound (Reciprocal x is_lower p).
Proof.
  intros P c [strict e | | |] env; try easy. cbn [check]. intros C M.
  set (sign := (if is_lower then 1 else -1)%Z) in C.
  destruct (if is_lower then lower _ else _) as [m |] eqn:E; [| easy].
  apply andb_prop in C as [Above%negb_true_iff C].
  assert (Positive : (0 < m)%Q) by (apply Qnot_le_lt; rewrite <- Qle_bool_iff; congruence).
  assert (Far : Q2R m <= IZR sign * env x).
  { destruct (proj1 M x) as (L & U & _). destruct is_lower; subst sign.
    - rewrite E in L. cbn in L. lra.
    - destruct upper; [injection E as <- | easy]. cbn in U. rewrite Q2R_opp. lra. }
  generalize (P _ _ _ C (invert_ok _ _ _ _ _ _ Positive Far M)). cbn [holds]. rewrite swap_variable.
  apply Qlt_Rlt in Positive. rewrite Q2R_Z in Positive.
  rewrite (eval_ext _ env); [easy |]. intros y. cbn. unfold update. rewrite Nat.eqb_refl.
  destruct (Nat.eqb_spec y x) as [-> |]; [| easy]. destruct is_lower; subst sign; field; lra.
Qed.

Lemma exp_gap strict a b : signed strict (exp b - exp a) <-> signed strict (b - a).
Proof.
  destruct (Rtotal_order a b) as [H | [-> | H]]; try pose proof (exp_increasing _ _ H); destruct strict; simpl; lra.
Qed.

(** The checker is sound. *)
Theorem check_sound s : sound s.
Proof.
  induction s; try (now apply monotone_ok); try (now apply reciprocal_ok); intros c g env; cbn [check]; intros C M.
  - destruct g; try easy. exact (bounded_ok _ _ _ _ _ (proj1 M) C).
  - exact (edge_ok _ _ _ (proj1 M) C).
  - destruct g as [strict e | | |]; try easy. apply existsb_exists in C as ([s t | | |] & I & C); try easy.
    apply andb_prop in C as [S ->%(same_ok _ _ _ order_ok)].
    apply (proj1 (Forall_forall _ _) (proj2 M)) in I. destruct strict, s; simpl in *; try easy; lra.
  - destruct g as [strict e | | |]; try easy.
    apply (is_positive_ok env _ _ (visibly_ok _ _ M) (known_ok _ _ M)) in C. destruct strict; simpl; lra.
  - destruct g as [strict e | | |]; try easy. specialize (IHs _ _ _ C M). destruct strict; simpl in *; lra.
  - destruct nth_error as [[strict e | | |] |] eqn:E; try easy. apply (fact_ok _ _ _ _ M) in E.
    specialize (IHs _ _ _ C M). destruct strict; simpl in *; lra.
  - apply andb_prop in C as [A B]. eauto using assume_ok.
  - destruct nth_error as [[| | | a b] |] eqn:E; try easy. apply andb_prop in C as [A B].
    destruct (fact_ok _ _ _ _ M E); eauto using assume_ok.
  - apply andb_prop in C as [A B]. destruct (denial_ok env (Sign false e)); eauto using assume_ok.
  - destruct at_ as [m | | | |]; try easy. apply andb_prop in C as [A B].
    destruct (Rle_dec (env x) (number m)); [apply (IHs1 _ _ _ A) | apply (IHs2 _ _ _ B)];
      apply narrow_ok; try easy; simpl; lra.
  - destruct to as [m | | | |]; try easy. apply andb_prop in C as [A B]. eauto using narrow_ok.
  - destruct g; try easy. apply andb_prop in C as [A B]. split; eauto.
  - destruct g as [| | | a b], first; try easy.
    + destruct (denial_ok env b); [now right | left; eauto using assume_ok].
    + destruct (denial_ok env a); [now left | right; eauto using assume_ok].
  - destruct g as [strict t | | |]; try easy. apply andb_prop in C as [A B].
    apply (vanishes_ok env _ _ (visibly_ok _ _ M) (known_ok _ _ M)), Rminus_diag_uniq in A.
    cbn [holds]. fold (eval env) in A. rewrite A. exact (IHs _ _ _ B M).
  - destruct g as [strict [| | | | []] | | |]; try easy. apply andb_prop in C as [A B].
    specialize (IHs1 _ _ _ A M). specialize (IHs2 _ _ _ B M). destruct strict; simpl in *; lra.
  - destruct g as [strict [| | | | []] | | |]; try easy. apply andb_prop in C as [A B].
    specialize (IHs1 _ _ _ A M). specialize (IHs2 _ _ _ B M). destruct strict; simpl in *; nra.
  - destruct g as [strict [| | | | []] | | |]; try easy. apply exp_gap. exact (IHs _ _ _ C M).
  - destruct g as [strict [| | | | [] [| | | [] b |] [| | | [] a |]] | | |]; try easy.
    apply exp_gap. exact (IHs _ _ _ C M).
  - apply andb_prop in C as [A B]. apply (replaced_ok _ _ _ _ _ _ IHs2 B M).
    exact (proj1 (goal_of_ok _ _) (IHs1 _ _ _ A M)).
  - destruct branch as [[guard value] |] eqn:E; [| easy]. apply andb_prop in C as [A B].
    exact (replaced_ok _ _ _ _ _ _ IHs2 B M (branch_ok _ _ _ _ _ E (IHs1 _ _ _ A M))).
  - destruct centre, g; try easy. exact (Taylor.taylor_ok _ _ _ _ _ _ _ _ (proj1 M) C).
Qed.
End Precision.

(** Whether the certificate proves the conclusion from the premises. *)
Definition accepts (bits : positive) (premises : list formula) (conclusion : formula) (certificate : step) :=
  let bits := F.PtoP bits in
  let start := fold_left (fun c f => assume bits (goal_of f) c) premises (Build_context everywhere []) in
  check bits start (goal_of conclusion) certificate.

(** An accepted certificate gives the theorem. Each exported proof is one use of this. *)
Theorem certified {bits premises conclusion certificate} :
  accepts bits premises conclusion certificate = true ->
  forall values, let env x := nth x values 0 in
  fold_right (fun premise rest => says env premise -> rest) (says env conclusion) premises.
Proof.
  intros C values env. unfold accepts in C. revert C.
  assert (M : meets env (Build_context everywhere [])) by (split; [apply everywhere_ok | constructor]).
  revert M. generalize (Build_context everywhere []). induction premises as [| f l IH]; intros c M C.
  - exact (proj1 (goal_of_ok _ _) (check_sound _ _ _ _ _ C M)).
  - intros H%goal_of_ok. exact (IH _ (assume_ok _ _ _ _ H M) C).
Qed.
