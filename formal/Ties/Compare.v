(** How a formal statement is compared with a spec.

    A tie takes a point v of the spec, says what the spec's measurements mean in Coq, and proves that a part of
    the statement is equivalent to the spec's formula. Both parts are read from their own texts, so an edit to
    either, in either direction, breaks the tie. *)
From Shieldwall Require Export Base.Spec.

(** * Pieces of a proposition *)

Ltac opened P :=
  lazymatch P with
  | _ /\ _ => P | _ \/ _ => P | forall _, _ => P | ex _ => P
  | _ <= _ => P | _ < _ => P | _ >= _ => P | _ = _ => P
  | _ => let body := eval red in P in let body := eval cbv zeta in body in opened body
  end.
Ltac nth_conjunct n P :=
  lazymatch constr:((n, P)) with
  | (1%nat, ?first /\ _) => first
  | (1%nat, _) => P
  | (S ?m, _ /\ ?rest) => nth_conjunct m rest
  end.

(** Conjunct number n of P. *)
Notation part n P :=
  ltac:(let Q := constr:(P) in let Q := opened Q in let C := nth_conjunct n%nat Q in exact C) (only parsing).
(** The hypothesis and the rest of an implication. *)
Notation antecedent P := ltac:(lazymatch constr:(P) with ?H -> _ => exact H end) (only parsing).
Notation consequent P := ltac:(lazymatch constr:(P) with _ -> ?C => exact C end) (only parsing).
(** What [forall x y, H -> C] concludes at the given arguments, and what [exists x, C] says of the given x. *)
Notation applied P tuple :=
  ltac:(let Q := constr:(P) in let Q := opened Q in let arguments := listed tuple tt in
        lazymatch walk Q arguments with (_, ?C) => exact C end) (only parsing).
Notation witnessed P x :=
  ltac:(let Q := constr:(P) in
        lazymatch opened Q with ex ?C => let D := eval cbv beta zeta in (C x) in exact D end) (only parsing).
(** The hypothesis that a record's projection gives. *)
Notation field projection := ltac:(lazymatch type of projection with _ -> ?P => exact P end) (only parsing).
(** The inequality P holds with equality. It ties a hypothesis to the end of a spec's range. *)
Notation tight P := ltac:(let Q := constr:(P) in lazymatch opened Q with ?a <= ?b => exact (a = b) end) (only parsing).

(** * The comparison *)

Lemma power_of_positive x y : 0 < x -> Rpower x y = spec_power x y.
Proof. symmetry. now apply spec_power_pos. Qed.
Lemma le_as_reals m n : (m <= n)%nat <-> INR m <= INR n.
Proof. split; [apply le_INR | apply INR_le]. Qed.

(** An equation between formulas. Only a numeral or a number known to be positive may cancel. *)
Ltac same :=
  repeat match goal with
  | |- context [/ ?t] =>
      lazymatch t with IZR _ => fail | _ => idtac end;
      lazymatch goal with _ : 0 < t |- _ => fail | _ => generalize (/ t); intro end
  end;
  field; repeat split; apply Rgt_not_eq; assumption.

Ltac merge a b := tryif constr_eq a b then fail else replace a with b by (f_equal; same).
Ltac merge_unary f := match goal with |- context [f ?a] => match goal with |- context [f ?b] => merge (f a) (f b) end end.
Ltac merge_binary f :=
  match goal with |- context [f ?a ?b] => match goal with |- context [f ?c ?d] => merge (f a b) (f c d) end end.
Ltac merge_sides f :=
  match goal with |- context [f ?a ?b] => match goal with |- context [f ?c ?d] =>
    tryif constr_eq (f a b) (f c d) then fail else replace (f a b) with (f c d) by (f_equal; same)
  end end.

(** Writes out both sides, and puts each measurement's meaning in its place. *)
Ltac write_out :=
  intros; rewrite ?le_as_reals;
  repeat first [ progress autounfold with spec | progress cbn beta iota zeta delta [INR fst snd]
               | match goal with H : @eq R _ _ |- _ => rewrite H end ];
  rewrite ?power_of_positive by assumption.

(** A long formula that stands on both sides need not be written out. *)
Ltac leave formula := generalize formula; intro.

Ltac align :=
  unfold Rdiv, spec_log2, Rdiv; repeat rewrite ?Rinv_mult, ?Rinv_inv, <- ?pow_inv;
  repeat first [ merge_binary spec_power | merge_unary sqrt | merge_unary Rinv | merge_unary ln | merge_unary exp
               | merge_unary Rabs | merge_unary spec_ceil | merge_binary Rmin | merge_binary Rmax ].

Ltac compare :=
  align;
  lazymatch goal with
  | |- @eq R _ _ => same
  | |- _ <-> _ => first [ reflexivity | lra | repeat merge_sides Rle; first [ tauto | lra ] ]
  end.

Ltac tie := write_out; repeat lazymatch goal with |- _ /\ _ => split end; compare.
