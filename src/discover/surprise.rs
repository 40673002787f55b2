//! Random games that are worth a look.

use std::ops::Range;

use rand::RngExt;

use super::{boxes, mandelbrot};
use crate::engine::{Figure, Planes, Prng, Size, seeded_rng};
use crate::math::Point;
use crate::math::number;
use crate::model::Named;
use crate::model::Solid;
use crate::model::look::Look;
use crate::model::{Key, Link};
use crate::paint::ToneCurve;
use crate::picture::{Band, Scene};

const SIDE: u32 = 256;
const POINTS: u64 = 700_000;
/// Below these a figure in space is dust, and above them a lump.
const DIMENSIONS_IN_SPACE: Range<f64> = 2.05..2.8;

/// One random game, unless it is dull: a blur, a line or a few dots. About one in four is not.
pub fn surprise(seed: u64) -> Option<Link> {
    let link: Link = Inventor(seeded_rng(seed)).game().parse().ok()?;
    // A polygon with no twist to it is no surprise.
    if link.preset().is_some()
        || link
            .fields()
            .iter()
            .all(|(key, _)| matches!(key, Key::N | Key::Solid | Key::R))
    {
        return None;
    }
    if link.game.is_3d() {
        let dimension = Figure::new(link.figure_spec(), 0.0)
            .ok()?
            .dimension()?
            .value;
        return DIMENSIONS_IN_SPACE.contains(&dimension).then_some(link);
    }
    let mut scene = Scene::new(
        &link,
        Size {
            width: SIDE,
            height: SIDE,
        },
        seed,
    )
    .ok()?;
    scene.planes = Planes::default();
    let band = Band::render_whole(&scene, POINTS).ok()?;
    let counts: Vec<u32> = (0..SIDE)
        .flat_map(|row| band.counts.row(row))
        .copied()
        .collect();
    is_striking(&counts, &ToneCurve::new(&band.histogram())).then_some(link)
}

fn is_striking(counts: &[u32], tone: &ToneCurve) -> bool {
    let (side, lit) = (SIDE as usize, boxes::lit_boxes(counts));
    let cover = |level: usize| lit[level] / (counts.len() >> (2 * level)) as f64;
    if cover(0) < 0.06 || cover(4) < 0.33 || boxes::fit(&lit).0 < 1.3 {
        return false;
    }
    // A figure has sharp edges all through it, where a blur has them at most around its rim.
    let look = Look::default();
    let levels: Vec<f64> = counts
        .iter()
        .map(|&count| {
            if count == 0 {
                0.0
            } else {
                tone.level(count.into(), &look)
            }
        })
        .collect();
    let is_edge = |at: &usize| {
        [at - 2, at + 2, at - 2 * side, at + 2 * side]
            .iter()
            .any(|&near| levels[*at] - levels[near] > 0.4)
    };
    let edges = (2 * side..counts.len() - 2 * side).filter(is_edge).count() as f64;
    // Where nearly all is edge, and no gap is larger than a few pixels, the eye sees only grain.
    edges > 0.3 * lit[0] && cover(2) < 0.86 * cover(4)
}

struct Inventor(Prng);

