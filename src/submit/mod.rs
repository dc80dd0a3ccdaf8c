//! One file to submit: a `template` to read and edit, or a `bundle` that is ready as it is.

mod bundle;
mod join;
mod sources;
mod template;

pub use bundle::bundle;
pub use template::{template, Template, TEMPLATES};

/// A submission takes whole files, and calls only a part of them. This goes inside each module,
/// so that it goes wherever the module is pasted.
const ALLOW_UNUSED: &str = "#![allow(dead_code, unused_imports)]";

/// An editor's format-on-save would indent nested modules, which can pass a judge's size limit.
const KEEP_FORMAT: &str = "#[rustfmt::skip]";
