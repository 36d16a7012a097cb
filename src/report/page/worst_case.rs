//! What the page shows of a lemma's worst cases and proofs.

use minijinja::{Value, context};

use crate::audit::worst_case::{Argument, WorstCase};
use crate::prove::worst_case::Derivation;
use crate::report::worst_case::{describe_bound, place};

pub(super) fn values(found: &WorstCase) -> Value {
    let case = |Derivation { case, terms, sum }: &Derivation| {
        let terms = terms.iter().map(|it| {
            context! { weight => &it.weight, inequality => &it.inequality, name => &it.name }
        });
        context! { condition => case.join(" and "), terms => Value::from_iter(terms), sum }
    };
    let proof = |it: &Argument| {
        context! { claim => &it.claim, place => place(&it.at), cases => Value::from_iter(it.cases.iter().map(case)) }
    };
    context! {
        bounds => Value::from_iter(found.bounds.iter().map(describe_bound)),
        proofs => Value::from_iter(found.proofs.iter().map(proof)),
    }
}
