(** Real inner-product spaces, of any dimension and not necessarily complete. *)
From Coq Require Export Reals Lra Lia.
From Coq Require Import Psatz.
#[global] Open Scope R_scope.

Record Space := {
  vector :> Type;
  vzero : vector;
  vadd : vector -> vector -> vector;
  vscale : R -> vector -> vector;
  dot : vector -> vector -> R;
  vadd_comm : forall u v, vadd u v = vadd v u;
  vadd_assoc : forall u v w, vadd u (vadd v w) = vadd (vadd u v) w;
  vadd_zero : forall u, vadd u vzero = u;
  vadd_opposite : forall u, vadd u (vscale (-1) u) = vzero;
  vscale_one : forall u, vscale 1 u = u;
  vscale_assoc : forall a b u, vscale a (vscale b u) = vscale (a * b) u;
  vscale_vadd : forall a u v, vscale a (vadd u v) = vadd (vscale a u) (vscale a v);
  vscale_plus : forall a b u, vscale (a + b) u = vadd (vscale a u) (vscale b u);
  dot_comm : forall u v, dot u v = dot v u;
  dot_add_l : forall u v w, dot (vadd u v) w = dot u w + dot v w;
  dot_scale_l : forall a u v, dot (vscale a u) v = a * dot u v;
  dot_nonneg : forall u, 0 <= dot u u;
  dot_definite : forall u, dot u u = 0 -> u = vzero
}.
Arguments vzero {_}.
Arguments vadd {_}.
Arguments vscale {_}.
Arguments dot {_}.
Arguments dot_comm {_}.
Arguments dot_add_l {_}.
Arguments dot_scale_l {_}.
Arguments dot_nonneg {_}.
Arguments dot_definite {_}.

Definition vsub {E : Space} (u v : E) : E := vadd u (vscale (-1) v).
Infix "+v" := vadd (at level 50, left associativity).
Infix "-v" := vsub (at level 50, left associativity).
Infix "*v" := vscale (at level 40, left associativity).

Definition norm {E : Space} (u : E) : R := sqrt (dot u u).

(** [sum n f] is f 0 + ... + f (n - 1), and [vsum] is the same for vectors. *)
Fixpoint sum (n : nat) (f : nat -> R) : R :=
  match n with O => 0 | S k => sum k f + f k end.
Fixpoint vsum {E : Space} (n : nat) (f : nat -> E) : E :=
  match n with O => vzero | S k => vsum k f +v f k end.

(** The vectors b 0, ..., b (n - 1) are orthonormal. *)
Definition orthonormal {E : Space} (n : nat) (b : nat -> E) : Prop :=
  forall i j, (i < n)%nat -> (j < n)%nat -> dot (b i) (b j) = if Nat.eqb i j then 1 else 0.
(** They also span the space, which therefore has dimension n. *)
Definition orthonormal_basis {E : Space} (n : nat) (b : nat -> E) : Prop :=
  orthonormal n b /\ forall x, x = vsum n (fun i => dot (b i) x *v b i).

Definition convex {E : Space} (g : E -> R) : Prop :=
  forall x y t, 0 <= t <= 1 -> g (t *v x +v (1 - t) *v y) <= t * g x + (1 - t) * g y.
(** p is a subgradient of g at y. *)
Definition subgradient {E : Space} (g : E -> R) (y p : E) : Prop :=
  forall x, g y + dot p (x -v y) <= g x.
Definition minimiser {E : Space} (g : E -> R) (x : E) : Prop := forall y, g x <= g y.

