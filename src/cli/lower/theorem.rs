//! The flags that `params` and `game` share, and what both say about the hypotheses.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;

use super::short;
use crate::cli::arguments::{self, Number};
use crate::lower::{Cone, Hypothesis, Parameters};
use crate::scalar::{Float, Precision, Real};
use crate::{Error, Result};

#[derive(Debug, clap::Args)]
pub(super) struct Theorem {
    /// The dimension d, up to 1e18
    #[arg(long, value_name = "D", value_parser = arguments::count, allow_negative_numbers = true)]
    pub dim: u64,
    /// The number N of rounds and of hidden vectors, less than d
    #[arg(long, value_name = "N", value_parser = arguments::size, allow_negative_numbers = true)]
    pub rounds: usize,
    /// The most queries Q in a round
    #[arg(long, value_name = "Q", allow_negative_numbers = true)]
    pub queries: Number,
    /// The failure probability ρ, between 0 and 1
    #[arg(long, value_name = "R", default_value = "0.1", allow_hyphen_values = true)]
    pub rho: Number,
    /// Appendix A's κ = √(C ln d / d) and γ = 2δκ, or Section 2's κ = C √(ln d / d) and γ = δκ
    #[arg(long, default_value = "appendix")]
    #[arg(value_parser = PossibleValuesParser::new(Cone::NAMES).try_map(|name| Cone::named(&name)))]
    pub cone: Cone,
    /// `f64`, or a number of bits
    #[arg(long, value_name = "P", default_value_t)]
    pub precision: Precision,
}

#[derive(Serialize)]
pub(super) struct Constants {
    #[serde(rename = "C")]
    constant: String,
    kappa: String,
    delta: String,
    alpha: String,
    gamma: String,
    hypothesis_holds: bool,
    alpha_at_most_one: bool,
    min_dim: Option<u128>,
    gap_bound: String,
}

impl Theorem {
    pub fn parameters<S: Real>(&self) -> Result<Parameters<S>> {
        let [exact, exact_rho] = self.exact();
        if !exact.is_integer() || exact < 1 {
            return Err(Error::invalid("--queries", &self.queries, "a whole number of 1 or more"));
        }
        let (queries, rho): (S, S) = (self.queries.at(self.precision), self.rho.at(self.precision));
        if !queries.is_finite() {
            return Err(Error::invalid(
                "--queries",
                &self.queries,
                "within the range of f64, or --precision in bits",
            ));
        }
        if !(rho.is_positive() && rho < rho.int(1)) {
            return Err(Error::invalid(
                "--rho",
                &self.rho,
                "strictly between 0 and 1 at the working precision",
            ));
        }
        Ok(Parameters::new(self.dim, self.rounds as u64, queries, rho, self.cone)?
            .decided_for(&exact, &exact_rho))
    }

    /// Q and ρ as they were written, whatever the working precision.
    pub fn exact(&self) -> [Float; 2] {
        [&self.queries, &self.rho].map(|number| number.at(Precision::of_bits(1 << 16)))
    }

    pub fn describe(&self) -> String {
        let Self { dim, rounds, queries, rho, cone, .. } = self;
        format!("d = {dim}, N = {rounds}, Q = {queries}, ρ = {rho}, {} cones", cone.name())
    }
}

impl Constants {
    pub fn new<S: Real>(parameters: &Parameters<S>) -> Result<Self> {
        let shape = parameters.shape();
        Ok(Self {
            constant: parameters.constant().to_decimal(),
            kappa: shape.cone_threshold().to_decimal(),
            delta: shape.inner_radius().to_decimal(),
            alpha: shape.exponent().to_decimal(),
            gamma: shape.level_step().to_decimal(),
            hypothesis_holds: parameters.hypothesis_holds(),
            alpha_at_most_one: parameters.meets(Hypothesis::SmallExponent),
            min_dim: parameters.min_dim()?,
            gap_bound: parameters.gap_bound().to_decimal(),
        })
    }
}

/// For each hypothesis, whether it holds and from which dimension.
pub(super) fn hypotheses<S: Real>(parameters: &Parameters<S>) -> Result<Vec<(&'static str, String)>> {
    let alpha = short(parameters.shape().exponent());
    let rows = [
        ("Theorem 1", Hypothesis::FewRounds, "ln(N) N √(C ln d / d) ≤ 1/4".to_owned()),
        ("Lemma 2", Hypothesis::SmallExponent, format!("α = {alpha} ≤ 1")),
    ];
    let row = |(label, hypothesis, text)| {
        let state = if parameters.meets(hypothesis) { "holds" } else { "fails" };
        let reach = match parameters.least_dim(hypothesis)? {
            Some(least) => format!("it holds from d = {least}"),
            None => "no dimension meets it for N ≤ 4".into(),
        };
        Ok((label, format!("{text} {state}; {reach}")))
    };
    rows.into_iter().map(row).collect()
}
