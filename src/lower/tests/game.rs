use std::ops::ControlFlow;

use super::{assert_near, assert_refused, precise, shape, stream};
use crate::Result;
use crate::lower::{Answer, Board, Game, Outcome, Player, Shape, Space, Strategy, Vector};
use crate::scalar::Real;

type Queries = Result<Vec<Vector<f64>>>;

/// A player that is a closure.
struct Scripted<F>(F);

impl<F: FnMut(&mut Board<'_, f64>, &[Answer<f64>]) -> Queries> Player<f64> for Scripted<F> {
    fn queries(&mut self, board: &mut Board<'_, f64>, answers: &[Answer<f64>]) -> Queries {
        self.0(board, answers)
    }
}

pub(super) fn play(
    game: &Game<f64>,
    script: impl FnMut(&mut Board<'_, f64>, &[Answer<f64>]) -> Queries,
) -> Result<Outcome<f64>> {
    game.play(&mut Scripted(script), &mut stream(6))
}

/// Both forms of the game in both spaces.
fn variants(game: Game<f64>) -> impl Iterator<Item = Game<f64>> {
    [game.clone(), game.with_fixed_function()]
        .into_iter()
        .flat_map(|game| [Space::Dense, Space::Lazy].map(|space| game.clone().in_space(space)))
}

fn small() -> Game<f64> {
    Game::new(shape(0.125, 0.5, 0.125), 3000, 3, 2).unwrap()
}

#[test]
fn a_query_at_the_origin_breaks_only_the_strict_condition() {
    for game in variants(small()) {
        let outcome = play(&game, |board, _| Ok(vec![board.origin()])).unwrap();
        assert!(outcome.b_wins() && !outcome.b_wins_strictly() && outcome.is_consistent());
        assert_eq!(
            (outcome.leaks(), outcome.correlation(), outcome.total(|round| round.in_span)),
            (0, 0.0, 3)
        );
        assert_near(outcome.min_gap(), -0.125 - outcome.minimum().upper, 1e-16);
    }
}

#[test]
fn random_points_of_the_sphere_meet_the_wall_at_height_two() {
    for game in variants(small()) {
        let outcome =
            play(&game, |board, _| Ok(vec![board.fresh_direction()?, board.fresh_direction()?])).unwrap();
        assert!(outcome.b_wins_strictly() && outcome.is_consistent() && outcome.correlation() > 0.01);
        for round in outcome.rounds() {
            assert_eq!((round.gaps.len(), round.wall_answers, round.in_span, round.leaks), (2, 2, 0, 0));
            assert_near(round.min_gap(), 2.0 - outcome.minimum().upper, 1e-14);
        }
    }
}

#[test]
fn correlation_is_relative_to_the_part_outside_the_known_span() {
    for game in variants(small()) {
        let [long, short] = [1.0, 1e-6].map(|length| {
            let script = |board: &mut Board<'_, f64>, _: &[Answer<f64>]| {
                let direction = board.fresh_direction()?;
                Ok(vec![board.combine(&[(length, &direction)])?])
            };
            play(&game, script).unwrap().correlation()
        });
        assert_near(long, short, 1e-14);
    }
}

#[test]
fn an_informed_player_wins_and_breaks_consistency() {
    let game = Game::new(shape(0.01, 0.5, 0.01), 3000, 4, 2).unwrap();
    for (index, game) in variants(game).enumerate() {
        let (outcome, fixed) = (game.play_strategy(Strategy::Informed, &mut stream(7)).unwrap(), index >= 2);
        assert!(!outcome.b_wins() && !outcome.b_wins_strictly());
        // v_N is a leak, and is later drawn again, in every round but the last.
        let rounds = outcome.rounds();
        assert_eq!(
            rounds.iter().map(|round| round.inconsistent > 0).collect::<Vec<_>>(),
            [!fixed, !fixed, !fixed, false]
        );
        assert!(
            rounds[..3].iter().all(|round| round.leaks >= 1) && outcome.leaks() >= 3 && rounds[3].leaks == 0
        );
        assert_eq!((outcome.is_consistent(), outcome.drift.map(|drift| drift > 0.5)), (fixed, [!fixed; 2]));
        assert_near(outcome.correlation(), 1.0, 1e-14);
        // 𝒲(x*) = −1/2 + 2·0.02 is above 𝒩(x*), and 𝒩(v_N) = 1 − 4γ.
        assert_near(rounds[3].gaps[0] + outcome.minimum().upper, -0.46, 1e-14);
        assert_near(rounds[3].gaps[1] + outcome.minimum().upper, 0.96, 1e-14);
    }
}

#[test]
fn a_change_of_subgradient_alone_is_inconsistent() {
    // With γ = 0, a step of 10⁻¹⁷ changes no value that rounding could show, but it picks the level.
    let game = Game::new(shape(0.5, 0.5, 0.0).without_wall(), 1000, 8, 8).unwrap();
    let script = |board: &mut Board<'_, f64>, _: &[Answer<f64>]| {
        (0..8).map(|_| board.fresh_direction().and_then(|u| board.combine(&[(1e-17, &u)]))).collect()
    };
    let outcome = play(&game, script).unwrap();
    assert!(!outcome.is_consistent() && outcome.drift[0] < 1e-16 && outcome.drift[1] > 1.0);
}

