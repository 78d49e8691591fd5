//! The terminal itself: its screen and its keyboard. Nothing else knows crossterm.

mod keyboard;
mod screen;

pub use keyboard::{has_input, read_input};
pub use screen::{Terminal, is_available};
