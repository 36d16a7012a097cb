(** The parts of a statement at given arguments. Instances and ties are stated through these, so
    that they speak of the statement's own text and not of a copy.

    For [S := forall x y, P -> Q -> C], [premises S (a, b)] is [P /\ Q /\ True], [premise 2 S (a, b)]
    is [Q], and [conclusion S (a, b)] is [C], all at x = a and y = b. *)

Ltac listed tuple rest :=
  lazymatch tuple with
  | (?front, ?last) => listed front (last, rest)
  | _ => constr:((tuple, rest))
  end.

Ltac walk body arguments :=
  let instantiate _ :=
    lazymatch constr:((body, arguments)) with
    | (forall x, @?rest x, (?a, ?others)) => let next := eval cbv beta in (rest a) in walk next others
    end in
  lazymatch body with
  | ?P -> ?rest =>
      lazymatch type of P with
      | Prop => lazymatch walk rest arguments with (?Ps, ?C) => constr:((P /\ Ps, C)) end
      | _ => instantiate tt
      end
  | _ => lazymatch arguments with tt => constr:((True, body)) | _ => instantiate tt end
  end.

Ltac parts statement tuple :=
  let body := eval red in statement in
  let body := eval cbv zeta in body in
  let arguments := listed tuple tt in
  walk body arguments.

Ltac conjunct n Ps :=
  lazymatch constr:((n, Ps)) with
  | (1, ?P /\ _) => P
  | (S ?m, _ /\ ?rest) => conjunct m rest
  end.

Notation premises statement tuple :=
  ltac:(lazymatch parts statement tuple with (?Ps, _) => exact Ps end) (only parsing).
Notation premise n statement tuple :=
  ltac:(lazymatch parts statement tuple with (?Ps, _) => let P := conjunct n%nat Ps in exact P end) (only parsing).
Notation conclusion statement tuple :=
  ltac:(lazymatch parts statement tuple with (_, ?C) => exact C end) (only parsing).

(** [met S] says that something meets all the hypotheses of S at once. For S as above it is
    [exists x y, P /\ Q /\ True]. Hypotheses inside a conjunction count too. *)
Ltac hypotheses body :=
  let bind A rest :=
    let x := fresh "x" in
    constr:(exists x : A, ltac:(let next := eval cbv beta in (rest x) in
                                let found := hypotheses next in exact found)) in
  lazymatch body with
  | ?P -> ?rest =>
      let found := hypotheses rest in
      lazymatch type of P with Prop => constr:(P /\ found) | _ => constr:(exists _ : P, found) end
  | forall x : ?A, @?rest x => bind A rest
  | ?first /\ ?second =>
      let left := hypotheses first in let right := hypotheses second in
      lazymatch constr:((left, right)) with
      | (True, _) => right
      | (_, True) => left
      | _ => constr:(left /\ right)
      end
  | _ => constr:(True)
  end.

Notation met statement :=
  ltac:(let body := eval red in statement in
        let body := eval cbv zeta in body in
        let found := hypotheses body in exact found) (only parsing).
