//! The keys of the channel's editor.

use tui_input::Input;

use super::cycle;
use crate::app::action::Action;
use crate::app::state::channel::{Channel, ChannelEditor};
use crate::app::state::mode::Mode;
use crate::app::state::session::{Onward, Session};
use crate::app::transition::{Change, Motion, Response, Transition};
use crate::app::typing::type_into;
use crate::engine::problem::Packet;
use crate::lesson::LessonStep;
use crate::notation::read_symbol;

const LEFT_LESSON: &str = "This is your edit. After its last step you return to the lesson.";

/// What `action` means with a packet in hand.
pub fn update(session: &Session, editor: &ChannelEditor, action: &Action) -> Option<Response> {
    let channel = session.channel()?;
    let editor = ChannelEditor { error: None, ..editor.clone() };
    let field = channel.code.field;
    let packet = channel.packet(editor.picked);
    let original = channel.original(editor.picked);
    let value = packet.or(original).unwrap_or(0);
    let pick = |picked| Transition::to(Mode::Channel(ChannelEditor { picked, ..editor.clone() }));
    let stay = |change| Transition::Session(change, Mode::Channel(editor.clone()));
    let set = |packet| set_packet(&channel, &editor, packet);
    // An editor that the lesson opened is one of its stops, so going past either end turns the page.
    let is_in_lesson = session.walk.channel_prompt().is_some();
    let is_at_last = editor.picked + 1 == channel.packet_count();
    match action {
        Action::Confirm | Action::NextStep if is_in_lesson => turn(session, Motion::Forwards).offered(),
        Action::SelectNext if is_in_lesson && is_at_last => turn(session, Motion::Forwards).offered(),
        Action::PreviousStep if is_in_lesson => turn(session, Motion::Backwards).offered(),
        Action::SelectPrevious if is_in_lesson && editor.picked == 0 => turn(session, Motion::Backwards).offered(),
        Action::Back if is_in_lesson => Change::PutAway.then_step().offered(),

        Action::SelectNext => pick(cycle::next(editor.picked, channel.packet_count())).offered(),
        Action::SelectPrevious => pick(cycle::previous(editor.picked, channel.packet_count())).offered(),
        Action::RaisePacket => set(Some(field.count_on(value, 1))).offered(),
        Action::LowerPacket => set(Some(field.count_on(value, field.order() as usize - 1))).offered(),
        Action::LosePacket => set(None).offered_if(packet.is_some()),
        Action::RestorePacket => set(original).offered_if(packet != original),
        Action::TypePacket | Action::Type(_) => typed(editor, Input::default(), action).offered(),
        Action::Undo => stay(Change::UndoEdit).only_if(!session.history.undo.is_empty()),
        Action::Redo => stay(Change::RedoEdit).only_if(!session.history.redo.is_empty()),
        Action::Confirm | Action::NextStep | Action::Back if matches!(session.onward(), Onward::LeftLesson) => {
            Change::Flash(LEFT_LESSON).then_step().offered()
        }
        Action::Confirm | Action::NextStep | Action::Back => Transition::to(Mode::STEPPING).offered(),
        _ => None,
    }
}

/// Leaves an editor that the lesson opened. With no stop to go to, it is put away.
fn turn(session: &Session, motion: Motion) -> Transition {
    let is_stuck = match motion {
        Motion::Forwards => session.walk.is_at_end(),
        _ => session.walk.stop().first == LessonStep::FIRST,
    };
    if is_stuck { Change::PutAway.then_step() } else { Change::Move(motion).then_step() }
}

/// What `action` means while a packet's new value is being typed.
pub fn update_typing(session: &Session, editor: &ChannelEditor, input: &Input, action: &Action) -> Option<Response> {
    let channel = session.channel()?;
    let mut editor = ChannelEditor { error: None, ..editor.clone() };
    match action {
        Action::Type(_) | Action::Paste(_) => typed(editor, input.clone(), action).offered(),
        Action::Back => Transition::to(Mode::Channel(editor)).offered(),
        Action::Confirm => match read_symbol(input.value(), channel.code.field, &channel.code.script) {
            Ok(value) => set_packet(&channel, &editor, Some(value)).offered(),
            Err(error) => {
                editor.error = Some(error.undashed());
                Transition::to(Mode::TypingPacket(editor, input.clone())).offered()
            }
        },
        _ => None,
    }
}

fn typed(editor: ChannelEditor, mut input: Input, action: &Action) -> Transition {
    type_into(&mut input, action);
    Transition::to(Mode::TypingPacket(editor, input))
}

fn set_packet(channel: &Channel, editor: &ChannelEditor, packet: Packet) -> Transition {
    if packet == channel.packet(editor.picked) {
        return Transition::to(Mode::Channel(editor.clone()));
    }
    let with_ending = ChannelEditor { shows_ending: true, ..editor.clone() };
    Transition::Session(Change::SetPacket(editor.picked, packet), Mode::Channel(with_ending))
}
