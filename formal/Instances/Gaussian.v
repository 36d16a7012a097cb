(** The four facts of [Gaussian] are consistent: in every dimension some functional has them all.
    On the line it is an invariant integral against the Gaussian density, and coordinates are nested. *)
From Coq Require Import Psatz FunctionalExtensionality.
From Shieldwall Require Import Upper.Mean Instances.Line.

Definition tame_on_line (F : R -> R) : Prop := exists C b, forall t, Rabs (F t) <= C * exp (b * Rabs t).

Record gaussian_on_line (m : (R -> R) -> R) : Prop := {
  line_linear : forall a F H S, tame_on_line F -> tame_on_line H -> (forall t, S t = a * F t + H t) -> m S = a * m F + m H;
  line_positive : forall F, tame_on_line F -> (forall t, 0 <= F t) -> 0 <= m F;
  line_one : m (fun _ => 1) = 1;
  line_shift : forall F u, tame_on_line F -> m (fun t => F (t + u)) = m (fun t => F t * exp (t * u - u * u / 2))
}.

Lemma density_decays F u : tame_on_line F -> decays (fun t => F t * exp (- (t - u) ^ 2 / 2)).
Proof.
  intros (C & b & H). exists (C * exp ((Rabs u + b + 1) ^ 2 / 2)). intros t.
  assert (0 <= C) by (generalize (H 0) (Rabs_pos (F 0)) (exp_pos (b * Rabs 0)); nra).
  rewrite Rabs_mult, (Rabs_pos_eq (exp _)) by apply exp_nonneg.
  eapply Rle_trans; [apply Rmult_le_compat_r, H; apply exp_nonneg |]. rewrite !Rmult_assoc, <- !exp_plus.
  apply Rmult_le_compat_l, exp_le; [easy |].
  generalize (pow2_ge_0 (Rabs t - (Rabs u + b + 1))) (pow2_abs t) (pow2_ge_0 u) (Rle_abs (t * u)). rewrite Rabs_mult. lra.
Qed.

Lemma gaussian_on_line_exists : exists m, gaussian_on_line m.
Proof.
  destruct invariant_integral_exists as [integral HI]. set (weighted F := integral (fun t => F t * exp (- (t - 0) ^ 2 / 2))).
  assert (Hmass : 0 < weighted (fun _ => 1)).
  { apply Rlt_le_trans with (exp (- (1))); [apply exp_pos |]. apply HI.
    - apply (density_decays (fun _ => 1)). exists 1, 0. intros. rewrite Rabs_R1, Rmult_0_l, exp_0. lra.
    - intros. rewrite Rmult_1_l. apply exp_nonneg.
    - intros. rewrite Rmult_1_l. apply exp_le. nra. }
  exists (fun F => weighted F / weighted (fun _ => 1)). split.
  - intros a F H S HF HH HS. replace (weighted S) with (a * weighted F + weighted H); [lra |].
    symmetry. apply HI; auto using density_decays. intros. rewrite HS. ring.
  - intros F HF Hpos. apply le_div; [easy |]. rewrite Rmult_0_l.
    apply HI; auto using density_decays, Rmult_le_pos, exp_nonneg.
  - field. lra.
  - intros F u HF. f_equal. transitivity (integral (fun t => F t * exp (- (t - u) ^ 2 / 2))).
    + apply (integral_shift _ HI _ _ u); [now apply density_decays |]. intros. do 2 f_equal. field.
    + unfold weighted. f_equal. apply functional_extensionality. intros t. rewrite Rmult_assoc, <- exp_plus. do 2 f_equal. field.
Qed.

