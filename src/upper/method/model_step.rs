//! The practical proximal step on a field v, in place of Algorithm 2, where L = 1.
//!
//! It seeks an offset u from the centre with v(u) + w(‖u‖)·u ≈ 0, for w(s) = max(ω(s), 1/λ).
//! The floor 1/λ makes every short step an exact proximal step for that λ, so that the line search
//! never has to reject a λ as too small.
//!
//! Each iteration keeps the radial term exact, and models g by its slope and one curvature M:
//! (M + w(‖u₊‖))·u₊ = M·u − v(u). M is the secant estimate of Barzilai and Borwein.

use super::{EXPONENT, GradientSource};
use crate::scalar::{Int, Real};
use crate::upper::acceleration::{PowerLaw, Weight};
use crate::{Result, linalg};

/// The evaluations of the field in one step. If they do not suffice, the line search shrinks λ.
const MOST_EVALUATIONS: usize = 24;
/// Newton's method doubles its digits, and starts within a factor of 2.
const MOST_NEWTON_STEPS: usize = 32;

pub(super) struct ModelStep<S> {
    omega: PowerLaw<S>,
    inner_radius: S,
    tolerance: S,
    /// M, which carries over from one step to the next.
    curvature: S,
    /// Lemma 8's bound 1/r.
    most_curvature: S,
}

pub(super) struct Step<S> {
    pub offset: Vec<S>,
    /// v at that offset.
    pub gradient: Vec<S>,
    /// ω(‖offset‖).
    pub weight: S,
}

impl<S: Real> ModelStep<S> {
    pub fn new(smoothing_radius: &S, inner_radius: &S, tolerance: S) -> Result<Self> {
        let omega = PowerLaw::new(Int(4) / inner_radius, inner_radius.clone(), tolerance.int(EXPONENT))?;
        let (curvature, most_curvature) = (tolerance.int(0), smoothing_radius.inverse());
        Ok(Self { omega, inner_radius: inner_radius.clone(), tolerance, curvature, most_curvature })
    }

    /// Stops at a residual of w·‖u‖/2 plus the tolerance, which is Definition 5 with α = 1/2.
    pub fn solve(&mut self, source: &impl GradientSource<S>, dim: usize, step_size: &S) -> Step<S> {
        let floor = step_size.inverse();
        let offset = linalg::zeros(dim, floor.precision());
        let mut step = Step { gradient: source.gradient(&offset), offset, weight: floor.int(0) };
        for _ in 1..MOST_EVALUATIONS {
            let mut offset = linalg::combine(&self.curvature, &step.offset, &floor.int(-1), &step.gradient);
            let length = self.radial_solution(&linalg::norm(&offset), &floor);
            let weight = self.omega.at(&length);
            let mut pull = weight.clone();
            pull.raise_to(&floor);
            linalg::scale(&mut offset, &(pull.clone() + &self.curvature).inverse());
            let next = Step { gradient: source.gradient(&offset), offset, weight };
            self.estimate_curvature(&step, &next);
            step = next;
            let residual = linalg::combine(&floor.int(1), &step.gradient, &pull, &step.offset);
            if linalg::norm(&residual) <= pull * length / Int(2) + &self.tolerance {
                break;
            }
        }
        step
    }

    /// The s with (M + w(s))·s = `force`.
    fn radial_solution(&self, force: &S, floor: &S) -> S {
        let at_floor = force / (self.curvature.clone() + floor);
        if self.omega.at(&at_floor) <= *floor {
            return at_floor;
        }
        // From above, Newton's method on a convex function falls until rounding stops it.
        let without_curvature = (force / Int(4)).powf(&force.ratio(1, EXPONENT + 1)) * &self.inner_radius;
        let mut length = at_floor.lesser(without_curvature);
        for _ in 0..MOST_NEWTON_STEPS {
            let weight = self.omega.at(&length);
            let slope = &weight * Int(EXPONENT + 1) + &self.curvature;
            let next = &length - ((weight + &self.curvature) * &length - force) / slope;
            if next >= length {
                break;
            }
            length = next;
        }
        length
    }

