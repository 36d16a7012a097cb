(** Polynomials whose monomials may have rational exponents on bases that are positive. *)

From Coq Require Import QArith Qreals Qround Qpower Reals List Lra Lia Bool.
Require Import Language Terms Linear.
Import ListNotations.
Open Scope R_scope.

(** A monomial is a product of plain factors, of any sign, and of powers of positive bases. *)
Definition powers := linear term.
(** The plain factors, in order, and the powers. *)
Definition monomial := (list term * powers)%type.
(** A rational combination of monomials. *)
Definition polynomial := linear monomial.

Definition order_monomial : monomial -> monomial -> comparison :=
  order_pair (order_list order) (order_list (order_pair order order_Q)).
Definition order_polynomial := order_list (order_pair order_monomial order_Q).

Lemma order_monomial_ok : separates order_monomial.
Proof. exact (order_pair_ok _ _ (order_list_ok _ order_ok) (order_list_ok _ (order_pair_ok _ _ order_ok order_Q_ok))). Qed.

Lemma order_polynomial_ok : separates order_polynomial.
Proof. exact (order_list_ok _ (order_pair_ok _ _ order_monomial_ok order_Q_ok)). Qed.

(** Puts a factor in its place. *)
Fixpoint include a (l : list term) :=
  match l with
  | b :: rest => match order a b with Gt => b :: include a rest | _ => a :: l end
  | [] => [a]
  end.

(** Polynomials of one term: a monomial, a product of powers, a plain factor, a number. *)
Definition single (m : monomial) : polynomial := [(m, 1%Q)].
Definition of_powers w := single ([], w).
Definition plain e := single ([e], []).
Definition constant k := scale order_monomial k (of_powers []).
(** `add k p q` is k * p + q. *)
Definition add := combine order_monomial.
Definition minus := scale order_monomial (-1).
(** The product of two monomials. *)
Definition product (m n : monomial) : monomial :=
  (fold_right include (fst n) (fst m), combine order 1 (snd m) (snd n)).
(** The product of two polynomials. *)
Definition multiply (p q : polynomial) :=
  bind order_monomial p (fun m => bind order_monomial q (fun n => single (product m n))).
(** The n-th power. *)
Fixpoint raise p n := match n with O => constant 1 | S n => multiply p (raise p n) end.

Definition show_power '((b, k) : term * Q) :=
  match k with
  | Qmake 1 1 => b
  | Qmake (Zpos n) 1 => Un (Whole (Pos.to_nat n)) b
  | _ => Bin Power b (Num k)
  end.
Definition show_monomial (m : monomial) :=
  fold_right times (fold_right (fun entry => times (show_power entry)) (numeral 1) (snd m)) (fst m).
