(** Each statement on the framework has hypotheses that something meets, in the setting of Bowl.v. *)
From Coq Require Import Psatz List Permutation.
From Shieldwall Require Import Instances.Bowl.
Import ListNotations.

Example theorem_7_instance : met Theorem_7.
Proof.
  exists (Euclidean 3), bowl, ramp, 1, (1 / 128), (1 / 10 ^ 23), 6, (1 / 100), 3%nat.
  generalize ramp_weight bowl_radius. unfold ramp at 3. intuition (lra || lia).
Qed.
Example theorem_20_instance : met Theorem_20.
Proof.
  exists (Euclidean 3), bowl, ramp, 1, 0, (1 / 10 ^ 10), 150, 6, (1 / 100), 3%nat.
  generalize ramp_weight bowl_radius. rewrite mu_0. unfold ramp at 3. intuition (lra || lia).
Qed.
Example remark_13_instance : met Remark_13.
Proof. exists 1, 1. intuition lra. Qed.

(** Two iterations of Algorithm 3, with sigma = 1/2 and delta = 1/100. *)
Definition run (k : nat) : state (Euclidean 3) :=
  match k with
  | 0%nat => start
  | 1%nat => {| x_of := 3 *v e; y_of := 3 *v e; total := 1; size := 1 |}
  | _ => {| x_of := 5 *v e; y_of := 4 *v e; total := 2; size := 1 / 2 |}
  end.
Lemma first_increment : increment 1 0 = 1.
Proof. unfold increment. rewrite (sqrt_lem_1 _ 1); lra. Qed.
Lemma second_increment : increment (1 / 2) 1 = 1.
Proof. unfold increment. rewrite (sqrt_lem_1 _ (3 / 2)); lra. Qed.
Ltac open_run :=
  unfold length_at, step_condition, centre; cbn [run start x_of y_of total size]; open_bowl;
  rewrite ?first_increment, ?second_increment.

Lemma run_is_framework : framework bowl (1 / 2) (1 / 100) 2 run.
Proof.
  split; [lra | lra | easy |]. intros [| [| k]] Hk; [| | lia]; split; open_run; try lra;
    match goal with |- norm ?u <= _ => length_is u 0 end; positive.
Qed.
Lemma mu_half : 4 * sqrt 2 / sqrt (1 - 1 / 2) = 8.
Proof.
  rewrite (sqrt_lem_1 2 (2 * sqrt (1 - 1 / 2))); [field; apply Rgt_not_eq, sqrt_lt_R0; lra | lra | positive |].
  generalize (sqrt_sqrt (1 - 1 / 2)). lra.
Qed.

Example theorem_14_instance : met Theorem_14.
Proof. exists (Euclidean 3), bowl, (1 / 2), (1 / 100), 2%nat, run, 2%nat. auto using run_is_framework. Qed.
Example lemma_15_instance : met Lemma_15.
Proof.
  exists (Euclidean 3), bowl, (1 / 2), (1 / 100), 2%nat, run, 2%nat, 6, (1 / 4), (1 / 100).
  assert (1 / 2 <= sqrt (1 - 1 / 2)) by (apply le_of_squares; [positive | rewrite sqrt_square_eq; lra]).
  generalize run_is_framework bowl_radius. rewrite mu_half. cbn [run total]. intuition (lra || lia).
Qed.
Example lemma_16_instance : met Lemma_16.
Proof.
  exists (Euclidean 3), bowl, ramp, 0, (1 / 100), (1 / 2), (1 / 3), (0 *v e), ((0 + 2) *v e).
  destruct (axis_step (0 *v e) 0 2) as [-> step]; try (easy || lra).
  apply (exact_is_allowed (1 / 100)) in step; [| lra]. unfold ramp at 2 3. intuition lra.
Qed.
Example lemma_17_instance : met Lemma_17.
Proof.
  exists (Euclidean 3), bowl, (1 / 2), (1 / 100), 2%nat, run, 2%nat, 6, (1 / 2).
  generalize run_is_framework bowl_radius. rewrite mu_half. cbn [run total]. intuition (lra || lia).
Qed.
Example lemma_18_instance : met Lemma_18.
Proof.
  exists (Euclidean 3), bowl, ramp, 0, (1 / 100), 2%nat, run, 2%nat, 6, 1%nat.
  assert (forall i, (i < 2)%nat -> 1 / 2 <= size (run (S i)) * ramp (length_at run i)).
  { intros [| [| i]] Hi; [| | lia]; open_run; unfold ramp;
      match goal with |- context [norm ?u] => length_is u 3 || length_is u 1 end; lra. }
  generalize run_is_framework bowl_radius ramp_monotone. rewrite mu_0, Rplus_0_r. cbn [run total].
  intuition (lra || lia).
Qed.

(** The gradient step, which is the Taylor step for p = 1. *)
Definition bowl_derivatives (x : Euclidean 3) (vs : list (Euclidean 3)) : R :=
  match vs with [] => bowl x | v :: _ => dot (grad bowl x) v end.
Example lemma_21_instance : met Lemma_21.
Proof.
  exists (Euclidean 3), bowl, (grad bowl), bowl_derivatives, 1%nat, 1, 0, vzero, (3 *v e).
  do 3 (split; [lia || lra |]). split; [apply bowl_gradient |]. split; [split | split; [| split; [| easy]]].
  - easy.
  - intros x v [| w vs] H; [apply bowl_gradient | simpl in H; lia].
  - intros. cbn [bowl_derivatives]. distribute. ring.
  - intros x [| v [| w vs]] ws H same; [apply Permutation_nil in same | apply Permutation_length_1_inv in same |];
      [now subst.. | simpl in H; lia].
  - intros x y [| v [| w vs]] H; try easy. cbn [bowl_derivatives fold_right]. open_bowl.
    replace (dot _ v - _) with (dot (y -v x) v) by (distribute; ring). generalize (cauchy_schwarz_abs (y -v x) v). lra.
  - intros y. unfold taylor. rewrite !norm_sqr. cbn [sum repeat bowl_derivatives]. open_bowl. simpl (INR _).
    generalize (dot_nonneg (y -v 3 *v e)). expand. lra.
Qed.

(** The least value of G is 9, at 3 e, and G is 10 at 2 e. *)
Example lemma_22_instance : met Lemma_22.
Proof.
  exists (Euclidean 3), bowl, (grad bowl), 1, 1, 1, vzero, (2 *v e).
  do 2 (split; [lra |]). split; [apply bowl |]. open_bowl. repeat split.
  - intros u v. replace (_ -v _ -v _) with (u -v v) by vring. lra.
  - intros z. rewrite !norm_sqr. generalize (dot_nonneg (z -v 3 *v e)). expand. rewrite e_unit. lra.
Qed.
