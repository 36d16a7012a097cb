//! Oracles that are as wrong as Definitions 5 and 6 allow.

use super::calibrate::{calibrate, nearly_all};
use super::{
    ExactGradient, ExactProximal, GradientOracle, ProximalOracle, Smooth, Weight, checks, newton, smooth,
};
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

/// Which way the adversary moves the exact answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tactic {
    /// Away from the centre.
    Outward,
    /// Towards the centre.
    Inward,
    /// In a random direction.
    Sideways,
    /// To the centre itself where that is admissible, and else sideways.
    Stay,
}

/// An (α, δ)-approximate proximal oracle that spends its allowance, differently at every call.
///
/// It moves the exact answer outwards, inwards or in a random direction, until the residual is
/// 99.9% to 100% of α·ω(s)·s + δ. Where the centre itself is an admissible answer, one call in
/// four returns that. An allowance below the rounding error is left unspent.
#[derive(Clone, Debug)]
pub struct AdversarialProximal<'a, S, G, W> {
    exact: ExactProximal<'a, S, G, W>,
    relative_error: S,
    absolute_error: S,
    stream: Stream,
}

impl<'a, S: Real, G: Smooth<S>, W: Weight<S>> AdversarialProximal<'a, S, G, W> {
    /// `relative_error` is α in [0, 1), and `absolute_error` is δ ≥ 0.
    pub fn new(
        objective: &'a G,
        weight: W,
        relative_error: S,
        absolute_error: S,
        stream: Stream,
    ) -> Result<Self> {
        checks::relative_error(&relative_error)?;
        checks::at_least("the absolute error δ", &absolute_error, 0)?;
        Ok(Self { exact: ExactProximal::new(objective, weight), relative_error, absolute_error, stream })
    }

    fn allowance(&self, length: &S) -> S {
        self.exact.weight.at(length) * length * &self.relative_error + &self.absolute_error
    }

    /// The share of the allowance that the answer x + `step` uses.
    fn spent(&self, center: &[S], step: &[S]) -> Result<S> {
        let point = linalg::sum(center, step);
        // The caller sees only the rounded point, so that is what must be admissible.
        let step = linalg::difference(&point, center);
        let gradient = smooth::gradient(self.exact.objective, &point)?;
        let residual = newton::residual(gradient, &self.exact.weight, &step);
        Ok(linalg::norm(&residual) / self.allowance(&linalg::norm(&step)))
    }

    /// The answer that spends the allowance in this way.
    pub(crate) fn answer(&mut self, center: &[S], tactic: Tactic) -> Result<Vec<S>> {
        let exact = self.exact.step_from(center)?;
        let length = linalg::norm(&exact);
        let window = nearly_all(&length);
        let random = self.stream.direction(center.len(), length.precision());
        if tactic == Tactic::Stay
            && self.spent(center, &linalg::zeros(center.len(), length.precision()))? <= window.1
        {
            return Ok(center.to_vec());
        }
        let allowance = self.allowance(&length);
        if allowance.is_zero() {
            return Ok(linalg::sum(center, &exact));
        }
        let direction = match tactic {
            Tactic::Outward if length.is_positive() => linalg::scaled(&length.inverse(), &exact),
            Tactic::Inward if length.is_positive() => linalg::scaled(&-length.inverse(), &exact),
            _ => random,
        };
        let shifted = |shift: &S| linalg::combine(shift, &direction, &shift.int(1), &exact);
        let guess = Some(allowance / self.exact.weight.at(&length)).filter(S::is_finite);
        let shift = calibrate(guess.unwrap_or(length.int(1)), window, |t| self.spent(center, &shifted(t)))?;
        Ok(linalg::sum(center, &shifted(&shift)))
    }
}

impl<S: Real, G: Smooth<S>, W: Weight<S>> ProximalOracle<S> for AdversarialProximal<'_, S, G, W> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        let tactic = [Tactic::Outward, Tactic::Inward, Tactic::Sideways, Tactic::Stay][self.stream.index(4)];
        self.answer(center, tactic)
    }
}

/// A δ-approximate gradient oracle whose error has length δ and a new direction at every call.
#[derive(Clone, Debug)]
pub struct AdversarialGradient<'a, S, G> {
    exact: ExactGradient<'a, G>,
    error: S,
    stream: Stream,
}

impl<'a, S: Real, G: Smooth<S>> AdversarialGradient<'a, S, G> {
    /// `error` is δ ≥ 0.
    pub fn new(objective: &'a G, error: S, stream: Stream) -> Result<Self> {
        checks::at_least("the gradient's error δ", &error, 0)?;
        Ok(Self { exact: ExactGradient::new(objective), error, stream })
    }
}

impl<S: Real, G: Smooth<S>> GradientOracle<S> for AdversarialGradient<'_, S, G> {
    fn gradient(&mut self, point: &[S]) -> Result<Vec<S>> {
        let mut gradient = self.exact.gradient(point)?;
        let direction = self.stream.direction(point.len(), self.error.precision());
        linalg::add_scaled(&mut gradient, &self.error, &direction);
        Ok(gradient)
    }
}
