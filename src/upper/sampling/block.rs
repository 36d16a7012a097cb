//! Filling tiles of Algorithm 1's samples: the offsets zᵢ, then the gradients at c + r·zᵢ.

use crate::linalg::Buffer;
use crate::linalg::tiles::{self, TILE};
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

impl<S: Real> Sampler<'_, S> {
    /// Asks for the gradients at the samples of whole tiles, of which at most `remaining` count.
    pub fn ask(&self, offsets: &[S], gradients: &mut [S], remaining: usize) -> Result<()> {
        let (dim, precision) = (self.center.len(), self.radius.precision());
        let count = remaining.min(offsets.len() / dim);
        let wanted = self.answerer.batch_size().unwrap_or((BATCH_COORDINATES / dim).max(1));
        let batch = wanted.min(count).next_multiple_of(GROUP);
        let [mut points, mut answers] = [(); 2].map(|()| Buffer::zeros(batch * dim, precision));
        let mut values = linalg::zeros(batch, precision);
        let tile_of = |sample: usize| sample / TILE * TILE * dim..(sample / TILE + 1) * TILE * dim;
        for first in (0..count).step_by(batch) {
            let (size, groups) = (batch.min(count - first), (first..count).step_by(GROUP));
            for (group, sample) in points.chunks_mut(GROUP * dim).zip(groups.clone()) {
                let (tile, index) = (&offsets[tile_of(sample)], sample % TILE / GROUP);
                transpose::read_group_around(tile, index, self.center, self.radius, group);
            }
            let (asked, idle) = answers.split_at_mut(size * dim);
            self.answerer.answer(&points[..size * dim], &mut values[..size], asked)?;
            idle.iter_mut().for_each(|entry| *entry = S::zero(precision));
            for (group, sample) in answers.chunks(GROUP * dim).zip(groups) {
                transpose::write_group(&mut gradients[tile_of(sample)], sample % TILE / GROUP, group);
            }
        }
        self.cut_off(offsets, gradients);
        Ok(())
    }

    /// Clears the gradient of each sample that is past the norm cut-off.
    fn cut_off(&self, offsets: &[S], gradients: &mut [S]) {
        let (length, zero) = (self.center.len() * TILE, self.radius.int(0));
        let mut squares: [S; TILE] = std::array::from_fn(|_| zero.clone());
        for (z, g) in offsets.chunks(length).zip(gradients.chunks_mut(length)) {
            tiles::squared_norms(z, &mut squares);
            for lane in (0..TILE).filter(|&lane| squares[lane] > self.cut_off_squared) {
                g[lane..].iter_mut().step_by(TILE).for_each(|entry| entry.set(&zero));
            }
        }
    }
}

/// The same variates at every precision.
pub(super) fn draw_normals<S: Real>(targets: &mut [S], mut stream: Stream) {
    if let Some(doubles) = S::as_f64s_mut(targets) {
        return stream.fill_normal_in_bulk(doubles);
    }
    let mut doubles = vec![0.0; targets.len()];
    stream.fill_normal_in_bulk(&mut doubles);
    linalg::lift_into(targets, &doubles);
}
