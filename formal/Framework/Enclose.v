(** Encloses the framework's steps at given numbers, to compare them with the Rust's. *)
From Interval Require Import Tactic.
From Shieldwall Require Export Base.Euclidean Statements.Algorithms.

Definition plane (a b : R) : Euclidean 2 := (a, (b, tt)).

(** The Rust works at 192 bits, so this allows it a few thousand roundings. *)
Definition close (exact rounded : R) : Prop := Rabs (exact - rounded) - Rabs rounded / 2 ^ 180 <= 0.
Definition both_close (u v : Euclidean 2) : Prop := close (fst u) (fst v) /\ close (fst (snd u)) (fst (snd v)).

Lemma min_by_abs x y : Rmin x y = (x + y - Rabs (x - y)) / 2.
Proof. unfold Rmin, Rabs. destruct Rle_dec, Rcase_abs; lra. Qed.

Ltac enclose :=
  cbv -[Rplus Rminus Rmult Rdiv Ropp Rabs Rmin Rle Rlt sqrt pow IZR]; rewrite ?min_by_abs;
  repeat split;
  first [ lra | interval with (i_prec 512) | apply Rminus_lt; interval with (i_prec 512) ].
