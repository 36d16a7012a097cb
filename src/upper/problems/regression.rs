//! Fitting a linear model to a table whose rows are aᵢ followed by bᵢ.
//!
//! Each loss is a function of the residuals aᵢ·x − bᵢ. For the hinge loss a row is first replaced
//! by bᵢaᵢ followed by 1.

use super::Problem;
use crate::error::check_memory;
use crate::linalg::Buffer;
use crate::linalg::product::{Matrix, lane};
use crate::linalg::tiles::TILE;
use crate::oracle::{Objective, evaluate_each};
use crate::scalar::{Int, Precision, Real};
use crate::{Error, Result, linalg};

/// The queries that share one pass over the table.
const BATCH: usize = 2 * TILE;
/// For fewer queries than this, a matrix product costs more than it saves.
const LEAST_BATCH: usize = 4;
/// The largest Gram matrix whose eigenvalues are bounded, and how often it is squared for that.
const MOST_GRAM_SIDE: usize = 1024;
const SQUARINGS: i32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Loss {
    /// The mean of |a·x − b|
    Absolute,
    /// The mean of max(0, 1 − b a·x)
    Hinge,
    /// The maximum of |a·x − b|
    Max,
}

struct Regression<S> {
    entries: Vec<S>,
    /// d + 1.
    width: usize,
    loss: Loss,
}

impl<S: Real> Problem<S> {
    /// The loss on finite `entries`, which are one or more rows of `width` ≥ 2, one after another.
    pub(crate) fn regression(mut entries: Vec<f64>, width: usize, loss: Loss, radius: S) -> Result<Self> {
        let precision = radius.precision();
        check_memory("the table", entries.len() as f64 * precision.bytes_per_scalar())?;
        if loss == Loss::Hinge {
            for row in entries.chunks_exact_mut(width) {
                let label = row[width - 1];
                linalg::scale(row, &label);
                row[width - 1] = 1.0;
            }
        }
        let (lipschitz, table_rows) = (longest_gradient(&entries, width, loss), entries.len() / width);
        if !lipschitz.is_finite() {
            return Err(Error::invalid("the length of a row", lipschitz, "within the range of f64"));
        }
        // For doubles this keeps the table where it is.
        let entries = entries.into_iter().map(|entry| S::lift(entry, precision)).collect();
        let problem = Self::new(Regression { entries, width, loss }, S::lift(lipschitz, precision), radius)?;
        Ok(Self { table_rows, ..problem })
    }
}

/// A bound L on the length of every subgradient.
fn longest_gradient(entries: &[f64], width: usize, loss: Loss) -> f64 {
    let (rows, dim) = ((entries.len() / width) as f64, width - 1);
    let lengths = entries.chunks_exact(width).map(|row| linalg::norm(&row[..dim]));
    let bound = if loss == Loss::Max {
        lengths.fold(0.0, Real::greater)
    } else {
        // A subgradient is Aᵀs/m with each |sᵢ| ≤ 1. For unrelated rows the second bound is √d times less.
        let mean: f64 = lengths.map(|length| length / rows).sum();
        let by_spectrum = linalg::is_moderate(&mean).then(|| spectral_bound(entries, width)).flatten();
        by_spectrum.map_or(mean, |bound| mean.min(bound / rows.sqrt()))
    };
    // Room for the rounding of this bound, and of the sums in a gradient.
    bound * (1.0 + 2.0 * (rows + width as f64 + 16.0) * dim as f64 * f64::EPSILON)
}

/// A bound on A's largest singular value that is within 1% of it, unless A is large both ways.
///
/// The largest eigenvalue of a Gram matrix G is at most the k-th root of the Frobenius norm of Gᵏ.
fn spectral_bound(entries: &[f64], width: usize) -> Option<f64> {
    let (rows, dim) = (entries.len() / width, width - 1);
    let side = Some(rows.min(dim)).filter(|side| *side <= MOST_GRAM_SIDE)?;
    let gram = |entries: &[f64], width| Matrix { entries, width, columns: side }.gram();
    let mut power = if side == dim {
        gram(entries, width)
    } else {
        gram(
            &Vec::from_iter((0..dim).flat_map(|column| entries[column..].iter().step_by(width).copied())),
            rows,
        )
    };
    let mut bound = linalg::normalise(&mut power).sqrt();
    for step in 1..=SQUARINGS {
        power = gram(&power, side);
        bound *= (0..=step).fold(linalg::normalise(&mut power), |root, _| root.sqrt());
    }
    Some(bound)
}

