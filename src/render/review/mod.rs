//! What `mechcalc check` found, in each of its formats.

pub mod ci;
pub mod csv;
pub mod diagnostic;
pub mod json;
pub mod markdown;
pub(super) mod parts;
mod spool;
pub mod table;
pub(super) mod vars;

pub use parts::study_lines;
pub use spool::Spool;
