//! One file to submit: a `template` to read and edit, or a `bundle` that is ready as it is.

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
