//! The problems that have names.

use super::{Norm, NormKind, Problem, check_dimension, classical};
use crate::lower::{Shape, Shielded};
use crate::random::Stream;
use crate::scalar::{Precision, Real};
use crate::{Error, Result, linalg};

/// The dimension of a problem that takes any, when none is given.
pub(crate) const DEFAULT_DIM: usize = 10;
/// The most independent slopes of the random max-affine problem, and levels of Nemirovski's function.
const MOST_SLOPES: usize = 16;

pub(crate) const NAMES: [&str; 16] = [
    "l2-norm",
    "l1-norm",
    "max-norm",
    "max-affine",
    "nemirovski",
    "shielded",
    "cb2",
    "cb3",
    "dem",
    "ql",
    "lq",
    "mifflin1",
    "maxl",
    "goffin",
    "mxhilb",
    "l1hilb",
];

impl<S: Real> Problem<S> {
    /// A problem of the catalogue. An unknown name gives an error that lists the names.
    ///
    /// The norms, `max-affine`, `nemirovski` and `shielded` take any dimension (10 if none is given),
    /// and are placed at random by `seed`. The problems of Lukšan and Vlček have their own dimensions.
    pub fn named(name: &str, dim: Option<usize>, seed: u64, precision: Precision) -> Result<Self> {
        let known = name.to_lowercase();
        if let Some(problem) = classical::named(&known, precision)? {
            return problem.in_dimension(name, dim);
        }
        if !NAMES.contains(&known.as_str()) {
            let requirement = format!("a file, or one of {}", NAMES.join(", "));
            return Err(Error::invalid("the problem", format!("`{name}`"), requirement));
        }
        let (dim, one) = (dim.unwrap_or(DEFAULT_DIM), S::one(precision));
        let stream = &mut Stream::new(seed, "problem", 0);
        match known.as_str() {
            "nemirovski" | "shielded" => Self::hard(dim, known == "shielded", stream, precision),
            _ => Self::placed(&known, dim, &one, S::one(precision), stream),
        }
    }

    /// The function of the lower bound on N = min(d − 1, 16) vectors, with or without its wall.
    ///
    /// Theorem 1's constants need d near a million, so the shape is κ = 1/(8N), δ = 1/2, γ = κ/√N.
    pub(crate) fn hard(dim: usize, wall: bool, stream: &mut Stream, precision: Precision) -> Result<Self> {
        if dim < 2 {
            return Err(Error::invalid("the dimension", dim, "at least 2 for the lower bound's functions"));
        }
        check_dimension(dim, MOST_SLOPES, precision)?;
        let (count, one) = ((dim - 1).min(MOST_SLOPES), S::one(precision));
        let kappa = one.ratio(1, 8 * count as i64);
        let gamma = &kappa / one.int(count as i64).sqrt();
        let shape = Shape::new(kappa, one.ratio(1, 2), gamma)?;
        let function = Shielded::random(if wall { shape } else { shape.without_wall() }, dim, count, stream)?;
        let (lipschitz, optimum) = (function.shape().lipschitz(), function.minimum().lower);
        Ok(Self::new(function.into_objective(), lipschitz, one)?.with_optimum(optimum))
    }

    /// A norm or the random max-affine function, 1-Lipschitz and 0 at `distance` from the origin.
    pub(crate) fn placed(
        name: &str,
        dim: usize,
        distance: &S,
        radius: S,
        stream: &mut Stream,
    ) -> Result<Self> {
        check_dimension(dim, MOST_SLOPES + 1, radius.precision())?;
        let kind = match name {
            "l2-norm" => NormKind::Euclidean,
            "l1-norm" => NormKind::Sum,
            "max-norm" => NormKind::Largest,
            _ => return random_max_affine(dim, distance, radius, stream),
        };
        let minimiser = linalg::scaled(distance, &stream.direction(dim, radius.precision()));
        Ok(Self::new(Norm::new(kind, minimiser), distance.int(1), radius)?.with_optimum(distance.int(0)))
    }

    /// Refuses a dimension that was asked for, if it is not this problem's own.
    pub(crate) fn in_dimension(self, name: &str, dim: Option<usize>) -> Result<Self> {
        match dim {
            Some(dim) if dim != self.dim() => {
                Err(Error::invalid("the dimension", dim, format!("{}, which is that of {name}", self.dim())))
            }
            _ => Ok(self),
        }
    }
}

/// maxᵢ aᵢ·(x − x*) for unit vectors aᵢ that have 0 in their hull. The first points away from x*.
fn random_max_affine<S: Real>(
    dim: usize,
    distance: &S,
    radius: S,
    stream: &mut Stream,
) -> Result<Problem<S>> {
    let (one, precision) = (radius.int(1), radius.precision());
    let mut slopes: Vec<Vec<S>> =
        (0..dim.min(MOST_SLOPES)).map(|_| stream.direction(dim, precision)).collect();
    let mut opposite = linalg::zeros(dim, precision);
    slopes.iter().for_each(|slope| linalg::sub_scaled(&mut opposite, &one, slope));
    slopes.push(linalg::scaled(&linalg::norm(&opposite).inverse(), &opposite));
    let offsets = slopes.iter().map(|slope| linalg::dot(slope, &slopes[0]) * distance).collect();
    Ok(Problem::max_affine(slopes, offsets, radius)?.with_optimum(one.int(0)))
}
