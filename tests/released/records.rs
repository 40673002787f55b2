//! A small record of a link's picture: coarse enough to allow other noise, and too fine for another figure.
//!
//! A line of a table is a link as typed, its canonical form, its view, its landings and its colors, parted by tabs.

use chaos_game::Link;

const WIDTH: usize = 97;
const HEIGHT: usize = 65;

struct Record {
    canonical: String,
    view: Vec<f64>,
    /// Thousandths of the points played, in each of 7 × 5 boxes.
    landings: Vec<f64>,
    /// The RGBA of the top left pixel, and the mean RGBA of each of 2 × 2 boxes.
    colors: Vec<f64>,
}

/// Sums a value over each box of a grid laid on the picture.
fn boxes(across: usize, down: usize, value: impl Fn(usize) -> f64) -> Vec<f64> {
    let mut sums = vec![0.0; across * down];
    for at in 0..WIDTH * HEIGHT {
        sums[at / WIDTH * down / HEIGHT * across + at % WIDTH * across / WIDTH] += value(at);
    }
    sums
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(' ').map(|number| number.parse().unwrap()).collect()
}

impl Record {
    /// The background is exact. The ink keeps its hue, and up to half of it may go to smoother edges. How a transparent
    /// picture parts its ink into paint and alpha is no promise.
    fn has_colors(&self, theirs: &[f64]) -> bool {
        let ink = |colors: &[f64]| (4..16).map(|at| colors[at] - colors[at / 4 - 1]).collect::<Vec<f64>>();
        let (now, then) = (ink(&self.colors), ink(theirs));
        let is_scaled = |part: f64| now.iter().zip(&then).all(|(now, then)| (now - part * then).abs() <= 8.0);
        self.colors[..4] == theirs[..4] && (theirs[3] == 0.0 || (10..=20).any(|part| is_scaled(f64::from(part) / 20.0)))
    }

    fn take(text: &str) -> Result<Self, chaos_game::Error> {
        let link: Link = text.parse()?;
        let canonical = link.to_string();
        let unset = ["count=2M", "seed=1"].into_iter().filter(|pair| !canonical.contains(&pair[..5]));
        let played = link.with(&unset.collect::<Vec<_>>().join("&"))?;
        let picture = chaos_game::render(&played, WIDTH as u32, HEIGHT as u32)?;
        let landings = boxes(7, 5, |at| 1000.0 * f64::from(picture.counts[at]) / picture.points as f64);
        let mean =
            |channel| boxes(2, 2, |at| 4.0 * f64::from(picture.rgba[4 * at + channel]) / (WIDTH * HEIGHT) as f64);
        let colors = picture.rgba[..4].iter().copied().map(f64::from).chain((0..4).flat_map(mean));
        Ok(Self { canonical, view: picture.view.into(), landings, colors: colors.collect() })
    }

    fn line(&self, text: &str) -> String {
        let whole = |values: &[f64]| values.iter().map(|value| format!("{value:.0}")).collect::<Vec<_>>().join(" ");
        let view = self.view.iter().map(|value| format!("{value:e}")).collect::<Vec<_>>().join(" ");
        [text, &self.canonical, &view, &whole(&self.landings), &whole(&self.colors)].join("\t")
    }

    /// The first way in which this differs from the fields of a line.
    fn differs_from(&self, fields: &[&str]) -> Option<&'static str> {
        let &[canonical, view, landings, colors] = fields else { return Some("no record") };
        let is_near = |ours: &[f64], theirs: &str, slack: f64| {
            let theirs: Vec<f64> = numbers(theirs);
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(ours, theirs)| (ours - theirs).abs() <= slack)
        };
        let checks = [
            (self.canonical == canonical, "another canonical form"),
            (is_near(&self.view, view, 0.005 * self.view[2]), "another framing"),
            (is_near(&self.landings, landings, 4.0), "another figure"),
            (self.has_colors(&numbers(colors)), "other colors"),
        ];
        checks.into_iter().find(|(holds, _)| !holds).map(|(_, fault)| fault)
    }
}

/// A failure prints today's lines, which is also how a new release's table gets its records.
pub fn assert_kept(table: &str) {
    let fault = |line: &str| {
        let fields: Vec<&str> = line.split('\t').collect();
        match Record::take(fields[0]) {
            Ok(record) => record.differs_from(&fields[1..]).map(|fault| format!("{fault}: {}", record.line(fields[0]))),
            Err(error) => Some(format!("refused: {}: {error}", fields[0])),
        }
    };
    let faults: Vec<String> = table.lines().filter_map(fault).collect();
    assert!(!table.is_empty() && faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_record_tells_figures_framings_and_colors_apart_but_not_seeds() {
    let line = Record::take("n=5").unwrap().line("n=5");
    let fault = |other: &str| {
        let record = Record { canonical: "n=5".into(), ..Record::take(other).unwrap() };
        record.differs_from(&line.split('\t').skip(1).collect::<Vec<_>>())
    };
    assert_eq!(fault("n=5&seed=2"), None);
    assert_eq!(fault("n=5&weights=1.2;1;1;1;1"), Some("another figure"));
    assert_eq!(fault("n=5&view=0,0.1,1"), Some("another framing"));
    assert_eq!(fault("n=5&palette=moss"), Some("other colors"));
}
