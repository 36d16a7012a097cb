//! Steps of the acceleration framework and of the sign law at sample inputs, as Coq lemmas: each of the Rust's values
//! is within rounding of the formal definition's. `formal/Samples/Enclose.v` proves them.

use crate::Result;
use crate::lower::sign_law::SignLaw;
use crate::prove::coq::fraction;
use crate::scalar::{Float, Precision, Real};
use crate::upper::acceleration::{Framework, Parameters, PowerLaw, ProximalOracle, Segment, line_search};

const BITS: u32 = 192;

pub(super) fn file() -> Result<String> {
    let one = Float::one(Precision::mpfr(BITS)?);
    let claims = [iterations(&one)?, search(&one)?, draws()?].concat();
    let lemma = |(number, claim)| format!("\nLemma sample_{number} : {claim}.\nProof. enclose. Qed.\n");
    let header = "From Shieldwall Require Import Samples.Enclose.\n";
    Ok(header.to_owned() + &claims.iter().enumerate().map(lemma).collect::<String>())
}

/// A value that is not finite is written so that Coq refuses it.
fn number(value: &Float) -> String {
    value.to_rational().map_or("not_finite".into(), |value| fraction(&value))
}

fn vector(values: &[Float]) -> String {
    format!("(plane {} {})", number(&values[0]), number(&values[1]))
}

/// Three iterations of Algorithm 3, each from the state that the Rust reached.
fn iterations(one: &Float) -> Result<Vec<String>> {
    let mut framework = Framework::new(2, Precision::mpfr(BITS)?)?;
    let mut claims = Vec::new();
    for (size, y, gradient) in
        [((3, 4), [1, -2], [5, 3]), ((1000, 1), [7, 2], [-1, 4]), ((1, 64), [-3, 1], [2, 9])]
    {
        let size = one.ratio(size.0, size.1);
        let [y, gradient] = [y, gradient].map(|point| point.map(|it| one.int(it)));
        let (x_before, y_before) = (vector(framework.x()), vector(framework.y()));
        let state = format!("(Build_state _ {x_before} {y_before} {} 0)", number(framework.total_weight()));
        let coupling = framework.couple(size.clone())?;
        framework.advance(&coupling, y.to_vec(), &gradient)?;
        let next = format!("(advance {state} {} {} {})", number(&size), vector(&y), vector(&gradient));
        claims.extend([
            format!("both_close (centre {state} {}) {}", number(&size), vector(coupling.center())),
            format!("both_close (x_of {next}) {}", vector(framework.x())),
            format!("close (total {next}) {}", number(framework.total_weight())),
        ]);
    }
    Ok(claims)
}

/// The arithmetic of a probe does not depend on its answer being allowed.
struct Halving;

impl ProximalOracle<Float> for Halving {
    fn proximal_step(&mut self, center: &[Float]) -> Result<Vec<Float>> {
        Ok(center.iter().map(|it| it.clone().times_pow2(-1)).collect())
    }
}

/// Algorithm 4 with Theorem 7's constants, and ω(s) = 3s².
fn search(one: &Float) -> Result<Vec<String>> {
    let weight = PowerLaw::new(one.int(3), one.clone(), one.int(2))?;
    let parameters = Parameters::new(one.int(5), one.ratio(1, 128), one.int(2), one.ratio(1, 1024))?;
    let p = "(standard (fun s => 3 * s ^ 2) 2 (1 / 1024) 5 (1 / 128))";
    let (first, second, mass) = ([one.int(2), one.int(-1)], [one.int(1), one.int(3)], one.int(7));
    let segment = format!("(Build_segment _ {} {} 7)", vector(&first), vector(&second));
    let search = line_search(&mut Halving, &weight, &parameters, &Segment::new(&first, &second, &mass)?)?;
    let [lower, upper] = search.bracket();
    let width = number(&(upper.position.clone() - &lower.position));
    let mut claims = vec![
        format!("close (delta {p}) {}", number(parameters.absolute_error())),
        format!("close (tau {p} 7) {}", number(&parameters.resolution(&weight, &mass))),
        format!("1 < tau {p} 7 / {width} <= 2"),
    ];
    for (probe, side) in [(lower, "3 / 4 <= z"), (upper, "z < 3 / 4")] {
        let (position, y) = (number(&probe.position), vector(&probe.point));
        claims.extend([
            format!("both_close (between {segment} {position}) {}", vector(&probe.center)),
            format!("close (size_at {segment} {position}) {}", number(&probe.step_size)),
            format!(
                "let z := zeta {p} {segment} {position} {y} in close z {} /\\ {side}",
                number(&probe.zeta())
            ),
        ]);
    }
    Ok(claims)
}

/// Two hidden vectors of R³, from given tosses.
fn draws() -> Result<Vec<String>> {
    let mut tosses = [false, true, false, true, false].into_iter();
    let listed: Vec<_> = tosses.clone().map(|it| it.to_string()).collect();
    let mut law = SignLaw::<Float>::new(3, Precision::mpfr(BITS)?);
    let mut claims = Vec::new();
    for place in 0..2 {
        for (axis, entry) in law.draw(place, || tosses.next() == Some(true)).iter().enumerate() {
            claims.push(format!("close (drawn [{}] {place} {axis}) {}", listed.join("; "), number(entry)));
        }
    }
    Ok(claims)
}
