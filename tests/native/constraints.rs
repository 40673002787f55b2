//! Tests `forbid`, `odds`, `hole`, `cutout` and `avoid`, and rules on systems of maps, against
//! rejection sampling.

use crate::support::density::assert_plays_as;
use crate::support::pictures::{canonical, count_where, draw, error_of, parse};
use crate::support::random::Lcg;
use crate::support::reference::{Point, Reference, distance, vertex};

/// A jump that has been drawn, and may still be rejected.
struct Proposal<'a> {
    /// Every choice so far, with the proposed one last.
    choices: &'a [usize],
    from: Point,
    to: Point,
}

impl Proposal<'_> {
    fn choice(&self) -> usize {
        self.choice_before(0)
    }

    /// The choice that was made this many jumps before the proposed one.
    fn choice_before(&self, jumps: usize) -> usize {
        self.choices[self.choices.len() - 1 - jumps]
    }
}

/// Draws choices uniformly, and accepts each with the probability that `acceptance` gives.
struct RejectionSampler<J, A> {
    choice_count: usize,
    jump: J,
    acceptance: A,
}

impl<J, A> Reference for RejectionSampler<J, A>
where
    J: Fn(usize, Point) -> Point,
    A: Fn(&Proposal) -> f64,
{
    fn play(&self, points: usize, seed: u64, sink: &mut dyn FnMut(Point)) {
        const WARM_UP: usize = 100;
        let mut random = Lcg(seed);
        let mut choices = vec![0, 1];
        let mut point = (0.61, 0.43);

        while choices.len() < WARM_UP + points {
            let choice = (random.unit() * self.choice_count as f64) as usize;
            choices.push(choice);
            let proposal = Proposal {
                choices: &choices,
                from: point,
                to: (self.jump)(choice, point),
            };
            if random.unit() >= (self.acceptance)(&proposal) {
                choices.pop();
                continue;
            }

            point = proposal.to;
            if choices.len() > WARM_UP {
                sink(point);
            }
        }
    }
}

/// Asserts that `keys` change the plain game on an `n`-gon as `acceptance` does.
#[track_caller]
fn assert_accepts(keys: &str, n: usize, acceptance: impl Fn(&Proposal) -> f64) {
    let jump = |k: usize, (x, y): Point| {
        let target = vertex(n, k);
        ((x + target.0) / 2.0, (y + target.1) / 2.0)
    };
    let game = RejectionSampler {
        choice_count: n,
        jump,
        acceptance,
    };
    assert_plays_as(&format!("n={n}&{keys}"), &game);
}

/// Asserts that `keys` reject just the jumps that `is_rejected` does, in the plain game on an
/// `n`-gon.
#[track_caller]
fn assert_rejects(keys: &str, n: usize, is_rejected: impl Fn(&Proposal) -> bool) {
    assert_accepts(keys, n, |jump| f64::from(!is_rejected(jump)));
}

#[test]
fn no_run_of_choices_spells_a_forbidden_word() {
    let words: [&[usize]; 4] = [&[0, 2], &[1, 1, 3], &[1, 3, 1, 1], &[3, 2, 3, 2, 3, 2]];
    let spells_word = |jump: &Proposal| words.iter().any(|word| jump.choices.ends_with(word));

    assert_rejects("forbid=0,2;1,1,3;1,3,1,1;3,2,3,2,3,2", 4, spells_word);
    assert_rejects("forbid=0,2;1,1,3;1,3,1,1&ban=;0", 4, |jump| {
        spells_word(jump) || jump.choice() == jump.choice_before(2)
    });
}

#[test]
fn odds_multiply_the_weights_according_to_the_last_choice() {
    let odds = [[1.0, 1.0, 0.0], [0.0, 1.0, 1.0], [2.0, 0.0, 1.0]];
    let weights = [1.0, 3.0, 1.0];
    let max_product = 6.0;

    assert_accepts("odds=1,1,0;0,1,1;2,0,1&weights=1;3;1", 3, |jump| {
        odds[jump.choice_before(1)][jump.choice()] * weights[jump.choice()] / max_product
    });
}

