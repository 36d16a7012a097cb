(** The oracle has one answer at each point, and it is honest. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Wall Lower.Frames Lower.Profile Lower.Pinning Lower.Direction Lower.ClosedForm.

(** The lowest index below n at which f is highest. *)
Fixpoint top (n : nat) (f : nat -> R) : nat :=
  match n with O => O | S k => if Rlt_dec (highest k f) (f k) then k else top k f end.

Lemma highest_ge n f i : (i < n)%nat -> f i <= highest n f.
Proof.
  induction n; intros Hi; [lia |]. simpl. destruct (Nat.eq_dec i n) as [-> |]; [apply Rmax_r |].
  eapply Rle_trans; [apply IHn; lia | apply Rmax_l].
Qed.
Lemma top_spec n f : (1 <= n)%nat ->
  (top n f < n)%nat /\ f (top n f) = highest n f /\ forall j, (j < top n f)%nat -> f j < highest n f.
Proof.
  induction 1 as [| n Hn [H1 [H2 H3]]]; simpl.
  - rewrite Rmax_left by lra. destruct Rlt_dec; repeat split; lia.
  - destruct Rlt_dec; [rewrite Rmax_right by lra | rewrite Rmax_left by lra]; repeat split; auto.
    intros j Hj. generalize (highest_ge n f j Hj). lra.
Qed.
Lemma highest_le n f c : (1 <= n)%nat -> (forall i, (i < n)%nat -> f i <= c) -> highest n f <= c.
Proof. intros Hn H. destruct (top_spec n f Hn) as [? [<- _]]. auto. Qed.

Section Oracle.
  Context {E : Space} (kappa delta gamma : R) (N : nat) (v : nat -> E).
  Local Notation W := (wall kappa delta N v).
  Local Notation Nem := (nemirovski gamma N v).
  Local Notation f := (shielded kappa delta gamma N v).

  (** The answer, given a best direction u. *)
  Definition answer_with (x u : E) : R * E :=
    if Rle_dec (profile delta (dot u x)) (Nem x) then (Nem x, v (top N (level gamma v x)))
    else (profile delta (dot u x), wall_gradient delta x u).
  Definition closed_form_oracle (x : E) : R * E := answer_with x (direction kappa N v x (passes kappa N v x N)).

  Hypotheses (Hkappa : 0 < kappa) (Hdelta : 0 < delta < 1) (HN : (1 <= N)%nat) (Hv : frame N v).

  Theorem answers_iff x u a : best kappa N v x u -> answers kappa delta gamma N v x a <-> a = answer_with x u.
  Proof.
    intros Hu. destruct a as [value g]. unfold answers, answer_with, shielded.
    rewrite (wall_value kappa delta N v Hkappa Hdelta Hv x u (proj1 Hu)).
    destruct Rle_dec; [rewrite Rmax_left by lra | rewrite Rmax_right by lra].
    - destruct (top_spec N (level gamma v x) HN) as [H1 [H2 H3]]. fold (Nem x) in H2, H3. split.
      + intros [-> [i [Hi [-> [attains lowest]]]]]. do 2 f_equal.
        destruct (Nat.lt_total i (top N (level gamma v x))) as [H | [H | H]];
          [apply H3 in H; lra | easy | apply lowest in H; lra].
      + intros [= -> ->]. eauto 8.
    - pose proof (wall_subgradient kappa delta N v Hkappa Hdelta Hv x u (proj1 Hu)) as sub.
      pose proof (fun p => least_subgradient kappa delta N v Hkappa Hdelta Hv x u p Hu) as least. split.
      + intros [-> [Hg small]]. f_equal. apply least; auto.
      + intros [= -> ->]. repeat split; [easy |]. intros. now apply least.
  Qed.
  Lemma closed_form_answers x : answers kappa delta gamma N v x (closed_form_oracle x).
  Proof. eapply answers_iff; [| reflexivity]. apply direction_best, passes_stable; (easy || apply Hv). Qed.
  Lemma answers_unique x a a' : answers kappa delta gamma N v x a -> answers kappa delta gamma N v x a' -> a = a'.
  Proof.
    destruct (best_exists kappa N v x Hkappa (proj1 Hv)) as [u Hu]. rewrite !(answers_iff x u) by easy. congruence.
  Qed.

  Theorem answers_honest x value g : answers kappa delta gamma N v x (value, g) ->
    value = f x /\ subgradient f x g /\ norm g <= 2 * (1 + exponent delta).
  Proof.
    intros H. split; [apply H |]. destruct (best_exists kappa N v x Hkappa (proj1 Hv)) as [u Hu].
    apply (answers_iff x u _ Hu) in H. unfold answer_with in H.
    rewrite <- (wall_value kappa delta N v Hkappa Hdelta Hv x u (proj1 Hu)) in H.
    destruct Rle_dec; injection H as _ ->; split.
    - destruct (top_spec N (level gamma v x) HN) as [H1 [H2 _]]. intros y. unfold shielded.
      rewrite (Rmax_left (Nem x)) by lra. eapply Rle_trans; [| apply Rmax_l].
      eapply Rle_trans; [| apply highest_ge, H1]. unfold nemirovski. rewrite <- H2.
      generalize (top N (level gamma v x)). intros i. unfold level. distribute. lra.
    - rewrite (orthonormal_unit N); [generalize (exponent_pos delta Hdelta); lra | apply Hv | now apply top_spec].
    - intros y. unfold shielded. rewrite (Rmax_right (Nem x)) by lra. eapply Rle_trans; [| apply Rmax_r].
      apply wall_subgradient; (easy || apply Hu).
    - apply (wall_gradient_norm kappa delta N v Hdelta), Hu.
  Qed.

  Lemma short_subgradient x : exists g, subgradient f x g /\ norm g <= 2 * (1 + exponent delta).
  Proof.
    generalize (closed_form_answers x). destruct (closed_form_oracle x) as [value g]. intros H.
    exists g. now apply (answers_honest x value).
  Qed.
  Lemma shielded_convex : convex f.
  Proof. apply subgradients_convex. intros x. destruct (short_subgradient x) as [g [H _]]. eauto. Qed.
  Lemma shielded_lipschitz x y : Rabs (f x - f y) <= 2 * (1 + exponent delta) * norm (x -v y).
  Proof.
    assert (H : forall x y, f x - f y <= 2 * (1 + exponent delta) * norm (y -v x)).
    { clear x y. intros x y. destruct (short_subgradient x) as [g [sub short]].
      apply (Rmult_le_compat_r (norm (y -v x))) in short; [| apply norm_nonneg].
      generalize (sub y) (cauchy_schwarz_neg g (y -v x)). lra. }
    apply Rabs_le. generalize (H x y) (H y x). rewrite (norm_sub_comm y x). lra.
  Qed.
End Oracle.
