//! Inspects, converts and invents whole links.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::discover::surprise::surprise;
use crate::model::{Error, Link};
use crate::web::types::{Family, from_js};

/// Whether an address has no key at all, as on a first visit.
#[wasm_bindgen(js_name = isBlank)]
pub fn is_blank(address: &str) -> bool {
    Link::is_blank(address)
}

/// Makes one random game of a family, and returns its link if its picture is interesting. The
/// caller tries again if not.
#[wasm_bindgen(js_name = trySurprise)]
pub fn try_surprise(family: Ts<Family>, seed: u64) -> Option<String> {
    surprise(from_js(family).0, seed).map(|link| link.to_string())
}

/// The link of the same game as a 2D iterated function system, if it can be written as one.
#[wasm_bindgen(js_name = asIfs)]
pub fn as_ifs(link: &str) -> Result<Option<String>, Error> {
    let link: Link = link.parse()?;
    if !link.obstacles.is_empty() || link.game.is_3d() {
        return Ok(None);
    }
    let ifs = link.game.as_ifs();
    Ok(ifs.map(|game| Link::from_game(game).to_string()))
}
