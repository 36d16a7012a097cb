use super::*;
use crate::random::Stream;

const F64: Precision = Precision::F64;

fn named(name: &str, dim: Option<usize>) -> Problem<f64> {
    Problem::named(name, dim, 5, F64).unwrap()
}

/// The published start, the value there, a minimiser and the optimum.
fn published(name: &str) -> (Vec<f64>, f64, Vec<f64>, f64) {
    let counting = |count: i32, entry: fn(f64) -> f64| (1..=count).map(|i| entry(i.into())).collect();
    match name {
        "cb2" => (vec![1.0, -0.1], 5.41, vec![1.13904, 0.89956], 1.9522245),
        "cb3" => (vec![2.0, 2.0], 20.0, vec![1.0, 1.0], 2.0),
        "dem" => (vec![1.0, 1.0], 6.0, vec![0.0, -3.0], -3.0),
        "ql" => (vec![-1.0, 5.0], 56.0, vec![1.2, 2.4], 7.2),
        "lq" => (vec![-0.5, -0.5], 1.0, vec![0.5f64.sqrt(); 2], -2f64.sqrt()),
        "mifflin1" => (vec![0.8, 0.6], -0.8, vec![1.0, 0.0], -1.0),
        "maxl" => (counting(20, |i| if i > 10.5 { -i } else { i }), 20.0, vec![0.0; 20], 0.0),
        "goffin" => (counting(50, |i| i - 25.5), 1225.0, vec![0.0; 50], 0.0),
        "mxhilb" => (vec![1.0; 50], 4.4992053, vec![0.0; 50], 0.0),
        _ => (vec![1.0; 50], 68.817218, vec![0.0; 50], 0.0),
    }
}

#[test]
fn classical_problems_have_their_published_values() {
    for name in NAMES.into_iter().skip_while(|&name| name != "cb2") {
        let (problem, (start, value, minimiser, optimum)) = (named(name, None), published(name));
        assert_eq!((problem.start(), problem.optimum()), (&start[..], Some(&optimum)), "{name}");
        assert!((problem.value(&start).unwrap() - value).abs() < 1e-6, "{name}");
        assert!((problem.value(&minimiser).unwrap() - optimum).abs() < 1e-5, "{name}");
        let reach = linalg::distance(&start, &minimiser) / problem.radius();
        assert!((0.9..=1.0).contains(&reach), "{name}");
    }
}

#[test]
fn every_problem_has_subgradients_within_its_bound_and_nothing_below_its_optimum() {
    for name in NAMES {
        let (problem, mut stream) = (named(name, None), Stream::new(0, name, 0));
        let (dim, scale) = (problem.dim(), problem.lipschitz() * problem.radius());
        let mut draw = || {
            let reach = 1.25 * stream.uniform().sqrt();
            problem.point_from_units(&linalg::scaled(&reach, &stream.direction(dim, F64)))
        };
        let (mut gradient, mut longest) = (vec![f64::NAN; dim], 0.0);
        for _ in 0..2000 {
            let (x, far) = (draw(), draw());
            let value = problem.objective().evaluate(&x, &mut gradient) + problem.level.to_f64();
            assert!(value >= *problem.optimum().unwrap(), "{name}");
            longest = linalg::norm(&gradient).greater(longest);
            for step in [1.0, 1e-5, -1e-5] {
                let y = linalg::combine(&(1.0 - step), &x, &step, &far);
                let rise = linalg::dot(&gradient, &linalg::difference(&y, &x));
                assert!(problem.value(&y).unwrap() >= value + rise - 1e-13 * scale, "{name}");
            }
        }
        assert!((0.5..1.0 + 1e-14).contains(&(longest / problem.lipschitz())), "{name}: {longest}");
    }
}

#[test]
fn planar_problems_are_their_formulas() {
    let mut stream = Stream::new(0, "plane", 0);
    for _ in 0..200 {
        let (x, y) = (3.0 * stream.normal(), 3.0 * stream.normal());
        let (q, shared) = (x * x + y * y, ((2.0 - x).powi(2) + (2.0 - y).powi(2)).max(2.0 * (y - x).exp()));
        let formulas = [
            ("cb2", (x * x + y.powi(4)).max(shared)),
            ("cb3", (x.powi(4) + y * y).max(shared)),
            ("dem", (5.0 * x.abs() + y).max(q + 4.0 * y)),
            ("ql", q + 10.0 * (4.0 - 4.0 * x - y).max(6.0 - x - 2.0 * y).max(0.0)),
            ("lq", -x - y + (q - 1.0).max(0.0)),
            ("mifflin1", -x + 20.0 * (q - 1.0).max(0.0)),
        ];
        for (name, expected) in formulas {
            let value = named(name, None).value(&[x, y]).unwrap();
            assert!((value - expected).abs() < 1e-12 * (1.0 + expected.abs()), "{name}");
        }
    }
}

#[test]
fn norms_are_their_formulas() {
    let cases = [(NormKind::Euclidean, 7.0), (NormKind::Sum, 5.5), (NormKind::Largest, 6.0)];
    for (kind, expected) in cases {
        let (norm, mut gradient) = (Norm::new(kind, vec![1.0; 4]), [9.0; 4]);
        assert_eq!(norm.evaluate(&[3.0, -5.0, 4.0, 1.0], &mut gradient), expected);
        assert!(norm.evaluate(&[1.0; 4], &mut gradient) == 0.0 && linalg::norm(&gradient) <= 1.0);
    }
    // Each name is its own norm: with the same minimiser, they are ordered at the origin.
    let [largest, sum, euclidean] =
        ["max-norm", "l1-norm", "L2-Norm"].map(|name| named(name, Some(50)).value(&[0.0; 50]).unwrap());
    assert!(largest < sum && sum < 0.9 && (euclidean - 1.0).abs() < 1e-15);
}

