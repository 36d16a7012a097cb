(** Lemmas 15 and 17: with small errors the potential stays bounded, and so do the iterates. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Acceleration Framework.Potential.

Lemma norm_between {E : Space} (x y o : E) t :
  0 <= t <= 1 -> norm ((1 - t) *v x +v t *v y -v o) <= (1 - t) * norm (x -v o) + t * norm (y -v o).
Proof.
  intros Ht. rewrite <- !norm_scale_nonneg by lra.
  replace ((1 - t) *v x +v t *v y -v o) with ((1 - t) *v (x -v o) +v t *v (y -v o)) by vring.
  apply norm_add_le.
Qed.
Lemma norm_between_le {E : Space} (x y o : E) t D :
  0 <= t <= 1 -> norm (x -v o) <= D -> norm (y -v o) <= D -> norm ((1 - t) *v x +v t *v y -v o) <= D.
Proof. intros Ht Hx Hy. eapply Rle_trans; [now apply norm_between | nra]. Qed.

(** The paper's mu, in terms of sigma. *)
Definition mu_of (sigma : R) : R := 4 * sqrt 2 / sqrt (1 - sigma).

Lemma mu_of_square si : si < 1 -> mu_of si ^ 2 * (1 - si) = 32.
Proof.
  intros H. rewrite <- (sqrt_square_eq (1 - si)) by lra. unfold mu_of.
  assert (0 < sqrt (1 - si)) by positive. replace 32 with (16 * sqrt 2 ^ 2) by (rewrite sqrt_square_eq; lra).
  field. lra.
Qed.
Lemma mu_of_ge si : 0 < si < 1 -> 4 <= mu_of si.
Proof.
  intros H. know (mu_of_square si). assert (0 < mu_of si) by (unfold mu_of; positive).
  apply le_of_squares; [lra |]. nonneg (mu_of si ^ 2 * si). lra.
Qed.
Lemma mu_square al : al < 1 -> mu al ^ 2 * (1 - al) = 64.
Proof.
  intros H. rewrite <- (sqrt_square_eq (1 - al)) by lra. unfold mu.
  assert (0 < sqrt (1 - al)) by positive. field. lra.
Qed.
Lemma mu_of_half al : al < 1 -> mu_of ((1 + al) / 2) = mu al.
Proof.
  intros H. know (mu_square al). know (mu_of_square ((1 + al) / 2)).
  assert (0 < mu al) by (unfold mu; positive). assert (0 < mu_of ((1 + al) / 2)) by (unfold mu_of; positive).
  assert (mu_of ((1 + al) / 2) ^ 2 = mu al ^ 2) by (apply Rmult_eq_reg_r with (1 - al); lra).
  apply Rle_antisym; apply le_of_squares; lra.
Qed.

Section Run.
  Context {E} {g : objective E} {si de K s} (run : framework g si de K s) {r} (Hr : norm (optimum g) <= r).

  Let Hsi := sigma_range _ _ _ _ _ run.
  Let Hde := error_nonneg _ _ _ _ _ run.
  Let r_nonneg : 0 <= r := Rle_trans _ _ _ (norm_nonneg _) Hr.
  Let distance k := norm (x_of (s k) -v optimum g).

  Lemma drift_le_farthest M k : (k <= K)%nat -> (forall i, (i <= K)%nat -> distance i <= M) ->
    drift g si de s k <= de * total (s k) * M + (de * total (s k)) ^ 2 / (2 * (1 - si)).
  Proof.
    intros Hk HM. unfold drift. assert (Hq : 0 <= de ^ 2 / (2 * (1 - si))) by positive.
    replace ((de * total (s k)) ^ 2 / (2 * (1 - si))) with (de ^ 2 / (2 * (1 - si)) * total (s k) ^ 2)
      by (field; lra).
    revert Hq. generalize (de ^ 2 / (2 * (1 - si))). intros q Hq. induction k; cbn [sum].
    - rewrite (total_0 run). lra.
    - rewrite (total_S run k Hk). specialize (IHk ltac:(lia)). specialize (HM (S k) Hk).
      pose proof (increment_at_pos run k Hk). pose proof (total_nonneg run k ltac:(lia)).
      fold (distance (S k)). nonneg (de * increment_at s k * (M - distance (S k))).
      nonneg (q * total (s k) * increment_at s k). lra.
  Qed.

  Lemma drift_bound c k : (k <= K)%nat -> 0 <= c -> de * total (s K) <= c * sqrt (1 - si) * r ->
    drift g si de s k <= c * (1 + 3 * c) * r ^ 2.
  Proof.
    intros Hk Hc H. destruct (greatest_term distance K) as (i & Hi & HM). set (M := distance i) in *.
    assert (HM0 : 0 <= M) by apply norm_nonneg. nonneg (c * r).
    assert (Hall : forall j, (j <= K)%nat -> drift g si de s j <= c * r * M + (c * r) ^ 2 / 2).
    { intros j Hj. eapply Rle_trans; [now apply (drift_le_farthest M) |].
      pose proof (total_nonneg run j Hj). pose proof (total_monotone run j K ltac:(lia)).
      assert (He : 0 <= de * total (s j) <= c * sqrt (1 - si) * r).
      { nonneg (de * (total (s K) - total (s j))). split; positive. }
      apply (pow_incr _ _ 2) in He. rewrite (Rpow_mult_distr _ r), (Rpow_mult_distr c), sqrt_square_eq in He by lra.
      apply Rplus_le_compat; [| apply div_le; lra]. apply Rmult_le_compat_r; [easy |].
      apply le_of_squares; [easy |]. nonneg ((c * r) ^ 2 * si). lra. }
    destruct (potential_parts run i _ Hi (potential_le_drift run i Hi)) as (_ & Hx & _).
    fold (distance i) M in Hx. pose proof (Hall i Hi). pose proof (Hall k Hk).
    pose proof (pow_incr _ _ 2 (conj (norm_nonneg _) Hr)).
    assert (M - c * r <= r + 3 / 2 * (c * r)).
    { apply le_of_squares; [lra |]. nonneg (r * (c * r)). nonneg ((c * r) ^ 2). lra. }
    nonneg (c * r * (r + 5 / 2 * (c * r) - M)). lra.
  Qed.

  Lemma potential_bound c k : (k <= K)%nat -> 0 <= c <= 1 / 4 ->
    de * total (s K) <= c * sqrt (1 - si) * r -> potential g si s k <= r ^ 2.
  Proof.
    intros Hk Hc H. know (drift_bound c k Hk). pose proof (potential_le_drift run k Hk).
    pose proof (pow_incr _ _ 2 (conj (norm_nonneg _) Hr)).
    assert (c * (1 + 3 * c) <= 1 / 2) by (clear - Hc; nra).
    nonneg ((1 / 2 - c * (1 + 3 * c)) * r ^ 2). lra.
  Qed.

  Hypothesis small : de * (mu_of si * total (s K)) <= r.
  Let Hmu := mu_of_ge si Hsi.

  Lemma small_potential k : (k <= K)%nat -> potential g si s k <= r ^ 2.
  Proof.
    intros Hk. assert (1 <= sqrt 2) by (rewrite <- sqrt_1; apply sqrt_le_1_alt; lra).
    assert (0 < sqrt (1 - si)) by positive.
    apply (potential_bound (1 / (4 * sqrt 2))); [easy | split; [positive | apply div_le; lra] |].
    replace (1 / (4 * sqrt 2) * sqrt (1 - si) * r) with (r / mu_of si) by (unfold mu_of; field; lra).
    apply le_div; lra.
  Qed.

  Lemma gap_bound k : (k <= K)%nat -> total (s k) * gap g (y_of (s k)) <= r ^ 2.
  Proof. intros Hk. apply (potential_parts run k _ Hk (small_potential k Hk)). Qed.
  Lemma x_near k : (k <= K)%nat -> norm (x_of (s k) -v optimum g) <= 2 * r.
  Proof.
    intros Hk. destruct (potential_parts run k _ Hk (small_potential k Hk)) as (_ & H & _).
    apply le_of_squares; [lra |]. nonneg (r ^ 2). lra.
  Qed.
  Lemma energy_bound k : (k <= K)%nat -> sum k (@energy E s) <= (mu_of si * r / 4) ^ 2.
  Proof.
    intros Hk. destruct (potential_parts run k _ Hk (small_potential k Hk)) as (_ & _ & H).
    apply Rmult_le_reg_l with (1 - si); [lra |].
    replace ((1 - si) * (mu_of si * r / 4) ^ 2) with (mu_of si ^ 2 * (1 - si) * r ^ 2 / 16) by field.
    rewrite mu_of_square; lra.
  Qed.
  Lemma length_bound i :
    (i < K)%nat -> total (s (S i)) * length_at s i <= increment_at s i * (mu_of si * r / 4).
  Proof.
    intros Hi. pose proof (increment_at_pos run i Hi). pose proof (size_at_pos run i Hi).
    apply le_of_squares; [positive |].
    replace ((total (s (S i)) * length_at s i) ^ 2) with (increment_at s i ^ 2 * @energy E s i)
      by (rewrite <- (size_total run i Hi); unfold energy; field; lra).
    rewrite (Rpow_mult_distr (increment_at s i)). apply Rmult_le_compat_l; [positive |].
    eapply Rle_trans; [| apply (energy_bound K); lia].
    apply sum_term_le; [apply (energy_nonneg run) | easy].
  Qed.

  Lemma y_near k : (k <= K)%nat -> norm (y_of (s k) -v optimum g) <= mu_of si * r.
  Proof.
    nonneg ((mu_of si - 4) * r). induction k; intros Hk.
    - rewrite (starts _ _ _ _ _ run). cbn [start y_of]. rewrite norm_sub_comm, vsub_zero. lra.
    - specialize (IHk ltac:(lia)). pose proof (x_near k ltac:(lia)) as Hx.
      pose proof (length_bound k Hk) as Hd. rewrite (total_S run k Hk) in Hd.
      pose proof (increment_at_pos run k Hk). pose proof (total_nonneg run k ltac:(lia)).
      eapply Rle_trans; [apply (triangle _ (centre (s k) (size (s (S k))))) |]. fold (length_at s k).
      unfold centre. fold (increment_at s k). set (a := increment_at s k) in *. set (A := total (s k)) in *.
      replace (A / (A + a)) with (1 - a / (A + a)) by (field; lra).
      assert (Ht : 0 <= a / (A + a) <= 1) by (split; [positive | apply div_le; lra]).
      assert (length_at s k <= a / (A + a) * (mu_of si * r / 4)).
      { replace (a / (A + a) * (mu_of si * r / 4)) with (a * (mu_of si * r / 4) / (A + a)) by (field; lra).
        apply le_div; lra. }
      pose proof (norm_between (y_of (s k)) (x_of (s k)) (optimum g) _ Ht). set (t := a / (A + a)) in *.
      nonneg ((1 - t) * (mu_of si * r - norm (y_of (s k) -v optimum g))).
      nonneg (t * (3 / 4 * mu_of si * r - norm (x_of (s k) -v optimum g))). lra.
  Qed.
  Lemma x_within_reach k : (k <= K)%nat -> norm (x_of (s k) -v optimum g) <= mu_of si * r.
  Proof. intros Hk. pose proof (x_near k Hk). nonneg ((mu_of si - 4) * r). lra. Qed.
End Run.

Lemma error_tolerance : Lemma_15.
Proof.
  intros E g si de K s k r c e run Hk Hr Hc He. fold (mu_of si).
  pose proof (total_pos run K ltac:(lia)). pose proof (mu_of_ge si (sigma_range _ _ _ _ _ run)).
  split; intros Hd; apply le_div_inv in Hd; try positive; split.
  - now apply (drift_bound run Hr).
  - intros. now apply (potential_bound run Hr c).
  - now apply (x_near run Hr).
  - destruct (Rle_dec (gap g (y_of (s k))) e); [now left | right]. apply le_div; [easy |].
    pose proof (gap_bound run Hr Hd k ltac:(lia)). pose proof (total_pos run k Hk).
    nonneg (total (s k) * (gap g (y_of (s k)) - e)). lra.
Qed.

Lemma diameter_bound : Lemma_17.
Proof.
  intros E g si de K s k r t m run Hk Hr Ht Hd. change m with (mu_of si) in *.
  pose proof (total_pos run K ltac:(lia)). pose proof (mu_of_ge si (sigma_range _ _ _ _ _ run)).
  apply le_div_inv in Hd; [| positive].
  apply norm_between_le; [easy | now apply (x_within_reach run Hr) | now apply (y_near run Hr)].
Qed.
