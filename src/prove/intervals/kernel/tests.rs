//! The kernel against values at single points, worked out with many more bits.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::{Float, Rational};

use super::*;
use crate::scalar::Precision;
use crate::scalar::enclosure::{Defined, Enclosure};

const FINE: Precision = Precision::of_bits(640);

/// A range for each of two variables, and a point inside.
type Place = [[Rational; 3]; 2];

fn terms() -> impl Strategy<Value = Term> {
    use {Function::*, Operator::*};
    let leaf = prop_oneof![
        3 => (0..2usize).prop_map(Term::variable),
        2 => (-4..13, 1..5).prop_map(Term::number),
    ];
    leaf.prop_recursive(4, 24, 2, |inner| {
        let functions = prop::sample::select(vec![
            Neg,
            Sqrt,
            Ln,
            Exp,
            Abs,
            Sin,
            Cos,
            Atan,
            Erf,
            Erfc,
            Factorial,
            Whole(0),
            Whole(2),
            Whole(3),
        ]);
        let operators = prop::sample::select(vec![Add, Add, Sub, Mul, Mul, Div, Power, Min, Max, Binomial]);
        prop_oneof![
            (functions, inner.clone()).prop_map(|(function, a)| a.apply(function)),
            (operators, inner.clone(), inner).prop_map(|(operator, a, b)| a.join(operator, &b)),
        ]
    })
}

fn places() -> impl Strategy<Value = Place> {
    let range =
        (-6..12, 0..6, 0..6).prop_map(|(lo, a, b)| [lo, lo + a, lo + a + b].map(|n| Rational::from((n, 6))));
    [range.clone(), range]
}

fn boxed(ranges: &[[Rational; 3]]) -> Context {
    let open = Context::new(ranges.len(), Meter::new(1_000_000));
    ranges.iter().enumerate().fold(open, |context, (x, [lo, _, hi])| {
        context.narrowed(x, End::Lower, false, lo).narrowed(x, End::Upper, false, hi)
    })
}

/// `None` where the term is undefined, or too large to compare.
fn value(term: &Term, place: &Place) -> Option<Float> {
    let point = place.each_ref().map(|[_, inside, _]| Enclosure::<Float>::of_rational(inside, FINE));
    let value = enclose_at(term, &point, FINE);
    (value.is_bounded() && value.width() < 1e-80 && value.abs().hi < 1e30).then(|| value.middle())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn enclosures_contain_the_value(term in terms(), place in places()) {
        let enclosure = enclose(&term, boxed(&place).hulls());
        if let (Some(value), Defined::Everywhere) = (value(&term, &place), enclosure.defined) {
            prop_assert!(value.clone() + 1e-70 >= enclosure.lo && value - 1e-70 <= enclosure.hi);
        }
    }

    #[test]
    fn taylor_forms_contain_the_value(term in terms(), place in places(), order in 0..7usize, shift in -1..8) {
        let centre = Rational::from((shift, 6)) + &place[0][0];
        let enclosure = Expansion { variable: 0, centre, order, bits: 128 }.enclose(&boxed(&place), &term);
        if let Some((value, enclosure)) = value(&term, &place).zip(enclosure.filter(Enclosure::is_bounded)) {
            prop_assert!(value.clone() + 1e-70 >= enclosure.lo && value - 1e-70 <= enclosure.hi);
        }
    }

    #[test]
    fn normal_forms_keep_the_value(term in terms(), place in places()) {
        let algebra = Algebra::new(&boxed(&place));
        let Some((expected, form)) = value(&term, &place).zip(algebra.normal(&term)) else { return Ok(()) };
        let split = algebra.primitive(&form).map(|(taken, rest)| taken.term().times(&rest.term()));
        let factored = algebra.factor(&term).map(|powers| powers.term());
        prop_assert!(factored.is_none() || expected > 0);
        for other in [Some(form.term()), split, factored].into_iter().flatten() {
            prop_assert!(value(&other, &place).is_none_or(|found| (found - &expected).abs() < 1e-60), "{other:?}");
        }
    }

    #[test]
    fn slopes_match_difference_quotients(term in terms(), place in places()) {
        let (context, step) = (boxed(&place), Rational::from(1) >> 160u32);
        let mut moved = place.clone();
        moved[0][1] += &step;
        if is_smooth(&term, 0, &|part| context.bounds_above_zero(part))
            && let [Some(here), Some(there), Some(slope)] =
                [value(&term, &place), value(&term, &moved), value(&slope(&term, 0), &place)]
        {
            prop_assert!(((there - here) / step - slope).abs() < 1e-10);
        }
    }
}

