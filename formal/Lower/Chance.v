(** Means and chances under a finite law. *)
From Coq Require Import Classical_Prop.
From Shieldwall Require Import Statements.SignLaw.

Lemma indicator_spec P : P /\ indicator P = 1 \/ ~ P /\ indicator P = 0.
Proof. unfold indicator. destruct decide; auto. Qed.
Lemma indicator_le (P Q : Prop) : (P -> Q) -> indicator P <= indicator Q.
Proof. destruct (indicator_spec P) as [[? ->] | [? ->]], (indicator_spec Q) as [[? ->] | [? ->]]; (lra || tauto). Qed.

Section Means.
  Context {A : Type}.
  Implicit Types (l : law A) (F G : A -> R) (P Q : A -> Prop).

  Lemma always_mono l P Q : always l P -> (forall a, P a -> Q a) -> always l Q.
  Proof. induction l; simpl; intuition. Qed.
  Lemma always_true l P : (forall a, P a) -> always l P.
  Proof. induction l; simpl; auto. Qed.
  Lemma always_bind {B} l (next : A -> law B) (P : B -> Prop) :
    always l (fun a => always (next a) P) -> always (bind l next) P.
  Proof. induction l; simpl; intuition. Qed.
  Lemma mean_bind {B} l (next : A -> law B) (F : B -> R) : mean (bind l next) F = mean l (fun a => mean (next a) F).
  Proof. induction l; simpl; congruence. Qed.
  Lemma mean_const l c : mean l (fun _ => c) = c.
  Proof. induction l; simpl; lra. Qed.
  Lemma mean_plus l F G : mean l (fun a => F a + G a) = mean l F + mean l G.
  Proof. induction l; simpl; lra. Qed.
  Lemma mean_scale l c F : mean l (fun a => c * F a) = c * mean l F.
  Proof. induction l; simpl; [| rewrite IHl1, IHl2]; lra. Qed.
  Lemma mean_le_on l P F G : always l P -> (forall a, P a -> F a <= G a) -> mean l F <= mean l G.
  Proof. intros H le. induction l; simpl in *; [auto | generalize (IHl1 (proj1 H)) (IHl2 (proj2 H)); lra]. Qed.
  Lemma mean_le l F G : (forall a, F a <= G a) -> mean l F <= mean l G.
  Proof. intros H. apply (mean_le_on l (fun _ => True)); auto using always_true. Qed.
  Lemma mean_attained l P F : always l P -> exists a, P a /\ mean l F <= F a.
  Proof.
    induction l as [a | h IHh t IHt]; simpl; [exists a; split; [easy | lra] |]. intros [Hh Ht].
    destruct (IHh Hh) as [a [? ?]], (IHt Ht) as [b [? ?]], (Rle_or_lt (F a) (F b)); [exists b | exists a];
      (split; [easy | lra]).
  Qed.

  Lemma chance_never l P p : 0 <= p -> (forall a, ~ P a) -> chance l P <= p.
  Proof.
    intros Hp H. rewrite <- (mean_const l p). apply mean_le. intros a.
    destruct (indicator_spec (P a)) as [[HP _] | [_ ->]]; [now apply H in HP | easy].
  Qed.
  Lemma chance_mono l P Q : (forall a, P a -> Q a) -> chance l P <= chance l Q.
  Proof. intros H. apply mean_le. intros a. apply indicator_le, H. Qed.
  Lemma chance_unless l (I good bad : A -> Prop) p :
    always l I -> chance l bad <= p -> (forall a, I a -> ~ bad a -> good a) -> chance l good >= 1 - p.
  Proof.
    intros HI Hbad H. enough (1 <= chance l good + chance l bad) by lra.
    unfold chance. rewrite <- mean_plus, <- (mean_const l 1). apply (mean_le_on l I); [easy |]. intros a Ha.
    destruct (indicator_spec (good a)) as [[? ->] | [no ->]], (indicator_spec (bad a)) as [[? ->] | [? ->]];
      try lra. destruct no. auto.
  Qed.
  Lemma union_bound l n (P : nat -> A -> Prop) p :
    (forall i, (i < n)%nat -> chance l (P i) <= p) -> chance l (fun a => exists i, (i < n)%nat /\ P i a) <= INR n * p.
  Proof.
    induction n; intros H; [apply chance_never; [simpl; lra | now intros a [i [Hi _]]] |].
    apply Rle_trans with (chance l (fun a => exists i, (i < n)%nat /\ P i a) + chance l (P n)).
    - unfold chance. rewrite <- mean_plus. apply mean_le. intros a. unfold indicator.
      destruct decide as [[i [Hi HP]] |], decide as [| early], decide as [| last]; try lra.
      destruct (Nat.eq_dec i n) as [-> |]; [easy | destruct early; exists i; split; [lia | easy]].
    - rewrite S_INR. generalize (IHn ltac:(auto)) (H n ltac:(auto)). lra.
  Qed.

  (** The mean over a finite law commutes with the mean over a seed. *)
  Lemma expect_mean (coins : Randomness) l (F : A -> seed coins -> R) :
    always l (fun a => integrable coins (F a)) ->
    integrable coins (fun s => mean l (fun a => F a s)) /\
    expect coins (fun s => mean l (fun a => F a s)) = mean l (fun a => expect coins (F a)).
  Proof.
    induction l as [a | h IHh t IHt]; simpl; [now split |]. intros [Hh Ht].
    destruct (IHh Hh) as [H1 <-], (IHt Ht) as [H2 <-]. exact (expect_midpoint coins _ _ H1 H2).
  Qed.

  Section Steps.
    Variables (step : nat -> A -> law A) (first last : nat) (start : A) (I : nat -> A -> Prop).
    Hypotheses (Hstart : I first start)
               (Hstep : forall t a, (first <= t < last)%nat -> I t a -> always (step t a) (I (S t))).

    Lemma always_steps n : (first + n <= last)%nat -> always (steps step first n start) (I (first + n)).
    Proof.
      induction n; intros Hn; simpl; [now rewrite Nat.add_0_r |]. rewrite Nat.add_succ_r.
      eapply always_bind, always_mono; [apply IHn; lia |]. intros a. apply Hstep. lia.
    Qed.
    (** An event that step j settles has the chance that it has in that step. *)
    Lemma chance_steps P p j n : (first <= j < first + n)%nat -> (first + n <= last)%nat ->
      (forall a, I j a -> chance (step j a) P <= p) ->
      (forall t a, (j < t < last)%nat -> I t a -> always (step t a) (fun a' => P a' -> P a)) ->
      chance (steps step first n start) P <= p.
    Proof.
      intros Hj Hn now later. induction n; [lia |]. unfold chance. simpl. rewrite mean_bind.
      pose proof (always_steps n ltac:(lia)) as HI. destruct (Nat.eq_dec (first + n) j) as [Heq | Hne].
      - rewrite <- (mean_const (steps step first n start) p). apply (mean_le_on _ _ _ _ HI). now rewrite Heq.
      - eapply Rle_trans; [| apply IHn; lia]. apply (mean_le_on _ _ _ _ HI). intros a Ha.
        rewrite <- (mean_const (step (first + n)%nat a) (indicator (P a))).
        apply (mean_le_on _ _ _ _ (later (first + n)%nat a ltac:(lia) Ha)). intros a'. apply indicator_le.
    Qed.
  End Steps.
End Means.
