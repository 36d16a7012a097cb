//! The depth of the three methods, against d and against 1/ε.

use crate::report::plots::Figure;
use crate::report::plots::axis::Scale::Log;
use crate::report::plots::chart::{Chart, PALETTE, Shape};
use crate::upper::Method;
use crate::upper::scaling::{Axis, Measure, Study, Sweep};

pub(super) fn figures(seed: u64) -> Vec<Figure> {
    let study = Study::quick(seed);
    let sweeps = match study.run(|| ()) {
        Ok(sweeps) => sweeps,
        Err(error) => return vec![Figure::new("Depth", || Err(error))],
    };
    let figure = |sweep: &Sweep| {
        let (title, name, fixed) = match sweep.axis {
            Axis::Dimension => {
                ("Depth against dimension", "dimension d", format!(r"\epsilon = {}", study.fixed_accuracy))
            }
            Axis::InverseAccuracy => ("Depth against accuracy", "1/ε", format!("d = {}", study.fixed_dim)),
        };
        Figure::new(title, || Ok((chart(sweep, name), caption(sweep, &fixed))))
    };
    sweeps.iter().map(figure).collect()
}

fn chart(sweep: &Sweep, name: &'static str) -> Chart {
    let mut chart = Chart::new((Log, name), (Log, "rounds"));
    for (method, colour) in Method::ALL.into_iter().zip(PALETTE) {
        let fitted = sweep.fit(method, Measure::Depth).map_or(String::new(), |fit| {
            let predicted = sweep.predicted(method, Measure::Depth);
            // Adding zero drops the sign of a −0.00.
            format!(": slope {:.2}, predicted {predicted:.2}", (fit.exponent * 100.0).round() / 100.0 + 0.0)
        });
        let depths =
            sweep.points.iter().map(|it| (it.position(sweep.axis), it.runs[method as usize].depth as f64));
        chart.add(Shape::Marked, colour, &format!("{}{fitted}", method.name()), depths);
    }
    chart
}

fn caption(sweep: &Sweep, fixed: &str) -> String {
    let runs = || sweep.points.iter().flat_map(|point| point.runs.iter().map(move |run| (point, run)));
    let exact = runs().filter(|(_, run)| run.exact_field).count();
    let accurate = runs().filter(|(point, run)| run.gap <= point.accuracy).count();
    format!(
        "Rounds until each method stops, on a scaled $\\ell_1$ distance with $L = R = 1$ and ${fixed}$. `parallel` is the \
         paper's method with practical constants. Of {} runs, {accurate} ended within $\\epsilon$, and in {exact} the exact \
         gradient of the smoothed function stood in for sampling. `shieldwall scaling` runs a larger study.",
        runs().count()
    )
}
