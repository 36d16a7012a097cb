(** Lemma 8: the Gaussian smoothing of a convex Lipschitz function. *)
From Coq Require Import Psatz.
From Shieldwall Require Export Upper.Moments.

Section Subgradients.
  Context {E : Space} (f : E -> R) (df : E -> E) (L : R).
  Hypothesis Hdf : forall x, subgradient f x (df x).

  Lemma lipschitz_bounds_subgradients : 0 <= L ->
    (forall x y, Rabs (f x - f y) <= L * norm (x -v y)) -> forall x, norm (df x) <= L.
  Proof.
    intros HL Hf x. apply norm_le_by_components; [easy |]. intros w Hw.
    generalize (Hdf x (x +v w)) (Hf (x +v w) x). replace (x +v w -v x) with w by vring.
    rewrite Hw, dot_comm. split_Rabs; lra.
  Qed.

  Lemma subgradients_bound_lipschitz :
    (forall x, norm (df x) <= L) -> forall x y, Rabs (f x - f y) <= L * norm (x -v y).
  Proof.
    intros HL. assert (H : forall x y, f x - f y <= L * norm (x -v y)).
    { intros x y. generalize (Hdf x y) (cauchy_schwarz_neg (df x) (y -v x)) (HL x) (norm_nonneg (y -v x)).
      rewrite (norm_sub_comm x). nra. }
    intros x y. generalize (H x y) (H y x). rewrite (norm_sub_comm y). split_Rabs; lra.
  Qed.
End Subgradients.

