(** Each statement on the upper bound has hypotheses that something meets. f is the distance to a unit
    ball whose centre is 3 from the origin, so L = 1 and the origin is not optimal. The facts of
    [Gaussian] are met by the functional of Instances/Gaussian.v. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Parts Statements.Sampling Statements.UpperBound.
From Shieldwall Require Import Upper.Smoothing Upper.Concentration Upper.Confinement Upper.Theorems Instances.Gaussian.

Section Objective.
  Variable k : nat.
  Let d := S k.
  Definition best : Euclidean d := 3 *v basis d 0.
  Definition f (x : Euclidean d) := fence 1 1 (x -v best).
  Definition df (x : Euclidean d) := fence_gradient 1 1 (x -v best).

  Lemma dimension_positive : 1 <= INR d.
  Proof. apply (le_INR 1). lia. Qed.
  Lemma f_convex x : subgradient f x (df x).
  Proof. intros y. replace (y -v x) with (y -v best -v (x -v best)) by vring. apply fence_subgradient; lra. Qed.
  Lemma df_length x : norm (df x) <= 1.
  Proof. apply fence_gradient_length; lra. Qed.
  Lemma f_lipschitz x y : Rabs (f x - f y) <= 1 * norm (x -v y).
  Proof. apply (subgradients_bound_lipschitz f df); [apply f_convex | apply df_length]. Qed.

  (** With the two lemmas on f, this is what Theorem 4 asks of its input, in every dimension. *)
  Example f_minimiser : minimiser f best /\ norm best <= 3 /\ f vzero - f best = 2.
  Proof.
    assert (Hbest : f best = 0) by (apply fence_inside; rewrite vsub_self, norm_zero; lra).
    assert (Hnorm : norm best = 3) by (unfold best; rewrite norm_scale_nonneg, norm_basis; lia || lra).
    split; [intros y; rewrite Hbest; apply fence_bounds; lra |]. split; [lra |].
    rewrite Hbest. unfold f, fence. rewrite norm_sub_comm, vsub_zero, Hnorm, Rmax_right; lra.
  Qed.

  (** The conclusions are not true of everything. An impossible event has the chance 0, and a method
      that asks nothing and outputs the origin fails on f. *)
  Example impossible_event (G : Gaussian d) n : chance n (fun _ => False) = 0.
  Proof. now apply chance_impossible. Qed.
  Example origin_fails (G : Gaussian d) : success (Output vzero) df (fun x => f x - f best <= 1) = 0.
  Proof. destruct f_minimiser as (_ & _ & Hgap). cbn [success]. indicators; lra. Qed.
End Objective.

Lemma enough_samples least : exists N, least <= INR N.
Proof. exists (above (Rmax 0 least)). generalize (Rmax_l 0 least) (Rmax_r 0 least) (above_spec (Rmax 0 least)). lra. Qed.

(** The instances are in R^3. *)
Ltac in_space := destruct (gaussian_exists 3%nat) as [G]; exists 3%nat, G.
Ltac check :=
  repeat apply conj; try exact I; try lra;
  auto using dimension_positive, f_convex, df_length, f_lipschitz.

Example theorem_4_instance : met Theorem_4.
Proof. in_space. exists 1, 3, 1, (1 / 100). check. Qed.

Example lemma_8_instance : met Lemma_8.
Proof. in_space. exists (f 2), (df 2), 1, 1. check. now exists vzero, vzero. Qed.

Example lemma_9_instance : met Lemma_9.
Proof. in_space. exists (df 2), 1, 1, (1 / 2), (1 / 4), 5%nat, vzero. check. Qed.

Example lemma_9_sample_size_instance : met Lemma_9_sample_size.
Proof.
  in_space. destruct (enough_samples (samples_for (INR 3) (1 / 10) (1 / 4))) as [N HN].
  exists (df 2), 1, 1, (1 / 10), (1 / 4), N, vzero. check.
Qed.

(** y is on the rim of the ball, and y' at its centre. *)
Example lemma_23_instance : met Lemma_23.
Proof.
  in_space. exists (df 2), 1, 1, (1 / 2), vzero, (1 / 8 *v basis 3 0), vzero. check.
  - rewrite vsub_zero, norm_scale_nonneg, norm_basis by (lia || lra). lra.
  - rewrite vsub_zero, norm_zero. lra.
  - now exists vzero.
Qed.

Example theorem_24_instance : met Theorem_24.
Proof.
  in_space. destruct (enough_samples (samples_for (INR 3) (1 / 10 / 6) (1 / 4))) as [N HN].
  exists (f 2), (df 2), 1, 1, 2, (1 / 10), (1 / 4), N, vzero. check.
Qed.

(** The field is off by its whole allowance. *)
Example theorem_24_given_a_field_instance : met Theorem_24_given_a_field.
Proof.
  destruct (gaussian_exists 3%nat) as [G].
  destruct (lemma_8 3%nat G (f 2) (df 2) 1 1 (dimension_positive 2) Rlt_0_1 Rlt_0_1 (f_convex 2) (f_lipschitz 2)) as [_ H].
  set (dg := smoothed_gradient 1 (df 2)) in *.
  exists 3%nat, (smoothed 1 (f 2)), dg, (fun y => dg y +v 1 / 6 *v basis 3 0), 1, 1, 2, 1, vzero. check.
  1, 2: intros y; apply (H y y).
  - apply H.
  - intros y _. replace (_ +v _ -v _) with (1 / 6 *v basis 3 0) by vring. rewrite norm_scale_nonneg, norm_basis; lia || lra.
Qed.
