//! `index.html`: one file with nothing to fetch. Its script only searches, filters and unfolds.

mod claim;
mod entry;
mod graph;
mod typeset;
mod worst_case;

use std::collections::HashMap;

use minijinja::{Environment, UndefinedBehavior, Value, context};

use super::conclusion::Conclusion;
use super::errata::Erratum;
use super::outline::is_result;
use super::plots::{self, Figure};
use super::standing::Evidence;
use super::stored::{Extent, VERSION};
use super::summary::Weak;
use super::words::{fault_name, fault_names};
use super::{BuiltIn, Report, Summary};
use crate::audit::Finding;
use crate::input::digest;
use crate::spec::{Fault, Paper};

const TEMPLATES: [(&str, &str); 6] = [
    ("page.html", include_str!("page.html")),
    ("entry.html", include_str!("entry.html")),
    ("erratum.html", include_str!("erratum.html")),
    ("graph.html", include_str!("graph.html")),
    ("claim.html", include_str!("claim.html")),
    ("worst_case.html", include_str!("worst_case.html")),
];

/// The templates escape every value, except what has been typeset and the plots.
pub(super) fn render(
    report: &Report,
    summary: &Summary<'_>,
    built_in: &BuiltIn,
) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    let paper = report.paper.clone().unwrap_or_default();
    let macros = paper.macros.clone();
    environment.add_filter("prose", move |text: &str| Value::from_safe_string(typeset::html(text, &macros)));
    environment.add_filter("anchor", anchor);
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }
    let page = Page::new(report, summary, &paper, plots::witnesses(report, summary, &built_in.audit));
    environment.get_template("page.html")?.render(page.values(plots::figures(report, built_in.illustrate)))
}

/// The id of a statement or section, which a link can hold as it is.
fn anchor(subject: &str) -> String {
    let part = |c: char| match c {
        ' ' => "-".into(),
        _ if c.is_alphanumeric() || c == '.' => c.to_string(),
        _ => format!("_{:x}_", u32::from(c)),
    };
    format!("on-{}", subject.chars().map(part).collect::<String>())
}

struct Page<'a> {
    report: &'a Report,
    summary: &'a Summary<'a>,
    paper: &'a Paper,
    claims: HashMap<&'a str, Value>,
}

