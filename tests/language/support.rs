//! Short ways to check a spec that is written in a test.

use serde_json::Value;
use shieldwall::audit::{Audit, Finding};
use shieldwall::experiments::{Experiment, Registry, Trial};
use shieldwall::scalar::Real;
use shieldwall::spec::{Signature, Verdict};
use shieldwall::{Error, Result};

/// Measurements whose true values are known, and which rounding gets wrong in known ways.
struct Toy;

impl Experiment for Toy {
    fn signature(&self) -> Signature {
        Signature::new("toy", "Known answers")
            .real("x", "any number")
            .count("n", "any count")
            .or("1")
            .choice("mood", &["calm", "failing", "panicking"], "how it ends")
            .or("calm")
            .measures("absorbed", "(1 + x) − 1")
            .measures("round_trip", "exp(ln x)")
            .measures("root", "√x")
            .measures("bits", "the precision, which never settles")
            .measures("chaos", "a number that depends on the precision")
            .measures("coin", "1 with probability x")
            .measures("twice", "2n")
    }

    fn measure<S: Real>(&self, trial: &mut Trial<'_, S>) -> Result<()> {
        let x = trial.real("x")?;
        match trial.choice("mood")? {
            "failing" => return Err(Error::oracle("is out of order")),
            "panicking" => panic!("as asked"),
            _ => {}
        }
        let bits = trial.precision().bits();
        trial.record("absorbed", x.int(1) + &x - x.int(1));
        trial.record("round_trip", x.clone().ln().exp());
        trial.record("root", x.clone().sqrt());
        trial.record_count("bits", bits.into());
        trial.record("chaos", x.int(bits.into()).sin());
        let heads = trial.stream().uniform() < x.to_f64();
        trial.record_event("coin", heads);
        trial.record_count("twice", 2 * trial.count("n")?);
        Ok(())
    }
}

pub fn audit() -> Audit {
    Audit::new(Registry::paper().with(Toy))
}

/// `body` is a spec without its id.
pub fn check_with(audit: &Audit, body: &str) -> Finding {
    match audit.parse("test.yaml", &format!("id: test\n{body}")) {
        Ok(specs) => audit.check(&specs[0]),
        Err(error) => panic!("{error}"),
    }
}

pub fn check(body: &str) -> Finding {
    check_with(&audit(), body)
}

pub fn json(finding: &Finding) -> Value {
    serde_json::to_value(finding).unwrap()
}

pub fn number(value: &Value) -> f64 {
    value.as_str().unwrap().parse().unwrap()
}

#[track_caller]
pub fn assert_verdict(expected: Verdict, body: &str) -> Finding {
    let finding = check(body);
    assert!(finding.verdict().satisfies(expected), "wanted {expected} for\n{body}\ngot {finding}");
    finding
}