    fn estimate_curvature(&mut self, before: &Step<S>, after: &Step<S>) {
        let moved = linalg::difference(&after.offset, &before.offset);
        let turned = linalg::difference(&after.gradient, &before.gradient);
        let secant = linalg::dot(&turned, &moved) / linalg::norm_squared(&moved);
        if secant.is_finite() {
            self.curvature = secant.greater(self.tolerance.int(0));
            self.curvature.lower_to(&self.most_curvature);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::upper::method::{ExactSource, Method, Plan};

    #[test]
    fn the_radial_equation_is_solved_on_both_branches() {
        let mut solver = ModelStep::new(&2.0, &0.5, 0.0).unwrap();
        for (curvature, floor, force) in
            [(0.0, 1e-3, 1.0), (0.4, 1e-3, 0.3), (0.4, 50.0, 0.3), (0.1, 1.0, 0.0)]
        {
            solver.curvature = curvature;
            let s = solver.radial_solution(&force, &floor);
            let omega = 4.0 * s.powi(4) / 0.5f64.powi(5);
            assert!(((curvature + f64::max(omega, floor)) * s - force).abs() < 1e-14);
        }
    }

    /// Solves on v(u) = `slope` + `curvature`·u, and counts the evaluations.
    fn solved(solver: &mut ModelStep<f64>, slope: f64, curvature: f64, step_size: f64) -> (Step<f64>, usize) {
        let evaluations = Cell::new(0);
        let field = |_: &f64, u: &[f64]| {
            evaluations.set(evaluations.get() + 1);
            vec![slope + curvature * u[0]]
        };
        let mut source = ExactSource::new(&Plan::new(Method::Parallel, 1, 0.1), field).unwrap();
        source.recenter(&[0.0]).unwrap();
        (solver.solve(&source, 1, &step_size), evaluations.get())
    }

    #[test]
    fn a_long_step_on_a_constant_field_balances_omega() {
        // 4s⁵/r̃⁵ = 1/8 at s = r̃/2, where ω = 1/2.
        let (step, evaluations) = solved(&mut ModelStep::new(&2.0, &0.5, 0.0).unwrap(), 0.125, 0.0, 100.0);
        assert!((step.offset[0] + 0.25).abs() < 1e-15 && (step.weight - 0.5).abs() < 1e-14);
        assert_eq!((step.gradient[0], evaluations), (0.125, 2));
    }

    #[test]
    fn the_curvature_of_a_quadratic_is_learnt_and_kept() {
        let mut solver = ModelStep::new(&0.01, &1e3, 0.0).unwrap();
        for expected in [3, 2] {
            let (step, evaluations) = solved(&mut solver, 3.0, 10.0, 0.5);
            assert!((step.offset[0] + 3.0 / (10.0 + 2.0)).abs() < 1e-14);
            assert_eq!(evaluations, expected);
        }
    }

    #[test]
    fn it_stops_at_half_the_pull_plus_the_tolerance() {
        // The first trial is u = −3/2, with a pull of 3 and a residual of 3/2 times the curvature.
        for (curvature, tolerance, expected) in
            [(0.99, 0.0, 2), (1.01, 0.0, 3), (1.99, 1.5, 2), (2.01, 1.5, 3)]
        {
            let mut solver = ModelStep::new(&0.01, &1e3, tolerance).unwrap();
            assert_eq!(solved(&mut solver, 3.0, curvature, 0.5).1, expected, "{curvature}");
        }
    }

    #[test]
    fn the_curvature_stays_within_the_bounds_of_lemma_8() {
        let mut solver = ModelStep::new(&0.25, &1e3, 0.0).unwrap();
        assert_eq!(solved(&mut solver, 3.0, 100.0, 0.5).1, MOST_EVALUATIONS);
        assert_eq!(solver.curvature, 4.0);
        solved(&mut solver, 3.0, -0.1, 0.5);
        assert_eq!(solver.curvature, 0.0);
    }
}
