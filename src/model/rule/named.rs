//! The table of rules that the `rule` key names.

use super::{Bans, Rule, When};

/// A name for a `ban` and a `when`.
pub struct NamedRule {
    /// Its name in links.
    pub name: &'static str,
    /// Its label in the controls.
    pub label: &'static str,
    /// Its clause in the sentence that describes a game.
    pub clause: &'static str,
    /// The lists of [`Bans::Offsets`], or `None` for [`Bans::Opposite`].
    offsets: Option<&'static [&'static [i32]]>,
    pub when: When,
}

pub const NAMED_RULES: &[NamedRule] = &[
    NamedRule {
        name: "none",
        label: "Any corner, every time",
        clause: "",
        offsets: Some(&[]),
        when: When::Always,
    },
    NamedRule {
        name: "no-repeat",
        label: "Never the same twice in a row",
        clause: "never the same one twice in a row",
        offsets: Some(&[&[0]]),
        when: When::Always,
    },
    NamedRule {
        name: "no-next",
        label: "Never the next one round",
        clause: "never the next one anticlockwise",
        offsets: Some(&[&[1]]),
        when: When::Always,
    },
    NamedRule {
        name: "no-neighbor",
        label: "Never a neighbor of the last",
        clause: "never a neighbor of the last one",
        offsets: Some(&[&[1, -1]]),
        when: When::Always,
    },
    NamedRule {
        name: "no-opposite",
        label: "Never opposite the last",
        clause: "never the one opposite the last",
        offsets: None,
        when: When::Always,
    },
    NamedRule {
        name: "no-triple",
        label: "Never three times in a row",
        clause: "never the same one three times in a row",
        offsets: Some(&[&[0]]),
        when: When::Repeat,
    },
    NamedRule {
        name: "no-neighbor-after-repeat",
        label: "No neighbor after a repeat",
        clause: "never a neighbor after a repeat",
        offsets: Some(&[&[1, -1]]),
        when: When::Repeat,
    },
    NamedRule {
        name: "no-neighbor-of-last-two",
        label: "No neighbor of the last two",
        clause: "never a neighbor of either of the last two",
        offsets: Some(&[&[1, -1], &[1, -1]]),
        when: When::Always,
    },
];

impl NamedRule {
    pub fn from_name(name: &str) -> Option<&'static Self> {
        NAMED_RULES.iter().find(|named| named.name == name)
    }

    /// The named rule with the same `bans` and `when` as `rule`, whatever its `forbid` and `odds`
    /// are.
    pub fn matching(rule: &Rule) -> Option<&'static Self> {
        NAMED_RULES
            .iter()
            .find(|named| named.when == rule.when && named.rule().bans == rule.bans)
    }

    /// The rule that the name stands for.
    pub fn rule(&self) -> Rule {
        let bans = match self.offsets {
            Some(lists) => Bans::Offsets(lists.iter().map(|list| list.to_vec()).collect()),
            None => Bans::Opposite,
        };
        Rule::new(bans, self.when)
    }
}
