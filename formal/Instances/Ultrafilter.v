(** Every proper filter extends to an ultrafilter. This uses the standard library's axioms of choice
    and of propositional extensionality. Only the instance of [Gaussian] rests on it. *)
From Coq Require Import ClassicalEpsilon FunctionalExtensionality PropExtensionality.

(** Zermelo's tower: the sets that are reached by [grow] and by unions form a chain. *)
Section Tower.
  Context {X : Type} (grow : (X -> Prop) -> X -> Prop).
  Notation "s <= t" := (forall x : X, s x -> t x).
  Hypothesis grows : forall s : X -> Prop, s <= grow s.

  Definition union (C : (X -> Prop) -> Prop) (x : X) : Prop := exists s, C s /\ s x.
  Inductive tower : (X -> Prop) -> Prop :=
  | tower_grow s : tower s -> tower (grow s)
  | tower_union (C : (X -> Prop) -> Prop) : (forall s, C s -> tower s) -> tower (union C).

  Let apart (s t : X -> Prop) := grow s <= t \/ t <= s.

  Lemma grow_same (s t : X -> Prop) : s <= t -> t <= s -> grow s <= grow t.
  Proof.
    intros. replace t with s; [easy |]. apply functional_extensionality. intros. apply propositional_extensionality. split; auto.
  Qed.

  Lemma apart_flip s : (forall t, tower t -> apart t s) -> forall t, tower t -> apart s t.
  Proof.
    intros Hs. induction 1 as [t Ht IH | C _ IH]; unfold apart in *.
    - destruct IH as [| Hts]; [auto |]. destruct (Hs t Ht); [auto | left; now apply grow_same].
    - destruct (classic (exists t, C t /\ grow s <= t)) as [(t & Ht & H) | Hnone].
      + left. exists t. auto.
      + right. intros x (t & Ht & Hx). destruct (IH t Ht); [destruct Hnone; eauto | auto].
  Qed.

  Lemma tower_apart s : tower s -> forall t, tower t -> apart t s.
  Proof.
    induction 1 as [s Hs IH | C _ IH]; intros t Ht.
    - destruct (apart_flip s IH t Ht); [now right | left]. destruct (IH t Ht); [auto | now apply grow_same].
    - destruct (classic (exists s, C s /\ grow t <= s)) as [(s & Hs & H) | Hnone].
      + left. exists s. auto.
      + right. intros x (s & Hs & Hx). destruct (IH s Hs t Ht); [destruct Hnone; eauto | auto].
  Qed.

  Lemma tower_chain s t : tower s -> tower t -> s <= t \/ t <= s.
  Proof. intros Hs Ht. destruct (tower_apart s Hs t Ht); auto. Qed.
  Lemma tower_top : tower (union tower) /\ grow (union tower) <= union tower.
  Proof. split; [now constructor |]. intros x Hx. eexists. split; [| exact Hx]. now do 2 constructor. Qed.
End Tower.

Record filter {I : Type} (large : (I -> Prop) -> Prop) : Prop := {
  large_all : large (fun _ => True);
  large_proper : ~ large (fun _ => False);
  large_meet : forall P Q S : I -> Prop, large P -> large Q -> (forall i, P i -> Q i -> S i) -> large S
}.

Section Extension.
  Context {I : Type} (large : (I -> Prop) -> Prop) (Hlarge : filter large).
  Implicit Types added : (I -> Prop) -> Prop.

  Inductive generated added : (I -> Prop) -> Prop :=
  | generated_large P : large P -> generated added P
  | generated_added P : added P -> generated added P
  | generated_meet (P Q S : I -> Prop) :
      generated added P -> generated added Q -> (forall i, P i -> Q i -> S i) -> generated added S.

  Lemma generated_monotone added added' P : (forall A, added A -> added' A) -> generated added P -> generated added' P.
  Proof. induction 2; eauto using generated. Qed.
  Lemma generated_weaken added (P Q : I -> Prop) : generated added P -> (forall i, P i -> Q i) -> generated added Q.
  Proof. intros HP H. apply (generated_meet _ P P); auto. Qed.

  Lemma generated_deduction added A P :
    generated (fun B => added B \/ B = A) P -> generated added (fun i => A i -> P i).
  Proof.
    induction 1 as [P HP | P [HP | ->] | P Q S _ IHP _ IHQ H].
    1, 2: apply (generated_weaken _ P); auto using generated_large, generated_added.
    - apply (generated_weaken _ (fun _ => True)); [constructor; apply Hlarge | easy].
    - apply (generated_meet _ _ _ _ IHP IHQ). auto.
  Qed.

  (** A set may be added if it is new and its complement is not yet large. *)
  Let candidate added A := ~ added A /\ ~ generated added (fun i => A i -> False).
  Let chosen added := epsilon (inhabits (fun _ : I => True)) (candidate added).
  Let grow added A := added A \/ candidate added A /\ A = chosen added.
  Let grows added A : added A -> grow added A := @or_introl _ _.

  Lemma generated_in_chain (C : ((I -> Prop) -> Prop) -> Prop) P : (forall s, C s -> tower grow s) ->
    generated (union C) P -> large P \/ exists s, C s /\ generated s P.
  Proof.
    intros HC. induction 1 as [| P (s & Hs & HP) | P Q S _ [HP | (s & Hs & HP)] _ [HQ | (t & Ht & HQ)] H];
      eauto 7 using generated.
    - left. now apply (large_meet _ Hlarge P Q).
    - right. destruct (tower_chain grow grows s t); auto; [exists t | exists s]; (split; [easy |]);
        apply (generated_meet _ P Q); eauto using generated_monotone.
  Qed.

  Lemma tower_proper s : tower grow s -> ~ generated s (fun _ => False).
  Proof.
    induction 1 as [s _ IH | C HC IH]; intros H.
    - destruct (classic (candidate s (chosen s))) as [[_ Hc] | Hc].
      + apply Hc, generated_deduction. revert H. apply generated_monotone. unfold grow. tauto.
      + apply IH. revert H. apply generated_monotone. now intros A [| [? ->]].
    - destruct (generated_in_chain C _ HC H) as [| (s & Hs & Hbad)]; [now apply Hlarge | now apply (IH s)].
  Qed.

  Theorem ultrafilter : exists almost,
    filter almost /\ (forall P, large P -> almost P) /\ forall P, almost P \/ almost (fun i => ~ P i).
  Proof.
    destruct (tower_top grow) as [Htop Hfixed]. set (top := union _) in *. exists (generated top).
    split; [split; [constructor; apply Hlarge | now apply tower_proper | apply generated_meet] |].
    split; [apply generated_large |]. intros P. apply NNPP. intros Hneither.
    assert (Hc : candidate top (chosen top)).
    { apply epsilon_spec. exists P. split; intros H; apply Hneither; auto using generated_added. }
    apply (proj1 Hc), Hfixed. now right.
  Qed.
End Extension.
