//! The results of a run by id, and what repairs or sharpens each.

use std::collections::HashMap;

use indexmap::IndexMap;

use crate::audit::Finding;
use crate::spec::About;

type Naming<'a> = HashMap<&'a str, Vec<&'a Finding>>;

#[derive(Debug)]
pub(super) struct Links<'a> {
    by_id: IndexMap<&'a str, &'a Finding>,
    repairs: Naming<'a>,
    sharper: Naming<'a>,
}

impl<'a> Links<'a> {
    pub fn new(findings: impl Iterator<Item = &'a Finding>) -> Self {
        let by_id: IndexMap<_, _> = findings.map(|finding| (finding.id(), finding)).collect();
        let naming = |key: fn(&About) -> &Vec<String>| {
            let mut naming = Naming::new();
            for &finding in by_id.values() {
                key(&finding.about).iter().for_each(|id| naming.entry(id).or_default().push(finding));
            }
            naming
        };
        Self { repairs: naming(|about| &about.repairs), sharper: naming(|about| &about.sharpens), by_id }
    }

    /// In the order in which they were given.
    pub fn findings(&self) -> impl Iterator<Item = &'a Finding> + Clone {
        self.by_id.values().copied()
    }

    pub fn get(&self, id: &str) -> Option<&'a Finding> {
        self.by_id.get(id).copied()
    }

    /// Those of these specs that are in the run.
    pub fn named(&self, ids: &[String]) -> impl Iterator<Item = &'a Finding> {
        ids.iter().filter_map(|id| self.get(id))
    }

    pub fn repairs(&self, finding: &Finding) -> &[&'a Finding] {
        self.repairs.get(finding.id()).map_or(&[], Vec::as_slice)
    }

    pub fn sharper(&self, finding: &Finding) -> &[&'a Finding] {
        self.sharper.get(finding.id()).map_or(&[], Vec::as_slice)
    }

    /// Whether one of its repairs holds, and none is unexpected: two may each mend a part.
    pub fn is_repaired(&self, finding: &Finding) -> bool {
        let repairs = self.repairs(finding);
        repairs.iter().any(|it| it.stands()) && repairs.iter().all(|it| it.is_as_expected())
    }
}

pub(super) fn id<S: serde::Serializer>(finding: &&Finding, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(finding.id())
}

pub(super) fn ids<S: serde::Serializer>(findings: &[&Finding], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(findings.iter().map(|finding| finding.id()))
}
