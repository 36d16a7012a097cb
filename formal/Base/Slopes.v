(** Derivatives along lines. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Space Base.Real.

Notation slope_at := derivable_pt_lim.

Lemma slope_ext f g x l m : slope_at f x l -> (forall t, f t = g t) -> l = m -> slope_at g x m.
Proof. intros H Hfg <- e He. destruct (H e He) as [d Hd]. exists d. intros h. rewrite <- !Hfg. apply Hd. Qed.
Lemma slope_const c x : slope_at (fun _ => c) x 0.
Proof. apply derivable_pt_lim_const. Qed.
Lemma slope_id x : slope_at (fun t => t) x 1.
Proof. apply derivable_pt_lim_id. Qed.
Lemma slope_plus f g x l m : slope_at f x l -> slope_at g x m -> slope_at (fun t => f t + g t) x (l + m).
Proof. apply derivable_pt_lim_plus. Qed.
Lemma slope_minus f g x l m : slope_at f x l -> slope_at g x m -> slope_at (fun t => f t - g t) x (l - m).
Proof. apply derivable_pt_lim_minus. Qed.
Lemma slope_mult f g x l m : slope_at f x l -> slope_at g x m -> slope_at (fun t => f t * g t) x (l * g x + f x * m).
Proof. apply derivable_pt_lim_mult. Qed.
Lemma slope_scale c f x l : slope_at f x l -> slope_at (fun t => c * f t) x (c * l).
Proof. apply derivable_pt_lim_scal. Qed.
Lemma slope_chain f g x l m : slope_at f x l -> slope_at g (f x) m -> slope_at (fun t => g (f t)) x (m * l).
Proof. apply derivable_pt_lim_comp. Qed.
Lemma slope_sum n (f : nat -> R -> R) x l :
  (forall i, (i < n)%nat -> slope_at (f i) x (l i)) -> slope_at (fun t => sum n (fun i => f i t)) x (sum n l).
Proof. induction n; intros H; simpl; [apply slope_const | apply slope_plus; auto]. Qed.
Lemma slope_quadratic a b c : slope_at (fun t => a + t * (b + t * c)) 0 b.
Proof.
  eapply slope_ext; [| intros; reflexivity |].
  - repeat first [apply slope_const | apply slope_id | apply slope_plus | apply slope_mult].
  - cbv beta. ring.
Qed.
Lemma slope_monomial c n x : slope_at (fun t => c * t ^ S n / INR (fact (S n))) x (c * x ^ n / INR (fact n)).
Proof.
  apply (slope_ext _ _ _ _ _ (slope_scale (c / INR (fact (S n))) _ _ _ (derivable_pt_lim_pow x (S n)))); [intros; lra |].
  rewrite fact_simpl, mult_INR. simpl pred. field. split; [apply INR_fact_neq_0 | now apply not_0_INR].
Qed.

Lemma slope_nonneg f l : slope_at f 0 l -> (forall t, 0 < t <= 1 -> f 0 <= f t) -> 0 <= l.
Proof.
  intros H Hmin. apply Rnot_lt_le. intros Hl. destruct (H (- l)) as [[d Hd] Hq]; [lra |]. simpl in Hq.
  set (h := Rmin 1 (d / 2)). assert (0 < h) by (unfold h; positive).
  assert (h <= 1 /\ h <= d / 2) by (split; [apply Rmin_l | apply Rmin_r]).
  assert (Rabs h < d) by (rewrite Rabs_pos_eq; lra). know (Hq h) as Hh. apply Rabs_def2 in Hh.
  rewrite Rplus_0_l in Hh. know (Hmin h). nonneg ((f h - f 0) / h). lra.
Qed.

Lemma falls f f' a b :
  a <= b -> (forall t, a <= t <= b -> slope_at f t (f' t)) -> (forall t, a < t < b -> f' t <= 0) -> f b <= f a.
Proof.
  intros [Hab | ->] H Hneg; [| lra]. destruct (MVT_cor2 f f' a b Hab H) as (c & Hc & Hin).
  specialize (Hneg c Hin). nra.
Qed.

(** Taylor's theorem, when the n-th derivative [f n] grows at a rate of at most C. *)
Lemma taylor_remainder C n : forall f : nat -> R -> R,
  (forall j t, (j < n)%nat -> slope_at (f j) t (f (S j) t)) -> (forall t, 0 <= t -> f n t - f n 0 <= C * t) ->
  forall t, 0 <= t -> f O t - sum (S n) (fun j => f j 0 * t ^ j / INR (fact j)) <= C * t ^ S n / INR (fact (S n)).
Proof.
  induction n; intros f Hf HC t Ht; [specialize (HC t Ht); simpl; lra |]. rewrite sum_shift.
  set (F := fun t => f O t - sum (S n) (fun j => f (S j) 0 * t ^ S j / INR (fact (S j)))
                     - C * t ^ S (S n) / INR (fact (S (S n)))).
  assert (HF : F t <= F 0).
  { eapply (falls F); [easy | intros u _ | intros u Hu].
    - apply slope_minus; [apply slope_minus; [apply Hf; lia |] | apply slope_monomial].
      apply (slope_sum (S n) (fun j t => f (S j) 0 * t ^ S j / INR (fact (S j)))). intros. apply slope_monomial.
    - apply Rle_minus, (IHn (fun j => f (S j))); [intros; apply Hf; lia | easy | lra]. }
  unfold F in HF. rewrite (sum_ext _ (fun j => f (S j) 0 * 0 ^ S j / _) (fun _ => 0)), sum_const, pow_ne_zero in HF
    by (easy || (intros; rewrite pow_ne_zero by easy; lra)).
  change (t ^ 0) with 1. change (INR (fact 0)) with 1. lra.
Qed.

Section Lines.
  Context {E : Space}.

  Lemma line_start (y v : E) : y +v 0 *v v = y.
  Proof. vring. Qed.

  Lemma slope_along (f : E -> R) y v c l :
    slope_at (fun t => f (y +v c *v v +v t *v v)) 0 l -> slope_at (fun t => f (y +v t *v v)) c l.
  Proof.
    intros H e He. destruct (H e He) as [d Hd]. exists d. intros h. generalize (Hd h). rewrite line_start.
    now replace (y +v c *v v +v (0 + h) *v v) with (y +v (c + h) *v v) by vring.
  Qed.

  Lemma slope_radial W w (z v : E) :
    slope_at W (norm z) (w * norm z) -> slope_at (fun t => W (norm (z +v t *v v))) 0 (w * dot z v).
  Proof.
    intros HW. destruct (norm_nonneg z) as [Hz | Hz].
    - assert (Hq : slope_at (fun t => dot (z +v t *v v) (z +v t *v v)) 0 (2 * dot z v)).
      { apply (slope_ext _ _ _ _ _ (slope_quadratic (dot z z) (2 * dot z v) (dot v v))); [intros; expand; ring | easy]. }
      apply (slope_chain _ sqrt _ _ (/ (2 * norm z))) in Hq.
      2: { rewrite line_start. apply derivable_pt_lim_sqrt. rewrite <- norm_sqr. positive. }
      apply (slope_chain _ W _ _ (w * norm z)) in Hq; [| now rewrite line_start].
      apply (slope_ext _ _ _ _ _ Hq); [easy | field; lra].
    - rewrite <- Hz in HW. rewrite (norm_eq_zero z), dot_zero_l, Rmult_0_r by easy.
      assert (H : slope_at (fun t => W (norm v * t)) 0 (w * 0 * (norm v * 1))).
      { apply (slope_chain (fun t => norm v * t)); [apply slope_scale, slope_id | now rewrite Rmult_0_r]. }
      intros e He. destruct (H e He) as [d Hd]. exists d. intros h Hh Hsmall.
      generalize (Hd (Rabs h) (Rabs_no_R0 _ Hh) ltac:(now rewrite Rabs_Rabsolu)).
      rewrite line_start, norm_zero, (vadd_comm E), vadd_zero, norm_scale, !Rplus_0_l, !Rmult_0_r, Rmult_0_l, !Rminus_0_r.
      unfold Rdiv. now rewrite !Rabs_mult, !Rabs_inv, Rabs_Rabsolu, (Rmult_comm (norm v)).
  Qed.

  Lemma slope_distance W w (x y v : E) : slope_at W (norm (y -v x)) (w * norm (y -v x)) ->
    slope_at (fun t => W (norm (y +v t *v v -v x))) 0 (w * dot (y -v x) v).
  Proof. intros H. apply (slope_ext _ _ _ _ _ (slope_radial W w _ v H)); [intros; do 2 f_equal; vring | easy]. Qed.

  Lemma slope_at_minimiser (f : E -> R) y v l : minimiser f y -> slope_at (fun t => f (y +v t *v v)) 0 l -> l = 0.
  Proof.
    intros Hmin H. apply (deriv_minimum _ (-1) 1 0 (exist _ l H)); [lra .. |]. intros. now rewrite line_start.
  Qed.
End Lines.
