(** What the specs of the framework and of the line search have in common. *)
From Shieldwall Require Export Ties.Compare Statements.Algorithms.

(** Their weight is omega(s) = b + (s / R)^p. *)
Definition weight_at (v : spec_point) (s : R) : R := v "b" + spec_power (s / v "R") (v "p").

(** A run with this many queries and this result is within what [ensures] promises. *)
Notation within P queries result :=
  ltac:(lazymatch constr:(P) with ensures _ _ ?calls ?good =>
          let promise := eval cbv beta iota zeta in (good result) in exact (queries <= calls /\ promise) end)
  (only parsing).

#[global] Hint Unfold weight_at log2 mu reach far_weight short pull proximal_step step_condition tau
  standard tunable omega gamma alpha delta threshold radius eps : spec.
