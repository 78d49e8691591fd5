//! A plot fitted to a grid of character cells, and drawn in them.

mod draw;
mod layout;
mod scale;

#[cfg(test)]
mod tests;

pub(super) use draw::{plot_height, plot_width, set_plot};
pub use layout::{PlacedLabel, PlotLayout};
