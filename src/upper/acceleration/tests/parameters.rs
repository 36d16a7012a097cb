use super::*;

/// R = 3, ε = 5, γ = 2 and α = 3/4, so that μR = 48.
fn uneven() -> Parameters<f64> {
    Parameters::new(3.0, 5.0, 2.0, 0.75).unwrap()
}

#[test]
fn the_defaults_are_those_of_theorem_7() {
    assert_close(*uneven().absolute_error(), 5.0 / 12e20);
    assert_close(uneven().short_step(), 600.0 * 5.0 / 12e20);
    assert_close(uneven().sufficient_weight(), 9.0 / 5.0);
}

#[test]
fn the_resolution_is_the_printed_minimum() {
    // The first three terms never attain it. The fourth does when c is small beside γ.
    for (c, delta, total) in [(600.0, 1e-3, 7.0), (1.5, 1e-3, 0.5), (600.0, 1e6, 7.0), (5.0, 0.3, 1e-9)] {
        let parameters = uneven().with_absolute_error(delta).unwrap().with_threshold(c).unwrap();
        let omega = 0.25 * (8.0 * c * 48.0);
        let terms = [
            0.25,
            0.5 * (0.25 / (total * omega)).sqrt(),
            total * delta / (64.0 * 48.0),
            c * delta / (360.0 * 2.0 * 48.0 * omega),
            1.0 / (200.0 * (1.0 + total * omega + 4.0 * 48.0 / (total * delta) + 48.0 / delta * omega)),
        ];
        assert_close(parameters.resolution(&power(0.25, 1.0), &total), terms.into_iter().fold(1.0, f64::min));
    }
}

#[test]
fn each_hypothesis_is_checked_at_its_edge() {
    let (alpha, c) = (1.0 / 512.0, 512.0);
    let reach = 24.0 / f64::sqrt(1.0 - alpha);
    let with = |c: f64, delta: f64| {
        Parameters::new(3.0, 5.0, 2.0, alpha)
            .unwrap()
            .with_threshold(c)
            .unwrap()
            .with_absolute_error(delta)
            .unwrap()
    };
    with(c, 1e-12).check(&power(1.0, 1.0)).unwrap();
    assert_refused(with(511.0, 1e-12).check(&power(1.0, 1.0)), "64(α + 1/c)γ² is 1.00");

    let by_accuracy = 5.0 / (9.0 * c * ((1.0 + alpha) * c + 1.0) * reach);
    let by_weight = 1e-20 * (8.0 * reach).powi(2);
    for (edge, omega, formula) in
        [(by_accuracy, power(1.0, 1.0), "ε/(9c"), (by_weight, power(1e-20, 1.0), "8μR·ω")]
    {
        with(c, edge * (1.0 - 1e-9)).check(&omega).unwrap();
        assert_refused(with(c, edge * (1.0 + 1e-9)).check(&omega), formula);
    }
}

#[test]
fn numbers_outside_their_range_are_named() {
    assert_refused(Parameters::new(0.0, 1.0, 1.0, 0.0), "the radius R is 0");
    assert_refused(Parameters::new(1.0, f64::NAN, 1.0, 0.0), "the accuracy ε");
    assert_refused(Parameters::new(1.0, 1.0, 0.5, 0.0), "the growth γ of ω is 0.5");
    for alpha in [-0.1, 1.0, f64::NAN] {
        assert_refused(Parameters::new(1.0, 1.0, 1.0, alpha), "the relative error α");
    }
    assert_refused(uneven().with_absolute_error(0.0), "the absolute error δ is 0");
    assert_refused(uneven().with_threshold(0.5), "the threshold c is 0.5");
}
