//! Algorithm 1: a vector field that approximates ∇g near a centre c, from one round of queries.
//!
//! With xᵢ = c + r·zᵢ for standard Gaussian zᵢ, u = (y − c)/r and tᵢ = zᵢ·u, the ratio of densities
//! γ_r(y − xᵢ)/γ_r(c − xᵢ) is exp(tᵢ − ‖u‖²/2). So
//!
//! ```text
//! v(y) = (1/N) Σ exp(tᵢ − ‖u‖²/2) · χ(tᵢ) · 1[‖zᵢ‖ ≤ √d + 1/η] · ∇f(xᵢ)
//! ```
//!
//! The samples fall into blocks whose size depends on d alone. Each block has its own random
//! stream, and blocks are summed in a fixed order, so the number of threads changes nothing.

use super::Sampling;
use super::block::{Normals, Sampler, draw_normals};
use crate::error::check_memory;
use crate::linalg::tiles::{self, TILE};
use crate::linalg::{Buffer, pieces};
use crate::oracle::{Oracle, require_point};
use crate::random::Stream;
use crate::scalar::{Int, Real};
use crate::{Error, Result, linalg};

/// A block holds about this many coordinates: enough to pay for a task, few enough to stay in cache.
const BLOCK_COORDINATES: usize = 1 << 13;
const LEAST_TILES_IN_BLOCK: usize = 4;
/// A large field is summed in runs of blocks, which memory streams faster than single ones.
const MOST_PARTIAL_SUMS: usize = 128;

/// A map from R^d to R^d.
pub trait VectorField<S: Real> {
    /// v(`point`).
    fn at(&self, point: &[S]) -> Result<Vec<S>>;
}

/// The field that Algorithm 1 returns. It keeps 2Nd scalars.
///
/// ```
/// use shieldwall::oracle::{self, Oracle};
/// use shieldwall::random::Stream;
/// use shieldwall::upper::sampling::{SampledField, Sampling, VectorField};
///
/// let absolute = oracle::from_fn(1, |x: &[f64], gradient: &mut [f64]| {
///     gradient[0] = x[0].signum();
///     x[0].abs()
/// });
/// let mut oracle = Oracle::new(&absolute, 1.0)?;
/// let sampling = Sampling::new(100_000, 1.0, 0.25)?;
/// let field = SampledField::sample(&mut oracle, &[0.0], sampling, &mut Stream::new(0, "example", 0))?;
/// let slope = libm::erf(0.05 / 2f64.sqrt()); // of |x| smoothed with r = 1
/// assert!((field.at(&[0.05])?[0] - slope).abs() < 0.01);
/// assert_eq!((oracle.depth(), oracle.work()), (1, 100_000));
/// # Ok::<(), shieldwall::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SampledField<S: Real> {
    sampling: Sampling<S>,
    center: Vec<S>,
    offsets: Buffer<S>,
    /// Zero for a sample past the norm cut-off, and for the lanes that fill up the last tile.
    gradients: Buffer<S>,
}

impl<S: Real> SampledField<S> {
    /// Draws the samples around `center` and asks for their gradients, in one round.
    pub fn sample(
        oracle: &mut Oracle<'_, S>,
        center: &[S],
        sampling: Sampling<S>,
        stream: &mut Stream,
    ) -> Result<Self> {
        let mut field = Self::empty(oracle.dim(), sampling)?;
        field.resample(oracle, center, stream)?;
        Ok(field)
    }

    /// The field of given `points` xᵢ and `gradients` ∇f(xᵢ), N of each.
    pub fn from_samples(
        center: &[S],
        sampling: Sampling<S>,
        points: &[Vec<S>],
        gradients: &[Vec<S>],
    ) -> Result<Self> {
        let dim = center.len();
        require_point("the centre", center, dim)?;
        if let Some(wrong) = [points, gradients].iter().find(|given| given.len() != sampling.samples) {
            return Err(Error::invalid("the number of points or gradients", wrong.len(), sampling.samples));
        }
        let mut field = Self::empty(dim, sampling)?;
        field.center = center.to_vec();
        let cut_off = field.cut_off_squared();
        for (index, (point, gradient)) in points.iter().zip(gradients).enumerate() {
            require_point("a gradient", gradient, dim)?;
            let offset = field.displacement(point)?;
            let start = index / TILE * TILE * dim + index % TILE;
            if linalg::norm_squared(&offset) <= cut_off {
                scatter(&mut field.offsets[start..], &offset);
                scatter(&mut field.gradients[start..], gradient);
            }
        }
        Ok(field)
    }

