//! The page in headless Chromium.

use std::process::Command;

use serde_json::{Value, json};

use crate::page::{MARKUP, page_of_the_paper, page_with_markup};
use crate::support::{Desk, Run};

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                     --disable-component-update --disable-sync --dump-dom";

/// Evaluates `expression`, in which `page` is the document, in a frame of this width.
fn evaluate(page: &str, width: u32, expression: &str) -> Value {
    let desk = Desk::new();
    // The page's policy would stop a script that escaping had let through, and hide the fault.
    let page = page.replace("Content-Security-Policy", "none").replace('&', "&amp;").replace('"', "&quot;");
    let probe = format!(
        r#"<!doctype html><meta charset="utf-8"><iframe width="{width}" height="800" srcdoc="{page}"></iframe><script>
        onload = () => {{
          const page = frames[0].document, all = selector => [...page.querySelectorAll(selector)];
          all("details").forEach(it => it.open = true);
          document.body.textContent = JSON.stringify({expression});
        }}</script>"#
    );
    desk.write("probe.html", &probe);
    let program = desk.shell("command -v chromium || command -v chromium-browser").exits(0).out;
    let mut chromium = Command::new(program.trim());
    chromium.args(FLAGS.split(' ')).arg(format!("--user-data-dir={}", desk.path("profile").display()));
    // Chromium cannot start its sandbox as root.
    chromium.args((desk.shell("id -u").out.trim() == "0").then_some("--no-sandbox"));
    let run: Run = chromium.arg(desk.path("probe.html")).output().unwrap().into();
    let body = run.out.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    serde_json::from_str(body.unwrap_or_else(|| panic!("{}", run.err)).0).unwrap()
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_fits_a_desktop_and_a_phone_and_fetches_nothing() {
    let desk = Desk::new();
    desk.text("audit sample.yaml --out sample");
    let measure = r##"{
        overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
        fetched: frames[0].performance.getEntriesByType("resource").length,
        conclusion_in_view: page.querySelector("#conclusion p").getBoundingClientRect().bottom < 600,
        plots_drawn: Math.min(...all("svg").map(it => it.getBBox().width * it.clientWidth)) > 0,
        powers_raised: all("msup").some(it =>
            it.lastElementChild.getBoundingClientRect().bottom < it.firstElementChild.getBoundingClientRect().bottom),
    }"##;
    let sound = json!({ "overflow": 0, "fetched": 0, "conclusion_in_view": true, "plots_drawn": true, "powers_raised": true });
    for page in [page_of_the_paper(&desk), desk.read("sample/index.html")] {
        for width in [1280, 360] {
            assert_eq!(evaluate(&page, width, measure), sound, "at {width} pixels");
        }
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_title_that_holds_a_script_stays_text() {
    let seen = format!(
        r#"[page.title, all("script, img").length, all("h4")[0].textContent.startsWith(unescape("{}"))]"#,
        MARKUP.replace('<', "%3C").replace('"', "%22")
    );
    assert_eq!(evaluate(&page_with_markup(&Desk::new()), 1280, &seen), json!(["Audit of claims", 0, true]));
}
