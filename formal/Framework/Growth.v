(** Lemma 18. The total weight grows fourfold in each of J blocks, or some block holds a step that
    is both small in lambda and short in length. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Acceleration Framework.Potential Framework.Tolerance.

Lemma below_two_means n u v U V : (1 <= n)%nat -> 0 < U ->
  (forall i, (i < n)%nat -> 0 <= u i) -> (forall i, (i < n)%nat -> 0 <= v i) ->
  sum n u <= U -> sum n v <= V -> exists i, (i < n)%nat /\ INR n * u i <= 2 * U /\ INR n * v i <= 2 * V.
Proof.
  intros Hn HU Hu Hv Su Sv. pose proof (sum_nonneg n v Hv). pose proof (pos_INR n).
  destruct (Rlt_dec 0 V) as [HV | HV].
  - destruct (term_below_mean n (fun i => V * u i + U * v i) Hn) as (i & Hi & Hm). exists i.
    rewrite sum_plus, !sum_scale in Hm. specialize (Hu i Hi). specialize (Hv i Hi).
    nonneg (V * (U - sum n u)). nonneg (U * (V - sum n v)).
    nonneg (INR n * V * u i). nonneg (INR n * U * v i).
    repeat split; [easy | apply Rmult_le_reg_l with V | apply Rmult_le_reg_l with U]; lra.
  - destruct (term_below_mean n u Hn) as (i & Hi & Hm). exists i.
    pose proof (sum_term_le n v i Hv Hi). nonneg (INR n * - v i). repeat split; [easy | lra ..].
Qed.

Lemma fourfold_or_flat (A : nat -> R) n J :
  4 ^ J * A 1%nat <= A (1 + J * n)%nat \/ exists i, (1 <= i /\ i + n <= 1 + J * n)%nat /\ A (i + n)%nat < 4 * A i.
Proof.
  induction J as [| J [H | (i & Hi & H)]]; [left; simpl; lra | | right; exists i; split; [lia | easy]].
  destruct (Rlt_dec (A (1 + J * n + n)%nat) (4 * A (1 + J * n)%nat)).
  - right. exists (1 + J * n)%nat. split; [lia | easy].
  - left. replace (1 + S J * n)%nat with (1 + J * n + n)%nat by lia. cbn [pow]. lra.
Qed.

Section Run.
  Context {E} {g : objective E} {si de K s} (run : framework g si de K s) {r} (Hr : norm (optimum g) <= r).
  Hypothesis small : de * (mu_of si * total (s K)) <= r.
  Context {w} (monotone : nondecreasing w).
  Hypothesis matched : forall i, (i < K)%nat -> 1 / 2 <= size (s (S i)) * w (length_at s i).

  Let T := mu_of si * r / 4.

  Lemma size_weight i d : (i < K)%nat -> length_at s i <= d -> 0 < w d /\ 1 / 2 <= size (s (S i)) * w d.
  Proof.
    intros Hi Hd. generalize (matched i Hi) (size_at_pos run i Hi) (monotone _ _ (conj (norm_nonneg _) Hd)).
    fold (length_at s i). clear. split; nra.
  Qed.

  Lemma first_total k d : (1 <= k <= K)%nat -> T <= d -> 0 < w d /\ 1 / 2 <= total (s k) * w d.
  Proof.
    intros Hk Hd. assert (H0 : (0 < K)%nat) by lia.
    pose proof (length_bound run Hr small 0 H0) as Hl. pose proof (increment_at_pos run 0 H0).
    pose proof (total_monotone run 1 k Hk) as Hm. rewrite (total_S run 0 H0), (total_0 run) in Hl, Hm.
    destruct (increment_range _ _ (size_at_pos run 0 H0) (total_nonneg run 0 ltac:(lia))) as [Ha _].
    fold (increment_at s 0) in Ha. rewrite Rplus_0_l in Hl. apply Rmult_le_reg_l in Hl; [| easy].
    destruct (size_weight 0 d H0); [unfold T in Hd; lra |].
    nonneg ((total (s k) - size (s 1%nat)) * w d). lra.
  Qed.

  Lemma root_sizes i n : (i + n <= K)%nat ->
    sum n (fun t => sqrt (size (s (S (i + t))))) <= 2 * (sqrt (total (s (i + n)%nat)) - sqrt (total (s i))).
  Proof.
    induction n; intros H; cbn [sum]; [rewrite Nat.add_0_r; lra |].
    rewrite Nat.add_succ_r. specialize (IHn ltac:(lia)). set (j := (i + n)%nat) in *.
    assert (Hj : (j < K)%nat) by lia. pose proof (size_at_pos run j Hj). pose proof (increment_at_pos run j Hj).
    pose proof (total_nonneg run j ltac:(lia)). pose proof (total_S run j Hj).
    assert (Hroot : sqrt (size (s (S j))) * sqrt (total (s (S j))) = increment_at s j)
      by (rewrite <- sqrt_mult, (size_total run j Hj), sqrt_pow2; lra).
    enough (sqrt (size (s (S j))) <= 2 * (sqrt (total (s (S j))) - sqrt (total (s j)))) by lra.
    apply Rmult_le_reg_r with (sqrt (total (s (S j)))); [positive |].
    know (sqrt_square_eq (total (s j))). know (sqrt_square_eq (total (s (S j)))).
    nonneg ((sqrt (total (s (S j))) - sqrt (total (s j))) ^ 2). lra.
  Qed.

  Lemma flat_block i n : (1 <= i)%nat -> (1 <= n)%nat -> (i + n <= K)%nat ->
    total (s (i + n)%nat) < 4 * total (s i) ->
    exists t, (t < K)%nat /\ INR n ^ 2 * size (s (S t)) <= 4 * total (s (i + n)%nat) /\
              INR n ^ 3 * length_at s t ^ 2 <= 32 * T ^ 2.
  Proof.
    intros Hi Hn HK Hflat. pose proof (root_sizes i n HK) as Hroots.
    pose proof (total_pos run (i + n) ltac:(lia)) as HA. set (A := total (s (i + n)%nat)) in *.
    destruct (below_two_means n (fun t => sqrt (size (s (S (i + t))))) (fun t => @energy E s (i + t))
                (sqrt A) (T ^ 2) Hn) as (t & Ht & Hu & Hv).
    - positive.
    - intros. positive.
    - intros. apply (energy_nonneg run). lia.
    - enough (sqrt A <= 2 * sqrt (total (s i))) by lra. apply le_of_squares; [positive |].
      rewrite Rpow_mult_distr, !sqrt_square_eq; lra.
    - generalize (energy_bound run Hr small _ HK). rewrite sum_split. fold T.
      assert (0 <= sum i (@energy E s)) by (apply sum_nonneg; intros; apply (energy_nonneg run); lia). lra.
    - set (j := (i + t)%nat) in *. exists j. assert (Hj : (j < K)%nat) by lia.
      pose proof (size_at_pos run j Hj) as Hl. pose proof (total_monotone run i (S j) ltac:(lia)).
      assert (Hsize : INR n ^ 2 * size (s (S j)) <= 4 * A).
      { assert (Hsq : (INR n * sqrt (size (s (S j)))) ^ 2 <= (2 * sqrt A) ^ 2) by (apply pow_incr; split; positive).
        rewrite !Rpow_mult_distr, !sqrt_square_eq in Hsq; lra. }
      repeat split; [easy .. |]. unfold energy in Hv.
      assert (Hq : INR n ^ 2 / 16 <= total (s (S j)) / size (s (S j))) by (apply div_le_div; lra).
      apply (Rmult_le_compat_l (INR n * length_at s j ^ 2)) in Hq; [lra | positive].
  Qed.

  Lemma total_growth k J : (k <= K)%nat -> (1 <= J)%nat -> (2 * J <= k)%nat ->
    let m := INR k / INR J in let d := 4 * mu_of si * r / Rpower m (3 / 2) in
    (0 < w T /\ 4 ^ J <= total (s k) * (2 * w T)) \/ (0 < w d /\ m ^ 2 <= total (s k) * (32 * w d)).
  Proof.
    intros Hk HJ HJk m d. set (n := ((k - 1) / J)%nat).
    assert (Hn : (1 <= n /\ 1 + J * n <= k /\ k <= 2 * n * J)%nat).
    { generalize (Nat.div_mod (k - 1) J ltac:(lia)) (Nat.mod_upper_bound (k - 1) J ltac:(lia)). fold n.
      generalize ((k - 1) mod J). clearbody n. clear - HJ HJk. destruct n; lia. }
    destruct Hn as (Hn & Hfit & Hcover).
    destruct (fourfold_or_flat (fun i => total (s i)) n J) as [H | (i & Hi & H)]; [left | right].
    - destruct (first_total 1 T ltac:(lia) ltac:(lra)) as [Hw H1]. split; [easy |].
      pose proof (total_monotone run (1 + J * n) k ltac:(lia)).
      nonneg (4 ^ J * (total (s 1%nat) * w T - 1 / 2)). nonneg ((total (s k) - 4 ^ J * total (s 1%nat)) * w T). lra.
    - destruct (flat_block i n) as (t & Ht & Hsize & Hlength); try lia; [easy |].
      assert (0 < INR J /\ 0 < INR k) as [] by (split; apply lt_0_INR; lia).
      assert (Hm : 0 < m) by (unfold m; positive).
      assert (Hmn : 0 <= m <= 2 * INR n).
      { split; [lra |]. apply div_le; [easy |]. apply le_INR in Hcover. rewrite !mult_INR in Hcover. simpl in Hcover. lra. }
      pose proof (pow_incr _ _ 2 Hmn). pose proof (pow_incr _ _ 3 Hmn).
      destruct (size_weight t d Ht) as [Hw Hl].
      { pose proof (mu_of_ge si (sigma_range _ _ _ _ _ run)). pose proof (norm_nonneg (optimum g)).
        apply le_div; [positive |]. apply le_of_squares; [positive |].
        rewrite Rpow_mult_distr, three_halves_squared by easy.
        nonneg (length_at s t ^ 2 * ((2 * INR n) ^ 3 - m ^ 3)). unfold T in Hlength. lra. }
      split; [easy |]. pose proof (total_monotone run (i + n) k ltac:(lia)).
      nonneg (INR n ^ 2 * (size (s (S t)) * w d - 1 / 2)).
      nonneg ((4 * total (s k) - INR n ^ 2 * size (s (S t))) * w d). lra.
  Qed.
End Run.

Lemma weight_growth_bound : Lemma_18.
Proof.
  intros E g w al de K s k r J run Hw Hk Hr Hd Hmatch m.
  pose proof (sigma_range _ _ _ _ _ run) as Hsi. pose proof (mu_of_ge _ Hsi).
  rewrite <- (mu_of_half al) in * by lra. pose proof (total_pos run K ltac:(lia)).
  apply le_div_inv in Hd; [| positive]. split.
  - intros HJ HJk. destruct (total_growth run Hr Hd Hw Hmatch k J ltac:(lia) HJ HJk) as [[] | []];
      (eapply Rle_trans; [| apply div_le; [| eassumption]; lra]); [apply Rmin_l | apply Rmin_r].
  - pose proof (norm_nonneg (optimum g)). nonneg (mu_of ((1 + al) / 2) * r).
    destruct (first_total run Hr Hd Hw Hmatch k (2 * mu_of ((1 + al) / 2) * r) Hk); [lra |].
    apply div_le; lra.
Qed.
