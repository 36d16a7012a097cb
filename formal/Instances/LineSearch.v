(** Each statement on the line search has hypotheses that something meets, in the setting of Bowl.v.
    The segment runs from -6 e to the minimiser. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Instances.Bowl Statements.LineSearch.

Definition p : parameters :=
  {| omega := ramp; gamma := 1; alpha := 0; delta := 1 / 10 ^ 10; threshold := 150; radius := 6; eps := 1 / 100 |}.
Definition l : segment (Euclidean 3) := {| first_end := -6 *v e; second_end := 6 *v e; mass := 1 |}.
Ltac numbers :=
  unfold below_accuracy, below_pull, fine_eps, coarseness, reach, short, pull, zeta, size_at;
  cbn [p l omega gamma alpha delta threshold radius eps mass]; rewrite ?mu_0; unfold ramp.

Lemma p_valid : valid p.
Proof. split; [apply ramp_weight | numbers; lra..]. Qed.
Lemma l_near : near bowl p l.
Proof.
  unfold near. cbn [l first_end second_end]. open_bowl.
  length_is (-6 *v e -v 6 *v e) 12. length_is (6 *v e -v 6 *v e) 0. numbers. lra.
Qed.
Lemma assumed : search_assumptions bowl p l.
Proof. split; [apply p_valid | apply l_near | numbers; lra..]. Qed.

(** The exact step at theta, whose length is s. *)
Definition step theta s : Euclidean 3 := (12 * theta - 6 + s) *v e.
Lemma probe theta s : 0 <= s -> s * (1 + s) = 12 * (1 - theta) ->
  norm (step theta s -v between l theta) = s /\
  exact_step bowl p (between l theta) (step theta s) /\ answers bowl p Proximal (between l theta) (step theta s).
Proof.
  intros Hs H. destruct (axis_step (between l theta) (12 * theta - 6) s) as [length exact]; [| easy | lra |].
  - unfold between. cbn [l first_end second_end]. vring.
  - repeat split; try easy. apply exact_is_allowed; [simpl; lra | easy].
Qed.
Ltac probe_at theta s := let H := fresh in destruct (probe theta s) as (H & ? & ?); [lra.. |].
Ltac meet := repeat match goal with |- _ /\ _ => split end; first [ exact I | assumption | apply assumed | idtac ];
  numbers; repeat match goal with H : norm _ = _ |- _ => rewrite ?H; clear H end; try lra.

Example theorem_19_instance : met Theorem_19.
Proof. exists (Euclidean 3), bowl, p, l. meet. Qed.
Example lemma_25_instance : met Lemma_25.
Proof.
  exists (Euclidean 3), bowl, p, l, (step 0 3), (step 1 0). probe_at 0 3.
  replace (first_end l) with (between l 0) by (unfold between; vring). meet.
Qed.
Example lemma_26_instance : met Lemma_26.
Proof.
  exists (Euclidean 3), bowl, p, (fun t => 2 * t ^ 3 / INR (fact 3)), (between l 0), (step 0 3), (step 0 3).
  probe_at 0 3. meet; [apply bowl_gradient | intros; apply cube_slope].
Qed.
Example lemma_26_existence_instance : met Lemma_26_existence.
Proof.
  exists 3%nat, bowl, p, (fun t => 2 * t ^ 3 / INR (fact 3)), e. meet; [apply bowl_gradient | intros; apply cube_slope].
Qed.
Example lemma_27_instance : met Lemma_27.
Proof. exists (Euclidean 3), bowl, p, (between l 0), (step 0 3), (step 0 3). probe_at 0 3. meet. Qed.
Example lemma_28_instance : met Lemma_28.
Proof. exists (Euclidean 3), bowl, p, l, (1 / 2), (step (1 / 2) 2), (step (1 / 2) 2). probe_at (1 / 2) 2. meet. Qed.
Example lemma_29_instance : met Lemma_29.
Proof. exists (Euclidean 3), bowl, p, l, (1 / 2), (step (1 / 2) 2). probe_at (1 / 2) 2. meet. Qed.
Example lemma_30_instance : met Lemma_30.
Proof. exists (Euclidean 3), bowl, p, l, 1, (step 1 0). probe_at 1 0. meet. Qed.
Example lemma_31_instance : met Lemma_31.
Proof.
  exists (Euclidean 3), bowl, p, l, (1 / 2), (5 / 6), (step (1 / 2) 2), (step (5 / 6) 1).
  probe_at (1 / 2) 2. probe_at (5 / 6) 1. meet.
Qed.
Example lemma_32_instance : met Lemma_32.
Proof.
  exists (Euclidean 3), bowl, p, l, (1 / 2), (5 / 6), (step (1 / 2) 2), (step (5 / 6) 1).
  probe_at (1 / 2) 2. probe_at (5 / 6) 1. meet. apply Rmin_pos; lra.
Qed.
(** Here zeta = 1. *)
Example lemma_33_instance : met Lemma_33.
Proof. exists (Euclidean 3), bowl, p, l, (1 / 2), (step (1 / 2) 2). probe_at (1 / 2) 2. meet. Qed.
Example lemma_34_instance : met Lemma_34.
Proof. exists (Euclidean 3), bowl, p, l, (1 / 2), (step (1 / 2) 2). probe_at (1 / 2) 2. meet. Qed.
Example lemma_33_bracket_instance : met Lemma_33_bracket.
Proof. exact theorem_19_instance. Qed.
Example lemma_34_bracket_instance : met Lemma_34_bracket.
Proof. exact theorem_19_instance. Qed.
Example theorem_35_instance : met Theorem_35.
Proof. exact theorem_19_instance. Qed.

(** [ensures] would hold of a query that has no allowed answer. Here every query has one, whatever alpha
    and delta are, so Theorems 7, 19, 20 and 35 speak of runs that exist. *)
Example every_query_has_an_answer alpha delta o x :
  0 <= alpha -> 0 <= delta -> exists y, allowed bowl ramp alpha delta o x y.
Proof.
  intros Halpha Hdelta. destruct o.
  - destruct (lemma_26_existence 3%nat bowl p _ x p_valid bowl_gradient (fun s _ => cube_slope s)) as [y Hy].
    exists y. unfold allowed, proximal_step. change (residual (grad bowl) ramp x y = vzero) in Hy.
    rewrite Hy, norm_zero. unfold pull, ramp. positive.
  - exists (grad bowl x). unfold allowed. now rewrite vsub_self, norm_zero.
Qed.
