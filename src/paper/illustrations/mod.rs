//! Plots of the paper's constructions, for its page. No verdict depends on them.

mod bracket;
mod depth;
mod game;
mod wall;

use crate::report::plots::Figure;

pub(super) fn figures(seed: u64) -> Vec<Figure> {
    let lower = || [wall::slice(), game::gaps(seed), game::leaks(seed), wall::hypotheses()];
    let (lower, depths) = rayon::join(lower, || depth::figures(seed));
    lower.into_iter().chain([bracket::figure(seed)]).chain(depths).collect()
}
