//! The writer's entry points, as methods of [`Link`].

use std::fmt;

use super::all_keys::write_link;
use super::sequence::implied_fields;
use super::values::format_integer_rows;
use super::writer::Writer;
use crate::link::query::percent_encode;
use crate::model::rule::When;
use crate::model::{Key, Link, Named};

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_string_with_keys(|_| true))
    }
}

impl Link {
    /// The canonical link, with only some of its keys.
    pub(crate) fn to_string_with_keys(&self, is_wanted: fn(Key) -> bool) -> String {
        let mut pairs = Vec::new();
        for (key, text) in self.fields() {
            if is_wanted(key) {
                let text = if key.holds_formula() {
                    percent_encode(&text)
                } else {
                    text
                };
                pairs.push(format!("{}={text}", key.name()));
            }
        }
        pairs.join("&")
    }

    /// Each key that is not at its default, with its canonical text.
    pub(crate) fn fields(&self) -> Vec<(Key, String)> {
        let mut writer = Writer::default();
        write_link(&mut writer, self);
        writer.fields
    }

    /// The keys whose defaults the link's sequence changes, each with its new default.
    pub(in crate::link) fn implied_fields(&self) -> Vec<(Key, String)> {
        match &self.sequence {
            Some(sequence) => implied_fields(&self.game, sequence),
            None => Vec::new(),
        }
    }

    /// The values that the controls show: the implied fields, the link's own, and the rule as a
    /// `ban` and a `when`.
    ///
    /// A key may occur twice, and then its last value counts.
    pub(crate) fn form_fields(&self) -> Vec<(Key, String)> {
        let mut writer = Writer {
            fields: [self.implied_fields(), self.fields()].concat(),
        };
        let rule = self.game.rule();
        let ban = format_integer_rows(&rule.offsets(self.game.ring_size()));
        if !ban.is_empty() {
            writer.add(Key::Ban, ban);
        }
        writer.add_named(Key::When, rule.when, When::Always);
        writer.fields
    }
}
