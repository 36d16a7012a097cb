//! `proofs_notes/errata.md` keeps in step with the specs. Another processor may find other witnesses,
//! so those are replayed rather than compared.

use crate::support::{Desk, assert_has, project_file};

const ADVICE: &str = "proofs_notes/errata.md is out of step with the specs; run `make errata`";

fn without_witnesses(page: &str) -> Vec<&str> {
    let blocks = page.trim_end().split("\n\n");
    blocks.filter(|block| !block.starts_with("**Witness.**") && !block.starts_with("```")).collect()
}

/// The values at a witness are left out, since some are rounding errors.
fn heading_and_witness(entry: &str) -> (Option<&str>, Option<&str>) {
    let (_, witness) = entry.split_once("**Witness.** ").unwrap();
    (entry.lines().nth(2), witness.strip_prefix("Take `").and_then(|rest| rest.split('`').next()))
}

#[test]
fn the_errata_say_what_the_specs_say() {
    let desk = Desk::new();
    desk.write("audit.json", &desk.expected_audit().to_string());
    let (fresh, stored) = (desk.text("report audit.json --errata"), project_file("proofs_notes/errata.md"));
    let (fresh, stored) = (without_witnesses(&fresh), without_witnesses(&stored));
    fresh.iter().zip(&stored).for_each(|(fresh, stored)| assert_eq!(fresh, stored, "{ADVICE}"));
    assert_eq!(fresh.len(), stored.len(), "{ADVICE}");
}

#[test]
fn each_command_in_the_errata_reproduces_its_witness() {
    let (desk, page) = (Desk::new(), project_file("proofs_notes/errata.md"));
    let entries: Vec<_> = page.split("\n## E").skip(1).collect();
    assert!(!entries.is_empty(), "{ADVICE}");
    for entry in entries {
        let command =
            entry.split("```").nth(1).and_then(|block| block.strip_prefix("sh\n")).unwrap().trim_end();
        let run = desk.shell(&format!("{command} --errata"));
        let (_, replayed) =
            run.out.split_once("\n## E").unwrap_or_else(|| panic!("{ADVICE}\n{command}\n{run:?}"));
        assert_eq!(heading_and_witness(replayed), heading_and_witness(entry), "{ADVICE}");
    }
}

#[test]
fn an_entry_has_its_witness_repair_consequence_and_reach() {
    let desk = Desk::new();
    desk.write(
        "sample.yaml",
        &desk.read("sample.yaml").replace("shrinks a number\n", "shrinks <b> *a* | $|x|$\n"),
    );
    assert_has(
        &desk.text("audit sample.yaml --errata"),
        &[
            r"| Lemma 1 | false statement | Squaring never shrinks &lt;b> \*a\* \| $`\|x\|`$ | yes |",
            r"**As printed.** For $`x \ge 0`$, $`x^2 \ge x`$.",
            "**Witness.** Take `x = 0.",
            "(`squares-grow-repaired`)",
            r"**Consequence.** It needs $`x \ge 1`$.",
            "**Reach.** It touches Theorem 2; Lemma 1. The repairs carry them all.",
        ],
    );
}
