//! The verdicts as JUnit XML: one test case for each spec, which fails unless it came out as expected.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read};
use std::path::Path;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::Report;
use super::words::plain;
use crate::audit::Finding;
use crate::input::Source;
use crate::spec::Verdict;
use crate::{Error, Result};

const PROGRAM: &str = env!("CARGO_PKG_NAME");

/// Shows, before any work is done, that the file can be written and that nothing would be lost.
pub(crate) fn prepare(path: &Path) -> Result<()> {
    if path.is_dir() {
        return Err(Source::refusal(path, "this is a folder, and --junit takes a file"));
    }
    let mut first = [b'<'];
    if path.is_file()
        && File::open(path).and_then(|mut file| file.read(&mut first)).is_ok()
        && first != [b'<']
    {
        return Err(Source::refusal(path, "this file is not XML, and --junit will not replace it"));
    }
    let probe = || match path.exists() {
        // Opening and closing a pipe would end what its reader sees.
        true if !path.is_file() => Ok(()),
        true => OpenOptions::new().append(true).open(path).map(drop),
        false => fs::create_dir_all(path.parent().unwrap_or(path))
            .and_then(|()| OpenOptions::new().write(true).create_new(true).open(path))
            .and_then(|_| fs::remove_file(path)),
    };
    probe().map_err(|error| Source::refusal(path, format!("cannot write here: {error}")))
}

pub(crate) fn write(report: &Report, path: &Path) -> Result<()> {
    render(report).and_then(|xml| fs::write(path, xml)).map_err(Error::io(path))
}

fn render(report: &Report) -> io::Result<Vec<u8>> {
    let failures = report.results.iter().filter(|finding| !finding.is_as_expected()).count().to_string();
    let tests = report.results.len().to_string();
    let totals =
        [("tests", &*tests), ("failures", &failures), ("errors", "0"), ("time", &report.timing.seconds)];
    let title = report.paper.as_ref().map(|paper| line(&paper.title)).filter(|title| !title.is_empty());
    let mut xml = Writer::new_with_indent(Vec::new(), ' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let suites = xml.create_element("testsuites").with_attribute(("name", PROGRAM)).with_attributes(totals);
    suites.write_inner_content(|xml| {
        let suite =
            xml.create_element("testsuite").with_attribute(("name", title.as_deref().unwrap_or(PROGRAM)));
        (suite.with_attributes(totals).with_attribute(("skipped", "0")))
            .write_inner_content(|xml| report.results.iter().try_for_each(|it| test_case(xml, report, it)))
            .map(drop)
    })?;
    Ok([xml.into_inner(), b"\n".into()].concat())
}

fn test_case(xml: &mut Writer<Vec<u8>>, report: &Report, finding: &Finding) -> io::Result<()> {
    let (id, subject) = (finding.id(), finding.about.subject());
    let attributes = [
        ("name", Some(id)),
        ("classname", Some(if subject.is_empty() { PROGRAM } else { subject })),
        ("time", report.timing.specs.get(id).map(String::as_str)),
        ("file", report.specs.get(id).and_then(|spec| spec.file.as_deref())),
    ];
    let mut case = xml.create_element("testcase");
    for (name, value) in attributes.into_iter().filter_map(|(name, value)| Some((name, line(value?)))) {
        case = case.with_attribute((name, value.as_str()));
    }
    let title = Some(&finding.about.title).filter(|it| !it.is_empty());
    let title = title.map(|title| format!("\n  title: {}", plain(title))).unwrap_or_default();
    let details = permitted(&format!("{finding}{title}"));
    case.write_inner_content(|xml| {
        let element = match failure(finding) {
            Some((kind, message)) => {
                xml.create_element("failure").with_attributes([("type", kind), ("message", &line(&message))])
            }
            None => xml.create_element("system-out"),
        };
        element.write_text_content(BytesText::new(&details)).map(drop)
    })
    .map(drop)
}

/// The kind of surprise, and a line about it.
fn failure(finding: &Finding) -> Option<(&'static str, String)> {
    let (verdict, expect) = (finding.verdict, finding.about.expect);
    if !verdict.satisfies(expect) {
        let reason = finding.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
        return Some((verdict.name(), format!("{verdict} (expected: {expect}){reason}")));
    }
    let control = finding.controls.iter().find(|control| control.verdict != Verdict::Refuted)?;
    Some(("control", format!("the control `{}` was not refuted: {}", control.name, control.verdict)))
}

fn line(text: &str) -> String {
    permitted(&plain(text))
}

/// XML 1.0 cannot hold most control characters, even escaped.
fn permitted(text: &str) -> String {
    text.replace(|c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}
