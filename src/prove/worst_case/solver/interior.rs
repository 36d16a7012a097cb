//! Mehrotra's predictor and corrector on the homogeneous self-dual embedding, in the HKM direction.
//!
//! The primal maximises c·z where X ⪰ 0 and s = A(X) + Bz + bτ ≥ 0, with s = 0 in an equation. The
//! dual has y ≥ 0, S = −A*(y) ⪰ 0 and Bᵀy + cτ = 0. The iterates tend to the relative interior of the
//! solutions, so whatever can be strictly positive on either side ends up so.

use pulp::Arch;

use super::matrix::{Cholesky, Matrix, add_scaled, dot};
use crate::prove::worst_case::Meter;

const MOST_STEPS: usize = 60;
/// The share of the way to the boundary that a step goes.
const STRIDE: f64 = 0.95;

#[derive(Debug, Default)]
pub(super) struct Constraint {
    /// Each entry of the symmetric matrix Aᵢ once, with the whole coefficient of its product.
    pub entries: Vec<(usize, usize, f64)>,
    pub free: Vec<(usize, f64)>,
    pub constant: f64,
    pub is_equation: bool,
}

#[derive(Debug)]
pub(super) struct Conic {
    pub size: usize,
    pub constraints: Vec<Constraint>,
    /// All zero when any interior point will do.
    pub objective: Vec<f64>,
}

/// An iterate, or a direction. The last entries of `s` and `y` are κ and τ.
#[derive(Clone, Debug)]
pub(super) struct Iterate {
    pub gram: Matrix,
    pub dual: Matrix,
    pub z: Vec<f64>,
    pub s: Vec<f64>,
    pub y: Vec<f64>,
}

struct Residuals {
    primal: Vec<f64>,
    dual: Matrix,
    free: Vec<f64>,
    gap: f64,
}

/// The factors of the system (M + D)·dy + B·dz = r, Bᵀdy = q.
struct System<'a> {
    conic: &'a Conic,
    at: &'a Iterate,
    inverse: Matrix,
    /// Of M + D + ρBBᵀ, which is definite even where M + D is not.
    schur: Cholesky,
    rho: f64,
    /// The columns of L⁻¹B, and the factor of their Gram matrix.
    columns: Vec<Vec<f64>>,
    reduced: Cholesky,
}

impl Constraint {
    #[inline(always)]
    fn at(&self, matrix: &Matrix) -> f64 {
        self.entries.iter().map(|&(a, b, value)| value * (matrix[(a, b)] + matrix[(b, a)])).sum::<f64>() / 2.0
    }

    fn at_free(&self, z: &[f64]) -> f64 {
        self.free.iter().map(|&(at, value)| value * z[at]).sum()
    }
}

fn norm(x: &[f64]) -> f64 {
    dot(x, x).sqrt()
}

impl Iterate {
    fn moved(&self, length: f64, step: &Self) -> Self {
        let moved = |x: &[f64], dx: &[f64]| x.iter().zip(dx).map(|(x, dx)| x + length * dx).collect();
        Self {
            gram: self.gram.clone().plus(length, &step.gram),
            dual: self.dual.clone().plus(length, &step.dual),
            z: moved(&self.z, &step.z),
            s: moved(&self.s, &step.s),
            y: moved(&self.y, &step.y),
        }
    }

    fn gap(&self) -> f64 {
        self.gram.inner(&self.dual) + dot(&self.s, &self.y)
    }
}

impl Conic {
    fn is_signed(&self, at: usize) -> bool {
        self.constraints.get(at).is_none_or(|constraint| !constraint.is_equation)
    }

    fn adjoint(&self, y: &[f64]) -> Matrix {
        let mut sum = Matrix::zero(self.size);
        for (constraint, weight) in self.constraints.iter().zip(y) {
            constraint.entries.iter().for_each(|&(a, b, value)| sum.add_term(a, b, weight * value));
        }
        sum
    }

