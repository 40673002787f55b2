//! Splits source code into tokens, by the punctuation that most languages share. It drops comments,
//! and turns YAML's indentation and LaTeX's matrices into brackets.

use crate::import::error::ParseError;
use crate::import::table::number_syntax::has_decimal_point;

/// Limits the depth of recursion over the tree.
const MAX_DEPTH: usize = 32;
/// How far to look for the end of a bracket within a formula or a name.
const MAX_INLINE_BYTES: usize = 120;
const BLOCK_COMMENTS: [(&str, &str); 4] = [
    ("/*", "*/"),
    ("(*", "*)"),
    ("\"\"\"", "\"\"\""),
    ("'''", "'''"),
];
/// Longer symbols come before their prefixes.
#[rustfmt::skip]
const SYMBOLS: [(&str, Kind); 23] = [
    ("::", Kind::Text), ("==", Kind::Text), ("<=", Kind::Text), (">=", Kind::Text),
    ("%*%", Kind::Text), ("\\%", Kind::Text), ("\\,", Kind::Text), ("\\;", Kind::Text),
    (":=", Kind::Equals), ("<-", Kind::Equals), ("&=", Kind::Equals),
    ("=>", Kind::Colon), ("->", Kind::Colon), ("=", Kind::Equals), (":", Kind::Colon),
    ("\\[", Kind::RowEnd), ("\\]", Kind::RowEnd), ("\\(", Kind::RowEnd), ("\\)", Kind::RowEnd),
    ("\\\\", Kind::RowEnd), (";", Kind::RowEnd), ("&", Kind::Comma), ("|", Kind::Comma),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Whatever lies between the other tokens: words, numbers and formulas.
    Text,
    Quoted,
    Open,
    Close,
    Comma,
    RowEnd,
    LineEnd,
    /// Follows the name of a variable.
    Equals,
    /// Follows a key.
    Colon,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub line: usize,
}

/// Every `Open` in the result has its `Close`, and no `Text` is blank.
pub fn tokenize(text: &str, first_line: usize) -> Result<Vec<Token<'_>>, ParseError> {
    let mut tokenizer = Tokenizer {
        text,
        line: first_line,
        has_decimal_point: has_decimal_point(text),
        last_comment_ends: BLOCK_COMMENTS.map(|(_, end)| text.rfind(end)),
        ..Tokenizer::default()
    };

    tokenizer.start_line();
    while tokenizer.position < text.len() {
        tokenizer.step();
        if tokenizer.open_brackets.len() + tokenizer.blocks.len() > MAX_DEPTH {
            let reason = format!("brackets may be nested up to {MAX_DEPTH} deep");
            return Err(ParseError::at_line(tokenizer.line, reason));
        }
    }
    Ok(tokenizer.finish())
}

/// Lines that YAML groups by their indentation.
struct Block {
    indent: usize,
    kind: BlockKind,
}

/// Each kind differs in which lines belong to it without being indented further.
#[derive(Clone, Copy)]
enum BlockKind {
    /// After a `- `. No such line does.
    Item,
    /// After a key. The items of its list do.
    Key,
    /// After a line of text that ends in a colon. All do, up to the next such line.
    Heading,
}

#[derive(Default)]
struct Tokenizer<'a> {
    text: &'a str,
    position: usize,
    /// Where the `Text` token that is under way starts.
    text_start: usize,
    line: usize,
    /// The indentation of this line, including the dashes of YAML items.
    indent: usize,
    tokens: Vec<Token<'a>>,
    /// Indices into `tokens`.
    open_brackets: Vec<usize>,
    blocks: Vec<Block>,
    has_decimal_point: bool,
    /// For each kind of block comment. This avoids searching again and again for a missing end.
    last_comment_ends: [Option<usize>; BLOCK_COMMENTS.len()],
}

