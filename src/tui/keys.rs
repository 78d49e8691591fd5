//! The one table of keys. It drives dispatch, the footer, the help and the docs' list.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use itertools::Itertools;
use tui_input::InputRequest;

use crate::app::Context::{self, *};
use crate::app::{Action, Direction, Viewport};
use crate::export::Format;
use crate::practice::Level;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Control(char),
}

pub struct Binding {
    pub contexts: &'static [Context],
    pub keys: &'static [Key],
    pub action: Action,
    /// What the footer says, if anything: the keys, a space, then what they do.
    /// Earlier rows get its room first.
    pub hint: &'static str,
    /// What the help says. A row with none is too usual to need it.
    pub help: &'static str,
}

const fn key(c: char) -> Key {
    Key::Plain(KeyCode::Char(c))
}

const LEFT: Key = Key::Plain(KeyCode::Left);
const RIGHT: Key = Key::Plain(KeyCode::Right);
const UP: Key = Key::Plain(KeyCode::Up);
const DOWN: Key = Key::Plain(KeyCode::Down);
const PAGE_UP: Key = Key::Plain(KeyCode::PageUp);
const PAGE_DOWN: Key = Key::Plain(KeyCode::PageDown);
const HOME: Key = Key::Plain(KeyCode::Home);
const END: Key = Key::Plain(KeyCode::End);
const TAB: Key = Key::Plain(KeyCode::Tab);
const BACK_TAB: Key = Key::Plain(KeyCode::BackTab);
const ENTER: Key = Key::Plain(KeyCode::Enter);
const ESC: Key = Key::Plain(KeyCode::Esc);
const BACKSPACE: Key = Key::Plain(KeyCode::Backspace);
const DELETE: Key = Key::Plain(KeyCode::Delete);
const SPACE: Key = key(' ');

const fn bind(
    contexts: &'static [Context],
    keys: &'static [Key],
    action: Action,
    hint: &'static str,
    help: &'static str,
) -> Binding {
    Binding { contexts, keys, action, hint, help }
}

const fn scroll(direction: Direction) -> Action {
    Action::Scroll(direction, Viewport::UNKNOWN)
}

