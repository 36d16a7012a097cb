use super::*;
use crate::scalar::Precision;

#[test]
fn two_iterations_by_hand() {
    let mut framework = Framework::new(1, Precision::F64).unwrap();
    let first = framework.couple(4.0).unwrap();
    assert_eq!((*first.step_size(), *first.weight(), first.center()), (4.0, 4.0, &[0.0][..]));
    framework.advance(&first, vec![3.0], &[-2.0]).unwrap();
    assert_eq!((framework.x(), framework.y(), *framework.total_weight()), (&[8.0][..], &[3.0][..], 4.0));

    // a = 12 solves a² = 9(4 + a), so x̃ = (4·3 + 12·8)/16.
    let second = framework.couple(9.0).unwrap();
    assert_eq!((*second.weight(), second.center()), (12.0, &[6.75][..]));
    framework.advance(&second, vec![5.0], &[0.5]).unwrap();
    assert_eq!((framework.x(), *framework.total_weight(), framework.iterations()), (&[2.0][..], 16.0, 2));
}

#[test]
fn the_weight_stays_in_range_where_its_square_does_not() {
    assert_close(weight_of_step(&9e200, &4e200), 12e200);
}

#[test]
fn bad_steps_are_refused_and_change_nothing() {
    assert_refused(Framework::<f64>::new(0, Precision::F64), "the dimension is 0");
    assert_refused(Framework::<f64>::new(1 << 27, Precision::F64), "needs 5.0 GiB");
    let mut framework = Framework::new(2, Precision::F64).unwrap();
    for step_size in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_refused(framework.couple(step_size), "the step size λ");
    }
    assert_refused(framework.couple(f64::MAX), "the total weight A");
    let coupling = framework.couple(1.0).unwrap();
    assert_refused(framework.advance(&coupling, vec![1.0], &[0.0, 0.0]), "with 1 entries, not 2");
    assert_refused(framework.advance(&coupling, vec![1.0; 2], &[0.0, f64::NAN]), "gradient with the entry");
    assert_eq!((framework.iterations(), framework.y()), (0, &[0.0; 2][..]));
    framework.advance(&coupling, vec![1.0; 2], &[0.0; 2]).unwrap();
    assert_refused(framework.advance(&coupling, vec![1.0; 2], &[0.0; 2]), "the coupling's iteration is 0");
}

#[test]
fn a_power_law_takes_whole_and_real_exponents() {
    let law = |exponent| PowerLaw::new(3.0, 2.0, exponent).unwrap();
    assert_eq!([law(2.0).at(&8.0), law(1.5).at(&8.0), law(0.0).at(&0.0)], [48.0, 24.0, 3.0]);
    assert_eq!(law(1.5).elasticity(&8.0), 1.5);
    assert_refused(PowerLaw::new(0.0, 1.0, 1.0), "the coefficient of ω is 0");
    assert_refused(PowerLaw::new(1.0, f64::NAN, 1.0), "the unit of ω");
    assert_refused(PowerLaw::new(1.0, 1.0, -1.0), "the exponent of ω is -1");
    assert_refused(PowerLaw::new(1.0, 1.0, f64::INFINITY), "the exponent of ω");
}
