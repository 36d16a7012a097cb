//! Sharing the pieces of a short task among rayon's threads.
//!
//! A round of a method may last a fraction of a millisecond, and waking a thread takes a good part
//! of that. So a thread that has helped stays awake a little for the next task. The caller takes
//! pieces from the front and its helpers from the back, so that each tends to meet again the memory
//! that is in its cache.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rayon::Yield;

/// How long a thread waits awake.
const PATIENCE: Duration = Duration::from_micros(200);

/// The result of `work` on each piece, in order. A single piece stays on the calling thread.
pub(crate) fn map<P, T: Send>(
    pieces: impl DoubleEndedIterator<Item = P> + ExactSizeIterator + Send,
    work: impl Fn(P) -> T + Sync,
) -> Vec<T> {
    map_with(pieces, || (), |(), piece| work(piece))
}

/// The same, where a thread makes `room` for its first piece and keeps it for the others.
pub(crate) fn map_with<P, R, T: Send>(
    pieces: impl DoubleEndedIterator<Item = P> + ExactSizeIterator + Send,
    room: impl Fn() -> R + Sync,
    work: impl Fn(&mut R, P) -> T + Sync,
) -> Vec<T> {
    let worker = || {
        let (room, work, mut kept) = (&room, &work, None);
        move |piece| work(kept.get_or_insert_with(room), piece)
    };
    let count = pieces.len();
    if count < 2 || rayon::current_num_threads() < 2 {
        return pieces.map(worker()).collect();
    }
    let (queue, from_back) = (Mutex::new(pieces.enumerate()), Mutex::new(Vec::with_capacity(count)));
    let (mut results, helping, caller) =
        (Vec::with_capacity(count), AtomicUsize::new(0), rayon::current_thread_index());
    let help = |_: &rayon::Scope<'_>| {
        helping.fetch_add(1, Ordering::Relaxed);
        let mut work = worker();
        for (index, piece) in std::iter::from_fn(|| lock(&queue).next_back()) {
            let result = work(piece);
            lock(&from_back).push((index, result));
        }
        if rayon::current_thread_index() != caller {
            rayon::spawn(move || {
                wait_awake(|| {
                    rayon::current_thread_index() == caller || rayon::yield_now() != Some(Yield::Idle)
                })
            });
        }
        helping.fetch_sub(1, Ordering::Relaxed);
    };
    rayon::in_place_scope(|scope| {
        (1..count.min(rayon::current_num_threads())).for_each(|_| scope.spawn(help));
        results.extend(std::iter::from_fn(|| lock(&queue).next()).map(|(_, piece)| piece).map(worker()));
        wait_awake(|| helping.load(Ordering::Relaxed) == 0);
    });
    let mut rest = from_back.into_inner().unwrap_or_else(PoisonError::into_inner);
    rest.sort_unstable_by_key(|(index, _)| *index);
    results.extend(rest.into_iter().map(|(_, result)| result));
    results
}

/// No work is done under a lock, so none can be left half done.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn wait_awake(done: impl Fn() -> bool) {
    let start = Instant::now();
    while !done() && start.elapsed() < PATIENCE {
        // Where there are more threads than cores, the one that is awaited needs this core.
        std::thread::yield_now();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nested_tasks_give_their_results_in_order_on_any_pool() {
        let triangles = || map(0..60u32, |n| map(0..n + 1, |k| k).into_iter().sum::<u32>());
        let expected: Vec<u32> = (0..60).map(|n| n * (n + 1) / 2).collect();
        assert_eq!(triangles(), expected);
        for threads in [1, 2, 5] {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            assert_eq!(pool.install(triangles), expected);
        }
    }

    #[test]
    fn a_panic_in_any_piece_reaches_the_caller() {
        for faulty in [0, 99] {
            assert!(std::panic::catch_unwind(|| map(0..100, |n| assert_ne!(n, faulty))).is_err());
        }
    }
}
