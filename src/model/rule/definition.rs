//! The parts of a rule. Each is named after its link key.
//!
//! Bans are given as offsets around the ring, which is all targets but the center, in order. Offset
//! 0 is the same target, and +1 is the next one anticlockwise.

use crate::model::named_enum;

/// The most past choices that a ban can refer to.
pub const MAX_HISTORY: usize = 3;

/// How the recent choices restrict the next one.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub bans: Bans,
    pub when: When,
    /// Runs of consecutive targets that are never chosen. Each lists its oldest choice first.
    pub forbid: Vec<Vec<usize>>,
    /// After target i, the weight of target j is multiplied by `odds[i][j]`. Empty if every factor
    /// is 1.
    pub odds: Vec<Vec<f64>>,
}

/// The targets that are banned, relative to the recent choices.
#[derive(Clone, Debug, PartialEq)]
pub enum Bans {
    /// A list of banned offsets for each past choice, latest first. The last list is not empty.
    Offsets(Vec<Vec<i32>>),
    /// The target farthest from the last choice. A ring of odd size has two.
    Opposite,
}

named_enum! {
    /// When the bans apply.
    When {
        Always = "always",
        /// Only when the last two choices were the same.
        Repeat = "repeat",
    }
}

impl Bans {
    pub const NONE: Self = Self::Offsets(Vec::new());

    /// Bans in normal form, so that they compare equal however their offsets were ordered or
    /// repeated.
    pub fn from_offsets(mut lists: Vec<Vec<i32>>) -> Self {
        for list in &mut lists {
            // The order is 0, 1, −1, 2, −2, …
            list.sort_by_key(|offset| (offset.abs(), offset.is_negative()));
            list.dedup();
        }
        while lists.last().is_some_and(Vec::is_empty) {
            lists.pop();
        }
        Self::Offsets(lists)
    }
}

impl Rule {
    /// The rule that allows every choice.
    pub const NONE: Self = Self {
        bans: Bans::NONE,
        when: When::Always,
        forbid: Vec::new(),
        odds: Vec::new(),
    };

    /// A rule that has only bans. If there are none, `when` is ignored, so that equal rules compare
    /// equal.
    pub fn new(bans: Bans, when: When) -> Self {
        if bans == Bans::NONE {
            return Self::NONE;
        }
        Self {
            bans,
            when,
            ..Self::NONE
        }
    }

    /// Whether the rule uses only offsets, and so is the same from every target on the ring.
    pub fn is_symmetric(&self) -> bool {
        self.forbid.is_empty() && self.odds.is_empty()
    }

    /// Whether the bans have a meaning on a solid.
    ///
    /// A solid's vertices have no cyclic order. So only the same target, all its neighbors at once,
    /// and the opposite target can be banned.
    pub fn is_valid_on_solid(&self) -> bool {
        let Bans::Offsets(lists) = &self.bans else {
            return true;
        };
        lists.iter().all(|list| {
            let is_within_one_step = list.iter().all(|offset| offset.abs() <= 1);
            is_within_one_step && list.contains(&1) == list.contains(&-1)
        })
    }

    /// The number of past choices that `bans`, `when` and `odds` depend on. Runs in `forbid` may be
    /// longer.
    pub fn history_length(&self) -> usize {
        let for_bans = match &self.bans {
            Bans::Offsets(lists) => lists.len(),
            Bans::Opposite => 1,
        };
        let for_when = match self.when {
            When::Always => 0,
            When::Repeat => 2,
        };
        let for_odds = if self.odds.is_empty() { 0 } else { 1 };
        for_bans.max(for_when).max(for_odds)
    }

    /// For each past choice, latest first, the banned offsets on a ring of this size.
    pub fn offsets(&self, ring_size: usize) -> Vec<Vec<i32>> {
        let half_ring = ring_size as i32 / 2;
        match &self.bans {
            Bans::Offsets(lists) => lists.clone(),
            Bans::Opposite if ring_size.is_multiple_of(2) => vec![vec![half_ring]],
            Bans::Opposite => vec![vec![half_ring, -half_ring]],
        }
    }

    /// For each past choice, latest first, whether each offset in `0..ring_size` is banned.
    pub fn banned_offsets(&self, ring_size: usize) -> Vec<Vec<bool>> {
        let mut masks = Vec::new();
        for list in self.offsets(ring_size) {
            let mut is_banned = vec![false; ring_size];
            for offset in list {
                is_banned[offset.rem_euclid(ring_size as i32) as usize] = true;
            }
            masks.push(is_banned);
        }
        masks
    }
}
