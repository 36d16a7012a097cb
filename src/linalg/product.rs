//! Products of a matrix of doubles with a tile, which is a matrix of [`TILE`] columns.
//!
//! A general matrix product first copies both factors into an order of its own. With a factor this
//! narrow the copying takes as long as the arithmetic, so these read the matrix where it lies.

use std::array::from_fn;

use pulp::{Arch, Simd, WithSimd};

use super::tiles::TILE;

/// The rows of a product that are summed at once, each in two vector registers.
const BAND: usize = 6;
/// The rows of a matrix that stay in cache while it meets several tiles.
const SLAB: usize = 16 * BAND;

/// The first `columns` entries of each row, where rows of `width` entries lie one after another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Matrix<'a> {
    pub entries: &'a [f64],
    pub width: usize,
    pub columns: usize,
}

impl<'a> Matrix<'a> {
    /// Whole rows, with the entries past `columns`.
    pub fn rows(self) -> std::slice::ChunksExact<'a, f64> {
        self.entries.chunks_exact(self.width)
    }

    /// Runs of rows that stay in cache.
    pub fn slabs(self) -> impl Iterator<Item = Self> {
        self.entries.chunks(SLAB * self.width).map(move |entries| Self { entries, ..self })
    }

    /// Adds this matrix times `tile` to the tile `sum`.
    pub fn add_product(self, tile: &[f64], sum: &mut [f64]) {
        Arch::new().dispatch(Product::<false> { matrix: self, tile, sum });
    }

    /// Adds this matrix's transpose times `tile` to the tile `sum`.
    pub fn add_transposed_product(self, tile: &[f64], sum: &mut [f64]) {
        Arch::new().dispatch(Product::<true> { matrix: self, tile, sum });
    }

    /// AᵀA, row after row.
    pub fn gram(self) -> Vec<f64> {
        let side = self.columns;
        let (mut tiles, mut tile) = (vec![0.0; side * side.next_multiple_of(TILE)], Vec::new());
        for slab in self.slabs() {
            for (first, sum) in (0..).step_by(TILE).zip(tiles.chunks_exact_mut(side * TILE)) {
                tile.clear();
                tile.extend(
                    slab.rows()
                        .flat_map(|row| from_fn::<_, TILE, _>(|lane| row[(first + lane).min(side - 1)])),
                );
                slab.add_transposed_product(&tile, sum);
            }
        }
        (0..side).flat_map(|index| lane(&tiles, side, index)).collect()
    }
}

/// The `index`-th vector of R^`dim` in a run of tiles.
pub(crate) fn lane(tiles: &[f64], dim: usize, index: usize) -> impl Iterator<Item = f64> {
    tiles[index / TILE * TILE * dim + index % TILE..].iter().step_by(TILE).take(dim).copied()
}

struct Product<'a, const TRANSPOSED: bool> {
    matrix: Matrix<'a>,
    tile: &'a [f64],
    sum: &'a mut [f64],
}

impl<const TRANSPOSED: bool> WithSimd for Product<'_, TRANSPOSED> {
    type Output = ();

    #[inline(always)]
    fn with_simd<V: Simd>(mut self, simd: V) {
        let done = self.add_bands::<V, BAND>(simd, 0);
        let done = self.add_bands::<V, 2>(simd, done);
        self.add_bands::<V, 1>(simd, done);
    }
}

impl<const TRANSPOSED: bool> Product<'_, TRANSPOSED> {
    /// Sums bands of `ROWS` rows from the row `first`, and gives the first row that is left over.
    #[inline(always)]
    fn add_bands<V: Simd, const ROWS: usize>(&mut self, simd: V, mut first: usize) -> usize {
        let (matrix, tile) = (self.matrix, self.tile.as_chunks::<TILE>().0);
        for band in self.sum.as_chunks_mut::<TILE>().0[first..].as_chunks_mut::<ROWS>().0 {
            for part in (0..TILE / V::F64_LANES).step_by(2) {
                let mut sums = [[simd.splat_f64s(0.0); 2]; ROWS];
                if TRANSPOSED {
                    for (row, right) in matrix.rows().zip(tile) {
                        let left = &row[first..][..ROWS];
                        add_outer_product(simd, &mut sums, from_fn(|at| left[at]), right, part);
                    }
                } else {
                    let rows: [&[f64]; ROWS] =
                        from_fn(|at| &matrix.entries[(first + at) * matrix.width..][..tile.len()]);
                    for column in 0..tile.len() {
                        add_outer_product(
                            simd,
                            &mut sums,
                            from_fn(|at| rows[at][column]),
                            &tile[column],
                            part,
                        );
                    }
                }
                for (row, sums) in band.iter_mut().zip(sums) {
                    for (total, sum) in V::as_mut_simd_f64s(row).0[part..].iter_mut().zip(sums) {
                        *total = simd.add_f64s(*total, sum);
                    }
                }
            }
            first += ROWS;
        }
        first
    }
}

#[inline(always)]
fn add_outer_product<V: Simd, const ROWS: usize>(
    simd: V,
    sums: &mut [[V::f64s; 2]; ROWS],
    left: [f64; ROWS],
    right: &[f64; TILE],
    part: usize,
) {
    let right = &V::as_simd_f64s(right).0[part..part + 2];
    for row in 0..ROWS {
        for half in 0..2 {
            sums[row][half] = simd.mul_add_e_f64s(simd.splat_f64s(left[row]), right[half], sums[row][half]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::linalg::every_width;

    fn whole_numbers(count: usize) -> Vec<f64> {
        (0..count).map(|index| (index * index % 23) as f64 - 11.0).collect()
    }

    #[test]
    fn products_of_whole_numbers_are_exact_at_every_shape_and_width() {
        for (rows, columns) in [(1, 1), (9, 5), (6, 15), (SLAB + 1, 17)] {
            let (entries, width) = (&whole_numbers(rows * (columns + 1)), columns + 1);
            let (matrix, entry) = (Matrix { entries, width, columns }, |i, j| entries[i * width + j]);
            let (short, tall) = (whole_numbers(columns * TILE), whole_numbers(rows * TILE));
            for arch in every_width() {
                let (mut plain, mut transposed) = (tall.clone(), short.clone());
                arch.dispatch(Product::<false> { matrix, tile: &short, sum: &mut plain });
                arch.dispatch(Product::<true> { matrix, tile: &tall, sum: &mut transposed });
                for (at, found) in plain.iter().enumerate() {
                    let terms = (0..columns).map(|k| entry(at / TILE, k) * short[k * TILE + at % TILE]);
                    assert_eq!(*found, tall[at] + terms.sum::<f64>());
                }
                for (at, found) in transposed.iter().enumerate() {
                    let terms = (0..rows).map(|k| entry(k, at / TILE) * tall[k * TILE + at % TILE]);
                    assert_eq!(*found, short[at] + terms.sum::<f64>());
                }
            }
            let gram = |at| (0..rows).map(|k| entry(k, at / columns) * entry(k, at % columns)).sum::<f64>();
            assert_eq!(matrix.gram(), Vec::from_iter((0..columns * columns).map(gram)));
        }
    }
}