impl<S: Real> Objective<S> for Regression<S> {
    fn dim(&self) -> usize {
        self.width - 1
    }

    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S {
        let (dim, zero) = (self.dim(), self.entries[0].int(0));
        let residuals = (self.entries.chunks_exact(self.width))
            .map(|row| (&row[..dim], linalg::dot(&row[..dim], point) - &row[dim]));
        gradient.iter_mut().for_each(|entry| entry.set(&zero));
        let (mut total, [down, up]) = (zero, [-1, 1].map(|sign| self.entries[0].int(sign)));
        let mut add = |(features, residual): (&[S], S)| {
            if residual.is_negative() {
                linalg::add_scaled(gradient, &down, features);
                total -= residual;
            } else if !residual.is_zero() && (self.loss != Loss::Hinge || residual.is_nan()) {
                linalg::add_scaled(gradient, &up, features);
                total += residual;
            }
        };
        if self.loss == Loss::Max {
            let worse = |a: &S, b: &S| b.is_nan() || b.clone().abs() > a.clone().abs();
            residuals.reduce(|a, b| if worse(&a.1, &b.1) { b } else { a }).into_iter().for_each(add);
            return total;
        }
        residuals.for_each(&mut add);
        let rows = Int((self.entries.len() / self.width) as i64);
        gradient.iter_mut().for_each(|entry| *entry /= rows);
        total / rows
    }

    fn evaluate_batch(&self, points: &[S], values: &mut [S], gradients: &mut [S]) -> Result<()> {
        match (
            S::as_f64s(&self.entries),
            S::as_f64s(points),
            S::as_f64s_mut(values),
            S::as_f64s_mut(gradients),
        ) {
            (Some(entries), Some(points), Some(values), Some(gradients)) if values.len() >= LEAST_BATCH => {
                by_products(entries, self.loss, points, values, gradients);
            }
            _ => evaluate_each(self, points, values, gradients),
        }
        Ok(())
    }

    fn batch_size(&self) -> Option<usize> {
        Some(BATCH)
    }
}

/// A batch's answers, from two matrix products for each slab of rows and tile of queries.
fn by_products(entries: &[f64], loss: Loss, points: &[f64], values: &mut [f64], gradients: &mut [f64]) {
    let (tiles, dim) = (values.len().div_ceil(TILE), points.len() / values.len());
    let table = Matrix { entries, width: dim + 1, columns: dim };
    let zeros = |rows: usize| Buffer::<f64>::zeros(rows * TILE, Precision::F64);
    let (mut queries, mut sums, mut totals) =
        (zeros(tiles * dim), zeros(tiles * dim), vec![[0.0; TILE]; tiles]);
    for (index, point) in points.chunks_exact(dim).enumerate() {
        let slots = queries[index / TILE * TILE * dim + index % TILE..].iter_mut().step_by(TILE);
        slots.zip(point).for_each(|(slot, entry)| *slot = *entry);
    }
    let mut room = zeros(table.slabs().next().map_or(0, |slab| slab.rows().len()));
    for slab in table.slabs() {
        let each = queries.chunks_exact(dim * TILE).zip(sums.chunks_exact_mut(dim * TILE));
        for ((queries, sums), totals) in each.zip(&mut totals) {
            let residuals = &mut room[..slab.rows().len() * TILE];
            residuals
                .as_chunks_mut()
                .0
                .iter_mut()
                .zip(slab.rows())
                .for_each(|(it, row)| *it = [-row[dim]; TILE]);
            slab.add_product(queries, residuals);
            if loss == Loss::Max {
                keep_worst(slab, residuals, totals, sums);
            } else {
                to_slopes(residuals, if loss == Loss::Hinge { 0.0 } else { 1.0 }, totals);
                slab.add_transposed_product(residuals, sums);
            }
        }
    }
    let terms = if loss == Loss::Max { 1.0 } else { table.rows().len() as f64 };
    for (index, (value, gradient)) in values.iter_mut().zip(gradients.chunks_exact_mut(dim)).enumerate() {
        *value = totals.as_flattened()[index] / terms;
        gradient.iter_mut().zip(lane(&sums, dim, index)).for_each(|(entry, sum)| *entry = sum / terms);
    }
}

/// Replaces each residual by the loss's slope there, which is −1 below 0 and `rise` above it, and
/// adds the loss to its query's total.
fn to_slopes(residuals: &mut [f64], rise: f64, totals: &mut [f64; TILE]) {
    linalg::entrywise(
        TILE,
        #[inline(always)]
        move || {
            for row in residuals.as_chunks_mut::<TILE>().0 {
                for (residual, total) in row.iter_mut().zip(&mut *totals) {
                    let slope =
                        if *residual > 0.0 { rise } else { 0.0 } - if *residual < 0.0 { 1.0 } else { 0.0 };
                    *total += slope * *residual;
                    *residual = slope;
                }
            }
        },
    );
}

