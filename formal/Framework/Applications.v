(** Lemmas 21 and 22. *)
From Coq Require Import Psatz List Permutation.
From Shieldwall Require Import Base.Real Base.Slopes Statements.Applications.
Import ListNotations.

Section Taylor.
  Context {E : Space} {f : E -> R} {p D} (HD : derivatives f p D).

  Lemma move_first x v us ws : (length us + length ws < p)%nat -> D x (v :: us ++ ws) = D x (us ++ v :: ws).
  Proof. intros. apply HD; [simpl; rewrite app_length; lia | apply Permutation_middle]. Qed.

  Lemma slope_of_form x h v k : forall ws, (k + length ws <= p)%nat ->
    slope_at (fun t => D x (repeat (h +v t *v v) k ++ ws)) 0 (INR k * D x (v :: repeat h (pred k) ++ ws)).
  Proof.
    induction k; intros ws Hk; [simpl; rewrite Rmult_0_l; apply slope_const |].
    eapply slope_ext.
    - apply slope_plus; [apply (IHk (h :: ws)) | apply slope_mult; [apply slope_id | apply (IHk (v :: ws))]]; simpl; lia.
    - intros t. cbn [repeat app]. rewrite (derivative_linear _ _ _ HD), !move_first;
        rewrite ?app_length, ?repeat_length; easy || lia.
    - cbv beta. rewrite line_start, S_INR, <- (move_first x v (repeat h k)) by (rewrite repeat_length; lia).
      destruct k; [simpl; ring |]. cbn [pred].
      replace (repeat h k ++ h :: ws) with (repeat h (S k) ++ ws) by (cbn [repeat]; now rewrite repeat_cons, <- app_assoc).
      ring.
  Qed.

  Lemma slope_of_taylor x y v :
    slope_at (fun t => taylor D p x (y +v t *v v)) 0 (sum p (fun j => D x (repeat (y -v x) j ++ [v]) / INR (fact j))).
  Proof.
    eapply slope_ext.
    - apply (slope_sum (S p) (fun k t => / INR (fact k) * D x (repeat (y -v x +v t *v v) k ++ []))).
      intros k Hk. apply slope_scale, slope_of_form. simpl. lia.
    - intros t. apply sum_ext. intros k _. rewrite app_nil_r.
      replace (y +v t *v v -v x) with (y -v x +v t *v v) by vring. lra.
    - rewrite sum_shift. change (INR 0) with 0. rewrite Rmult_0_l, Rmult_0_r, Rplus_0_l. apply sum_ext. intros j Hj.
      cbn [pred]. rewrite move_first, fact_simpl, mult_INR by (rewrite repeat_length; simpl; lia).
      field. split; [apply INR_fact_neq_0 | now apply not_0_INR].
  Qed.

  Lemma gradient_remainder L x h v n : p = S n -> lipschitz_derivative D p L ->
    D (x +v h) [v] - sum p (fun j => D x (repeat h j ++ [v]) / INR (fact j)) <= L * norm h ^ p * norm v / INR (fact p).
  Proof.
    intros Hp HL. set (F := fun j t => D (x +v t *v h) (repeat h j ++ [v])).
    assert (H : F O 1 - sum (S n) (fun j => F j 0 * 1 ^ j / INR (fact j))
                <= L * norm h ^ p * norm v * 1 ^ S n / INR (fact (S n))).
    { apply taylor_remainder; [intros j t Hj | intros t Ht | lra]; unfold F.
      - apply (slope_along (fun y => D y (repeat h j ++ [v]))), HD. rewrite app_length, repeat_length. simpl. lia.
      - eapply Rle_trans; [apply Rle_abs |]. eapply Rle_trans; [apply HL; rewrite app_length, repeat_length; simpl; lia |].
        replace (x +v t *v h -v (x +v 0 *v h)) with (t *v h) by vring. rewrite norm_scale_nonneg, Hp by easy.
        replace (fold_right _ 1 _) with (norm h ^ n * norm v); [simpl; lra |].
        clear. induction n; simpl; [| rewrite <- IHn]; ring. }
    unfold F in H. rewrite <- Hp, vscale_one, line_start, pow1 in H. cbn [repeat app] in H.
    rewrite (sum_ext _ _ (fun j => D x (repeat h j ++ [v]) / INR (fact j))) in H by (intros; rewrite pow1; lra). lra.
  Qed.
End Taylor.

