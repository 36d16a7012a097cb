//! From a YAML document to a checked [`Spec`].

use super::claim::{Domain, Effort, Probability, Run, Supplied, Written};
use super::expression::{Condition, Scope, plain_name};
use super::signature::Input;
use super::{About, Claim, InputKind, Spec, Vocabulary, control, domain, lemma};
use crate::Result;
use crate::input::{Content, Fields, Node, unknown};
use crate::scalar::Precision;

/// The newest version of the spec language.
const FORMAT: u64 = 1;
const CLAIM_KEYS: [&str; 13] = [
    "forall",
    "let",
    "assume",
    "run",
    "derive",
    "given",
    "claim",
    "probability",
    "cases",
    "precision",
    "recheck",
    "controls",
    "format",
];
const EXPRESSION_CASES: u64 = 2000;
const EXPERIMENT_CASES: u64 = 200;
const PROBABILITY_CASES: u64 = 8;
const TRIALS: u64 = 200;
const RECHECK: u64 = 16;
/// How much deeper the full profile goes, unless the spec says.
const FULL_FACTOR: u64 = 20;

pub(super) fn known_keys() -> Vec<&'static str> {
    [&About::KEYS[..], &CLAIM_KEYS[..]].concat()
}

pub(super) fn spec(document: &Node, vocabulary: &Vocabulary) -> Result<Spec> {
    // A newer format may have keys that are unknown here, so its number is checked first.
    for (key, value) in document.entries()? {
        if key.text()? == "format" && value.count()? != FORMAT {
            return Err(value.error(format!("this version of shieldwall reads format {FORMAT}")));
        }
    }
    let fields = document.fields(&known_keys())?;
    let about = About::read(fields)?;
    let main = claim(fields, vocabulary)?;
    let controls = control::variants(document, fields.get("controls"))?.into_iter();
    let controls =
        controls.map(|(name, variant)| Ok((name, claim(variant.fields(&known_keys())?, vocabulary)?)));
    let place = fields.require("id")?.place.clone();
    Ok(Spec {
        about,
        claim: main,
        controls: controls.collect::<Result<_>>()?,
        place,
        built_in: false,
        origin: Default::default(),
    })
}

fn claim(fields: Fields<'_>, vocabulary: &Vocabulary) -> Result<Claim> {
    let mut scope = Scope::new(&vocabulary.functions);
    let domains = scope.variables(entries(fields, "forall")?, domain::read)?;
    let lets = scope.definitions(entries(fields, "let")?)?;
    let run = fields.get("run").map(|node| run(node, &scope, &domains, vocabulary)).transpose()?;
    let measurements = run.iter().flat_map(|run| &run.signature.measurements);
    scope.foresee(measurements.map(|measurement| measurement.name));
    let assume = conditions(fields.get("assume"), &scope)?;
    scope.declare_foreseen();
    let derived = scope.definitions(entries(fields, "derive")?)?;
    let given = conditions(fields.get("given"), &scope)?;
    let conclusions = conditions(Some(fields.require("claim")?), &scope)?;
    if conclusions.is_empty() {
        return Err(fields.require("claim")?.error("`claim` is empty"));
    }
    let probability = fields.get("probability").map(|node| probability(node, &scope)).transpose()?;
    let usual_cases = match (&run, &probability) {
        (None, _) => EXPRESSION_CASES,
        (Some(_), None) => EXPERIMENT_CASES,
        (Some(_), Some(_)) => PROBABILITY_CASES,
    };
    let mut claim = Claim {
        names: scope.into_names(),
        domains,
        lets,
        assume,
        run,
        derived,
        given,
        conclusions,
        probability,
        cases: effort(fields.get("cases"), usual_cases)?,
        precision: fields.get("precision").map_or(Ok(Precision::F64), precision)?,
        cost: 0,
        recheck: recheck(fields.get("recheck"))?,
    };
    mark_wanted(&mut claim);
    claim.cost = lemma::cost(&claim)
        .map_err(|cause| fields.require("claim").map_or_else(|it| it, |it| it.error(cause)))?;
    if fields.get("cases").is_none() {
        claim.cases = effort(None, claim.affordable(usual_cases))?;
    }
    Ok(claim)
}

fn entries<'a>(fields: Fields<'a>, key: &str) -> Result<&'a [(Node, Node)]> {
    let entries = fields.get(key).map_or(Ok(&[][..]), Node::entries)?;
    match entries.iter().find(|(_, value)| value.is_blank()) {
        Some((key, _)) => Err(key.error(
            "this has no value; inside `{ }` a comma ends a value, so write decimal points and quote an expression \
             that holds a comma",
        )),
        None => Ok(entries),
    }
}

fn conditions(node: Option<&Node>, scope: &Scope<'_>) -> Result<Vec<Written<Condition>>> {
    let Some(node) = node else { return Ok(Vec::new()) };
    node.refuse_decimal_commas()?;
    let parts = node.one_or_many().iter().map(|item| scope.conditions(item));
    Ok(parts.collect::<Result<Vec<_>>>()?.concat())
}

