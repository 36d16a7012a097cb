(* Affine arithmetic on fractions: a middle, a multiple of each named error in [-1, 1], and a radius. *)

From Coq Require Import Reals Qreals Qabs List Psatz.
From Bignums Require Import BigN BigZ BigQ.
Import ListNotations.
Open Scope R_scope.

Definition real (q : bigQ) : R := Q2R (BigQ.to_Q q).
Definition at_most (p q : bigQ) : bool := match BigQ.compare p q with Gt => false | _ => true end.
Definition size (q : bigQ) : bigQ := if at_most BigQ.zero q then q else BigQ.opp q.
Definition null (q : bigQ) : bool := BigQ.eq_bool q BigQ.zero.
Notation "p +q q" := (BigQ.add_norm p q) (at level 50, left associativity).
Notation "p *q q" := (BigQ.mul_norm p q) (at level 40, left associativity).

Lemma real_of q : real (BigQ.of_Q q) = Q2R q.
Proof. apply Qeq_eqR, BigQ.spec_of_Q. Qed.
Lemma real_zero : real BigQ.zero = 0.
Proof. unfold real. rewrite (Qeq_eqR _ _ BigQ.spec_0). apply RMicromega.Q2R_0. Qed.
Lemma real_add p q : real (p +q q) = real p + real q.
Proof. unfold real. now rewrite (Qeq_eqR _ _ (BigQ.spec_add_norm p q)), Q2R_plus. Qed.
Lemma real_mul p q : real (p *q q) = real p * real q.
Proof. unfold real. now rewrite (Qeq_eqR _ _ (BigQ.spec_mul_norm p q)), Q2R_mult. Qed.
Lemma real_opp q : real (BigQ.opp q) = - real q.
Proof. unfold real. now rewrite (Qeq_eqR _ _ (BigQ.spec_opp q)), Q2R_opp. Qed.
Lemma real_inv q : real q <> 0 -> real (BigQ.inv_norm q) = / real q.
Proof.
  unfold real. intros H. rewrite (Qeq_eqR _ _ (BigQ.spec_inv_norm q)), Q2R_inv; [easy |].
  intros Z. now rewrite (Qeq_eqR _ _ Z), RMicromega.Q2R_0 in H.
Qed.
Lemma at_most_spec p q : if at_most p q then real p <= real q else real q < real p.
Proof.
  unfold at_most, real. rewrite BigQ.spec_compare.
  destruct (Qcompare_spec (BigQ.to_Q p) (BigQ.to_Q q)); [right; now apply Qeq_eqR | left |]; now apply Qlt_Rlt.
Qed.
Lemma real_size q : real (size q) = Rabs (real q).
Proof.
  unfold size. generalize (at_most_spec BigQ.zero q). rewrite real_zero.
  destruct at_most; intros; [rewrite Rabs_pos_eq | rewrite real_opp, Rabs_left]; lra.
Qed.
Lemma null_spec q : null q = true -> real q = 0.
Proof.
  unfold null. rewrite BigQ.spec_eq_bool. intros H. rewrite <- real_zero. now apply Qeq_eqR, Qeq_bool_eq.
Qed.
#[global] Hint Rewrite real_of real_zero real_add real_mul real_opp real_size : real.

(* The next fraction above q that has about this many bits. No proof relies on that. *)
Definition rounded (bits : bigZ) (q : bigQ) : bigQ :=
  let (n, d) := match q with BigQ.Qz n => (n, BigZ.one) | BigQ.Qq n d => (n, BigZ.Pos d) end in
  let k := BigZ.max BigZ.zero (bits + BigZ.log2 d - BigZ.log2 (BigZ.abs n))%bigZ in
  BigQ.red (BigQ.Qq (BigZ.shiftl n k / d + 1)%bigZ (BigZ.to_N (BigZ.shiftl BigZ.one k))).

Fixpoint zip {A} (join : A -> A -> A) (u v : list A) : list A :=
  match u, v with a :: u, b :: v => join a b :: zip join u v | [], _ => v | _, [] => u end.

Record affine := { middle : bigQ; errors : list bigQ; radius : bigQ }.