/// Keeps each query's largest |residual|, and in the tile `gradients` its row, with its sign.
fn keep_worst(slab: Matrix<'_>, residuals: &[f64], worst: &mut [f64; TILE], gradients: &mut [f64]) {
    for (query, worst) in worst.iter_mut().enumerate() {
        let mut found = None;
        for (residual, row) in lane(residuals, slab.rows().len(), query).zip(slab.rows()) {
            if residual.abs() > *worst || residual.is_nan() {
                (*worst, found) = (residual.abs(), Some((residual.signum(), row)));
            }
        }
        if let Some((sign, row)) = found {
            gradients[query..]
                .iter_mut()
                .step_by(TILE)
                .zip(row)
                .for_each(|(slot, entry)| *slot = sign * entry);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Stream;
    use crate::scalar::{Float, Precision};

    const LOSSES: [Loss; 3] = [Loss::Absolute, Loss::Hinge, Loss::Max];

    #[test]
    fn each_loss_has_the_value_and_gradient_of_its_formula() {
        // At x = (1, 2) the products are 1, 2 and −3.
        let table = vec![1.0, 0.0, -1.0, 0.0, 1.0, 1.0, -1.0, -1.0, 1.0];
        let expected =
            [(7.0 / 3.0, [2.0 / 3.0, 2.0 / 3.0]), (2.0, [2.0 / 3.0, 1.0 / 3.0]), (4.0, [1.0, 1.0])];
        for (loss, expected) in LOSSES.into_iter().zip(expected) {
            let (problem, mut gradient) =
                (Problem::regression(table.clone(), 3, loss, 1.0).unwrap(), [9.0; 2]);
            assert_eq!((problem.objective().evaluate(&[1.0, 2.0], &mut gradient), gradient), expected);
        }
    }

    #[test]
    fn matrix_products_agree_with_one_query_at_a_time_at_128_bits() {
        let (mut stream, precision) = (Stream::new(0, "regression", 0), Precision::of_bits(128));
        for (rows, dim, count) in [(1, 1, 4), (203, 9, 11), (5, 20, 17)] {
            let [table, points] =
                [rows * (dim + 1), count * dim].map(|size| stream.gaussian(size, Precision::F64));
            for loss in LOSSES {
                let fast = Problem::regression(table.clone(), dim + 1, loss, 1.0).unwrap();
                let slow = Problem::regression(table.clone(), dim + 1, loss, Float::one(precision)).unwrap();
                let (mut values, mut gradients) = (vec![9.0; count], vec![9.0; count * dim]);
                fast.objective().evaluate_batch(&points, &mut values, &mut gradients).unwrap();
                for ((point, gradient), value) in points.chunks(dim).zip(gradients.chunks(dim)).zip(values) {
                    let mut exact = linalg::zeros(dim, precision);
                    let height = slow.objective().evaluate(&linalg::lift(point, precision), &mut exact);
                    assert!((height - value).abs() < 1e-13, "{loss:?}");
                    assert!(linalg::distance(&exact, &linalg::lift(gradient, precision)) < 1e-13, "{loss:?}");
                    assert!(linalg::norm(&exact) <= *slow.lipschitz(), "{loss:?}");
                }
            }
        }
    }

    #[test]
    fn l_is_the_longest_gradient_on_orthogonal_rows_at_any_scale() {
        for (rows, dim) in [(16, 16), (16, 40), (64, 16)] {
            let table = |unit: f64| -> Vec<f64> {
                let entry = |at: usize| if at % (dim + 1) == at / (dim + 1) % 16 { unit } else { 0.0 };
                (0..rows * (dim + 1)).map(entry).collect()
            };
            // The mean of 16 orthonormal vectors has length 1/4, whatever their signs.
            for unit in [1e-90, 1.0, 1e90] {
                let found = longest_gradient(&table(unit), dim + 1, Loss::Absolute) / unit;
                assert!((0.25..0.2525).contains(&found), "{found}");
            }
            for (loss, unit) in [(Loss::Absolute, 1e-200), (Loss::Absolute, 1e200), (Loss::Max, 3.0)] {
                assert!((1.0..1.0 + 1e-10).contains(&(longest_gradient(&table(unit), dim + 1, loss) / unit)));
            }
        }
    }
}
