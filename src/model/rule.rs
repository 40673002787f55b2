//! Which targets the recent choices forbid.

use super::Solid;
use super::named_enum;

/// The most lists a ban may have, and so the longest history.
pub const MAX_HISTORY: usize = 3;

named_enum! {
    When {
        Always = "always",
        /// Only when the last two choices were the same.
        Repeat = "repeat",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Bans {
    /// List j holds the ring offsets forbidden relative to the j-th last choice. The last list is not empty.
    Offsets(Vec<Vec<i32>>),
    /// The farthest target from the last choice, or both on an odd ring.
    Opposite,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub bans: Bans,
    pub when: When,
    /// Runs of choices that are never made, oldest first.
    pub forbid: Vec<Vec<usize>>,
    /// For each last choice, what the weight of each target is multiplied by. Empty if that is always 1.
    pub odds: Vec<Vec<f64>>,
}

pub struct NamedRule {
    pub name: &'static str,
    pub label: &'static str,
    offsets: Option<&'static [&'static [i32]]>,
    pub when: When,
}

impl NamedRule {
    pub fn rule(&self) -> Rule {
        let lists =
            |lists: &[&[i32]]| Bans::Offsets(lists.iter().map(|list| list.to_vec()).collect());
        Rule {
            bans: self.offsets.map_or(Bans::Opposite, lists),
            when: self.when,
            ..Rule::NONE
        }
    }
}

const fn named(
    name: &'static str,
    label: &'static str,
    lists: &'static [&'static [i32]],
    when: When,
) -> NamedRule {
    NamedRule {
        name,
        label,
        offsets: Some(lists),
        when,
    }
}

pub const NAMED_RULES: &[NamedRule] = &[
    named("none", "Any corner, every time", &[], When::Always),
    named(
        "no-repeat",
        "Never the same twice in a row",
        &[&[0]],
        When::Always,
    ),
    named("no-next", "Never the next one round", &[&[1]], When::Always),
    named(
        "no-neighbor",
        "Never a neighbor of the last",
        &[&[1, -1]],
        When::Always,
    ),
    NamedRule {
        name: "no-opposite",
        label: "Never opposite the last",
        offsets: None,
        when: When::Always,
    },
    named(
        "no-triple",
        "Never three times in a row",
        &[&[0]],
        When::Repeat,
    ),
    named(
        "no-neighbor-after-repeat",
        "No neighbor after a repeat",
        &[&[1, -1]],
        When::Repeat,
    ),
    named(
        "no-neighbor-of-last-two",
        "No neighbor of the last two",
        &[&[1, -1], &[1, -1]],
        When::Always,
    ),
];

impl Rule {
    pub const NONE: Self = Self {
        bans: Bans::Offsets(Vec::new()),
        when: When::Always,
        forbid: Vec::new(),
        odds: Vec::new(),
    };

    /// Equal rules come out equal, however their offsets were ordered or repeated.
    pub fn new(mut bans: Bans, when: When) -> Self {
        if let Bans::Offsets(lists) = &mut bans {
            for list in lists.iter_mut() {
                let farthest = list.iter().map(|offset| offset.abs()).max().unwrap_or(0);
                *list = (0..=farthest)
                    .flat_map(|far| [far, -far])
                    .skip(1)
                    .filter(|o| list.contains(o))
                    .collect();
            }
            while lists.last().is_some_and(Vec::is_empty) {
                lists.pop();
            }
            if lists.is_empty() {
                return Self::NONE;
            }
        }
        Self {
            bans,
            when,
            ..Self::NONE
        }
    }

    /// The place among the named rules of one with these bans.
    pub fn named(&self) -> Option<usize> {
        NAMED_RULES
            .iter()
            .position(|named| named.when == self.when && named.rule().bans == self.bans)
    }

    /// Whether it looks only at steps round the ring, and so is the same from every target.
    pub fn is_symmetric(&self) -> bool {
        self.forbid.is_empty() && self.odds.is_empty()
    }

    /// How many past choices the bans and the odds look at.
    pub fn history(&self) -> usize {
        let lists = match &self.bans {
            Bans::Offsets(lists) => lists.len(),
            Bans::Opposite => 1,
        };
        if self.when == When::Repeat {
            lists.max(2)
        } else {
            lists.max(usize::from(!self.odds.is_empty()))
        }
    }

    pub fn offsets(&self, ring: usize) -> Vec<Vec<i32>> {
        let half = ring as i32 / 2;
        match &self.bans {
            Bans::Offsets(lists) => lists.clone(),
            Bans::Opposite if ring.is_multiple_of(2) => vec![vec![half]],
            Bans::Opposite => vec![vec![half, -half]],
        }
    }

    /// For each past choice, whether each offset from it is forbidden, on a ring of this many targets.
    pub fn banned_offsets(&self, ring: usize) -> Vec<Vec<bool>> {
        let banned = |list: &Vec<i32>| {
            let mut banned = vec![false; ring];
            list.iter()
                .for_each(|offset| banned[offset.rem_euclid(ring as i32) as usize] = true);
            banned
        };
        self.offsets(ring).iter().map(banned).collect()
    }

    pub fn on_ring(&self, ring: usize) -> BanTable {
        let pairs = |banned: &Vec<bool>| {
            (0..ring * ring)
                .map(|at| banned[(at % ring + ring - at / ring) % ring])
                .collect()
        };
        BanTable {
            ring,
            when: self.when,
            banned: self.banned_offsets(ring).iter().map(pairs).collect(),
        }
    }

    /// A solid has no way round. So its bans can speak only of the same target, all neighbors, and the opposite.
    pub fn suits_a_solid(&self) -> bool {
        let suits = |list: &Vec<i32>| {
            list.iter()
                .all(|offset| offset.abs() <= 1 && list.contains(&-offset))
        };
        if let Bans::Offsets(lists) = &self.bans {
            lists.iter().all(suits)
        } else {
            true
        }
    }

    pub fn on_solid(&self, solid: Solid, with_midpoints: bool) -> BanTable {
        let ring = solid.target_positions(with_midpoints).len();
        let table = |pairs: Vec<[usize; 2]>| {
            let mut banned = vec![false; ring * ring];
            pairs
                .iter()
                .for_each(|[past, target]| banned[past * ring + target] = true);
            banned
        };
        let pairs_at = |&offset: &i32| match offset {
            0 => (0..ring).map(|same| [same; 2]).collect(),
            1 => solid.neighbors(with_midpoints),
            _ => solid
                .neighbors(with_midpoints)
                .into_iter()
                .map(|[one, other]| [other, one])
                .collect(),
        };
        let banned = match &self.bans {
            Bans::Opposite => vec![table(solid.opposites(with_midpoints))],
            Bans::Offsets(lists) => lists
                .iter()
                .map(|list| table(list.iter().flat_map(pairs_at).collect()))
                .collect(),
        };
        BanTable {
            ring,
            when: self.when,
            banned,
        }
    }
}

/// A rule's bans, for some targets. A target numbered `ring` is the center.
pub struct BanTable {
    ring: usize,
    when: When,
    /// For each past choice: for each target that it was, whether each target is forbidden.
    banned: Vec<Vec<bool>>,
}

impl BanTable {
    /// `history` starts with the latest choice, and is as long as [`Rule::history`].
    pub fn allows(&self, history: &[usize], target: usize) -> bool {
        if self.when == When::Repeat && history[0] != history[1] {
            return true;
        }
        !self.banned.iter().zip(history).any(|(banned, &past)| {
            if past == self.ring || target == self.ring {
                past == target && banned[0]
            } else {
                banned[past * self.ring + target]
            }
        })
    }
}
