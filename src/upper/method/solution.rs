//! What a run shows on its way, and what it returns.

use std::fmt;

use crate::Result;
use crate::scalar::Real;
use crate::upper::Problem;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// ε ≥ LR, so the start is already within ε of the minimum.
    StartSuffices,
    /// The framework's total weight A reached R²/ε.
    WeightReached,
    /// A baseline took the number of steps that its analysis asks for.
    ScheduleComplete,
    /// The parallel method took a hundred times its expected rounds. The point may miss ε.
    RoundLimit,
}

impl Stop {
    /// The word for it in JSON, such as `weight-reached`.
    pub fn name(self) -> &'static str {
        match self {
            Self::StartSuffices => "start-suffices",
            Self::WeightReached => "weight-reached",
            Self::ScheduleComplete => "schedule-complete",
            Self::RoundLimit => "round-limit",
        }
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::StartSuffices => "ε ≥ LR, so the start is already within ε of the minimum",
            Self::WeightReached => "the total weight A reached R²/ε",
            Self::ScheduleComplete => "it took the steps that the method's analysis asks for",
            Self::RoundLimit => "it took a hundred times the expected rounds, and may have missed ε",
        })
    }
}

/// The result of a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution<S> {
    /// The point found.
    pub x: Vec<S>,
    /// f(x). This one evaluation is for the caller, and is not counted.
    pub value: S,
    /// The rounds of queries. Every probe of the line search is one.
    pub depth: u64,
    /// The queries.
    pub work: u64,
    /// Why the run ended.
    pub stop: Stop,
}

/// The state of a run after a round.
#[derive(Debug)]
pub struct Progress<'a, S: Real> {
    problem: &'a Problem<S>,
    in_units: &'a [S],
    cost: Cost,
    share: f64,
}

impl<S: Real> Progress<'_, S> {
    /// The rounds so far.
    pub fn depth(&self) -> u64 {
        self.cost.depth
    }

    /// The queries so far.
    pub fn work(&self) -> u64 {
        self.cost.work
    }

    /// An estimate of how much of the run is done, from 0 to 1.
    pub fn share_done(&self) -> f64 {
        self.share
    }

    /// The point that the method would return now.
    pub fn point(&self) -> Vec<S> {
        self.problem.point_from_units(self.in_units)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cost {
    pub depth: u64,
    pub work: u64,
}

/// Carries a method's state back to the problem's own units.
pub(super) struct Reporter<'a, S: Real> {
    problem: &'a Problem<S>,
    observer: &'a mut dyn FnMut(&Progress<'_, S>),
    cost: Cost,
}

impl<'a, S: Real> Reporter<'a, S> {
    pub fn new(problem: &'a Problem<S>, observer: &'a mut dyn FnMut(&Progress<'_, S>)) -> Self {
        Self { problem, observer, cost: Cost::default() }
    }

    pub fn round(&mut self, cost: Cost, in_units: &[S], share: f64) {
        self.cost = cost;
        (self.observer)(&Progress { problem: self.problem, in_units, cost, share: share.min(1.0) });
    }

    pub fn finish(self, in_units: &[S], stop: Stop) -> Result<Solution<S>> {
        let x = self.problem.point_from_units(in_units);
        Ok(Solution { value: self.problem.value(&x)?, x, depth: self.cost.depth, work: self.cost.work, stop })
    }
}
