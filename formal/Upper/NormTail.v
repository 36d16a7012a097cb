(** The tail of the norm of a Gaussian vector, from the shift rule.

    Chernoff's bound needs the mean of exp(s |Z|^2 / 2), which is not tame. So it is approached by
    (1 + h |Z|^2 / 2)^n with n h = s. Each factor is at most a product of cosh terms, one for each
    coordinate, and a cosh term only shifts the Laplace transform. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Upper.Moments.

Section NormTail.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).

  Definition laplace (F : E -> R) (u : E) : R := mean (fun z => F z * exp (dot z u)).
  Let squares j (z : E) := sum j (fun i => dot (basis d i) z ^ 2).

  Lemma laplace_coordinates F c b h j :
    tame F -> (forall z, 0 <= F z) -> 0 <= h -> (j <= d)%nat ->
    (forall u, laplace F u <= exp (c + b * dot u u / 2)) ->
    forall u, laplace (fun z => F z * (1 + h / 2 * squares j z)) u
              <= exp (c + b * dot u u / 2 + INR j * b * h / 2 + b * b * h / 2 * squares j u).
  Proof.
    intros HT HF Hh Hj H. induction j; intros u.
    { eapply Rle_trans; [| eapply Rle_trans; [apply (H u) | apply exp_le; cbn; lra]].
      right. apply mean_ext. intros. cbn. ring. }
    specialize (IHj ltac:(lia)). pose proof (sqrt_sqrt h Hh) as Ha. set (a := sqrt h) in *.
    set (e := basis d j). set (Fj := fun z => F z * (1 + h / 2 * squares j z)) in *.
    assert (tame Fj) by (unfold Fj, squares; tame).
    apply (mean_le (fun z => / 2 * (Fj z * exp (dot z (u +v a *v e)))
                             + / 2 * (Fj z * exp (dot z (u +v - a *v e))))); [unfold squares; tame | tame | |].
    - intros z. change (squares (S j) z) with (squares j z + dot e z ^ 2).
      assert (0 <= h / 2 * squares j z).
      { apply Rmult_le_pos; [lra | apply sum_nonneg; intros; apply pow2_ge_0]. }
      assert (Hc : 1 + h / 2 * (squares j z + dot e z ^ 2) <= (1 + h / 2 * squares j z) * cosh (a * dot e z)).
      { generalize (cosh_lower (a * dot e z)). replace (a * _ * _) with (h * dot e z ^ 2) by (rewrite <- Ha; ring).
        assert (0 <= h * dot e z ^ 2) by (apply Rmult_le_pos; [easy | apply pow2_ge_0]). nra. }
      apply (Rmult_le_compat_l (F z * exp (dot z u))) in Hc; [| apply Rmult_le_pos; auto using exp_nonneg].
      revert Hc. unfold Fj, cosh. distribute. rewrite !exp_plus, (dot_comm z e), Ropp_mult_distr_l. lra.
    - linearity. set (x := c + b * dot u u / 2 + INR j * b * h / 2 + b * b * h / 2 * squares j u + b * h / 2).
      assert (Hs : forall s, s * s = h -> laplace Fj (u +v s *v e) <= exp x * exp (s * (b * dot e u))).
      { intros s Hs. eapply Rle_trans; [apply IHj |]. rewrite <- exp_plus. apply exp_le.
        replace (squares j (u +v s *v e)) with (squares j u).
        - distribute. rewrite (dot_comm u e), <- (norm_mul_self e). unfold e at 3 4.
          rewrite norm_basis by lia. unfold x. rewrite <- Hs. lra.
        - apply sum_ext. intros i Hi. distribute. unfold e. rewrite basis_orthonormal by lia.
          destruct (Nat.eqb_spec i j); [lia | ring]. }
      apply Rle_trans with (exp x * cosh (a * (b * dot e u))).
      + generalize (Hs a Ha) (Hs (- a) ltac:(lra)). unfold cosh, laplace. rewrite Ropp_mult_distr_l. lra.
      + eapply Rle_trans; [apply Rmult_le_compat_l; [apply exp_nonneg | apply cosh_upper] |].
        rewrite <- exp_plus, S_INR. apply exp_le. change (squares (S j) u) with (squares j u + dot e u ^ 2).
        unfold x. rewrite <- Ha. lra.
  Qed.

  Lemma laplace_power h n : 0 <= h -> INR n * h < 1 -> forall u,
    laplace (fun z => (1 + h / 2 * dot z z) ^ n) u
    <= exp (- INR d / 2 * ln (1 - INR n * h) + / (1 - INR n * h) * dot u u / 2).
  Proof.
    intros Hh. induction n; intros Hn u.
    { unfold laplace. simpl. linearity. rewrite mean_exp, Rmult_0_l, Rminus_0_r, ln_1, Rinv_1, Rmult_1_l.
      apply exp_le. lra. }
    rewrite S_INR in *. specialize (IHn ltac:(lra)).
    replace (1 - (INR n + 1) * h) with (1 - INR n * h - h) by ring.
    assert (Hv : h < 1 - INR n * h) by lra. set (v := 1 - INR n * h) in *.
    assert (Hd : forall z, squares d z = dot z z).
    { intros z. rewrite (parseval d _ z z (basis_spans d)). apply sum_ext. intros. ring. }
    eapply Rle_trans; [| eapply Rle_trans; [apply (laplace_coordinates _ _ _ h d) with (5 := IHn) (u := u) |]];
      try easy; try tame.
    - right. apply mean_ext. intros. rewrite Hd. simpl. ring.
    - intros z. apply pow_le. generalize (dot_nonneg z). nra.
    - apply exp_le. rewrite Hd. assert (Hi : 0 < / v) by (apply Rinv_0_lt_compat; lra).
      assert (Hln : ln (v - h) <= ln v - / v * h).
      { generalize (ln_le_linear ((v - h) * / v) ltac:(nra)). rewrite ln_mult, ln_Rinv by lra.
        replace ((v - h) * / v - 1) with (- (/ v * h)) by (field; lra). lra. }
      assert (Hb : / v + / v * / v * h <= 1 / (v - h)).
      { apply le_div; [lra |]. replace (_ * (v - h)) with (1 - (/ v * h) ^ 2) by (field; lra). nra. }
      apply (Rmult_le_compat_l _ _ _ (pos_INR d)) in Hln.
      apply (Rmult_le_compat_l _ _ _ (dot_nonneg u)) in Hb. lra.
  Qed.

  Lemma norm_chernoff v radius : 0 < v <= 1 -> 0 <= radius ->
    mean (fun z => indicator (radius < norm z)) <= exp (- INR d / 2 * ln v - (1 - v) * radius ^ 2 / 2).
  Proof.
    intros Hv Hr. set (P := mean _). set (x := (1 - v) * radius ^ 2 / 2).
    destruct (Rle_lt_dec P 0) as [| HP]; [eapply Rle_trans; [eassumption | apply exp_nonneg] |].
    rewrite <- (exp_ln P HP). apply exp_le, (le_in_the_limit _ _ (x * x) 0). intros n Hn _.
    set (h := (1 - v) / INR n). assert (Hh : 0 <= h) by (apply le_div; lra).
    set (y := h / 2 * radius ^ 2). assert (Hy : 0 <= y) by (unfold y; nra).
    assert (Hexp : exp (y - y * y) <= 1 + y).
    { generalize (exp_upper (y - y * y)). intros. apply Rmult_le_reg_r with (1 - (y - y * y)); nra. }
    assert (Hv' : 1 - INR n * h = v) by (unfold h; field; lra).
    assert (H : exp (y - y * y) ^ n * P <= laplace (fun z => (1 + h / 2 * dot z z) ^ n) vzero).
    { unfold P. rewrite <- mean_scale by tame. apply mean_monotone; try tame. intros z.
      rewrite dot_zero_r, exp_0, <- norm_sqr. indicators; rewrite ?Rmult_0_r, !Rmult_1_r.
      - apply pow_incr. split; [apply exp_nonneg |].
        assert (radius ^ 2 <= norm z ^ 2) by (apply pow_incr; lra). eapply Rle_trans; [apply Hexp | unfold y; nra].
      - apply pow_le. generalize (pow2_ge_0 (norm z)). nra. }
    generalize (Rle_trans _ _ _ H (laplace_power h n Hh ltac:(lra) vzero)).
    rewrite Hv', dot_zero_r, exp_pow, <- (exp_ln P HP), <- exp_plus, ln_exp.
    replace (INR n * (y - y * y)) with (x - x * x / INR n) by (unfold x, y, h; field; lra).
    intros Hle%exp_le_inv. lra.
  Qed.

  Theorem norm_tail t : 1 <= INR d -> 0 <= t ->
    mean (fun z => indicator (sqrt (INR d) + t < norm z)) <= exp (- t ^ 2 / 2).
  Proof.
    intros Hd Ht. assert (Hs : 0 < sqrt (INR d)) by (apply sqrt_lt_R0; lra).
    assert (Hss : sqrt (INR d) * sqrt (INR d) = INR d) by (apply sqrt_sqrt; lra). set (s := sqrt _) in *.
    assert (Hq : 1 <= (s + t) / s) by (apply le_div; lra).
    eapply Rle_trans; [apply (norm_chernoff (/ ((s + t) / s))); [| lra] | apply exp_le].
    - split; [apply Rinv_0_lt_compat | rewrite <- Rinv_1; apply Rinv_le_contravar]; lra.
    - rewrite ln_Rinv by lra. generalize (ln_le_linear ((s + t) / s) ltac:(lra)).
      intros H%(Rmult_le_compat_l _ _ _ (pos_INR d)).
      replace (INR d * (_ - 1)) with (s * t) in H by (rewrite <- Hss; field; lra).
      replace ((1 - _) * _) with (t * (s + t)) by (field; lra). lra.
  Qed.
End NormTail.
