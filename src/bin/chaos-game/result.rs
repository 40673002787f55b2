/// Any error ends the command, and its text is all that is shown.
pub type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
