//! A cache of rendered pieces, for drafts of an attractor whose maps are all uniform scalings.
//!
//! Under such maps and an orthographic camera, all pieces with the same state and scale look the
//! same. So one is rendered as a sprite, and is copied, to the nearest whole sample, for the
//! others.

use std::sync::{Arc, Mutex, PoisonError};

use super::depth_buffer::DepthBuffer;

/// In samples. A larger sprite takes longer to render than its copies save.
pub const MAX_SPRITE_SIZE: f64 = 56.0;
/// With more kinds of piece than this, each is too rare for a sprite to be worthwhile.
const MAX_SPRITES: usize = 100;

#[derive(PartialEq)]
pub struct SpriteKey {
    pub state: u16,
    /// In f32, so that scales that differ only by rounding errors are nearly always equal.
    pub scale: f32,
}

struct Entry {
    key: SpriteKey,
    /// `None` if rendering failed, so that it is not tried again.
    sprite: Option<Arc<DepthBuffer>>,
}

#[derive(Default)]
pub struct SpriteCache {
    entries: Mutex<Vec<Entry>>,
}

impl SpriteCache {
    /// `None` if `render` fails, or if the key is new and the cache is full. The cache is locked
    /// during `render`, which therefore must not use it.
    pub fn get_or_render(
        &self,
        key: SpriteKey,
        render: impl FnOnce() -> Option<DepthBuffer>,
    ) -> Option<Arc<DepthBuffer>> {
        let mut entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(entry) = entries.iter().find(|entry| entry.key == key) {
            return entry.sprite.clone();
        }
        if entries.len() == MAX_SPRITES {
            return None;
        }

        let sprite = render().map(Arc::new);
        entries.push(Entry {
            key,
            sprite: sprite.clone(),
        });
        sprite
    }
}
