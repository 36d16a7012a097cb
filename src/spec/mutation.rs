//! Mutants: a spec's document with one small change, compiled again.

use std::collections::HashSet;

use serde::Serialize;

use super::claim::Written;
use super::expression::{Condition, Inequality, Signs, changed_numbers, implication};
use super::{Claim, Spec, Vocabulary, compile};
use crate::input::{Content, Node};

/// The key of a stated rate, by which `survivors` names it too.
const RATE: &str = "fails_at_most";
/// The keys that narrow a class of functions, each of which is a hypothesis.
const CLASS_KEYS: [&str; 3] = ["smooth", "lipschitz", "strongly_convex"];

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Bound,
    Constant,
    Exponent,
    Hypothesis,
}

/// One change to a spec.
pub(crate) struct Mutation {
    pub kind: Kind,
    pub change: String,
    /// The part that is changed. After a definition's name come the comparisons that use it.
    pub parts: Vec<String>,
    pub document: Node,
}

/// The first mutations of one kind, and the number of the rest.
#[derive(Default)]
pub(crate) struct Mutations {
    pub made: Vec<Mutation>,
    pub beyond: usize,
}

impl Mutations {
    pub const MOST: usize = 500;

    fn offer(&mut self, make: impl FnOnce() -> Mutation) {
        if self.made.len() < Self::MOST { self.made.push(make()) } else { self.beyond += 1 }
    }
}

/// An inequality among the conclusions, or the stated rate.
pub(crate) enum Bound {
    Claimed { conclusion: usize, inequality: Inequality },
    Rate,
}

/// A spec's document with one item for each hypothesis and conclusion, and no controls.
pub(crate) struct Mutator<'a> {
    claim: &'a Claim,
    vocabulary: Vocabulary,
    document: Node,
}

fn entries_mut(mapping: &mut Node) -> Option<&mut Vec<(Node, Node)>> {
    if let Content::Map(entries) = &mut mapping.content { Some(entries) } else { None }
}

/// The value at the end of a path of keys.
fn reach<'a>(node: &'a mut Node, path: &[&str]) -> Option<&'a mut Node> {
    path.iter()
        .try_fold(node, |node, key| entries_mut(node)?.iter_mut().find(|it| it.0.is(key)).map(|it| &mut it.1))
}

fn with_content(document: &Node, path: &[&str], content: Content) -> Node {
    let mut document = document.clone();
    if let Some(node) = reach(&mut document, path) {
        node.content = content;
    }
    document
}

fn with_list(document: &Node, key: &str, texts: impl IntoIterator<Item = impl AsRef<str>>) -> Node {
    let item = |text: &str| Node { content: Content::Scalar(text.into()), place: document.place.clone() };
    with_content(document, &[key], Content::List(texts.into_iter().map(|it| item(it.as_ref())).collect()))
}

fn without(document: &Node, path: &[&str], key: &str) -> Node {
    let mut document = document.clone();
    if let Some(entries) = reach(&mut document, path).and_then(entries_mut) {
        entries.retain(|(own, _)| !own.is(key));
    }
    document
}

