//! How far smoothing moves a minimiser, on the line, where R = 1.
//!
//! f is max(x − m, −b·(x − m)) smoothed with the radius τ, so it is differentiable. The shift m puts
//! its one minimiser at −1. Further smoothing pushes the minimiser down the shallow side.

use crate::experiments::{Experiment, Trial};
use crate::oracle::require_positive;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::upper::smoothed::absolute;
use crate::{Error, Result, linalg};

/// The kink's minimiser is within this many smoothing radii of it, for every b that is accepted.
const REACH: i64 = 8;

pub(super) struct SmoothedMinimiser;

impl Experiment for SmoothedMinimiser {
    fn signature(&self) -> Signature {
        Signature::new(
            "smoothed-minimiser",
            "The minimiser of the smoothing of a lopsided f that is least at −1",
        )
        .real("shallow", "b in [1e-9, 1]: f has the slope −b far to the left, and 1 far to the right")
        .real("rounding", "τ, the width of f's rounded kink")
        .real("radius", "the smoothing radius r")
        .real("penalty", "this multiple of max(0, |x| − 1) is added to f before smoothing")
        .or("0")
        .real("slack", "how far above its minimum the smoothing may be at the output")
        .or("0")
        .measures("distance", "the distance of the smoothing's minimiser from the origin")
        .measures("gap", "the greatest f(x) − f(−1) of such an output, sought up to 4 from that minimiser")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let (shallow, rounding) = (trial.real("shallow")?, trial.real("rounding")?);
        let (radius, penalty, one) =
            (trial.real("radius")?, trial.real("penalty")?, S::one(trial.precision()));
        require_positive("rounding", &rounding)?;
        require_positive("radius", &radius)?;
        if !(shallow >= one.ratio(1, 1_000_000_000) && shallow <= one) || penalty.is_negative() {
            return Err(Error::invalid("shallow or penalty", "out of range", "in [1e-9, 1] and at least 0"));
        }
        let sign = |x: &S, width: &S| absolute(x, width)[1].clone();
        // Twice the slope of the kink at 0, smoothed with the radius `width`.
        let kink = |x: S, width: &S| Int(1) - &shallow + sign(&x, width) * (Int(1) + &shallow);
        let shift = -root(&rounding * Int(REACH), |x| kink(x, &rounding)) - &one;
        let both = linalg::norm(&[radius.clone(), rounding.clone()]);
        let slope = |x: S| {
            kink(x.clone() - &shift, &both)
                + (sign(&(&x - Int(1)), &radius) + sign(&(x + Int(1)), &radius)) * &penalty
        };
        let minimiser = root(&both * Int(2 * REACH) + Int(1), slope);
        trial.record("distance", minimiser.clone().abs());
        if trial.wants("gap") {
            let size = |x: S, width: &S| absolute(&x, width)[0].clone();
            // f and the smoothing, each up to a constant.
            let lopsided = |x: &S, width: &S| {
                ((Int(1) - &shallow) * x + size(x.clone() - &shift, width) * (Int(1) + &shallow)) / Int(2)
            };
            let smoothed = |x: &S| {
                lopsided(x, &both)
                    + (size(x - Int(1), &radius) + size(x + Int(1), &radius)) * &penalty / Int(2)
            };
            let level = smoothed(&minimiser) + trial.real("slack")?;
            let [left, right] = [-1, 1].map(|side| {
                let at = |offset: S| (offset + Int(2)) * Int(side) + &minimiser;
                lopsided(&at(root(one.int(2), |offset| smoothed(&at(offset)) - &level)), &rounding)
            });
            trial.record("gap", left.greater(right) - lopsided(&one.int(-1), &rounding));
        }
        Ok(())
    }
}

/// The zero of an increasing function within `bound` of 0, by bisection to the last bit.
fn root<S: Real>(bound: S, function: impl Fn(S) -> S) -> S {
    let (mut middle, mut step) = (bound.int(0), bound);
    for _ in 0..middle.precision().bits() {
        step /= Int(2);
        middle = if function(middle.clone()).is_negative() { middle + &step } else { middle - &step };
    }
    middle
}
