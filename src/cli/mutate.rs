//! `shieldwall mutate`.

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

use super::audit::Depth;
use super::output::Output;
use super::selection::Selection;
use crate::audit::mutate::{Mutant, Mutated};
use crate::experiments::Registry;
use crate::report::states_a_result;
use crate::report::words::{counted, listed, plain};
use crate::scalar::Real;
use crate::spec::mutation::Kind;
use crate::spec::{Spec, Verdict};
use crate::{Error, Result};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  shieldwall mutate my-claim.yaml     which constant can be improved, and which hypothesis is idle
  shieldwall mutate --main --check    fail unless every statement's main spec explains its survivors")]
pub(super) struct Arguments {
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    depth: Depth,
    /// Only the specs that say `main: true`
    #[arg(long)]
    main: bool,
    /// Exit with status 1 if a survivor is not explained under `survivors`, if a spec does not hold as it
    /// expects to, or, with --main, if a statement has no main spec
    #[arg(long)]
    check: bool,
    /// Show every mutant, and not only those that are not refuted
    #[arg(long)]
    all: bool,
}

#[derive(Serialize)]
struct Document {
    results: Vec<Mutated>,
    /// Survivors that their spec does not explain.
    unexplained: usize,
    /// With --main, the statements that have no main spec.
    without_main: Vec<String>,
}

impl Arguments {
    pub fn run(self, registry: &Registry, output: &Output) -> Result<bool> {
        let audit = self.depth.audit(registry);
        let mut specs = self.selection.specs(&audit)?;
        let without_main = if self.main { without_main(&specs) } else { Vec::new() };
        specs.retain(|spec| spec.about.main || !self.main);
        if specs.is_empty() {
            return Err(Error::invalid("--main", "given", "used on specs of which one says `main: true`"));
        }
        let progress = output.progress(Some(specs.len() as u64), "specs");
        let mutate = |spec| (audit.mutate(spec), progress.inc(1)).0;
        let results: Vec<Mutated> = specs.par_iter().with_max_len(1).map(mutate).collect();
        drop(progress);
        let unexplained = results.iter().flat_map(|it| &it.mutants).filter(|it| it.is_unexplained()).count();
        let is_sound = |(spec, result): (&Spec, &Mutated)| {
            result.verdict.satisfies(if self.main { Verdict::Holds } else { spec.expect() })
        };
        let passes = unexplained == 0 && without_main.is_empty() && specs.iter().zip(&results).all(is_sound);
        let document = Document { results, unexplained, without_main };
        output.emit(&document, || self.describe(&document))?;
        Ok(passes || !self.check)
    }

    fn describe(&self, Document { results, unexplained, without_main }: &Document) -> String {
        let mut blocks: Vec<_> = results.iter().map(|result| self.describe_spec(result)).collect();
        let mutants = || results.iter().flat_map(|result| &result.mutants);
        let refuted = mutants().filter(|it| it.verdict == Verdict::Refuted).count();
        blocks.push(format!(
            "{} of {}: {refuted} refuted, {}, {unexplained} unexplained.",
            counted(mutants().count(), "mutant"),
            counted(results.len(), "spec"),
            counted(mutants().filter(|it| it.survives()).count(), "survivor"),
        ));
        if !without_main.is_empty() {
            blocks.push(format!("No spec of {} says `main: true`.", plain(&listed(without_main))));
        }
        blocks.join("\n\n")
    }

    fn describe_spec(&self, result: &Mutated) -> String {
        let Mutated { id, verdict, room, idle_hypotheses, mutants, untried, unused_explanations } = result;
        if !verdict.satisfies(Verdict::Holds) {
            return format!("{id}: {verdict}, so it has no mutants");
        }
        let room = room.as_deref().map_or("no bound that a factor can tighten".into(), describe_room);
        let refuted = mutants.iter().filter(|it| it.verdict == Verdict::Refuted).count();
        let mut lines = vec![format!(
            "{id}: {verdict}; {room}; {refuted} of {} refuted",
            counted(mutants.len(), "mutant")
        )];
        for mutant in mutants.iter().filter(|it| self.all || it.verdict != Verdict::Refuted) {
            let room = mutant.room.as_deref().map(|room| format!("  ({})", describe_room(room)));
            let mark = if mutant.because.is_some() { "  (explained)" } else { "" };
            let (verdict, change) = (mutant.verdict.to_string(), plain(&mutant.change));
            lines.push(format!("  {verdict:12} {change}{}{mark}", room.unwrap_or_default()));
        }
        let mut note = |label: &str, text: &str| lines.push(format!("  {label:12} {}", plain(text)));
        idle_hypotheses.iter().for_each(|hypothesis| note("idle", hypothesis));
        let mut reasons: Vec<_> = mutants.iter().filter_map(|it| it.because.as_deref()).collect();
        reasons.sort_unstable();
        reasons.dedup();
        reasons.into_iter().for_each(|reason| note("because", reason));
        for excuse in unused_explanations {
            note("unused", &format!("the explanation of {}", excuse.of.join(", ")));
        }
        if *untried > 0 {
            note("untried", &format!("{}, past a limit", counted(*untried, "change")));
        }
        lines.extend(missing_entries(mutants));
        lines.join("\n")
    }
}

fn describe_room(room: &str) -> String {
    if room == "inf" { "room without limit".into() } else { format!("room {room}") }
}

/// The entries that `survivors` lacks, as YAML with their reasons left to fill in.
fn missing_entries(mutants: &[Mutant]) -> Vec<String> {
    let mut parts: IndexMap<&str, Option<f64>> = IndexMap::new();
    for mutant in mutants.iter().filter(|it| it.is_unexplained()) {
        if mutant.kind == Kind::Bound || !mutant.of.iter().any(|part| parts.contains_key(part.as_str())) {
            // A comparison that uses a definition covers it, and all else that it uses.
            parts.insert(mutant.of.get(1).unwrap_or(&mutant.of[0]), mutant.factor());
        }
    }
    let entry = |(part, room): (&&str, &Option<f64>)| {
        // Room is known only to within 2.
        let room = room.map(|room| format!(", room: {}", (2.0 * room).to_decimal())).unwrap_or_default();
        format!("    - {{ of: {}{room}, because: }}", serde_json::Value::from(plain(part)))
    };
    let heading = (!parts.is_empty()).then(|| "  To explain these, add under `survivors`:".into());
    heading.into_iter().chain(parts.iter().map(entry)).collect()
}

fn without_main(specs: &[Spec]) -> Vec<String> {
    let mut statements: IndexMap<&str, bool> = IndexMap::new();
    for Spec { about, .. } in specs.iter().filter(|spec| spec.about.main || states_a_result(&spec.about)) {
        *statements.entry(about.subject()).or_default() |= about.main;
    }
    statements.into_iter().filter(|(_, has_main)| !has_main).map(|(name, _)| name.into()).collect()
}
