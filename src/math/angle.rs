//! Angles in degrees.

/// The same angle, from -180 to 180 degrees.
pub fn normalize_degrees(degrees: f64) -> f64 {
    let whole_turns = (degrees / 360.0).round();
    degrees - 360.0 * whole_turns
}
