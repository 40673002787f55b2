//! What a column of numbers can mean, and the labels that say so.

use crate::game::Named;
use crate::game::named::named_enum;

named_enum! {
    Column {
        A = "a",
        B = "b",
        C = "c",
        D = "d",
        E = "e",
        F = "f",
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
        Skip = "skip",
    }
}

const LONGEST_LABEL: usize = 60;

impl Column {
    /// Letter case, markup, a subscript i and a unit do not matter: `$\theta_i$ (deg)` is θ.
    pub fn labeled(label: &str) -> Option<Self> {
        if label.len() > LONGEST_LABEL || label.starts_with(|c: char| c.is_ascii_digit() || ".-−".contains(c)) {
            return None;
        }
        let lower: String = label.chars().map(plain_letter).collect();
        let mut words = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let (first, rest) = (words.next()?, words.collect::<Vec<_>>());
        let is_suffix = |word: &&str| ["i", "j", "k", "n", "in"].contains(word) || word.starts_with("deg");
        let stem: String = rest.iter().copied().filter(|word| !is_suffix(word) && !word.starts_with("rad")).collect();
        let stem = format!("{first}{stem}");
        // `pi` is left to be a number here, and `header` knows better.
        let column =
            Self::of_stem(&stem).or_else(|| Self::of_stem(stem.strip_suffix('i').filter(|_| stem != "pi")?))?;
        Some(if rest.iter().any(|word| word.starts_with("rad")) { column.in_radians() } else { column })
    }

    fn of_stem(stem: &str) -> Option<Self> {
        Some(match stem {
            "a11" | "m11" => Self::A,
            "a12" | "m12" => Self::B,
            "a21" | "m21" => Self::C,
            "a22" | "m22" => Self::D,
            "tx" | "dx" | "b1" | "t1" | "a13" | "m13" => Self::E,
            "ty" | "dy" | "b2" | "t2" | "a23" | "m23" => Self::F,
            "pr" | "odds" | "weight" | "weights" | "chance" => Self::Odds,
            "scale" | "sx" | "scalex" => Self::R,
            "sy" | "scaley" => Self::S,
            "θ" | "ϑ" | "angle" | "rotation" => Self::Theta,
            "φ" | "ϕ" | "varphi" => Self::Phi,
            "ψ" => Self::Psi,
            "skip" => return None,
            _ if stem.starts_with("cum") || stem.starts_with("running") || stem == "cdf" => Self::RunningOdds,
            _ if stem == "prob" || stem == "probs" || stem.starts_with("probab") => Self::Odds,
            _ => return Self::named(stem),
        })
    }

    pub fn in_radians(self) -> Self {
        match self {
            Self::Theta => Self::ThetaRadians,
            Self::Phi => Self::PhiRadians,
            other => other,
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

fn plain_letter(letter: char) -> char {
    match letter {
        'Θ' => 'θ',
        'Φ' => 'φ',
        'Ψ' => 'ψ',
        '₁' => '1',
        '₂' => '2',
        'ᵢ' => ' ',
        // The Greek code page, read as Latin-1.
        'è' => 'θ',
        'ö' => 'φ',
        other => other.to_ascii_lowercase(),
    }
}
