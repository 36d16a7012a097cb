(** An integral on the line that no shift changes, for functions that decay exponentially.
    A function is summed over the whole shifts of t, and an invariant mean is taken of that sum. *)
From Coq Require Import Psatz FunctionalExtensionality.
#[local] Set Warnings "-ambiguous-paths".
From Coquelicot Require Import Rbar Hierarchy Series.
From Shieldwall Require Import Upper.Exponential Instances.InvariantMean.

Definition decays (h : R -> R) : Prop := exists C, forall t, Rabs (h t) <= C * exp (- Rabs t).

Lemma decays_near h : decays h -> exists C, forall t s, Rabs (h (t + s)) <= C * exp (Rabs t) * exp (- Rabs s).
Proof.
  intros [C H]. exists (Rabs C). intros t s. eapply Rle_trans; [apply H |]. rewrite Rmult_assoc, <- exp_plus.
  eapply Rle_trans; [apply Rmult_le_compat_r, Rle_abs; apply exp_nonneg |].
  apply Rmult_le_compat_l; [apply Rabs_pos | apply exp_le; split_Rabs; lra].
Qed.
Lemma decays_shift h u : decays h -> decays (fun t => h (t + u)).
Proof. intros [C H]%decays_near. exists (C * exp (Rabs u)). intros t. rewrite Rplus_comm. apply H. Qed.

Definition paired (h : R -> R) (t : R) (k : nat) : R := h (t + INR k) + h (t - INR (S k)).
Definition folded (h : R -> R) (t : R) : R := Series (paired h t).

Lemma geometric_series C : ex_series (fun k => C * exp (- (1)) ^ k).
Proof.
  apply (ex_series_scal_l C (pow _)), ex_series_geom. rewrite Rabs_pos_eq by apply exp_nonneg.
  generalize (exp_upper (- (1))). lra.
Qed.
Lemma dominated_series a C : (forall k, Rabs (a k) <= C * exp (- (1)) ^ k) ->
  ex_series a /\ Rabs (Series a) <= Series (fun k => C * exp (- (1)) ^ k).
Proof.
  intros H. split; [exact (ex_series_le a _ H (geometric_series C)) |].
  eapply Rle_trans; [apply Series_Rabs | apply Series_le; [split; auto using Rabs_pos | apply geometric_series]].
  apply (ex_series_le (fun k => Rabs (a k))) with (2 := geometric_series C). intros k.
  change (Rabs (Rabs (a k)) <= C * exp (- (1)) ^ k). now rewrite Rabs_Rabsolu.
Qed.

