//! From a dual solution in doubles to weights that the checker accepts.

use std::collections::BTreeMap;

use super::draft::{Draft, READABLE};
use super::{Candidate, Search};
use crate::prove::worst_case::kernel::{Case, ONE, Problem, Rule, Sign, Weighted};
use crate::prove::worst_case::solver::{Row, Solution, solve};

/// The cost of an operation on fractions, in multiplications of doubles.
const EXACT: usize = 1000;

/// A proof from one given inequality that is about constants and the members of a frame alone.
pub(super) fn at_sight(problem: &Problem<'_>, case: &Case<'_>) -> Option<Weighted> {
    case.givens.iter().enumerate().find_map(|(at, given)| {
        problem.trace.is_about_one_frame(&given.fact.form).then_some(())?;
        let expanded = problem.expanded(&given.fact.form);
        [1, -1].into_iter().find_map(|sign: i32| {
            let products = expanded.iter().filter(|((a, _), _)| *a != ONE);
            let products = products.map(|((a, b), it)| (Rule::Orthonormal(a, b), it.times(&(-sign).into())));
            let terms: Weighted = [(Rule::Given(at), sign.into())].into_iter().chain(products).collect();
            problem.contradiction(case, &terms).map(|_| terms)
        })
    })
}

/// Drops the rows that no proof can use, and frees each atom whose square no proof can leave over.
fn reduce(rows: &mut Vec<&Candidate>, is_free: &mut [bool]) {
    loop {
        // Whether a product can enter the sum with a negative, and with a positive, coefficient.
        let mut signs: BTreeMap<(usize, usize), [bool; 2]> = BTreeMap::new();
        for row in rows.iter().map(|candidate| &candidate.row) {
            for &(a, b, value) in row.entries.iter().filter(|&&(a, b, _)| a == b || is_free[a] || is_free[b])
            {
                let seen = signs.entry((a, b)).or_default();
                *seen =
                    [seen[0] || value < 0.0, seen[1] || value > 0.0].map(|it| it || row.sign == Sign::Zero);
            }
        }
        let before = (rows.len(), is_free.to_vec());
        let is_stuck =
            |&(a, b, _): &(usize, usize, f64)| (is_free[a] || is_free[b]) && signs[&(a, b)] != [true; 2];
        rows.retain(|candidate| !candidate.row.entries.iter().any(is_stuck));
        (0..is_free.len())
            .for_each(|atom| is_free[atom] |= !signs.get(&(atom, atom)).is_some_and(|it| it[0]));
        if before == (rows.len(), is_free.to_vec()) {
            return;
        }
    }
}

impl Search<'_> {
    /// A checked proof from these rows. Otherwise their solution, if it was found on the way.
    pub(super) fn certify(
        &self,
        case: &Case<'_>,
        active: &[Candidate],
        values: &[bool],
    ) -> (Option<Weighted>, Option<Solution>) {
        let (mut kept, mut is_free) = (active.iter().collect(), values.to_vec());
        reduce(&mut kept, &mut is_free);
        let rows: Vec<&Row> = kept.iter().map(|candidate| &*candidate.row).collect();
        let Some(solution) = solve(&rows, &is_free, None, self.meter) else { return (None, None) };
        let is_strict = |at: usize| rows[at].sign == Sign::Positive && solution.is_binding[at];
        let is_promising = solution.is_absurd || (0..rows.len()).any(is_strict);
        let terms = is_promising.then(|| self.round(case, &kept, &solution, &is_free)).flatten();
        let atoms = rows.iter().flat_map(|row| &row.entries).flat_map(|&(a, b, _)| [a, b]);
        let is_whole = kept.len() == active.len() && atoms.chain([ONE]).all(|it| is_free[it] == values[it]);
        (terms, is_whole.then_some(solution))
    }

    /// The same proof without the terms that it can spare.
    pub(super) fn shortened(
        &self,
        case: &Case<'_>,
        mut terms: Weighted,
        active: &[Candidate],
        values: &[bool],
    ) -> Weighted {
        if !self.is_shown || terms.len() > READABLE || self.problem.trace.vector_count() > 6 {
            return terms;
        }
        for spared in active.iter().rev().map(|candidate| &candidate.rule) {
            let uses = |rule: &Rule| terms.iter().any(|(used, _)| used == rule);
            if uses(spared) {
                let rest: Vec<_> =
                    active.iter().filter(|it| it.rule != *spared && uses(&it.rule)).cloned().collect();
                terms = self.certify(case, &rest, values).0.unwrap_or(terms);
            }
        }
        terms
    }

    fn round(
        &self,
        case: &Case<'_>,
        kept: &[&Candidate],
        solution: &Solution,
        is_free: &[bool],
    ) -> Option<Weighted> {
        let support: Vec<usize> = (0..kept.len()).filter(|&at| solution.is_binding[at]).collect();
        let rows: Vec<&Row> = support.iter().map(|&at| &*kept[at].row).collect();
        let rules: Vec<&Rule> = support.iter().map(|&at| &kept[at].rule).collect();
        let rank = |at: usize| {
            let size = (solution.weights[support[at]] * rows[at].size(&solution.units)).abs();
            (rows[at].sign == Sign::Positive, rows[at].sign == Sign::Nonnegative, size.to_bits())
        };
        let anchor = (0..rows.len()).max_by_key(|&at| rank(at))?;
        let expansion = EXACT * rows.iter().map(|row| 4 + row.entries.len()).sum::<usize>();
        self.meter.spend(expansion)?;
        let expanded = |rule: &&Rule| {
            Some(Problem::expanded_with(&rule.fact(self.problem.trace, case)?.form, &self.translations))
        };
        let draft = Draft {
            exact: rules.iter().map(expanded).collect::<Option<_>>()?,
            weights: support
                .iter()
                .map(|&at| solution.weights[at] / solution.weights[support[anchor]].abs())
                .collect(),
            rows,
            anchor,
            units: &solution.units,
            is_free,
        };
        let mut tried = Vec::new();
        for (floor, tolerance) in
            [(0.0, 0.0), (1e-9, 1e-4), (1e-9, 1e-7), (1e-6, 1e-4), (1e-6, 1e-7), (1e-4, 1e-3)]
        {
            let kernel = if floor > 0.0 { draft.kernel(floor, tolerance) } else { Vec::new() };
            if tried.contains(&kernel) {
                continue;
            }
            let equations = draft.equations(&kernel, |work| self.meter.spend(EXACT * work))?;
            tried.push(kernel);
            for mut weights in draft.roundings() {
                self.meter.spend(EXACT * (equations.size() + weights.len()))?;
                equations.complete(&mut weights);
                if draft.looks_right(&weights) {
                    let vectors = is_free.iter().filter(|free| !**free).count();
                    self.meter.spend(2 * expansion + EXACT * vectors.pow(3))?;
                    let terms = rules.iter().map(|&rule| rule.clone()).zip(weights);
                    let terms: Weighted = terms.filter(|(_, weight)| !weight.is_zero()).collect();
                    if self.problem.contradiction(case, &terms).is_some() {
                        return Some(terms);
                    }
                }
            }
        }
        None
    }
}
