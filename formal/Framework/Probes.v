(** Lemmas 25 and 27 to 34: what the oracle's answer can be at one or two points of the segment. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.LineSearch.
From Shieldwall.Framework Require Import Potential Tolerance Weight Steps.

Lemma mu_ge_8 al : 0 <= al < 1 -> 8 <= mu al.
Proof.
  intros H. know (mu_square al). assert (0 < mu al) by (unfold mu; positive).
  apply le_of_squares; [lra |]. nonneg (mu al ^ 2 * al). lra.
Qed.

Section Valid.
  Context {p} (V : valid p).

  Lemma signs : 1 <= gamma p /\ 0 <= alpha p < 1 /\ 0 <= delta p /\ 1 <= threshold p /\ 0 < radius p /\
    0 < eps p /\ 8 <= mu (alpha p) /\ 0 < reach p /\ 0 < far_weight p /\ 0 < coarseness p.
  Proof.
    destruct V as [Hw Ha]. pose proof (mu_ge_8 _ Ha). assert (0 < reach p) by (unfold reach; positive).
    assert (0 < far_weight p) by (apply Hw; positive). assert (0 < 1 / threshold p) by positive.
    pose proof (growth_ge_1 _ _ Hw). unfold coarseness. lra.
  Qed.

  Lemma below_far s : 0 <= s <= 8 * threshold p * reach p -> omega p s <= far_weight p.
  Proof. apply V. Qed.

  Lemma coarseness_threshold : 1 <= coarseness p * threshold p.
  Proof.
    pose proof signs. nonneg (alpha p * threshold p).
    replace (coarseness p * threshold p) with (alpha p * threshold p + 1) by (unfold coarseness; field; lra). lra.
  Qed.

  Lemma very_fine : 64 * coarseness p * gamma p ^ 2 <= 1 ->
    coarseness p * gamma p <= 1 / 64 /\ coarseness p <= 1 / 64 /\ 64 <= threshold p /\ alpha p <= 1 / 64.
  Proof.
    intros H. pose proof signs. pose proof coarseness_threshold. nonneg (coarseness p * (gamma p - 1)).
    nonneg (coarseness p * gamma p * (gamma p - 1)). nonneg ((1 / 64 - coarseness p) * threshold p).
    nonneg (1 / threshold p). unfold coarseness in *. lra.
  Qed.

  Context {E} {g : objective E}.

  Lemma long_residual x y : answers g p Proximal x y -> threshold p * delta p <= pull (omega p) x y ->
    norm (residual (grad g) (omega p) x y) <= coarseness p * pull (omega p) x y.
  Proof.
    intros H Hl. pose proof signs. eapply Rle_trans; [apply H |].
    enough (delta p <= pull (omega p) x y / threshold p) by (unfold coarseness; lra). apply le_div; lra.
  Qed.

  Lemma long_length x y : answers g p Proximal x y -> threshold p * delta p <= pull (omega p) x y ->
    coarseness p <= 1 / 3 -> norm (x -v optimum g) <= reach p -> norm (y -v x) <= 2 * reach p.
  Proof.
    intros H Hl He Hx. pose proof signs.
    apply (long_step g (valid_weight _ V) (coarseness p)); [lra | easy | now apply long_residual].
  Qed.

  Lemma short_length (x y : E) : below_pull p -> short p x y -> norm (y -v x) <= 8 * threshold p * reach p.
  Proof.
    unfold below_pull, short, pull. intros Hd H. pose proof signs. apply Rnot_lt_le. intros Hs.
    nonneg ((threshold p - 1) * reach p). know (weight_pos _ _ (valid_weight _ V) (8 * reach p)).
    know (weight_le (valid_weight _ V) (8 * reach p) (norm (y -v x))).
    apply (Rmult_le_compat_l (threshold p)) in Hd; [| lra].
    apply (Rmult_lt_compat_l (omega p (8 * reach p))) in Hs; [| easy].
    nonneg ((omega p (norm (y -v x)) - omega p (8 * reach p)) * norm (y -v x)). lra.
  Qed.

  Lemma short_gap x y : answers g p Proximal x y -> short p x y -> norm (x -v optimum g) <= reach p ->
    gap g y <= ((1 + alpha p) * threshold p + 1) * delta p * reach p
               + (delta p - (1 - alpha p) * pull (omega p) x y) * norm (y -v x).
  Proof.
    unfold short. intros H Hs Hx. pose proof signs. pose proof (step_gap g (valid_weight _ V) x y _ _ Hx H).
    nonneg ((1 + alpha p) * (threshold p * delta p - pull (omega p) x y) * reach p). lra.
  Qed.

  Lemma accuracy_product : below_accuracy p ->
    delta p * reach p <= fine_eps p /\
    delta p * reach p * (9 * threshold p * ((1 + alpha p) * threshold p + 1)) <= eps p /\ fine_eps p <= eps p.
  Proof.
    intros H. pose proof signs. apply le_div_inv in H; [| lra]. split; [easy |].
    split; [apply le_div_inv; [positive | easy] |]. apply div_le; [positive |].
    nonneg ((1 + alpha p) * threshold p * threshold p * eps p). nonneg ((threshold p - 1) * eps p). lra.
  Qed.

  Context {l : segment E} (N : near g p l).

  Lemma between_near t : 0 <= t <= 1 -> norm (between l t -v optimum g) <= reach p.
  Proof. intros. apply norm_between_le; [easy | apply N ..]. Qed.

  Lemma between_distance t t' : norm (between l t -v between l t') <= Rabs (t - t') * (2 * reach p).
  Proof.
    replace (between l t -v between l t')
      with ((t - t') *v ((second_end l -v optimum g) -v (first_end l -v optimum g))) by (unfold between; vring).
    rewrite norm_scale. apply Rmult_le_compat_l; [positive |].
    eapply Rle_trans; [apply norm_sub_le |]. destruct N as (? & ? & _). lra.
  Qed.
End Valid.

Lemma zeta_at_one {E} p (l : segment E) y : zeta p l 1 y = 0.
Proof. unfold zeta, size_at. field. Qed.
Lemma zeta_product {E} p (l : segment E) t y :
  t <> 0 -> zeta p l t y * t = (1 - t) ^ 2 * mass l * omega p (norm (y -v between l t)).
Proof. intros. unfold zeta, size_at. now field. Qed.

Lemma zeta_at_ends : Lemma_25.
Proof.
  intros E g p l y y' V (Hx & _ & HA) Hd H. split; [apply zeta_at_one |]. pose proof (signs V).
  destruct (norm_nonneg (y -v first_end l)) as [Hs | Hs]; [left | right].
  - apply (weight_pos _ _ (valid_weight _ V)) in Hs. set (w := omega p _) in *. intros M.
    assert (HM : 0 < Rabs M + 1) by (generalize (Rabs_pos M); lra).
    exists (Rmin (1 / 2) (mass l * w / 4 / (Rabs M + 1))). split; [positive |].
    intros t [Ht Hlt]. apply Rmin_Rgt in Hlt as [Hhalf Hlt]. apply Rlt_le, le_div_inv in Hlt; [| easy].
    apply Rlt_le_trans with (Rabs M + 1); [generalize (Rle_abs M); lra |].
    replace (size_at l t * w) with ((1 - t) ^ 2 * mass l * w / t) by (unfold size_at; field; lra).
    apply le_div; [easy |]. nonneg ((1 / 2 - t) * (3 / 2 - t) * mass l * w). lra.
  - generalize (step_gap g (valid_weight _ V) _ _ _ _ Hx H) (accuracy_product V Hd). unfold pull.
    rewrite <- Hs, (vsub_eq y (first_end l)) by now apply norm_eq_zero. lra.
Qed.

Lemma exact_length {E} (g : objective E) p x y y' :
  valid p -> answers g p Proximal x y -> exact_step g p x y' -> threshold p * delta p <= pull (omega p) x y ->
  Rabs (norm (y' -v x) - norm (y -v x)) <= 2 * coarseness p * norm (y -v x).
Proof.
  intros V H Hex Hl. pose proof (signs V). rewrite Rabs_minus_sym. eapply Rle_trans; [apply norm_difference |].
  replace (y -v x -v (y' -v x)) with (y -v y') by vring.
  apply (near_exact g (valid_weight _ V)); [lra | now apply long_residual | easy].
Qed.

Lemma inexact_step_length : Lemma_27.
Proof.
  intros E g p x y y' V H Hex _ Hl. pose proof (signs V). pose proof (exact_length g p x y y' V H Hex Hl).
  nonneg (coarseness p * (4 * gamma p - 1) * norm (y -v x)). lra.
Qed.

Lemma zeta_approximation : Lemma_28.
Proof.
  intros E g p l t y y' x V HA Ht H Hex Hfine Hl. pose proof (signs V). apply (very_fine V) in Hfine.
  pose proof (exact_length g p x y y' V H Hex Hl) as Hs. pose proof (valid_weight _ V) as Hw.
  unfold zeta. fold x. pose proof (norm_nonneg (y -v x)) as Hs0. pose proof (norm_nonneg (y' -v x)).
  set (s := norm (y -v x)) in *. set (s' := norm (y' -v x)) in *.
  know (weight_nonneg Hw s). know (weight_nonneg Hw s').
  assert (Hboth : s' - s <= 2 * coarseness p * s /\ s - s' <= 2 * coarseness p * s)
    by (revert Hs; unfold Rabs; destruct Rcase_abs; lra).
  assert (Hww : 7 / 8 * omega p s <= omega p s' <= 5 / 4 * omega p s).
  { destruct Hs0 as [Hs0 | Hs0]; [| replace s' with s by (rewrite <- Hs0 in *; lra); lra].
    split.
    - know (weight_share Hw s' s (2 * coarseness p)). nonneg ((1 / 64 - coarseness p * gamma p) * omega p s). lra.
    - destruct (Rle_dec s' s); [know (weight_le Hw s' s); lra |]. nonneg (coarseness p * (s' - s)).
      know (weight_share Hw s s' (2 * coarseness p)). nonneg ((1 / 64 - coarseness p * gamma p) * omega p s'). lra. }
  assert (Hsize : 0 <= size_at l t) by (unfold size_at; positive). clear - Hww Hsize. nra.
Qed.

Lemma step_bound : Lemma_29.
Proof.
  intros E g p l t y x V N Ht H He Hd. pose proof (signs V).
  destruct (is_short p x y) as [Hs | Hs]; [now apply short_length |]. unfold short in Hs.
  nonneg (coarseness p * (gamma p - 1)). nonneg ((threshold p - 1) * reach p).
  pose proof (between_near N t Ht : norm (x -v _) <= _). know (long_length V x y H). lra.
Qed.

Lemma short_step_is_optimal : Lemma_30.
Proof.
  intros E g p l t y x V N Ht H Hacc Hd Hs. pose proof (signs V).
  pose proof (short_gap V x y H Hs (between_near N t Ht)). pose proof (short_length V x y Hd Hs).
  pose proof (accuracy_product V Hacc). pose proof (pull_nonneg (valid_weight _ V) x y).
  nonneg ((1 - alpha p) * pull (omega p) x y * norm (y -v x)).
  nonneg (delta p * (8 * threshold p * reach p - norm (y -v x))).
  nonneg (delta p * reach p * (threshold p - 1)).
  nonneg (delta p * reach p * (9 * threshold p - 1) * (1 + alpha p) * threshold p). lra.
Qed.

Lemma step_speed : Lemma_31.
Proof.
  intros E g p l t t' y y' x x' V N H H'. pose proof (signs V).
  eapply Rle_trans; [apply (exact_steps_close g (valid_weight _ V) _ _ _ _ H H') |].
  pose proof (between_distance N t t' : norm (x -v x') <= _).
  nonneg ((1 + gamma p) * (Rabs (t - t') * (2 * reach p) - norm (x -v x'))).
  nonneg ((2 * gamma p - 1) * reach p * Rabs (t - t')). lra.
Qed.

Lemma zeta_slope : Lemma_32.
Proof.
  intros E g p l t t' y y' x x' m V N Ht Htt Ht' H H' Hm. pose proof (signs V). pose proof (valid_weight _ V) as Hw.
  pose proof (Rle_trans _ _ _ (norm_difference _ _) (step_speed E g p l t t' y y' V N H H')) as Hs.
  fold x x' in Hs. rewrite (Rabs_left (t - t')) in Hs by lra. destruct N as (_ & _ & HA).
  unfold zeta, size_at. fold x x'. set (s := norm (y -v x)) in *. set (s' := norm (y' -v x')) in *.
  assert (m <= s) by apply Rmin_l. assert (m <= s') by apply Rmin_r.
  know (weight_pos _ _ Hw s). know (weight_pos _ _ Hw s').
  rewrite !(ln_mult (_ / _)), !ln_quotient, !(ln_mult (_ ^ 2)), !ln_pow by positive.
  know (weight_log Hw s s' m). know (weight_log Hw s' s m). rewrite (Rabs_minus_sym s') in *.
  know (ln_difference t' t). know (ln_difference (1 - t) (1 - t')).
  know (ln_monotone t t'). know (ln_monotone (1 - t') (1 - t)).
  apply (Rmult_le_compat_l (gamma p / m)) in Hs; [| positive].
  apply Rabs_le. split; [apply le_div | apply div_le]; simpl INR; lra.
Qed.

Lemma theta_upper_bound : Lemma_33.
Proof.
  intros E g p l t y V N Ht H He Hd Hz. pose proof (signs V).
  destruct (Rle_dec t (1 / 2)); [now apply Rmax_Rle; left |]. apply Rmax_Rle. right.
  pose proof (below_far V _ (conj (norm_nonneg _) (step_bound E g p l t y V N Ht H He Hd))).
  destruct N as (_ & _ & HA). enough (sqrt (1 / (4 * mass l * far_weight p)) <= 1 - t) by lra.
  apply le_of_squares; [lra |]. rewrite sqrt_square_eq by positive. apply div_le; [positive |].
  know (zeta_product p l t y). nonneg ((zeta p l t y - 1 / 2) * t).
  nonneg ((1 - t) ^ 2 * mass l * (far_weight p - omega p (norm (y -v between l t)))). lra.
Qed.

Lemma theta_lower_bound : Lemma_34.
Proof.
  intros E g p l t y x V N Ht H He Hd Hz Hl. pose proof (signs V).
  destruct (Rle_dec (1 / 2) t); [eapply Rle_trans; [apply Rmin_l | easy] |].
  eapply Rle_trans; [apply Rmin_r |]. apply div_le; [lra |].
  pose proof (step_bound E g p l t y V N ltac:(lra) H He Hd) as Hs. destruct N as (_ & _ & HA).
  know (zeta_product p l t y) as Hprod. fold x in Hs, Hprod. unfold pull in Hl.
  pose proof (step_weight_nonneg (valid_weight _ V) (y -v x)). set (w := omega p (norm (y -v x))) in *.
  assert (delta p <= 8 * reach p * w).
  { apply Rmult_le_reg_l with (threshold p); [lra |]. apply (Rmult_le_compat_l w) in Hs; lra. }
  nonneg ((1 / 2 - t) * (3 / 2 - t) * mass l * w). nonneg ((1 - zeta p l t y) * t).
  nonneg (mass l * (8 * reach p * w - delta p)). nonneg (reach p * (4 * t - mass l * w)). lra.
Qed.
