(** Runs a program of the acceleration framework as a parallel method. Each oracle call becomes one
    round of fresh samples, and the chances that a round fails add up. *)
From Coq Require Import Psatz.
From Shieldwall Require Import Statements.Oracles Statements.UpperBound Upper.Concentration.

Section Simulation.
  Context {d : nat} {G : Gaussian d}.
  Notation E := (Euclidean d).

  Fixpoint draws (n : nat) (next : list E -> method E) : method E :=
    match n with
    | O => next nil
    | S k => Draw (fun z => draws k (fun zs => next (z :: zs)))
    end.

  Lemma success_range (m : method E) df good : 0 <= success m df good <= 1.
  Proof. induction m; simpl; [apply indicator_range | now apply mean_range | auto]. Qed.

  Lemma draws_cost n next depth work :
    (forall zs, length zs = n -> costs_at_most (next zs) depth work) -> costs_at_most (draws n next) depth work.
  Proof. revert next. induction n; intros next H; simpl; [auto |]. intros z. apply IHn. intros zs <-. now apply H. Qed.

  Lemma draws_success n next df good (lucky : list E -> Prop) b :
    b <= 1 -> (forall zs, lucky zs -> b <= success (next zs) df good) ->
    b - 1 + chance n lucky <= success (draws n next) df good.
  Proof.
    intros Hb. revert next lucky. induction n; intros next lucky H; simpl.
    - generalize (H nil) (success_range (next nil) df good). indicators; intros Hlucky; [specialize (Hlucky H0) |]; lra.
    - pose proof (tame_chance n (fun z zs => lucky (z :: zs))).
      apply (mean_ge (fun z => b - 1 + chance n (fun zs => lucky (z :: zs)))); [| tame | | linearity; lra].
      + apply tame_bounded with 0 1. intros. apply success_range.
      + intros z. apply IHn. auto.
  Qed.

  (** A call at x is answered by [reply], from the gradients at N points drawn around x. *)
  Variables (N : nat) (r : R) (reply : oracle -> E -> list (E * E) -> E).

  (** A failed round may lead the program anywhere, so it is cut off after [rounds] calls. *)
  Fixpoint simulate (rounds : nat) (algorithm : program E E) : method E :=
    match algorithm, rounds with
    | Return y, _ | Ask _ y _, O => Output y
    | Ask o x next, S fewer =>
        draws N (fun zs =>
          let points := map (fun z => x +v r *v z) zs in
          Round points (fun answers => simulate fewer (next (reply o x (combine points answers)))))
    end.

  Lemma simulate_cost n algorithm depth work :
    INR n <= depth -> INR n * INR N <= work -> costs_at_most (simulate n algorithm) depth work.
  Proof.
    pose proof (pos_INR N). revert algorithm depth work. induction n; intros algorithm depth work Hdepth Hwork.
    - destruct algorithm; simpl in *; lra.
    - rewrite S_INR in *. pose proof (pos_INR n). destruct algorithm; simpl; [nra |].
      apply draws_cost. intros zs Hzs answers. rewrite map_length, Hzs. apply IHn; lra.
  Qed.

  Variables (df : E -> E) (valid : oracle -> E -> E -> Prop) (failure : R).
  Hypothesis Hreply : forall o x,
    1 - failure <= chance N (fun zs => valid o x (reply o x (map (fun z => (x +v r *v z, df (x +v r *v z))) zs))).

  Theorem simulate_success (good good' : E -> Prop) n algorithm calls :
    0 <= failure -> (forall y, good y -> good' y) -> ensures valid algorithm calls good -> calls <= INR n ->
    1 - INR n * failure <= success (simulate n algorithm) df good'.
  Proof.
    intros Hfailure Hgood. revert algorithm calls.
    induction n; intros [y | o x next] calls [Hcalls H] Hn; cbn [simulate success].
    1, 3: apply Hgood in H; indicators; [| easy].
    - simpl. lra.
    - generalize (pos_INR (S n)). nra.
    - simpl in Hn. lra.
    - rewrite S_INR in *. specialize (Hreply o x). set (lucky := fun zs => valid _ _ _) in Hreply.
      apply Rle_trans with (1 - INR n * failure - 1 + chance N lucky); [lra |].
      apply draws_success; [generalize (pos_INR n); nra |]. intros zs Hzs. cbn [success].
      apply (IHn _ (calls - 1)); [| lra]. apply H.
      replace (combine _ _) with (map (fun z => (x +v r *v z, df (x +v r *v z))) zs); [easy |].
      clear. induction zs; simpl; congruence.
  Qed.
End Simulation.
