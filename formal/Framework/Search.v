(** Theorems 35 and 19. Across the final bracket lambda and omega each change by a few percent, so
    zeta cannot jump from below 3/4 to above 1. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Real Statements.LineSearch.
From Shieldwall.Framework Require Import Potential Weight Steps Probes Programs Bisection.

Lemma far_from_zero u t Q : 0 < u <= 1 -> 0 < t <= 1 / 200 -> t * Q <= 1 / 800 -> (1 - u) ^ 2 <= u * Q -> t <= u / 100.
Proof.
  intros Hu Ht HQ H. destruct (Rle_dec (1 / 2) u); [lra |]. assert (1 / 4 <= u * Q) by nra. clear H. nra.
Qed.
Lemma far_from_one l t X : 0 < l < 1 -> 0 < t <= 1 / 200 -> t * X <= 1 / 200 -> 3 / 4 * l <= (1 - l) ^ 2 * X ->
  t <= (1 - l) / 75.
Proof.
  intros Hl Ht HX H. destruct (Rle_dec l (1 / 2)); [lra |].
  nonneg ((1 - l) ^ 2 * (1 / 200 - t * X)). nonneg (t * ((1 - l) ^ 2 * X - 3 / 8)). nonneg (l * (1 - l)). lra.
Qed.
Lemma sizes_close l u : 0 < l <= u -> u - l <= u / 100 -> u - l <= (1 - l) / 75 ->
  (1 - l) ^ 2 / l <= 11 / 10 * (1 - u) ^ 2 / u.
Proof.
  intros Hl H0 H1. apply div_le_div; [lra .. |].
  assert (Hsq : (1 - l) ^ 2 <= (75 / 74 * (1 - u)) ^ 2) by (apply pow_incr; lra).
  apply (Rmult_le_compat_r u) in Hsq; [| lra]. nonneg ((1 - u) ^ 2 * (11 / 10 * l - (75 / 74) ^ 2 * u)). lra.
Qed.

Section Search.
  Context {E} {g : objective E} {p l} (V : valid p) (N : near g p l) (Hd : 0 < delta p).
  Hypothesis fine : 64 * coarseness p * gamma p ^ 2 <= 1.

  Lemma long_probe t y : 0 <= t <= 1 -> answers g p Proximal (between l t) y -> ~ short p (between l t) y ->
    let s := norm (y -v between l t) in
    0 < s /\ 0 < omega p s <= far_weight p /\ delta p <= reach p * omega p s /\
    threshold p * delta p <= far_weight p * s.
  Proof.
    intros Ht H Hl s. unfold short in Hl. pose proof (signs V). pose proof (very_fine V fine).
    pose proof (long_length V _ _ H ltac:(lra) ltac:(lra) (between_near N t Ht)) as Hs.
    unfold pull in Hl. fold s in Hs, Hl. nonneg ((threshold p - 2) * delta p).
    assert (Hs0 : 0 <= s) by apply norm_nonneg. destruct Hs0 as [Hs0 | Hs0]; [| rewrite <- Hs0 in Hl; lra].
    know (weight_pos _ _ (valid_weight _ V) s). nonneg ((threshold p - 1) * reach p). know (below_far V s).
    nonneg (omega p s * (2 * reach p - s)). nonneg ((far_weight p - omega p s) * s). lra.
  Qed.

  Lemma bracket_zeta b t : 0 < t <= tau p (mass l) -> brackets g p l b t ->
    ~ short p (between l (lower b)) (at_lower b) -> ~ short p (between l (upper b)) (at_upper b) ->
    0 < lower b < 1 /\ 3 / 4 <= zeta p l (lower b) (at_lower b) <= 1.
  Proof.
    destruct b as [lo y u y']. unfold brackets. cbn [lower upper at_lower at_upper].
    intros Ht (H0 & H1 & Hwidth & [Hy Hz] & Hy' & Hz') Hl Hl'.
    pose proof (signs V) as Hsigns. pose proof (very_fine V fine) as Hfine. assert (HA : 0 < mass l) by apply N.
    destruct (long_probe lo y ltac:(lra) Hy Hl) as (Hs & Hw & _ & Hlong).
    destruct (long_probe u y' ltac:(lra) Hy' Hl') as (Hs' & Hw' & Hheavy & _). unfold short in Hl, Hl'.
    pose proof (lengths_close g (valid_weight _ V) (coarseness p) _ _ _ _ ltac:(lra)
                  (long_residual V _ _ Hy ltac:(lra)) (long_residual V _ _ Hy' ltac:(lra))) as Hclose.
    pose proof (between_distance N lo u) as HD. replace (Rabs (lo - u)) with t in HD by (rewrite Rabs_left; lra).
    destruct (@tau_terms p (mass l)) as (_ & _ & _ & Htau). apply (Rle_trans t), le_div_inv in Htau; [| positive | lra].
    pose proof (zeta_product p l u y' ltac:(lra)) as Hu. clear Hl Hl' Hy Hy' fine.
    set (s := norm (y -v between l lo)) in *. set (s' := norm (y' -v between l u)) in *.
    set (Q := reach p / (mass l * delta p)).
    assert (Hparts : t <= 1 / 200 /\ t * (mass l * far_weight p) <= 1 / 200 /\ t * Q <= 1 / 800 /\
                     t * reach p * far_weight p / delta p <= 1 / 200).
    { unfold Q. nonneg (t * (mass l * far_weight p)). nonneg (t * (reach p / (mass l * delta p))).
      nonneg (t * reach p * far_weight p / delta p). lra. }
    clear Htau. destruct Hparts as (Ht1 & HtX & HtQ & HtP). apply div_le_inv in HtP; [| easy].
    assert (Hzero : t <= u / 100).
    { apply (far_from_zero u t Q); try lra.
      replace (u * Q) with (u * reach p / (mass l * delta p)) by (unfold Q; lra). apply le_div; [positive |].
      nonneg ((1 - u) ^ 2 * mass l * (reach p * omega p s' - delta p)). nonneg ((1 - zeta p l u y') * u).
      nonneg (reach p * (u - (1 - u) ^ 2 * mass l * omega p s')). lra. }
    destruct Hz as [| Hz]; [lra |]. repeat (split; [lra |]).
    assert (Hone : t <= (1 - lo) / 75).
    { apply (far_from_one lo t (mass l * far_weight p)); try lra. generalize (zeta_product p l lo y ltac:(lra)). fold s.
      nonneg ((zeta p l lo y - 3 / 4) * lo). nonneg ((1 - lo) ^ 2 * mass l * (far_weight p - omega p s)). lra. }
    assert (Hcentres : 2 * t * reach p <= coarseness p * s).
    { apply Rmult_le_reg_r with (far_weight p); [lra |]. pose proof (coarseness_threshold V).
      nonneg (coarseness p * (far_weight p * s - threshold p * delta p)).
      nonneg ((coarseness p * threshold p - 1) * delta p). lra. }
    assert (Hweights : omega p s <= 11 / 10 * omega p s').
    { know (weight_share (valid_weight _ V) s' s (5 * coarseness p)).
      nonneg ((1 / 64 - coarseness p * gamma p) * omega p s). lra. }
    know (sizes_close lo u) as H. revert Hz'. unfold zeta, size_at. fold s s'. intros Hz'.
    apply (Rmult_le_compat _ _ (omega p s) (11 / 10 * omega p s')) in H; [| positive .. ].
    apply (Rmult_le_compat_l (mass l)) in H; lra.
  Qed.

  Definition found '(t, y) :=
    0 <= t <= 1 /\ answers g p Proximal (between l t) y /\
    (~ short p (between l t) y -> 0 < t < 1 /\ 3 / 4 <= zeta p l t y <= 1).

  Lemma line_search_finds : ensures (answers g p) (line_search p l) (INR (halvings p (mass l)) + 2) found.
  Proof.
    eapply ensures_bind; [apply find_bracket_narrow; [easy .. | apply N] | lra |].
    intros b (t & Ht & Hb). split; [lra |]. pose proof (bracket_zeta b t Ht Hb).
    destruct Hb as (H0 & H1 & Hw & [Hy _] & Hy' & _). repeat destruct is_short; (split; [lra | tauto]).
  Qed.
End Search.

(** lambda_theta has the increment for which Algorithm 3's centre is x~_theta. *)
Lemma between_is_centre {E} (l : segment E) t : 0 < mass l -> 0 < t < 1 ->
  let a := increment (size_at l t) (mass l) in
  between l t = (a / (mass l + a)) *v first_end l +v (mass l / (mass l + a)) *v second_end l.
Proof.
  intros HA Ht a. replace a with ((1 - t) * mass l / t).
  - unfold between. vfield. split; lra.
  - symmetry. apply increment_unique; unfold size_at; try positive. field. lra.
Qed.

Lemma zeta_bracket : Theorem_35.
Proof.
  intros E g p l [V N Hd Hacc Hpull Hfine _]. pose proof (signs V).
  eapply ensures_weaken; [now apply line_search_finds | lra |]. intros [t y] (Ht & Hy & Hlong) x.
  destruct (is_short p x y) as [Hs | Hs]; [left; now apply (short_step_is_optimal E g p l t) | right].
  specialize (Hlong Hs). unfold short in Hs. repeat split; [lra | lra | easy | apply le_div; lra].
Qed.

Lemma line_search_guarantee : Theorem_19.
Proof.
  intros E g p l [V N Hd Hacc Hpull Hfine Hmass]. pose proof (accuracy_product V Hacc).
  eapply ensures_weaken; [now apply line_search_finds | apply call_count; try easy; [apply N | lra] |].
  intros [t y] (Ht & Hy & Hlong) x lambda A a. destruct (is_short p x y) as [Hs | Hs].
  - left. split; [now apply (short_step_is_optimal E g p l t) | easy].
  - right. destruct (Hlong Hs) as [Hin Hz]. unfold zeta in Hz. fold x lambda in Hz.
    repeat split; [lra | lra | easy | easy | apply between_is_centre; [apply N | easy]].
Qed.
