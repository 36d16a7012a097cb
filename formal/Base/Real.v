(** Facts about real numbers that the standard library lacks, or has in an awkward form. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Space.

(** Proves 0 < x or 0 <= x from the signs of the parts of x. *)
Ltac positive :=
  first [ assumption
        | lazymatch goal with
          | |- 0 < _ * _ => apply Rmult_lt_0_compat
          | |- 0 < _ / _ => apply Rdiv_lt_0_compat
          | |- 0 < _ ^ _ => apply pow_lt
          | |- 0 < sqrt _ => apply sqrt_lt_R0
          | |- 0 < Rpower _ _ => apply exp_pos
          | |- 0 < Rmin _ _ => apply Rmin_pos
          | |- 0 < _ + _ => apply Rplus_lt_0_compat
          | |- 0 <= _ * _ => apply Rmult_le_pos
          | |- 0 <= _ / _ => apply Rle_mult_inv_pos
          | |- 0 <= _ ^ 2 => apply pow2_ge_0
          | |- 0 <= _ ^ _ => apply pow_le
          | |- 0 <= sqrt _ => apply sqrt_pos
          | |- 0 <= norm _ => apply norm_nonneg
          | |- 0 <= Rabs _ => apply Rabs_pos
          | |- 0 <= INR _ => apply pos_INR
          | |- 0 <= _ + _ => apply Rplus_le_le_0_compat
          end; positive
        | lra ].

(** [know H] adds the conclusion of H, and proves its premises by linear arithmetic or by signs. *)
Ltac discharge H :=
  lazymatch type of H with
  | ?P -> _ => let h := fresh in assert (h : P) by positive; specialize (H h); clear h; discharge H
  | _ => idtac
  end.
Tactic Notation "know" constr(H) "as" ident(name) := pose proof H as name; discharge name.
Tactic Notation "know" constr(H) := let name := fresh in know H as name.
(** Adds the fact that a product or other term is not negative, for [lra] to use. *)
Ltac nonneg x := assert (0 <= x) by positive.

Lemma div_le a b c : 0 < b -> a <= c * b -> a / b <= c.
Proof. intros Hb. replace a with (a / b * b) at 1 by (field; lra). nra. Qed.
Lemma le_div a b c : 0 < b -> c * b <= a -> c <= a / b.
Proof. intros Hb. replace a with (a / b * b) at 1 by (field; lra). nra. Qed.
Lemma div_le_inv a b c : 0 < b -> a / b <= c -> a <= c * b.
Proof. intros Hb. replace a with (a / b * b) at 2 by (field; lra). nra. Qed.
Lemma le_div_inv a b c : 0 < b -> c <= a / b -> c * b <= a.
Proof. intros Hb. replace a with (a / b * b) at 2 by (field; lra). nra. Qed.
Lemma div_le_div a b c d : 0 < b -> 0 < d -> a * d <= c * b -> a / b <= c / d.
Proof.
  intros Hb Hd H. apply div_le; [easy |]. replace (c / d * b) with (c * b / d) by (field; lra).
  now apply le_div.
Qed.
Lemma le_of_squares a b : 0 <= b -> a ^ 2 <= b ^ 2 -> a <= b.
Proof. nra. Qed.
Lemma sqrt_square_eq x : 0 <= x -> sqrt x ^ 2 = x.
Proof. intros H. generalize (sqrt_sqrt x H). lra. Qed.

Lemma ln_monotone x y : 0 < x -> x <= y -> ln x <= ln y.
Proof. intros Hx [H | ->]; [left; now apply ln_increasing | lra]. Qed.
Lemma ln_le_linear x : 0 < x -> ln x <= x - 1.
Proof. intros H. generalize (exp_ineq1_le (ln x)). rewrite exp_ln; lra. Qed.
Lemma ln_quotient x y : 0 < x -> 0 < y -> ln (x / y) = ln x - ln y.
Proof. intros. unfold Rdiv. rewrite ln_mult, ln_Rinv; auto using Rinv_0_lt_compat. Qed.
Lemma ln_difference x y : 0 < x -> 0 < y -> ln x - ln y <= (x - y) / y.
Proof.
  intros. rewrite <- ln_quotient by easy. replace ((x - y) / y) with (x / y - 1) by (field; lra).
  apply ln_le_linear. positive.
Qed.

Lemma bernoulli t p : 0 < t -> 1 <= p -> 1 + p * (t - 1) <= Rpower t p.
Proof.
  intros Ht Hp. replace p with (1 + (p - 1)) at 2 by ring. rewrite Rpower_plus, Rpower_1 by easy.
  unfold Rpower. pose proof (exp_ineq1_le ((p - 1) * ln t)) as He.
  pose proof (ln_difference 1 t Rlt_0_1 Ht) as Hl. rewrite ln_1 in Hl. apply le_div_inv in Hl; [| easy].
  apply (Rmult_le_compat_l t) in He; [| lra]. apply (Rmult_le_compat_l (p - 1)) in Hl; lra.
Qed.

Lemma three_halves_squared m : 0 < m -> Rpower m (3 / 2) ^ 2 = m ^ 3.
Proof.
  intros H. rewrite <- !Rpower_pow, Rpower_mult by positive. f_equal. simpl. lra.
Qed.

Lemma sum_term_le n f i : (forall j, (j < n)%nat -> 0 <= f j) -> (i < n)%nat -> f i <= sum n f.
Proof.
  induction n; intros H Hi; [lia |]. simpl. assert (0 <= f n) by auto.
  destruct (Nat.eq_dec i n) as [-> |].
  - assert (0 <= sum n f) by (apply sum_nonneg; auto). lra.
  - assert (f i <= sum n f) by (apply IHn; [auto | lia]). lra.
Qed.
Lemma greatest_term (f : nat -> R) n : exists i, (i <= n)%nat /\ forall j, (j <= n)%nat -> f j <= f i.
Proof.
  induction n as [| n (i & Hi & H)].
  - exists O. split; [easy |]. intros j Hj. replace j with O by lia. lra.
  - destruct (Rle_dec (f (S n)) (f i)); [exists i | exists (S n)]; (split; [lia |]); intros j Hj;
      (destruct (Nat.eq_dec j (S n)) as [-> |]; [| specialize (H j ltac:(lia))]); lra.
Qed.
Lemma term_below_mean n f : (1 <= n)%nat -> exists i, (i < n)%nat /\ INR n * f i <= sum n f.
Proof.
  intros Hn. destruct (greatest_term (fun i => - f i) (n - 1)) as (i & Hi & H). exists i.
  split; [lia |]. rewrite <- sum_const. apply sum_le. intros j Hj. specialize (H j ltac:(lia)). lra.
Qed.
