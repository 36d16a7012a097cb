//! The ω of the experiments: floor + coefficient·sᵖ.
//!
//! With a floor, s·ω′(s)/ω(s) rises from 0 to p, so the theorems meet more than pure powers.

use crate::Result;
use crate::experiments::Trial;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::acceleration::{PowerLaw, Weight, checks};

#[derive(Clone, Debug)]
pub(super) struct Omega<S> {
    floor: S,
    rising: PowerLaw<S>,
}

pub(super) fn inputs(signature: Signature) -> Signature {
    signature
        .real("power", "p in ω(s) = floor + coefficient·sᵖ")
        .or("1")
        .real("coefficient", "the coefficient in ω")
        .or("1")
        .real("floor", "the floor in ω")
        .or("0")
}

impl<S: Real> Omega<S> {
    pub fn read(trial: &Trial<'_, S>) -> Result<Self> {
        let floor = trial.real("floor")?;
        checks::at_least("floor", &floor, 0)?;
        let rising = PowerLaw::new(trial.real("coefficient")?, floor.int(1), trial.real("power")?)?;
        Ok(Self { floor, rising })
    }

    /// W(s), the integral of ω(u)·u from 0 to s.
    pub fn potential(&self, length: &S) -> S {
        let rising = self.rising.at(length) / (self.rising.elasticity(length) + Int(2));
        (rising + &self.floor / Int(2)) * length.squared()
    }
}

impl<S: Real> Weight<S> for Omega<S> {
    fn at(&self, length: &S) -> S {
        self.rising.at(length) + &self.floor
    }

    fn elasticity(&self, length: &S) -> S {
        let power = self.rising.elasticity(length);
        if self.floor.is_zero() {
            return power;
        }
        let rising = self.rising.at(length);
        power * &rising / (rising + &self.floor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_potential_and_the_elasticity_match_their_integrals() {
        // ω(s) = 1 + 3s², so W(2) = 2 + 12 and 2ω′(2)/ω(2) = 24/13.
        let omega = Omega { floor: 1.0, rising: PowerLaw::new(3.0, 1.0, 2.0).unwrap() };
        assert_eq!(
            [omega.at(&2.0), omega.potential(&2.0), omega.elasticity(&2.0)],
            [13.0, 14.0, 24.0 / 13.0]
        );
    }
}
