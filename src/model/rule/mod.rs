//! Rules: how the recent choices restrict the next one.

mod ban_table;
mod definition;
mod named;

pub use ban_table::BanTable;
pub use definition::{Bans, MAX_HISTORY, Rule, When};
pub use named::{NAMED_RULES, NamedRule};
