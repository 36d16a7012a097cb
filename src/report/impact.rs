//! What a spec's failure reaches, by way of `source` and `rests_on`.
//!
//! A statement depends on its own specs, and a spec on all that it rests on. To rest on a spec is to
//! rest on the statement that it belongs to, and on the claims that it repairs. A false claim depends
//! on its repairs.

use std::collections::{HashMap, HashSet};

use indexmap::IndexSet;

use super::links::Links;
use super::outline::{is_result, is_statement, is_stipulated};
use crate::audit::Finding;
use crate::spec::subject_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Node<'a> {
    Spec(&'a str),
    Subject(&'a str),
}

#[derive(Debug, Default)]
pub(super) struct Dependents<'a> {
    /// For each spec and statement, those that use it directly.
    users: HashMap<Node<'a>, Vec<Node<'a>>>,
    /// Those that have a spec, in the paper's order.
    subjects: IndexSet<&'a str>,
    /// The subject of each spec.
    owners: HashMap<&'a str, &'a str>,
    /// Each name under `rests_on` that is neither checked nor taken on trust, with its spec.
    pub unchecked: Vec<(&'a Finding, &'a str)>,
}

impl<'a> Dependents<'a> {
    pub fn new(links: &Links<'a>, cited: &[String]) -> Self {
        let subjects = links.findings().map(|it| it.about.subject()).collect();
        let owners = links.findings().map(|it| (it.id(), it.about.subject())).collect();
        let mut graph = Self { subjects, owners, ..Self::default() };
        let aliases = links.findings().flat_map(|it| it.about.aliases.iter().map(move |alias| (alias, it)));
        let aliases: HashMap<_, _> = aliases.collect();
        for finding in links.findings() {
            let (about, spec) = (&finding.about, Node::Spec(finding.id()));
            graph.link(spec, Node::Subject(about.subject()));
            about.repairs.iter().for_each(|id| graph.link(spec, Node::Spec(id)));
            for name in &about.rests_on {
                let subject = subject_of(name);
                let has_specs = graph.subjects.contains(subject);
                if let Some(used) = links.get(name).or(aliases.get(name).copied().filter(|_| !has_specs)) {
                    let used = &used.about;
                    used.repairs.iter().chain([&used.id]).for_each(|id| graph.link(Node::Spec(id), spec));
                    if is_statement(used.subject()) {
                        graph.link(Node::Subject(used.subject()), spec);
                    }
                } else {
                    graph.link(Node::Subject(subject), spec);
                    if !(has_specs
                        || is_stipulated(subject)
                        || cited.iter().any(|it| it == name || it == subject))
                    {
                        graph.unchecked.push((finding, name));
                    }
                }
            }
        }
        graph
    }

    fn link(&mut self, used: Node<'a>, user: Node<'a>) {
        self.users.entry(used).or_default().push(user);
    }

    /// The statements that depend on a spec, its own among them.
    pub fn of_spec(&self, spec: &'a Finding) -> Vec<&'a str> {
        self.of([spec], [])
    }

    /// These statements, and all that depend on them or on these specs.
    pub fn of(
        &self,
        specs: impl IntoIterator<Item = &'a Finding>,
        statements: impl IntoIterator<Item = &'a str>,
    ) -> Vec<&'a str> {
        let specs = specs.into_iter().map(|finding| Node::Spec(finding.id()));
        self.reached_from(specs.chain(statements.into_iter().map(Node::Subject)).collect())
    }

    /// The results that use this one with no other result between them.
    pub fn next_after(&self, name: &'a str) -> HashSet<&'a str> {
        let (mut frontier, mut seen, mut next) = (vec![Node::Subject(name)], HashSet::new(), HashSet::new());
        while let Some(node) = frontier.pop() {
            for &user in self.users.get(&node).into_iter().flatten().filter(|user| seen.insert(**user)) {
                let subject = match user {
                    Node::Spec(id) => self.owners.get(id).copied().unwrap_or(""),
                    Node::Subject(subject) => subject,
                };
                if subject != name && is_result(subject) {
                    next.insert(subject);
                } else {
                    frontier.push(user);
                }
            }
        }
        next
    }

    fn reached_from(&self, mut frontier: Vec<Node<'a>>) -> Vec<&'a str> {
        let mut seen: HashSet<_> = frontier.iter().copied().collect();
        while let Some(node) = frontier.pop() {
            frontier.extend(self.users.get(&node).into_iter().flatten().filter(|user| seen.insert(**user)));
        }
        let place = |node| match node {
            Node::Subject(subject) if is_statement(subject) => self.subjects.get_index_of(subject),
            _ => None,
        };
        let mut places: Vec<_> = seen.into_iter().filter_map(place).collect();
        places.sort_unstable();
        places.into_iter().map(|at| self.subjects[at]).collect()
    }
}
