//! ζ(θ) along one segment, and Algorithm 4's search of it, for a plot.

use super::objective::{Objective, Profile};
use crate::Result;
use crate::random::Stream;
use crate::upper::acceleration::{
    AdversarialProximal, ExactProximal, Parameters, PowerLaw, Probe, Segment, line_search,
};

/// Points (θ, ζ) in R² with ω(s) = s, R = 1, ε = 0.1, α = 1/128, c = 150 and δ = 5·10⁻⁸.
#[derive(Clone, Debug)]
pub(crate) struct ZetaCurve {
    /// ζ*, from the exact oracle, on a grid inside (0, 1).
    pub exact: Vec<(f64, f64)>,
    /// ζ from the adversarial oracle on the same grid.
    pub adversarial: Vec<(f64, f64)>,
    /// Algorithm 4's calls of the adversarial oracle, in order.
    pub probes: Vec<(f64, f64)>,
    /// The step that it returned.
    pub answer: (f64, f64),
    /// The range of ζ that Theorem 35 promises.
    pub bracket: [f64; 2],
}

/// The curve at `points` values of θ.
pub(crate) fn zeta_curve(points: u32, seed: u64) -> Result<ZetaCurve> {
    let g = Objective::new(Profile::Hyperbola, 2, 20.0, 1.0, vec![0.6, -0.8]);
    let (omega, alpha, delta) = (PowerLaw::new(1.0, 1.0, 1.0)?, 1.0 / 128.0, 5e-8);
    let parameters = Parameters::new(1.0, 0.1, 1.0, alpha)?.with_absolute_error(delta)?;
    parameters.check(&omega)?;
    let segment = Segment::new(&[-1.5, -0.3], &[4.0, -1.0], &4.0)?;
    let mut exact = ExactProximal::new(&g, &omega);
    let stream = Stream::new(seed, "zeta curve", 0);
    let mut adversary = AdversarialProximal::new(&g, &omega, alpha, delta, stream)?;
    let search = line_search(&mut adversary, &omega, &parameters, &segment)?;
    let plotted = |probe: &Probe<f64>| (probe.position, probe.zeta());
    let mut curve = ZetaCurve {
        exact: Vec::new(),
        adversarial: Vec::new(),
        probes: search.probes().iter().map(plotted).collect(),
        answer: plotted(search.answer()),
        bracket: [0.5, 1.0],
    };
    for theta in (1..=points).map(|i| f64::from(i) / (f64::from(points) + 1.0)) {
        curve.exact.push(plotted(&segment.probe(&mut exact, &omega, theta)?));
        curve.adversarial.push(plotted(&segment.probe(&mut adversary, &omega, theta)?));
    }
    Ok(curve)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_lands_in_the_bracket_of_a_curve_that_is_not_monotone() {
        let curve = zeta_curve(99, 0).unwrap();
        assert!((curve.bracket[0]..=curve.bracket[1]).contains(&curve.answer.1));
        assert!(curve.probes.contains(&curve.answer));
        assert!(curve.exact.windows(2).any(|pair| pair[0].1 < pair[1].1));
        for (exact, noisy) in curve.exact.iter().zip(&curve.adversarial) {
            assert!(exact.1 != noisy.1 && (7.0 / 8.0..=5.0 / 4.0).contains(&(exact.1 / noisy.1)));
        }
    }
}
