(** R^d is complete. It is said of families of sets, so that no sequence has to be chosen. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Space Base.Euclidean.

(** If the points of [S e] are within e of agreeing, they are within K e of one limit. *)
Definition complete (E : Space) (K : R) : Prop :=
  forall S : R -> E -> Prop,
    (exists e y, S e y) -> (forall e e' y y', S e y -> S e' y' -> norm (y -v y') <= e + e') ->
    exists z, forall e y, S e y -> norm (y -v z) <= K * e.

Lemma reals_complete (S : R -> R -> Prop) :
  (exists e y, S e y) -> (forall e e' y y', S e y -> S e' y' -> y - y' <= e + e') ->
  exists z, forall e y, S e y -> Rabs (y - z) <= e.
Proof.
  intros (e0 & y0 & H0) close. set (below t := exists e y, S e y /\ t = y - e).
  assert (above : forall e y, S e y -> is_upper_bound below (y + e)).
  { intros e y H t (e' & y' & H' & ->). generalize (close _ _ _ _ H' H). lra. }
  destruct (completeness below) as [z [bounds least]]; [exists (y0 + e0); auto | now exists (y0 - e0), e0, y0 |].
  exists z. intros e y H. assert (y - e <= z) by (apply bounds; now exists e, y).
  generalize (least _ (above e y H)). intros. apply Rabs_le. lra.
Qed.

Lemma norm_extend {E : Space} (u : Extend E) :
  Rabs (fst u) <= norm u /\ norm (snd u) <= norm u /\ norm u <= Rabs (fst u) + norm (snd u).
Proof.
  pose proof (norm_nonneg u). pose proof (norm_nonneg (snd u)). pose proof (Rabs_pos (fst u)).
  assert (norm u * norm u = Rabs (fst u) * Rabs (fst u) + norm (snd u) * norm (snd u)); [| repeat split; nra].
  rewrite !norm_mul_self. simpl. unfold Rabs. destruct Rcase_abs; ring.
Qed.

Theorem euclidean_complete d : complete (Euclidean d) (INR d).
Proof.
  induction d as [| d IH]; intros S (e0 & y0 & H0) close.
  - exists tt. intros. change (sqrt 0 <= 0 * e). rewrite sqrt_0. lra.
  - destruct (reals_complete (fun e a => exists y, S e y /\ a = fst y)) as [a Ha]; [now exists e0, (fst y0), y0 | |].
    { intros e e' ? ? (y & H & ->) (y' & H' & ->). apply Rle_trans with (2 := close _ _ _ _ H H').
      apply Rle_trans with (2 := proj1 (norm_extend (y -v y'))), Rle_trans with (2 := Rle_abs _). right. simpl. unfold Euclidean in *. ring. }
    destruct (IH (fun e u => exists y, S e y /\ u = snd y)) as [u Hu]; [now exists e0, (snd y0), y0 | |].
    { intros e e' ? ? (y & H & ->) (y' & H' & ->). apply Rle_trans with (2 := close _ _ _ _ H H').
      apply (norm_extend (y -v y')). }
    exists (a, u). intros e y H. eapply Rle_trans; [apply (norm_extend (y -v (a, u))) |].
    rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l, Rplus_comm. apply Rplus_le_compat; [apply Hu; eauto |].
    change (fst _) with (fst y + -1 * a). replace (fst y + -1 * a) with (fst y - a) by lra. apply Ha. eauto.
Qed.
