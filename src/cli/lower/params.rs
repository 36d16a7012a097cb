//! `shieldwall params`.

use serde::Serialize;

use super::theorem::{Constants, Theorem, hypotheses};
use super::{labelled, short};
use crate::Result;
use crate::cli::output::Output;
use crate::lower::cap;
use crate::scalar::{Real, with_scalar};

pub(super) const HELP: &str = "`min_dim` is the least d from which both Theorem 1's hypothesis and α ≤ 1 hold. \
    `least_C` is the least C with which Lemma 10 follows from exact tails.\n\n\
    Example: shieldwall params --dim 1e9 --rounds 100 --queries 10 --rho 0.1";

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Arguments {
    #[command(flatten)]
    theorem: Theorem,
}

#[derive(Serialize)]
struct Document {
    #[serde(flatten)]
    constants: Constants,
    #[serde(rename = "least_C")]
    least_constant: String,
}

impl Arguments {
    pub(super) fn run(&self, output: &Output) -> Result<()> {
        with_scalar!(self.theorem.precision, run(&self.theorem, output))
    }
}

fn run<S: Real>(theorem: &Theorem, output: &Output) -> Result<()> {
    let parameters = theorem.parameters::<S>()?;
    let [queries, rho] = theorem.exact();
    let least_constant = short(&cap::least_constant(theorem.dim, theorem.rounds as u64, &queries, &rho)?);
    let shape = parameters.shape();
    let mut rows = vec![
        ("setting", theorem.describe()),
        ("C", parameters.constant().to_decimal()),
        ("kappa", shape.cone_threshold().to_decimal()),
        ("delta", shape.inner_radius().to_decimal()),
        ("alpha", shape.exponent().to_decimal()),
        ("gamma", shape.level_step().to_decimal()),
        ("gap bound", parameters.gap_bound().to_decimal()),
        ("least C", format!("{least_constant} would do for Lemma 10, with exact tails")),
    ];
    rows.extend(hypotheses(&parameters)?);
    rows.push(("min dim", parameters.min_dim()?.map_or("none".into(), |least| least.to_string())));
    output.emit(&Document { constants: Constants::new(&parameters)?, least_constant }, || labelled(&rows))
}
