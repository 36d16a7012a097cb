(** Which functions are tame, and how means of numbers and of vectors are computed. *)
From Coq Require Import Psatz Classical FunctionalExtensionality.
From Shieldwall Require Export Statements.Gaussian Upper.Exponential.

Lemma indicator_cases (P : Prop) : P /\ indicator P = 1 \/ ~ P /\ indicator P = 0.
Proof. unfold indicator. destruct ClassicalDedekindReals.sig_not_dec; tauto. Qed.
Lemma indicator_range P : 0 <= indicator P <= 1.
Proof. destruct (indicator_cases P) as [[_ ->] | [_ ->]]; lra. Qed.
(** Splits the goal on every indicator in it. *)
Ltac indicators :=
  repeat match goal with |- context [indicator ?P] => destruct (indicator_cases P) as [[? ->] | [? ->]] end.

Lemma tilt_pos {E : Space} (u z : E) : 0 < tilt u z.
Proof. apply exp_pos. Qed.

Section Tame.
  Context {E : Space}.
  Implicit Types F H : E -> R.

  Lemma tame_iff F : tame F <-> exists a b, 0 <= b /\ forall z, Rabs (F z) <= exp (a + b * norm z).
  Proof.
    split.
    - intros [K HK]. exists K, (Rabs K). split; [apply Rabs_pos |]. intros z. rewrite exp_plus.
      assert (exp (K * norm z) <= exp (Rabs K * norm z)).
      { apply exp_le, Rmult_le_compat_r; [apply norm_nonneg | apply Rle_abs]. }
      generalize (HK z) (exp_ineq1_le K) (exp_pos K) (exp_pos (K * norm z)). nra.
    - intros (a & b & Hb & HF). exists (exp a + b). intros z. eapply Rle_trans; [apply HF |].
      rewrite exp_plus. generalize (exp_pos a) (norm_nonneg z). intros.
      apply Rmult_le_compat; try apply exp_nonneg; [lra | apply exp_le; nra].
  Qed.

  Lemma tame_dominated F H : tame H -> (forall z, Rabs (F z) <= H z) -> tame F.
  Proof. intros [K HK] HF. exists K. intros z. generalize (HK z) (HF z) (Rle_abs (H z)). lra. Qed.
  Lemma tame_const c : tame (fun _ : E => c).
  Proof.
    apply tame_iff. exists (Rabs c), 0. split; [lra |]. intros z.
    generalize (exp_ineq1_le (Rabs c + 0 * norm z)). lra.
  Qed.
  Lemma tame_bounded F a b : (forall z, a <= F z <= b) -> tame F.
  Proof.
    intros HF. apply tame_dominated with (1 := tame_const (Rabs a + Rabs b)).
    intros z. specialize (HF z). split_Rabs; lra.
  Qed.
  Lemma tame_norm : tame (fun z : E => norm z).
  Proof.
    exists 1. intros z. rewrite Rabs_pos_eq by apply norm_nonneg.
    generalize (exp_ineq1_le (1 * norm z)). lra.
  Qed.
  Lemma tame_mult F H : tame F -> tame H -> tame (fun z => F z * H z).
  Proof.
    rewrite !tame_iff. intros (a & b & Hb & HF) (a' & b' & Hb' & HH).
    exists (a + a'), (b + b'). split; [lra |]. intros z. rewrite Rabs_mult.
    replace (a + a' + _) with (a + b * norm z + (a' + b' * norm z)) by ring. rewrite exp_plus.
    apply Rmult_le_compat; auto using Rabs_pos.
  Qed.
  Lemma tame_plus F H : tame F -> tame H -> tame (fun z => F z + H z).
  Proof.
    rewrite !tame_iff. intros (a & b & Hb & HF) (a' & b' & Hb' & HH).
    exists (1 + Rmax a a'), (b + b'). split; [lra |]. intros z. rewrite Rplus_assoc, exp_plus.
    generalize (Rmax_l a a') (Rmax_r a a') (norm_nonneg z). intros.
    set (m := Rmax a a' + _).
    assert (exp (a + b * norm z) <= exp m /\ exp (a' + b' * norm z) <= exp m)
      by (split; apply exp_le; unfold m; nra).
    assert (2 * exp m <= exp 1 * exp m) by (generalize exp_one_ge (exp_pos m); nra).
    generalize (HF z) (HH z) (Rabs_triang (F z) (H z)). lra.
  Qed.
  Lemma tame_ext F H : tame H -> (forall z, F z = H z) -> tame F.
  Proof. intros [K HK] HF. exists K. intros z. now rewrite HF. Qed.
  Lemma tame_minus F H : tame F -> tame H -> tame (fun z => F z - H z).
  Proof.
    intros HF HH. apply tame_ext with (1 := tame_plus _ _ HF (tame_mult _ _ (tame_const (-1)) HH)).
    intros. ring.
  Qed.
  Lemma tame_pow F n : tame F -> tame (fun z => F z ^ n).
  Proof. intros. induction n; simpl; [apply tame_const | now apply tame_mult]. Qed.
  Lemma tame_sum n (F : nat -> E -> R) : (forall i, tame (F i)) -> tame (fun z => sum n (fun i => F i z)).
  Proof. intros. induction n; simpl; [apply tame_const | now apply tame_plus]. Qed.
  Lemma tame_dot_l u : tame (fun z : E => dot z u).
  Proof.
    apply tame_dominated with (1 := tame_mult _ _ tame_norm (tame_const (norm u))).
    intros. apply cauchy_schwarz_abs.
  Qed.
  Lemma tame_dot_r u : tame (fun z : E => dot u z).
  Proof. apply tame_ext with (1 := tame_dot_l u). intros. apply dot_comm. Qed.
  Lemma tame_dot_self : tame (fun z : E => dot z z).
  Proof. apply tame_ext with (1 := tame_mult _ _ tame_norm tame_norm). intros. now rewrite norm_mul_self. Qed.
  Lemma tame_exp_dot u : tame (fun z : E => exp (dot z u)).
  Proof.
    apply tame_iff. exists 0, (norm u). split; [apply norm_nonneg |]. intros z.
    rewrite Rabs_pos_eq by apply exp_nonneg. apply exp_le. generalize (cauchy_schwarz z u). lra.
  Qed.
  Lemma tame_tilt (u : E) : tame (fun z => tilt u z).
  Proof.
    apply tame_ext with (1 := tame_mult _ _ (tame_exp_dot u) (tame_const (exp (- (dot u u / 2))))).
    intros. apply exp_plus.
  Qed.
  Lemma tame_indicator (P : E -> Prop) : tame (fun z => indicator (P z)).
  Proof. apply tame_bounded with 0 1. intros. apply indicator_range. Qed.
  Lemma tame_component (F : E -> E) b w : (forall z, norm (F z) <= b) -> tame (fun z => dot w (F z)).
  Proof.
    intros HF. apply tame_dominated with (1 := tame_const (norm w * b)). intros z.
    generalize (cauchy_schwarz_abs w (F z)) (HF z) (norm_nonneg w). nra.
  Qed.
End Tame.

(** Proves that a function is tame by following its form. *)
Create HintDb tame.
Ltac tame :=
  cbv beta;
  lazymatch goal with
  | |- tame (fun _ => ?c) => apply tame_const
  | |- tame (fun z => _ + _) => apply tame_plus; tame
  | |- tame (fun z => _ - _) => apply tame_minus; tame
  | |- tame (fun z => _ * _) => apply tame_mult; tame
  | |- tame (fun z => _ / _) => apply tame_mult; tame
  | |- tame (fun z => _ ^ _) => apply tame_pow; tame
  | |- tame (fun z => sum _ _) => apply tame_sum; intro; tame
  | |- tame (fun z => indicator _) => apply tame_indicator
  | |- tame (fun z => dot z z) => apply tame_dot_self
  | |- tame (fun z => dot z ?u) => apply tame_dot_l
  | |- tame (fun z => dot ?u z) => apply tame_dot_r
  | |- tame (fun z => exp (dot z ?u)) => apply tame_exp_dot
  | |- tame _ => solve [assumption | apply tame_tilt | apply tame_norm | apply tame_dot_r | auto with tame]
  end.

Section Mean.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Implicit Types F H : E -> R.

  Lemma mean_ext F H : (forall z, F z = H z) -> mean F = mean H.
  Proof. intros. f_equal. now apply functional_extensionality. Qed.
  Lemma mean_plus F H : tame F -> tame H -> mean (fun z => F z + H z) = mean F + mean H.
  Proof.
    intros HF HH. rewrite <- (Rmult_1_l (mean F)), <- mean_linear by easy. apply mean_ext. intros. ring.
  Qed.
  Lemma mean_minus F H : tame F -> tame H -> mean (fun z => F z - H z) = mean F - mean H.
  Proof.
    intros HF HH. rewrite (mean_ext _ (fun z => -1 * H z + F z)), mean_linear; auto; intros; ring.
  Qed.
  Lemma mean_scale a F : tame F -> mean (fun z => a * F z) = a * mean F.
  Proof.
    intros HF. rewrite (mean_ext _ (fun z => (a - 1) * F z + F z)), mean_linear; auto; intros; ring.
  Qed.
  Lemma mean_const c : mean (fun _ => c) = c.
  Proof. rewrite (mean_ext _ (fun _ => c * 1)), mean_scale, mean_one; [ring | tame | intros; ring]. Qed.
  Lemma mean_sum n (F : nat -> E -> R) :
    (forall i, tame (F i)) -> mean (fun z => sum n (fun i => F i z)) = sum n (fun i => mean (F i)).
  Proof. intros. induction n; simpl; [apply mean_const |]. rewrite mean_plus, IHn; auto. now apply tame_sum. Qed.
  Lemma mean_range F a b : (forall z, a <= F z <= b) -> a <= mean F <= b.
  Proof.
    intros HF. pose proof (tame_bounded F a b HF). rewrite <- (mean_const a), <- (mean_const b).
    split; apply mean_monotone; try tame; apply HF.
  Qed.

  (** The two forms in which a mean is bounded by a majorant that is easier to average. *)
  Lemma mean_le H F b : tame F -> tame H -> (forall z, F z <= H z) -> mean H <= b -> mean F <= b.
  Proof. intros HF HH HFH. generalize (mean_monotone F H HF HH HFH). lra. Qed.
  Lemma mean_ge H F b : tame F -> tame H -> (forall z, H z <= F z) -> b <= mean H -> b <= mean F.
  Proof. intros HF HH HFH. generalize (mean_monotone H F HH HF HFH). lra. Qed.

  Lemma dot_vmean (F : E -> E) b w :
    (forall z, norm (F z) <= b) -> dot w (vmean F) = mean (fun z => dot w (F z)).
  Proof.
    intros HF. pose proof (fun w => tame_component F b w HF) as HT.
    rewrite (mean_ext _ _ (fun z => parseval d (basis d) w (F z) (basis_spans d))).
    rewrite (mean_sum d (fun i z => dot (basis d i) w * dot (basis d i) (F z))) by (intros; tame).
    unfold vmean. rewrite dot_vsum_r. apply sum_ext. intros i _. rewrite mean_scale by easy. expand. ring.
  Qed.
End Mean.

(** Moves sums and constant factors out of every mean in the goal. *)
Ltac linearity :=
  repeat match goal with
  | |- context [mean (fun _ => ?c)] => rewrite (mean_const c)
  | |- context [mean (fun z => @?F z + @?H z)] => rewrite (mean_plus F H) by tame; cbv beta
  | |- context [mean (fun z => @?F z - @?H z)] => rewrite (mean_minus F H) by tame; cbv beta
  | |- context [mean (fun z => ?a * @?F z)] => rewrite (mean_scale a F) by tame; cbv beta
  end.

Lemma norm_le_by_components {E : Space} (u : E) b :
  0 <= b -> (forall w, norm w = 1 -> dot w u <= b) -> norm u <= b.
Proof.
  intros Hb H. destruct (norm_nonneg u) as [Hu | <-]; [| easy].
  replace (norm u) with (dot (/ norm u *v u) u) by (expand; rewrite <- norm_mul_self; field; lra).
  apply H. rewrite norm_scale_nonneg; [field; lra | left; now apply Rinv_0_lt_compat].
Qed.
Lemma component_range {E : Space} (w u : E) b : norm w = 1 -> norm u <= b -> - b <= dot w u <= b.
Proof. intros Hw. generalize (cauchy_schwarz w u) (cauchy_schwarz_neg w u). rewrite Hw. lra. Qed.
