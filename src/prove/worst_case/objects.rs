//! A witness as the vectors, frames and functions of a case, for the ordinary judge.

use std::sync::Arc;

use rug::Rational;

use super::{Id, Instance, Linear, Operation, Origin, Witness};
use crate::spec::Claim;
use crate::spec::expression::{Arithmetic, Literal, Precise, Relation, Truth, Value};
use crate::spec::lemma::{Class, Convex, Object, Piece, Pieces, Runs};
use crate::spec::point::{Coordinate, Point};

/// Lays a witness's coordinates out so that the members of a frame are the first axes, in their order.
struct Layout<'a> {
    witness: &'a Witness,
    /// Where each of the witness's coordinates goes.
    axes: Vec<usize>,
}

impl<'a> Layout<'a> {
    fn new(instance: &Instance, witness: &'a Witness) -> Self {
        let trace = &instance.trace;
        let mut axes = vec![None; witness.dimension];
        for (axis, &atom) in witness.members.iter().enumerate() {
            axes[axis] = trace.member(atom).map(|(_, number)| number - 1);
        }
        let taken = axes.clone();
        let mut spare = (0..).filter(|axis| !taken.contains(&Some(*axis)));
        Self { witness, axes: axes.into_iter().filter_map(|axis| axis.or_else(|| spare.next())).collect() }
    }

    fn runs(&self, combination: &Linear) -> Runs<Literal> {
        let mut entries: Vec<_> = self.axes.iter().copied().zip(self.witness.vector(combination)).collect();
        entries.sort();
        let (mut runs, mut next) = (Vec::new(), 0);
        for (axis, entry) in entries {
            runs.extend((axis > next).then(|| ((axis - next) as u64, Rational::new().into())));
            runs.push((1, entry.into()));
            next = axis + 1;
        }
        Runs(runs).tidied()
    }
}

impl Instance {
    /// The least dimension that holds a witness and the declared frames.
    pub fn dimension(&self, witness: &Witness) -> usize {
        let used = Layout::new(self, witness).axes.into_iter().map(|axis| axis + 1);
        used.chain(self.frames.iter().map(|(_, size)| *size)).max().unwrap_or(1)
    }

    /// `point` with the witness's objects in place of its own.
    pub fn case(&self, claim: &Claim, point: &Point, witness: &Witness) -> Option<Point> {
        let (layout, mut case) = (Layout::new(self, witness), point.clone());
        for (slot, space) in claim.spaces() {
            let object = match &space.class {
                Class::Frame { .. } => Object::Frame(Vec::new()),
                Class::Function { .. } => Object::Function(self.pieces(self.functions[&slot], &layout)?),
                Class::Vector { norm: ends, .. } => {
                    let id = self.trace.find(&Operation::Vector(claim.names[slot].clone()))?;
                    let entries = layout.runs(&*self.trace.vector(id).ok()?);
                    // Rounding may have moved it off a sphere.
                    let (precise, square) = (Precise::at(128), Value::Exact(entries.squared_norm()));
                    let length = precise.unary(crate::spec::expression::Unary::Sqrt, &square);
                    let values = point.variables(claim, &precise);
                    let [least, greatest] =
                        ends.clone().map(|end| end.map(|it| (it.item.evaluate(&precise, &values), it)));
                    let fails = |a, b| precise.decide(Relation::AtMost, a, b) != Truth::True;
                    let short = least.as_ref().filter(|(end, _)| fails(end, &length));
                    let norm = short.or(greatest.as_ref().filter(|(end, _)| fails(&length, end)));
                    Object::Vector { entries, norm: norm.map(|(_, end)| end.clone()) }
                }
            };
            case.0[slot] = Coordinate::Object(Arc::new(object));
        }
        Some(case)
    }

    fn pieces(&self, function: usize, layout: &Layout<'_>) -> Option<Convex> {
        let function = &self.trace.functions[function];
        // An irrational constant is rounded into the class.
        let constant = |id: Option<Id>, is_lower_bound: bool| {
            let value = self.trace.constant(id?).ok()?;
            Some(Literal::from(if is_lower_bound { -value.negated().least() } else { value.least() }))
        };
        // Where pieces tie, `grad` is that of the first.
        let mut samples: Vec<_> = function.samples.iter().collect();
        samples.sort_by_key(|sample| sample.origin != Origin::Query);
        let piece = |sample: &super::Sample| Piece {
            point: layout.runs(&sample.point),
            subgradient: layout.runs(&sample.subgradient),
            value: layout.witness.scalar(sample.value).into(),
        };
        let mut pieces: Vec<_> = samples.into_iter().map(piece).collect();
        if pieces.is_empty() {
            pieces.push(Piece {
                point: Runs::default(),
                subgradient: Runs::default(),
                value: Rational::new().into(),
            });
        }
        let smooth = constant(function.class.smooth, false);
        Some(Convex::Pieces(Pieces {
            pieces,
            strength: constant(function.class.strongly_convex, true)
                .unwrap_or_else(|| Rational::new().into()),
            lipschitz: constant(function.class.lipschitz, false).filter(|_| smooth.is_some()),
            smooth,
        }))
    }
}
