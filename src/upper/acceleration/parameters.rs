//! The constants of Theorems 7, 19 and 20.

use super::{Weight, checks};
use crate::scalar::{Int, Real, sqrt};
use crate::{Error, Result};

/// What the line search knows of the problem and of its oracle.
///
/// The constructors check each number's own range. [`check`](Self::check) tests the hypotheses that
/// tie them together; without those the algorithms still run, and promise nothing.
#[derive(Clone, Debug)]
pub struct Parameters<S> {
    radius: S,
    accuracy: S,
    growth: S,
    relative_error: S,
    absolute_error: S,
    threshold: S,
}

impl<S: Real> Parameters<S> {
    /// Theorem 7's constants: δ = ε/(10²⁰γ²R) and c = 150γ².
    ///
    /// `radius` is R ≥ ‖x*‖, `accuracy` is ε, `growth` is a γ ≥ 1 with s·ω′(s) ≤ γ·ω(s), and
    /// `relative_error` is the oracle's α. The precision of `radius` is the working precision.
    pub fn new(radius: S, accuracy: S, growth: S, relative_error: S) -> Result<Self> {
        checks::positive("the radius R", &radius)?;
        checks::positive("the accuracy ε", &accuracy)?;
        checks::at_least("the growth γ of ω", &growth, 1)?;
        checks::relative_error(&relative_error)?;
        let absolute_error = &accuracy / (radius.int(10).powi(20) * growth.squared() * &radius);
        let threshold = radius.int(150) * growth.squared();
        Ok(Self { radius, accuracy, growth, relative_error, absolute_error, threshold })
    }

    /// Sets δ. It must be positive, since τ vanishes with it; an exact oracle meets any δ.
    pub fn with_absolute_error(self, absolute_error: S) -> Result<Self> {
        checks::positive("the absolute error δ", &absolute_error)?;
        Ok(Self { absolute_error, ..self })
    }

    /// Sets c ≥ 1. A step of length s is short when ω(s)·s ≤ c·δ.
    pub fn with_threshold(self, threshold: S) -> Result<Self> {
        checks::at_least("the threshold c", &threshold, 1)?;
        Ok(Self { threshold, ..self })
    }

    /// δ, the absolute error allowed to both oracles.
    pub fn absolute_error(&self) -> &S {
        &self.absolute_error
    }

    /// Names the first of Theorem 19's hypotheses on α, c and δ that fails.
    pub fn check(&self, weight: &impl Weight<S>) -> Result<()> {
        let (c, reach) = (&self.threshold, self.reach());
        let coarseness = (c.inverse() + &self.relative_error) * self.growth.squared() * Int(64);
        let dilution = ((Int(1) + &self.relative_error) * c + Int(1)) * c * Int(9);
        let (delta, far) = (&self.absolute_error, Int(8) * &reach);
        let hypotheses = [
            ("64(α + 1/c)γ²", &coarseness, "", c.int(1)),
            ("δ", delta, "ε/(9c((1 + α)c + 1)μR) = ", &self.accuracy / (dilution * &reach)),
            ("δ", delta, "8μR·ω(8μR) = ", weight.at(&far) * &far),
        ];
        hypotheses.into_iter().try_for_each(|(name, value, formula, bound)| {
            if *value <= bound {
                return Ok(());
            }
            Err(Error::invalid(
                name,
                checks::show(value),
                format!("at most {formula}{}", checks::show(&bound)),
            ))
        })
    }

    /// τ, the width at which Algorithm 4 stops when the total weight is A.
    pub fn resolution(&self, weight: &impl Weight<S>, total_weight: &S) -> S {
        let (c, delta, reach) = (&self.threshold, &self.absolute_error, self.reach());
        let omega = weight.at(&(Int(8) * c * &reach));
        let upper = omega.clone() * total_weight; // A·ω(8cμR)
        let lower = reach.clone() / total_weight / delta; // μR/(Aδ)
        let speed = omega * &reach / delta; // μR·ω(8cμR)/δ
        let inverses = [
            Int(4) * sqrt(&upper),
            Int(64) * &lower,
            Int(360) * &self.growth * &speed / c,
            Int(200) * (Int(1) + upper + Int(4) * lower + speed),
        ];
        inverses.into_iter().fold(reach.int(4), S::greater).inverse()
    }

    pub(super) fn radius(&self) -> &S {
        &self.radius
    }

    /// R²/ε. Past this total weight, y is ε-optimal by Lemma 15.
    pub(super) fn sufficient_weight(&self) -> S {
        // Dividing first keeps the quotient in range when R² is not.
        self.radius.clone() / &self.accuracy * &self.radius
    }

    /// c·δ.
    pub(super) fn short_step(&self) -> S {
        self.threshold.clone() * &self.absolute_error
    }

    /// μR, with μ = 8/√(1 − α): no iterate is farther than this from x*.
    fn reach(&self) -> S {
        Int(8) * &self.radius / (Int(1) - &self.relative_error).sqrt()
    }
}