fn run(node: &Node, scope: &Scope<'_>, domains: &[Domain], vocabulary: &Vocabulary) -> Result<Run> {
    let fields = node.fields(&["experiment", "with"])?;
    let name = fields.require("experiment")?;
    let names: Vec<_> = vocabulary.experiments.iter().map(|signature| signature.name).collect();
    let signature = vocabulary.experiments[name.one_of("experiment", &names)?].clone();
    let mut inputs = vec![None; signature.inputs.len()];
    for (key, value) in entries(fields, "with")? {
        let given = plain_name(key.text()?);
        let known = signature.inputs.iter().map(|input| input.name);
        let at = (known.clone().position(|input| input == given))
            .ok_or_else(|| key.error(unknown("input", &given, known)))?;
        if inputs[at].replace(supplied(value, &signature.inputs[at], scope, domains)?).is_some() {
            return Err(key.error(format!("duplicate key `{given}`")));
        }
    }
    for (input, slot) in signature.inputs.iter().zip(&mut inputs).filter(|(_, slot)| slot.is_none()) {
        if let Some(default) = input.default {
            let node = Node { content: Content::Scalar(default.into()), place: name.place.clone() };
            *slot = Some(supplied(&node, input, &Scope::new(&vocabulary.functions), &[])?);
        } else if input.required {
            return Err(
                name.error(format!("`{}` needs the input `{}`: {}", signature.name, input.name, input.help))
            );
        }
    }
    Ok(Run { wanted: vec![false; signature.measurements.len()], signature, inputs })
}

fn supplied(node: &Node, input: &Input, scope: &Scope<'_>, domains: &[Domain]) -> Result<Supplied> {
    let InputKind::Choice(words) = input.kind else {
        return Ok(Supplied::Number(scope.expression(node)?.item));
    };
    let kind = format!("choice of `{}`,", input.name);
    let word = |text: &str| {
        (words.iter().find(|word| **word == text).copied())
            .ok_or_else(|| node.error(unknown(&kind, text, words.iter().copied())))
    };
    match scope.slot(&plain_name(node.text()?)).map(|slot| (slot, domains.get(slot))) {
        Some((slot, Some(Domain::Choices(choices)))) => {
            Ok(Supplied::Chosen(slot, choices.iter().map(|choice| word(choice)).collect::<Result<_>>()?))
        }
        _ => word(node.text()?).map(Supplied::Word),
    }
}

fn mark_wanted(claim: &mut Claim) {
    let mut read = vec![false; claim.names.len()];
    claim.visit_late_slots(&mut |slot| read[slot] = true);
    let first = claim.first_measurement();
    if let Some(run) = &mut claim.run {
        run.wanted = read[first..first + run.wanted.len()].to_vec();
    }
}

fn probability(node: &Node, scope: &Scope<'_>) -> Result<Probability> {
    let fields = node.fields(&["fails_at_most", "fails_at_least", "trials"])?;
    Ok(Probability {
        fails_at_most: scope.expression(fields.require("fails_at_most")?)?,
        fails_at_least: fields.get("fails_at_least").map(|node| scope.expression(node)).transpose()?,
        trials: effort(fields.get("trials"), TRIALS)?,
    })
}

/// The values for the quick and the full profile. A single value is the quick one.
fn by_profile(node: Option<&Node>) -> Result<(Option<&Node>, Option<&Node>)> {
    match node {
        Some(node) if matches!(node.content, Content::Map(_)) => {
            let fields = node.fields(&["quick", "full"])?;
            Ok((fields.get("quick"), fields.get("full")))
        }
        quick => Ok((quick, None)),
    }
}

fn recheck(node: Option<&Node>) -> Result<Effort> {
    let (quick, full) = by_profile(node)?;
    let is_never = quick.is_some_and(|node| node.text().is_ok_and(|text| text == "never"));
    let usual = quick.filter(|_| !is_never).map_or(Ok(RECHECK), positive_count)?;
    Ok(Effort { quick: if is_never { 0 } else { usual }, full: full.map_or(Ok(usual), positive_count)? })
}

fn effort(node: Option<&Node>, usual: u64) -> Result<Effort> {
    let (quick, full) = by_profile(node)?;
    let quick = quick.map_or(Ok(usual), positive_count)?;
    Ok(Effort { quick, full: full.map_or(Ok((quick * FULL_FACTOR).min(Effort::MOST)), positive_count)? })
}

fn positive_count(node: &Node) -> Result<u64> {
    let count = Some(node.count()?).filter(|count| (1..=Effort::MOST).contains(count));
    count.ok_or_else(|| node.error(format!("this count must be from 1 to the limit of {}", Effort::MOST)))
}

fn precision(node: &Node) -> Result<Precision> {
    node.text()?.parse().map_err(|error| node.error(error))
}