/// Each step proves the true goal, and is refused for the false one that differs from it least.
#[test]
fn no_step_proves_a_false_goal() {
    use Step::*;
    let n = |value: i32| Term::number(value);
    let (x, y) = (Term::variable(0), Term::variable(1));
    let range = |lo: i32, hi: i32| [lo, lo, hi].map(Rational::from);
    let context = boxed(&[range(0, 2), range(-1, 1)]).assuming(&Sign::gap(false, &y, &x).into());
    let (weak, strict) =
        (|a: &Term, b: &Term| Sign::gap(false, a, b), |a: &Term, b: &Term| Sign::gap(true, a, b));
    let (square, two) = (x.times(&x), |a, b| Step::parts([a, b]));
    let to_end = |x, end, to| Monotone(x, end, n(to), Step::parts([Step::both(Edge, Edge), Bound, Bound]));
    let taylor = |variable| Taylor(Expansion { variable, centre: 0.into(), order: 6, bits: 128 });
    let cubic =
        |x: &Term| [1, 2, 3].iter().rev().fold(n(1), |tail, k| n(1).plus(&x.over(&n(*k)).times(&tail)));
    let cases = [
        (taylor(0), weak(&cubic(&x), &x.apply(Function::Exp)), strict(&cubic(&x), &x.apply(Function::Exp))),
        (taylor(0), weak(&x.apply(Function::Sin), &x), weak(&y.apply(Function::Sin), &y)),
        (Bound, weak(&n(0), &x), strict(&n(0), &x)),
        (Bound, Sign::weak(x.apply(Function::Sqrt)), Sign::weak(n(1).over(&x))),
        (Edge, weak(&x, &n(2)), strict(&x, &n(2))),
        (Known, weak(&y, &x), strict(&y, &x)),
        (Positive, Sign::positive(x.plus(&n(1))), Sign::positive(x.clone())),
        (
            Rewrite(n(0), Bound.into()),
            weak(&square.apply(Function::Abs), &square.apply(Function::Abs)),
            weak(&y.apply(Function::Abs), &y),
        ),
        (
            Rewrite(n(0), Bound.into()),
            weak(&n(1), &x.plus(&n(1)).over(&x.plus(&n(1)))),
            weak(&n(1), &x.over(&x)),
        ),
        (Sum(two(Known, Bound)), Sign::weak(x.minus(&y).plus(&x)), Sign::positive(x.minus(&y).plus(&x))),
        (Product(two(Known, Bound)), Sign::weak(x.minus(&y).times(&x)), Sign::weak(x.minus(&y).times(&y))),
        (Split(0, n(1), two(Bound, Bound)), weak(&square, &x.plus(&n(3))), weak(&square, &x.plus(&n(1)))),
        (to_end(0, End::Lower, 0), weak(&x, &n(2).times(&x)), weak(&n(2).times(&x), &x)),
        (
            to_end(1, End::Upper, 1),
            weak(&y, &n(1)),
            weak(&n(1), &n(1).over(&y).apply(Function::Abs).minus(&y).plus(&y.times(&y))),
        ),
        (
            Resolve(y.join(Operator::Max, &x), false, two(Rewrite(x.minus(&y), Known.into()), Bound)),
            Sign::weak(y.join(Operator::Max, &x)),
            Sign::positive(y.join(Operator::Max, &x)),
        ),
    ];
    for (step, truth, falsehood) in cases {
        assert!(check(&context, &truth.clone().into(), &step), "{step:?} should prove {truth:?}");
        assert!(!check(&context, &falsehood.clone().into(), &step), "{step:?} proves {falsehood:?}");
    }
    let impossible = Goal::from(Sign::weak(n(-1)));
    for step in [
        Absurd(0, Bound.into()),
        Absurd(9, Bound.into()),
        Cases(0, two(Bound, Bound)),
        Have(false, n(-1), two(Known, Known)),
        Replace(n(-1), n(1), two(Step::both(Edge, Edge), Bound)),
        Narrow(End::Upper, false, 0, n(-5), two(Edge, Absurd(0, Bound.into()))),
    ] {
        assert!(!check(&context, &impossible, &step), "{step:?}");
    }
}

#[test]
fn only_a_range_that_avoids_zero_has_a_reciprocal() {
    let (x, n) = (Term::variable(0), |value: i32| Term::number(value));
    // The reciprocal u is in (0, 1/2], where x = ±1/u turns 1/x into ±u.
    for (end, side) in [(End::Lower, 1), (End::Upper, -1)] {
        let proves = |nearest: i32, bound: Rational| {
            let context = Context::new(1, Meter::new(1000)).narrowed(0, end, false, &(side * nearest).into());
            let goal = Sign::gap(false, &n(side).over(&x), &Term::number(&bound));
            let rewritten = Step::Rewrite(Term::number(bound).minus(&x), Step::Edge.into());
            check(&context, &goal.into(), &Step::Reciprocal(0, end, rewritten.into()))
        };
        assert!(proves(2, (1, 2).into()));
        assert!(!proves(2, (49, 100).into()) && !proves(0, 1.into()) && !proves(-2, 1.into()));
    }
}

#[test]
fn tabulated_angles_match_their_enclosures() {
    let algebra = Algebra::new(&Context::new(0, Meter::new(1_000_000)));
    let twelfths = (-50..50).filter(|k| k % 2 == 0 || k % 3 == 0);
    let angles = twelfths.map(|k| Term::number((k, 12)).times(&Term::new(Form::Pi)));
    let waves = angles.flat_map(|angle| [Function::Sin, Function::Cos].map(|wave| angle.apply(wave)));
    for term in waves.chain([-1, 0, 1].map(|k| Term::number(k).apply(Function::Atan))) {
        let exact = algebra.normal(&term).unwrap().term();
        let gap = enclose_at::<Float>(&term.minus(&exact), &[], FINE);
        assert!(gap.contains_zero() && gap.width() < 1e-150, "{term:?}");
        let is_left = |part: &Term| {
            matches!(part.form(), Form::Unary(Function::Sin | Function::Cos | Function::Atan, _))
        };
        assert!(exact.find(&mut |part| is_left(part).then_some(())).is_none(), "{term:?}");
    }
}

#[test]
fn only_a_whole_variable_skips_what_lies_between_integers() {
    let x = Term::variable(0);
    let gap = Goal::from(Sign::weak(x.times(&x.minus(&Term::number(1)))));
    let step = Step::Split(0, Term::number(0), Step::parts([Step::Bound, Step::Bound]));
    let real = boxed(&[[-3, 0, 3].map(Rational::from)]);
    assert!(check(&real.assuming(&Goal::Integer(x)), &gap, &step));
    assert!(!check(&real, &gap, &step));
}
