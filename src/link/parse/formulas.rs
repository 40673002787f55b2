//! Reads the formulas `map` and `allow`, and their knobs.

use super::fields::Fields;
use super::formula_error::formula_error;
use super::values::{parse_complex, split_items};
use crate::math::formula::{self, Formula, Type, Variable};
use crate::model::polygon::{PLAIN_JUMP, Polygon};
use crate::model::{Error, Key, Kind, Link, Named};

/// The limit on a key's canonical text, in characters.
const MAX_FORMULA_LENGTH: usize = 4000;

/// Reads the formulas of `map`, as many as are listed.
pub fn read_map(fields: &Fields) -> Result<Option<Vec<Formula>>, Error> {
    let text = fields.text(Key::Map);
    text.map(parse_map).transpose()
}

pub fn parse_map(text: &str) -> Result<Vec<Formula>, Error> {
    let is_available = |variable| variable != Variable::W;
    let lower_case = text.to_ascii_lowercase();
    let mut formulas = Vec::new();
    for item in split_items(&lower_case) {
        let offset = item.as_ptr().addr() - lower_case.as_ptr().addr();
        let formula = formula::parse(item, Type::Number, &is_available)
            .map_err(|error| formula_error(Key::Map, text, error.shifted(offset)))?;
        formulas.push(formula);
    }
    check_length(Key::Map, &formulas)?;
    Ok(formulas)
}

/// Checks the number of formulas, and returns them in the form that [`Polygon::map`] has.
pub fn fit_map(mut formulas: Vec<Formula>, polygon: &Polygon) -> Result<Vec<Formula>, Error> {
    let target_count = polygon.target_count();
    if formulas.len() != 1 && formulas.len() != target_count {
        let message = format!(
            "`map` lists {} formulas, but the game has {target_count} targets. Give one formula, \
             or one for each.",
            formulas.len()
        );
        return Err(Error::for_key(Key::Map, message));
    }

    if formulas.iter().all(|formula| *formula == formulas[0]) {
        let is_default = formulas[0].to_string() == PLAIN_JUMP;
        formulas.truncate(usize::from(!is_default));
    }
    Ok(formulas)
}

pub fn read_allow(fields: &Fields, kind: Kind) -> Result<Option<Formula>, Error> {
    let Some(text) = fields.text(Key::Allow) else {
        return Ok(None);
    };
    let is_available = |variable| kind.has_variable(variable);
    let formula = formula::parse(&text.to_ascii_lowercase(), Type::Condition, &is_available)
        .map_err(|error| formula_error(Key::Allow, text, error))?;
    check_length(Key::Allow, std::slice::from_ref(&formula))?;
    Ok(Some(formula))
}

fn check_length(key: Key, formulas: &[Formula]) -> Result<(), Error> {
    let length = formula::format_list(formulas).chars().count();
    if length <= MAX_FORMULA_LENGTH {
        return Ok(());
    }
    let message = format!(
        "`{}` is too long: it has {length} characters, and the limit is 4,000.",
        key.name()
    );
    Err(Error::for_key(key, message))
}

/// Reads the knobs that the link's formulas use. The others are not even checked, since an address
/// may have such a short key for some other purpose.
pub fn read_knobs(fields: &mut Fields, link: &mut Link) -> Result<(), Error> {
    let mut knobs = link.knobs;
    for knob in &mut knobs {
        if link.has_formula_with(knob.variable) {
            let expected = "a real or complex number, such as 0.3 or 1-2i";
            let value = fields.read(knob.key, expected, parse_complex)?;
            knob.value = value.unwrap_or(knob.value);
        } else {
            warn_unread(fields, knob.key, knob.variable);
        }
    }
    link.knobs = knobs;
    Ok(())
}

/// Removes a sweep or a morph that could not change the jumps.
pub fn drop_unread_ratios(fields: &mut Fields, link: &mut Link) {
    if link.reads_ratio() {
        return;
    }
    if let Some(polygon) = link.game.polygon_mut() {
        polygon.sweep = None;
        polygon.morph = None;
        warn_unread(fields, Key::Sweep, Variable::R);
        warn_unread(fields, Key::Morph, Variable::R);
    }
}

fn warn_unread(fields: &mut Fields, key: Key, variable: Variable) {
    if fields.has(key) {
        fields.warn(format!(
            "{} has no effect, since no formula uses “{}”, and was ignored.",
            key.name(),
            variable.name()
        ));
    }
}
