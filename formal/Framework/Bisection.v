(** Algorithm 4's loop: how narrow its bracket gets, how many calls that takes, and where it ends. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.LineSearch.
From Shieldwall.Framework Require Import Weight Probes Programs.

Section Loop.
  Context {E} (g : objective E) (p : parameters) (l : segment E).

  Definition lower_end t y := answers g p Proximal (between l t) y /\ (t = 0 \/ 3 / 4 <= zeta p l t y).
  Definition upper_end t y := answers g p Proximal (between l t) y /\ zeta p l t y < 3 / 4.
  Definition brackets (b : bracket E) width :=
    0 <= lower b /\ upper b <= 1 /\ upper b - lower b = width /\
    lower_end (lower b) (at_lower b) /\ upper_end (upper b) (at_upper b).

  Lemma bisect_brackets n : forall lo y_lo hi y_hi, 0 <= lo <= hi -> hi <= 1 ->
    match y_lo with Some y => lower_end lo y | None => lo = 0 end ->
    match y_hi with Some y => upper_end hi y | None => hi = 1 end ->
    ensures (answers g p) (bisect p l n lo y_lo hi y_hi) (INR n + 2) (fun b => brackets b ((hi - lo) / 2 ^ n)).
  Proof.
    induction n; intros lo y_lo hi y_hi H0 H1 Hlo Hhi; cbn [bisect].
    - simpl INR. apply (ensures_bind _ _ 1 _ (lower_end lo)); [| lra |].
      { destruct y_lo; simpl; (split; [lra |]); [easy |]. intros y Hy. split; [lra | split; auto]. }
      intros y Hy. apply (ensures_bind _ _ 1 _ (upper_end hi)); [| lra |].
      { destruct y_hi; simpl; (split; [lra |]); [easy |]. intros y' Hy'. split; [lra | split; [easy |]].
        rewrite Hhi, zeta_at_one. lra. }
      intros y' Hy'. unfold brackets. simpl. intuition lra.
    - rewrite S_INR. pose proof (pos_INR n). assert (0 < 2 ^ n) by positive. split; [lra |]. intros y Hy.
      replace (INR n + 1 + 2 - 1) with (INR n + 2) by ring. destruct Rle_dec.
      + replace ((hi - lo) / 2 ^ S n) with ((hi - (lo + hi) / 2) / 2 ^ n) by (simpl; field; lra).
        apply IHn; [lra | lra | split; auto | easy].
      + replace ((hi - lo) / 2 ^ S n) with (((lo + hi) / 2 - lo) / 2 ^ n) by (simpl; field; lra).
        apply IHn; [lra | lra | easy | split; [easy | lra]].
  Qed.
End Loop.

Section Resolution.
  Context {p} (V : valid p) (Hd : 0 < delta p) {A} (HA : 0 < A).

  Lemma tau_pos : 0 < tau p A.
  Proof. pose proof (signs V). unfold tau. positive. Qed.

  Lemma tau_terms :
    tau p A <= 1 / 4 /\ tau p A <= 1 / 2 * sqrt (1 / (4 * A * far_weight p)) /\
    tau p A <= A * delta p / (64 * reach p) /\
    tau p A <= 1 / (200 * (1 + A * far_weight p + 4 * reach p / (A * delta p) + reach p / delta p * far_weight p)).
  Proof.
    unfold tau. repeat split; repeat first [apply Rle_refl | apply Rmin_l | eapply Rle_trans; [apply Rmin_r |]].
  Qed.

  (** [halvings] is where the printed loop stops: the width is below tau, and was not before. *)
  Lemma halvings_exact :
    log2 (1 / tau p A) < INR (halvings p A) <= log2 (1 / tau p A) + 1.
  Proof.
    pose proof tau_pos. destruct tau_terms as [Hq _]. pose proof (archimed (log2 (1 / tau p A))).
    assert (0 <= log2 (1 / tau p A)) by (apply log2_nonneg, le_div; lra).
    unfold halvings. rewrite INR_to_nat; lra.
  Qed.

  Lemma final_width : 1 / 2 ^ halvings p A <= tau p A.
  Proof.
    pose proof tau_pos. destruct halvings_exact as [Hn _]. apply log2_below, Rlt_le, div_le_inv in Hn; [| easy].
    apply div_le; [positive | lra].
  Qed.

  Lemma tau_lower_bound :
    64 <= threshold p -> gamma p <= threshold p -> below_pull p -> delta p * reach p <= eps p ->
    1 / (2 * omega p (2 * reach p)) <= A <= radius p ^ 2 / eps p ->
    1 / (3600 * (reach p / delta p * far_weight p)) <= tau p A.
  Proof.
    unfold below_pull. intros Hc Hga Hpull Hacc [Hlo Hhi]. pose proof (signs V) as Hs.
    nonneg ((threshold p - 1) * reach p). know (below_far V (8 * reach p)). know (below_far V (2 * reach p)).
    know (weight_pos _ _ (valid_weight _ V) (2 * reach p)).
    apply div_le_inv in Hlo; [| lra]. apply le_div_inv in Hhi; [| lra].
    set (W := far_weight p) in *. set (q := reach p / delta p). assert (Hq : reach p = q * delta p) by (unfold q; field; lra).
    assert (0 < q) by (unfold q; positive).
    assert (HP : 1 / 8 <= q * W).
    { apply Rmult_le_reg_r with (delta p); [easy |]. nonneg (reach p * (W - omega p (8 * reach p))).
      replace (q * W * delta p) with (reach p * W) by (rewrite Hq; ring). lra. }
    assert (HAq : A <= q).
    { apply le_div; [easy |]. apply Rmult_le_reg_r with (reach p); [lra |]. nonneg (A * (eps p - delta p * reach p)).
      unfold reach at 2 3. nonneg ((mu (alpha p) - 1) * (mu (alpha p) + 1) * radius p ^ 2). lra. }
    assert (HAW : 1 / 2 <= A * W) by (nonneg (A * (W - omega p (2 * reach p))); lra).
    nonneg ((q - A) * W). nonneg (q * (A * W - 1 / 2)).
    assert (Hinv : 4 * reach p / (A * delta p) <= 8 * (q * W)).
    { apply div_le; [positive |]. rewrite Hq. nonneg (delta p * q * (A * W - 1 / 2)). lra. }
    unfold tau. fold W q. repeat apply Rmin_glb.
    - apply div_le; lra.
    - enough (1 / (1800 * (q * W)) <= sqrt (1 / (4 * A * W)))
        by (replace (1 / (3600 * (q * W))) with (1 / 2 * (1 / (1800 * (q * W)))) by (field; lra); lra).
      apply le_of_squares; [positive |]. rewrite sqrt_square_eq by positive.
      replace ((1 / (1800 * (q * W))) ^ 2) with (1 / (1800 * (q * W)) ^ 2) by (field; lra).
      apply div_le_div; [positive .. |]. nonneg (q * W * (q * W - 1 / 8)). lra.
    - apply div_le_div; [lra .. |]. rewrite Hq. nonneg (delta p * q * (A * W - 1 / 2)). nonneg (delta p * q). lra.
    - apply div_le_div; [positive .. |]. rewrite Hq. nonneg ((10 * threshold p - gamma p) * q * delta p * W). lra.
    - apply div_le_div; [positive .. | lra].
  Qed.
End Resolution.

(** The argument of Theorem 19's logarithm. *)
Definition search_scale p : R :=
  (160 * reach p * threshold p / delta p + 9 * radius p ^ 2 / eps p) * far_weight p.

Lemma call_count p A :
  valid p -> 0 < delta p -> 0 < A -> 64 * coarseness p * gamma p ^ 2 <= 1 -> below_pull p ->
  delta p * reach p <= eps p -> 1 / (2 * omega p (2 * reach p)) <= A <= radius p ^ 2 / eps p ->
  INR (halvings p A) + 2 <= 6 + log2 (search_scale p).
Proof.
  intros V Hd HA Hfine Hpull Hacc Hmass. pose proof (signs V). apply (very_fine V) in Hfine.
  pose proof (halvings_exact V Hd HA). pose proof (tau_pos V Hd HA).
  enough (log2 (1 / tau p A) <= log2 (search_scale p)) by lra. apply log2_monotone; [positive |].
  pose proof (coarseness_threshold V). nonneg (gamma p * (coarseness p * threshold p - 1)).
  nonneg ((1 - coarseness p * gamma p) * threshold p).
  pose proof (tau_lower_bound V Hd HA ltac:(lra) ltac:(lra) Hpull Hacc Hmass) as Ht.
  apply div_le_inv in Ht; [| positive]. apply Rle_trans with (3600 * (reach p / delta p * far_weight p)).
  - apply div_le; lra.
  - unfold search_scale. nonneg (radius p ^ 2 / eps p * far_weight p).
    nonneg ((160 * threshold p - 3600) * (reach p / delta p * far_weight p)). lra.
Qed.

Lemma find_bracket_narrow {E} (g : objective E) p l : valid p -> 0 < delta p -> 0 < mass l ->
  ensures (answers g p) (find_bracket p l) (INR (halvings p (mass l)) + 2)
    (fun b => exists t, 0 < t <= tau p (mass l) /\ brackets g p l b t).
Proof.
  intros V Hd HA. eapply ensures_weaken; [apply bisect_brackets; lra | lra |].
  intros b H. eexists. split; [| apply H]. rewrite Rminus_0_r. split; [positive | now apply final_width].
Qed.

Lemma bracket_upper_end : Lemma_33_bracket.
Proof.
  intros E g p l [V N Hd _ Hpull Hfine _]. apply (very_fine V) in Hfine. assert (HA : 0 < mass l) by apply N.
  eapply ensures_weaken; [now apply find_bracket_narrow | lra |].
  intros b (t & Ht & H0 & H1 & Hw & [Hy Hz] & _). pose proof (@tau_terms p (mass l)). apply Rmax_Rle.
  destruct Hz as [Hz | Hz]; [lra |].
  destruct (proj1 (Rmax_Rle _ _ _) (theta_upper_bound E g p l (lower b) _ V N ltac:(lra) Hy ltac:(lra) Hpull ltac:(lra))); lra.
Qed.

Lemma bracket_lower_end : Lemma_34_bracket.
Proof.
  intros E g p l [V N Hd _ Hpull Hfine _]. apply (very_fine V) in Hfine. assert (HA : 0 < mass l) by apply N.
  eapply ensures_weaken; [now apply find_bracket_narrow | lra |].
  intros b (t & Ht & H0 & H1 & Hw & _ & Hy & Hz). pose proof (@tau_terms p (mass l)). pose proof (signs V).
  destruct (is_short p (between l (upper b)) (at_upper b)) as [| Hs]; [now right | left]. unfold short in Hs.
  generalize (theta_lower_bound E g p l (upper b) _ V N ltac:(lra) Hy ltac:(lra) Hpull ltac:(lra) ltac:(lra)).
  replace (mass l * delta p / (32 * reach p)) with (2 * (mass l * delta p / (64 * reach p))) by (field; lra).
  unfold Rmin. repeat destruct Rle_dec; lra.
Qed.
