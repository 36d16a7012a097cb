(** Lemma 9: Algorithm 1's field is uniformly close to the gradient of the smoothed function. *)
From Coq Require Import Psatz Classical.
From Shieldwall Require Import Statements.Sampling Upper.Smoothing Upper.OneSample Upper.Concentration Upper.Net.

Section Totals.
  Context {A : Type} {E : Space}.
  Implicit Types X Y : A -> E.

  Lemma total_centred X m zs : total (fun z => X z -v m) zs = total X zs -v INR (length zs) *v m.
  Proof. induction zs; cbn [total fold_right length]; [simpl; vring |]. unfold total in *. rewrite IHzs, S_INR. vring. Qed.
  Lemma total_close X Y b zs : (forall z, norm (X z -v Y z) <= b) -> norm (total X zs -v total Y zs) <= INR (length zs) * b.
  Proof.
    intros H. induction zs as [| z zs IH]; [simpl; rewrite vsub_self, norm_zero; lra |].
    replace (total X _ -v _) with (X z -v Y z +v (total X zs -v total Y zs)) by (simpl; vring).
    eapply Rle_trans; [apply norm_add_le |]. cbn [length]. rewrite S_INR. generalize (H z). lra.
  Qed.
End Totals.

Section Field.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Variables (df : E -> E) (L r eta : R) (N : nat) (c : E).
  Hypotheses (Hd : 1 <= INR d) (HL : 0 < L) (Hr : 0 < r) (Heta : 0 < eta < 1) (HN : 1 <= INR N).
  Hypothesis Hdf : forall x, norm (df x) <= L.

  Let one_sample y z := sample_weight r eta c (c +v r *v z) y *v df (c +v r *v z).
  Let tail := exp (- 1 / (2 * eta ^ 2)).
  Let inside y := norm (y -v c) <= eta / 4 * r.
  Notation v := (sampled_field r eta c df).
  Notation dg := (smoothed_gradient r df).

  Lemma field_is_average zs y : v zs y = / INR (length zs) *v total (one_sample y) zs.
  Proof.
    unfold sampled_field, field_from. rewrite map_length. f_equal. induction zs; simpl; [easy | now rewrite IHzs].
  Qed.

  Lemma dot_sample_mean y w : dot w (vmean (one_sample y)) = mean (fun z => dot w (one_sample y z)).
  Proof. apply (dot_vmean _ (3 * L)). intros. now apply sample_length. Qed.

  (** The paper does not centre the terms. This bound lets them be centred at no cost. *)
  Lemma sample_mean_length y : norm (vmean (one_sample y)) <= L.
  Proof.
    apply norm_le_by_components; [lra |]. intros w Hw. rewrite dot_sample_mean.
    destruct (in_units r c Hr y) as [u ->]. apply (mean_le (fun z => L * tilt u z)); [| tame | |].
    - apply (tame_component _ (3 * L)). intros. now apply sample_length.
    - intros z. unfold one_sample. rewrite sample_weight_in_units, dot_scale_r by easy.
      assert (0 <= kept eta z u * tilt u z <= tilt u z) by (generalize (kept_range eta z u) (tilt_pos u z); nra).
      generalize (component_range w _ L Hw (Hdf (c +v r *v z))). nra.
    - linearity. rewrite mean_tilt. lra.
  Qed.

  Lemma field_at_one_point y t : inside y -> 0 < t ->
    chance N (fun zs => 2 * L * tail + 4 * L * t < norm (v zs y -v dg y)) <= 2 * exp (- (INR N * t ^ 2 / 2)).
  Proof.
    intros Hy Ht. set (m := vmean (one_sample y)).
    assert (Hlen : forall z, norm (one_sample y z) <= 3 * L) by (intros; now apply sample_length).
    eapply Rle_trans; [| apply (pinelis (fun z => one_sample y z -v m) (4 * L)); try lra].
    - apply chance_monotone. intros zs Hzs H.
      replace (total _ zs) with (INR N *v (v zs y -v m)) by (rewrite total_centred, field_is_average, Hzs; vfield; lra).
      rewrite norm_scale_nonneg by lra. apply Rmult_lt_compat_l; [lra |].
      assert (norm (m -v dg y) <= 2 * L * tail) by now apply sample_bias.
      generalize (triangle (v zs y) m (dg y)). lra.
    - intros z. generalize (norm_sub_le (one_sample y z) m) (Hlen z) (sample_mean_length y). fold m. lra.
    - intros w. pose proof (tame_component _ _ w Hlen).
      rewrite (mean_ext _ _ (fun z => dot_sub_r w _ m)). linearity. unfold m. rewrite dot_sample_mean. ring.
  Qed.

  Lemma field_lipschitz zs y y' : length zs = N -> inside y -> inside y' ->
    norm (v zs y -v v zs y') <= 20 * L * sqrt (INR d) / (r * eta) * norm (y -v y').
  Proof.
    intros Hzs Hy Hy'. apply Rmult_le_reg_l with (INR N); [lra |]. rewrite <- norm_scale_nonneg by lra.
    replace (INR N *v _) with (total (one_sample y) zs -v total (one_sample y') zs)
      by (rewrite !field_is_average, Hzs; vfield; lra).
    rewrite <- Hzs. apply total_close. intros z. now apply sample_lipschitz.
  Qed.

  Let spacing := eta / 4 * r * tail / (3 * sqrt (INR d)).

  Lemma net_transfer zs y y' : length zs = N -> inside y -> inside y' -> norm (y -v y') <= spacing ->
    norm (v zs y -v dg y) <= norm (v zs y' -v dg y') + 3 * L * tail.
  Proof.
    intros Hzs Hy Hy' Hnear. pose proof (sqrt_ge_one _ Hd). assert (0 < L * tail) by (apply Rmult_lt_0_compat, exp_pos; easy).
    assert (norm (v zs y -v v zs y') <= 5 / 3 * (L * tail)).
    { eapply Rle_trans; [now apply field_lipschitz |].
      eapply Rle_trans; [apply Rmult_le_compat_l, Hnear; apply le_div; nra |]. right. unfold spacing. field. lra. }
    assert (norm (dg y' -v dg y) <= L * tail).
    { rewrite norm_sub_comm. eapply Rle_trans; [now apply (smoothed_gradient_lipschitz df L) |].
      eapply Rle_trans; [apply Rmult_le_compat_l, Hnear; apply le_div; lra |].
      replace (L / r * _) with (L * tail * eta / (12 * sqrt (INR d))) by (unfold spacing; field; lra).
      apply div_le; [| apply Rmult_le_compat_l]; lra. }
    generalize (triangle (v zs y) (v zs y') (dg y)) (triangle (v zs y') (dg y') (dg y)). lra.
  Qed.

  Lemma net_size : (2 * (eta / 4 * r) * sqrt (INR d) / spacing + 1) ^ d <= exp (2 * (INR d / eta ^ 2 * ln (9 * INR d))).
  Proof.
    pose proof (sqrt_ge_one _ Hd). set (k := 1 / eta ^ 2). assert (Hk : 1 <= k) by (apply le_div; nra).
    pose proof (ln_ge_one (9 * INR d) ltac:(lra)). assert (1 <= exp (k / 2)) by (generalize (exp_ineq1_le (k / 2)); lra).
    replace (2 * _ * _ / spacing) with (6 * (sqrt (INR d) * sqrt (INR d)) * exp (k / 2)).
    2: { unfold spacing, tail. replace (-1 / _) with (- (k / 2)) by (unfold k; field; lra). rewrite exp_Ropp. field. lra. }
    rewrite sqrt_sqrt by lra. replace (2 * (_ * _)) with (INR d * (2 * k * ln (9 * INR d))) by (unfold k; lra).
    rewrite <- exp_pow. apply pow_incr. split; [nra |].
    apply Rle_trans with (exp (ln (9 * INR d) + k / 2)); [rewrite exp_plus, exp_ln | apply exp_le]; nra.
  Qed.

  Theorem field_is_uniformly_close delta : 0 < delta < 1 / 2 ->
    1 - delta <= chance N (fun zs => forall y, inside y -> norm (v zs y -v dg y) <= L * field_error (INR d) (INR N) eta delta).
  Proof.
    intros Hdelta. pose proof (sqrt_ge_one _ Hd). pose proof (sqrt_ge_one _ HN). assert (0 < tail) by apply exp_pos.
    destruct (ball_has_net c (eta / 4 * r) spacing Hd) as (net & Hsize & Hin & Hnear); [nra | |].
    { apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]; nra. }
    pose proof (Rle_trans _ _ _ Hsize net_size) as Hnet. clear Hsize. unfold field_error. fold tail.
    set (entropy := INR d / eta ^ 2 * ln (9 * INR d)) in *.
    assert (0 < entropy).
    { apply Rmult_lt_0_compat; [apply Rdiv_lt_0_compat; nra | generalize (ln_ge_one (9 * INR d)); lra]. }
    pose proof (ln_nonneg (1 / delta) ltac:(apply le_div; lra)).
    set (t := 2 * sqrt (entropy + ln (1 / delta)) / sqrt (INR N)).
    assert (Ht : 0 < t) by (apply Rdiv_lt_0_compat; generalize (sqrt_lt_R0 (entropy + ln (1 / delta))); lra).
    pose proof (union_bound N _ _ net (fun y Hy => field_at_one_point y t (Hin y Hy) Ht)) as Hunion.
    replace (- (INR N * t ^ 2 / 2)) with (- (2 * entropy) + ln delta + ln delta) in Hunion.
    2: { unfold t, Rdiv. rewrite !Rpow_mult_distr, pow_inv, !pow2_sqrt, Rmult_1_l, ln_Rinv by lra. field. lra. }
    rewrite !exp_plus, exp_ln in Hunion by lra.
    assert (Hfail : INR (length net) * exp (- (2 * entropy)) <= 1).
    { rewrite <- (exp_mul_opp (2 * entropy)). apply Rmult_le_compat_r; [apply exp_nonneg | easy]. }
    apply (Rmult_le_compat_r (delta * delta)) in Hfail; [| nra]. assert (2 * (delta * delta) <= delta) by nra.
    eapply Rle_trans; [| apply chance_monotone with
      (A := fun zs => ~ exists y, In y net /\ 2 * L * tail + 4 * L * t < norm (v zs y -v dg y))].
    - rewrite chance_complement. lra.
    - intros zs Hzs Hgood y Hy. destruct (Hnear y Hy) as (y' & Hy' & Hyy').
      eapply Rle_trans; [apply (net_transfer zs y y'); unfold inside; auto |].
      apply Rnot_lt_le. intros Hbad. apply Hgood. exists y'. split; [easy |]. unfold t. lra.
  Qed.
End Field.

Lemma sample_size_suffices d eps delta N :
  1 <= d -> 0 < eps <= 1 -> 0 < delta < 1 / 2 -> samples_for d eps delta <= N ->
  0 < eta_for eps < 1 /\ 1 <= N /\ field_error d N (eta_for eps) delta <= eps.
Proof.
  unfold samples_for, field_error, eta_for. intros Hd Heps Hdelta HN.
  assert (H10 : 10 <= 10 / eps) by (apply le_div; lra).
  assert (Hexp : exp (- ln (10 / eps)) = eps / 10) by (rewrite exp_Ropp, exp_ln by lra; field; lra).
  pose proof (ln_ge_one (10 / eps) ltac:(lra)) as Hl. set (l := ln (10 / eps)) in *.
  pose proof (sqrt_ge_one _ Hl). pose proof (ln_nonneg (1 / delta) ltac:(apply le_div; lra)).
  assert (He : 1 <= d * ln (9 * d)) by (generalize (ln_ge_one (9 * d)); nra).
  assert (Hel : 1 <= d * ln (9 * d) * l) by now apply one_le_mult.
  apply (Rmult_le_compat_r (eps ^ 2)) in HN; [| nra].
  replace (_ / eps ^ 2 * eps ^ 2) with (320 * (d * ln (9 * d) * l + ln (1 / delta))) in HN by (field; lra).
  assert (HN1 : 1 <= N) by (assert (0 < eps ^ 2 <= 1) by nra; nra). pose proof (sqrt_ge_one _ HN1).
  split; [split; [apply Rdiv_lt_0_compat; lra | apply Rle_lt_trans with (1 / 2); [apply div_le |]; lra] |].
  split; [easy |].
  replace ((1 / (2 * sqrt l)) ^ 2) with (/ (4 * sqrt l ^ 2)) by (field; lra). rewrite pow2_sqrt by lra.
  replace (d / / (4 * l) * _) with (4 * (d * ln (9 * d) * l)) by (field; lra).
  assert (Hroot : sqrt (4 * (d * ln (9 * d) * l) + ln (1 / delta)) / sqrt N <= 9 / 80 * eps).
  { rewrite <- sqrt_div_alt, <- (sqrt_pow2 (9 / 80 * eps)) by lra. apply sqrt_le_1_alt, div_le; lra. }
  assert (exp (-1 / (2 * / (4 * l))) <= eps / 100).
  { replace (-1 / _) with (- l + - l) by (field; lra). rewrite exp_plus, Hexp. nra. }
  lra.
Qed.

Theorem field_is_accurate d (G : Gaussian d) df L r eps delta N (c : Euclidean d) :
  1 <= INR d -> 0 < L -> 0 < r -> 0 < eps <= 1 -> 0 < delta < 1 / 2 ->
  samples_for (INR d) eps delta <= INR N -> (forall x, norm (df x) <= L) ->
  1 - delta <= chance N (fun zs => forall y, norm (y -v c) <= r / (8 * sqrt (ln (10 / eps))) ->
    norm (sampled_field r (eta_for eps) c df zs y -v smoothed_gradient r df y) <= L * eps).
Proof.
  intros Hd HL Hr Heps Hdelta HN Hdf. destruct (sample_size_suffices _ _ _ _ Hd Heps Hdelta HN) as (Heta & HN1 & Herr).
  eapply Rle_trans; [apply (field_is_uniformly_close df L r (eta_for eps) N c); eassumption |].
  apply chance_monotone. intros zs _ H y Hy. eapply Rle_trans; [apply H | apply Rmult_le_compat_l; lra].
  revert Hy. unfold eta_for, Rdiv. rewrite !Rinv_mult. lra.
Qed.
