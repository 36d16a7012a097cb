//! Storage for a large array of scalars that is read again and again.

use std::ops::{Deref, DerefMut, Range};

use memmap2::MmapMut;
use pulp::bytemuck::{cast_slice, cast_slice_mut};

use super::zeros;
use crate::scalar::{Precision, Real};

/// The doubles in a cache line.
const LINE: usize = 8;
/// From this many doubles on, 4 MiB, looking up small pages slows a pass over them.
const LARGE: usize = 1 << 19;

/// Scalars that start on a cache line, so that no vector load straddles two.
#[derive(Debug)]
pub(crate) enum Buffer<S> {
    Heap(Vec<S>, Range<usize>),
    /// Doubles only.
    Pages(MmapMut),
}

impl<S: Real> Buffer<S> {
    pub fn zeros(length: usize, precision: Precision) -> Self {
        if length >= LARGE
            && S::from_f64s(&[]).is_some()
            && let Some(pages) = huge_pages(length * size_of::<f64>())
        {
            return Self::Pages(pages);
        }
        let storage: Vec<S> = zeros(length + LINE, precision);
        let start = storage.as_ptr().align_offset(LINE * size_of::<f64>()).min(LINE);
        Self::Heap(storage, start..start + length)
    }
}

/// Zeroed memory, in huge pages where the system grants them.
fn huge_pages(bytes: usize) -> Option<MmapMut> {
    let pages = MmapMut::map_anon(bytes).ok()?;
    #[cfg(target_os = "linux")]
    pages.advise(memmap2::Advice::HugePage).ok()?;
    Some(pages)
}

impl<S: Real> Deref for Buffer<S> {
    type Target = [S];

    fn deref(&self) -> &[S] {
        match self {
            Self::Heap(storage, range) => &storage[range.clone()],
            Self::Pages(pages) => S::from_f64s(cast_slice(pages)).expect("pages hold only doubles"),
        }
    }
}

impl<S: Real> DerefMut for Buffer<S> {
    fn deref_mut(&mut self) -> &mut [S] {
        match self {
            Self::Heap(storage, range) => &mut storage[range.clone()],
            Self::Pages(pages) => S::from_f64s_mut(cast_slice_mut(pages)).expect("pages hold only doubles"),
        }
    }
}

impl<S: Real> Clone for Buffer<S> {
    fn clone(&self) -> Self {
        let mut copy = Self::zeros(self.len(), self.first().map_or(Precision::F64, S::precision));
        copy.clone_from_slice(self);
        copy
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scalar::Float;

    #[test]
    fn a_buffer_of_any_size_starts_aligned_and_zero_and_clones_whole() {
        for length in [1, 100, LARGE - 1, LARGE, LARGE + 3] {
            let mut buffer = Buffer::<f64>::zeros(length, Precision::F64);
            assert!(buffer.len() == length && buffer.iter().all(|entry| *entry == 0.0));
            buffer[length - 1] = 3.0;
            let copy = buffer.clone();
            buffer[length - 1] = 4.0;
            assert_eq!((copy.len(), copy[length - 1]), (length, 3.0));
            assert!([&buffer, &copy].iter().all(|it| it.as_ptr().addr() % 64 == 0));
        }
    }

    #[test]
    fn a_large_buffer_of_floats_keeps_its_precision() {
        let buffer = Buffer::<Float>::zeros(LARGE, Precision::of_bits(100)).clone();
        assert_eq!((buffer.len(), buffer[LARGE - 1].prec()), (LARGE, 100));
    }
}
