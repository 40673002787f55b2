//! The text form of a layout, as `--columns` takes it: `a,b,e,c,d,f,p`, or `rows:a,b,c,d,e,f` for a
//! transposed table.

use super::schema::{Layout, Orientation};
use crate::import::affine::{Dimensions, TRANSPOSED_PREFIX};
use crate::import::error::ParseError;
use crate::import::table::column::Column;
use crate::import::table::labels::{column_for_label, columns_for_labels};
use crate::model::{Named, excerpt};

/// Accepts any name that a header may have. Does not check for repeated or missing columns.
pub fn parse_layout(text: &str) -> Result<Layout, ParseError> {
    let text = text.trim().to_ascii_lowercase();
    let orientation = if text.starts_with(TRANSPOSED_PREFIX) {
        Orientation::MapPerColumn
    } else {
        Orientation::MapPerRow
    };
    let names: Vec<&str> = text
        .trim_start_matches(TRANSPOSED_PREFIX)
        .split([',', ';', ' '])
        .filter(|name| !name.is_empty())
        .collect();

    let mut columns = Vec::new();
    for (&name, labeled) in names.iter().zip(look_up_names(&names)) {
        columns.push(match name {
            "skip" | "-" | "_" => Column::Skip,
            "0" => Column::Zero,
            "1" => Column::One,
            _ => labeled.ok_or_else(|| unknown_name_error(name))?,
        });
    }
    Ok(Layout {
        columns,
        orientation,
    })
}

pub fn format_layout(layout: &Layout) -> String {
    let names: Vec<&str> = layout.columns.iter().map(|column| column.name()).collect();
    match layout.orientation {
        Orientation::MapPerRow => names.join(","),
        Orientation::MapPerColumn => format!("{TRANSPOSED_PREFIX}{}", names.join(",")),
    }
}

/// The names are taken as 2D, unless one of them exists only in 3D.
fn look_up_names(names: &[&str]) -> Vec<Option<Column>> {
    let in_2d = columns_for_labels(names, Dimensions::Two);
    let in_3d = columns_for_labels(names, Dimensions::Three);
    let has_3d_name = (0..names.len()).any(|i| in_2d[i].is_none() && in_3d[i].is_some());
    if has_3d_name { in_3d } else { in_2d }
}

fn unknown_name_error(name: &str) -> ParseError {
    let problem = if column_for_label(name, Dimensions::Two).is_some() {
        "is only for flat maps, and other names here are for 3D".into()
    } else {
        let known_names: Vec<&str> = Column::names().collect();
        format!("names no column. The names are {}", known_names.join(", "))
    };
    ParseError::new(format!("“{}” {problem}", excerpt(name)))
}
