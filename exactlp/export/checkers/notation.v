(* The same problem as a mathematician writes it: these unfold to the text of the statement. *)
Definition times (a v : Q) : Q := match a with 1 # 1 => v | -1 # 1 => - v | _ => a * v end.
Definition plus (term : Q -> Q) (s a : Q) : Q :=
  match Qnum a with Z0 => s | Zpos _ => s + term a | Zneg n => s - term (Zpos n # Qden a) end.
Definition written (f : form) (x : point) : Q :=
  match f with
  | [] => 0
  | (a, j) :: rest => fold_left (fun s '(a, j) => plus (fun a => times a (x j)) s a) rest (times a (x j))
  end.
Fixpoint conjunction (l : list Prop) : Prop :=
  match l with [] => True | [p] => p | p :: rest => p /\ conjunction rest end.

Lemma times_ok a v : times a v == a * v.
Proof. destruct a as [[|[]|[]] []]; cbn [times]; ring. Qed.

Lemma plus_ok term s a v : (forall a, term a == a * v) -> plus term s a == s + a * v.
Proof.
  intro T. destruct a as [[|n|n] d]; cbn [plus Qnum Qden]; rewrite ?T; [|ring|].
  - setoid_replace (0 # d) with 0 by reflexivity. ring.
  - change (Zneg n # d) with (- (Zpos n # d)). ring.
Qed.

Lemma written_ok f x : written f x == value f x.
Proof.
  destruct f as [|[a j] f]; [reflexivity|]. cbn [written value]. rewrite <- times_ok.
  generalize (times a (x j)). induction f as [|[b k] f IH]; intro s; cbn [fold_left value]; [ring|].
  rewrite IH, (plus_ok _ s b (x k)) by auto using times_ok. ring.
Qed.

Lemma conjunction_ok l : conjunction l <-> Forall (fun p => p) l.
Proof.
  induction l as [|p l IH]; [now split|]. rewrite Forall_cons_iff, <- IH. destruct l; cbn; tauto.
Qed.

Theorem sound_as_written constraints integers costs constant c :
  check constraints integers costs constant c = true ->
  meaning
    (fun x => conjunction (map (fun '(Constraint f r b) => relates r (written f x) b) constraints ++
                           map (fun j => integer (x j)) integers))
    (fun x => plus (fun a => a) (written costs x) constant) c.
Proof.
  intro H. apply sound in H. set (P := fun x => conjunction _). set (f := fun x => plus _ _ _).
  assert (F : forall x, f x == value costs x + constant).
  { intro x. unfold f. rewrite (plus_ok _ _ _ 1), written_ok; intros; ring. }
  assert (E : forall x, P x <-> satisfies constraints integers x).
  { intro x. unfold P, satisfies. rewrite conjunction_ok, Forall_app, !Forall_map.
    apply and_iff_compat_r. split; apply Forall_impl; intros [g r b]; now rewrite written_ok. }
  clearbody P f. destruct c; cbn [meaning] in *; setoid_rewrite E; try setoid_rewrite F; exact H.
Qed.

Definition listed (values : list Q) : point := fun j => nth (pred (Pos.to_nat j)) values 0.
