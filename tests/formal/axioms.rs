//! `scripts/axioms` on sample output of `Print Assumptions`.

use std::io::Write;
use std::process::{Command, Stdio};

/// The axioms that it lists, or its complaint.
fn check(printed: &str) -> Result<Vec<String>, String> {
    let mut script = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/axioms"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    script.stdin.take().unwrap().write_all(printed.as_bytes()).unwrap();
    let output = script.wait_with_output().unwrap();
    if output.status.success() {
        Ok(String::from_utf8_lossy(&output.stdout).lines().map(String::from).collect())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}

const COQ_8: &str = "\
Axioms:
ClassicalDedekindReals.sig_forall_dec
  : forall P : nat -> Prop,
    (forall n : nat, {P n} + {~ P n}) ->
    {n : nat | ~ P n} + {forall n : nat, P n}
PrimInt63.int : Set
Classical_Prop.classic : forall P : Prop, P \\/ ~ P
";

#[test]
fn lists_the_axioms_without_their_types() {
    let names = ["ClassicalDedekindReals.sig_forall_dec", "Classical_Prop.classic", "PrimInt63.int"];
    assert_eq!(check(COQ_8).unwrap(), names);
    assert_eq!(check("Closed under the global context\n"), Ok(vec![]));
}

#[test]
fn accepts_the_names_of_rocq_9() {
    for name in [
        "Stdlib.Reals.ClassicalDedekindReals.sig_not_dec",
        "Stdlib.Logic.FunctionalExtensionality.functional_extensionality_dep",
        "Corelib.Numbers.Cyclic.Int63.PrimInt63.add",
        "Corelib.Numbers.Cyclic.Int63.Uint63Axioms.add_spec",
        "Int63.PrimInt63.int",
        "Uint63Axioms.of_to_Z",
        "Sint63Axioms.div_spec",
        "Corelib.Floats.FloatAxioms.mul_spec",
    ] {
        assert_eq!(check(&format!("Axioms:\n{name} : T\n")).unwrap(), [name]);
    }
}

#[test]
fn refuses_any_other_assumption() {
    for (line, name) in [
        ("Theorems.lemma_2 : Lemma_2", "Theorems.lemma_2"),
        ("Shieldwall.Classical_Prop.classic : False", "Shieldwall.Classical_Prop.classic"),
        ("Classical_Prop.classic_too : False", "Classical_Prop.classic_too"),
        ("Stdlib.Compat.AdmitAxiom.proof_admitted : False", "Stdlib.Compat.AdmitAxiom.proof_admitted"),
        ("Loop.forever is assumed to be guarded.", "Loop.forever"),
    ] {
        let complaint = check(&format!("{COQ_8}{line}\n")).unwrap_err();
        assert!(complaint.trim_end().ends_with(&format!("library: {name}")), "{complaint}");
    }
}

#[test]
fn refuses_output_with_no_list() {
    assert!(check("").unwrap_err().contains("did not list"));
}
