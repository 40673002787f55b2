//! Björn Ottosson's Oklab color space, in which equal distances look like equal differences.
//! The matrices are from <https://bottosson.github.io/posts/oklab/>.

use crate::math::Point;
use crate::model::look::Rgb;

type Matrix = [[f64; 3]; 3];

// LMS is the response of the eye's long, medium and short wavelength cones.
const LINEAR_RGB_TO_LMS: Matrix = [
    [0.412_221_470_8, 0.536_332_536_3, 0.051_445_992_9],
    [0.211_903_498_2, 0.680_699_545_1, 0.107_396_956_6],
    [0.088_302_461_9, 0.281_718_837_6, 0.629_978_700_5],
];
const LMS_CUBE_ROOTS_TO_OKLAB: Matrix = [
    [0.210_454_255_3, 0.793_617_785_0, -0.004_072_046_8],
    [1.977_998_495_1, -2.428_592_205_0, 0.450_593_709_9],
    [0.025_904_037_1, 0.782_771_766_2, -0.808_675_766_0],
];
const OKLAB_TO_LMS_CUBE_ROOTS: Matrix = [
    [1.0, 0.396_337_777_4, 0.215_803_757_3],
    [1.0, -0.105_561_345_8, -0.063_854_172_8],
    [1.0, -0.089_484_177_5, -1.291_485_548_0],
];
const LMS_TO_LINEAR_RGB: Matrix = [
    [4.076_741_662_1, -3.307_711_591_3, 0.230_969_929_2],
    [-1.268_438_004_6, 2.609_757_401_1, -0.341_319_396_5],
    [-0.004_196_086_3, -0.703_418_614_7, 1.707_614_701_0],
];

const GAMUT_BISECTION_STEPS: u32 = 7;

#[derive(Clone, Copy, Debug)]
pub struct Oklab {
    /// From 0 for black to 1 for white.
    pub lightness: f64,
    /// The direction of this vector is the hue, and its length is the chroma.
    pub ab: Point,
}

impl Oklab {
    pub fn from_srgb(rgb: Rgb) -> Self {
        let lms = transform(LINEAR_RGB_TO_LMS, rgb.map(decode_srgb));
        let [lightness, a, b] = transform(LMS_CUBE_ROOTS_TO_OKLAB, lms.map(libm::cbrt));
        Self {
            lightness,
            ab: Point::new(a, b),
        }
    }

    /// A color outside the sRGB gamut keeps its lightness and hue, and loses chroma.
    pub fn to_srgb(self) -> Rgb {
        self.clip_to_gamut().to_linear_rgb().map(encode_srgb)
    }

    /// Interpolates linearly, from `self` at `t` = 0 to `other` at `t` = 1.
    pub fn lerp(self, other: Self, t: f64) -> Self {
        Self {
            lightness: self.lightness + (other.lightness - self.lightness) * t,
            ab: self.ab + (other.ab - self.ab) * t,
        }
    }

    /// Finds the largest chroma that sRGB can show, by bisection.
    fn clip_to_gamut(self) -> Self {
        if self.is_in_gamut() {
            return self;
        }

        let mut factor = 0.0;
        let mut step = 0.5;
        for _ in 0..GAMUT_BISECTION_STEPS {
            if self.scale_chroma(factor + step).is_in_gamut() {
                factor += step;
            }
            step /= 2.0;
        }
        self.scale_chroma(factor)
    }

    fn scale_chroma(self, factor: f64) -> Self {
        Self {
            ab: self.ab * factor,
            ..self
        }
    }

    fn is_in_gamut(self) -> bool {
        // From 0 to 1, with a margin for rounding errors.
        let valid = -0.0001..=1.0001;
        let channels = self.to_linear_rgb();
        channels.iter().all(|channel| valid.contains(channel))
    }

    fn to_linear_rgb(self) -> [f64; 3] {
        let lab = [self.lightness, self.ab.x, self.ab.y];
        let lms = transform(OKLAB_TO_LMS_CUBE_ROOTS, lab).map(|root| root * root * root);
        transform(LMS_TO_LINEAR_RGB, lms)
    }
}

fn transform(matrix: Matrix, [x, y, z]: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row[0] * x + row[1] * y + row[2] * z)
}

/// The sRGB transfer function (IEC 61966-2-1), from a byte to linear light.
fn decode_srgb(byte: u8) -> f64 {
    let encoded = f64::from(byte) / 255.0;
    if encoded <= 0.04045 {
        encoded / 12.92
    } else {
        libm::pow((encoded + 0.055) / 1.055, 2.4)
    }
}

/// The inverse of [`decode_srgb`].
fn encode_srgb(linear: f64) -> u8 {
    let encoded = if linear <= 0.003_130_8 {
        12.92 * linear
    } else {
        1.055 * libm::pow(linear, 1.0 / 2.4) - 0.055
    };
    (encoded * 255.0 + 0.5) as u8
}