Section Folding.
  Variable h : R -> R.
  Hypothesis Hh : decays h.

  Lemma terms_decay : exists C, forall t k,
    Rabs (h (t + INR k)) <= C * exp (Rabs t) * exp (- (1)) ^ k /\ Rabs (h (t - INR k)) <= C * exp (Rabs t) * exp (- (1)) ^ k.
  Proof.
    destruct (decays_near h Hh) as [C H]. exists C. intros t k. generalize (H t (INR k)) (H t (- INR k)).
    rewrite Rabs_Ropp, (Rabs_pos_eq (INR k)), exp_pow by apply pos_INR. now replace (INR k * - (1)) with (- INR k) by ring.
  Qed.
  Lemma halves_converge t : ex_series (fun k => h (t + INR k)) /\ ex_series (fun k => h (t - INR k)).
  Proof. destruct terms_decay as [C H]. split; eapply dominated_series; intros k; apply (H t k). Qed.

  Lemma folded_halves t : folded h t = Series (fun k => h (t + INR k)) + Series (fun k => h (t - INR k)) - h t.
  Proof.
    destruct (halves_converge t) as [Hright Hleft]. unfold folded, paired.
    rewrite Series_plus, (Series_incr_1 _ Hleft); [| easy | now apply ex_series_incr_1 in Hleft].
    change (INR 0) with 0. rewrite Rminus_0_r. ring.
  Qed.
  Lemma paired_converges t : ex_series (paired h t).
  Proof. destruct (halves_converge t) as [Hright Hleft%ex_series_incr_1]. exact (ex_series_plus _ _ Hright Hleft). Qed.

  Lemma folded_periodic t : folded h (t + 1) = folded h t.
  Proof.
    rewrite !folded_halves, (Series_incr_1 _ (proj1 (halves_converge t))), (Series_incr_1 _ (proj2 (halves_converge (t + 1)))).
    rewrite (Series_ext (fun k => h (t + INR (S k))) (fun k => h (t + 1 + INR k))) by (intros; rewrite S_INR; f_equal; ring).
    rewrite (Series_ext (fun k => h (t + 1 - INR (S k))) (fun k => h (t - INR k))) by (intros; rewrite S_INR; f_equal; ring).
    change (INR 0) with 0. rewrite Rminus_0_r, Rplus_0_r. ring.
  Qed.
  Lemma folded_on_unit_interval t : exists s, 0 <= s <= 1 /\ folded h t = folded h s.
  Proof.
    exists (t + IZR (up (- t))). split; [generalize (archimed (- t)); lra |].
    induction (up (- t)) as [| n IH | n IH] using Z.peano_ind; [now rewrite Rplus_0_r | |]; rewrite IH.
    - now rewrite succ_IZR, <- Rplus_assoc, folded_periodic.
    - rewrite <- (Z.succ_pred n) at 1. now rewrite succ_IZR, <- Rplus_assoc, folded_periodic.
  Qed.

  Lemma folded_bounded : bounded (folded h).
  Proof.
    destruct terms_decay as [C H]. set (B := Series (fun k => Rabs C * exp 1 * exp (- (1)) ^ k)).
    exists (- (2 * B + Rabs C * exp 1)), (2 * B + Rabs C * exp 1). intros t.
    destruct (folded_on_unit_interval t) as (s & Hs & ->). rewrite folded_halves.
    assert (Hk : forall k, C * exp (Rabs s) * exp (- (1)) ^ k <= Rabs C * exp 1 * exp (- (1)) ^ k).
    { intros k. apply Rmult_le_compat_r; [apply pow_le, exp_nonneg |]. rewrite (Rabs_pos_eq s) by easy.
      generalize (exp_le s 1 (proj2 Hs)) (exp_pos s) (Rle_abs C) (Rabs_pos C). nra. }
    generalize (proj2 (dominated_series _ _ (fun k => Rle_trans _ _ _ (proj1 (H s k)) (Hk k)))).
    generalize (proj2 (dominated_series _ _ (fun k => Rle_trans _ _ _ (proj2 (H s k)) (Hk k)))).
    generalize (Rle_trans _ _ _ (proj1 (H s O)) (Hk O)). fold B. change (INR 0) with 0. rewrite Rplus_0_r.
    generalize (Rabs C). intros. split_Rabs; lra.
  Qed.

  Lemma folded_lower least t : (forall t, 0 <= h t) -> (forall s, 0 <= s <= 1 -> least <= h s) -> least <= folded h t.
  Proof.
    intros Hpos Hleast. destruct (folded_on_unit_interval t) as (s & Hs%Hleast & ->).
    assert (Hpair : forall k, 0 <= paired h s k) by (intros; now apply Rplus_le_le_0_compat).
    unfold folded. rewrite Series_incr_1 by apply paired_converges.
    assert (Hrest : Series (fun k => 0 * paired h s (S k)) <= Series (fun k => paired h s (S k))).
    { apply Series_le; [intros k; specialize (Hpair (S k)); lra | apply (ex_series_incr_1 (paired h s)), paired_converges]. }
    rewrite Series_scal_l in Hrest. unfold paired at 1. change (INR 0) with 0. rewrite Rplus_0_r.
    generalize (Hpos (s - INR 1)). lra.
  Qed.
End Folding.

Record invariant_integral (integral : (R -> R) -> R) : Prop := {
  integral_lower : forall h least, decays h -> (forall t, 0 <= h t) -> (forall s, 0 <= s <= 1 -> least <= h s) -> least <= integral h;
  integral_linear : forall c g h s, decays g -> decays h -> (forall t, s t = c * g t + h t) -> integral s = c * integral g + integral h;
  integral_shift : forall h s u, decays h -> (forall t, s t = h (t + u)) -> integral s = integral h
}.

Theorem invariant_integral_exists : exists integral, invariant_integral integral.
Proof.
  destruct invariant_mean_exists as [M HM]. exists (fun h => M (folded h)). split.
  - intros h least Hh Hpos Hleast. destruct (folded_bounded h Hh) as (a & b & Hab).
    apply (invariant_range M HM _ least b). split; [now apply folded_lower | apply Hab].
  - intros c g h s Hg Hh Hs. apply HM; auto using folded_bounded. intros t. unfold folded.
    rewrite <- Series_scal_l, <- Series_plus.
    + apply Series_ext. intros. unfold paired. rewrite !Hs. ring.
    + now apply (ex_series_scal_l c (paired g t)), paired_converges.
    + now apply paired_converges.
  - intros h s u Hh Hs. rewrite <- (invariant_shift M HM (folded h) u) by now apply folded_bounded.
    f_equal. apply functional_extensionality. intros t. apply Series_ext. intros k. unfold paired. rewrite !Hs.
    f_equal; f_equal; ring.
Qed.
