//! The axes bᵢ along which a test function is a sum. They are the rows of a matrix B.

use crate::random::Stream;
use crate::scalar::{Precision, Real};
use crate::upper::acceleration::newton::apply;
use crate::{Error, Result, linalg};

/// A rotated Hessian takes the cube of this many operations.
const MOST_ROTATED: usize = 200;

#[derive(Clone, Debug)]
pub(super) enum Frame<S> {
    /// The coordinates.
    Axes,
    /// Orthonormal rows, one after another.
    Rotated(Vec<S>),
    /// bᵢ = eᵢ − eᵢ₊₁, and the last is eₙ. No rotation makes such a sum separable, unless it is quadratic.
    Chain,
}

impl<S: Real> Frame<S> {
    /// A uniformly random orthonormal basis.
    pub fn rotated(dim: usize, stream: &mut Stream, precision: Precision) -> Result<Self> {
        if dim > MOST_ROTATED {
            return Err(Error::invalid("dim", dim, format!("at most {MOST_ROTATED} in a rotated frame")));
        }
        let mut rows: Vec<S> = Vec::new();
        for _ in 0..dim {
            let mut row = stream.gaussian(dim, precision);
            // The second pass removes what rounding left of the first.
            for earlier in rows.chunks(dim).chain(rows.chunks(dim)) {
                let overlap = linalg::dot(&row, earlier);
                linalg::sub_scaled(&mut row, &overlap, earlier);
            }
            linalg::normalise(&mut row);
            rows.extend(row);
        }
        Ok(Self::Rotated(rows))
    }

    /// B·z.
    pub fn coordinates(&self, mut vector: Vec<S>) -> Vec<S> {
        match self {
            Self::Axes => vector,
            Self::Rotated(rows) => apply(rows, &vector),
            Self::Chain => {
                for i in 1..vector.len() {
                    vector[i - 1] = vector[i - 1].clone() - &vector[i];
                }
                vector
            }
        }
    }

    /// Bᵀ·w.
    pub fn combination(&self, mut weights: Vec<S>) -> Vec<S> {
        let dim = weights.len();
        match self {
            Self::Axes => weights,
            Self::Rotated(rows) => {
                let mut sum = linalg::zeros(dim, weights[0].precision());
                rows.chunks(dim)
                    .zip(&weights)
                    .for_each(|(row, weight)| linalg::add_scaled(&mut sum, weight, row));
                sum
            }
            Self::Chain => {
                for i in (1..dim).rev() {
                    weights[i] = weights[i].clone() - &weights[i - 1];
                }
                weights
            }
        }
    }

    /// Bᵀ·diag(w)·B.
    pub fn matrix(&self, weights: Vec<S>) -> Vec<S> {
        let dim = weights.len();
        let mut matrix = linalg::zeros(dim * dim, weights[0].precision());
        for (i, weight) in weights.into_iter().enumerate() {
            let diagonal = i * (dim + 1);
            match self {
                Self::Rotated(rows) => {
                    let axis = &rows[i * dim..][..dim];
                    for (row, entry) in matrix.chunks_mut(dim).zip(axis) {
                        linalg::add_scaled(row, &(weight.clone() * entry), axis);
                    }
                }
                Self::Chain if i + 1 < dim => {
                    matrix[diagonal + 1] -= &weight;
                    matrix[diagonal + dim] -= &weight;
                    matrix[diagonal + dim + 1] += &weight;
                    matrix[diagonal] += weight;
                }
                _ => matrix[diagonal] += weight,
            }
        }
        matrix
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rotated_frame_is_orthonormal() {
        let frame = Frame::<f64>::rotated(5, &mut Stream::new(0, "frame", 0), Precision::F64).unwrap();
        let identity = Frame::Axes.matrix(vec![1.0; 5]);
        assert!(linalg::distance(&frame.matrix(vec![1.0; 5]), &identity) < 1e-14);
        assert!(Frame::<f64>::rotated(201, &mut Stream::new(0, "frame", 0), Precision::F64).is_err());
    }
}
