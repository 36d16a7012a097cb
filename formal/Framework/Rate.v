(** Theorems 20 and 7: the gap after k J iterations, and the number of queries that they take. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Acceleration Statements.LineSearch.
From Shieldwall.Framework Require Import Potential Tolerance Growth Weight Probes Programs Bisection Method.

Section Blocks.
  Context {p} (V : valid p).
  Let Z := 2 * radius p ^ 2 * omega p (reach p / 4) / eps p.

  Lemma blocks_argument_pos : 0 < Z.
  Proof. pose proof (signs V). know (weight_pos _ _ (valid_weight _ V) (reach p / 4)). unfold Z. positive. Qed.

  Lemma blocks_range : (1 <= blocks p)%nat /\ 1 + log2 Z / 2 <= INR (blocks p) <= Rmax 1 (2 + log2 Z / 2).
  Proof.
    unfold blocks. fold Z. pose proof (archimed (- (1 + log2 Z / 2))). set (u := up _) in *. split; [lia |].
    rewrite INR_to_nat by (apply IZR_le; lia). generalize (Rmax_l 1 (2 + log2 Z / 2)) (Rmax_r 1 (2 + log2 Z / 2)).
    destruct (Z.max_spec 1 (1 - u)) as [[Hu ->] | [Hu ->]]; [apply IZR_lt in Hu | apply IZR_le in Hu];
      rewrite minus_IZR in *; lra.
  Qed.

  Lemma blocks_suffice : 2 * radius p ^ 2 * omega p (reach p / 4) <= 4 ^ blocks p * eps p.
  Proof.
    apply div_le_inv; [apply V |]. replace 4 with (2 ^ 2) at 2 by ring. rewrite <- pow_mult.
    apply Rlt_le, log2_below. rewrite mult_INR. destruct blocks_range as (_ & H & _). fold Z. simpl INR. lra.
  Qed.

  Lemma blocks_few Y : 1 <= Y -> radius p ^ 2 * far_weight p <= Y * eps p -> INR (blocks p) <= (6 + log2 Y) / 2.
  Proof.
    intros HY H. pose proof (signs V). pose proof (log2_nonneg Y HY). destruct blocks_range as (_ & _ & HJ).
    eapply Rle_trans; [apply HJ |]. apply Rmax_lub; [lra |].
    enough (Hlog : log2 Z <= log2 (2 ^ 1 * Y)) by (rewrite log2_mult, log2_pow in Hlog by lra; simpl in Hlog; lra).
    apply log2_monotone; [apply blocks_argument_pos |]. apply div_le; [lra |].
    nonneg ((threshold p - 1) * reach p). know (below_far V (reach p / 4)).
    nonneg (radius p ^ 2 * (far_weight p - omega p (reach p / 4))). lra.
  Qed.
End Blocks.

Section Rate.
  Context {E} {g : objective E} {p} (T : tuned p) (Hr : norm (optimum g) <= radius p).
  Let V := tuned_valid _ T.
  Let Hw := valid_weight _ V.
  Let x := norm (optimum g).

  Definition rate (k : nat) : R := 32 * omega p (4 * mu (alpha p) * x / Rpower (INR k) (3 / 2)) * x ^ 2 / INR k ^ 2.

  (** Lemmas 15 and 18 are used with the larger of |x*| and delta mu A, which is at most R. *)
  Lemma final_gap k s : (1 <= k)%nat -> @reached E g p (k * blocks p) s ->
    gap g (y_of (s (k * blocks p)%nat)) <= Rmax (eps p) (rate k).
  Proof.
    intros Hk [run Hmatched Hsmall]. pose proof (signs V). destruct (@blocks_range p) as [HJ _].
    assert (HK : (1 <= k * blocks p <= k * blocks p)%nat) by nia. pose proof (total_pos run _ HK) as HA.
    assert (Hx : 0 <= x) by apply norm_nonneg. pose proof (gap_nonneg g (y_of (s (k * blocks p)%nat))) as Hg.
    apply Rmax_Rle. set (r := delta p * (mu_of ((1 + alpha p) / 2) * total (s (k * blocks p)%nat))) in *.
    destruct (Rle_dec r x) as [Hrx | Hrx].
    2: { left. pose proof (gap_bound run (r := r) ltac:(fold x; lra) (Rle_refl r) _ (le_n _)) as Hgap.
         apply (Rmult_le_reg_l _ _ _ HA). pose proof (delta_small T). nonneg (r * (radius p - r)). nonneg (delta p * reach p).
         nonneg (total (s (k * blocks p)%nat) * (eps p - delta p * reach p)).
         assert (r * radius p = total (s (k * blocks p)%nat) * (delta p * reach p))
           by (unfold r, reach; rewrite (mu_sigma T); ring). lra. }
    pose proof (gap_bound run (Rle_refl x) Hrx _ (le_n _)) as Hgap.
    assert (Hdivide : forall a b, 0 < b -> a <= total (s (k * blocks p)%nat) * b ->
                      gap g (y_of (s (k * blocks p)%nat)) * a <= b * x ^ 2).
    { intros a b Hb Hab. apply (Rmult_le_compat_l _ _ _ Hg) in Hab. apply (Rmult_le_compat_l b) in Hgap; lra. }
    assert (0 < INR k) by (apply lt_0_INR; lia). assert (0 < INR (blocks p)) by (apply lt_0_INR; lia).
    nonneg (mu (alpha p) * x). destruct (Nat.eq_dec k 1) as [Hone | Hmore].
    - right. destruct (first_total run (Rle_refl x) Hrx (weight_monotone _ _ Hw) Hmatched _ (4 * mu (alpha p) * x) HK).
      { rewrite (mu_sigma T). lra. }
      unfold rate. apply le_div; [positive |]. replace (INR k) with 1 by now rewrite Hone.
      unfold Rpower. rewrite ln_1, Rmult_0_r, exp_0. unfold Rdiv. rewrite Rinv_1, Rmult_1_r. apply Hdivide; lra.
    - generalize (total_growth run (Rle_refl x) Hrx (weight_monotone _ _ Hw) Hmatched _ _ (le_n _) HJ ltac:(nia)).
      cbv zeta. rewrite (mu_sigma T), mult_INR. replace (INR k * INR (blocks p) / INR (blocks p)) with (INR k) by (field; lra).
      intros [[Hpos Hgrow] | [Hpos Hgrow]]; (apply Hdivide in Hgrow; [| lra]); [left | right; apply le_div; positive].
      apply Rmult_le_reg_r with (4 ^ blocks p); [positive |]. pose proof (blocks_suffice V).
      assert (Hle : omega p (mu (alpha p) * x / 4) * x ^ 2 <= omega p (reach p / 4) * radius p ^ 2); [| lra].
      apply Rmult_le_compat; [lra | positive | | now apply pow_incr]. apply (weight_le Hw); [lra |].
      unfold reach. fold x in Hr. nonneg (mu (alpha p) * (radius p - x)). lra.
  Qed.

  (** Y is the argument of the logarithm in the printed number of queries. *)
  Lemma accelerate_ensures k Y : (1 <= k)%nat -> 1 <= Y -> radius p ^ 2 * far_weight p <= Y * eps p ->
    (eps p <= 2 * radius p ^ 2 * far_weight p -> search_scale p <= Y * Y) ->
    ensures (answers g p) (accelerate p k) (INR k * (6 + log2 Y) ^ 2) (fun y => gap g y <= Rmax (eps p) (rate k)).
  Proof.
    intros Hk HY HX Hscale. pose proof (signs V). pose proof (log2_nonneg Y HY). pose proof (tuned_delta _ T).
    eapply ensures_weaken.
    - apply (iterate_reaches T Hr (C := 2 * (6 + log2 Y))) with (s := fun _ => start) (k := O).
      + lra.
      + intros He. apply Hscale, log2_monotone in He; [rewrite log2_mult in He; lra | unfold search_scale; positive].
      + apply (reached_start T).
      + simpl total. positive.
    - rewrite mult_INR. pose proof (blocks_few V Y HY HX).
      nonneg (INR k * ((6 + log2 Y) / 2 - INR (blocks p)) * (6 + log2 Y)). lra.
    - intros y [Hy | (s & Hs & ->)]; [apply Rmax_Rle; now left | now apply final_gap].
  Qed.
End Rate.

Lemma mu_range al : 0 <= al <= 1 / 64 -> 8 <= mu al <= 9.
Proof.
  intros H. know (mu_ge_8 al). split; [easy |]. know (mu_square al).
  apply le_of_squares; [lra |]. nonneg (mu al ^ 2 * (1 / 64 - al)). lra.
Qed.

Lemma tunable_rate : Theorem_20.
Proof.
  intros E g w ga al de c r e k B Hw Hal Hc Hfine Hr Hx He Hk Hde Heps x. pose proof (growth_ge_1 _ _ Hw).
  assert (0 < 1 / c) by positive. nonneg ((al + 1 / c) * (ga - 1) * (ga + 1)). know (mu_range al) as Hm.
  assert (HB : c <= B) by (nonneg (al * c); unfold B; lra).
  set (p := tunable w ga al c r e). set (m := mu al) in *.
  assert (Hd : 0 < delta p) by (simpl; fold m B; positive).
  assert (Hde' : e = delta p * (20 * m ^ 3 * r * B)) by (cbn [p tunable delta]; fold m B; field; lra).
  assert (V : valid p) by (split; try easy; try lra; simpl; lra).
  assert (Hm2 : 64 <= m ^ 2 <= 81) by (clear - Hm; nra).
  assert (Hmr : 0 < m * r) by positive. know (weight_pos _ _ Hw (8 * m * r)).
  assert (T : tuned p).
  { split; try easy; change (reach p) with (m * r); change (eps p) with e.
    - change (delta p * (m * r) * (20 * B) <= e). nonneg (delta p * m * r * B * (m ^ 2 - 1)). lra.
    - change (omega p) with w. know (weight_le Hw (8 * m * r) (10 * (m * r))).
      apply Rle_trans with (e * w (8 * m * r)); [| apply Rmult_le_compat_l; lra].
      assert (Hsmall : delta p <= 4 * c * r * w (8 * m * r)).
      { apply Rmult_le_reg_r with (20 * m ^ 3 * r * B); [positive |].
        nonneg (c * B * (m * r) ^ 2 * w (8 * m * r) * (m - 1)). nonneg (c * B * (m * r) ^ 2 * w (8 * m * r)). lra. }
      apply (Rmult_le_compat_l (delta p)) in Hsmall; [| lra]. rewrite Hde' at 1.
      assert (c <= 5 * m ^ 3 * B) by (nonneg ((m - 1) * m ^ 2 * B); nonneg ((5 * m ^ 2 - 1) * B); lra).
      nonneg (delta p * r * w (8 * m * r) * (5 * m ^ 3 * B - c)). lra. }
  apply (ensures_fewer_answers (ok := answers g p)); [intros o a b; now apply allowed_larger |].
  nonneg ((c - 1) * (m * r)). know (weight_le Hw (8 * m * r) (8 * c * m * r)).
  assert (HW : far_weight p = w (8 * c * m * r)) by (unfold far_weight, reach; simpl; fold m; f_equal; ring).
  set (W := w (8 * c * m * r)) in *. set (X := r ^ 2 * W / e). assert (HX : 0 < X) by (unfold X; positive).
  replace (1500 * m ^ 2 * r ^ 2 * c ^ 2 * B * W / e) with (1500 * m ^ 2 * c ^ 2 * B * X) by (unfold X; lra).
  assert (HXe : r ^ 2 * W = X * e) by (unfold X; field; lra).
  assert (Hlow : 1 <= 72 * c * B * m ^ 2 * X).
  { apply Rmult_le_reg_r with e; [easy |]. rewrite (Rmult_assoc _ X), <- HXe.
    nonneg (c * B * (m * r) ^ 2 * (W - w (8 * m * r))). lra. }
  assert (HcB : 1 <= c * B * m ^ 2) by (nonneg ((c - 1) * B); nonneg (c * B * (m ^ 2 - 1)); lra).
  nonneg ((c * B * m ^ 2 - 1) * X). nonneg ((c - 150) * (c * B * m ^ 2 * X)).
  apply (accelerate_ensures T Hx); [easy | lra | |]; rewrite HW.
  - change (r ^ 2 * W <= 1500 * m ^ 2 * c ^ 2 * B * X * e). rewrite HXe. apply Rmult_le_compat_r; lra.
  - intros _. replace (search_scale p) with (3200 * m ^ 2 * (c * B * m ^ 2 * X) + 9 * X)
      by (unfold search_scale, reach, X; rewrite HW; cbn [p tunable alpha radius threshold delta eps]; fold m B; field; lra).
    nonneg ((81 - m ^ 2) * (c * B * m ^ 2 * X)). set (Y := 1500 * m ^ 2 * c ^ 2 * B * X).
    apply Rle_trans with (2 * Y); [| apply Rmult_le_compat_r]; unfold Y; lra.
Qed.

Lemma standard_tuned w ga al r e :
  weight w ga -> 0 <= al -> 128 * al * ga ^ 2 <= 1 -> 0 < r -> 0 < e ->
  e <= 10 ^ 20 * ga ^ 4 * r ^ 2 * w (80 * r) -> tuned (standard w ga al r e).
Proof.
  intros Hw Hal Hfine Hr He Heps. pose proof (growth_ge_1 _ _ Hw) as Hga. assert (Hg2 : 1 <= ga ^ 2) by (clear - Hga; nra).
  nonneg (al * (ga ^ 2 - 1)). know (mu_range al) as Hm. set (p := standard w ga al r e). set (m := mu al) in *.
  assert (Hd : 0 < delta p) by (cbn [p standard delta]; positive).
  assert (Hde : e = delta p * (10 ^ 20 * ga ^ 2 * r)) by (cbn [p standard delta]; field; lra).
  split; [split; try easy; try lra; simpl; lra | easy | simpl; lra | | |].
  - replace (64 * coarseness p * gamma p ^ 2) with (64 * al * ga ^ 2 + 64 / 150) by (unfold coarseness; simpl; field; lra). lra.
  - change (delta p * (m * r) * (20 * ((1 + al) * (150 * ga ^ 2) + 1)) <= e).
    nonneg (delta p * r * (9 - m) * ((1 + al) * (150 * ga ^ 2) + 1)).
    nonneg (delta p * r * (1000 * ga ^ 2 - (1 + al) * (150 * ga ^ 2) - 1)). nonneg (delta p * r * ga ^ 2). lra.
  - change (delta p ^ 2 <= e * w (10 * (m * r))). nonneg ((m - 8) * r). know (weight_le Hw (80 * r) (10 * (m * r))).
    apply Rle_trans with (e * w (80 * r)); [| apply Rmult_le_compat_l; lra]. know (weight_pos _ _ Hw (80 * r)).
    assert (Hsmall : delta p <= ga ^ 2 * r * w (80 * r)) by (apply Rmult_le_reg_r with (10 ^ 20 * ga ^ 2 * r); positive).
    apply (Rmult_le_compat_l (delta p)) in Hsmall; [| lra]. rewrite Hde at 1.
    nonneg (delta p * ga ^ 2 * r * w (80 * r)). lra.
Qed.

Lemma acceleration_rate : Theorem_7.
Proof.
  intros E g w ga al de r e k Hw Hal Hfine Hr Hx He Hk Hde Heps x.
  pose proof (standard_tuned w ga al r e Hw Hal Hfine Hr He Heps) as T. set (p := standard w ga al r e) in *.
  pose proof (growth_ge_1 _ _ Hw) as Hga. assert (Hg2 : 1 <= ga ^ 2) by (clear - Hga; nra).
  nonneg (al * (ga ^ 2 - 1)). know (mu_range al) as Hm. set (m := mu al) in *.
  apply (ensures_fewer_answers (ok := answers g p)); [intros o a b; now apply allowed_larger |].
  assert (HW : 0 < far_weight p) by apply (signs (tuned_valid _ T)).
  set (W := w (10 ^ 5 * ga ^ 2 * r)). nonneg ((ga ^ 2 - 1) * r).
  assert (Hfar : far_weight p <= W).
  { apply (weight_le Hw); change (8 * threshold p * reach p) with (8 * (150 * ga ^ 2) * (m * r)); [positive |].
    nonneg ((9 - m) * ga ^ 2 * r). lra. }
  assert (H80 : w (80 * r) <= W) by (apply (weight_le Hw); lra).
  set (X := r ^ 2 * W / e). assert (HX : 0 < X) by (unfold X; positive).
  replace (10 ^ 20 * ga ^ 6 * r ^ 2 * W / e) with (10 ^ 20 * ga ^ 6 * X) by (unfold X; lra).
  assert (HXe : r ^ 2 * W = X * e) by (unfold X; field; lra).
  assert (Hlow : 1 <= 10 ^ 20 * ga ^ 4 * X).
  { apply Rmult_le_reg_r with e; [easy |]. rewrite (Rmult_assoc _ X), <- HXe.
    nonneg (ga ^ 4 * r ^ 2 * (W - w (80 * r))). lra. }
  nonneg ((ga ^ 2 - 1) * ga ^ 4 * X). nonneg ((ga ^ 2 - 1) * (ga ^ 2 + 1) * X). nonneg (r ^ 2 * (W - far_weight p)).
  eapply ensures_weaken; [apply (accelerate_ensures T Hx k (10 ^ 20 * ga ^ 6 * X)) | lra |];
    change (radius p) with r; change (eps p) with e; [easy | lra | | |].
  - apply Rle_trans with (X * e); [lra | apply Rmult_le_compat_r; lra].
  - intros Hsearch. assert (1 / 2 <= X) by (apply le_div; lra).
    apply Rle_trans with ((160 * reach p * threshold p / delta p + 9 * r ^ 2 / e) * W).
    { pose proof (signs (tuned_valid _ T)). pose proof (tuned_delta _ T).
      apply Rmult_le_compat_l; [positive | easy]. }
    replace ((160 * reach p * threshold p / delta p + 9 * r ^ 2 / e) * W) with (24000 * m * (10 ^ 20 * ga ^ 4 * X) + 9 * X)
      by (unfold reach, X; cbn [p standard alpha radius threshold delta]; fold m; field; lra).
    nonneg ((9 - m) * ga ^ 4 * X). set (Y := 10 ^ 20 * ga ^ 6 * X).
    apply Rle_trans with (10 ^ 6 * Y); [| apply Rmult_le_compat_r]; unfold Y; lra.
  - intros y Hy. eapply Rle_trans; [apply Hy |]. apply Rle_max_compat_l. unfold rate. fold x.
    assert (0 <= x) by apply norm_nonneg. assert (0 < INR k) by (apply lt_0_INR; lia).
    change (omega p) with w. change (mu (alpha p)) with m.
    assert (Hle : w (4 * m * x / Rpower (INR k) (3 / 2)) <= w (40 * x / Rpower (INR k) (3 / 2))).
    { apply (weight_le Hw); [positive |]. nonneg ((10 - m) * x / Rpower (INR k) (3 / 2)). lra. }
    apply (Rmult_le_compat_r (x ^ 2 / INR k ^ 2)) in Hle; [lra | positive].
Qed.
