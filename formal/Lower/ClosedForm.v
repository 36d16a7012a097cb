(** The wall is the profile of the best direction's value, and that direction gives its least subgradient. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Wall Lower.Frames Lower.Profile Lower.Direction.

Lemma le_in_the_limit a b c : (forall e, 0 < e < 1 -> a - e * c <= b) -> a <= b.
Proof.
  intros H. destruct (Rle_or_lt a b) as [| Hab]; [easy |]. pose proof (H (1 / 2) ltac:(lra)) as half.
  assert (Hc : 0 < c) by lra. assert (He : (a - b) / c * c = a - b) by (field; lra).
  assert (0 < (a - b) / c < 1) by nra. specialize (H ((a - b) / c / 2) ltac:(lra)). lra.
Qed.

Section ClosedForm.
  Context {E : Space} (kappa delta : R) (N : nat) (v : nat -> E).
  Hypotheses (Hkappa : 0 < kappa) (Hdelta : 0 < delta < 1) (Hv : frame N v).
  Local Notation W := (wall kappa delta N v).

  Lemma tangent_plane (x y : E) : 0 < norm y ->
    brick delta y + dot (brick_gradient delta y) (x -v y) = tangent delta (norm y) (dot y x / norm y).
  Proof.
    intros Hy. unfold brick, brick_gradient, tangent, steepness. distribute.
    rewrite <- norm_mul_self, Rpower_succ, Rpower_pred by easy.
    generalize (Rpower_pos (norm y) (exponent delta)). intros. field. lra.
  Qed.

  Lemma scaled_feasible y r : 0 < r -> dot y y <= r * r ->
    (forall i, (i < N)%nat -> Rabs (dot (v i) y) <= kappa * r) -> feasible kappa N v (/ r *v y).
  Proof.
    intros Hr Hy Hcones. pose proof (Rinv_0_lt_compat r Hr) as Hi. split; intros; distribute.
    - replace 1 with (/ r * (/ r * (r * r))) by (field; lra). repeat (apply Rmult_le_compat_l; [lra |]). easy.
    - rewrite Rabs_mult, Rabs_pos_eq by lra. replace kappa with (/ r * (kappa * r)) by (field; lra).
      apply Rmult_le_compat_l; [lra | auto].
  Qed.
  Lemma tangent_le_best x u y r : maximiser kappa N v x u -> delta <= r <= 1 -> dot y y <= r * r ->
    (forall i, (i < N)%nat -> Rabs (dot (v i) y) <= kappa * r) ->
    tangent delta r (dot y x / r) <= profile delta (dot u x).
  Proof.
    intros [_ Hmax] Hr Hy Hcones. eapply Rle_trans; [| now apply (tangent_le_profile delta Hdelta r)].
    apply tangent_mono; [easy |]. generalize (Hmax _ (scaled_feasible y r ltac:(lra) Hy Hcones)). distribute. lra.
  Qed.

  (** A spare direction lengthens a short vector to 1, and changes none of its coordinates. *)
  Lemma lengthen (x u : E) : dot u u <= 1 ->
    exists y, norm y = 1 /\ dot u x <= dot y x /\ forall i, (i < N)%nat -> dot (v i) y = dot (v i) u.
  Proof.
    intros Hu. assert (He : exists e, dot e e = 1 /\ 0 <= dot e x /\ forall i, (i < N)%nat -> dot (v i) e = 0).
    { destruct (spare_direction N v Hv) as [e [unit apart]].
      destruct (Rle_or_lt 0 (dot e x)); [now exists e | exists (-1 *v e)].
      repeat split; intros; distribute; rewrite ?apart by easy; lra. }
    destruct He as [e [unit [rises apart]]]. set (b := dot u e).
    assert (Hd : 0 <= b * b + 1 - dot u u) by nra.
    pose proof (sqrt_sqrt _ Hd) as Hs. pose proof (sqrt_pos (b * b + 1 - dot u u)) as Hs'.
    set (s := sqrt _) in *. exists (u +v (s - b) *v e). repeat split.
    - apply norm_eq; [lra |]. distribute. rewrite (dot_comm e u), unit. fold b. lra.
    - distribute. assert (H : 0 <= s - b) by (clear - Hs Hs' Hu; nra). clear - H rises. nra.
    - intros. distribute. rewrite apart by easy. ring.
  Qed.

  Theorem wall_lub x u : maximiser kappa N v x u -> is_lub (tangent_values kappa delta N v x) (profile delta (dot u x)).
  Proof.
    intros Hmax. split.
    - intros r [y [[Hy Hcones] ->]]. rewrite tangent_plane by lra.
      apply tangent_le_best; [easy | easy | rewrite norm_mul_self; lra | left; auto].
    - intros B HB. destruct Hmax as [[Hu Hcones] _]. unfold profile.
      pose proof (radius_range delta Hdelta (dot u x)) as Hr. set (r := radius delta (dot u x)) in *.
      apply (le_in_the_limit _ _ (steepness delta r * dot u x)). intros e He.
      destruct (lengthen x ((1 - e) *v u)) as [y [unit [rises same]]].
      { distribute. generalize (dot_nonneg u). intros. assert (0 <= (1 - e) * dot u u <= 1); nra. }
      assert (Hy : norm (r *v y) = r) by (rewrite norm_scale_nonneg, unit; lra).
      eapply Rle_trans; [| apply HB; exists (r *v y); split; [| reflexivity]].
      + rewrite tangent_plane, Hy by lra. rewrite dot_scale_l in rises |- *.
        replace (r * dot y x / r) with (dot y x) by (field; lra).
        eapply Rle_trans; [| apply (tangent_mono delta Hdelta _ _ _ rises)]. unfold tangent. lra.
      + split; rewrite Hy; [easy |]. intros i Hi. rewrite dot_scale_r, same, dot_scale_r by easy.
        rewrite !Rabs_mult, (Rabs_pos_eq r), (Rabs_pos_eq (1 - e)), Rmult_comm by lra.
        apply Rmult_lt_compat_r; [lra |]. generalize (Hcones i Hi). clear - He Hkappa. nra.
  Qed.
  Lemma wall_value x u : maximiser kappa N v x u -> W x = profile delta (dot u x).
  Proof. intros. now apply supremum_eq, wall_lub. Qed.

  Definition wall_gradient (x u : E) : E := steepness delta (radius delta (dot u x)) *v u.

  Lemma wall_subgradient x u : maximiser kappa N v x u -> subgradient W x (wall_gradient x u).
  Proof.
    intros Hu y. destruct (best_exists kappa N v y Hkappa (proj1 Hv)) as [u' [Hu' _]].
    rewrite (wall_value x u), (wall_value y u') by easy. unfold wall_gradient. distribute.
    eapply Rle_trans; [now apply profile_subgradient | apply profile_mono, Hu', Hu; easy].
  Qed.
  Lemma wall_gradient_norm x u : feasible kappa N v u -> norm (wall_gradient x u) <= 2 * (1 + exponent delta).
  Proof.
    intros [Hu _]. pose proof (steepness_pos delta Hdelta (radius delta (dot u x))).
    unfold wall_gradient. rewrite norm_scale_nonneg by lra. assert (norm u <= 1) by (apply norm_le; lra).
    generalize (steepness_top delta Hdelta (dot u x)). nra.
  Qed.

  (** Step back along u: the wall falls at nearly its full steepness, so every subgradient rises along u. *)
  Lemma subgradient_along x u p : best kappa N v x u -> subgradient W x p ->
    steepness delta (radius delta (dot u x)) * dot u u <= dot p u.
  Proof.
    intros [Hu [t [Ht Hut]]] Hp. pose proof (dot_nonneg u) as Ha. pose proof (proj1 (proj1 Hu)) as Ha'.
    apply (le_in_the_limit _ _ (dot u u)). intros e He.
    destruct (steepness_left delta Hdelta (dot u x) e) as [h [Hh near]]; [easy |].
    assert (Hs : exists s, 0 < s <= t /\ s < h) by (destruct (Rle_or_lt h t); [exists (h / 2) | exists t]; lra).
    destruct Hs as [s Hs]. specialize (near (dot u x - s * dot u u) ltac:(clear - Hs Ha Ha'; nra)).
    assert (Hus : maximiser kappa N v (x -v s *v u) u).
    { split; [apply Hu |]. intros u' Hu'. generalize (proj2 Hu u' Hu') (proj2 Hut u' Hu'). distribute.
      clear - Hs. intros. destruct (Rle_or_lt (dot u u) (dot u' u)); nra. }
    generalize (Hp (x -v s *v u)) (profile_subgradient delta Hdelta (dot u x - s * dot u u) (dot u x)).
    rewrite (wall_value _ _ Hu), (wall_value _ _ Hus). distribute. intros H1 H2.
    apply Rle_trans with (steepness delta (radius delta (dot u x - s * dot u u)) * dot u u).
    - clear - near Ha. nra.
    - apply (Rmult_le_reg_l s); lra.
  Qed.
  Theorem least_subgradient x u p : best kappa N v x u -> subgradient W x p ->
    let g := wall_gradient x u in norm g <= norm p /\ (norm p <= norm g -> p = g).
  Proof.
    intros Hu Hp g. assert (H : dot (p -v g) (p -v g) <= norm p * norm p - norm g * norm g).
    { generalize (subgradient_along x u p Hu Hp) (steepness_pos delta Hdelta (radius delta (dot u x))).
      rewrite !norm_mul_self. unfold g, wall_gradient. expand. clear. nra. }
    generalize (dot_nonneg (p -v g)) (norm_nonneg p) (norm_nonneg g). clearbody g. clear - H.
    split; [| intros; apply vsub_eq, dot_definite]; nra.
  Qed.
End ClosedForm.

Lemma brick_derivative {E : Space} delta (y u : E) : y <> vzero ->
  derivable_pt_lim (fun t => brick delta (y +v t *v u)) 0 (dot (brick_gradient delta y) u).
Proof.
  intros Hy. assert (Hn : 0 < norm y).
  { destruct (norm_nonneg y); [easy | destruct Hy; now apply norm_eq_zero]. }
  set (q := fun t => dot (y +v t *v u) (y +v t *v u)).
  assert (Hq0 : q 0 = dot y y) by (unfold q; expand; ring).
  assert (Hq : derivable_pt_lim q 0 (2 * dot y u)).
  { intros e He. pose proof (dot_nonneg u) as Hu.
    assert (Hd : 0 < e / (dot u u + 1)) by (apply Rdiv_lt_0_compat; lra).
    exists (mkposreal _ Hd). intros h Hh small. cbn [pos] in small.
    replace (_ - _) with (h * dot u u) by (unfold q; expand; now field).
    rewrite Rabs_mult, (Rabs_pos_eq (dot u u)) by easy.
    replace e with (e / (dot u u + 1) * (dot u u + 1)) by (field; lra). nra. }
  assert (Hroot := derivable_pt_lim_comp q sqrt 0 _ _ Hq
                     (derivable_pt_lim_sqrt (q 0) ltac:(rewrite Hq0, <- norm_mul_self; nra))).
  assert (Hpower := derivable_pt_lim_comp _ _ 0 _ _ Hroot
                      (derivable_pt_lim_power (comp sqrt q 0) (1 + exponent delta) ltac:(unfold comp; now rewrite Hq0))).
  apply (derivable_pt_lim_scal _ 2) in Hpower.
  replace (dot (brick_gradient delta y) u) with
    (2 * ((1 + exponent delta) * Rpower (comp sqrt q 0) (1 + exponent delta - 1) * (/ (2 * sqrt (q 0)) * (2 * dot y u))));
    [exact Hpower |].
  unfold comp, brick_gradient. rewrite Hq0, dot_scale_l, Rpower_pred by easy. fold (norm y).
  replace (1 + exponent delta - 1) with (exponent delta) by ring.
  generalize (Rpower_pos (norm y) (exponent delta)). intros. field. lra.
Qed.
