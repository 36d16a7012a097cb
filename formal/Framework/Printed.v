(** The paper's hypotheses on g and omega, which have derivatives, imply the formal ones. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Base.Slopes Statements.Oracles.

Lemma gradient_is_subgradient : Printed_gradient.
Proof.
  intros E f gradient y Hconvex H x. enough (0 <= (f x - f y) * 1 - dot (gradient y) (x -v y)) by lra.
  apply (slope_nonneg _ _ (slope_minus _ _ _ _ _ (slope_scale (f x - f y) _ _ _ (slope_id 0)) (H y (x -v y)))).
  intros t Ht. rewrite line_start. replace (y +v t *v (x -v y)) with (t *v x +v (1 - t) *v y) by vring.
  know (Hconvex x y t). lra.
Qed.

Lemma slope_bounds_growth : Printed_weight.
Proof.
  intros w w' ga Hga H0 Hmono H.
  assert (Hslope : forall s, 0 < s -> 0 < w s /\ w' s * s <= ga * w s).
  { intros s Hs. destruct (H s Hs) as (_ & Hpos & Hle). apply le_div_inv in Hle; [| easy]. clear H. split; nra. }
  split; [easy | easy | intros; now apply Hslope | easy |]. intros s eta Hs Heta. nonneg ((eta - 1) * s).
  assert (Hfall : ln (w (eta * s)) - ga * ln (eta * s) <= ln (w s) - ga * ln s).
  { apply (falls (fun t => ln (w t) - ga * ln t) (fun t => / w t * w' t - ga * / t)); [lra | |]; intros t Ht;
      destruct (Hslope t) as [Hpos Hle]; try lra.
    - apply slope_minus; [apply slope_chain; [apply H |] | apply slope_scale]; try apply derivable_pt_lim_ln; lra.
    - know (div_le_div (w' t) (w t) ga t). lra. }
  rewrite (ln_mult eta s) in Hfall by lra. destruct (Hslope s Hs) as [Hpos _].
  apply Rnot_lt_le. intros Hlt. apply ln_increasing in Hlt; [| positive].
  rewrite ln_mult, ln_Rpower in Hlt by positive. lra.
Qed.
