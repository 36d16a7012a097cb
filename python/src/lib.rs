//! `shieldwall._native`. The package's Python code documents it, and checks the shapes of arrays.

mod audit;
mod background;
mod minimize;
mod shielded;

use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use shieldwall::Error;

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{audit::audit, minimize::minimize, shielded::Shielded};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

/// A file that cannot be read is an `OSError` of its kind, and every other refusal a `ValueError`.
fn exception(error: Error) -> PyErr {
    match error {
        Error::Io { path, source, .. } => {
            PyOSError::new_err((source.raw_os_error(), source.to_string(), path.into_os_string()))
        }
        error => PyValueError::new_err(error.to_string()),
    }
}

/// Doubles in memory that Python owns, which `numpy.frombuffer` views as an array.
fn buffer<'py>(py: Python<'py>, entries: &[f64]) -> PyResult<Bound<'py, PyByteArray>> {
    PyByteArray::new_with(py, size_of_val(entries), |bytes| {
        bytes.as_chunks_mut().0.iter_mut().zip(entries).for_each(|(slot, entry)| *slot = entry.to_ne_bytes());
        Ok(())
    })
}
