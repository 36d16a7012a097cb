(** Encloses the framework's steps and the sign law's draws at given numbers, to compare them with the Rust's. *)
From Interval Require Import Tactic.
From Coq Require Export List.
From Shieldwall Require Statements.SignLaw.
From Shieldwall Require Export Base.Euclidean Statements.Algorithms.
Export ListNotations.

Definition plane (a b : R) : Euclidean 2 := (a, (b, tt)).

(** The Rust works at 192 bits, so this allows it a few thousand roundings. *)
Definition close (exact rounded : R) : Prop := Rabs (exact - rounded) - Rabs rounded / 2 ^ 180 <= 0.
Definition both_close (u v : Euclidean 2) : Prop := close (fst u) (fst v) /\ close (fst (snd u)) (fst (snd v)).

(** One coordinate of one of two hidden vectors in R^3, when the coin falls so. *)
Fixpoint outcome {A} (l : SignLaw.law A) (tosses : list bool) : A :=
  match l with
  | SignLaw.sure a => a
  | SignLaw.toss heads tails => if hd true tosses then outcome heads (tl tosses) else outcome tails (tl tosses)
  end.
Definition drawn tosses place axis : R := dot (basis 3 axis) (outcome (SignLaw.sign_law 3 2 (basis 3)) tosses place).

Lemma min_by_abs x y : Rmin x y = (x + y - Rabs (x - y)) / 2.
Proof. unfold Rmin, Rabs. destruct Rle_dec, Rcase_abs; lra. Qed.

Ltac enclose :=
  cbv -[Rplus Rminus Rmult Rdiv Ropp Rabs Rmin Rle Rlt sqrt pow IZR]; rewrite ?min_by_abs;
  repeat split;
  first [ lra | interval with (i_prec 512) | apply Rminus_lt; interval with (i_prec 512) ].
