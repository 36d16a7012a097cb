//! The constants of Theorem 1, and the dimensions in which its hypotheses hold.
//!
//! C = 12 + 4 log_d(Q/ρ), the cone convention gives κ, and Lemma 2 gives δ through
//! δ / log₂(1/δ) = 4κ√N + 1/√N.

use rug::Float;

use super::Shape;
use crate::scalar::{Int, Precision, Real, ln};
use crate::{Error, Result};

const MOST_DIM: u64 = 1_000_000_000_000_000_000;
/// Enough to tell neighbouring dimensions apart up to 2¹²⁷, whatever the working precision.
const DECIDING: Precision = Precision::of_bits(256);

/// Where the constant C stands in the threshold of the cones. The paper prints both forms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cone {
    /// Appendix A: κ = √(C ln d / d) and γ = 2δκ.
    #[default]
    Appendix,
    /// Sections 2.3 and 2.4: κ = C √(ln d / d) and γ = δκ.
    MainText,
}

impl Cone {
    pub(crate) const NAMES: [&str; 2] = ["appendix", "main-text"];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let found = [Self::Appendix, Self::MainText].into_iter().find(|cone| cone.name() == name);
        found.ok_or_else(|| Error::invalid("the cone", name, Self::NAMES.join(" or ")))
    }
}

/// A condition that the proof of Theorem 1 needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Hypothesis {
    /// ln(N) N √(C ln d / d) ≤ 1/4, as Theorem 1 prints it under either convention.
    FewRounds,
    /// α ≤ 1, from Lemma 2.
    SmallExponent,
}

/// The constants that Theorem 1 chooses for a dimension, a depth and a number of queries.
///
/// ```
/// use shieldwall::lower::{Cone, Parameters};
///
/// let parameters = Parameters::new(1_000_000, 100, 10.0, 0.1, Cone::Appendix)?;
/// assert!(!parameters.hypothesis_holds());
/// assert_eq!(parameters.min_dim()?, Some(902_133_514));
/// # Ok::<(), shieldwall::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Parameters<S> {
    dim: u64,
    /// At the precision [`DECIDING`], for the hypotheses.
    inputs: Inputs<Float>,
    constant: S,
    shape: Shape<S>,
}

/// What the constants depend on, apart from the dimension.
#[derive(Clone, Debug)]
struct Inputs<S> {
    rounds: u64,
    /// ln(Q/ρ).
    log_odds: S,
    cone: Cone,
}

impl<S: Real> Parameters<S> {
    /// For N `rounds` of Q ≥ 1 `queries` in R^`dim`, with 1 ≤ N < d, and a `failure_probability`
    /// 0 < ρ < 1. Q is a scalar because poly(d) outgrows the integers. It fixes the precision.
    pub fn new(dim: u64, rounds: u64, queries: S, failure_probability: S, cone: Cone) -> Result<Self> {
        check_sizes(dim, rounds)?;
        let one = queries.int(1);
        if !(queries.is_finite() && queries >= one) {
            return Err(Error::invalid("the number of queries", queries.to_f64(), "finite and at least 1"));
        }
        if !(failure_probability.is_positive() && failure_probability < one) {
            return Err(Error::invalid(
                "rho",
                failure_probability.to_f64(),
                "between 0 and 1, both excluded",
            ));
        }
        let deciding = Inputs::new(rounds, widened(&queries), widened(&failure_probability), cone);
        let inputs = Inputs::new(rounds, queries, failure_probability, cone);
        let d = one.int(dim as i64);
        let kappa = inputs.cone_threshold(&d, cone);
        let delta = inner_radius(&inputs.depth_of_wall(&d));
        let gamma = Int(if cone == Cone::Appendix { 2 } else { 1 }) * &delta * &kappa;
        Ok(Self {
            dim,
            constant: inputs.constant(&d),
            shape: Shape::new(kappa, delta, gamma)?,
            inputs: deciding,
        })
    }

    /// Decides the hypotheses for the Q and ρ that were rounded to give those of [`Self::new`].
    /// A least dimension has up to 39 digits, and so depends on more of their digits than `f64` has.
    pub(crate) fn decided_for(self, queries: &Float, failure_probability: &Float) -> Self {
        let Inputs { rounds, cone, .. } = self.inputs;
        Self { inputs: Inputs::new(rounds, widened(queries), widened(failure_probability), cone), ..self }
    }

    /// C = 12 + 4 log_d(Q/ρ).
    pub fn constant(&self) -> &S {
        &self.constant
    }

    /// κ, δ, α and γ.
    pub fn shape(&self) -> &Shape<S> {
        &self.shape
    }

