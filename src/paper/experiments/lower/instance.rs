//! A random shielded function, and points placed where it is delicate.
//!
//! One or two points span at most two directions beside the frame. So a point is first written as
//! N + 2 coordinates, which is all that the lazy space needs. The dense space then writes it out on
//! random orthonormal vectors of R^d.

use std::borrow::Cow;

use super::{read_shape, with_shape};
use crate::error::check_memory;
use crate::experiments::Trial;
use crate::lower::{Evaluation, Shape, Shielded, Space, Split, check_sizes, frame};
use crate::random::Stream;
use crate::scalar::{Int, Real};
use crate::spec::Signature;
use crate::{Error, Result, linalg};

pub(super) const POINTS: [&str; 10] = [
    "origin",
    "optimum",
    "minimiser",
    "near-minimiser",
    "random",
    "span",
    "near-span",
    "vector",
    "cone-boundary",
    "mixed",
];
pub(super) const POINTS_HELP: &str = "0; x*; the minimiser of f, or a point near it; uniform on the sphere, in \
    the span or within 1e-12 of it; v_N; on the edge of some cones; or inside some cones and outside others";
/// The lazy space holds about this many vectors of N scalars at once.
const WORKING_VECTORS: f64 = 12.0;

pub(super) struct Instance<S> {
    pub shape: Shape<S>,
    pub count: usize,
    dim: u64,
    /// The function on explicit vectors, and the directions beside them.
    dense: Option<(Shielded<S>, Vec<Vec<S>>)>,
}

impl<S: Real> Instance<S> {
    pub fn read(trial: &mut Trial<'_, S>) -> Result<Self> {
        let (shape, dim, count) = (read_shape(trial)?, trial.count("dim")?, trial.size("vectors")?);
        check_sizes(dim, count as u64)?;
        let precision = trial.precision();
        check_memory(
            format!("{count} vectors"),
            WORKING_VECTORS * count as f64 * precision.bytes_per_scalar(),
        )?;
        let mut instance = Self { shape, count, dim, dense: None };
        // Forking first gives both spaces the same points.
        let mut stream = trial.stream().fork();
        if Space::named(trial.choice("space")?)? == Space::Dense {
            let function = Shielded::random(instance.shape.clone(), trial.size("dim")?, count, &mut stream)?;
            let mut rows = function.vectors().to_vec();
            for _ in 0..instance.spare() {
                rows.push(frame::draw(&rows, function.dim(), precision, &mut stream));
            }
            instance.dense = Some((function, rows));
        }
        Ok(instance)
    }

    /// A point of one of the [`POINTS`], stretched by `radius`.
    pub fn point(&self, kind: &str, radius: &S, stream: &mut Stream) -> Result<Vec<S>> {
        let (mut point, across) = self.unit_point(kind, stream)?;
        point.extend(linalg::scaled(&across, &stream.direction(self.spare(), self.shape.precision())));
        linalg::scale(&mut point, radius);
        let Some((function, rows)) = &self.dense else { return Ok(point) };
        let mut written = linalg::zeros(function.dim(), self.shape.precision());
        frame::add_combination(&mut written, &point, rows);
        Ok(written)
    }

    pub fn split<'x>(&self, x: &'x [S]) -> (Cow<'x, [S]>, Split<S>) {
        Split::at_any_scale(x, |x| match &self.dense {
            Some((function, _)) => frame::split(function.vectors(), x),
            None => Split::new(x[..self.count].to_vec(), linalg::norm_squared(&x[self.count..]), x.len()),
        })
    }

    /// Evaluates `wall`, `nemirovski`, or else f.
    pub fn evaluate(&self, piece: &str, x: &[S]) -> Result<Evaluation<S>> {
        if let Some((function, _)) = &self.dense {
            return match piece {
                "wall" => function.wall(x),
                "nemirovski" => function.nemirovski(x),
                _ => function.evaluate(x),
            };
        }
        let (x, split) = self.split(x);
        let piece = match piece {
            "wall" => self.shape.wall(&split),
            "nemirovski" => self.shape.nemirovski(&split),
            _ => self.shape.shielded(&split),
        };
        let mut gradient = piece.slope.coordinates(&split.along);
        gradient.resize(self.count, piece.value.int(0));
        gradient.extend(linalg::scaled(&piece.slope.scale, &x[self.count..]));
        Ok(Evaluation { value: piece.value, gradient })
    }

    pub fn duality_gap(&self, answering: &Shape<S>, x: &[S]) -> Result<S> {
        let refusal = || Error::invalid("the space", "lazy", "dense for a duality gap");
        self.dense.as_ref().ok_or_else(refusal)?.0.duality_gap_of(answering, x)
    }

    fn spare(&self) -> usize {
        (self.dim - self.count as u64).min(2) as usize
    }

    /// The coordinates on the frame, and the length of the rest. The point lies in the unit ball.
    fn unit_point(&self, kind: &str, stream: &mut Stream) -> Result<(Vec<S>, S)> {
        let (precision, kappa) = (self.shape.precision(), self.shape.cone_threshold());
        let (zero, one) = (kappa.int(0), kappa.int(1));
        let mut along = stream.gaussian::<S>(self.count, precision);
        let across = match kind {
            "origin" => return Ok((linalg::zeros(self.count, precision), zero)),
            "minimiser" => return Ok((self.shape.minimum(self.count).1, zero)),
            "near-minimiser" => {
                let step = one.ratio(1, 16 << stream.index(20));
                along = linalg::combine(&one, &self.shape.minimum(self.count).1, &step, &along);
                let shrink = linalg::norm(&along).greater(one).inverse();
                return Ok((linalg::scaled(&shrink, &along), zero));
            }
            "optimum" => {
                along.fill(one.int(-1));
                zero
            }
            "vector" => {
                along = linalg::zeros(self.count, precision);
                along[self.count - 1] = one;
                zero
            }
            "random" => S::lift(stream.chi_squared(self.dim - self.count as u64), precision).sqrt(),
            "span" => zero,
            "near-span" => linalg::norm(&along) / Int(1_000_000_000_000),
            "cone-boundary" => {
                let (mut room, touching) = (one, 1 + stream.index(self.count));
                for (index, w) in along.iter_mut().enumerate() {
                    let size = kappa / Int(if index < touching { 1 } else { 2 });
                    let fits = size.squared() < &room / Int(2);
                    let sign = if w.is_negative() { -1 } else { 1 };
                    *w = size * Int(if fits { sign } else { 0 });
                    room.sub_product(w, w);
                }
                room.sqrt()
            }
            "mixed" => {
                for w in &mut along {
                    *w *= kappa * Int(1 << stream.index(9)) / Int(16);
                }
                one
            }
            _ => return Err(Error::invalid("the point", kind, format!("one of {}", POINTS.join(", ")))),
        };
        let shrink = (across.squared() + linalg::norm_squared(&along)).sqrt().inverse();
        Ok((linalg::scaled(&shrink, &along), across * shrink))
    }
}

/// Adds the inputs that [`Instance::read`] reads, and a point.
pub(super) fn with_instance(signature: Signature) -> Signature {
    with_shape(signature.count("dim", "d").count("vectors", "N, less than d"))
        .choice("space", &Space::NAMES, "all d coordinates, or only those in play")
        .or("lazy")
        .choice("point", &POINTS, POINTS_HELP)
        .real("radius", "a factor on the point, which has length 1 unless it is 0 or about the minimiser")
        .or("1")
}
