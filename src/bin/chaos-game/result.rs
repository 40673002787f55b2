//! The result type of the commands.

/// Any error ends the program, and only its message is shown.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;
