//! Your own algorithm against the shielded function, in a trillion dimensions.
//!
//! Run it with `cargo run --example own_player`.

use shieldwall::Result;
use shieldwall::lower::{Answer, Board, Cone, Game, Parameters, Player, Vector};
use shieldwall::random::Stream;

/// A parallel line search: each round tries Q step lengths along the subgradient at the best point.
struct LineSearch;

impl Player<f64> for LineSearch {
    fn queries(&mut self, board: &mut Board<f64>, answers: &[Answer<f64>]) -> Result<Vec<Vector<f64>>> {
        let Some(best) = answers.iter().min_by(|a, b| a.value.total_cmp(&b.value)) else {
            return Ok(vec![board.origin()]);
        };
        (0..board.game().queries())
            .map(|halvings| {
                let length = 0.5f64.powi(halvings as i32);
                let point = board.combine(&[(1.0, &best.point), (-length, &best.gradient)])?;
                board.project(&point)
            })
            .collect()
    }
}

fn main() -> Result<()> {
    let (dim, rounds, queries) = (1_000_000_000_000, 50, 8);
    let theorem = Parameters::new(dim, rounds as u64, queries as f64, 0.1, Cone::Appendix)?;
    let game = Game::new(theorem.shape().clone(), dim, rounds, queries)?;
    let outcome = game.play(&mut LineSearch, &mut Stream::new(0, "own player", 0))?;

    println!("hypothesis holds: {}", theorem.hypothesis_holds());
    println!(
        "B wins: {}, consistent: {}, leaks: {}",
        outcome.b_wins(),
        outcome.is_consistent(),
        outcome.leaks()
    );
    println!("least gap {:.4}, and Theorem 1 promises {:.4}", outcome.min_gap(), theorem.gap_bound());
    Ok(())
}
