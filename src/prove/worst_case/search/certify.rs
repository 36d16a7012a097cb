//! From a dual solution in doubles to weights that the checker accepts.

use std::collections::BTreeMap;

use super::repair::{Echelon, decimal, fraction};
use super::{Candidate, Search, translations_of};
use crate::prove::worst_case::kernel::{
    Case, Coefficient, Linear, ONE, Problem, Quadratic, Rule, Sign, Weighted,
};
use crate::prove::worst_case::solver::{Matrix, Row, Solution, solve};

/// A proof with at most this many terms may be checked by hand, and so is worth making simple.
const READABLE: usize = 40;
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

/// The rows of a proof in doubles, on their way to fractions.
struct Draft<'a> {
    rows: Vec<&'a Row>,
    exact: Vec<Quadratic>,
    /// The weight of the row at `anchor` is 1.
    weights: Vec<f64>,
    anchor: usize,
    units: &'a [f64],
    is_free: &'a [bool],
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
        let vectors = self.problem.trace.atoms.iter().filter(|atom| atom.is_vector()).count();
        if !self.is_shown || terms.len() > READABLE || vectors > 6 {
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
            Some(Problem::expanded_with(
                &rule.fact(self.problem.trace, case)?.form,
                translations_of(self.problem),
            ))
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

impl Draft<'_> {
    /// The negated sum, in the atoms' natural units and as a share of its greatest term.
    fn remainder(&self, weights: &[f64]) -> Matrix {
        let sizes = self.rows.iter().zip(weights).map(|(row, weight)| row.size(self.units) * weight.abs());
        let (scale, mut sum) = (sizes.fold(1e-300, f64::max), Matrix::zero(self.units.len()));
        for (row, weight) in self.rows.iter().zip(weights) {
            for &(a, b, value) in
                row.entries.iter().filter(|&&(a, b, _)| !self.is_free[a] && !self.is_free[b])
            {
                sum.add_term(a, b, -weight * value * self.units[a] * self.units[b] / scale);
            }
        }
        sum
    }

    fn looks_right(&self, weights: &[Coefficient]) -> bool {
        let weights: Vec<f64> = weights.iter().map(Coefficient::to_f64).collect();
        self.rows.iter().zip(&weights).all(|(row, weight)| *weight >= 0.0 || row.sign == Sign::Zero)
            && self.remainder(&weights).plus(1e-13, &Matrix::identity(self.units.len())).cholesky().is_some()
    }

    /// Simple vectors near those on which the remainder vanishes. A tight proof must vanish on them exactly.
    fn kernel(&self, floor: f64, tolerance: f64) -> Vec<Linear> {
        let columns = self.remainder(&self.weights).pivoted_columns(&[], floor);
        let is_spare = |atom: &usize| !self.is_free[*atom] && columns.iter().all(|(pivot, _)| pivot != atom);
        let vector = |atom: usize| {
            let (mut doubles, mut exact) = (vec![0.0; self.units.len()], Linear::term(atom, 1));
            doubles[atom] = 1.0;
            for (pivot, column) in columns.iter().rev() {
                doubles[*pivot] = -crate::prove::worst_case::solver::dot(column, &doubles) / column[*pivot];
                let unit = self.units[*pivot] / self.units[atom];
                exact.add_term(*pivot, fraction(doubles[*pivot] * unit, tolerance * unit).into());
            }
            exact
        };
        (0..self.units.len()).filter(is_spare).map(vector).collect()
    }

    /// The equations on the weights under which the free atoms cancel and the remainder vanishes on `kernel`.
    fn equations(&self, kernel: &[Linear], spend: impl Fn(usize) -> Option<()>) -> Option<Echelon> {
        let mut equations: BTreeMap<(bool, usize, usize), Linear> = BTreeMap::new();
        for (at, exact) in self.exact.iter().enumerate() {
            for ((a, b), coefficient) in exact.iter() {
                if self.is_free[a] || self.is_free[b] {
                    equations.entry((false, a, b)).or_default().add_term(at, coefficient.clone());
                    continue;
                }
                for (which, vector) in kernel.iter().enumerate() {
                    for (row, entry) in
                        [(a, b), (b, a)].into_iter().filter_map(|(i, j)| Some((i, vector.get(j)?)))
                    {
                        equations
                            .entry((true, which, row))
                            .or_default()
                            .add_term(at, coefficient.times(entry));
                    }
                }
            }
        }
        let mut is_exact = vec![true; self.rows.len()];
        equations.values().flat_map(Linear::iter).for_each(|(at, it)| is_exact[at] &= it.exact().is_some());
        // The weight that has to change by the least share of itself takes up the rounding.
        let merit = |at: usize, coefficient: &Coefficient| {
            let reach = if self.rows[at].sign == Sign::Zero {
                1e6 / self.rows[at].size(self.units)
            } else {
                self.weights[at]
            };
            (is_exact[at] && at != self.anchor).then(|| (coefficient.to_f64() * reach).abs())
        };
        let mut echelon = Echelon::default();
        for equation in equations.into_values() {
            spend(equation.iter().len() + echelon.size() / 8)?;
            echelon.add(equation, merit);
        }
        Some(echelon)
    }

    /// The weights with more and more digits.
    fn roundings(&self) -> impl Iterator<Item = Vec<Coefficient>> {
        let decimals = |digits| self.weights.iter().map(|&it| decimal(it, it, digits).into()).collect();
        let fractions = |share: f64| {
            let simplest =
                |it: f64| if it.abs() < 1e-9 { 0.into() } else { fraction(it, share * it.abs()).into() };
            self.weights.iter().map(|&it| simplest(it)).collect()
        };
        let shares = [0.1, 1e-3, 1e-5].into_iter().filter(|_| self.rows.len() <= READABLE);
        shares.map(fractions).chain([2, 4, 6, 8, 10, 12, 15].into_iter().map(decimals))
    }
}