Section Smoothing.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Variables (df : E -> E) (L r : R).
  Hypotheses (HL : 0 < L) (Hr : 0 < r) (Hdf : forall x, norm (df x) <= L).
  Notation dg := (smoothed_gradient r df).

  Lemma tame_gradient w (x : E -> E) : tame (fun z => dot w (df (x z))).
  Proof. now apply (tame_component (fun z => df (x z)) L). Qed.
  #[local] Hint Resolve tame_gradient : tame.
  #[local] Hint Extern 1 => apply (tame_gradient _ (fun z => _ +v _ *v z)) : tame.

  Lemma dot_smoothed_gradient w y : dot w (dg y) = mean (fun z => dot w (df (y +v r *v z))).
  Proof. now apply (dot_vmean (fun z => df (y +v r *v z)) L). Qed.

  Lemma smoothed_gradient_shift w y u :
    dot w (dg (y +v r *v u)) = mean (fun z => dot w (df (y +v r *v z)) * tilt u z).
  Proof.
    rewrite dot_smoothed_gradient, <- (mean_shift (fun z => dot w (df (y +v r *v z)))) by tame.
    apply mean_ext. intros z. do 2 f_equal. vring.
  Qed.

  Lemma smoothed_gradient_length y : norm (dg y) <= L.
  Proof.
    apply norm_le_by_components; [lra |]. intros w Hw. rewrite dot_smoothed_gradient.
    apply (mean_range _ (- L)). intros z. now apply component_range.
  Qed.

  (** Over a short distance, the change of the gradient is bounded by a chi-square distance. *)
  Lemma smoothed_gradient_short_step w y u : norm w = 1 -> 0 < norm u <= 1 / 2 ->
    dot w (dg (y +v r *v u)) - dot w (dg y) <= L * (norm u + norm u ^ 2).
  Proof.
    intros Hw Hu. rewrite smoothed_gradient_shift, dot_smoothed_gradient, <- mean_minus by tame.
    apply Rmult_le_reg_l with (2 * norm u); [lra |]. rewrite <- mean_scale by tame.
    apply (mean_le (fun z => L * ((tilt u z - 1) ^ 2 + norm u ^ 2))); try tame.
    - intros z. generalize (component_range w _ L Hw (Hdf (y +v r *v z))).
      generalize (dot w (df (y +v r *v z))) (tilt u z) (norm u). intros a t s Ha.
      assert (0 <= (L + a) * (t - 1 - s) ^ 2 /\ 0 <= (L - a) * (t - 1 + s) ^ 2)
        by (split; apply Rmult_le_pos; try apply pow2_ge_0; lra). lra.
    - linearity. rewrite mean_tilt_deviation, <- norm_sqr. set (s := norm u) in *.
      assert (exp (s ^ 2) <= 1 + s ^ 2 + 2 * (s ^ 2) ^ 2) by (apply exp_quadratic; nra).
      assert (0 <= s ^ 3 * (1 - s)) by (apply Rmult_le_pos; [apply pow_le |]; lra).
      replace (2 * s * _) with (L * (2 * s ^ 2 + 2 * s ^ 3)) by ring. apply Rmult_le_compat_l; lra.
  Qed.

  Lemma smoothed_gradient_lipschitz x y : norm (dg x -v dg y) <= L / r * norm (x -v y).
  Proof.
    destruct (norm_nonneg (x -v y)) as [Hs | Hs].
    2: { rewrite <- Hs, (vsub_eq x y), vsub_self, norm_zero by now apply norm_eq_zero. lra. }
    set (s := norm (x -v y) / r). assert (0 < s) by now apply Rdiv_lt_0_compat.
    replace (L / r * _) with (L * s) by (unfold s; lra).
    apply norm_le_by_components; [nra |]. intros w Hw.
    apply (le_in_the_limit _ _ (L * s ^ 2) (2 * s)). intros n Hn Hns.
    set (u := / (r * INR n) *v (x -v y)).
    assert (Hu : norm u = s / INR n).
    { unfold u, s. rewrite norm_scale_nonneg; [field; lra | left; apply Rinv_0_lt_compat; nra]. }
    assert (Hk : forall k, dot w (dg (y +v INR k * r *v u)) - dot w (dg y) <= INR k * (L * (norm u + norm u ^ 2))).
    { induction k; [replace (y +v _) with y by (simpl; vring); simpl; lra |]. rewrite S_INR.
      replace (y +v _) with (y +v INR k * r *v u +v r *v u) by vring.
      assert (Hshort : 0 < norm u <= 1 / 2) by (rewrite Hu; split; [now apply Rdiv_lt_0_compat | apply div_le; lra]).
      generalize (smoothed_gradient_short_step w (y +v INR k * r *v u) u Hw Hshort). lra. }
    specialize (Hk n). replace (y +v _) with x in Hk by (unfold u; vfield; lra).
    rewrite dot_sub_r. eapply Rle_trans; [apply Hk |]. rewrite Hu. right. field. lra.
  Qed.

  Variable f : E -> R.
  Hypothesis Hf : forall x, subgradient f x (df x).
  Notation g := (smoothed r f).

  Lemma shifted_value_close y z : Rabs (f (y +v r *v z) - f y) <= L * r * norm z.
  Proof.
    eapply Rle_trans; [apply (subgradients_bound_lipschitz f df L Hf Hdf) |].
    replace (y +v _ -v y) with (r *v z) by vring. rewrite norm_scale_nonneg; lra.
  Qed.
  Lemma tame_value y : tame (fun z => f (y +v r *v z)).
  Proof.
    apply tame_dominated with (H := fun z => Rabs (f y) + L * r * norm z); [tame |].
    intros z. generalize (shifted_value_close y z). split_Rabs; lra.
  Qed.
  #[local] Hint Resolve tame_value : tame.

  Lemma smoothed_subgradient y : subgradient g y (dg y).
  Proof.
    intros x. unfold smoothed. rewrite dot_comm, dot_smoothed_gradient, <- mean_plus by tame.
    apply mean_monotone; try tame. intros z. generalize (Hf (y +v r *v z) (x +v r *v z)). expand. lra.
  Qed.

  Lemma smoothed_above y : f y <= g y.
  Proof.
    apply (mean_ge (fun z => f y + r * dot z (df y))); try tame.
    - intros z. generalize (Hf y (y +v r *v z)). expand. lra.
    - linearity. rewrite mean_dot. lra.
  Qed.

  Lemma smoothed_below y : 1 <= INR d -> g y <= f y + sqrt (INR d) * L * r.
  Proof.
    intros Hd. apply (mean_le (fun z => f y + L * r * norm z)); try tame.
    - intros z. generalize (shifted_value_close y z). split_Rabs; lra.
    - linearity. generalize (mean_norm Hd). intros H%(Rmult_le_compat_l (L * r)); nra.
  Qed.
End Smoothing.
