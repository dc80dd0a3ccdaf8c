//! One file to submit: a `template` to read and edit, or a `bundle` that is ready as it is.
//!
//! The folders `plain`, `tuned`, `io` and `problems` go into submissions, so they keep to Rust 1.56
//! and to the rules in join.rs. A new file there needs a line in sources.rs. Clippy checks their
//! library calls against 1.56, but not their syntax.
//!
//! Submissions count on `rustc -O`. Without optimization, `bundle` ran 20 to 90 times slower.

mod bundle;
mod join;
mod sources;
mod template;

pub use bundle::bundle;
pub use template::{template, Template, TEMPLATES};

/// A submission takes whole files, but calls only some of their code. This attribute goes inside
/// each module, so that it stays with the module wherever that is pasted.
const ALLOW_UNUSED: &str = "#![allow(dead_code, unused_imports)]";

/// An editor's format-on-save would indent the nested modules, which can push a file over a judge's
/// size limit.
const KEEP_FORMAT: &str = "#[rustfmt::skip]";
