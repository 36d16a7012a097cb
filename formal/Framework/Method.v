(** The loop of Theorem 20. The invariant is delta mu A_k <= R. It puts the iterates within mu R of
    the minimiser, so the next step is at most 2 mu R long, so the next lambda keeps the invariant. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.Acceleration Statements.LineSearch.
From Shieldwall.Framework Require Import Potential Tolerance Growth Weight Steps Probes Programs Bisection Search.

(** What Theorems 7 and 20 have in common. *)
Record tuned p : Prop := {
  tuned_valid : valid p;
  tuned_delta : 0 < delta p;
  tuned_threshold : 150 <= threshold p;
  tuned_fine : 64 * coarseness p * gamma p ^ 2 <= 1;
  tuned_accuracy : delta p * reach p * (20 * ((1 + alpha p) * threshold p + 1)) <= eps p;
  tuned_square : delta p ^ 2 <= eps p * omega p (10 * reach p)
}.

Section Method.
  Context {E} {g : objective E} {p} (T : tuned p) (Hr : norm (optimum g) <= radius p).
  Let V := tuned_valid _ T.
  Let Hw := valid_weight _ V.

  Lemma delta_small : 3000 * (delta p * reach p) <= eps p.
  Proof.
    pose proof (signs V). pose proof (tuned_threshold _ T). pose proof (tuned_accuracy _ T).
    nonneg (delta p * reach p * (threshold p - 149)). nonneg (delta p * reach p * alpha p * threshold p). lra.
  Qed.

  Lemma short_is_optimal x y :
    answers g p Proximal x y -> short p x y -> norm (x -v optimum g) <= reach p -> gap g y <= eps p.
  Proof.
    intros H Hs Hx. pose proof (signs V). pose proof (very_fine V (tuned_fine _ T)). pose proof delta_small.
    generalize (short_gap V x y H Hs Hx) (tuned_accuracy _ T) (pull_nonneg Hw x y).
    unfold pull. pose proof (norm_nonneg (y -v x)). set (s := norm (y -v x)) in *. intros Hgap Hacc Hpull.
    enough (delta p * s - omega p s * s ^ 2 / 2 <= eps p / 2)
      by (nonneg ((1 / 2 - alpha p) * (omega p s * s) * s); lra).
    destruct (Rle_dec s (10 * reach p)).
    - nonneg (delta p * (10 * reach p - s)). nonneg (omega p s * s * s). lra.
    - know (weight_pos _ _ Hw s) as Hpos. know (weight_le Hw (10 * reach p) s). pose proof (tuned_square _ T).
      apply (Rmult_le_reg_l _ _ _ Hpos). nonneg ((omega p s * s - delta p) ^ 2).
      nonneg (eps p * (omega p s - omega p (10 * reach p))). lra.
  Qed.

  Record reached k (s : nat -> state E) : Prop := {
    reached_run : framework g ((1 + alpha p) / 2) (delta p) k s;
    reached_matched : forall i, (i < k)%nat -> 1 / 2 <= size (s (S i)) * omega p (length_at s i);
    reached_small : delta p * (mu_of ((1 + alpha p) / 2) * total (s k)) <= radius p
  }.

  Lemma mu_sigma : mu_of ((1 + alpha p) / 2) = mu (alpha p).
  Proof. apply mu_of_half, V. Qed.

  Lemma reached_start : reached 0 (fun _ => start).
  Proof. pose proof (signs V). repeat split; simpl; try lra; lia. Qed.

  Definition usable (s : state E) '(lambda, x, y) :=
    answers g p Proximal x y /\ norm (x -v optimum g) <= reach p /\
    (~ short p x y -> 0 < lambda /\ x = centre s lambda /\ 1 / 2 <= lambda * omega p (norm (y -v x)) <= 1).

  Lemma long_is_positive (x y : E) : ~ short p x y -> 0 < omega p (norm (y -v x)).
  Proof.
    unfold short, pull. pose proof (signs V). nonneg (threshold p * delta p).
    destruct (step_weight_nonneg Hw (y -v x)) as [| <-]; lra.
  Qed.

  Lemma reached_next k s lambda x y v :
    reached k s -> total (s k) <= radius p ^ 2 / eps p -> usable (s k) (lambda, x, y) -> ~ short p x y ->
    answers g p Gradient y v ->
    exists s', reached (S k) s' /\ s' (S k) = advance (s k) lambda y v.
  Proof.
    intros [run Hmatched Hsmall] HA (Hy & Hx & Hlong) Hl Hv. destruct (Hlong Hl) as (Hlambda & Hcentre & Hz).
    pose proof (signs V) as Hsigns. pose proof (very_fine V (tuned_fine _ T)) as Hfine.
    set (s' := fun i => if Nat.leb i k then s i else advance (s k) lambda y v). exists s'.
    assert (Hold : forall i, (i <= k)%nat -> s' i = s i) by (intros; unfold s'; now rewrite leb_correct).
    assert (Hnew : s' (S k) = advance (s k) lambda y v) by (unfold s'; now rewrite leb_correct_conv by lia).
    clearbody s'. split; [| easy]. split; [split; try apply run | |].
    - rewrite Hold by lia. apply run.
    - intros i Hi. destruct (Nat.eq_dec i k) as [-> |]; [| rewrite !Hold by lia; apply run; lia].
      rewrite Hnew, Hold by lia. split; cbn [advance size total x_of y_of]; [easy | easy | |].
      + rewrite <- Hcentre. apply (step_condition_met E g (omega p) (alpha p)); try easy.
        split; [| lra]. replace ((1 - (1 + alpha p) / 2) / (1 - alpha p)) with (1 / 2) by (field; lra). lra.
      + pose proof (increment_pos lambda (total (s k)) Hlambda). set (a := increment _ _) in *.
        replace (x_of (s k) -v a *v v -v (x_of (s k) -v a *v grad g y)) with (a *v (grad g y -v v)) by vring.
        rewrite norm_scale_nonneg, norm_sub_comm by lra. apply Rmult_le_compat_l; [lra | apply Hv].
    - intros i Hi. unfold length_at. destruct (Nat.eq_dec i k) as [-> |]; [| rewrite !Hold by lia; apply Hmatched; lia].
      rewrite Hnew, Hold by lia. cbn [advance size y_of]. rewrite <- Hcentre. lra.
    - rewrite Hnew, mu_sigma. cbn [advance total]. pose proof (long_is_positive x y Hl). unfold short in Hl.
      pose proof (long_length V x y Hy ltac:(lra) ltac:(lra) Hx) as Hs. unfold pull in Hl.
      pose proof (total_nonneg run k (le_n k)). know (increment_range lambda (total (s k))).
      pose proof (tuned_threshold _ T). pose proof delta_small as Hd. apply le_div_inv in HA; [| lra].
      set (A := total (s k)) in *. set (m := mu (alpha p)) in *. set (len := norm (y -v x)) in *.
      assert (Hstep : 150 * delta p * lambda <= 2 * reach p).
      { nonneg ((threshold p - 150) * delta p * lambda). nonneg (lambda * (omega p len * len - threshold p * delta p)).
        assert (0 <= len) by apply norm_nonneg. nonneg ((1 - lambda * omega p len) * len). lra. }
      unfold reach in Hstep, Hd. fold m in Hstep, Hd.
      assert (Hpast : 3000 * (delta p * m * A) <= radius p).
      { apply Rmult_le_reg_r with (radius p); [lra |]. apply (Rmult_le_compat_l A) in Hd; lra. }
      know (mu_square (alpha p)) as Hm. fold m in Hm. nonneg (m ^ 2 * (1 / 64 - alpha p)).
      nonneg ((66 - m ^ 2) * radius p). apply (Rmult_le_compat_l m) in Hstep; [| lra].
      nonneg (delta p * m * (lambda + A - increment lambda A)). lra.
  Qed.

  (** C is enough calls for an iteration. A search happens only if the premise of [enough_calls] holds. *)
  Context {C} (two_calls : 2 <= C).
  Hypothesis enough_calls : eps p <= 2 * radius p ^ 2 * far_weight p -> 7 + log2 (search_scale p) <= C.

  Lemma find_step_usable k s : reached k s -> total (s k) <= radius p ^ 2 / eps p ->
    ensures (answers g p) (find_step p (s k)) (C - 1) (usable (s k)).
  Proof.
    intros [run Hmatched Hsmall] HA. pose proof (signs V) as Hsigns. unfold find_step.
    pose proof (x_within_reach run Hr Hsmall k (le_n k)) as Hx. pose proof (y_near run Hr Hsmall k (le_n k)) as Hy.
    rewrite mu_sigma in Hx, Hy. destruct Rlt_dec as [Hpos | Hzero].
    - set (l := {| first_end := x_of (s k); second_end := y_of (s k); mass := total (s k) |}).
      assert (N : near g p l) by easy. pose proof delta_small.
      assert (Hk : (1 <= k <= k)%nat) by (destruct k; [rewrite (total_0 run) in Hpos; lra | lia]).
      destruct (first_total run Hr Hsmall (weight_monotone _ _ Hw) Hmatched k (2 * reach p) Hk) as [Hw2 Hlo].
      { rewrite mu_sigma. fold (reach p). lra. }
      assert (Heps : eps p <= 2 * radius p ^ 2 * omega p (2 * reach p)).
      { apply le_div_inv in HA; [| lra]. apply (Rmult_le_compat_l (eps p)) in Hlo; [| lra].
        apply (Rmult_le_compat_l (omega p (2 * reach p))) in HA; lra. }
      assert (Hpull : below_pull p).
      { unfold below_pull. know (weight_le Hw (2 * reach p) (8 * reach p)). apply Rmult_le_reg_r with (reach p); [lra |].
        nonneg (reach p ^ 2 * (omega p (8 * reach p) - omega p (2 * reach p))). nonneg (delta p * reach p).
        assert (radius p ^ 2 <= reach p ^ 2) by (apply pow_incr; unfold reach; nonneg ((mu (alpha p) - 1) * radius p); lra).
        nonneg (reach p ^ 2). nonneg ((4 * reach p ^ 2 - radius p ^ 2) * omega p (2 * reach p)). lra. }
      nonneg (delta p * reach p).
      pose proof (call_count p _ V (tuned_delta _ T) Hpos (tuned_fine _ T) Hpull ltac:(lra)
                    (conj (div_le 1 (2 * omega p (2 * reach p)) (total (s k)) ltac:(lra) ltac:(lra)) HA)).
      nonneg ((threshold p - 1) * reach p). know (below_far V (2 * reach p)).
      nonneg (radius p ^ 2 * (far_weight p - omega p (2 * reach p))). know enough_calls.
      eapply ensures_bind; [apply (line_search_finds V N (tuned_delta _ T) (tuned_fine _ T)) | simpl; lra |].
      intros [t y] (Ht & Hans & Hlong). split; [simpl; lra |]. split; [easy |]. split; [now apply between_near |].
      intros Hl. destruct (Hlong Hl) as [Hin Hz]. unfold zeta in Hz. split; [unfold size_at; simpl mass; positive |].
      split; [| lra]. rewrite (between_is_centre l t Hpos Hin). apply vadd_comm.
    - split; [lra |]. intros y Hans. split; [lra |]. do 2 (split; [easy |]). intros Hl.
      pose proof (long_is_positive _ _ Hl). set (w := omega p _) in *. assert (Hl0 : 0 < 3 / 4 / w) by positive.
      split; [easy |]. split; [| replace (3 / 4 / w * w) with (3 / 4) by (field; lra); lra].
      unfold centre. replace (total (s k)) with 0 by (generalize (total_nonneg run k (le_n k)); lra).
      generalize (increment_pos _ 0 Hl0). generalize (increment (3 / 4 / w) 0). intros. vfield. lra.
  Qed.

  Lemma iterate_reaches n : forall k s, reached k s -> total (s k) <= radius p ^ 2 / eps p ->
    ensures (answers g p) (iterate p n (s k)) (INR n * C)
      (fun y => gap g y <= eps p \/ exists s', reached (k + n) s' /\ y = y_of (s' (k + n)%nat)).
  Proof.
    induction n; intros k s Hs HA; cbn [iterate].
    - split; [simpl; lra |]. right. exists s. now rewrite Nat.add_0_r.
    - rewrite S_INR, Nat.add_succ_r. nonneg (INR n * C).
      eapply ensures_bind; [now apply find_step_usable | lra |]. intros [[lambda x] y] Hu.
      destruct is_short as [Hshort | Hl].
      { split; [lra |]. left. apply (short_is_optimal x); [apply Hu | easy | apply Hu]. }
      split; [lra |]. intros v Hv. destruct (reached_next k s lambda x y v Hs HA Hu Hl Hv) as (s' & Hs' & Heq).
      assert (Hy : y = y_of (s' (S k))) by now rewrite Heq. cbv zeta. rewrite <- Heq. destruct Rlt_dec as [Hbig |].
      + split; [lra |]. left. destruct Hs' as [run _ Hsmall]. pose proof (eps_pos _ V).
        pose proof (gap_bound run Hr Hsmall _ (le_n _)) as Hgap. rewrite <- Hy in Hgap.
        apply Rlt_le, div_le_inv in Hbig; [| easy].
        apply Rmult_le_reg_l with (total (s' (S k))); [apply (total_pos run); lia | lra].
      + eapply ensures_weaken; [apply IHn; [apply Hs' | lra] | lra | easy].
  Qed.
End Method.
