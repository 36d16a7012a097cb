//! The mean of one sample's field, by quadrature, for f(x) = |x₁ − kink|, c = 0 and r = 1.
//!
//! Algorithm 1 averages its samples. So if the samples are the nodes of a rule, and each gradient is
//! multiplied by its node's weight, the field is the rule's value for Eℓ. The nodes lie on the first
//! axis. The other coordinates matter only to the norm cut-off, and enter by their χ² law.

use crate::scalar::{Int, Real};
use crate::upper::sampling::{SampledField, Sampling};
use crate::upper::smoothed::norm_tail;
use crate::{Result, linalg};

/// The Gaussian has less than 10⁻³² of its mass further out.
const REACH: i64 = 12;
/// The tanh-sinh rule takes this many nodes to a unit of its variable, and 26 on each side.
const DENSITY: i64 = 8;
const NODES: i64 = 26;

/// A field whose value at `step`·e₁ is Eℓ there, to within about 10⁻¹³.
pub(super) fn mean_field<S: Real>(dim: usize, eta: &S, step: &S, kink: &S) -> Result<SampledField<S>> {
    let (precision, one) = (eta.precision(), eta.int(1));
    let cut_off = eta.int(dim as i64).sqrt() + eta.inverse();
    // The integrand is smooth between the cut-off, the corners of χ and the kink.
    let corners = [eta.int(4), eta.int(REACH), cut_off.clone(), step.inverse(), step.inverse() / Int(2)];
    let mut ends: Vec<S> = corners.into_iter().flat_map(|end| [-end.clone(), end]).collect();
    ends.extend([eta.int(0), kink.clone()]);
    ends.retain(|end| end.clone().abs() <= eta.int(REACH));
    ends.sort_by(|a, b| a.to_f64().total_cmp(&b.to_f64()));

    let rule = tanh_sinh(&one);
    let count = (ends.len() - 1) * rule.len();
    let scale = eta.int(count as i64) / (S::pi(precision) * Int(2)).sqrt();
    let on_axis = |first: S| [vec![first], linalg::zeros(dim - 1, precision)].concat();
    let (mut points, mut gradients) = (Vec::new(), Vec::new());
    for piece in ends.windows(2) {
        let half = (piece[1].clone() - &piece[0]) / Int(2);
        let slope = Int(if piece[0] < *kink { -1 } else { 1 }) * &scale;
        for (node, weight) in &rule {
            let z = (Int(1) + node) * &half + &piece[0];
            let room = cut_off.squared() - z.squared();
            let kept = match dim > 1 && room.is_positive() {
                true => Int(1) - norm_tail(dim - 1, &eta.int(0), &room.sqrt()),
                false => one.clone(),
            };
            gradients.push(on_axis((-z.squared() / Int(2)).exp() * kept * weight * &half * &slope));
            points.push(on_axis(z));
        }
    }
    let sampling = Sampling::new(count, one, eta.clone())?;
    SampledField::from_samples(&linalg::zeros(dim, precision), sampling, &points, &gradients)
}

/// Nodes and weights on [−1, 1]. The rule allows a singularity at either end.
fn tanh_sinh<S: Real>(one: &S) -> Vec<(S, S)> {
    let quarter_turn = S::pi(one.precision()) / Int(2);
    let hyperbolic = |x: S| {
        let (up, down) = (x.clone().exp(), (-x).exp());
        ((up.clone() - &down) / Int(2), (up + down) / Int(2))
    };
    let node = |index| {
        let (sinh, cosh) = hyperbolic(one.ratio(index, DENSITY));
        let (outer_sinh, outer_cosh) = hyperbolic(sinh * &quarter_turn);
        (outer_sinh / &outer_cosh, cosh * &quarter_turn / outer_cosh.squared() / Int(DENSITY))
    };
    (-NODES..=NODES).map(node).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::upper::sampling::VectorField;

    fn mean(dim: usize, eta: f64, step: f64, kink: f64) -> f64 {
        let point = [vec![step], vec![0.0; dim - 1]].concat();
        mean_field(dim, &eta, &step, &kink).unwrap().at(&point).unwrap()[0]
    }

    #[test]
    fn at_the_centre_a_linear_function_loses_the_tail_of_the_norm() {
        // The cut-off is √d + 2, and the χ² laws of 1, 2 and 4 degrees have elementary tails.
        let tails = [
            (1, libm::erfc(3.0 / 2f64.sqrt())),
            (2, (-(2f64.sqrt() + 2.0).powi(2) / 2.0).exp()),
            (4, 9.0 * (-8f64).exp()),
        ];
        for (dim, tail) in tails {
            assert!((1.0 - mean(dim, 0.5, 0.0, -100.0) - tail).abs() < 1e-13, "d = {dim}");
        }
    }

    #[test]
    fn with_no_damping_the_mean_is_the_smoothed_slope() {
        for (dim, kink) in [(1, 0.0), (3, 0.7), (40, -2.9), (2, 4.0)] {
            let slope = libm::erf((0.02 - kink) / 2f64.sqrt());
            assert!((mean(dim, 0.08, 0.02, kink) - slope).abs() < 1e-13, "d = {dim}");
        }
    }

    #[test]
    fn the_taper_removes_what_its_formula_says() {
        // With s = 1/2, χ is 2 − |z| for 1 ≤ |z| ≤ 2, which is a sum of four ramps. z is N(1/2, 1).
        let ramp = |from: f64| {
            let gap = 0.5 - from;
            gap * libm::erfc(-gap / 2f64.sqrt()) / 2.0
                + (-gap * gap / 2.0).exp() / std::f64::consts::TAU.sqrt()
        };
        let expected = ramp(-2.0) - ramp(-1.0) - ramp(1.0) + ramp(2.0);
        assert!((mean(1, 0.1, 0.5, -100.0) - expected).abs() < 1e-13);
    }
}
