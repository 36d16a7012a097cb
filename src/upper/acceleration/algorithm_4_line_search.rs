//! Algorithm 4: bisection for a step size λ that matches the step it produces.
//!
//! ```text
//! x̃ = (1 − θ)·x⁽¹⁾ + θ·x⁽²⁾        λ = (1 − θ)²A/θ        ζ(θ) = λ·ω(‖y − x̃‖)
//! ```
//!
//! Here y is the oracle's answer at x̃. ζ falls from +∞ to 0, and need not be continuous. The search
//! keeps ζ(ℓ) ≥ 3/4 > ζ(u) until u − ℓ < τ. It keeps the answers at ℓ and u too, because the oracle
//! may not repeat them.

use super::{Parameters, ProximalOracle, Weight, checks};
use crate::error::check_memory;
use crate::scalar::{Int, Real, log2};
use crate::{Error, Result, linalg};

/// The input of a line search: two points and a total weight.
#[derive(Clone, Debug)]
pub struct Segment<'a, S> {
    first: &'a [S],
    second: &'a [S],
    total_weight: &'a S,
}

/// One call of the proximal oracle on a [`Segment`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Probe<S> {
    /// θ.
    pub position: S,
    /// λ, which is +∞ at θ = 0.
    pub step_size: S,
    /// x̃.
    pub center: Vec<S>,
    /// y, the oracle's answer.
    pub point: Vec<S>,
    /// s = ‖y − x̃‖.
    pub length: S,
    /// ω(s).
    pub weight: S,
}

impl<S: Real> Probe<S> {
    /// Asks the oracle at `center`.
    pub(super) fn ask(
        oracle: &mut impl ProximalOracle<S>,
        weight: &impl Weight<S>,
        center: Vec<S>,
        (position, step_size): (S, S),
    ) -> Result<Self> {
        let point = oracle.proximal_step(&center)?;
        checks::answer("proximal step", &point, center.len())?;
        let length = linalg::distance(&point, &center);
        let weight = weight.at(&length);
        checks::at_least("ω at the length of a step", &weight, 0)?;
        Ok(Self { position, step_size, center, point, length, weight })
    }

    /// ζ = λ·ω(s). At θ = 0 it is +∞, or NaN if ω(s) = 0.
    pub fn zeta(&self) -> S {
        self.step_size.clone() * &self.weight
    }

    /// ω(s)·s, the length of the regulariser's gradient.
    pub(crate) fn pull(&self) -> S {
        self.weight.clone() * &self.length
    }

    pub(super) fn is_short(&self, parameters: &Parameters<S>) -> bool {
        self.pull() <= parameters.short_step()
    }
}

impl<'a, S: Real> Segment<'a, S> {
    /// x⁽¹⁾, x⁽²⁾ and A > 0. Algorithm 3 needs x_k first and y_k second.
    pub fn new(first: &'a [S], second: &'a [S], total_weight: &'a S) -> Result<Self> {
        checks::point("the first end", first, first.len())?;
        checks::point("the second end", second, first.len())?;
        checks::positive("the total weight A", total_weight)?;
        Ok(Self { first, second, total_weight })
    }

    /// Asks the oracle at the `position` θ in [0, 1].
    pub fn probe(
        &self,
        oracle: &mut impl ProximalOracle<S>,
        weight: &impl Weight<S>,
        position: S,
    ) -> Result<Probe<S>> {
        let rest = Int(1) - &position;
        if !position.is_finite() || position.is_negative() || rest.is_negative() {
            return Err(Error::invalid("the position θ", checks::show(&position), "from 0 to 1"));
        }
        let center = linalg::combine(&rest, self.first, &position, self.second);
        let step_size = rest.squared() * self.total_weight / &position;
        Probe::ask(oracle, weight, center, (position, step_size))
    }
}

/// How Algorithm 4 ends. What each way promises needs the hypotheses of Theorem 19.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Termination {
    /// The step is short, so its point is ε-optimal.
    Minimizer,
    /// ζ is in [1/2, 1], so the step can serve Algorithm 3.
    Step,
}

/// The result of Algorithm 4, with its trace.
#[derive(Clone, Debug)]
pub struct Search<S> {
    probes: Vec<Probe<S>>,
    bracket: [usize; 2],
    answer: usize,
    outcome: Termination,
}

