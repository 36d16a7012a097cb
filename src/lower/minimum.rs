//! f*, the least value of the shielded function on the unit ball.
//!
//! 𝒩(x) ≤ τ says wᵢ ≤ τ + iγ. Both ‖x‖ and 𝒲(x) grow with every |wᵢ| and with ‖z‖, so the best
//! such point is x(τ) = Σ min(τ + iγ, 0) vᵢ, and f* is the least τ with ‖x(τ)‖ ≤ 1 and
//! 𝒲(x(τ)) ≤ τ. Both conditions are convex and falling in τ, so Newton's method from the left
//! never passes f*. Its iterate is the lower bound, and f at a point of the ball is the upper one.

use super::{Shape, Split};
use crate::linalg;
use crate::scalar::{Int, Real, abs};

/// Far more than convergence takes. The bounds are valid after any number of steps.
const MOST_STEPS: usize = 200;

/// Bounds on f*, the least value on the unit ball. They include an allowance for rounding.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Minimum<S> {
    /// No point of the ball has a lower value.
    pub lower: S,
    /// Some point of the ball has a value no higher.
    pub upper: S,
}

impl<S: Real> Shape<S> {
    /// The bounds for `count` vectors, and the coordinates of the point that gives the upper one.
    pub(crate) fn minimum(&self, count: usize) -> (Minimum<S>, Vec<S>) {
        let mut level = -(Int(1) + self.level_step());
        let mut point = self.shortest_point(&level, count);
        for _ in 0..MOST_STEPS {
            let split = in_span(&point);
            let (step, allowance) = (self.newton_step(&level, &split), self.allowance(&level, &split));
            if step <= level.epsilon() * abs(&level) {
                break;
            }
            // The rounding of a long step could carry it past f*, so it stops short by that much.
            level += if step > Int(2) * &allowance { step - allowance } else { step };
            point = self.shortest_point(&level, count);
        }
        let point = linalg::scaled(&linalg::norm(&point).greater(level.int(1)).inverse(), &point);
        let split = in_span(&point);
        let value = self.shielded(&split).value;
        let allowance = self.allowance(&value, &split);
        (Minimum { lower: level - &allowance, upper: value + allowance }, point)
    }

    /// x(τ).
    fn shortest_point(&self, level: &S, count: usize) -> Vec<S> {
        (1..=count).map(|i| (Int(i as i64) * self.level_step() + level).lesser(level.int(0))).collect()
    }

    /// A bound on the rounding error of f at `point`, where it is about `value`.
    fn allowance(&self, value: &S, point: &Split<S>) -> S {
        point.rounding_error() * self.lipschitz() + Int(4) * value.epsilon() * abs(value)
    }

    /// The longer of the steps that the two conditions ask for, or 0 where both hold.
    fn newton_step(&self, level: &S, point: &Split<S>) -> S {
        let descent = |slopes: &[S]| slopes.iter().fold(level.int(0), |sum, slope| sum - slope);
        let excess = point.unscaled(point.norm.clone()) - Int(1);
        let mut step =
            if excess.is_positive() { excess * &point.norm / descent(&point.along) } else { level.int(0) };
        if self.has_wall() {
            let wall = self.wall(point);
            step.raise_to(
                &((wall.value - level) / (descent(&wall.slope.coordinates(&point.along)) + Int(1))),
            );
        }
        step
    }
}

/// Σ wᵢvᵢ.
fn in_span<S: Real>(along: &[S]) -> Split<S> {
    Split::at_any_scale(along, |along| Split::new(along.to_vec(), along[0].int(0), along.len())).1
}