#[test]
fn the_random_max_affine_function_is_least_at_the_given_distance() {
    for dim in [1, 3, 40] {
        let problem =
            Problem::placed("max-affine", dim, &0.5, 1.0, &mut Stream::new(0, "slopes", 0)).unwrap();
        let first = Stream::new(0, "slopes", 0).direction::<f64>(dim, F64);
        assert!(problem.value(&linalg::scaled(&-0.5, &first)).unwrap().abs() < 1e-15);
        assert!((problem.value(problem.start()).unwrap() - 0.5).abs() < 1e-15);
    }
}

#[test]
fn the_hard_functions_have_the_stated_shape() {
    for (dim, count) in [(5, 4.0f64), (100, 16.0)] {
        let (bare, shielded) = (named("nemirovski", Some(dim)), named("shielded", Some(dim)));
        let gamma = 1.0 / (8.0 * count.powf(1.5));
        assert_eq!((*bare.lipschitz(), *shielded.lipschitz()), (1.0, 4.0));
        assert!((bare.value(bare.start()).unwrap() + gamma).abs() < 1e-15);
        // The level τ at which the point with the coordinates τ + iγ has length 1.
        let level = -gamma * (count + 1.0) / 2.0
            - (1.0 / count - gamma * gamma * (count * count - 1.0) / 12.0).sqrt();
        assert!((bare.optimum().unwrap() - level).abs() < 1e-12);
    }
    assert!(Problem::<f64>::named("shielded", Some(1), 0, F64).is_err());
    assert_eq!(named("shielded", Some(2)).dim(), 2);
}

#[test]
fn a_large_common_offset_does_not_swamp_the_slopes() {
    let problem = Problem::max_affine(vec![vec![3.0, 4.0], vec![-1.0, 0.0]], vec![1e30; 2], 1.0).unwrap();
    let mut gradient = [0.0; 2];
    assert_eq!(problem.objective().evaluate(&[-1.0, 0.0], &mut gradient), 1.0);
    assert_eq!((gradient, *problem.lipschitz(), problem.value(&[0.0; 2]).unwrap()), ([-1.0, 0.0], 5.0, 1e30));
    // A tie goes to the first row.
    problem.objective().evaluate(&[0.0; 2], &mut gradient);
    assert_eq!(gradient, [3.0, 4.0]);
    assert!(problem.value(&[1e308; 2]).is_err());
}

fn read(text: &str) -> Result<Problem<f64>> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    Problem::read(&file, F64)
}

#[test]
fn a_file_keeps_the_differences_of_its_offsets() {
    let problem = read("slopes: [[1], [-1]]\noffsets: [1e20, 100000000000000000002]\nradius: 3").unwrap();
    let mut gradient = [0.0];
    assert_eq!(problem.objective().evaluate(&[1.0], &mut gradient), -1.0);
    assert_eq!((*problem.radius(), problem.value(&[1.0]).unwrap()), (3.0, 1e20));
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    let cases = [
        ("[]", "[]", "1", ":1:", "at least one row"),
        ("[1, 2]", "[0, 0]", "1", ":1:", "each row of slopes is a list"),
        ("[[]]", "[0]", "1", ":1:", "at least one number"),
        ("[[1], [1, 2]]", "[0, 0]", "1", ":1:", "length 2"),
        ("[[1.7e308, 1.7e308]]", "[0]", "1", ":1:", "outside the range"),
        ("[[1]]", "[0, 0]", "1", ":2:", "number of offsets is 2"),
        ("[[1], [2]]", "[1e308, -1e308]", "1", ":2:", "outside the range"),
        ("[[1]]", "[0]", "-1", ":3:", "must not be negative"),
    ];
    for (slopes, offsets, radius, line, cause) in cases {
        let message =
            read(&format!("slopes: {slopes}\noffsets: {offsets}\nradius: {radius}")).unwrap_err().to_string();
        assert!(message.contains(line) && message.contains(cause), "{message}");
    }
}

#[test]
fn bad_arguments_are_refused() {
    let refusal = |name, dim| Problem::<f64>::named(name, dim, 0, F64).unwrap_err().to_string();
    assert!(refusal("rosenbrock", None).contains("l2-norm, l1-norm"));
    assert!(refusal("cb2", Some(3)).contains("must be 2") && named("cb2", Some(2)).dim() == 2);
    assert!(refusal("l1-norm", Some(0)).contains("at least 1"));
    // 33 vectors of 1 GiB.
    assert!(refusal("l1-norm", Some(1 << 27)).contains("33.0 GiB"));
    for (lipschitz, radius) in [(-1.0, 1.0), (1.0, f64::INFINITY), (f64::NAN, 1.0)] {
        assert!(Problem::new(Norm::new(NormKind::Sum, vec![0.0]), lipschitz, radius).is_err());
    }
    assert!(named("lq", None).starting_at(vec![0.0]).is_err());
    assert!(format!("{:?}", named("lq", None)).contains("radius: 1.8"));
}
