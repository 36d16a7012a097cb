//! The prover on false claims. In an audit the cases refute most of them before it runs.

use rayon::prelude::*;

use super::{Meter, theorem};
use crate::audit::Audit;
use crate::audit::guide::guiding_samples;
use crate::experiments::Registry;
use crate::spec::{Claim, Verdict};

fn is_proved(claim: &Claim) -> bool {
    theorem::prove(claim, &Meter::new(100_000), guiding_samples).is_ok()
}

#[test]
fn no_refuted_claim_or_control_has_a_proof() {
    let audit = Audit::new(Registry::paper());
    let mut specs = audit.paper_specs().unwrap();
    specs.extend(audit.parse("provable.yaml", include_str!("../../../tests/proof/provable.yaml")).unwrap());
    specs.extend(audit.parse("refutable.yaml", include_str!("../../../tests/proof/refutable.yaml")).unwrap());
    let controls = specs.iter().flat_map(|spec| spec.controls.iter().map(|(_, claim)| (spec.id(), claim)));
    let refuted =
        specs.iter().filter(|spec| spec.expect() == Verdict::Refuted).map(|spec| (spec.id(), &spec.claim));
    let claims: Vec<_> = controls.chain(refuted).filter(|(_, claim)| claim.is_expression_only()).collect();
    assert!(claims.len() > 100);
    claims.par_iter().for_each(|(id, claim)| assert!(!is_proved(claim), "{id}"));
}

/// Each would be true if 1/0, ln 0 and the root of a negative number were 0, as they are in Coq.
#[test]
fn what_is_undefined_somewhere_has_no_proof() {
    let audit = Audit::new(Registry::paper());
    for body in [
        "claim: 1 / x >= 0",
        "claim: 0 * (1 / (x - 1/3)) == 0",
        "claim: ln(x) <= 0",
        "claim: sqrt(x - 1e-30) >= 0",
        "claim: (x - 1e-30)^0.5 >= 0",
        "claim: x^(x - 1) >= 0",
        "claim: x^-2 >= 0",
        "claim: wall_delta(x) < 1",
        "claim: min(-1, ln(x)) < 0",
        "claim: x > 1/2 or 1 / x >= 0",
        "let: { y: 1 / x }\nclaim: y == y",
        "assume: 1 / x > 2\nclaim: x <= 1",
        "assume: x > 1/2 or ln(x) < -1\nclaim: x <= 1",
        "  y: { values: [1, 1 / x] }\nclaim: y >= 0",
        "  y: { real: [0, 1 / x] }\nclaim: y >= 0",
    ] {
        let spec = |least| format!("id: test\nforall:\n  x: {{ real: [{least}, 1] }}\n{body}");
        let proved = |least| is_proved(&audit.parse("test.yaml", &spec(least)).unwrap()[0].claim);
        assert!(!proved("0"), "{body}");
        assert!(proved("0.4"), "{body}");
    }
}
