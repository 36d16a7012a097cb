//! Algorithm 3, one iteration at a time.
//!
//! From x₀ = y₀ = 0 and A₀ = 0, a step size λ > 0 fixes
//!
//! ```text
//! a = (λ + √(λ² + 4λA)) / 2        A₊ = A + a        x̃ = (A·y + a·x) / A₊
//! ```
//!
//! The caller finds a λ and a y₊ with ‖λ∇g(y₊) + y₊ − x̃‖ ≤ σ‖y₊ − x̃‖ + λδ, and then
//! x₊ = x − a·v for a v within δ of ∇g(y₊).

use super::checks;
use crate::error::check_memory;
use crate::scalar::{Int, Precision, Real, sqrt};
use crate::{Error, Result, linalg};

/// The state of Algorithm 3. It keeps two vectors, and leaves the search for λ to its caller.
///
/// A gradient step with λ = 1/(2L) meets the step condition with σ = 1/2 when ∇g is L-Lipschitz:
///
/// ```
/// use shieldwall::scalar::Precision;
/// use shieldwall::upper::acceleration::Framework;
///
/// let slope = |x: f64| x - 1.0; // g(x) = (x − 1)²/2
/// let mut framework = Framework::new(1, Precision::F64)?;
/// for _ in 0..20 {
///     let coupling = framework.couple(0.5)?;
///     let y = coupling.center()[0] - 0.5 * slope(coupling.center()[0]);
///     framework.advance(&coupling, vec![y], &[slope(y)])?;
/// }
/// let gap = slope(framework.y()[0]).powi(2) / 2.0;
/// assert!(gap <= 0.5 / framework.total_weight()); // Theorem 14
/// # Ok::<(), shieldwall::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Framework<S> {
    x: Vec<S>,
    y: Vec<S>,
    total_weight: S,
    iterations: u64,
}

/// What a step size λ fixes in one iteration.
#[derive(Clone, Debug)]
pub struct Coupling<S> {
    step_size: S,
    weight: S,
    center: Vec<S>,
    iteration: u64,
}

impl<S: Real> Coupling<S> {
    /// λ.
    pub fn step_size(&self) -> &S {
        &self.step_size
    }

    /// a, which solves a² = λ(A + a).
    pub fn weight(&self) -> &S {
        &self.weight
    }

    /// x̃, where the proximal oracle is asked.
    pub fn center(&self) -> &[S] {
        &self.center
    }
}

/// The positive a with a² = λ(A + a).
pub(crate) fn weight_of_step<S: Real>(step_size: &S, total_weight: &S) -> S {
    // √λ·√(λ + 4A) stays in range where λ² would not.
    let root = sqrt(step_size) * (step_size + Int(4) * total_weight).sqrt();
    (root + step_size) / Int(2)
}

impl<S: Real> Framework<S> {
    /// The start, at the origin of R^`dim`.
    pub fn new(dim: usize, precision: Precision) -> Result<Self> {
        if dim == 0 {
            return Err(Error::invalid("the dimension", dim, "at least 1"));
        }
        // x, y and x̃, and the oracles' two answers.
        check_memory("the acceleration framework", 5.0 * dim as f64 * precision.bytes_per_scalar())?;
        let origin = || linalg::zeros(dim, precision);
        Ok(Self { x: origin(), y: origin(), total_weight: S::zero(precision), iterations: 0 })
    }

    /// x_k, which moves along the gradients.
    pub fn x(&self) -> &[S] {
        &self.x
    }

    /// y_k, the approximate minimiser.
    pub fn y(&self) -> &[S] {
        &self.y
    }

    /// A_k, the sum of the weights so far.
    pub fn total_weight(&self) -> &S {
        &self.total_weight
    }

    /// k.
    pub fn iterations(&self) -> u64 {
        self.iterations
    }

    /// Tries the step size λ, and changes nothing.
    ///
    /// In the first iteration x̃ is the origin for every λ, so one answer of the proximal oracle
    /// there gives λ with no search.
    pub fn couple(&self, step_size: S) -> Result<Coupling<S>> {
        checks::positive("the step size λ", &step_size)?;
        let weight = weight_of_step(&step_size, &self.total_weight);
        let total = weight.clone() + &self.total_weight;
        checks::positive("the total weight A", &total)?;
        let (of_y, of_x) = (self.total_weight.clone() / &total, &weight / total);
        let center = linalg::combine(&of_y, &self.y, &of_x, &self.x);
        Ok(Coupling { step_size, weight, center, iteration: self.iterations })
    }

    /// Ends the iteration: `point` becomes y, and x moves against `gradient`, an estimate of ∇g there.
    pub fn advance(&mut self, coupling: &Coupling<S>, point: Vec<S>, gradient: &[S]) -> Result<()> {
        if coupling.iteration != self.iterations {
            return Err(Error::invalid("the coupling's iteration", coupling.iteration, self.iterations));
        }
        checks::answer("proximal step", &point, self.x.len())?;
        checks::answer("gradient", gradient, self.x.len())?;
        linalg::sub_scaled(&mut self.x, &coupling.weight, gradient);
        self.y = point;
        self.total_weight += &coupling.weight;
        self.iterations += 1;
        Ok(())
    }
}
