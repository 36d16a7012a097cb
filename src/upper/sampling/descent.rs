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
use crate::scalar::Real;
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
        let inner_radius = (error_parameter(&(accuracy.clone() / accuracy.int(6))) * &radius).times_pow2(-2);
        let coefficient = lipschitz.clone().times_pow2(2) / &inner_radius;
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
        self.inner_radius.clone() / &self.lipschitz / (root * &self.exponent * self.radius.int(48))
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
        let backwards = -self.step_size(dim);
        let tolerance = self.field_accuracy() * self.accuracy.int(5) * &self.lipschitz;
        let allowed =
            STEPS_ALLOWED * (dim as f64).sqrt() * (self.exponent.clone() / self.accuracy.squared()).to_f64();
        let limit = allowed.min(MOST_STEPS).ceil() as u64;
        let mut point = center.to_vec();
        for steps in 0..=limit {
            let mut residual = field.at(&point)?;
            require_point("the field's value", &residual, dim)?;
            let offset = linalg::difference(&point, center);
            linalg::add_scaled(&mut residual, &self.weight.at(&linalg::norm_at_any_scale(&offset)), &offset);
            trace(Iterate { steps, point: &point, residual: &residual });
            if linalg::norm_at_any_scale(&residual) <= tolerance {
                return Ok(point);
            }
            linalg::add_scaled(&mut point, &backwards, &residual);
        }
        Err(Error::not_converged("Algorithm 2", limit))
    }

    fn field_accuracy(&self) -> S {
        self.accuracy.clone() / self.accuracy.int(6)
    }
}
