//! The three methods, on a Python function that answers a round at a time.

use std::sync::Arc;

use pyo3::buffer::PyBuffer;
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use shieldwall::Error;
use shieldwall::oracle::Objective;
use shieldwall::upper::{self, Method, Options, Problem};

use crate::background::{self, Caller};
use crate::{buffer, exception};

struct PythonObjective {
    answer: Arc<Py<PyAny>>,
    dim: usize,
    caller: Caller,
}

impl Objective<f64> for PythonObjective {
    fn dim(&self) -> usize {
        self.dim
    }

    fn evaluate(&self, point: &[f64], gradient: &mut [f64]) -> f64 {
        let mut value = [0.0];
        self.evaluate_batch(point, &mut value, gradient).map_or(f64::NAN, |()| value[0])
    }

    fn evaluate_batch(
        &self,
        points: &[f64],
        values: &mut [f64],
        gradients: &mut [f64],
    ) -> shieldwall::Result<()> {
        let (answer, points) = (Arc::clone(&self.answer), points.to_vec());
        let answers = self.caller.ask(move |py| {
            let (values, gradients): (PyBuffer<f64>, PyBuffer<f64>) =
                answer.bind(py).call1((buffer(py, &points)?,))?.extract()?;
            Ok([values.to_vec(py)?, gradients.to_vec(py)?])
        })?;
        for (target, given) in [values, gradients].into_iter().zip(answers) {
            if given.len() != target.len() {
                return Err(Error::oracle(format!("returned {} numbers for {}", given.len(), target.len())));
            }
            target.copy_from_slice(&given);
        }
        Ok(())
    }

    fn batch_size(&self) -> Option<usize> {
        Some(usize::MAX)
    }
}

/// Gives x, the value, the depth, the work and the reason for stopping.
#[pyfunction]
pub fn minimize<'py>(
    answer: Bound<'py, PyAny>,
    start: PyBuffer<f64>,
    bounds: (f64, f64),
    eps: f64,
    method: &str,
    seed: u64,
    jobs: usize,
) -> PyResult<(Bound<'py, PyByteArray>, f64, u64, u64, &'static str)> {
    let (py, (lipschitz, radius), mut options) = (answer.py(), bounds, Options::new(eps));
    (options.method, options.seed) = (Method::named(method).map_err(exception)?, seed);
    let (answer, start) = (Arc::new(answer.unbind()), start.to_vec(py)?);
    let solution = background::run(py, jobs, move |caller| {
        let objective = PythonObjective { answer, dim: start.len(), caller };
        upper::minimize(&Problem::new(objective, lipschitz, radius)?.starting_at(start)?, &options)
    })?;
    Ok((buffer(py, &solution.x)?, solution.value, solution.depth, solution.work, solution.stop.name()))
}
