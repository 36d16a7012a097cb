(** The exact cosines of the multiples of pi/6 and of pi/4. *)

From Coq Require Import QArith Reals Lra.
Require Import Language Terms.
Open Scope R_scope.

(** cos (k pi / 12), by the symmetries that bring k between 0 and 6. *)
Fixpoint cosine_within (fuel : nat) (k : Z) : option term :=
  let half_root n := Bin Div (Un Sqrt (numeral n)) (numeral 2) in
  match fuel with
  | O => None
  | S fuel =>
      let k := Z.abs k in
      if k =? 0 then Some (numeral 1) else
      if k =? 2 then Some (half_root 3) else
      if k =? 3 then Some (half_root 2) else
      if k =? 4 then Some (fraction 1 2) else
      if k =? 6 then Some (numeral 0) else
      if k <? 6 then None else option_map (Un Neg) (cosine_within fuel (12 - k))
  end%Z.
(** cos (k pi / 12), for k up to about 1200 in size. *)
Definition cosine := cosine_within 100.

Lemma cosine_ok env k e : cosine k = Some e -> eval env e = cos (IZR k * (PI / 12)).
Proof.
  unfold cosine. generalize 100%nat as fuel. intros fuel. revert k e.
  induction fuel as [| fuel IH]; [easy |]. intros k e. cbn [cosine_within].
  replace (cos (IZR k * _)) with (cos (IZR (Z.abs k) * (PI / 12)))
    by (destruct k; try easy; rewrite <- cos_neg, Ropp_mult_distr_l; easy).
  generalize (Z.abs k). clear k. intros k.
  assert (At : forall angle value, cos angle = value -> IZR k * (PI / 12) = angle -> forall v, v = value -> v = cos (IZR k * (PI / 12)))
    by congruence.
  destruct (Z.eqb_spec k 0) as [-> | _]; [intros [= <-]; apply (At _ _ cos_0); cbn; lra |].
  destruct (Z.eqb_spec k 2) as [-> | _]; [intros [= <-]; apply (At _ _ cos_PI6); cbn; lra |].
  destruct (Z.eqb_spec k 3) as [-> | _].
  { intros [= <-]. apply (At _ _ cos_PI4); [lra |]. cbn. pose proof Rlt_sqrt2_0.
    rewrite <- (sqrt_sqrt 2) at 2 by lra. field. lra. }
  destruct (Z.eqb_spec k 4) as [-> | _]; [intros [= <-]; apply (At _ _ cos_PI3); cbn; lra |].
  destruct (Z.eqb_spec k 6) as [-> | _]; [intros [= <-]; apply (At _ _ cos_PI2); cbn; lra |].
  destruct Z.ltb; [easy |]. destruct cosine_within eqn:E; [| easy]. intros [= <-].
  cbn [eval apply1]. rewrite (IH _ _ E), minus_IZR, <- Rtrigo_facts.cos_pi_minus. f_equal. lra.
Qed.
