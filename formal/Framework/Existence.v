(** The exact proximal step exists in R^d. G is uniformly convex, so points that nearly minimise it are
    close together, and their limit minimises it. *)
From Coq Require Import Psatz Classical_Prop.
From Shieldwall Require Import Base.Real Base.Slopes Base.Euclidean Base.Complete Statements.LineSearch.
From Shieldwall Require Import Framework.Weight Framework.Steps Framework.Exact.

Section UniformlyConvex.
  Context {E : Space} (G : E -> R) (slope : E -> E) (modulus : R -> R) (K low : R).
  Hypotheses (HE : complete E K) (HK : 0 <= K) (Hlow : forall y, low <= G y)
             (Hslope : forall y, subgradient G y (slope y)) (Hpos : forall e, 0 < e -> 0 < modulus e)
             (Hconvex : forall e y y', 0 < e <= norm (y -v y') ->
                          exists m, modulus e <= G y + G y' - 2 * G m).

  Lemma least_value : exists least, (forall y, least <= G y) /\ forall t, 0 < t -> exists y, G y < least + t.
  Proof.
    destruct (completeness (fun t => exists y, t = - G y)) as [z [bounds least]].
    - exists (- low). intros t [y ->]. generalize (Hlow y). lra.
    - now exists (- G vzero), vzero.
    - exists (- z). split; [intros y; generalize (bounds _ (ex_intro _ y eq_refl)); lra |].
      intros t Ht. apply NNPP. intros none. enough (z <= z - t) by lra. apply least. intros ? [y ->].
      apply Rnot_lt_le. intros H. apply none. exists y. lra.
  Qed.

  Lemma minimiser_exists : exists z, minimiser G z.
  Proof.
    destruct least_value as (least & below & attained).
    set (S e y := 0 < e /\ G y < least + Rmin e (modulus e / 2)).
    assert (inhabited : forall e, 0 < e -> exists y, S e y).
    { intros e He. know (Hpos e). destruct (attained (Rmin e (modulus e / 2))) as [y Hy]; [positive | now exists y]. }
    destruct (HE S) as [z Hz]; [exists 1; apply inhabited; lra | |].
    { intros e e' y y' [He Hy] [He' Hy']. apply Rnot_lt_le. intros far.
      destruct (Hconvex e y y') as [m Hm]; [lra |]. destruct (Hconvex e' y y') as [m' Hm']; [lra |].
      generalize (below m) (below m') (Rmin_r e (modulus e / 2)) (Rmin_r e' (modulus e' / 2)). lra. }
    exists z. intros w. apply Rle_trans with (2 := below w), Rnot_lt_le. intros higher.
    nonneg (norm (slope z) * K). set (e := (G z - least) / (1 + norm (slope z) * K)).
    destruct (inhabited e) as [y Hy]; [apply Rdiv_lt_0_compat; lra |].
    assert (e * (1 + norm (slope z) * K) = G z - least) by (unfold e; field; lra).
    generalize (Hslope z y) (cauchy_schwarz_neg (slope z) (y -v z)) (proj2 Hy) (Rmin_l e (modulus e / 2))
               (Rmult_le_compat_l _ _ _ (norm_nonneg (slope z)) (Hz e y Hy)). lra.
  Qed.
End UniformlyConvex.

Lemma monotone_gradient_subgradient {E : Space} (G : E -> R) slope y :
  has_gradient G slope -> (forall u, 0 <= dot (slope u -v slope y) (u -v y)) -> subgradient G y (slope y).
Proof.
  intros HG monotone z. set (v := z -v y). set (c := dot (slope y) v).
  enough (Hfall : c * 1 - G (y +v 1 *v v) <= c * 0 - G (y +v 0 *v v)).
  { rewrite line_start in Hfall. replace (y +v 1 *v v) with z in Hfall by (unfold v; vring). lra. }
  apply (falls (fun t => c * t - G (y +v t *v v)) (fun t => c * 1 - dot (slope (y +v t *v v)) v)); [lra | |]; intros t Ht.
  - apply slope_minus; [apply slope_scale, slope_id | apply slope_along, HG].
  - generalize (monotone (y +v t *v v)). replace (y +v t *v v -v y) with (t *v v) by vring.
    rewrite dot_scale_r, dot_sub_l. fold c. nra.
Qed.

Lemma exact_step_exists : Lemma_26_existence.
Proof.
  intros d g p W x V Hg HW. pose proof (valid_weight _ V) as Hw.
  pose proof (fun y y' => exact_proximal_map _ g p W x y y' V Hg HW) as exact. cbv zeta in exact.
  set (G y := g y + W (norm (y -v x))) in exact. set (slope := residual (grad g) (omega p) x) in exact.
  assert (Hslope : forall y, subgradient G y (slope y)).
  { intros y. apply monotone_gradient_subgradient; [apply (exact x x) |]. intros u.
    eapply Rle_trans; [| apply (exact u y)].
    pose proof (step_weight_nonneg Hw (u -v x)). pose proof (step_weight_nonneg Hw (y -v x)). positive. }
  destruct (minimiser_exists G slope (fun e => omega p (e / 4) * (e / 4) ^ 2) (INR d) (g (optimum g) + W 0))
    as [z Hz]; [apply euclidean_complete | apply pos_INR | | easy | | | exists z; now apply (exact z z)].
  - intros y. enough (-1 * W (norm (y -v x)) <= -1 * W 0) by (generalize (optimum_minimiser _ g y); unfold G; lra).
    apply (falls (fun s => -1 * W s) (fun s => -1 * (omega p s * s))); [apply norm_nonneg | |]; intros s Hs.
    + apply slope_scale, HW. lra.
    + know (weight_nonneg Hw s). nra.
  - intros e He. know (weight_pos _ _ Hw (e / 4)). positive.
  - (* Compare the slopes at the two quarter points u and u' of the segment. *)
    intros e y y' He. set (m := 1 / 2 *v (y +v y')). set (h := 1 / 4 *v (y -v y')). exists m.
    set (u := m +v h). set (u' := m -v h). destruct (exact u u') as (_ & _ & _ & strong).
    assert (Hh : e / 4 <= norm h) by (unfold h; rewrite norm_scale_nonneg; lra).
    assert (Hfar : omega p (e / 4) <= omega p (norm (u -v x)) + omega p (norm (u' -v x))).
    { generalize (norm_sub_le (u -v x) (u' -v x)) (step_weight_nonneg Hw (u -v x)) (step_weight_nonneg Hw (u' -v x)).
      replace (u -v x -v (u' -v x)) with (2 *v h) by (unfold u, u'; vring). rewrite norm_scale_nonneg by lra. intros.
      destruct (Rle_dec (e / 4) (norm (u -v x)));
        [know (weight_le Hw (e / 4) (norm (u -v x))) | know (weight_le Hw (e / 4) (norm (u' -v x)))]; lra. }
    apply Rle_trans with ((omega p (norm (u -v x)) + omega p (norm (u' -v x))) * norm h ^ 2).
    { apply Rmult_le_compat; [apply (weight_nonneg Hw); lra | positive | easy | apply pow_incr; lra]. }
    generalize strong (Hslope u y) (Hslope u' y') (Hslope m u) (Hslope m u').
    replace (u -v u') with (2 *v h) by (unfold u, u'; vring).
    replace (y -v u) with h by (unfold u, m, h; vfield). replace (y' -v u') with (-1 *v h) by (unfold u', m, h; vfield).
    replace (u -v m) with h by (unfold u; vring). replace (u' -v m) with (-1 *v h) by (unfold u'; vring).
    rewrite norm_scale_nonneg, !dot_scale_r, dot_sub_l by lra. lra.
Qed.
