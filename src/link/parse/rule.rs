//! Reads the keys of the rule: `rule`, `ban`, `when`, `forbid` and `odds`.

use std::ops::RangeInclusive;

use super::fields::{Fields, list_alternatives};
use super::values::{are_weights_in_range, parse_integer, parse_list, split_items};
use crate::link::spelling::normalize_name;
use crate::math::number;
use crate::model::rule::{Bans, MAX_HISTORY, NAMED_RULES, NamedRule, Rule};
use crate::model::{Error, Key, Named};

const BAN_OFFSETS: RangeInclusive<i32> = -128..=128;
const RUN_LENGTHS: RangeInclusive<usize> = 2..=6;
const MAX_RUNS: usize = 256;

/// The limits on the Markov chain that the engine builds from a rule. It numbers the states with 16
/// bits.
const MAX_STATES: u64 = u16::MAX as u64;
const MAX_TRANSITIONS: u64 = 1 << 20;

pub fn read_rule(
    fields: &Fields,
    target_count: usize,
    moves_per_target: usize,
) -> Result<Rule, Error> {
    let forbid = read_forbidden_runs(fields, target_count)?;
    let odds = read_odds(fields, target_count)?;
    let rule = Rule {
        forbid,
        odds,
        ..read_bans(fields)?
    };

    check_chain_size(fields, &rule, target_count, moves_per_target)?;
    Ok(rule)
}

/// Reads `rule`, `ban` and `when`. A `when` overrides the named rule's, but a `ban` must agree with
/// it.
fn read_bans(fields: &Fields) -> Result<Rule, Error> {
    let expected = list_alternatives(NAMED_RULES.iter().map(|named| named.name));
    let named_rule = fields.read(Key::Rule, &expected, |text| {
        NamedRule::from_name(&normalize_name(text)).map(NamedRule::rule)
    })?;
    let expected = "up to 3 lists of whole offsets from -128 to 128, such as 0 or 1,-1;0";
    let bans = fields.read(Key::Ban, expected, parse_bans)?;
    let when = fields.read_named(Key::When)?;

    if let Some(named_rule) = &named_rule
        && let Some(bans) = &bans
        && *bans != named_rule.bans
    {
        let expected = "left out when there is a `rule`, which is a name for one";
        return Err(fields.invalid_value(Key::Ban, expected));
    }

    let defaults = named_rule.unwrap_or(Rule::NONE);
    Ok(Rule::new(
        bans.unwrap_or(defaults.bans),
        when.unwrap_or(defaults.when),
    ))
}

fn parse_bans(text: &str) -> Option<Bans> {
    let lists = parse_list(text, ..=MAX_HISTORY, parse_offsets)?;
    Some(Bans::from_offsets(lists))
}

fn parse_offsets(text: &str) -> Option<Vec<i32>> {
    if text.is_empty() {
        return Some(Vec::new());
    }
    text.split(',')
        .map(|offset| parse_integer(offset, BAN_OFFSETS))
        .collect()
}

fn read_forbidden_runs(fields: &Fields, target_count: usize) -> Result<Vec<Vec<usize>>, Error> {
    let last_target = target_count - 1;
    let expected = format!(
        "up to {MAX_RUNS} runs of 2 to 6 choices from 0 to {last_target}, such as 0,1;1,1,0"
    );
    let runs = fields.read(Key::Forbid, &expected, |text| {
        parse_runs(text, target_count)
    })?;
    Ok(runs.unwrap_or_default())
}

/// Parses runs of targets, and drops any repeated run.
fn parse_runs(text: &str, target_count: usize) -> Option<Vec<Vec<usize>>> {
    let mut runs = Vec::new();
    for item in split_items(text) {
        let run: Vec<usize> = item
            .split(',')
            .map(|target| parse_integer(target, 0..target_count))
            .collect::<Option<_>>()?;
        if runs.contains(&run) {
            continue;
        }
        if !RUN_LENGTHS.contains(&run.len()) || runs.len() == MAX_RUNS {
            return None;
        }
        runs.push(run);
    }
    Some(runs)
}

fn read_odds(fields: &Fields, target_count: usize) -> Result<Vec<Vec<f64>>, Error> {
    let expected = format!(
        "{target_count} rows of {target_count} numbers, joined by “;”. Each is 0, \
         or from 1e-30 of the largest up"
    );
    let odds = fields.read(Key::Odds, &expected, |text| parse_odds(text, target_count))?;
    Ok(odds.unwrap_or_default())
}

/// Parses a square matrix of weights. One whose entries are equal and positive has no effect, and
/// is returned empty.
fn parse_odds(text: &str, size: usize) -> Option<Vec<Vec<f64>>> {
    let rows: Vec<Vec<f64>> = parse_list(text, size..=size, |row| {
        row.split(',').map(number::parse).collect()
    })?;
    let entries = rows.concat();
    let is_square = rows.iter().all(|row| row.len() == size);
    if !is_square || !are_weights_in_range(&entries) {
        return None;
    }

    let is_uniform = entries[0] > 0.0 && entries.iter().all(|&entry| entry == entries[0]);
    Some(if is_uniform { Vec::new() } else { rows })
}

/// Fails if the rule's Markov chain could be too large to build.
fn check_chain_size(
    fields: &Fields,
    rule: &Rule,
    target_count: usize,
    moves_per_target: usize,
) -> Result<(), Error> {
    // There is a state for each possible history, and one for each longer proper prefix of a
    // forbidden run.
    let history = rule.history_length();
    let mut state_count = (target_count as u64).pow(history as u32);
    for run in &rule.forbid {
        state_count += run.len().saturating_sub(history + 1) as u64;
    }
    let transition_count = state_count * (target_count * moves_per_target) as u64;
    if state_count <= MAX_STATES && transition_count <= MAX_TRANSITIONS {
        return Ok(());
    }

    let key = [Key::Rule, Key::Ban, Key::Forbid]
        .into_iter()
        .find(|&key| fields.has(key))
        .unwrap_or(Key::Odds);
    let message = format!(
        "This `{}` is too large: what it must remember of {target_count} choices takes a \
         table of {transition_count} transitions, and the limit is 2^20. Use fewer corners \
         or a shorter rule.",
        key.name()
    );
    Err(Error::for_key(key, message))
}
