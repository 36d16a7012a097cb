(** The lower bound: every statement of Statements/Wall.v and Statements/LowerBound.v. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.LowerBound Lower.Frames Lower.Pinning Lower.Direction Lower.ClosedForm.
From Shieldwall Require Import Lower.WallValues Lower.Oracle Lower.Consistency Lower.Chance Lower.Drawing.
From Shieldwall Require Import Lower.Constants Lower.Gap Lower.Resampling Lower.FixedFunction.

Theorem lemma_2 : Lemma_2.
Proof.
  intros E kappa delta N v Hkappa Hdelta HN Hv Ha depth. cbv zeta. rewrite wall_exact by easy. split; [| easy].
  assert (0 <= (3 - exponent delta) * kappa * sqrt (INR N)); [| lra].
  apply Rmult_le_pos; [apply Rmult_le_pos; lra | apply sqrt_pos].
Qed.

Theorem lemma_3 : Lemma_3.
Proof.
  intros E kappa delta N k v x Hkappa Hdelta Hv Hk Hx.
  split; [now apply wall_formula | split; [now apply wall_of_fewer | now apply wall_beyond]].
Qed.

Theorem brick_gradient : Brick_gradient.
Proof. exact @brick_derivative. Qed.

Theorem wall_closed_form : Wall_closed_form.
Proof.
  intros E kappa delta N v x Hkappa Hdelta Hv. split; [apply passes_stable; (easy || apply Hv) |]. intros P HP.
  pose proof (direction_best kappa N v x P Hkappa (proj1 Hv) HP) as Hu. cbv zeta.
  rewrite <- (direction_value kappa N v x P Hkappa (proj1 Hv) HP).
  split; [| split; [| split]]; [apply wall_lub | apply wall_value | apply wall_subgradient |]; try (easy || apply Hu).
  intros p Hp. now apply (least_subgradient kappa delta N v).
Qed.

Theorem oracle_is_honest : Oracle_is_honest.
Proof.
  intros E kappa delta gamma N v Hkappa Hdelta HN Hv. split; [now apply shielded_convex |].
  split; [now apply shielded_lipschitz |]. split.
  - intros x. pose proof (closed_form_answers kappa delta gamma N v Hkappa Hdelta HN Hv x) as H.
    eexists. split; [exact H |]. intros a. now apply answers_unique.
  - intros x value g H. apply answers_honest in H; tauto.
Qed.

Theorem lemma_10 : Lemma_10.
Proof.
  intros E d N Q rho b A oracle Hb HN half HQ Hrho HA.
  assert (Hhalf : (2 * N <= d)%nat) by (apply INR_le; rewrite mult_INR; simpl; lra).
  apply (b_wins_chance d N Q); try easy; [apply sqrt_pos | apply union_small; (easy || lia || lra)].
Qed.

Theorem lemma_11_one_query : Lemma_11_one_query.
Proof.
  intros E kappa delta N t v v' x a Hkappa Hdelta Hv Hv' Ht same Hx Hx'. cbv zeta. unfold level_step.
  assert (H : 0 < kappa <= kappa) by lra. rewrite !(answers_fewer kappa delta kappa H Hdelta N _ t) by easy.
  apply answers_ext; [easy | easy | lia | now apply (frame_fewer _ N) | intros; apply same; lia].
Qed.

Theorem game_keeps_revealed : Game_keeps_revealed.
Proof. intros E d N b Hb HN half. now apply plays_keep_revealed. Qed.

Theorem lemma_11 : Lemma_11.
Proof.
  intros E kappa delta N t G A oracle x Hkappa Hdelta kept Horacle wins Ht Hx. pose proof kept as [frames same].
  apply (answers_unique kappa delta (level_step kappa delta) N (G N)) with x; try (easy || lia); [| now apply Horacle].
  apply (lemma_11_one_query E kappa delta N t (G (S t))); try easy; [| | | now apply Horacle].
  - intros i Hi. symmetry. apply same; lia.
  - apply (win_upright kappa N A oracle G); (easy || lia).
  - apply (win_upright kappa N A oracle G); (easy || lia).
Qed.

Theorem lemma_12_one_query : Lemma_12_one_query.
Proof. intros E kappa delta N t v x HN Hkappa few radius Hv Ht Hx. apply query_gap with t; (easy || lra). Qed.

Theorem lemma_12 : Lemma_12.
Proof.
  intros E kappa delta N t G A oracle x HN Hkappa few radius kept wins Ht Hx. pose proof (proj1 kept N) as Hframe.
  split; [apply reference_unit; [apply Hframe | lia] |]. apply (lemma_12_one_query E kappa delta N t); try easy.
  apply (win_upright kappa N A oracle G); (easy || lia).
Qed.

Theorem theorem_1_deterministic : Theorem_1_deterministic.
Proof. intros E d N Q rho delta b oracle A kappa gamma. intros. apply defeat_chance with Q; (easy || (fold kappa; lra)). Qed.

Theorem theorem_1 : Theorem_1.
Proof.
  intros E d N Q rho delta b oracle coins A kappa gamma defeated Hb sizes radius Horacle HA measurable.
  assert (frames : always (sign_law d N b) (frame N)).
  { pose proof sizes as (Hd & HN & HQ & Hrho & few).
    pose proof (few_rounds_half d Q rho Hd HQ Hrho N kappa HN (Rle_refl _) few).
    apply (always_mono _ _ _ (redraw_spec d N 0 b Hb ltac:(lia))). intros v [Hv _].
    apply (frame_of_orthonormal d); [easy | lia]. }
  assert (joint : mean (sign_law d N b) (fun v => expect coins (defeated v)) >= 1 - rho).
  { destruct (expect_mean coins _ defeated (always_mono _ _ _ frames measurable)) as [H <-].
    destruct (expect_const coins (1 - rho)) as [H' <-]. apply Rle_ge, expect_le; [easy | easy |].
    intros s. now apply Rge_le, theorem_1_deterministic. }
  split; [easy |]. destruct (mean_attained _ _ (fun v => expect coins (defeated v)) frames) as [v [Hv best]].
  exists v. split; [easy | lra].
Qed.

Theorem theorem_1_main_text : Theorem_1_main_text.
Proof.
  intros E d N Q rho delta b oracle A kappa gamma Hb sizes radius. pose proof sizes as (Hd & HN & HQ & Hrho & _).
  replace gamma with (2 * delta * (kappa / 2)) by (unfold gamma; lra). intros Horacle HA.
  apply defeat_chance with Q; try easy.
  generalize (main_text_threshold d Q rho Hd HQ Hrho) (threshold_pos d Q rho Hd HQ Hrho). fold kappa. lra.
Qed.

Theorem theorem_1_rate : Theorem_1_rate.
Proof.
  intros E d N Q rho p kappa Hd HN HQ Hrho odds small.
  pose proof (rate_few_rounds d Q rho Hd HQ Hrho N p HN odds small) as few.
  pose proof (threshold_pos d Q rho Hd HQ Hrho) as Hkappa. split; [easy |].
  destruct (inner_radius_exists (INR N) kappa) as [delta radius]; [apply lt_0_INR; lia | easy |].
  exists delta, (closed_form_oracle kappa delta (level_step kappa delta) N).
  split; [easy | split; [now apply (exponent_small N kappa) |]].
  intros v x Hv. apply closed_form_answers; (easy || lia || apply radius).
Qed.
