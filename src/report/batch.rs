//! Checking many specs, and keeping each result as it finishes.

use std::fs::File;
use std::io::Read;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Barrier, OnceLock};
use std::time::Instant;

use xxhash_rust::xxh3::Xxh3;

use super::folder::Finished;
use super::stored::{Checked, Extent, FORMAT, Scope, Timing, VERSION, seconds};
use super::{BuiltIn, Folder, Report, Shard};
use crate::audit::{Audit, Finding};
use crate::input::digest;
use crate::spec::{Collection, Spec};
use crate::{Error, Result};

/// A run of an audit over a selection of specs.
#[derive(Debug)]
pub(crate) struct Batch<'a> {
    pub audit: &'a Audit,
    pub collection: &'a Collection,
    pub built_in: &'a BuiltIn,
    /// Whether a pattern chose these specs from among more.
    pub filtered: bool,
    pub shard: Option<Shard>,
}

impl Batch<'_> {
    /// The specs that fall to this shard.
    pub fn share(&self) -> Vec<&Spec> {
        let specs = &self.collection.specs;
        self.shard.unwrap_or(Shard::WHOLE).positions(specs.len()).map(|at| &specs[at]).collect()
    }

    /// Checks the share, and calls `done` as each spec finishes. An error from it ends the run.
    pub fn run(
        &self,
        folder: Option<&Folder>,
        resume: bool,
        done: impl Fn(&Spec) -> Result<()> + Sync,
    ) -> Result<Report> {
        let start = Instant::now();
        folder.map_or(Ok(()), Folder::prepare)?;
        // Where the executable cannot be read, its version number has to do.
        let is_shard = self.shard.is_some_and(|shard| shard.count > 1);
        let build = (is_shard || folder.is_some()).then(|| hash_of_program().ok()).flatten();
        let settings = format!("{VERSION} {build:?} {:?}", self.audit.settings);
        let reused = AtomicUsize::new(0);
        let results = in_turn(&self.share(), |spec| {
            // The file's name is part of the replay command.
            let file = if spec.built_in { "" } else { &spec.place.source.name };
            let key = digest([settings.as_str(), file, &spec.origin.digest]);
            let result = match folder.filter(|_| resume).and_then(|folder| folder.recall(&key, spec.id())) {
                Some(result) => {
                    reused.fetch_add(1, Ordering::Relaxed);
                    result
                }
                None => {
                    let start = Instant::now();
                    let finding = self.audit.check(spec);
                    let result = Finished { finding, seconds: seconds(start.elapsed().as_secs_f64()) };
                    folder.map_or(Ok(()), |folder| folder.keep(&key, &result))?;
                    result
                }
            };
            done(spec)?;
            Ok(result)
        })?;
        let mut report = self.assemble(results, start);
        report.build = build.filter(|_| is_shard);
        report.timing.reused = reused.into_inner();
        Ok(report)
    }

    /// Judges one case of the only spec.
    pub fn replay(&self, assignments: &[String], key: u64) -> Result<Report> {
        let [spec] = self.collection.specs.as_slice() else {
            let count = self.collection.specs.len();
            return Err(Error::invalid("the number of specs to replay", count, "1; choose it with --only"));
        };
        let start = Instant::now();
        let finding = self.audit.replay(spec, assignments, key)?;
        let result = Finished { finding, seconds: seconds(start.elapsed().as_secs_f64()) };
        let mut report = self.assemble(vec![result], start);
        report.scope.kind = Extent::Replay;
        Ok(report)
    }

    /// The report that a run would give if every verdict were the expected one. Nothing is run.
    pub fn foresee(&self) -> Report {
        let untried =
            |spec: &Spec| Finished { finding: Finding::untried(&spec.about), seconds: seconds(0.0) };
        self.assemble(self.share().into_iter().map(untried).collect(), Instant::now())
    }

    fn assemble(&self, results: Vec<Finished>, start: Instant) -> Report {
        let (Collection { specs, paper }, known) = (self.collection, self.built_in);
        let is_another = paper.as_ref().is_some_and(|paper| paper.title != known.paper.title);
        let is_paper = |spec: &Spec| !is_another && known.digests.contains(&spec.origin.digest);
        let count = specs.iter().filter(|spec| is_paper(spec)).count();
        // The built-in copy of the document also has the statements' Coq text.
        let paper = paper.as_ref().map(|it| if it.digest == known.paper.digest { &known.paper } else { it });
        let paper = paper.or((count > 0).then_some(&known.paper));
        let is_unchanged = count == specs.len() && paper.is_some_and(|it| it.digest == known.paper.digest);
        let kind = match count {
            0 if !self.filtered => Extent::Own,
            _ if is_unchanged && count == known.digests.len() => Extent::Paper,
            _ => Extent::Part,
        };
        let checked = |spec: &Spec| {
            let file = (!spec.built_in).then(|| spec.place.source.name.clone());
            (spec.id().to_owned(), Checked { paper: is_paper(spec), file, text: spec.origin.text.clone() })
        };
        let digest = digest(specs.iter().map(|spec| &spec.origin.digest).chain(paper.map(|it| &it.digest)));
        Report {
            format: FORMAT,
            version: VERSION.into(),
            build: None,
            settings: self.audit.settings.clone(),
            scope: Scope { kind, specs: specs.len(), digest },
            paper: paper.cloned(),
            shard: self.shard,
            specs: self.share().into_iter().map(checked).collect(),
            timing: Timing {
                seconds: seconds(start.elapsed().as_secs_f64()),
                threads: rayon::current_num_threads(),
                reused: 0,
                specs: results.iter().map(|it| (it.finding.id().to_owned(), it.seconds.clone())).collect(),
            },
            results: results.into_iter().map(|result| result.finding).collect(),
        }
    }
}

