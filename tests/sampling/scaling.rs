use crate::program::{assert_refused, json, real, text};

#[test]
fn the_quick_study_reaches_eps_everywhere_and_fits_the_predicted_depths() {
    for sweep in json("scaling --quick")["sweeps"].as_array().unwrap() {
        for point in sweep["points"].as_array().unwrap() {
            let runs = point["runs"].as_array().unwrap();
            assert!(
                runs.len() == 3 && runs.iter().all(|run| real(&run["gap"]) <= real(&point["eps"])),
                "{point}"
            );
            let shallowest = runs.iter().min_by_key(|run| run["depth"].as_u64()).unwrap();
            assert_eq!(point["winners"]["depth"], shallowest["method"]);
        }
        let depths: Vec<_> =
            sweep["exponents"].as_array().unwrap().iter().filter(|fit| fit["measure"] == "depth").collect();
        assert_eq!(depths.len(), 3);
        for fit in depths {
            let [low, fitted, high] = [&fit["interval"][0], &fit["fitted"], &fit["interval"][1]].map(real);
            assert!(
                low <= fitted && fitted <= high && (fitted - real(&fit["predicted"])).abs() < 0.12,
                "{fit}"
            );
        }
    }
}

#[test]
fn the_text_marks_the_exact_field_and_says_who_wins() {
    let report = text("scaling --quick --dims 2,3000 --accuracies 0.2,0.02");
    let row = |start: &str| report.lines().find(|line| line.trim_start().starts_with(start)).unwrap();
    assert!(row("3000 ").contains('*') && !row("2 ").contains('*'), "{report}");
    assert!(report.contains("subgradient at d = 3000") && report.contains("too few points"), "{report}");
}

#[test]
fn bad_sweeps_are_refused() {
    assert_refused("scaling --dims 10,0", "at least 1");
    assert_refused("scaling --dims 1e12", "4 GiB");
    assert_refused("scaling --eps 2", "in (0, 1)");
    assert_refused("scaling --accuracies 0.1,1e-12", "raise ε");
}