Definition point (q : bigQ) : affine := Build_affine q [] BigQ.zero.
Definition literal (q : Q) (errors : list Q) := Build_affine (BigQ.of_Q q) (map BigQ.of_Q errors) BigQ.zero.
Definition fraction (q : Q) : affine := literal q [].
Definition spread (a : affine) : bigQ := fold_right (fun e sum => size e +q sum) (radius a) (errors a).
Definition least (a : affine) : bigQ := middle a +q BigQ.opp (spread a).
Definition is_exact (a : affine) : bool := null (radius a) && forallb null (errors a).
Definition is_zero (a : affine) : bool := null (middle a) && is_exact a.
Definition is_nonnegative (a : affine) : bool := at_most BigQ.zero (least a).
Definition is_positive (a : affine) : bool := negb (at_most (least a) BigQ.zero).

Definition plus (a b : affine) : affine :=
  Build_affine (middle a +q middle b) (zip BigQ.add_norm (errors a) (errors b)) (radius a +q radius b).
Definition scaled (q : bigQ) (a : affine) : affine :=
  Build_affine (q *q middle a) (map (BigQ.mul_norm q) (errors a)) (size q *q radius a).
Definition negated : affine -> affine := scaled (BigQ.of_Q (-1)).
Definition ball (centre reach : bigQ) : affine :=
  let middle := rounded 200 centre in
  let radius := reach +q size (centre +q BigQ.opp middle) in
  let short := rounded 30 radius in
  Build_affine middle [] (if at_most radius short then short else radius).
Definition blurred (a : affine) : affine := if is_zero a then a else ball (middle a) (spread a).
Definition times (a b : affine) : affine :=
  if is_exact a then scaled (middle a) b else if is_exact b then scaled (middle b) a else
  let (r, s) := (spread a, spread b) in
  ball (middle a *q middle b) (size (middle a) *q s +q r *q size (middle b) +q r *q s).

Definition clamp (e : R) : R := Rmax (-1) (Rmin 1 e).
Fixpoint deviation (sizes : list bigQ) (values : list R) : R :=
  match sizes with [] => 0 | q :: sizes => real q * clamp (hd 0 values) + deviation sizes (tl values) end.

