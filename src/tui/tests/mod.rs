//! The program as a user meets it: keys go in, and screens come out.

mod asking;
mod editing;
mod giveaways;
mod help;
mod marking;
mod matrix;
mod pacing;
mod practising;
mod presenting;
mod room;
mod screens;
mod scrolling;
mod stepping;
mod trying;

use itertools::Itertools;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::Theme;
use super::keys::{Key, UserInput};
use crate::app::state::session::Session;
use crate::app::state::{Context, State};
use crate::board::Mark;
use crate::lesson::course;
use crate::testing::request;

struct User {
    state: State,
    area: Rect,
    theme: Theme,
}

impl User {
    fn new(session: Option<Session>) -> Self {
        Self {
            state: State::new(session, Default::default(), 1, Default::default()),
            area: Rect::new(0, 0, 80, 24),
            theme: Theme::default(),
        }
    }

    fn in_lesson(id: &str) -> Self {
        Self::new(Some(Session::of_course(course::find(id).unwrap()).unwrap()))
    }

    fn with_problem(line: &str) -> Self {
        Self::new(Some(Session::of_problem(request(line)).unwrap()))
    }

    fn sized(self, width: u16, height: u16) -> Self {
        Self { area: Rect::new(0, 0, width, height), ..self }
    }

    fn session(&mut self) -> &mut Session {
        self.state.session_mut().unwrap()
    }

    fn send(&mut self, input: UserInput) -> &mut Self {
        super::handle(&mut self.state, input, self.area, self.theme);
        self
    }

    /// Presses keys by name. Any other word is typed as it stands.
    fn press(&mut self, keys: &str) -> &mut Self {
        for word in shlex::split(keys).unwrap() {
            let keys = match (word.parse(), word.strip_prefix("Ctrl-")) {
                (Ok(named), _) => vec![named],
                (_, Some(letter)) => letter.chars().map(Key::Control).collect(),
                _ => word.chars().map(Key::Char).collect(),
            };
            for key in keys {
                self.send(UserInput::Key(key));
            }
        }
        self
    }

    /// Steps on to the `nth` step of this kind from here.
    fn on_to(&mut self, kind: &str, nth: usize) -> &mut Self {
        for _ in 0..nth {
            while self.press("Right").session().walk.kind().name() != kind {
                assert!(!self.session().walk.is_at_end(), "no step {kind}");
            }
        }
        self
    }

    /// Presses `key` to reach the next stop, and once more if a question comes first.
    fn move_on(&mut self, key: &str) -> &mut Self {
        let before = self.session().walk.step();
        if self.press(key).session().walk.step() == before {
            self.press(key);
        }
        // The tour opens the channel's editor, whose words are its own and have their own tests.
        if self.state.context() == Context::Channel {
            self.press("PageDown");
        }
        self
    }

    /// Asserts that all the words of this stop are on screen. A table's cells wrap, so those are sought word by word.
    fn sees_narration(&mut self) -> &mut Self {
        let walk = self.session().walk.clone();
        let has_table = walk.card().is_some_and(|card| !card.table.is_empty());
        let narration = walk.narration();
        for text in itertools::chain!([narration.headline(), narration.sentence], narration.lead_ins, narration.remarks)
        {
            let text = crate::typeset::unicode(&text);
            if !has_table {
                self.sees(&text.split_whitespace().join(" "));
                continue;
            }
            for word in text.split_whitespace().filter(|word| *word != "|") {
                self.sees(word);
            }
        }
        self
    }

    fn buffer(&self) -> Buffer {
        let mut terminal = ratatui::Terminal::new(TestBackend::new(self.area.width, self.area.height)).unwrap();
        terminal.draw(|frame| super::screens::draw(frame, &self.state, self.theme)).unwrap().buffer.clone()
    }

    fn screen(&self) -> String {
        let buffer = self.buffer();
        let line = |row: Rect| row.positions().map(|at| buffer[at].symbol()).join("").trim_end().to_string();
        self.area.rows().map(line).join("\n")
    }

    /// The screen's words in one line, so that a test need not know where they wrap.
    fn words(&self) -> String {
        self.screen().split_whitespace().join(" ")
    }

    #[track_caller]
    fn sees(&mut self, words: &str) -> &mut Self {
        assert!(self.words().contains(words), "no “{words}” in\n{}", self.screen());
        self
    }

    /// All that is drawn in the style of `mark`.
    fn marked(&self, mark: Mark) -> String {
        let (style, buffer) = (self.theme.mark(mark), self.buffer());
        let cells =
            buffer.content.iter().filter(|cell| Some(cell.fg) == style.fg && cell.modifier == style.add_modifier);
        cells.map(|cell| cell.symbol()).join("")
    }
}
