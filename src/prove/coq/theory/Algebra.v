(** The normal form of a term. A rule that needs a positive argument applies only where that is known. *)

From Coq Require Import QArith Qreals Qround Reals List Lra Lia Bool.
Require Import Language Terms Linear Polynomials Angles.
Import ListNotations.
Open Scope R_scope.

Section Normal.
Variables (env : nat -> R) (visibly_positive : term -> bool) (known : list polynomial).
Hypothesis visibly_positive_ok : forall e, visibly_positive e = true -> 0 < eval env e.
Hypothesis known_ok : Forall (fun p => 0 < total (worth env) p) known.
Local Notation Poly := (Poly env).
Local Notation Log := (Log env).

(** Whether p is positive by its form, by a known fact, or by its enclosure. *)
Definition surely_positive p :=
  if termwise p then true else
  if existsb (same order_polynomial p) known then true else visibly_positive (show p).

Lemma surely_positive_ok p v : Poly p v -> surely_positive p = true -> 0 < v.
Proof.
  intros H. unfold surely_positive. destruct termwise eqn:T; [now apply (termwise_ok _ _ _ H) in T |].
  destruct existsb eqn:E; [intros _ | rewrite <- (show_ok _ _ _ H); apply visibly_positive_ok].
  apply existsb_exists in E as (q & I & <-%(same_ok _ _ _ order_polynomial_ok)).
  destruct H as [_ <-]. exact (proj1 (Forall_forall _ _) known_ok _ I).
Qed.

(** A term that is not looked into. *)
Definition atom e :=
  if surely_positive (plain e) then of_powers [(e, 1%Q)]
  else if surely_positive (minus (plain e)) then minus (of_powers [(Un Neg e, 1%Q)])
  else plain e.

Lemma positive_ok w v : 0 < v /\ Log w (ln v) -> Poly (of_powers w) v.
Proof. intros [P H]. apply (sums_eq _ _ _ (of_powers_ok _ _ _ H)). now apply exp_ln. Qed.

Lemma atom_ok e v : eval env e = v -> Poly (atom e) v.
Proof.
  intros <-. pose proof (plain_ok env e) as H. unfold atom. destruct (surely_positive (plain e)) eqn:P.
  { apply (surely_positive_ok _ _ H) in P. auto using positive_ok, base_ok. }
  destruct (surely_positive (minus _)) eqn:N; [| easy].
  apply (surely_positive_ok _ _ (minus_ok _ _ _ H)) in N. rewrite <- (Ropp_involutive (eval env e)).
  apply minus_ok, positive_ok. split; [easy | now apply (base_ok env (Un Neg e))].
Qed.

Section OneLevel.
Variable normal : term -> polynomial.
Hypothesis normal_ok : forall e, Poly (normal e) (eval env e).

(** The whole part of the exponent on a number or a sum, and the base to that power. *)
Fixpoint excess (w : powers) : option (term * Z * polynomial) :=
  match w with
  | [] => None
  | (b, k) :: rest =>
      match b, Qfloor k with
      | Num q, Zpos n => Some (b, Zpos n, constant (q ^ Zpos n))
      | Num q, Zneg n => Some (b, Zneg n, constant (q ^ Zneg n))
      | Bin Add _ _, Zpos n => Some (b, Zpos n, raise (normal b) (Pos.to_nat n))
      | _, _ => excess rest
      end
  end.

Lemma excess_ok w b n p :
  all (positive_term env) w -> excess w = Some (b, n, p) ->
  positive_term env b /\ Poly p (exp (IZR n * log_of env b)).
Proof.
  assert (N : forall q n, positive_term env (Num q) -> Poly (constant (q ^ n)) (exp (IZR n * log_of env (Num q)))).
  { unfold positive_term, log_of. cbn [eval]. intros q z. rewrite number_ok. intros P.
    apply (sums_eq _ _ _ (constant_ok _ _)). rewrite RMicromega.Q2RpowerRZ; [now apply powerRZ_Rpower |].
    left. intros E%Qeq_eqR. rewrite Q2R_Z in E. lra. }
  induction 1 as [| [c k] w G _ IH]; [easy |]. cbn [excess].
  destruct c as [| | | | [] ]; try exact IH; destruct (Qfloor k); try exact IH;
    intros [= <- <- <-]; (split; [easy |]); try exact (N _ (Zpos _) G); try exact (N _ (Zneg _) G).
  apply (sums_eq _ _ _ (raise_ok _ _ _ _ (normal_ok _))). now apply whole_power.
