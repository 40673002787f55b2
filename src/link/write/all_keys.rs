//! Writes all keys of a link in canonical order, one group at a time.

use super::game::write_game;
use super::sequence::write_sequence;
use super::values::{format_integers, format_point};
use super::writer::Writer;
use crate::math::number::{format_amount, format_complex, format_list};
use crate::model::look::{Background, Look, Shade, format_hex};
use crate::model::obstacles::Obstacles;
use crate::model::{Camera, DEFAULT_DIVE_SPEED, Key, Knob, Link, Pick};

pub fn write_link(writer: &mut Writer, link: &Link) {
    write_game(writer, &link.game);
    write_obstacles(writer, &link.obstacles);
    for knob in link.knobs {
        if knob.value != Knob::DEFAULT_VALUE {
            writer.add(knob.key, format_complex(knob.value));
        }
    }
    if let Some(sequence) = &link.sequence {
        write_sequence(writer, &link.game, sequence);
    }
    write_3d_keys(writer, link);
    write_sampling_keys(writer, link);
    write_look(writer, &link.look);
    write_step_mode_keys(writer, link);
    write_playback_keys(writer, link);
}

fn write_obstacles(writer: &mut Writer, obstacles: &Obstacles) {
    let holes = obstacles.holes.iter();
    writer.add_rows(
        Key::Hole,
        holes.map(|hole| [hole.center.x, hole.center.y, hole.radius]),
    );
    writer.add_list(Key::Cutout, obstacles.cutout.iter().map(format_point));
    if !obstacles.avoid.is_empty() {
        writer.add(Key::Avoid, format_integers(&obstacles.avoid));
    }
    writer.add_optional(
        Key::Allow,
        obstacles.allow.as_ref().map(ToString::to_string),
    );
}

fn write_3d_keys(writer: &mut Writer, link: &Link) {
    if link.camera != Camera::DEFAULT {
        writer.add(
            Key::Camera,
            format_list(&[link.camera.yaw, link.camera.pitch], ","),
        );
    }
    writer.add_number(Key::Spin, link.spin, 0.0);
    writer.add_named(Key::Shade, link.shade, Shade::Solid);
}

fn write_sampling_keys(writer: &mut Writer, link: &Link) {
    writer.add_number(Key::Rotate, link.rotate, 0.0);
    if let Some(view) = link.view {
        writer.add(Key::View, format_list(&view.to_array(), ","));
    }
    if link.dive == DEFAULT_DIVE_SPEED {
        writer.add(Key::Dive, "on");
    } else {
        writer.add_number(Key::Dive, link.dive, 0.0);
    }
    if let Some(count) = link.count {
        writer.add(Key::Count, format_amount(count as f64));
    }
    writer.add_optional(Key::Seed, link.seed.map(|seed| seed.to_string()));
    if let Some(is_whole) = link.whole {
        writer.add(Key::Whole, if is_whole { "on" } else { "off" });
    }
}

fn write_look(writer: &mut Writer, look: &Look) {
    let default = Look::default();
    writer.add_named(Key::Color, look.color, default.color);
    writer.add_named(Key::Palette, look.palette, default.palette);
    writer.add_list(Key::Colors, look.colors.iter().copied().map(format_hex));
    writer.add_named(Key::Theme, look.theme, default.theme);
    match look.background {
        Background::Auto => {}
        Background::Transparent(None) => writer.add(Key::Bg, "transparent"),
        Background::Transparent(Some(color)) => writer.add(Key::Bg, format_hex(color) + "00"),
        Background::Rgb(color) => writer.add(Key::Bg, format_hex(color)),
    }
    writer.add_number(Key::Exposure, look.exposure, default.exposure);
    writer.add_number(Key::Gamma, look.gamma, default.gamma);
}

fn write_step_mode_keys(writer: &mut Writer, link: &Link) {
    if let Some(start) = link.start {
        let dimensions = if link.game.is_3d() { 3 } else { 2 };
        writer.add(
            Key::Start,
            format_list(&start.to_array()[..dimensions], ","),
        );
    }
    writer.add_list(Key::Picks, format_picks(&link.picks));
    writer.add_list(Key::Goal, link.goal.iter().map(usize::to_string));
    writer.add_optional(Key::Step, link.step.map(|step| step.to_string()));
}

/// Formats each pick as `jump,target`, or as just `target` if it is for the jump after the previous
/// pick's.
fn format_picks(picks: &[Pick]) -> Vec<String> {
    let mut items = Vec::new();
    let mut next_jump = 1;
    for &Pick { jump, target } in picks {
        if jump == next_jump {
            items.push(target.to_string());
        } else {
            items.push(format!("{jump},{target}"));
        }
        next_jump = jump + 1;
    }
    items
}

fn write_playback_keys(writer: &mut Writer, link: &Link) {
    writer.add_optional(Key::Speed, link.speed.map(format_amount));
    if link.has_markers {
        writer.add(Key::Markers, "on");
    }
    if link.is_bare {
        writer.add(Key::Bare, "on");
    }
    writer.add_list(Key::Controls, link.controls.iter().cloned());
}