#[test]
fn a_query_is_tested_against_the_frames_of_later_rounds_too() {
    // The largest of 1 + 2 + … + 12 absolute normal variates has mean 2.66, and the largest of 12 has 1.96.
    let game = Game::new(shape(0.5, 0.5, 0.1), 1_000_000, 12, 1).unwrap();
    for (game, mean) in [(game.clone(), 2.66), (game.with_fixed_function(), 1.96)] {
        let first_round =
            |seed| game.play_strategy(Strategy::Random, &mut stream(seed)).unwrap().rounds()[0].correlation;
        assert_near((0..400).map(first_round).sum::<f64>() * 1000.0 / 400.0, mean, 0.1);
    }
}

#[test]
fn every_precision_plays_the_same_game() {
    for strategy in [Strategy::Probe, Strategy::Smoothing] {
        let gaps = |bits| {
            let shape = Shape::new(precise(1e-3, bits), precise(0.4, bits), precise(8e-4, bits)).unwrap();
            let game = Game::new(shape, 10_000_000, 5, 4).unwrap();
            [game.clone(), game.with_fixed_function()]
                .map(|game| game.play_strategy(strategy, &mut stream(8)).unwrap().rounds()[4].gaps[3].clone())
        };
        for (coarse, fine) in gaps(256).into_iter().zip(gaps(512)) {
            assert!((fine - coarse).abs() < precise(1.0, 53).times_pow2(-240));
        }
    }
}

#[test]
fn a_watcher_can_stop_the_game() {
    let outcome = small().watch(Strategy::Probe, &mut stream(9), &mut |_| ControlFlow::Break(())).unwrap();
    assert_eq!(outcome.rounds().len(), 1);
}

#[test]
fn the_board_does_linear_algebra() {
    for game in variants(small()) {
        let mut rounds = Vec::new();
        let script = |board: &mut Board<'_, f64>, _: &[Answer<f64>]| {
            rounds.push(board.round());
            let (u, v) = (board.fresh_direction()?, board.fresh_direction()?);
            let (x, cosine) = (board.combine(&[(3.0, &u), (-4.0, &v)])?, board.dot(&u, &v)?);
            assert_near(board.norm(&x)?, (25.0 - 24.0 * cosine).sqrt(), 1e-14);
            let (outer, inner) = (board.project(&x)?, board.combine(&[(0.5, &u)])?);
            let kept = board.project(&inner)?;
            assert_near(board.dot(&outer, &x)?, board.norm(&x)?, 1e-14);
            assert_near(board.dot(&kept, &u)?, 0.5, 1e-15);
            assert!(format!("{board:?} {x:?}").ends_with(", .. } Vector { .. }"));
            Ok(vec![outer])
        };
        play(&game, script).unwrap();
        assert_eq!(rounds, [1, 2, 3]);
    }
}

#[test]
fn illegal_moves_are_refused() {
    let along = |length: f64| {
        play(&small(), |board, _| {
            let direction = board.fresh_direction()?;
            Ok(vec![board.origin(), board.combine(&[(length, &direction)])?])
        })
    };
    assert!(along(1.0 + 1e-14).is_ok());
    assert_refused(along(1.0 + 1e-12), "the length of query 2 in round 1");
    assert_refused(along(1e300), "unit ball");
    assert_refused(along(f64::NAN), "finite");
    for count in [0, 3] {
        assert_refused(play(&small(), |board, _| Ok(vec![board.origin(); count])), "queries in round 1");
    }
    let mut kept = None;
    let mut reuse =
        |board: &mut Board<'_, f64>, _: &[Answer<f64>]| Ok(vec![kept.get_or_insert(board.origin()).clone()]);
    play(&small(), &mut reuse).unwrap();
    assert_refused(play(&small(), &mut reuse), "from another game");
    assert_refused(Game::new(shape(0.1, 0.5, 0.0), 10, 2, 0), "queries");
    assert_refused(Game::new(shape(0.1, 0.5, 0.0), 10, 10, 1), "less than the dimension");
}

#[test]
fn the_board_measures_vectors_whose_squares_leave_the_range() {
    struct Surveyor;
    impl Player<f64> for Surveyor {
        fn queries(
            &mut self,
            board: &mut Board<'_, f64>,
            _: &[Answer<f64>],
        ) -> crate::Result<Vec<Vector<f64>>> {
            let direction = board.fresh_direction()?;
            let [short, long] = [1e-200, 1e200].map(|size| board.combine(&[(size, &direction)]).unwrap());
            let projected = board.project(&long)?;
            for (x, length) in [(&short, 1e-200), (&long, 1e200), (&projected, 1.0)] {
                assert_near(board.norm(x)? / length, 1.0, 1e-14);
            }
            Ok(vec![short, projected])
        }
    }
    let game = Game::new(shape(0.1, 0.5, 0.0), 20, 2, 2).unwrap();
    for game in [game.clone(), game.with_fixed_function()] {
        for space in [Space::Dense, Space::Lazy] {
            game.clone().in_space(space).play(&mut Surveyor, &mut stream(0)).unwrap();
        }
    }
}
