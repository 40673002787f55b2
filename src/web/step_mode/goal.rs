//! The board of the target game, in which the user picks jumps to reach one small copy of the
//! figure.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::model::goal::Goal;
use crate::model::{Error, Link};
use crate::web::types::{Point, points, to_js};

const MAX_OUTLINES: usize = 800;

#[derive(Serialize, Tsify)]
pub struct Board {
    /// The outline of the copy to reach.
    goal: Vec<Point>,
    /// The outlines of the copies of the same size.
    copies: Vec<Vec<Point>>,
}

/// Returns undefined if the link has no goal.
#[wasm_bindgen(js_name = boardOf)]
pub fn board_of(link: &str) -> Result<Option<Ts<Board>>, Error> {
    let link: Link = link.parse()?;
    let Some(goal) = goal_of(&link) else {
        return Ok(None);
    };
    let copies = goal.copy_outlines(link.goal.len(), MAX_OUTLINES);
    Ok(Some(to_js(Board {
        goal: points(goal.outline),
        copies: copies.into_iter().map(points).collect(),
    })))
}

pub fn goal_of(link: &Link) -> Option<Goal> {
    if link.goal.is_empty() {
        return None;
    }
    Some(Goal::new(link.game.polygon()?, &link.goal))
}
