(* A point gives a rational to each variable; variables are numbered from 1. *)
Definition point := positive -> Q.
Definition form := list (Q * positive).
Fixpoint value (f : form) (x : point) : Q :=
  match f with [] => 0 | (a, j) :: rest => a * x j + value rest x end.

Inductive relation := Below | AtMost | Equal | AtLeast | Above.
Definition relates (r : relation) (a b : Q) : Prop :=
  match r with
  | Below => a < b | AtMost => a <= b | Equal => a == b | AtLeast => a >= b | Above => a > b
  end.

Inductive constraint := Constraint (f : form) (r : relation) (side : Q).
Definition holds (x : point) (c : constraint) : Prop :=
  let (f, r, side) := c in relates r (value f x) side.
Definition integer (q : Q) : Prop := exists z : Z, q == inject_Z z.
Definition satisfies (constraints : list constraint) (integers : list positive) (x : point) :=
  Forall (holds x) constraints /\ Forall (fun j => integer (x j)) integers.

(* [whole 123] is the integer 123. Coq reads a long number far faster in this way. *)
Inductive numeral := Numeral (digits : Number.int).
Definition digits (n : numeral) := let (d) := n in d.
Declare Scope numeral_scope.
Bind Scope numeral_scope with numeral.
Number Notation numeral Numeral digits : numeral_scope.
Definition whole (n : numeral) : Z := Z.of_num_int (digits n).
