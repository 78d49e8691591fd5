//! The keys of the channel's editor.

use tui_input::Input;

use super::cycle;
use crate::app::action::Action;
use crate::app::state::channel::{Channel, ChannelEditor};
use crate::app::state::mode::Mode;
use crate::app::state::session::Session;
use crate::app::transition::{Change, Response, Transition};
use crate::app::typing::type_into;
use crate::engine::problem::Packet;
use crate::notation::read_symbol;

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
    match action {
        Action::SelectNext => pick(cycle::next(editor.picked, channel.packet_count())).offered(),
        Action::SelectPrevious => pick(cycle::previous(editor.picked, channel.packet_count())).offered(),
        Action::RaisePacket => set(Some(field.count_on(value, 1))).offered(),
        Action::LowerPacket => set(Some(field.count_on(value, field.order() as usize - 1))).offered(),
        Action::LosePacket => set(None).offered_if(packet.is_some()),
        Action::RestorePacket => set(original).offered_if(packet != original),
        Action::TypePacket | Action::Type(_) => typed(editor, Input::default(), action).offered(),
        Action::Undo => stay(Change::UndoEdit).only_if(!session.history.undo.is_empty()),
        Action::Redo => stay(Change::RedoEdit).only_if(!session.history.redo.is_empty()),
        Action::Confirm => Transition::to(Mode::STEPPING).offered(),
        _ => None,
    }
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
