//! The file for one theorem.

use super::certificate::{Data, SPARE_BITS};
use super::names::{binder, heading};
use super::statement::Writer;
use crate::prove::intervals::{Formula, Obstacle, Step, Term, Theorem};
use crate::spec::Spec;

pub(super) fn file(spec: &Spec, theorem: &Theorem, name: &str) -> Result<String, Obstacle> {
    theorem.translation.beyond_coq.map_or(Ok(()), Err)?;
    let called: Vec<_> = theorem.translation.inverses().iter().map(|function| function.name).collect();
    let names = spec.claim.names.iter().enumerate().map(|(slot, name)| binder(name, slot));
    let names: Vec<_> = names.map(|name| if called.contains(&&*name) { name + "'" } else { name }).collect();
    Ok(format!(
        "{}\n\nRequire Import {}.\nRequire Checker.\nOpen Scope R_scope.\n\n\
         Module Certificate.\nImport List.ListNotations Terms Goals Checker.\n{}End Certificate.\n\n\
         Theorem {name} :\n  {}.\nProof.\n{}Qed.\n",
        heading(spec, meaning(theorem)),
        [&["Reals", "Language"], &called[..]].concat().join(" "),
        certificate(theorem)?,
        statement(theorem, &names).join("\n  "),
        proof(theorem),
    ))
}

fn meaning(theorem: &Theorem) -> &'static str {
    if theorem.witness.is_some() {
        "The witness is in the domain and meets the hypotheses, and the last line denies the claim."
    } else {
        "Wherever the hypotheses hold, the claim is defined and true."
    }
}

fn certificate(theorem: &Theorem) -> Result<String, Obstacle> {
    let mut data = Data::default();
    let facts: Vec<_> = theorem.translation.unknowns.iter().map(|unknown| unknown.facts()).collect();
    let premises = theorem.domain.iter().chain(&theorem.hypotheses).chain(&facts);
    let premises = premises.map(|premise| data.formula(premise)).collect::<Vec<_>>().join("; ");
    let steps = theorem.certificates.iter().rev().cloned().reduce(|rest, first| Step::both(first, rest));
    let (conclusion, steps) =
        Formula::all(theorem.conclusions.clone()).zip(steps).ok_or("it claims nothing")?;
    let (conclusion, steps) = (data.formula(&conclusion), data.step(&steps));
    Ok(format!(
        "{}Definition premises : list formula := [{premises}].\nDefinition conclusion := {conclusion}.\n\
         Definition steps := {steps}.\n\
         Lemma accepted : accepts {} premises conclusion steps = true.\n\
         Proof. vm_cast_no_check (eq_refl true). Qed.\n",
        data.finish()?,
        theorem.bits + SPARE_BITS,
    ))
}

fn statement(theorem: &Theorem, names: &[String]) -> Vec<String> {
    let translation = &theorem.translation;
    let before = |slot: usize| Writer { translation, names: &names[..slot] };
    let (declared, all) = (translation.declared, before(names.len()));
    let definition =
        |slot: usize, value: &Term| format!("let {} := {} in", names[slot], before(slot).term(value));
    let mut lines = Vec::new();
    match &theorem.witness {
        Some(values) => lines.extend(values.iter().enumerate().map(|(slot, value)| definition(slot, value))),
        None => {
            lines.extend((declared > 0).then(|| format!("forall {} : R,", names[..declared].join(" "))));
            lines.extend(
                theorem.domain.iter().map(|formula| format!("{} ->", before(declared).formula(formula))),
            );
        }
    }
    lines.extend(
        translation.slots.iter().enumerate().skip(declared).map(|(slot, value)| definition(slot, value)),
    );
    lines.extend(theorem.hypotheses.iter().map(|formula| format!("{} ->", all.formula(formula))));
    let mut parts: Vec<_> = theorem.conclusions.iter().collect();
    // `/\` groups to the right, so only the last part can be spread over lines without changing the formula.
    while let Some(Formula::All(first, rest)) = parts.last().copied() {
        parts.pop();
        parts.extend([&**first, &**rest]);
    }
    lines.push(parts.iter().map(|part| all.conjunct(part)).collect::<Vec<_>>().join(" /\\\n  "));
    lines
}

/// The proof names everything by its position, so that no name from the spec can hide one that it needs.
fn proof(theorem: &Theorem) -> String {
    let translation = &theorem.translation;
    let numbered =
        |prefix: &str, count: usize| (0..count).map(|at| format!("{prefix}{at}")).collect::<Vec<_>>();
    let slots = numbered("v", translation.slots.len());
    let (variables, definitions) = slots.split_at(translation.declared);
    let hypotheses = numbered("hypothesis", theorem.hypotheses.len());
    let (introduced, domain) = match theorem.witness {
        Some(_) => (Vec::new(), variables.iter().map(|name| format!("(eq_refl {name})")).collect()),
        None => (numbered("range", theorem.domain.len()), numbered("range", theorem.domain.len())),
    };
    let writer = Writer { translation, names: &slots };
    let about_unknowns = |suffix: &str| {
        let each = translation.unknowns.iter();
        each.map(|it| format!("({}{suffix} {})", it.kind.coq_name(), writer.argument(&it.argument)))
            .collect::<Vec<_>>()
    };
    let values = [variables, &about_unknowns(""), &["nil".into()]].concat().join(" :: ");
    let intros = [variables, &introduced, definitions, &hypotheses].concat().join(" ");
    let arguments: String =
        [domain, hypotheses, about_unknowns("_spec")].concat().iter().map(|it| format!(" {it}")).collect();
    let intros = if intros.is_empty() { intros } else { format!("  intros {intros}.\n") };
    format!("{intros}  exact (Checker.certified Certificate.accepted ({values})%list{arguments}).\n")
}
