//! Reads the keys of step mode, which follows one point jump by jump: `start`, `step`, `picks` and
//! `goal`.

use super::fields::Fields;
use super::values::{
    MAX_AMOUNT, parse_integer, parse_integer_amount, parse_list, parse_point, parse_point3,
    split_items,
};
use crate::math::Point3;
use crate::model::polygon::Jump;
use crate::model::rule::Rule;
use crate::model::{Error, Game, Key, Link, Pick};

/// The last jump whose target can be picked.
const MAX_PICKED_JUMP: u64 = 100_000;
const MAX_GOAL_DEPTH: usize = 8;

/// Reads these keys into a link that already has its game and obstacles.
pub fn read_step_mode_keys(fields: &mut Fields, link: &mut Link) -> Result<(), Error> {
    link.start = read_start(fields, &link.game)?;
    let expected = "a whole number from 0 to 1e12";
    link.step = fields.read(Key::Step, expected, |text| {
        parse_integer_amount(text, 0..=MAX_AMOUNT)
    })?;
    link.picks = read_picks(fields, link.game.target_count())?;

    if can_have_goal(link) {
        link.goal = read_goal(fields, link.game.target_count())?;
    } else if fields.has(Key::Goal) {
        fields.warn(
            "goal needs a flat polygon game with no rule, hole, formula, moves, \
            sweep or side jumps, and was ignored.",
        );
    }

    let is_steered = !link.picks.is_empty() || !link.goal.is_empty();
    if is_steered && link.start.is_none() {
        link.start = Some(link.game.center());
    }
    // The target game makes no random jumps, so it pauses after the last pick.
    if !link.goal.is_empty() && link.step.is_none() {
        link.step = Some(last_picked_jump(&link.picks));
    }
    Ok(())
}

fn read_start(fields: &Fields, game: &Game) -> Result<Option<Point3>, Error> {
    if game.is_3d() {
        return fields.read(Key::Start, "x,y,z: three numbers", parse_point3);
    }
    let start = fields.read(Key::Start, "x,y: two numbers", parse_point)?;
    Ok(start.map(Point3::from))
}

fn read_picks(fields: &Fields, target_count: usize) -> Result<Vec<Pick>, Error> {
    let last_target = target_count - 1;
    let expected = format!(
        "choices from 0 to {last_target}, such as 0;1;1. To skip ahead, as to jump 40, write 40,1"
    );
    let picks = fields.read(Key::Picks, &expected, |text| {
        parse_picks(text, target_count)
    })?;
    Ok(picks.unwrap_or_default())
}

/// Parses items of the form `jump,target`, in increasing order of jump. A lone `target` is for the
/// next jump.
fn parse_picks(text: &str, target_count: usize) -> Option<Vec<Pick>> {
    let mut picks = Vec::new();
    for item in split_items(text) {
        let next_jump = last_picked_jump(&picks) + 1;
        let (jump, target_text) = match item.split_once(',') {
            Some((jump_text, target_text)) => (parse_integer(jump_text, next_jump..)?, target_text),
            None => (next_jump, item),
        };
        if jump > MAX_PICKED_JUMP {
            return None;
        }
        let target = parse_integer(target_text, 0..target_count)?;
        picks.push(Pick { jump, target });
    }
    Some(picks)
}

fn last_picked_jump(picks: &[Pick]) -> u64 {
    picks.last().map_or(0, |pick| pick.jump)
}

/// The target game is a puzzle, in which the user steers the point into the small copy of the
/// polygon that `goal` names. It needs a polygon with an interior, and one fixed jump toward each
/// target that is always allowed.
fn can_have_goal(link: &Link) -> bool {
    let Some(polygon) = link.game.polygon() else {
        return false;
    };
    let has_interior = polygon.vertex_count() > 2;
    let has_fixed_jumps = polygon.jump == Jump::Vertex
        && polygon.moves.is_empty()
        && polygon.sweep.is_none()
        && polygon.map.is_empty();
    let allows_every_jump = polygon.rule == Rule::NONE && link.obstacles.is_empty();
    link.game.kind().uses(Key::Goal) && has_interior && has_fixed_jumps && allows_every_jump
}

fn read_goal(fields: &Fields, target_count: usize) -> Result<Vec<usize>, Error> {
    let last_target = target_count - 1;
    let expected = format!("up to {MAX_GOAL_DEPTH} corners from 0 to {last_target}, such as 0;1;1");
    let address = fields.read(Key::Goal, &expected, |text| {
        let parse_target = |item: &str| parse_integer(item, 0..target_count);
        parse_list(&text.replace(',', ";"), ..=MAX_GOAL_DEPTH, parse_target)
    })?;
    Ok(address.unwrap_or_default())
}
