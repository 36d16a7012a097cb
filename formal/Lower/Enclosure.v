(** Compares the program's numbers with the formal function, for [scripts/enclose-wall]. *)
From Coq Require Export List QArith.
From Coq Require Import Psatz.
From Interval Require Import Tactic.
From Shieldwall Require Export Base.Euclidean Statements.Wall.
From Shieldwall Require Import Lower.Frames Lower.Pinning Lower.Direction Lower.ClosedForm Lower.Oracle.
Local Open Scope R_scope.

(** What [shieldwall wall] prints for one point, and how far each number may be from the truth. *)
Record printed := {
  tolerance : Q;
  printed_wall : Q;
  printed_wall_gradient : list Q;
  printed_nemirovski : Q;
  printed_value : Q;
  printed_gradient : list Q
}.

Definition coordinates (d : nat) (l : list Q) : Euclidean d := point d (fun j => Q2R (nth j l 0%Q)).
Definition rows (d : nat) (l : list (list Q)) (i : nat) : Euclidean d := coordinates d (nth i l nil).
Fixpoint entry (d j : nat) : Euclidean d -> R :=
  match d, j with O, _ => fun _ => 0 | S _, O => fst | S k, S i => fun x => entry k i (snd x) end.
Fixpoint each (n : nat) (P : nat -> Prop) : Prop := match n with O => True | S k => each k P /\ P k end.

Lemma entry_dot d j x : entry d j x = dot (basis d j) x.
Proof.
  revert j x. induction d; [easy |]. intros [| j] [a x]; simpl; [rewrite dot_zero_l | rewrite IHd]; ring.
Qed.
Lemma each_spec n P : each n P <-> forall i, (i < n)%nat -> P i.
Proof.
  induction n; simpl; [split; [lia | easy] |]. rewrite IHn. split; [| auto].
  intros [H last] i Hi. destruct (Nat.eq_dec i n) as [-> |]; [easy | apply H; lia].
Qed.
Lemma frame_by_cases d N (v : nat -> Euclidean d) : N <? d = true ->
  each N (fun i => each N (fun j => dot (v i) (v j) = if i =? j then 1 else 0)) -> frame N v.
Proof.
  intros HN%Nat.ltb_lt H. split; [| exists (basis d); now apply (orthonormal_fewer _ d); [apply basis_orthonormal |]].
  intros i j Hi Hj. rewrite each_spec in H. specialize (H i Hi). rewrite each_spec in H. auto.
Qed.

Section Sample.
  Variables (d : nat) (kappa delta gamma : R) (N : nat) (v : nat -> Euclidean d) (x : Euclidean d).

  Definition close (p : printed) (wall : R) (wall_gradient : nat -> R) (nemirovski value : R) (gradient : nat -> R) :=
    let near a b := Rabs (a - Q2R b) <= Q2R (tolerance p) in
    near wall (printed_wall p) /\ each d (fun j => near (wall_gradient j) (nth j (printed_wall_gradient p) 0%Q)) /\
    near nemirovski (printed_nemirovski p) /\
    near value (printed_value p) /\ each d (fun j => near (gradient j) (nth j (printed_gradient p) 0%Q)).

  (** Each result is close to the wall, its least subgradient, Nemirovski's function and the oracle's answer. *)
  Definition matches (results : list printed) : Prop :=
    exists least value g,
      subgradient (wall kappa delta N v) x least /\
      (forall p, subgradient (wall kappa delta N v) x p -> norm least <= norm p) /\
      answers kappa delta gamma N v x (value, g) /\
      fold_right (fun p => and (close p (wall kappa delta N v x) (fun j => entry d j least)
                                      (nemirovski gamma N v x) value (fun j => entry d j g))) True results.

  Variables (P : nat -> bool) (w : nat -> R) (room' rest' ratio : R) (i : nat) (wall_answers : bool).

  (** The part that is rational arithmetic. *)
  Definition exact_part : Prop :=
    0 < kappa /\ 0 < delta < 1 /\ i <? N = true /\ each N (fun k => dot (v k) x = w k) /\
    room kappa N P = room' /\ rest N v x P = rest' /\ 0 < room' /\
    (rest' = 0 /\ ratio = 0 \/ ratio * rest' = room') /\
    each N (fun k => if P k then kappa ^ 2 * rest' < w k ^ 2 * room' else w k ^ 2 * room' <= kappa ^ 2 * rest') /\
    each N (fun k => if k <? i then level gamma v x k < level gamma v x i else level gamma v x k <= level gamma v x i).

  (** The radius is written with absolute values, which intervals handle at a tie too. *)
  Definition support' := kappa * over_pinned N P (fun k => Rabs (w k)) + sqrt (room' * rest').
  Definition radius' := (delta + 1 + Rabs (support' - delta) - Rabs (support' - 1)) / 2.
  Definition rounded_part (results : list printed) (W steep stretch : R) : Prop :=
    let least j := steep * (stretch * (entry d j x - over_pinned N P (fun k => w k * entry d j (v k)))
                            + over_pinned N P (fun k => kappa * (w k / Rabs (w k)) * entry d j (v k))) in
    let top := level gamma v x i in
    (if wall_answers then 0 < W - top else 0 <= top - W) /\
    fold_right (fun p => and (close p W least top (if wall_answers then W else top)
                                    (if wall_answers then least else fun j => entry d j (v i)))) True results.

  Lemma suggested_stable : orthonormal N v -> exact_part -> stable kappa N v x P.
  Proof.
    intros Hv (Hkappa & _ & _ & along & <- & <- & Hroom & _ & pins & _). split; [easy |]. intros k Hk.
    rewrite each_spec in pins, along. specialize (pins k Hk). cbv beta in pins. rewrite <- along in pins by easy.
    rewrite <- (multiplier_square kappa N v x Hv P Hroom), <- (pow2_abs (dot (v k) x)) in pins.
    pose proof (Rmult_le_pos _ _ (Rlt_le _ _ Hkappa) (multiplier_nonneg kappa N v x P)) as Hcut.
    destruct (repin_spec kappa N v x P k) as [H | H], (P k); try easy; exfalso.
    - assert (H' : (kappa * multiplier kappa N v x P) ^ 2 < Rabs (dot (v k) x) ^ 2) by (clear - H Hcut; nra).
      apply (Rmult_lt_compat_r _ _ _ Hroom) in H'. lra.
    - generalize (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Hroom) (pow_incr _ _ 2 (conj (Rabs_pos _) H))). lra.
  Qed.
  Lemma suggested_top : exact_part -> top N (level gamma v x) = i /\ nemirovski gamma N v x = level gamma v x i.
  Proof.
    intros (_ & _ & Hi%Nat.ltb_lt & _ & _ & _ & _ & _ & _ & levels). rewrite each_spec in levels.
    destruct (top_spec N (level gamma v x) ltac:(lia)) as [H1 [H2 H3]]. unfold nemirovski.
    enough (H : top N (level gamma v x) = i) by (split; congruence).
    specialize (levels _ H1). cbv beta in levels. pose proof (highest_ge N (level gamma v x) i Hi).
    destruct (Nat.ltb_spec (top N (level gamma v x)) i); [lra |].
    destruct (le_lt_dec (top N (level gamma v x)) i) as [| above]; [lia | apply H3 in above; lra].
  Qed.

  Theorem matches_intro results : frame N v -> exact_part ->
    rounded_part results (tangent delta radius' support') (steepness delta radius') (sqrt ratio) -> matches results.
  Proof.
    intros Hv exact [winner near]. pose proof (suggested_stable (proj1 Hv) exact) as HP.
    destruct (suggested_top exact) as [Htop Hnem].
    destruct exact as (Hkappa & Hdelta & Hi%Nat.ltb_lt & along & Hroom & Hrest & Hpos & Hratio & _). rewrite each_spec in along.
    pose proof (direction_best kappa N v x P Hkappa (proj1 Hv) HP) as Hu. set (u := direction kappa N v x P) in *.
    assert (Hm : dot u x = support').
    { unfold u. rewrite direction_value by (easy || apply Hv). unfold support, support'. rewrite Hroom, Hrest.
      do 2 f_equal. apply sum_ext. intros. now rewrite along. }
    assert (Hr : radius delta support' = radius').
    { generalize (Profile.radius_cases delta Hdelta support'). unfold radius', Rabs. do 2 destruct Rcase_abs; lra. }
    assert (Hstretch : / multiplier kappa N v x P = sqrt ratio).
    { unfold multiplier. rewrite <- sqrt_inv, Hroom, Hrest, Rinv_div. f_equal.
      destruct Hratio as [[-> ->] | H]; [unfold Rdiv; rewrite Rinv_0; ring | rewrite <- H; field; nra]. }
    assert (HW : profile delta (dot u x) = tangent delta radius' support') by (unfold profile; now rewrite Hm, Hr).
    exists (wall_gradient delta x u), (if wall_answers then profile delta (dot u x) else level gamma v x i),
      (if wall_answers then wall_gradient delta x u else v i).
    split; [apply wall_subgradient; (easy || apply Hu) |].
    split; [intros; now apply (least_subgradient kappa delta N v) |]. split.
    - apply (answers_iff kappa delta gamma N v Hkappa Hdelta ltac:(lia) Hv x u _ Hu). unfold answer_with.
      rewrite Htop, Hnem, HW. destruct wall_answers, Rle_dec; (easy || lra).
    - rewrite (wall_value kappa delta N v Hkappa Hdelta Hv x u (proj1 Hu)), Hnem, HW.
      match type of near with context [close _ _ ?least] =>
        assert (Hg : (fun j => entry d j (wall_gradient delta x u)) = least) end.
      { apply FunctionalExtensionality.functional_extensionality. intros j. unfold wall_gradient. rewrite Hm, Hr.
        unfold u, direction. rewrite !entry_dot. distribute. rewrite !dot_combination, Hstretch.
        do 2 f_equal; [do 2 f_equal |]; apply sum_ext; intros k Hk; rewrite entry_dot, along, dot_comm by easy;
          destruct (P k); ring. }
      destruct wall_answers; now rewrite Hg.
  Qed.
End Sample.

(** The pinned set and the top level, in rational arithmetic. A wrong suggestion only makes the proof fail. *)
Section Suggestion.
  Local Open Scope Q_scope.
  Variables (kappa gamma : Q) (vectors : list (list Q)) (x : list Q).
  Let total (l : list Q) := fold_right (fun a b => Qred (a + b)) 0 l.
  Let product (a b : list Q) := total (map (fun p => fst p * snd p) (combine a b)).
  Let along := map (product x) vectors.
  Let over pins f := total (map (fun p : bool * Q => if fst p then f (snd p) else 0) (combine pins along)).
  Let room pins := Qred (1 - over pins (fun _ => kappa * kappa)).
  Let rest pins := Qred (product x x - over pins (fun w => w * w)).
  Let pass pins := map (fun w => negb (Qle_bool (w * w * room pins) (kappa * kappa * rest pins))) along.
  Let level i := nth i along 0 - inject_Z (Z.of_nat i) * gamma.

  Definition suggestion :=
    let pins := Nat.iter (length vectors) pass nil in
    let top := fold_left (fun best i => if Qle_bool (level i) (level best) then best else i) (seq 0 (length vectors)) O in
    (pins, along, room pins, rest pins, Qred (room pins / rest pins), top).
End Suggestion.

Definition sample_matches (kappa delta gamma : Q) (vectors : list (list Q)) (x : list Q) : list printed -> Prop :=
  let d := length x in
  matches d (Q2R kappa) (Q2R delta) (Q2R gamma) (length vectors) (rows d vectors) (coordinates d x).

Declare Reduction numbers := cbv -[Rplus Rminus Rmult Rdiv Ropp Rinv IZR Rabs sqrt Rpower ln Rlt Rle pow].
Ltac numbers := match goal with |- ?goal => let plain := eval numbers in goal in change plain end.
Ltac rational := numbers; repeat split; lra.
Ltac orthonormal_rows := apply frame_by_cases; [reflexivity | rational].
Ltac enclose term :=
  let plain := eval numbers in term in
  let H := fresh in
  interval_intro plain with (i_prec 160) as H; change plain with term in H; revert H; generalize term.

(** Each irrational number is enclosed once, and the comparisons are then rational. *)
Ltac compare_with frame :=
  lazymatch goal with |- sample_matches ?kappa _ ?gamma ?vectors ?x (?p :: _) =>
    let wall_answers := eval vm_compute in (negb (Qle_bool (printed_wall p) (printed_nemirovski p))) in
    lazymatch eval vm_compute in (suggestion kappa gamma vectors x) with (?pins, ?along, ?room, ?rest, ?ratio, ?top) =>
      apply (matches_intro _ _ _ _ _ _ _ (fun k => nth k pins false) (fun k => Q2R (nth k along 0%Q))
                           (Q2R room) (Q2R rest) (Q2R ratio) top wall_answers)
    end
  end; [exact frame | rational |];
  lazymatch goal with |- rounded_part _ _ _ _ _ _ _ _ _ _ _ ?W ?steep ?stretch =>
    enclose stretch; enclose W; enclose steep
  end;
  let steep := fresh in
  intros steep; intros; numbers;
  repeat match goal with |- context [steep * ?coordinate] => enclose (steep * coordinate); intros ? ? end;
  repeat split; try apply Rabs_le; lra.