Section Bilinear.
  Context {E : Space}.
  Implicit Types u v w : E.

  Lemma dot_add_r u v w : dot u (v +v w) = dot u v + dot u w.
  Proof. now rewrite !(dot_comm u), dot_add_l. Qed.
  Lemma dot_scale_r a u v : dot u (a *v v) = a * dot u v.
  Proof. now rewrite !(dot_comm u), dot_scale_l. Qed.
  Lemma dot_sub_l u v w : dot (u -v v) w = dot u w - dot v w.
  Proof. unfold vsub. rewrite dot_add_l, dot_scale_l. ring. Qed.
  Lemma dot_sub_r u v w : dot u (v -v w) = dot u v - dot u w.
  Proof. now rewrite !(dot_comm u), dot_sub_l. Qed.
  Lemma dot_zero_l u : dot vzero u = 0.
  Proof. rewrite <- (vadd_opposite E u), dot_add_l, dot_scale_l. ring. Qed.
  Lemma dot_zero_r u : dot u vzero = 0.
  Proof. now rewrite dot_comm, dot_zero_l. Qed.

  Lemma vsub_eq u v : u -v v = vzero -> u = v.
  Proof.
    intros H. rewrite <- (vadd_zero E v), <- H. unfold vsub.
    now rewrite (vadd_comm E v), <- vadd_assoc, (vadd_comm E _ v), vadd_opposite, vadd_zero.
  Qed.
  Lemma vector_ext u v : (forall w, dot u w = dot v w) -> u = v.
  Proof. intros H. apply vsub_eq, dot_definite. rewrite dot_sub_l, H. ring. Qed.
End Bilinear.

(** [expand] multiplies out every inner product in the goal, and writes [dot u v] and [dot v u]
    alike. To treat hypotheses in the same way, [revert] them first. *)
Ltac distribute :=
  repeat match goal with
  | |- context [dot (?u +v ?v) ?w] => rewrite (dot_add_l u v w)
  | |- context [dot (?u -v ?v) ?w] => rewrite (dot_sub_l u v w)
  | |- context [dot (?a *v ?u) ?w] => rewrite (dot_scale_l a u w)
  | |- context [dot vzero ?w] => rewrite (dot_zero_l w)
  | |- context [dot ?w (?u +v ?v)] => rewrite (dot_add_r w u v)
  | |- context [dot ?w (?u -v ?v)] => rewrite (dot_sub_r w u v)
  | |- context [dot ?w (?a *v ?u)] => rewrite (dot_scale_r a w u)
  | |- context [dot ?w vzero] => rewrite (dot_zero_r w)
  end.
Ltac orient :=
  repeat match goal with
  | |- context [dot ?u ?v] =>
      tryif constr_eq u v then fail else
      match goal with |- context [dot v u] => rewrite (dot_comm v u) end
  end.
Ltac expand := distribute; orient.
(** These prove an equation between linear combinations. [vfield] leaves its denominators. *)
Ltac vring := apply vector_ext; intro; distribute; ring.
Ltac vfield := apply vector_ext; intro; distribute; field.

