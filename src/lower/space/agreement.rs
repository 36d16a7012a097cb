//! The two spaces agree: exactly on the same vectors, and in law on their own.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::rc::Rc;

use super::coordinates::Coordinates;
use super::dense::Dense;
use super::element::Parts;
use super::lazy_fixed::LazyFixed;
use super::lazy_resampling::LazyResampling;
use super::{Element, Geometry, Space};
use crate::Result;
use crate::lower::tests::{assert_near, stream};
use crate::lower::{Answer, Board, Game, Outcome, Player, Shape, Split, Strategy, Subgradient, Vector};

const STRATEGIES: [Strategy; 7] = [
    Strategy::Subgradient,
    Strategy::Frontier,
    Strategy::Probe,
    Strategy::Smoothing,
    Strategy::Random,
    Strategy::Informed,
    Strategy::Collector,
];

/// The random draws of a game, in order.
#[derive(Default)]
struct Draws {
    directions: VecDeque<Element<f64>>,
    frames: VecDeque<Vec<Element<f64>>>,
}

type Shared<G> = Rc<RefCell<(G, Draws)>>;

/// A space whose draws are written down, or replaced, once it has made them.
struct Tapped<G> {
    state: Shared<G>,
    on_direction: fn(&mut Draws, Element<f64>) -> Element<f64>,
    on_frame: fn(&mut G, &mut Draws),
}

impl<G: Geometry<f64>> Geometry<f64> for Tapped<G> {
    fn fresh(&mut self) -> Result<Element<f64>> {
        let (space, draws) = &mut *self.state.borrow_mut();
        Ok((self.on_direction)(draws, space.fresh()?))
    }

    fn draw(&mut self, kept: usize) -> Result<()> {
        let (space, draws) = &mut *self.state.borrow_mut();
        space.draw(kept).map(|()| (self.on_frame)(space, draws))
    }

    fn dot(&mut self, x: &Element<f64>, y: &Element<f64>) -> f64 {
        self.state.borrow_mut().0.dot(x, y)
    }

    fn combine(&mut self, terms: &[(f64, &Element<f64>)]) -> Element<f64> {
        self.state.borrow_mut().0.combine(terms)
    }

    fn end_round(&mut self, exposed: bool) -> Result<()> {
        self.state.borrow_mut().0.end_round(exposed)
    }

    fn split(&mut self, x: &Element<f64>) -> Split<f64> {
        self.state.borrow_mut().0.split(x)
    }

    fn assemble(&mut self, x: &Element<f64>, split: &Split<f64>, slope: &Subgradient<f64>) -> Element<f64> {
        self.state.borrow_mut().0.assemble(x, split, slope)
    }

    fn reach(&mut self, x: &Element<f64>, kept: usize) -> f64 {
        self.state.borrow_mut().0.reach(x, kept)
    }
}

fn written(coordinates: &Coordinates<f64>, dim: usize) -> Element<f64> {
    let mut full = Coordinates::dense(vec![0.0; dim]);
    full.add_scaled(&1.0, coordinates);
    Element::dense(full.head)
}

fn note_direction(draws: &mut Draws, direction: Element<f64>) -> Element<f64> {
    draws.directions.push_back(direction.clone());
    direction
}

fn play<G: Geometry<f64> + 'static>(game: &Game<f64>, strategy: Strategy, space: Tapped<G>) -> Outcome<f64> {
    game.play_in(Box::new(space), strategy, &mut |_| ControlFlow::Continue(())).unwrap()
}