    /// The zero field, with room for the samples.
    pub(crate) fn empty(dim: usize, sampling: Sampling<S>) -> Result<Self> {
        let (samples, precision) = (sampling.samples, sampling.radius.precision());
        if dim == 0 {
            return Err(Error::invalid("the dimension", dim, "at least 1"));
        }
        let bytes = 2.0 * (samples as f64 + TILE as f64) * dim as f64 * precision.bytes_per_scalar();
        check_memory(format_args!("a round of {samples} samples in dimension {dim}"), bytes)?;
        let tiles = || Buffer::zeros(samples.next_multiple_of(TILE) * dim, precision);
        Ok(Self { center: linalg::zeros(dim, precision), offsets: tiles(), gradients: tiles(), sampling })
    }

    /// Replaces every sample, in the same memory.
    pub(crate) fn resample(
        &mut self,
        oracle: &mut Oracle<'_, S>,
        center: &[S],
        stream: &mut Stream,
    ) -> Result<()> {
        self.refill(oracle, center, stream, Stream::fill_normal_in_bulk, |_, _| ()).map(drop)
    }

    /// Replaces every sample for the practical methods, and gives v(c). Each run is summed while it is in cache.
    pub(crate) fn recenter(
        &mut self,
        oracle: &mut Oracle<'_, S>,
        center: &[S],
        stream: &mut Stream,
    ) -> Result<Vec<S>> {
        let u = linalg::zeros(center.len(), self.sampling.radius.precision());
        let terms =
            self.refill(oracle, center, stream, Stream::fill_normal_by_layers, |offsets, gradients| {
                tiles::tapered_sum(offsets, gradients, &u)
            })?;
        Ok(self.total(&u, &terms))
    }

    /// Replaces every sample, and gives `term` of each run of blocks.
    fn refill<T: Send>(
        &mut self,
        oracle: &mut Oracle<'_, S>,
        center: &[S],
        stream: &mut Stream,
        normals: Normals,
        term: impl Fn(&[S], &[S]) -> T + Sync,
    ) -> Result<Vec<T>> {
        require_point("the centre", center, self.center.len())?;
        self.center = center.to_vec();
        let (dim, samples, key) = (center.len(), self.sampling.samples, stream.bits());
        let (block, run) = (self.block_length(), self.run_length());
        let sampler = Sampler {
            answerer: oracle.open_round(samples),
            center,
            radius: &self.sampling.radius,
            cut_off_squared: self.cut_off_squared(),
        };
        let draw = |index: usize, offsets: &mut [S]| {
            draw_normals(offsets, Stream::new(key, "block", index as u64), normals)
        };
        let Some(batch) = sampler.answerer.batch_size() else {
            let runs = self.offsets.chunks_mut(run).zip(self.gradients.chunks_mut(run));
            let terms = pieces::map_with(
                runs.enumerate(),
                || sampler.batch(samples),
                |room, (place, (offsets, gradients))| {
                    let blocks = offsets.chunks_mut(block).zip(gradients.chunks_mut(block));
                    for (index, (offsets, gradients)) in (place * run / block..).zip(blocks) {
                        draw(index, offsets);
                        sampler.ask(room, offsets, gradients, samples - index * block / dim)?;
                    }
                    Ok(term(offsets, gradients))
                },
            );
            return terms.into_iter().collect();
        };
        // The objective's batches cut across the blocks, so each stage is finished before the next.
        let batch = batch.min(samples).next_multiple_of(TILE);
        let bytes =
            2.0 * (samples + batch) as f64 * dim as f64 * sampler.radius.precision().bytes_per_scalar();
        check_memory(format_args!("a round of {samples} samples in dimension {dim}"), bytes)?;
        pieces::map(self.offsets.chunks_mut(block).enumerate(), |(index, offsets)| draw(index, offsets));
        let batches = self.offsets.chunks(batch * dim).zip(self.gradients.chunks_mut(batch * dim));
        let asked = pieces::map_with(
            batches.enumerate(),
            || sampler.batch(samples),
            |room, (index, (offsets, gradients))| {
                sampler.ask(room, offsets, gradients, samples - index * batch)
            },
        );
        asked.into_iter().collect::<Result<()>>()?;
        Ok(self.terms(term))
    }

