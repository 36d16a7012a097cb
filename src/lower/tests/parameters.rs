use super::{assert_near, assert_refused, precise, shape};
use crate::lower::{Cone, Hypothesis, Parameters, Shape, Space, Strategy};
use crate::scalar::{Int, Real};

fn appendix(dim: u64, rounds: u64) -> Parameters<f64> {
    Parameters::new(dim, rounds, 10.0, 0.1, Cone::Appendix).unwrap()
}

#[test]
fn the_constants_solve_their_equations() {
    // Q/ρ = 100 is the fifth root of d.
    let spread = 1e10f64.ln() / 1e10;
    let cones = [(Cone::Appendix, (12.8 * spread).sqrt(), 2.0), (Cone::MainText, 12.8 * spread.sqrt(), 1.0)];
    for (cone, kappa, factor) in cones {
        let parameters = Parameters::new(10_000_000_000, 25, 10.0, 0.1, cone).unwrap();
        let (shape, delta) = (parameters.shape(), *parameters.shape().inner_radius());
        assert_near(*parameters.constant(), 12.8, 1e-14);
        assert_near(*shape.cone_threshold(), kappa, 1e-18);
        assert_near(delta / (1.0 / delta).log2(), 20.0 * kappa + 0.2, 1e-15);
        assert_near(delta.powf(*shape.exponent()), 0.5, 1e-15);
        assert_near(*shape.level_step(), factor * delta * kappa, 1e-18);
        assert_eq!(parameters.gap_bound(), 0.05);
    }
}

#[test]
fn delta_has_every_digit_at_any_size() {
    for (dim, rounds) in [(2, 1), (1000, 999), (1_000_000_000_000_000_000, 1_000_000)] {
        let parameters = Parameters::new(dim, rounds, precise(3.0, 999), precise(0.5, 999), Cone::Appendix);
        let shape = parameters.unwrap().shape().clone();
        let root = precise(rounds as f64, 999).sqrt();
        let depth = Int(4) * &root * shape.cone_threshold() + root.inverse();
        let error = shape.inner_radius() / depth * shape.exponent() - Int(1);
        assert!(error.abs() < precise(1.0, 64) >> 985u32);
    }
}

#[test]
fn each_least_dimension_is_the_first_that_meets_its_hypothesis() {
    for rounds in [5, 8, 16, 1000] {
        let n = rounds as f64;
        let kappa = |dim: u128| *appendix(dim as u64, rounds).shape().cone_threshold();
        let [few, small] = [Hypothesis::FewRounds, Hypothesis::SmallExponent]
            .map(|hypothesis| appendix(2000, rounds).least_dim(hypothesis).unwrap().unwrap());
        assert!(n.ln() * n * kappa(few) <= 0.25 && n.ln() * n * kappa(few - 1) > 0.25);
        let alpha = |dim: u128| *appendix(dim as u64, rounds).shape().exponent();
        assert!(alpha(small) <= 1.0 && alpha(small - 1) > 1.0);
        assert_eq!(appendix(2000, rounds).min_dim().unwrap(), Some(few.max(small)));
        assert!(appendix(few as u64, rounds).hypothesis_holds());
        assert!(!appendix(few as u64 - 1, rounds).hypothesis_holds());
    }
    assert_eq!(appendix(100, 4).min_dim().unwrap(), None);
    assert_eq!(appendix(2, 1).least_dim(Hypothesis::FewRounds).unwrap(), Some(3));
    assert_refused(appendix(1 << 59, 1 << 58).min_dim(), "2^127");
}

#[test]
fn the_printed_hypothesis_is_the_same_under_both_cones() {
    let main_text = Parameters::new(2000, 100, 10.0, 0.1, Cone::MainText).unwrap();
    let few = |parameters: Parameters<f64>| parameters.least_dim(Hypothesis::FewRounds).unwrap();
    assert_eq!(few(main_text), few(appendix(2000, 100)));
}

#[test]
fn values_outside_their_domains_are_refused() {
    let new = |dim, rounds, queries: f64, rho| Parameters::new(dim, rounds, queries, rho, Cone::Appendix);
    assert_refused(new(10, 0, 1.0, 0.5), "at least 1");
    assert_refused(new(10, 10, 1.0, 0.5), "less than the dimension 10");
    assert_refused(new(1_000_000_000_000_000_001, 1, 1.0, 0.5), "at most 1e18");
    for bad in [0.5, f64::INFINITY, f64::NAN] {
        assert_refused(new(10, 2, bad, 0.5), "queries");
    }
    for bad in [0.0, 1.0, -0.5, f64::NAN] {
        assert_refused(new(10, 2, 1.0, bad), "rho");
        assert_refused(Shape::new(0.1, bad, 0.0), "delta");
    }
    for bad in [-0.1, f64::INFINITY, f64::NAN] {
        assert_refused(Shape::new(bad, 0.5, 0.0), "kappa");
        assert_refused(Shape::new(0.1, 0.5, bad), "gamma");
    }
    assert_refused(Shape::new(0.0, 0.5, 0.0), "kappa");
}

#[test]
fn only_the_wall_raises_the_lipschitz_constant() {
    assert_eq!(shape(0.1, 0.25, 0.0).lipschitz(), 3.0);
    assert_eq!(shape(0.1, 0.25, 0.0).without_wall().lipschitz(), 1.0);
}

#[test]
fn names_read_back() {
    Cone::NAMES.into_iter().for_each(|name| assert_eq!(Cone::named(name).unwrap().name(), name));
    Space::NAMES.into_iter().for_each(|name| assert_eq!(Space::named(name).unwrap().name(), name));
    for name in Strategy::NAMES {
        assert_eq!(format!("{:?}", Strategy::named(name).unwrap()).to_lowercase(), name);
    }
    assert_refused(Strategy::named("oracle"), "one of subgradient");
}
