//! The game played forward, one jump at a time, just as its rules say.
//!
//! This is for what the chain cannot do: a hole, which makes the odds depend on where the point is, and step mode.

use rand::RngExt;

use super::julia;
use crate::engine::compile::histories::{Transition, Transitions};
use crate::engine::random::Generator;
use crate::game::Disc;
use crate::game::geometry::{Affine, Point, Rect};

/// After this many draws into the hole, it is quicker to list the jumps that miss it.
const REDRAWS: usize = 6;

#[derive(Clone)]
pub enum Maps {
    Affine(Vec<Affine>),
    Julia(Point),
}

#[derive(Clone, Copy)]
pub struct Walker {
    pub state: usize,
    pub point: Point,
    pub hue: Point,
}

pub struct Rulebook {
    pub transitions: Transitions,
    /// The relative odds of each choice, before any rule has its say.
    pub weights: Vec<f64>,
    /// How many choices, one after another, go to each target.
    pub moves: usize,
    pub maps: Maps,
    /// At the far end of a sweep.
    pub swept_maps: Option<Vec<Affine>>,
    pub hues: Vec<Point>,
    pub fade: f64,
    /// The states to start in, as transitions from nowhere.
    pub starts: Vec<Transition>,
    pub hole: Option<Disc>,
    /// How many jumps forget a start.
    pub warm_up: usize,
    /// Where to start from.
    pub region: Rect,
}

#[inline(always)]
fn draw<'a>(
    transitions: impl Iterator<Item = &'a Transition>,
    total: f64,
    random: &mut Generator,
) -> Option<&'a Transition> {
    let mut left = random.random::<f64>() * total;
    let mut drawn = None;
    for transition in transitions {
        drawn = Some(transition);
        left -= transition.odds;
        if left < 0.0 {
            break;
        }
    }
    drawn
}

impl Rulebook {
    pub fn target_of(&self, transition: &Transition) -> usize {
        transition.choice as usize / self.moves
    }

    fn walker_at(&self, point: Point, random: &mut Generator) -> Walker {
        Walker {
            state: draw(self.starts.iter(), 1.0, random).map_or(0, |transition| transition.to as usize),
            point,
            hue: Point::ZERO,
        }
    }

    /// The maps this far through the sweep, if there is one.
    pub fn maps_at(&self, phase: f64) -> Maps {
        match (&self.maps, &self.swept_maps) {
            (Maps::Affine(near), Some(far)) => Maps::Affine(Affine::blend_all(near, far, phase)),
            (maps, _) => maps.clone(),
        }
    }

    #[inline(always)]
    pub fn landing(&self, maps: &Maps, from: Point, transition: &Transition) -> Option<Point> {
        let point = match maps {
            Maps::Affine(maps) => maps[transition.choice as usize].apply(from),
            Maps::Julia(c) => julia::right_root(from - *c) * if transition.choice == 0 { 1.0 } else { -1.0 },
        };
        Some(point).filter(|&point| self.hole.is_none_or(|hole| !hole.contains(point)))
    }

    /// Makes one jump and returns its choice, or `None` if the hole blocks them all.
    #[inline(always)]
    pub fn jump(&self, maps: &Maps, walker: &mut Walker, random: &mut Generator) -> Option<usize> {
        self.jump_among(&self.transitions[walker.state], maps, walker, random)
    }

    /// As `jump`, by one of these, whose odds sum to 1.
    #[inline(always)]
    pub fn jump_among(
        &self,
        transitions: &[Transition],
        maps: &Maps,
        walker: &mut Walker,
        random: &mut Generator,
    ) -> Option<usize> {
        let from = walker.point;
        let mut redraws = 0;
        let (transition, point) = loop {
            let transition = if redraws < REDRAWS {
                draw(transitions.iter(), 1.0, random)?
            } else {
                let open = || transitions.iter().filter(|transition| self.landing(maps, from, transition).is_some());
                draw(open(), open().map(|transition| transition.odds).sum(), random)?
            };
            match self.landing(maps, from, transition) {
                Some(point) => break (transition, point),
                None => redraws += 1,
            }
        };
        let hue = self.hues[transition.choice as usize] * (1.0 - self.fade) + walker.hue * self.fade;
        *walker = Walker { state: transition.to as usize, point, hue };
        Some(transition.choice as usize)
    }

    /// A walker that has forgotten its random start, or `None` if the hole stopped it first.
    pub fn warmed_walker(&self, maps: &Maps, random: &mut Generator) -> Option<Walker> {
        let (center, half) = (self.region.center(), self.region.half());
        let mut anywhere = |half: f64| (2.0 * random.random::<f64>() - 1.0) * half;
        let mut walker = self.walker_at(center + Point::new(anywhere(half.x), anywhere(half.y)), random);
        (0..self.warm_up).try_for_each(|_| self.jump(maps, &mut walker, random).map(|_| ()))?;
        Some(walker)
    }
}
