//! Filling tiles of Algorithm 1's samples: the offsets zᵢ, then the gradients at c + r·zᵢ.

use crate::linalg::Buffer;
use crate::linalg::tiles::TILE;
use crate::linalg::transpose::{self, GROUP};
use crate::oracle::Answerer;
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

/// Unless the objective asks for more, a batch has about this many coordinates, and stays in the
/// fastest cache with its answers.
const BATCH_COORDINATES: usize = 1 << 10;

/// What the blocks of one round share.
pub(super) struct Sampler<'a, S> {
    pub answerer: &'a Answerer<'a, S>,
    pub center: &'a [S],
    pub radius: &'a S,
    pub cut_off_squared: S,
}

/// Room for one batch of queries and their answers, which a thread uses again for its next block.
pub(super) struct Batch<S> {
    points: Buffer<S>,
    gradients: Buffer<S>,
    values: Vec<S>,
    /// Whether each sample is within the norm cut-off.
    is_kept: Vec<bool>,
}

impl<S: Real> Sampler<'_, S> {
    /// Room for a batch out of `samples` samples.
    pub fn batch(&self, samples: usize) -> Batch<S> {
        let (dim, precision) = (self.center.len(), self.radius.precision());
        let wanted = self.answerer.batch_size().unwrap_or((BATCH_COORDINATES / dim).max(1));
        let size = wanted.min(samples).next_multiple_of(GROUP);
        let [points, gradients] = [(); 2].map(|()| Buffer::zeros(size * dim, precision));
        Batch { points, gradients, values: linalg::zeros(size, precision), is_kept: vec![false; size] }
    }

    /// Asks for the gradients at the samples of whole tiles, of which at most `remaining` count.
    pub fn ask(
        &self,
        batch: &mut Batch<S>,
        offsets: &[S],
        gradients: &mut [S],
        remaining: usize,
    ) -> Result<()> {
        let (dim, zero) = (self.center.len(), self.radius.int(0));
        let count = remaining.min(offsets.len() / dim);
        let tile_of = |sample: usize| sample / TILE * TILE * dim..(sample / TILE + 1) * TILE * dim;
        for first in (0..count).step_by(batch.values.len()) {
            let (size, groups) = (batch.values.len().min(count - first), (first..count).step_by(GROUP));
            let slots = batch.points.chunks_mut(GROUP * dim).zip(batch.is_kept.as_chunks_mut().0);
            for ((points, is_kept), sample) in slots.zip(groups.clone()) {
                let (tile, index) = (&offsets[tile_of(sample)], sample % TILE / GROUP);
                let squares = transpose::read_group_around(tile, index, self.center, self.radius, points);
                *is_kept = squares.map(|square| square <= self.cut_off_squared);
            }
            let asked = ..size * dim;
            self.answerer.answer(
                &batch.points[asked],
                &mut batch.values[..size],
                &mut batch.gradients[asked],
            )?;
            for index in
                (0..size.next_multiple_of(GROUP)).filter(|&index| index >= size || !batch.is_kept[index])
            {
                batch.gradients[index * dim..][..dim].iter_mut().for_each(|entry| entry.set(&zero));
            }
            for (group, sample) in batch.gradients.chunks(GROUP * dim).zip(groups) {
                transpose::write_group(&mut gradients[tile_of(sample)], sample % TILE / GROUP, group);
            }
        }
        Ok(())
    }
}

/// A way to fill a slice with standard normal variates.
pub(super) type Normals = fn(&mut Stream, &mut [f64]);

/// The same variates at every precision.
pub(super) fn draw_normals<S: Real>(targets: &mut [S], mut stream: Stream, fill: Normals) {
    if let Some(doubles) = S::as_f64s_mut(targets) {
        return fill(&mut stream, doubles);
    }
    let mut doubles = vec![0.0; targets.len()];
    fill(&mut stream, &mut doubles);
    linalg::lift_into(targets, &doubles);
}
