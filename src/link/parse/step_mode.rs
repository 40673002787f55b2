//! The keys of step mode.

use super::fields::Fields;
use super::lists::{items, point, tuple, wholes};
use crate::math::Point3;
use crate::math::number;
use crate::model::polygon::{Jump, Polygon};
use crate::model::rule::Rule;
use crate::model::{Error, Pick};
use crate::model::{Key, Link};

const LAST_PICKED_JUMP: usize = 100_000;
const LONGEST_ADDRESS: usize = 8;

pub fn add_lesson(link: &mut Link, fields: &mut Fields) -> Result<(), Error> {
    let last = link.game.target_count() - 1;
    link.start = if link.game.is_3d() {
        fields.read(Key::Start, "x,y,z: three numbers", |text| {
            tuple(text).map(Point3::from)
        })?
    } else {
        fields
            .read(Key::Start, "x,y: two numbers", point)?
            .map(Point3::from)
    };
    link.step = fields.read(Key::Step, "a whole number from 0 to 1e12", |text| {
        number::parse_amount(text)
            .filter(|n| (0.0..=1e12).contains(n) && n.fract() == 0.0)
            .map(|n| n as u64)
    })?;
    let allowed = format!(
        "choices from 0 to {last}, such as 0;1;1. To skip ahead, as to jump 40, write 40,1"
    );
    link.picks = fields
        .read(Key::Picks, &allowed, |text| picks(text, last))?
        .unwrap_or_default();

    if link.game.polygon().is_some_and(can_have_goal) && link.obstacles.is_empty() {
        let allowed = format!("up to {LONGEST_ADDRESS} corners from 0 to {last}, such as 0;1;1");
        let is_address = |address: &Vec<usize>| {
            address.len() <= LONGEST_ADDRESS && address.iter().all(|&at| at <= last)
        };
        let address = |text: &str| wholes(items(&text.replace(',', ";"))).filter(is_address);
        link.goal = fields
            .read(Key::Goal, &allowed, address)?
            .unwrap_or_default();
    } else if fields.text(Key::Goal).is_some() {
        fields.warn(
            "goal needs a flat polygon game with no rule, hole, moves, sweep or side jumps, and was ignored.".into(),
        );
    }

    if !link.picks.is_empty() || !link.goal.is_empty() {
        link.start.get_or_insert(link.game.center());
    }
    // In the target game the dice are never rolled.
    if !link.goal.is_empty() {
        link.step
            .get_or_insert(link.picks.last().map_or(0, |pick| pick.jump));
    }
    Ok(())
}

fn can_have_goal(polygon: &Polygon) -> bool {
    let has_one_move = polygon.moves.is_empty() && polygon.sweep.is_none();
    has_one_move
        && polygon.rule == Rule::NONE
        && polygon.jump == Jump::Vertex
        && polygon.vertices().len() > 2
}

fn picks(text: &str, last_target: usize) -> Option<Vec<Pick>> {
    let mut previous = 0;
    let pick = |item: &str| {
        let (jump, target) = match wholes(item.split(','))?[..] {
            [target] => (previous + 1, target),
            [jump, target] => (jump, target),
            _ => return None,
        };
        let is_later = std::mem::replace(&mut previous, jump) < jump;
        (is_later && jump <= LAST_PICKED_JUMP && target <= last_target).then_some(Pick {
            jump: jump as u64,
            target,
        })
    };
    items(text).map(pick).collect()
}
