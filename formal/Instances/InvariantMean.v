(** A mean of the bounded functions on the line that no shift changes. It is a limit, along an
    ultrafilter, of averages over longer and longer arithmetic progressions. *)
From Coq Require Import Psatz List ClassicalEpsilon.
From Shieldwall Require Import Upper.Exponential Instances.Ultrafilter.

Section Limits.
  Context {I : Type} (almost : (I -> Prop) -> Prop) (Hfilter : filter almost).
  Hypothesis Hultra : forall P, almost P \/ almost (fun i => ~ P i).

  Definition tends (a : I -> R) (x : R) : Prop := forall e, 0 < e -> almost (fun i => x - e <= a i <= x + e).

  Lemma almost_always (P : I -> Prop) : (forall i, P i) -> almost P.
  Proof. intros. apply (large_meet _ Hfilter _ _ _ (large_all _ Hfilter) (large_all _ Hfilter)). easy. Qed.
  Lemma almost_disjoint (P Q : I -> Prop) : almost P -> almost Q -> (forall i, P i -> Q i -> False) -> False.
  Proof. intros HP HQ H. apply (large_proper _ Hfilter), (large_meet _ Hfilter P Q); easy. Qed.

  Lemma bounded_tends a low high : (forall i, low <= a i <= high) -> exists x, tends a x /\ low <= x <= high.
  Proof.
    intros Ha. set (below t := almost (fun i => t <= a i)).
    assert (Hlow : below low) by (apply almost_always; apply Ha).
    assert (Hhigh : is_upper_bound below high).
    { intros t Ht. apply Rnot_lt_le. intros ?. apply (almost_disjoint _ _ Ht Ht). intros i. specialize (Ha i). lra. }
    destruct (completeness below) as [x [Hup Hleast]]; [now exists high | now exists low |].
    exists x. split; [| auto]. intros e He.
    destruct (Hultra (fun i => x + e <= a i)) as [Hbad%Hup | Hupper]; [lra |].
    destruct (Hultra (fun i => x - e <= a i)) as [Hlower | Hbad].
    - apply (large_meet _ Hfilter _ _ _ Hupper Hlower). intros. lra.
    - enough (x <= x - e) by lra. apply Hleast. intros t Ht. apply Rnot_lt_le. intros ?.
      apply (almost_disjoint _ _ Ht Hbad). intros. lra.
  Qed.

  Lemma tends_unique a x y : tends a x -> tends a y -> x = y.
  Proof.
    intros Hx Hy. apply NNPP. intros Hxy. assert (He : 0 < Rabs (x - y) / 3) by (split_Rabs; lra).
    apply (almost_disjoint _ _ (Hx _ He) (Hy _ He)). intros i. split_Rabs; lra.
  Qed.

  Lemma tends_linear c a b s x y : (forall i, s i = c * a i + b i) -> tends a x -> tends b y -> tends s (c * x + y).
  Proof.
    intros Hs Hx Hy e He. pose proof (Rabs_pos c). set (t := e / (Rabs c + 1)). assert (Ht : 0 < t) by (unfold t; positive).
    replace e with (t * (Rabs c + 1)) by (unfold t; field; lra).
    apply (large_meet _ Hfilter _ _ _ (Hx t Ht) (Hy t Ht)). intros i. rewrite Hs. split_Rabs; nra.
  Qed.
End Limits.

(** The average of h over the points k1 u1 + k2 u2 + ..., with each k from 0 to n. *)
Fixpoint average (n : nat) (steps : list R) (h : R -> R) : R :=
  match steps with
  | nil => h 0
  | u :: rest => sum (S n) (fun k => average n rest (fun t => h (t + INR k * u))) / INR (S n)
  end.

Lemma count_pos n : 0 < INR (S n).
Proof. apply lt_0_INR. lia. Qed.
Lemma mean_of_terms n f a b : (forall k, a <= f k <= b) -> a <= sum (S n) f / INR (S n) <= b.
Proof.
  intros H. split; [apply le_div | apply div_le]; try apply count_pos;
    rewrite Rmult_comm, <- sum_const; apply sum_le; intros; apply H.
Qed.

Lemma average_range n steps h a b : (forall t, a <= h t <= b) -> a <= average n steps h <= b.
Proof. revert h. induction steps; intros h H; [apply H | apply mean_of_terms; auto]. Qed.

Lemma average_linear n steps c g h s :
  (forall t, s t = c * g t + h t) -> average n steps s = c * average n steps g + average n steps h.
Proof.
  revert g h s. induction steps as [| u rest IH]; intros g h s H; [apply H |]. cbn [average].
  rewrite (sum_ext _ _ _ (fun k _ => IH (fun t => g (t + INR k * u)) (fun t => h (t + INR k * u)) _ (fun t => H _))).
  rewrite sum_plus, sum_scale. lra.
