//! The shielded Nemirovski function on explicit vectors.

use super::{Minimum, Piece, Shape, Split, Subgradient, check_sizes, check_work, frame};
use crate::error::check_memory;
use crate::random::Stream;
use crate::scalar::{Int, Precision, Real, abs};
use crate::{Error, Result, linalg};

/// How far given lengths and inner products may stray. It admits rows printed to ten digits.
pub(super) const DATA_TOLERANCE: f64 = 1e-9;

/// f = max(𝒩, 𝒲) for given orthonormal vectors v₁, …, v_N in R^d, with N < d.
///
/// The paper needs it on the unit ball. The same formulas make it convex and Lipschitz on all of
/// R^d, and it is evaluated anywhere, in O(Nd) operations.
///
/// ```
/// use shieldwall::lower::{Shape, Shielded};
///
/// let shape = Shape::new(0.1, 0.25, 0.01)?; // κ, δ, γ; so α = 1/2
/// let f = Shielded::new(shape, vec![vec![1.0, 0.0, 0.0]])?;
/// // Outside the cones and the inner ball, the wall is 2‖x‖^(1+α).
/// let wall = f.wall(&[0.0, 0.0, 0.64])?;
/// assert!((wall.value - 2.0 * 0.512_f64).abs() < 1e-15);
/// // Along v₁ it is low, and Nemirovski's function answers.
/// assert_eq!(f.evaluate(&[0.5, 0.0, 0.0])?.gradient, [1.0, 0.0, 0.0]);
/// # Ok::<(), shieldwall::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shielded<S> {
    shape: Shape<S>,
    vectors: Vec<Vec<S>>,
}

/// A function's value at a point, and a subgradient there.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Evaluation<S> {
    /// The value.
    pub value: S,
    /// The gradient, or a subgradient at a kink.
    pub gradient: Vec<S>,
}

impl<S: Real> Shielded<S> {
    /// The function on these vectors. They must be orthonormal to within 10⁻⁹, and are then
    /// orthonormalised in the shape's precision.
    pub fn new(shape: Shape<S>, vectors: Vec<Vec<S>>) -> Result<Self> {
        Self::checked(shape, vectors).map_err(|(_, error)| error)
    }

    /// Like [`Self::new`], and an error comes with the index of the vector at fault, if one is.
    pub(crate) fn checked(shape: Shape<S>, given: Vec<Vec<S>>) -> Result<Self, (Option<usize>, Error)> {
        let dim = given.first().map_or(0, Vec::len);
        check_room(dim, given.len(), shape.precision()).map_err(|error| (None, error))?;
        let mut vectors = Vec::with_capacity(given.len());
        for (index, vector) in given.into_iter().enumerate() {
            let mut vector = at_precision(&vector, shape.precision()).unwrap_or(vector);
            check_vector(&vectors, &vector, dim).map_err(|error| (Some(index), error))?;
            frame::orthonormalise(&vectors, &mut vector);
            vectors.push(vector);
        }
        Ok(Self { shape, vectors })
    }

    /// The function on `count` uniformly random orthonormal vectors of R^`dim`.
    pub fn random(shape: Shape<S>, dim: usize, count: usize, stream: &mut Stream) -> Result<Self> {
        check_room(dim, count, shape.precision())?;
        let mut vectors: Vec<Vec<S>> = Vec::with_capacity(count);
        for _ in 0..count {
            vectors.push(frame::draw(&vectors, dim, shape.precision(), stream));
        }
        Ok(Self { shape, vectors })
    }

    /// The constants.
    pub fn shape(&self) -> &Shape<S> {
        &self.shape
    }

    /// v₁, …, v_N.
    pub fn vectors(&self) -> &[Vec<S>] {
        &self.vectors
    }

    /// d.
    pub fn dim(&self) -> usize {
        self.vectors[0].len()
    }

    /// f(x). A tie between the two pieces goes to Nemirovski's function.
    pub fn evaluate(&self, x: &[S]) -> Result<Evaluation<S>> {
        self.evaluate_piece(x, Shape::shielded)
    }

    /// 𝒩(x). A tie between levels goes to the lowest index.
    pub fn nemirovski(&self, x: &[S]) -> Result<Evaluation<S>> {
        self.evaluate_piece(x, Shape::nemirovski)
    }

    /// 𝒲(x), even if the shape leaves it out of f. At a kink the subgradient is the one of least norm.
    pub fn wall(&self, x: &[S]) -> Result<Evaluation<S>> {
        self.evaluate_piece(x, Shape::wall)
    }

    /// The distance between a tangent plane below 𝒲(x) and a dual bound above it, both computed
    /// from explicit vectors. It is 0 in exact arithmetic, so it shows the rounding error of [`Self::wall`].
    pub fn duality_gap(&self, x: &[S]) -> Result<S> {
        self.duality_gap_of(&self.shape, x)
    }

