//! Filling one block of Algorithm 1's samples: the offsets zᵢ, then the gradients at c + r·zᵢ.

use crate::linalg::Buffer;
use crate::linalg::tiles::{self, TILE};
use crate::linalg::transpose::{self, GROUP};
use crate::oracle::Answerer;
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

/// What the blocks of one round share.
pub(super) struct Sampler<'a, S> {
    pub answerer: &'a Answerer<'a, S>,
    pub center: &'a [S],
    pub radius: &'a S,
    pub cut_off_squared: S,
}

impl<S: Real> Sampler<'_, S> {
    /// Asks for the gradients at a block's samples, of which at most `remaining` count.
    pub fn ask(&self, offsets: &[S], gradients: &mut [S], mut remaining: usize) -> Result<()> {
        let (dim, zero) = (self.center.len(), self.radius.int(0));
        let [mut points, mut answers] = [(); 2].map(|()| Buffer::zeros(GROUP * dim, zero.precision()));
        let mut squares: [S; TILE] = std::array::from_fn(|_| zero.clone());
        for (z, g) in offsets.chunks(dim * TILE).zip(gradients.chunks_mut(dim * TILE)) {
            tiles::squared_norms(z, &mut squares);
            for (group, squares) in squares.chunks(GROUP).enumerate() {
                transpose::read_group(z, group, &mut points);
                for ((point, gradient), square) in
                    points.chunks_mut(dim).zip(answers.chunks_mut(dim)).zip(squares)
                {
                    if remaining > 0 {
                        linalg::place_around(point, self.center, self.radius);
                        self.answerer.answer(point, gradient)?;
                    }
                    if remaining == 0 || *square > self.cut_off_squared {
                        gradient.iter_mut().for_each(|entry| entry.set(&zero));
                    }
                    remaining = remaining.saturating_sub(1);
                }
                transpose::write_group(g, group, &answers);
            }
        }
        Ok(())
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
