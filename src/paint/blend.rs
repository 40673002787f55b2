//! Alpha blending of 8-bit colors.

use crate::model::look::Rgb;

/// An sRGB color with straight (not premultiplied) alpha.
pub type Rgba = [u8; 4];

/// Blend weights are fixed-point numbers, in which this stands for 1.
pub const FULL_WEIGHT: u32 = 256;

pub fn opaque([r, g, b]: Rgb) -> Rgba {
    [r, g, b, u8::MAX]
}

/// Multiplies a color's alpha by a weight.
pub fn scale_alpha([r, g, b, alpha]: Rgba, weight: u32) -> Rgba {
    [r, g, b, (u32::from(alpha) * weight / FULL_WEIGHT) as u8]
}

/// Mixes two opaque colors. `first` has the given weight, and `second` has the remainder.
pub fn mix_opaque(first: Rgba, second: Rgba, weight: u32) -> Rgba {
    // With every other byte masked out, one multiplication scales two channels without overlap.
    const EVEN_BYTES: u32 = 0x00ff_00ff;
    let weighted_sum =
        |a: u32, b: u32| (a & EVEN_BYTES) * weight + (b & EVEN_BYTES) * (FULL_WEIGHT - weight);

    let first = u32::from_le_bytes(first);
    let second = u32::from_le_bytes(second);
    let red_and_blue = (weighted_sum(first, second) >> 8) & EVEN_BYTES;
    let green_and_alpha = weighted_sum(first >> 8, second >> 8) & !EVEN_BYTES;
    (red_and_blue | green_and_alpha).to_le_bytes()
}

/// Like [`mix_opaque`] for colors of any alpha: each color also counts in proportion to its alpha.
pub fn mix_translucent(first: Rgba, second: Rgba, weight: u32) -> Rgba {
    let first_weight = u32::from(first[3]) * weight;
    let second_weight = u32::from(second[3]) * (FULL_WEIGHT - weight);
    let total_weight = first_weight + second_weight;

    let mix = |channel: usize| {
        let sum =
            u32::from(first[channel]) * first_weight + u32::from(second[channel]) * second_weight;
        (sum / total_weight.max(1)) as u8
    };
    let alpha = total_weight.div_ceil(FULL_WEIGHT) as u8;
    [mix(0), mix(1), mix(2), alpha]
}

/// Returns the most transparent color that looks like `color` when drawn over `background`, with an
/// alpha of at least `min_alpha` (from 0 to 1). Image editors call this "color to alpha".
pub fn color_to_alpha(color: Rgb, background: Rgb, min_alpha: f64) -> Rgba {
    let color = color.map(f64::from);
    let background = background.map(f64::from);

    let mut alpha = min_alpha;
    for (wanted, under) in color.into_iter().zip(background) {
        // The alpha at which a channel value of 0 or 255 gives exactly the wanted value.
        let needed = if wanted < under {
            1.0 - wanted / under
        } else {
            (wanted - under) / (255.0 - under).max(1.0)
        };
        alpha = alpha.max(needed);
    }
    let alpha_byte = (alpha * 255.0).ceil().clamp(1.0, 255.0);

    let solve = |channel: usize| {
        let difference = color[channel] - background[channel];
        (background[channel] + difference * 255.0 / alpha_byte + 0.5) as u8
    };
    [solve(0), solve(1), solve(2), alpha_byte as u8]
}
