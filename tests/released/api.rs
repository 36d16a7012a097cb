//! A program that names every public item of the first release, with the types that it had there.
//! It is compiled and never run. Later releases must not need an edit here.
#![allow(dead_code, clippy::type_complexity, clippy::extra_unused_type_parameters, clippy::let_unit_value)]

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::path::Path;
use std::process::ExitCode;
use std::str::FromStr;

use serde::Serialize;
use shieldwall::Result;
use shieldwall::scalar::Real;

/// A user's type, which implements each trait that users may.
#[derive(Clone, Debug)]
struct Mine;

fn any<T>() -> T {
    unreachable!()
}

macro_rules! calls {
    ($($($name:ident)::+($($argument:ty),*) -> $result:ty;)*) => {
        $(let _: $result = $($name)::+($(any::<$argument>()),*);)*
    };
}

macro_rules! methods {
    ($owner:ty => $($name:ident($($argument:ty),*) -> $result:ty;)*) => {
        $(let _: $result = <$owner>::$name($(any::<$argument>()),*);)*
    };
}

macro_rules! fields {
    ($owner:ty => $($name:ident: $kind:ty),*) => { $(let _: &$kind = &any::<&$owner>().$name;)* };
}

macro_rules! is {
    ($owner:ty: $($bounds:tt)*) => {{
        fn bounded<T: $($bounds)*>() {}
        bounded::<$owner>();
    }};
}

mod audit {
    use super::*;
    use shieldwall::{
        audit::{Audit, Finding, Profile},
        experiments::Registry,
        scalar::Precision,
        spec::{Spec, Verdict},
    };

    fn program() {
        is! { Finding: Clone + Debug + Display + PartialEq + Serialize + Send + Sync }
        methods! { Finding =>
            id(&Finding) -> &str;
            verdict(&Finding) -> Verdict;
            cases(&Finding) -> u64;
            is_as_expected(&Finding) -> bool;
            witness(&Finding, &str) -> Option<&str>;
        }
        is! { Audit: Clone + Debug + Send + Sync }
        methods! { Audit =>
            check(&Audit, &Spec) -> Finding;
            test_main(&Audit, &Path) -> ExitCode;
            paper_specs(&Audit) -> Result<Vec<Spec>>;
            read(&Audit, &[&Path]) -> Result<Vec<Spec>>;
            parse(&Audit, &str, &str) -> Result<Vec<Spec>>;
            new(Registry) -> Audit;
            profile(Audit, Profile) -> Audit;
            seed(Audit, u64) -> Audit;
            cases(Audit, u64) -> Audit;
            precision(Audit, Precision) -> Audit;
        }
        is! { Profile: Clone + Copy + Debug + Default + PartialEq + Eq + Serialize + Send + Sync }
        let _ = [Profile::Quick, Profile::Full];
    }
}

mod cli {
    use super::*;
    use shieldwall::{cli::main, experiments::Registry};

    fn program() {
        calls! { main(&Registry) -> ExitCode; }
    }
}

mod experiments {
    use super::*;
    use shieldwall::{
        experiments::{Experiment, Registry, Trial},
        random::Stream,
        scalar::Precision,
        spec::Signature,
    };

    impl Experiment for Mine {
        fn signature(&self) -> Signature {
            any()
        }
        fn measure<S: Real>(&self, _: &mut Trial<S>) -> Result<()> {
            any()
        }
    }

    fn program<S: Real>() {
        is! { Registry: Clone + Debug + Send + Sync }
        methods! { Registry =>
            paper() -> Registry;
            with(Registry, Mine) -> Registry;
        }
        is! { Trial<S>: Debug + Send + Sync }
        methods! { Trial<S> =>
            precision(&Trial<S>) -> Precision;
            stream(&mut Trial<S>) -> &mut Stream;
            has(&Trial<S>, &str) -> bool;
            real(&Trial<S>, &str) -> Result<S>;
            count(&Trial<S>, &str) -> Result<u64>;
            size(&Trial<S>, &str) -> Result<usize>;
            choice(&Trial<S>, &str) -> Result<&'static str>;
            wants(&Trial<S>, &str) -> bool;
            record(&mut Trial<S>, &str, S) -> ();
            record_count(&mut Trial<S>, &str, u64) -> ();
            record_event(&mut Trial<S>, &str, bool) -> ();
        }
    }
}

