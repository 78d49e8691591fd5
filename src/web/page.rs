//! The program in a page: links, keys, taps and files go in, and frames come out.

use std::mem;
use std::path::Path;
use std::rc::Rc;

use ratatui::layout::{Rect, Size};

use super::browser::{Browser, Tab};
use super::frame::{ButtonLabel, Message, MessageKind, PageFrame};
use super::{cells, link};
use crate::app::Effect;
use crate::app::state::origin::Origin;
use crate::app::state::{Dialog, Screen, State};
use crate::export::{self, Format};
use crate::notation::excerpt;
use crate::program::{self, Interaction, Job, Opening, Printout, RunError};
use crate::tui::{self, Controls, Key, Theme, UserInput};
use crate::typeset::Glyphs;

/// A browser is slow to lay out more of a printout than this. The saved file has all of it.
const MOST_SHOWN_BYTES: usize = 200_000;

const PARTING: &str = "You can close this tab. Its address leads back to this place.";

/// The running program, and what the page last drew of it.
pub struct Page {
    tab: Tab,
    interaction: Interaction,
    theme: Theme,
    /// The link that was last followed.
    link: String,
    message: Option<Message>,
    wants_file: bool,
    area: Rect,
    /// The keys behind each target of the last frame, and behind each button.
    targets: Vec<Vec<Key>>,
    buttons: Vec<Key>,
}

impl Page {
    /// A page on the menu, with any progress that `browser` has kept.
    pub fn new(browser: Rc<dyn Browser>) -> Self {
        let tab = Tab::new(browser);
        Self {
            interaction: Interaction::new(Opening::default(), &tab),
            tab,
            theme: Theme::default(),
            link: String::new(),
            message: None,
            wants_file: false,
            area: Rect::default(),
            targets: Vec::new(),
            buttons: Vec::new(),
        }
    }

    /// The state of the panes, which a message may be covering.
    pub fn state(&self) -> &State {
        &self.interaction.state
    }

    /// Does what `link` says, or shows why it can't.
    pub fn follow(&mut self, link: &str) {
        self.link = link.into();
        self.message = self.carry_out(link).unwrap_or_else(|error| Some(self.refusal(&error)));
    }

    /// A missing file is nobody's mistake, so it is asked for plainly.
    fn refusal(&self, error: &RunError) -> Message {
        let Some(name) = self.tab.missing.take() else {
            return Message::new(MessageKind::Refusal, format!("rsteps: {error}"));
        };
        let text = format!(
            "This link needs the file “{}”, which whoever sent it can give you. Open it here, or drop it on this page.",
            excerpt(&name)
        );
        Message { file_name: Some(name), ..Message::new(MessageKind::FileNeeded, text) }
    }

    fn carry_out(&mut self, link: &str) -> Result<Option<Message>, RunError> {
        let arguments = match program::parse(link::command_line(link)?) {
            Ok(arguments) => arguments,
            Err(error) if error.use_stderr() => return Err(RunError::Input(program::error_message(&error))),
            Err(help) => return Ok(Some(Message::new(MessageKind::Printed, help.to_string()))),
        };
        let glyphs = if arguments.ascii { Glyphs::Ascii } else { Glyphs::Unicode };
        match program::plan(&arguments, &self.tab)? {
            Job::Say(words) if arguments.ascii => {
                Ok(Some(Message::new(MessageKind::Printed, export::transliterated(&words))))
            }
            Job::Say(words) => Ok(Some(Message::new(MessageKind::Printed, words))),
            Job::Print(printout) => printed(&printout, glyphs).map(Some),
            Job::Interact(opening) => {
                self.theme = Theme::new(arguments.theme.unwrap_or_default(), glyphs);
                self.interaction.open(opening);
                Ok(None)
            }
        }
    }

    /// Takes a file: the one that a link needs, a new version of the lesson on show, or another lesson.
    pub fn open_file(&mut self, name: &str, bytes: Vec<u8>) {
        // It may have been renamed on the way, as a second download is.
        if let Some(Message { kind: MessageKind::FileNeeded, file_name: Some(needed), .. }) = &self.message {
            self.tab.add_file(needed, bytes);
            return self.follow(&self.link.clone());
        }
        self.tab.add_file(name, bytes);
        let is_this_file = |path: &Path| path.file_name().is_some_and(|other| other == name);
        match self.state().session().map(|session| session.origin.clone()) {
            Some(Origin::File(path)) if is_this_file(&path) => {
                self.message = None;
                self.interaction.perform(Effect::Load(path), &self.tab);
            }
            _ => self.follow(&link::to_file(name)),
        }
    }

    /// Puts a message away, which shows the panes as they were.
    pub fn close_message(&mut self) {
        self.message = None;
    }

    /// Downloads the printout that is on show.
    pub fn save_message(&self) {
        if let Some(Message { file_name: Some(name), contents, .. }) = &self.message {
            self.tab.browser.download(name, contents);
        }
    }

