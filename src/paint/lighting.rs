//! The lighting model for 3D surfaces: one directional light with Lambertian reflection, and
//! ambient light. The coefficients were tuned by eye.

/// The unit vector toward the directional light. x is right, y is down, and z is toward the viewer.
pub const LIGHT_DIRECTION: [f32; 3] = [-0.46, -0.64, 0.615];

const DIRECT_INTENSITY: f32 = 0.72;
const OCCLUSION_STRENGTH: f32 = 1.25;

/// The light that reaches even a fully occluded place.
const MIN_LIGHT: f32 = 0.002;

/// The perceived brightness of a surface, from 0 to about 1.
///
/// `occlusion` and `shadow` are 0 for a place in the open, and 1 or more where the ambient light or
/// the directional light is fully blocked. `nearness` is from −1 at the back of the figure to 1 at
/// its front.
pub fn surface_brightness(normal: [f32; 3], occlusion: f32, shadow: f32, nearness: f32) -> f32 {
    let [x, y, z] = normal;
    let openness = positive_part(1.0 - OCCLUSION_STRENGTH * occlusion);

    // Occlusion dims the direct light too, though less than it dims the ambient light.
    let cosine = x * LIGHT_DIRECTION[0] + y * LIGHT_DIRECTION[1] + z * LIGHT_DIRECTION[2];
    let lambert = positive_part(cosine) * positive_part(1.0 - shadow);
    let direct = DIRECT_INTENSITY * lambert * (0.35 + 0.65 * openness);

    // Surfaces that face the viewer or face up receive more ambient light.
    let ambient = (0.12 + 0.08 * z - 0.04 * y) * openness * openness;

    // The square root converts linear light to roughly perceptual steps.
    let depth_cue = 0.94 + 0.16 * nearness;
    (direct + ambient + MIN_LIGHT).sqrt() * depth_cue
}

/// The brightness of an isolated point, which has no normal. Nearer points are brighter.
pub fn point_brightness(nearness: f32) -> f32 {
    0.55 + 0.3 * nearness
}

/// `value.max(0.0)`, which in wasm would be a function call for each pixel.
fn positive_part(value: f32) -> f32 {
    if value > 0.0 { value } else { 0.0 }
}