    /// v(c + r·`u`).
    pub(crate) fn at_displacement(&self, u: &[S]) -> Vec<S> {
        self.average(u, |offsets, gradients| tiles::tapered_sum(offsets, gradients, u))
    }

    /// Dv(`point`)ᵀ·`direction`, which is the gradient of y ↦ v(y)·`direction`.
    pub(crate) fn slope_along(&self, point: &[S], direction: &[S]) -> Result<Vec<S>> {
        let (u, precision) = (&self.displacement(point)?, self.sampling.radius.precision());
        let mut slope = self.average(u, |offsets, gradients| {
            let (mut sum, mut level) = (linalg::zeros(u.len(), precision), S::zero(precision));
            let (mut products, mut weights) =
                (linalg::zeros::<S>(TILE, precision), linalg::zeros::<S>(TILE, precision));
            for (z, g) in offsets.chunks(u.len() * TILE).zip(gradients.chunks(u.len() * TILE)) {
                tiles::inner_products(z, u, &mut products);
                tiles::inner_products(g, direction, &mut weights);
                // The gradient of exp(t − ‖u‖²/2)·χ(t) is exp(t − ‖u‖²/2)·((χ + χ′)·z − χ·u).
                for (t, weight) in products.iter().zip(&mut weights) {
                    let chi = tiles::taper(t);
                    *weight *= t.clone().lesser(t.int(1)).exp();
                    level.add_product(weight, &chi);
                    let falling = chi.is_positive() && chi < t.int(1);
                    *weight *= if falling { chi + Int(if t.is_positive() { -2 } else { 2 }) } else { chi };
                }
                tiles::add_weighted(&mut sum, &weights, z);
            }
            linalg::sub_scaled(&mut sum, &level, u);
            sum
        });
        linalg::scale(&mut slope, &self.sampling.radius.inverse());
        Ok(slope)
    }

    /// exp(−‖u‖²/2)/N times the sum of `term` over the blocks.
    fn average(&self, u: &[S], term: impl Fn(&[S], &[S]) -> Vec<S> + Sync) -> Vec<S> {
        self.total(u, &self.terms(term))
    }

    fn terms<T: Send>(&self, term: impl Fn(&[S], &[S]) -> T + Sync) -> Vec<T> {
        let runs = self.offsets.chunks(self.run_length()).zip(self.gradients.chunks(self.run_length()));
        pieces::map(runs, |(offsets, gradients)| term(offsets, gradients))
    }

    fn total(&self, u: &[S], terms: &[Vec<S>]) -> Vec<S> {
        let one = self.sampling.radius.int(1);
        let mut sum = linalg::zeros(u.len(), one.precision());
        terms.iter().for_each(|term| linalg::add_scaled(&mut sum, &one, term));
        let density = (-linalg::norm_squared(u) / Int(2)).exp();
        linalg::scale(&mut sum, &(density / Int(self.sampling.samples as i64)));
        sum
    }

    /// Whether Lemma 9's ball holds `point`.
    pub(super) fn covers(&self, point: &[S]) -> bool {
        point.len() == self.center.len()
            && linalg::distance(point, &self.center) <= self.sampling.inner_radius()
    }

    fn displacement(&self, point: &[S]) -> Result<Vec<S>> {
        require_point("the point", point, self.center.len())?;
        let mut u = linalg::difference(point, &self.center);
        u.iter_mut().for_each(|entry| *entry /= &self.sampling.radius);
        require_point("(y − c)/r", &u, u.len()).map(|()| u)
    }

    fn cut_off_squared(&self) -> S {
        let eta = &self.sampling.error_parameter;
        (eta.int(self.center.len() as i64).sqrt() + eta.inverse()).squared()
    }

    fn block_length(&self) -> usize {
        let tile = self.center.len() * TILE;
        tile * (BLOCK_COORDINATES / tile).max(LEAST_TILES_IN_BLOCK)
    }

    fn run_length(&self) -> usize {
        self.block_length() * self.offsets.len().div_ceil(self.block_length() * MOST_PARTIAL_SUMS)
    }
}

impl<S: Real> VectorField<S> for SampledField<S> {
    fn at(&self, point: &[S]) -> Result<Vec<S>> {
        Ok(self.at_displacement(&self.displacement(point)?))
    }
}

/// Writes `vector` into the lane with which `tile` starts.
fn scatter<S: Real>(tile: &mut [S], vector: &[S]) {
    tile.iter_mut().step_by(TILE).zip(vector).for_each(|(slot, entry)| slot.set(entry));
}
