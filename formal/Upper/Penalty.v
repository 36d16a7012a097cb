(** The weight omega(s) = 4 L s^p / inner^(p+1), and the penalty whose gradient is omega(|z|) z. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Sampling Upper.Exponential.

Section Penalty.
  Variables L inner p : R.
  Hypotheses (HL : 0 < L) (Hinner : 0 < inner) (Hp : 1 <= p).
  Notation omega := (penalty_weight L inner p).

  Lemma penalty_weight_at_0 : omega 0 = 0.
  Proof. unfold penalty_weight, power at 1. destruct Rle_dec; lra. Qed.
  Lemma penalty_weight_value s : 0 < s -> omega s = 4 * L / inner * Rpower (s / inner) p.
  Proof.
    intros Hs. unfold penalty_weight, power. repeat destruct Rle_dec; try lra.
    replace s with (s / inner * inner) at 1 by (field; lra).
    rewrite <- Rpower_mult_distr, Rpower_plus, Rpower_1 by (easy || now apply Rdiv_lt_0_compat).
    field. split; [lra | apply exp_neq_0].
  Qed.
  Lemma penalty_weight_at_rim : omega inner = 4 * L / inner.
  Proof.
    rewrite penalty_weight_value by easy. replace (inner / inner) with 1 by (field; lra).
    unfold Rpower. rewrite ln_1, Rmult_0_r, exp_0. ring.
  Qed.
  Lemma penalty_weight_pos s : 0 < s -> 0 < omega s.
  Proof. intros. rewrite penalty_weight_value by easy. apply Rmult_lt_0_compat, exp_pos. apply Rdiv_lt_0_compat; lra. Qed.
  Lemma penalty_weight_nonneg s : 0 <= s -> 0 <= omega s.
  Proof. intros [Hs%penalty_weight_pos | <-]; rewrite ?penalty_weight_at_0; lra. Qed.
  Lemma penalty_weight_scale k s : 0 < k -> 0 < s -> omega (k * s) = Rpower k p * omega s.
  Proof.
    intros. rewrite !penalty_weight_value by nra. replace (k * s / inner) with (k * (s / inner)) by lra.
    rewrite <- Rpower_mult_distr by (easy || now apply Rdiv_lt_0_compat). ring.
  Qed.

  (** omega lies above its tangent at s. *)
  Lemma penalty_weight_tangent s t : 0 <= s -> 0 <= t -> s * (omega s - omega t) <= p * omega s * (s - t).
  Proof.
    intros [Hs | <-] Ht; [| rewrite penalty_weight_at_0; lra]. pose proof (penalty_weight_pos s Hs).
    destruct Ht as [Ht | <-]; [| rewrite penalty_weight_at_0; assert (0 < s * omega s) by nra; nra].
    assert (Hk : 0 < t / s) by now apply Rdiv_lt_0_compat.
    replace t with (t / s * s) by (field; lra). rewrite penalty_weight_scale by easy.
    generalize (bernoulli (t / s) p Hk Hp). intros Hb%(Rmult_le_compat_l (s * omega s)); nra.
  Qed.
  Lemma penalty_weight_monotone s t : 0 <= s <= t -> omega s <= omega t.
  Proof.
    intros [[Hs | <-] Ht]; [| rewrite penalty_weight_at_0; now apply penalty_weight_nonneg].
    generalize (penalty_weight_tangent s t ltac:(lra) ltac:(lra)).
    assert (0 <= p * omega s) by (generalize (penalty_weight_pos s Hs); nra). nra.
  Qed.

  Context {E : Space}.
  Implicit Types y z : E.

  Lemma pull_lipschitz y z : norm y <= inner -> norm z <= inner ->
    norm (omega (norm y) *v y -v omega (norm z) *v z) <= (p + 1) * omega inner * norm (y -v z).
  Proof.
    assert (H : forall y z, norm z <= norm y <= inner ->
                norm (omega (norm y) *v y -v omega (norm z) *v z) <= (p + 1) * omega inner * norm (y -v z)).
    { clear y z. intros y z Hyz. pose proof (norm_nonneg z).
      replace (_ *v y -v _) with (omega (norm y) *v (y -v z) +v (omega (norm y) - omega (norm z)) *v z) by vring.
      pose proof (penalty_weight_nonneg (norm y) ltac:(lra)) as Hw.
      pose proof (penalty_weight_monotone (norm z) (norm y) ltac:(lra)).
      eapply Rle_trans; [apply norm_add_le |]. rewrite !norm_scale_nonneg by lra.
      apply Rle_trans with ((p + 1) * omega (norm y) * norm (y -v z)).
      - generalize (penalty_weight_tangent (norm y) (norm z) ltac:(lra) ltac:(lra)).
        generalize (Rmult_le_compat_l (p * omega (norm y)) _ _ ltac:(nra) (norm_sub_ge y z)). nra.
      - apply Rmult_le_compat_r, Rmult_le_compat_l, penalty_weight_monotone; try lra. apply norm_nonneg. }
    intros. destruct (Rle_lt_dec (norm z) (norm y)); [apply H; lra |].
    rewrite norm_sub_comm, (norm_sub_comm y). apply H. lra.
  Qed.

  (** The paper's Phi(|z|). *)
  Definition penalty z : R := omega (norm z) * norm z ^ 2 / (p + 2).

  Lemma penalty_nonneg z : 0 <= penalty z.
  Proof. apply le_div; [lra |]. generalize (penalty_weight_nonneg _ (norm_nonneg z)) (pow2_ge_0 (norm z)). nra. Qed.

  Lemma penalty_subgradient z : subgradient penalty z (omega (norm z) *v z).
  Proof.
    intros y. pose proof (norm_nonneg y) as Ht. pose proof (penalty_weight_nonneg _ (norm_nonneg z)) as Hw.
    destruct (norm_nonneg z) as [Hs | Hs].
    2: { generalize (penalty_nonneg y). unfold penalty at 2. rewrite dot_scale_l, <- Hs, penalty_weight_at_0. lra. }
    generalize (Rmult_le_compat_l _ _ _ Hw (cauchy_schwarz z y)).
    unfold penalty. distribute. rewrite <- norm_mul_self. set (s := norm z) in *. set (t := norm y) in *.
    enough (omega s * s * (t - s) <= (omega t * t ^ 2 - omega s * s ^ 2) / (p + 2)) by lra.
    apply le_div; [lra |]. apply Rmult_le_reg_l with s; [easy |].
    generalize (Rmult_le_compat_l _ _ _ (pow2_ge_0 t) (penalty_weight_tangent s t ltac:(lra) Ht)).
    assert (0 <= omega s * (s - t) ^ 2 * (s + p * (s + t))).
    { apply Rmult_le_pos; [apply Rmult_le_pos; [easy | apply pow2_ge_0] | clear - Hs Ht Hp; nra]. }
    lra.
  Qed.
End Penalty.
