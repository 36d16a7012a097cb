//! Vectors of a given dimension that meet a program's rows, by Levenberg and Marquardt's method.

use crate::prove::worst_case::Meter;
use crate::prove::worst_case::kernel::Sign;
use crate::prove::worst_case::solver::{Matrix, Row, dot};

const MOST_STEPS: usize = 100;
const MOST_UNKNOWNS: usize = 500;

/// The coordinates of each atom. A scalar has one.
pub(super) type Placement = Vec<Vec<f64>>;

/// A row, with the room that it should have as a share of its size. No room at all makes it an equation.
#[derive(Clone, Copy)]
pub(super) struct Target<'a> {
    pub row: &'a Row,
    pub size: f64,
    pub room: f64,
}

impl Target<'_> {
    /// Whether the row holds with this share of its room.
    pub fn is_met(&self, gram: &Matrix, share: f64) -> bool {
        let value = self.row.at(gram) / self.size;
        if self.room > 0.0 {
            value > (share * self.room).max(1e-14)
        } else {
            value >= -1e-13 && (value <= 1e-13 || self.row.sign == Sign::Nonnegative)
        }
    }

    fn shortfall(&self, gram: &Matrix) -> f64 {
        let surplus = self.row.at(gram) / self.size - self.room;
        if self.row.sign == Sign::Zero { surplus } else { surplus.min(0.0) }
    }
}

pub(super) fn gram(placement: &Placement) -> Matrix {
    let mut gram = Matrix::zero(placement.len());
    for (a, u) in placement.iter().enumerate() {
        placement.iter().enumerate().for_each(|(b, v)| gram[(a, b)] = dot(u, v));
    }
    gram
}

/// Moves the atoms that have a unit until every target is met.
pub(super) fn descend(
    mut placement: Placement,
    units: &[Option<f64>],
    targets: &[Target<'_>],
    meter: &Meter,
) -> Option<Placement> {
    let mut starts = vec![0];
    for (unit, coordinates) in units.iter().zip(&placement) {
        starts.push(starts[starts.len() - 1] + unit.map_or(0, |_| coordinates.len()));
    }
    let count = starts[units.len()];
    let loss = |gram: &Matrix| targets.iter().map(|target| target.shortfall(gram).powi(2)).sum::<f64>();
    let entries: usize = targets.iter().map(|target| target.row.entries.len()).sum();
    let (mut damping, mut history) = (1e-3, Vec::new());
    for step in 0..MOST_STEPS {
        let now = gram(&placement);
        history.push(loss(&now));
        if targets.iter().all(|target| target.is_met(&now, 0.01)) {
            return Some(placement);
        } else if count > MOST_UNKNOWNS || (step >= 10 && history[step] > 0.9 * history[step - 10]) {
            return None;
        }
        let (mut normal, mut pull) = (Matrix::zero(count), vec![0.0; count]);
        for target in targets {
            let shortfall = target.shortfall(&now);
            if shortfall == 0.0 && target.row.sign != Sign::Zero {
                continue;
            }
            let mut slope = vec![0.0; count];
            for (a, b, value) in target.row.entries.iter().flat_map(|&(a, b, it)| [(a, b, it), (b, a, it)]) {
                let factor = value * units[a].unwrap_or(0.0) / target.size;
                slope[starts[a]..starts[a + 1]]
                    .iter_mut()
                    .zip(&placement[b])
                    .for_each(|(sum, it)| *sum += factor * it);
            }
            for (i, &entry) in slope.iter().enumerate().filter(|(_, entry)| **entry != 0.0) {
                meter.spend(count);
                pull[i] -= entry * shortfall;
                normal.row_mut(i)[..=i].iter_mut().zip(&slope).for_each(|(sum, other)| *sum += entry * other);
            }
        }
        loop {
            meter.spend(count.pow(3) / 6 + 10 * entries + 10_000)?;
            let change = normal
                .clone()
                .plus(damping, &Matrix::identity(count))
                .lenient_cholesky()?
                .solve(pull.clone());
            let mut moved = placement.clone();
            for (atom, coordinates) in moved.iter_mut().enumerate() {
                let change = &change[starts[atom]..starts[atom + 1]];
                coordinates
                    .iter_mut()
                    .zip(change)
                    .for_each(|(it, change)| *it += change * units[atom].unwrap_or(0.0));
            }
            if loss(&gram(&moved)) < history[step] {
                (placement, damping) = (moved, (damping / 10.0).max(1e-14));
                break;
            }
            damping = Some(damping * 5.0).filter(|damping| *damping < 1e6)?;
        }
    }
    None
}
