(** Algorithm 3: its weights, one step of its potential, and the sum of the steps. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Acceleration.

Lemma gap_nonneg {E} (g : objective E) y : 0 <= gap g y.
Proof. generalize (optimum_minimiser E g y). unfold gap. lra. Qed.
Lemma gap_le_slope {E} (g : objective E) y : gap g y <= dot (grad g y) (y -v optimum g).
Proof. generalize (grad_subgradient E g y (optimum g)). unfold gap. expand. lra. Qed.

Lemma weight_identity : Remark_13.
Proof.
  intros l A Hl HA. unfold increment. know (sqrt_square_eq (l ^ 2 + 4 * l * A)). lra.
Qed.
Lemma increment_pos l A : 0 < l -> 0 < increment l A.
Proof. intros. unfold increment. generalize (sqrt_pos (l ^ 2 + 4 * l * A)). lra. Qed.
Lemma increment_unique l A a : 0 < l -> 0 <= A -> 0 < a -> l * (A + a) = a ^ 2 -> increment l A = a.
Proof.
  intros Hl HA Ha H. unfold increment. assert (l <= a) by nra.
  replace (l ^ 2 + 4 * l * A) with ((2 * a - l) ^ 2) by lra. rewrite sqrt_pow2; lra.
Qed.
Lemma increment_range l A : 0 < l -> 0 <= A -> l <= increment l A <= l + A.
Proof.
  intros Hl HA. generalize (weight_identity l A Hl HA) (increment_pos l A Hl).
  generalize (increment l A). intros a H Ha. assert (l <= a) by nra. nra.
Qed.

Lemma step_condition_met : Lemma_16.
Proof.
  intros E g w al de si l x y Hal Hl H [Hlo Hhi]. apply div_le_inv in Hlo; [| lra].
  unfold step_condition, proximal_step, pull in *.
  replace (l *v grad g y +v (y -v x))
    with (l *v residual (grad g) w x y +v (1 - l * w (norm (y -v x))) *v (y -v x))
    by (unfold residual; vring).
  eapply Rle_trans; [apply norm_add_le |]. rewrite !norm_scale_nonneg by lra.
  apply (Rmult_le_compat_l l) in H; [| lra].
  apply (Rmult_le_compat_l _ _ _ (norm_nonneg (y -v x))) in Hlo. lra.
Qed.

Lemma squared_step_condition {E : Space} (p z : E) si l de :
  0 < si < 1 -> norm (l *v p +v z) <= si * norm z + l * de ->
  2 * l * dot p z + l ^ 2 * dot p p + (1 - si) * norm z ^ 2 <= (l * de) ^ 2 / (1 - si).
Proof.
  intros Hs H. apply le_div; [lra |].
  generalize (pow_incr _ _ 2 (conj (norm_nonneg _) H)). rewrite norm_sqr. expand.
  rewrite <- (norm_sqr z). intros H0. apply (Rmult_le_compat_l (1 - si)) in H0; [| lra].
  nonneg (si * ((1 - si) * norm z - l * de) ^ 2). lra.
Qed.

Lemma potential_step {E} (g : objective E) si de s s' :
  0 < si < 1 -> 0 <= total s -> iteration g si de s s' ->
  let a := increment (size s') (total s) in
  total s' * gap g (y_of s') + norm (x_of s' -v optimum g) ^ 2 / 2
    + (1 - si) / 2 * (total s' / size s' * norm (y_of s' -v centre s (size s')) ^ 2)
  <= total s * gap g (y_of s) + norm (x_of s -v optimum g) ^ 2 / 2
    + de * (a * norm (x_of s' -v optimum g)) + de ^ 2 / (2 * (1 - si)) * a ^ 2.
Proof.
  destruct s as [x y A l0], s' as [x' y' A' l]. intros Hs HA [Hl HA' Hy Hx] a.
  cbn [x_of y_of total size] in *. cbv zeta in Hx. fold a in Hx, HA'. subst A'.
  assert (Ha : 0 < a) by now apply increment_pos.
  assert (Hid : l * (A + a) = a ^ 2) by now apply weight_identity.
  apply squared_step_condition in Hy; [| easy].
  set (p := grad g y') in *. set (z := y' -v centre _ l) in *.
  assert (Hconvex : (A + a) * gap g y' - A * gap g y <= (A + a) * dot p z + a * dot p (x -v optimum g)).
  { replace ((A + a) * dot p z) with ((A + a) * dot p y' - A * dot p y - a * dot p x)
      by (unfold z, centre; cbn [x_of y_of total]; fold a; distribute; field; lra).
    generalize (Rmult_le_compat_l A _ _ HA (grad_subgradient E g y' y))
      (Rmult_le_compat_l a _ _ (Rlt_le _ _ Ha) (gap_le_slope g y')).
    fold p. unfold gap. distribute. lra. }
  set (D := x' -v (x -v a *v p)) in *.
  assert (Hmove : norm (x' -v optimum g) ^ 2 = norm (x -v optimum g) ^ 2 - 2 * a * dot p (x -v optimum g)
                  + a ^ 2 * dot p p + 2 * dot D (x' -v optimum g) - dot D D).
  { rewrite !norm_sqr. unfold D. expand. ring. }
  generalize (cauchy_schwarz D (x' -v optimum g)) (dot_nonneg D)
    (Rmult_le_compat_r _ _ _ (norm_nonneg (x' -v optimum g)) Hx).
  apply (Rmult_le_compat_l ((A + a) / l)) in Hy; [| positive].
  replace ((A + a) / l * ((l * de) ^ 2 / (1 - si))) with (2 * (de ^ 2 / (2 * (1 - si)) * a ^ 2)) in Hy
    by (rewrite <- Hid; field; lra).
  replace ((A + a) / l * (2 * l * dot p z + l ^ 2 * dot p p + (1 - si) * norm z ^ 2))
    with (2 * (A + a) * dot p z + a ^ 2 * dot p p + (1 - si) * ((A + a) / l * norm z ^ 2)) in Hy
    by (rewrite <- Hid; field; lra).
  lra.
Qed.

Section Run.
  Context {E} {g : objective E} {si de K s} (run : framework g si de K s).

  Lemma total_0 : total (s O) = 0.
  Proof. now rewrite (starts _ _ _ _ _ run). Qed.
  Lemma size_at_pos i : (i < K)%nat -> 0 < size (s (S i)).
  Proof. intros H. apply (iterates _ _ _ _ _ run i H). Qed.
  Lemma increment_at_pos i : (i < K)%nat -> 0 < increment_at s i.
  Proof. intros. now apply increment_pos, size_at_pos. Qed.
  Lemma total_S i : (i < K)%nat -> total (s (S i)) = total (s i) + increment_at s i.
  Proof. intros H. apply (iterates _ _ _ _ _ run i H). Qed.
  Lemma total_monotone i j : (i <= j <= K)%nat -> total (s i) <= total (s j).
  Proof.
    intros [H HK]. induction H; [lra |]. rewrite total_S by lia.
    generalize (increment_at_pos m HK) (IHle ltac:(lia)). lra.
  Qed.
  Lemma total_nonneg k : (k <= K)%nat -> 0 <= total (s k).
  Proof. intros. rewrite <- total_0. apply total_monotone. lia. Qed.
  Lemma total_pos k : (1 <= k <= K)%nat -> 0 < total (s k).
  Proof.
    destruct k; intros H; [lia |]. rewrite total_S by lia.
    generalize (total_nonneg k ltac:(lia)) (increment_at_pos k ltac:(lia)). lra.
  Qed.
  Lemma size_total i : (i < K)%nat -> size (s (S i)) * total (s (S i)) = increment_at s i ^ 2.
  Proof.
    intros H. rewrite total_S by easy. apply weight_identity; [now apply size_at_pos | apply total_nonneg; lia].
  Qed.

  Lemma potential_le_drift k :
    (k <= K)%nat -> potential g si s k <= norm (optimum g) ^ 2 / 2 + drift g si de s k.
  Proof.
    unfold potential, drift. induction k; intros Hk; cbn [sum].
    - rewrite (starts _ _ _ _ _ run). cbn [start total x_of]. rewrite norm_sub_comm, vsub_zero. lra.
    - generalize (IHk ltac:(lia))
        (potential_step g si de _ _ (sigma_range _ _ _ _ _ run) (total_nonneg k ltac:(lia))
           (iterates _ _ _ _ _ run k Hk)).
      cbv zeta. fold (increment_at s k) (length_at s k). lra.
  Qed.

  (** A_i d_i^2 / lambda_i, the terms of the potential's sum. *)
  Definition energy i : R := total (s (S i)) / size (s (S i)) * length_at s i ^ 2.

  Lemma energy_nonneg i : (i < K)%nat -> 0 <= energy i.
  Proof. intros H. generalize (total_nonneg (S i) H) (size_at_pos i H). unfold energy. intros. positive. Qed.

  Lemma potential_parts k P : (k <= K)%nat -> potential g si s k <= P ->
    total (s k) * gap g (y_of (s k)) <= P /\ norm (x_of (s k) -v optimum g) ^ 2 <= 2 * P /\
    (1 - si) * sum k energy <= 2 * P.
  Proof.
    intros Hk. unfold potential. fold energy.
    pose proof (total_nonneg k Hk). pose proof (gap_nonneg g (y_of (s k))).
    pose proof (sigma_range _ _ _ _ _ run).
    assert (0 <= sum k energy) by (apply sum_nonneg; intros; apply energy_nonneg; lia).
    nonneg (total (s k) * gap g (y_of (s k))). nonneg (norm (x_of (s k) -v optimum g) ^ 2).
    nonneg ((1 - si) * sum k energy). lra.
  Qed.
End Run.

Lemma potential_inequality : Theorem_14.
Proof. intros E g si de K s k run. now apply potential_le_drift. Qed.
