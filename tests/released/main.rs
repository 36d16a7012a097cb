//! What was written against the first release keeps working. `tests/report/stored.rs` opens its reports.

mod api;

use rayon::prelude::*;
use shieldwall::audit::Audit;
use shieldwall::experiments::Registry;

const SPECS: &str = include_str!("specs.yaml");

#[test]
fn its_specs_still_load_and_their_ids_are_still_built_in() {
    let audit = Audit::new(Registry::paper());
    let (released, built_in) = (audit.parse("specs.yaml", SPECS).unwrap(), audit.paper_specs().unwrap());
    assert_eq!(released.len(), 251);
    let lost: Vec<_> = released
        .iter()
        .map(|spec| spec.id())
        .filter(|id| built_in.iter().all(|spec| spec.id() != *id))
        .collect();
    assert!(lost.is_empty(), "{lost:?}");
}

#[test]
fn its_claims_of_expressions_keep_their_verdicts() {
    let audit = Audit::new(Registry::paper());
    let texts: Vec<_> = SPECS.split("---\n").filter(|text| !text.contains("\nrun:")).collect();
    assert_eq!(texts.len(), 116);
    texts.par_iter().for_each(|text| {
        let finding = audit.check(&audit.parse("specs.yaml", text).unwrap()[0]);
        assert!(finding.is_as_expected(), "{finding}");
    });
}