impl<'a> Page<'a> {
    fn new(
        report: &'a Report,
        summary: &'a Summary<'a>,
        paper: &'a Paper,
        mut pictures: HashMap<&str, Vec<Figure>>,
    ) -> Self {
        let errata = summary.errata.iter();
        let errata: HashMap<_, _> =
            errata.flat_map(|it| it.specs.iter().map(move |spec| (spec.id(), it))).collect();
        let claim = |it: &'a Finding| {
            let pictures = pictures.remove(it.id()).into_iter().flatten().map(figure).collect();
            (it.id(), claim::values(it, report, errata.get(it.id()).copied(), pictures))
        };
        Self { report, summary, paper, claims: report.results.iter().map(claim).collect() }
    }

    fn values(&self, figures: Vec<Figure>) -> Value {
        let Self { report, summary, paper, .. } = self;
        let verdicts = summary.verdicts.iter().filter(|(_, count)| **count > 0);
        let weak = |Weak { finding, sharpened_by }: &Weak<'_>| {
            context! { claim => &self.claims[finding.id()], sharper => self.claims(sharpened_by) }
        };
        let grade = |grade: Evidence| {
            let count = summary.results().filter(|it| it.evidence == grade).count();
            context! { name => grade.name(), meaning => grade.meaning(), count }
        };
        let sections: indexmap::IndexSet<_> =
            summary.chapters.iter().map(|it| it.section).filter(|it| !it.is_empty()).collect();
        let script = include_str!("page.js");
        context! {
            style => Value::from_safe_string(include_str!("style.css").into()),
            script => Value::from_safe_string(script.into()),
            // No text in the report can foresee a hash of the report.
            nonce => digest([serde_json::to_string(&(&report.results, paper)).unwrap_or_default()]),
            writer => VERSION,
            version => &report.version,
            flags => report.flags(),
            title => &paper.title,
            citation => &paper.citation,
            is_whole => report.extent() == Extent::Paper,
            is_small => report.results.len() <= 10,
            conclusion => self.conclusion(),
            verdicts => Value::from_iter(verdicts.map(|(verdict, _)| verdict.name())),
            grades => Value::from_iter(Evidence::ALL.map(grade)),
            sections => Value::from_iter(sections.into_iter().map(|name| self.section(name))),
            surprises => self.claims(&summary.surprises),
            warnings => Value::from_iter(&summary.warnings),
            statements => self.entries(true),
            passages => self.entries(false),
            graph => graph::values(summary, &paper.headline),
            kinds => Value::from_iter(Fault::ALL.into_iter().filter_map(|kind| self.kind(kind))),
            weak => Value::from_iter(summary.weakly_tested.iter().map(weak)),
            untestable => self.claims(&summary.untestable),
            figures => Value::from_iter(figures.into_iter().map(figure)),
        }
    }

    fn conclusion(&self) -> Value {
        let Conclusion { alerts, headlines, statements, errata, caveat, verdicts } =
            Conclusion::new(self.report, self.summary);
        let headline = |(name, text): (&str, String)| {
            let statement = self.summary.statement(name).filter(|it| is_result(it.name));
            context! { text, statement => statement.map(entry::standing) }
        };
        context! {
            alerts,
            headlines => Value::from_iter(headlines.into_iter().map(headline)),
            findings => Value::from_iter([statements, errata].into_iter().flatten()),
            verdicts,
            caveat,
        }
    }

    fn claims(&self, findings: &[&Finding]) -> Value {
        findings.iter().map(|finding| &self.claims[finding.id()]).collect()
    }

    fn section(&self, name: &str) -> Value {
        context! { name, topic => self.paper.outline.get(name).map_or("", String::as_str) }
    }

    /// The errata of one kind, if there are any.
    fn kind(&self, kind: Fault) -> Option<Value> {
        let errata = self.summary.errata.iter().filter(|it| it.kind == kind);
        let errata: Vec<_> = errata.map(|it| self.erratum(it)).collect();
        (!errata.is_empty()).then(|| {
            context! { plural => fault_names(kind), errata }
        })
    }

    fn erratum(&self, erratum: &Erratum<'a>) -> Value {
        let subjects = erratum.subjects();
        let chapters = self.summary.chapters.iter().filter(|it| subjects.contains(it.subject));
        let is_corrected = |name: &&str| self.paper.corrected.contains_key(*name);
        context! {
            source => erratum.source,
            subject => chapters.clone().map(|it| it.subject).find(|it| subjects.first() == Some(it)),
            sections => chapters.clone().map(|it| anchor(it.section)).collect::<Vec<_>>().join(" "),
            explanation => erratum.explanation(),
            repair => erratum.repair,
            corrected => Value::from_iter(chapters.map(|it| it.subject).filter(is_corrected)),
            specs => self.claims(&erratum.specs),
            checked_by => self.claims(&erratum.checked_by),
            reach => self.summary.reach(erratum),
            reaches => erratum.touches.iter().any(|name| is_result(name)),
            command => self.report.explain_command(erratum.number),
            ..label(erratum)
        }
    }
}

/// Enough to name an erratum and link to it.
fn label(erratum: &Erratum<'_>) -> Value {
    context! {
        number => erratum.number,
        title => erratum.title,
        kind => fault_name(erratum.kind),
        class => format!("{:?}", erratum.kind).to_lowercase(),
        repaired => erratum.repaired,
    }
}

fn figure(Figure { title, caption, drawing }: Figure) -> Value {
    match drawing {
        Ok(drawing) => {
            let legend =
                drawing.legend.into_iter().map(|(colour, shape, label)| context! { colour, shape, label });
            context! { title, caption, svg => Value::from_safe_string(drawing.svg), legend => Value::from_iter(legend) }
        }
        Err(failure) => context! { title, failure },
    }
}