Section Nesting.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).
  Implicit Types F H : Euclidean (S d) -> R.

  Lemma tame_factors F : tame F -> exists b (B : E -> R), tame B /\ forall t (z : E), Rabs (F (t, z)) <= exp (b * Rabs t) * B z.
  Proof.
    intros (a & b & Hb & HF)%tame_iff. exists b, (fun z => exp (a + b * norm z)). split.
    - apply tame_iff. exists a, b. split; [easy |]. intros. rewrite Rabs_pos_eq by apply exp_nonneg. lra.
    - intros t z. eapply Rle_trans; [apply HF |]. rewrite <- exp_plus. apply exp_le.
      apply Rle_trans with (a + b * (Rabs t + norm z)); [| lra]. apply Rplus_le_compat_l, Rmult_le_compat_l; [easy |].
      apply norm_le; [positive |]. change (t * t + dot z z <= (Rabs t + norm z) * (Rabs t + norm z)).
      rewrite <- norm_mul_self. nonneg (Rabs t * norm z). generalize (pow2_abs t). lra.
  Qed.

  Lemma tame_slice F t : tame F -> tame (fun z : E => F (t, z)).
  Proof. intros (b & B & HB & HF)%tame_factors. apply (tame_dominated _ (fun z => exp (b * Rabs t) * B z)); [tame | auto]. Qed.

  Lemma tame_slice_means F : tame F -> tame_on_line (fun t => mean (fun z => F (t, z))).
  Proof.
    intros HT. destruct (tame_factors F HT) as (b & B & HB & HF). exists (mean B), b. intros t.
    pose proof (tame_slice F t HT) as Hslice. rewrite (Rmult_comm (mean B)). apply Rabs_le.
    rewrite Ropp_mult_distr_l, <- !mean_scale by easy.
    split; apply mean_monotone; try easy; try tame; intros z; generalize (HF t z); generalize (exp (b * Rabs t)); intros; split_Rabs; lra.
  Qed.

  Lemma one_more_dimension m : gaussian_on_line m -> inhabited (Gaussian (S d)).
  Proof.
    intros Hm. set (nested F := m (fun t => mean (fun z => F (t, z)))).
    assert (Hlinear : forall a F H, tame F -> tame H -> nested (fun z => a * F z + H z) = a * nested F + nested H).
    { intros a F H HF HH. apply Hm; auto using tame_slice_means. intros t.
      apply (mean_linear a (fun z => F (t, z)) (fun z => H (t, z))); now apply tame_slice. }
    constructor. apply (Build_Gaussian (S d) nested Hlinear).
    - intros F H HF HH Hle. enough (Hpos : 0 <= nested (fun z => -1 * F z + H z)) by (rewrite Hlinear in Hpos by easy; lra).
      assert (HT : tame (fun z => -1 * F z + H z)) by tame. apply Hm; [exact (tame_slice_means _ HT) |].
      intros t. apply (mean_ge (fun _ => 0)); [exact (tame_slice _ t HT) | tame | | rewrite mean_const; lra].
      intros z. specialize (Hle (t, z)). lra.
    - unfold nested. rewrite mean_one. apply Hm.
    - intros F [s u] HF. set (H := fun x : Euclidean (S d) => F x * @tilt (Euclidean (S d)) (0, u) x).
      assert (HH : tame H) by (unfold H; tame). set (inner t := mean (fun z => H (t, z))).
      transitivity (m (fun t => inner (t + s))); [| rewrite (line_shift m Hm inner) by exact (tame_slice_means H HH)];
        unfold nested; f_equal; apply functional_extensionality; intros t; unfold inner.
      + simpl. rewrite (mean_shift (fun z => F (t + s, z))) by now apply tame_slice.
        apply mean_ext. intros z. unfold H, tilt. simpl. do 2 f_equal. field.
      + rewrite Rmult_comm, <- mean_scale by now apply tame_slice. apply mean_ext. intros z. unfold H.
        rewrite Rmult_comm, Rmult_assoc. f_equal. unfold tilt. rewrite <- exp_plus. simpl. f_equal. field.
  Qed.
End Nesting.

Theorem gaussian_exists : Gaussian_exists.
Proof.
  intros d. destruct gaussian_on_line_exists as [m Hm]. induction d as [| d [G]]; [| exact (one_more_dimension m Hm)].
  constructor. apply (Build_Gaussian 0 (fun F => F tt)); auto. intros F u _. unfold tilt. simpl.
  replace (0 - 0 / 2) with 0 by lra. rewrite exp_0. ring.
Qed.
