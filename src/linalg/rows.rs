//! Operations on many vectors that lie one after another: the rows of a matrix.
//!
//! Each gives the bits that it would give on one row at a time. In `f64` the rows overlap in the
//! processor, where a single short one leaves it waiting for a sum or a square root.

use pulp::{Arch, Simd, WithSimd};

use super::kernels::{self, Dot, SHORT};
use crate::scalar::Real;

/// Overwrites `squares` with the squared norm of each of as many `rows`.
pub(crate) fn squared_norms<S: Real>(rows: &[S], squares: &mut [S]) {
    let dim = rows.len() / squares.len();
    if let (Some(rows), Some(squares), true) = (S::as_f64s(rows), S::as_f64s_mut(squares), dim >= SHORT) {
        return Arch::new().dispatch(SquaredNorms { rows, squares });
    }
    squares
        .iter_mut()
        .zip(rows.chunks_exact(dim))
        .for_each(|(square, row)| *square = super::norm_squared(row));
}

/// Overwrites each row of `targets` with that of `rows`, less `origin`.
pub(crate) fn write_differences<S: Real>(targets: &mut [S], rows: &[S], origin: &[S]) {
    let dim = origin.len();
    kernels::entrywise(
        dim,
        #[inline(always)]
        || {
            for (target, row) in targets.chunks_exact_mut(dim).zip(rows.chunks_exact(dim)) {
                for ((entry, a), b) in target.iter_mut().zip(row).zip(origin) {
                    entry.set(a);
                    *entry -= b;
                }
            }
        },
    );
}

/// Scales each row to length 1, unless it is 0, and overwrites `lengths` with those that they had.
pub(crate) fn normalise<S: Real>(rows: &mut [S], lengths: &mut [S]) {
    let dim = rows.len() / lengths.len();
    squared_norms(rows, lengths);
    kernels::entrywise(
        dim,
        #[inline(always)]
        || {
            lengths.iter_mut().for_each(|length| *length = length.clone().sqrt());
            for (row, length) in rows.chunks_exact_mut(dim).zip(lengths) {
                if super::is_moderate(length) {
                    let factor = length.inverse();
                    row.iter_mut().for_each(|entry| *entry *= &factor);
                } else {
                    *length = super::normalise(row);
                }
            }
        },
    );
}

struct SquaredNorms<'a> {
    rows: &'a [f64],
    squares: &'a mut [f64],
}

impl WithSimd for SquaredNorms<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<V: Simd>(self, simd: V) {
        for (row, square) in self.rows.chunks_exact(self.rows.len() / self.squares.len()).zip(self.squares) {
            *square = Dot(row, row).with_simd(simd);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::linalg;
    use crate::random::Stream;
    use crate::scalar::Precision;

    #[test]
    fn many_rows_get_the_bits_of_one_at_a_time() {
        let mut stream = Stream::new(0, "rows", 0);
        for dim in [1, 3, 8, 37, 100] {
            let origin = stream.gaussian::<f64>(dim, Precision::F64);
            let mut row = |length: f64| linalg::scaled(&length, &stream.gaussian(dim, Precision::F64));
            let rows = [row(1.0), origin.clone(), row(1e200), row(3.0)].concat();
            let (mut units, mut lengths) = (vec![9.0; rows.len()], [9.0; 4]);
            super::write_differences(&mut units, &rows, &origin);
            super::normalise(&mut units, &mut lengths);
            for ((row, unit), length) in rows.chunks(dim).zip(units.chunks(dim)).zip(lengths) {
                let mut expected = linalg::difference(row, &origin);
                assert_eq!((linalg::normalise(&mut expected), &expected[..]), (length, unit));
            }
        }
    }
}
