//! A rule's bans as a lookup table, for the targets of one game.

use super::{Bans, Rule, When};
use crate::model::Skeleton;

/// Which targets are banned after which. The target with index `ring_size`, if there is one, is the
/// center.
pub struct BanTable {
    ring_size: usize,
    when: When,
    /// A matrix for each past choice, latest first.
    matrices: Vec<BanMatrix>,
}

/// `matrix[past][next]` is whether target `next` is banned if the past choice was target `past`.
type BanMatrix = Vec<Vec<bool>>;

impl BanTable {
    /// The table for targets that lie in order around a ring.
    pub fn for_ring(rule: &Rule, ring_size: usize) -> Self {
        let mut matrices = Vec::new();
        for is_offset_banned in rule.banned_offsets(ring_size) {
            let mut matrix = BanMatrix::new();
            for past in 0..ring_size {
                let mut row = is_offset_banned.clone();
                row.rotate_right(past);
                matrix.push(row);
            }
            matrices.push(matrix);
        }
        Self {
            ring_size,
            when: rule.when,
            matrices,
        }
    }

    /// The table for the targets of a solid. The rule must satisfy [`Rule::is_valid_on_solid`].
    pub fn for_solid(rule: &Rule, skeleton: &Skeleton) -> Self {
        let matrices = match &rule.bans {
            Bans::Opposite => vec![opposite_matrix(skeleton)],
            Bans::Offsets(lists) => lists
                .iter()
                .map(|offsets| offset_matrix(skeleton, offsets))
                .collect(),
        };
        Self {
            ring_size: skeleton.vertices.len(),
            when: rule.when,
            matrices,
        }
    }

    /// Whether `target` may come next. `history` lists all past choices that the rule depends on,
    /// latest first.
    pub fn allows(&self, history: &[usize], target: usize) -> bool {
        if self.when == When::Repeat && history[0] != history[1] {
            return true;
        }
        let mut matrices_and_choices = self.matrices.iter().zip(history);
        !matrices_and_choices.any(|(matrix, &past)| self.is_banned(matrix, past, target))
    }

    fn is_banned(&self, matrix: &BanMatrix, past: usize, next: usize) -> bool {
        let center = self.ring_size;
        if past == center || next == center {
            // The center is not on the ring, so only a ban on offset 0 applies to it.
            let bans_same_target = matrix[0][0];
            return past == next && bans_same_target;
        }
        matrix[past][next]
    }
}

fn empty_matrix(size: usize) -> BanMatrix {
    vec![vec![false; size]; size]
}

/// Bans the targets that are farthest from the past choice.
fn opposite_matrix(skeleton: &Skeleton) -> BanMatrix {
    let mut matrix = empty_matrix(skeleton.vertices.len());
    for [past, next] in skeleton.farthest_pairs() {
        matrix[past][next] = true;
    }
    matrix
}

/// Bans the same target for offset 0, and all neighbors along edges for the offsets ±1, which come
/// as a pair.
fn offset_matrix(skeleton: &Skeleton, offsets: &[i32]) -> BanMatrix {
    let mut matrix = empty_matrix(skeleton.vertices.len());
    if offsets.contains(&0) {
        for (target, row) in matrix.iter_mut().enumerate() {
            row[target] = true;
        }
    }
    if offsets.contains(&1) {
        for &[from, to] in &skeleton.edges {
            matrix[from][to] = true;
            matrix[to][from] = true;
        }
    }
    matrix
}
