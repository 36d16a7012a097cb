//! The worst case itself. It is a double for the report, and no verdict rests on it.

use std::collections::BTreeSet;

use super::{Point, Pool, Search};
use crate::prove::worst_case::kernel::{Case, ONE, Rule};
use crate::prove::worst_case::limits;
use crate::prove::worst_case::solver::{Row, solve};

const TOLERANCE: f64 = 1e-7;
/// An excess below this share of its natural size is the solver's error.
const NOISE: f64 = 1e-8;

impl Search<'_> {
    /// The most by which a claim of one inequality can fail, which is negative if it always has room.
    /// With it comes whether that is only an upper bound.
    pub fn greatest_excess(&mut self) -> Option<(f64, bool)> {
        let mut binding = BTreeSet::new();
        self.cases = 0;
        let excess = self.maximise(&self.problem.root(), &mut binding)?;
        let is_relaxed = binding.iter().any(|rule| matches!(rule, Rule::Square(_)));
        self.binding = (excess <= 0.0).then_some(binding);
        (excess > f64::NEG_INFINITY).then_some((excess, is_relaxed))
    }

    fn maximise(&mut self, case: &Case<'_>, binding: &mut BTreeSet<Rule>) -> Option<f64> {
        self.count_case().ok()?;
        let at = match Self::undenied(case) {
            Some(at) => at,
            None => match self.maximise_within(case, binding)? {
                (_, Some(at)) => at,
                (excess, None) => return Some(excess),
            },
        };
        case.split(at)
            .iter()
            .try_fold(f64::NEG_INFINITY, |most, case| Some(most.max(self.maximise(case, binding)?)))
    }

    /// The greatest excess in a case, and an open `or` that fails there.
    fn maximise_within(&self, case: &Case<'_>, binding: &mut BTreeSet<Rule>) -> Option<(f64, Option<usize>)> {
        let (trace, denial) = (self.problem.trace, case.givens.iter().find(|it| it.is_denial)?);
        if trace.is_about_one_frame(&denial.fact.form) {
            let expanded = self.problem.expanded(&denial.fact.form);
            return Some((
                expanded.iter().filter(|((a, b), _)| a == b).map(|(_, it)| it.to_f64()).sum(),
                None,
            ));
        }
        let (objective, mut pool) = (trace.atoms.len(), Pool::new(self, case).ok()?);
        let denies = |rule: &Rule| matches!(rule, Rule::Given(at) if case.givens[*at].is_denial);
        let denies_squared = |rule: &Rule| matches!(rule, Rule::Squared(inner) if denies(inner));
        // A product with the denial would take the claim's failure for granted.
        pool.candidates.retain(|it| !matches!(&it.rule, Rule::Product(a, b) if denies(a) || denies(b)));
        loop {
            let active = Some(pool.active()).filter(|active| active.len() <= limits::ROWS)?;
            let mut rows: Vec<Row> = active.iter().map(|candidate| (*candidate.row).clone()).collect();
            // The bound is taken out of the objective, whose digits a loose one would swamp.
            let mut constant = None;
            for (row, _) in
                rows.iter_mut().zip(&active).filter(|(_, it)| denies(&it.rule) || denies_squared(&it.rule))
            {
                let own: f64 =
                    row.entries.extract_if(.., |it| (it.0, it.1) == (ONE, ONE)).map(|it| it.2).sum();
                let rest = own - *constant.get_or_insert(own);
                row.entries.extend((rest != 0.0).then_some((ONE, ONE, rest)));
                row.entries.push((objective, ONE, -1.0));
            }
            let solution =
                solve(&rows.iter().collect::<Vec<_>>(), &pool.is_free, Some(objective), self.meter)?;
            if solution.optimum == Some(f64::NEG_INFINITY) {
                return Some((f64::NEG_INFINITY, None));
            } else if pool.activate_broken(&solution, TOLERANCE) {
                continue;
            }
            let kept = active.iter().zip(&solution.is_binding).filter(|(_, binds)| **binds);
            binding.extend(kept.map(|(candidate, _)| candidate.rule.clone()));
            let (point, optimum) = (Point::new(self.problem, &solution), solution.optimum?);
            let denoised = |it: f64| if it.abs() < NOISE * solution.units[objective] { 0.0 } else { it };
            let excess = if optimum.is_finite() && active.iter().any(|it| denies_squared(&it.rule)) {
                point.number(denial.greater) - point.number(denial.lesser)
            } else {
                denoised(denoised(optimum) + constant.unwrap_or(0.0))
            };
            return Some((
                excess,
                point.most_violated(case).filter(|(_, room)| *room < -TOLERANCE).map(|(at, _)| at),
            ));
        }
    }
}
