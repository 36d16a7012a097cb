//! Distances to a point, scaled to be 1-Lipschitz: ‖x − x*‖₂, ‖x − x*‖₁/√d and ‖x − x*‖∞.

use crate::oracle::{Objective, evaluate_each};
use crate::scalar::{Int, Real};
use crate::{Result, linalg};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum NormKind {
    Euclidean,
    Sum,
    Largest,
}

#[derive(Clone, Debug)]
pub(crate) struct Norm<S> {
    pub kind: NormKind,
    pub minimiser: Vec<S>,
    /// ∓1/√d, the slopes of the scaled ℓ₁ norm.
    slopes: [S; 2],
}

impl<S: Real> Norm<S> {
    /// `minimiser` is not empty.
    pub fn new(kind: NormKind, minimiser: Vec<S>) -> Self {
        let slope = minimiser[0].int(minimiser.len() as i64).sqrt().inverse();
        Self { kind, minimiser, slopes: [Int(-1) * &slope, slope] }
    }
}

impl<S: Real> Objective<S> for Norm<S> {
    fn dim(&self) -> usize {
        self.minimiser.len()
    }

    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S {
        match self.kind {
            NormKind::Euclidean => {
                linalg::write_difference(gradient, point, &self.minimiser);
                linalg::normalise(gradient)
            }
            NormKind::Sum => {
                let [down, up] = &self.slopes;
                for ((entry, x), least) in gradient.iter_mut().zip(point).zip(&self.minimiser) {
                    entry.set(if x < least { down } else { up });
                }
                linalg::dot(gradient, point) - linalg::dot(gradient, &self.minimiser)
            }
            NormKind::Largest => {
                linalg::write_difference(gradient, point, &self.minimiser);
                let (top, bottom) = (first_best(gradient, S::gt), first_best(gradient, S::lt));
                let (index, sign) =
                    if gradient[top] >= Int(-1) * &gradient[bottom] { (top, 1) } else { (bottom, -1) };
                let (value, zero) = (Int(sign) * &gradient[index], gradient[index].int(0));
                gradient.iter_mut().for_each(|entry| entry.set(&zero));
                gradient[index] = value.int(sign);
                value
            }
        }
    }

    fn evaluate_batch(&self, points: &[S], values: &mut [S], gradients: &mut [S]) -> Result<()> {
        if self.kind == NormKind::Euclidean {
            linalg::rows::write_differences(gradients, points, &self.minimiser);
            linalg::rows::normalise(gradients, values);
        } else {
            evaluate_each(self, points, values, gradients);
        }
        Ok(())
    }
}

/// The lowest index whose value no other `beats`.
pub(super) fn first_best<S: Real>(values: &[S], beats: impl Fn(&S, &S) -> bool) -> usize {
    let (mut index, mut best) = (0, values[0].clone());
    for (other, value) in values.iter().enumerate() {
        if beats(value, &best) {
            index = other;
            best.set(value);
        }
    }
    index
}
