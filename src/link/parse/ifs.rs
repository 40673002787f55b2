//! Reads an iterated function system from `ifs` or `ifs3`.

use super::fields::Fields;
use super::rule::read_rule;
use super::values::{parse_list, parse_numbers, split_items};
use crate::link::spelling::normalize;
use crate::math::{Affine3, AffineMap};
use crate::model::ifs::Ifs;
use crate::model::{Error, Key};

/// Reads the maps from `key`, and the rule that goes with them.
pub fn read_ifs<M: AffineMap>(fields: &Fields, key: Key) -> Result<Option<Ifs<M>>, Error> {
    let Some(text) = fields.text(key) else {
        return Ok(None);
    };
    let form = match key {
        Key::Ifs3 => "a,b,c,d,e,f,g,h,i,j,k,l,p;… with a to i",
        _ => "a,b,c,d,e,f,p;… with a to d",
    };
    let mut expected =
        format!("1 to 256 maps {form} within ±1e9, and odds p of 0 or more, not all zero");
    if let Some(hint) = wrong_length_hint::<M>(text) {
        expected = format!("{expected}. {hint}");
    }

    let mut ifs =
        parse_ifs(&normalize(text)).ok_or_else(|| fields.invalid_value(key, &expected))?;
    let moves_per_target = 1;
    ifs.rule = read_rule(fields, ifs.maps.len(), moves_per_target)?;
    Ok(Some(ifs))
}

/// Parses rows of coefficients. Either every row ends with a weight, or none does.
fn parse_ifs<M: AffineMap>(text: &str) -> Option<Ifs<M>> {
    let rows = parse_list(text, .., parse_numbers)?;
    let width = Ifs::<M>::COEFFICIENT_COUNT;

    if rows.iter().all(|row| row.len() == width) {
        Ifs::new(&rows, None)
    } else if rows.iter().all(|row| row.len() == width + 1) {
        let weights = rows.iter().map(|row| row[width]).collect();
        Ifs::new(&rows, Some(weights))
    } else {
        None
    }
}

/// Names the first map with the wrong number of values, since an error quotes only the start of a
/// long list.
fn wrong_length_hint<M: AffineMap>(text: &str) -> Option<String> {
    let lengths: Vec<usize> = split_items(text)
        .map(|row| row.split(',').count())
        .collect();
    let has_weights = lengths[0] != Ifs::<M>::COEFFICIENT_COUNT;
    let expected_length = Ifs::<M>::COEFFICIENT_COUNT + usize::from(has_weights);

    let index = lengths
        .iter()
        .position(|&length| length != expected_length)?;
    let length = lengths[index];
    let ordinal = index + 1;

    let width_3d = Ifs::<Affine3>::COEFFICIENT_COUNT;
    let is_3d_map_in_2d = M::DIMENSIONS == 2 && (length == width_3d || length == width_3d + 1);
    Some(if length == 1 {
        format!("Map {ordinal} has no commas")
    } else if is_3d_map_in_2d {
        format!("Map {ordinal} has {length} numbers, as those of ifs3 do")
    } else {
        format!("Map {ordinal} has {length} numbers, not {expected_length}")
    })
}
