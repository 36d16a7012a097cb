(** The line search against specs/line_search. *)
From Shieldwall Require Import Ties.Setting Statements.LineSearch.
From Shieldwall.Specs Require line_search_guarantee_repaired zeta_at_one zeta_at_zero exact_proximal_curvature
  inexact_step_length zeta_approximation long_step_bound short_step_is_optimal step_speed zeta_slope theta_upper_bound
  bracket_upper_end theta_lower_bound bracket_lower_end zeta_bracket.

#[local] Hint Unfold coarseness fine_eps below_accuracy below_pull answers allowed : spec.

Definition setting (v : spec_point) (delta eps : R) : parameters :=
  {| omega := weight_at v; gamma := v "gamma"; alpha := v "alpha"; delta := delta; threshold := v "c";
     radius := v "R"; eps := eps |}.
#[local] Hint Unfold setting : spec.

Lemma below_both d a b : d <= a /\ d <= b <-> d <= Rmin a b.
Proof. unfold Rmin. destruct Rle_dec; lra. Qed.

Section Ties.
  Variables (v : spec_point) (E : Space) (g : objective E) (l : segment E) (y y' : E) (d e : R).
  Hypotheses (radius_pos : 0 < v "R") (gamma_pos : 0 < v "gamma").
  (** Parameters with any delta and eps. *)
  Notation p := (setting v d e).

  Section Search.
    Variable theta : R.
    Notation x := (between l theta).
    Hypotheses
      (its_gap : v "gap" = gap g y)
      (its_pull : v "pull" = pull (weight_at v) x y)
      (its_zeta : v "zeta" = size_at l theta * weight_at v (norm (y -v x)))
      (its_residual : v "residual" = norm (residual (grad g) (weight_at v) x y)).

    Section Theorem_19.
      Import line_search_guarantee_repaired.
      Notation q := (setting v (let_delta v) (let_eps v)).
      Lemma theorem_19_hypotheses :
        v "noise" = most_noise v ->
        (field (search_accuracy g (setting v d (let_eps v)) l) /\ field (search_pull g (setting v d (let_eps v)) l)
         <-> d <= let_delta v) /\
        (part 1 (field (search_mass g p l)) <-> let_lightest v <= mass l).
      Proof. unfold let_delta. leave (let_eps v). write_out. rewrite below_both. tie. Qed.
      Lemma theorem_19_alpha : v "alpha" = most_alpha v -> tight (field (search_fine g p l)).
      Proof. tie. Qed.
      (** The formula for the centre has no constant, and the spec does not measure it. *)
      Lemma theorem_19_tie :
        let a := increment (size_at l theta) (mass l) in
        x = (a / (mass l + a)) *v first_end l +v (mass l / (mass l + a)) *v second_end l ->
        within (conclusion Theorem_19 (E, g, q, l)) (v "calls") (theta, y) <->
        claim_1 v /\ claim_2 v /\ claim_3 v /\ claim_4 v.
      Proof.
        intros a centre; subst a. rewrite <- centre.
        assert (trivial : x = x <-> 0 = 0) by tauto. rewrite trivial.
        unfold claim_1, claim_2, claim_3, claim_4. leave (let_delta v). leave (let_eps v). write_out.
        leave (spec_power (norm (y -v x) / v "R") (v "p")). leave (8 / sqrt (1 - v "alpha")). align.
        assert (strict : forall a b, a < b <-> ~ b <= a) by (intros; lra). rewrite strict.
        match goal with |- context [~ ?pull <= ?limit] => destruct (Rle_dec pull limit) end; tauto.
      Qed.
    End Theorem_19.

    Section Theorem_35.
      Import zeta_bracket.
      Notation q := (setting v (let_delta v) (let_eps v)).
      Lemma theorem_35_tie :
        part 2 (within (conclusion Theorem_35 (E, g, q, l)) 0 (theta, y)) <->
        v "gap" <= let_eps v \/ claim_1 v /\ claim_2 v /\ claim_3 v /\ claim_4 v.
      Proof. unfold zeta, claim_3, claim_4. leave (let_delta v). leave (let_eps v). tie. Qed.
      Lemma theorem_35_resolution : tau q (let_A v) = let_tau v.
      Proof.
        unfold let_tau, let_last. leave (let_delta v). leave (let_eps v). leave (let_A v).
        write_out. rewrite <- ?Rmin_assoc. repeat lazymatch goal with |- Rmin _ _ = _ => apply f_equal2 end; compare.
      Qed.
    End Theorem_35.
  End Search.

  Lemma lemma_25_at_one :
    v "zeta" = zeta p l 1 y' -> part 1 (conclusion Lemma_25 (E, g, p, l, y, y')) <-> zeta_at_one.claim_1 v.
  Proof. tie. Qed.
  Lemma lemma_25_at_zero :
    v "center_gap" = gap g (first_end l) ->
    ltac:(lazymatch constr:(part 2 (conclusion Lemma_25 (E, g, setting v d (zeta_at_zero.let_eps v), l, y, y')))
          with _ \/ ?optimal /\ _ => exact optimal end) <-> zeta_at_zero.claim_1 v.
  Proof. tie. Qed.

  Lemma lemma_26_tie W x :
    let slope := residual (grad g) (weight_at v) x in
    0 < norm (y -v y') ^ 2 -> dot (slope y -v slope y') (y -v y') = v "secant" * norm (y -v y') ^ 2 ->
    v "mean_weight" = (weight_at v (norm (y -v x)) + weight_at v (norm (y' -v x))) / 2 ->
    part 4 (conclusion Lemma_26 (E, g, p, W, x, y, y')) <-> exact_proximal_curvature.claim_1 v.
  Proof.
    intros slope apart secant mean. cbn [omega setting]. fold slope. rewrite secant, <- mean.
    unfold exact_proximal_curvature.claim_1. clear - apart. split; nra.
  Qed.

  Section One_step.
    Notation theta := (v "theta").
    Notation x := (between l theta).
    Hypotheses
      (its_length : v "length" = norm (y -v x))
      (its_weight : v "weight" = weight_at v (norm (y -v x)))
      (exact_length : v "exact_length" = norm (y' -v x))
      (its_gap : v "gap" = gap g y).

    Section Lemma_27.
      Import inexact_step_length.
      Notation q := (setting v (let_delta v) e).
      Lemma lemma_27_tie :
        (premise 5 Lemma_27 (E, g, q, x, y, y') <-> given_1 v) /\ (conclusion Lemma_27 (E, g, q, x, y, y') <-> claim_1 v).
      Proof. tie. Qed.
      Lemma lemma_27_alpha : v "alpha" = most_alpha v -> tight (premise 4 Lemma_27 (E, g, q, x, y, y')).
      Proof. tie. Qed.
    End Lemma_27.

    Section Lemma_28.
      Import zeta_approximation.
      Notation q := (setting v (let_delta v) e).
      Lemma lemma_28_tie :
        v "zeta" = zeta q l theta y -> v "exact_zeta" = zeta q l theta y' ->
        (premise 7 Lemma_28 (E, g, q, l, theta, y, y') <-> given_1 v) /\
        (conclusion Lemma_28 (E, g, q, l, theta, y, y') <-> claim_1 v /\ claim_2 v).
      Proof. tie. Qed.
      Lemma lemma_28_alpha : v "alpha" = most_alpha v -> tight (premise 6 Lemma_28 (E, g, q, l, theta, y, y')).
      Proof. tie. Qed.
    End Lemma_28.

    Section Lemma_29.
      Import long_step_bound.
      Notation q := (setting v (let_delta v) e).
      Lemma lemma_29_tie :
        v "alpha" = most_alpha v -> v "noise" = most_noise v ->
        tight (premise 5 Lemma_29 (E, g, q, l, theta, y)) /\ tight (premise 6 Lemma_29 (E, g, q, l, theta, y)) /\
        (conclusion Lemma_29 (E, g, q, l, theta, y) <-> claim_1 v).
      Proof. tie. Qed.
    End Lemma_29.

    Section Lemma_30.
      Import short_step_is_optimal.
      Notation q delta := (setting v delta (let_eps v)).
      Lemma lemma_30_tie :
        v "noise" = most_noise v ->
        (premise 5 Lemma_30 (E, g, q d, l, theta, y) /\ premise 6 Lemma_30 (E, g, q d, l, theta, y) <-> d <= let_delta v) /\
        (premise 7 Lemma_30 (E, g, q (let_delta v), l, theta, y) <-> given_1 v) /\
        (conclusion Lemma_30 (E, g, q d, l, theta, y) <-> claim_1 v).
      Proof.
        intros noise. split; [|split].
        - unfold let_delta. leave (let_eps v). write_out. rewrite below_both. compare.
        - unfold given_1. leave (let_delta v). tie.
        - unfold claim_1. leave (let_eps v). tie.
      Qed.
    End Lemma_30.

    Section Lemma_34.
      Import theta_lower_bound.
      Notation q := (setting v (let_delta v) e).
      Lemma lemma_34_tie :
        v "A" = mass l -> v "zeta" = zeta q l theta y ->
        (premise 7 Lemma_34 (E, g, q, l, theta, y) <-> given_1 v) /\
        (premise 8 Lemma_34 (E, g, q, l, theta, y) <-> given_2 v) /\
        (conclusion Lemma_34 (E, g, q, l, theta, y) <-> claim_1 v).
      Proof. tie. Qed.
      Lemma lemma_34_alpha : v "alpha" = most_alpha v -> tight (premise 5 Lemma_34 (E, g, q, l, theta, y)).
      Proof. tie. Qed.
    End Lemma_34.
  End One_step.

  Section Lemma_31.
    Import step_speed.
    Lemma lemma_31_tie :
      v "step_change" = norm ((y -v between l (let_other v)) -v (y' -v between l (v "theta"))) ->
      0 <= let_other v - v "theta" ->
      conclusion Lemma_31 (E, g, p, l, let_other v, v "theta", y, y') <-> claim_1 v.
    Proof. intros change ordered. rewrite (Rabs_pos_eq _ ordered). tie. Qed.
  End Lemma_31.

  Section Lemma_32.
    Import zeta_slope.
    Lemma lemma_32_tie :
      v "exact_length" = norm (y -v between l (v "theta")) -> v "other_length" = norm (y' -v between l (let_other v)) ->
      zeta p l (v "theta") y = v "exact_zeta" -> zeta p l (let_other v) y' = v "other_zeta" ->
      0 < v "exact_zeta" -> 0 < v "other_zeta" -> 0 < let_other v - v "theta" ->
      conclusion Lemma_32 (E, g, p, l, v "theta", let_other v, y, y') <-> claim_1 v.
    Proof.
      intros ? ? -> -> ? ? ordered. unfold claim_1, Rdiv.
      rewrite Rabs_mult, Rabs_inv, (Rabs_pos_eq _ (Rlt_le _ _ ordered)), ln_mult, ln_Rinv by auto with real. tie.
    Qed.
  End Lemma_32.

  Section Lemma_33.
    Import theta_upper_bound.
    Lemma lemma_33_tie :
      v "A" = mass l -> v "zeta" = zeta p l (let_theta v) y ->
      (premise 7 Lemma_33 (E, g, p, l, let_theta v, y) <-> given_1 v) /\
      (conclusion Lemma_33 (E, g, p, l, let_theta v, y) <-> claim_1 v).
    Proof. write_out. align. unfold Rmin, Rmax. repeat destruct Rle_dec; lra. Qed.
    Lemma lemma_33_alpha : v "alpha" = most_alpha v -> tight (premise 5 Lemma_33 (E, g, p, l, let_theta v, y)).
    Proof. tie. Qed.
  End Lemma_33.

  Section Bracket.
    Variable b : bracket E.
    Lemma lemma_33_bracket_tie :
      mass l = bracket_upper_end.let_A v -> v "upper" = upper b ->
      part 2 (within (conclusion Lemma_33_bracket (E, g, p, l)) 0 b) <-> bracket_upper_end.claim_1 v.
    Proof. write_out. align. unfold Rmin, Rmax. repeat destruct Rle_dec; lra. Qed.

    Import bracket_lower_end.
    Lemma lemma_34_bracket_tie :
      mass l = let_A v -> v "lower" = lower b -> v "upper_pull" = pull (weight_at v) (between l (upper b)) (at_upper b) ->
      part 2 (within (conclusion Lemma_34_bracket (E, g, setting v (let_delta v) e, l)) 0 b) <-> (given_1 v -> claim_1 v).
    Proof. unfold given_1, claim_1. leave (let_delta v). leave (let_A v). tie. Qed.
  End Bracket.
End Ties.
