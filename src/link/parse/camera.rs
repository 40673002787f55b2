//! Reads the keys that say how a 3D game is viewed: `camera`, `spin` and `shade`.

use super::fields::Fields;
use super::values::{parse_degrees, parse_tuple};
use crate::model::{Camera, Error, Key, Link, Named};

/// What `spin=on` means, in degrees per second.
const DEFAULT_SPIN: f64 = 15.0;
const MAX_SPIN: f64 = 360.0;

/// Reads these keys into the link. For a 2D game they are still validated, but only cause warnings.
pub fn read_3d_keys(fields: &mut Fields, link: &mut Link) -> Result<(), Error> {
    let expected = "yaw,pitch: two numbers of degrees, such as 30,20";
    let camera = fields.read(Key::Camera, expected, parse_camera)?;
    let expected = "on, off, or degrees a second from -360 to 360";
    let spin = fields.read(Key::Spin, expected, parse_spin)?;
    let shade = fields.read_named(Key::Shade)?;

    if link.game.is_3d() {
        link.camera = camera.unwrap_or(link.camera);
        link.spin = spin.unwrap_or(link.spin);
        link.shade = shade.unwrap_or(link.shade);
        return Ok(());
    }

    for key in Key::ONLY_3D {
        let is_spin_off = key == Key::Spin && spin == Some(0.0);
        if fields.has(key) && !is_spin_off {
            let name = key.name();
            fields.warn(format!(
                "{name} needs a game in space, such as solid=cube, and was ignored."
            ));
        }
    }
    Ok(())
}

fn parse_camera(text: &str) -> Option<Camera> {
    let [yaw, pitch] = parse_tuple(&text.replace('°', ""))?;
    Some(Camera { yaw, pitch })
}

/// Unlike for other switches, `1` is not "on" here, but one degree per second.
fn parse_spin(text: &str) -> Option<f64> {
    match text {
        "" | "on" | "true" | "yes" => Some(DEFAULT_SPIN),
        "off" | "false" | "no" => Some(0.0),
        _ => parse_degrees(text).filter(|spin| spin.abs() <= MAX_SPIN),
    }
}
