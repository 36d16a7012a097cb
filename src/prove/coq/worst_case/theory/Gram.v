(* Linear and quadratic forms in a sequence of vectors, and a test that a form is never negative. *)

From Coq Require Import QArith List Psatz.
From Bignums Require Import BigQ.
Require Import Space Affine.
Import ListNotations.
Open Scope R_scope.

Definition linear := list affine.
(* Row i pairs vector i with itself and with those after it. *)
Definition quadratic := list linear.

Definition unit (k : nat) : linear := repeat (fraction 0) k ++ [fraction 1].
Definition add : linear -> linear -> linear := zip plus.
Definition scale (a : affine) (u : linear) : linear := if is_zero a then [] else map (times a) u.
Definition subtract (u v : linear) : linear := add u (scale (fraction (-1)) v).
Definition vanishes : linear -> bool := forallb is_zero.
Fixpoint outer (u v : linear) : quadratic :=
  match u, v with
  | a :: u, c :: v => (times a c :: add (scale a v) (scale c u)) :: outer u v
  | _, _ => []
  end.

(* Completes one square after another, which is the LDL factorisation. *)
Fixpoint semidefinite (steps : nat) (M : quadratic) : bool :=
  match M, steps with
  | [], _ => true
  | _, O => false
  | [] :: M, S steps => semidefinite steps M
  | (a :: row) :: M, S steps =>
      if vanishes row then if is_nonnegative a then semidefinite steps M else false
      else if is_positive a then
        let row := if is_exact a then row else map blurred row in
        let factor := point (BigQ.of_Q (-1 # 4) *q BigQ.inv_norm (least a)) in
        semidefinite steps (zip add M (outer (scale factor row) row))
      else false
  end.

Section Meaning.
  Context {E : Space} (values : list R).
  Implicit Types (b : list E) (x y : E).
  Notation near := (near values).

  Fixpoint spans (u : linear) b x : Prop :=
    match u with
    | [] => x = vzero
    | a :: u => exists c y, near a c /\ spans u (tl b) y /\ x = c *v hd vzero b +v y
    end.

  Fixpoint measures (M : quadratic) b (z : R) : Prop :=
    match M with
    | [] => z = 0
    | row :: M => exists y w, spans row b y /\ measures M (tl b) w /\ z = dot (hd vzero b) y + w
    end.

  Lemma near_whole n : near (fraction (inject_Z n)) (IZR n).
  Proof. apply near_fraction. unfold Q2R. simpl. lra. Qed.

  Lemma spans_unit k : forall b, spans (unit k) b (nth k b vzero).
  Proof.
    induction k as [| k IH]; intros b.
    - exists 1, vzero. repeat split; [apply (near_whole 1) | destruct b; cbn [nth hd]; vring].
    - exists 0, (nth k (tl b) vzero). repeat split; [apply (near_whole 0) | apply IH |].
      destruct b; [destruct k |]; cbn [nth hd tl]; vring.
  Qed.

  Lemma spans_add u : forall v b x y, spans u b x -> spans v b y -> spans (add u v) b (x +v y).
  Proof.
    induction u as [| a u IH]; intros v b x y Hx Hy.
    - rewrite Hx. now replace (vzero +v y) with y by vring.
    - destruct v as [| a' v]; [now rewrite Hy, vadd_zero |].
      destruct Hx as (c & x' & Hc & Hx & ->), Hy as (d & y' & Hd & Hy & ->).
      exists (c + d), (x' +v y'). repeat split; [now apply near_plus | now apply IH | vring].
  Qed.

  Lemma spans_map (change : affine -> affine) t :
    (forall a c, near a c -> near (change a) (t * c)) -> forall u b x, spans u b x -> spans (map change u) b (t *v x).
  Proof.
    intros H. induction u as [| a u IH]; intros b x Hx.
    - rewrite Hx. cbn [map spans]. vring.
    - destruct Hx as (c & y & Hc & Hy & ->). exists (t * c), (t *v y). repeat split; auto. vring.
  Qed.

  Lemma spans_scale a t u b x : near a t -> spans u b x -> spans (scale a u) b (t *v x).
  Proof.
    intros Ha Hx. unfold scale. destruct (is_zero a) eqn:Z.
    - rewrite (near_zero _ _ _ Ha Z). cbn [spans]. vring.
    - apply spans_map; [| easy]. intros. now apply near_times.
  Qed.

  Lemma spans_subtract u v b x y : spans u b x -> spans v b y -> spans (subtract u v) b (x -v y).
  Proof. intros. apply spans_add, spans_scale; auto. apply (near_whole (-1)). Qed.

  Lemma spans_vanishes u : forall b x, spans u b x -> vanishes u = true -> x = vzero.
  Proof.
    induction u as [| a u IH]; [easy |]. intros b x (c & y & Hc & Hy & ->) [Z Hu]%andb_prop.
    rewrite (near_zero _ _ _ Hc Z), (IH _ _ Hy Hu). vring.
  Qed.

  Lemma measures_add M : forall N b z w, measures M b z -> measures N b w -> measures (zip add M N) b (z + w).
  Proof.
    induction M as [| r M IH]; intros N b z w Hz Hw.
    - now rewrite Hz, Rplus_0_l.
    - destruct N as [| s N]; [now rewrite Hw, Rplus_0_r |].
      destruct Hz as (x & z' & Hx & Hz & ->), Hw as (y & w' & Hy & Hw & ->).
      exists (x +v y), (z' + w'). repeat split; [now apply spans_add | now apply IH | distribute; ring].
  Qed.

  Lemma measures_scale a t M : near a t -> forall b z, measures M b z -> measures (map (scale a) M) b (t * z).
  Proof.
    intros Ha. induction M as [| r M IH]; intros b z Hz.
    - rewrite Hz. apply Rmult_0_r.
    - destruct Hz as (x & w & Hx & Hw & ->). exists (t *v x), (t * w).
      repeat split; [now apply spans_scale | now apply IH | distribute; ring].
  Qed.

  Lemma measures_outer u : forall v b x y, spans u b x -> spans v b y -> measures (outer u v) b (dot x y).
  Proof.
    induction u as [| a u IH]; intros v b x y Hx Hy; [rewrite Hx; apply dot_zero_l |].
    destruct v as [| a' v]; [rewrite Hy; apply dot_zero_r |].
    destruct Hx as (c & x' & Hc & Hx & ->), Hy as (d & y' & Hd & Hy & ->).
    exists (c * d *v hd vzero b +v (c *v y' +v d *v x')), (dot x' y'). repeat split; [| now apply IH | expand; ring].
    exists (c * d), (c *v y' +v d *v x'). auto using near_times, spans_add, spans_scale.
  Qed.

  Theorem semidefinite_sound steps : forall M b z, semidefinite steps M = true -> measures M b z -> 0 <= z.
  Proof.
    induction steps as [| steps IH]; intros [| r M] b z H Hz; try (rewrite Hz; lra); [now destruct r |].
    destruct Hz as (x & w & Hx & Hw & ->), r as [| a row]; cbn [semidefinite] in H.
    { rewrite Hx, dot_zero_r, Rplus_0_l. eauto. }
    destruct Hx as (c & y & Hc & Hy & ->). set (e := hd vzero b). pose proof (dot_nonneg e) as He.
    destruct (vanishes row) eqn:V.
    - destruct (is_nonnegative a) eqn:N; [| easy]. rewrite (spans_vanishes _ _ _ Hy V). distribute.
      pose proof (near_nonnegative _ _ _ Hc N). pose proof (IH _ _ _ H Hw). nra.
    - destruct (is_positive a) eqn:P; [| easy].
      assert (Hl : 0 < real (least a)).
      { apply Bool.negb_true_iff in P. generalize (at_most_spec (least a) BigQ.zero). now rewrite P, real_zero. }
      assert (Hr : spans (if is_exact a then row else map blurred row) (tl b) y).
      { destruct is_exact; [easy |]. rewrite <- (vscale_one E y). apply spans_map; [| easy].
        intros. rewrite Rmult_1_l. now apply near_blurred. }
      eapply IH in H.
      2: { apply measures_add; [exact Hw |]. apply measures_outer; [apply spans_scale; [apply near_point |] |]; exact Hr. }
      rewrite real_mul, real_of, real_inv in H by lra. apply near_least in Hc. set (l := real (least a)) in *.
      replace (Q2R (-1 # 4)) with (-1 / 4) in H by reflexivity.
      assert (S : 0 <= l * dot (e +v / l / 2 *v y) (e +v / l / 2 *v y)) by (apply Rmult_le_pos; [lra | apply dot_nonneg]).
      replace (l * _) with (l * dot e e + dot e y + / l / 4 * dot y y) in S by (expand; field; lra).
      revert H. distribute. assert (l * dot e e <= c * dot e e) by now apply Rmult_le_compat_r. lra.
  Qed.
End Meaning.