    fn free_adjoint(&self, y: &[f64]) -> Vec<f64> {
        let mut sum = vec![0.0; self.objective.len()];
        for (constraint, weight) in self.constraints.iter().zip(y) {
            constraint.free.iter().for_each(|&(at, value)| sum[at] += weight * value);
        }
        sum
    }

    fn constants(&self) -> Vec<f64> {
        self.constraints.iter().map(|constraint| constraint.constant).collect()
    }

    fn residuals(&self, at: &Iterate) -> Residuals {
        let last = self.constraints.len();
        let (tau, kappa) = (at.y[last], at.s[last]);
        let primal = self.constraints.iter().zip(&at.s);
        let mut free = self.free_adjoint(&at.y);
        add_scaled(&mut free, tau, &self.objective);
        Residuals {
            primal: primal
                .map(|(it, s)| it.at(&at.gram) + it.at_free(&at.z) + it.constant * tau - s)
                .collect(),
            dual: self.adjoint(&at.y).plus(1.0, &at.dual),
            free,
            gap: dot(&self.objective, &at.z) - dot(&self.constants(), &at.y) - kappa,
        }
    }

    /// An earlier iterate and the best one, or `None` when the budget runs out. What fell between them tends to 0.
    pub fn solve(&self, meter: &Meter) -> Option<[Iterate; 2]> {
        let (rows, size) = (self.constraints.len(), self.size);
        let signed: Vec<f64> = (0..=rows).map(|at| f64::from(self.is_signed(at))).collect();
        let degree = size as f64 + signed.iter().sum::<f64>();
        let (identity, z) = (Matrix::identity(size), vec![0.0; self.objective.len()]);
        let mut at = Iterate { gram: identity.clone(), dual: identity, z, s: signed.clone(), y: signed };
        let entries: usize = self.constraints.iter().map(|it| it.entries.len()).sum();
        let cost = rows * (rows * (rows / 6 + at.z.len()) + size.pow(3) / 2 + 2 * entries) + 30 * size.pow(3);
        let mut path = vec![(f64::INFINITY, at.clone())];
        for _ in 0..MOST_STEPS {
            meter.spend(cost + 20_000)?;
            let (residuals, mu) = (self.residuals(&at), at.gap() / degree);
            let errors = [
                norm(&residuals.primal),
                residuals.dual.inner(&residuals.dual).sqrt() + norm(&residuals.free),
            ];
            let merit = mu + (errors[0] + errors[1]) / degree;
            let least = path[path.len() - 1].0;
            if merit < least {
                path.push((merit, at.clone()));
            }
            // Rounding has taken over once the residuals grow.
            if self.is_done(&at, mu, errors) || merit > 10.0 * least {
                break;
            }
            let Some(system) = System::new(self, &at) else { break };
            let tilt = system.solve(self.constants(), self.objective.clone());
            let predictor = system.direction(&residuals, &tilt, 0.0, mu, None);
            let reach = self.reach(&at, &predictor).min(1.0);
            let centring = (1.0 - reach).powi(2).clamp(0.01, 0.9);
            let step = system.direction(&residuals, &tilt, centring, mu, Some(&predictor));
            let length = (STRIDE * self.reach(&at, &step)).min(1.0);
            if length < 1e-3 {
                break;
            }
            at = at.moved(length, &step);
        }
        let (least, best) = path.pop()?;
        let earlier = path.into_iter().rfind(|(merit, _)| *merit > 30.0 * least);
        Some([earlier.map_or_else(|| best.clone(), |(_, earlier)| earlier), best])
    }

