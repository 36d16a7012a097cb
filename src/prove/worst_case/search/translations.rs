//! Ways to move the declared vectors and the minimisers together that no inequality notices.
//!
//! The dual matrix is singular along each, which would leave rounding no room. Measuring the other
//! vectors from one of them removes that direction.

use std::collections::BTreeMap;

use super::repair::Echelon;
use crate::prove::worst_case::kernel::{Atom, Coefficient, Form, Function, Linear, Problem};

/// The translations, and after them the tilts.
pub(crate) fn shifts(problem: &Problem<'_>) -> Vec<(usize, Linear)> {
    let tilts = problem.trace.functions.iter().filter_map(|function| tilt(problem, function));
    translations(problem).into_iter().chain(tilts).collect()
}

/// The shifts whose origins drop out of every inequality. The solver works in their basis.
pub(super) fn translations_of<'a>(problem: &'a Problem<'_>) -> &'a [(usize, Linear)] {
    let is_translation =
        |(origin, _): &(usize, Linear)| matches!(problem.trace.atoms[*origin], Atom::Vector(_));
    &problem.shifts()[..problem.shifts().partition_point(is_translation)]
}

/// Adding a linear function moves all subgradients together. If the claim does not notice, the sum of a proof is
/// singular along that too, which only exact coefficients would survive.
fn tilt(problem: &Problem<'_>, function: &Function) -> Option<(usize, Linear)> {
    let atoms = function.samples.iter().map(|sample| Some(sample.subgradient.iter().next()?.0));
    let atoms: Vec<usize> = atoms.collect::<Option<_>>()?;
    let is_still = |vector: &Linear| {
        let mut motion = Coefficient::default();
        atoms.iter().filter_map(|&atom| vector.get(atom)).for_each(|it| motion.add(it));
        motion.is_zero()
    };
    let trace = problem.trace;
    let is_blind = |form: &Form| {
        form.products.iter().all(|(_, u, v)| is_still(u) || is_still(v))
            && form.atoms().filter_map(|atom| trace.norm_of(atom)).all(|vector| is_still(vector))
    };
    let mut givens = problem.clauses.iter().flat_map(|clause| clause.givens());
    let applies = !trace.errors.is_empty()
        && function.class.lipschitz.is_none()
        && givens.all(|given| is_blind(&given.fact.form));
    let (origin, others) = atoms.split_first().filter(|_| applies)?;
    let mut multiples = Linear::default();
    others.iter().for_each(|&atom| multiples.add_term(atom, 1.into()));
    Some((*origin, multiples))
}

fn translations(problem: &Problem<'_>) -> Vec<(usize, Linear)> {
    let trace = problem.trace;
    let may_move =
        |atom: usize| matches!(trace.atoms[atom], Atom::Vector(_)) && trace.frame_of(atom).is_none();
    let mut equations = Echelon::default();
    let mut hold_still = |vector: &Linear| {
        // One equation for the rational parts, one for each error, and one for each term that is known to neither.
        let mut parts: BTreeMap<(u8, usize), Linear> = BTreeMap::new();
        for (atom, coefficient) in vector.iter().filter(|(atom, _)| may_move(*atom)) {
            let errors = coefficient.errors.iter().map(|(error, size)| ((1, *error), size.into()));
            let vague = (!coefficient.is_definite()).then(|| ((2, atom), Coefficient::from(1)));
            for (key, size) in errors.chain(vague).chain([((0, 0), (&coefficient.middle).into())]) {
                parts.entry(key).or_default().add_term(atom, size);
            }
        }
        // A minimiser is usually met last, and it makes the best origin.
        let is_minimiser = |atom| {
            trace
                .functions
                .iter()
                .flat_map(|it| &it.samples)
                .any(|it| it.subgradient.is_empty() && it.point.get(atom).is_some())
        };
        parts.into_values().for_each(|part| {
            equations.add(part, |atom, _| Some(if is_minimiser(atom) { -1.0 } else { atom as f64 }))
        });
    };
    for form in problem.clauses.iter().flat_map(|clause| clause.givens()).map(|given| &given.fact.form) {
        form.products.iter().flat_map(|(_, u, v)| [u, v]).for_each(|vector| hold_still(vector));
        form.atoms().filter_map(|atom| trace.norm_of(atom)).for_each(|vector| hold_still(vector));
    }
    for samples in trace.functions.iter().map(|function| &function.samples) {
        samples.windows(2).for_each(|pair| hold_still(&pair[1].point.minus(&pair[0].point)));
    }
    let movable: Vec<usize> = (0..trace.atoms.len()).filter(|&atom| may_move(atom)).collect();
    let shift = |origin: usize| {
        let mut motion: Vec<_> =
            (0..trace.atoms.len()).map(|atom| Coefficient::from(u8::from(atom == origin))).collect();
        equations.complete(&mut motion);
        let mut multiples = Linear::default();
        movable
            .iter()
            .filter(|&&atom| atom != origin)
            .for_each(|&atom| multiples.add_term(atom, motion[atom].clone()));
        (origin, multiples)
    };
    movable.iter().copied().filter(|&atom| !equations.is_pivot(atom)).map(shift).collect()
}
