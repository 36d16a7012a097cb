//! Roundings of a proof's weights, and the equations that they must meet exactly.

use std::collections::BTreeMap;

use super::repair::{Echelon, decimal, fraction};
use crate::prove::worst_case::kernel::{Coefficient, Linear, Quadratic, Sign};
use crate::prove::worst_case::solver::{Matrix, Row, dot};

/// A proof with at most this many terms may be checked by hand, and so is worth making simple.
pub(super) const READABLE: usize = 40;

/// The rows of a proof in doubles, on their way to fractions.
pub(super) struct Draft<'a> {
    pub rows: Vec<&'a Row>,
    pub exact: Vec<Quadratic>,
    /// The weight of the row at `anchor` is 1.
    pub weights: Vec<f64>,
    pub anchor: usize,
    pub units: &'a [f64],
    pub is_free: &'a [bool],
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

    pub fn looks_right(&self, weights: &[Coefficient]) -> bool {
        let weights: Vec<f64> = weights.iter().map(Coefficient::to_f64).collect();
        self.rows.iter().zip(&weights).all(|(row, weight)| *weight >= 0.0 || row.sign == Sign::Zero)
            && self.remainder(&weights).plus(1e-13, &Matrix::identity(self.units.len())).cholesky().is_some()
    }

    /// Simple vectors near those on which the remainder vanishes. A tight proof must vanish on them exactly.
    pub fn kernel(&self, floor: f64, tolerance: f64) -> Vec<Linear> {
        let columns = self.remainder(&self.weights).pivoted_columns(&[], floor);
        let is_spare = |atom: &usize| !self.is_free[*atom] && columns.iter().all(|(pivot, _)| pivot != atom);
        let vector = |atom: usize| {
            let (mut doubles, mut exact) = (vec![0.0; self.units.len()], Linear::term(atom, 1));
            doubles[atom] = 1.0;
            for (pivot, column) in columns.iter().rev() {
                doubles[*pivot] = -dot(column, &doubles) / column[*pivot];
                let unit = self.units[*pivot] / self.units[atom];
                exact.add_term(*pivot, fraction(doubles[*pivot] * unit, tolerance * unit).into());
            }
            exact
        };
        (0..self.units.len()).filter(is_spare).map(vector).collect()
    }

    /// The equations on the weights under which the free atoms cancel and the remainder vanishes on `kernel`.
    pub fn equations(&self, kernel: &[Linear], spend: impl Fn(usize) -> Option<()>) -> Option<Echelon> {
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
    pub fn roundings(&self) -> impl Iterator<Item = Vec<Coefficient>> {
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
