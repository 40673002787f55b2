//! Morton codes: the position of a grid cell along the Z-order curve.

/// Interleaves two numbers below 2^16: `x` goes to the even bits and `y` to the odd bits.
#[inline]
pub fn encode(x: u32, y: u32) -> u32 {
    spread_bits(x) | (spread_bits(y) << 1)
}

/// Moves bit `i` to bit `2i`.
#[inline]
fn spread_bits(mut bits: u32) -> u32 {
    bits = (bits | (bits << 8)) & 0x00ff_00ff;
    bits = (bits | (bits << 4)) & 0x0f0f_0f0f;
    bits = (bits | (bits << 2)) & 0x3333_3333;
    (bits | (bits << 1)) & 0x5555_5555
}
