(** A setting for the framework: g(x) = |x - x*|^2 / 2 in R^3 with x* = 6 e, and omega(s) = s. Both meet
    the paper's own hypotheses. The exact step from a distance s (1 + s) has length s. *)
From Coq Require Import Psatz.
From Shieldwall Require Export Base.Parts Base.Real Base.Euclidean Framework.Theorems.
From Shieldwall Require Import Base.Slopes.

Lemma unit_vector : { e : Euclidean 3 | dot e e = 1 }.
Proof. exists (basis 3 0). apply basis_orthonormal; lia. Qed.
Definition e := proj1_sig unit_vector.
Lemma e_unit : dot e e = 1.
Proof. exact (proj2_sig unit_vector). Qed.

(** Rewrites the length of a multiple of e to s. *)
Ltac length_is u s :=
  replace (norm u) with s by (symmetry; apply norm_eq; [lra | distribute; rewrite ?e_unit; field]).

Definition bowl : objective (Euclidean 3).
Proof.
  refine (Build_objective _ (fun x => dot (x -v 6 *v e) (x -v 6 *v e) / 2) (fun x => x -v 6 *v e) (6 *v e) _ _).
  - abstract (intros y x; generalize (dot_nonneg (x -v y)); expand; lra).
  - abstract (intros y; generalize (dot_nonneg (y -v 6 *v e)); expand; lra).
Defined.
Ltac open_bowl := cbn [bowl value grad optimum].

Lemma bowl_radius : norm (optimum bowl) <= 6.
Proof. open_bowl. length_is (6 *v e) 6. lra. Qed.
Lemma bowl_gradient : has_gradient bowl (grad bowl).
Proof.
  intros y v. apply (slope_ext _ _ _ _ _ (slope_quadratic (bowl y) (dot (grad bowl y) v) (dot v v / 2))); [| easy].
  intros t. open_bowl. expand. field.
Qed.

Definition ramp (s : R) : R := s.
Lemma ramp_monotone : nondecreasing ramp.
Proof. now intros s t [_ H]. Qed.
Lemma ramp_weight : weight ramp 1.
Proof.
  apply (printed_weight ramp (fun _ => 1)); [lra | apply Rle_refl | apply ramp_monotone |].
  intros s Hs. split; [apply slope_id | split; [lra | right; unfold ramp; field; lra]].
Qed.
Lemma cube_slope s : derivable_pt_lim (fun t => 2 * t ^ 3 / INR (fact 3)) s (ramp s * s).
Proof. apply (slope_ext _ _ _ _ _ (slope_monomial 2 2 s)); [easy | unfold ramp; simpl; field]. Qed.

Lemma axis_step (x : Euclidean 3) a s : x = a *v e -> 0 <= s -> s * (1 + s) = 6 - a ->
  norm ((a + s) *v e -v x) = s /\ residual (grad bowl) ramp x ((a + s) *v e) = vzero.
Proof.
  intros -> Hs H. unfold residual, ramp. length_is ((a + s) *v e -v a *v e) s. split; [easy |].
  open_bowl. replace 6 with (s * (1 + s) + a) by lra. vring.
Qed.
Lemma exact_is_allowed delta x y :
  0 <= delta -> residual (grad bowl) ramp x y = vzero -> proximal_step (grad bowl) ramp 0 delta x y.
Proof. intros Hdelta H. unfold proximal_step. rewrite H, norm_zero. lra. Qed.

Lemma mu_0 : mu 0 = 8.
Proof. unfold mu. rewrite Rminus_0_r, sqrt_1. lra. Qed.