    fn is_done(&self, at: &Iterate, mu: f64, [primal, dual]: [f64; 2]) -> bool {
        let last = self.constraints.len();
        if self.objective.iter().any(|&entry| entry != 0.0) {
            let (tau, kappa) = (at.y[last], at.s[last]);
            let size = dot(&self.objective, &at.z).abs().max(1e-2 * tau);
            return at.gap() < 1e-9 * tau * size || tau < 1e-9 * kappa || mu < 1e-15;
        }
        // One side is well inside its cone, by far more than it is off its equations.
        let is_inside = |matrix: &Matrix, entries: &[f64], error: f64| {
            let room = 1e4 * (error + mu);
            (0..last).all(|i| !self.is_signed(i) || entries[i] > room)
                && matrix.clone().plus(-room, &Matrix::identity(self.size)).cholesky().is_some()
        };
        mu < 1e-15 || is_inside(&at.gram, &at.s, primal) || is_inside(&at.dual, &at.y, dual)
    }

    /// Nearly the longest step that stays in the cones, up to a little over 1.
    fn reach(&self, at: &Iterate, step: &Iterate) -> f64 {
        let mut length = 1.0 / STRIDE;
        for i in (0..at.s.len()).filter(|&i| self.is_signed(i)) {
            for (x, dx) in [(at.s[i], step.s[i]), (at.y[i], step.y[i])] {
                length = if dx.is_nan() {
                    0.0
                } else if dx < 0.0 {
                    length.min(-x / dx)
                } else {
                    length
                };
            }
        }
        for (x, dx) in [(&at.gram, &step.gram), (&at.dual, &step.dual)] {
            let fits = |length| x.clone().plus(length, dx).cholesky().is_some();
            if !fits(length) {
                let mut inside = 0.0;
                for _ in 0..7 {
                    let middle = (inside + length) / 2.0;
                    if fits(middle) { inside = middle } else { length = middle }
                }
                length = inside;
            }
        }
        length
    }
}

impl<'a> System<'a> {
    fn new(conic: &'a Conic, at: &'a Iterate) -> Option<Self> {
        let inverse = at.dual.clone().cholesky()?.inverse();
        let (rows, count) = (conic.constraints.len(), conic.objective.len());
        let mut schur = Matrix::zero(rows);
        for (i, constraint) in conic.constraints.iter().enumerate() {
            let product = sandwich(constraint, &inverse, &at.gram);
            (0..=i).for_each(|j| schur[(i, j)] = conic.constraints[j].at(&product));
            if conic.is_signed(i) {
                schur[(i, i)] += at.s[i] / at.y[i];
            }
        }
        let diagonal = (0..rows).map(|i| schur[(i, i)]).filter(|entry| *entry > 0.0);
        let rho = diagonal.reduce(f64::min).unwrap_or(1.0);
        let mut columns = vec![vec![0.0; rows]; count];
        for (i, constraint) in conic.constraints.iter().enumerate() {
            for &(k, value) in &constraint.free {
                columns[k][i] = value;
                add_scaled(&mut schur.row_mut(i)[..=i], rho * value, &columns[k]);
            }
        }
        let schur = schur.lenient_cholesky()?;
        let columns: Vec<_> = columns.into_iter().map(|column| schur.forward(column)).collect();
        let mut reduced = Matrix::zero(count);
        (0..count).for_each(|k| (0..=k).for_each(|l| reduced[(k, l)] = dot(&columns[k], &columns[l])));
        Some(Self { conic, at, inverse, schur, rho, columns, reduced: reduced.lenient_cholesky()? })
    }

    /// X·A*(y)·S⁻¹, symmetrised.
    fn response(&self, y: &[f64]) -> Matrix {
        self.at.gram.times(&self.conic.adjoint(y)).times(&self.inverse).symmetrised()
    }

    fn solve_once(&self, mut r: Vec<f64>, q: &[f64]) -> [Vec<f64>; 2] {
        r.iter_mut().zip(&self.conic.constraints).for_each(|(r, it)| *r += self.rho * it.at_free(q));
        let mut half = self.schur.forward(r);
        let dz = self
            .reduced
            .solve(self.columns.iter().zip(q).map(|(column, q)| dot(column, &half) - q).collect());
        self.columns.iter().zip(&dz).for_each(|(column, dz)| add_scaled(&mut half, -dz, column));
        [self.schur.backward(half), dz]
    }

