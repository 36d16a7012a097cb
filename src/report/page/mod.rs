//! `index.html`: one file, with no script and nothing to fetch.

mod claim;
mod typeset;

use std::collections::HashMap;

use minijinja::{Environment, UndefinedBehavior, Value, context};

use super::errata::Erratum;
use super::outline::{Chapter, is_statement};
use super::plots::{self, Figure};
use super::standing::{Standing, Statement};
use super::stored::{Extent, VERSION};
use super::summary::Weak;
use super::words::fault_names;
use super::{BuiltIn, Report, Summary, conclusion};
use crate::audit::Finding;
use crate::spec::{Fault, subject_of};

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
}

impl<'a> Page<'a> {
    fn new(report: &'a Report, summary: &'a Summary<'a>) -> Self {
        let numbered = summary.errata.iter().zip(1..);
        let numbers: HashMap<_, _> =
            numbered.flat_map(|(it, n)| it.specs.iter().map(move |spec| (spec.id(), n))).collect();
        let claim = |it: &'a Finding| (it.id(), claim::values(it, report, numbers.get(it.id()).copied()));
        Self { report, summary, claims: report.results.iter().map(claim).collect() }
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
        let corrected = |it: &Statement<'_>| {
            let text = report.paper.as_ref()?.corrected.get(it.name)?;
            Some(context! { name => it.name, text, standing => it.describe_standing() })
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
            warnings => Value::from_iter(&summary.warnings),
            corrected => Value::from_iter(summary.statements.iter().filter_map(corrected)),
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
        let erratum = |(erratum, number): (&Erratum<'_>, usize)| {
            context! {
                number,
                title => erratum.title,
                source => erratum.source,
                reason => erratum.reason,
                repair => erratum.repair,
                specs => self.claims(&erratum.specs),
                checked_by => self.claims(&erratum.checked_by),
                repaired => erratum.repaired,
                reach => self.summary.reach(erratum),
            }
        };
        let errata: Vec<_> =
            self.summary.errata.iter().zip(1..).filter(|it| it.0.kind == kind).map(erratum).collect();
        (!errata.is_empty()).then(|| {
            context! { plural => fault_names(kind), errata }
        })
    }

    fn statement(&self, statement: &Statement<'_>, chapter: &Chapter<'_>) -> Value {
        let (class, standing) = match statement.standing {
            Standing::Open => ("unexpected", "not confirmed"),
            Standing::Untouched => ("holds", "no erratum touches it"),
            Standing::Carried if statement.false_as_printed => ("refuted", "false as printed, and corrected"),
            Standing::Carried => ("holds", "rests on repairs"),
        };
        let is_own = |number: &usize| {
            let erratum = &self.summary.errata[number - 1];
            let sources = erratum.specs.iter().map(|it| it.about.source.as_str()).chain([erratum.source]);
            sources.map(subject_of).any(|subject| subject == statement.name)
        };
        let own: Vec<usize> = statement.errata.iter().copied().filter(is_own).collect();
        let obstacle = |name: &&str| context! { name => *name, has_spec => self.claims.contains_key(name) };
        context! {
            name => statement.name,
            topic => chapter.topic,
            class,
            standing,
            inherited => statement.errata.len() - own.len(),
            evidence => statement.describe_evidence(),
            theorem => statement.formal.map(|it| it.theorem.as_str()),
            own,
            obstacles => Value::from_iter(statement.obstacles.iter().map(obstacle)),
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
