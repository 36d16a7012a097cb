(** The meaning of the specs' formulas, which `make verify` writes to Shieldwall.Specs. *)
From Coq Require String.
From Shieldwall Require Export Base.Space Base.Parts.
Export String.StringSyntax.

(** A value for each variable and measurement of a spec. *)
Definition spec_point := String.string -> R.
#[global] Open Scope string_scope.

Definition spec_log2 (x : R) : R := ln x / ln 2.
Definition spec_floor (x : R) : R := IZR (up x - 1).
Definition spec_ceil (x : R) : R := IZR (1 - up (- x)).
(** x^y for x > 0, and for x = 0 with y >= 0. *)
Definition spec_power (x y : R) : R := if Rlt_dec 0 x then Rpower x y else if Req_EM_T y 0 then 1 else 0.

Lemma spec_power_pos x y : 0 < x -> spec_power x y = Rpower x y.
Proof. unfold spec_power. now destruct Rlt_dec. Qed.

Create HintDb spec.
(** Writes out every definition that came from a spec. *)
Ltac unfold_spec := repeat autounfold with spec in *.
