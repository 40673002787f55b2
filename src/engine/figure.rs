//! A game made ready to play, at any size and view.

use std::sync::Arc;

use super::chain::Chain;
use super::course::{Course, Jumps};
use super::dimension::{Dimension, dimension};
use super::frame::Frame;
use super::histories::{self, Step, Steps};
use super::refusals::{check_warm_up, explain_ifs, explain_polygon};
use super::symmetry::Folded;
use super::system::System;
use super::trail::Trail;
use super::{hole, julia, tint};
use crate::game::geometry::{Affine, Point, Rect};
use crate::game::ifs::Ifs;
use crate::game::link::{Key, Link};
use crate::game::polygon::Polygon;
use crate::game::{Disc, Error, Game};

pub enum Motion {
    Affine(Arc<System>),
    /// The game at the two ends.
    Sweep(Box<[System; 2]>),
    Julia(Point),
}

pub struct Figure {
    pub(super) motion: Motion,
    pub frame: Frame,
    /// What the default view shows, in the frame's coordinates.
    pub extent: Rect,
    /// For a hole or step mode.
    pub course: Option<Arc<Course>>,
    /// Whether the rule has histories that must come to a halt, and so are never entered.
    pub has_dead_ends: bool,
}

impl Figure {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn new(link: &Link, phase: f64) -> Result<Self, Error> {
        let (mut figure, steps) = match &link.game {
            Game::Polygon(polygon) => Self::of_polygon(polygon, phase)?,
            Game::Ifs(ifs) => Self::of_ifs(ifs)?,
            Game::Julia(c) => {
                (Self::plain(Motion::Julia(*c), Frame::PLAIN, julia::extent(*c)), histories::independent(&[1.0; 2]))
            }
        };
        if link.hole.is_some() || link.start.is_some() {
            let course = figure.course_of(steps, link.hole)?;
            if link.hole.is_some() {
                figure.extent = figure.extent.union(hole::try_out(&course)?);
            }
            figure.course = Some(Arc::new(course));
        }
        Ok(figure)
    }

    fn plain(motion: Motion, frame: Frame, extent: Rect) -> Self {
        Self { motion, frame, extent, course: None, has_dead_ends: false }
    }

    fn of_polygon(polygon: &Polygon, phase: f64) -> Result<(Self, Steps), Error> {
        let frame = Frame::around(polygon.vertices());
        let vertices: Vec<Point> = polygon.vertices().iter().map(|&vertex| frame.enter(vertex)).collect();
        let (steps, has_dead_ends) = histories::steps(polygon)?;
        let moves = polygon.move_weights().len();
        let hues = (0..polygon.target_count() * moves).map(|choice| tint::hue(choice / moves, polygon.ring()));
        let chain = Chain::new(&steps, Vec::new(), hues.collect())?;

        // The polygon stays in view, and so does all of a sweep or morph: the figure changes within a steady frame.
        let mut extent = Rect::around(vertices.iter().copied());
        let mut system_at = |end: Option<f64>, share: f64, key: Option<Key>| {
            let polygon = end.map_or_else(|| polygon.clone(), |end| polygon.toward_ratio(end, share));
            let chain = Chain { maps: polygon.maps(&vertices), ..chain.clone() };
            let (stretch, folded) = (chain.stretch(), Folded::new(&chain, &polygon));
            let system =
                System::new(chain, folded).map_err(|why| explain_polygon(&polygon, stretch, why).blaming(key))?;
            extent = extent.union(system.extent);
            Ok::<_, Error>(system)
        };
        if polygon.morph.is_some() {
            system_at(None, 0.0, None)?;
            system_at(polygon.morph, 1.0, Some(Key::Morph))?;
        }
        let near = system_at(polygon.morph, phase, None)?;
        let motion = match polygon.sweep {
            None => Motion::Affine(Arc::new(near)),
            Some(_) => {
                let far = system_at(polygon.sweep, 1.0, Some(Key::Sweep))?;
                check_warm_up(near.settled.sweeps.max(far.settled.sweeps), Key::Sweep)?;
                Motion::Sweep(Box::new([near, far]))
            }
        };
        Ok((Self { has_dead_ends, ..Self::plain(motion, frame, extent) }, steps))
    }

    fn of_ifs(ifs: &Ifs) -> Result<(Self, Steps), Error> {
        let shifts = ifs.maps.iter().zip(&ifs.odds).filter(|(_, odds)| **odds > 0.0).map(|(map, _)| map.shift);
        let frame = Frame::around(shifts.flat_map(|shift| [shift, shift * -1.0]));
        let maps = ifs.maps.iter().map(|map| Affine { shift: frame.enter(map.shift), ..*map });
        let hues = (0..ifs.maps.len()).map(|choice| tint::hue(choice, ifs.maps.len()));
        let steps = histories::independent(&ifs.odds);
        let chain = Chain::new(&steps, maps.collect(), hues.collect())?;
        let folded = Folded::plain(&chain);
        let system = System::new(chain, folded).map_err(explain_ifs)?;
        let extent = system.usual_extent();
        Ok((Self::plain(Motion::Affine(Arc::new(system)), frame, extent), steps))
    }

    fn course_of(&self, steps: Steps, hole: Option<Disc>) -> Result<Course, Error> {
        let start = |state: usize, odds: f64| Step { to: state as u32, choice: 0, odds };
        let mut course = Course {
            steps,
            jumps: Jumps::Affine(Vec::new()),
            swept_maps: None,
            hues: vec![tint::hue(0, 2), tint::hue(1, 2)],
            starts: vec![start(0, 1.0)],
            hole: hole
                .map(|hole| Disc { center: self.frame.enter(hole.center), radius: hole.radius / self.frame.unit }),
            warm_up: julia::WARM_UP,
            region: self.extent,
        };
        let (near, far) = match &self.motion {
            Motion::Julia(c) => return Ok(Course { jumps: Jumps::Julia(*c), ..course }),
            Motion::Affine(system) => (&**system, None),
            Motion::Sweep(ends) => (&ends[0], Some(&ends[1])),
        };
        course.jumps = Jumps::Affine(near.chain.maps.clone());
        course.swept_maps = far.map(|far| far.chain.maps.clone());
        course.hues = near.chain.hues.clone();
        course.starts =
            near.chain.histories.iter().zip(&near.chain.shares).map(|(&state, &odds)| start(state, odds)).collect();
        // The walkers of a chain can make several jumps in one sweep, and a lone one makes one.
        course.warm_up = near.settled.sweeps.max(far.map_or(0, |far| far.settled.sweeps)) * near.chain.states().min(3);
        check_warm_up(course.warm_up, if hole.is_some() { Key::Hole } else { Key::Start })?;
        Ok(course)
    }

    /// For a link in step mode.
    pub fn trail(&self, start: Point, seed: u64) -> Option<Trail> {
        Some(Trail::new(self.course.clone()?, self.frame.enter(start), seed))
    }

    /// Only a plain affine game has one.
    pub fn dimension(&self) -> Option<Dimension> {
        match &self.motion {
            Motion::Affine(system) if self.course.as_ref().is_none_or(|course| course.hole.is_none()) => {
                dimension(&system.chain)
            }
            _ => None,
        }
    }
}
