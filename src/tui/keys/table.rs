//! The one table of keys. It drives dispatch, the footer, the help and the docs' list.

use tui_input::InputRequest::*;

use super::key::Key::{self, *};
use crate::app::state::Context::{self, *};
use crate::app::{Action, Direction, Viewport};
use crate::export::Format;
use crate::practice::Level;

/// One row of the table.
pub struct Binding {
    /// Where the row applies. The help lists it under the first.
    pub contexts: &'static [Context],
    pub keys: &'static [Key],
    pub action: Action,
    /// What the footer says, if anything: the keys, a space, then what they do.
    /// Earlier rows get its room first.
    pub hint: &'static str,
    /// What the help says. A row with none is too usual to need it.
    pub help: &'static str,
}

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

const SPACE: Key = Char(' ');
const TYPING: &[Context] = &[Form, Packet, OwnInput, Answer, LessonAnswer, Operation, Sheet];
const EVERYWHERE: &[Context] =
    &[Step, Menu, Zoom, List, Channel, Help, Form, Packet, OwnInput, Answer, LessonAnswer, Operation, Sheet, Summary];

/// Every key, in every context.
#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    // ↑ undoes at the matrix's prompt, so it must do so straight after the last operation too.
    bind(&[Reduced], &[Up, Char('k')], Action::Undo, "", ""),

    bind(&[Step], &[Enter], Action::GoOn, "Enter go on", "go on: a step, a question or a lesson"),
    bind(&[Step], &[Right, SPACE, Char('l'), PageDown], Action::NextStep, "→ next", "next step"),
    bind(&[Step], &[Left, Backspace, Char('h'), PageUp], Action::PreviousStep, "← back", "previous step"),
    bind(&[Step], &[Down, Char('j')], Action::NextChapter, "↓ chapter", "next chapter"),
    bind(&[Step], &[Up, Char('k')], Action::PreviousChapter, "", "previous chapter"),
    bind(&[Step, List, Zoom], &[Home], Action::FirstStep, "", "first step"),
    bind(&[Step, List, Zoom], &[End], Action::LastStep, "", "last step"),
    bind(&[Step], &[Char('w')], Action::Why,
        "w why", "why: a step's arithmetic, a folded run's steps, or a note marked †"),
    bind(&[Step], &[Char('+'), Char('=')], Action::MoreDetail,
        "+ slower", "a slower pace, with more detail"),
    bind(&[Step], &[Char('-')], Action::LessDetail, "- faster", "a faster pace: brief, then outline"),
    bind(&[Step], &[Char('v')], Action::ToggleBrief, "", "switch between the full pace and brief"),
    bind(&[Step], &[Char('t')], Action::Try, "t try it", "try the next steps yourself"),
    bind(&[Step], &[Char('m')], Action::CheckWorking, "m my working", "have your own working marked, line by line"),
    bind(&[Step], &[Char('r')], Action::Reload, "r reload", "load a lesson file again"),
    bind(&[Step], &[Char('e')], Action::EditProblem, "e edit", "edit the problem"),
    bind(&[Step], &[Char('c')], Action::EditChannel, "c channel", "change or lose packets in the channel"),
    bind(&[Step], &[Char('u')], Action::Undo, "u undo", "undo an edit, or your row operation"),
    bind(&[Step, Channel], &[Char('U'), Control('r')], Action::Redo, "", "redo an edit"),
    bind(&[Step], &[Char('p')], Action::Present, "p present", "present, or stop presenting"),
    bind(&[Step], &[Char('a')], Action::AskTheRoom, "", "presenting: ask the room before each step"),
    bind(&[Step], &[Char('b'), Char('.')], Action::Blank, "", "presenting: blank the screen"),
    bind(&[Step], &[Char('s')], Action::Save(Format::Markdown), "s save", "save the working as Markdown"),
    bind(&[Step], &[Char('S')], Action::Save(Format::Latex), "", "save the working as LaTeX"),
    bind(&[Step], &[Char('x')], Action::SaveStop(Format::Markdown), "", "save just what is on show as Markdown"),
    bind(&[Step], &[Char('X')], Action::SaveStop(Format::Latex), "", "save just what is on show as LaTeX"),
    bind(&[Step], &[Char('g')], Action::ListSteps, "g steps", "list all steps, to jump to one"),
    bind(&[Step], &[Char('z')], Action::Zoom, "z zoom", "fill the screen with a pane, and scroll it"),
    bind(&[Step], &[Tab], Action::NextPane, "", "choose the next pane"),
    bind(&[Step, Zoom], &[BackTab], Action::PreviousPane, "", "choose the previous pane"),
    bind(&[Step], &[Esc], Action::Back, "Esc menu", "go back, in the end to the menu"),

    bind(&[Menu], &[Down, Char('j')], Action::SelectNext, "↑↓ choose", "next entry"),
    bind(&[List], &[Down, Char('j'), SPACE], Action::NextStep, "↓ next", "next step"),
    bind(&[Menu], &[Up, Char('k')], Action::SelectPrevious, "", "previous entry"),
    bind(&[List], &[Up, Char('k'), Backspace], Action::PreviousStep, "↑ back", "previous step"),
    bind(&[Menu], &[Enter, Right, SPACE, Char('l')], Action::Confirm, "Enter open", "open it"),
    bind(&[Menu], &[Char('1')], Action::SetLevel(Level::One), "1-4 level", "practise at level 1"),
    bind(&[Menu], &[Char('2')], Action::SetLevel(Level::Two), "", "practise at level 2"),
    bind(&[Menu], &[Char('3')], Action::SetLevel(Level::Three), "", "practise at level 3"),
    bind(&[Menu], &[Char('4')], Action::SetLevel(Level::Four), "", "practise at level 4"),
    bind(&[Menu], &[PageDown, Tab], Action::NextGroup, "Tab next group", "next group"),
    bind(&[Menu], &[PageUp, BackTab], Action::PreviousGroup, "", "previous group"),
    bind(&[Menu], &[Home], Action::SelectFirst, "", "first entry"),
    bind(&[Menu], &[End], Action::SelectLast, "", "last entry"),
    bind(&[List], &[Right, PageDown, Char('l')], Action::NextChapter, "→ chapter", "next chapter"),
    bind(&[List], &[Left, PageUp, Char('h')], Action::PreviousChapter, "", "previous chapter"),
    bind(&[List], &[Enter, Char('g')], Action::Confirm, "Enter go there", "go to the chosen step"),
    bind(&[List], &[Esc], Action::Back, "Esc cancel", "go back to where you were"),

    bind(&[Zoom, Help], &[Down, Char('j')], scroll(Direction::Down), "↑↓ scroll", "scroll down"),
    bind(&[Zoom, Help], &[Up, Char('k')], scroll(Direction::Up), "", "scroll up"),
    bind(&[Zoom], &[Right, Char('l')], scroll(Direction::Right), "←→ scroll", "scroll right"),
    bind(&[Zoom], &[Left, Char('h')], scroll(Direction::Left), "", "scroll left"),
    bind(&[Zoom], &[SPACE, PageDown], Action::NextStep, "Space next", "next step"),
    bind(&[Zoom], &[Backspace, PageUp], Action::PreviousStep, "", "previous step"),
    bind(&[Zoom], &[Char('z'), Esc, Enter], Action::Back, "z all panes", "back to all the panes"),
    bind(&[Zoom], &[Tab], Action::NextPane, "Tab pane", "next pane"),
    bind(&[Zoom], &[Char('w')], Action::Why, "", "open or close the step's arithmetic"),
    bind(&[List], &[Char('w')], Action::Why, "w open", "open a folded run"),
    bind(&[List, Zoom], &[Char('+'), Char('=')], Action::MoreDetail, "+ slower", "a slower pace"),
    bind(&[List, Zoom], &[Char('-')], Action::LessDetail, "- faster", "a faster pace"),

    bind(&[Channel], &[Right, Char('l'), Tab], Action::SelectNext, "←→ pick", "pick the next packet"),
    bind(&[Channel], &[Left, Char('h'), BackTab], Action::SelectPrevious, "", "pick the previous packet"),
    bind(&[Channel], &[Up, Char('k'), Char('+')], Action::RaisePacket, "↑↓ change", "raise its value by 1"),
    bind(&[Channel], &[Down, Char('j'), Char('-')], Action::LowerPacket, "", "lower its value by 1"),
    bind(&[Channel], &[Char('x'), Char('_'), Delete], Action::LosePacket, "x lose", "lose it"),
    bind(&[Channel], &[Char('r')], Action::RestorePacket, "r restore", "restore it"),
    bind(&[Channel], &[Char('u')], Action::Undo, "u undo", "undo an edit"),
    bind(&[Channel], &[Enter], Action::Confirm, "Enter done", "step through the decoding, or go on with the lesson"),
    bind(&[Channel], &[PageDown, SPACE], Action::NextStep, "", ""),
    bind(&[Channel], &[PageUp], Action::PreviousStep, "", ""),
    bind(&[Channel], &[Esc], Action::Back, "", "close the editor"),
    bind(&[Channel], &[Char('='), Char('c')], Action::TypePacket,
        "= type", "type its value, or just start with a digit"),
    bind(&[OwnInput], &[Enter], Action::Confirm, "Enter go on", ""),
    bind(&[OwnInput], &[PageDown], Action::NextStep, "", ""),
    bind(&[OwnInput], &[Right], Action::Type(GoToNextChar), "→ skip", ""),
    bind(&[OwnInput], &[Esc, PageUp], Action::Back, "Esc other keys", ""),
    bind(&[Packet], &[Enter], Action::Confirm, "Enter set", ""),
    bind(&[Packet], &[Esc], Action::Back, "Esc cancel", ""),

    bind(&[Answer, LessonAnswer], &[Enter], Action::Confirm, "Enter check", "check your answer"),
    bind(&[LessonAnswer], &[Right], Action::Type(GoToNextChar), "→ show me", ""),
    bind(&[Answer], &[Right], Action::Type(GoToNextChar), "", "on an empty line, show the answer and go on"),
    bind(&[Operation], &[Enter], Action::Confirm, "Enter apply", "apply the row operation that you typed"),
    bind(&[Answer, LessonAnswer, Operation], &[Char('?')], Action::Hint,
        "? hint", "a hint: the idea, then the numbers, then the answer"),
    bind(&[Answer, LessonAnswer], &[Tab, PageDown], Action::Reveal, "Tab show me", "have this one done for you"),
    bind(&[Operation], &[Tab, PageDown], Action::Reveal, "Tab next one", "have the next step done for you"),
    bind(&[Operation, Answer], &[Up], Action::Undo, "↑ undo", "undo the last operation"),
    bind(&[Operation], &[Down], Action::FinishReduction, "↓ finish", "have the reduction finished for you"),
    bind(&[LessonAnswer], &[Left], Action::Type(GoToPrevChar), "← back", ""),
    bind(&[Answer], &[Left], Action::Type(GoToPrevChar), "", "on an empty line, go back"),
    bind(&[Answer, LessonAnswer, Operation], &[PageUp], Action::PreviousStep, "", "previous step"),
    bind(&[Answer, Operation], &[Esc], Action::Back, "Esc stop", "stop trying, or put the question away"),
    bind(&[LessonAnswer], &[Esc], Action::Back, "Esc other keys", ""),
    bind(&[LessonAnswer, OwnInput], &[Control('c')], Action::Quit, "Ctrl-C quit", ""),
    bind(&[Answer, LessonAnswer, OwnInput], &[Down], Action::NextChapter, "", "next chapter"),
    bind(&[LessonAnswer, OwnInput], &[Up], Action::PreviousChapter, "", ""),
    bind(&[Operation, Answer], &[Control('t')], Action::ToggleHarder, "^T harder", "harder: type each new row too"),
    bind(&[Operation, Answer, LessonAnswer, Step], &[Control('s')], Action::Save(Format::Markdown),
        "", "save the working as Markdown"),
    bind(&[Summary], &[Enter], Action::Confirm, "Enter another round", ""),
    bind(&[Summary], &[Left], Action::PreviousStep, "← back", ""),
    bind(&[Summary], &[Esc], Action::Back, "Esc menu", ""),

    bind(&[Sheet], &[Enter], Action::Confirm,
        "Enter check", "check the line and go on; at its start, add a line above"),
    bind(&[Sheet], &[Esc], Action::Back, "Esc back", "go back; what you typed is kept"),
    bind(&[Sheet], &[Tab], Action::NextGroup, "Tab next slip", "go to the next line with a slip of its own"),
    bind(&[Sheet], &[Up], Action::SelectPrevious, "↑↓ line", "previous line"),
    bind(&[Sheet], &[Down], Action::SelectNext, "", "next line"),
    bind(&[Sheet], &[PageUp], Action::SelectFirst, "", "first line"),
    bind(&[Sheet], &[PageDown], Action::SelectLast, "", "last line"),

    bind(&[Form], &[Enter], Action::Confirm, "Enter step through", "step through the problem"),
    bind(&[Form], &[Down, Tab], Action::SelectNext, "↑↓ field", "next field"),
    bind(&[Form], &[Up, BackTab], Action::SelectPrevious, "", "previous field"),
    bind(TYPING, &[Right], Action::Type(GoToNextChar), "", ""),
    bind(&[Form], &[Left], Action::Type(GoToPrevChar), "←→ choose", ""),
    bind(&[Packet, OwnInput, Operation, Sheet], &[Left], Action::Type(GoToPrevChar), "", ""),
    bind(&[Form], &[Control('u')], Action::Type(DeleteLine), "Ctrl-U clear", "clear the field"),
    bind(&[Packet, OwnInput, Answer, LessonAnswer, Operation, Sheet], &[Control('u')],
        Action::Type(DeleteLine), "", ""),
    bind(&[Form], &[Esc], Action::Back, "Esc back", "go back; what you typed is kept"),
    bind(TYPING, &[Home, Control('a')], Action::Type(GoToStart), "", ""),
    bind(TYPING, &[End, Control('e')], Action::Type(GoToEnd), "", ""),
    bind(TYPING, &[Backspace, Control('h')], Action::Type(DeletePrevChar), "", ""),
    bind(TYPING, &[Delete], Action::Type(DeleteNextChar), "", ""),
    bind(TYPING, &[Control('w')], Action::Type(DeletePrevWord), "", ""),
    bind(TYPING, &[Control('y')], Action::Type(Yank), "", ""),

    bind(&[Help], &[Right, Char('l'), Tab], Action::SelectNext, "←→ page", ""),
    bind(&[Help], &[Left, Char('h'), BackTab], Action::SelectPrevious, "", ""),
    bind(&[Help], &[PageDown, SPACE], scroll(Direction::PageDown), "", ""),
    bind(&[Help], &[PageUp, Backspace], scroll(Direction::PageUp), "", ""),
    bind(&[Help], &[Home], scroll(Direction::Top), "", ""),
    bind(&[Help], &[End], scroll(Direction::Bottom), "", ""),
    bind(&[Help], &[Esc, Char('?'), Enter], Action::Back, "Esc close", ""),
    bind(&[Step, Menu, Zoom, List, Channel], &[Char('?')], Action::Help, "? keys", "help, and the notation"),
    bind(&[Step, Menu, Zoom, List, Channel, Help, Summary], &[Char('q')], Action::Quit, "q quit", "quit"),
    bind(EVERYWHERE, &[Control('c')], Action::Quit, "", "quit, even while typing"),
    bind(EVERYWHERE, &[Control('z')], Action::Suspend, "", "suspend"),
];
