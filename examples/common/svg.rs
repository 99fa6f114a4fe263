//! A map from above: north up, both axes at one scale. It fits itself to the layers added.

use trueframe::prelude::*;

/// The plot's size and the margins around it, in pixels.
const WIDTH: f64 = 680.0;
const HEIGHT: f64 = 460.0;
const LEFT: f64 = 76.0;
const RIGHT: f64 = 30.0;
const TOP: f64 = 60.0;
const BOTTOM: f64 = 56.0;
/// The least ground that the map shows, in metres, so that a hover has a scale too.
const SMALLEST_SPAN: f64 = 10.0;

#[derive(Clone, Copy)]
pub struct Style {
    color: &'static str,
    pixels: f64,
}

impl Style {
    /// A colour, and the width of a line or dot.
    pub fn new(color: &'static str, pixels: f64) -> Self {
        Self { color, pixels }
    }

    /// Round ends make a line of no length a dot.
    fn stroke(self, path: &str) -> String {
        let Self { color, pixels } = self;
        format!(
            r#"<path fill="none" stroke="{color}" stroke-width="{pixels}" stroke-linecap="round" stroke-linejoin="round" d="{path}"/>"#
        )
    }
}

struct Layer {
    label: &'static str,
    style: Style,
    /// The length of the legend's sample, in pixels.
    sample: f64,
    /// Metres east and north.
    lines: Vec<Vec<[f64; 2]>>,
}

/// Layers, drawn in the order in which they were added. Each gets an entry in the legend.
#[derive(Default)]
pub struct Map {
    layers: Vec<Layer>,
}

impl Map {
    pub fn lines<F: Frame<Convention = Ned>>(
        &mut self,
        label: &'static str,
        style: Style,
        lines: impl IntoIterator<Item = impl IntoIterator<Item = Point3<F>>>,
    ) {
        let lines = lines
            .into_iter()
            .map(|line| line.into_iter().map(from_above).collect());
        self.layers.push(Layer {
            label,
            style,
            sample: 18.0,
            lines: lines.collect(),
        });
    }

    pub fn dots<F: Frame<Convention = Ned>>(
        &mut self,
        label: &'static str,
        style: Style,
        dots: impl IntoIterator<Item = Point3<F>>,
    ) {
        let lines = dots.into_iter().map(|dot| vec![from_above(dot); 2]);
        self.layers.push(Layer {
            label,
            style,
            sample: 0.0,
            lines: lines.collect(),
        });
    }

    pub fn to_svg(&self) -> String {
        let view = View::around(
            self.layers
                .iter()
                .flat_map(|layer| layer.lines.iter().flatten()),
        );
        let (width, height) = (LEFT + WIDTH + RIGHT, TOP + HEIGHT + BOTTOM);
        let mut parts = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13">"#
            ),
            "<title>The flight from above</title>".into(),
            format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
        ];
        parts.extend(view.axes());
        parts.extend(
            self.layers
                .iter()
                .map(|layer| layer.style.stroke(&view.path(&layer.lines))),
        );
        parts.extend(view.scale_bar());
        parts.extend(self.legend());
        parts.join("\n") + "\n</svg>\n"
    }

    fn legend(&self) -> Vec<String> {
        let (mut x, mut y) = (LEFT + 6.0, TOP / 3.0);
        let mut parts = Vec::new();
        for Layer {
            label,
            style,
            sample,
            ..
        } in self.layers.iter().rev()
        {
            let width = sample + 36.0 + 6.5 * label.len() as f64;
            if x + width > LEFT + WIDTH {
                (x, y) = (LEFT + 6.0, y + TOP / 3.0);
            }
            parts.push(style.stroke(&format!("M{x} {y}h{sample}")));
            parts.push(text([x + sample + 11.0, y + 4.0], "start", label));
            x += width;
        }
        parts
    }
}

/// Where the ground lands in the plot.
struct View {
    center: [f64; 2],
    pixels_per_meter: f64,
    /// Metres between grid lines: 1, 2 or 5 times a power of ten.
    step: f64,
}

