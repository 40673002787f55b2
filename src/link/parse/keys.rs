//! From the text of each key to a checked link.

use super::fields::Fields;
use super::lists::{items, numbers, point, tuple};
use super::{look, obstacles, polygon, rule, sequence, space, step_mode};
use crate::math::AffineMap;
use crate::math::Point;
use crate::math::is_padding;
use crate::math::number;
use crate::model::Role;
use crate::model::ifs::Ifs;
use crate::model::{Error, Game, View};
use crate::model::{Key, Link};

pub fn link(mut fields: Fields) -> Result<Link, Error> {
    space::refuse_flat_keys(&fields)?;
    let sequence = sequence::sequence(&mut fields)?;
    let game = game(&mut fields)?;
    let view = fields.read(
        Key::View,
        "cx,cy,h: a center, and half the shorter side, above 0",
        |text| {
            let [x, y, half] = tuple(text)?;
            (half > 0.0).then_some(View {
                center: Point::new(x, y),
                half_side: half,
            })
        },
    )?;
    let count = fields.read(
        Key::Count,
        "a whole number from 1 to 1e12, such as 5000, 100k or 10M",
        |text| {
            number::parse_amount(text)
                .filter(|n| (1.0..=1e12).contains(n) && n.fract() == 0.0)
                .map(|n| n as u64)
        },
    )?;
    let speed = fields.read(
        Key::Speed,
        "max, or points a second from 1 to 1e12, such as 5 or 10k",
        |text| {
            if text == "max" {
                Some(None)
            } else {
                number::parse_amount(text)
                    .filter(|n| (1.0..=1e12).contains(n))
                    .map(Some)
            }
        },
    )?;
    let rotate = fields.read(Key::Rotate, "a number of degrees", |text| {
        number::parse_with_decimal_comma(text.trim_end_matches('°'))
    })?;
    let mut link = Link {
        obstacles: obstacles::obstacles(&mut fields, &game)?,
        rotate: rotate.unwrap_or(0.0),
        view,
        count,
        seed: fields.read(
            Key::Seed,
            "a whole number from 0 to 18446744073709551615",
            seed,
        )?,
        look: look::look(&mut fields)?,
        speed: speed.flatten(),
        markers: fields
            .read(Key::Markers, "on or off", switch)?
            .unwrap_or(false),
        is_bare: fields
            .read(Key::Bare, "on or off", switch)?
            .unwrap_or(false),
        controls: fields
            .read(Key::Controls, "names of controls, such as r,rule", names)?
            .unwrap_or_default(),
        ..Link::from_game(game, Vec::new())
    };
    space::add_space(&mut link, &mut fields)?;
    sequence::add_sequence(&mut link, sequence, &mut fields)?;
    step_mode::add_lesson(&mut link, &mut fields)?;
    link.whole = fields
        .read(Key::Whole, "on or off", switch)?
        .filter(|&is_on| is_on != link.is_whole());
    if link.whole == Some(true) && !link.can_be_whole() {
        fields.warn(
            "whole has no effect together with a hole, cutout, avoid, sweep or sequence, and was ignored.".into(),
        );
        link.whole = None;
    }
    Ok(Link {
        warnings: fields.warnings,
        ..link
    })
}

fn game(fields: &mut Fields) -> Result<Game, Error> {
    let julia = fields.read(
        Key::Julia,
        "re,im: two numbers from -1e6 to 1e6, such as -0.123,0.745",
        |text| point(text).filter(|c| c.max_norm() <= 1e6),
    )?;
    if let Some(ifs) = read_maps(fields, Key::Ifs3, "a,b,c,d,e,f,g,h,i,j,k,l,p;… with a to i")? {
        fields.ignore(
            Key::with_role(Role::Polygon).chain([Key::Julia, Key::Ifs]),
            Key::Ifs3,
        );
        return Ok(Game::Ifs3(Ifs {
            rule: rule::rule(fields, ifs.maps.len(), 1)?,
            ..ifs
        }));
    }
    if let Some(ifs) = read_maps(fields, Key::Ifs, "a,b,c,d,e,f,p;… with a to d")? {
        fields.ignore(Key::with_role(Role::Polygon), Key::Ifs);
        fields.ignore([Key::Julia], Key::Ifs);
        return Ok(Game::Ifs(Ifs {
            rule: rule::rule(fields, ifs.maps.len(), 1)?,
            ..ifs
        }));
    }
    if let Some(c) = julia {
        fields.ignore(
            Key::with_role(Role::Polygon).chain(Key::with_role(Role::Rule)),
            Key::Julia,
        );
        return Ok(Game::Julia(c));
    }
    polygon::polygon(fields).map(Game::Polygon)
}

/// A long list is quoted only in part, so the error also says which map has the wrong length.
fn read_maps<M: AffineMap>(fields: &Fields, key: Key, form: &str) -> Result<Option<Ifs<M>>, Error> {
    let lengths: Vec<usize> = items(fields.text(key).unwrap_or(""))
        .map(|map| map.split(',').count())
        .collect();
    let usual = if lengths[0] == Ifs::<M>::WIDTH {
        lengths[0]
    } else {
        Ifs::<M>::WIDTH + 1
    };
    let fault = lengths
        .iter()
        .position(|&length| length != usual)
        .map(|at| match (key, lengths[at]) {
            (_, 1) => format!(". Map {} has no commas", at + 1),
            (Key::Ifs, 12 | 13) => format!(
                ". Map {} has {} numbers, as those of ifs3 do",
                at + 1,
                lengths[at]
            ),
            (_, length) => format!(". Map {} has {length} numbers, not {usual}", at + 1),
        });
    let allowed =
        format!("1 to 256 maps {form} within ±1e9, and odds p of 0 or more, not all zero");
    fields.read(key, &(allowed + &fault.unwrap_or_default()), ifs)
}

/// If no map has odds, they go by area.
fn ifs<M: AffineMap>(text: &str) -> Option<Ifs<M>> {
    let (rows, width): (Vec<Vec<f64>>, _) = (
        items(text).map(numbers).collect::<Option<_>>()?,
        Ifs::<M>::WIDTH,
    );
    let odds: Option<Vec<f64>> = rows.iter().map(|row| row.get(width).copied()).collect();
    rows.iter()
        .all(|row| row.len() == width + usize::from(odds.is_some()))
        .then(|| Ifs::new(&rows, odds))?
}

fn names(text: &str) -> Option<Vec<String>> {
    let names = text
        .split(|c| c == ',' || c == ';' || is_padding(c))
        .filter(|name| !name.is_empty());
    names
        .map(|name| {
            name.bytes()
                .all(|byte| byte.is_ascii_lowercase())
                .then(|| name.into())
        })
        .collect()
}

/// A formula is exact only below 2^53.
fn seed(text: &str) -> Option<u64> {
    let formula = || {
        number::parse(text)
            .filter(|n| n.fract() == 0.0 && (0.0..9e15).contains(n))
            .map(|n| n as u64)
    };
    text.parse().ok().or_else(formula)
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "" | "on" | "1" | "true" | "yes" => Some(true),
        "off" | "0" | "false" | "no" => Some(false),
        _ => None,
    }
}
