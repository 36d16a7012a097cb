(** Lemma 11: at a query of round t with which B wins, the answer depends on the first t + 1 vectors only.
    The query leans by at most [lean], which is kappa in the appendix and kappa / 2 in Section 2. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Wall.
From Shieldwall Require Import Lower.Frames Lower.Profile Lower.Direction Lower.ClosedForm Lower.WallValues Lower.Oracle.

Lemma upright_mono {E : Space} lean kappa N M (v : nat -> E) t x :
  lean <= kappa -> (M <= N)%nat -> upright lean N v t x -> upright kappa M v t x.
Proof.
  intros Hlean HM H j Hj. eapply Rle_trans; [apply H; lia |]. apply Rmult_le_compat_r; [apply norm_nonneg | easy].
Qed.

Lemma highest_ext n f g : (1 <= n)%nat -> (forall i, (i < n)%nat -> f i = g i) ->
  highest n f = highest n g /\ top n f = top n g.
Proof.
  induction 1 as [| n Hn IH]; intros H; simpl; [now rewrite H by lia |].
  destruct IH as [-> ->]; [auto |]. now rewrite H by lia.
Qed.
(** Later terms that stay below a floor c, or below an earlier term, change nothing at or above c. *)
Lemma highest_later k n f c : (k <= n)%nat -> (forall j, (k <= j < n)%nat -> f j < c \/ f j <= highest k f) ->
  if Rle_dec c (highest k f) then highest n f = highest k f /\ top n f = top k f else highest n f < c.
Proof.
  induction 1 as [| n Hn IH]; intros H; [destruct Rle_dec; [easy | lra] |].
  specialize (IH ltac:(intros; apply H; lia)). specialize (H n ltac:(lia)). simpl. destruct Rle_dec.
  - destruct IH as [-> ->]. rewrite Rmax_left by lra. destruct Rlt_dec; [lra | easy].
  - apply Rmax_lub_lt; lra.
Qed.

Section Consistency.
  Context {E : Space} (kappa delta lean : R).
  Hypotheses (Hlean : 0 < lean <= kappa) (Hdelta : 0 < delta < 1).
  Local Notation gamma := (2 * delta * lean).
  Let Hkappa : 0 < kappa. Proof. lra. Qed.

  (** Beyond the radius delta the wall covers a later level, and within it level t does. *)
  Lemma later_level N (v : nat -> E) t x j : frame N v -> upright lean N v t x -> (t < j < N)%nat ->
    level gamma v x j < wall kappa delta N v x \/ level gamma v x j <= level gamma v x t.
  Proof.
    intros Hv Hx Hj. unfold level. assert (Hgamma : 0 < gamma) by nra.
    assert (Hstep : INR (S t) + 1 <= INR (S j)) by (rewrite <- S_INR; apply le_INR; lia).
    apply (Rmult_le_compat_r gamma) in Hstep; [| lra].
    destruct (Rle_or_lt delta (norm (across t v x))) as [far | near]; [left | right].
    - apply (wall_beyond kappa delta N v Hkappa Hdelta Hv) in far; [| lia | now apply (upright_mono lean _ N)].
      generalize (cauchy_schwarz (v j) (across t v x)).
      rewrite (across_later N), (orthonormal_unit N) by (apply Hv || lia).
      assert (0 <= INR (S t) * gamma) by (apply Rmult_le_pos; [apply pos_INR | lra]). lra.
    - apply (Rmult_lt_compat_l lean) in near; [| lra].
      generalize (Rabs_bounds _ _ (Hx j ltac:(lia))) (Rabs_bounds _ _ (Hx t ltac:(lia))). lra.
  Qed.

  Lemma answers_fewer N (v : nat -> E) t x a : frame N v -> (t < N)%nat -> upright lean N v t x ->
    answers kappa delta gamma N v x a <-> answers kappa delta gamma (S t) v x a.
  Proof.
    intros Hv Ht Hx. pose proof (frame_fewer (S t) N v Hv Ht) as Hv'.
    destruct (best_for_all kappa t v x Hkappa) as [u Hu]; [apply (orthonormal_fewer t N); [apply Hv | lia] |].
    assert (Hbest : forall n, (t <= n <= N)%nat -> best kappa n v x u).
    { intros n Hn. apply Hu; [| apply (orthonormal_fewer n N); [apply Hv |] | apply (upright_mono lean _ N)]; easy. }
    rewrite !(fun n HN H => answers_iff kappa delta gamma n v Hkappa Hdelta HN H x u) by (easy || lia || (apply Hbest; lia)).
    replace (answer_with delta gamma N v x u) with (answer_with delta gamma (S t) v x u); [easy |].
    unfold answer_with, nemirovski.
    rewrite <- (wall_value kappa delta N v Hkappa Hdelta Hv x u) by (apply Hbest; lia).
    lapply (highest_later (S t) N (level gamma v x) (wall kappa delta N v x) Ht).
    - destruct Rle_dec; [intros [-> ->] | intros]; destruct Rle_dec; (easy || lra).
    - intros j Hj. generalize (later_level N v t x j Hv Hx Hj) (highest_ge (S t) (level gamma v x) t ltac:(lia)). lra.
  Qed.

  Lemma frame_ext n (v v' : nat -> E) : (forall i, (i < n)%nat -> v i = v' i) -> frame n v -> frame n v'.
  Proof. intros H [Hv room]. split; [| easy]. intros i j Hi Hj. rewrite <- !H by easy. auto. Qed.
  Lemma answers_ext n (v v' : nat -> E) x a : (1 <= n)%nat -> frame n v -> (forall i, (i < n)%nat -> v i = v' i) ->
    answers kappa delta gamma n v x a <-> answers kappa delta gamma n v' x a.
  Proof.
    intros Hn Hv same. destruct (best_exists kappa n v x Hkappa (proj1 Hv)) as [u Hu].
    assert (Hu' : best kappa n v' x u).
    { assert (H : forall y, feasible kappa n v y <-> feasible kappa n v' y).
      { intros y. split; intros [H1 H2]; (split; [easy |]); intros i Hi; [rewrite <- same | rewrite same]; auto. }
      destruct Hu as [[H1 H2] [t [Ht [_ H3]]]].
      split; [| exists t; split; [easy |]]; (split; [now apply H |]); intros y Hy; apply H in Hy; auto. }
    rewrite !(fun w H => answers_iff kappa delta gamma n w Hkappa Hdelta Hn H x u) by eauto using frame_ext.
    unfold answer_with, nemirovski.
    destruct (highest_ext n (level gamma v x) (level gamma v' x) Hn) as [-> ->].
    - intros. unfold level. now rewrite same.
    - rewrite same; [easy | now apply top_spec].
  Qed.
End Consistency.
