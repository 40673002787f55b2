//! The buffer into which a sequence file is parsed.

/// What part of a file holds. A file has either letters or numbers.
#[derive(Default)]
pub struct Symbols {
    /// Printable ASCII, spaces, and [`RECORD_START`](crate::model::sequence::RECORD_START) at the
    /// start of each record.
    pub letters: Vec<u8>,
    /// A missing value is NaN.
    pub numbers: Vec<f64>,
}

impl Symbols {
    pub fn clear(&mut self) {
        self.letters.clear();
        self.numbers.clear();
    }
}
