//! Checks the tolerances themselves: what they must let pass, and what they must catch.

use chaos_game::Picture;

use super::{ALPHA, CHANNELS, Mismatch, Record, Tolerance, render_with_defaults};

/// A dense figure, a thin one, one on a dark background, one colored by vertex, and a lit solid.
const LINKS: [&str; 5] = [
    "n=5",
    "preset=triangle-no-repeat",
    "preset=star&palette=ember",
    "preset=fern&color=vertex",
    "preset=sponge&whole=on",
];

fn picture_of(link: &str) -> Picture {
    render_with_defaults(&link.parse().unwrap()).unwrap()
}

/// Compares a picture with a link's record, which is rounded as it would be in a table.
fn compare(link: &str, picture: &Picture, tolerance: Tolerance) -> Result<(), Mismatch> {
    let row = Record::render(link).unwrap().to_row(link);
    let expected = Record::parse(&row).unwrap();
    let actual = Record::of_picture(expected.canonical_link.clone(), picture);
    actual.compare(&expected, tolerance)
}

/// Compares the picture of a link that has more keys with the record of the link alone.
fn compare_with_keys(link: &str, keys: &str, tolerance: Tolerance) -> Result<(), Mismatch> {
    compare(link, &picture_of(&format!("{link}&{keys}")), tolerance)
}

/// A link's picture, with the ink of red, green and blue each multiplied by a factor.
fn picture_with_scaled_ink(link: &str, factors: [f64; 3]) -> Picture {
    let mut picture = picture_of(link);
    let background = picture.rgba[..ALPHA].to_vec();
    for pixel in picture.rgba.chunks_mut(CHANNELS) {
        for (channel, factor) in factors.into_iter().enumerate() {
            let background = f64::from(background[channel]);
            let ink = f64::from(pixel[channel]) - background;
            pixel[channel] = (background + factor * ink).round() as u8;
        }
    }
    picture
}

#[test]
fn every_tolerance_tells_figures_views_and_palettes_apart_but_not_seeds() {
    for tolerance in [Tolerance::NoiseOnly, Tolerance::HalfTheInk] {
        let with = |keys| compare_with_keys("n=5", keys, tolerance);
        assert_eq!(with("seed=2"), Ok(()));
        assert_eq!(with("weights=1.2;1;1;1;1"), Err(Mismatch::Density));
        assert_eq!(with("view=0,0.1,1"), Err(Mismatch::View));
        assert_eq!(with("palette=moss"), Err(Mismatch::Colors));
    }
}

#[test]
fn noise_only_allows_other_seeds() {
    for link in LINKS {
        for seed in ["seed=2", "seed=3", "seed=4"] {
            let result = compare_with_keys(link, seed, Tolerance::NoiseOnly);
            assert_eq!(result, Ok(()), "{link}&{seed}");
        }
    }
}

/// A hole that the figure never reaches leaves the game the same, but has it played one jump at a
/// time, by the sampler for obstacles.
#[test]
fn noise_only_allows_another_sampling_algorithm() {
    let flat_links = &LINKS[..4];
    for link in flat_links {
        let result = compare_with_keys(link, "hole=99,99,0.1", Tolerance::NoiseOnly);
        assert_eq!(result, Ok(()), "{link}");
    }
}

#[test]
fn noise_only_catches_four_percent_more_or_less_ink() {
    for link in LINKS {
        for factor in [0.96, 1.04] {
            let picture = picture_with_scaled_ink(link, [factor; 3]);
            let result = compare(link, &picture, Tolerance::NoiseOnly);
            assert_eq!(result, Err(Mismatch::Colors), "{link}, ink × {factor}");
        }
    }
}

#[test]
fn noise_only_catches_a_hue_shift_of_four_percent() {
    for link in LINKS {
        let picture = picture_with_scaled_ink(link, [0.96, 1.04, 0.96]);
        let result = compare(link, &picture, Tolerance::NoiseOnly);
        assert_eq!(result, Err(Mismatch::Colors), "{link}");
    }
}

#[test]
fn noise_only_catches_small_changes_of_tone_and_palette() {
    for keys in ["gamma=1.1", "gamma=0.9", "exposure=0.1", "exposure=-0.1"] {
        let result = compare_with_keys("n=5", keys, Tolerance::NoiseOnly);
        assert_eq!(result, Err(Mismatch::Colors), "{keys}");
    }

    let redder = picture_of("n=5&colors=3a66cc");
    let result = compare("n=5&colors=3366cc", &redder, Tolerance::NoiseOnly);
    assert_eq!(result, Err(Mismatch::Colors));
}
