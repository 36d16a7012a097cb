//! Branch and bound on one sign.

use rug::Rational;

use super::monotone::{Descent, Slopes};
use super::split::{cut, is_logarithmic};
use super::state::rules_out;
use super::taylor::is_expandable;
use super::{ProofState, Search, Trail};
use crate::prove::intervals::kernel::{Algebra, End, Sign, Step, Term};
use crate::scalar::enclosure::{Defined, Enclosure};

const MOST_DEPTH: u32 = 160;
/// A Taylor form treats all variables but one as plain intervals, so it suits goals with few.
const MOST_EXPANDED: u32 = 2;
/// At one depth in this many the widest range is cut, so that none is passed over for ever.
const TURN_OF_THE_WIDEST: u32 = 6;

/// How a box is tried before it is cut, besides by one enclosure.
#[derive(Clone, Copy)]
enum Method<'a> {
    Plain,
    Slopes(&'a Slopes<'a>),
    Taylor(&'a Slopes<'a>),
}

impl Method<'_> {
    /// Taylor forms close in on a value much faster, and cost much more where they cannot.
    fn most_depth(self) -> u32 {
        if matches!(self, Self::Taylor(_)) { MOST_DEPTH / 3 } else { MOST_DEPTH }
    }
}

/// One box, and what is still to be shown on it.
#[derive(Clone)]
struct Node {
    state: ProofState,
    sign: Sign,
    /// The facts that are true on only part of the box.
    facts: Vec<(usize, Sign)>,
    /// Variables that have moved to an end of their range.
    moved: Vec<(usize, End)>,
    depth: u32,
}

impl Search<'_> {
    pub(super) fn bisect(
        &self,
        state: &ProofState,
        algebra: &Algebra,
        sign: &Sign,
        boxes: u64,
    ) -> Option<Step> {
        self.settle(Method::Slopes(&state.slopes(algebra)), Node::root(state, sign, boxes))
    }

    /// Bisects with Taylor forms, if the goal has few variables and is smooth in one of them.
    pub(super) fn expand(
        &self,
        state: &ProofState,
        algebra: &Algebra,
        sign: &Sign,
        boxes: u64,
    ) -> Option<Step> {
        let suits = sign.term.variables().count_ones() <= MOST_EXPANDED
            && (0..state.context.hulls().len()).any(|x| is_expandable(&sign.term, x));
        suits.then(|| self.settle(Method::Taylor(&state.slopes(algebra)), Node::root(state, sign, boxes)))?
    }

    /// Bisects with no derivatives, which gets through many more boxes.
    pub(super) fn bisect_plainly(&self, state: &ProofState, sign: &Sign, boxes: u64) -> Option<Step> {
        self.settle(Method::Plain, Node::root(state, sign, boxes))
    }

    fn settle(&self, method: Method<'_>, mut node: Node) -> Option<Step> {
        let mut trail = Trail::default();
        node.state.spend(1)?;
        node.facts.iter().for_each(|(_, fact)| node.state.shave_by(&mut trail, fact));
        node.state.shave_unknowns(&mut trail);
        let (state, facts) = (&node.state, &mut node.facts);
        let excluded = || facts.iter().find_map(|(at, fact)| state.excludes(*at, fact));
        if let Some(step) = state.shows(&node.sign).or_else(excluded) {
            return Some(trail.finish(step));
        }
        facts.retain(|(_, fact)| !state.context.bounds(fact));
        let held = facts.iter().fold(0, |held, (_, fact)| held | fact.term.variables());
        match method {
            Method::Plain => {}
            Method::Taylor(slopes) => {
                if let Some(step) = slopes.expand(state, &node.sign, 0) {
                    return Some(trail.finish(step));
                }
            }
            Method::Slopes(slopes) => match slopes.descend(state, &node.sign, held) {
                Descent::Closed(step) => return Some(trail.finish(step)),
                Descent::Open(face, way, ends) => {
                    (node.sign, trail) = (face, trail.followed_by(&way));
                    node.moved.extend(ends);
                }
            },
        }
        let centre = node.state.centre();
        let Some(target) = node.target(&centre, method) else {
            self.suspect(node.point(&centre));
            return None;
        };
        if node.needs_exact_values(&target, &centre) {
            return Some(trail.finish(self.prove(&node.state, &node.sign.clone().into())?));
        }
        let (x, at) = node.choose(&target, &centre).filter(|_| node.depth < method.most_depth())?;
        let [below, above] = node.state.halves(x, &at);
        let half = |state| self.settle(method, Node { state, depth: node.depth + 1, ..node.clone() });
        Some(trail.finish(Step::Split(x, Term::number(at), Step::parts([half(below)?, half(above)?]))))
    }
}

