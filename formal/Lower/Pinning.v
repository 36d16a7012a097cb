(** The passes that pin coordinates reach a stable set. *)
From Coq Require Import Psatz Classical_Prop.
From Shieldwall Require Import Statements.Wall Lower.Frames.

Section Pinning.
  Context {E : Space} (kappa : R) (N : nat) (v : nat -> E) (x : E).
  Hypotheses (Hkappa : 0 < kappa) (Hv : orthonormal N v).
  Local Notation w i := (dot (v i) x).
  Local Notation room := (room kappa N).
  Local Notation rest := (rest N v x).
  Local Notation mu := (multiplier kappa N v x).
  Local Notation repin := (repin kappa N v x).

  Lemma across_le_rest P : dot (across N v x) (across N v x) <= rest P.
  Proof.
    rewrite across_square by easy. apply Rplus_le_compat_l, Ropp_le_contravar, sum_le.
    intros. destruct (P i); [lra | apply pow2_ge_0].
  Qed.
  Lemma rest_nonneg P : 0 <= rest P.
  Proof. eapply Rle_trans; [apply (dot_nonneg (across N v x)) | apply across_le_rest]. Qed.
  Lemma multiplier_nonneg P : 0 <= mu P.
  Proof. apply sqrt_pos. Qed.
  Lemma multiplier_square P : 0 < room P -> mu P ^ 2 * room P = rest P.
  Proof.
    intros H. unfold multiplier. rewrite pow2_sqrt; [field; lra |].
    apply Rmult_le_pos; [apply rest_nonneg | left; now apply Rinv_0_lt_compat].
  Qed.
  Lemma repin_spec P i : BoolSpec (kappa * mu P < Rabs (w i)) (Rabs (w i) <= kappa * mu P) (repin P i).
  Proof. unfold Wall.repin. destruct Rlt_dec; constructor; lra. Qed.

  (** What has been pinned stays above the threshold. *)
  Let sound P := 0 < room P /\ forall i, (i < N)%nat -> P i = true -> repin P i = true.
  Let count P := over_pinned N P (fun _ => 1).

  Lemma slack P m :
    m ^ 2 * room P - rest P = m ^ 2 - dot x x + over_pinned N P (fun i => w i ^ 2 - (kappa * m) ^ 2).
  Proof.
    unfold Wall.room, Wall.rest, over_pinned. generalize N. intros n.
    induction n; cbn [sum]; [| destruct (P n)]; lra.
  Qed.

  Lemma pass P : sound P -> stable kappa N v x P \/ sound (repin P) /\ count P + 1 <= count (repin P).
  Proof.
    intros [Hroom Hkeep].
    destruct (classic (exists j, (j < N)%nat /\ repin P j = true /\ P j = false)) as [[j [Hj [new old]]] | none].
    2: { left. split; [easy |]. intros i Hi. destruct (P i) eqn:old; [auto |].
         destruct (repin P i) eqn:new; [destruct none; eauto | easy]. }
    right. pose proof (multiplier_nonneg P) as Hmu.
    assert (gain : forall i, repin P i = true -> 0 < w i ^ 2 - (kappa * mu P) ^ 2).
    { intros i. destruct (repin_spec P i) as [H |]; [intros _ | easy]. rewrite <- (pow2_abs (w i)).
      assert (0 <= kappa * mu P) by nra. nra. }
    assert (Hslack : mu P ^ 2 * room P - rest P < mu P ^ 2 * room (repin P) - rest (repin P)).
    { rewrite !slack. apply Rplus_lt_compat_l, (sum_lt _ _ _ j); [| easy | rewrite new, old; auto].
      intros i Hi. specialize (Hkeep i Hi). specialize (gain i).
      destruct (P i); [rewrite Hkeep by easy; lra |]. destruct (repin P i); [left; auto | lra]. }
    rewrite multiplier_square in Hslack by easy.
    assert (Hroom' : 0 < room (repin P)).
    { generalize (rest_nonneg (repin P)) (pow2_ge_0 (mu P)). clear - Hslack. nra. }
    assert (Hless : mu (repin P) <= mu P).
    { rewrite <- (multiplier_square (repin P)) in Hslack by easy.
      assert (mu (repin P) ^ 2 < mu P ^ 2) by (apply (Rmult_lt_reg_r _ _ _ Hroom'); lra).
      clear - H Hmu. nra. }
    split; [split; [easy |] |].
    - intros i _. destruct (repin_spec P i), (repin_spec (repin P) i); try easy.
      apply (Rmult_le_compat_l kappa) in Hless; lra.
    - replace 1 with (sum N (fun i => if Nat.eqb i j then 1 else 0)).
      + unfold count, over_pinned. rewrite <- sum_plus. apply sum_le. intros i Hi.
        destruct (Nat.eqb_spec i j) as [-> | _]; [rewrite new, old; lra |].
        specialize (Hkeep i Hi). destruct (P i); [rewrite Hkeep by easy | destruct (repin P i)]; lra.
      + rewrite (sum_single _ _ j Hj), Nat.eqb_refl; [easy |]. intros i _ H. now destruct (Nat.eqb_spec i j).
  Qed.

  Lemma stable_repin P : stable kappa N v x P -> stable kappa N v x (repin P).
  Proof.
    intros [Hroom same].
    assert (H : forall f, over_pinned N (repin P) f = over_pinned N P f).
    { intros. apply sum_ext. intros. now rewrite same. }
    split; [unfold Wall.room; now rewrite H |]. intros i _.
    unfold Wall.repin at 1. unfold multiplier, Wall.room, Wall.rest. now rewrite !H.
  Qed.

  Theorem passes_stable : stable kappa N v x (passes kappa N v x N).
  Proof.
    assert (H : forall n, let P := passes kappa N v x n in stable kappa N v x P \/ sound P /\ INR n <= count P).
    { induction n as [| n [IH | [IH Hn]]]; cbn [passes].
      - right. unfold sound, count, Wall.room, over_pinned. rewrite sum_zero by easy.
        repeat split; simpl; (easy || lra).
      - left. now apply stable_repin.
      - destruct (pass _ IH) as [H | [H1 H2]]; [left; now apply stable_repin | right].
        rewrite S_INR. split; [easy | lra]. }
    destruct (H N) as [| [Hsound Hn]]; [easy |]. destruct (pass _ Hsound) as [| [_ more]]; [easy |].
    assert (count (repin (passes kappa N v x N)) <= INR N * 1); [| lra].
    rewrite <- sum_const. apply sum_le. intros. destruct Wall.repin; lra.
  Qed.
End Pinning.
