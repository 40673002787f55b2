//! Reads the keys that say how a live figure is presented: `speed`, `markers`, `bare` and
//! `controls`.

use super::fields::Fields;
use super::values::{MAX_AMOUNT, parse_switch, split_words};
use crate::math::number;
use crate::model::{Error, Key, Link};

/// The points per second, or `None` for as fast as possible.
pub fn read_speed(fields: &Fields) -> Result<Option<f64>, Error> {
    let expected = "max, or points a second from 1 to 1e12, such as 5 or 10k";
    fields.read_unless(Key::Speed, "max", expected, |text| {
        number::parse_amount(text).filter(|speed| (1.0..=MAX_AMOUNT as f64).contains(speed))
    })
}

/// Reads `markers`, `bare` and `controls` into the link.
pub fn read_interface_keys(fields: &Fields, link: &mut Link) -> Result<(), Error> {
    let markers = fields.read(Key::Markers, "on or off", parse_switch)?;
    let bare = fields.read(Key::Bare, "on or off", parse_switch)?;
    let expected = "names of controls, such as r,rule";
    let controls = fields.read(Key::Controls, expected, parse_control_names)?;

    link.has_markers = markers.unwrap_or(false);
    link.is_bare = bare.unwrap_or(false);
    link.controls = controls.unwrap_or_default();
    Ok(())
}

/// Only the shell knows which controls exist, so any name made of letters is accepted.
fn parse_control_names(text: &str) -> Option<Vec<String>> {
    let names: Vec<String> = split_words(text).map(String::from).collect();
    let is_all_letters = names.concat().bytes().all(|byte| byte.is_ascii_lowercase());
    is_all_letters.then_some(names)
}
