//! Rounding moves a witness off the hypotheses that are equations. This puts it back on them exactly.

use std::collections::{BTreeMap, BTreeSet};

use rug::Rational;

use super::Search;
use super::repair::Echelon;
use crate::prove::worst_case::kernel::{
    Case, Coefficient, Form, Function, Linear, Origin, Problem, Quadratic, Rule, Sample, Sign, Trace,
};
use crate::prove::worst_case::solver::Matrix;

/// Points are taken to coincide when their squared distance is this share of their natural size.
const COINCIDENCE: f64 = 1e-6;

/// Two samples of a function whose points the hypotheses force together. It has one value there.
pub(super) struct Twins<'a> {
    function: usize,
    places: [usize; 2],
    samples: [&'a Sample; 2],
    is_smooth: bool,
}

impl<'a> Twins<'a> {
    /// Those of a solution that keeps apart all the points that it can.
    pub fn at(trace: &'a Trace, gram: &Matrix, sizes: &[f64]) -> Vec<Self> {
        let coincide = |[a, b]: &[&Sample; 2]| {
            let step: Vec<_> = a.point.minus(&b.point).iter().map(|(atom, it)| (atom, it.to_f64())).collect();
            let products =
                step.iter().flat_map(|&(i, s)| step.iter().map(move |&(j, t)| s * t * gram[(i, j)]));
            let size: f64 = step.iter().map(|&(atom, it)| (it * sizes[atom]).powi(2)).sum();
            products.sum::<f64>() < COINCIDENCE * size
        };
        let mut twins = Vec::new();
        for (function, Function { samples, class, .. }) in trace.functions.iter().enumerate() {
            let pairs = (0..samples.len()).flat_map(|i| (0..i).map(move |j| [i, j])).map(|places| Self {
                function,
                places,
                samples: places.map(|at| &samples[at]),
                is_smooth: class.smooth.is_some(),
            });
            twins.extend(pairs.filter(|pair| coincide(&pair.samples)));
        }
        twins
    }

    /// Whether this is an inequality between the two, which their equations meet with no room.
    pub fn are_joined_by(&self, rule: &Rule) -> bool {
        matches!(rule, Rule::Interpolation { function, at, from }
            if *function == self.function && self.places.contains(at) && self.places.contains(from))
    }

    /// Whether the program lets `grad` give two answers here, which the language does not.
    pub fn may_differ(&self) -> bool {
        !self.is_smooth && self.samples.iter().all(|it| it.origin == Origin::Query)
    }
}

/// The equations of a case that are linear in some of its atoms.
pub(super) struct Equations {
    numbers: Vec<Quadratic>,
    /// Each of these is the zero vector.
    vectors: Vec<Linear>,
    /// The atoms that take up the rounding. No equation multiplies two of them.
    unknowns: BTreeSet<usize>,
}

impl Equations {
    /// The atoms that have a unit may move.
    pub fn of(search: &Search<'_>, case: &Case<'_>, twins: &[Twins<'_>], units: &[Option<f64>]) -> Self {
        let (trace, mut numbers, mut vectors) = (search.problem.trace, Vec::new(), Vec::new());
        for form in case.givens.iter().filter(|it| it.fact.sign == Sign::Zero).map(|it| &it.fact.form) {
            let norms: Vec<_> = form.atoms().filter_map(|atom| trace.norm_of(atom)).collect();
            match (&norms[..], &form.products[..], form.linear.iter().len()) {
                ([vector], [], 1) => vectors.push(Linear::clone(vector)),
                ([], [(_, u, v)], 0) if u == v => vectors.push(Linear::clone(u)),
                ([], ..) => numbers.push(Problem::expanded_with(form, &search.translations)),
                _ => {}
            }
        }
        for pair @ Twins { samples: [a, b], is_smooth, .. } in twins {
            vectors.push(a.point.minus(&b.point));
            if *is_smooth || pair.may_differ() {
                vectors.push(a.subgradient.minus(&b.subgradient));
            }
            numbers.push(Problem::expanded_with(&Form::atom(a.value).minus(&Form::atom(b.value)), &[]));
        }
        let pairs: Vec<(usize, usize)> =
            numbers.iter().flat_map(|it| it.iter().map(|(pair, _)| pair)).collect();
        let mut partners: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        vectors.iter().flat_map(Linear::iter).for_each(|(atom, _)| _ = partners.insert(atom, Vec::new()));
        for (a, b) in pairs.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]) {
            partners.entry(a).or_default().push(b);
        }
        // An atom that is in many equations would have to vanish to meet them all.
        let mut order: Vec<_> = partners.into_iter().filter(|(atom, _)| units[*atom].is_some()).collect();
        order.sort_by_key(|(_, partners)| partners.len());
        let mut unknowns = BTreeSet::new();
        for (atom, partners) in order {
            if partners.iter().all(|other| *other != atom && !unknowns.contains(other)) {
                unknowns.insert(atom);
            }
        }
        Self { numbers, vectors, unknowns }
    }

    /// `atoms` holds the coordinates of each atom, and `sizes` how large they naturally are.
    pub fn restore(&self, atoms: &mut [Vec<Rational>], sizes: &[f64]) {
        // The unknowns are the changes to the coordinates, and after them a factor on the residuals.
        let rank = atoms.iter().map(Vec::len).max().unwrap_or(1);
        let (last, mut echelon) = (atoms.len() * rank, Echelon::default());
        let mut add = |equation| {
            let merit = |at: usize, it: &Coefficient| {
                self.unknowns.contains(&(at / rank)).then(|| it.to_f64().abs() * sizes[at / rank])
            };
            echelon.add(equation, merit);
        };
        for number in &self.numbers {
            let mut equation = Linear::default();
            for ((a, b), factor) in number.iter() {
                for (axis, (first, second)) in atoms[a].iter().zip(&atoms[b]).enumerate() {
                    equation.add_term(a * rank + axis, factor.scaled(second));
                    equation.add_term(b * rank + axis, factor.scaled(first));
                    equation.add_term(last, factor.scaled(first).scaled(second));
                }
            }
            add(equation);
        }
        for (vector, axis) in self.vectors.iter().flat_map(|it| (0..rank).map(move |axis| (it, axis))) {
            let mut equation = Linear::default();
            for (atom, factor) in vector.iter() {
                equation.add_term(atom * rank + axis, factor.clone());
                equation.add_term(last, factor.scaled(&atoms[atom][axis]));
            }
            add(equation);
        }
        let mut changes: Vec<_> = (0..=last).map(|at| Coefficient::from(u8::from(at == last))).collect();
        echelon.complete(&mut changes);
        for (coordinates, changes) in atoms.iter_mut().zip(changes.chunks(rank)) {
            coordinates.iter_mut().zip(changes).for_each(|(entry, change)| *entry += &change.middle);
        }
    }
}
