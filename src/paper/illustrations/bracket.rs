//! ζ(θ) along one segment of the line search, with its bracket.

use crate::paper::experiments::acceleration::zeta_curve::{ZetaCurve, zeta_curve};
use crate::report::plots::Figure;
use crate::report::plots::axis::Scale::{Linear, Log};
use crate::report::plots::chart::{BLUE, Chart, GREEN, INK, RED, Shape};

const POINTS: u32 = 199;

pub(super) fn figure(seed: u64) -> Figure {
    Figure::new("The line search and its bracket", || {
        let ZetaCurve { exact, adversarial, probes, answer: (theta, zeta), bracket: [low, high] } =
            zeta_curve(POINTS, seed)?;
        let caption = format!(
            "$\\zeta(\\theta)$ on one segment in $\\mathbb{{R}}^2$, with $\\omega(s) = s$. The adversarial oracle spends its \
             whole allowance of error. Algorithm 4 called it {} times, and stopped at $\\theta = {theta:.3}$ with \
             $\\zeta = {zeta:.3}$. Theorem 35 promises ${low} \\le \\zeta \\le {high}$.",
            probes.len()
        );
        // ζ runs from ∞ to 0, which would leave the bracket too thin to see.
        let is_near = |point: &(f64, f64)| (low / 10.0..=high * 20.0).contains(&point.1);
        let mut chart = Chart::new((Linear, "θ"), (Log, "ζ"));
        chart.add(Shape::Area, GREEN, "the bracket", [(0.0, low), (1.0, low), (1.0, high), (0.0, high)]);
        chart.add(Shape::Line, RED, "adversarial oracle", adversarial.into_iter().filter(is_near));
        chart.add(Shape::Dashes, BLUE, "exact oracle", exact.into_iter().filter(is_near));
        chart.add(Shape::Dots, INK, "calls of Algorithm 4", probes);
        Ok((chart, caption))
    })
}
