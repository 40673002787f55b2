//! Björn Ottosson's Oklab color space, in which equal steps look equal.

use crate::math::Point;

#[derive(Clone, Copy, Debug)]
pub struct Oklab {
    /// From 0 for black to 1 for white.
    pub lightness: f64,
    /// Its direction is the hue, and its length the chroma.
    pub ab: Point,
}

fn times(matrix: [[f64; 3]; 3], v: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
}

impl Oklab {
    pub fn from_srgb(rgb: [u8; 3]) -> Self {
        let linear = rgb.map(|byte| match f64::from(byte) / 255.0 {
            low @ ..=0.04045 => low / 12.92,
            high => libm::pow((high + 0.055) / 1.055, 2.4),
        });
        let to_cones = [
            [0.412_221_470_8, 0.536_332_536_3, 0.051_445_992_9],
            [0.211_903_498_2, 0.680_699_545_1, 0.107_396_956_6],
            [0.088_302_461_9, 0.281_718_837_6, 0.629_978_700_5],
        ];
        let to_lab = [
            [0.210_454_255_3, 0.793_617_785_0, -0.004_072_046_8],
            [1.977_998_495_1, -2.428_592_205_0, 0.450_593_709_9],
            [0.025_904_037_1, 0.782_771_766_2, -0.808_675_766_0],
        ];
        let [lightness, a, b] = times(to_lab, times(to_cones, linear).map(libm::cbrt));
        Self {
            lightness,
            ab: Point::new(a, b),
        }
    }

    pub fn toward(self, other: Self, part: f64) -> Self {
        Self {
            lightness: self.lightness + (other.lightness - self.lightness) * part,
            ab: self.ab + (other.ab - self.ab) * part,
        }
    }

    fn to_linear(self, chroma_kept: f64) -> [f64; 3] {
        let to_cones = [
            [1.0, 0.396_337_777_4, 0.215_803_757_3],
            [1.0, -0.105_561_345_8, -0.063_854_172_8],
            [1.0, -0.089_484_177_5, -1.291_485_548_0],
        ];
        let to_rgb = [
            [4.076_741_662_1, -3.307_711_591_3, 0.230_969_929_2],
            [-1.268_438_004_6, 2.609_757_401_1, -0.341_319_396_5],
            [-0.004_196_086_3, -0.703_418_614_7, 1.707_614_701_0],
        ];
        let ab = self.ab * chroma_kept;
        times(
            to_rgb,
            times(to_cones, [self.lightness, ab.x, ab.y]).map(|root| root * root * root),
        )
    }

    /// A color that sRGB lacks keeps its lightness and hue, and gives up chroma.
    pub fn to_srgb(self) -> [u8; 3] {
        let fits = |kept: f64| {
            self.to_linear(kept)
                .iter()
                .all(|channel| (-1e-4..=1.0001).contains(channel))
        };
        let halving = |kept: f64, step: i32| {
            Some(kept + 1.0 / f64::from(1 << step))
                .filter(|&more| fits(more))
                .unwrap_or(kept)
        };
        let kept = if fits(1.0) {
            1.0
        } else {
            (1..8).fold(0.0, halving)
        };
        self.to_linear(kept).map(|linear| {
            let encoded = if linear <= 0.003_130_8 {
                12.92 * linear
            } else {
                1.055 * libm::pow(linear, 1.0 / 2.4) - 0.055
            };
            (encoded * 255.0 + 0.5) as u8
        })
    }
}