    /// dy and dz, after one round of iterative refinement.
    fn solve(&self, mut r: Vec<f64>, mut q: Vec<f64>) -> [Vec<f64>; 2] {
        let [mut dy, mut dz] = self.solve_once(r.clone(), &q);
        let response = self.response(&dy);
        for (i, constraint) in self.conic.constraints.iter().enumerate() {
            let slack = if constraint.is_equation { 0.0 } else { self.at.s[i] / self.at.y[i] * dy[i] };
            r[i] -= constraint.at(&response) + slack + constraint.at_free(&dz);
        }
        add_scaled(&mut q, -1.0, &self.conic.free_adjoint(&dy));
        let [more_y, more_z] = self.solve_once(r, &q);
        add_scaled(&mut dy, 1.0, &more_y);
        add_scaled(&mut dz, 1.0, &more_z);
        [dy, dz]
    }

    /// The Newton step towards the point of the central path at `centring`·μ. `tilt` solves the system for b and c.
    fn direction(
        &self,
        residuals: &Residuals,
        [tilt_y, tilt_z]: &[Vec<f64>; 2],
        centring: f64,
        mu: f64,
        predictor: Option<&Iterate>,
    ) -> Iterate {
        let Self { conic, at, inverse, .. } = self;
        let (last, share) = (conic.constraints.len(), 1.0 - centring);
        let mut known = Matrix::zero(conic.size).plus(share, &at.gram.times(&residuals.dual));
        if let Some(predictor) = predictor {
            known = known.plus(-1.0, &predictor.gram.times(&predictor.dual));
        }
        let known = known.times(inverse).symmetrised().plus(centring * mu, inverse).plus(-1.0, &at.gram);
        let aim = |i: usize| {
            let second_order = predictor.map_or(0.0, |it| it.s[i] * it.y[i]);
            if conic.is_signed(i) { (centring * mu - second_order) / at.y[i] - at.s[i] } else { 0.0 }
        };
        let r = (0..last).map(|i| aim(i) - share * residuals.primal[i] - conic.constraints[i].at(&known));
        let [mut y, mut z] = self.solve(r.collect(), residuals.free.iter().map(|it| -share * it).collect());
        let constants = conic.constants();
        let gain = |y: &[f64], z: &[f64]| dot(&conic.objective, z) - dot(&constants, y);
        let tau = (aim(last) - share * residuals.gap - gain(&y, &z))
            / (at.s[last] / at.y[last] - gain(tilt_y, tilt_z));
        add_scaled(&mut y, -tau, tilt_y);
        add_scaled(&mut z, -tau, tilt_z);
        y.push(tau);
        let slack = |i| if conic.is_signed(i) { aim(i) - at.s[i] / at.y[i] * y[i] } else { 0.0 };
        Iterate {
            gram: known.plus(1.0, &self.response(&y)),
            dual: Matrix::zero(conic.size).plus(-share, &residuals.dual).plus(-1.0, &conic.adjoint(&y)),
            s: (0..=last).map(slack).collect(),
            z,
            y,
        }
    }
}

/// left·Aᵢ·right, from the few rows in which Aᵢ has entries.
fn sandwich(constraint: &Constraint, left: &Matrix, right: &Matrix) -> Matrix {
    let size = left.size;
    let (mut inner, mut product, mut used) = (Matrix::zero(size), Matrix::zero(size), vec![false; size]);
    Arch::new().dispatch(
        #[inline(always)]
        || {
            for &(a, b, value) in &constraint.entries {
                add_scaled(inner.row_mut(a), value / 2.0, right.row(b));
                add_scaled(inner.row_mut(b), value / 2.0, right.row(a));
                (used[a], used[b]) = (true, true);
            }
            for k in (0..size).filter(|&k| used[k]) {
                (0..size).for_each(|i| add_scaled(product.row_mut(i), left[(k, i)], inner.row(k)));
            }
        },
    );
    product
}
