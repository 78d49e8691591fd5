//! Running the panes in the terminal.

use std::{env, io};

use super::console::Console;
use super::machine::Machine;
use crate::app::Effect;
use crate::program::{Interaction, Opening, RunError};
use crate::tui::terminal::{Keyboard, Terminal};
use crate::tui::{self, Palette, Theme};

/// Runs the panes from `opening`, until the user quits.
pub fn interact(opening: Opening, palette: Option<Palette>, console: Console) -> Result<(), RunError> {
    let mut interaction = Interaction::new(opening, &Machine);
    let theme = Theme::new(palette.unwrap_or_else(usual_palette), console.glyphs);
    let outcome = run_until_quit(&mut interaction, theme);

    // Even if the terminal failed, the user keeps their place, their working and their problem.
    interaction.perform(Effect::SaveProgress, &Machine);
    for paragraph in interaction.parting_words(theme) {
        console.say(&format!("\n{paragraph}"))?;
    }
    Ok(outcome?)
}

fn usual_palette() -> Palette {
    let wants_no_colour = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    if wants_no_colour { Palette::Colourless } else { Palette::Terminal }
}

fn run_until_quit(interaction: &mut Interaction, theme: Theme) -> io::Result<()> {
    let mut terminal = Terminal::open()?;
    let mut keyboard = Keyboard::open()?;
    loop {
        let area = terminal.draw(|frame| tui::draw(frame, &interaction.state, theme))?;
        // All that has arrived is handled before the next frame, so a held key doesn't lag.
        keyboard.wait()?;
        while let Some(inputs) = keyboard.take(interaction.state.context().takes_text()) {
            for input in inputs {
                match tui::handle(&mut interaction.state, input, area, theme) {
                    Some(Effect::Quit) => return Ok(()),
                    Some(Effect::Suspend) => terminal.suspend()?,
                    Some(effect) => interaction.perform(effect, &Machine),
                    None => {}
                }
            }
        }
    }
}
