(** A stable set gives the best direction: it maximises u . x over |u| <= 1 and |v i . u| <= kappa. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Wall Lower.Frames Lower.Pinning.

Section Feasible.
  Context {E : Space} (kappa : R) (N : nat) (v : nat -> E).

  Definition feasible (u : E) : Prop := dot u u <= 1 /\ forall i, (i < N)%nat -> Rabs (dot (v i) u) <= kappa.
  Definition maximiser (x u : E) : Prop := feasible u /\ forall u', feasible u' -> dot u' x <= dot u x.
  (** A maximiser that stays one when x moves a little against it. That makes it the one of least norm. *)
  Definition best (x u : E) : Prop := maximiser x u /\ exists t, 0 < t /\ maximiser (x -v t *v u) u.
End Feasible.

Lemma below_all n (P : nat -> bool) f :
  (forall i, (i < n)%nat -> P i = true -> 0 < f i) ->
  exists t, 0 < t /\ forall i, (i < n)%nat -> P i = true -> t <= f i.
Proof.
  induction n; intros H; [exists 1; split; [lra | lia] |]. destruct IHn as [t [Ht below]]; [auto |].
  exists (if P n then Rmin t (f n) else t). split.
  - destruct (P n) eqn:Pn; [apply Rmin_pos |]; auto.
  - intros i Hi Pi. destruct (Nat.eq_dec i n) as [-> | Hn]; [rewrite Pi; apply Rmin_r |].
    apply Rle_trans with t; [destruct (P n); [apply Rmin_l | lra] | apply below; [lia | easy]].
Qed.

Section Direction.
  Context {E : Space} (kappa : R) (N : nat) (v : nat -> E) (x : E) (P : nat -> bool).
  Hypotheses (Hkappa : 0 < kappa) (Hv : orthonormal N v) (Hstable : stable kappa N v x P).
  Local Notation w i := (dot (v i) x).
  Local Notation room := (room kappa N P).
  Local Notation rest := (rest N v x P).
  Local Notation mu := (multiplier kappa N v x P).
  Local Notation u := (direction kappa N v x P).
  Let pin i := if P i then kappa * (w i / Rabs (w i)) else 0.
  Let free := x -v vsum N (fun i => (if P i then w i else 0) *v v i).

  Let Hmu : 0 <= mu := multiplier_nonneg _ _ _ _ _.
  Let Hsquare : mu ^ 2 * room = rest := multiplier_square _ _ _ _ Hv _ (proj1 Hstable).

  Lemma coordinate_cases i : (i < N)%nat ->
    P i = true /\ (kappa * mu < w i /\ pin i = kappa \/ w i < - (kappa * mu) /\ pin i = - kappa) \/
    P i = false /\ Rabs (w i) <= kappa * mu /\ pin i = 0.
  Proof.
    intros Hi. unfold pin. rewrite <- (proj2 Hstable i Hi). assert (0 <= kappa * mu) by (apply Rmult_le_pos; lra).
    destruct (repin_spec kappa N v x P i) as [Hw | Hw]; [left | now right]. split; [easy |].
    revert Hw. unfold Rabs. destruct Rcase_abs; intros; [right | left]; (split; [| field]; lra).
  Qed.

  Lemma free_coordinate i : (i < N)%nat -> dot (v i) free = if P i then 0 else w i.
  Proof. intros. unfold free. rewrite dot_sub_r, (orthonormal_coefficient N v) by easy. destruct (P i); ring. Qed.
  Lemma free_dot : dot x free = rest.
  Proof.
    unfold free. rewrite dot_sub_r, dot_combination. apply Rplus_eq_compat_l, Ropp_eq_compat, sum_ext.
    intros. destruct (P i); ring.
  Qed.
  Lemma free_square : dot free free = rest.
  Proof.
    unfold free at 2. rewrite dot_sub_r, dot_combination, dot_comm, free_dot, sum_zero; [ring |].
    intros. rewrite free_coordinate by easy. destruct (P i); ring.
  Qed.
  Lemma dot_direction y : dot y u = / mu * dot y free + sum N (fun i => pin i * dot (v i) y).
  Proof. unfold direction. now rewrite dot_add_r, dot_scale_r, dot_combination. Qed.
  Lemma direction_coordinate i : (i < N)%nat -> dot (v i) u = if P i then pin i else / mu * w i.
  Proof.
    intros. unfold direction. rewrite dot_add_r, dot_scale_r, (orthonormal_coefficient N v) by easy.
    fold free. rewrite free_coordinate by easy. unfold pin. destruct (P i); ring.
  Qed.
  Lemma rest_over_mu : / mu * rest = mu * room.
  Proof. rewrite <- Hsquare. destruct Hmu as [H | <-]; [field; lra | ring]. Qed.

  Lemma direction_square : dot u u = / mu * mu * room + (1 - room).
  Proof.
    rewrite dot_direction, (dot_comm u), dot_direction, free_square, rest_over_mu, sum_zero.
    2: { intros. rewrite free_coordinate by easy. unfold pin. destruct (P i); ring. }
    rewrite (sum_ext _ _ (fun i => if P i then kappa ^ 2 else 0)); [unfold Wall.room, over_pinned; ring |].
    intros i Hi. rewrite direction_coordinate by easy.
    destruct (coordinate_cases i Hi) as [[-> [[_ ->] | [_ ->]]] | [-> [_ ->]]]; ring.
  Qed.
  Lemma within_threshold a : Rabs a <= kappa * mu -> Rabs (/ mu * a) <= kappa.
  Proof.
    intros H. destruct Hmu as [Hpos | <-]; [| rewrite Rinv_0, Rmult_0_l, Rabs_R0; lra].
    rewrite Rabs_mult, Rabs_inv, (Rabs_pos_eq mu) by easy. apply (Rmult_le_reg_l _ _ _ Hpos).
    rewrite <- Rmult_assoc, Rinv_r; lra.
  Qed.
  Lemma direction_feasible : feasible kappa N v u.
  Proof.
    split.
    - rewrite direction_square. generalize (proj1 Hstable). destruct Hmu as [H | <-]; [rewrite Rinv_l |]; lra.
    - intros i Hi. rewrite direction_coordinate by easy.
      destruct (coordinate_cases i Hi) as [[-> H] | [-> [H _]]]; [apply Rabs_le; lra | now apply within_threshold].
  Qed.
  Lemma direction_value : dot u x = support kappa N v x P.
  Proof.
    rewrite dot_comm, dot_direction, free_dot, rest_over_mu, Rplus_comm. unfold support. f_equal.
    - unfold over_pinned. rewrite <- sum_scale. apply sum_ext. intros i Hi.
      assert (0 <= kappa * mu) by (apply Rmult_le_pos; lra).
      destruct (coordinate_cases i Hi) as [[-> [[Hw ->] | [Hw ->]]] | [-> [_ ->]]];
        [rewrite Rabs_pos_eq | rewrite Rabs_left |]; lra.
    - rewrite <- Hsquare, <- (sqrt_square (mu * room)); [f_equal; ring |].
      apply Rmult_le_pos; [easy | left; apply Hstable].
  Qed.

  (** x = mu u + sum of s i v i, where s i is the pinned coordinate less kappa mu. *)
  Lemma decomposition y :
    dot y x = mu * dot y u + sum N (fun i => (if P i then w i - mu * pin i else 0) * dot (v i) y).
  Proof.
    assert (H : mu * / mu * dot y free = dot y free).
    { destruct Hmu as [H | H]; [field; lra |].
      rewrite (dot_definite free), dot_zero_r; [ring |]. rewrite free_square, <- Hsquare, <- H. ring. }
    rewrite dot_direction, Rmult_plus_distr_l, <- Rmult_assoc, H. unfold free.
    rewrite dot_sub_r, dot_combination, <- sum_scale, Rplus_assoc, <- sum_plus.
    rewrite (sum_ext _ (fun i => _ + _) (fun i => (if P i then w i else 0) * dot (v i) y)); [ring |].
    intros. unfold pin. destruct (P i); ring.
  Qed.

  (** Moving u to a feasible point gains nothing along a coordinate that keeps its sign. *)
  Lemma pinned_loss u' t i : feasible kappa N v u' -> (i < N)%nat -> (P i = true -> kappa * t <= Rabs (w i)) ->
    (if P i then w i - t * pin i else 0) * dot (v i) (u' -v u) <= 0.
  Proof.
    intros [_ Hu'] Hi Ht. rewrite dot_sub_r, direction_coordinate by easy.
    pose proof (Rabs_bounds _ _ (Hu' i Hi)) as Hb. assert (0 <= kappa * mu) by (apply Rmult_le_pos; lra).
    destruct (coordinate_cases i Hi) as [[HP [[Hw ->] | [Hw ->]]] | [-> _]]; [| | lra];
      specialize (Ht HP); rewrite HP; [rewrite Rabs_pos_eq in Ht | rewrite Rabs_left in Ht]; try lra;
      clear - Ht Hb; nra.
  Qed.
  Lemma direction_maximises t : 0 <= t <= mu -> maximiser kappa N v (x -v t *v u) u.
  Proof.
    intros Ht. split; [apply direction_feasible |]. intros u' Hu'.
    assert (H : dot (u' -v u) x <= mu * dot (u' -v u) u + INR N * 0).
    { rewrite decomposition, <- sum_const. apply Rplus_le_compat_l, sum_le. intros i Hi.
      apply pinned_loss; try easy. rewrite <- (proj2 Hstable i Hi). destruct (repin_spec kappa N v x P i); [lra | easy]. }
    assert (H' : (mu - t) * dot (u' -v u) u <= 0).
    { destruct Hmu as [Hpos | Hzero]; [| replace (mu - t) with 0; lra].
      assert (dot (u' -v u) u <= 0); [| clear - H0 Ht; nra].
      generalize (dot_nonneg (u' -v u)) (proj1 Hu') direction_square. rewrite Rinv_l by lra.
      generalize u. intros a. expand. lra. }
    revert H H'. generalize u. intros a. expand. lra.
  Qed.

  Theorem direction_best : best kappa N v x u.
  Proof.
    split; [replace x with (x -v 0 *v u) at 1 by (generalize u; intro; vring); apply direction_maximises; lra |].
    destruct Hmu as [Hpos | Hzero]; [exists mu; split; [easy | apply direction_maximises; lra] |].
    destruct (below_all N P (fun i => Rabs (w i) / kappa)) as [t [Ht below]].
    { intros i Hi. rewrite <- (proj2 Hstable i Hi). destruct (repin_spec kappa N v x P i) as [H |]; [| easy].
      intros _. rewrite <- Hzero in H. apply Rdiv_lt_0_compat; lra. }
    exists t. split; [easy |]. split; [apply direction_feasible |]. intros u' Hu'.
    assert (H : dot (u' -v u) x + - t * dot (u' -v u) u <= INR N * 0).
    { rewrite decomposition, dot_direction, <- Hzero, Rinv_0, !Rmult_0_l, !Rplus_0_l.
      rewrite <- sum_scale, <- sum_plus, <- sum_const. apply sum_le. intros i Hi.
      eapply Rle_trans; [| apply (pinned_loss u' t i Hu' Hi)]; [unfold pin; destruct (P i); lra |].
      intros HP. replace (Rabs (w i)) with (kappa * (Rabs (w i) / kappa)) by (field; lra).
      apply Rmult_le_compat_l; [lra | auto]. }
    revert H. generalize u. intros a. expand. lra.
  Qed.

  (** The heart of Lemma 3: the direction leans no more on a later vector than x does. *)
  Lemma direction_later M j : orthonormal M v -> (N <= j < M)%nat ->
    Rabs (w j) <= kappa * norm (across N v x) -> Rabs (dot (v j) u) <= kappa.
  Proof.
    intros HM Hj Hw. unfold direction.
    rewrite dot_add_r, dot_scale_r, dot_sub_r, !(dot_later_combination M), Rminus_0_r, Rplus_0_r by easy.
    apply within_threshold. eapply Rle_trans; [apply Hw |]. apply Rmult_le_compat_l, norm_le; [lra | easy |].
    eapply Rle_trans; [apply (across_le_rest N v x Hv P) |]. rewrite <- Hsquare.
    assert (H : room <= 1); [| generalize (pow2_ge_0 mu); clear - H; nra].
    assert (0 <= over_pinned N P (fun _ => kappa ^ 2)); [| unfold Wall.room; lra].
    apply sum_nonneg. intros. destruct (P i); [apply pow2_ge_0 | lra].
  Qed.
End Direction.

(** One direction is best for the first k vectors and for any more on which x does not lean. *)
Theorem best_for_all {E : Space} kappa k (v : nat -> E) x : 0 < kappa -> orthonormal k v ->
  exists u, forall N, (k <= N)%nat -> orthonormal N v -> upright kappa N v k x -> best kappa N v x u.
Proof.
  intros Hkappa Hv. pose proof (passes_stable kappa k v x Hkappa Hv) as Hstable.
  exists (direction kappa k v x (passes kappa k v x k)). intros N Hk HN Hx.
  destruct (direction_best _ _ _ _ _ Hkappa Hv Hstable) as [H0 [t [Ht H1]]].
  assert (H : forall y, maximiser kappa k v y (direction kappa k v x (passes kappa k v x k)) ->
                        maximiser kappa N v y (direction kappa k v x (passes kappa k v x k))).
  { intros y [[Hu Hcones] Hmax]. split; [split; [easy |] |].
    - intros i Hi. destruct (le_lt_dec k i); [apply (direction_later _ _ _ _ _ Hkappa Hv Hstable N) |]; auto.
    - intros u' [Hu' Hcones']. apply Hmax. split; [easy |]. intros. apply Hcones'. lia. }
  split; [| exists t]; auto.
Qed.

Lemma upright_all {E : Space} kappa N (v : nat -> E) x : upright kappa N v N x.
Proof. intros j Hj. lia. Qed.
Lemma best_exists {E : Space} kappa N (v : nat -> E) x : 0 < kappa -> orthonormal N v -> exists u, best kappa N v x u.
Proof. intros Hk Hv. destruct (best_for_all kappa N v x Hk Hv) as [u H]. exists u. auto using upright_all. Qed.
