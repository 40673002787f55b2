//! Writes a picture's hits as a list of coordinates, in CSV or PLY. The coordinates are the game's
//! own, so those of a 3D game do not depend on the camera.

use rand::RngExt;

use super::hits::collect_hits;
use crate::engine::{HiddenPoints, seeded_rng};
use crate::math::{AffineMap, Point3, number};
use crate::model::{Error, Link};
use crate::picture::Scene;
use crate::picture::cooperative::yield_now;

/// Coordinates are rounded to this fraction of a pixel, or finer.
const PRECISION_IN_PIXELS: f64 = 1e-6;

/// Some PLY readers accept only short header lines, so a longer link is left out.
const MAX_PLY_LINK_BYTES: usize = 198;

/// Points are rounded and written this many at a time.
const POINTS_PER_SLICE: usize = 1024;

pub async fn write_csv(link: &Link, scene: &Scene) -> Result<String, Error> {
    let axes: &[&str] = if link.game.is_3d() {
        &["x", "y", "z"]
    } else {
        &["x", "y"]
    };
    let points = world_points(link, scene).await?;

    let header = axes.join(",");
    let body = format_points(&points, axes.len(), ",").await;
    Ok(format!("{header}\n{body}"))
}

/// A point cloud in the ASCII form of the Stanford PLY format. A 2D game lies in the plane z = 0.
pub async fn write_ply(link: &Link, scene: &Scene) -> Result<String, Error> {
    let points = world_points(link, scene).await?;

    let link_text = link.to_string();
    let comment = if link_text.len() <= MAX_PLY_LINK_BYTES {
        format!("chaos-game ?{link_text}")
    } else {
        "chaos-game".to_string()
    };
    let vertex_count = points.len();
    let body = format_points(&points, 3, " ").await;
    Ok(format!(
        "ply\n\
         format ascii 1.0\n\
         comment {comment}\n\
         element vertex {vertex_count}\n\
         property double x\n\
         property double y\n\
         property double z\n\
         end_header\n\
         {body}"
    ))
}

/// The x, y and z of each hit in the game's coordinates, rounded, in the order of the file.
async fn world_points(link: &Link, scene: &Scene) -> Result<Vec<[f64; 3]>, Error> {
    let figure = &scene.figure;
    let viewport = scene.viewport;
    let sampler = figure.sampler(viewport, scene.seed, HiddenPoints::Keep);
    let mut hits = collect_hits(link, scene, sampler).await?;

    // The engine samples one region after another. After a shuffle, any prefix of the file is a
    // fair sample. The points of a sequence keep the sequence's order.
    if link.sequence.is_none() {
        shuffle(&mut hits);
    }

    let pixels_to_local = figure.to_pixels(viewport).inverse();
    let precision = PRECISION_IN_PIXELS * viewport.view.half_side / viewport.size.shorter_side();
    let to_world = |hit: Point3| {
        let point = if link.game.is_3d() {
            figure.to_world(pixels_to_local.apply(hit))
        } else {
            viewport.to_world(hit.xy()).into()
        };
        point
            .to_array()
            .map(|value| number::round_to(value, precision))
    };
    let mut points = Vec::with_capacity(hits.len());
    for slice in hits.chunks(POINTS_PER_SLICE) {
        points.extend(slice.iter().copied().map(to_world));
        yield_now().await;
    }
    Ok(points)
}

/// A Fisher–Yates shuffle with a fixed seed, so that a seeded link always gives the same file.
fn shuffle(hits: &mut [Point3]) {
    let mut rng = seeded_rng(0);
    for index in 1..hits.len() {
        hits.swap(index, rng.random_range(0..=index as u32) as usize);
    }
}

/// A line for each point, with its first `axis_count` coordinates.
async fn format_points(points: &[[f64; 3]], axis_count: usize, separator: &str) -> String {
    let mut text = String::new();
    for slice in points.chunks(POINTS_PER_SLICE) {
        for point in slice {
            let coordinates = point[..axis_count].iter().copied();
            let numbers: Vec<String> = coordinates.map(number::format_decimal).collect();
            text += &numbers.join(separator);
            text.push('\n');
        }
        yield_now().await;
    }
    text
}