impl<'a> Tokenizer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn before(&self) -> &'a str {
        &self.text[..self.position]
    }

    fn step(&mut self) {
        let rest = self.rest();
        if let Some(length) = self.comment_length() {
            self.skip(length);
        } else if let Some((kind, length)) = self.latex_matrix_delimiter() {
            self.bracket(kind, length);
        } else if let Some(&(symbol, kind)) = SYMBOLS.iter().find(|it| rest.starts_with(it.0)) {
            self.emit(kind, symbol.len());
            if symbol == ":" {
                self.open_block_under_key();
            }
        } else if let Some(character) = rest.chars().next() {
            self.character(character);
        }
    }

    fn character(&mut self, character: char) {
        match character {
            '\n' => {
                self.emit(Kind::LineEnd, 1);
                self.line += 1;
                self.start_line();
            }
            ',' if !self.is_decimal_comma() => self.emit(Kind::Comma, 1),
            '(' | '[' | '{' => match self.inline_bracket_length() {
                Some(length) => self.emit(Kind::Text, length),
                None => self.bracket(Kind::Open, 1),
            },
            ')' | ']' | '}' => self.bracket(Kind::Close, 1),
            '"' | '\'' if can_start_string(self.before()) => self.string(character),
            _ => self.emit(Kind::Text, character.len_utf8()),
        }
    }

    /// Consumes `length` bytes as a token. Adjacent bytes of `Text` make one token.
    fn emit(&mut self, kind: Kind, length: usize) {
        if kind == Kind::Text {
            self.position += length;
            return;
        }
        let text = &self.rest()[..length];
        self.skip(length);
        self.push(kind, text);
    }

    /// Ends the `Text` that is under way, and consumes `length` bytes without a token.
    fn skip(&mut self, length: usize) {
        let text = &self.text[self.text_start..self.position];
        if !text.trim().is_empty() {
            self.push(Kind::Text, text);
        }
        self.line += self.rest()[..length].trim_end().matches('\n').count();
        self.position += length;
        self.text_start = self.position;
    }

    fn push(&mut self, kind: Kind, text: &'a str) {
        let line = self.line;
        self.tokens.push(Token { kind, text, line });
    }

    fn bracket(&mut self, kind: Kind, length: usize) {
        if kind == Kind::Open {
            self.emit(kind, length);
            self.open_brackets.push(self.tokens.len() - 1);
        } else if self.open_brackets.pop().is_some() {
            self.emit(kind, length);
        } else {
            self.emit(Kind::Comma, length);
        }
    }

    /// A quote that is not closed on its line is ordinary text.
    fn string(&mut self, quote: char) {
        let inside = &self.rest()[1..];
        let mut ends = inside.match_indices([quote, '\n']);
        match ends.find(|&(index, end)| end == "\n" || !inside[..index].ends_with('\\')) {
            Some((length, end)) if end != "\n" => {
                self.skip(1);
                self.emit(Kind::Quoted, length);
                self.skip(1);
            }
            _ => self.emit(Kind::Text, 1),
        }
    }

    /// As in `a=0,5 b=0`.
    fn is_decimal_comma(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit();
        let after = &self.rest()[1..];
        let is_between_digits = self.before().ends_with(is_digit) && after.starts_with(is_digit);
        is_between_digits && !self.has_decimal_point && self.open_brackets.is_empty()
    }

    /// The length of the comment that starts here, without a line break at its end.
    fn comment_length(&self) -> Option<usize> {
        let rest = self.rest();
        for ((start, end), last_end) in BLOCK_COMMENTS.into_iter().zip(self.last_comment_ends) {
            if rest.starts_with(start) && last_end >= Some(self.position + start.len()) {
                let length = rest[start.len()..].find(end)?;
                return Some(start.len() + length + end.len());
            }
        }

        let before = self.before();
        let starts_line = || {
            matches!(
                before.trim_end_matches(' ').bytes().last(),
                None | Some(b'\n')
            )
        };
        let is_comment = match rest.as_bytes() {
            [b'/', b'/', ..] => !before.ends_with(':'),
            [b'#', next, ..] => !next.is_ascii_digit(),
            [b'-', b'-', b' ', ..] => !before.ends_with('-'),
            [b';', b' ' | b';', ..] => starts_line(),
            [b'%', b'*', b'%', ..] => false,
            [b'%', ..] => !is_percent_sign(before, &rest[1..]),
            _ => false,
        };
        is_comment.then(|| rest.find('\n').unwrap_or(rest.len()))
    }

    /// Recognizes `\begin{pmatrix}`, `\end{pmatrix}` and their relatives.
    fn latex_matrix_delimiter(&self) -> Option<(Kind, usize)> {
        let rest = self.rest();
        let (kind, argument) = match rest.strip_prefix("\\begin{") {
            Some(argument) => (Kind::Open, argument),
            None => (Kind::Close, rest.strip_prefix("\\end{")?),
        };
        let mut after = argument.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let environment = &argument[..argument.len() - after.len()];
        after = after.strip_prefix('}')?;

        // An `array` is a matrix only between brackets. Otherwise it is a table.
        let is_bracketed_array = environment == "array" && !self.open_brackets.is_empty();
        if is_bracketed_array && kind == Kind::Open {
            after = after.trim_start_matches(['{', 'l', 'c', 'r', '|']);
            after = after.strip_prefix('}')?;
        }
        let is_matrix = environment.ends_with("matrix") || is_bracketed_array;
        is_matrix.then_some((kind, rest.len() - after.len()))
    }

    /// The length of the bracket that opens here, if it belongs to a formula or a name and not to a
    /// list: `sqrt(3)`, `\frac{1}{2}`, `maps[4]`, or the `(x, y)` of `f(x, y) =`.
    fn inline_bracket_length(&self) -> Option<usize> {
        let rest = self.rest();
        let bracket = &rest[..bracket_length(rest)?];
        let follows_name = ends_with_operand(self.before());
        let after = rest[bracket.len()..].trim_start_matches([' ', ':', '&']);
        if follows_name && after.starts_with('=') && !bracket[1..].contains('[') {
            return Some(bracket.len());
        }

        let opens_list = |(index, opening): (usize, &str)| {
            let before = &self.text[..self.position + index];
            let is_argument = before.ends_with(['_', '^', '}']) && opening == "{";
            let is_latex_group = opening == "{" && is_latex_fraction(&bracket[index + 1..]);
            !ends_with_operand(before) && !is_argument && !is_latex_group
        };
        let is_list = bracket.contains([',', ';', '=', ':', '&', '"'])
            || bracket.contains("\\begin")
            || bracket.match_indices(['[', '{']).any(opens_list)
            || has_adjacent_numbers(bracket);
        (!is_list).then_some(bracket.len())
    }

    /// Closes the YAML blocks that end above this line, and opens one for each `- ` that starts it.
    fn start_line(&mut self) {
        let mut content = self.rest().trim_start_matches([' ', '\t']);
        if !self.open_brackets.is_empty() || content.starts_with(['\n', '#']) {
            return;
        }
        let line_start = self.position;
        let indent = self.rest().len() - content.len();
        let has_ended = |block: &mut Block| match block.kind {
            _ if block.indent != indent => block.indent > indent,
            BlockKind::Item => true,
            BlockKind::Key => !starts_item(content),
            BlockKind::Heading => content
                .lines()
                .next()
                .is_some_and(|line| line.trim_end().ends_with(':')),
        };
        while self.blocks.pop_if(has_ended).is_some() {
            self.push(Kind::Close, "");
            self.push(Kind::LineEnd, "");
        }

        self.skip(indent);
        self.indent = indent;
        while starts_item(content) && self.blocks.len() <= MAX_DEPTH {
            self.blocks.push(Block {
                indent: self.indent,
                kind: BlockKind::Item,
            });
            self.push(Kind::Open, "");
            content = content[1..].trim_start_matches(' ');
            self.skip(self.rest().len() - content.len());
            self.indent = self.position - line_start;
        }
    }

    /// Opens a block if the line ends here. A title above plain rows of numbers opens none.
    fn open_block_under_key(&mut self) {
        let after = self.rest().trim_start_matches(' ');
        if !self.open_brackets.is_empty() || !after.starts_with(['\n', '#']) {
            return;
        }
        let is_content =
            |line: &&str| !matches!(line.trim_start().bytes().next(), None | Some(b'#'));
        let next_line = after.lines().find(is_content).unwrap_or_default();
        let content = next_line.trim_start();
        if !starts_item(content) && !content.contains([':', '=', '[']) {
            return;
        }

        let is_indented = next_line.len() - content.len() > self.indent;
        let kind = if is_indented || starts_item(content) {
            BlockKind::Key
        } else {
            BlockKind::Heading
        };
        let indent = self.indent;
        self.blocks.push(Block { indent, kind });
        self.push(Kind::Open, "");
    }

    fn finish(mut self) -> Vec<Token<'a>> {
        self.skip(0);
        for &index in &self.open_brackets {
            self.tokens[index].kind = Kind::Comma;
        }
        for _ in 0..self.blocks.len() {
            self.push(Kind::Close, "");
        }
        self.tokens
    }
}