Qed.
Lemma average_ext n steps g h : (forall t, g t = h t) -> average n steps g = average n steps h.
Proof. intros H. rewrite (average_linear n steps 0 h h g); [ring | intros; rewrite H; ring]. Qed.

(** A shift by one of the steps moves only the ends of its progression. *)
Lemma average_shift n steps u h a b : In u steps -> (forall t, a <= h t <= b) ->
  (a - b) / INR (S n) <= average n steps (fun t => h (t + u)) - average n steps h <= (b - a) / INR (S n).
Proof.
  revert h. induction steps as [| v rest IH]; intros h [] Hh; cbn [average].
  all: set (term k := average n rest (fun t => h (t + INR k * v))); fold term.
  - subst v. rewrite (sum_ext _ _ (fun k => term (S k))) by (intros; apply average_ext; intros; rewrite S_INR; f_equal; ring).
    assert (Hterm : forall k, a <= term k <= b) by (intros; now apply average_range).
    replace (sum (S n) (fun k => term (S k))) with (sum (S n) term + term (S n) - term O)
      by (generalize (sum_shift (S n) term); cbn [sum]; lra).
    generalize (Hterm O) (Hterm (S n)) (Rinv_0_lt_compat _ (count_pos n)). nra.
  - set (moved k := average n rest (fun t => h (t + INR k * v + u))). fold moved.
    generalize (mean_of_terms n (fun k => moved k + -1 * term k) ((a - b) / INR (S n)) ((b - a) / INR (S n))).
    rewrite sum_plus, sum_scale. intros Hmean. lapply Hmean; [lra |]. intros k.
    specialize (IH (fun t => h (t + INR k * v)) H (fun t => Hh _)). fold (term k) in IH.
    rewrite (average_ext _ _ _ (fun t => h (t + INR k * v + u))) in IH by (intros; f_equal; ring). unfold moved. lra.
Qed.

Definition bounded (h : R -> R) : Prop := exists a b, forall t, a <= h t <= b.

Record invariant_mean (M : (R -> R) -> R) : Prop := {
  invariant_range : forall h a b, (forall t, a <= h t <= b) -> a <= M h <= b;
  invariant_linear : forall c g h s, bounded g -> bounded h -> (forall t, s t = c * g t + h t) -> M s = c * M g + M h;
  invariant_shift : forall h u, bounded h -> M (fun t => h (t + u)) = M h
}.

Theorem invariant_mean_exists : exists M, invariant_mean M.
Proof.
  set (eventually (P : nat * list R -> Prop) := exists m us, forall n steps, (m <= n)%nat -> incl us steps -> P (n, steps)).
  destruct (ultrafilter eventually) as (almost & Hfilter & Hextends & Hultra).
  { split; [now exists O, nil | intros (m & us & H); now apply (H m us) |].
    intros P Q S (m & us & HP) (m' & us' & HQ) H. exists (m + m')%nat, (us ++ us').
    intros n steps Hn [? ?]%incl_app_inv. apply H; [apply HP | apply HQ]; easy || lia. }
  set (averages h (i : nat * list R) := average (fst i) (snd i) h).
  set (M h := epsilon (inhabits 0) (tends almost (averages h))).
  assert (Hvalue : forall h x, tends almost (averages h) x -> M h = x).
  { intros h x Hx. apply (tends_unique almost Hfilter (averages h)); [apply epsilon_spec; now exists x | easy]. }
  assert (Hlimit : forall h a b, (forall t, a <= h t <= b) -> tends almost (averages h) (M h) /\ a <= M h <= b).
  { intros h a b Hh. destruct (bounded_tends almost Hfilter Hultra (averages h) a b) as (x & Hx & ?).
    - intros. now apply average_range.
    - now rewrite (Hvalue h x). }
  exists M. split.
  - intros. now apply Hlimit.
  - intros c g h s (a & b & [Hg _]%Hlimit) (a' & b' & [Hh _]%Hlimit) Hs. apply Hvalue.
    apply (tends_linear almost Hfilter c (averages g) (averages h)); try easy. intros. now apply average_linear.
  - intros h u (a & b & Hh). apply Hvalue. intros e He. pose proof (Hh 0).
    destruct (above_spec ((b - a) / (e / 2))) as [Hm _]; [positive |]. set (m := above _) in Hm.
    apply (large_meet _ Hfilter (fun i => (m <= fst i)%nat /\ In u (snd i)) _ _) with (2 := proj1 (Hlimit h a b Hh) (e / 2) ltac:(lra)).
    + apply Hextends. exists m, (u :: nil). simpl. auto with datatypes.
    + intros [n steps] [Hn%le_INR Hu]. generalize (average_shift n steps u h a b Hu Hh). unfold averages. cbn [fst snd] in *.
      assert ((b - a) / INR (S n) <= e / 2); [| lra]. apply div_le; [apply count_pos |].
      rewrite Rmult_comm, S_INR. apply div_le_inv; lra.
Qed.
