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
            let step = self.newton_step(&level, &point);
            if step <= level.epsilon() * abs(&level) {
                break;
            }
            level += step;
            point = self.shortest_point(&level, count);
        }
        let along = linalg::scaled(&point.norm.greater(level.int(1)).inverse(), &point.along);
        let point = Split::new(along, level.int(0), count);
        let value = self.shielded(&point).value;
        let allowance = point.noise * self.lipschitz() + Int(4) * value.epsilon() * abs(&value);
        (Minimum { lower: level - &allowance, upper: value + allowance }, point.along)
    }

    /// x(τ).
    fn shortest_point(&self, level: &S, count: usize) -> Split<S> {
        let coordinate = |i| (Int(i as i64) * self.level_step() + level).lesser(level.int(0));
        Split::new((1..=count).map(coordinate).collect(), level.int(0), count)
    }

    /// The longer of the steps that the two conditions ask for, or 0 where both hold.
    fn newton_step(&self, level: &S, point: &Split<S>) -> S {
        let descent = |slopes: &[S]| slopes.iter().fold(level.int(0), |sum, slope| sum - slope);
        let mut step = level.int(0);
        if point.norm > level.int(1) {
            step = (&point.norm - Int(1)) * &point.norm / descent(&point.along);
        }
        if self.has_wall() {
            let wall = self.wall(point);
            step = step
                .greater((wall.value - level) / (descent(&wall.slope.coordinates(&point.along)) + Int(1)));
        }
        step
    }
}
