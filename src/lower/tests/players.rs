use super::game::play;
use super::{assert_all_near, assert_near, shape, stream};
use crate::lower::{Game, Shape, Strategy};

const DIM: u64 = 1_000_000_000_000_000_000;

/// f at each query, by round.
fn values(game: &Game<f64>, strategy: Strategy) -> Vec<Vec<f64>> {
    let outcome = game.play_strategy(strategy, &mut stream(10)).unwrap();
    let value = |gap: &f64| gap + outcome.minimum().upper;
    outcome.rounds().iter().map(|round| round.gaps.iter().map(value).collect()).collect()
}

/// The length of each query, by round.
fn lengths(game: &Game<f64>, strategy: Strategy) -> Vec<Vec<f64>> {
    let (mut player, mut lengths) = (strategy.player().unwrap(), Vec::new());
    let outcome = play(game, |board, answers| {
        let queries = player.queries(board, answers)?;
        lengths.push(queries.iter().map(|x| board.norm(x).unwrap()).collect());
        Ok(queries)
    });
    outcome.unwrap();
    lengths
}

fn game(shape: Shape<f64>, rounds: usize, queries: usize) -> Game<f64> {
    Game::new(shape, DIM, rounds, queries).unwrap()
}

#[test]
fn subgradient_descent_and_the_frontier_descend_one_level_a_round() {
    let game = game(shape(1e-4, 0.5, 0.01), 4, 5);
    for strategy in [Strategy::Subgradient, Strategy::Frontier] {
        assert_all_near(&values(&game, strategy).concat(), &[-0.01, -0.02, -0.03, -0.04], 1e-14);
    }
    let steps = [0.0, 1.0, 2.0, 3.0].map(|taken: f64| taken.sqrt() / 2.0);
    assert_all_near(&lengths(&game, Strategy::Subgradient).concat(), &steps, 1e-15);
    let ramps = [0.0, 1.0, 5.0, 14.0].map(|squares: f64| 0.01 * squares.sqrt());
    assert_all_near(&lengths(&game, Strategy::Frontier).concat(), &ramps, 1e-8);
}

#[test]
fn subgradient_steps_have_one_length_whatever_the_slope() {
    // With no cones, 𝒲 = −1/2 + 2‖x‖ answers at −v₁/2 and sends the player back to 0.
    let game = game(shape(1.0, 0.5, 0.01), 4, 1);
    assert_all_near(&lengths(&game, Strategy::Subgradient).concat(), &[0.0, 0.5, 0.0, 0.5], 1e-15);
    let dense = Game::new(shape(0.5, 0.3, 0.01), 100, 5, 1).unwrap().in_space(crate::lower::Space::Dense);
    assert_eq!(lengths(&dense, Strategy::Subgradient)[2], [0.0]);
}

#[test]
fn players_stay_put_when_the_wall_tells_them_nothing() {
    // 𝒲(0) = −1/8 is above every level, and its gradient there is 0.
    let game = game(shape(0.1, 0.25, 0.5), 3, 1);
    for strategy in [Strategy::Subgradient, Strategy::Frontier] {
        assert_eq!(lengths(&game, strategy).concat(), [0.0; 3]);
    }
}

#[test]
fn the_frontier_does_not_count_a_known_vector_twice() {
    // From round 3 on the frontier is cut back to the sphere, where v₁ answers again.
    let game = game(shape(0.1, 0.5, 0.9).without_wall(), 5, 1);
    let stuck = -2.0 / 5f64.sqrt() - 0.9;
    assert_all_near(&values(&game, Strategy::Frontier).concat(), &[-0.9, -1.8, stuck, stuck, stuck], 1e-8);
}

#[test]
fn probes_cycle_through_lengths_around_delta_and_stop_at_the_sphere() {
    let lengths = lengths(&game(shape(1e-4, 0.4, 0.3).without_wall(), 2, 7), Strategy::Probe);
    assert_all_near(&lengths[0], &[0.0, 1.0, 0.4, 0.05, 1.0, 0.8, 0.2], 1e-15);
    let from_frontier = [0.0, 1.0, 0.4, 0.05, 1.0, 0.8, 0.2].map(|step: f64| step.hypot(0.3).min(1.0));
    assert_all_near(&lengths[1], &from_frontier, 1e-7);
    // In few dimensions a direction leans on the frontier, and the probe still ends on the sphere.
    let few = Game::new(shape(0.1, 0.4, 0.1).without_wall(), 400, 3, 7).unwrap().with_fixed_function();
    let lengths = self::lengths(&few, Strategy::Probe);
    assert_near(lengths[1][1], 1.0, 1e-15);
    // It starts from γ + 8/√d = 1/2.
    assert_near(lengths[1][3], 0.5, 0.02);
}

#[test]
fn smoothing_samples_ever_closer_to_its_accelerated_iterate() {
    // v₁ answers throughout, so z = 0, −1/2, −1, −1 along it, and y = 0, −1/2, −11/12, −19/20.
    let game = game(shape(0.1, 0.5, 2.0).without_wall(), 4, 3);
    let (values, lengths) = (values(&game, Strategy::Smoothing), lengths(&game, Strategy::Smoothing));
    for (round, centre) in [0.0, -0.5, -11.0 / 12.0, -0.95].into_iter().enumerate() {
        assert_all_near(&values[round], &[centre - 2.0; 3], 1e-8);
        assert_all_near(&lengths[round], &[f64::hypot(centre, 1.0 / (round + 2) as f64); 3], 1e-8);
    }
}

#[test]
fn the_random_player_spaces_its_lengths_evenly() {
    let lengths = lengths(&game(shape(0.1, 0.5, 0.0), 2, 4), Strategy::Random);
    assert_all_near(&lengths.concat(), &[0.25, 0.5, 0.75, 1.0].repeat(2), 1e-15);
}

#[test]
fn with_no_leak_the_collector_descends_one_level_a_round() {
    let game = game(shape(1e-4, 0.5, 0.01).without_wall(), 4, 3).with_fixed_function();
    for (round, values) in values(&game, Strategy::Collector).iter().enumerate() {
        assert_all_near(values, &[-0.01 * (round + 1) as f64; 3], 1e-8);
    }
}

#[test]
fn the_collector_turns_leaks_into_the_minimum() {
    // The levels are a tenth of a standard deviation apart, so a probe meets almost any of them.
    let (gamma, count) = (1e-3, 9.0);
    let game = Game::new(shape(1e-4, 0.5, gamma).without_wall(), 10_000, 9, 20).unwrap();
    let values = values(&game.with_fixed_function(), Strategy::Collector);
    // Σ (τ + iγ)² = 1, and the ranks i have the mean 5 and the variance 20/3.
    let minimum = -5.0 * gamma - (1.0 / count - 20.0 / 3.0 * gamma * gamma).sqrt();
    assert_all_near(&values[4], &[minimum], 1e-14);
}

#[test]
fn the_collector_shortens_its_probes_until_the_wall_lets_them_through() {
    // With α = 1/2 the wall is −1/8 + 3‖z‖/2, which is below the levels for ‖z‖ < 1/12.
    let lengths = lengths(&game(shape(1e-7, 0.25, 1e-8), 7, 2).with_fixed_function(), Strategy::Collector);
    let probes: Vec<f64> = lengths.iter().map(|round| round[1]).collect();
    assert_all_near(&probes, &[1.0, 0.5, 0.25, 0.125, 0.0625, 0.0625, 0.0625], 1e-9);
}
