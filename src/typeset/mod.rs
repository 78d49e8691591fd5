//! Sets a board's blocks in lines of fixed-width characters, for the screen and for plain text.

mod column;
mod formulas;
mod glyphs;
mod line;
mod page;
mod plot;
mod setting;
mod spell;
mod table;
mod width;
mod window;
mod word_table;
mod wrap;

pub use glyphs::{Glyphs, ScriptLevel, ascii, unshrunk};
pub use line::Line;
pub use page::{Page, View};
pub use plot::{PlacedLabel, PlotLayout};
pub use setting::Setting;
pub use spell::unicode;
pub use table::column_widths;
pub use word_table::{WordTable, squeezed};
