//! Newton's method for G(z) = h(z) + W(‖z‖), where W′(s) = ω(s)·s (Lemma 26).
//!
//! ```text
//! ∇G = ∇h + ω(s)·z        ∇²G = ∇²h + ω(s)·I + ω′(s)·z zᵀ/s        s = ‖z‖
//! ```
//!
//! Steps are damped by the sign of the directional derivative, so W itself is never needed.

use super::calibrate::calibrate;
use super::{Weight, checks};
use crate::scalar::{Int, Real, abs};
use crate::{Error, Result, linalg};

/// Tiny steps that may fail to lower ‖∇G‖ before rounding is taken to be the cause.
const PATIENCE: u32 = 8;

/// ∇G from ∇h.
pub(crate) fn residual<S: Real>(mut gradient: Vec<S>, weight: &impl Weight<S>, step: &[S]) -> Vec<S> {
    linalg::add_scaled(&mut gradient, &weight.at(&linalg::norm(step)), step);
    gradient
}

/// ∇²G from ∇²h.
pub(crate) fn curvature<S: Real>(mut hessian: Vec<S>, weight: &impl Weight<S>, step: &[S]) -> Vec<S> {
    let mut axis = step.to_vec();
    let length = linalg::normalise(&mut axis);
    let omega = weight.at(&length);
    let radial = if length.is_zero() { length } else { weight.elasticity(&length) * &omega };
    for (i, row) in hessian.chunks_mut(step.len()).enumerate() {
        linalg::add_scaled(row, &(radial.clone() * &axis[i]), &axis);
        row[i] += &omega;
    }
    hessian
}

/// M·v.
pub(crate) fn apply<S: Real>(matrix: &[S], vector: &[S]) -> Vec<S> {
    matrix.chunks(vector.len()).map(|row| linalg::dot(row, vector)).collect()
}

/// M⁻¹·v for a positive definite M, by elimination without pivoting.
pub(crate) fn solve<S: Real>(mut matrix: Vec<S>, mut vector: Vec<S>) -> Vec<S> {
    let dim = vector.len();
    // Rounding can wipe out a pivot of a nearly singular M. A floor keeps the step downhill.
    let floors: Vec<S> = matrix.iter().step_by(dim + 1).map(|m| m.epsilon() * abs(m)).collect();
    for (i, floor) in floors.into_iter().enumerate() {
        let (above, below) = matrix.split_at_mut((i + 1) * dim);
        let pivot_row = &mut above[i * dim + i..];
        pivot_row[0].raise_to(&floor);
        let (solved, rest) = vector.split_at_mut(i + 1);
        for (row, entry) in below.chunks_mut(dim).zip(rest) {
            let factor = -(row[i].clone() / &pivot_row[0]);
            linalg::add_scaled(&mut row[i + 1..], &factor, &pivot_row[1..]);
            entry.add_product(&factor, &solved[i]);
        }
    }
    for (i, row) in matrix.chunks(dim).enumerate().rev() {
        let known = linalg::dot(&row[i + 1..], &vector[i + 1..]);
        vector[i] -= known;
        vector[i] /= &row[i];
    }
    vector
}

/// G, given by ω and the derivatives of h.
pub(super) struct Regularized<'a, S, W> {
    pub gradient: &'a dyn Fn(&[S]) -> Result<Vec<S>>,
    pub hessian: &'a dyn Fn(&[S]) -> Result<Vec<S>>,
    pub weight: &'a W,
    /// The point that z will be added to, which limits the accuracy worth having.
    pub center: &'a [S],
}

#[derive(Clone)]
struct Candidate<S> {
    step: Vec<S>,
    residual: Vec<S>,
    residual_norm: S,
}

impl<S: Real, W: Weight<S>> Regularized<'_, S, W> {
    /// The minimiser z, to working precision. `guess` is used if it is a good start.
    pub fn minimize(&self, guess: Option<Vec<S>>) -> Result<Vec<S>> {
        let offset = linalg::norm(self.center);
        let origin = self.candidate(linalg::zeros(self.center.len(), offset.precision()))?;
        if origin.residual_norm.is_zero() {
            return Ok(origin.step);
        }
        let mut here = match guess.map(|step| self.candidate(step)).transpose()? {
            Some(warm) if Int(2) * &warm.residual_norm < origin.residual_norm => warm,
            _ => self.cold_start(&origin)?,
        };
        // The whole step is lost in the rounding of the centre, and ∇²G may be singular there.
        if here.step.iter().all(S::is_zero) {
            return Ok(here.step);
        }
        let (mut best, mut failures) = (here.clone(), 0);
        // A degenerate minimum gains only a fraction of a bit in each step.
        let limit = 200 + 4 * u64::from(offset.precision().bits());
        for _ in 0..limit {
            let hessian = curvature((self.hessian)(&here.step)?, self.weight, &here.step);
            let direction = solve(hessian, linalg::scaled(&offset.int(-1), &here.residual));
            checks::answer("Newton step", &direction, self.center.len())?;
            let relative = linalg::norm(&direction) / (linalg::norm(&here.step) + &offset);
            if relative <= Int(4) * offset.epsilon() {
                return Ok(linalg::sum(&here.step, &direction));
            }
            here = self.damped(&here, &direction, &best.residual_norm)?;
            if here.residual_norm < best.residual_norm {
                best = here.clone();
            } else if relative.squared() <= offset.epsilon() {
                failures += 1;
                if failures == PATIENCE {
                    return Ok(best.step);
                }
            }
        }
        Err(Error::not_converged("Newton's method for the proximal step", limit))
    }

    fn candidate(&self, step: Vec<S>) -> Result<Candidate<S>> {
        let residual = residual((self.gradient)(&step)?, self.weight, &step);
        Ok(Candidate { residual_norm: linalg::norm(&residual), residual, step })
    }

    /// ∇²G may vanish at 0, so the first step follows −∇h as far as ω alone would let it.
    fn cold_start(&self, origin: &Candidate<S>) -> Result<Candidate<S>> {
        let pull = &origin.residual_norm;
        let length = calibrate(pull.int(1), (pull.ratio(1, 2), pull.int(1)), |length| {
            Ok(self.weight.at(length) * length / pull)
        })?;
        self.damped(origin, &linalg::scaled(&-(length / pull), &origin.residual), &pull.int(0))
    }

    /// The whole step if it is safe, or else a part along which G falls and its slope halves.
    fn damped(&self, from: &Candidate<S>, direction: &[S], record: &S) -> Result<Candidate<S>> {
        let along = |share: &S| self.candidate(linalg::combine(share, direction, &share.int(1), &from.step));
        let slope = |at: &Candidate<S>| linalg::dot(&at.residual, direction);
        let (mut short, mut long) = (record.int(0), record.int(1));
        let whole = along(&long)?;
        if !slope(&whole).is_positive() || Int(4) * &whole.residual_norm < *record {
            return Ok(whole);
        }
        let steep = slope(from) / Int(2);
        let rounding = record.epsilon() * (linalg::norm(self.center) + linalg::norm(&from.step));
        let resolution = rounding / linalg::norm(direction);
        for _ in 0..1000 + record.precision().bits() {
            let share = &short / Int(2) + &long / Int(2);
            if share.clone() - &short <= resolution {
                break;
            }
            let trial = along(&share)?;
            match slope(&trial) {
                uphill if uphill.is_positive() => long = share,
                downhill if downhill < steep => short = share,
                _ => return Ok(trial),
            }
        }
        along(&short)
    }
}
