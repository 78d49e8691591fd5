//! The help's pages.

use strum::VariantArray;

use crate::app::scroll::Scroll;

/// Where the reader is in the help.
#[derive(Clone, Copy, Debug, Default)]
pub struct Help {
    pub page: HelpPage,
    pub scroll: Scroll,
}

/// A page of the help. They go round, so each is one key from the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray)]
pub enum HelpPage {
    /// The marks and the keys of the screen that the help was opened from.
    #[default]
    Here,
    Notation,
    AllKeys,
}