/// Plays in the lazy resampling space, and gives its draws with its axes as the coordinates of R^d.
fn lazy_resampling(game: &Game<f64>, strategy: Strategy, seed: u64) -> (Outcome<f64>, Draws) {
    let state = Rc::new(RefCell::new((LazyResampling::new(game.sizes(), stream(seed)), Draws::default())));
    let on_frame = |space: &mut LazyResampling<f64>, draws: &mut Draws| {
        draws.frames.push_back(space.frame.iter().map(|row| Parts::of_rest(row.clone()).into()).collect());
    };
    let outcome =
        play(game, strategy, Tapped { state: state.clone(), on_direction: note_direction, on_frame });
    let mut draws = std::mem::take(&mut state.borrow_mut().1);
    for vector in draws.directions.iter_mut().chain(draws.frames.iter_mut().flatten()) {
        *vector = written(&vector.rest, game.dim() as usize);
    }
    (outcome, draws)
}

/// The same against a fixed function, whose frame comes first among the coordinates.
fn lazy_fixed(game: &Game<f64>, strategy: Strategy, seed: u64) -> (Outcome<f64>, Draws) {
    let state = Rc::new(RefCell::new((LazyFixed::new(game.sizes(), stream(seed)), Draws::default())));
    let tapped = Tapped { state: state.clone(), on_direction: note_direction, on_frame: |_, _| () };
    let (outcome, dim) = (play(game, strategy, tapped), game.dim() as usize);
    let (space, draws) = &mut *state.borrow_mut();
    for vector in &mut draws.directions {
        let (length, loose) = vector.loose.clone().unwrap();
        space.settle(&loose);
        let across = loose.borrow().known.head.iter().map(|entry| entry * length).collect();
        *vector = written(&Coordinates::dense([vector.weights.clone(), across].concat()), dim);
    }
    draws
        .frames
        .push_back((0..game.rounds()).map(|axis| written(&Coordinates::axis(axis, 1.0), dim)).collect());
    (outcome, std::mem::take(draws))
}

fn dense_on(draws: Draws, game: &Game<f64>, strategy: Strategy) -> Outcome<f64> {
    let tapped = Tapped {
        state: Rc::new(RefCell::new((Dense::new(game.sizes(), true, stream(0)), draws))),
        on_direction: |draws, _| draws.directions.pop_front().unwrap(),
        on_frame: |space, draws| space.frame = draws.frames.pop_front().unwrap(),
    };
    play(game, strategy, tapped)
}

fn game(dim: u64, rounds: usize, kappa: f64, fixed: bool) -> Game<f64> {
    let game = Game::new(Shape::new(kappa, 0.3, 0.1 * kappa).unwrap(), dim, rounds, 3).unwrap();
    if fixed { game.with_fixed_function() } else { game }
}

#[test]
fn the_same_vectors_give_the_same_transcript() {
    let (mut leaks, mut wall_answers) = (0, 0);
    for (seed, (dim, kappa)) in (0..).zip([(7, 0.3), (14, 0.2), (60, 0.1), (60, 0.4), (300, 0.05)]) {
        for (strategy, fixed) in
            STRATEGIES.into_iter().flat_map(|strategy| [(strategy, false), (strategy, true)])
        {
            let game = game(dim, 6, kappa, fixed);
            let (lazy, draws) = if fixed { lazy_fixed } else { lazy_resampling }(&game, strategy, seed);
            for (lazy, dense) in lazy.rounds().iter().zip(dense_on(draws, &game, strategy).rounds()) {
                let [first, second] = [lazy, dense]
                    .map(|it| (it.gaps.len(), it.in_span, it.wall_answers, it.leaks, it.inconsistent));
                assert_eq!(first, second, "{strategy:?}, fixed {fixed}, d = {dim}");
                lazy.gaps.iter().zip(&dense.gaps).for_each(|(a, b)| assert_near(*a, *b, 1e-11));
                assert_near(lazy.correlation, dense.correlation, 1e-9);
                (leaks, wall_answers) = (leaks + lazy.leaks, wall_answers + lazy.wall_answers);
            }
        }
    }
    assert!(leaks > 100 && wall_answers > 100);
}

/// Mixes old and new directions with the answers, and notes inner products among them all.
#[derive(Default)]
struct Mixer {
    seen: Vec<Vector<f64>>,
    products: Vec<f64>,
}

