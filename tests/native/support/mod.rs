//! Helpers and reference implementations that the tests share.

pub mod density;
pub mod gasket;
pub mod literal;
pub mod pictures;
pub mod random;
pub mod reference;
pub mod reference_3d;
pub mod sequence_files;
pub mod sequences;