#[rustfmt::skip]
const BINDINGS: &[Binding] = &[
    bind(&[Step], &[ENTER], Action::Confirm, "Enter go on", "go on: a step, a question or a lesson"),
    bind(&[Step], &[RIGHT, SPACE, key('l'), PAGE_DOWN], Action::Next, "→ next", "next step"),
    bind(&[Step], &[LEFT, BACKSPACE, key('h'), PAGE_UP], Action::Previous, "← back", "previous step"),
    bind(&[Step], &[DOWN, key('j')], Action::NextChapter, "↓ chapter", "next chapter"),
    bind(&[Step], &[UP, key('k')], Action::PreviousChapter, "", "previous chapter"),
    bind(&[Step, List, Zoom, Menu], &[HOME], Action::First, "", "first step"),
    bind(&[Step, List, Zoom, Menu], &[END], Action::Last, "", "last step"),
    bind(&[Step], &[key('w')], Action::Why, "w why", "why: the arithmetic behind this step"),
    bind(&[Step], &[key('t')], Action::Try, "t try it", "try the next steps yourself"),
    bind(&[Step], &[key('r')], Action::Reload, "r reload", "load a lesson file again"),
    bind(&[Step], &[key('e')], Action::Edit, "e edit", "edit the problem"),
    bind(&[Step], &[key('c')], Action::Channel, "c channel", "change or lose packets in the channel"),
    bind(&[Step], &[key('u')], Action::Undo, "u undo", "undo an edit, or your row operation"),
    bind(&[Step, Channel], &[key('U'), Key::Control('r')], Action::Redo, "", "redo an edit"),
    bind(&[Step], &[key('p')], Action::Present, "p present", "present, or stop presenting"),
    bind(&[Step], &[key('a')], Action::Ask, "", "presenting: ask the room before each step"),
    bind(&[Step], &[key('v')], Action::Stride, "", "presenting: reduce a column at a time"),
    bind(&[Step], &[key('b'), key('.')], Action::Blank, "", "presenting: blank the screen"),
    bind(&[Step], &[key('s')], Action::Save(Format::Markdown), "s save", "save the working as Markdown"),
    bind(&[Step], &[key('S')], Action::Save(Format::Latex), "", "save the working as LaTeX"),
    bind(&[Step], &[key('g')], Action::List, "g steps", "list all steps, to jump to one"),
    bind(&[Step], &[key('z')], Action::Zoom, "z zoom", "fill the screen with a pane, and scroll it"),
    bind(&[Step], &[TAB], Action::NextPane, "", "choose the next pane"),
    bind(&[Step, Zoom], &[BACK_TAB], Action::PreviousPane, "", "choose the previous pane"),
    bind(&[Step], &[ESC], Action::Back, "Esc menu", "go back, in the end to the menu"),

    bind(&[Menu], &[DOWN, key('j')], Action::Next, "↑↓ choose", ""),
    bind(&[List], &[DOWN, key('j'), SPACE], Action::Next, "↓ next", ""),
    bind(&[Menu], &[UP, key('k')], Action::Previous, "", ""),
    bind(&[List], &[UP, key('k'), BACKSPACE], Action::Previous, "↑ back", ""),
    bind(&[Menu], &[ENTER, RIGHT, SPACE, key('l')], Action::Confirm, "Enter open", ""),
    bind(&[Menu], &[key('1')], Action::SetLevel(Level::One), "1-3 level", ""),
    bind(&[Menu], &[key('2')], Action::SetLevel(Level::Two), "", ""),
    bind(&[Menu], &[key('3')], Action::SetLevel(Level::Three), "", ""),
    bind(&[Menu], &[PAGE_DOWN, TAB], Action::NextChapter, "Tab next group", ""),
    bind(&[Menu], &[PAGE_UP, BACK_TAB], Action::PreviousChapter, "", ""),
    bind(&[List], &[RIGHT, PAGE_DOWN, key('l')], Action::NextChapter, "→ chapter", ""),
    bind(&[List], &[LEFT, PAGE_UP, key('h')], Action::PreviousChapter, "", ""),
    bind(&[List], &[ENTER, key('g')], Action::Confirm, "Enter go there", ""),
    bind(&[List], &[ESC], Action::Back, "Esc cancel", ""),

    bind(&[Zoom, Help], &[DOWN, key('j')], scroll(Direction::Down), "↑↓ scroll", ""),
    bind(&[Zoom, Help], &[UP, key('k')], scroll(Direction::Up), "", ""),
    bind(&[Zoom], &[RIGHT, key('l')], scroll(Direction::Right), "←→ scroll", ""),
    bind(&[Zoom], &[LEFT, key('h')], scroll(Direction::Left), "", ""),
    bind(&[Zoom], &[SPACE, PAGE_DOWN], Action::Next, "Space next", ""),
    bind(&[Zoom], &[BACKSPACE, PAGE_UP], Action::Previous, "", ""),
    bind(&[Zoom], &[key('z'), ESC, ENTER], Action::Back, "z all panes", ""),
    bind(&[Zoom], &[TAB], Action::NextPane, "Tab pane", ""),
    bind(&[Zoom], &[key('w')], Action::Why, "", ""),

    bind(&[Channel], &[RIGHT, key('l'), TAB], Action::Next, "←→ pick", "pick the next packet"),
    bind(&[Channel], &[LEFT, key('h'), BACK_TAB], Action::Previous, "", "pick the previous packet"),
    bind(&[Channel], &[UP, key('k'), key('+')], Action::Raise, "↑↓ change", "raise its value by 1"),
    bind(&[Channel], &[DOWN, key('j'), key('-')], Action::Lower, "", "lower its value by 1"),
    bind(&[Channel], &[key('x'), key('_'), DELETE], Action::Lose, "x lose", "lose it"),
    bind(&[Channel], &[key('r')], Action::Restore, "r restore", "restore it"),
    bind(&[Channel], &[key('u')], Action::Undo, "u undo", ""),
    bind(&[Channel], &[ENTER, ESC], Action::Confirm, "Enter done", "step through the decoding"),
    bind(&[Channel], &[key('='), key('c')], Action::Channel, "= type", "type its value, or just start with a digit"),
    bind(&[Entry], &[ENTER], Action::Confirm, "Enter set", ""),
    bind(&[Entry], &[ESC], Action::Back, "Esc cancel", ""),

    bind(&[Answer], &[ENTER], Action::Confirm, "Enter check", "check your answer"),
    bind(&[Operation], &[ENTER], Action::Confirm, "Enter apply", "apply the row operation that you typed"),
    bind(&[Answer, Operation], &[key('?')], Action::Hint, "? hint", "a hint: the idea, then the numbers, then the answer"),
    bind(&[Answer], &[TAB, PAGE_DOWN], Action::Reveal, "Tab show me", "have this one done for you"),
    bind(&[Operation], &[TAB, PAGE_DOWN], Action::Reveal, "Tab next one", "have the next operation done for you"),
    bind(&[Operation, Answer], &[UP], Action::Undo, "↑ undo", "undo the last operation"),
    bind(&[Operation], &[DOWN], Action::Finish, "↓ finish", "have the reduction finished for you"),
    bind(&[Answer, Operation], &[PAGE_UP], Action::Previous, "", "previous step"),
    bind(&[Answer, Operation], &[ESC], Action::Back, "Esc stop", "stop trying, and just step"),
    bind(&[Operation, Answer], &[Key::Control('t')], Action::Harder, "^T harder", "harder: type each new row too"),
    bind(&[Operation, Answer, Step], &[Key::Control('s')], Action::Save(Format::Markdown), "", "save the working as Markdown"),
    bind(&[Summary], &[ENTER], Action::Confirm, "Enter another round", ""),
    bind(&[Summary], &[LEFT], Action::Previous, "← back", ""),
    bind(&[Summary], &[ESC], Action::Back, "Esc menu", ""),

    bind(&[Form], &[ENTER], Action::Confirm, "Enter step through", "step through the problem"),
    bind(&[Form], &[DOWN, TAB], Action::Next, "↑↓ field", "next field"),
    bind(&[Form], &[UP, BACK_TAB], Action::Previous, "", "previous field"),
    bind(&[Form, Entry, Answer, Operation], &[RIGHT], Action::Type(InputRequest::GoToNextChar), "", ""),
    bind(&[Form], &[LEFT], Action::Type(InputRequest::GoToPrevChar), "←→ choose", ""),
    bind(&[Entry, Answer, Operation], &[LEFT], Action::Type(InputRequest::GoToPrevChar), "", ""),
    bind(&[Form], &[Key::Control('u')], Action::Type(InputRequest::DeleteLine), "Ctrl-U clear", "clear the field"),
    bind(&[Entry, Answer, Operation], &[Key::Control('u')], Action::Type(InputRequest::DeleteLine), "", ""),
    bind(&[Form], &[ESC], Action::Back, "Esc back", "go back; what you typed is kept"),
    bind(&[Form, Entry, Answer, Operation], &[HOME, Key::Control('a')], Action::Type(InputRequest::GoToStart), "", ""),
    bind(&[Form, Entry, Answer, Operation], &[END, Key::Control('e')], Action::Type(InputRequest::GoToEnd), "", ""),
    bind(&[Form, Entry, Answer, Operation], &[BACKSPACE, Key::Control('h')], Action::Type(InputRequest::DeletePrevChar), "", ""),
    bind(&[Form, Entry, Answer, Operation], &[DELETE], Action::Type(InputRequest::DeleteNextChar), "", ""),
    bind(&[Form, Entry, Answer, Operation], &[Key::Control('w')], Action::Type(InputRequest::DeletePrevWord), "", ""),
    bind(&[Form, Entry, Answer, Operation], &[Key::Control('y')], Action::Type(InputRequest::Yank), "", ""),

    bind(&[Help], &[PAGE_DOWN, SPACE], scroll(Direction::PageDown), "", ""),
    bind(&[Help], &[PAGE_UP, BACKSPACE], scroll(Direction::PageUp), "", ""),
    bind(&[Help], &[HOME], scroll(Direction::Top), "", ""),
    bind(&[Help], &[END], scroll(Direction::Bottom), "", ""),
    bind(&[Help], &[ESC, key('?'), ENTER], Action::Back, "Esc close", ""),
    bind(&[Step, Menu, Zoom, List, Channel], &[key('?')], Action::Help, "? keys", "keys and notation"),
    bind(&[Step, Menu, Zoom, List, Channel, Help, Summary], &[key('q')], Action::Quit, "q quit", "quit"),
    bind(&[Step, Menu, Zoom, List, Channel, Help, Form, Entry, Answer, Operation, Summary], &[Key::Control('c')], Action::Quit, "", "quit, even while typing"),
    bind(&[Step, Menu, Zoom, List, Channel, Help, Form, Entry, Answer, Operation, Summary], &[Key::Control('z')], Action::Suspend, "", "suspend"),
];

