(** Single proximal steps, and pairs of them. Everything here comes from the monotonicity of the
    gradient, so nothing is differentiated and no exact step has to exist. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.LineSearch Framework.Potential Framework.Weight.

Lemma norm_mix_le {E : Space} (z z' : E) w w' :
  0 <= w' <= w -> norm (w *v z -v w' *v z') <= w' * norm (z -v z') + (w - w') * norm z.
Proof.
  intros H. rewrite <- !norm_scale_nonneg by lra.
  replace (w *v z -v w' *v z') with (w' *v (z -v z') +v (w - w') *v z) by vring. apply norm_add_le.
Qed.
Lemma norm_difference {E : Space} (u v : E) : Rabs (norm u - norm v) <= norm (u -v v).
Proof. generalize (norm_sub_ge u v) (norm_sub_ge v u). rewrite (norm_sub_comm v). intros. apply Rabs_le. lra. Qed.

Section Steps.
  Context {E} (g : objective E) {w ga} (Hw : weight w ga).
  Notation r := (residual (grad g) w).
  Notation scaled x y := (w (norm (y -v x)) *v (y -v x)).

  Lemma step_weight_nonneg (z : E) : 0 <= w (norm z).
  Proof. apply (weight_nonneg Hw), norm_nonneg. Qed.
  Lemma pull_nonneg (x y : E) : 0 <= pull w x y.
  Proof. pose proof (step_weight_nonneg (y -v x)). unfold pull. positive. Qed.

  Lemma scaled_monotone (z z' : E) :
    (w (norm z) + w (norm z')) / 2 * norm (z -v z') ^ 2 <= dot (w (norm z) *v z -v w (norm z') *v z') (z -v z').
  Proof.
    assert (H : 0 <= (w (norm z) - w (norm z')) * (norm z - norm z')).
    { destruct (Rle_dec (norm z) (norm z'));
        [know (weight_le Hw (norm z) (norm z')) | know (weight_le Hw (norm z') (norm z))]; nra. }
    apply (Rmult_le_pos (norm z + norm z')) in H; [| positive].
    rewrite norm_sqr. expand. rewrite <- !norm_sqr. lra.
  Qed.

  Lemma residual_monotone x x' y y' :
    dot (scaled x y -v scaled x' y') (y -v y') <= dot (r x y -v r x' y') (y -v y').
  Proof.
    generalize (subgradient_monotone _ _ _ _ _ (grad_subgradient E g y) (grad_subgradient E g y')).
    unfold residual. generalize (scaled x y) (scaled x' y') (y -v y'). intros ? ? ?. distribute. lra.
  Qed.

  Lemma residual_strongly_monotone x y y' :
    (w (norm (y -v x)) + w (norm (y' -v x))) / 2 * norm (y -v y') ^ 2 <= dot (r x y -v r x y') (y -v y').
  Proof.
    eapply Rle_trans; [| apply residual_monotone].
    replace (y -v y') with ((y -v x) -v (y' -v x)) by vring. apply scaled_monotone.
  Qed.

  Lemma near_exact e x y y' : 0 <= e -> norm (r x y) <= e * pull w x y -> r x y' = vzero ->
    norm (y -v y') <= 2 * e * norm (y -v x).
  Proof.
    intros He Hr Hex. generalize (residual_strongly_monotone x y y') (cauchy_schwarz (r x y) (y -v y')).
    rewrite Hex, vsub_zero. intros Hm Hcs. unfold pull in Hr.
    pose proof (step_weight_nonneg (y -v x)). pose proof (step_weight_nonneg (y' -v x)).
    pose proof (triangle y x y') as Ht. rewrite (norm_sub_comm x) in Ht. nonneg (e * norm (y -v x)).
    destruct (norm_nonneg (y -v y')) as [HZ | <-]; [| lra].
    assert (Hpos : 0 < w (norm (y -v x)) + w (norm (y' -v x))).
    { destruct (Rlt_dec 0 (norm (y -v x)));
        [know (weight_pos _ _ Hw (norm (y -v x))) | know (weight_pos _ _ Hw (norm (y' -v x)))]; lra. }
    apply (Rmult_le_reg_l _ _ _ Hpos), (Rmult_le_reg_l _ _ _ HZ).
    apply (Rmult_le_compat_l (norm (y -v y'))) in Hr; [| lra].
    nonneg (norm (y -v y') * w (norm (y' -v x)) * e * norm (y -v x)). lra.
  Qed.

  (** The gap at the end of a step of length s, from a centre within D of the minimiser. *)
  Lemma step_gap x y D rho : norm (x -v optimum g) <= D -> norm (r x y) <= rho ->
    gap g y <= (rho + pull w x y) * D + (rho - pull w x y) * norm (y -v x).
  Proof.
    intros HD Hr. eapply Rle_trans; [apply gap_le_slope |].
    set (z := y -v x). set (d := x -v optimum g) in *. pose proof (step_weight_nonneg z) as Hwz.
    replace (dot (grad g y) (y -v optimum g))
      with (dot (r x y) z + dot (r x y) d - w (norm z) * norm z ^ 2 - w (norm z) * dot z d)
      by (rewrite norm_sqr; unfold residual; fold z; generalize (w (norm z)); intro; unfold z, d; distribute; ring).
    generalize (cauchy_schwarz (r x y) z) (cauchy_schwarz (r x y) d)
      (Rmult_le_compat_l _ _ _ Hwz (cauchy_schwarz_neg z d)) (norm_nonneg d).
    unfold pull. fold z. intros. nonneg ((rho - norm (r x y)) * (norm z + D)).
    nonneg ((norm (r x y) + w (norm z) * norm z) * (D - norm d)). lra.
  Qed.

  Lemma long_step e x y D : 0 <= e <= 1 / 3 -> norm (x -v optimum g) <= D ->
    norm (r x y) <= e * pull w x y -> norm (y -v x) <= 2 * D.
  Proof.
    intros He HD Hr. pose proof (step_gap x y D _ HD Hr). pose proof (gap_nonneg g y).
    pose proof (norm_nonneg (x -v optimum g)). destruct (norm_nonneg (y -v x)) as [Hs | <-]; [| lra].
    know (weight_pos _ _ Hw (norm (y -v x))). assert (Hp : 0 < pull w x y) by (unfold pull; positive).
    apply (Rmult_le_reg_l _ _ _ Hp). nonneg ((1 / 3 - e) * pull w x y * (D + norm (y -v x))). lra.
  Qed.

  Lemma two_steps x x' y y' :
    let u := scaled x y -v scaled x' y' in let v := (y -v x) -v (y' -v x') in
    dot u v <= (norm (r x y) + norm (r x' y')) * (norm v + norm (x -v x')) + norm u * norm (x -v x').
  Proof.
    intros u v. generalize (residual_monotone x x' y y'). fold u.
    replace (y -v y') with (v +v (x -v x')) by (unfold v; vring). rewrite (dot_add_r u).
    generalize (cauchy_schwarz_neg u (x -v x')) (cauchy_schwarz (r x y -v r x' y') (v +v (x -v x')))
      (Rmult_le_compat _ _ _ _ (norm_nonneg _) (norm_nonneg _)
         (norm_sub_le (r x y) (r x' y')) (norm_add_le v (x -v x'))). lra.
  Qed.

  (** Steps from nearby centres differ little in length. *)
  Lemma lengths_close e x x' y y' : 0 <= e ->
    norm (r x y) <= e * pull w x y -> norm (r x' y') <= e * pull w x' y' ->
    norm (y -v x) - norm (y' -v x') <= norm (x -v x') + 4 * e * norm (y -v x).
  Proof.
    intros He H1 H2. pose proof (two_steps x x' y y') as HI. cbv zeta in HI. unfold pull in *.
    pose proof (norm_nonneg (x -v x')) as HD.
    revert HD HI H1 H2. generalize (norm (x -v x')) (norm (r x y)) (norm (r x' y')) (y -v x) (y' -v x').
    clear - He Hw. intros D r1 r2 z z' HD HI H1 H2. set (m := norm z - norm z').
    nonneg (e * norm z). destruct (Rle_dec m D) as [| Hm]; [lra |].
    pose proof (norm_nonneg z') as Hs'. pose proof (step_weight_nonneg z') as Hw'.
    assert (Hss : norm z' < norm z) by (unfold m in Hm; lra).
    pose proof (weight_le Hw _ _ Hs' (Rlt_le _ _ Hss)) as Hww.
    assert (Hw1 : 0 < w (norm z)) by (apply Hw; lra).
    pose proof (norm_mix_le z z' _ _ (conj Hw' Hww)) as HU. pose proof (norm_sub_ge z z') as HZ. fold m in HZ.
    set (w1 := w (norm z)) in *. set (w2 := w (norm z')) in *. set (J := dot z (z -v z')).
    assert (HJ : norm z * m <= J /\ norm (z -v z') * m <= J).
    { generalize (cauchy_schwarz z z') (norm_sqr (z -v z')) (pow2_ge_0 (norm (z -v z') - m)).
      nonneg (m * norm z'). unfold J, m in *. expand. rewrite <- !norm_sqr. lra. }
    replace (dot _ (z -v z')) with (w2 * norm (z -v z') ^ 2 + (w1 - w2) * J) in HI
      by (rewrite norm_sqr; unfold J; distribute; ring).
    set (Z := norm (z -v z')) in *. set (U := norm (w1 *v z -v w2 *v z')) in *.
    set (I := w2 * Z ^ 2 + (w1 - w2) * J) in *. nonneg (w2 * Z * (Z - m)).
    assert (IU : U * m <= I).
    { nonneg ((w1 - w2) * (J - norm z * m)). nonneg ((w2 * Z + (w1 - w2) * norm z - U) * m). unfold I. lra. }
    assert (IZ : w1 * Z * m <= I) by (nonneg ((w1 - w2) * (J - Z * m)); unfold I; lra).
    assert (Ir : I <= 4 * e * w1 * norm z * Z + U * D).
    { nonneg (e * (w1 - w2) * norm z'). nonneg (e * w1 * (norm z - norm z')).
      nonneg ((2 * e * w1 * norm z - r1 - r2) * (Z + D)). nonneg (e * w1 * norm z * (Z - D)). lra. }
    clearbody I U Z m. apply Rmult_le_reg_l with (w1 * Z * m); [positive |].
    apply (Rmult_le_compat_l m) in Ir; [| lra]. apply (Rmult_le_compat_l D) in IU; [| lra].
    apply (Rmult_le_compat_l (m - D)) in IZ; [| lra]. clear - Ir IU IZ. lra.
  Qed.

  Lemma exact_steps_close x x' y y' : r x y = vzero -> r x' y' = vzero ->
    norm ((y -v x) -v (y' -v x')) <= 2 * (1 + ga) * norm (x -v x').
  Proof.
    assert (Hlonger : forall x x' y y', norm (y' -v x') <= norm (y -v x) -> r x y = vzero -> r x' y' = vzero ->
      norm ((y -v x) -v (y' -v x')) <= 2 * (1 + ga) * norm (x -v x')).
    2: { intros. destruct (Rle_dec (norm (y' -v x')) (norm (y -v x))); [now apply Hlonger |].
         rewrite (norm_sub_comm (y -v x)), (norm_sub_comm x). apply Hlonger; [lra | easy ..]. }
    clear x x' y y'. intros x x' y y' Hs H1 H2. generalize Hs (norm_nonneg (x -v x')) (two_steps x x' y y').
    cbv zeta. rewrite H1, H2, norm_zero. generalize (norm (x -v x')) (y -v x) (y' -v x').
    clear - Hw. intros D z z' Hs HD HI. pose proof (growth_ge_1 _ _ Hw). nonneg ((1 + ga) * D).
    destruct (norm_nonneg (z -v z')) as [HZ | <-]; [| lra].
    pose proof (norm_sub_le z z'). pose proof (norm_sub_ge z z'). know (weight_pos _ _ Hw (norm z)).
    pose proof (step_weight_nonneg z') as Hw'. pose proof (weight_le Hw _ _ (norm_nonneg z') Hs) as Hww.
    pose proof (norm_mix_le z z' _ _ (conj Hw' Hww)). pose proof (scaled_monotone z z').
    pose proof (weight_drop Hw _ _ (norm_nonneg z') Hs).
    set (Z := norm (z -v z')) in *. set (w1 := w (norm z)) in *. set (w2 := w (norm z')) in *.
    nonneg (ga * w1 * (Z - (norm z - norm z'))). nonneg ((w1 - w2) * Z). nonneg (w2 * Z ^ 2).
    nonneg (((1 + ga) * w1 * Z - norm (w1 *v z -v w2 *v z')) * D).
    apply Rmult_le_reg_l with (w1 * Z); [positive | lra].
  Qed.
End Steps.
