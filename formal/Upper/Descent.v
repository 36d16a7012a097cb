(** Theorem 24 on an accurate field: Algorithm 2 stays in the ball, and each step lowers g + Phi. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Sampling Upper.Exponential Upper.Penalty.

Lemma inner_radius_range r eps : 0 < r -> 0 < eps <= 6 -> 0 < inner_radius r eps <= r.
Proof.
  intros Hr Heps. assert (10 <= 60 / eps) by (apply le_div; lra).
  pose proof (sqrt_ge_one _ (ln_ge_one (60 / eps) ltac:(lra))).
  split; [apply Rdiv_lt_0_compat | apply div_le]; nra.
Qed.

Section Descent.
  Context {d : nat}.
  Notation E := (Euclidean d).
  Variables (g : E -> R) (dg v : E -> E) (L r p eps : R) (c : E).
  Hypotheses (Hd : 1 <= INR d) (HL : 0 < L) (Hr : 0 < r) (Hp : 1 <= p) (Heps : 0 < eps <= 6).

  Notation inner := (inner_radius r eps).
  Notation omega := (penalty_weight L inner p).
  Notation slope := (penalised L r p eps c).
  Notation iterate := (descent L r p eps c v).
  Let h := inner / (48 * p * sqrt (INR d) * L).
  Let inside y := norm (y -v c) <= inner.
  Let stopped y := norm (slope v y) <= L * (5 * eps / 6).
  Let potential y := g y + penalty L inner p (y -v c).

  Hypothesis Hg : forall y, subgradient g y (dg y).
  Hypothesis Hlength : forall y, norm (dg y) <= L.
  Hypothesis Hsmooth : forall x y, norm (dg x -v dg y) <= L / r * norm (x -v y).
  Hypothesis Hv : forall y, inside y -> norm (v y -v dg y) <= L * (eps / 6).

  Let Hinner : 0 < inner := proj1 (inner_radius_range r eps Hr Heps).

  Lemma step_size : 0 < h /\ 48 * p * (h * L) <= inner /\ p * (h * omega inner) <= 1 / 12.
  Proof.
    pose proof (sqrt_ge_one _ Hd). rewrite penalty_weight_at_rim by easy. repeat split.
    - apply Rdiv_lt_0_compat; [easy |]. repeat apply Rmult_lt_0_compat; lra.
    - replace (48 * p * (h * L)) with (inner / sqrt (INR d)) by (unfold h; field; lra). apply div_le; [lra |].
      rewrite <- (Rmult_1_r inner) at 1. apply Rmult_le_compat_l; lra.
    - replace (p * _) with (1 / 12 / sqrt (INR d)) by (unfold h; field; lra). apply div_le; lra.
  Qed.

  (** Near the rim the penalty outweighs the field. *)
  Lemma step_stays_inside y : inside y -> inside (y -v h *v slope v y).
  Proof.
    intros Hy. destruct step_size as (Hh & HhL & Hhw). pose proof (norm_nonneg (y -v c)) as Hs.
    assert (Hvy : h * norm (v y) <= h * (2 * L)).
    { apply Rmult_le_compat_l; [lra |]. generalize (norm_sub_ge (v y) (dg y)) (Hv y Hy) (Hlength y).
      assert (L * eps <= L * 6) by (apply Rmult_le_compat_l; lra). lra. }
    unfold inside, penalised in *. set (s := norm (y -v c)) in *.
    assert (Hw : 0 <= h * omega s <= h * omega inner).
    { split; [apply Rmult_le_pos, penalty_weight_nonneg | apply Rmult_le_compat_l, penalty_weight_monotone]; lra. }
    replace (y -v _ -v c) with ((1 - h * omega s) *v (y -v c) -v h *v v y) by vring.
    eapply Rle_trans; [apply norm_sub_le |]. rewrite !norm_scale_nonneg; [fold s | lra | clear - Hw Hhw Hp; nra].
    destruct (Rle_lt_dec (s + 2 * (h * L)) inner) as [Hfar | Hnear]; [clear - Hfar Hvy Hw Hs; nra |].
    assert (Hrim : p * (inner - s) <= inner / 24) by (clear - Hnear HhL Hp; nra).
    assert (Hs' : 23 / 24 * inner <= s) by (clear - Hrim Hp Hy; nra).
    assert (Hpull : 2 * L <= omega s * s).
    { generalize (penalty_weight_tangent L inner p HL Hinner Hp inner s ltac:(lra) Hs).
      generalize (penalty_weight_nonneg L inner p HL Hinner s Hs) (penalty_weight_pos L inner p HL Hinner inner Hinner).
      replace (2 * L) with (omega inner * inner / 2) by (rewrite penalty_weight_at_rim by easy; field; lra).
      generalize (omega inner) (omega s). pose proof Hinner as Hi. clear - Hrim Hs' Hi. intros K w Hw HK Ht.
      assert (23 / 24 * K * inner <= w * inner) by nra. nra. }
    apply (Rmult_le_compat_l h) in Hpull; lra.
  Qed.

  Lemma slope_error y : inside y -> norm (slope v y -v slope dg y) <= L * (eps / 6).
  Proof. intros Hy. replace (slope v y -v _) with (v y -v dg y) by (unfold penalised; vring). auto. Qed.

  Lemma slope_lipschitz x y : inside x -> inside y -> h * norm (slope dg x -v slope dg y) <= 3 / 16 * norm (x -v y).
  Proof.
    intros Hx Hy. destruct step_size as (Hh & _ & Hhw).
    pose proof (pull_lipschitz L inner p HL Hinner Hp _ _ Hx Hy) as Hpull.
    replace (x -v c -v (y -v c)) with (x -v y) in Hpull by vring.
    assert (Hsum : norm (slope dg x -v slope dg y) <= (L / r + (p + 1) * omega inner) * norm (x -v y)).
    { rewrite Rmult_plus_distr_r. eapply Rle_trans; [| apply Rplus_le_compat; [apply Hsmooth | apply Hpull]].
      eapply Rle_trans; [| apply norm_add_le]. right. f_equal. unfold penalised. vring. }
    eapply Rle_trans; [apply Rmult_le_compat_l, Hsum; lra |]. rewrite <- Rmult_assoc.
    apply Rmult_le_compat_r; [apply norm_nonneg |].
    assert (HLr : L / r <= omega inner / 4).
    { rewrite penalty_weight_at_rim by easy. replace (_ / 4) with (L / inner) by lra.
      apply Rmult_le_compat_l, Rinv_le_contravar, inner_radius_range; lra. }
    assert (H0 : 0 < h * omega inner) by now apply Rmult_lt_0_compat, penalty_weight_pos.
    apply (Rmult_le_compat_l h) in HLr; [| lra]. clear - HLr H0 Hhw Hp. nra.
  Qed.

  (** Convexity at the new point stands in for the paper's chain of inequalities. *)
  Lemma step_lowers_potential y : inside y -> ~ stopped y ->
    potential (y -v h *v slope v y) <= potential y - h * (L * eps) ^ 2 / 3.
  Proof.
    intros Hy Hgo%Rnot_le_lt. destruct step_size as (Hh & _).
    pose proof (slope_lipschitz _ y (step_stays_inside y Hy) Hy) as Hchange. pose proof (slope_error y Hy) as Herror.
    set (s := slope v y) in *. set (y' := y -v h *v s) in *.
    assert (Hconvex : potential y' + h * dot (slope dg y') s <= potential y).
    { generalize (Hg y' y) (penalty_subgradient L inner p HL Hinner Hp (y' -v c) (y -v c)).
      replace (y -v c -v (y' -v c)) with (h *v s) by (unfold y'; vring).
      replace (y -v y') with (h *v s) by (unfold y'; vring).
      unfold potential, penalised. rewrite dot_add_l, !dot_scale_r. lra. }
    rewrite (norm_sub_comm y') in Hchange. replace (y -v y') with (h *v s) in Hchange by (unfold y'; vring).
    rewrite norm_scale_nonneg, norm_sub_comm in Hchange by lra.
    assert (Hoff : norm (s -v slope dg y') <= L * eps / 6 + 3 / 16 * norm s).
    { eapply Rle_trans; [apply (triangle _ (slope dg y)) |]. apply Rplus_le_compat; [lra |].
      apply Rmult_le_reg_l with h; lra. }
    assert (Hgain : (L * eps) ^ 2 / 3 <= dot (slope dg y') s).
    { generalize (cauchy_schwarz (s -v slope dg y') s). rewrite dot_sub_l, <- norm_mul_self.
      apply (Rmult_le_compat_r _ _ _ (norm_nonneg s)) in Hoff.
      assert (Ha : 0 < L * eps) by positive. assert (Hb : 5 / 6 * (L * eps) < norm s) by lra.
      revert Hoff Ha Hb. generalize (L * eps) (norm s) (norm (s -v slope dg y')) (dot (slope dg y') s). clear. intros. nra. }
    apply (Rmult_le_compat_l h) in Hgain; lra.
  Qed.

  Lemma descent_invariant n :
    inside (iterate n) /\ (stopped (iterate n) \/ potential (iterate n) <= g c - INR n * (h * (L * eps) ^ 2 / 3)).
  Proof.
    induction n as [| n [Hin IH]].
    - unfold inside, potential, penalty. simpl. rewrite vsub_self, norm_zero. lra.
    - cbn [descent]. destruct Rle_dec as [| Hgo]; [tauto |]. destruct IH as [| IH]; [easy |].
      split; [now apply step_stays_inside |]. right. rewrite S_INR. fold h.
      generalize (step_lowers_potential _ Hin Hgo). lra.
  Qed.

  (** A tenth of the paper's count is enough, since g + Phi can fall by only L times the radius. *)
  Theorem descent_returns n : descent_steps (INR d) p eps / 10 < INR n ->
    stopped (iterate n) /\ inside (iterate n) /\ norm (slope dg (iterate n)) <= L * eps.
  Proof.
    intros Hn. destruct (descent_invariant n) as [Hin Hfall]. set (y := iterate n) in *.
    assert (Hstop : stopped y).
    { destruct Hfall as [| Hfall]; [easy | exfalso]. destruct step_size as (Hh & _). pose proof (sqrt_ge_one _ Hd).
      apply (Rmult_lt_compat_r (h * (L * eps) ^ 2 / 3)) in Hn.
      2: positive.
      replace (_ / 10 * _) with (L * inner) in Hn by (unfold descent_steps, h; field; lra).
      generalize (Hg c y) (cauchy_schwarz_neg (dg c) (y -v c)) (penalty_nonneg L inner p HL Hinner Hp (y -v c)).
      generalize (Rmult_le_compat _ _ _ _ (norm_nonneg _) (norm_nonneg _) (Hlength c) Hin). unfold potential in Hfall. lra. }
    repeat split; try easy. generalize (norm_sub_ge (slope dg y) (slope v y)) (slope_error y Hin).
    rewrite (norm_sub_comm (slope dg y)). unfold stopped in Hstop. lra.
  Qed.

  Lemma descent_steps_large : 40 <= descent_steps (INR d) p eps.
  Proof.
    pose proof (sqrt_ge_one _ Hd) as Hs. apply le_div; [positive |]. clear - Hs Hp Heps.
    assert (eps ^ 2 <= 36) by nra. nra.
  Qed.

  Theorem descent_is_correct : descent_succeeds L r p eps c v dg.
  Proof.
    pose proof descent_steps_large. destruct (above_spec (descent_steps (INR d) p eps / 10)) as [Hn Hn']; [lra |].
    eexists. split; [| apply (descent_returns _ Hn)]. lra.
  Qed.
End Descent.