/// The sections of the help, each with the rows that are listed under its context.
pub const SECTIONS: [(Context, &str); 5] = [
    (Step, "Stepping"),
    (Answer, "At a question"),
    (Operation, "At the matrix's prompt"),
    (Channel, "In the channel"),
    (Form, "In the form"),
];

pub fn action(context: Context, event: KeyEvent) -> Option<Action> {
    // AltGr arrives as Control and Alt together, and makes a plain character.
    let is_control = event.modifiers.contains(KeyModifiers::CONTROL) && !event.modifiers.contains(KeyModifiers::ALT);
    let pressed = match event.code {
        KeyCode::Char(c) if is_control => Key::Control(c.to_ascii_lowercase()),
        code => Key::Plain(code),
    };
    let bound = in_context(context).find(|binding| binding.keys.contains(&pressed));
    bound.map(|binding| binding.action.clone()).or(match (context, pressed) {
        (Form | Entry | Answer | Operation, Key::Plain(KeyCode::Char(c)))
        | (Channel, Key::Plain(KeyCode::Char(c @ '0'..='9'))) => Some(Action::Type(InputRequest::InsertChar(c))),
        _ => None,
    })
}

pub fn in_context(context: Context) -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().filter(move |binding| binding.contexts.contains(&context))
}

/// The keys and meaning of each row that the help lists under `context`.
pub fn listed(context: Context) -> impl Iterator<Item = (String, &'static str)> {
    let rows = BINDINGS.iter().filter(move |binding| binding.contexts[0] == context && !binding.help.is_empty());
    rows.map(|binding| (binding.keys.iter().map(|key| key.name()).join(" "), binding.help))
}

impl Key {
    fn name(self) -> String {
        match self {
            Self::Control(c) => return format!("Ctrl-{}", c.to_ascii_uppercase()),
            SPACE => "Space",
            Self::Plain(KeyCode::Char(c)) => return c.into(),
            LEFT => "←",
            RIGHT => "→",
            UP => "↑",
            DOWN => "↓",
            BACK_TAB => "Shift-Tab",
            Self::Plain(code) => return format!("{code:?}"),
        }
        .into()
    }
}