fn starts_item(line: &str) -> bool {
    line == "-" || line.starts_with("- ") || line.starts_with("-\n")
}

fn ends_with_operand(text: &str) -> bool {
    text.ends_with(|c: char| c.is_alphanumeric() || c == ']')
}

/// After an operand, a quote is a prime or an apostrophe.
fn can_start_string(before: &str) -> bool {
    !ends_with_operand(before) && !before.ends_with([')', '}'])
}

/// The sign of `20%` or `20 %`, and not the start of a comment.
fn is_percent_sign(before: &str, after: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_before_word = after
        .trim_start_matches(' ')
        .starts_with(char::is_alphabetic);
    before.ends_with(is_digit)
        || (before.trim_end_matches(' ').ends_with(is_digit) && !is_before_word)
}

fn is_latex_fraction(text: &str) -> bool {
    let commands = ["\\frac", "\\tfrac", "\\dfrac", "\\sqrt"];
    commands.iter().any(|command| text.starts_with(command))
}

/// The length of the bracket at the start of the text, if it closes soon and on the same line.
fn bracket_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (index, byte) in text.bytes().take(MAX_INLINE_BYTES).enumerate() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' if depth == 1 => return Some(index + 1),
            b')' | b']' | b'}' => depth -= 1,
            b'\n' => break,
            _ => {}
        }
    }
    None
}

/// Whether only white space separates two numbers, as in `(0.5 -1)`.
fn has_adjacent_numbers(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let words = text.split_whitespace();
    words.clone().zip(words.skip(1)).any(|(left, right)| {
        left.ends_with(is_digit) && right.trim_start_matches(['-', '.']).starts_with(is_digit)
    })
}
