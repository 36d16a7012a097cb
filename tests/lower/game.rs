use crate::program::{assert_refused, json, real, text};

#[test]
fn honest_players_lose_inside_the_hypotheses() {
    for player in ["subgradient", "frontier", "probe", "smoothing", "random"] {
        for flags in ["", "--fixed", "--precision 128"] {
            let game = json(&format!("game --dim 1e15 --rounds 16 --queries 4 --player {player} {flags}"));
            assert!(
                ["hypothesis_holds", "b_wins", "consistent"].iter().all(|key| game[key] == true),
                "{game}"
            );
            assert_eq!((game["leaks"].as_u64(), real(&game["gap_bound"])), (Some(0), 0.0625));
            assert!(real(&game["min_gap"]) >= 0.0625 && game["rounds"].as_array().unwrap().len() == 16);
        }
    }
}

#[test]
fn the_sign_law_is_played_in_the_dense_space() {
    for form in ["", "--fixed"] {
        let game = json(&format!("game --dim 30000 --rounds 3 --queries 2 --signs {form}"));
        assert!(
            game["law"] == "signs" && game["space"] == "dense" && game["hypothesis_holds"] == true,
            "{game}"
        );
        assert!(game["consistent"] == true && real(&game["min_gap"]) >= 1.0 / (4.0 * 3f64.sqrt()), "{game}");
    }
    assert_refused("game --dim 30000 --rounds 3 --queries 2 --signs --space lazy", "needs coordinates");
    assert_refused("game --dim 1e12 --rounds 3 --queries 2 --signs", "the dense resampling game");
}

#[test]
fn an_informed_player_wins() {
    let game = json("game --dim 1e9 --rounds 16 --queries 4 --player informed");
    assert!(game["b_wins"] == false && game["consistent"] == false && real(&game["min_gap"]) < 0.0625);
}

#[test]
fn the_wall_stops_the_leaks_that_lead_to_the_minimum() {
    let line = "game --dim 3e11 --rounds 1000 --queries 10 --fixed --player collector";
    let [shielded, bare] = ["", "--no-wall"].map(|flag| json(&format!("{line} {flag}")));
    assert!(
        shielded["hypothesis_holds"] == true && shielded["leaks"] == 0 && bare["leaks"].as_u64() > Some(0)
    );
    assert!(real(&shielded["min_gap"]) >= 0.25 / 1000f64.sqrt() && real(&bare["min_gap"]).abs() < 1e-12);
}

#[test]
fn the_main_text_cones_let_the_frontier_through() {
    let line = "game --dim 1e10 --rounds 100 --queries 1e200 --rho 0.5 --player frontier --fixed --cone";
    let [main_text, appendix] = ["main-text", "appendix"].map(|cone| json(&format!("{line} {cone}")));
    assert!(main_text["hypothesis_holds"] == true && real(&main_text["min_gap"]) < 0.025);
    assert!(real(&appendix["min_gap"]) >= 0.025);
}

#[test]
fn the_seed_decides_the_game_and_the_threads_do_not() {
    let game =
        |flags| text(&format!("game --dim 500 --rounds 6 --queries 5 --space dense --format json {flags}"));
    assert_eq!(game("--jobs 1"), game("--jobs 2"));
    assert_ne!(game("--seed 1"), game("--seed 2"));
}

#[test]
fn outside_the_hypotheses_it_plays_and_says_which_fail() {
    let flags = "--dim 1000 --rounds 100 --queries 2";
    let (report, least) = (text(&format!("game {flags}")), &json(&format!("params {flags}"))["min_dim"]);
    assert!(
        report.contains(&format!("≤ 1/4 fails; it holds from d = {least}")) && report.contains("96–100"),
        "{report}"
    );
}

#[test]
fn impossible_games_are_refused() {
    for (flags, cause) in [
        ("--dim 8 --rounds 8 --queries 1", "less than the dimension"),
        ("--dim 1e12 --rounds 8 --queries 8 --space dense", "4 GiB"),
        ("--dim 1e15 --rounds 1e7 --queries 1e7", "limit"),
        ("--dim 1e9 --rounds 8 --queries 0", "--queries"),
        ("--dim 1e9 --rounds 8 --queries 8 --player prob", "probe"),
    ] {
        assert_refused(&format!("game {flags}"), cause);
    }
}
