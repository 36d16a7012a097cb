//! The factor by which a bound can be tightened before it is refuted.

/// A bound that outlasts this factor is taken to have unlimited room.
const MOST: f64 = 1e300;

/// Two significant digits, so that a factor is short to write.
fn short(factor: f64) -> f64 {
    format!("{:.1e}", factor.min(MOST)).parse().unwrap_or(factor)
}

/// A factor that is not refuted, and whose double is, for a bound that outlasts the factor 2.
/// `used` is the greatest share of the bound that a case was seen to use.
pub(super) fn room(used: Option<f64>, is_refuted: impl Fn(f64) -> bool) -> f64 {
    let (mut low, mut high, mut step) = (2.0, None, 2.0_f64);
    let mut next = short(used.map_or(MOST, |used| 0.9 / used).max(4.0));
    loop {
        if is_refuted(next) {
            high = Some(next);
        } else if next >= MOST {
            return f64::INFINITY;
        } else {
            low = next;
        }
        next = match high {
            Some(high) if high <= 2.0 * low => return low,
            Some(high) => short(low.sqrt() * high.sqrt()),
            None => (low * step).min(MOST),
        };
        step *= step;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_room_is_found_within_two_whatever_the_hint() {
        for truth in [2.0, 3.9, 4.0, 17.0, 1e6, 3e250] {
            for used in [None, Some(0.0), Some(1.0 / truth), Some(0.4), Some(1e-280)] {
                let found = room(used, |factor| factor > truth);
                assert!(found <= truth && truth <= 2.0 * found, "{truth}, {used:?}: {found}");
            }
        }
        assert_eq!(room(Some(0.1), |_| false), f64::INFINITY);
    }
}
