//! How shares of the unit interval spread over a range.

use crate::scalar::Real;

/// Shares, and the decades from its start at which a half-line has reached them. Most draws fall where
/// constants matter, and the rest reach past the range of doubles.
const DECADES: [(f64, f64); 6] =
    [(0.1, -2.0), (0.2, -0.5), (0.6, 2.0), (0.8, 6.0), (0.93, 30.0), (1.0, 400.0)];
/// Where the corner of an infinite end lies.
const LAST_DECADE: f64 = 9000.0;
/// The share of a half-line's draws that lie between its end and 0, or 1 on a log scale.
const BEFORE_PIVOT: f64 = 0.3;

/// The value at `share` of the way from `lower` to `upper`, where `None` is infinite. `one` sets the precision.
pub(super) fn position<S: Real>(
    lower: Option<S>,
    upper: Option<S>,
    share: f64,
    logarithmic: bool,
    one: &S,
) -> S {
    let lift = |value: f64| S::lift(value, one.precision());
    match (lower, upper) {
        (Some(lo), Some(hi)) if logarithmic && lo.is_positive() => {
            (lo.ln() * (one.clone() - lift(share)) + hi.ln() * lift(share)).exp()
        }
        (Some(lo), Some(hi)) => lo * (one.clone() - lift(share)) + hi * lift(share),
        (Some(lo), None) => match one.int(logarithmic.into()) {
            pivot if lo >= pivot => lo.clone() + distance(share, one) * lo.greater(one.clone()),
            pivot if share < BEFORE_PIVOT => {
                position(Some(lo), Some(pivot), share / BEFORE_PIVOT, logarithmic, one)
            }
            pivot => pivot + distance((share - BEFORE_PIVOT) / (1.0 - BEFORE_PIVOT), one),
        },
        (None, Some(hi)) => -position(Some(-hi), None, 1.0 - share, false, one),
        (None, None) if share < 0.5 => -distance(1.0 - 2.0 * share, one),
        (None, None) => distance(2.0 * share - 1.0, one),
    }
}

/// Rises from 0 through every magnitude.
fn distance<S: Real>(share: f64, one: &S) -> S {
    let lift = |value: f64| S::lift(value, one.precision());
    let power = |decades: f64| one.int(10).powf(&lift(decades));
    let (first, decades) = DECADES[0];
    match DECADES.windows(2).find(|pair| share < pair[1].0) {
        _ if share < first => lift(share / first).powi(3) * power(decades),
        Some(&[(from, low), (to, high)]) => power(low + (high - low) * (share - from) / (to - from)),
        _ => power(LAST_DECADE),
    }
}
