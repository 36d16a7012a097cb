//! Running Rust on threads of its own, while the calling thread waits without the interpreter lock.
//!
//! Python handles signals only on its main thread, and a user's function may depend on the thread
//! that it runs on. So the calling thread stays free for both. Each run has its own pool, since a
//! shared one would not survive a `fork`.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use shieldwall::Error;

/// How often the calling thread looks for Ctrl-C.
const POLL: Duration = Duration::from_millis(50);
/// As on the command line, for deeply nested specs.
const STACK_BYTES: usize = 8 << 20;

type Request = Box<dyn FnOnce(Python<'_>) -> PyResult<()> + Send>;

/// The way back to the calling thread.
pub struct Caller {
    requests: Sender<Request>,
    /// Set once the calling thread has raised an exception, and no longer waits.
    pub interrupted: Arc<AtomicBool>,
}

impl Caller {
    /// Runs `task` there. Once it or a signal's handler has raised, this and every later call fail.
    pub fn ask<T: Send + 'static>(
        &self,
        task: impl FnOnce(Python<'_>) -> PyResult<T> + Send + 'static,
    ) -> shieldwall::Result<T> {
        let (reply, answer) = mpsc::channel();
        let sent = self.requests.send(Box::new(move |py| task(py).map(|value| drop(reply.send(value)))));
        sent.ok().and_then(|()| answer.recv().ok()).ok_or_else(|| Error::oracle("was interrupted"))
    }
}

/// Gives the result of `work` on `jobs` threads, where 0 is one for each core. An exception is raised
/// at once, and the work ends when it next asks its caller or sees that it is interrupted.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    jobs: usize,
    work: impl FnOnce(Caller) -> shieldwall::Result<T> + Send + 'static,
) -> PyResult<T> {
    let pool = (rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(STACK_BYTES).build())
        .map_err(|error| PyRuntimeError::new_err(format!("the threads cannot start: {error}")))?;
    let ((sender, requests), interrupted) = (mpsc::channel(), Arc::<AtomicBool>::default());
    let caller = Caller { requests: sender, interrupted: Arc::clone(&interrupted) };
    let worker = std::thread::Builder::new().spawn(move || {
        // The channel closes only when the work has ended.
        let _open = caller.requests.clone();
        pool.install(|| work(caller))
    })?;
    serve(py, requests).inspect_err(|_| interrupted.store(true, Ordering::Relaxed))?;
    let result = py.detach(|| worker.join()).unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    result.map_err(crate::exception)
}

/// Answers requests and handles signals until the work ends.
fn serve(py: Python<'_>, mut requests: Receiver<Request>) -> PyResult<()> {
    loop {
        let requests = &mut requests;
        match py.detach(move || requests.recv_timeout(POLL)) {
            Ok(request) => request(py)?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        }
        py.check_signals()?;
    }
}
