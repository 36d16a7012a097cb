//! What a spec's failure reaches, by way of `source` and `rests_on`.
//!
//! A statement depends on its own specs, and a spec on all that it rests on. To rest on a spec is to
//! rest on the statement that it belongs to, and on the claims that it repairs. A false claim depends
//! on its repairs.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::outline::{is_statement, needs_proof};
use crate::spec::About;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Node<'a> {
    Spec(&'a str),
    Subject(&'a str),
}

/// For each spec and statement, those that use it directly.
#[derive(Debug, Default)]
pub(super) struct Dependents<'a>(HashMap<Node<'a>, Vec<Node<'a>>>);

impl<'a> Dependents<'a> {
    pub fn new(specs: impl Iterator<Item = &'a About>) -> Self {
        let by_id: HashMap<&str, &About> = specs.map(|about| (about.id.as_str(), about)).collect();
        let mut graph = Self::default();
        for about in by_id.values() {
            let spec = Node::Spec(&about.id);
            graph.link(spec, Node::Subject(about.subject()));
            about.repairs.iter().for_each(|id| graph.link(spec, Node::Spec(id)));
            for name in &about.rests_on {
                let Some(used) = by_id.get(name.as_str()) else {
                    graph.link(Node::Subject(name.split(',').next().unwrap_or(name).trim()), spec);
                    continue;
                };
                used.repairs.iter().chain([name]).for_each(|id| graph.link(Node::Spec(id), spec));
                if is_statement(used.subject()) {
                    graph.link(Node::Subject(used.subject()), spec);
                }
            }
        }
        graph
    }

    fn link(&mut self, used: Node<'a>, user: Node<'a>) {
        self.0.entry(used).or_default().push(user);
    }

    /// The statements that depend on a spec, its own among them.
    pub fn statements(&self, id: &'a str) -> Vec<&'a str> {
        self.reached_from(Node::Spec(id))
    }

    /// The theorems and lemmas that something rests on and that have no spec, each with the statements
    /// that depend on it.
    pub fn unchecked(&self) -> BTreeMap<&'a str, Vec<&'a str>> {
        let checked: HashSet<&Node<'a>> = self.0.values().flatten().collect();
        let unchecked = |node: &Node<'a>| match *node {
            Node::Subject(name) if needs_proof(name) && !checked.contains(node) => {
                Some((name, self.reached_from(*node)))
            }
            _ => None,
        };
        self.0.keys().filter_map(unchecked).collect()
    }

    fn reached_from(&self, start: Node<'a>) -> Vec<&'a str> {
        let (mut seen, mut frontier) = (HashSet::new(), vec![start]);
        while let Some(node) = frontier.pop() {
            frontier.extend(self.0.get(&node).into_iter().flatten().filter(|user| seen.insert(**user)));
        }
        let statement = |node| match node {
            Node::Subject(subject) if is_statement(subject) => Some(subject),
            _ => None,
        };
        seen.into_iter().filter_map(statement).collect()
    }
}
