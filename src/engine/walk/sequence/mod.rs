//! Games whose choices are the letters of a sequence, such as a genome: the chaos game
//! representation (CGR).

mod choices;
mod game;
mod kmer_counts;
mod kmer_grid;
mod kmer_sampler;
mod sampler;
mod walker;

pub use choices::advance_choices;
pub use game::SequenceGame;
pub use kmer_counts::{KmerCounts, bits_per_letter};
pub use kmer_sampler::KmerSampler;
pub use sampler::SequenceSampler;
pub use walker::FormulaWalker;
