(** What the exported theorems mention besides Coq's own reals. Read this file to know what they
    say. The other library files only help to prove them, and need not be trusted. *)

From Coq Require Import Reals Lra.
From Flocq Require Import Raux.
Open Scope R_scope.

(** x is a whole number. *)
Definition integer (x : R) : Prop := exists k : Z, x = IZR k.
(** The greatest whole number that is at most x. *)
Definition floor (x : R) : R := IZR (Zfloor x).
(** The least whole number that is at least x. *)
Definition ceil (x : R) : R := IZR (Zceil x).

(** x^y for x > 0, and for x = 0 with y >= 0. Theorems state that they stay within those cases. *)
Definition power (x y : R) : R :=
  if Rlt_dec 0 x then exp (y * ln x) else if Req_EM_T y 0 then 1 else 0.

(** All that the prover knows of floor. *)
Lemma floor_spec x : integer (floor x) /\ floor x <= x /\ x - 1 < floor x.
Proof.
  unfold floor. pose proof (Zfloor_lb x). pose proof (Zfloor_ub x).
  split; [now eexists | lra].
Qed.

(** All that the prover knows of ceil. *)
Lemma ceil_spec x : integer (ceil x) /\ x <= ceil x /\ ceil x < x + 1.
Proof.
  unfold ceil. pose proof (Zceil_ub x). pose proof (Zceil_lb x).
  split; [now eexists | lra].
Qed.