impl<S> Search<S> {
    /// Which way it returned.
    pub fn outcome(&self) -> Termination {
        self.outcome
    }

    /// The probe that it returned.
    pub fn answer(&self) -> &Probe<S> {
        &self.probes[self.answer]
    }

    /// The probes at the final ℓ and u.
    pub fn bracket(&self) -> [&Probe<S>; 2] {
        self.bracket.map(|index| &self.probes[index])
    }

    /// Every call of the oracle, in order.
    pub fn probes(&self) -> &[Probe<S>] {
        &self.probes
    }
}

/// Algorithm 4 with its printed τ.
///
/// It calls the oracle ⌊log₂(1/τ)⌋ + 1 times, and once more if an end of the bracket never moved.
/// A precision that cannot resolve τ is refused, since the printed loop would not end in it.
///
/// ```
/// use shieldwall::upper::acceleration::{Termination, Parameters, PowerLaw, ProximalOracle, Segment, line_search};
///
/// /// The exact step for g(y) = y²/2 and ω(s) = s, from a positive centre: s + s² = x.
/// struct Parabola;
/// impl ProximalOracle<f64> for Parabola {
///     fn proximal_step(&mut self, x: &[f64]) -> shieldwall::Result<Vec<f64>> {
///         Ok(vec![x[0] + 0.5 - (0.25 + x[0]).sqrt()])
///     }
/// }
/// let omega = PowerLaw::new(1.0, 1.0, 1.0)?;
/// let parameters = Parameters::new(1.0, 0.1, 1.0, 0.0)?.with_absolute_error(1e-8)?;
/// parameters.check(&omega)?;
/// let search = line_search(&mut Parabola, &omega, &parameters, &Segment::new(&[2.0], &[1.0], &3.0)?)?;
/// assert_eq!(search.outcome(), Termination::Step);
/// assert!((search.answer().zeta() - 0.75).abs() < 1e-9);
/// # Ok::<(), shieldwall::Error>(())
/// ```
pub fn line_search<S: Real>(
    oracle: &mut impl ProximalOracle<S>,
    weight: &impl Weight<S>,
    parameters: &Parameters<S>,
    segment: &Segment<'_, S>,
) -> Result<Search<S>> {
    let resolution = parameters.resolution(weight, segment.total_weight);
    check_resolution(&resolution, segment.first.len())?;
    let target = resolution.ratio(3, 4);
    let mut probes = Vec::new();
    let mut ask = |position| -> Result<(usize, S)> {
        probes.push(segment.probe(oracle, weight, position)?);
        Ok((probes.len() - 1, probes[probes.len() - 1].zeta()))
    };
    // u is ℓ + `width`. An end has the index of its probe once it has moved.
    let (mut lower, mut width) = (resolution.int(0), resolution.int(1));
    let (mut at_lower, mut at_upper) = (None, None);
    while width >= resolution {
        width /= Int(2);
        let (middle, zeta) = ask(lower.clone() + &width)?;
        if zeta >= target {
            (lower, at_lower) = (lower + &width, Some(middle));
        } else {
            at_upper = Some(middle);
        }
    }
    let mut end =
        |probe: Option<usize>, start| probe.map_or_else(|| ask(target.int(start)).map(|it| it.0), Ok);
    let bracket = [end(at_lower, 0)?, end(at_upper, 1)?];
    let (answer, outcome) = match bracket.into_iter().find(|&end| probes[end].is_short(parameters)) {
        Some(end) => (end, Termination::Minimizer),
        None => (bracket[0], Termination::Step),
    };
    Ok(Search { probes, bracket, answer, outcome })
}

/// After n halvings the ends have n bits, so this also bounds the loop.
fn check_resolution<S: Real>(resolution: &S, dim: usize) -> Result<()> {
    checks::positive("the resolution τ", resolution)?;
    let precision = resolution.precision();
    let halvings = (-log2(resolution)).floor().to_f64() + 1.0;
    if halvings > f64::from(precision.bits()) {
        let shown = if precision.is_f64() { "f64".into() } else { format!("{} bits", precision.bits()) };
        let requirement = format!("at least {halvings} bits, to resolve τ = {}", checks::show(resolution));
        return Err(Error::invalid("the precision", shown, requirement));
    }
    check_memory("the line search's trace", 2.0 * halvings * dim as f64 * precision.bytes_per_scalar())
}
