use super::*;
use crate::scalar::{Float, Precision};

/// A search from 0 to 1, so that x̃ = θ, against an oracle whose step has the length `length(θ)`.
fn search(omega: &PowerLaw<f64>, total: f64, mut length: impl FnMut(f64) -> f64) -> Search<f64> {
    let mut oracle = Scripted(|x: &[f64]| vec![x[0] + length(x[0])]);
    line_search(&mut oracle, omega, &coarse(0.1, 1e-4), &Segment::new(&[0.0], &[1.0], &total).unwrap())
        .unwrap()
}

fn halvings(omega: &PowerLaw<f64>, total: f64) -> usize {
    (1.0 / coarse(0.1, 1e-4).resolution(omega, &total)).log2().floor() as usize + 1
}

#[test]
fn a_probe_by_hand() {
    let segment = Segment::new(&[4.0, 0.0], &[0.0, 8.0], &2.0).unwrap();
    let mut oracle = Scripted(|x: &[f64]| vec![x[0] + 3.0, x[1] + 4.0]);
    let probe = segment.probe(&mut oracle, &power(2.0, 1.0), 0.25).unwrap();
    assert_eq!((&probe.center[..], &probe.point[..]), (&[3.0, 2.0][..], &[6.0, 6.0][..]));
    assert_eq!([probe.step_size, probe.length, probe.weight, probe.zeta()], [4.5, 5.0, 10.0, 45.0]);
    let mut zeta = |theta| segment.probe(&mut oracle, &power(2.0, 1.0), theta).map(|probe| probe.zeta());
    assert_eq!([zeta(0.0).unwrap(), zeta(1.0).unwrap()], [f64::INFINITY, 0.0]);
    for theta in [-0.1, 1.1, f64::NAN] {
        assert_refused(zeta(theta), "the position θ");
    }
}

#[test]
fn the_bracket_closes_on_the_crossing_in_the_stated_number_of_calls() {
    // ζ = (1 − θ)²/θ is 3/4 at the smaller root of θ² − 11θ/4 + 1.
    let (omega, root) = (power(1.0, 1.0), (11.0 - 57f64.sqrt()) / 8.0);
    let search = search(&omega, 1.0, |_| 1.0);
    let [lower, upper] = search.bracket().map(|probe| probe.position);
    assert!(lower <= root && root < upper);
    assert_eq!(search.probes().len(), halvings(&omega, 1.0));
    assert_eq!(upper - lower, 0.5f64.powi(halvings(&omega, 1.0) as i32));
    assert_eq!((search.outcome(), search.answer().position), (Termination::Step, lower));
}

#[test]
fn a_tie_with_three_quarters_moves_the_lower_end() {
    assert_eq!(search(&power(1.0, 0.0), 1.5, |_| 1.0).answer().position, 0.5);
}

#[test]
fn the_answers_at_the_ends_are_kept_and_not_asked_for_again() {
    let mut asked = Vec::new();
    let search = search(&power(1.0, 1.0), 1.0, |theta| {
        assert!(!asked.contains(&theta));
        asked.push(theta);
        1.0 + (asked.len() % 3) as f64 / 100.0
    });
    let [lower, upper] = search.bracket().map(Probe::zeta);
    assert!(upper < 0.75 && 0.75 <= lower);
}

#[test]
fn a_short_step_at_either_end_is_returned_as_the_minimiser() {
    // c·δ = 0.015, and with ω = 2 the crossing is at θ = 1/2 whatever the steps are.
    let ending = |at_lower: f64, at_upper: f64| {
        let search = search(&power(2.0, 0.0), 0.75, |theta| if theta <= 0.5 { at_lower } else { at_upper });
        (search.outcome(), search.answer().position == 0.5)
    };
    assert_eq!(ending(0.0076, 0.0076), (Termination::Step, true));
    assert_eq!(ending(0.0074, 0.0076), (Termination::Minimizer, true));
    assert_eq!(ending(0.0076, 0.0074), (Termination::Minimizer, false));
    assert_eq!(ending(0.0074, 0.0074), (Termination::Minimizer, true));
}

#[test]
fn an_end_that_never_moved_costs_one_more_call() {
    let omega = power(1.0, 1.0);
    let search = search(&omega, 1.0, |_| 0.0);
    assert_eq!((search.outcome(), search.answer().position), (Termination::Minimizer, 0.0));
    assert_eq!(search.probes().len(), halvings(&omega, 1.0) + 1);
}

#[test]
fn a_precision_is_refused_just_when_it_cannot_resolve_the_width() {
    // With ω = A = 1, 1/τ = 200(2 + 40/δ).
    let run = |halvings: f64| {
        let parameters = coarse(0.1, 8000.0 / (halvings - 0.5).exp2());
        let segment = Segment::new(&[0.0], &[1.0], &1.0).unwrap();
        line_search(&mut Scripted(|x: &[f64]| vec![x[0] + 1.0]), &power(1.0, 0.0), &parameters, &segment)
    };
    assert_eq!(run(53.0).unwrap().probes().len(), 53);
    assert_refused(run(54.0), "the precision is f64, but must be at least 54 bits");
}

#[test]
fn a_trace_that_would_not_fit_is_refused_before_any_call() {
    // 60,013 halvings of two vectors of 10 scalars, each of 8248 bytes.
    let one = Float::one(Precision::mpfr(65_536).unwrap());
    let parameters = Parameters::new(one.clone(), one.clone(), one.clone(), one.int(0)).unwrap();
    let parameters = parameters.with_absolute_error(one.clone().times_pow2(-60_000)).unwrap();
    let (omega, end) = (PowerLaw::new(one.clone(), one.clone(), one.int(0)).unwrap(), vec![one.clone(); 10]);
    let g = Ridges::line(2, 0.0);
    let mut oracle = ExactProximal::new(&g, &omega);
    assert_refused(
        line_search(&mut oracle, &omega, &parameters, &Segment::new(&end, &end, &one).unwrap()),
        "9.2 GiB",
    );
}

#[test]
fn bad_segments_and_bad_answers_are_refused() {
    assert_refused(
        Segment::new(&[], &[], &1.0),
        "the dimension of the first end is 0, but must be at least 1",
    );
    assert_refused(
        Segment::new(&[0.0], &[0.0, 1.0], &1.0),
        "the dimension of the second end is 2, but must be 1",
    );
    assert_refused(Segment::new(&[0.0], &[f64::NAN], &1.0), "an entry of the second end");
    assert_refused(Segment::new(&[0.0], &[1.0], &0.0), "the total weight A is 0");
    let segment = Segment::new(&[0.0], &[1.0], &1.0).unwrap();
    let ask = |answer: f64| segment.probe(&mut Scripted(|_: &[f64]| vec![answer]), &power(1.0, 9.0), 0.5);
    assert_refused(ask(f64::NAN), "the oracle returned a proximal step with the entry");
    assert_refused(ask(1e100), "ω at the length of a step");
}
