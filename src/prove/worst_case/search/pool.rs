//! The inequalities that a case may use, and which of them are in its program so far.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::Search;
use crate::prove::worst_case::kernel::{Atom, Case, Fact, Linear, ONE, Origin, Problem, Rule, Sign};
use crate::prove::worst_case::solver::{Matrix, Row, Solution};
use crate::prove::worst_case::{Meter, Obstacle, limits};

/// A pool of at most this size is used whole when a part of it falls just short.
const FEW: usize = 200;

#[derive(Clone, Debug)]
pub(super) struct Candidate {
    pub rule: Rule,
    pub row: Rc<Row>,
    pub is_active: bool,
    /// Whether it only follows from others, so that a witness need not be held to it.
    pub is_derived: bool,
}

pub(super) struct Pool {
    pub candidates: Vec<Candidate>,
    /// For each atom, and for one more that stands for an objective.
    pub is_free: Vec<bool>,
    /// Whether norms are atoms of the program, which then only bounds the case from outside.
    pub has_norms: bool,
}

/// Multiplies facts out in doubles.
struct Expander<'a> {
    problem: &'a Problem<'a>,
    translations: &'a [(usize, Linear)],
    meter: &'a Meter,
    /// Sums above the diagonal, shifted by a column, and the sizes of their terms below it.
    table: Matrix,
}

impl<'a> Expander<'a> {
    fn new(problem: &'a Problem<'a>, translations: &'a [(usize, Linear)], meter: &'a Meter) -> Self {
        Self { problem, translations, meter, table: Matrix::zero(problem.trace.atoms.len() + 1) }
    }

    fn row(&mut self, Fact { form, sign }: &Fact) -> Row {
        let doubles = |linear: &Linear| -> Vec<_> {
            // The translations were chosen so that the origins drop out.
            let stays = |atom| self.translations.iter().all(|(origin, _)| *origin != atom);
            linear
                .iter()
                .filter(|(atom, it)| stays(*atom) && it.sign().is_some())
                .map(|(atom, it)| (atom, it.to_f64()))
                .collect()
        };
        let mut touched = Vec::new();
        let products = form.products.iter().map(|(factor, u, v)| (factor.to_f64(), doubles(u), doubles(v)));
        for (factor, u, v) in products.chain([(1.0, doubles(&form.linear), vec![(ONE, 1.0)])]) {
            self.meter.spend(2000 * (u.len() + v.len()) + 20 * u.len() * v.len());
            for (&(a, first), &(b, second)) in u.iter().flat_map(|a| v.iter().map(move |b| (a, b))) {
                let (a, b, term) = (a.max(b), a.min(b), factor * first * second);
                if self.table[(a, b)] == 0.0 {
                    touched.push((a, b));
                }
                self.table[(b, a + 1)] += term;
                self.table[(a, b)] += term.abs();
            }
        }
        let take = |(a, b): (usize, usize)| {
            let [sum, size] = [(b, a + 1), (a, b)].map(|at| std::mem::take(&mut self.table[at]));
            (sum.abs() > 1e-14 * size).then_some((a, b, sum))
        };
        Row { entries: touched.into_iter().filter_map(take).collect(), sign: *sign }
    }

    fn candidate(&mut self, case: &Case<'_>, rule: Rule, is_active: bool) -> Option<Candidate> {
        let row = self.row(&rule.fact(self.problem.trace, case)?);
        let is_derived = matches!(rule, Rule::Product(..) | Rule::CauchySchwarz(..) | Rule::Component(..));
        (!row.entries.is_empty() || row.sign == Sign::Positive).then(|| Candidate {
            rule,
            row: Rc::new(row),
            is_active,
            is_derived,
        })
    }
}

/// Most known proofs compare each iterate only with its neighbours and with a minimiser, so those come first.
pub(super) fn interpolation(
    problem: &Problem<'_>,
    translations: &[(usize, Linear)],
    meter: &Meter,
) -> Vec<Candidate> {
    let (mut expander, mut candidates) = (Expander::new(problem, translations, meter), Vec::new());
    for (function, samples) in problem.trace.functions.iter().map(|it| &it.samples).enumerate() {
        let is_minimiser = |at: usize| samples[at].origin == Origin::Minimiser;
        for (at, from) in (0..samples.len()).flat_map(|at| (0..samples.len()).map(move |from| (at, from))) {
            let between = (at.min(from) + 1..at.max(from)).any(|other| !is_minimiser(other));
            if at != from {
                let is_active = !between || is_minimiser(at) || is_minimiser(from);
                candidates.extend(expander.candidate(
                    &Case::default(),
                    Rule::Interpolation { function, at, from },
                    is_active,
                ));
            }
        }
    }
    candidates
}