Lemma taylor_step_oracle : Lemma_21.
Proof.
  intros E f gradient D [| n] Lp L x y Hp HLp HL Hg HD Hlip Hmin; [lia |].
  replace (S n - 1)%nat with n by lia. unfold proximal_step, pull. pose proof (INR_fact_lt_0 (S n)) as Hfact.
  pose proof (pos_INR (S n)). set (r := residual _ _ x y). set (s := norm (y -v x)).
  set (w := (Lp + L) * (INR (S n) + 1) / INR (fact (S n)) * s ^ n).
  replace (_ * (w * s) + 0) with (Lp * s ^ S n / INR (fact (S n))) by (unfold w; cbn [pow]; field; lra).
  assert (Hradial : slope_at (fun s => (Lp + L) / INR (fact (S n)) * s ^ S (S n)) s (w * s)).
  { apply (slope_ext _ _ _ _ _ (slope_scale ((Lp + L) / INR (fact (S n))) _ _ _ (derivable_pt_lim_pow s (S (S n))))); [easy |].
    unfold w. rewrite (S_INR (S n)). cbn [pred pow]. lra. }
  pose proof (slope_plus _ _ _ _ _ (slope_of_taylor HD x y r) (slope_distance _ w x y r Hradial)) as Hslope.
  apply (slope_at_minimiser _ y r _ Hmin) in Hslope.
  pose proof (gradient_remainder HD Lp x (y -v x) r n eq_refl Hlip) as Hrem.
  replace (x +v (y -v x)) with y in Hrem by vring. fold s in Hrem.
  assert (Hfirst : D y [r] = dot (gradient y) r).
  { apply (uniqueness_limite (fun t => f (y +v t *v r)) 0); [| apply Hg].
    apply (slope_ext _ _ _ _ _ (derivative_cons _ _ _ HD y r [] ltac:(simpl; lia))); [intros; apply HD | easy]. }
  assert (Hr : norm r ^ 2 = dot (gradient y) r + w * dot (y -v x) r)
    by (rewrite norm_sqr, <- dot_scale_l, <- dot_add_l; reflexivity).
  destruct (norm_nonneg r) as [Hpos | <-]; [apply (Rmult_le_reg_l _ _ _ Hpos); lra | unfold s; positive].
Qed.

Section Smooth.
  Context {E : Space} {f : E -> R} {gradient L} (HL : 0 <= L) (Hsub : forall u, subgradient f u (gradient u)).
  Hypothesis smooth : forall u v, norm (gradient u -v gradient v) <= L * norm (u -v v).

  Lemma slope_change y h : dot (gradient (y +v h)) h - dot (gradient y) h <= L * dot h h.
  Proof.
    generalize (smooth (y +v h) y). replace (y +v h -v y) with h by vring. intros H.
    apply (Rmult_le_compat_r _ _ _ (norm_nonneg h)) in H. rewrite <- dot_sub_l, <- norm_sqr.
    eapply Rle_trans; [apply cauchy_schwarz | lra].
  Qed.

  (** Cutting the step in two halves the excess over L/2. *)
  Lemma nearly_quadratic n : forall y h, f (y +v h) <= f y + dot (gradient y) h + (1 + (1 / 2) ^ n) / 2 * L * dot h h.
  Proof.
    induction n; intros y h.
    - generalize (Hsub (y +v h) y) (slope_change y h). simpl. distribute. lra.
    - generalize (IHn y (1 / 2 *v h)) (IHn (y +v 1 / 2 *v h) (1 / 2 *v h)) (slope_change y (1 / 2 *v h)).
      replace (y +v 1 / 2 *v h +v 1 / 2 *v h) with (y +v h) by vfield. simpl. distribute. lra.
  Qed.

  Lemma quadratic_bound y h : f (y +v h) <= f y + dot (gradient y) h + L / 2 * dot h h.
  Proof.
    apply le_epsilon. intros e He. pose proof (dot_nonneg h). nonneg (L * dot h h).
    destruct (pow_lt_1_zero (1 / 2) ltac:(rewrite Rabs_pos_eq; lra) (e / (L * dot h h + 1)) ltac:(apply Rdiv_lt_0_compat; lra))
      as [n Hn].
    specialize (Hn n (le_n n)). nonneg ((1 / 2) ^ n). rewrite Rabs_pos_eq in Hn by easy.
    apply Rlt_le, le_div_inv in Hn; [| lra]. generalize (nearly_quadratic n y h). lra.
  Qed.
End Smooth.

Lemma proximal_point_oracle : Lemma_22.
Proof.
  intros E f gradient L ka rho x y G HL Hka Hsub Hsmooth Hrho. unfold proximal_step.
  set (r := residual _ _ x y). rewrite Rmult_0_l, Rplus_0_l. apply sqrt_le_1_alt.
  set (t := - 1 / (L + ka)). assert (Hdrop : - t * dot r r - (L + ka) / 2 * t ^ 2 * dot r r <= rho).
  { generalize (Hrho (y +v t *v r)) (quadratic_bound HL Hsub Hsmooth y (t *v r)). unfold G. rewrite !norm_sqr.
    replace (y +v t *v r -v x) with (y -v x +v t *v r) by vring.
    replace (gradient y) with (r -v ka *v (y -v x)) by (unfold r, residual; vring).
    generalize (y -v x). clearbody r. intros z. expand. lra. }
  replace (- t * dot r r - _) with (dot r r / (2 * (L + ka))) in Hdrop by (unfold t; field; lra).
  apply div_le_inv in Hdrop; lra.
Qed.