Section Norm.
  Context {E : Space}.
  Implicit Types u v w : E.

  Lemma norm_nonneg u : 0 <= norm u.
  Proof. apply sqrt_pos. Qed.
  Lemma norm_mul_self u : norm u * norm u = dot u u.
  Proof. apply sqrt_sqrt, dot_nonneg. Qed.
  Lemma norm_sqr u : norm u ^ 2 = dot u u.
  Proof. rewrite <- norm_mul_self. ring. Qed.
  Lemma norm_zero : norm (@vzero E) = 0.
  Proof. unfold norm. rewrite dot_zero_l. apply sqrt_0. Qed.
  Lemma norm_eq_zero u : norm u = 0 -> u = vzero.
  Proof. intros H. apply dot_definite. rewrite <- norm_mul_self, H. ring. Qed.
  Lemma norm_le u r : 0 <= r -> dot u u <= r * r -> norm u <= r.
  Proof. rewrite <- norm_mul_self. nra. Qed.
  Lemma norm_eq u r : 0 <= r -> dot u u = r * r -> norm u = r.
  Proof. intros Hr H. unfold norm. rewrite H. now apply sqrt_square. Qed.
  Lemma norm_scale a u : norm (a *v u) = Rabs a * norm u.
  Proof.
    unfold norm. rewrite <- sqrt_Rsqr_abs, <- sqrt_mult_alt by apply Rle_0_sqr.
    f_equal. unfold Rsqr. expand. ring.
  Qed.
  Lemma norm_scale_nonneg a u : 0 <= a -> norm (a *v u) = a * norm u.
  Proof. intros. now rewrite norm_scale, Rabs_pos_eq. Qed.
  Lemma norm_sub_comm u v : norm (u -v v) = norm (v -v u).
  Proof. unfold norm. f_equal. expand. ring. Qed.

  Lemma cauchy_schwarz u v : dot u v <= norm u * norm v.
  Proof.
    destruct (norm_nonneg u) as [Hu | Hu], (norm_nonneg v) as [Hv | Hv].
    2, 4: rewrite <- Hv, (norm_eq_zero v), dot_zero_r by easy; lra.
    2: rewrite <- Hu, (norm_eq_zero u), dot_zero_l by easy; lra.
    generalize (dot_nonneg (norm v *v u -v norm u *v v)). expand. rewrite <- !norm_mul_self.
    intros H. apply Rmult_le_reg_l with (norm u * norm v); [now apply Rmult_lt_0_compat | lra].
  Qed.
  Lemma cauchy_schwarz_neg u v : - (norm u * norm v) <= dot u v.
  Proof.
    generalize (cauchy_schwarz (-1 *v u) v). rewrite dot_scale_l, norm_scale, Rabs_left; lra.
  Qed.
  Lemma cauchy_schwarz_abs u v : Rabs (dot u v) <= norm u * norm v.
  Proof. apply Rabs_le. split; [apply cauchy_schwarz_neg | apply cauchy_schwarz]. Qed.

  Lemma norm_add_le u v : norm (u +v v) <= norm u + norm v.
  Proof.
    apply norm_le; [generalize (norm_nonneg u) (norm_nonneg v); lra |].
    generalize (cauchy_schwarz u v). expand. rewrite <- !norm_mul_self. lra.
  Qed.
  Lemma norm_sub_le u v : norm (u -v v) <= norm u + norm v.
  Proof. generalize (norm_add_le u (-1 *v v)). unfold vsub. rewrite norm_scale, Rabs_left; lra. Qed.
  Lemma triangle u v w : norm (u -v w) <= norm (u -v v) + norm (v -v w).
  Proof. replace (u -v w) with ((u -v v) +v (v -v w)) by vring. apply norm_add_le. Qed.
  Lemma norm_sub_ge u v : norm u - norm v <= norm (u -v v).
  Proof. generalize (norm_add_le (u -v v) v). replace (u -v v +v v) with u by vring. lra. Qed.
  Lemma vsub_zero u : u -v vzero = u.
  Proof. vring. Qed.
  Lemma vsub_self u : u -v u = vzero.
  Proof. vring. Qed.

  Lemma subgradient_monotone (g : E -> R) x y p q :
    subgradient g x p -> subgradient g y q -> 0 <= dot (p -v q) (x -v y).
  Proof. intros Hp Hq. generalize (Hp y) (Hq x). expand. lra. Qed.
  Lemma minimiser_subgradient (g : E -> R) x : minimiser g x <-> subgradient g x vzero.
  Proof. split; intros H y; generalize (H y); expand; lra. Qed.
  Lemma subgradients_convex (g : E -> R) : (forall y, exists p, subgradient g y p) -> convex g.
  Proof.
    intros H x y t Ht. destruct (H (t *v x +v (1 - t) *v y)) as [p Hp].
    generalize (Hp x) (Hp y). expand. intros Hx Hy.
    apply (Rmult_le_compat_l t) in Hx; [| lra]. apply (Rmult_le_compat_l (1 - t)) in Hy; lra.
  Qed.
