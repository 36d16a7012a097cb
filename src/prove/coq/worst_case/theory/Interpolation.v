(* The interpolation inequalities, from the definitions of the classes. *)

Require Import Classes Psatz.

Lemma vanishing a b : (forall t, 0 < t <= 1 -> 0 <= a + t * b) -> 0 <= a.
Proof.
  intros H. destruct (Rle_dec 0 a) as [| Ha]; [easy |]. pose proof (H 1 ltac:(lra)).
  assert (E : - a / (2 * b) * b = - a / 2) by (field; lra).
  pose proof (H (- a / (2 * b)) ltac:(nra)). lra.
Qed.

Section Interpolation.
  Context {E : Space} (f : E -> R).

  Lemma convex_strongly : convex f -> strongly_convex 0 f.
  Proof. intros H x y t Ht. specialize (H x y t Ht). lra. Qed.

  Lemma below m x y p :
    strongly_convex m f -> subgradient f y p -> f y + dot p (x -v y) + m / 2 * dot (x -v y) (x -v y) <= f x.
  Proof.
    intros Hf Hp. set (d := m / 2 * dot (x -v y) (x -v y)).
    enough (0 <= f x - f y - dot p (x -v y) - d) by lra.
    apply vanishing with d. intros t Ht. apply Rmult_le_reg_l with t; [easy |].
    generalize (Hf x y t ltac:(lra)) (Hp (t *v x +v (1 - t) *v y)). unfold d. rewrite !norm_sqr. expand. lra.
  Qed.

  Lemma prox_subgradient prox t x :
    convex f -> proximal_map f prox -> 0 < t -> subgradient f (prox t x) (/ t *v (x -v prox t x)).
  Proof.
    intros Hf Hp Ht z. specialize (Hp t x Ht). set (y := prox t x) in *.
    enough (0 <= f z - f y - dot (/ t *v (x -v y)) (z -v y)) by lra.
    apply vanishing with (/ t / 2 * dot (z -v y) (z -v y)). intros s Hs. apply Rmult_le_reg_l with s; [easy |].
    generalize (Hf z y s ltac:(lra)) (Hp (s *v z +v (1 - s) *v y)).
    unfold Rdiv. rewrite !norm_sqr, Rinv_mult. expand. lra.
  Qed.

  Lemma slope G x p : 0 <= G -> lipschitz G f -> subgradient f x p -> norm p <= G.
  Proof.
    intros HG Hf Hp. specialize (Hp (x +v p)). specialize (Hf (x +v p) x).
    replace (x +v p -v x) with p in * by vring. rewrite <- norm_mul_self in Hp.
    pose proof (Rle_abs (f (x +v p) - f x)). nra.
  Qed.

  Section Smooth.
    Context (g : E -> E) (L : R) (Hg : subgradients f g) (HL : smooth L g).

    Lemma turn x d : dot (g (x +v d)) d <= dot (g x) d + L * dot d d.
    Proof.
      generalize (HL (x +v d) x) (cauchy_schwarz (g (x +v d) -v g x) d) (norm_nonneg d).
      replace (x +v d -v x) with d by vring. rewrite dot_sub_l, <- norm_mul_self. nra.
    Qed.

    (* Halving the step brings the constant halfway from where it was to L / 2. *)
    Lemma halving n : forall x d, f (x +v d) <= f x + dot (g x) d + L / 2 * (1 + (/ 2) ^ n) * dot d d.
    Proof.
      induction n as [| n IH]; intros x d; simpl.
      - generalize (Hg (x +v d) x) (turn x d). expand. lra.
      - generalize (IH x (/ 2 *v d)) (IH (x +v / 2 *v d) (/ 2 *v d)) (turn x (/ 2 *v d)).
        replace (x +v / 2 *v d +v / 2 *v d) with (x +v d) by vfield. expand. lra.
    Qed.

    Lemma descent x d : 0 <= L -> f (x +v d) <= f x + dot (g x) d + L / 2 * dot d d.
    Proof.
      intros H. assert (Hd : 0 <= L / 2 * dot d d) by (pose proof (dot_nonneg d); nra).
      enough (0 <= f x + dot (g x) d + L / 2 * dot d d - f (x +v d)) by lra.
      apply vanishing with (L / 2 * dot d d). intros t Ht.
      destruct (pow_lt_1_zero (/ 2) ltac:(rewrite Rabs_pos_eq; lra) t ltac:(lra)) as [n Hn].
      specialize (Hn n (le_n n)). pose proof (Rle_abs ((/ 2) ^ n)). pose proof (halving n x d). nra.
    Qed.

    Lemma only_gradient x p : subgradient f x p -> p = g x.
    Proof.
      intros Hp. set (d := p -v g x). apply vsub_eq, dot_definite. fold d.
      enough (0 <= - dot d d) by (pose proof (dot_nonneg d); lra).
      apply vanishing with (L * dot d d). intros t Ht. apply Rmult_le_reg_l with t; [easy |].
      assert (D : dot p d = dot (g x) d + dot d d) by (unfold d at 3; rewrite dot_sub_l; ring).
      generalize (Hp (x +v t *v d)) (halving 0 x (t *v d)). replace (x +v t *v d -v x) with (t *v d) by vring.
      clearbody d. distribute. rewrite D. simpl. lra.
    Qed.

    Lemma cocoercive m x y p q :
      0 <= m < L -> strongly_convex m f -> subgradient f x p -> subgradient f y q ->
      let w := p -v q -v m *v (x -v y) in
      f y + dot q (x -v y) + m / 2 * dot (x -v y) (x -v y) + / (L - m) / 2 * dot w w <= f x.
    Proof.
      intros Hm Hf Hp Hq w. set (c := / (L - m)).
      generalize (descent x (- c *v w) ltac:(lra)) (below m (x +v - c *v w) y q Hf Hq).
      rewrite <- (only_gradient x p Hp). replace (x +v - c *v w -v y) with (x -v y +v - c *v w) by vring.
      replace p with (w +v q +v m *v (x -v y)) by (unfold w; vring).
      assert (C : c * (c * dot w w) * (L - m) = c * dot w w) by (unfold c; field; lra).
      generalize (x -v y). intros d. clearbody w c. expand. lra.
    Qed.
  End Smooth.
End Interpolation.
