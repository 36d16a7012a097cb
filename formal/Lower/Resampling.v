(** Lemma 10: player B wins the resampling game. *)
From Shieldwall Require Import Statements.LowerBound Lower.Chance Lower.Frames Lower.Drawing Lower.Constants.

Lemma transcript_ext {E : Space} (A : algorithm E) reply reply' t :
  (forall s x, (s < t)%nat -> In x (queries A reply s) -> reply s x = reply' s x) ->
  transcript A reply t = transcript A reply' t.
Proof.
  induction t; intros H; [easy |]. simpl. rewrite <- IHt by auto. do 2 f_equal. apply map_ext_in. auto.
Qed.
Lemma query_number {E : Space} Q (A : algorithm E) reply t x :
  parallel Q A -> In x (queries A reply t) -> exists q, (q < Q)%nat /\ nth q (queries A reply t) vzero = x.
Proof.
  intros HA Hx. destruct (In_nth _ _ vzero Hx) as [q [Hq <-]]. exists q. split; [| easy].
  exact (Nat.lt_le_trans _ _ _ Hq (HA _)).
Qed.

(** After a win, a query of round t leans on no later vector of any later frame. *)
Lemma win_upright {E : Space} kappa N (A : algorithm E) oracle G t s x :
  keeps_revealed N G -> b_wins kappa N A oracle G -> (t < s <= N)%nat ->
  In x (queries A (fun s => oracle (G (S s))) t) -> upright kappa N (G s) t x.
Proof.
  intros [_ same] wins Hs Hx j Hj. rewrite (across_ext t (G s) (G t)) by (intros; apply same; lia).
  destruct (le_lt_dec s j).
  - destruct s; [lia |]. apply wins; (easy || lia).
  - rewrite (same (S j) s j) by lia. apply wins; (easy || lia).
Qed.

Section Resampling.
  Context {E : Space} (d N Q : nat) (kappa : R) (b : nat -> E) (A : algorithm E) (oracle : (nat -> E) -> E -> R * E).
  Hypotheses (Hb : orthonormal d b) (Hhalf : (2 * N <= d)%nat) (Hkappa : 0 <= kappa) (HA : parallel Q A).

  (** After n rounds every frame is orthonormal, and has kept what the earlier ones revealed. *)
  Let nested n (G : nat -> nat -> E) :=
    (forall s, orthonormal d (G s)) /\ forall t s, (t <= s <= n)%nat -> agree t (G s) (G t).
  (** The unrevealed part of query q of round t. *)
  Let z t q (G : nat -> nat -> E) := across t (G t) (nth q (queries A (fun s => oracle (G (S s))) t) vzero).
  Let leans t q s j G := (t <= s <= j)%nat /\ kappa * norm (z t q G) < Rabs (dot (G (S s) j) (z t q G)).

  Lemma nested_start : nested 0 (fun _ => b).
  Proof. now split. Qed.
  Lemma nested_step n G : (0 <= n < N)%nat -> nested n G -> always (resample d N n G) (nested (S n)).
  Proof.
    intros Hn [HG kept]. apply always_bind, (always_mono _ _ _ (redraw_spec d N n (G n) (HG n) ltac:(lia))).
    intros v [Hv same]. split; [intros s; now destruct (s <=? n) |]. intros t s Hs i Hi.
    destruct (Nat.leb_spec s n), (Nat.leb_spec t n); [apply kept | | rewrite same by lia; apply kept |]; (easy || lia).
  Qed.
  Lemma plays_keep_revealed : (1 <= N)%nat -> always (resampling_game d N b) (keeps_revealed N).
  Proof using Hb Hhalf.
    clear z leans. intros HN.
    apply (always_mono _ _ _ (always_steps _ 0 N _ nested nested_start nested_step N (le_n _))).
    intros G [HG kept]. split; [intros s; apply (frame_of_orthonormal d); [easy | lia] |].
    intros t s i Hi Hs. apply (kept t s); lia.
  Qed.
  Lemma query_settled t q n G v : (t <= n)%nat -> z t q (fun s => if s <=? n then G s else v) = z t q G.
  Proof.
    intros Ht. unfold z, queries. rewrite (leb_correct t n Ht). do 3 f_equal. apply transcript_ext.
    intros s x Hs _. now rewrite leb_correct by lia.
  Qed.

  Lemma leans_seldom t q s j : (s < N)%nat -> (j < N)%nat -> chance (resampling_game d N b) (leans t q s j) <= tail d kappa.
  Proof.
    intros Hs Hj. destruct (decide (t <= s <= j)%nat) as [order | never].
    2: { apply chance_never; [apply tail_nonneg | now intros G [H _]]. }
    apply (chance_steps _ 0 N _ nested nested_start nested_step) with (j := s); try lia.
    - intros G [HG _]. unfold chance, resample. rewrite mean_bind.
      eapply Rle_trans; [| apply (redraw_tail d N s j (G s) kappa (fun _ => z t q G)); (easy || lia)].
      apply mean_le. intros v. apply indicator_le. intros [_ H]. revert H.
      now rewrite query_settled, leb_correct_conv by lia.
    - intros n G Hn _. apply always_bind, always_true. intros v. cbn [always]. unfold leans.
      now rewrite query_settled, leb_correct by lia.
  Qed.

  Theorem b_wins_chance rho : INR N * (INR Q * (INR N * (INR N * tail d kappa))) <= rho ->
    chance (resampling_game d N b) (b_wins kappa N A oracle) >= 1 - rho.
  Proof.
    intros small.
    apply (chance_unless _ (nested N) _ (fun G => exists t, (t < N)%nat /\ exists q, (q < Q)%nat /\
             exists s, (s < N)%nat /\ exists j, (j < N)%nat /\ leans t q s j G)).
    - now apply (always_steps _ 0 N _ nested nested_start nested_step N).
    - eapply Rle_trans; [| exact small]. do 4 (apply union_bound; intros ? ?). now apply leans_seldom.
    - intros G [HG kept] none t x Ht Hx s j order Hj. apply Rnot_lt_le. intros H. apply none.
      destruct (query_number Q A _ t x HA Hx) as [q [Hq Hnth]].
      exists t. split; [easy |]. exists q. split; [easy |]. exists s. split; [lia |]. exists j. split; [easy |].
      split; [easy |]. unfold z. rewrite Hnth. rewrite <- (across_ext t _ _ x (kept t (S s) ltac:(lia))) at 2.
      now rewrite (across_later d) by (easy || lia).
  Qed.
End Resampling.
