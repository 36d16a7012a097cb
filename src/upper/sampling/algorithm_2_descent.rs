//! Algorithm 2: gradient descent on g(y) + Φ(‖y − c‖), where Φ′(s) = ω(s)·s.
//!
//! ```text
//! r̃ = r / (8√ln(60/ε))        ω(s) = 4L·sᵖ / r̃ᵖ⁺¹        h = r̃ / (48p√d·L)
//! ```
//!
//! From y = c, it steps by −h·(v(y) + ω(‖y − c‖)(y − c)) until that residual is at most 5Lε/6.
//! If v is within Lε/6 of ∇g on the ball of radius r̃, the residual with ∇g is then at most Lε.

use super::{Sampling, VectorField, error_parameter};
use crate::oracle::{require_point, require_positive};
use crate::scalar::{Int, Real};
use crate::upper::acceleration::{PowerLaw, Weight};
use crate::{Error, Result, linalg};

/// Theorem 24's proof allows 1440·p√d/ε² steps. More mean that the field is not accurate.
const STEPS_ALLOWED: f64 = 1440.0;
const MOST_STEPS: f64 = 1e7;

/// Algorithm 2, with its printed constants.
///
/// ```
/// use shieldwall::upper::acceleration::Weight;
/// use shieldwall::upper::sampling::{Descent, VectorField};
///
/// struct Constant;
/// impl VectorField<f64> for Constant {
///     fn at(&self, _: &[f64]) -> shieldwall::Result<Vec<f64>> {
///         Ok(vec![1.0])
///     }
/// }
/// let descent = Descent::new(1.0, 1.0, 0.01, 2.0)?;
/// let y = descent.run(&Constant, &[0.0], |_| ())?[0];
/// assert!((1.0 + descent.weight().at(&y.abs()) * y).abs() <= 0.01);
/// # Ok::<(), shieldwall::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Descent<S> {
    pub(super) lipschitz: S,
    radius: S,
    accuracy: S,
    exponent: S,
    inner_radius: S,
    weight: PowerLaw<S>,
}

/// One point that Algorithm 2 visits.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Iterate<'a, S> {
    /// The steps taken before it.
    pub steps: u64,
    /// y.
    pub point: &'a [S],
    /// The paper's δ_y = v(y) + ω(‖y − c‖)(y − c).
    pub residual: &'a [S],
}

impl<S: Real> Descent<S> {
    /// For L, the smoothing radius r, the relative `accuracy` ε in (0, 6], and the `exponent` p ≥ 1.
    pub fn new(lipschitz: S, radius: S, accuracy: S, exponent: S) -> Result<Self> {
        require_positive("the Lipschitz constant L", &lipschitz)?;
        require_positive("the smoothing radius r", &radius)?;
        // Lemma 9 is asked for the accuracy ε/6, which it takes up to 1.
        if !(accuracy.is_positive() && accuracy <= accuracy.int(6)) {
            return Err(Error::invalid("the accuracy ε of Algorithm 2", accuracy.to_f64(), "in (0, 6]"));
        }
        if !(exponent.is_finite() && exponent >= exponent.int(1)) {
            return Err(Error::invalid("the exponent p", exponent.to_f64(), "at least 1"));
        }
        let inner_radius = error_parameter(&(&accuracy / Int(6))) * &radius / Int(4);
        let coefficient = Int(4) * &lipschitz / &inner_radius;
        let weight = PowerLaw::new(coefficient, inner_radius.clone(), exponent.clone())?;
        Ok(Self { lipschitz, radius, accuracy, exponent, inner_radius, weight })
    }

    /// r̃.
    pub fn inner_radius(&self) -> &S {
        &self.inner_radius
    }

    /// ω.
    pub fn weight(&self) -> &PowerLaw<S> {
        &self.weight
    }

    /// h.
    pub fn step_size(&self, dim: usize) -> S {
        let root = S::lift(dim as f64, self.radius.precision()).sqrt();
        &self.inner_radius / (root * &self.exponent * Int(48)) / &self.lipschitz
    }

    /// The sampling with which Lemma 9 gives the field its accuracy, except with probability `failure`.
    pub fn sampling(&self, dim: usize, failure: &S) -> Result<Sampling<S>> {
        Sampling::for_accuracy(dim, self.radius.clone(), &self.field_accuracy(), failure)
    }

    /// The same r and η, with a number of samples that Lemma 9 need not vouch for.
    pub fn sampling_with(&self, samples: usize) -> Result<Sampling<S>> {
        Sampling::new(samples, self.radius.clone(), error_parameter(&self.field_accuracy()))
    }