mod linalg {
    use super::*;
    use shieldwall::linalg::{dot, norm};

    fn program<S: Real>() {
        calls! { dot(&[S], &[S]) -> S; }
        calls! { norm(&[S]) -> S; }
    }
}

mod lower {
    use super::*;
    use shieldwall::{
        lower::{
            Answer, Board, Cone, Evaluation, Game, Minimum, Outcome, Parameters, Player, Round, Shape,
            Shielded, Space, Strategy, Vector,
        },
        random::Stream,
        scalar::Precision,
    };

    impl<S: Real> Player<S> for Mine {
        fn queries(&mut self, _: &mut Board<S>, _: &[Answer<S>]) -> Result<Vec<Vector<S>>> {
            any()
        }
    }

    fn program<S: Real>() {
        is! { Answer<S>: Clone + Debug }
        fields! { Answer<S> => point: Vector<S>, value: S, gradient: Vector<S> }
        is! { Board<S>: Debug }
        methods! { Board<S> =>
            game(&Board<S>) -> &Game<S>;
            round(&Board<S>) -> usize;
            origin(&mut Board<S>) -> Vector<S>;
            fresh_direction(&mut Board<S>) -> Result<Vector<S>>;
            combine(&mut Board<S>, &[(S, &Vector<S>)]) -> Result<Vector<S>>;
            dot(&mut Board<S>, &Vector<S>, &Vector<S>) -> Result<S>;
            norm(&mut Board<S>, &Vector<S>) -> Result<S>;
            project(&mut Board<S>, &Vector<S>) -> Result<Vector<S>>;
        }
        is! { Game<S>: Clone + Debug + Send + Sync }
        methods! { Game<S> =>
            new(Shape<S>, u64, usize, usize) -> Result<Game<S>>;
            with_fixed_function(Game<S>) -> Game<S>;
            in_space(Game<S>, Space) -> Game<S>;
            shape(&Game<S>) -> &Shape<S>;
            dim(&Game<S>) -> u64;
            rounds(&Game<S>) -> usize;
            queries(&Game<S>) -> usize;
            play(&Game<S>, &mut dyn Player<S>, &mut Stream) -> Result<Outcome<S>>;
            play_strategy(&Game<S>, Strategy, &mut Stream) -> Result<Outcome<S>>;
        }
        is! { Outcome<S>: Clone + Debug + Send + Sync }
        methods! { Outcome<S> =>
            rounds(&Outcome<S>) -> &[Round<S>];
            minimum(&Outcome<S>) -> &Minimum<S>;
            b_wins(&Outcome<S>) -> bool;
            b_wins_strictly(&Outcome<S>) -> bool;
            is_consistent(&Outcome<S>) -> bool;
            leaks(&Outcome<S>) -> usize;
            min_gap(&Outcome<S>) -> S;
        }
        is! { Round<S>: Clone + Debug + Send + Sync }
        fields! { Round<S> => gaps: Vec<S>, correlation: S, in_span: usize, wall_answers: usize, leaks: usize, inconsistent: usize }
        methods! { Round<S> =>
            min_gap(&Round<S>) -> S;
        }
        is! { Vector<S>: Clone + Debug }
        is! { Minimum<S>: Clone + Debug + Send + Sync }
        fields! { Minimum<S> => lower: S, upper: S }
        is! { Cone: Clone + Copy + Debug + Default + PartialEq + Eq + Send + Sync }
        let _ = [Cone::Appendix, Cone::MainText];
        is! { Parameters<S>: Clone + Debug + Send + Sync }
        methods! { Parameters<S> =>
            new(u64, u64, S, S, Cone) -> Result<Parameters<S>>;
            constant(&Parameters<S>) -> &S;
            shape(&Parameters<S>) -> &Shape<S>;
            gap_bound(&Parameters<S>) -> S;
            hypothesis_holds(&Parameters<S>) -> bool;
            min_dim(&Parameters<S>) -> Result<Option<u128>>;
        }
        is! { Strategy: Clone + Copy + Debug + PartialEq + Eq + Send + Sync }
        let _ = [
            Strategy::Subgradient,
            Strategy::Frontier,
            Strategy::Probe,
            Strategy::Smoothing,
            Strategy::Random,
            Strategy::Informed,
        ];
        is! { Shape<S>: Clone + Debug + Send + Sync }
        methods! { Shape<S> =>
            new(S, S, S) -> Result<Shape<S>>;
            without_wall(Shape<S>) -> Shape<S>;
            cone_threshold(&Shape<S>) -> &S;
            inner_radius(&Shape<S>) -> &S;
            exponent(&Shape<S>) -> &S;
            level_step(&Shape<S>) -> &S;
            has_wall(&Shape<S>) -> bool;
            lipschitz(&Shape<S>) -> S;
            precision(&Shape<S>) -> Precision;
        }
        is! { Evaluation<S>: Clone + Debug + Send + Sync }
        fields! { Evaluation<S> => value: S, gradient: Vec<S> }
        is! { Shielded<S>: Clone + Debug + Send + Sync }
        methods! { Shielded<S> =>
            into_objective(Shielded<S>) -> _;
            new(Shape<S>, Vec<Vec<S>>) -> Result<Shielded<S>>;
            random(Shape<S>, usize, usize, &mut Stream) -> Result<Shielded<S>>;
            shape(&Shielded<S>) -> &Shape<S>;
            vectors(&Shielded<S>) -> &[Vec<S>];
            dim(&Shielded<S>) -> usize;
            evaluate(&Shielded<S>, &[S]) -> Result<Evaluation<S>>;
            nemirovski(&Shielded<S>, &[S]) -> Result<Evaluation<S>>;
            wall(&Shielded<S>, &[S]) -> Result<Evaluation<S>>;
            duality_gap(&Shielded<S>, &[S]) -> Result<S>;
            reference_point(&Shielded<S>) -> Vec<S>;
            minimum(&Shielded<S>) -> Minimum<S>;
        }
        is! { Space: Clone + Copy + Debug + PartialEq + Eq + Send + Sync }
        let _ = [Space::Dense, Space::Lazy];
    }
}

