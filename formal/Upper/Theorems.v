(** The statements of the upper bound. All but the last are conditional on the four facts of [Gaussian]. *)
From Shieldwall Require Import Statements.Sampling Statements.UpperBound.
From Shieldwall Require Import Upper.Moments Upper.Smoothing Upper.OneSample Upper.Concentration Upper.Field Upper.Descent.
From Shieldwall Require Upper.Method.

Theorem gaussian_transform : Gaussian_transform.
Proof. intros d G. apply mean_exp. Qed.

Theorem theorem_4 : Theorem_4.
Proof. exact Method.upper_bound. Qed.

Theorem lemma_8 : Lemma_8.
Proof.
  intros d G f df L r Hd HL Hr Hf Hlip g dg.
  pose proof (lipschitz_bounds_subgradients f df L Hf ltac:(lra) Hlip) as Hdf.
  assert (Hg : forall y, subgradient g y (dg y)) by now apply (smoothed_subgradient df L).
  assert (Hlength : forall y, norm (dg y) <= L) by now apply smoothed_gradient_length.
  split; [apply subgradients_convex; eauto |]. intros x y. repeat split; try easy.
  - now apply (subgradients_bound_lipschitz g dg).
  - assert (f y <= g y) by now apply (smoothed_above df L).
    assert (g y <= f y + sqrt (INR d) * L * r) by now apply (smoothed_below df L).
    rewrite Rabs_pos_eq; lra.
  - now apply smoothed_gradient_lipschitz.
Qed.

Theorem lemma_9 : Lemma_9.
Proof. red. intros. now apply field_is_uniformly_close. Qed.

Theorem lemma_9_sample_size : Lemma_9_sample_size.
Proof. exact field_is_accurate. Qed.

Theorem lemma_23 : Lemma_23.
Proof.
  red. intros. split; [now apply sample_bias |]. split; [now apply sample_length | now apply sample_lipschitz].
Qed.

Theorem theorem_24 : Theorem_24.
Proof.
  intros d G f df L r p eps delta N c Hd HL Hr Hp Heps Hdelta HN Hf Hlip.
  pose proof (lipschitz_bounds_subgradients f df L Hf ltac:(lra) Hlip) as Hdf.
  destruct (lemma_8 d G f df L r Hd HL Hr Hf Hlip) as [_ Hg].
  eapply Rle_trans; [apply (field_is_accurate d G df L r (eps / 6) delta N c); auto; lra |].
  apply chance_monotone. intros zs _. replace (10 / (eps / 6)) with (60 / eps) by (field; lra). intros Hv.
  apply (descent_is_correct (smoothed r f)); try easy; intros x; try apply (Hg x x). apply Hg.
Qed.

Theorem theorem_24_given_a_field : Theorem_24_given_a_field.
Proof. intros d g. intros. now apply (descent_is_correct g). Qed.
