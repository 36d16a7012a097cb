//! The page in headless Chromium.

use serde_json::json;

use crate::chromium::Chromium;
use crate::page::{MARKUP, audit_with_markup, page_of_the_paper};
use crate::paper::example;
use crate::support::Desk;

const UNFOLD: &str = "all('details').forEach(it => it.open = true)";
const NAMES: &str = "seen('.entry').map(it => it.dataset.name)";
/// The statements that the graph does not fade.
const REACHED: &str =
    "all('.box').filter(it => getComputedStyle(it).opacity == 1).map(it => it.getAttribute('href'))";

/// The worked example, with a lemma that nothing touches, a section, and a gap in the theorem's proof.
fn note() -> Desk {
    let desk = example();
    desk.write("note/more.yaml", "id: aside\nsource: Lemma 3\nstatement: A zebra.\nclaim: 1 < 2");
    desk.edit("note/paper.yaml", "  outline:\n", "  outline:\n    Section 1: steps\n");
    desk.edit("note/paper.yaml", ": the rate\n", ": the rate\n    Section 2: more\n    Lemma 3: an aside\n");
    let gap = "    - { title: A gap, kind: gap, source: 'Theorem 2, proof', reason: None., repair: Some. }\n";
    desk.edit(
        "note/paper.yaml",
        "      specs: step-contracts\n",
        &format!("      specs: step-contracts\n{gap}"),
    );
    desk.text("audit note --out report");
    desk
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_is_short_fits_a_laptop_and_a_phone_and_fetches_nothing() {
    let (desk, mut browser) = (note(), Chromium::start());
    page_of_the_paper(&desk);
    let folded = r"{
        overflow: document.documentElement.scrollWidth > innerWidth,
        is_short: document.body.innerText.split(/\s+/).length < 3500,
        conclusion_in_view: one('.headlines').getBoundingClientRect().bottom < innerHeight,
        row_in_view: innerWidth < 1000 || one('.entry').getBoundingClientRect().bottom < innerHeight,
        boxes_apart: all('.box').map(it => it.getBoundingClientRect()).every((a, at, boxes) => boxes.slice(0, at)
            .every(b => a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top)),
        names_fit: all('.box text').every(it => it.getBBox().width < it.parentNode.querySelector('rect').getBBox().width),
    }";
    let unfolded = r"{
        overflow: document.documentElement.scrollWidth > innerWidth,
        fetched: performance.getEntriesByType('resource').length,
        plots_drawn: Math.min(...all('svg').map(it => it.getBBox().width * it.clientWidth)) > 0,
        scripts_whole: all('msub, msup, mfrac, mroot, mover, munder').every(it => it.children.length == 2),
        powers_raised: all('msup').some(it =>
            it.lastElementChild.getBoundingClientRect().bottom < it.firstElementChild.getBoundingClientRect().bottom),
    }";
    for (page, width) in [("paper", 1280), ("paper", 360), ("report", 1280), ("report", 360)] {
        browser.open(&desk.path(&format!("{page}/index.html")), "", width);
        let sound = json!({
            "overflow": false, "is_short": true, "conclusion_in_view": true, "row_in_view": true,
            "boxes_apart": true, "names_fit": true,
        });
        assert_eq!(browser.evaluate(folded), sound, "{page} at {width} pixels");
        browser.evaluate(UNFOLD);
        let sound = json!({ "overflow": false, "fetched": 0, "plots_drawn": true, "scripts_whole": true, "powers_raised": true });
        assert_eq!(browser.evaluate(unfolded), sound, "{page} at {width} pixels");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn the_keyboard_alone_opens_a_statement_chooses_a_fault_searches_and_filters() {
    let (desk, mut browser) = (note(), Chromium::start());
    browser.open(&desk.path("report/index.html"), "", 1280);
    browser.tab_to("[data-name='Lemma 1'] > summary");
    browser.press("Enter");
    let panes = "seen('.panes h4').map(it => it.firstChild.textContent.trim())";
    browser.comes_to(
        panes,
        json!(["As printed", "As corrected", "As a spec", "Wrong variants that were rejected"]),
    );
    let tops = "new Set(seen('.printed.printed > h4, .corrected > h4').map(it => it.offsetTop)).size";
    assert_eq!(browser.evaluate(tops), 1, "the two forms stand side by side");

    browser.tab_to(".faults a");
    browser.press("Enter");
    browser.comes_to(REACHED, json!(["#on-Lemma-1", "#on-Theorem-2"]));
    browser.comes_to("document.activeElement.hash", json!("#reach-e1"));
    ["Tab", "Enter"].into_iter().for_each(|key| browser.press(key));
    browser.comes_to(REACHED, json!(["#on-Theorem-2"]));

    "/zebra".split("").filter(|key| !key.is_empty()).for_each(|key| browser.press(key));
    browser.comes_to(NAMES, json!(["Lemma 3"]));
    browser.comes_to("location.hash", json!("#?q=zebra"));
    browser.tab_to("#found button");
    browser.press("Enter");
    browser.comes_to(NAMES, json!(["Lemma 1", "Theorem 2", "Lemma 3", "E1", "E2"]));
    browser.tab_to("[name=verdict]");
    browser.press("ArrowDown");
    browser.comes_to(NAMES, json!(["Theorem 2", "Lemma 3"]));
}

#[test]
#[ignore = "needs Chromium"]
fn a_link_restores_a_search_or_unfolds_its_target() {
    let (desk, mut browser) = (note(), Chromium::start());
    let page = desk.path("report/index.html");
    for (fragment, names) in [
        ("#?verdict=corrected", json!(["Lemma 1"])),
        ("#?verdict=refuted", json!(["Lemma 1", "E1"])),
        ("#?grade=tested", json!(["Theorem 2"])),
        ("#?section=on-Section-2", json!(["Lemma 3"])),
        ("#?section=on-Section-1&grade=certified", json!(["Lemma 1"])),
        ("#?q=theorem+2", json!(["Theorem 2"])),
        ("#?q=E2", json!(["E2"])),
        ("#?q=nothing+has+this", json!([])),
    ] {
        browser.open(&page, fragment, 360);
        assert_eq!(browser.evaluate(NAMES), names, "{fragment}");
    }
    // The last search hides the target, and must give way.
    browser.evaluate("location.hash = 'spec-rate'");
    let is_in_view = "seen(':target').some(it => Math.abs(it.getBoundingClientRect().top - 380) < 380)";
    browser.comes_to(is_in_view, json!(true));
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_is_whole_without_scripts_and_in_print() {
    let (desk, mut browser) = (note(), Chromium::start());
    let page = desk.path("report/index.html");
    browser.call("Emulation.setScriptExecutionDisabled", json!({ "value": true }));
    for fragment in ["#on-Lemma-1", "#e1", "#spec-rate"] {
        browser.open(&page, fragment, 1280);
        browser.comes_to("[seen(':target').length, seen('#find').length]", json!([1, 0]));
    }
    browser.open(&page, "#reach-e2", 1280);
    browser.comes_to(REACHED, json!(["#on-Theorem-2"]));
    let unseen = "all('.view, pre, figure, dl').filter(it => !it.checkVisibility()).length";
    assert_ne!(browser.evaluate(unseen), 0);
    browser.call("Emulation.setEmulatedMedia", json!({ "media": "print" }));
    assert_eq!(browser.evaluate(unseen), 0);
}

#[test]
#[ignore = "needs Chromium"]
fn markup_in_every_field_stays_text() {
    let (desk, mut browser) = (Desk::new(), Chromium::start());
    audit_with_markup(&desk);
    // The page's policy would stop a script that escaping had let through, and hide the fault.
    desk.edit("marked/index.html", "Content-Security-Policy", "none");
    let search = "#?q=%3Cimg+src%3Dx%3E";
    browser.open(&desk.path("marked/index.html"), search, 360);
    let seen = "[document.title, one('cite').textContent, all('script').length, all('img, [onfocus]').length, \
                seen('.entry').length > 0]";
    assert_eq!(browser.evaluate(seen), json!([format!("Audit: {MARKUP}"), MARKUP, 1, 0, true]));
}
