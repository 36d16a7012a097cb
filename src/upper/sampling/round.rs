//! Filling one block of Algorithm 1's samples: the offsets zᵢ, then the gradients at c + r·zᵢ.

use crate::linalg::tiles::{self, TILE};
use crate::oracle::Answerer;
use crate::random::Stream;
use crate::scalar::Real;
use crate::{Result, linalg};

/// What the blocks of one round share.
pub(super) struct Round<'a, S> {
    pub answerer: &'a Answerer<'a, S>,
    pub center: &'a [S],
    pub radius: &'a S,
    pub cut_off_squared: S,
}

impl<S: Real> Round<'_, S> {
    /// Asks for the gradients at a block's samples, of which at most `remaining` count.
    pub fn ask(&self, offsets: &[S], gradients: &mut [S], remaining: usize) -> Result<()> {
        let (length, zero) = (self.center.len() * TILE, self.radius.int(0));
        let (mut point, mut gradient) =
            (vec![zero.clone(); self.center.len()], vec![zero.clone(); self.center.len()]);
        let mut squares: [S; TILE] = std::array::from_fn(|_| zero.clone());
        for (index, (z, g)) in offsets.chunks(length).zip(gradients.chunks_mut(length)).enumerate() {
            tiles::squared_norms(z, &mut squares);
            let (z, g) = (z.as_chunks::<TILE>().0, g.as_chunks_mut::<TILE>().0);
            for lane in 0..TILE.min(remaining - index * TILE) {
                for ((entry, center), row) in point.iter_mut().zip(self.center).zip(z) {
                    entry.set(center);
                    entry.add_product(self.radius, &row[lane]);
                }
                self.answerer.answer(&point, &mut gradient)?;
                if squares[lane] <= self.cut_off_squared {
                    g.iter_mut().zip(&gradient).for_each(|(row, entry)| row[lane].set(entry));
                } else {
                    g.iter_mut().for_each(|row| row[lane].set(&zero));
                }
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