impl Inventor {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.random_range(0..choices.len() as u32) as usize]
    }

    fn hundredths(&mut self, low: i32, high: i32) -> String {
        number::format(f64::from(self.0.random_range(low..=high)) / 100.0)
    }

    fn turn(&mut self, low: i32, high: i32) -> i32 {
        self.0.random_range(low..=high) * self.pick(&[-1, 1])
    }

    /// Mostly the same both ways round, which keeps the mirror symmetry.
    fn ban(&mut self, ring: i32) -> String {
        let (is_mirrored, odds) = (self.0.random_bool(0.75), self.pick(&[0.2, 0.35, 0.5]));
        let lists = self.pick(&[1, 1, 2, 2]);
        let mut list = |_| {
            let offsets = (0..if is_mirrored { ring / 2 + 1 } else { ring })
                .filter(|_| self.0.random_bool(odds));
            let text = |offset: i32| {
                if is_mirrored && 2 * offset < ring {
                    format!("{offset},-{offset}")
                } else {
                    offset.to_string()
                }
            };
            offsets.map(text).collect::<Vec<_>>().join(",")
        };
        let ban = (0..lists).map(&mut list).collect::<Vec<_>>().join(";");
        format!(
            "ban={ban}&when={}",
            self.pick(&["always", "always", "always", "always", "repeat"])
        )
    }

    fn game(&mut self) -> String {
        let n = self.pick(&[3, 4, 4, 5, 5, 5, 6, 6, 6, 7, 8, 8, 9, 10]);
        match self.0.random_range(0..18) {
            0..4 => format!(
                "n={n}&r={}&{}",
                self.pick(&["1/2", "1/2", "0.55", "0.6"]),
                self.ban(n)
            ),
            4..6 => format!(
                "n={n}&r={}&turn={}&{}",
                self.hundredths(45, 75),
                self.turn(5, 30),
                self.ban(n)
            ),
            6..8 => format!("n={n}&r={}&{}", self.hundredths(135, 160), self.ban(n)),
            8 => format!(
                "n={n}&extra=center&r={}&{}",
                self.pick(&["1/2", "0.6", "2/3", "opt"]),
                self.ban(n)
            ),
            9 => format!(
                "n={}&extra=midpoints&r={}&{}",
                n.min(6),
                self.pick(&["1/2", "0.6", "2/3"]),
                self.ban(2 * n.min(6))
            ),
            10 | 11 => {
                // A center that turns and shrinks little winds the outer copies into spirals.
                let each = |outer: String, center: String| {
                    format!("{outer};").repeat(n as usize) + &center
                };
                let (scale, angle) = (
                    f64::from(self.0.random_range(55..88)) / 100.0,
                    self.turn(8, 180 / n),
                );
                let step = Point::new(1.0, 0.0) - Point::from_degrees(angle.into()) * scale;
                let turn = libm::atan2(step.y, step.x).to_degrees().round();
                let r = each(
                    self.hundredths(66, 86),
                    number::format((step.length() * 100.0).round() / 100.0),
                );
                let weights = each("1".into(), (n * self.pick(&[1, 2])).to_string());
                format!(
                    "n={n}&extra=center&r={r}&turn={}&weights={weights}",
                    each("0".into(), number::format(turn))
                )
            }
            12 | 13 => {
                let (r, turn) = (self.hundredths(60, 95), self.turn(4, 25));
                format!(
                    "n={}&moves={r},{turn},1;{r},{},1&{}",
                    n.min(6),
                    -turn,
                    self.ban(n.min(6))
                )
            }
            14 => {
                format!(
                    "n={n}&moves={},0,1;{},0,1&{}",
                    self.hundredths(58, 80),
                    self.hundredths(120, 145),
                    self.ban(n)
                )
            }
            15 => self.julia(),
            _ => self.solid(),
        }
    }

    fn solid(&mut self) -> String {
        let (solid, extra) = (
            self.pick(Solid::ALL).0,
            self.pick(&["", "", "center", "midpoints", "midpoints,center"]),
        );
        let r = if self.0.random_bool(0.3) {
            self.hundredths(128, 152)
        } else {
            self.hundredths(48, 74)
        };
        let rule = self.pick(&[
            "none",
            "no-repeat",
            "no-neighbor",
            "no-neighbor",
            "no-opposite",
            "no-neighbor-after-repeat",
        ]);
        format!("solid={solid}&extra={extra}&r={r}&rule={rule}")
    }

    /// The finest Julia sets belong to constants just outside the Mandelbrot set.
    fn julia(&mut self) -> String {
        loop {
            let mut thousandths =
                |low: i32, high: i32| f64::from(self.0.random_range(low..high)) / 1000.0;
            let c = Point::new(thousandths(-1300, 450), thousandths(-1000, 1000));
            if (90..=160).contains(&mandelbrot::shade(c)) {
                return format!("julia={}", number::format_list(&[c.x, c.y], ","));
            }
        }
    }
}
