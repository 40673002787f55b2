//! The game played forward, one jump at a time, just as its rules say.
//!
//! This is for what the chain cannot do: a hole, which makes the odds depend on where the point is, and step mode.

use rand::RngExt;

use super::histories::{Step, Steps};
use super::julia;
use super::random::Generator;
use super::tint::FADE;
use crate::game::Disc;
use crate::game::geometry::{Affine, Point, Rect};

/// After this many draws into the hole, it is quicker to list the jumps that miss it.
const REDRAWS: usize = 6;

#[derive(Clone)]
pub enum Jumps {
    Affine(Vec<Affine>),
    Julia(Point),
}

#[derive(Clone, Copy)]
pub struct Walker {
    pub state: usize,
    pub point: Point,
    pub hue: Point,
}

pub struct Course {
    pub steps: Steps,
    pub jumps: Jumps,
    /// At the far end of a sweep.
    pub swept_maps: Option<Vec<Affine>>,
    pub hues: Vec<Point>,
    /// The states to start in, as steps from nowhere.
    pub starts: Vec<Step>,
    pub hole: Option<Disc>,
    /// How many jumps forget a start.
    pub warm_up: usize,
    /// Where to start from.
    pub region: Rect,
}

#[inline(always)]
fn draw<'a>(steps: impl Iterator<Item = &'a Step>, total: f64, random: &mut Generator) -> Option<&'a Step> {
    let mut left = random.random::<f64>() * total;
    let mut drawn = None;
    for step in steps {
        drawn = Some(step);
        left -= step.odds;
        if left < 0.0 {
            break;
        }
    }
    drawn
}

impl Course {
    pub fn walker_at(&self, point: Point, random: &mut Generator) -> Walker {
        Walker {
            state: draw(self.starts.iter(), 1.0, random).map_or(0, |step| step.to as usize),
            point,
            hue: Point::ZERO,
        }
    }

    /// The jumps this far through the sweep, if there is one.
    pub fn jumps_at(&self, share: f64) -> Jumps {
        match (&self.jumps, &self.swept_maps) {
            (Jumps::Affine(near), Some(far)) => Jumps::Affine(Affine::blend_all(near, far, share)),
            (jumps, _) => jumps.clone(),
        }
    }

    #[inline(always)]
    pub fn landing(&self, jumps: &Jumps, from: Point, step: &Step) -> Option<Point> {
        let point = match jumps {
            Jumps::Affine(maps) => maps[step.choice as usize].apply(from),
            Jumps::Julia(c) => julia::right_root(from - *c) * if step.choice == 0 { 1.0 } else { -1.0 },
        };
        Some(point).filter(|&point| self.hole.is_none_or(|hole| !hole.contains(point)))
    }

    /// Makes one jump and returns its choice, or `None` if the hole blocks them all.
    #[inline(always)]
    pub fn jump(&self, jumps: &Jumps, walker: &mut Walker, random: &mut Generator) -> Option<usize> {
        let (steps, from) = (&self.steps[walker.state], walker.point);
        let mut redraws = 0;
        let (step, point) = loop {
            let step = if redraws < REDRAWS {
                draw(steps.iter(), 1.0, random)?
            } else {
                let open = || steps.iter().filter(|step| self.landing(jumps, from, step).is_some());
                draw(open(), open().map(|step| step.odds).sum(), random)?
            };
            match self.landing(jumps, from, step) {
                Some(point) => break (step, point),
                None => redraws += 1,
            }
        };
        let hue = self.hues[step.choice as usize] * (1.0 - FADE) + walker.hue * FADE;
        *walker = Walker { state: step.to as usize, point, hue };
        Some(step.choice as usize)
    }

    /// A walker that has forgotten its random start, or `None` if the hole stopped it first.
    pub fn warmed_walker(&self, jumps: &Jumps, random: &mut Generator) -> Option<Walker> {
        let (center, half) = (self.region.center(), self.region.half());
        let mut anywhere = |half: f64| (2.0 * random.random::<f64>() - 1.0) * half;
        let mut walker = self.walker_at(center + Point::new(anywhere(half.x), anywhere(half.y)), random);
        (0..self.warm_up).try_for_each(|_| self.jump(jumps, &mut walker, random).map(|_| ()))?;
        Some(walker)
    }
}
