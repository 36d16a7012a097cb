//! The document that is printed and stored. Its summary is derived afresh, and never read back.

use serde::Serialize;

use super::conclusion::Conclusion;
use super::{Report, Summary};

#[derive(Serialize)]
struct Document<'a> {
    #[serde(flatten)]
    report: &'a Report,
    summary: Concluded<'a>,
}

#[derive(Serialize)]
struct Concluded<'a> {
    conclusion: Vec<String>,
    #[serde(flatten)]
    summary: &'a Summary<'a>,
}

pub(crate) fn document<'a>(report: &'a Report, summary: &'a Summary<'a>) -> impl Serialize + 'a {
    Document {
        report,
        summary: Concluded { conclusion: Conclusion::new(report, summary).sentences(), summary },
    }
}