impl Player<f64> for Mixer {
    fn queries(&mut self, board: &mut Board<'_, f64>, answers: &[Answer<f64>]) -> Result<Vec<Vector<f64>>> {
        let (first, second) = (board.fresh_direction()?, board.fresh_direction()?);
        self.seen.extend([first.clone(), second.clone()]);
        self.seen.extend(answers.iter().map(|answer| answer.gradient.clone()));
        let last = &self.seen[self.seen.len() - 1];
        let mixed = board.combine(&[(0.5, &first), (0.3, &self.seen[0]), (-0.1, last)])?;
        for (x, y) in [(&first, &second), (&second, &self.seen[1]), (&mixed, &second), (&mixed, last)] {
            self.products.push(board.dot(x, y)?);
        }
        Ok(vec![board.project(&mixed)?, second])
    }
}

const GAMES: usize = 1200;

/// One sample for each thing that is compared. The first is the win, as 0 or 1.
fn samples(game: Game<f64>, space: Space, strategy: Option<Strategy>) -> Vec<Vec<f64>> {
    let (game, mut stream) = (game.in_space(space), stream(space as u64));
    let mut one_game = || {
        let mut mixer = Mixer::default();
        let outcome = match strategy {
            Some(strategy) => game.play_strategy(strategy, &mut stream).unwrap(),
            None => game.play(&mut mixer, &mut stream).unwrap(),
        };
        let totals = [f64::from(u8::from(outcome.b_wins())), outcome.leaks() as f64];
        let rounds = outcome.rounds().iter().flat_map(|round| [round.correlation, round.min_gap()]);
        totals.into_iter().chain(rounds).chain(mixer.products).collect::<Vec<_>>()
    };
    let games: Vec<_> = (0..GAMES).map(|_| one_game()).collect();
    (0..games[0].len()).map(|column| games.iter().map(|row| row[column]).collect()).collect()
}

/// The largest Kolmogorov–Smirnov statistic, as a share of its critical value at level 10⁻⁶.
fn discrepancy(first: &[Vec<f64>], second: &[Vec<f64>]) -> f64 {
    let statistic = |(x, y): (&Vec<f64>, &Vec<f64>)| {
        // Rounding must not split an atom.
        let label = |side: i32| move |value: &f64| ((value * 1e8).round() as i64, side);
        let mut merged: Vec<_> = x.iter().map(label(1)).chain(y.iter().map(label(-1))).collect();
        merged.sort_unstable();
        let mut lead = 0;
        let leads = merged.chunk_by(|a, b| a.0 == b.0).map(|tied| {
            lead += tied.iter().map(|(_, side)| side).sum::<i32>();
            lead.abs()
        });
        leads.max().unwrap()
    };
    f64::from(first.iter().zip(second).map(statistic).max().unwrap()) / (GAMES as f64 * 2e6f64.ln()).sqrt()
}

#[test]
fn the_spaces_have_the_same_law_where_b_sometimes_loses() {
    // In 6 dimensions the table fills up during the game.
    for (dim, kappa) in [(6, 0.9), (40, 0.35)] {
        for fixed in [false, true] {
            for strategy in [None, Some(Strategy::Probe), Some(Strategy::Smoothing)] {
                let [dense, lazy] = [Space::Dense, Space::Lazy]
                    .map(|space| samples(game(dim, 3, kappa, fixed), space, strategy));
                let wins = dense[0].iter().sum::<f64>() / GAMES as f64;
                let case = format!("d = {dim}, fixed {fixed}, {strategy:?}, B wins {wins}");
                assert!((0.1..0.95).contains(&wins) && discrepancy(&dense, &lazy) < 1.0, "{case}");
            }
        }
    }
}

#[test]
fn the_comparison_notices_one_dimension_more() {
    for fixed in [false, true] {
        let dense = samples(game(4, 3, 0.9, fixed), Space::Dense, None);
        assert!(discrepancy(&dense, &samples(game(5, 3, 0.9, fixed), Space::Lazy, None)) > 1.0);
    }
}
