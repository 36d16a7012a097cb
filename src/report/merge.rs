//! Joining the shards of one run.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::stored::{Timing, seconds};
use super::{Report, Shard, words};
use crate::input::Source;
use crate::{Error, Result};

/// The report that one run would have given. Every shard must be there, once.
pub(crate) fn merge(paths: &[PathBuf]) -> Result<Report> {
    let mut shards: BTreeMap<usize, (PathBuf, Report)> = BTreeMap::new();
    for path in paths.iter().map(|path| Report::locate(path)) {
        let report = Report::read(&path)?;
        if let Some((other, cause)) =
            shards.values().next().and_then(|(other, first)| Some((other, mismatch(&report, first)?)))
        {
            return Err(Source::refusal(
                &path,
                format!("this shard does not match {}: {cause}", other.display()),
            ));
        }
        let shard = shard_of(&report);
        if let Some((other, _)) = shards.insert(shard.index, (path.clone(), report)) {
            return Err(Source::refusal(
                &path,
                format!("shard {shard} is repeated; {} holds it too", other.display()),
            ));
        }
    }
    let count = shards.values().next().map_or(1, |(_, report)| shard_of(report).count);
    let missing: Vec<_> = (1..=count).filter(|index| !shards.contains_key(index)).collect();
    if !missing.is_empty() {
        let list = words::some_of(missing.iter().map(|index| format!("{index}/{count}")).collect(), 8);
        return Err(Error::invalid("the set of shards", format!("missing {list}"), "complete"));
    }
    let shards: Vec<Report> = shards.into_values().map(|(_, report)| report).collect();
    let whole = interleave(&shards);
    whole.check().map_err(|_| Error::invalid("the set of shards", "holding a spec twice", "disjoint"))?;
    Ok(whole)
}

fn shard_of(report: &Report) -> Shard {
    report.shard.unwrap_or(Shard::WHOLE)
}

fn mismatch(this: &Report, that: &Report) -> Option<String> {
    let (these, those) = (shard_of(this).count, shard_of(that).count);
    if this.version != that.version {
        Some(format!("shieldwall {} wrote it, and {} wrote that one", this.version, that.version))
    } else if this.settings != that.settings {
        Some(format!("it ran with {}, and that one with {}", this.flags(), that.flags()))
    } else if these != those {
        Some(format!("it is one of {these} shards, and that one is one of {those}"))
    } else if this.build != that.build {
        Some("another build of shieldwall wrote it; run every shard with copies of one program".into())
    } else {
        (this.scope != that.scope).then(|| "the specs differ, or were given in another order".into())
    }
}

/// Undoes the dealing. Reading has checked that each shard holds as many results as fell to it.
fn interleave(shards: &[Report]) -> Report {
    let timings = || shards.iter().map(|shard| &shard.timing);
    let timing = Timing {
        seconds: seconds(timings().filter_map(|timing| timing.seconds.parse::<f64>().ok()).sum()),
        threads: timings().map(|timing| timing.threads).max().unwrap_or(0),
        reused: timings().map(|timing| timing.reused).fold(0, usize::saturating_add),
        specs: Default::default(),
    };
    let mut whole = Report {
        shard: None,
        build: None,
        results: Vec::new(),
        specs: Default::default(),
        timing,
        ..shards[0].clone()
    };
    for at in 0..whole.scope.specs {
        let (shard, turn) = (&shards[at % shards.len()], at / shards.len());
        let id = shard.results[turn].id();
        whole.results.push(shard.results[turn].clone());
        whole.specs.insert(id.into(), shard.specs[turn].clone());
        whole.timing.specs.extend(shard.timing.specs.get(id).map(|time| (id.to_owned(), time.clone())));
    }
    whole
}
