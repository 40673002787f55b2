//! Formats the output of the `describe` command.

use chaos_game::Description;
use serde_json::json;

pub fn to_text(description: &Description) -> String {
    let mut text = format!("link: ?{}\n", description.link);
    if let Some(dimension) = &description.dimension {
        let kind = if dimension.exact {
            "exact"
        } else {
            "upper bound"
        };
        text += &format!("dimension: {:.5} ({kind})\n", dimension.value);
    }
    if let Some(length) = &description.sequence {
        text += &format!("letters: {}\n", length.letters);
        text += &format!("skipped: {}\n", length.skipped);
    }
    text
}

/// The same object that `describe` in chaos-game.js returns.
pub fn to_json(description: &Description) -> String {
    let mut object = json!({ "link": description.link, "warnings": description.warnings });
    if let Some(dimension) = &description.dimension {
        object["dimension"] = json!({ "value": dimension.value, "exact": dimension.exact });
    }
    if let Some(length) = &description.sequence {
        object["sequence"] = json!({ "letters": length.letters, "skipped": length.skipped });
    }
    format!("{object}\n")
}
