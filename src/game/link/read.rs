//! From the text of each key to a checked link.

use super::fields::Fields;
use super::key::Role;
use super::lists::{items, point, tuple};
use super::{Key, Link, number, read_lesson, read_polygon};
use crate::game::geometry::Point;
use crate::game::ifs::Ifs;
use crate::game::look::{Background, Look};
use crate::game::{Disc, Error, Game, View};

pub fn link(mut fields: Fields) -> Result<Link, Error> {
    let game = game(&mut fields)?;
    let view = fields.read(Key::View, "cx,cy,h: a center, and half the shorter side, above 0", |text| {
        let [x, y, half] = tuple(text)?;
        (half > 0.0).then_some(View { center: Point::new(x, y), half })
    })?;
    let count = fields.read(Key::Count, "a whole number from 1 to 1e12, such as 5000, 100k or 10M", |text| {
        number::read_amount(text).filter(|n| (1.0..=1e12).contains(n) && n.fract() == 0.0).map(|n| n as u64)
    })?;
    let speed = fields.read(Key::Speed, "max, or points a second from 1 to 1e12, such as 5 or 10k", |text| {
        if text == "max" {
            Some(None)
        } else {
            number::read_amount(text).filter(|n| (1.0..=1e12).contains(n)).map(Some)
        }
    })?;
    let hole = fields.read(Key::Hole, "x,y,radius, with a radius above 0", |text| {
        let [x, y, radius] = tuple(text)?;
        (radius > 0.0).then_some(Disc { center: Point::new(x, y), radius })
    })?;
    let mut link = Link {
        hole,
        view,
        count,
        seed: fields.read(Key::Seed, "a whole number from 0 to 18446744073709551615", |text| text.parse().ok())?,
        look: look(&fields)?,
        speed: speed.flatten(),
        markers: fields.read(Key::Markers, "on or off", switch)?.unwrap_or(false),
        is_bare: fields.read(Key::Bare, "on or off", switch)?.unwrap_or(false),
        ..Link::of_game(game, Vec::new())
    };
    read_lesson::add_lesson(&mut link, &mut fields)?;
    Ok(Link { warnings: fields.warnings, ..link })
}

fn game(fields: &mut Fields) -> Result<Game, Error> {
    let julia = fields.read(Key::Julia, "re,im: two numbers from -1e6 to 1e6, such as -0.123,0.745", |text| {
        point(text).filter(|c| c.reach() <= 1e6)
    })?;
    let allowed = "1 to 256 maps a,b,c,d,e,f,p;… with a to d within ±1e9, and odds p of 0 or more, not all zero";
    if let Some(ifs) = fields.read(Key::Ifs, allowed, ifs)? {
        fields.ignore(Key::with_role(Role::Polygon), Key::Ifs);
        fields.ignore([Key::Julia], Key::Ifs);
        return Ok(Game::Ifs(ifs));
    }
    if let Some(c) = julia {
        fields.ignore(Key::with_role(Role::Polygon), Key::Julia);
        return Ok(Game::Julia(c));
    }
    read_polygon::polygon(fields).map(Game::Polygon)
}

/// If no map has odds, they go by area.
fn ifs(text: &str) -> Option<Ifs> {
    if let Some(rows) = items(text).map(tuple).collect::<Option<Vec<[f64; 6]>>>() {
        return Ifs::new(&rows, None);
    }
    let rows = items(text).map(|item| tuple(item).map(|[row @ .., odds]: [f64; 7]| (row, odds)));
    let (rows, odds): (Vec<_>, Vec<_>) = rows.collect::<Option<Vec<_>>>()?.into_iter().unzip();
    Ifs::new(&rows, Some(odds))
}

fn look(fields: &Fields) -> Result<Look, Error> {
    let default = Look::default();
    let within = |low: f64, high: f64| move |text: &str| number::read_alone(text).filter(|n| (low..=high).contains(n));
    Ok(Look {
        color: fields.read_named(Key::Color)?.unwrap_or(default.color),
        palette: fields.read_named(Key::Palette)?.unwrap_or(default.palette),
        background: fields
            .read(Key::Bg, "3 or 6 hex digits such as fff or 1a1b26, transparent or auto", background)?
            .unwrap_or(default.background),
        exposure: fields.read(Key::Exposure, "from -10 to 10 stops", within(-10.0, 10.0))?.unwrap_or(default.exposure),
        gamma: fields.read(Key::Gamma, "from 0.1 to 10", within(0.1, 10.0))?.unwrap_or(default.gamma),
    })
}

fn background(text: &str) -> Option<Background> {
    match text {
        "auto" => return Some(Background::Auto),
        "transparent" => return Some(Background::Transparent),
        _ => {}
    }
    let hex = text.strip_prefix('#').unwrap_or(text);
    match hex.chars().map(|digit| digit.to_digit(16).map(|value| value as u8)).collect::<Option<Vec<u8>>>()?[..] {
        [r, g, b] => Some(Background::Rgb([r * 17, g * 17, b * 17])),
        [r1, r0, g1, g0, b1, b0] => Some(Background::Rgb([r1 * 16 + r0, g1 * 16 + g0, b1 * 16 + b0])),
        _ => None,
    }
}

fn switch(text: &str) -> Option<bool> {
    match text {
        "" | "on" | "1" | "true" | "yes" => Some(true),
        "off" | "0" | "false" | "no" => Some(false),
        _ => None,
    }
}