/// The prover or an experiment can change while the version number does not.
fn hash_of_program() -> std::io::Result<String> {
    let mut file = File::open(std::env::current_exe()?)?;
    let (mut hasher, mut block) = (Xxh3::new(), vec![0; 1 << 16]);
    while let length @ 1.. = file.read(&mut block)? {
        hasher.update(&block[..length]);
    }
    Ok(format!("{:032x}", hasher.digest128()))
}

/// Maps specs on every thread of the pool, in order, and stops at the first error.
///
/// A parallel iterator would let a thread that waits inside one spec start another, which holds back
/// the first one's result and inflates its time. Here a waiting thread only helps with specs that
/// have already begun.
fn in_turn<T: Send + Sync>(specs: &[&Spec], work: impl Fn(&Spec) -> Result<T> + Sync) -> Result<Vec<T>> {
    let slots: Vec<OnceLock<T>> = specs.iter().map(|_| OnceLock::new()).collect();
    let (next, all_started) = (AtomicUsize::new(0), Barrier::new(rayon::current_num_threads()));
    let outcomes = rayon::broadcast(|_| {
        all_started.wait();
        loop {
            let at = next.fetch_add(1, Ordering::Relaxed);
            let Some(spec) = specs.get(at) else { return Ok(()) };
            let result = work(spec).inspect_err(|_| next.store(specs.len(), Ordering::Relaxed))?;
            slots[at].get_or_init(|| result);
        }
    });
    outcomes.into_iter().collect::<Result<()>>()?;
    Ok(slots.into_iter().filter_map(OnceLock::into_inner).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::experiments::{Experiment, Registry, Trial};
    use crate::scalar::Real;
    use crate::spec::{Signature, Verdict};

    struct Broken;

    impl Experiment for Broken {
        fn signature(&self) -> Signature {
            Signature::new("broken", "Always panics").measures("x", "never recorded")
        }

        fn measure<S: Real>(&self, _: &mut Trial<'_, S>) -> Result<()> {
            panic!("as it must")
        }
    }

    #[test]
    fn an_experiment_that_panics_costs_only_its_own_verdict() {
        let audit = Audit::new(Registry::empty().with(Broken));
        let text = "id: a\nrun: { experiment: broken }\nclaim: x < 1\n---\nid: b\nclaim: 2 < 1";
        let collection = &Collection { specs: audit.parse("two.yaml", text).unwrap(), paper: None };
        let built_in = &BuiltIn::new(std::iter::empty(), |_| Vec::new(), Registry::empty()).unwrap();
        let batch = Batch { audit: &audit, collection, built_in, filtered: false, shard: None };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        let report = pool.install(|| batch.run(None, false, |_| Ok(()))).unwrap();
        let verdicts: Vec<_> = report.results.iter().map(|finding| finding.verdict).collect();
        assert_eq!(verdicts, [Verdict::Inconclusive, Verdict::Refuted]);
    }
}