mod oracle {
    use super::*;
    use shieldwall::oracle::{Answer, Objective, Oracle, from_fn};

    impl<S: Real> Objective<S> for Mine {
        fn dim(&self) -> usize {
            any()
        }
        fn evaluate(&self, _: &[S], _: &mut [S]) -> S {
            any()
        }
    }

    fn program<S: Real>() {
        calls! { from_fn(usize, fn(&[S], &mut [S]) -> S) -> _; }
        is! { Answer<S>: Clone + Debug + Send + Sync }
        fields! { Answer<S> => value: S, gradient: Vec<S> }
        is! { Oracle<S>: Debug + Send + Sync }
        methods! { Oracle<S> =>
            new(&dyn Objective<S>, S) -> Result<Oracle<S>>;
            dim(&Oracle<S>) -> usize;
            lipschitz(&Oracle<S>) -> &S;
            depth(&Oracle<S>) -> u64;
            work(&Oracle<S>) -> u64;
            round(&mut Oracle<S>, &[Vec<S>]) -> Result<Vec<Answer<S>>>;
        }
    }
}

mod random {
    use super::*;
    use shieldwall::{random::Stream, scalar::Precision};

    fn program<S: Real>() {
        is! { Stream: Clone + Debug + Send + Sync }
        methods! { Stream =>
            new(u64, &str, u64) -> Stream;
            bits(&mut Stream) -> u64;
            fork(&mut Stream) -> Stream;
            uniform(&mut Stream) -> f64;
            index(&mut Stream, usize) -> usize;
            normal(&mut Stream) -> f64;
            fill_normal(&mut Stream, &mut [f64]) -> ();
            fill_normal_in_bulk(&mut Stream, &mut [f64]) -> ();
            chi_squared(&mut Stream, u64) -> f64;
            gaussian(&mut Stream, usize, Precision) -> Vec<S>;
            direction(&mut Stream, usize, Precision) -> Vec<S>;
        }
    }
}

