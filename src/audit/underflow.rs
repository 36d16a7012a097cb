//! Whether a computation in MPFR underflowed, so that a 0 from it may stand for a tiny number.

use gmp_mpfr_sys::mpfr;

/// Runs `job` on a new thread of its own, since MPFR keeps its flags for each thread.
pub(super) fn watch<T: Send>(job: impl Fn() -> T + Sync) -> (T, bool) {
    let alone = || {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().ok()?;
        Some(pool.install(|| (job(), has_underflowed())))
    };
    // A thread of the audit's pool would take up other cases while it waited, so a plain one waits.
    let watched = std::thread::scope(|scope| {
        std::thread::Builder::new().spawn_scoped(scope, alone).ok()?.join().ok()?
    });
    watched.unwrap_or_else(|| (job(), true))
}

#[allow(unsafe_code)]
fn has_underflowed() -> bool {
    // SAFETY: this only reads a flag of the current thread.
    unsafe { mpfr::underflow_p() != 0 }
}