impl View {
    /// Fits the points and the origin, with a margin.
    fn around<'a>(points: impl Iterator<Item = &'a [f64; 2]>) -> Self {
        let [west, east, south, north] = points.fold([0.0_f64; 4], |[w, e, s, n], &[x, y]| {
            [w.min(x), e.max(x), s.min(y), n.max(y)]
        });
        let fit = |pixels: f64, span: f64| 0.84 * pixels / span.max(SMALLEST_SPAN);
        let pixels_per_meter = fit(WIDTH, east - west).min(fit(HEIGHT, north - south));
        let mut steps =
            (0..9).flat_map(|power| [1, 2, 5].map(|digit| f64::from(digit * 10_i32.pow(power))));
        Self {
            center: [(west + east) / 2.0, (south + north) / 2.0],
            pixels_per_meter,
            step: steps
                .find(|step| step * pixels_per_meter >= 70.0)
                .unwrap_or(1e9),
        }
    }

    fn pixel(&self, [east, north]: [f64; 2]) -> [f64; 2] {
        [
            LEFT + WIDTH / 2.0 + (east - self.center[0]) * self.pixels_per_meter,
            TOP + HEIGHT / 2.0 - (north - self.center[1]) * self.pixels_per_meter,
        ]
    }

    fn path(&self, lines: &[Vec<[f64; 2]>]) -> String {
        let corners = lines.iter().flat_map(|line| line.iter().enumerate());
        let commands = corners.map(|(index, &corner)| {
            let [x, y] = self.pixel(corner);
            format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' })
        });
        commands.collect()
    }

    /// The multiples of the step that fall within `pixels` around `center`.
    fn ticks(&self, center: f64, pixels: f64) -> impl Iterator<Item = f64> {
        let half = pixels / 2.0 / self.pixels_per_meter;
        let first = ((center - half) / self.step).ceil() as i32;
        let last = ((center + half) / self.step).floor() as i32;
        (first..=last).map(|count| f64::from(count) * self.step)
    }

    fn axes(&self) -> Vec<String> {
        let (mut parts, mut grid) = (Vec::new(), String::new());
        for east in self.ticks(self.center[0], WIDTH) {
            let [x, _] = self.pixel([east, 0.0]);
            grid += &format!("M{x:.1} {TOP}v{HEIGHT}");
            parts.push(text([x, TOP + HEIGHT + 19.0], "middle", &east.to_string()));
        }
        for north in self.ticks(self.center[1], HEIGHT) {
            let [_, y] = self.pixel([0.0, north]);
            grid += &format!("M{LEFT} {y:.1}h{WIDTH}");
            parts.push(text([LEFT - 8.0, y + 4.0], "end", &north.to_string()));
        }
        let border = format!("M{LEFT} {TOP}h{WIDTH}v{HEIGHT}h-{WIDTH}z");
        let upright = text([-TOP - HEIGHT / 2.0, 18.0], "middle", "north of start (m)");
        parts.extend([
            Style::new("#e3e6ea", 1.0).stroke(&grid),
            Style::new("#6e7781", 1.0).stroke(&border),
            text(
                [LEFT + WIDTH / 2.0, TOP + HEIGHT + 43.0],
                "middle",
                "east of start (m)",
            ),
            format!(r#"<g transform="rotate(-90)">{upright}</g>"#),
        ]);
        parts
    }

    fn scale_bar(&self) -> [String; 2] {
        let length = self.step * self.pixels_per_meter;
        let (x, y) = (LEFT + WIDTH - 14.0 - length, TOP + HEIGHT - 16.0);
        [
            Style::new("black", 1.5).stroke(&format!("M{x:.1} {y}v5h{length:.1}v-5")),
            text([x + length / 2.0, y], "middle", &format!("{} m", self.step)),
        ]
    }
}

fn from_above<F: Frame<Convention = Ned>>(point: Point3<F>) -> [f64; 2] {
    [point.east().in_meters(), point.north().in_meters()]
}

fn text([x, y]: [f64; 2], anchor: &str, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{words}</text>"#)
}
