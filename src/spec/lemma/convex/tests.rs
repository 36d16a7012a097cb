//! Each family against the definitions of convexity, of its constants and of the proximal map, in exact arithmetic.

use rug::Rational;

use super::*;
use crate::random::Stream;
use crate::spec::claim::Written;
use crate::spec::expression::{Expr, Precise, Value};
use crate::spec::lemma::{Class, Object, Space};

const FUNCTIONS: [&str; 7] = [
    "{huber: [{curvature: 3, least: -1, greatest: 2}, {curvature: 1/2, least: 0, greatest: 1}], reflections: [[1, 2, -1], [0, 1, 3]], centre: [1, 0, -1/2], level: 4}",
    "{huber: [{least: -1, greatest: 2, kink: 7}, {curvature: 5}], reflections: [[1, 1]], strongly_convex: 1/3}",
    "{huber: [{curvature: 2, least: 1, greatest: 3}], strongly_convex: 1}",
    "{log_sum_exp: [[1, 2], [0, -1, 1]], temperature: 1/2, centre: [0, 1]}",
    "{through: [{at: [0], value: 0, grad: [0]}, {at: [1], value: 1/2, grad: [1, 1]}, {at: [0, 2], value: 1, grad: [-1, 2]}]}",
    "{through: [{at: [0], value: 0, grad: [0]}, {at: [1], value: 1, grad: [2, 1]}], strongly_convex: 1/2}",
    "{through: [{at: [0], value: 0, grad: [0]}, {at: [2], value: 3/2, grad: [3/2]}], smooth: 2, strongly_convex: 1/4}",
];

fn read(text: &str) -> Convex {
    let class = Class::Function { smooth: None, lipschitz: None, strongly_convex: None };
    let space = Space { dim: Written { text: "pi".into(), item: Expr::Pi }, class };
    let object = space.read("f", text).unwrap();
    assert_eq!(space.read("f", &object.written(Some(3))).unwrap(), object, "{text}");
    let Object::Function(function) = object else { panic!("{text}") };
    function
}

#[test]
fn values_subgradients_and_proximal_points_meet_their_definitions() {
    let rung = Precise::at(256);
    let linear = Linear(&rung);
    let float = |value: &Value| rung.enclose(value).middle().to_f64();
    for text in FUNCTIONS {
        let (f, mut stream, mut pairs) = (read(text), Stream::new(0, text, 0), 0);
        let Constants { strongly_convex, smooth, squared_lipschitz, has_minimiser } = f.constants().unwrap();
        let mut draw =
            || (0..3).map(|_| rung.double(stream.index(17) as f64 / 4.0 - 1.5)).collect::<Runs<_>>();
        for _ in 0..150 {
            let (x, y) = (draw(), draw());
            let at = |x| Some((float(&f.value(&linear, x).ok()?), f.subgradient(&linear, x).ok()?));
            let (Some((fx, gx)), Some((fy, _))) = (at(&x), at(&y)) else { continue };
            pairs += 1;
            let away = linear.subtract(&y, &x);
            let (excess, square) = (fy - fx - float(&linear.dot(&gx, &away)), float(&linear.square(&away)));
            let bowl = |curvature: &Rational| curvature.to_f64() * square / 2.0;
            assert!(excess >= bowl(&strongly_convex) - 1e-12, "{text}");
            assert!(smooth.iter().all(|most| excess <= bowl(most) + 1e-12), "{text}");
            assert!(
                squared_lipschitz.iter().all(|most| float(&linear.square(&gx)) <= most.to_f64() + 1e-12),
                "{text}"
            );
            if has_minimiser {
                assert!(float(&f.value(&linear, &f.minimiser(&linear).unwrap()).unwrap()) <= fx, "{text}");
            }
            // With the step 1/2, the proximal objective is 2-strongly convex.
            if let Ok(p) = f.prox(&linear, &rung.double(0.5), &x) {
                let distance = |a, b| float(&linear.square(&linear.subtract(a, b)));
                let least = float(&f.value(&linear, &p).unwrap()) + distance(&p, &x);
                assert!(fy + square >= least + distance(&y, &p) - 1e-12, "{text}");
            }
        }
        assert!(pairs >= 10, "{text} was evaluated at {pairs} pairs");
    }
}

#[test]
fn parameters_that_describe_no_convex_function_are_in_no_class() {
    for text in [
        "{huber: [{curvature: -1}]}",
        "{huber: [{least: 1, greatest: 0}]}",
        "{huber: [{least: 1}]}",
        "{huber: [], strongly_convex: -1}",
        "{log_sum_exp: [[1]], temperature: -1}",
        "{through: []}",
        "{through: [{at: [0], grad: [0]}], smooth: 1, strongly_convex: 2}",
    ] {
        assert!(read(text).constants().is_none(), "{text}");
    }
}
