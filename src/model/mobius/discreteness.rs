//! Searches a group for a proof that it is not discrete, or not free.
//!
//! No test can decide this in general. A beam search follows the words that shrink the sphere least,
//! since a word that is a rotation, or nearly the identity, is among those.

use std::f64::consts::PI;

use super::generators::Generators;
use crate::math::complex::ONE;
use crate::math::{Mobius, Point};

const BEAM_WIDTH: usize = 32;
const MAX_WORD_LENGTH: usize = 48;

/// Beyond this, rounding would spoil the tests.
const MAX_SQUARED_NORM: f64 = 1e5;
const TOLERANCE: f64 = 1e-6;
const MAX_IMAGINARY_TRACE: f64 = 1e-9;
/// Two maps whose commutator has a trace this near to 2 may share a fixed point.
const MIN_SEPARATION: f64 = 1e-3;

/// A rotation of a higher order is taken to have none.
const MAX_ORDER: u32 = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Defect {
    NotDiscrete,
    /// Some word is the identity, although no letter in it follows its inverse.
    HasRelation,
}

/// A product of maps, with the choice that it applies first.
type Word = (Mobius, usize);

pub fn find_defect(generators: &Generators) -> Option<Defect> {
    let locality = generators.locality();
    let to_unit_size = Mobius::similarity(ONE * locality.radius, locality.center).inverse();
    let maps = generators.maps(&to_unit_size);

    let shares_one_fixed_point = |f: &Mobius| maps.iter().any(|g| share_one_fixed_point(f, g));
    if maps
        .iter()
        .filter(|map| map.is_loxodromic())
        .any(shares_one_fixed_point)
    {
        return Some(Defect::NotDiscrete);
    }

    let mut beam: Vec<Word> = maps.iter().copied().zip(0..).collect();
    for _ in 0..MAX_WORD_LENGTH {
        beam.retain(|(word, _)| word.squared_norm() < MAX_SQUARED_NORM);
        for (word, _) in &beam {
            let defect = defect_of(word, &maps[..maps.len() / 2]);
            if defect.is_some() {
                return defect;
            }
        }

        beam.sort_by(|(a, _), (b, _)| a.squared_norm().total_cmp(&b.squared_norm()));
        beam.truncate(BEAM_WIDTH);
        let mut longer = Vec::new();
        for (word, first) in beam {
            let choices = (0..maps.len()).filter(|&choice| choice != generators.inverse_of(first));
            longer.extend(choices.map(|choice| (word.after(&maps[choice]), choice)));
        }
        beam = longer;
    }
    None
}

fn defect_of(word: &Mobius, generators: &[Mobius]) -> Option<Defect> {
    let discriminant = word.discriminant();
    let is_diagonal = word.b.max_norm() + word.c.max_norm() < TOLERANCE;
    if discriminant == Point::ZERO && is_diagonal {
        return Some(Defect::HasRelation);
    }

    let trace = word.trace();
    let is_rotation = trace.y.abs() < MAX_IMAGINARY_TRACE && discriminant.x < -TOLERANCE;
    if is_rotation && has_finite_order(trace.x) {
        return Some(Defect::HasRelation);
    }
    let mut pairs = generators.iter();
    let is_dense = is_rotation || pairs.any(|other| violates_jorgensen(word, other));
    is_dense.then_some(Defect::NotDiscrete)
}

/// Their commutator is then parabolic, with a trace of +2. If `f` is loxodromic, its powers conjugate
/// that ever nearer to the identity.
fn share_one_fixed_point(f: &Mobius, g: &Mobius) -> bool {
    let commutator = commutator(f, g);
    let is_identity = commutator.b.max_norm() + commutator.c.max_norm() < MIN_SEPARATION;
    commutator.discriminant() == Point::ZERO && commutator.trace().x > 0.0 && !is_identity
}

fn commutator(f: &Mobius, g: &Mobius) -> Mobius {
    f.after(g).after(&g.after(f).inverse())
}

fn has_finite_order(trace: f64) -> bool {
    let turns = libm::acos(trace / 2.0) / PI;
    (1..=MAX_ORDER).any(|order| {
        let total = turns * f64::from(order);
        (total - total.round()).abs() < TOLERANCE
    })
}

/// Jørgensen's inequality: if f and g share no fixed point, and generate a discrete group, then
/// |tr² f − 4| + |tr [f, g] − 2| ≥ 1.
fn violates_jorgensen(f: &Mobius, g: &Mobius) -> bool {
    let nearness = f.discriminant();
    if nearness.max_norm() >= 1.0 {
        return false;
    }
    let separation = (commutator(f, g).trace() - ONE * 2.0).length();
    separation > MIN_SEPARATION && nearness.length() + separation < 1.0 - TOLERANCE
}
