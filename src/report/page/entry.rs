//! One row of the page and the view that it unfolds: a statement, or a passage of the running text.

use std::collections::HashMap;

use indexmap::IndexMap;
use minijinja::{Value, context};

use super::{Page, label, typeset};
use crate::audit::Finding;
use crate::report::errata::{Erratum, stated};
use crate::report::outline::Chapter;
use crate::report::standing::{Standing, Statement};
use crate::spec::{FormalPart, Verdict};

/// What is said of a statement wherever it is named.
pub(super) fn standing(statement: &Statement<'_>) -> Value {
    let form = match statement.standing {
        Standing::Open => "open",
        _ if statement.corrected => "corrected",
        _ => "printed",
    };
    context! {
        name => statement.name,
        verdict => statement.verdict(),
        form,
        is_false => statement.false_as_printed,
        grade => statement.evidence.name(),
        meaning => statement.evidence.meaning(),
        note => statement.note(),
        given => Value::from_iter(statement.given()),
    }
}

impl Page<'_> {
    /// The statements that were weighed, or else all the other chapters, by section.
    pub(super) fn entries(&self, weighed: bool) -> Value {
        let statements: HashMap<_, _> = self.summary.results().map(|it| (it.name, it)).collect();
        let chapters = self.summary.chapters.iter().map(|it| (it, statements.get(it.subject).copied()));
        let chapters: Vec<_> = chapters.filter(|(_, statement)| statement.is_some() == weighed).collect();
        let group = |group: &[(&Chapter<'_>, Option<&Statement<'_>>)]| {
            let entries = group.iter().map(|(chapter, statement)| self.entry(chapter, *statement));
            context! { entries => Value::from_iter(entries), ..self.section(group[0].0.section) }
        };
        chapters.chunk_by(|a, b| a.0.section == b.0.section).map(group).collect()
    }

    fn entry(&self, chapter: &Chapter<'_>, statement: Option<&Statement<'_>>) -> Value {
        let errata = self.summary.errata.iter().filter(|it| it.subjects().contains(chapter.subject));
        let count = |verdict: Verdict| {
            let count = chapter.findings.iter().filter(|it| it.verdict == verdict).count();
            (count > 0).then(|| context! { name => verdict.name(), count })
        };
        context! {
            name => chapter.subject,
            topic => chapter.topic,
            section => chapter.section,
            errata => Value::from_iter(errata.map(label)),
            tally => Value::from_iter(Verdict::ALL.into_iter().filter_map(count)),
            unexpected => chapter.findings.iter().any(|it| !it.is_as_expected()),
            claims => self.claims(&chapter.findings),
            statement => statement.map(|statement| self.view(chapter, statement)),
        }
    }

    fn view(&self, chapter: &Chapter<'_>, statement: &Statement<'_>) -> Value {
        let own: Vec<_> =
            chapter.findings.iter().copied().filter(|it| it.about.source == chapter.subject).collect();
        let is_repair = |it: &Finding| !it.about.repairs.is_empty();
        let those =
            |test: &dyn Fn(&Finding) -> bool| own.iter().copied().filter(|it| test(it)).collect::<Vec<_>>();
        // Where the document has no text for a form, the specs' own words stand in.
        let words = |findings: Vec<&Finding>| -> Vec<String> {
            let text = |it: &&Finding| typeset::html(stated(it), &self.paper.macros);
            findings.iter().map(text).collect()
        };
        let [printed, corrected] =
            match [&self.paper.printed, &self.paper.corrected].map(|it| it.get(chapter.subject)) {
                [Some(printed), Some(corrected)] => {
                    typeset::compared([printed, corrected], &self.paper.macros).map(|html| vec![html])
                }
                [printed, corrected] => {
                    let typeset = |text: &String| vec![typeset::html(text, &self.paper.macros)];
                    let is_printed = |it: &Finding| !is_repair(it) && it.about.sharpens.is_empty();
                    [
                        printed.map_or_else(|| words(those(&is_printed)), typeset),
                        corrected.map_or_else(|| words(those(&|it| is_repair(it) && it.stands())), typeset),
                    ]
                }
            };
        // Failing a `main` spec: one with no experiment can be read against the paper, and variants have longer ids.
        let main = own.iter().min_by_key(|it| {
            let is_whole = it.proof.is_some() || it.worst_case.is_some();
            (
                !it.about.main,
                !it.stands(),
                !it.about.sharpens.is_empty(),
                !is_whole,
                !is_repair(it),
                it.id().len(),
            )
        });
        let obstacle = |name: &&str| context! { name => *name, has_spec => self.claims.contains_key(name) };
        let users = self.summary.results().filter(|it| it.rests_on.contains(&statement.name));
        let is_inherited = |it: &&Erratum<'_>| {
            statement.errata.contains(&it.number) && !it.subjects().contains(chapter.subject)
        };
        let part = |part: &FormalPart| {
            context! {
                name => &part.name,
                place => format!("{}:{}", part.file, part.line),
                gloss => &part.gloss,
                difference => &part.difference,
                text => &part.text,
            }
        };
        let mut variants = IndexMap::new();
        for (spec, control) in own.iter().flat_map(|spec| spec.controls.iter().map(move |it| (spec, it))) {
            let (name, verdict) = (&control.name, control.verdict.name());
            variants.entry((name, verdict)).or_insert_with(|| context! { name, verdict, spec => spec.id() });
        }
        let safe = |texts: Vec<String>| Value::from_iter(texts.into_iter().map(Value::from_safe_string));
        context! {
            printed => safe(printed),
            corrected => safe(if statement.corrected { corrected } else { Vec::new() }),
            main => main.map(|it| &self.claims[it.id()]),
            count => own.len(),
            variants => Value::from_iter(variants.into_values()),
            theorem => statement.formal.map(|it| it.theorem.as_str()),
            coq => Value::from_iter(statement.formal.iter().flat_map(|it| &it.parts).map(part)),
            obstacles => Value::from_iter(statement.obstacles.iter().map(obstacle)),
            rests_on => Value::from_iter(statement.rests_on.iter().copied()),
            used_by => Value::from_iter(users.map(|it| it.name)),
            inherited => Value::from_iter(self.summary.errata.iter().filter(is_inherited).map(label)),
            ..standing(statement)
        }
    }
}
