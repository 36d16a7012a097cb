//! The trigonometric functions and the error functions. MPFR rounds each of them correctly in a
//! given direction, so doubles go through it too.

use std::f64::consts::FRAC_PI_2;

use rug::Float;
use rug::float::Round;
use rug::ops::AssignRound;

use super::Side::{Above, Below};
use super::{Bound, Defined, Enclosure, Side};

/// An angle above 2 to this power would need as many bits of π, and is not reduced.
const MOST_ANGLE_BITS: u32 = 1 << 16;
/// An argument of erf that has at most this many bits does not make MPFR abort.
const SAFE_ERF_BITS: u32 = 896;

/// One of MPFR's functions, which works in place.
type Rounded = fn(&mut Float, Round) -> std::cmp::Ordering;

fn rounded<B: Bound>(function: Rounded, x: &B, side: Side) -> B {
    let mut value = x.to_float();
    function(&mut value, side.round());
    B::narrowed(value, side)
}

/// x, or a shorter number on that side of it. MPFR 4.2 aborts where a partial sum of the series of erf is
/// 2¹⁰²⁴ times less than its last term, as 1 − x²/3 is at a long enough x near √3.
fn safe_for_erf<B: Bound>(x: &B, side: Side) -> B {
    let (bits, size) = (x.precision().bits(), x.to_f64().powi(2));
    if bits <= SAFE_ERF_BITS || !(1.0..f64::from(bits)).contains(&size) {
        return x.clone();
    }
    let square = Float::with_val(2 * size as u32 + 192, x.to_float().square_ref());
    let [mut power, mut sum] = [(); 2].map(|()| Float::with_val(square.prec(), 1));
    let cancels = (1..3 * size as u32 + 8).any(|k| {
        power = -power.clone() * &square / k;
        let term = power.clone() / (2 * k + 1);
        sum += &term;
        sum.clone().abs() << 64u32 < term.abs()
    });
    let short = Float::with_val_round(SAFE_ERF_BITS, x.to_float(), side.round()).0;
    if cancels { B::narrowed(Float::with_val(bits, short), side) } else { x.clone() }
}

/// The k from 0 to 3 for which the angle is in [kπ/2, (k + 1)π/2), up to whole turns.
fn quadrant(angle: &Float) -> u32 {
    // Rounding down keeps exactly the negative values negative.
    let (mut sin, mut cos) = (Float::new(2), Float::new(2));
    (&mut sin, &mut cos).assign_round(angle.sin_cos_ref(), Round::Down);
    match (sin < 0, cos < 0) {
        (false, false) => 0,
        (false, true) => 1,
        (true, true) => 2,
        (true, false) => 3,
    }
}

impl<B: Bound> Enclosure<B> {
    pub fn sin(&self) -> Self {
        self.wave(Float::sin_round, 1)
    }

    pub fn cos(&self) -> Self {
        self.wave(Float::cos_round, 0)
    }

    /// Undefined at the odd multiples of π/2.
    pub fn tan(&self) -> Self {
        self.joined(self, || match self.right_angles() {
            [_, false, _, false] => self.increasing(|x, side| rounded(Float::tan_round, x, side)),
            _ => Self::entire(self.precision()).at_most(Defined::Perhaps),
        })
    }

    pub fn atan(&self) -> Self {
        self.increasing(|x, side| rounded(Float::atan_round, x, side))
    }

    pub fn erf(&self) -> Self {
        self.increasing(|x, side| rounded(Float::erf_round, &safe_for_erf(x, side), side))
    }

    pub fn erfc(&self) -> Self {
        self.neg().increasing(|x, side| rounded(Float::erfc_round, &-safe_for_erf(x, side), side))
    }

    /// The sine or the cosine, which is 1 at `crest` right angles and −1 half a turn later.
    fn wave(&self, function: Rounded, crest: usize) -> Self {
        self.joined(self, || {
            let passed = self.right_angles();
            let at = |end: &B, side| rounded(function, end, side);
            let least = || at(&self.lo, Below).lesser(at(&self.hi, Below));
            let greatest = || at(&self.lo, Above).greater(at(&self.hi, Above));
            Self::new(
                if passed[crest + 2] { self.lo.int(-1) } else { least() },
                if passed[crest] { self.lo.int(1) } else { greatest() },
            )
        })
    }

    /// For each k from 0 to 3, whether kπ/2 may lie in (lo, hi], up to whole turns.
    fn right_angles(&self) -> [bool; 4] {
        let quarter_turns = self.width().to_f64() / FRAC_PI_2;
        if quarter_turns > 5.0 || self.abs().hi.to_float() > Float::with_val(2, 1) << MOST_ANGLE_BITS {
            return [true; 4];
        }
        if self.lo == self.hi {
            return [false; 4];
        }
        let [first, last] = [&self.lo, &self.hi].map(|end| quadrant(&end.to_float()));
        // The quadrants count the right angles modulo 4, and the width counts them to within 1.
        let count = (last + 4 - first) % 4;
        let is_whole_turn = quarter_turns > f64::from(count + 2);
        [0, 1, 2, 3].map(|k| is_whole_turn || (k + 3 - first) % 4 < count)
    }
}
