//! Square matrices of doubles. Every sum has one order on every processor, so verdicts do too.

use std::ops::{Index, IndexMut};

use pulp::Arch;

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    pub size: usize,
    entries: Vec<f64>,
}

#[inline(always)]
pub(crate) fn dot(x: &[f64], y: &[f64]) -> f64 {
    let length = x.len().min(y.len());
    let ((x_blocks, x_rest), (y_blocks, y_rest)) =
        (x[..length].as_chunks::<8>(), y[..length].as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in x_blocks.iter().zip(y_blocks) {
        for lane in 0..8 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    let [a, b, c, d, e, f, g, h] = sums;
    x_rest.iter().zip(y_rest).fold(((a + e) + (c + g)) + ((b + f) + (d + h)), |sum, (a, b)| sum + a * b)
}

#[inline(always)]
pub(super) fn add_scaled(y: &mut [f64], a: f64, x: &[f64]) {
    y.iter_mut().zip(x).for_each(|(target, term)| *target += a * term);
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;

    #[inline(always)]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.entries[row * self.size + column]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline(always)]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.entries[row * self.size + column]
    }
}

impl Matrix {
    pub fn zero(size: usize) -> Self {
        Self { size, entries: vec![0.0; size * size] }
    }

    pub fn identity(size: usize) -> Self {
        let mut identity = Self::zero(size);
        (0..size).for_each(|at| identity[(at, at)] = 1.0);
        identity
    }

    #[inline(always)]
    pub fn row(&self, at: usize) -> &[f64] {
        &self.entries[at * self.size..][..self.size]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, at: usize) -> &mut [f64] {
        &mut self.entries[at * self.size..][..self.size]
    }

    /// Adds a term to a quadratic form.
    pub fn add_term(&mut self, a: usize, b: usize, value: f64) {
        self[(a, b)] += value / 2.0;
        self[(b, a)] += value / 2.0;
    }

    pub fn plus(mut self, factor: f64, other: &Self) -> Self {
        add_scaled(&mut self.entries, factor, &other.entries);
        self
    }

    pub fn inner(&self, other: &Self) -> f64 {
        dot(&self.entries, &other.entries)
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = Self::zero(self.size);
        Arch::new().dispatch(
            #[inline(always)]
            || {
                for i in 0..self.size {
                    for (k, &factor) in self.row(i).iter().enumerate().filter(|(_, factor)| **factor != 0.0) {
                        add_scaled(product.row_mut(i), factor, other.row(k));
                    }
                }
            },
        );
        product
    }

    pub fn symmetrised(mut self) -> Self {
        for i in 0..self.size {
            for j in 0..i {
                let mean = (self[(i, j)] + self[(j, i)]) / 2.0;
                (self[(i, j)], self[(j, i)]) = (mean, mean);
            }
        }
        self
    }

    /// Factors the lower triangle. `mend` sees each pivot with its original entry, and may replace it or give up.
    fn factored(mut self, mend: impl Fn(f64, f64) -> Option<f64>) -> Option<Cholesky> {
        let size = self.size;
        Arch::new().dispatch(
            #[inline(always)]
            || {
                for i in 0..size {
                    let (done, rest) = self.entries.split_at_mut(i * size);
                    for (j, earlier) in done.chunks_exact(size).enumerate() {
                        rest[j] = (rest[j] - dot(&rest[..j], &earlier[..j])) / earlier[j];
                    }
                    rest[i] = mend(rest[i] - dot(&rest[..i], &rest[..i]), rest[i])?.sqrt();
                }
                Some(())
            },
        )?;
        Some(Cholesky(self))
    }

    /// `None` unless the matrix is positive definite.
    pub fn cholesky(self) -> Option<Cholesky> {
        self.factored(|pivot, _| (pivot > 0.0 && pivot.is_finite()).then_some(pivot))
    }

    /// For a semidefinite system: the unknown of a row that depends on earlier ones comes out as 0.
    pub fn lenient_cholesky(self) -> Option<Cholesky> {
        self.factored(|pivot, entry| {
            pivot.is_finite().then_some(if pivot > 1e-15 * entry { pivot } else { 1e128 })
        })
    }

    /// Columns c with Σ ccᵀ near the matrix, each with the index at which it pivots. The indices in `first`
    /// come first, and then the greatest diagonal entry that is left, while it exceeds `floor`.
    pub fn pivoted_columns(mut self, first: &[usize], floor: f64) -> Vec<(usize, Vec<f64>)> {
        let mut columns = Vec::new();
        for step in 0..self.size {
            let greatest = (0..self.size).max_by(|&a, &b| self[(a, a)].total_cmp(&self[(b, b)]));
            let Some(at) = first.get(step).copied().or(greatest).filter(|&at| self[(at, at)] > floor) else {
                break;
            };
            let root = self[(at, at)].sqrt();
            let column: Vec<f64> = self.row(at).iter().map(|entry| entry / root).collect();
            (0..self.size).for_each(|i| add_scaled(self.row_mut(i), -column[i], &column));
            (0..self.size).for_each(|i| (self[(i, at)], self[(at, i)]) = (0.0, 0.0));
            columns.push((at, column));
        }
        columns
    }
}

/// L in LLᵀ.
#[derive(Debug)]
pub(crate) struct Cholesky(Matrix);

impl Cholesky {
    /// L⁻¹x.
    pub fn forward(&self, mut x: Vec<f64>) -> Vec<f64> {
        for i in 0..x.len() {
            x[i] = (x[i] - dot(&self.0.row(i)[..i], &x)) / self.0[(i, i)];
        }
        x
    }

    /// L⁻ᵀx.
    pub fn backward(&self, mut x: Vec<f64>) -> Vec<f64> {
        for i in (0..x.len()).rev() {
            x[i] /= self.0[(i, i)];
            let known = x[i];
            add_scaled(&mut x[..i], -known, self.0.row(i));
        }
        x
    }

    pub fn solve(&self, x: Vec<f64>) -> Vec<f64> {
        self.backward(self.forward(x))
    }

    pub fn inverse(&self) -> Matrix {
        let identity = Matrix::identity(self.0.size);
        let entries = (0..identity.size).flat_map(|at| self.solve(identity.row(at).to_vec())).collect();
        Matrix { entries, ..identity }.symmetrised()
    }
}
