//! The hard function of Theorem 1.

use pyo3::buffer::PyBuffer;
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use shieldwall::lower::{self, Cone, Parameters};
use shieldwall::random::Stream;

use crate::{background, buffer, exception};

/// The multiply-adds between two looks for Ctrl-C.
const STRETCH: usize = 1 << 24;

#[pyclass(frozen, module = "shieldwall._native")]
pub struct Shielded {
    function: lower::Shielded<f64>,
    #[pyo3(get)]
    minimum: (f64, f64),
    #[pyo3(get)]
    lipschitz: f64,
    #[pyo3(get)]
    gap_bound: f64,
    #[pyo3(get)]
    hypothesis_holds: bool,
}

#[pymethods]
impl Shielded {
    #[new]
    fn new(py: Python<'_>, dim: usize, rounds: usize, queries: f64, rho: f64, seed: u64) -> PyResult<Self> {
        background::run(py, 1, move |_| {
            let theorem = Parameters::new(dim as u64, rounds as u64, queries, rho, Cone::Appendix)?;
            let stream = &mut Stream::new(seed, "shielded", 0);
            let function = lower::Shielded::random(theorem.shape().clone(), dim, rounds, stream)?;
            let minimum = function.minimum();
            Ok(Self {
                function,
                minimum: (minimum.lower, minimum.upper),
                lipschitz: theorem.shape().lipschitz(),
                gap_bound: theorem.gap_bound(),
                hypothesis_holds: theorem.hypothesis_holds(),
            })
        })
    }

    /// Gives the values and the gradients at the rows of `points`.
    fn evaluate<'py>(
        &self,
        py: Python<'py>,
        points: PyBuffer<f64>,
    ) -> PyResult<[Bound<'py, PyByteArray>; 2]> {
        let (dim, count) = (self.function.dim(), self.function.vectors().len());
        // Each gradient takes the place of its point.
        let (mut rows, mut values) = (points.to_vec(py)?, Vec::new());
        for stretch in rows.chunks_mut(STRETCH.div_ceil((dim + 64) * count) * dim) {
            let answer = |row: &mut [f64]| {
                let evaluation = self.function.evaluate(row)?;
                row.copy_from_slice(&evaluation.gradient);
                values.push(evaluation.value);
                Ok(())
            };
            py.detach(|| stretch.chunks_mut(dim).try_for_each(answer)).map_err(exception)?;
            py.check_signals()?;
        }
        Ok([buffer(py, &values)?, buffer(py, &rows)?])
    }

    fn vectors<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyByteArray>> {
        buffer(py, &self.function.vectors().concat())
    }
}
