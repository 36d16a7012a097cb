//! Algebra against plain MPFR intervals, which share none of its rewriting.

use super::*;
use crate::random::Stream;

const UNARY: [Unary; 14] = {
    use Unary::*;
    [Neg, Abs, Floor, Ceil, Sqrt, Ln, Log2, Exp, Sin, Cos, Tan, Atan, Erf, Erfc]
};
const BINARY: [Binary; 7] = {
    use Binary::*;
    [Add, Sub, Mul, Div, Pow, Min, Max]
};
/// The last is tiny enough for a series.
const LEAVES: [&str; 8] = ["1", "2", "3", "8", "1/2", "-2/3", "12/7", "tiny"];
const REFERENCE: Precise = Precise::at(6000);

/// The same stream gives the same expression in every arithmetic.
fn random<A: Arithmetic>(level: &A, stream: &mut Stream, depth: u32) -> A::Value {
    match if depth == 0 { 0 } else { stream.index(8) } {
        0 if stream.index(8) == 0 => level.pi(),
        0 => {
            let leaf = LEAVES[stream.index(LEAVES.len())].parse();
            level.number(&leaf.unwrap_or_else(|_| Rational::from(1) >> 1100u32).into())
        }
        1..4 => level.unary(UNARY[stream.index(UNARY.len())], &random(level, stream, depth - 1)),
        _ => {
            let [x, y] = [(); 2].map(|()| random(level, stream, depth - 1));
            level.binary(BINARY[stream.index(BINARY.len())], &x, &y)
        }
    }
}

#[test]
fn rewriting_keeps_the_value_of_a_random_expression() {
    let mut compared = 0;
    for seed in 0..600 {
        let stream = || Stream::new(seed, "algebra", 0);
        let expected = REFERENCE.enclose(&random(&REFERENCE, &mut stream(), 3));
        for algebra in [Algebra::new(), Algebra::with_series()] {
            let found = random(&algebra, &mut stream(), 3);
            match expected.defined {
                Defined::Nowhere => assert!(found.is_err(), "seed {seed}"),
                Defined::Everywhere if found != Err(Missing::Unknown) => {
                    let found = REFERENCE.enclose(&algebra.value(&found, 2400));
                    assert_eq!(found.defined, Defined::Everywhere, "seed {seed}");
                    assert!(found.lo <= expected.hi && expected.lo <= found.hi, "seed {seed}");
                    compared += 1;
                }
                _ => {}
            }
        }
    }
    assert!(compared > 800, "only {compared} expressions had a value");
}

#[test]
fn a_long_count_is_the_one_that_gmp_multiplies_out() {
    let algebra = Algebra::new();
    let whole = |n: u32| algebra.number(&Rational::from(n).into());
    let factorial = |n| (algebra.unary(Unary::Factorial, &whole(n)), rug::Integer::factorial(n).into());
    let binomial = algebra.binary(Binary::Binomial, &whole(50_000), &whole(20_001));
    let counts = [20_000, 20_064, 19_990, 20_200].map(factorial);
    for (found, expected) in
        counts.into_iter().chain([(binomial, rug::Integer::from(50_000).binomial(20_001))])
    {
        let (found, expected): (_, rug::Integer) = (REFERENCE.enclose(&algebra.value(&found, 100)), expected);
        assert!(found.lo <= expected && expected <= found.hi && found.width() << 100u32 <= expected);
    }
}
