(** Lemma 23: the bias, length and Lipschitz constant of the field of one sample.
    The work is done in units of r, with x = c + r z and y = c + r u. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Sampling Upper.Smoothing Upper.NormTail.

Lemma cutoff_cases t :
  Rabs t <= 1 / 2 /\ cutoff 1 t = 1 \/ 1 / 2 <= Rabs t <= 1 /\ cutoff 1 t = 2 - 2 * Rabs t \/
  1 <= Rabs t /\ cutoff 1 t = 0.
Proof. unfold cutoff, Rmax, Rmin. rewrite pow1. repeat destruct Rle_dec; lra. Qed.
Lemma cutoff_range t : 0 <= cutoff 1 t <= 1.
Proof. generalize (cutoff_cases t). lra. Qed.

Lemma product_change a a' b b' A B :
  0 <= a <= A -> 0 <= b' <= B -> Rabs (a * b - a' * b') <= A * Rabs (b - b') + B * Rabs (a - a').
Proof.
  intros Ha Hb. replace (a * b - a' * b') with (a * (b - b') + b' * (a - a')) by ring.
  eapply Rle_trans; [apply Rabs_triang |]. rewrite !Rabs_mult, (Rabs_pos_eq a), (Rabs_pos_eq b') by easy.
  apply Rplus_le_compat; apply Rmult_le_compat_r; try apply Rabs_pos; easy.
Qed.

(** The cutoff vanishes before exp passes e. *)
Lemma capped_exp t : exp t * cutoff 1 t = exp (Rmin t 1) * cutoff 1 t /\ 0 <= exp (Rmin t 1) <= 3.
Proof.
  split; [| split; [apply exp_nonneg | eapply Rle_trans; [apply exp_le, Rmin_r | apply exp_le_3]]].
  unfold Rmin. destruct Rle_dec; [easy |].
  replace (cutoff 1 t) with 0; [ring | generalize (cutoff_cases t) (Rle_abs t); lra].
Qed.
Lemma cut_exp_range t : 0 <= exp t * cutoff 1 t <= 3.
Proof. destruct (capped_exp t) as [-> H]. generalize (cutoff_range t). nra. Qed.
Lemma cut_exp_lipschitz s t : Rabs (exp s * cutoff 1 s - exp t * cutoff 1 t) <= 9 * Rabs (s - t).
Proof.
  destruct (capped_exp s) as [-> Hs], (capped_exp t) as [-> _].
  eapply Rle_trans; [apply (product_change _ _ _ _ 3 1 Hs (cutoff_range t)) |].
  assert (Rabs (cutoff 1 s - cutoff 1 t) <= 2 * Rabs (s - t)).
  { generalize (cutoff_cases s) (cutoff_cases t) (Rabs_triang_inv s t) (Rabs_triang_inv t s).
    rewrite (Rabs_minus_sym t). intros. apply Rabs_le. lra. }
  assert (Hm : Rabs (Rmin s 1 - Rmin t 1) <= Rabs (s - t)) by (unfold Rmin; repeat destruct Rle_dec; split_Rabs; lra).
  generalize (exp_lipschitz 1 _ _ (Rmin_r s 1) (Rmin_r t 1)).
  generalize (Rmult_le_compat _ _ _ _ (exp_nonneg 1) (Rabs_pos _) exp_le_3 Hm). lra.
Qed.

Section UnitScale.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variable eta : R.
  Hypotheses (Hd : 1 <= INR d) (Heta : 0 < eta < 1).

  Definition kept (z u : E) : R := cutoff 1 (dot z u) * indicator (norm z <= sqrt (INR d) + 1 / eta).

  Lemma kept_range z u : 0 <= kept z u <= 1.
  Proof. unfold kept. generalize (cutoff_range (dot z u)). indicators; lra. Qed.

  Lemma weight_factors z u :
    kept z u * tilt u z
    = indicator (norm z <= sqrt (INR d) + 1 / eta) * (exp (dot z u) * cutoff 1 (dot z u) * exp (- (dot u u / 2))).
  Proof. unfold kept, tilt, Rminus. rewrite exp_plus. ring. Qed.
  Lemma damping_range (u : E) : 0 <= exp (- (dot u u / 2)) <= 1.
  Proof. split; [apply exp_nonneg | apply exp_le_one; generalize (dot_nonneg u); lra]. Qed.

  Lemma weight_range z u : 0 <= kept z u * tilt u z <= 3.
  Proof.
    rewrite weight_factors. generalize (cut_exp_range (dot z u)) (damping_range u).
    generalize (exp (dot z u) * cutoff 1 (dot z u)). intros. indicators; rewrite ?Rmult_1_l, ?Rmult_0_l; nra.
  Qed.

  Lemma weight_lipschitz z u u' : norm u <= eta / 4 -> norm u' <= eta / 4 ->
    Rabs (kept z u * tilt u z - kept z u' * tilt u' z) <= 20 * sqrt (INR d) / eta * norm (u -v u').
  Proof.
    intros Hu Hu'. pose proof (sqrt_ge_one _ Hd) as Hs. pose proof (norm_nonneg (u -v u')) as HD.
    assert (Hi : 1 <= 1 / eta) by (apply le_div; lra).
    assert (Hsi : sqrt (INR d) + 1 / eta <= 2 * (sqrt (INR d) / eta)) by nra.
    rewrite !weight_factors. indicators.
    2: { rewrite !Rmult_0_l, Rminus_0_r, Rabs_R0. apply Rmult_le_pos; lra. }
    rewrite !Rmult_1_l.
    eapply Rle_trans; [apply (product_change _ _ _ _ 3 1 (cut_exp_range _) (damping_range u')) |].
    assert (Rabs (exp (- (dot u u / 2)) - exp (- (dot u' u' / 2))) <= norm (u -v u') / 4).
    { eapply Rle_trans; [apply (exp_lipschitz 0); generalize (dot_nonneg u) (dot_nonneg u'); lra |].
      generalize (cauchy_schwarz_abs (u +v u') (u -v u')). rewrite exp_0.
      assert (norm (u +v u') * norm (u -v u') <= 1 / 2 * norm (u -v u')).
      { apply Rmult_le_compat_r; [easy | generalize (norm_add_le u u'); lra]. }
      expand. split_Rabs; lra. }
    generalize (cut_exp_lipschitz (dot z u) (dot z u')) (cauchy_schwarz_abs z (u -v u')). rewrite dot_sub_r.
    assert (norm z * norm (u -v u') <= 2 * (sqrt (INR d) / eta) * norm (u -v u')) by (apply Rmult_le_compat_r; lra).
    assert (1 * norm (u -v u') <= sqrt (INR d) / eta * norm (u -v u')) by (apply Rmult_le_compat_r; lra).
    lra.
  Qed.

  Context {G : Gaussian d}.

  Lemma tame_kept u : tame (fun z => kept z u).
  Proof. apply tame_bounded with 0 1. intros. apply kept_range. Qed.
  #[local] Hint Resolve tame_kept : tame.

  (** The paper uses a central tail here, though the law is N(u, I). The shift costs exp (1/4). *)
  Lemma shifted_norm_tail (u : E) : norm u <= eta / 4 ->
    mean (fun z => indicator (sqrt (INR d) + 1 / eta < norm z) * tilt u z) <= exp (1 / 4) * exp (- 1 / (2 * eta ^ 2)).
  Proof.
    intros Hu. assert (1 <= 1 / eta) by (apply le_div; lra).
    rewrite <- (mean_shift (fun z => indicator (sqrt (INR d) + 1 / eta < norm z))) by tame.
    apply (mean_le (fun z => indicator (sqrt (INR d) + (1 / eta - eta / 4) < norm z))); try tame.
    - intros z. generalize (norm_add_le z u). indicators; lra.
    - eapply Rle_trans; [apply norm_tail; lra |]. rewrite <- exp_plus. apply exp_le.
      replace (- _ ^ 2 / 2) with (1 / 4 + -1 / (2 * eta ^ 2) - eta ^ 2 / 32) by (field; lra). nra.
  Qed.

  (** What the two cutoffs remove from N(u, I). *)
  Lemma removed_mass u : norm u <= eta / 4 ->
    mean (fun z => (1 - kept z u) * tilt u z) <= 2 * exp (- 1 / (2 * eta ^ 2)).
  Proof.
    intros Hu. set (k := / eta ^ 2). assert (Hk : 1 <= k) by (unfold k; rewrite <- Rinv_1; apply Rinv_le_contravar; nra).
    assert (Hku : 0 <= k * dot u u <= 1 / 16).
    { rewrite <- norm_sqr. split; [nra |]. rewrite Rmult_comm. apply div_le; generalize (norm_nonneg u); nra. }
    assert (Hq : -1 / (2 * eta ^ 2) = - k / 2) by (unfold k; field; lra).
    apply (mean_le (fun z => indicator (sqrt (INR d) + 1 / eta < norm z) * tilt u z
                             + indicator (4 * k < dot z (8 * k *v u)) * tilt u z
                             + indicator (4 * k < dot z (- 8 * k *v u)) * tilt u z)); try tame.
    - intros z. rewrite <- !Rmult_plus_distr_r. apply Rmult_le_compat_r; [apply exp_nonneg |].
      unfold kept. distribute. generalize (cutoff_cases (dot z u)). indicators; try lra.
      assert (Rabs (dot z u) <= 1 / 2) by (apply Rabs_le; nra). lra.
    - linearity. generalize (shifted_norm_tail u Hu). rewrite Hq.
      assert (Hplus : mean (fun z => indicator (4 * k < dot z (8 * k *v u)) * tilt u z) <= exp (- (1)) * exp (- k / 2)).
      { eapply Rle_trans; [apply halfspace_tail |]. rewrite <- exp_plus. apply exp_le. distribute. nra. }
      assert (Hminus : mean (fun z => indicator (4 * k < dot z (- 8 * k *v u)) * tilt u z)
                       <= exp (- (1)) * exp (- (1 / 2)) * exp (- k / 2)).
      { eapply Rle_trans; [apply halfspace_tail |]. rewrite <- !exp_plus. apply exp_le. distribute. nra. }
      assert (Hsum : exp (1 / 4) + exp (- (1)) + exp (- (1)) * exp (- (1 / 2)) <= 2).
      { clear. assert (exp (- (1)) <= 2 / 5) by (generalize (exp_mul_opp 1) exp_one_ge (exp_pos (- (1))); nra).
        generalize (exp_upper (1 / 4)) (exp_upper (- (1 / 2))) (exp_pos (- (1))). nra. }
      apply (Rmult_le_compat_r _ _ _ (exp_nonneg (- k / 2))) in Hsum. lra.
  Qed.
End UnitScale.

Section OneSample.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variables (df : E -> E) (L r eta : R) (c : E).
  Hypotheses (Hd : 1 <= INR d) (HL : 0 < L) (Hr : 0 < r) (Heta : 0 < eta < 1) (Hdf : forall x, norm (df x) <= L).

  Lemma in_units x : exists z, x = c +v r *v z.
  Proof. exists (/ r *v (x -v c)). vfield. lra. Qed.
  Lemma norm_in_units z : norm (c +v r *v z -v c) = r * norm z.
  Proof. rewrite <- norm_scale_nonneg by lra. f_equal. vring. Qed.

  Lemma sample_weight_in_units z u : sample_weight r eta c (c +v r *v z) (c +v r *v u) = kept eta z u * tilt u z.
  Proof.
    unfold sample_weight, kept, tilt. rewrite Rmult_assoc, Rmult_comm. f_equal; [f_equal |].
    - unfold cutoff. replace (dot _ _) with (r ^ 2 * dot z u) by (expand; ring).
      rewrite Rabs_mult, Rabs_pos_eq by nra. do 3 f_equal. field. lra.
    - rewrite norm_in_units. indicators; nra.
    - f_equal. rewrite !norm_sqr. expand. field. lra.
  Qed.

  Lemma sample_length x y : norm (sample_weight r eta c x y *v df x) <= 3 * L.
  Proof.
    destruct (in_units x) as [z ->], (in_units y) as [u ->]. rewrite sample_weight_in_units.
    destruct (weight_range eta z u). rewrite norm_scale_nonneg by easy.
    apply Rmult_le_compat; auto using norm_nonneg.
  Qed.

  Lemma sample_lipschitz x y y' : norm (y -v c) <= eta / 4 * r -> norm (y' -v c) <= eta / 4 * r ->
    norm (sample_weight r eta c x y *v df x -v sample_weight r eta c x y' *v df x)
    <= 20 * L * sqrt (INR d) / (r * eta) * norm (y -v y').
  Proof.
    destruct (in_units x) as [z ->], (in_units y) as [u ->], (in_units y') as [u' ->].
    rewrite !sample_weight_in_units, !norm_in_units. intros Hu Hu'.
    replace (c +v r *v u -v _) with (r *v (u -v u')) by vring.
    replace (_ *v df _ -v _) with ((kept eta z u * tilt u z - kept eta z u' * tilt u' z) *v df (c +v r *v z)) by vring.
    rewrite norm_scale, norm_scale_nonneg by lra. eapply Rle_trans.
    - apply Rmult_le_compat; [apply Rabs_pos | apply norm_nonneg | apply weight_lipschitz; auto; nra | apply Hdf].
    - right. field. lra.
  Qed.

  Lemma sample_bias {G : Gaussian d} y : norm (y -v c) <= eta / 4 * r ->
    norm (vmean (fun z => sample_weight r eta c (c +v r *v z) y *v df (c +v r *v z)) -v smoothed_gradient r df y)
    <= 2 * L * exp (- 1 / (2 * eta ^ 2)).
  Proof.
    destruct (in_units y) as [u ->]. rewrite norm_in_units. intros Hu.
    apply norm_le_by_components; [generalize (exp_pos (-1 / (2 * eta ^ 2))); nra |]. intros w Hw.
    pose proof (tame_gradient df L Hdf w (fun z => c +v r *v z)) as HT. pose proof (tame_kept eta u) as HK.
    rewrite dot_sub_r, (smoothed_gradient_shift df L r Hdf), (dot_vmean _ (3 * L)) by (intros; apply sample_length).
    rewrite (mean_ext _ (fun z => kept eta z u * tilt u z * dot w (df (c +v r *v z))))
      by (intros; now rewrite sample_weight_in_units, dot_scale_r).
    rewrite <- mean_minus by tame. apply (mean_le (fun z => L * ((1 - kept eta z u) * tilt u z))); try tame.
    - intros z. assert (0 <= (1 - kept eta z u) * tilt u z) by (generalize (kept_range eta z u) (tilt_pos u z); nra).
      generalize (component_range w _ L Hw (Hdf (c +v r *v z))). nra.
    - linearity. generalize (removed_mass eta Hd Heta u ltac:(nra)). nra.
  Qed.
End OneSample.
