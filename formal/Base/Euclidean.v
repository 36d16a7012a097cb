(** The space R^d for every d, as lists (x0, (x1, ... tt)), with its standard basis. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Base.Space.

Definition Origin : Space.
Proof.
  refine (Build_Space unit tt (fun _ _ => tt) (fun _ _ => tt) (fun _ _ => 0) _ _ _ _ _ _ _ _ _ _ _ _ _);
    abstract (intros; try destruct u; try reflexivity; lra).
Defined.

(** R x E, which has one dimension more than E. *)
Definition Extend (E : Space) : Space.
Proof.
  refine (Build_Space (R * E) (0, vzero)
            (fun u v => (fst u + fst v, snd u +v snd v))
            (fun a u => (a * fst u, a *v snd u))
            (fun u v => fst u * fst v + dot (snd u) (snd v)) _ _ _ _ _ _ _ _ _ _ _ _ _).
  1-8: abstract (intros; destruct u; simpl; f_equal; [ring | vring]).
  1-3: abstract (intros; simpl; expand; ring).
  - abstract (intros [a u]; simpl; generalize (dot_nonneg u); nra).
  - abstract (intros [a u]; simpl; generalize (dot_nonneg u); intros; f_equal;
              [| apply dot_definite]; nra).
Defined.

Fixpoint Euclidean (d : nat) : Space :=
  match d with O => Origin | S k => Extend (Euclidean k) end.

(** The point whose coordinates are c 0, ..., c (d - 1). *)
Fixpoint point (d : nat) (c : nat -> R) : Euclidean d :=
  match d with O => tt | S k => (c O, point k (fun i => c (S i))) end.

Fixpoint basis (d i : nat) : Euclidean d :=
  match d, i with
  | O, _ => tt
  | S k, O => (1, @vzero (Euclidean k))
  | S k, S j => (0, basis k j)
  end.

Lemma dot_point d c c' : dot (point d c) (point d c') = sum d (fun i => c i * c' i).
Proof. revert c c'. induction d; intros; [easy |]. rewrite sum_shift. simpl. now rewrite IHd. Qed.

Lemma dot_basis_point d c i : (i < d)%nat -> dot (basis d i) (point d c) = c i.
Proof.
  revert c i. induction d; intros c [| i] Hi; try lia; simpl.
  - rewrite dot_zero_l. ring.
  - rewrite IHd by lia. ring.
Qed.

Lemma basis_orthonormal d : orthonormal d (basis d).
Proof.
  induction d; intros [| i] [| j] Hi Hj; try lia; simpl; rewrite ?dot_zero_l, ?dot_zero_r; try ring.
  rewrite IHd by lia. ring.
Qed.

Lemma dot_coordinates d (x y : Euclidean d) :
  dot x y = sum d (fun i => dot (basis d i) x * dot (basis d i) y).
Proof.
  induction d; [easy |]. destruct x as [a x], y as [b y]. rewrite sum_shift. simpl. rewrite (IHd x), !dot_zero_l.
  f_equal; [ring | apply sum_ext; intros; simpl; ring].
Qed.

Theorem basis_spans d : orthonormal_basis d (basis d).
Proof.
  split; [apply basis_orthonormal |]. intros x. apply vector_ext. intros y.
  rewrite dot_vsum_l, dot_coordinates. apply sum_ext. intros. now rewrite dot_scale_l.
Qed.

Lemma norm_basis d i : (i < d)%nat -> norm (basis d i) = 1.
Proof. intros. apply norm_eq; [lra |]. rewrite basis_orthonormal, Nat.eqb_refl by easy. ring. Qed.