    /// Presses the key called `name`, and says whether it was the program's. If not, the browser may have it.
    pub fn press(&mut self, name: &str) -> bool {
        Key::named(name).is_some_and(|key| self.press_key(key))
    }

    fn press_key(&mut self, key: Key) -> bool {
        let is_ours = self.message.is_none() && tui::is_bound(self.state().context(), key);
        if is_ours {
            self.send(UserInput::Key(key));
        }
        is_ours
    }

    /// Pastes `text` into the line that is being typed.
    pub fn paste(&mut self, text: &str) {
        if self.message.is_none() {
            self.send(UserInput::Paste(text.into()));
        }
    }

    /// Taps the last frame's target with this `index`.
    pub fn tap_target(&mut self, index: usize) {
        for key in self.targets.get(index).cloned().unwrap_or_default() {
            self.press_key(key);
        }
    }

    /// Taps the last frame's button with this `index`.
    pub fn tap_button(&mut self, index: usize) {
        if let Some(&key) = self.buttons.get(index) {
            self.press_key(key);
        }
    }

    /// Moves so many `rows` down, or up. Unlike the keys, it stops at a list's end and doesn't go round.
    pub fn scroll(&mut self, rows: isize) {
        let (above, below) = match (&self.state().dialog, &self.state().screen) {
            (Some(Dialog::Form(form)), _) => (form.selected, form.fields.len() - 1 - form.selected),
            (None, Screen::Menu(menu)) => (menu.selected, menu.items.len() - 1 - menu.selected),
            (Some(Dialog::Help(_)), _) | (None, Screen::Session(_)) => (usize::MAX, usize::MAX),
        };
        let (key, room) = if rows < 0 { (Key::Up, above) } else { (Key::Down, below) };
        for _ in 0..rows.unsigned_abs().min(room) {
            self.press_key(key);
        }
    }

    fn send(&mut self, input: UserInput) {
        match tui::handle(&mut self.interaction.state, input, self.area, self.theme) {
            Some(Effect::Quit) => {
                let paragraphs = [vec![PARTING.into()], self.interaction.parting_words(self.theme)].concat();
                self.message = Some(Message::new(MessageKind::Parting, paragraphs.join("\n\n")));
            }
            // A page can't read a file again unless the user hands it over again.
            Some(Effect::Load(_)) => self.wants_file = true,
            Some(effect) => self.interaction.perform(effect, &self.tab),
            None => {}
        }
        // A tab may be closed at any time, with no warning.
        self.interaction.perform(Effect::SaveProgress, &self.tab);
    }

    /// Draws the program on a screen of this `size`. One that `is_touched` has buttons in place of a footer.
    pub fn frame(&mut self, size: Size, is_touched: bool) -> PageFrame<'_> {
        self.area = Rect::new(0, 0, size.width, size.height);
        self.theme.controls = if is_touched { Controls::Touch } else { Controls::Browser };
        let state = &self.interaction.state;
        let picture = tui::picture(state, self.area, self.theme);
        self.targets = picture.targets.iter().map(|target| target.keys.clone()).collect();
        self.buttons = picture.buttons.iter().map(|button| button.key).collect();
        let label = |button: tui::Button| ButtonLabel { name: button.name, meaning: button.meaning };
        let keeps_link = self.message.as_ref().is_some_and(|message| message.kind != MessageKind::Parting);
        PageFrame {
            rows: cells::rows(&picture.buffer),
            cursor: picture.cursor.map(|at| Rect::new(at.x, at.y, 1, 1).into()),
            targets: picture.targets.iter().map(|target| target.area.into()).collect(),
            buttons: picture.buttons.into_iter().map(label).collect(),
            spoken: picture.spoken,
            title: state.session().map_or("rsteps".into(), |session| format!("{} · rsteps", session.name())),
            link: (!keeps_link).then(|| link::to_place(state, self.theme)),
            message: self.message.as_ref(),
            has_session: state.session().is_some(),
            has_working: state.written_sheets().next().is_some(),
            wants_file: mem::take(&mut self.wants_file),
        }
    }
}

/// `printout` as a message, from which it can be saved. A link alone never downloads anything.
fn printed(printout: &Printout, glyphs: Glyphs) -> Result<Message, RunError> {
    let format = printout.format()?.unwrap_or(Format::Text);
    let mut contents = Vec::new();
    export::write(&mut contents, &printout.document, format, glyphs)?;

    let whole = String::from_utf8_lossy(&contents);
    let notes = printout.warnings.iter().chain(&printout.afterword);
    let mut text: String = notes.map(|note| format!("rsteps: {note}\n\n")).collect();
    text += &whole[..whole.floor_char_boundary(MOST_SHOWN_BYTES)];
    if whole.len() > MOST_SHOWN_BYTES {
        text += "\n… Save it to see the rest.";
    }
    let chosen_name = printout.chosen_file().and_then(Path::file_name).map(|name| name.to_string_lossy().into());
    let file_name = chosen_name.unwrap_or_else(|| format!("rsteps.{}", format.usual_ending()));
    Ok(Message { kind: MessageKind::Printed, text, file_name: Some(file_name), contents })
}
