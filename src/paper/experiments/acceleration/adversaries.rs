//! Oracles that spend their allowance against the method, and not at random.

use super::objective::Objective;
use super::omega::Omega;
use crate::scalar::{Int, Real};
use crate::upper::acceleration::{
    AdversarialGradient, AdversarialProximal, GradientOracle, ProximalOracle, Smooth, Tactic, Weight,
};
use crate::{Result, linalg};

pub(super) type Adversary<'a, S> = AdversarialProximal<'a, S, Objective<S>, &'a Omega<S>>;

/// Errs the same way at every call, so that its errors add up.
pub(super) struct Leaning<'a, S>(pub Adversary<'a, S>, pub Tactic);

impl<S: Real> ProximalOracle<S> for Leaning<'_, S> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        self.0.answer(center, self.1)
    }
}

/// Which end of Algorithm 4's last bracket is pushed away from ζ = 3/4.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    High,
    Low,
}

/// Follows Algorithm 4's bisection, so it knows λ at each call.
///
/// To aim high, it leads the search to where even its shortest step has ζ = 3/4, and gives its
/// longest step whenever ℓ is about to move. To aim low, it swaps the two steps, and ℓ for u.
pub(super) struct Planning<'a, S> {
    adversary: Adversary<'a, S>,
    omega: &'a Omega<S>,
    total_weight: S,
    aim: Aim,
    lower: S,
    width: S,
}

impl<'a, S: Real> Planning<'a, S> {
    pub fn new(adversary: Adversary<'a, S>, omega: &'a Omega<S>, total_weight: S, aim: Aim) -> Self {
        let (lower, width) = (total_weight.int(0), total_weight.int(1));
        Self { adversary, omega, total_weight, aim, lower, width }
    }
}

impl<S: Real> ProximalOracle<S> for Planning<'_, S> {
    fn proximal_step(&mut self, center: &[S]) -> Result<Vec<S>> {
        self.width /= Int(2);
        let position = self.lower.clone() + &self.width;
        let step_size = (Int(1) - &position).squared() * &self.total_weight / &position;
        let moves_lower = |point: &[S]| {
            self.omega.at(&linalg::distance(point, center)) * &step_size >= position.ratio(3, 4)
        };
        let (lure, strike, when) = match self.aim {
            Aim::High => (Tactic::Inward, Tactic::Outward, true),
            Aim::Low => (Tactic::Outward, Tactic::Inward, false),
        };
        let mut point = self.adversary.answer(center, lure)?;
        if moves_lower(&point) == when {
            point = self.adversary.answer(center, strike)?;
        }
        if moves_lower(&point) {
            self.lower = position;
        }
        Ok(point)
    }
}

/// A gradient oracle whose error has the length δ.
pub(super) enum Gradients<'a, S> {
    Random(AdversarialGradient<'a, S, Objective<S>>),
    /// The error, of this length, makes the method move away from x*.
    Repelling(&'a Objective<S>, S),
}

impl<S: Real> GradientOracle<S> for Gradients<'_, S> {
    fn gradient(&mut self, point: &[S]) -> Result<Vec<S>> {
        match self {
            Self::Random(oracle) => oracle.gradient(point),
            Self::Repelling(g, error) => {
                let (mut gradient, mut away) =
                    (g.gradient_at(point), linalg::difference(point, &g.minimizer));
                linalg::normalise(&mut away);
                linalg::sub_scaled(&mut gradient, error, &away);
                Ok(gradient)
            }
        }
    }
}
