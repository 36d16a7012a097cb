//! `index.html`: one file, with no script and nothing to fetch.

mod claim;
mod typeset;

use std::collections::HashMap;

use minijinja::{Environment, UndefinedBehavior, Value, context};

use super::outline::{Chapter, is_statement};
use super::plots::{self, Figure};
use super::stored::{Extent, VERSION};
use super::summary::{Erratum, Standing, Statement, Weak};
use super::words::fault_names;
use super::{BuiltIn, Report, Summary, conclusion, errata};
use crate::audit::Finding;
use crate::spec::Fault;

/// The template escapes every value, except what `prose` has typeset and the plots.
pub(super) fn render(
    report: &Report,
    summary: &Summary<'_>,
    built_in: &BuiltIn,
) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    let macros = report.paper.as_ref().map(|paper| paper.macros.clone()).unwrap_or_default();
    environment.add_filter("prose", move |text: &str| Value::from_safe_string(typeset::html(text, &macros)));
    environment.add_template("parts.html", include_str!("parts.html"))?;
    environment.add_template("page.html", include_str!("page.html"))?;
    environment
        .get_template("page.html")?
        .render(Page::new(report, summary).values(plots::figures(report, built_in.illustrate)))
}

struct Page<'a> {
    report: &'a Report,
    summary: &'a Summary<'a>,
    claims: HashMap<&'a str, Value>,
    /// Each erratum's number, by its spec's id.
    numbers: HashMap<&'a str, usize>,
}

impl<'a> Page<'a> {
    fn new(report: &'a Report, summary: &'a Summary<'a>) -> Self {
        let numbers: HashMap<_, _> = summary.faults.iter().map(|it| it.finding.id()).zip(1..).collect();
        let claim = |it: &'a Finding| (it.id(), claim::values(it, report, numbers.get(it.id()).copied()));
        Self { report, summary, claims: report.results.iter().map(claim).collect(), numbers }
    }

    fn values(&self, figures: Vec<Figure>) -> Value {
        let Self { report, summary, .. } = self;
        let verdicts = summary.verdicts.iter().filter(|(_, count)| **count > 0);
        let verdicts = verdicts.map(|(verdict, &count)| context! { name => verdict.name(), count });
        let chapters = summary.chapters.iter().map(|chapter| {
            context! { subject => chapter.subject, topic => chapter.topic, claims => self.claims(&chapter.findings) }
        });
        let stated = summary.chapters.iter().filter(|chapter| is_statement(chapter.subject));
        let statements =
            summary.statements.iter().zip(stated).map(|(it, chapter)| self.statement(it, chapter));
        let weak = |Weak { finding, sharpened_by }: &Weak<'_>| {
            context! { claim => &self.claims[finding.id()], sharper => self.claims(sharpened_by) }
        };
        context! {
            style => Value::from_safe_string(include_str!("style.css").into()),
            writer => VERSION,
            version => &report.version,
            flags => report.flags(),
            title => report.paper.as_ref().map(|paper| paper.title.as_str()),
            citation => report.paper.as_ref().map(|paper| paper.citation.as_str()),
            has_outline => report.paper.as_ref().is_some_and(|paper| !paper.outline.is_empty()),
            is_whole => report.extent() == Extent::Paper,
            conclusion => Value::from_iter(conclusion::sentences(report, summary)),
            verdicts => Value::from_iter(verdicts),
            surprises => self.claims(&summary.surprises),
            kinds => Value::from_iter(Fault::ALL.into_iter().filter_map(|kind| self.kind(kind))),
            statements => Value::from_iter(statements),
            chapters => Value::from_iter(chapters),
            weak => Value::from_iter(summary.weakly_tested.iter().map(weak)),
            untestable => self.claims(&summary.untestable),
            figures => Value::from_iter(figures.into_iter().map(figure)),
        }
    }

    fn claims(&self, findings: &[&Finding]) -> Value {
        findings.iter().map(|finding| &self.claims[finding.id()]).collect()
    }

    /// The errata of one class, if there are any.
    fn kind(&self, kind: Fault) -> Option<Value> {
        let erratum = |erratum: &Erratum<'_>| {
            context! {
                claim => &self.claims[erratum.finding.id()],
                repairs => self.claims(&erratum.repairs),
                repaired => erratum.repaired,
                reach => errata::reach(erratum, self.summary),
            }
        };
        let errata: Vec<_> = self.summary.faults.iter().filter(|it| it.fault == kind).map(erratum).collect();
        (!errata.is_empty()).then(|| {
            context! { plural => fault_names(kind), errata }
        })
    }

    fn statement(&self, statement: &Statement<'_>, chapter: &Chapter<'_>) -> Value {
        let (class, standing) = match statement.standing {
            Standing::Open => ("unexpected", "not confirmed"),
            Standing::Untouched => ("holds", "no fault touches it"),
            Standing::Carried if statement.false_as_printed => {
                ("refuted", "false as printed; holds once repaired")
            }
            Standing::Carried => ("holds", "carried by the repairs"),
        };
        let own = chapter.findings.iter().filter_map(|finding| self.numbers.get(finding.id()));
        let mut own: Vec<usize> = own.copied().collect();
        own.sort_unstable();
        context! {
            name => statement.name,
            topic => chapter.topic,
            class,
            standing,
            inherited => statement.faults.len() - own.len(),
            own,
            obstacles => Value::from_iter(statement.obstacles.iter().copied()),
        }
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
