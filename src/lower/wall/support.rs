//! The closed form of m(x) = max { u·x : ‖u‖ ≤ 1, |vᵢ·u| ≤ κ for all i }.
//!
//! Write x = Σ wᵢvᵢ + z. The maximiser is u = Σ clip(wᵢ/μ, ±κ) vᵢ + z/μ. If k coordinates are
//! pinned at ±κ and T is the squared length of the rest of x, then μ = √(T / (1 − kκ²)) and
//! m = κ Σ_pinned |wᵢ| + √((1 − kκ²) T). The proof is in `proofs_notes/wall-closed-form.md`.

use crate::lower::{Pin, Split};
use crate::scalar::{Int, Real};

/// m(x) and its maximiser of least norm.
pub(crate) struct Support<S> {
    pub value: S,
    /// In rising order of index.
    pub pins: Vec<Pin>,
    /// 1/μ, or 0 at a kink, where nothing of x is left beside the pinned coordinates.
    pub stretch: S,
}

pub(crate) fn support<S: Real>(split: &Split<S>, kappa: &S) -> Support<S> {
    let floor = split.noise.squared();
    let (mut pinned, mut free, mut room) = (0, split.norm.squared(), kappa.int(1));
    let mut cut = Int(2) * &split.norm;
    // `free` is T, `room` is 1 − kκ², and a coordinate is pinned when |wᵢ| exceeds `cut` = κμ.
    // Pinning lowers μ, which may pin more. Every pass but the last pins at least one coordinate.
    while free > floor {
        let mut next_cut = (free.clone() / &room).sqrt() * kappa;
        next_cut.lower_to(&cut);
        let (count, rest) = without_those_above(split, &next_cut);
        let next_room = Int(1) - Int(count as i64) * kappa * kappa;
        // Room runs out only by rounding, at a tie where either choice is right.
        if count == pinned || !next_room.is_positive() {
            break;
        }
        (pinned, free, room, cut) = (count, rest, next_room, next_cut);
    }

    let (mut pins, mut pinned_sum) = (Vec::with_capacity(pinned), kappa.int(0));
    let below = Int(-1) * &cut;
    for (index, w) in split.along.iter().enumerate() {
        if *w > cut {
            pinned_sum += w;
            pins.push(Pin { index, negative: false });
        } else if *w < below {
            pinned_sum -= w;
            pins.push(Pin { index, negative: true });
        }
    }
    if free <= floor {
        return Support { value: pinned_sum * kappa, pins, stretch: kappa.int(0) };
    }
    let (room, free) = (room.sqrt(), free.sqrt());
    Support { value: pinned_sum * kappa + room.clone() * &free, pins, stretch: room / free }
}

/// How many |wᵢ| exceed `cut`, and the squared length of x without them.
fn without_those_above<S: Real>(split: &Split<S>, cut: &S) -> (usize, S) {
    let (mut count, mut rest, below) = (0, split.across_squared.clone(), Int(-1) * cut);
    for w in &split.along {
        if w > cut || *w < below {
            count += 1;
        } else {
            rest.add_product(w, w);
        }
    }
    (count, rest)
}