impl Pool {
    pub fn new(search: &Search<'_>, case: &Case<'_>) -> Result<Self, Obstacle> {
        let trace = search.problem.trace;
        let mut bounds: Vec<Rule> = (0..case.givens.len()).map(Rule::Given).collect();
        for (function, samples) in trace.functions.iter().map(|it| &it.samples).enumerate() {
            let sloped = (0..samples.len()).filter(|&at| samples[at].slope.is_some());
            bounds.extend(sloped.map(|at| Rule::Lipschitz { function, at }));
        }
        let facts = bounds.into_iter().filter_map(|rule| Some((rule.fact(trace, case)?.form, rule)));
        let facts: Vec<_> = facts.collect();
        let is_norm = |atom: &usize| trace.norm_of(*atom).is_some();
        let with_norms = || facts.iter().filter(|(form, _)| form.atoms().any(|atom| is_norm(&atom)));
        let has_norms = with_norms().any(|(form, _)| trace.sides(form).is_none());

        let mut rules = Vec::new();
        for (form, rule) in &facts {
            let squares = !has_norms && form.atoms().any(|atom| is_norm(&atom));
            rules.push((if squares { Rule::Squared(Box::new(rule.clone())) } else { rule.clone() }, true));
        }
        if has_norms {
            let norms: BTreeSet<usize> =
                facts.iter().flat_map(|(form, _)| form.atoms()).filter(is_norm).collect();
            if norms.len() > limits::NORMS {
                return Err("it has too many norms that squaring does not remove");
            }
            let linear =
                with_norms().filter(|(form, _)| trace.is_affine_in_norms(form)).map(|(_, rule)| rule.clone());
            let factors: Vec<_> =
                linear.take(limits::NORMS).chain(norms.iter().map(|&it| Rule::Nonnegative(it))).collect();
            let atoms = facts.iter().flat_map(|(form, _)| form.atoms());
            let members: BTreeSet<usize> = atoms.filter(|&atom| trace.frame_of(atom).is_some()).collect();
            for &a in &norms {
                rules.extend([(Rule::Nonnegative(a), true), (Rule::Square(a), true)]);
                let pairs =
                    norms.range(..a).flat_map(|&b| [false, true].map(|sign| Rule::CauchySchwarz(a, b, sign)));
                let components =
                    members.iter().flat_map(|&v| [false, true].map(|sign| Rule::Component(v, a, sign)));
                rules.extend(pairs.chain(components).map(|rule| (rule, false)));
            }
            for (at, first) in factors.iter().enumerate() {
                // A square is known to be non-negative, but not to be positive or zero.
                let says_more = first.fact(trace, case).is_some_and(|fact| fact.sign != Sign::Nonnegative);
                let product =
                    |second: &Rule| Rule::Product(Box::new(first.clone()), Box::new(second.clone()));
                rules.extend(says_more.then(|| (product(first), true)));
                rules.extend(factors[at + 1..].iter().map(|second| (product(second), false)));
            }
        }
        let mut expander = Expander::new(search.problem, &search.translations, search.meter);
        let mut candidates: Vec<_> = rules
            .into_iter()
            .filter_map(|(rule, is_active)| expander.candidate(case, rule, is_active))
            .collect();
        let hinted = |candidate: &Candidate| Candidate {
            is_active: search.binding.as_ref().map_or(candidate.is_active, |it| it.contains(&candidate.rule)),
            ..candidate.clone()
        };
        candidates.extend(search.interpolation.iter().map(hinted));

        let atoms = candidates.iter().flat_map(|it| &it.row.entries).flat_map(|&(a, b, _)| [a, b]);
        let members: BTreeSet<usize> = atoms.filter(|&atom| trace.frame_of(atom).is_some()).collect();
        let pairs = members.iter().flat_map(|&a| members.range(..=a).map(move |&b| Rule::Orthonormal(a, b)));
        candidates.extend(pairs.filter_map(|rule| expander.candidate(case, rule, true)));
        if !candidates
            .iter()
            .flat_map(|it| &it.row.entries)
            .all(|entry| (1e-150..1e150).contains(&entry.2.abs()))
        {
            return Err("its coefficients are too large or too small");
        }
        let is_free = trace.atoms.iter().map(|atom| matches!(atom, Atom::Value(..))).chain([true]).collect();
        Ok(Self { candidates, is_free, has_norms })
    }

    pub fn active(&self) -> Vec<Candidate> {
        self.candidates.iter().filter(|candidate| candidate.is_active).cloned().collect()
    }

    /// Whether anything was added.
    pub fn activate_all(&mut self) -> bool {
        let adds =
            self.candidates.len() <= FEW && self.candidates.iter().any(|candidate| !candidate.is_active);
        self.candidates.iter_mut().for_each(|candidate| candidate.is_active |= adds);
        adds
    }

    /// Adds the inequalities that a solution breaks most, by `tolerance` or more. Whether there were any.
    pub fn activate_broken(&mut self, solution: &Solution, tolerance: f64) -> bool {
        let Solution { gram, units, .. } = solution;
        let scale = (0..gram.size).map(|at| gram[(at, at)] / units[at].powi(2)).fold(0.0, f64::max);
        let (active, rest): (Vec<_>, Vec<_>) =
            self.candidates.iter_mut().partition(|candidate| candidate.is_active);
        let room = |row: &Row| {
            let room = row.at(gram) / row.size(units) / scale;
            if row.sign == Sign::Zero { -room.abs() } else { room }
        };
        let mut broken: Vec<_> =
            rest.into_iter().map(|it| (room(&it.row), it)).filter(|(room, _)| *room <= -tolerance).collect();
        broken.sort_by(|a, b| a.0.total_cmp(&b.0));
        broken
            .iter_mut()
            .take((active.len() / 2).max(40))
            .for_each(|(_, candidate)| candidate.is_active = true);
        !broken.is_empty()
    }
}
