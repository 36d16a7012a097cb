(** Theorem 1. The run against the fixed function is coupled with a truncated run, in which round t is
    answered by the function of the first t + 1 vectors. A query of the truncated run is fixed before the
    vectors on which it might lean are drawn, and while none leans the two runs are the same. *)
From Coq Require Import FunctionalExtensionality.
From Shieldwall Require Import Statements.LowerBound Lower.Chance Lower.Frames Lower.Oracle Lower.Consistency.
From Shieldwall Require Import Lower.Drawing Lower.Constants Lower.Gap Lower.Resampling.

Section FixedFunction.
  Context {E : Space} (d N Q : nat) (rho kappa lean delta : R) (b : nat -> E).
  Variables (oracle : (nat -> E) -> E -> R * E) (A : algorithm E).
  Local Notation gamma := (2 * delta * lean).
  Hypotheses (Hb : orthonormal d b) (Hsizes : admissible d N Q rho kappa)
             (Hlean : cone_threshold (INR d) (INR Q) rho <= lean <= kappa)
             (Hradius : inner_radius (INR N) kappa delta)
             (Horacle : oracle_of kappa delta gamma N oracle) (HA : parallel Q A).

  Let Hdelta : 0 < delta < 1 := proj1 Hradius.
  Let Hpos : 0 < lean <= kappa.
  Proof. generalize (threshold_pos d Q rho). unfold admissible in Hsizes. intuition lra. Qed.
  Let Hhalf : (2 * N <= d)%nat.
  Proof. unfold admissible in Hsizes. apply (few_rounds_half d Q rho) with kappa; (tauto || lra). Qed.

  Let cut t (v : nat -> E) i := if i <=? t then v i else vzero.
  Let truncated v t := closed_form_oracle kappa delta gamma (S t) (cut t v).
  Let z t q v := across t v (nth q (queries A (truncated v) t) vzero).
  Let leans t q j v := (t <= j)%nat /\ lean * norm (z t q v) < Rabs (dot (v j) (z t q v)).

  Lemma truncated_leans_seldom t q j : (j < N)%nat -> chance (sign_law d N b) (leans t q j) <= tail d lean.
  Proof.
    intros Hj. destruct (le_lt_dec t j) as [order | never].
    2: { apply chance_never; [apply tail_nonneg | intros v [H _]; lia]. }
    eapply Rle_trans; [| apply (redraw_tail d N 0 j b lean (z t q)); try (easy || lia || lra)].
    - apply chance_mono. now intros v [_ H].
    - intros v v' same. unfold z, queries. rewrite (across_ext t v v') by (intros; apply same; lia).
      do 3 f_equal. apply transcript_ext. intros s x Hs _. unfold truncated. f_equal.
      extensionality i. unfold cut. destruct (Nat.leb_spec i s); [apply same; lia | easy].
  Qed.

  Lemma truncated_answer v t x : frame N v -> (t < N)%nat -> upright lean N v t x -> truncated v t x = oracle v x.
  Proof.
    intros Hv Ht Hx. pose proof (frame_fewer (S t) N v Hv Ht) as Hv'.
    assert (same : forall i, (i < S t)%nat -> v i = cut t v i) by (intros; unfold cut; now rewrite leb_correct by lia).
    apply (answers_unique kappa delta gamma N v) with x; try (easy || lia || lra); [| now apply Horacle].
    apply (answers_fewer kappa delta lean Hpos Hdelta N v t); try easy.
    apply (answers_ext kappa delta lean Hpos Hdelta (S t) v (cut t v)); try (easy || lia).
    apply closed_form_answers; try (easy || lia || lra). exact (frame_ext _ _ _ same Hv').
  Qed.

  Lemma sign_law_orthonormal : always (sign_law d N b) (orthonormal d).
  Proof. apply (always_mono _ _ _ (redraw_spec d N 0 b Hb ltac:(lia))). tauto. Qed.

  Theorem defeat_chance : chance (sign_law d N b) (defeats kappa delta gamma N oracle A) >= 1 - rho.
  Proof.
    pose proof Hsizes as (Hd & HN & HQ & Hrho & few).
    apply (chance_unless _ _ _ (fun v => exists t, (t < N)%nat /\ exists q, (q < Q)%nat /\
             exists j, (j < N)%nat /\ leans t q j v) _ sign_law_orthonormal).
    - apply Rle_trans with (INR N * (INR Q * (INR N * tail d lean))).
      + do 3 (apply union_bound; intros ? ?). now apply truncated_leans_seldom.
      + eapply Rle_trans; [| now apply (union_small d Q rho Hd HQ Hrho N lean)].
        do 3 (apply Rmult_le_compat_l; [apply pos_INR |]). rewrite <- Rmult_1_l at 1.
        apply Rmult_le_compat_r; [apply tail_nonneg | generalize (two_le N HN); lra].
    - intros v Hv none. assert (Hframe : frame N v) by (apply (frame_of_orthonormal d); [easy | lia]).
      assert (wins : forall t x, (t < N)%nat -> In x (queries A (truncated v) t) -> upright lean N v t x).
      { intros t x Ht Hx j Hj. apply Rnot_lt_le. intros H. apply none.
        destruct (query_number Q A _ t x HA Hx) as [q [Hq Hnth]].
        exists t. split; [easy |]. exists q. split; [easy |]. exists j. split; [easy |]. split; [easy |].
        unfold z. now rewrite Hnth, (across_later d) by (easy || lia). }
      split; [easy |]. split; [apply reference_unit; [apply Hframe | lia] |]. intros t x Ht Hx.
      apply (query_gap N kappa delta HN ltac:(lra) few Hradius v lean Hframe Hpos t x Ht), wins; [easy |].
      unfold queries. rewrite (transcript_ext A _ (fun _ => oracle v)); [easy |].
      intros s y Hs Hy. apply truncated_answer, wins; (easy || lia).
  Qed.
End FixedFunction.
