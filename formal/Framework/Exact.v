(** Lemma 26: the exact proximal step is the one minimiser of G. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Base.Slopes Statements.LineSearch Framework.Steps.

Lemma exact_proximal_map : Lemma_26.
Proof.
  intros E g p W x y y' V Hg HW G slope. pose proof (valid_weight _ V) as Hw.
  assert (HG : has_gradient G slope).
  { intros u v. unfold slope, residual. rewrite dot_add_l, dot_scale_l.
    apply slope_plus; [apply Hg | apply slope_distance, HW, norm_nonneg]. }
  split; [easy |]. split; [split | split; [| apply (residual_strongly_monotone g Hw)]].
  - intros Hmin. apply dot_definite. change (dot (slope y) (slope y) = 0).
    generalize (slope_at_minimiser G y _ _ Hmin (HG y (-1 *v slope y))) (dot_nonneg (slope y)).
    rewrite dot_scale_r. lra.
  - intros Hex z. set (v := z -v y). enough (Hfall : -1 * G (y +v 1 *v v) <= -1 * G (y +v 0 *v v)).
    { rewrite line_start in Hfall. replace (y +v 1 *v v) with z in Hfall by (unfold v; vring). lra. }
    apply (falls (fun t => -1 * G (y +v t *v v)) (fun t => -1 * dot (slope (y +v t *v v)) v)); [lra | |]; intros t Ht.
    + apply slope_scale, slope_along, HG.
    + generalize (residual_strongly_monotone g Hw x (y +v t *v v) y). rewrite Hex, vsub_zero. fold slope.
      replace (y +v t *v v -v y) with (t *v v) by vring. rewrite dot_scale_r.
      pose proof (step_weight_nonneg Hw (y +v t *v v -v x)). pose proof (step_weight_nonneg Hw (y -v x)).
      intros Hm. apply (Rle_trans 0) in Hm; [clear - Hm Ht; nra | positive].
  - intros Hex Hex'. apply vsub_eq, norm_eq_zero, Rle_antisym; [| apply norm_nonneg].
    eapply Rle_trans; [apply (near_exact g Hw 0 x y y'); [lra | rewrite Hex, norm_zero; lra | easy] | lra].
Qed.
