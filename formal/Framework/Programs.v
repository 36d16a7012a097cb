(** Rules for [ensures], and the rules for log2 that counts of calls need. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Algorithms.

Section Rules.
  Context {E : Space} {ok : oracle -> E -> E -> Prop}.

  Lemma ensures_weaken {T} (a : program E T) n m (P Q : T -> Prop) :
    ensures ok a n P -> n <= m -> (forall t, P t -> Q t) -> ensures ok a m Q.
  Proof.
    intros H Hnm HPQ. revert n m H Hnm. induction a as [| o x next IH]; intros n m [Hn H] Hnm; (split; [lra |]).
    - auto.
    - intros y Hy. apply (IH y (n - 1)); [auto | lra].
  Qed.

  Lemma ensures_bind {T U} (a : program E T) (b : T -> program E U) n m P Q :
    ensures ok a n P -> n <= m -> (forall t, P t -> ensures ok (b t) (m - n) Q) -> ensures ok (bind a b) m Q.
  Proof.
    revert n m. induction a as [t | o x next IH]; intros n m [Hn H] Hnm Hb; cbn [bind].
    - apply (ensures_weaken _ (m - n) m Q); [auto | lra | easy].
    - split; [lra |]. intros y Hy. apply (IH y (n - 1)); [auto | lra |].
      now replace (m - 1 - (n - 1)) with (m - n) by ring.
  Qed.

  Lemma ensures_fewer_answers {T} (ok' : oracle -> E -> E -> Prop) (a : program E T) n P :
    (forall o x y, ok' o x y -> ok o x y) -> ensures ok a n P -> ensures ok' a n P.
  Proof. intros Hok. revert n. induction a; intros n []; split; auto. Qed.
End Rules.

Lemma allowed_larger {E} (g : objective E) w al de de' o x y :
  de <= de' -> allowed g w al de o x y -> allowed g w al de' o x y.
Proof. destruct o; simpl; unfold proximal_step; lra. Qed.

Lemma ln_2_pos : 0 < ln 2.
Proof. generalize ln_lt_2. lra. Qed.
Lemma log2_monotone x y : 0 < x -> x <= y -> log2 x <= log2 y.
Proof. intros Hx H. pose proof ln_2_pos. know (ln_monotone x y). apply div_le_div; nra. Qed.
Lemma log2_mult x y : 0 < x -> 0 < y -> log2 (x * y) = log2 x + log2 y.
Proof. intros. unfold log2. rewrite ln_mult by easy. lra. Qed.
Lemma log2_pow n : log2 (2 ^ n) = INR n.
Proof. unfold log2. rewrite ln_pow by lra. field. generalize ln_2_pos. lra. Qed.
Lemma log2_nonneg x : 1 <= x -> 0 <= log2 x.
Proof. intros. change 0 with (INR 0). rewrite <- log2_pow. apply log2_monotone; lra. Qed.
Lemma log2_below x n : log2 x < INR n -> x < 2 ^ n.
Proof.
  intros H. apply Rnot_le_lt. intros Hx. apply log2_monotone in Hx; [| positive]. rewrite log2_pow in Hx. lra.
Qed.
Lemma INR_to_nat z : 0 <= IZR z -> INR (Z.to_nat z) = IZR z.
Proof. intros H. now rewrite INR_IZR_INZ, Z2Nat.id by now apply le_IZR. Qed.

Lemma ensured_runs : Ensured_runs.
Proof.
  intros E T allowed reply algorithm calls good honest. replace calls with (INR 0 + calls) at 2 by (simpl; lra).
  generalize 0%nat. revert calls. induction algorithm as [t | o x next IH]; intros calls n [enough H].
  - simpl. split; [lra | easy].
  - cbn [execute]. destruct (IH _ _ (S n) (H _ (honest n o x))) as [count result]. rewrite S_INR in count.
    split; [lra | easy].
Qed.
