//! A sequence as the targets that it names, a little at a time.

use std::sync::Arc;

use super::dice::Roller;
use super::format::Output;
use super::pass::Flow;
use super::pass::Pass;
use crate::model::sequence::SequenceFile;
use crate::model::sequence::{BREAK, NOTHING};
use crate::model::sequence::{Sequence, Source};

enum Supply {
    Dice(Roller),
    File(Arc<SequenceFile>, Box<Pass>),
    Nothing,
}

pub struct ChoiceStream {
    supply: Supply,
    targets: [u8; 256],
    shares: usize,
    /// Its letters have been turned into targets and breaks, of which `at` are used up.
    ready: Output,
    at: usize,
    pub jumps: u64,
    pub last_jump: u64,
}

impl ChoiceStream {
    /// `sides` is the number of targets.
    pub fn new(sequence: &Sequence, sides: usize, last_jump: u64) -> Self {
        let mut ready = Output::default();
        let supply = match &sequence.source {
            Source::Dice(dice) => Supply::Dice(Roller::new(*dice, sides)),
            Source::File(_, Some(file)) => {
                Supply::File(file.clone(), Box::new(Pass::new(file.source.clone())))
            }
            Source::File(_, None) => Supply::Nothing,
            Source::Letters(text) => {
                ready.letters.extend_from_slice(text.as_bytes());
                Supply::Nothing
            }
        };
        let targets = sequence.alphabet.targets();
        translate(&mut ready.letters, &targets);
        Self {
            supply,
            targets,
            shares: sides,
            ready,
            at: 0,
            jumps: 0,
            last_jump,
        }
    }

    pub fn has_reached(&self, goal: u64) -> bool {
        self.jumps >= goal.min(self.last_jump)
    }

    /// The next few targets and breaks, which go no further than jump `goal`. `None` while a file keeps it waiting.
    pub fn take(&mut self, goal: u64) -> Option<&[u8]> {
        if self.at == self.ready.letters.len() {
            self.refill()?;
        }
        let (first, goal) = (self.at, goal.min(self.last_jump));
        let rest = &self.ready.letters[first..];
        let (mut jumps, mut taken) = (self.jumps, 0);
        while jumps < goal && taken < rest.len() {
            jumps += u64::from(rest[taken] != BREAK);
            taken += 1;
        }
        (self.jumps, self.at) = (jumps, first + taken);
        Some(&rest[..taken])
    }

    fn refill(&mut self) -> Option<()> {
        self.ready.clear();
        self.at = 0;
        match &mut self.supply {
            Supply::Dice(roller) => roller.roll(&mut self.ready.letters),
            Supply::File(file, pass) => {
                let flow = pass.read(&mut self.ready);
                translate(&mut self.ready.letters, &self.targets);
                super::quantiles::deal(&mut self.ready, &file.summary.quantiles, self.shares);
                if flow == Ok(Flow::Waiting) {
                    return None;
                }
                if flow != Ok(Flow::More) {
                    if self.jumps + jumps_in(&self.ready.letters) < self.last_jump {
                        let changed = || {
                            crate::model::Error::new("The file changed while it was being read.")
                        };
                        file.read_error
                            .get_or_init(|| flow.err().unwrap_or_else(changed));
                    }
                    self.supply = Supply::Nothing;
                }
            }
            Supply::Nothing => self.last_jump = self.jumps,
        }
        Some(())
    }
}

fn jumps_in(rolls: &[u8]) -> u64 {
    rolls.iter().filter(|&&roll| roll != BREAK).count() as u64
}

fn translate(letters: &mut Vec<u8>, targets: &[u8; 256]) {
    let (all, mut kept, mut at) = (&mut letters[..], 0, 0);
    while at < all.len() {
        let target = targets[usize::from(all[at])];
        all[kept] = target;
        kept += usize::from(target != NOTHING);
        at += 1;
    }
    letters.truncate(kept);
}
