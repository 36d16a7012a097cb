//! The inputs of Algorithm 1, and the values that Lemma 9 gives them.
//!
//! With probability 1 − δ, the field's error on the ball of radius ηr/4 is at most
//!
//! ```text
//! 5L·exp(−1/(2η²)) + (8L/√N)·√(d·ln(9d)/η² + ln(1/δ))
//! ```

use crate::oracle::require_positive;
use crate::scalar::{Int, Real, ln};
use crate::{Error, Result};

/// How Algorithm 1 samples: N points at the scale r, with the error parameter η.
#[derive(Clone, Debug)]
pub struct Sampling<S> {
    pub(super) samples: usize,
    pub(super) radius: S,
    pub(super) error_parameter: S,
}

impl<S: Real> Sampling<S> {
    /// N ≥ 1 `samples`, the smoothing `radius` r > 0, and η in (0, 1).
    pub fn new(samples: usize, radius: S, error_parameter: S) -> Result<Self> {
        if samples == 0 {
            return Err(Error::invalid("the number of samples N", samples, "at least 1"));
        }
        require_positive("the smoothing radius r", &radius)?;
        if !(error_parameter.is_positive() && error_parameter < radius.int(1)) {
            return Err(Error::invalid("the error parameter η", error_parameter.to_f64(), "in (0, 1)"));
        }
        Ok(Self { samples, radius, error_parameter })
    }

    /// Lemma 9's choice for an error of at most L·`accuracy`, except with probability `failure`.
    /// The accuracy is in (0, 1], and the probability in (0, 1/2).
    pub fn for_accuracy(dim: usize, radius: S, accuracy: &S, failure: &S) -> Result<Self> {
        if !(accuracy.is_positive() && *accuracy <= accuracy.int(1)) {
            return Err(Error::invalid("the field's accuracy", accuracy.to_f64(), "in (0, 1]"));
        }
        if !(failure.is_positive() && *failure < failure.ratio(1, 2)) {
            return Err(Error::invalid("the probability of failure", failure.to_f64(), "in (0, 1/2)"));
        }
        if dim == 0 {
            return Err(Error::invalid("the dimension", dim, "at least 1"));
        }
        let samples = sufficient_samples(dim, accuracy, failure).to_f64();
        if samples < usize::MAX as f64 {
            Self::new(samples as usize, radius, error_parameter(accuracy))
        } else {
            Err(Error::too_large("Lemma 9", format!("{samples:.1e} samples"), usize::MAX))
        }
    }

    /// N.
    pub fn samples(&self) -> usize {
        self.samples
    }

    /// ηr/4, the radius of the ball on which Lemma 9 bounds the error.
    pub fn inner_radius(&self) -> S {
        &self.error_parameter / Int(4) * &self.radius
    }
}

/// η = 1/(2√ln(10/ε)), which makes the bound's first term Lε²/20.
pub(crate) fn error_parameter<S: Real>(accuracy: &S) -> S {
    Int(1) / (Int(2) * (Int(10) / accuracy).ln().sqrt())
}

/// The least N that brings the bound down to Lε at that η.
pub(crate) fn sufficient_samples<S: Real>(dim: usize, accuracy: &S, failure: &S) -> S {
    let d = S::lift(dim as f64, accuracy.precision());
    let net = (Int(9) * &d).ln() * d / error_parameter(accuracy).squared();
    let room = accuracy - accuracy.squared() / Int(20);
    ((net - ln(failure)) * Int(64) / room.squared()).ceil()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_samples_are_the_least_that_bring_the_bound_to_the_accuracy() {
        for (dim, eps, delta) in [(1, 1.0, 0.49), (7, 0.3, 1e-9), (100, 0.05, 0.1)] {
            let sampling = Sampling::for_accuracy(dim, 3.0, &eps, &delta).unwrap();
            let (d, eta) = (dim as f64, 0.5 / (10.0 / eps).ln().sqrt());
            let spread = (d / (eta * eta) * (9.0 * d).ln() + (1.0 / delta).ln()).sqrt();
            let bound =
                |samples: usize| 5.0 * (-0.5 / (eta * eta)).exp() + 8.0 * spread / (samples as f64).sqrt();
            assert!(bound(sampling.samples()) <= eps && bound(sampling.samples() - 1) > eps);
            assert!((sampling.inner_radius() - 3.0 / (8.0 * (10.0 / eps).ln().sqrt())).abs() < 1e-15);
        }
    }

    #[test]
    fn inputs_outside_the_lemma_are_refused() {
        for (samples, radius, eta) in
            [(0, 1.0, 0.5), (1, 0.0, 0.5), (1, 1.0, 0.0), (1, 1.0, 1.0), (1, 1.0, f64::NAN)]
        {
            assert!(Sampling::new(samples, radius, eta).is_err());
        }
        let cases = [
            (1, 0.0, 0.1, "accuracy"),
            (1, 1.1, 0.1, "accuracy"),
            (1, 1.0, 0.0, "probability"),
            (1, 1.0, 0.5, "probability"),
            (0, 1.0, 0.1, "dimension"),
            (1, 1e-12, 0.1, "samples, and the limit"),
        ];
        for (dim, eps, delta, cause) in cases {
            let message = Sampling::for_accuracy(dim, 1.0, &eps, &delta).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
