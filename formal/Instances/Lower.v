(** Each statement on the lower bound has hypotheses that something meets. The setting is R^d with
    d = 2^30, and 10 rounds of 1000 queries with rho = 1/100. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Parts Base.Euclidean Statements.LowerBound.
From Shieldwall Require Import Lower.Frames Lower.Profile Lower.Oracle Lower.Chance Lower.Constants Lower.Theorems.

(** The dimension is hidden behind [Qed], so that nothing counts up to it. *)
Lemma dimension : { d | INR d = 2 ^ 30 /\ (12 <= d)%nat }.
Proof.
  assert (H : forall n, INR (2 ^ n) = 2 ^ n) by (intros; now rewrite pow_INR).
  exists (2 ^ 30)%nat. split; [apply H | apply INR_le; rewrite H; simpl; lra].
Qed.
Definition d := proj1_sig dimension.
Definition E := Euclidean d.
Definition b : nat -> E := basis d.
Definition rho := 1 / 100.
Definition kappa := cone_threshold (INR d) (INR 1000) rho.

Lemma d_eq : INR d = 2 ^ 30.
Proof. apply (proj2_sig dimension). Qed.
Lemma d_large : (12 <= d)%nat.
Proof. apply (proj2_sig dimension). Qed.
Lemma ten : INR 10 = 10.
Proof. now rewrite INR_IZR_INZ. Qed.
Lemma thousand : INR 1000 = 1000.
Proof. now rewrite INR_IZR_INZ. Qed.
Lemma ln_d : 20 <= ln (INR d) <= 30.
Proof.
  rewrite d_eq, ln_pow, INR_IZR_INZ by lra. simpl.
  generalize ln_2_lower (exp_ineq1_le (ln 2)). rewrite exp_ln; lra.
Qed.
Lemma b_orthonormal : orthonormal d b.
Proof. apply basis_orthonormal. Qed.
Lemma b_frame : frame 10 b.
Proof. apply (frame_of_orthonormal d); [apply b_orthonormal | generalize d_large; lia]. Qed.

Lemma sizes_in_range :
  (2 <= d)%nat /\ 0 < rho < 1 /\ INR 1000 / rho <= Rpower (INR d) 1 /\
  INR 10 <= sqrt (INR d / ((48 + 16 * 1) * ln (INR d) ^ 3)).
Proof.
  split; [generalize d_large; lia |]. unfold rho. rewrite ten, thousand, Rpower_1 by (rewrite d_eq; lra).
  split; [lra |]. split; [rewrite d_eq; lra |]. rewrite <- (sqrt_square 10) by lra. apply sqrt_le_1_alt.
  assert (H : 0 < ln (INR d) ^ 3 <= 30 ^ 3) by (split; [apply pow_lt | apply pow_incr]; generalize ln_d; lra).
  revert H. generalize (ln (INR d) ^ 3). intros c H. apply (Rmult_le_reg_r c); [easy |].
  replace (INR d / _ * c) with (INR d / 64) by (field; lra). rewrite d_eq. lra.
Qed.

Lemma setting : admissible d 10 1000 rho kappa /\ exists delta (oracle : (nat -> E) -> E -> R * E),
  inner_radius (INR 10) kappa delta /\ exponent delta <= 12 / 5 /\ oracle_of kappa delta (level_step kappa delta) 10 oracle.
Proof. apply (theorem_1_rate E d 10%nat 1000%nat rho 1); (lia || apply sizes_in_range). Qed.
Lemma kappa_pos : 0 < kappa.
Proof. apply threshold_pos; (lia || apply setting). Qed.

(** The closed form and the oracle ask for no more than this. *)
Lemma radius_in_range : exists delta,
  0 < kappa /\ 0 < delta < 1 /\ frame 10 b /\ exponent delta <= 3 /\
  delta / log2 (1 / delta) = 4 * kappa * sqrt (INR 10) + 1 / sqrt (INR 10).
Proof.
  destruct setting as (_ & delta & _ & [? ?] & ? & _). exists delta. generalize kappa_pos b_frame. intuition lra.
Qed.

(** A query with one part along a known vector, and one outside the span of them all. *)
Definition query : E := (1 / 2) *v (b 0%nat +v b 10%nat).
(** A second frame, which shares only its first two vectors with b. *)
Definition flipped (i : nat) : E := (if i <=? 1 then 1 else -1) *v b i.

Lemma query_upright v : (forall j, (1 <= j < 10)%nat -> dot (v j) query = 0) -> upright kappa 10 v 1 query.
Proof. intros H j Hj. rewrite H, Rabs_R0 by easy. apply Rmult_le_pos; [left; apply kappa_pos | apply norm_nonneg]. Qed.
Lemma query_apart j : (1 <= j < 10)%nat -> dot (b j) query = 0.
Proof.
  intros Hj. pose proof d_large. unfold query. distribute.
  rewrite !(orthonormal_apart d b j) by (apply b_orthonormal || lia). ring.
Qed.

Lemma query_in_range : 0 < kappa /\ frame 10 b /\ upright kappa 10 b 1 query.
Proof. auto using kappa_pos, b_frame, query_upright, query_apart. Qed.

Lemma two_frames :
  frame 10 b /\ frame 10 flipped /\ (forall i, (i <= 1)%nat -> b i = flipped i) /\ b 2%nat <> flipped 2 /\
  upright kappa 10 b 1 query /\ upright kappa 10 flipped 1 query.
Proof.
  split; [apply b_frame |]. split; [split; [| apply b_frame] | split; [| split; [| split]]]; unfold flipped.
  - intros i j Hi Hj. distribute. rewrite (proj1 b_frame) by easy.
    destruct (Nat.eqb_spec i j) as [-> |]; [destruct (j <=? 1) |]; ring.
  - intros i Hi. now rewrite leb_correct, vscale_one.
  - intros H. apply (f_equal (dot (b 2%nat))) in H. rewrite dot_scale_r, (proj1 b_frame) in H by lia. simpl in H. lra.
  - apply query_in_range.
  - apply query_upright. intros. rewrite dot_scale_l, query_apart by easy. ring.
Qed.

Lemma few_rounds_setting : exists delta,
  0 < kappa /\ few_rounds (INR 10) kappa /\ inner_radius (INR 10) kappa delta /\ frame 10 b /\ upright kappa 10 b 1 query.
Proof.
  destruct setting as ((_ & _ & _ & _ & few) & delta & _ & radius & _). exists delta. generalize query_in_range. tauto.
Qed.

(** Subgradient descent, with 1000 step sizes at once. A coin chooses where it starts. *)
Definition descent (coin : bool) : algorithm E := fun past =>
  let slope := fold_right (fun round g => snd (hd (0, vzero) round) +v g) vzero past in
  map (fun k => (if coin then query else vzero) -v (INR k / 100000) *v slope) (seq 1 1000).
Lemma descent_parallel coin : parallel 1000 (descent coin).
Proof. intros past. unfold descent. now rewrite map_length, seq_length. Qed.
Definition fair_coin : Randomness.
Proof.
  refine (Build_Randomness bool (fun _ => True) (fun F => (F true + F false) / 2) _ _ _).
  1, 2: abstract (split; [easy | lra]).
  abstract (intros F G _ _ H; generalize (H true) (H false); lra).
Defined.

Lemma game_setting : orthonormal d b /\ INR 10 <= INR d / 2 /\ 0 < rho < 1 /\ parallel 1000 (descent true).
Proof.
  split; [apply b_orthonormal |]. split; [rewrite ten, d_eq; lra |]. split; [apply setting | apply descent_parallel].
Qed.

(** Theorem 1, applied: one function defeats this randomised descent with probability 99/100. *)
Example descent_is_defeated : exists delta oracle v,
  oracle_of kappa delta (level_step kappa delta) 10 oracle /\ frame 10 v /\
  expect fair_coin (fun coin => indicator (defeats kappa delta (level_step kappa delta) 10 oracle (descent coin) v)) >= 1 - rho.
Proof.
  destruct setting as (sizes & delta & oracle & radius & _ & Horacle).
  destruct (theorem_1 E d 10%nat 1000%nat rho delta b oracle fair_coin descent b_orthonormal sizes radius Horacle descent_parallel)
    as [_ [v Hv]]; [easy |]. now exists delta, oracle, v.
Qed.

(** The constants of Section 2 are larger, and admissible here too. *)
Lemma main_text_setting :
  let kappa := constant (INR d) (INR 1000) rho * sqrt (ln (INR d) / INR d) in
  admissible d 10 1000 rho kappa /\ exists delta (oracle : (nat -> E) -> E -> R * E),
    inner_radius (INR 10) kappa delta /\ oracle_of kappa delta (delta * kappa) 10 oracle.
Proof.
  destruct sizes_in_range as (Hd & Hrho & odds & _). pose proof ln_d as Hln.
  assert (HQ : (1 <= 1000)%nat) by lia. intros wide. assert (Hwide : 0 < wide <= 16 * (1 / 5000)).
  { split; [generalize (main_text_threshold d 1000 rho Hd HQ Hrho) kappa_pos; fold kappa wide; lra |].
    apply Rmult_le_compat; [generalize (constant_ge d 1000 rho Hd HQ Hrho); lra | apply sqrt_pos | |].
    - apply ln_mono in odds; [| generalize (odds_ge_one 1000 rho HQ Hrho); lra]. rewrite ln_Rpower in odds.
      apply (Rmult_le_reg_r (ln (INR d))); [lra |]. rewrite constant_eq by easy. lra.
    - rewrite <- (sqrt_square (1 / 5000)) by lra. apply sqrt_le_1_alt. rewrite d_eq at 2. lra. }
  split.
  - repeat split; try (easy || lia). unfold few_rounds. rewrite ten.
    assert (H : ln 10 <= ln (2 ^ 4)) by (apply ln_mono; lra). rewrite ln_pow in H by lra. simpl in H.
    assert (H' : ln 10 <= 4) by (generalize (exp_ineq1_le (ln 2)); rewrite exp_ln; lra). clear - H' Hwide. nra.
  - destruct (inner_radius_exists (INR 10) wide) as [delta radius]; [rewrite ten; lra | easy |].
    exists delta, (closed_form_oracle wide delta (delta * wide) 10). split; [easy |].
    intros v x Hv. apply closed_form_answers; (easy || lia || apply radius).
Qed.

(** The conclusion is not empty either: an algorithm that knows the frame is not defeated by it. *)
Example informed_algorithm_wins delta gamma oracle :
  ~ defeats kappa delta gamma 10 oracle (fun _ => reference_point 10 b :: nil) b.
Proof.
  intros (_ & _ & H). specialize (H 0%nat _ ltac:(lia) (or_introl eq_refl)).
  assert (0 < gap_bound (INR 10)); [| lra]. apply Rdiv_lt_0_compat; generalize (sqrt_count_pos 10 ltac:(lia)); lra.
Qed.

(** B wins some play against the descent, since it wins most. *)
Lemma won_play oracle : exists G, keeps_revealed 10 G /\ b_wins kappa 10 (descent true) oracle G.
Proof.
  destruct game_setting as (Hb & half & Hrho & HA).
  assert (Hhalf : (2 * 10 <= d)%nat) by (apply INR_le; rewrite mult_INR; simpl (INR 2); lra).
  destruct (mean_attained _ _ (fun G => indicator (b_wins kappa 10 (descent true) oracle G))
              (game_keeps_revealed E d 10%nat b Hb ltac:(lia) Hhalf)) as (G & kept & best).
  pose proof (lemma_10 E d 10%nat 1000%nat rho b _ oracle Hb ltac:(lia) half ltac:(lia) Hrho HA) as likely.
  unfold chance in likely. fold kappa in likely. exists G. split; [easy |].
  destruct (indicator_spec (b_wins kappa 10 (descent true) oracle G)) as [[] | []]; [easy | lra].
Qed.
Lemma last_round_asks reply : exists x, In x (queries (descent true) reply 9).
Proof. eexists. unfold queries, descent at 1. apply in_map, (in_seq 1000 1 1). lia. Qed.

Ltac meet := repeat match goal with |- _ /\ _ => split end; first [exact I | assumption | lia | tauto | idtac].

Example theorem_1_instance : met Theorem_1.
Proof.
  destruct setting as (sizes & delta & oracle & radius & _ & Horacle).
  exists E, d, 10%nat, 1000%nat, rho, delta, b, oracle, fair_coin, descent.
  meet; [apply b_orthonormal | apply descent_parallel | easy].
Qed.
Example theorem_1_deterministic_instance : met Theorem_1_deterministic.
Proof.
  destruct setting as (sizes & delta & oracle & radius & _ & Horacle).
  exists E, d, 10%nat, 1000%nat, rho, delta, b, oracle, (descent true). meet; apply game_setting.
Qed.
Example theorem_1_main_text_instance : met Theorem_1_main_text.
Proof.
  destruct main_text_setting as (sizes & delta & oracle & radius & Horacle).
  exists E, d, 10%nat, 1000%nat, rho, delta, b, oracle, (descent true). meet; apply game_setting.
Qed.
Example theorem_1_rate_instance : met Theorem_1_rate.
Proof. exists E, d, 10%nat, 1000%nat, rho, 1. pose proof sizes_in_range. meet. Qed.
Example lemma_2_instance : met Lemma_2.
Proof. destruct radius_in_range as [delta H]. exists E, kappa, delta, 10%nat, b. meet. Qed.

(** The query is 1/2 from the span of the first vector. *)
Example lemma_3_instance : met Lemma_3.
Proof.
  exists E, kappa, (1 / 2), 10%nat, 1%nat, b, query. pose proof query_in_range. meet; try lra.
  pose proof d_large. apply Rle_trans with (dot (b 10%nat) (across 1 b query)).
  - rewrite (across_later d) by (apply b_orthonormal || lia). unfold query. distribute.
    rewrite !b_orthonormal by lia. simpl. lra.
  - generalize (cauchy_schwarz (b 10%nat) (across 1 b query)).
    rewrite (orthonormal_unit d b) by (apply b_orthonormal || lia). lra.
Qed.
Example lemma_10_instance : met Lemma_10.
Proof.
  destruct setting as (_ & _ & oracle & _). pose proof game_setting.
  exists E, d, 10%nat, 1000%nat, rho, b, (descent true), oracle. meet.
Qed.
Example lemma_11_instance : met Lemma_11.
Proof.
  destruct setting as (_ & delta & oracle & [Hdelta _] & _ & Horacle). destruct (won_play oracle) as (G & kept & wins).
  destruct (last_round_asks (fun s => oracle (G (S s)))) as [x Hx]. pose proof kappa_pos.
  exists E, kappa, delta, 10%nat, 9%nat, G, (descent true), oracle, x. meet.
Qed.
Example lemma_11_one_query_instance : met Lemma_11_one_query.
Proof.
  exists E, kappa, (1 / 2), 10%nat, 1%nat, b, flipped, query, (0, query).
  pose proof two_frames. pose proof kappa_pos. meet; lra.
Qed.
Example lemma_12_instance : met Lemma_12.
Proof.
  destruct setting as ((_ & _ & _ & _ & few) & delta & oracle & radius & _). destruct (won_play oracle) as (G & kept & wins).
  destruct (last_round_asks (fun s => oracle (G (S s)))) as [x Hx]. pose proof kappa_pos.
  exists E, kappa, delta, 10%nat, 9%nat, G, (descent true), oracle, x. meet.
Qed.
Example lemma_12_one_query_instance : met Lemma_12_one_query.
Proof. destruct few_rounds_setting as [delta H]. exists E, kappa, delta, 10%nat, 1%nat, b, query. meet. Qed.
