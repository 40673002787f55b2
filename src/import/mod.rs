//! Reads other people's files: tables of maps, Fractint `.ifs` files, and sequences.

mod encoding;
pub mod ifs_file;
pub mod sequence;
pub mod table;

use encoding::decode;
