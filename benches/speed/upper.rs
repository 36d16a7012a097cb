//! Benchmarks of the upper bound.

use std::hint::black_box;

use criterion::{Criterion, SamplingMode, Throughput};
use rayon::{ThreadPool, ThreadPoolBuilder};
use shieldwall::linalg;
use shieldwall::oracle::{self, Oracle};
use shieldwall::random::Stream;
use shieldwall::scalar::{Float, Precision, Real};
use shieldwall::upper::sampling::{SampledField, Sampling, VectorField};
use shieldwall::upper::{Options, Problem, minimize};

pub fn register(criterion: &mut Criterion) {
    normals(criterion);
    dot(criterion, 256);
    // Each size after the first has ten times its samples or its dimension, but for the last.
    for (samples, dim) in [(4096, 16), (40_960, 16), (4096, 160), (65_536, 512)] {
        field(criterion, samples, dim);
    }
    whole_method::<f64>(criterion, 100, "0.03", Precision::F64, &[1, 2]);
    whole_method::<f64>(criterion, 30, "0.1", Precision::F64, &[1, 2]);
    whole_method::<Float>(criterion, 3, "0.2", Precision::mpfr(256).expect("a valid precision"), &[2]);
}

pub fn pool(threads: usize) -> ThreadPool {
    ThreadPoolBuilder::new().num_threads(threads).build().expect("threads that start")
}

fn normals(criterion: &mut Criterion) {
    let (mut stream, mut values) = (Stream::new(0, "bench", 0), vec![0.0; 1 << 16]);
    let mut group = criterion.benchmark_group("normals");
    group.throughput(Throughput::Elements(values.len() as u64));
    group.bench_function("bulk", |bencher| {
        bencher.iter(|| stream.fill_normal_in_bulk(black_box(&mut values)))
    });
}

/// 1000 terms, whose factors use every bit.
fn dot(criterion: &mut Criterion, bits: u32) {
    let (precision, mut stream) =
        (Precision::mpfr(bits).expect("a valid precision"), Stream::new(0, "bench", 0));
    let [x, y] = [(); 2].map(|()| stream.direction::<Float>(1000, precision));
    let mut group = criterion.benchmark_group("dot");
    group.throughput(Throughput::Elements(x.len() as u64));
    group.bench_function(bits.to_string(), |bencher| {
        bencher.iter(|| linalg::dot(black_box(&x), black_box(&y)))
    });
}

/// One evaluation on one thread. The throughput counts the bytes of samples that it reads.
fn field(criterion: &mut Criterion, samples: usize, dim: usize) {
    let sum_of_magnitudes = oracle::from_fn(dim, |x: &[f64], gradient: &mut [f64]| {
        gradient.iter_mut().zip(x).for_each(|(slope, entry)| *slope = entry.signum());
        x.iter().map(|entry| entry.abs()).sum()
    });
    let sample = || {
        let mut oracle = Oracle::new(&sum_of_magnitudes, (dim as f64).sqrt())?;
        let sampling = Sampling::new(samples, 1.0, 0.5)?;
        SampledField::sample(&mut oracle, &vec![0.0; dim], sampling, &mut Stream::new(0, "bench", 0))
    };
    let (point, mut field) = (vec![0.125 / (dim as f64).sqrt(); dim], None);
    let mut group = criterion.benchmark_group("field");
    group.throughput(Throughput::Bytes((2 * samples * dim * size_of::<f64>()) as u64));
    group.bench_function(format!("{samples}x{dim}"), |bencher| {
        let field = &*field.get_or_insert_with(|| sample().expect("samples that fit"));
        let (one_thread, point) = (pool(1), &point);
        bencher.iter_custom(|repeats| {
            one_thread.install(|| {
                let start = std::time::Instant::now();
                (0..repeats).for_each(|_| drop(black_box(field.at(black_box(point)))));
                start.elapsed()
            })
        });
    });
}

fn whole_method<S: Real>(
    criterion: &mut Criterion,
    dim: usize,
    eps: &str,
    precision: Precision,
    threads: &[usize],
) {
    let problem = Problem::<S>::named("l2-norm", Some(dim), 0, precision).expect("a known problem");
    let options = Options::new(S::from_decimal(eps, precision).expect("a numeral"));
    let mut group = criterion.benchmark_group("minimize");
    group.sample_size(10).sampling_mode(SamplingMode::Flat);
    for &count in threads {
        group.bench_function(format!("d={dim},eps={eps},{precision},threads={count}"), |bencher| {
            let pool = pool(count);
            bencher.iter(|| {
                let solution =
                    pool.install(|| minimize(&problem, &options)).expect("a run within the limits");
                assert!(solution.value <= options.accuracy);
            });
        });
    }
}
