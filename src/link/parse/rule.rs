//! The keys of the rule.

use super::fields::{Fields, one_of};
use super::lists::{items, wholes};
use super::spelling::clean_name;
use crate::math::number;
use crate::model::Key;
use crate::model::rule::{Bans, MAX_HISTORY, NAMED_RULES, Rule};
use crate::model::{Error, Named};

const MAX_TRANSITIONS: u64 = 1 << 20;
const MAX_STATES: u64 = 1 << 16;
const MOST_WORDS: usize = 256;
/// Odds are multiplied along a history, and must not underflow on the way.
pub const MIN_RELATIVE_WEIGHT: f64 = 1e-30;

/// For a game with this many targets, and this many moves to each.
pub fn rule(fields: &Fields, targets: usize, moves: usize) -> Result<Rule, Error> {
    let allowed = format!(
        "up to {MOST_WORDS} runs of 2 to 6 choices from 0 to {}, such as 0,1;1,1,0",
        targets - 1
    );
    let forbid = fields
        .read(Key::Forbid, &allowed, |text| words(text, targets))?
        .unwrap_or_default();
    let allowed = format!(
        "{targets} rows of {targets} numbers, joined by “;”. Each is 0, or from 1e-30 of the largest up"
    );
    let odds = fields
        .read(Key::Odds, &allowed, |text| table(text, targets))?
        .unwrap_or_default();
    let rule = Rule {
        forbid,
        odds,
        ..banning(fields)?
    };
    check_table_size(fields, &rule, targets, moves)?;
    Ok(rule)
}

fn banning(fields: &Fields) -> Result<Rule, Error> {
    let named = fields.read(
        Key::Rule,
        &one_of(NAMED_RULES.iter().map(|rule| rule.name)),
        |text| {
            NAMED_RULES
                .iter()
                .find(|rule| rule.name == clean_name(text))
                .map(|named| named.rule())
        },
    )?;
    let bans = fields.read(
        Key::Ban,
        "up to 3 lists of whole offsets from -128 to 128, such as 0 or 1,-1;0",
        bans,
    )?;
    let when = fields.read_named(Key::When)?;
    if named
        .as_ref()
        .zip(bans.as_ref())
        .is_some_and(|(named, bans)| *bans != named.bans)
    {
        return Err(fields.reject(
            Key::Ban,
            "left out when there is a `rule`, which is a name for one",
        ));
    }
    let named = named.unwrap_or(Rule::NONE);
    Ok(Rule::new(
        bans.unwrap_or(named.bans),
        when.unwrap_or(named.when),
    ))
}

fn bans(text: &str) -> Option<Bans> {
    let offset = |text| {
        number::parse(text)
            .filter(|o| o.fract() == 0.0 && o.abs() <= 128.0)
            .map(|o| o as i32)
    };
    let lists: Vec<Vec<i32>> = items(text)
        .map(|list| {
            if list.is_empty() {
                Some(Vec::new())
            } else {
                list.split(',').map(offset).collect()
            }
        })
        .collect::<Option<_>>()?;
    (lists.len() <= MAX_HISTORY).then(|| Rule::new(Bans::Offsets(lists), Rule::NONE.when).bans)
}

fn words(text: &str, targets: usize) -> Option<Vec<Vec<usize>>> {
    let mut words = Vec::new();
    for item in items(text) {
        let word = wholes(item.split(','))?;
        let is_allowed =
            (2..=6).contains(&word.len()) && word.iter().all(|&target| target < targets);
        if !words.contains(&word) {
            words.push((is_allowed && words.len() < MOST_WORDS).then_some(word)?);
        }
    }
    Some(words)
}

/// A table of equal numbers changes nothing, and comes out empty.
fn table(text: &str, targets: usize) -> Option<Vec<Vec<f64>>> {
    let rows: Vec<Vec<f64>> = items(text)
        .map(|row| row.split(',').map(number::parse).collect())
        .collect::<Option<_>>()?;
    let largest = rows
        .iter()
        .flatten()
        .fold(0.0, |largest: f64, &odds| largest.max(odds));
    let is_allowed =
        |&odds: &f64| odds == 0.0 || (odds > 0.0 && odds / largest >= MIN_RELATIVE_WEIGHT);
    let is_square = rows.len() == targets
        && rows
            .iter()
            .all(|row| row.len() == targets && row.iter().all(is_allowed));
    let is_even = largest > 0.0 && rows.iter().flatten().all(|&odds| odds == largest);
    is_square.then(|| if is_even { Vec::new() } else { rows })
}

fn check_table_size(
    fields: &Fields,
    rule: &Rule,
    targets: usize,
    moves: usize,
) -> Result<(), Error> {
    let history = rule.history();
    let longer: usize = rule
        .forbid
        .iter()
        .map(|word| word.len().saturating_sub(history + 1))
        .sum();
    let states = (targets as u64).pow(history as u32) + longer as u64;
    let transitions = states * (targets * moves) as u64;
    if transitions <= MAX_TRANSITIONS && states < MAX_STATES {
        return Ok(());
    }
    let key = [Key::Rule, Key::Ban, Key::Forbid]
        .into_iter()
        .find(|&key| fields.text(key).is_some())
        .unwrap_or(Key::Odds);
    let message = format!(
        "This `{}` is too large: what it must remember of {targets} choices takes a table of {transitions} transitions, \
         and the limit is 2^20. Use fewer corners or a shorter rule.",
        key.name()
    );
    Err(Error::for_key(key, message))
}
