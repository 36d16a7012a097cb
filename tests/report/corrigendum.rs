//! `corrigendum.tex`, as text and through TeX.

use crate::page::{MARKUP, audit_with_markup};
use crate::paper::example;
use crate::support::{Desk, assert_has, assert_in_order};

/// The text of the PDF, with a form feed after each page.
fn compiled(desk: &Desk, latex: &str) -> String {
    desk.write("tex/a.tex", latex);
    let compile = "pdflatex -no-shell-escape -interaction=batchmode -halt-on-error a.tex";
    desk.shell(&format!("cd tex; {compile} || {{ grep -a -A8 '^!' a.log >&2; exit 1; }}")).exits(0);
    desk.shell("pdftotext -raw tex/a.pdf -").exits(0).out
}

#[test]
fn an_entry_has_its_place_witness_correction_and_reach_and_slips_share_a_table() {
    let desk = example();
    let slip =
        |id| format!("---\nid: {id}\ntitle: Slip {id}\nclaim: 1 < 1\nexpect: refuted\nfault: notation\n");
    desk.write("note/slips.yaml", &[slip("a"), slip("b")].concat());
    desk.text("audit note --out report");
    let latex = desk.read("report/corrigendum.tex");
    assert_eq!(latex, desk.text("report report --corrigendum"));
    assert_in_order(
        &latex,
        &[
            r"\emph{Gradient Descent on a Parabola}",
            r"\erratum{E1}{Lemma 1 allows steps that are too long}{Lemma 1}",
            r"\mathbb{R}",
            r"\field{Witness} At \code{hL = 3}",
            r"\command{shieldwall audit note/claims.yaml",
            r"\field{Correction}",
            "It touches Theorem 2; Lemma 1.",
            r"\begin{slips}",
            "Slip a",
            "Slip b",
            r"\end{slips}",
            r"\restated{Lemma 1}",
        ],
    );
    assert_has(&latex, &["only the wording of Lemma 1 changes"]);
}

#[test]
fn a_corrigendum_goes_with_its_errata_unless_someone_has_made_it_theirs() {
    let desk = example();
    desk.text("audit note --out report");
    desk.text("audit note --only rate --out report");
    assert!(!desk.path("report/corrigendum.tex").exists());
    desk.write("report/corrigendum.tex", "Dear editor");
    assert_has(&desk.run("audit note --out report").exits(0).err, &["corrigendum.tex", "left alone"]);
    assert_eq!(desk.read("report/corrigendum.tex"), "Dear editor");
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn the_papers_corrigendum_compiles_to_a_few_pages_with_every_formula_typeset() {
    let desk = Desk::new();
    desk.write("audit.json", &desk.expected_audit().to_string());
    let text = compiled(&desk, &desk.text("report audit.json --corrigendum"));
    assert!(text.matches('\u{c}').count() <= 10, "{} pages", text.matches('\u{c}').count());
    assert!(!text.contains("[U+") && !desk.read("tex/a.tex").contains(r"\textbackslash"), "{text}");
    assert!(!desk.shell("grep -a 'Overfull .hbox ([0-9][0-9]' tex/a.log || true").out.contains("Overfull"));
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn a_command_that_is_copied_from_the_pdf_replays_its_witness() {
    let desk = Desk::new();
    let names = (0..12).map(|n| format!("x_{n}: {{ values: [{n}/7 + pi] }}")).collect::<Vec<_>>().join(", ");
    let spec = format!("id: a\nforall: {{ {names} }}\nclaim: x_1 < 1\nexpect: refuted\nfault: step");
    desk.write("it's #1.yaml", &spec);
    let text = compiled(&desk, &desk.shell("shieldwall audit it* --corrigendum").exits(0).out);
    let command = text[text.find("shieldwall audit").unwrap()..].split("\nCorrection").next().unwrap();
    assert!(command.lines().count() > 1, "{command}");
    assert_has(&desk.shell(command).exits(0).out, &["refuted", "This is a replay"]);
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn text_in_every_field_is_printed_and_never_obeyed() {
    let desk = Desk::new();
    desk.write("tex/other.tex", "OBEYED");
    audit_with_markup(&desk);
    let text = compiled(&desk, &desk.read("marked/corrigendum.tex"));
    assert_has(&text, &[r"\input{other}", &MARKUP[..8], "100% ^^5c &#_~"]);
    assert!(!text.contains("OBEYED"));

    // Every character up to the arrows and operators, one long word, and formulas that are nearly right.
    let characters: String = ('!'..'\u{2300}').filter(|c| !"$`".contains(*c) && !c.is_control()).collect();
    let formulas = r"$x^a^b$ $\frac1$ $\left($ $\sqrt[$ $x''^2$ $a_\text{b}$ $\not$ $\big.$ $\hat\alpha_1$ $é$ $α²$ $\\$";
    let title = format!("[{formulas} {}", "a".repeat(5000));
    let spec = serde_json::json!({
        "id": "a", "title": title, "statement": characters, "claim": "2 < 1", "expect": "refuted", "fault": "step",
    });
    desk.write("odd.json", &spec.to_string());
    assert_has(&compiled(&desk, &desk.text("audit odd.json --corrigendum")), &["x^a^b", "[U+0416]"]);
}