    /// Descends from `center` along `field`, and shows `trace` every iterate, the last one too.
    pub fn run(
        &self,
        field: &impl VectorField<S>,
        center: &[S],
        mut trace: impl FnMut(Iterate<'_, S>),
    ) -> Result<Vec<S>> {
        let dim = center.len();
        require_point("the centre", center, dim.max(1))?;
        let step_size = self.step_size(dim);
        let tolerance = self.field_accuracy() * Int(5) * &self.lipschitz;
        let allowed =
            STEPS_ALLOWED * (dim as f64).sqrt() * (&self.exponent / self.accuracy.squared()).to_f64();
        let limit = allowed.min(MOST_STEPS).ceil() as u64;
        let mut point = center.to_vec();
        for steps in 0..=limit {
            let mut residual = field.at(&point)?;
            require_point("the field's value", &residual, dim)?;
            let offset = linalg::difference(&point, center);
            linalg::add_scaled(&mut residual, &self.weight.at(&linalg::norm(&offset)), &offset);
            trace(Iterate { steps, point: &point, residual: &residual });
            if linalg::norm(&residual) <= tolerance {
                return Ok(point);
            }
            linalg::sub_scaled(&mut point, &step_size, &residual);
        }
        Err(Error::not_converged("Algorithm 2", limit))
    }

    fn field_accuracy(&self) -> S {
        &self.accuracy / Int(6)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Formula<F>(F);

    impl<F: Fn(&[f64]) -> Vec<f64>> VectorField<f64> for Formula<F> {
        fn at(&self, point: &[f64]) -> Result<Vec<f64>> {
            Ok((self.0)(point))
        }
    }

    #[test]
    fn the_constants_are_the_printed_ones() {
        // ln(60/ε) = 4, so r̃ = r/16 and η = 1/4.
        let eps = 60.0 * (-4f64).exp();
        let descent = Descent::new(5.0, 32.0, eps, 3.0).unwrap();
        let close = |value: f64, expected: f64| assert!((value / expected - 1.0).abs() < 1e-14, "{value}");
        close(*descent.inner_radius(), 2.0);
        close(descent.weight().at(&0.5), 4.0 * 5.0 * 0.125 / 16.0);
        close(descent.step_size(49), 2.0 / (48.0 * 3.0 * 7.0 * 5.0));
        close(descent.sampling_with(9).unwrap().inner_radius(), 2.0);
        let wanted = Sampling::for_accuracy(2, 32.0, &(eps / 6.0), &0.1).unwrap();
        assert_eq!(descent.sampling(2, &0.1).unwrap().samples(), wanted.samples());
    }

    #[test]
    fn it_steps_against_the_residual_until_that_is_five_sixths_of_the_target() {
        let descent = Descent::new(2.0, 3.0, 0.3, 2.0).unwrap();
        let (mut seen, inner, step) = (Vec::new(), *descent.inner_radius(), descent.step_size(1));
        let record =
            |iterate: Iterate<'_, f64>| seen.push((iterate.steps, iterate.point[0], iterate.residual[0]));
        let output = descent.run(&Formula(|_: &[f64]| vec![-2.0]), &[7.0], record).unwrap();
        let mut y = 7.0;
        for (index, &(steps, point, residual)) in seen.iter().enumerate() {
            let expected = -2.0 + 8.0 * ((y - 7.0) / inner).powi(3);
            assert!(
                steps == index as u64 && (point - y).abs() < 1e-12 && (residual - expected).abs() < 1e-10
            );
            assert_eq!(expected.abs() <= 0.5, index + 1 == seen.len());
            y -= step * expected;
        }
        assert_eq!(output, [seen[seen.len() - 1].1]);
    }

    #[test]
    fn a_field_with_no_zero_ends_at_the_proofs_step_count() {
        let jump = Formula(|y: &[f64]| vec![if y[0] < 0.0 { -9.0 } else { 9.0 }; 4]);
        let error = Descent::new(1.0, 1.0, 4.0, 3.0).unwrap().run(&jump, &[0.0; 4], |_| ()).unwrap_err();
        assert!(matches!(error, Error::NotConverged { iterations, .. } if iterations == 1440 * 3 * 2 / 16));
    }

    #[test]
    fn bad_inputs_and_bad_fields_are_refused() {
        let cases = [(0.0, 1.0, 1.0, 1.0), (1.0, -1.0, 1.0, 1.0), (1.0, 1.0, 6.1, 1.0), (1.0, 1.0, 1.0, 0.9)];
        assert!(cases.iter().all(|&(l, r, eps, p)| Descent::new(l, r, eps, p).is_err()));
        let descent = Descent::new(1.0, 1.0, 6.0, 1.0).unwrap();
        for (value, center) in [(vec![f64::NAN], vec![0.0]), (vec![0.0; 2], vec![0.0]), (vec![], vec![])] {
            assert!(descent.run(&Formula(|_: &[f64]| value.clone()), &center, |_| ()).is_err());
        }
    }
}
