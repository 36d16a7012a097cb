//! The closed form of m(x) = max { u·x : ‖u‖ ≤ 1, |vᵢ·u| ≤ κ for all i }.
//!
//! Write x = Σ wᵢvᵢ + z. The maximiser is u = Σ clip(wᵢ/μ, ±κ) vᵢ + z/μ. If k coordinates are
//! pinned at ±κ and T is the squared length of the rest of x, then μ = √(T / (1 − kκ²)) and
//! m = κ Σ_pinned |wᵢ| + √((1 − kκ²) T). The proof is in `proofs_notes/wall-closed-form.md`.

use crate::linalg;
use crate::scalar::Real;

/// A point as the frame sees it: x = Σ wᵢvᵢ + z.
pub(crate) struct Split<S> {
    /// wᵢ = vᵢ·x.
    pub along: Vec<S>,
    /// ‖z‖².
    pub across_squared: S,
    /// z itself, where it had to be formed.
    pub residual: Option<Vec<S>>,
    /// ‖x‖.
    pub norm: S,
    /// A length below which a part of x is rounding error.
    pub noise: S,
}

impl<S: Real> Split<S> {
    /// `terms` is the length of the sums that gave the coordinates.
    pub fn new(along: Vec<S>, across_squared: S, terms: usize) -> Self {
        let norm = (across_squared.clone() + linalg::norm_squared(&along)).sqrt();
        let noise = norm.epsilon() * norm.int(16 + 2 * terms.isqrt() as i64) * &norm;
        Self { along, across_squared, residual: None, norm, noise }
    }

    /// The distance from x to the span of the first `known` vectors.
    pub fn distance_from_first(&self, known: usize) -> S {
        (self.across_squared.clone() + linalg::norm_squared(&self.along[known..])).sqrt()
    }

    /// How many |wᵢ| exceed `cut`, and the squared length of x without them.
    fn without_those_above(&self, cut: &S) -> (usize, S) {
        let (mut count, mut rest) = (0, self.across_squared.clone());
        let below = -cut.clone();
        for w in &self.along {
            if w > cut || *w < below {
                count += 1;
            } else {
                rest.add_product(w, w);
            }
        }
        (count, rest)
    }
}

/// A coordinate of a subgradient that is fixed at plus or minus a common height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pin {
    pub index: usize,
    pub negative: bool,
}

/// m(x) and its maximiser of least norm.
pub(crate) struct Support<S> {
    pub value: S,
    /// In rising order of index.
    pub pins: Vec<Pin>,
    /// 1/μ, or 0 at a kink, where nothing of x is left beside the pinned coordinates.
    pub stretch: S,
}

pub(crate) fn support<S: Real>(split: &Split<S>, kappa: &S) -> Support<S> {
    let (one, floor) = (kappa.int(1), split.noise.squared());
    let (mut pinned, mut free, mut room) = (0, split.norm.squared(), one.clone());
    let mut cut = split.norm.clone().times_pow2(1);
    // Pinning lowers μ, which may pin more. Every pass but the last pins at least one coordinate.
    while free > floor {
        let next_cut = ((free.clone() / &room).sqrt() * kappa).lesser(cut.clone());
        let (count, rest) = split.without_those_above(&next_cut);
        let next_room = one.clone() - kappa.int(count as i64) * kappa * kappa;
        // Room runs out only by rounding, at a tie where either choice is right.
        if count == pinned || !next_room.is_positive() {
            break;
        }
        (pinned, free, room, cut) = (count, rest, next_room, next_cut);
    }

    let (mut pins, mut pinned_sum) = (Vec::with_capacity(pinned), kappa.int(0));
    let below = -cut.clone();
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

/// The largest absolute value, or `zero` for no values. It keeps a NaN.
pub(crate) fn largest_magnitude<S: Real>(values: &[S], zero: S) -> S {
    let (mut high, mut low) = (zero.clone(), zero);
    for value in values {
        if *value > high || value.is_nan() {
            high.set(value);
        } else if *value < low {
            low.set(value);
        }
    }
    high.greater(-low)
}
