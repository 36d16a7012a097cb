//! The exponent of a power law, by least squares on logarithms, with Student's 95% interval.

use std::f64::consts::FRAC_PI_2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Fit {
    pub exponent: f64,
    pub low: f64,
    pub high: f64,
}

/// Fits y = C·x^exponent. It takes three points, with positive coordinates and two values of x.
pub(super) fn power_law(points: &[(f64, f64)]) -> Option<Fit> {
    let freedom = points.len().checked_sub(2).filter(|&freedom| freedom > 0)?;
    let logs = || points.iter().map(|(x, y)| (x.ln(), y.ln()));
    let count = points.len() as f64;
    let (mean_x, mean_y) = logs().fold((0.0, 0.0), |(a, b), (x, y)| (a + x / count, b + y / count));
    let centred = || logs().map(|(x, y)| (x - mean_x, y - mean_y));
    let spread: f64 = centred().map(|(x, _)| x * x).sum();
    let exponent = centred().map(|(x, y)| x * y).sum::<f64>() / spread;
    let misfit: f64 = centred().map(|(x, y)| (y - exponent * x).powi(2)).sum();
    let margin = student_quantile(freedom) * (misfit / freedom as f64 / spread).sqrt();
    (margin.is_finite() && spread > 1e-20).then_some(Fit {
        exponent,
        low: exponent - margin,
        high: exponent + margin,
    })
}

/// The t with P(|T| ≤ t) = 0.95. For t = √ν·tan θ, the density of θ is proportional to cos^(ν−1) θ.
fn student_quantile(freedom: usize) -> f64 {
    let mass = |angle: f64| {
        let (first, integral) = if freedom % 2 == 1 { (2, angle) } else { (3, angle.sin()) };
        // The reduction formula for ∫ cosⁿ.
        (first..freedom).step_by(2).fold(integral, |lower, n| {
            (angle.cos().powi(n as i32 - 1) * angle.sin() + (n - 1) as f64 * lower) / n as f64
        })
    };
    let (mut low, mut high, wanted) = (0.0, FRAC_PI_2, 0.95 * mass(FRAC_PI_2));
    for _ in 0..f64::MANTISSA_DIGITS {
        let middle = (low + high) / 2.0;
        *(if mass(middle) < wanted { &mut low } else { &mut high }) = middle;
    }
    (freedom as f64).sqrt() * low.tan()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_match_the_tables() {
        for (freedom, expected) in [(1, 12.7062), (2, 4.3027), (5, 2.5706), (10, 2.2281), (120, 1.9799)] {
            assert!((student_quantile(freedom) - expected).abs() < 1e-4, "{freedom}");
        }
    }

    #[test]
    fn a_fit_matches_one_worked_by_hand() {
        // The logarithms (0, 0), (1, 2), (2, 1) have the slope 1/2, with a standard error of √3/2.
        let points = [(0.0, 0.0), (1.0, 2.0), (2.0, 1.0)].map(|(x, y): (f64, f64)| (x.exp(), y.exp()));
        let fit = power_law(&points).unwrap();
        let margin = 12.7062 * 0.75f64.sqrt();
        assert!((fit.exponent - 0.5).abs() < 1e-12);
        assert!((fit.high - 0.5 - margin).abs() < 1e-3 && (0.5 - fit.low - margin).abs() < 1e-3);
    }

    #[test]
    fn too_little_data_gives_no_fit() {
        assert!(power_law(&[(1.0, 1.0), (2.0, 2.0)]).is_none());
        assert!(power_law(&[(3.0, 1.0), (3.0, 2.0), (3.0, 3.0)]).is_none());
        assert!(power_law(&[(1.0, 0.0), (2.0, 2.0), (3.0, 3.0)]).is_none());
    }
}
