//! Ways to move the free vectors together under which no inequality gains a square.
//!
//! The dual matrix is singular along each, which would leave rounding no room. Measuring the other
//! vectors from one of them sets that direction apart.

use std::collections::BTreeMap;

use super::repair::Echelon;
use crate::prove::worst_case::kernel::{Atom, Coefficient, Form, Linear, Origin, Problem};

#[derive(Clone, Copy, PartialEq)]
enum Motion {
    /// Points move, and no inequality notices.
    Translation,
    /// A linear function may also be added to each function, which moves all its subgradients alike.
    Tilt,
}

/// The solver works in this basis, in which the origins drop out.
pub(super) fn translations(problem: &Problem<'_>) -> Vec<(usize, Linear)> {
    motions(problem, Motion::Translation)
}

/// The basis in which a proof is checked. Exact coefficients survive a singular direction, and enclosed ones do not.
pub(crate) fn shifts(problem: &Problem<'_>) -> Vec<(usize, Linear)> {
    let is_linear = |(origin, multiples): &(usize, Linear)| {
        let is_still = |vector: &Linear| {
            let mut motion = vector.get(*origin).cloned().unwrap_or_default();
            multiples
                .iter()
                .filter_map(|(at, it)| Some(it.times(vector.get(at)?)))
                .for_each(|it| motion.add(&it));
            motion.is_zero()
        };
        givens(problem).flat_map(|form| &form.products).all(|(_, u, v)| is_still(u) || is_still(v))
    };
    let tilts = (!problem.trace.errors.is_empty()).then(|| motions(problem, Motion::Tilt));
    tilts.filter(|tilts| tilts.iter().all(is_linear)).unwrap_or_else(|| translations(problem))
}

fn givens<'a>(problem: &'a Problem<'_>) -> impl Iterator<Item = &'a Form> {
    problem.clauses.iter().flat_map(|clause| clause.givens()).map(|given| &given.fact.form)
}

/// The vectors that a motion must leave as they are.
fn still(problem: &Problem<'_>, motion: Motion) -> Vec<Linear> {
    let (trace, mut still) = (problem.trace, Vec::new());
    for form in givens(problem) {
        let products = form.products.iter().filter(|(_, u, v)| motion == Motion::Translation || u == v);
        let norms = form.atoms().filter_map(|atom| trace.norm_of(atom));
        still.extend(products.flat_map(|(_, u, v)| [u, v]).chain(norms).map(|vector| (**vector).clone()));
    }
    for function in &trace.functions {
        for pair in function.samples.windows(2) {
            still.push(pair[1].point.minus(&pair[0].point));
            still.push(pair[1].subgradient.minus(&pair[0].subgradient));
        }
        if motion == Motion::Translation || function.class.lipschitz.is_some() {
            still.extend(function.samples.first().map(|sample| (*sample.subgradient).clone()));
        }
    }
    still
}

fn motions(problem: &Problem<'_>, motion: Motion) -> Vec<(usize, Linear)> {
    let trace = problem.trace;
    let may_move = |atom: usize| match trace.atoms[atom] {
        Atom::Vector(_) => trace.frame_of(atom).is_none(),
        Atom::Subgradient(..) => motion == Motion::Tilt,
        _ => false,
    };
    // A minimiser is usually met last, and it makes the best origin.
    let is_minimiser = |atom| {
        let mut samples = trace.functions.iter().flat_map(|it| &it.samples);
        samples.any(|it| it.origin == Origin::Minimiser && it.point.get(atom).is_some())
    };
    let merits: Vec<f64> =
        (0..trace.atoms.len()).map(|at| if is_minimiser(at) { -1.0 } else { at as f64 }).collect();
    let mut equations = Echelon::default();
    for vector in still(problem, motion) {
        // One equation for the rational parts, one for each error, and one for each term that is known to neither.
        let mut parts: BTreeMap<(u8, usize), Linear> = BTreeMap::new();
        for (atom, coefficient) in vector.iter().filter(|(atom, _)| may_move(*atom)) {
            let errors = coefficient.errors.iter().map(|(error, size)| ((1, *error), size.into()));
            let vague = (!coefficient.is_definite()).then(|| ((2, atom), Coefficient::from(1)));
            for (key, size) in errors.chain(vague).chain([((0, 0), (&coefficient.middle).into())]) {
                parts.entry(key).or_default().add_term(atom, size);
            }
        }
        // The simplest come first, which keeps the fractions short.
        parts.into_values().rev().for_each(|part| equations.add(part, |atom, _| Some(merits[atom])));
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
