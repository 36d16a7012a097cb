(** The parameters of Theorem 4's method, and the bounds on its depth and work.
    X is L R / eps, and lengths are in units of R. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Sampling Statements.UpperBound Upper.Exponential.

Section Counts.
  Variables d X nu : R.
  Hypotheses (Hd : 1 <= d) (HX : 1 <= X) (Hnu : 0 < nu < 1).
  Notation lg := (log_factor d X nu).

  (** p, the accuracy eps' of the proximal steps, and R over the inner radius. *)
  Definition exponent : R := 3 + ln X.
  Definition step_accuracy : R := / (8 * 10 ^ 20 * exponent ^ 2 * X).
  Definition radii : R := 32 * sqrt d * X * sqrt (ln (60 / step_accuracy)).
  (** Theorem 7's k, the argument of its logarithm, and its number of calls. *)
  Definition stages : nat := above (1700 * (Rpower d (1 / 3) * Rpower X (2 / 3)) * lg).
  Definition search_range : R :=
    64 * 10 ^ 20 * exponent ^ 6 * X * radii * Rpower (2 * 10 ^ 5 * exponent ^ 2 * radii) exponent.
  Definition calls : R := INR stages * (6 + ln search_range / ln 2) ^ 2.
  (** Each call is a round, and each round may fail. *)
  Definition rounds : nat := above calls.
  Definition round_failure : R := nu / (2 * INR rounds).
  Definition round_size : nat := above (samples_for d (step_accuracy / 6) round_failure).

  Lemma log_factor_parts : lg = 1 + ln d + ln X + ln (/ nu) /\ 0 <= ln d /\ 0 <= ln X /\ 0 <= ln (/ nu) /\ 1 <= / nu.
  Proof.
    assert (1 <= / nu) by (rewrite <- Rinv_1; apply Rinv_le_contravar; lra).
    repeat split; auto using ln_nonneg. unfold log_factor, Rdiv. rewrite !ln_mult; nra.
  Qed.
  Lemma log_factor_ge_one : 1 <= lg.
  Proof. generalize log_factor_parts. lra. Qed.
  Lemma exponent_range : 3 <= exponent <= 3 * lg.
  Proof. generalize log_factor_parts. unfold exponent. lra. Qed.

  (** y is at least 1, and its logarithm is at most a times [log_factor]. *)
  Definition of_order (y a : R) : Prop := 1 <= y /\ ln y <= a * lg.

  Lemma order_mult y z a b : of_order y a -> of_order z b -> of_order (y * z) (a + b).
  Proof. intros [] []. split; [clear - H H1; nra | rewrite ln_mult; lra]. Qed.
  Lemma order_pow y a n : of_order y a -> of_order (y ^ n) (INR n * a).
  Proof.
    intros []. split; [now apply pow_R1_Rle |]. rewrite ln_pow, Rmult_assoc by lra.
    apply Rmult_le_compat_l; [apply pos_INR | easy].
  Qed.
  Lemma order_le z y a b : of_order z a -> a <= b -> 1 <= y <= z -> of_order y b.
  Proof.
    intros [_ Hz] Hab Hy. split; [easy |]. generalize (ln_monotone y z) log_factor_ge_one. clear - Hz Hab Hy. nra.
  Qed.
  Lemma order_ten : of_order 10 3.
  Proof.
    split; [lra |]. generalize log_factor_ge_one. enough (ln 10 <= 3) by lra.
    apply ln_le_of_exp; generalize exp_three_ge; lra.
  Qed.
  Lemma order_basics : of_order d 1 /\ of_order X 1 /\ of_order (/ nu) 1 /\ of_order lg 1 /\ of_order exponent 3.
  Proof.
    generalize log_factor_parts exponent_range (ln_le_linear lg) (ln_le_linear exponent). unfold of_order. lra.
  Qed.
  Ltac order :=
    lazymatch goal with
    | |- of_order (_ * _) _ => apply order_mult; order
    | |- of_order (_ ^ _) _ => apply order_pow; order
    | |- of_order 10 _ => apply order_ten
    | |- _ => first [eassumption | apply order_basics]
    end.
  (** Reduces [of_order y b] to 1 <= y <= z, for a product z of factors whose orders are known. *)
  Ltac order_below z := eapply (order_le z); [order | simpl; lra |].

  Lemma inverse_accuracy : 9 <= exponent ^ 2 * X <= 9 * lg ^ 2 * X.
  Proof.
    pose proof exponent_range as H. assert (Hsq : 9 <= exponent ^ 2 <= 9 * lg ^ 2) by (clear - H; nra).
    rewrite <- (Rmult_1_r 9) at 1. split; apply Rmult_le_compat; lra.
  Qed.
  Lemma step_accuracy_range : 0 < step_accuracy <= 1.
  Proof.
    pose proof inverse_accuracy. split; [apply Rinv_0_lt_compat | rewrite <- Rinv_1; apply Rinv_le_contravar]; lra.
  Qed.
  Lemma accuracy_log : 1 <= ln (60 / step_accuracy) <= 76 * lg.
  Proof.
    pose proof inverse_accuracy. unfold step_accuracy, Rdiv. rewrite Rinv_inv. split; [apply ln_ge_one; lra |].
    enough (Horder : of_order (60 * (8 * 10 ^ 20 * exponent ^ 2 * X)) 76) by apply Horder.
    order_below (10 ^ 23 * exponent ^ 2 * X). lra.
  Qed.

  Lemma radii_range : 1 <= radii /\ radii ^ 2 <= 77824 * (d * X ^ 2) * lg.
  Proof.
    destruct accuracy_log as [Hl Hl']. unfold radii. split.
    - repeat apply one_le_mult; auto using sqrt_ge_one; lra.
    - rewrite !Rpow_mult_distr, !pow2_sqrt by lra. apply (Rmult_le_compat_l (d * X ^ 2)) in Hl'; [lra | clear - Hd HX; nra].
  Qed.
  Lemma radii_order : of_order radii 10.
  Proof.
    destruct radii_range as [H1 H2]. assert (H : of_order (radii ^ 2) 20).
    { order_below (10 ^ 5 * d * X ^ 2 * lg). generalize (pow_R1_Rle _ 2 H1). lra. }
    destruct H as [_ H]. rewrite ln_pow in H by lra. simpl in H. split; lra.
  Qed.

  Let scale := Rpower d (1 / 3) * Rpower X (2 / 3).
  Lemma scale_facts : 1 <= scale /\ scale ^ 3 = d * X ^ 2.
  Proof.
    assert (H : scale ^ 3 = d * X ^ 2).
    { unfold scale. rewrite Rpow_mult_distr, <- !Rpower_pow, !Rpower_mult by (apply exp_pos || lra).
      rewrite <- (Rpower_1 d) at 2 by lra. f_equal; f_equal; simpl; lra. }
    split; [| easy]. apply one_le_mult; [rewrite <- (Rpower_O d) at 1 | rewrite <- (Rpower_O X) at 1];
      try apply Rle_Rpower; lra.
  Qed.
  Lemma stages_range : 1 <= scale * lg /\ 1700 * (scale * lg) <= INR stages <= 1701 * (scale * lg).
  Proof.
    pose proof (one_le_mult _ _ (proj1 scale_facts) log_factor_ge_one).
    generalize (above_spec (1700 * scale * lg)). unfold stages. fold scale. lra.
  Qed.

  (** There are stages enough for Theorem 7's steps to be a third of the inner radius. *)
  Lemma stages_suffice : 1 <= INR stages /\ 240 * radii <= Rpower (INR stages) (3 / 2) <= INR stages ^ 2.
  Proof.
    destruct stages_range as (H1 & Hk & _), scale_facts as [_ Hcube], radii_range as [_ HM]. repeat split; [lra | |].
    - apply le_of_squares; [apply exp_nonneg |]. rewrite three_halves_squared by lra.
      eapply Rle_trans; [| apply pow_incr; split; [| apply Hk]; lra]. rewrite !Rpow_mult_distr, Hcube.
      pose proof (Rle_pow lg 1 3 log_factor_ge_one ltac:(lia)) as Hlg. pose proof (pow2_ge_0 radii).
      apply (Rmult_le_compat_l (d * X ^ 2)) in Hlg; [lra | clear - Hd HX; nra].
    - rewrite <- Rpower_pow by lra. apply Rle_Rpower; simpl; lra.
  Qed.

  Lemma search_range_log : 0 <= ln search_range <= 205 * lg ^ 2.
  Proof.
    pose proof radii_order as HM. pose proof exponent_range as Hp. pose proof log_factor_ge_one as Hlg.
    assert (Hfactor : of_order (64 * 10 ^ 20 * exponent ^ 6 * X * radii) 95).
    { assert (1 <= exponent ^ 6 * X * radii) by (apply one_le_mult; [apply one_le_mult; [apply pow_R1_Rle |] | apply HM]; lra).
      order_below (10 ^ 22 * exponent ^ 6 * X * radii). lra. }
    assert (Hbase : of_order (2 * 10 ^ 5 * exponent ^ 2 * radii) 34).
    { assert (1 <= exponent ^ 2 * radii) by (apply one_le_mult; [apply pow_R1_Rle; lra | apply HM]).
      order_below (10 ^ 6 * exponent ^ 2 * radii). lra. }
    destruct Hfactor as [Hf1 Hf], Hbase as [Hb1%ln_nonneg Hb]. unfold search_range.
    rewrite ln_mult, ln_Rpower by (apply exp_pos || lra). apply ln_nonneg in Hf1.
    revert Hf1 Hf Hb1 Hb. generalize (ln (64 * 10 ^ 20 * exponent ^ 6 * X * radii)) (ln (2 * 10 ^ 5 * exponent ^ 2 * radii)).
    clear - Hp Hlg. intros. nra.
  Qed.

  Lemma rounds_range : calls <= INR rounds /\ 1 <= INR rounds <= 3 * 10 ^ 8 * (scale * lg ^ 5).
  Proof.
    destruct stages_range as (H1 & Hk). pose proof search_range_log as Hs. pose proof ln_lt_2.
    pose proof (pow_R1_Rle _ 2 log_factor_ge_one) as Hlg.
    assert (Hlog : 0 <= ln search_range / ln 2 <= 410 * lg ^ 2).
    { split; [apply le_div; lra | apply div_le; [lra |]]. revert Hs Hlg. generalize (lg ^ 2). clear - H. intros. nra. }
    assert (Hsq : 1 <= (6 + ln search_range / ln 2) ^ 2 <= (416 * lg ^ 2) ^ 2)
      by (split; [apply pow_R1_Rle | apply pow_incr]; lra).
    assert (Hcalls : 1700 * 1 <= calls <= 1701 * (scale * lg) * (416 * lg ^ 2) ^ 2) by (split; apply Rmult_le_compat; lra).
    generalize (above_spec calls). fold rounds. lra.
  Qed.

  Lemma round_failure_range : 0 < round_failure < 1 / 2 /\ INR rounds * round_failure <= nu /\ 0 <= ln (1 / round_failure) <= 36 * lg.
  Proof.
    destruct rounds_range as (_ & H1 & Hn), scale_facts as [Hs Hcube]. unfold round_failure.
    split; [split; [apply Rdiv_lt_0_compat | apply Rle_lt_trans with (nu / 2); [apply div_le; [| clear - H1 Hnu; nra] |]]; lra |].
    split; [replace (INR rounds * _) with (nu / 2) by (field; lra); lra |].
    replace (1 / _) with (2 * INR rounds * / nu) by (field; lra).
    assert (Hscale : of_order scale 3).
    { order_below (d * X ^ 2). generalize (Rle_pow scale 1 3 Hs ltac:(lia)). lra. }
    assert (Hrounds : of_order (2 * INR rounds) 35) by (order_below (10 ^ 9 * scale * lg ^ 5); lra).
    destruct (order_mult _ _ _ _ Hrounds (proj1 (proj2 (proj2 order_basics)))) as [?%ln_nonneg ?]. lra.
  Qed.

  Lemma round_size_range :
    samples_for d (step_accuracy / 6) round_failure <= INR round_size <= 10 ^ 51 * (d * X ^ 2 * lg ^ 6).
  Proof.
    destruct round_failure_range as (_ & _ & Hfail). pose proof accuracy_log as Hl. pose proof inverse_accuracy as Hinv.
    assert (Hdim : 1 <= ln (9 * d) <= 4 * lg).
    { split; [apply ln_ge_one; lra |]. enough (H : of_order (9 * d) 4) by apply H. order_below (10 * d). lra. }
    assert (Hlogs : 1 <= d * ln (9 * d) * ln (60 / step_accuracy) + ln (1 / round_failure) <= 340 * (d * lg ^ 2)).
    { assert (H : 1 * 1 <= ln (9 * d) * ln (60 / step_accuracy) <= 4 * lg * (76 * lg)) by (split; apply Rmult_le_compat; lra).
      pose proof log_factor_ge_one as Hlg. assert (Hd' : lg <= d * lg ^ 2) by (clear - Hlg Hd; assert (lg <= lg ^ 2) by nra; nra).
      rewrite Rmult_assoc. revert H. generalize (ln (9 * d) * ln (60 / step_accuracy)). clear - Hd Hd' Hfail. intros. nra. }
    assert (Hsq : 1 <= (exponent ^ 2 * X) ^ 2 <= (9 * lg ^ 2 * X) ^ 2) by (split; [apply pow_R1_Rle | apply pow_incr]; lra).
    assert (HN : 1 <= samples_for d (step_accuracy / 6) round_failure <= 3 * 10 ^ 50 * (d * X ^ 2 * lg ^ 6)).
    { unfold samples_for. replace (10 / (step_accuracy / 6)) with (60 / step_accuracy) by (field; generalize step_accuracy_range; lra).
      set (logs := d * _ * _ + _) in *.
      replace (320 * logs / _) with (320 * 36 * 64 * 10 ^ 40 * (logs * (exponent ^ 2 * X) ^ 2))
        by (unfold step_accuracy; field; generalize exponent_range; lra).
      assert (1 * 1 <= logs * (exponent ^ 2 * X) ^ 2 <= 340 * (d * lg ^ 2) * (9 * lg ^ 2 * X) ^ 2)
        by (split; apply Rmult_le_compat; lra). lra. }
    generalize (above_spec (samples_for d (step_accuracy / 6) round_failure)). fold round_size. lra.
  Qed.

  Theorem counts_within_bounds : INR rounds <= depth_bound d X nu /\ INR rounds * INR round_size <= work_bound d X nu.
  Proof.
    destruct rounds_range as (_ & Hn), round_size_range as [_ HN].
    assert (Hdepth : INR rounds <= depth_bound d X nu) by (unfold depth_bound, scale in *; lra). split; [easy |].
    eapply Rle_trans; [apply Rmult_le_compat; [apply pos_INR | apply pos_INR | apply Hdepth | apply HN] |].
    unfold depth_bound, work_bound. replace (4 / 3) with (1 / 3 + 1) by lra. replace (8 / 3) with (2 / 3 + 1 + 1) by lra.
    rewrite !Rpower_plus, !Rpower_1 by lra. lra.
  Qed.
End Counts.