mod scalar {
    use super::*;
    use shieldwall::scalar::{Float, Precision};

    fn program<S: Real>() {
        is! { Precision: Clone + Copy + Debug + Default + Display + FromStr + PartialEq + Eq + Send + Sync }
        let _: Precision = Precision::F64;
        methods! { Precision =>
            mpfr(u32) -> Result<Precision>;
            bits(Precision) -> u32;
            is_f64(Precision) -> bool;
        }
        methods! { S =>
            lift(f64, Precision) -> S;
            from_int(i64, Precision) -> S;
            from_float(&Float, Precision) -> S;
            pi(Precision) -> S;
            precision(&S) -> Precision;
            to_f64(&S) -> f64;
            to_float(&S) -> Float;
            to_decimal(&S) -> String;
            is_finite(&S) -> bool;
            is_nan(&S) -> bool;
            sign(&S) -> Option<Ordering>;
            abs(S) -> S;
            sqrt(S) -> S;
            exp(S) -> S;
            ln(S) -> S;
            log2(S) -> S;
            ln_1p(S) -> S;
            exp_m1(S) -> S;
            cos(S) -> S;
            sin(S) -> S;
            erf(S) -> S;
            erfc(S) -> S;
            ln_gamma(S) -> S;
            floor(S) -> S;
            ceil(S) -> S;
            powf(S, &S) -> S;
            powi(S, i32) -> S;
            times_pow2(S, i32) -> S;
            add_product(&mut S, &S, &S) -> ();
            sub_product(&mut S, &S, &S) -> ();
            set(&mut S, &S) -> ();
            zero(Precision) -> S;
            one(Precision) -> S;
            from_decimal(&str, Precision) -> Result<S>;
            int(&S, i64) -> S;
            ratio(&S, i64, i64) -> S;
            epsilon(&S) -> S;
            squared(&S) -> S;
            inverse(&S) -> S;
            is_positive(&S) -> bool;
            is_negative(&S) -> bool;
            is_zero(&S) -> bool;
            greater(S, S) -> S;
            lesser(S, S) -> S;
        }
    }
}

mod spec {
    use super::*;
    use shieldwall::spec::{Signature, Spec, Verdict};

