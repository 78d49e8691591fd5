//! One pane on the screen: measuring it, and drawing it whole, in brief, or as a single line.

mod body;
mod extras;
mod frame;
mod measure;

pub use frame::{Attention, draw, draw_strip, room_for_arithmetic};
pub use measure::{Extent, PaneSize, height, least_width, side_by_side, width};
