//! For a draft of a figure whose jumps only scale it: pieces of one state and size look alike, so one is traced, and
//! copied to the nearest whole sample for all the others.

use std::sync::{Arc, Mutex, PoisonError};

use super::samples::Samples;

/// In samples. A larger one takes longer to trace than its copies save.
pub const WIDEST: f64 = 56.0;
const MOST_KEPT: usize = 100;

/// A state, and a scale.
type Kind = (u16, f32);

#[derive(Default)]
pub struct Sprites(Mutex<Vec<(Kind, Option<Arc<Samples>>)>>);

impl Sprites {
    /// `None` if it cannot be made, or there are too many kinds for this to pay.
    pub fn get(&self, kind: Kind, make: impl FnOnce() -> Option<Samples>) -> Option<Arc<Samples>> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, sprite)) = kept.iter().find(|(other, _)| *other == kind) {
            return sprite.clone();
        }
        if kept.len() == MOST_KEPT {
            return None;
        }
        let sprite = make().map(Arc::new);
        kept.push((kind, sprite.clone()));
        sprite
    }
}