#[test]
fn the_dimension_follows_from_the_forbidden_words() {
    // Without 0,0 the number of runs grows as the larger root of x² = 2x + 2.
    let expected = (1.0 + 3f64.sqrt()).log2();

    let description = chaos_game::describe(&parse("forbid=0,0")).unwrap();
    let dimension = description.dimension.unwrap();
    assert!((dimension.value - expected).abs() < 1e-6);
    assert!(dimension.exact);
}

#[test]
fn rules_apply_to_systems_of_maps() {
    let jump = |k: usize, (x, y): Point| match k {
        0 => (x / 2.0, y / 2.0),
        1 => (0.5 - y / 2.0, x / 2.0),
        _ => (x / 2.0 + 0.5, 0.4 * y + 0.5),
    };
    let acceptance = |jump: &Proposal| {
        let is_forbidden = jump.choices.ends_with(&[2, 0, 2]);
        let is_banned = (jump.choice_before(1) + 1) % 3 == jump.choice();
        f64::from(!is_forbidden && !is_banned)
    };
    let game = RejectionSampler {
        choice_count: 3,
        jump,
        acceptance,
    };

    let maps = "0.5,0,0,0.5,0,0,1;0,-0.5,0.5,0,0.5,0,1;0.5,0,0,0.4,0.5,0.5,1";
    assert_plays_as(&format!("ifs={maps}&ban=1&forbid=2,0,2"), &game);
}

#[test]
fn a_presets_rule_is_dropped_with_its_polygon() {
    assert_eq!(
        canonical("preset=star&ifs=0.5,0,0,0.5,0,0,1"),
        "ifs=0.5,0,0,0.5,0,0,1"
    );
}

#[test]
fn holes_and_a_cutout_reject_the_jumps_that_land_in_them() {
    assert_rejects("hole=0.3,0.1,0.15;-0.3,-0.3,0.1", 4, |jump| {
        distance(jump.to, (0.3, 0.1)) < 0.15 || distance(jump.to, (-0.3, -0.3)) < 0.1
    });

    // Both halves of a bow tie are inside it, by the even-odd rule.
    let is_in_bow_tie = |(x, y): Point| x.abs() < 0.3 && y.abs() < x.abs() * 2.0 / 3.0;
    let keys = "cutout=-0.3,-0.2;0.3,0.2;0.3,-0.2;-0.3,0.2&hole=0,0.5,0.1";
    assert_rejects(keys, 5, |jump| {
        is_in_bow_tie(jump.to) || distance(jump.to, (0.0, 0.5)) < 0.1
    });
}

#[test]
fn avoid_ranks_the_targets_by_their_distance_from_the_point() {
    assert_rejects("avoid=2,-1", 5, |jump| {
        let distance_to = |k: usize| distance(vertex(5, k), jump.from);
        let nearer_targets = (0..5).filter(|&k| distance_to(k) < distance_to(jump.choice()));
        // The second nearest, and the farthest.
        matches!(nearer_targets.count(), 1 | 4)
    });
}

#[test]
fn disconnected_parts_keep_their_weight_when_one_has_a_hole() {
    // The figure is the square's two diagonals, and the hole is on the rising one.
    let picture = draw("n=4&rule=no-neighbor&hole=0.35,0.35,0.1&count=2M", 100);
    let on_rising_diagonal = count_where(&picture, |pixel| pixel.x * pixel.y > 0.0) / 2e6;
    assert!(
        (on_rising_diagonal - 0.5).abs() < 0.02,
        "{on_rising_diagonal}"
    );
}

#[test]
fn dead_ends_and_bad_values_name_their_key() {
    for (link, key) in [
        ("n=2&forbid=0,0;1,1;0,1,0", "forbid"),
        ("n=2&odds=0,1;0,0", "odds"),
        ("avoid=1,2,3", "avoid"),
        ("cutout=-9,-9;9,-9;0,9", "cutout"),
        ("forbid=0,3", "forbid"),
        ("forbid=0", "forbid"),
        ("odds=1,1;1,1", "odds"),
        ("avoid=0", "avoid"),
        ("cutout=0,0;1,1", "cutout"),
    ] {
        assert_eq!(error_of(link).key(), Some(key), "{link}");
    }
}
