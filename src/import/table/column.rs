//! What a column of numbers can mean, and the labels that say so.

use super::axes::Axes;
use super::orders::{HOMOGENEOUS, IN_SPACE};
use crate::model::named_enum;

named_enum! {
    Column {
        /// The matrix row by row, and then the shift: to `F` in the plane, and to `L` in space.
        A = "a",
        B = "b",
        C = "c",
        D = "d",
        E = "e",
        F = "f",
        G = "g",
        H = "h",
        I = "i",
        J = "j",
        K = "k",
        L = "l",
        Odds = "p",
        /// The sum of the odds so far.
        RunningOdds = "cumulative",
        /// With `S`, `Theta` and `Phi`: a = r cos θ, b = −s sin φ, c = r sin θ and d = s cos φ.
        R = "r",
        S = "s",
        Theta = "theta",
        Phi = "phi",
        /// Some books call the two angles φ and ψ.
        Psi = "psi",
        ThetaRadians = "theta-rad",
        PhiRadians = "phi-rad",
        /// With `One`, the last row of a 4 × 4 matrix.
        Zero = "0",
        One = "1",
        Skip = "skip",
    }
}

const LONGEST_LABEL: usize = 60;

impl Column {
    /// Letter case, markup, a subscript i and a unit do not matter: `$\theta_i$ (deg)` is θ.
    pub fn labeled(label: &str, axes: Axes) -> Option<Self> {
        let (stem, is_in_radians) = stem(label)?;
        let of_stem = |stem: &str| {
            Self::of_odds(stem).or_else(|| {
                if axes == Axes::Two {
                    Self::in_plane(stem)
                } else {
                    Self::in_space(stem)
                }
            })
        };
        // `pi` is left to be a number here, and `header` knows better.
        let column =
            of_stem(&stem).or_else(|| of_stem(stem.strip_suffix('i').filter(|_| stem != "pi")?))?;
        Some(if is_in_radians {
            column.in_radians()
        } else {
            column
        })
    }

    pub fn is_first_from_zero(label: &str) -> bool {
        stem(label).is_some_and(|(stem, _)| stem == "a00" || stem == "m00")
    }

    fn of_odds(stem: &str) -> Option<Self> {
        match stem {
            "p" | "pr" | "prob" | "probs" | "odds" | "weight" | "weights" | "chance" => {
                Some(Self::Odds)
            }
            _ if stem.starts_with("probab") => Some(Self::Odds),
            _ if stem.starts_with("cum") || stem.starts_with("running") || stem == "cdf" => {
                Some(Self::RunningOdds)
            }
            _ => None,
        }
    }

    fn in_space(stem: &str) -> Option<Self> {
        let index = |digit: u8| usize::from(digit - b'1');
        Some(match *stem.as_bytes() {
            [letter @ b'a'..=b'l'] => IN_SPACE[usize::from(letter - b'a')],
            [b'a' | b'm', row @ b'1'..=b'4', column @ b'1'..=b'4'] => {
                HOMOGENEOUS[4 * index(row) + index(column)]
            }
            [b'b' | b't', axis @ b'1'..=b'3'] => IN_SPACE[9 + index(axis)],
            [b't' | b'd', axis @ b'x'..=b'z'] | [axis @ b'x'..=b'z'] => {
                IN_SPACE[9 + usize::from(axis - b'x')]
            }
            _ => return None,
        })
    }

    fn in_plane(stem: &str) -> Option<Self> {
        Some(match stem {
            "a" | "a11" | "m11" => Self::A,
            "b" | "a12" | "m12" => Self::B,
            "c" | "a21" | "m21" => Self::C,
            "d" | "a22" | "m22" => Self::D,
            "e" | "tx" | "dx" | "b1" | "t1" | "a13" | "m13" => Self::E,
            "f" | "ty" | "dy" | "b2" | "t2" | "a23" | "m23" => Self::F,
            "r" | "scale" | "sx" | "scalex" => Self::R,
            "s" | "sy" | "scaley" => Self::S,
            "theta" | "θ" | "ϑ" | "angle" | "rotation" => Self::Theta,
            "phi" | "φ" | "ϕ" | "varphi" => Self::Phi,
            "psi" | "ψ" => Self::Psi,
            _ => return None,
        })
    }

    pub fn in_radians(self) -> Self {
        match self {
            Self::Theta => Self::ThetaRadians,
            Self::Phi => Self::PhiRadians,
            other => other,
        }
    }

    /// The one value that it may hold, if it is no part of the map.
    pub fn constant(self) -> Option<f64> {
        match self {
            Self::Zero => Some(0.0),
            Self::One => Some(1.0),
            _ => None,
        }
    }

    /// What it gives, in whatever unit. A table may give each thing once.
    pub fn quantity(self) -> Self {
        match self {
            Self::ThetaRadians => Self::Theta,
            Self::PhiRadians => Self::Phi,
            other => other,
        }
    }
}

/// The letters and digits of a label that matter, and whether it says radians.
fn stem(label: &str) -> Option<(String, bool)> {
    if label.len() > LONGEST_LABEL
        || label.starts_with(|c: char| c.is_ascii_digit() || ".-−".contains(c))
    {
        return None;
    }
    let lower: String = label.chars().map(plain_letter).collect();
    let mut words = lower
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty());
    let (first, rest) = (words.next()?, words.collect::<Vec<_>>());
    let is_suffix =
        |word: &&str| ["i", "j", "k", "n", "in"].contains(word) || word.starts_with("deg");
    let stem: String = rest
        .iter()
        .copied()
        .filter(|word| !is_suffix(word) && !word.starts_with("rad"))
        .collect();
    Some((
        format!("{first}{stem}"),
        rest.iter().any(|word| word.starts_with("rad")),
    ))
}

fn plain_letter(letter: char) -> char {
    match letter {
        'Θ' => 'θ',
        'Φ' => 'φ',
        'Ψ' => 'ψ',
        '₁' => '1',
        '₂' => '2',
        '₃' => '3',
        '₄' => '4',
        'ᵢ' => ' ',
        // The Greek code page, read as Latin-1.
        'è' => 'θ',
        'ö' => 'φ',
        other => other.to_ascii_lowercase(),
    }
}
