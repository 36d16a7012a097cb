(** Probabilities of independent samples, the union bound, and Pinelis's inequality. *)
From Coq Require Import Psatz Classical.
From Shieldwall Require Export Upper.Mean.

Definition total {A} {E : Space} (X : A -> E) : list A -> E := fold_right (fun z s => X z +v s) vzero.

(** cosh |s + x| lies below a function that is affine in x. *)
Lemma cosh_norm_chord {E : Space} (s : E) b : 0 < b ->
  exists slope, forall x, norm x <= b -> cosh (norm (s +v x)) <= cosh (norm s) * cosh b + dot slope x.
Proof.
  intros Hb. destruct (norm_nonneg s) as [Hs | Hs].
  2: { exists vzero. intros x Hx. rewrite <- Hs, cosh_0, dot_zero_l, Rplus_0_r, Rmult_1_l.
       apply cosh_le. generalize (norm_nonneg (s +v x)) (norm_add_le s x). lra. }
  exists ((cosh (norm s + b) - cosh (norm s - b)) / (2 * norm s * b) *v s). intros x Hx.
  set (m := dot s x / (norm s * b)). assert (Hm : dot s x = m * (norm s * b)) by (unfold m; field; lra).
  assert (-1 <= m <= 1).
  { generalize (cauchy_schwarz s x) (cauchy_schwarz_neg s x). split; [apply le_div | apply div_le]; nra. }
  eapply Rle_trans; [apply (cosh_convex_in_square ((1 + m) / 2) (norm s + b) (norm s - b)); [lra |] |].
  - rewrite norm_mul_self. distribute. rewrite (dot_comm x s), Hm, <- !norm_mul_self.
    assert (norm x * norm x <= b * b) by (generalize (norm_nonneg x); nra). lra.
  - right. rewrite dot_scale_l, Hm. unfold cosh, Rminus. rewrite !Ropp_plus_distr, !Ropp_involutive, !exp_plus.
    field. lra.
Qed.

Section Chance.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Implicit Types A B C : list E -> Prop.

  Lemma chance_range n A : 0 <= chance n A <= 1.
  Proof. revert A. induction n; intros; simpl; [apply indicator_range | now apply mean_range]. Qed.
  Lemma tame_chance n (A : E -> list E -> Prop) : tame (fun z => chance n (A z)).
  Proof. apply tame_bounded with 0 1. intros. apply chance_range. Qed.
  #[local] Hint Extern 1 (tame (fun z => chance ?n (@?A z))) => apply (tame_chance n A) : tame.

  Lemma chance_impossible n A : (forall zs, ~ A zs) -> chance n A = 0.
  Proof.
    revert A. induction n; intros A H; simpl; [generalize (H nil); indicators; tauto |].
    rewrite <- (mean_const 0). apply mean_ext. auto.
  Qed.
  Lemma chance_either n A B C : (forall zs, length zs = n -> A zs -> B zs \/ C zs) -> chance n A <= chance n B + chance n C.
  Proof.
    revert A B C. induction n; intros A B C H; simpl; [generalize (H nil eq_refl); indicators; tauto || lra |].
    rewrite <- mean_plus by tame. apply mean_monotone; try tame. intros z. apply IHn. intros zs <-. now apply H.
  Qed.
  Lemma chance_monotone n A B : (forall zs, length zs = n -> A zs -> B zs) -> chance n A <= chance n B.
  Proof.
    intros H. generalize (chance_either n A B (fun _ => False) ltac:(auto)).
    rewrite (chance_impossible n (fun _ => False)); [lra | tauto].
  Qed.
  Lemma chance_complement n A : chance n (fun zs => ~ A zs) = 1 - chance n A.
  Proof.
    revert A. induction n; intros A; simpl; [indicators; tauto || lra |].
    rewrite (mean_ext _ _ (fun z => IHn (fun zs => A (z :: zs)))). now linearity.
  Qed.

  Lemma union_bound {I} n (A : I -> list E -> Prop) p items :
    (forall i, In i items -> chance n (A i) <= p) ->
    chance n (fun zs => exists i, In i items /\ A i zs) <= INR (length items) * p.
  Proof.
    induction items as [| i items IH]; intros H.
    - rewrite chance_impossible; [simpl; lra | now intros zs [i []]].
    - eapply Rle_trans; [apply (chance_either n _ (A i) (fun zs => exists i, In i items /\ A i zs)) |].
      + intros zs _ (j & [-> | Hj] & HA); eauto.
      + cbn [length]. rewrite S_INR. generalize (H i (or_introl eq_refl)) (IH (fun j Hj => H j (or_intror Hj))). lra.
  Qed.

  Lemma cosh_martingale (X : E -> E) b level n s :
    0 < b -> 0 <= level -> (forall z, norm (X z) <= b) -> (forall w, mean (fun z => dot w (X z)) = 0) ->
    chance n (fun zs => level < norm (s +v total X zs)) <= cosh b ^ n / cosh level * cosh (norm s).
  Proof.
    intros Hb Hlevel HX Hmean. pose proof (cosh_pos level). revert s. induction n; intros s.
    - simpl. rewrite vadd_zero. replace (1 / _ * _) with (cosh (norm s) / cosh level) by lra. apply le_div; [easy |].
      generalize (cosh_le level (norm s)) (cosh_pos (norm s)). indicators; lra.
    - destruct (cosh_norm_chord s b Hb) as [slope Hslope]. pose proof (tame_component X b slope HX).
      cbn [chance]. apply (mean_le (fun z => cosh b ^ n / cosh level * (cosh (norm s) * cosh b + dot slope (X z)))); try tame.
      + intros z. eapply Rle_trans; [| eapply Rle_trans; [apply (IHn (s +v X z)) |]].
        * apply chance_monotone. intros zs _. simpl. now rewrite vadd_assoc.
        * apply Rmult_le_compat_l; [| auto]. left. apply Rdiv_lt_0_compat; [apply pow_lt, cosh_pos | easy].
      + linearity. rewrite Hmean. simpl. lra.
  Qed.

  (** Pinelis's inequality, for n independent copies of a centred vector of length at most b. *)
  Theorem pinelis (X : E -> E) b t n :
    0 < b -> 0 < t -> (forall z, norm (X z) <= b) -> (forall w, mean (fun z => dot w (X z)) = 0) ->
    chance n (fun zs => INR n * (b * t) < norm (total X zs)) <= 2 * exp (- (INR n * t ^ 2 / 2)).
  Proof.
    intros Hb Ht HX Hmean. set (k := t / b). assert (0 < k) by now apply Rdiv_lt_0_compat.
    assert (Hk : k * b = t) by (unfold k; field; lra). pose proof (pos_INR n).
    eapply Rle_trans; [| eapply Rle_trans; [apply (cosh_martingale (fun z => k *v X z) t (INR n * t ^ 2) n vzero Ht) |]].
    - apply chance_monotone. intros zs _ Hzs.
      replace (vzero +v _) with (k *v total X zs) by (clear; induction zs; simpl; [| rewrite vscale_vadd, IHzs]; vring).
      rewrite norm_scale_nonneg by lra. apply (Rmult_lt_compat_l k) in Hzs; [| easy]. rewrite <- Hk in *. lra.
    - nra.
    - intros z. rewrite norm_scale_nonneg by lra. generalize (HX z). nra.
    - intros w. rewrite <- (Hmean (k *v w)). apply mean_ext. intros. now expand.
    - rewrite norm_zero, cosh_0, Rmult_1_r. apply div_le; [apply cosh_pos |].
      eapply Rle_trans; [apply pow_incr; split; [left; apply cosh_pos | apply cosh_upper] |].
      rewrite exp_pow. replace (INR n * (t * t / 2)) with (- (INR n * t ^ 2 / 2) + INR n * t ^ 2) by lra.
      rewrite exp_plus. unfold cosh. generalize (exp_pos (- (INR n * t ^ 2 / 2))) (exp_pos (- (INR n * t ^ 2))). nra.
  Qed.
End Chance.