fn texts(conditions: &[Written<Condition>]) -> Vec<&str> {
    conditions.iter().map(|it| it.text.as_str()).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

impl<'a> Mutator<'a> {
    pub fn new(spec: &'a Spec, vocabulary: Vocabulary) -> Option<Self> {
        let document = without(spec.origin.root.as_ref()?, &[], "controls");
        let mut mutator = Self { claim: &spec.claim, vocabulary, document };
        for (key, conditions) in mutator.conditions() {
            mutator.document = with_list(&mutator.document, key, conditions);
        }
        Some(mutator)
    }

    fn conditions(&self) -> [(&'static str, Vec<&'a str>); 3] {
        let Claim { conclusions, assume, given, .. } = self.claim;
        [("claim", texts(conclusions)), ("assume", texts(assume)), ("given", texts(given))]
    }

    /// The entries of the mapping under one of the document's keys.
    fn under(&self, key: &str) -> &[(Node, Node)] {
        let section = self.document.entries().ok().and_then(|all| all.iter().find(|it| it.0.is(key)));
        section.and_then(|it| it.1.entries().ok()).unwrap_or_default()
    }

    /// Nothing if the change has made the spec invalid, as by passing a limit.
    pub fn compile(&self, document: &Node) -> Option<Claim> {
        let mut claim = compile::spec(document, &self.vocabulary).ok()?.claim;
        // With the same measurements and the same cases, a mutant can use its spec's runs again.
        (claim.run.iter_mut().zip(&self.claim.run)).for_each(|(run, own)| run.wanted.clone_from(&own.wanted));
        claim.cases = self.claim.cases;
        Some(claim)
    }

    pub fn bounds(&self) -> Vec<Bound> {
        let claimed = self.claim.conclusions.iter().enumerate().flat_map(|(conclusion, written)| {
            let inequalities = Inequality::all_in(&written.text).into_iter();
            inequalities.map(move |inequality| Bound::Claimed { conclusion, inequality })
        });
        claimed.chain(self.claim.probability.as_ref().map(|_| Bound::Rate)).collect()
    }

    pub fn tightened(&self, bound: &Bound, factor: &str, signs: Signs) -> Mutation {
        let (parts, document) = match bound {
            Bound::Rate => {
                let rate = self.claim.probability.as_ref().map_or("", |it| &it.fails_at_most.text);
                let content = Content::Scalar(format!("({rate}) / {factor}").into());
                (vec![RATE.to_owned()], with_content(&self.document, &["probability", RATE], content))
            }
            Bound::Claimed { conclusion, inequality } => {
                let (mut all, tight) = (texts(&self.claim.conclusions), inequality.tightened(factor, signs));
                let parts = [inequality.text(), std::mem::replace(&mut all[*conclusion], &tight)];
                // The other conclusions are known to hold, but they count towards a rate of failure.
                let kept = if self.claim.probability.is_some() { all } else { vec![&tight[..]] };
                (parts.map(str::to_owned).into(), with_list(&self.document, "claim", kept))
            }
        };
        Mutation { kind: Kind::Bound, change: format!("tighten by {factor}: {}", parts[0]), parts, document }
    }

    /// One mutation for each hypothesis, without it.
    pub fn dropped_hypotheses(&self) -> Mutations {
        let mut mutations = Mutations::default();
        let mut offer = |text: &str, document: &dyn Fn() -> Node| {
            let (change, parts) = (format!("drop: {text}"), vec![text.into()]);
            mutations.offer(|| Mutation { kind: Kind::Hypothesis, change, parts, document: document() });
        };
        for (key, all) in self.conditions() {
            for (at, text) in all.iter().enumerate() {
                let leaving = |rest: &[&str]| {
                    with_list(&self.document, key, [&all[..at], rest, &all[at + 1..]].concat())
                };
                if key != "claim" {
                    offer(text, &|| leaving(&[]));
                } else if let Some([premise, conclusion]) = implication(text) {
                    offer(premise, &|| leaving(&[conclusion]));
                }
            }
        }
        for (name, domain) in self.under("forall") {
            let name = name.text().unwrap_or_default();
            for (key, value) in domain.entries().unwrap_or_default() {
                if let Some(key) = CLASS_KEYS.into_iter().find(|known| key.is(known)) {
                    let text = format!("{name}: {{ {key}: {} }}", value.text().unwrap_or_default());
                    offer(&text, &|| without(&self.document, &["forall", name], key));
                }
            }
        }
        mutations
    }

    /// Each constant and exponent of the conditions and definitions, changed both ways.
    pub fn changed_numbers(&self) -> Mutations {
        let mut mutations = Mutations::default();
        let mut offer =
            |text: &str, label: &str, parts: &dyn Fn() -> Vec<String>, put: &dyn Fn(&str) -> Node| {
                for edit in changed_numbers(text) {
                    mutations.offer(|| Mutation {
                        kind: if edit.is_exponent { Kind::Exponent } else { Kind::Constant },
                        change: format!("{} → {}: {label}{}", edit.from, edit.to, edit.text),
                        parts: parts(),
                        document: put(&edit.text),
                    });
                }
            };
        for (key, all) in self.conditions() {
            for (at, text) in all.iter().enumerate() {
                offer(text, "", &|| vec![(*text).into()], &|edited| {
                    with_list(&self.document, key, [&all[..at], &[edited], &all[at + 1..]].concat())
                });
            }
        }
        for (section, key, text) in self.definitions() {
            let name = words(key).next().unwrap_or(key);
            let parts = || std::iter::once(name).chain(self.users_of(name)).map(str::to_owned).collect();
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
            offer(&text, &format!("{key} = "), &parts, &|edited| {
                with_content(&self.document, &[section, key], Content::Scalar(edited.into()))
            });
        }
        mutations
    }

    /// The section, key and text of each definition.
    fn definitions(&self) -> impl Iterator<Item = (&'static str, &str, &str)> {
        ["let", "derive"].into_iter().flat_map(|section| {
            let entries = self.under(section).iter();
            entries.filter_map(move |(key, value)| Some((section, key.text().ok()?, value.text().ok()?)))
        })
    }

    /// The conditions, and the stated rate, that depend on a name.
    fn users_of(&self, name: &str) -> Vec<&'a str> {
        let mut names = HashSet::from([name]);
        let uses = |names: &HashSet<&str>, text: &str| words(text).any(|word| names.contains(word));
        loop {
            let using = self.definitions().filter(|(.., text)| uses(&names, text));
            let (known, users) = (names.len(), using.filter_map(|(_, key, _)| words(key).next()));
            names.extend(users.collect::<Vec<_>>());
            if names.len() == known {
                break;
            }
        }
        let conditions = self.conditions().into_iter().flat_map(|(_, all)| all);
        let rate = self.claim.probability.iter().filter(|it| uses(&names, &it.fails_at_most.text));
        conditions.filter(|text| uses(&names, text)).chain(rate.map(|_| RATE)).collect()
    }
}
