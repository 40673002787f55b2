//! Extracts `key=value` pairs from pasted text: a query, a whole URL, or either of them as mangled
//! by mail or chat.

mod pairs;
mod percent_encoding;
mod url;

pub use pairs::{Pair, check_length, split_pairs};
pub use percent_encoding::percent_encode;