    /// The same for a plane with the slope that the wall of `answering` has at x.
    pub(crate) fn duality_gap_of(&self, answering: &Shape<S>, x: &[S]) -> Result<S> {
        self.with_split(x, |x, split| {
            let gradient = frame::assemble(&self.vectors, x, split, &answering.wall(split).slope);
            let dual = self.shape.dual_weights(split);
            let mut rest = linalg::scaled(&split.norm.int(-1), x);
            frame::add_combination(&mut rest, &dual, &self.vectors);
            self.shape.duality_gap(split, &dual, linalg::norm(&rest), linalg::dot(&gradient, x))
        })
    }

    /// The paper's x* = −Σ vᵢ / √N. It minimises f on the unit ball when γ = 0 and the wall is low there.
    pub fn reference_point(&self) -> Vec<S> {
        let slope = Subgradient::of_optimum(self.vectors.len(), S::one(self.shape.precision()));
        let mut point = linalg::zeros(self.dim(), self.shape.precision());
        frame::add_combination(&mut point, &slope.coordinates(&[]), &self.vectors);
        point
    }

    /// Bounds on f*, the least value of f on the unit ball.
    pub fn minimum(&self) -> Minimum<S> {
        self.shape.minimum(self.vectors.len()).0
    }

    fn evaluate_piece(&self, x: &[S], piece: fn(&Shape<S>, &Split<S>) -> Piece<S>) -> Result<Evaluation<S>> {
        self.with_split(x, |x, split| {
            let Piece { value, slope, .. } = piece(&self.shape, split);
            Evaluation { value, gradient: frame::assemble(&self.vectors, x, split, &slope) }
        })
    }

    fn with_split<T>(&self, x: &[S], work: impl FnOnce(&[S], &Split<S>) -> T) -> Result<T> {
        if x.len() != self.dim() {
            return Err(Error::invalid("the point's number of coordinates", x.len(), self.dim()));
        }
        let converted = at_precision(x, self.shape.precision());
        let x = converted.as_deref().unwrap_or(x);
        let (x, split) = Split::at_any_scale(x, |x| frame::split(&self.vectors, x));
        let length = split.unscaled(split.norm.clone());
        if !length.is_finite() {
            return Err(Error::invalid("the point's length", length.to_f64(), "finite"));
        }
        Ok(work(&x, &split))
    }
}

impl<S: Real> Shape<S> {
    /// f(x) = max(𝒩(x), 𝒲(x)). Where they tie up to rounding, 𝒩 gives the subgradient.
    pub(crate) fn shielded(&self, split: &Split<S>) -> Piece<S> {
        let nemirovski = self.nemirovski(split);
        if !self.has_wall() {
            return nemirovski;
        }
        let wall = self.wall(split);
        let rounding = Int(16) * wall.value.epsilon() * abs(&wall.value) + split.rounding_error();
        if wall.value > rounding * self.lipschitz() + &nemirovski.value {
            return wall;
        }
        Piece { value: nemirovski.value.greater(wall.value), ..nemirovski }
    }
}

/// A copy of `x` at this precision, unless it has it already.
fn at_precision<S: Real>(x: &[S], precision: Precision) -> Option<Vec<S>> {
    (x.iter().any(|entry| entry.precision() != precision))
        .then(|| x.iter().map(|entry| S::from_float(&entry.to_float(), precision)).collect())
}

fn check_room(dim: usize, count: usize, precision: Precision) -> Result<()> {
    check_sizes(dim as u64, count as u64)?;
    let (what, entries) =
        (format!("a frame of {count} vectors in dimension {dim}"), dim as f64 * count as f64);
    check_memory(&what, (entries + 4.0 * dim as f64) * precision.bytes_per_scalar())?;
    check_work(&what, 2.0 * entries * count as f64, precision)
}

fn check_vector<S: Real>(earlier: &[Vec<S>], vector: &[S], dim: usize) -> Result<()> {
    let number = earlier.len() + 1;
    if vector.len() != dim {
        let name = format!("the number of coordinates of vector {number}");
        return Err(Error::invalid(name, vector.len(), format!("{dim}, as for vector 1")));
    }
    let is_near = |value: f64, target: f64| (value - target).abs() <= DATA_TOLERANCE;
    let requirement =
        |target| format!("{target} to within {DATA_TOLERANCE:e}: the vectors are not orthonormal");
    let length = linalg::norm(vector).to_f64();
    if !is_near(length, 1.0) {
        return Err(Error::invalid(format!("the length of vector {number}"), length, requirement(1)));
    }
    let products = frame::coordinates(earlier, vector);
    match products.iter().position(|product| !is_near(product.to_f64(), 0.0)) {
        Some(other) => {
            let name = format!("the inner product of vectors {} and {number}", other + 1);
            Err(Error::invalid(name, products[other].to_f64(), requirement(0)))
        }
        None => Ok(()),
    }
}
