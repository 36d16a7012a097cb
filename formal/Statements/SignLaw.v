(** The law of the hidden vectors in Lemma 10 and Theorem 1.

    THIS IS NOT THE PAPER'S LAW. The paper draws each vector uniformly from the unit sphere orthogonal
    to the earlier ones. Here it is a sum with random signs over an orthonormal basis of that subspace.
    The law is finite, so it needs no measure theory, and it has the same tail bound. *)
From Shieldwall Require Export Base.Space Base.Supremum.

(** A law is a tree of tosses of a fair coin. *)
Inductive law (A : Type) := sure (a : A) | toss (heads tails : law A).
Arguments sure {A}.
Arguments toss {A}.

Fixpoint mean {A} (l : law A) (F : A -> R) : R :=
  match l with sure a => F a | toss h t => (mean h F + mean t F) / 2 end.
Fixpoint always {A} (l : law A) (P : A -> Prop) : Prop :=
  match l with sure a => P a | toss h t => always h P /\ always t P end.
Definition indicator (P : Prop) : R := if decide P then 1 else 0.
Definition chance {A} (l : law A) (P : A -> Prop) : R := mean l (fun a => indicator (P a)).

(** Draw a from l, and then draw from [next a]. *)
Fixpoint bind {A B} (l : law A) (next : A -> law B) : law B :=
  match l with sure a => next a | toss h t => toss (bind h next) (bind t next) end.
(** Take the n random steps numbered first, first + 1, ... *)
Fixpoint steps {A} (step : nat -> A -> law A) (first n : nat) (start : A) : law A :=
  match n with O => sure start | S k => bind (steps step first k start) (step (first + k)%nat) end.

Section Draw.
  Context {E : Space}.

  (** +- b 0 +- ... +- b (n - 1), with independent signs. *)
  Fixpoint signed_sum (n : nat) (b : nat -> E) : law E :=
    match n with
    | O => sure vzero
    | S k => bind (signed_sum k b) (fun y => toss (sure (y +v b k)) (sure (y -v b k)))
    end.
  (** The reflection along a. It is the identity if a = 0. *)
  Definition reflect (a x : E) : E := x -v (2 * dot a x / dot a a) *v a.
  (** Of d orthonormal vectors b, keep those before place t. Draw a signed sum of the others, scale it
      to length 1, and reflect them all so that it stands at place t. *)
  Definition draw (d t : nat) (b : nat -> E) : law (nat -> E) :=
    bind (signed_sum (d - t) (fun i => b (t + i)%nat))
         (fun y => sure (fun i => reflect (b t -v / sqrt (INR (d - t)) *v y) (b i))).
  (** Draw places t to N - 1 afresh. The hidden vectors are the first N of the result. *)
  Definition redraw (d N t : nat) (b : nat -> E) : law (nat -> E) := steps (draw d) t (N - t) b.
  Definition sign_law (d N : nat) (b : nat -> E) : law (nat -> E) := redraw d N 0 b.
End Draw.

(** The random seed of an algorithm: any probability space, given by its integral. *)
Record Randomness := {
  seed : Type;
  integrable : (seed -> R) -> Prop;
  expect : (seed -> R) -> R;
  expect_const : forall c, integrable (fun _ => c) /\ expect (fun _ => c) = c;
  expect_midpoint : forall F G, integrable F -> integrable G ->
    integrable (fun s => (F s + G s) / 2) /\ expect (fun s => (F s + G s) / 2) = (expect F + expect G) / 2;
  expect_le : forall F G, integrable F -> integrable G -> (forall s, F s <= G s) -> expect F <= expect G
}.
