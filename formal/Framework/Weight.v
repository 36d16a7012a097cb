(** What the growth condition on omega gives. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Oracles.

Section Weight.
  Context {w ga} (Hw : weight w ga).
  Let Hga := growth_ge_1 _ _ Hw.

  Lemma weight_nonneg s : 0 <= s -> 0 <= w s.
  Proof. intros [H | <-]; [left; now apply Hw | apply Hw]. Qed.
  Lemma weight_le s t : 0 <= s -> s <= t -> w s <= w t.
  Proof. intros. now apply (weight_monotone _ _ Hw). Qed.

  Lemma weight_quotient s t : 0 < s -> s <= t -> w t <= Rpower (t / s) ga * w s.
  Proof.
    intros Hs H. replace t with (t / s * s) at 1 by (field; lra).
    apply Hw; [easy | apply le_div; lra].
  Qed.

  (** Shortening a step by a share k of its length costs omega a share of at most gamma k. *)
  Lemma weight_share s t k : 0 <= s -> 0 < t -> 0 <= k -> t - s <= k * t -> (1 - ga * k) * w t <= w s.
  Proof.
    intros Hs Ht Hk H. know (weight_nonneg s). know (weight_nonneg t).
    destruct (Rle_dec t s). { know (weight_le t s). nonneg (ga * k * w t). lra. }
    assert (Hks : 1 - k <= s / t) by (apply le_div; lra).
    destruct Hs as [Hs | <-]. 2: { assert (1 <= ga * k) by nra. nonneg ((ga * k - 1) * w t). lra. }
    know (bernoulli (s / t) ga). know (weight_quotient s t).
    assert (Hone : Rpower (s / t) ga * Rpower (t / s) ga = 1).
    { rewrite Rpower_mult_distr by positive. replace (s / t * (t / s)) with 1 by (field; lra).
      unfold Rpower. now rewrite ln_1, Rmult_0_r, exp_0. }
    apply Rle_trans with (Rpower (s / t) ga * w t).
    - apply Rmult_le_compat_r; [easy |]. nonneg (ga * (s / t - 1 + k)). lra.
    - rewrite <- (Rmult_1_l (w s)), <- Hone, Rmult_assoc. apply Rmult_le_compat_l; [left; positive | easy].
  Qed.

  Lemma weight_drop s t : 0 <= s -> s <= t -> (w t - w s) * t <= ga * w t * (t - s).
  Proof.
    intros Hs H. destruct (Req_dec t 0) as [-> | Ht]; [replace s with 0; lra |].
    assert (Hk : t - s = (t - s) / t * t) by (field; lra). assert (0 < t) by lra.
    know (weight_share s t ((t - s) / t)) as Hw1. rewrite Hk. apply (Rmult_le_compat_r t) in Hw1; lra.
  Qed.

  Lemma weight_log s t m : 0 < m -> m <= s -> m <= t -> ln (w t) - ln (w s) <= ga * (Rabs (t - s) / m).
  Proof.
    intros Hm Hs Ht. know (weight_pos _ _ Hw s). know (weight_pos _ _ Hw t).
    destruct (Rle_dec t s).
    - know (weight_le t s). know (ln_monotone (w t) (w s)). nonneg (ga * (Rabs (t - s) / m)). lra.
    - know (weight_quotient s t) as Hq. apply ln_monotone in Hq; [| easy].
      rewrite ln_mult, ln_Rpower, ln_quotient in Hq by positive. know (ln_difference t s).
      rewrite Rabs_pos_eq by lra. assert ((t - s) / s <= (t - s) / m) by (apply div_le_div; nra).
      nonneg (ga * ((t - s) / m - (ln t - ln s))). lra.
  Qed.
End Weight.
