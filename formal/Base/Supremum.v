(** Classical case distinction and suprema, from the axioms that the real numbers already use. *)
From Coq Require Import Reals Classical_Prop ClassicalDedekindReals.

Definition decide (P : Prop) : {P} + {~ P} :=
  match sig_not_dec P with left H => left (NNPP P H) | right H => right H end.

(** The least upper bound of a set, or 0 if it has none. *)
Definition supremum (S : R -> Prop) : R :=
  match decide (bound S), decide (exists x, S x) with
  | left bounded, left inhabited => proj1_sig (completeness S bounded inhabited)
  | _, _ => 0%R
  end.

Lemma supremum_eq S s : is_lub S s -> supremum S = s.
Proof.
  intros H. unfold supremum. destruct (decide (bound S)) as [b | []]; [| exists s; apply H].
  destruct (decide (exists x, S x)) as [i | empty].
  - destruct completeness as [t Ht]. exact (is_lub_u S t s Ht H).
  - destruct (Rlt_not_le _ _ (Rlt_plus_1 (s - 1))). ring_simplify (s - 1 + 1)%R.
    apply H. intros x Hx. destruct empty. now exists x.
Qed.
