//! The hard functions as objectives for methods that know no constraint.

use super::Shielded;
use crate::linalg;
use crate::oracle::Objective;
use crate::scalar::{Int, Real};

/// max(f(x), f* + ‖x‖ − 1).
///
/// It equals f on the unit ball and exceeds f* outside, so its minimum on R^d is f*. Without the
/// second term Nemirovski's function would be unbounded below.
struct Confined<S> {
    function: Shielded<S>,
    /// f* − 1.
    offset: S,
}

impl<S: Real> Shielded<S> {
    /// An objective on all of R^d that equals f on the unit ball and is least there. It has the
    /// shape's Lipschitz constant, and [`Self::minimum`] bounds its minimum.
    pub fn into_objective(self) -> impl Objective<S> {
        Confined { offset: self.minimum().lower - Int(1), function: self }
    }
}

impl<S: Real> Objective<S> for Confined<S> {
    fn dim(&self) -> usize {
        self.function.dim()
    }

    fn evaluate(&self, point: &[S], gradient: &mut [S]) -> S {
        let Ok(inside) = self.function.evaluate(point) else {
            // The oracle turns this into an error.
            return S::lift(f64::NAN, self.offset.precision());
        };
        let norm = linalg::norm(point);
        let outside = norm.clone() + &self.offset;
        let (value, slope) = if outside > inside.value {
            (outside, linalg::scaled(&norm.inverse(), point))
        } else {
            (inside.value, inside.gradient)
        };
        gradient.iter_mut().zip(&slope).for_each(|(entry, slope)| entry.set(slope));
        value
    }
}
