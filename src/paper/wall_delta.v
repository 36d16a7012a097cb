(** The function wall_delta, which the paper's specs may call. A theorem that mentions it means the
    definition here. *)

From Coq Require Import Reals Lra.
From Flocq Require Import Raux.
Open Scope R_scope.

Lemma ln_2_bounds : 1 / 2 < ln 2 < 1.
Proof.
  pose proof ln_lt_2. split; [lra |].
  rewrite <- (ln_exp 1). apply ln_increasing; [lra |]. pose proof (exp_ineq1 1). lra.
Qed.

(** The equation of wall_delta, in s = ln (1 / t). *)
Lemma wall_root a : 0 < a -> { s | 0 <= s <= / a /\ a * s - ln 2 * exp (- s) = 0 }.
Proof.
  intros Ha. pose proof ln_2_bounds. pose proof (Rinv_0_lt_compat a Ha) as Hi.
  apply (IVT (fun s => a * s - ln 2 * exp (- s))); [reg | easy | |].
  - rewrite Ropp_0, exp_0. lra.
  - assert (exp (- / a) < 1) by (rewrite <- exp_0; apply exp_increasing; lra).
    rewrite Rinv_r by lra. nra.
Qed.

(** For a > 0, the t in (0, 1) with t / log2 (1 / t) = a. *)
Definition wall_delta (a : R) : R :=
  match Rlt_dec 0 a with left Ha => exp (- proj1_sig (wall_root a Ha)) | right _ => 0 end.

(** All that the prover knows of the function. *)
Lemma wall_delta_spec a (t := wall_delta a) :
  a <= 0 \/ (Rmin a (1 / 2) <= t /\ t <= 1 - 1 / (2 + 8 * a) /\ - t / (ln t / ln 2) = a).
Proof.
  subst t. unfold wall_delta. destruct (Rlt_dec 0 a) as [Ha |]; [right | lra].
  destruct (wall_root a Ha) as (s & [Hs Hu] & E). simpl. rewrite ln_exp.
  pose proof ln_2_bounds. pose proof (exp_pos (- s)) as Ht.
  assert (0 < s) by (destruct Hs as [| <-]; nra).
  assert (Hst : (1 + s) * exp (- s) < 1).
  { assert (exp s * exp (- s) = 1) by now rewrite <- exp_plus, Rplus_opp_r, exp_0.
    pose proof (exp_ineq1 s). nra. }
  repeat split.
  - destruct (Rle_dec s (ln 2)) as [Hl |].
    + apply Rle_trans with (1 := Rmin_r _ _). replace (1 / 2) with (exp (- ln 2)).
      * apply exp_le. lra.
      * rewrite exp_Ropp, exp_ln; lra.
    + apply Rle_trans with (1 := Rmin_l _ _). nra.
  - set (t := exp (- s)) in *. assert (t < 1) by nra.
    enough (1 / (2 + 8 * a) <= 1 - t) by lra.
    apply Rmult_le_reg_r with (2 + 8 * a); [lra |].
    unfold Rdiv. rewrite Rmult_assoc, Rinv_l by lra.
    destruct (Rle_dec t (1 / 2)); [nra |].
    assert (1 / 4 < a * s) by nra. assert (s < 2 * (1 - t)) by nra. nra.
  - replace (- exp (- s)) with (- (a * s) / ln 2) by (apply Rmult_eq_reg_r with (ln 2); [field_simplify |]; lra).
    field. lra.
Qed.
