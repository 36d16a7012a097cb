use super::*;
use crate::scalar::Float;

const F64: Precision = Precision::F64;

fn cases() -> impl Iterator<Item = (TestFunction<f64>, Vec<f64>, Stream)> {
    FUNCTIONS.into_iter().flat_map(|name| {
        [1, 2, 7].map(|dim| {
            let mut stream = Stream::new(dim as u64, name, 0);
            let function = TestFunction::named(name, dim, &mut stream, F64).unwrap();
            (function, linalg::scaled(&0.6, &stream.direction(dim, F64)), stream)
        })
    })
}

#[test]
fn formulas_agree_with_averages_over_samples() {
    const SAMPLES: usize = 40_000;
    let radius = 0.5;
    for (function, center, mut stream) in cases() {
        let dim = center.len();
        let (mut value, mut mean, mut gradient) = (0.0, vec![0.0; dim], vec![0.0; dim]);
        for _ in 0..SAMPLES {
            let point = linalg::combine(&1.0, &center, &radius, &stream.gaussian(dim, F64));
            value += function.evaluate(&point, &mut gradient) / SAMPLES as f64;
            assert!(linalg::norm(&gradient) <= 1.0 + 1e-14);
            linalg::add_scaled(&mut mean, &(1.0 / SAMPLES as f64), &gradient);
        }
        let exact = function.smoothed(&radius, &center).unwrap();
        // Four standard deviations at the most.
        assert!((exact.value - value).abs() < 0.01, "{function:?}");
        assert!(linalg::distance(&exact.gradient, &mean) < 0.02, "{function:?}");
    }
}

#[test]
fn derivatives_agree_with_differences() {
    for (function, center, mut stream) in cases() {
        let direction = stream.direction(center.len(), F64);
        let at =
            |step: f64| function.smoothed(&0.4, &linalg::combine(&1.0, &center, &step, &direction)).unwrap();
        let (here, ahead, behind) = (at(0.0), at(1e-5), at(-1e-5));
        assert!(((ahead.value - behind.value) / 2e-5 - linalg::dot(&here.gradient, &direction)).abs() < 1e-8);
        let turn = linalg::combine(&5e4, &ahead.gradient, &-5e4, &behind.gradient);
        assert!(linalg::distance(&turn, &here.hessian.times(&direction)) < 1e-8, "{function:?}");
    }
}

#[test]
fn on_the_line_the_norms_are_the_absolute_value() {
    let precision = Precision::mpfr(256).unwrap();
    let radius = Float::one(precision).ratio(1, 3);
    for x in [0, 1, 10].map(|x| radius.int(x)) {
        let [value, slope, curvature] = absolute(&x, &radius);
        let series = euclidean::smoothed(&radius, std::slice::from_ref(&x)).unwrap();
        assert!((value - series.value).abs() < 1e-70);
        assert!((slope.clone() - &series.gradient[0]).abs() < 1e-70);
        assert!((curvature - &series.hessian.eigenvalues()[0]).abs() < 1e-70);
        assert!((slope - &l1_gradient(&[radius.int(0)], &radius, &[x])[0]).abs() < 1e-70);
    }
    assert!(euclidean::smoothed(&1.0, &[37.0]).is_err());
}

#[test]
fn tails_agree_with_counts() {
    const SAMPLES: usize = 100_000;
    let mut stream = Stream::new(0, "tails", 0);
    for (dim, s) in [(1, 0.25), (2, 0.9), (5, 0.5), (8, 0.0)] {
        let bound = (dim as f64).sqrt() + 0.5;
        let (mut far, mut slanted) = (0.0, 0.0);
        for _ in 0..SAMPLES {
            let mut offset: Vec<f64> = stream.gaussian(dim, F64);
            offset[0] += s;
            far += f64::from(linalg::norm(&offset) > bound) / SAMPLES as f64;
            slanted += f64::from((offset[0] * s).abs() > 0.5) / SAMPLES as f64;
        }
        assert!((norm_tail(dim, &s, &bound) - far).abs() < 0.006, "d = {dim}");
        assert!((slab_tail(&s) - slanted).abs() < 0.006, "d = {dim}");
    }
}
