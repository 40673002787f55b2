//! What the reader of each file format implements, and what it produces.

/// `chaos-game.js` reads only FASTA and plain text, which keeps its download small.
pub const READS_ALL_FORMATS: bool = !cfg!(embed);
/// How much of a file's start decides its format.
pub const HEAD_BYTES: usize = 1 << 13;
pub const GZIP_MARK: [u8; 2] = [0x1f, 0x8b];

#[derive(Default)]
pub struct Output {
    /// Printable ASCII, spaces and [`RECORD`].
    pub letters: Vec<u8>,
    /// A missing value is NaN.
    pub numbers: Vec<f64>,
}

impl Output {
    pub fn clear(&mut self) {
        self.letters.clear();
        self.numbers.clear();
    }
}

/// Its error completes "Line 7: …".
pub type Checked = Result<(), String>;

pub trait Format: Send {
    /// Some more of a line, and never nothing.
    fn text(&mut self, text: &[u8], out: &mut Output) -> Checked;

    fn end_line(&mut self, out: &mut Output) -> Checked;

    fn end_file(&self) -> Checked {
        Ok(())
    }
}
