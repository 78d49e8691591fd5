//! The terminal itself: its screen, its keyboard and its signals. Nothing else knows crossterm.

mod burst;
mod keyboard;
mod modes;
mod screen;
mod signals;

pub use keyboard::Keyboard;
pub use screen::{Terminal, is_available};
pub use signals::without_interruption;