End Norm.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lra | apply Rplus_le_compat; auto]. Qed.
Lemma sum_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof. induction n; simpl; intros H; [easy | f_equal; auto]. Qed.
Lemma sum_const n c : sum n (fun _ => c) = INR n * c.
Proof. induction n; [simpl; ring | rewrite S_INR; simpl; lra]. Qed.
Lemma sum_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum n f.
Proof. intros H. apply sum_le in H. rewrite sum_const in H. lra. Qed.
Lemma sum_plus n f g : sum n (fun i => f i + g i) = sum n f + sum n g.
Proof. induction n; simpl; lra. Qed.
Lemma sum_scale n c f : sum n (fun i => c * f i) = c * sum n f.
Proof. induction n; simpl; [| rewrite IHn]; ring. Qed.
Lemma sum_split n m f : sum (n + m) f = sum n f + sum m (fun i => f (n + i)%nat).
Proof. induction m; [rewrite Nat.add_0_r | rewrite Nat.add_succ_r]; simpl; lra. Qed.
Lemma sum_shift n f : sum (S n) f = f O + sum n (fun i => f (S i)).
Proof. induction n; simpl in *; lra. Qed.
Lemma sum_single n f j :
  (j < n)%nat -> (forall i, (i < n)%nat -> i <> j -> f i = 0) -> sum n f = f j.
Proof.
  induction n; intros Hj H; [lia |]. simpl. destruct (Nat.eq_dec j n) as [-> | Hn].
  - rewrite (sum_ext n f (fun _ => 0)), sum_const; [ring | intros; apply H; lia].
  - rewrite IHn, (H n); auto; [ring | lia].
Qed.

Section VectorSums.
  Context {E : Space}.

  Lemma dot_vsum_l n (f : nat -> E) w : dot (vsum n f) w = sum n (fun i => dot (f i) w).
  Proof. induction n; simpl; distribute; lra. Qed.
  Lemma dot_vsum_r n (f : nat -> E) w : dot w (vsum n f) = sum n (fun i => dot w (f i)).
  Proof. induction n; simpl; distribute; lra. Qed.
  Lemma vsum_ext n (f g : nat -> E) : (forall i, (i < n)%nat -> f i = g i) -> vsum n f = vsum n g.
  Proof. induction n; simpl; intros H; [easy | f_equal; auto]. Qed.
  Lemma norm_vsum_le n (f : nat -> E) : norm (vsum n f) <= sum n (fun i => norm (f i)).
  Proof.
    induction n; simpl; [rewrite norm_zero | generalize (norm_add_le (vsum n f) (f n))]; lra.
  Qed.
  Lemma orthonormal_coefficient n (b : nat -> E) c j :
    orthonormal n b -> (j < n)%nat -> dot (b j) (vsum n (fun i => c i *v b i)) = c j.
  Proof.
    intros Hb Hj. rewrite dot_vsum_r, (sum_single _ _ j Hj).
    - rewrite dot_scale_r, Hb, Nat.eqb_refl by easy. ring.
    - intros i Hi Hij. rewrite dot_scale_r, Hb by easy. destruct (Nat.eqb_spec j i); [lia | ring].
  Qed.
  Lemma bessel n (b : nat -> E) x :
    orthonormal n b -> sum n (fun i => dot (b i) x ^ 2) <= dot x x.
  Proof.
    intros Hb. set (p := vsum n (fun i => dot (b i) x *v b i)).
    assert (Hp : forall y, (forall i, (i < n)%nat -> dot (b i) y = dot (b i) x) ->
                           dot p y = sum n (fun i => dot (b i) x ^ 2)).
    { intros y Hy. unfold p. rewrite dot_vsum_l. apply sum_ext. intros i Hi.
      rewrite dot_scale_l, Hy by easy. ring. }
    generalize (dot_nonneg (p -v x)). distribute. rewrite (dot_comm x p), !Hp; [lra | easy |].
    intros i Hi. now apply (orthonormal_coefficient n b (fun i => dot (b i) x)).
  Qed.
  Lemma parseval n (b : nat -> E) x y :
    orthonormal_basis n b -> dot x y = sum n (fun i => dot (b i) x * dot (b i) y).
  Proof.
    intros [_ H]. rewrite (H x) at 1. rewrite dot_vsum_l. apply sum_ext. intros. apply dot_scale_l.
  Qed.
End VectorSums.