Section Near.
  Variable values : list R.

  Definition centre (a : affine) : R := real (middle a) + deviation (errors a) values.
  Definition near (a : affine) (x : R) : Prop := Rabs (x - centre a) <= real (radius a).

  Lemma near_literal q errors : near (literal q errors) (centre (literal q errors)).
  Proof. unfold near. cbn [radius literal]. rewrite real_zero, Rminus_diag_eq, Rabs_R0; lra. Qed.

  Lemma near_point q : near (point q) (real q).
  Proof. unfold near, centre. cbn [point radius middle errors deviation]. rewrite real_zero. split_Rabs; lra. Qed.

  Lemma near_fraction q x : Q2R q = x -> near (fraction q) x.
  Proof. intros <-. rewrite <- real_of. apply near_point. Qed.

  Lemma near_error k q d x :
    nth k values 0 = (x - Q2R q) / Q2R d -> 0 < Q2R d -> Rabs (x - Q2R q) <= Q2R d ->
    near (literal q (repeat 0%Q k ++ [d])) x.
  Proof.
    intros Hk Hd Hx. replace x with (centre (literal q (repeat 0%Q k ++ [d]))) at 1; [apply near_literal |].
    unfold centre. cbn [literal middle errors]. revert Hk. generalize values.
    induction k as [| k IH]; intros vs Hk; cbn [repeat app map deviation]; rewrite !real_of in *.
    - replace (hd 0 vs) with (nth 0 vs 0) by now destruct vs.
      assert (E : Q2R d * nth 0 vs 0 = x - Q2R q) by (rewrite Hk; field; lra).
      assert (-1 <= nth 0 vs 0 <= 1) by (clear Hk; split_Rabs; nra).
      unfold clamp. rewrite Rmin_right, Rmax_right; lra.
    - rewrite RMicromega.Q2R_0, <- (IH (tl vs)); [ring | rewrite <- Hk; now destruct vs, k].
  Qed.

  Lemma near_spread a x : near a x -> Rabs (x - real (middle a)) <= real (spread a).
  Proof.
    unfold near, centre, spread. generalize values x.
    induction (errors a) as [| e es IH]; intros vs y H; cbn [deviation fold_right] in *.
    - now rewrite Rplus_0_r in H.
    - set (c := clamp (hd 0 vs)) in *. autorewrite with real.
      assert (-1 <= c <= 1) by (unfold c, clamp, Rmax, Rmin; repeat destruct Rle_dec; lra).
      assert (Rabs (real e * c) <= Rabs (real e)) by (clear H; split_Rabs; nra).
      specialize (IH (tl vs) (y - real e * c) ltac:(split_Rabs; lra)). clear H. split_Rabs; lra.
  Qed.

  Lemma near_least a x : near a x -> real (least a) <= x.
  Proof. intros H%near_spread. unfold least. autorewrite with real. split_Rabs; lra. Qed.

  Lemma near_nonnegative a x : near a x -> is_nonnegative a = true -> 0 <= x.
  Proof.
    intros H%near_least E. generalize (at_most_spec BigQ.zero (least a)).
    unfold is_nonnegative in E. rewrite E, real_zero. lra.
  Qed.

  Lemma near_positive a x : near a x -> is_positive a = true -> 0 < x.
  Proof.
    intros H%near_least E%Bool.negb_true_iff. generalize (at_most_spec (least a) BigQ.zero).
    rewrite E, real_zero. lra.
  Qed.

  Lemma near_exact a x : near a x -> is_exact a = true -> x = real (middle a).
  Proof.
    intros H%near_spread [Hr%null_spec He]%andb_prop.
    enough (real (spread a) = 0) by (split_Rabs; lra). clear H. unfold spread.
    induction (errors a) as [| e es IH]; [easy |]. apply andb_prop in He as [Z%null_spec He].
    cbn [fold_right]. autorewrite with real. rewrite Z, IH, Rabs_R0 by easy. ring.
  Qed.

  Lemma near_zero a x : near a x -> is_zero a = true -> x = 0.
  Proof. intros H [Z%null_spec E]%andb_prop. now rewrite (near_exact a x). Qed.

  Lemma near_plus a b x y : near a x -> near b y -> near (plus a b) (x + y).
  Proof.
    assert (D : forall u v vs, deviation (zip BigQ.add_norm u v) vs = deviation u vs + deviation v vs).
    { induction u as [| p u IH]; intros [| q v] vs; cbn [zip deviation]; rewrite ?IH, ?real_add; ring. }
    unfold near, centre. cbn [plus middle errors radius]. rewrite D, !real_add. intros. split_Rabs; lra.
  Qed.

  Lemma near_scaled q a x : near a x -> near (scaled q a) (real q * x).
  Proof.
    assert (D : forall u vs, deviation (map (BigQ.mul_norm q) u) vs = real q * deviation u vs).
    { induction u as [| p u IH]; intros vs; cbn [map deviation]; rewrite ?IH, ?real_mul; ring. }
    unfold near, centre. cbn [scaled middle errors radius]. rewrite D. autorewrite with real. intros H.
    rewrite <- Rmult_plus_distr_l, <- Rmult_minus_distr_l, Rabs_mult. apply Rmult_le_compat_l; [apply Rabs_pos | easy].
  Qed.

  Lemma near_negated a x : near a x -> near (negated a) (- x).
  Proof.
    intros H. replace (- x) with (real (BigQ.of_Q (-1)) * x); [now apply near_scaled |].
    rewrite real_of. unfold Q2R. simpl. lra.
  Qed.

  Lemma near_ball c r x : Rabs (x - real c) <= real r -> near (ball c r) x.
  Proof.
    intros H. unfold near, centre, ball. generalize (rounded 200 c). intros m. cbn [middle errors radius deviation].
    set (s := r +q _). generalize (rounded 30 s). intros t.
    assert (Rabs (x - (real m + 0)) <= real s) by (unfold s; autorewrite with real; split_Rabs; lra).
    generalize (at_most_spec s t). destruct at_most; lra.
  Qed.

  Lemma near_blurred a x : near a x -> near (blurred a) x.
  Proof. intros H. unfold blurred. destruct is_zero; [easy | now apply near_ball, near_spread]. Qed.

  Lemma near_times a b x y : near a x -> near b y -> near (times a b) (x * y).
  Proof.
    intros Ha Hb. unfold times. destruct (is_exact a) eqn:A; [| destruct (is_exact b) eqn:B].
    - rewrite (near_exact a x Ha A). now apply near_scaled.
    - rewrite (near_exact b y Hb B), Rmult_comm. now apply near_scaled.
    - apply near_ball. apply near_spread in Ha, Hb. autorewrite with real.
      set (p := real (middle a)) in *. set (q := real (middle b)) in *.
      replace (x * y - p * q) with (p * (y - q) + (x - p) * q + (x - p) * (y - q)) by ring.
      repeat (apply (Rle_trans _ _ _ (Rabs_triang _ _)), Rplus_le_compat); rewrite Rabs_mult;
        apply Rmult_le_compat; auto using Rabs_pos, Rle_refl.
  Qed.
End Near.
