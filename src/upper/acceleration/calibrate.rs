//! A search along a ray for the point where a budget is just used up.

use crate::Result;
use crate::scalar::Real;

/// Enough to cross 2^±1000 and then to halve the bracket down to the window.
const ATTEMPTS: usize = 120;
/// One attempt changes t by a factor of at most 2 to this power.
const LONGEST_JUMP: i32 = 16;

/// The shares of a budget that count as all of it. The top is below 1 by more than rounding.
pub(super) fn nearly_all<S: Real>(like: &S) -> (S, S) {
    (like.ratio(999, 1000), like.ratio(999_999, 1_000_000))
}

/// A t > 0 at which `share`, which rises from 0, lies in `window`.
///
/// Where rounding hides the window, this is the last t found below it, or 0.
pub(super) fn calibrate<S: Real>(
    start: S,
    window: (S, S),
    mut share: impl FnMut(&S) -> Result<S>,
) -> Result<S> {
    let target = (window.0.clone() + &window.1).times_pow2(-1);
    let (mut below, mut above) = (start.int(0), None::<S>);
    let mut t = start;
    for attempt in 0..ATTEMPTS {
        let used = share(&t)?;
        if used < window.0 {
            below = t.clone();
        } else if used <= window.1 {
            return Ok(t);
        } else {
            above = Some(t.clone());
        }
        let least = t.int(1).times_pow2(-LONGEST_JUMP);
        let factor = if used.is_nan() {
            least
        } else {
            (target.clone() / used).lesser(least.inverse()).greater(least)
        };
        t *= factor;
        // The share is usually near proportional to t. Where it is not, halving takes over.
        if let Some(above) = above.as_ref().filter(|_| below.is_positive()) {
            let halving_is_due = attempt > 3 && attempt % 2 == 0;
            if halving_is_due || t <= below || t >= *above {
                t = below.clone().sqrt() * above.clone().sqrt();
            }
        }
    }
    Ok(below)
}
