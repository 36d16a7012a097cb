//! From inequalities in the products of atoms to a well-scaled conic program, and back.

use std::collections::BTreeMap;

use super::Matrix;
use super::interior::{Conic, Constraint};
use crate::prove::worst_case::Meter;
use crate::prove::worst_case::kernel::{ONE, Sign};

/// A fact in doubles.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// Two atoms, the later one first, and the coefficient of their product.
    pub entries: Vec<(usize, usize, f64)>,
    pub sign: Sign,
}

impl Row {
    pub fn at(&self, gram: &Matrix) -> f64 {
        self.entries.iter().map(|&(a, b, value)| value * gram[(a, b)]).sum()
    }

    /// The size of its terms, where each atom has the size in `units`.
    pub fn size(&self, units: &[f64]) -> f64 {
        self.entries.iter().map(|&(a, b, value)| value.abs() * units[a] * units[b]).fold(1e-300, f64::max)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    /// The product of each pair of atoms. It is not divided by the entry for 1.
    pub gram: Matrix,
    pub weights: Vec<f64>,
    /// Whether each row's weight outlasted its slack.
    pub is_binding: Vec<bool>,
    /// Whether the dual forces the atom 1 to vanish.
    pub is_absurd: bool,
    /// The natural size of each atom.
    pub units: Vec<f64>,
    /// The greatest value of the objective, infinite if it is unbounded, and `None` if nothing converged.
    pub optimum: Option<f64>,
}

/// Sizes for the atoms that bring all coefficients nearest to 1, by least squares on their logarithms.
fn units(rows: &[&Row], atoms: usize) -> Vec<f64> {
    let logarithms = |row: &&Row| {
        let entries = row.entries.iter().map(|&(a, b, value)| (a, b, libm::log2(value.abs())));
        entries.collect::<Vec<_>>()
    };
    let rows: Vec<_> = rows.iter().map(logarithms).filter(|row| row.len() > 1).collect();
    // Half the gradient of the squared deviations from each row's mean, with or without the coefficients.
    let gradient = |units: &[f64], coefficients: f64| {
        let mut gradient: Vec<f64> = units.iter().map(|unit| 1e-6 * unit).collect();
        for row in &rows {
            let size = |&(a, b, value): &(usize, usize, f64)| coefficients * value + units[a] + units[b];
            let mean = row.iter().map(size).sum::<f64>() / row.len() as f64;
            for entry in row {
                let deviation = (size(entry) - mean) / row.len() as f64;
                gradient[entry.0] += deviation;
                gradient[entry.1] += deviation;
            }
        }
        gradient[ONE] = 0.0;
        gradient
    };
    // Conjugate gradients.
    let mut units = vec![0.0; atoms];
    let mut residual = gradient(&units, 1.0);
    let mut direction = residual.clone();
    for _ in 0..60 {
        let (before, image) = (super::dot(&residual, &residual), gradient(&direction, 0.0));
        if before < 1e-6 {
            break;
        }
        let length = before / super::dot(&direction, &image);
        super::matrix::add_scaled(&mut units, -length, &direction);
        super::matrix::add_scaled(&mut residual, -length, &image);
        let kept = super::dot(&residual, &residual) / before;
        direction.iter_mut().zip(&residual).for_each(|(entry, residual)| *entry = residual + kept * *entry);
    }
    units.into_iter().map(|unit| libm::exp2(unit.round().clamp(-400.0, 400.0))).collect()
}

/// Finds the most interior solution of the rows and of their dual, or else maximises the atom `objective`.
/// The products of an atom that `is_free` are free variables, outside the semidefinite matrix.
pub(crate) fn solve(
    rows: &[&Row],
    is_free: &[bool],
    objective: Option<usize>,
    meter: &Meter,
) -> Option<Solution> {
    let units = units(rows, is_free.len());
    let (mut places, mut free) = (BTreeMap::new(), BTreeMap::new());
    fn place<K: Ord>(places: &mut BTreeMap<K, usize>, key: K) -> usize {
        let next = places.len();
        *places.entry(key).or_insert(next)
    }
    let one = (!is_free[ONE]).then(|| place(&mut places, ONE));
    let mut constraints = Vec::new();
    for row in rows {
        let mut constraint = Constraint { is_equation: row.sign == Sign::Zero, ..Constraint::default() };
        let size = row.size(&units);
        for &(a, b, value) in &row.entries {
            let value = value * units[a] * units[b] / size;
            if is_free[a] || is_free[b] {
                constraint.free.push((place(&mut free, (a, b)), value));
            } else {
                constraint.entries.push((place(&mut places, a), place(&mut places, b), value));
            }
        }
        constraints.push(constraint);
    }
    let aim = objective.map(|atom| place(&mut free, (atom, ONE)));
    if let Some(one) = aim.and(one) {
        constraints.push(Constraint {
            entries: vec![(one, one, 1.0)],
            free: Vec::new(),
            constant: -1.0,
            is_equation: true,
        });
    }
    let mut conic = Conic { size: places.len(), constraints, objective: vec![0.0; free.len()] };
    aim.into_iter().for_each(|aim| conic.objective[aim] = 1.0);
    conic.drop_dependent_variables();
    let [earlier, end] = conic.solve(meter)?;

    let mut gram = Matrix::zero(is_free.len());
    let inside = places.iter().flat_map(|(&a, &i)| places.iter().map(move |(&b, &j)| (a, b, i, j)));
    let inside = inside.map(|(a, b, i, j)| (a, b, end.gram[(i, j)]));
    for (a, b, value) in inside.chain(free.iter().map(|(&(a, b), &at)| (a, b, end.z[at]))) {
        gram[(a, b)] = value * units[a] * units[b];
        gram[(b, a)] = gram[(a, b)];
    }
    let (tau, kappa) = (end.y[conic.constraints.len()], end.s[conic.constraints.len()]);
    let optimum = objective.zip(aim).and_then(|(atom, aim)| {
        let (primal, dual) = (end.z[aim], -end.y[rows.len()]);
        if tau < 1e-6 * kappa {
            return Some(if primal > dual.abs() { f64::INFINITY } else { f64::NEG_INFINITY });
        }
        ((primal - dual).abs() < 1e-6 * primal.abs().max(1e-2 * tau)).then(|| primal / tau * units[atom])
    });
    Some(Solution {
        gram,
        weights: rows.iter().zip(&end.y).map(|(row, y)| y / row.size(&units)).collect(),
        is_binding: (0..rows.len())
            .map(|at| rows[at].sign == Sign::Zero || end.y[at] * earlier.s[at] > end.s[at] * earlier.y[at])
            .collect(),
        is_absurd: one.is_some_and(|one| end.gram[(one, one)] < 0.2 * earlier.gram[(one, one)]),
        units,
        optimum,
    })
}

impl Conic {
    /// Fixes at 0 each free variable that others can stand in for, such as the level of a function's values.
    fn drop_dependent_variables(&mut self) {
        let mut products = Matrix::zero(self.objective.len());
        for constraint in &self.constraints {
            for &(k, first) in &constraint.free {
                constraint.free.iter().for_each(|&(l, second)| products[(k, l)] += first * second);
            }
        }
        self.objective.iter().enumerate().for_each(|(k, entry)| products[(k, k)] += entry * entry);
        let kept: Vec<usize> = products.pivoted_columns(&[], 1e-12).into_iter().map(|(at, _)| at).collect();
        self.constraints
            .iter_mut()
            .for_each(|constraint| constraint.free.retain(|(at, _)| kept.contains(at)));
    }
}
