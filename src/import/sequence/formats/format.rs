//! The interface of the parsers of sequence files.

use crate::import::sequence::symbols::Symbols;

/// A parser that is given a file's text in order, as printable ASCII. A line may arrive in several
/// parts, since a whole chromosome can be one line.
///
/// An error is the rest of a sentence that starts “Line 7: ”.
pub trait Format: Send {
    /// Parses the next part of the current line. `text` is not empty, and has no line break.
    fn push_text(&mut self, text: &[u8], output: &mut Symbols) -> Result<(), String>;

    /// Called at each line break, and once more at the end of the file.
    fn end_line(&mut self, output: &mut Symbols) -> Result<(), String>;

    /// Checks that the file may end here.
    fn end_file(&self) -> Result<(), String> {
        Ok(())
    }
}
