(** Orthonormal vectors: projections, and a direction that is orthogonal to them all. *)
From Coq Require Import Psatz Classical_Prop.
From Shieldwall Require Import Statements.Wall.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof. intros H. rewrite (sum_ext n f (fun _ => 0) H), sum_const. ring. Qed.
Lemma sum_swap n m (f : nat -> nat -> R) :
  sum n (fun i => sum m (f i)) = sum m (fun j => sum n (fun i => f i j)).
Proof. induction n; simpl; [now rewrite sum_zero | now rewrite sum_plus, IHn]. Qed.
Lemma sum_lt n f g j :
  (forall i, (i < n)%nat -> f i <= g i) -> (j < n)%nat -> f j < g j -> sum n f < sum n g.
Proof.
  induction n; intros H Hj Hlt; [lia |]. simpl. destruct (Nat.eq_dec j n) as [-> | Hn].
  - apply Rplus_le_lt_compat; [apply sum_le |]; auto.
  - apply Rplus_lt_le_compat; [apply IHn |]; auto. lia.
Qed.
Lemma Rabs_bounds x a : Rabs x <= a -> - a <= x <= a.
Proof. unfold Rabs. destruct Rcase_abs; lra. Qed.

Section Frames.
  Context {E : Space}.
  Implicit Types (v b : nat -> E) (x y : E).

  Lemma orthonormal_fewer k n v : orthonormal n v -> (k <= n)%nat -> orthonormal k v.
  Proof. intros H Hk i j Hi Hj. apply H; lia. Qed.
  Lemma orthonormal_unit n v i : orthonormal n v -> (i < n)%nat -> norm (v i) = 1.
  Proof. intros H Hi. apply norm_eq; [lra |]. rewrite H, Nat.eqb_refl by easy. ring. Qed.
  Lemma orthonormal_apart n v i j : orthonormal n v -> (i < n)%nat -> (j < n)%nat -> i <> j -> dot (v i) (v j) = 0.
  Proof. intros H Hi Hj Hij. rewrite H by easy. now destruct (Nat.eqb_spec i j). Qed.
  Lemma frame_fewer k n v : frame n v -> (k <= n)%nat -> frame k v.
  Proof. intros [H [b Hb]] Hk. split; [| exists b]; eapply orthonormal_fewer; eauto; lia. Qed.
  Lemma frame_of_orthonormal d n v : orthonormal d v -> (n < d)%nat -> frame n v.
  Proof. intros H Hn. split; [| exists v]; eapply orthonormal_fewer; eauto; lia. Qed.

  Lemma dot_combination n v c y : dot y (vsum n (fun i => c i *v v i)) = sum n (fun i => c i * dot (v i) y).
  Proof. rewrite dot_vsum_r. apply sum_ext. intros. expand. ring. Qed.
  Lemma dot_later_combination n k v c j :
    orthonormal n v -> (k <= j < n)%nat -> dot (v j) (vsum k (fun i => c i *v v i)) = 0.
  Proof.
    intros H Hj. rewrite dot_combination. apply sum_zero. intros i Hi.
    rewrite (orthonormal_apart n v) by (easy || lia). ring.
  Qed.

  Lemma dot_across k v x y : dot y (across k v x) = dot y x - sum k (fun i => dot (v i) x * dot (v i) y).
  Proof. unfold across. now rewrite dot_sub_r, dot_combination. Qed.
  Lemma across_known k v x i : orthonormal k v -> (i < k)%nat -> dot (v i) (across k v x) = 0.
  Proof. intros. unfold across. rewrite dot_sub_r, (orthonormal_coefficient k v) by easy. ring. Qed.
  Lemma across_later n k v x j : orthonormal n v -> (k <= j < n)%nat -> dot (v j) (across k v x) = dot (v j) x.
  Proof. intros. unfold across. rewrite dot_sub_r, (dot_later_combination n) by easy. ring. Qed.
  Lemma across_across k v x y : orthonormal k v -> dot (across k v y) (across k v x) = dot (across k v y) x.
  Proof.
    intros H. rewrite dot_across, sum_zero; [ring |]. intros. rewrite across_known by easy. ring.
  Qed.
  Lemma across_square k v x :
    orthonormal k v -> dot (across k v x) (across k v x) = dot x x - sum k (fun i => dot (v i) x ^ 2).
  Proof.
    intros H. rewrite across_across, dot_comm, dot_across by easy. f_equal. apply sum_ext. intros. ring.
  Qed.
  Lemma across_ext k v v' x : (forall i, (i < k)%nat -> v i = v' i) -> across k v x = across k v' x.
  Proof. intros H. unfold across. f_equal. apply vsum_ext. intros. now rewrite H. Qed.

  (** If n + 1 orthonormal vectors lay in the span of n, Bessel's inequality would give n + 1 <= n. *)
  Lemma spare_direction n v : frame n v -> exists e, dot e e = 1 /\ forall i, (i < n)%nat -> dot (v i) e = 0.
  Proof.
    intros [Hv [b Hb]]. destruct (classic (exists y, norm (across n v y) <> 0)) as [[y Hy] | none].
    - exists (/ norm (across n v y) *v across n v y). split; intros; distribute.
      + rewrite <- norm_mul_self. now field.
      + rewrite across_known by easy. ring.
    - exfalso. assert (H : sum (S n) (fun j => sum n (fun i => dot (v i) (b j) ^ 2)) = INR (S n) * 1).
      { rewrite <- sum_const. apply sum_ext. intros j Hj. generalize (across_square n v (b j) Hv).
        rewrite Hb, Nat.eqb_refl, <- norm_mul_self by easy.
        destruct (Req_dec (norm (across n v (b j))) 0) as [-> | Hn]; [lra | destruct none; eauto]. }
      rewrite sum_swap, S_INR in H. apply (Rlt_not_le (INR n * 1 + 1) (INR n * 1)); [lra |].
      replace (INR n * 1 + 1) with ((INR n + 1) * 1) by ring. rewrite <- H, <- sum_const.
      apply sum_le. intros i Hi. generalize (bessel (S n) b (v i) Hb). rewrite Hv, Nat.eqb_refl by easy.
      apply Rle_trans, Req_le, sum_ext. intros. now rewrite dot_comm.
  Qed.

  Lemma sqrt_count_pos n : (1 <= n)%nat -> 0 < sqrt (INR n).
  Proof. intros. now apply sqrt_lt_R0, lt_0_INR. Qed.
  Lemma reference_coordinate n v i :
    orthonormal n v -> (i < n)%nat -> dot (v i) (reference_point n v) = - 1 / sqrt (INR n).
  Proof.
    intros H Hi. unfold reference_point. rewrite dot_scale_r, dot_vsum_r, (sum_single _ _ i Hi).
    - rewrite H, Nat.eqb_refl by easy. ring.
    - intros. apply (orthonormal_apart n); auto.
  Qed.
  Lemma dot_reference n v y : dot (reference_point n v) y = sum n (fun i => - 1 / sqrt (INR n) * dot (v i) y).
  Proof. unfold reference_point. now rewrite dot_scale_l, dot_vsum_l, sum_scale. Qed.
  Lemma reference_unit n v : orthonormal n v -> (1 <= n)%nat -> norm (reference_point n v) = 1.
  Proof.
    intros H Hn. apply norm_eq; [lra |]. rewrite dot_reference.
    erewrite sum_ext by (intros; now rewrite reference_coordinate).
    rewrite sum_const. rewrite <- (sqrt_sqrt (INR n)) at 1 by apply pos_INR.
    generalize (sqrt_count_pos n Hn). intros. field. lra.
  Qed.
End Frames.