(** A polynomial as a term again. *)
Definition show (p : polynomial) :=
  fold_right (fun '(m, k) => plus (times (Num k) (show_monomial m))) (numeral 0) p.

Definition small_primes :=
  [2; 3; 5; 7; 11; 13; 17; 19; 23; 29; 31; 37; 41; 43; 47; 53; 59; 61; 67; 71; 73; 79; 83; 89; 97]%positive.

(** n as powers of these primes, times whatever is left. *)
Fixpoint divide_out fuel primes (n : positive) : powers :=
  match n, fuel, primes with
  | 1%positive, _, _ => []
  | _, S fuel, p :: others =>
      let quotient := Z.to_pos (Zpos n / Zpos p) in
      if Pos.eqb n (p * quotient) then insert order (numeral (Zpos p)) 1 (divide_out fuel primes quotient)
      else divide_out fuel others n
  | _, _, _ => [(numeral (Zpos n), 1%Q)]
  end.
(** n as powers of small primes, so that sqrt 8 and 2 * sqrt 2 have one normal form. *)
Definition factorise n := divide_out (length small_primes + Pos.size_nat n) small_primes n.

(** The exponent of the base b. *)
Definition exponent b (w : powers) :=
  match find (fun entry => same order b (fst entry)) w with Some (_, k) => k | None => 0%Q end.

(** Each base with its least exponent over the monomials. *)
Definition common (p : polynomial) : powers :=
  let least b :=
    match map (fun '(m, _) => exponent b (snd m)) p with
    | k :: rest => fold_right (fun j k => if Qle_bool j k then j else k) k rest
    | [] => 0%Q
    end in
  reweigh order least (reweigh order (fun _ => 1%Q) (flat_map (fun '(m, _) => snd m) p)).

(** The fraction that leaves coprime whole coefficients. *)
Definition content (p : polynomial) : positive * positive :=
  (Z.to_pos (fold_right (fun '(_, k) => Z.gcd (Qnum k)) 0%Z p),
   Z.to_pos (fold_right (fun '(_, k) => Z.lcm (Zpos (Qden k))) 1%Z p)).

Section Meaning.
Variable env : nat -> R.

Definition positive_term b := 0 < eval env b.
Definition log_of b := ln (eval env b).
Definition factors := fold_right (fun a v => eval env a * v) 1.
(** The bases of a monomial are positive. *)
Definition valid (m : monomial) := all positive_term (snd m).
(** The value of a monomial. *)
Definition worth (m : monomial) := factors (fst m) * exp (total log_of (snd m)).

(** `Log w l`: the powers multiply to exp l. `Poly p v`: the polynomial's value is v. *)
Definition Log := sums positive_term log_of.
Definition Poly := sums valid worth.

Lemma single_ok xs w l : Log w l -> Poly (single (xs, w)) (factors xs * exp l).
Proof. intros [H <-]. now apply (@sums_one _ valid worth (xs, w)). Qed.

Lemma of_powers_ok w l : Log w l -> Poly (of_powers w) (exp l).
Proof. intros H. apply (sums_eq _ _ _ (single_ok [] _ _ H)), Rmult_1_l. Qed.

Lemma plain_ok e : Poly (plain e) (eval env e).
Proof. apply (sums_eq _ _ _ (single_ok [e] _ _ sums_nil)). rewrite exp_0. simpl. ring. Qed.

Lemma base_ok b : 0 < eval env b -> Log [(b, 1%Q)] (ln (eval env b)).
Proof. apply (@sums_one _ positive_term log_of). Qed.

Lemma constant_ok k : Poly (constant k) (Q2R k).
Proof.
  apply (sums_eq _ _ _ (scale_ok order_monomial_ok k _ _ (of_powers_ok _ _ sums_nil))). rewrite exp_0. ring.
Qed.

Lemma add_ok k p q v w : Poly p v -> Poly q w -> Poly (add k p q) (Q2R k * v + w).
Proof. apply combine_ok, order_monomial_ok. Qed.

Lemma minus_ok p v : Poly p v -> Poly (minus p) (- v).
Proof. intros H. apply (sums_eq _ _ _ (scale_ok order_monomial_ok _ _ _ H)). rewrite Q2R_Z. ring. Qed.

Lemma include_ok a l : factors (include a l) = eval env a * factors l.
Proof. induction l as [| b l IH]; simpl; [easy |]. destruct order; simpl; rewrite ?IH; ring. Qed.

Lemma multiply_ok p q v w : Poly p v -> Poly q w -> Poly (multiply p q) (v * w).
Proof.
  intros P Q. rewrite Rmult_comm. apply (bind_scaled order_monomial_ok _ _ _ _ _ _ P). intros [xs s] M.
  rewrite Rmult_comm. apply (bind_scaled order_monomial_ok _ _ _ _ _ _ Q). intros [ys t] N.
  apply (sums_eq _ _ _ (single_ok _ _ _ (combine_ok order_ok 1 _ _ _ _ (conj M eq_refl) (conj N eq_refl)))).
  unfold worth. cbn [fst snd]. rewrite Q2R_Z, Rmult_1_l, exp_plus. clear.
  induction xs as [| a xs IH]; simpl; [ring |]. rewrite include_ok, Rmult_assoc, IH. ring.
Qed.

Lemma raise_ok p v n : Poly p v -> Poly (raise p n) (v ^ n).
Proof. intros H. induction n; [apply (sums_eq _ _ _ (constant_ok 1)), Q2R_Z | now apply multiply_ok]. Qed.

Lemma whole_power x n : 0 < x -> x ^ Pos.to_nat n = exp (IZR (Zpos n) * ln x).
Proof. intros H. now rewrite <- Rpower_pow, INR_IZR_INZ, positive_nat_Z. Qed.

Lemma show_power_ok b k : 0 < eval env b -> eval env (show_power (b, k)) = exp (Q2R k * log_of b).
Proof.
  intros H. assert (G : eval env (Bin Power b (Num k)) = exp (Q2R k * log_of b)).
  { cbn [eval apply2]. now rewrite power_pos, number_ok. }
  destruct k as [[| n | n] []]; try (destruct n); try exact G; rewrite Q2R_Z; try now apply whole_power.
  unfold log_of. now rewrite Rmult_1_l, exp_ln.
Qed.

Lemma show_monomial_ok m : valid m -> eval env (show_monomial m) = worth m.
Proof.
  destruct m as [xs w]. unfold valid, show_monomial, worth. cbn [fst snd]. intros H.
  induction xs as [| a xs IH]; cbn [fold_right factors].
  - induction H as [| [b k] w G _ IH]; cbn [fold_right total]; [rewrite exp_0; cbn; ring |].
    rewrite times_ok, IH, show_power_ok, exp_plus by easy. ring.
  - rewrite times_ok, IH. unfold factors. ring.
Qed.

Lemma show_ok p v : Poly p v -> eval env (show p) = v.
Proof.
  intros [H <-]. unfold show. induction H as [| [m k] p G _ IH]; [easy |]. cbn [fold_right total].
  rewrite plus_ok, times_ok, IH, show_monomial_ok by easy. cbn [eval]. now rewrite number_ok.
Qed.

Lemma factorise_ok n : Log (factorise n) (ln (IZR (Zpos n))).
Proof.
  assert (P : forall n, 0 < IZR (Zpos n)) by (intros; now apply IZR_lt).
  assert (One : Log [] (ln 1)) by (rewrite ln_1; apply sums_nil).
  unfold factorise. generalize (length small_primes + Pos.size_nat n)%nat. intros fuel.
  generalize small_primes as primes. revert n. induction fuel as [| fuel IH]; intros n primes.
  { destruct n; try exact One; exact (base_ok (numeral (Zpos _)) (P _)). }
  destruct primes as [| p others]; [destruct n; try exact One; exact (base_ok (numeral (Zpos _)) (P _)) |].
  cbn [divide_out]. set (q := Z.to_pos _). set (rest := if Pos.eqb _ _ then _ else _).
  enough (Log rest (ln (IZR (Zpos n)))) by now destruct n.
  subst rest. destruct (Pos.eqb_spec n (p * q)) as [E |]; [| apply IH].
  apply (sums_eq _ _ _ (insert_ok order_ok (good := positive_term) (numeral (Zpos p)) 1 _ _ (P p) (IH q _))).
  rewrite E, Pos2Z.inj_mul, mult_IZR, ln_mult, Q2R_Z, Rmult_1_l; auto.
Qed.

Lemma common_ok p v : Poly p v -> exists l, Log (common p) l.
Proof.
  intros [H _]. eexists. split; [| reflexivity]. do 2 apply (reweigh_ok (value := log_of) order_ok).
  induction H as [| [m k] p G _ IH]; [constructor | now apply Forall_app].
Qed.

(** Whether there is a term, and every term is positive by its form. *)
Definition termwise (p : polynomial) :=
  match p with
  | [] => false
  | _ => forallb (fun '(m, k) => match fst m, Qnum k with [], Zpos _ => true | _, _ => false end) p
  end.

Lemma termwise_ok p v : Poly p v -> termwise p = true -> 0 < v.
Proof.
  intros [_ <-]. induction p as [| [[xs w] [n d]] p IH]; [easy |]. intros [H K]%andb_prop.
  destruct xs, n; try easy. cbn [total].
  assert (0 <= total worth p) by (destruct p; [now right | left; now apply IH]).
  apply Rplus_lt_le_0_compat; [| easy]. apply Rmult_lt_0_compat.
  - rewrite <- (Q2R_Z 0). now apply Qlt_Rlt.
  - unfold worth. simpl. rewrite Rmult_1_l. apply exp_pos.
Qed.
End Meaning.
