//! Benchmarks of the lower bound.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, SamplingMode};
use shieldwall::lower::{Cone, Game, Parameters, Shape, Shielded, Space, Strategy};
use shieldwall::random::Stream;
use shieldwall::scalar::{Float, Precision, Real};

pub fn register(criterion: &mut Criterion) {
    let precise = Precision::mpfr(256).expect("a valid precision");
    for (dim, count) in [(1000, 30), (10_000, 30), (1000, 300)] {
        wall::<f64>(criterion, dim, count, Precision::F64);
    }
    wall::<Float>(criterion, 1000, 30, precise);

    // benches/peers/growth.py plays the larger games, and reads their memory too.
    game::<f64>(criterion, "resampling", (1e12, 100, 10), Precision::F64);
    game::<f64>(criterion, "fixed", (3e11, 100, 30), Precision::F64);
    game::<f64>(criterion, "dense", (1.2e5, 8, 8), Precision::F64);
    game::<Float>(criterion, "resampling", (1e12, 10, 10), precise);
}

/// The wall and its gradient at a random point of the sphere. At κ = 1/√d a third of the cones hold it.
fn wall<S: Real>(criterion: &mut Criterion, dim: usize, count: usize, precision: Precision) {
    let (mut stream, one) = (Stream::new(0, "bench", 0), S::one(precision));
    let shape = Shape::new(one.int(dim as i64).sqrt().inverse(), one.ratio(1, 4), one.int(0));
    let function =
        shape.and_then(|shape| Shielded::random(shape, dim, count, &mut stream)).expect("a valid function");
    let point = stream.direction(dim, precision);
    criterion.benchmark_group("wall").bench_function(format!("d={dim},N={count},{precision}"), |bencher| {
        bencher.iter(|| function.wall(black_box(&point)).expect("a valid point"))
    });
}

/// A whole game against `probe`, with the constants of Theorem 1.
fn game<S: Real>(criterion: &mut Criterion, form: &str, sizes: (f64, usize, usize), precision: Precision) {
    let ((dim, rounds, queries), one) = (sizes, S::one(precision));
    let theorem =
        Parameters::new(dim as u64, rounds as u64, one.int(queries as i64), one.ratio(1, 10), Cone::Appendix);
    let shape = theorem.expect("valid sizes").shape().clone();
    let game = Game::new(shape, dim as u64, rounds, queries).expect("valid sizes");
    let game = match form {
        "resampling" => game,
        "dense" => game.in_space(Space::Dense),
        _ => game.with_fixed_function(),
    };
    let mut group = criterion.benchmark_group("game");
    group.sampling_mode(SamplingMode::Flat).sample_size(10).warm_up_time(Duration::from_millis(200));
    group.bench_function(format!("{form},d={dim:e},N={rounds},Q={queries},{precision}"), |bencher| {
        bencher.iter(|| {
            game.play_strategy(Strategy::Probe, &mut Stream::new(0, "bench", 0)).expect("a legal game")
        })
    });
}