Qed.

(** Multiplies out each whole power of a number or a sum. *)
Fixpoint settle_within fuel (p : polynomial) : polynomial :=
  match fuel with
  | O => p
  | S fuel => bind order_monomial p (fun m =>
      match excess (snd m) with
      | None => single m
      | Some (b, n, q) => settle_within fuel (multiply (single (fst m, insert order b (- n # 1) (snd m))) q)
      end)
  end.
Definition settle := settle_within 100.

Lemma settle_ok p v : Poly p v -> Poly (settle p) v.
Proof.
  unfold settle. generalize 100%nat as fuel. intros fuel. revert p v.
  induction fuel as [| fuel IH]; intros p v H; [easy |].
  apply (bind_ok order_monomial_ok _ _ _ _ _ H). intros m M.
  destruct excess as [[[b n] q] |] eqn:E; [| now apply sums_one].
  apply (excess_ok _ _ _ _ M) in E as [B Q]. apply IH.
  pose proof (insert_ok order_ok (value := log_of env) b (- n # 1) _ _ B (conj M eq_refl)) as W.
  apply (sums_eq _ _ _ (multiply_ok _ _ _ _ _ (single_ok _ _ _ _ W) Q)).
  rewrite Q2R_Z, opp_IZR, Rmult_assoc, <- exp_plus. unfold worth. do 2 f_equal. ring.
Qed.

(** Takes out common factors and denominators: p is the powers times what is left. *)
Fixpoint cleared fuel (p : polynomial) : powers * polynomial :=
  match fuel, common p with
  | S fuel, (_ :: _) as g =>
      let (h, rest) := cleared fuel (settle (multiply (of_powers (scale order (-1) g)) p)) in
      (combine order 1 g h, rest)
  | _, _ => ([], p)
  end.

(** v is the powers times the polynomial. *)
Definition splits '(w, rest) v := exists l r, Log w l /\ Poly rest r /\ v = exp l * r.

Lemma cleared_ok fuel p v : Poly p v -> splits (cleared fuel p) v.
Proof.
  assert (Z : forall p v, Poly p v -> splits ([], p) v).
  { intros q r H. exists 0, r. rewrite exp_0. split; [apply sums_nil | split; [easy | ring]]. }
  revert p v. induction fuel as [| fuel IH]; intros p v H; cbn [cleared]; [now apply Z |].
  destruct (common_ok _ _ _ H) as [l L]. destruct (common p) as [| entry g]; [now apply Z |].
  specialize (IH _ _ (settle_ok _ _ (multiply_ok _ _ _ _ _ (of_powers_ok _ _ _ (scale_ok order_ok (-1) _ _ L)) H))).
  destruct cleared as [h rest]. destruct IH as (k & r & K & Rest & E).
  eexists _, r. split; [exact (combine_ok order_ok 1 _ _ _ _ L K) | split; [easy |]].
  rewrite exp_plus, Rmult_assoc, <- E, <- Rmult_assoc, <- exp_plus, !Q2R_Z.
  replace (1 * l + -1 * l) with 0 by ring. rewrite exp_0. ring.
Qed.

(** p as powers, times a polynomial with no common factor and coprime whole coefficients. *)
Definition primitive p : powers * polynomial :=
  let (g, rest) := cleared 8 p in
  let (n, d) := content rest in
  (combine order 1 (combine order (-1) (factorise d) (factorise n)) g, scale order_monomial (Zpos d # n) rest).

Lemma primitive_ok p v : Poly p v -> splits (primitive p) v.
Proof.
  intros H%(cleared_ok 8). unfold primitive. destruct cleared as [g rest], (content rest) as [n d].
  destruct H as (l & r & L & Rest & ->). eexists _, _. split; [| split].
  - exact (combine_ok order_ok 1 _ _ _ _ (combine_ok order_ok (-1) _ _ _ _ (factorise_ok _ d) (factorise_ok _ n)) L).
  - exact (scale_ok order_monomial_ok _ _ _ Rest).
  - assert (0 < IZR (Zpos n) /\ 0 < IZR (Zpos d)) as [] by (split; now apply IZR_lt).
    rewrite !Q2R_Z, Rmult_1_l. replace (-1 * _) with (- ln (IZR (Zpos d))) by ring.
    rewrite !exp_plus, exp_Ropp, !exp_ln by easy. unfold Q2R. cbn [Qnum Qden]. field. lra.
Qed.

(** If there are powers, then v is positive and is their product. *)
Definition factored (w : option powers) v := match w with Some w => 0 < v /\ Log w (ln v) | None => True end.

Lemma factored_exp w l v : Log w l -> v = exp l -> factored (Some w) v.
Proof. intros H ->. split; [apply exp_pos | now rewrite ln_exp]. Qed.

(** A polynomial as a product of powers, if it is known to be positive. *)
Definition factor_polynomial p : option powers :=
  let (g, rest) := primitive p in
  match rest with
  | [] | [_] => if same order_polynomial rest (of_powers []) then Some g else None
  | _ => if surely_positive rest then Some (insert order (show rest) 1 g) else None
  end.

Lemma factor_polynomial_ok p v : Poly p v -> factored (factor_polynomial p) v.
Proof.
  intros H%primitive_ok. unfold factor_polynomial. destruct primitive as [g rest].
  destruct H as (l & r & L & Rest & ->).
  assert (One : factored (if same order_polynomial rest (of_powers []) then Some g else None) (exp l * r)).
  { destruct same eqn:E; [| easy]. apply (same_ok _ _ _ order_polynomial_ok) in E as ->.
    apply (factored_exp _ _ _ L). rewrite <- (show_ok _ _ _ Rest). apply Rmult_1_r. }
  enough (factored (if surely_positive rest then Some (insert order (show rest) 1 g) else None) (exp l * r))
    by now destruct rest as [| ? []].
  destruct surely_positive eqn:P; [| easy]. apply (surely_positive_ok _ _ Rest) in P.
  rewrite <- (show_ok _ _ _ Rest) in *.
  apply (factored_exp _ _ _ (insert_ok order_ok (good := positive_term env) _ 1 _ _ P L)).
  unfold log_of. rewrite Q2R_Z, Rmult_1_l, exp_plus, exp_ln by easy. ring.
Qed.

(** A term as a product of powers, if it is known to be positive. *)
Fixpoint factor e : option powers :=
  let pair k a b :=
    match a with
    | Some v => option_map (fun w => combine order k w v) (b tt)
    | None => None
    end in
  match
    match e with
    | Bin Mul a b => pair 1%Q (factor a) (fun _ => factor b)
    | Bin Div a b => pair (-1)%Q (factor a) (fun _ => factor b)
    | Bin Power a (Num k) => option_map (scale order k) (factor a)
    | Un Sqrt a => option_map (scale order (1 # 2)) (factor a)
    | Un (Whole n) a => option_map (scale order (Z.of_nat n # 1)) (factor a)
    | _ => None
    end
  with
  | None => factor_polynomial (normal e)
  | found => found
  end.

Lemma scaled_ok k w v r : factored w v -> (0 < v -> r = Rpower v (Q2R k)) -> factored (option_map (scale order k) w) r.
Proof. destruct w; [| easy]. intros [P H] E. exact (factored_exp _ _ _ (scale_ok order_ok k _ _ H) (E P)). Qed.

Lemma root_ok w v : factored w v -> factored (option_map (scale order (1 # 2)) w) (sqrt v).
Proof. intros H. apply (scaled_ok _ _ _ _ H). intros P. rewrite <- Rpower_sqrt by easy. f_equal. unfold Q2R. simpl. lra. Qed.

Lemma factor_ok e : factored (factor e) (eval env e).
Proof.
  assert (Else : forall e w, factored w (eval env e) ->
    factored match w with None => factor_polynomial (normal e) | Some w => Some w end (eval env e)).
  { intros t [w |] H; [easy | apply factor_polynomial_ok, normal_ok]. }
  induction e as [| | | f a IHa | f a IHa b IHb]; try exact (Else _ None I).
  - destruct f; try exact (Else _ None I); cbn [factor].
    + apply (root_ok _ _) in IHa. destruct (factor a); [easy | exact (Else _ None I)].
    + apply (scaled_ok (Z.of_nat n # 1) _ _ (eval env a ^ n)) in IHa.
      * destruct (factor a); [easy | exact (Else _ None I)].
      * intros P. now rewrite Q2R_Z, <- INR_IZR_INZ, Rpower_pow.
  - destruct f; try exact (Else _ None I); cbn [factor].
    1, 2: destruct (factor a), (factor b); try exact (Else _ None I); destruct IHa as [A V], IHb as [B W];
      apply (factored_exp _ _ _ (combine_ok order_ok _ _ _ _ _ W V)); rewrite Q2R_Z, exp_plus, (exp_ln _ A); simpl.
    + rewrite Rmult_1_l, exp_ln by easy. ring.
    + replace (-1 * _) with (- ln (eval env b)) by ring. rewrite exp_Ropp, exp_ln by easy. field. lra.
    + destruct b as [k | | | |]; try exact (Else _ None I).
      apply (scaled_ok k _ _ (power (eval env a) (number k))) in IHa.
      * destruct (factor a); [easy | exact (Else _ None I)].
      * intros P. now rewrite power_pos, number_ok.
Qed.

(** The logarithm of a product of powers, as a sum. *)
Definition logarithm (w : powers) : polynomial :=
  bind order_monomial w (fun b => match b with Un Exp a => normal a | _ => atom (Un Ln b) end).

Lemma logarithm_ok w l : Log w l -> Poly (logarithm w) l.
Proof.
  intros H. apply (bind_ok order_monomial_ok _ _ _ _ _ H). intros b _.
  destruct b as [| | | [] a |]; try now apply atom_ok. unfold log_of. simpl. rewrite ln_exp. apply normal_ok.
Qed.

(** exp e as powers, cancelling a logarithm where it can. *)
Definition exponential_of e : powers :=
  match
    match e with
    | Un Ln a => factor a
    | Un Neg (Un Ln a) => option_map (scale order (-1)) (factor a)
    | _ => None
    end
  with Some w => w | None => [(Un Exp e, 1%Q)] end.

Lemma exponential_of_ok e : Log (exponential_of e) (eval env e).
Proof.
  assert (Else : Log [(Un Exp e, 1%Q)] (eval env e)).
  { apply (sums_eq _ _ _ (base_ok env (Un Exp e) (exp_pos _))), ln_exp. }
  unfold exponential_of. destruct e as [| | | [] a |]; try easy; [destruct a as [| | | [] a |]; try easy |];
    generalize (factor_ok a); destruct (factor a); try easy; intros [_ H]; [| easy].
  apply (sums_eq _ _ _ (scale_ok order_ok _ _ _ H)). rewrite Q2R_Z. simpl. ring.
Qed.

(** The exponential of a sum, as a product. *)
Definition exponential (p : polynomial) :=
  settle (of_powers (bind order p (fun m => exponential_of (show_monomial m)))).

Lemma exponential_ok p v : Poly p v -> Poly (exponential p) (exp v).
Proof.
  intros H. apply settle_ok, of_powers_ok, (bind_ok order_ok _ _ _ _ _ H). intros m M.
  rewrite <- show_monomial_ok by easy. apply exponential_of_ok.
Qed.

(** A term in its normal form. *)
Definition tidy e := show (normal e).

Lemma tidy_ok e : eval env (tidy e) = eval env e.
Proof. apply show_ok, normal_ok. Qed.

(** 1 / b, as powers if the sign of b is known. *)
Definition reciprocal b : polynomial :=
  match factor b with
  | Some w => of_powers (scale order (-1) w)
  | None =>
      match factor (Un Neg b) with
      | Some w => minus (of_powers (scale order (-1) w))
      | None => atom (Bin Div (numeral 1) (tidy b))
      end
  end.

Lemma reciprocal_ok b : Poly (reciprocal b) (/ eval env b).
Proof.
  assert (Inv : forall w v, factored (Some w) v -> Poly (of_powers (scale order (-1) w)) (/ v)).
  { intros w v [P H]. apply (sums_eq _ _ _ (of_powers_ok _ _ _ (scale_ok order_ok _ _ _ H))).
    rewrite Q2R_Z. replace (-1 * _) with (- ln v) by ring. now rewrite exp_Ropp, exp_ln. }
  unfold reciprocal. generalize (factor_ok b). destruct (factor b); [apply Inv | intros _].
  generalize (factor_ok (Un Neg b)). destruct (factor (Un Neg b)); intros H.
  - apply (sums_eq _ _ _ (minus_ok _ _ _ (Inv _ _ H))). destruct H as [P _]. simpl in *. field. lra.
  - apply atom_ok. cbn [eval apply2]. rewrite tidy_ok. apply Rmult_1_l.
Qed.

(** The whole number that a term is, if its normal form shows one. *)
Definition whole_number e : option Z :=
  match normal e with [] => Some 0%Z | [(([], []), n # 1)] => Some n | _ => None end.

Lemma whole_number_ok e n : whole_number e = Some n -> eval env e = IZR n.
Proof.
  unfold whole_number. destruct (normal_ok e) as [_ <-].
  destruct (normal e) as [| [[[] []] [k []]] []]; intros [= <-]; [easy |].
  cbn. unfold worth. cbn. rewrite Q2R_Z, exp_0. ring.
Qed.

(** A trigonometric function where its exact value is known. *)
Definition tabulated f a : option term :=
  match f, whole_number (match f with Atan => a | _ => Bin Div (Bin Mul (numeral 12) a) Pi end) with
  | Cos, Some k => cosine k
  | Sin, Some k => cosine (6 - k)
  | Atan, Some k => if (Z.abs k <=? 1)%Z then Some (Bin Mul (fraction k 4) Pi) else None
  | _, _ => None
  end.

(** The exact value if it is known, and otherwise an atom. *)
Definition trigonometric f a := match tabulated f a with Some e => normal e | None => atom (Un f (tidy a)) end.

Lemma trigonometric_ok f a : Poly (trigonometric f a) (apply1 f (eval env a)).
Proof.
  unfold trigonometric. destruct tabulated as [e |] eqn:E; [| apply atom_ok; cbn [eval]; now rewrite tidy_ok].
  apply (sums_eq _ _ _ (normal_ok e)). unfold tabulated in E. pose proof PI_neq0.
  destruct f; try easy; (destruct whole_number as [k |] eqn:K; [apply whole_number_ok in K | easy]); cbn in K; cbn [apply1].
  - rewrite (cosine_ok _ _ _ E), minus_IZR, <- K, <- cos_shift. f_equal. now field.
  - rewrite (cosine_ok _ _ _ E), <- K. f_equal. now field.
  - destruct (Z.leb_spec (Z.abs k) 1); [injection E as <- | easy]. rewrite K.
    assert (k = 0 \/ k = 1 \/ k = - (1))%Z as [-> | [-> | ->]] by lia;
      cbn -[Z.opp]; rewrite ?opp_IZR, ?atan_opp, ?atan_0, ?atan_1; lra.
Qed.

(** The normal form of a term, given a way to find those of its parts. *)
Definition level e : polynomial :=
  match e with
  | Num q => constant q
  | Var _ | Pi => atom e
  | Un Neg a => minus (normal a)
  | Un (Whole n) a =>
      match factor a with
      | Some w => settle (of_powers (scale order (Z.of_nat n # 1) w))
      | None => settle (raise (normal a) n)
      end
  | Un Sqrt a =>
      match factor a with
      | Some w => settle (of_powers (scale order (1 # 2) w))
      | None => let a := tidy a in if is 0 a then [] else atom (Un Sqrt a)
      end
  | Un Ln a => match factor a with Some w => logarithm w | None => atom (Un Ln (tidy a)) end
  | Un Exp a => exponential (normal a)
  | Un Abs a => atom (Un Abs (tidy a))
  | Un f a => trigonometric f a
  | Bin Add a b => add 1 (normal b) (normal a)
  | Bin Sub a b => add (-1) (normal b) (normal a)
  | Bin Mul a b => settle (multiply (normal a) (normal b))
  | Bin Div a b => settle (multiply (normal a) (reciprocal b))
  | Bin Power a b =>
      match factor a, b with
      | Some w, Num k => settle (of_powers (scale order k w))
      | Some w, _ => exponential (settle (multiply (normal b) (logarithm w)))
      | None, _ =>
          let a := tidy a in
          if is 0 (tidy b) then constant 1 else
          if is 0 a && surely_positive (normal b) then [] else atom (Bin Power a (tidy b))
      end
  | Bin f a b => atom (Bin f (tidy a) (tidy b))
  end.

Lemma level_ok e : Poly (level e) (eval env e).
Proof.
  assert (Zero : forall a, is 0 (tidy a) = true -> eval env a = 0).
  { intros a E%(same_ok _ _ _ order_ok). now rewrite <- tidy_ok, E. }
  destruct e as [q | | | f a | f a b]; try now apply atom_ok.
  { apply (sums_eq _ _ _ (constant_ok _ _)). symmetry. apply number_ok. }
  all: pose proof (factor_ok a) as F; destruct f; try apply trigonometric_ok; cbn [level eval apply1 apply2];
    try (apply atom_ok; cbn [eval]; now rewrite !tidy_ok).
  - apply minus_ok, normal_ok.
  - apply root_ok in F. destruct (factor a); [now apply settle_ok, positive_ok |].
    destruct is eqn:E; [rewrite (Zero _ E), sqrt_0; apply sums_nil | apply atom_ok; cbn [eval]; now rewrite tidy_ok].
  - destruct (factor a); [apply logarithm_ok, F | apply atom_ok; cbn [eval]; now rewrite tidy_ok].
  - apply exponential_ok, normal_ok.
  - apply (scaled_ok (Z.of_nat n # 1) _ _ (eval env a ^ n)) in F.
    + destruct (factor a); apply settle_ok; [now apply positive_ok | apply raise_ok, normal_ok].
    + intros P. now rewrite Q2R_Z, <- INR_IZR_INZ, Rpower_pow.
  - apply (sums_eq _ _ _ (add_ok _ _ _ _ _ _ (normal_ok b) (normal_ok a))). rewrite Q2R_Z. ring.
  - apply (sums_eq _ _ _ (add_ok _ _ _ _ _ _ (normal_ok b) (normal_ok a))). rewrite Q2R_Z. ring.
  - apply settle_ok, multiply_ok; apply normal_ok.
  - apply settle_ok, multiply_ok; [apply normal_ok | apply reciprocal_ok].
  - destruct (factor a) as [w |].
    + destruct F as [P L]. rewrite power_pos by easy.
      destruct b; try (apply exponential_ok, settle_ok, multiply_ok; [apply normal_ok | now apply logarithm_ok]).
      cbn [eval]. rewrite number_ok. apply settle_ok, of_powers_ok, (scale_ok order_ok), L.
    + destruct (is 0 (tidy b)) eqn:B.
      { apply (sums_eq _ _ _ (constant_ok _ _)). rewrite (Zero _ B), Q2R_Z. unfold power.
        rewrite Rmult_0_l, exp_0. destruct Rlt_dec; [| destruct Req_EM_T]; lra. }
      destruct andb eqn:E; [| apply atom_ok; cbn [eval]; now rewrite !tidy_ok].
      apply andb_prop in E as [->%Zero P%(surely_positive_ok _ _ (normal_ok b))].
      apply (sums_eq _ _ _ sums_nil). unfold power. destruct Rlt_dec; [| destruct Req_EM_T]; lra.
Qed.
End OneLevel.

(** Past this depth a term is left as it is, which is sound. *)
Fixpoint normal_within fuel e {struct fuel} :=
  match fuel with O => plain e | S fuel => level (fun t => normal_within fuel t) e end.
(** The normal form of a term. *)
Definition normal e := normal_within 2000 e.

(** A normal form has the value of its term. *)
Lemma normal_ok e : Poly (normal e) (eval env e).
Proof.
  unfold normal. generalize 2000%nat as fuel. intros fuel. revert e.
  induction fuel; intros e; [apply plain_ok | now apply level_ok].
Qed.

(** Whether the term is 0 once its denominators are cleared. The rule `Rewrite` asks this. *)
Definition vanishes e := match snd (cleared normal 8 (normal e)) with [] => true | _ => false end.

Lemma vanishes_ok e : vanishes e = true -> eval env e = 0.
Proof.
  unfold vanishes. generalize (cleared_ok _ normal_ok 8 _ _ (normal_ok e)).
  destruct cleared as [w []]; [| easy]. intros (l & r & _ & [_ <-] & ->) _. apply Rmult_0_r.
Qed.

(** Whether the term is a product of positive factors. The rule `Positive` asks this. *)
Definition is_positive e := match factor normal e with Some _ => true | None => false end.

Lemma is_positive_ok e : is_positive e = true -> 0 < eval env e.
Proof. unfold is_positive. generalize (factor_ok _ normal_ok e). destruct factor; [now intros [] | easy]. Qed.

(** The known positive polynomials, with that of a positive term. *)
Definition learn e := snd (primitive normal (normal e)) :: known.

Lemma learn_ok e : 0 < eval env e -> Forall (fun p => 0 < total (worth env) p) (learn e).
Proof.
  intros P. constructor; [| easy]. generalize (primitive_ok _ normal_ok _ _ (normal_ok e)).
  destruct primitive. intros (l & r & _ & [_ <-] & E). pose proof (exp_pos l). cbn [snd]. nra.
Qed.
End Normal.
