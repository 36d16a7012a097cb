//! Lines and areas as SVG. The legend is left to the page, where it can wrap.

use std::error::Error;

use plotters::prelude::*;

use super::axis::{Axis, Scale};

/// Okabe and Ito's colours, which stay apart under colour blindness.
pub(crate) const BLUE: RGBColor = RGBColor(0, 114, 178);
pub(crate) const RED: RGBColor = RGBColor(213, 94, 0);
pub(crate) const GREEN: RGBColor = RGBColor(0, 158, 115);
pub(crate) const PALETTE: [RGBColor; 6] =
    [BLUE, RED, GREEN, RGBColor(204, 121, 167), RGBColor(230, 159, 0), RGBColor(86, 180, 233)];
pub(crate) const INK: RGBColor = RGBColor(29, 35, 42);
pub(crate) const GREY: RGBColor = RGBColor(190, 196, 204);

/// The backend rounds to whole units, so it draws several to a pixel and the page scales it down.
const UNIT: u32 = 4;
/// The plotting area, and the room around it for labels, in pixels.
const INSIDE: (u32, u32) = (360, 268);
const LEFT: u32 = 64;
const RIGHT: u32 = 16;
const TOP: u32 = 8;
const BOTTOM: u32 = 44;
const SIZE: (u32, u32) = ((LEFT + INSIDE.0 + RIGHT) * UNIT, (TOP + INSIDE.1 + BOTTOM) * UNIT);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    Line,
    /// A line that shows where it was measured.
    Marked,
    Dashes,
    Dots,
    Area,
}

#[derive(Clone, Debug)]
struct Series {
    shape: Shape,
    colour: RGBColor,
    label: String,
    positions: Vec<(f64, f64)>,
}

#[derive(Debug)]
pub(crate) struct Chart {
    axes: [(Scale, String); 2],
    series: Vec<Series>,
    /// Words to set beside points, the most wanted first.
    names: Vec<(String, (f64, f64))>,
    equal_units: bool,
}

#[derive(Debug)]
pub(in crate::report) struct Drawing {
    /// The only text of the user's in it is names, which the backend escapes.
    pub svg: String,
    /// A CSS colour, a CSS class and a label for each series that has one.
    pub legend: Vec<(String, &'static str, String)>,
}

impl Chart {
    /// Each axis has a scale and a name.
    pub fn new(x: (Scale, &str), y: (Scale, &str)) -> Self {
        Self {
            axes: [x, y].map(|(scale, name)| (scale, name.into())),
            series: Vec::new(),
            names: Vec::new(),
            equal_units: false,
        }
    }

    /// Widens the horizontal axis of a square scene about the origin, so that circles are round.
    pub fn with_equal_units(self) -> Self {
        Self { equal_units: true, ..self }
    }

    /// Points that the axes cannot show are left out.
    pub fn add(
        &mut self,
        shape: Shape,
        colour: RGBColor,
        label: &str,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) {
        let [(x_scale, _), (y_scale, _)] = self.axes;
        let positions = points.into_iter().map(|(x, y)| (x_scale.position(x), y_scale.position(y)));
        let positions = positions.filter(|(x, y)| x.is_finite() && y.is_finite()).collect();
        self.series.push(Series { shape, colour, label: label.into(), positions });
    }

    /// Names a point, unless that would cover an earlier name.
    pub fn name(&mut self, name: &str, (x, y): (f64, f64)) {
        let position = (self.axes[0].0.position(x), self.axes[1].0.position(y));
        self.names.extend((!name.is_empty()).then(|| (name.into(), position)));
    }

    pub(super) fn draw(&self) -> Result<Drawing, Box<dyn Error>> {
        let mut svg = String::new();
        self.draw_on(SVGBackend::with_string(&mut svg, SIZE).into_drawing_area())?;
        let mut legend: indexmap::IndexSet<_> = Default::default();
        for Series { shape, colour: RGBColor(r, g, b), label, .. } in &self.series {
            let class = match shape {
                Shape::Line | Shape::Marked => "line",
                Shape::Dashes => "dashes",
                Shape::Dots => "dots",
                Shape::Area => "area",
            };
            legend.extend(
                (!label.is_empty()).then(|| (format!("#{r:02x}{g:02x}{b:02x}"), class, label.clone())),
            );
        }
        Ok(Drawing { svg, legend: legend.into_iter().collect() })
    }

    fn draw_on(
        &self,
        area: DrawingArea<SVGBackend<'_>, plotters::coord::Shift>,
    ) -> Result<(), Box<dyn Error>> {
        let [(x_scale, ref x_name), (y_scale, ref y_name)] = self.axes;
        let positions = self.series.iter().flat_map(|series| &series.positions);
        let stretch = if self.equal_units { f64::from(INSIDE.0) / f64::from(INSIDE.1) } else { 1.0 };
        let x = Axis::around(x_scale, positions.clone().map(|position| stretch * position.0));
        let y = Axis::around(y_scale, positions.map(|position| position.1));
        let (x, y) = x.zip(y).ok_or("there is nothing to show")?;
        let mut chart = ChartBuilder::on(&area)
            .margin_top(TOP * UNIT)
            .margin_right(RIGHT * UNIT)
            .x_label_area_size(BOTTOM * UNIT)
            .y_label_area_size(LEFT * UNIT)
            .build_cartesian_2d(x, y)?;
        (chart.configure_mesh())
            .x_desc(x_name)
            .y_desc(y_name)
            .label_style(("sans-serif", 16 * UNIT).into_font().color(&INK))
            .set_all_tick_mark_size(4 * UNIT)
            .axis_style(INK.stroke_width(UNIT))
            .bold_line_style(GREY.mix(0.35).stroke_width(UNIT))
            .light_line_style(TRANSPARENT)
            .draw()?;
        for Series { shape, colour, positions, .. } in &self.series {
            let (points, stroke) = (
                positions.iter().copied(),
                colour.stroke_width(if *colour == GREY { UNIT } else { 2 * UNIT }),
            );
            match shape {
                Shape::Line => chart.draw_series(LineSeries::new(points, stroke))?,
                Shape::Marked => {
                    chart.draw_series(LineSeries::new(points, stroke.filled()).point_size(3 * UNIT))?
                }
                Shape::Dashes => {
                    chart.draw_series(DashedLineSeries::new(points, 6 * UNIT, 4 * UNIT, stroke))?
                }
                Shape::Dots => {
                    chart.draw_series(points.map(|at| Circle::new(at, 3 * UNIT, colour.filled())))?
                }
                Shape::Area => chart.draw_series([Polygon::new(positions.clone(), colour.mix(0.2))])?,
            };
        }
        let mut taken: Vec<[i32; 3]> = Vec::new();
        let (unit, font) = (UNIT as i32, ("sans-serif", 16 * UNIT).into_font().color(&INK));
        for (name, position) in &self.names {
            let ((x, y), width) = (chart.backend_coord(position), 8 * unit * name.chars().count() as i32);
            let (left, top) = ((x + 2 * unit).min(SIZE.0 as i32 - width), (y - 18 * unit).max(0));
            if taken
                .iter()
                .all(|&[from, to, at]| left > to || left + width < from || (top - at).abs() > 14 * unit)
            {
                taken.push([left, left + width, top]);
                area.draw_text(name, &font, (left, top))?;
            }
        }
        Ok(area.present()?)
    }
}