impl Node {
    fn root(state: &ProofState, sign: &Sign, boxes: u64) -> Self {
        let facts = state.related(&sign.term);
        Self { state: state.allowing(boxes), sign: sign.clone(), facts, moved: Vec::new(), depth: 0 }
    }

    /// What would settle a small box around the centre: the goal, or else a fact that fails there.
    /// `None` when the centre is a counterexample.
    fn target(&self, centre: &[Enclosure<f64>], method: Method<'_>) -> Option<Sign> {
        let fails = |sign: &Sign| rules_out(&self.state.value(&sign.term, centre), sign.strict);
        let value = self.state.value(&self.sign.term, centre);
        if value.defined == Defined::Everywhere && value.lo > 0.0 {
            return Some(self.sign.clone());
        }
        let broken = self.facts.iter().find(|(_, fact)| fails(fact)).map(|(_, fact)| fact.denial());
        let fails_finely = || {
            matches!(method, Method::Taylor(_))
                && self.state.certain_value(&self.sign.term, centre).is_some_and(|value| value.hi < 0)
        };
        broken.or_else(|| {
            (!fails(&self.sign) && !value.is_undefined() && !fails_finely()).then(|| self.sign.clone())
        })
    }

    fn point(&self, centre: &[Enclosure<f64>]) -> Vec<f64> {
        let mut point: Vec<f64> = centre.iter().map(Enclosure::middle).collect();
        for &(x, end) in &self.moved {
            let hull = &self.state.context.hulls()[x];
            point[x] = if end == End::Lower { hull.lo } else { hull.hi };
        }
        point
    }

    /// Whether there is a tie that algebra might settle, now that a whole variable has one value left.
    fn needs_exact_values(&self, target: &Sign, centre: &[Enclosure<f64>]) -> bool {
        let context = &self.state.context;
        let is_fixed = |x: usize| {
            context
                .range(x)
                .value(End::Lower)
                .is_some_and(|lo| Some(lo) == context.range(x).value(End::Upper))
        };
        let mut signs = self.facts.iter().map(|(_, fact)| fact).chain([target]);
        self.depth > 0
            && signs.any(|sign| {
                (0..centre.len()).any(|x| sign.term.mentions(x) && is_fixed(x))
                    && self.state.value(&sign.term, centre).contains_zero()
            })
    }

    /// The variable that does most to widen the target's enclosure, and where to cut it.
    fn choose(&self, target: &Sign, centre: &[Enclosure<f64>]) -> Option<(usize, Rational)> {
        let Self { state, .. } = self;
        let hulls = state.context.hulls();
        let mut involved = target.term.variables();
        for unknown in state.unknowns.iter().rev() {
            if involved >> unknown.variable & 1 == 1 {
                // A step is cut only once it is the one step in the box.
                let is_step =
                    state.context.range(unknown.variable).whole && hulls[unknown.variable].width() <= 1.0;
                let follows_argument = !is_step;
                involved = involved & !(u64::from(follows_argument) << unknown.variable)
                    | unknown.argument.variables();
            }
        }
        let floor = |values: &[Enclosure<f64>]| {
            let value = state.value(&target.term, values);
            if value.defined == Defined::Everywhere { value.lo } else { f64::NEG_INFINITY }
        };
        let merit = |x: usize| {
            if involved.is_power_of_two() || self.depth % TURN_OF_THE_WIDEST == TURN_OF_THE_WIDEST - 1 {
                return (0.0, breadth(&hulls[x]));
            }
            let mut values = hulls.to_vec();
            values[x] = centre[x].clone();
            let mut values = state.with_unknowns(values);
            values[x] = centre[x].clone();
            (floor(&values), breadth(&hulls[x]))
        };
        let mut ranked: Vec<_> =
            (0..hulls.len()).filter(|x| involved >> x & 1 == 1).map(|x| (merit(x), x)).collect();
        ranked.sort_by(|(a, _), (b, _)| b.0.total_cmp(&a.0).then(b.1.total_cmp(&a.1)));
        ranked.into_iter().find_map(|(_, x)| Some((x, cut(state.context.range(x))?)))
    }
}

/// How wide a range is, on its scale.
fn breadth(hull: &Enclosure<f64>) -> f64 {
    if !hull.is_bounded() {
        f64::INFINITY
    } else if is_logarithmic(hull) {
        libm::log(hull.hi) - libm::log(hull.lo)
    } else {
        let size = hull.abs().hi;
        // A range that ends at 0 is as wide as ever relative to its size, however short it gets.
        hull.width() / if hull.contains_zero() { size.max(1.0) } else { size }
    }
}
