use std::sync::{Condvar, Mutex};
use std::time::Duration;

use super::*;
use crate::linalg::{self, distance, dot, norm};
use crate::oracle::{Objective, Oracle, from_fn};
use crate::random::Stream;
use crate::scalar::{Float, Precision, Real};
use crate::upper::acceleration::{GradientOracle, ProximalOracle, Weight};
use crate::upper::problems::{Norm, NormKind};

fn stream() -> Stream {
    Stream::new(0, "field", 0)
}

/// Algorithm 1 as it is printed.
fn printed(
    center: &[f64],
    [r, eta]: [f64; 2],
    points: &[Vec<f64>],
    gradients: &[Vec<f64>],
    y: &[f64],
) -> Vec<f64> {
    let density = |a: &[f64], b: &[f64]| (-distance(a, b).powi(2) / (2.0 * r * r)).exp();
    let mut sum = vec![0.0; y.len()];
    for (x, gradient) in points.iter().zip(gradients) {
        let t = dot(&linalg::difference(x, center), &linalg::difference(y, center)).abs();
        let chi = (2.0 - 2.0 * t / (r * r)).clamp(0.0, 1.0);
        if distance(x, center) <= ((y.len() as f64).sqrt() + 1.0 / eta) * r {
            linalg::add_scaled(
                &mut sum,
                &(density(y, x) / density(center, x) * chi / points.len() as f64),
                gradient,
            );
        }
    }
    sum
}

#[test]
fn the_field_is_the_printed_sum_over_the_points_that_were_asked() {
    let mut cut = 0;
    // The sizes cover part of a tile, several blocks, and runs of blocks.
    for (dim, samples) in [(1, 1), (1, 20_001), (3, 17), (37, 500), (130, 8300)] {
        let (function, asked) = (Norm::new(NormKind::Euclidean, vec![0.5; dim]), Mutex::new(Vec::new()));
        let recording = from_fn(dim, |x: &[f64], gradient: &mut [f64]| {
            let value = function.evaluate(x, gradient);
            asked.lock().unwrap().push((x.to_vec(), gradient.to_vec()));
            value
        });
        let (mut oracle, mut stream) = (Oracle::new(&recording, 1.0).unwrap(), stream());
        let (center, sampling) =
            (stream.gaussian(dim, Precision::F64), Sampling::new(samples, 0.3, 0.8).unwrap());
        let field = SampledField::sample(&mut oracle, &center, sampling.clone(), &mut stream).unwrap();
        let (points, gradients): (Vec<_>, Vec<_>) = asked.lock().unwrap().iter().cloned().unzip();
        assert_eq!((oracle.depth(), oracle.work(), points.len()), (1, samples as u64, samples));
        cut += points.iter().filter(|x| distance(x, &center) > ((dim as f64).sqrt() + 1.25) * 0.3).count();
        let rebuilt = SampledField::from_samples(&center, sampling, &points, &gradients).unwrap();
        for reach in [0.0, 0.06, 0.3] {
            let y = linalg::combine(&1.0, &center, &reach, &stream.direction(dim, Precision::F64));
            let expected = printed(&center, [0.3, 0.8], &points, &gradients, &y);
            assert!(distance(&field.at(&y).unwrap(), &expected) < 1e-12, "d = {dim}");
            assert!(distance(&rebuilt.at(&y).unwrap(), &expected) < 1e-12, "d = {dim}");
        }
    }
    assert!(cut > 100, "the norm cut-off was hardly used");
}

fn field_at<S: Real>(precision: Precision, dim: usize, samples: usize) -> Vec<S> {
    let one = S::one(precision);
    let function = Norm::new(NormKind::Euclidean, vec![one.ratio(1, 7); dim]);
    let (mut oracle, center) = (Oracle::new(&function, one.clone()).unwrap(), linalg::zeros(dim, precision));
    let sampling = Sampling::new(samples, one.ratio(1, 3), one.ratio(9, 10)).unwrap();
    let field = SampledField::sample(&mut oracle, &center, sampling, &mut stream()).unwrap();
    field.at(&vec![one.ratio(1, 13); dim]).unwrap()
}

#[test]
fn every_precision_sees_the_same_field() {
    let [coarse, fine] = [256, 512].map(|bits| field_at::<Float>(Precision::of_bits(bits), 9, 101));
    assert!(distance(&fine, &coarse) < Float::one(Precision::F64) >> 240);
    assert!(distance(&fine, &linalg::lift(&field_at::<f64>(Precision::F64, 9, 101), Precision::F64)) < 1e-14);
}

#[test]
fn the_number_of_threads_changes_no_bit() {
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| field_at::<f64>(Precision::F64, 50, 30_000))
    };
    assert_eq!(on(1), on(3));
}

