use std::io::Write;

use super::{assert_all_near, assert_refused, shape, stream};
use crate::lower::{Game, Shielded, Space, Split, Strategy, WallFile, check_work, wall::definition};
use crate::scalar::{Precision, Real};

#[test]
fn precision_makes_work_dearer() {
    for (precision, most) in
        [(Precision::F64, 1e12), (Precision::of_bits(256), 5e9), (Precision::of_bits(1024), 1e10 / 9.0)]
    {
        assert!(check_work("this", 0.99 * most, precision).is_ok());
        assert_refused(check_work("this", 1.01 * most, precision), "f64 operations");
    }
}

#[test]
fn large_frames_and_slow_searches_are_refused() {
    let random = |dim, count| Shielded::random(shape(0.1, 0.5, 0.0), dim, count, &mut stream(0));
    assert_refused(random(1 << 26, 6), "5.0 GiB");
    assert_refused(random(20_000, 10_000), "4.0e12 f64 operations");
    let search =
        |count| definition::by_definition(&shape(0.1, 0.5, 0.0), &Split::new(vec![0.1; count], 0.1, 1));
    assert!(search(12).is_ok());
    assert_refused(search(13), "13 vectors");
    assert_refused(definition::by_lemma_3(&shape(0.1, 0.5, 0.0), &[0.1; 13], &0.1), "13 vectors");
}

#[test]
fn the_space_is_dense_only_if_the_queries_can_span_it() {
    let game = |dim| Game::new(shape(0.1, 0.5, 0.0), dim, 5, 4).unwrap();
    assert_eq!(game(20).space_for(Strategy::Probe), Space::Dense);
    assert_eq!(game(21).space_for(Strategy::Probe), Space::Lazy);
    assert_eq!(game(6).space_for(Strategy::Frontier), Space::Lazy);
    assert_eq!([10, 11].map(|dim| game(dim).space_for(Strategy::Informed)), [Space::Dense, Space::Lazy]);
    assert_eq!(game(21).in_space(Space::Dense).space_for(Strategy::Probe), Space::Dense);
}

#[test]
fn a_game_past_the_limits_is_refused_before_it_starts() {
    let game = |rounds, queries| Game::new(shape(0.1, 0.5, 0.0), 1_000_000_000_000, rounds, queries).unwrap();
    let play = |game: Game<f64>| game.play_strategy(Strategy::Probe, &mut stream(0));
    assert_refused(play(game(8, 8).in_space(Space::Dense)), "the dense resampling game at d = 1000000000000");
    assert_refused(play(game(1000, 30)), "f64 operations");
    assert_refused(
        play(game(2, usize::MAX).with_fixed_function().in_space(Space::Lazy)),
        "lazy fixed-function",
    );
    assert!(game(2, usize::MAX).play_strategy(Strategy::Frontier, &mut stream(0)).is_ok());
}

fn read<S: Real>(text: &str, precision: Precision) -> crate::Result<WallFile<S>> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    WallFile::read(file.path(), precision)
}

const FILE: &str = "kappa: 0.1\ndelta: 1/4\ngamma: 0\nvectors:\n- [1, 0, 0]\n- [0, 1, 0]\npoints:\n- [0, 0.6, 0.8000000001]\n";

#[test]
fn a_file_gives_the_function_and_its_points() {
    let WallFile { function, points } = read::<f64>(FILE, Precision::F64).unwrap();
    assert_eq!(
        (*function.shape().cone_threshold(), *function.shape().exponent(), function.dim()),
        (0.1, 0.5, 3)
    );
    assert_all_near(&points.concat(), &[0.0, 0.6, 0.8000000001], 0.0);
}

#[test]
fn a_fault_in_a_file_is_given_with_its_line() {
    for (good, bad, line, cause) in [
        ("1/4", "1", ":2", "delta is 1"),
        ("gamma: 0", "gamma: -1", ":3", "gamma is -1"),
        ("[0, 1, 0]", "[0.6, 0.8, 0]", ":6", "not orthonormal"),
        ("0.8000000001", "0.80001", ":8", "point 1 is outside the unit ball"),
        (", 0.8000000001", "", ":8", "point 1 has 2 coordinates"),
        ("\n- [0, 0.6, 0.8000000001]", " []", ":7", "empty"),
    ] {
        for part in [line, cause] {
            assert_refused(read::<f64>(&FILE.replace(good, bad), Precision::F64), part);
        }
    }
}

#[test]
fn a_file_too_large_for_its_precision_is_refused() {
    let file = |vectors: usize, points: usize| {
        let rows = |count| format!("- [{}0]\n", "0, ".repeat(99)).repeat(count);
        let text =
            format!("kappa: 1\ndelta: 0.5\ngamma: 0\nvectors:\n{}points:\n{}", rows(vectors), rows(points));
        read::<crate::scalar::Float>(&text, Precision::of_bits(65_536))
    };
    assert_refused(file(1, 400), "4.9 GiB");
    assert_refused(file(50, 50), "2.0e12 f64 operations");
}
