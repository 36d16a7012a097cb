//! Finds how far to move along a ray so that an oracle's error just fills its allowance.

use crate::Result;
use crate::scalar::{Int, Real, sqrt};

/// Enough to cross 2^±1000 and then to halve the bracket down to the window.
const ATTEMPTS: usize = 120;
/// The attempts that take the share to be proportional to t.
const GUESSES: usize = 6;
/// One attempt changes t by at most this factor.
const LONGEST_JUMP: i64 = 1 << 16;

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
    let target = &window.0 / Int(2) + &window.1 / Int(2);
    let (mut below, mut above) = (start.int(0), None::<S>);
    let mut t = start;
    for attempt in 0..ATTEMPTS {
        let used = share(&t)?;
        if used < window.0 {
            below.set(&t);
        } else if used <= window.1 {
            return Ok(t);
        } else {
            above = Some(t.clone());
        }
        let guess = (&target / used).lesser(t.int(LONGEST_JUMP)).greater(t.ratio(1, LONGEST_JUMP)) * &t;
        // The share is usually near proportional to t. Where it is not, long jumps and halving take over.
        let trusted = attempt < GUESSES && below < guess && above.as_ref().is_none_or(|above| guess < *above);
        t = match &above {
            _ if trusted => guess,
            None => t * Int(LONGEST_JUMP),
            Some(_) if below.is_zero() => t / Int(LONGEST_JUMP),
            Some(above) => sqrt(&below) * sqrt(above),
        };
    }
    Ok(below)
}