    /// 1/(4√N), the gap that Theorem 1 promises at every query.
    pub fn gap_bound(&self) -> S {
        Int(1) / (Int(4) * self.constant.int(self.inputs.rounds as i64).sqrt())
    }

    /// Whether ln(N) N √(C ln d / d) ≤ 1/4, the hypothesis that Theorem 1 prints.
    pub fn hypothesis_holds(&self) -> bool {
        self.meets(Hypothesis::FewRounds)
    }

    /// The least d ≥ 3 from which both that hypothesis and α ≤ 1 hold. There is none for N ≤ 4.
    /// One above 2¹²⁷ is an error.
    pub fn min_dim(&self) -> Result<Option<u128>> {
        let few_rounds = self.least_dim(Hypothesis::FewRounds)?;
        Ok(self.least_dim(Hypothesis::SmallExponent)?.and_then(|least| few_rounds.max(Some(least))))
    }

    pub(crate) fn meets(&self, hypothesis: Hypothesis) -> bool {
        self.inputs.meets(hypothesis, self.dim.into())
    }

    /// The least d ≥ 3 that meets one hypothesis. From 3 on κ falls, so every greater d meets it too.
    pub(crate) fn least_dim(&self, hypothesis: Hypothesis) -> Result<Option<u128>> {
        let inputs = &self.inputs;
        // α ≤ 1 says 4κ√N + 1/√N ≤ 1/2.
        if hypothesis == Hypothesis::SmallExponent && inputs.rounds <= 4 {
            return Ok(None);
        }
        let (mut fails, mut holds) = (2, 1 << 127);
        if !inputs.meets(hypothesis, holds) {
            return Err(Error::too_large("meeting the hypotheses", "a greater dimension", "2^127"));
        }
        while holds - fails > 1 {
            let middle = fails + (holds - fails) / 2;
            *(if inputs.meets(hypothesis, middle) { &mut holds } else { &mut fails }) = middle;
        }
        Ok(Some(holds))
    }
}

fn widened<S: Real>(value: &S) -> Float {
    Real::from_float(&value.to_float(), DECIDING)
}

impl<S: Real> Inputs<S> {
    fn new(rounds: u64, queries: S, failure_probability: S, cone: Cone) -> Self {
        Self { rounds, log_odds: queries.ln() - failure_probability.ln(), cone }
    }

    fn constant(&self, d: &S) -> S {
        Int(12) + Int(4) * &self.log_odds / ln(d)
    }

    fn cone_threshold(&self, d: &S, cone: Cone) -> S {
        let spread = ln(d) / d;
        match cone {
            Cone::Appendix => (self.constant(d) * spread).sqrt(),
            Cone::MainText => self.constant(d) * spread.sqrt(),
        }
    }

    /// αδ = 4κ√N + 1/√N, which is −𝒲(0).
    fn depth_of_wall(&self, d: &S) -> S {
        let root = d.int(self.rounds as i64).sqrt();
        Int(4) * self.cone_threshold(d, self.cone) * &root + Int(1) / root
    }
}

impl Inputs<Float> {
    fn meets(&self, hypothesis: Hypothesis, dim: u128) -> bool {
        let d = Float::with_val(DECIDING.bits(), dim);
        let n = d.int(self.rounds as i64);
        match hypothesis {
            Hypothesis::FewRounds => ln(&n) * n * self.cone_threshold(&d, Cone::Appendix) <= 0.25,
            Hypothesis::SmallExponent => self.depth_of_wall(&d) <= 0.5,
        }
    }
}

/// The δ in (0, 1) with δ / log₂(1/δ) = `depth`, for a positive `depth`.
fn inner_radius<S: Real>(depth: &S) -> S {
    // s = ln(1/δ) solves s + ln s = ln y for y = ln 2 / depth. The left side is concave, so Newton's
    // method rises to the root from y/(1+y), and the correct digits double with each step.
    let y = depth.int(2).ln() / depth;
    let mut s = &y / (Int(1) + &y);
    for _ in 0..64 {
        let step = ((y.clone() / &s).ln() - &s) * &s / (Int(1) + &s);
        s += &step;
        if step <= Int(4) * s.epsilon() * &s {
            break;
        }
    }
    s / y
}

/// Refuses all but 1 ≤ N < d ≤ 10¹⁸.
pub(crate) fn check_sizes(dim: u64, count: u64) -> Result<()> {
    const NAME: &str = "N, the number of vectors and of rounds,";
    if count == 0 {
        return Err(Error::invalid(NAME, count, "at least 1"));
    }
    if dim > MOST_DIM {
        return Err(Error::invalid("the dimension", dim, "at most 1e18"));
    }
    if count >= dim {
        let reason = format!("less than the dimension {dim}: the wall needs a direction outside their span");
        return Err(Error::invalid(NAME, count, reason));
    }
    Ok(())
}