    fn program() {
        is! { Signature: Clone + Debug + Send + Sync }
        methods! { Signature =>
            new(&'static str, &'static str) -> Signature;
            real(Signature, &'static str, &'static str) -> Signature;
            count(Signature, &'static str, &'static str) -> Signature;
            choice(Signature, &'static str, &'static [&'static str], &'static str) -> Signature;
            or(Signature, &'static str) -> Signature;
            optional(Signature) -> Signature;
            measures(Signature, &'static str, &'static str) -> Signature;
        }
        is! { Verdict: Clone + Copy + Debug + Display + PartialEq + Eq + Serialize + Send + Sync }
        let _ = [Verdict::Proved, Verdict::Holds, Verdict::Refuted, Verdict::Vacuous, Verdict::Inconclusive];
        methods! { Verdict =>
            satisfies(Verdict, Verdict) -> bool;
        }
        is! { Spec: Clone + Debug + Send + Sync }
        methods! { Spec =>
            id(&Spec) -> &str;
            expect(&Spec) -> Verdict;
        }
    }
}

mod upper {
    use super::*;
    use shieldwall::{
        scalar::Precision,
        upper::{Constants, Method, Options, Problem, Progress, Solution, Stop, minimize, minimize_with},
    };

    fn program<S: Real>() {
        is! { Constants: Clone + Copy + Debug + Default + PartialEq + Eq + Send + Sync }
        let _ = [Constants::Practical, Constants::Paper];
        is! { Method: Clone + Copy + Debug + Default + PartialEq + Eq + Send + Sync }
        let _ = [Method::Parallel, Method::Smoothing, Method::Subgradient];
        is! { Options<S>: Clone + Debug + Send + Sync }
        fields! { Options<S> => accuracy: S, method: Method, constants: Constants, seed: u64 }
        methods! { Options<S> =>
            new(S) -> Options<S>;
        }
        is! { Progress<S>: Debug + Send + Sync }
        methods! { Progress<S> =>
            depth(&Progress<S>) -> u64;
            work(&Progress<S>) -> u64;
            share_done(&Progress<S>) -> f64;
            point(&Progress<S>) -> Vec<S>;
        }
        is! { Solution<S>: Clone + Debug + Send + Sync }
        fields! { Solution<S> => x: Vec<S>, value: S, depth: u64, work: u64, stop: Stop }
        is! { Stop: Clone + Copy + Debug + Display + PartialEq + Eq + Send + Sync }
        let _ = [Stop::StartSuffices, Stop::WeightReached, Stop::ScheduleComplete, Stop::RoundLimit];
        calls! { minimize(&Problem<S>, &Options<S>) -> Result<Solution<S>>; }
        calls! { minimize_with(&Problem<S>, &Options<S>, fn(&Progress<S>)) -> Result<Solution<S>>; }
        is! { Problem<S>: Clone + Debug + Send + Sync }
        methods! { Problem<S> =>
            named(&str, Option<usize>, u64, Precision) -> Result<Problem<S>>;
            max_affine(Vec<Vec<S>>, Vec<S>, S) -> Result<Problem<S>>;
            read(&Path, Precision) -> Result<Problem<S>>;
            new(Mine, S, S) -> Result<Problem<S>>;
            starting_at(Problem<S>, Vec<S>) -> Result<Problem<S>>;
            dim(&Problem<S>) -> usize;
            lipschitz(&Problem<S>) -> &S;
            radius(&Problem<S>) -> &S;
            start(&Problem<S>) -> &[S];
            optimum(&Problem<S>) -> Option<&S>;
            value(&Problem<S>, &[S]) -> Result<S>;
        }
    }
}

mod acceleration {
    use super::*;
    use shieldwall::{
        random::Stream,
        scalar::Precision,
        upper::acceleration::{
            AdversarialGradient, AdversarialProximal, ApproximateProximalPoint, Coupling, ExactGradient,
            ExactProximal, Framework, GradientOracle, Iterate, Outcome, Parameters, PowerLaw, Probe,
            ProximalOracle, Run, Search, Segment, Smooth, Stop, TaylorStep, Weight, accelerate, line_search,
        },
    };

    impl<S: Real> GradientOracle<S> for Mine {
        fn gradient(&mut self, _: &[S]) -> Result<Vec<S>> {
            any()
        }
    }

    impl<S: Real> ProximalOracle<S> for Mine {
        fn proximal_step(&mut self, _: &[S]) -> Result<Vec<S>> {
            any()
        }
    }

    impl<S: Real> Smooth<S> for Mine {
        fn dim(&self) -> usize {
            any()
        }
        fn value_at(&self, _: &[S]) -> S {
            any()
        }
        fn gradient_at(&self, _: &[S]) -> Vec<S> {
            any()
        }
        fn hessian_at(&self, _: &[S]) -> Vec<S> {
            any()
        }
    }

    impl<S: Real> Weight<S> for Mine {
        fn at(&self, _: &S) -> S {
            any()
        }
        fn elasticity(&self, _: &S) -> S {
            any()
        }
    }

    fn program<S: Real>() {
        is! { AdversarialGradient<S, Mine>: Clone + Debug + Send + Sync }
        methods! { AdversarialGradient<S, Mine> =>
            new(&Mine, S, Stream) -> Result<AdversarialGradient<S, Mine>>;
        }
        is! { AdversarialProximal<S, Mine, Mine>: Clone + Debug + Send + Sync }
        methods! { AdversarialProximal<S, Mine, Mine> =>
            new(&Mine, Mine, S, S, Stream) -> Result<AdversarialProximal<S, Mine, Mine>>;
        }
        is! { Outcome: Clone + Copy + Debug + PartialEq + Eq + Send + Sync }
        let _ = [Outcome::Minimizer, Outcome::Step];
        is! { Probe<S>: Clone + Debug + Send + Sync }
        fields! { Probe<S> => position: S, step_size: S, center: Vec<S>, point: Vec<S>, length: S, weight: S }
        methods! { Probe<S> =>
            zeta(&Probe<S>) -> S;
        }
        is! { Search<S>: Clone + Debug + Send + Sync }
        methods! { Search<S> =>
            outcome(&Search<S>) -> Outcome;
            answer(&Search<S>) -> &Probe<S>;
            bracket(&Search<S>) -> [&Probe<S>; 2];
            probes(&Search<S>) -> &[Probe<S>];
        }
        is! { Segment<S>: Clone + Debug + Send + Sync }
        methods! { Segment<S> =>
            new(&[S], &[S], &S) -> Result<Segment<S>>;
            probe(&Segment<S>, &mut Mine, &Mine, S) -> Result<Probe<S>>;
        }
        calls! { line_search(&mut Mine, &Mine, &Parameters<S>, &Segment<S>) -> Result<Search<S>>; }
        is! { ExactGradient<Mine>: Clone + Debug + Send + Sync }
        methods! { ExactGradient<Mine> =>
            new(&Mine) -> ExactGradient<Mine>;
        }
        is! { ExactProximal<S, Mine, Mine>: Clone + Debug + Send + Sync }
        methods! { ExactProximal<S, Mine, Mine> =>
            new(&Mine, Mine) -> ExactProximal<S, Mine, Mine>;
        }
        is! { Coupling<S>: Clone + Debug + Send + Sync }
        methods! { Coupling<S> =>
            step_size(&Coupling<S>) -> &S;
            weight(&Coupling<S>) -> &S;
            center(&Coupling<S>) -> &[S];
        }
        is! { Framework<S>: Clone + Debug + Send + Sync }
        methods! { Framework<S> =>
            new(usize, Precision) -> Result<Framework<S>>;
            x(&Framework<S>) -> &[S];
            y(&Framework<S>) -> &[S];
            total_weight(&Framework<S>) -> &S;
            iterations(&Framework<S>) -> u64;
            couple(&Framework<S>, S) -> Result<Coupling<S>>;
            advance(&mut Framework<S>, &Coupling<S>, Vec<S>, &[S]) -> Result<()>;
        }
        is! { Iterate<S>: Clone + Debug + Send + Sync }
        fields! { Iterate<S> => step: Probe<S>, x: Vec<S>, total_weight: S }
        is! { Run<S>: Clone + Debug + Send + Sync }
        fields! { Run<S> => point: Vec<S>, stop: Stop, iterates: Vec<Iterate<S>>, proximal_calls: u64 }
        is! { Stop: Clone + Copy + Debug + PartialEq + Eq + Send + Sync }
        let _ = [Stop::ShortStep, Stop::TotalWeight, Stop::Iterations];
        calls! { accelerate(&mut Mine, &Mine, &Parameters<S>, usize, u64) -> Result<Run<S>>; }
        is! { Parameters<S>: Clone + Debug + Send + Sync }
        methods! { Parameters<S> =>
            new(S, S, S, S) -> Result<Parameters<S>>;
            with_absolute_error(Parameters<S>, S) -> Result<Parameters<S>>;
            with_threshold(Parameters<S>, S) -> Result<Parameters<S>>;
            absolute_error(&Parameters<S>) -> &S;
            check(&Parameters<S>, &Mine) -> Result<()>;
            resolution(&Parameters<S>, &Mine, &S) -> S;
        }
        is! { ApproximateProximalPoint<S, Mine>: Clone + Debug + Send + Sync }
        methods! { ApproximateProximalPoint<S, Mine> =>
            new(&Mine, S, S, Stream) -> Result<ApproximateProximalPoint<S, Mine>>;
        }
        calls! { Smooth::third_derivative_at(&Mine, &[S], &[S]) -> Option<Vec<S>>; }
        is! { TaylorStep<S, Mine>: Clone + Debug + Send + Sync }
        methods! { TaylorStep<S, Mine> =>
            new(&Mine, u32, S) -> Result<TaylorStep<S, Mine>>;
            weight(&TaylorStep<S, Mine>) -> &PowerLaw<S>;
        }
        is! { PowerLaw<S>: Clone + Debug + Send + Sync }
        methods! { PowerLaw<S> =>
            new(S, S, S) -> Result<PowerLaw<S>>;
        }
    }
}

mod sampling {
    use super::*;
    use shieldwall::{
        oracle::Oracle,
        random::Stream,
        upper::acceleration::PowerLaw,
        upper::sampling::{Descent, Iterate, SampledField, SampledOracle, Sampling, VectorField},
    };

    impl<S: Real> VectorField<S> for Mine {
        fn at(&self, _: &[S]) -> Result<Vec<S>> {
            any()
        }
    }

    fn program<S: Real>() {
        is! { Descent<S>: Clone + Debug + Send + Sync }
        methods! { Descent<S> =>
            new(S, S, S, S) -> Result<Descent<S>>;
            inner_radius(&Descent<S>) -> &S;
            weight(&Descent<S>) -> &PowerLaw<S>;
            step_size(&Descent<S>, usize) -> S;
            sampling(&Descent<S>, usize, &S) -> Result<Sampling<S>>;
            sampling_with(&Descent<S>, usize) -> Result<Sampling<S>>;
            run(&Descent<S>, &Mine, &[S], fn(Iterate<S>)) -> Result<Vec<S>>;
        }
        is! { Iterate<S>: Clone + Debug + Send + Sync }
        fields! { Iterate<S> => steps: u64, point: &[S], residual: &[S] }
        is! { SampledField<S>: Clone + Debug + Send + Sync }
        methods! { SampledField<S> =>
            sample(&mut Oracle<S>, &[S], Sampling<S>, &mut Stream) -> Result<SampledField<S>>;
            from_samples(&[S], Sampling<S>, &[Vec<S>], &[Vec<S>]) -> Result<SampledField<S>>;
        }
        is! { Sampling<S>: Clone + Debug + Send + Sync }
        methods! { Sampling<S> =>
            new(usize, S, S) -> Result<Sampling<S>>;
            for_accuracy(usize, S, &S, &S) -> Result<Sampling<S>>;
            samples(&Sampling<S>) -> usize;
            inner_radius(&Sampling<S>) -> S;
        }
        is! { SampledOracle<S>: Debug + Send + Sync }
        methods! { SampledOracle<S> =>
            new(Oracle<S>, Descent<S>, Sampling<S>, Stream) -> Result<SampledOracle<S>>;
            oracle(&SampledOracle<S>) -> &Oracle<S>;
        }
    }
}

mod errors {
    use super::*;
    use shieldwall::{Diagnostic, Error};

    fn program() {
        is! { Error: Debug + Display + Send + Sync }
        let _ = matches!(
            any::<Error>(),
            Error::Invalid { .. }
                | Error::TooLarge { .. }
                | Error::Oracle { .. }
                | Error::NotConverged { .. }
                | Error::Input(_)
                | Error::Io { .. }
        );
        methods! { Error =>
            invalid(u8, u8, u8) -> Error;
            oracle(u8) -> Error;
        }
        is! { Diagnostic: Clone + Debug + Display + Send + Sync }
        methods! { Diagnostic =>
            file(&Diagnostic) -> &str;
            line(&Diagnostic) -> Option<usize>;
            cause(&Diagnostic) -> &str;
        }
    }
}
