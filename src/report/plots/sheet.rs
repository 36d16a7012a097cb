//! Charts side by side in an SVG file of their own, with a title, one legend and a caption.

use std::io;

use minijinja::HtmlEscape;

use super::chart::Chart;

/// The room for a chart, and for the text above and below it, in pixels.
const CELL: (usize, usize) = (440, 320);
const ABOVE: usize = 68;
const BELOW: usize = 36;
const LEGEND_STEP: usize = 150;

/// The legend is that of the first chart.
pub(crate) fn draw(title: &str, charts: &[Chart], caption: &str) -> io::Result<String> {
    let (width, height) = (charts.len() * CELL.0 + 16, ABOVE + CELL.1 + BELOW);
    let text = |x: usize, y: usize, size: usize, words: &str| {
        // XML has no way to write a control character.
        let words = words.replace(char::is_control, " ");
        format!(
            r#"<text x="{x}" y="{y}" font-family="sans-serif" font-size="{size}">{}</text>"#,
            HtmlEscape(&words)
        )
    };
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.into(),
        text(16, 26, 16, title),
        text(16, height - 12, 13, caption),
    ];
    for (index, chart) in charts.iter().enumerate() {
        let drawing = chart.draw().map_err(|error| io::Error::other(error.to_string()))?;
        let frame = drawing.svg.find("viewBox").ok_or_else(|| io::Error::other("the chart has no frame"))?;
        let (x, (wide, high)) = (8 + index * CELL.0, CELL);
        lines.push(format!(
            r#"<svg x="{x}" y="{ABOVE}" width="{wide}" height="{high}" {}"#,
            &drawing.svg[frame..]
        ));
        for (place, (colour, class, label)) in drawing.legend.iter().enumerate().filter(|_| index == 0) {
            let (x, dashes) = (72 + place * LEGEND_STEP, if *class == "dashes" { "6 4" } else { "none" });
            lines.push(format!(
                r#"<path d="M{x} 52h26" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>"#
            ));
            lines.push(text(x + 32, 57, 15, label));
        }
    }
    Ok(lines.join("\n") + "\n</svg>\n")
}
