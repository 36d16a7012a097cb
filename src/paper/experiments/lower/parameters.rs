//! The constants that the program derives for Theorem 1.

use crate::Result;
use crate::experiments::{Experiment, Trial};
use crate::lower::{Cone, Parameters, cap};
use crate::scalar::Real;
use crate::spec::Signature;

pub(super) struct TheoremParameters;

impl Experiment for TheoremParameters {
    fn signature(&self) -> Signature {
        Signature::new("parameters", "The constants of Theorem 1, as `shieldwall params` gives them")
            .count("dim", "d")
            .count("rounds", "N, less than d")
            .real("queries", "Q")
            .real("rho", "the failure probability ρ")
            .choice("cone", &Cone::NAMES, "where C stands in κ")
            .or("appendix")
            .measures("constant", "C")
            .measures("cone_threshold", "κ")
            .measures("inner_radius", "δ")
            .measures("exponent", "α")
            .measures("level_step", "γ")
            .measures(
                "least_constant",
                "the least C, in steps of 1/1000, with which exact tails give Lemma 10",
            )
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (dim, rounds) = (trial.count("dim")?, trial.count("rounds")?);
        let (queries, rho, cone) =
            (trial.real("queries")?, trial.real("rho")?, Cone::named(trial.choice("cone")?)?);
        let parameters = Parameters::new(dim, rounds, queries.clone(), rho.clone(), cone)?;
        let shape = parameters.shape();
        trial.record("constant", parameters.constant().clone());
        trial.record("cone_threshold", shape.cone_threshold().clone());
        trial.record("inner_radius", shape.inner_radius().clone());
        trial.record("exponent", shape.exponent().clone());
        trial.record("level_step", shape.level_step().clone());
        if trial.wants("least_constant") {
            trial.record("least_constant", cap::least_constant(dim, rounds, &queries, &rho)?);
        }
        Ok(())
    }
}