#[test]
fn wrong_shapes_and_sizes_are_refused() {
    let build = |samples, center: &[f64], points: &[Vec<f64>], gradients: &[Vec<f64>]| {
        SampledField::from_samples(center, Sampling::new(samples, 1e-300, 0.5).unwrap(), points, gradients)
    };
    let (line, plane) = ([vec![0.0]], [vec![0.0; 2]]);
    assert!(build(2, &[0.0], &line, &line).is_err() && build(1, &[], &[vec![]], &[vec![]]).is_err());
    assert!(build(1, &[0.0], &plane, &line).is_err() && build(1, &[0.0], &line, &plane).is_err());
    let field = build(1, &[0.0], &line, &line).unwrap();
    assert!([vec![], vec![f64::NAN], vec![1e300]].iter().all(|point| field.at(point).is_err()));
    // 2·(N + 16)·d doubles.
    let refusal = SampledField::empty(1 << 25, Sampling::new(48, 1.0, 0.5).unwrap()).unwrap_err();
    assert!(refusal.to_string().contains("32.0 GiB"), "{refusal}");
}

#[test]
fn the_sampled_oracle_answers_both_questions_from_one_round() {
    let function = Norm::new(NormKind::Sum, vec![0.0]);
    let descent = Descent::new(1.0, 1.0, 0.1, 1.0).unwrap();
    let build = |lipschitz| {
        let (oracle, sampling) = (Oracle::new(&function, lipschitz)?, descent.sampling_with(20_000)?);
        SampledOracle::new(oracle, descent.clone(), sampling, stream())
    };
    assert!(build(1.5).is_err());
    let (mut oracle, slope) = (build(1.0).unwrap(), |y: f64| libm::erf(y / 2f64.sqrt()));
    // The empty field is centred here too, and must not be used.
    assert!(norm(&oracle.gradient(&[0.0]).unwrap()) < 0.03);
    assert_eq!(oracle.oracle().depth(), 1);
    let y = oracle.proximal_step(&[1.0]).unwrap()[0];
    assert!((slope(y) + descent.weight().at(&(1.0 - y)) * (y - 1.0)).abs() <= 0.1);
    for (point, depth) in [(y, 2), (1.0 + 1.01 * descent.inner_radius(), 3)] {
        assert!((oracle.gradient(&[point]).unwrap()[0] - slope(point)).abs() < 0.1 / 6.0);
        assert_eq!((oracle.oracle().depth(), oracle.oracle().work()), (depth, 20_000 * depth));
    }
}

#[test]
fn the_slope_along_a_direction_is_the_difference_quotient() {
    let precision = Precision::of_bits(200);
    let (one, mut stream) = (Float::one(precision), stream());
    let function = Norm::new(NormKind::Euclidean, vec![one.ratio(1, 7); 3]);
    let (mut oracle, center) = (Oracle::new(&function, one.clone()).unwrap(), linalg::zeros(3, precision));
    let sampling = Sampling::new(200, one.ratio(1, 2), one.ratio(1, 2)).unwrap();
    let field = SampledField::sample(&mut oracle, &center, sampling, &mut stream).unwrap();
    let [point, direction, moving] = [(); 3].map(|()| stream.direction::<Float>(3, precision));
    // At ‖u‖ = 2/3 many samples lie on each piece of χ.
    let (point, step) = (linalg::scaled(&one.ratio(1, 3), &point), one.clone().times_pow2(-80));
    let height = |y: &[Float]| dot(&field.at(y).unwrap(), &direction);
    let quotient = (height(&linalg::combine(&one, &point, &step, &moving)) - height(&point)) / step;
    assert!((dot(&field.slope_along(&point, &direction).unwrap(), &moving) - quotient).abs() < 1e-20);
}

#[test]
fn two_queries_of_a_round_are_in_flight_at_once() {
    let (callers, arrival) = (Mutex::new(0), Condvar::new());
    let meeting = from_fn(8, |_: &[f64], _: &mut [f64]| {
        let mut count = callers.lock().unwrap();
        *count += 1;
        arrival.notify_all();
        // The first query is answered only once a second has come. The limit just prevents a hang.
        let waited = arrival.wait_timeout_while(count, Duration::from_secs(60), |count| *count < 2);
        if waited.unwrap().1.timed_out() { f64::NAN } else { 0.0 }
    });
    let (mut oracle, sampling) =
        (Oracle::new(&meeting, 1.0).unwrap(), Sampling::new(4096, 1.0, 0.5).unwrap());
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    assert!(pool.install(|| SampledField::sample(&mut oracle, &[0.0; 8], sampling, &mut stream())).is_ok());
}
