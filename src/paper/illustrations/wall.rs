//! A slice of the wall, and where Theorem 1's hypotheses hold.

use std::f64::consts::{PI, TAU};

use crate::Result;
use crate::lower::{Cone, Hypothesis, Parameters, Shape, Shielded};
use crate::report::plots::Figure;
use crate::report::plots::axis::Scale::{Linear, Log};
use crate::report::plots::chart::{
    BLUE, Chart, GREEN, INK, RED,
    Shape::{Area, Dashes, Line},
};

/// Far larger than the theorem's, so that the eye can see them.
const CONE_THRESHOLD: f64 = 0.5;
const INNER_RADIUS: f64 = 0.25;
/// Where the level curves cross the axis that is orthogonal to the hidden vector.
const CROSSINGS: [f64; 5] = [0.1, 0.28, 0.46, 0.64, 0.82];
const STEPS: u32 = 360;

const QUERIES: f64 = 10.0;
const FAILURE_PROBABILITY: f64 = 0.1;
/// The top of the plot of the hypotheses, above the least d of every N that it shows.
const MOST_DIM: u64 = 1_000_000_000_000_000;

fn polar(radius: f64, angle: f64) -> (f64, f64) {
    (radius * angle.cos(), radius * angle.sin())
}

fn angles(from: f64, to: f64) -> impl Iterator<Item = f64> {
    (0..=STEPS).map(move |step| from + (to - from) * f64::from(step) / f64::from(STEPS))
}

pub(super) fn slice() -> Figure {
    Figure::new("A slice of the wall", || {
        let function = Shielded::new(Shape::new(CONE_THRESHOLD, INNER_RADIUS, 0.0)?, vec![vec![1.0, 0.0]])?;
        let mut chart = Chart::new((Linear, "along v₁"), (Linear, "orthogonal to v₁")).with_equal_units();
        let half_angle = CONE_THRESHOLD.acos();
        for axis in [0.0, PI] {
            let rim = angles(axis - half_angle, axis + half_angle).map(|angle| polar(1.0, angle));
            chart.add(Area, RED, "the cone of $v_1$", rim.chain([(0.0, 0.0)]));
        }
        for crossing in CROSSINGS {
            for arc in level_curve(&function, crossing)?.split(Option::is_none) {
                chart.add(Line, BLUE, "level curves of the wall", arc.iter().flatten().copied());
            }
        }
        for radius in [INNER_RADIUS, 1.0] {
            chart.add(
                Dashes,
                INK,
                r"radii $\delta$ and 1",
                angles(0.0, TAU).map(|angle| polar(radius, angle)),
            );
        }
        let caption = format!(
            "One hidden vector, with $\\kappa = {CONE_THRESHOLD}$ and $\\delta = {INNER_RADIUS}$. Outside the cone and the \
             inner ball the wall is $2\\|x\\|^{{1+\\alpha}}$, whose level curves are circles that say nothing of $v_1$. \
             Elsewhere its tangent planes take over, and leave a valley along $v_1$."
        );
        Ok((chart, caption))
    })
}

/// Where each ray from the origin meets the wall's level at (0, `crossing`), if it does in the unit
/// ball. The wall is convex and least at the origin, so it rises along every ray.
fn level_curve(function: &Shielded<f64>, crossing: f64) -> Result<Vec<Option<(f64, f64)>>> {
    let wall = |(a, b): (f64, f64)| function.wall(&[a, b]).map(|evaluation| evaluation.value);
    let level = wall((0.0, crossing))?;
    let meet = |angle| {
        let (mut inside, mut outside) = (0.0, 1.0);
        for _ in 0..20 {
            let middle = f64::midpoint(inside, outside);
            *(if wall(polar(middle, angle))? < level { &mut inside } else { &mut outside }) = middle;
        }
        Ok((outside < 1.0).then(|| polar(outside, angle)))
    };
    angles(0.0, TAU).map(meet).collect()
}

pub(super) fn hypotheses() -> Figure {
    Figure::new("Where the hypotheses of Theorem 1 hold", || {
        let (mut few_rounds, mut small_exponent, mut both) = (Vec::new(), Vec::new(), Vec::new());
        for rounds in (2..10).chain((6..=24).map(|step| 10f64.powf(f64::from(step) / 6.0).round() as u64)) {
            let parameters = Parameters::new(MOST_DIM, rounds, QUERIES, FAILURE_PROBABILITY, Cone::Appendix)?;
            let point = |dim: u128| (dim as f64, rounds as f64);
            few_rounds.extend(parameters.least_dim(Hypothesis::FewRounds)?.map(point));
            small_exponent.extend(parameters.least_dim(Hypothesis::SmallExponent)?.map(point));
            both.extend(parameters.min_dim()?.map(point));
        }
        let least = both.iter().map(|point| point.0).fold(f64::INFINITY, f64::min);
        let far_side =
            [both.last(), both.first()].into_iter().flatten().map(|point| (MOST_DIM as f64, point.1));
        let mut chart = Chart::new((Log, "dimension d"), (Log, "rounds N"));
        chart.add(Area, GREEN, "both hold", both.iter().copied().chain(far_side));
        chart.add(Line, BLUE, r"$\ln(N) N \kappa \le 1/4$", few_rounds);
        chart.add(Line, RED, r"$\alpha \le 1$", small_exponent);
        let caption = format!(
            "Each condition holds to the right of its curve, for $Q = {QUERIES}$, $\\rho = {FAILURE_PROBABILITY}$ and the \
             appendix's $\\kappa$. Theorem 1 prints the first, and Lemma 2 needs the second. Together they need \
             $d \\ge {least}$, so a test in a few thousand dimensions would test nothing."
        );
        Ok((chart, caption))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_level_curve_is_a_circle_outside_the_cone_and_its_tangents_inside() {
        let shape = Shape::new(CONE_THRESHOLD, INNER_RADIUS, 0.0).unwrap();
        let curve = level_curve(&Shielded::new(shape, vec![vec![1.0, 0.0]]).unwrap(), 0.6).unwrap();
        // The tangents meet at 0.6/κ, outside the ball.
        assert!(curve[0].is_none() && curve.iter().flatten().count() > curve.len() / 2);
        for &(a, b) in curve.iter().flatten() {
            let tangent = 0.5 * a.abs() + 0.75_f64.sqrt() * b.abs();
            let reach = if a.abs() < 0.5 * a.hypot(b) { a.hypot(b) } else { tangent };
            assert!((reach - 0.6).abs() < 1e-5, "({a}, {b})");
        }
    }
}
