//! The table of atoms: the real numbers that normal forms are built from.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::rc::Rc;

use rug::{Float, Integer};

use super::enclose::{Estimate, PRECISIONS};
use super::form::{Form, Id, Monomial};
use crate::scalar::Precision;
use crate::scalar::enclosure::Enclosure;

/// Integers are split into the primes below this, and then by the factors that they share.
const TRIAL_DIVISORS: u32 = 1000;
const RECENT_FACTORS: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Atom {
    /// An integer above 1, which stands under a root, a logarithm or a huge exponent.
    Integer(Integer),
    Exp(Monomial),
    /// Of a positive atom.
    Ln(Id),
    /// A positive sum that stands under a root or a logarithm, or in a denominator.
    Group(Form),
    /// A form that is too large to multiply out.
    Bundle(Form),
    /// A named function of forms, of which nothing but enclosures is known.
    Call(String, Vec<Form>),
    /// A number that is known only to lie in an interval. Each has a serial number.
    Interval(usize),
}

/// Encloses an atom, given its arguments' enclosures.
pub(super) type Rule = Rc<dyn Fn(&[Enclosure<Float>], Precision) -> Enclosure<Float>>;

pub(super) struct Entry {
    pub atom: Atom,
    /// Only an atom with a sign takes a negative exponent, and only a positive one a fractional exponent.
    pub sign: Option<Ordering>,
    /// A power of the atom, and the form that replaces it.
    pub rewrite: Option<(u32, Form)>,
    pub rule: Option<Rule>,
}

pub(super) struct Table {
    pub entries: Vec<Entry>,
    ids: HashMap<Atom, Id>,
    /// For each precision, the estimates that have been needed.
    pub estimates: HashMap<u32, HashMap<Id, Estimate>>,
    large_factors: Vec<Integer>,
    /// Each n whose factorial came from Stirling's series, with that form.
    pub factorials: Vec<(Integer, Form)>,
    /// What is left of the budget, in products of two terms.
    pub work: u64,
    /// How many rewritings are under way, one inside another.
    pub depth: u32,
    /// Whether functions of tiny arguments become the start of their series.
    pub series: bool,
    /// The highest precision that was needed.
    pub bits: u32,
}

impl Atom {
    /// The atoms that this one is made of.
    pub fn parts(&self) -> Vec<Id> {
        match self {
            Self::Integer(_) | Self::Interval(_) => Vec::new(),
            Self::Exp(monomial) => monomial.atoms().collect(),
            Self::Ln(id) => vec![*id],
            Self::Group(form) | Self::Bundle(form) => form.atoms().collect(),
            Self::Call(_, arguments) => arguments.iter().flat_map(Form::atoms).collect(),
        }
    }
}

impl Table {
    pub fn new(work: u64, series: bool) -> Self {
        let (entries, ids, estimates, large_factors, factorials) = Default::default();
        Self {
            entries,
            ids,
            estimates,
            large_factors,
            factorials,
            work,
            depth: 0,
            series,
            bits: PRECISIONS[0],
        }
    }

    /// Takes `cost` from the budget, and says whether there was enough.
    pub fn afford(&mut self, cost: u64) -> bool {
        self.work = self.work.saturating_sub(cost);
        self.work > 0
    }

    pub fn is_positive(&self, id: Id) -> bool {
        self.entries[id].sign == Some(Ordering::Greater)
    }

    /// The bits of the longest atom that is an integer.
    pub fn longest_integer(&self) -> u32 {
        self.large_factors.iter().map(Integer::significant_bits).max().unwrap_or(0)
    }

    pub fn intern(&mut self, atom: Atom) -> Id {
        self.intern_with(atom, None)
    }

    pub fn intern_with(&mut self, atom: Atom, rule: Option<Rule>) -> Id {
        if let Some(id) = self.ids.get(&atom) {
            return *id;
        }
        let rewrite = match &atom {
            Atom::Integer(n) => Some((1, n.into())),
            Atom::Group(form) => Some((1, form.clone())),
            _ => None,
        };
        let (id, positive) = (self.entries.len(), rewrite.is_some() || matches!(atom, Atom::Exp(_)));
        self.ids.insert(atom.clone(), id);
        self.entries.push(Entry { atom, sign: positive.then_some(Ordering::Greater), rewrite, rule });
        if !positive {
            self.entries[id].sign = self.estimate(id, PRECISIONS[0]).sign;
        }
        id
    }

    pub fn pi(&mut self) -> Id {
        let rule: Rule = Rc::new(|_, precision| Enclosure::pi(precision));
        self.intern_with(Atom::Call("pi".into(), Vec::new()), Some(rule))
    }

    pub fn interval(&mut self, enclosure: Enclosure<Float>) -> Form {
        let rule: Rule = Rc::new(move |_, precision| enclosure.converted(precision));
        Form::atom(self.intern_with(Atom::Interval(self.entries.len()), Some(rule)))
    }

    /// A positive integer as a product of atoms. Factors that stay hidden only make the form less canonical.
    pub fn factor(&mut self, n: &Integer) -> Monomial {
        let (mut rest, mut factors) = (n.clone(), Vec::new());
        let mut remove = |rest: &mut Integer, factor: Integer, power: u32| {
            let times = rest.remove_factor_mut(&factor);
            factors.push((factor, times * power));
        };
        for divisor in std::iter::once(2).chain((3..TRIAL_DIVISORS).step_by(2)) {
            if rest < divisor * divisor {
                break;
            } else if rest.is_divisible_u(divisor) {
                remove(&mut rest, divisor.into(), 1);
            }
        }
        if rest > TRIAL_DIVISORS * TRIAL_DIVISORS {
            for known in self.large_factors.iter().rev().take(RECENT_FACTORS) {
                if rest.is_divisible(known) {
                    remove(&mut rest, known.clone(), 1);
                }
            }
        }
        let mut power = 1;
        for degree in [2, 3, 5] {
            while rest > 1
                && let (root, remainder) = rest.clone().root_rem(Integer::new(), degree)
                && remainder == 0
            {
                (rest, power) = (root, power * degree);
            }
        }
        if rest > 1 {
            self.large_factors.push(rest.clone());
            factors.push((rest, power));
        }
        Monomial::of(
            factors.into_iter().map(|(factor, times)| (self.intern(Atom::Integer(factor)), times.into())),
        )
    }
}
