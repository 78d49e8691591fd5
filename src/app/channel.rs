//! Editing the channel: changing, losing and restoring packets, with the ending always in view.

use tui_input::Input;

use super::Action;
use super::form::type_into;
use super::session::{Mode, Session};
use crate::algebra::Element;
use crate::board::phrase::brief_message;
use crate::board::{Text, say};
use crate::engine::kind::StepKind;
use crate::engine::problem::{Code, Fate, Packet, Problem, Show};
use crate::engine::receiver::Decoding;
use crate::engine::trace::Answer;
use crate::lesson::{LessonStep, Walk};
use crate::notation::{read_symbol, write};

#[derive(Clone, Default)]
pub struct ChannelEdit {
    pub picked: usize,
    /// A new value as it is being typed.
    pub entry: Option<Input>,
    pub refusal: Option<String>,
    /// Whether the ending is on show. A puzzle's is not, until it has been reached or changed.
    pub shows_ending: bool,
}

/// A `decode` as it was before its channel was edited.
#[derive(Clone)]
pub struct Pristine {
    packets: Vec<Packet>,
    message: Option<Vec<Element>>,
}

fn decoding(walk: &Walk) -> Option<(&Problem, &Code, &Decoding)> {
    let trace = &walk.nearest_problem()?.trace;
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    Some((&trace.problem, trace.problem.code()?, decoding))
}

/// How many packets there are to edit, if the problem has a channel.
pub fn packets(walk: &Walk) -> Option<usize> {
    decoding(walk).map(|(_, code, _)| code.points.len())
}

pub fn is_editable(walk: &Walk) -> bool {
    walk.nearest_problem().is_some_and(|worked| worked.show == Show::Working) && packets(walk).is_some()
}

pub fn open(session: &mut Session) {
    if let Some((.., decoding)) = decoding(&session.walk).filter(|_| session.offers(&Action::Channel)) {
        let shows_ending = decoding.sent.is_some() || session.own_problem().is_some() || session.walk.is_at_end();
        session.mode = Mode::Channel(ChannelEdit { shows_ending, ..ChannelEdit::default() });
    }
}

/// The picked packet as it is now, and as it was before any edit.
fn picked(session: &Session, index: usize) -> Option<(Packet, Packet)> {
    let (.., decoding) = decoding(&session.walk)?;
    let now = decoding.reception.received[index];
    let sent = decoding.sent.as_ref().map(|sent| Some(sent.encoded.codeword[index]));
    Some((now, sent.or(session.pristine.as_ref().map(|pristine| pristine.packets[index])).unwrap_or(now)))
}

/// With no sender to compare with, this is the only sign that the edits led to another message.
pub fn drift(session: &Session) -> Option<Text> {
    let ((_, code, decoding), before) = (decoding(&session.walk)?, session.pristine.as_ref()?.message.as_ref()?);
    (decoding.ending.found()?.message != *before)
        .then(|| say!("Before your edits it was ") + brief_message(code, before) + say!("."))
}

pub fn offers(session: &Session, edit: &ChannelEdit, action: &Action) -> bool {
    picked(session, edit.picked).is_some_and(|(now, original)| match action {
        Action::Lose => now.is_some(),
        Action::Restore => now != original,
        _ => true,
    })
}

pub fn update(session: &mut Session, action: Action) {
    let Mode::Channel(mut edit) = std::mem::replace(&mut session.mode, Mode::Step { chosen: None }) else { return };
    let walk = session.walk.clone();
    let (Some((_, code, _)), Some((now, original))) = (decoding(&walk), picked(session, edit.picked)) else { return };
    let (field, count, value) = (code.field, code.points.len(), now.or(original).unwrap_or(0));
    edit.refusal = None;
    let mut packet = now;
    match (action, edit.entry.take()) {
        (Action::Back, Some(_)) => {}
        (Action::Confirm, Some(entry)) => match read_symbol(entry.value(), field, &code.script) {
            Ok(value) => packet = Some(value),
            Err(refusal) => (edit.entry, edit.refusal) = (Some(entry), Some(refusal.undashed())),
        },
        (Action::Back | Action::Confirm, None) => return,
        (Action::Channel, _) => edit.entry = Some(Input::default()),
        (action @ (Action::Type(_) | Action::Paste(_)), entry) => {
            type_into(edit.entry.insert(entry.unwrap_or_default()), action)
        }
        (Action::Next, _) => edit.picked = (edit.picked + 1) % count,
        (Action::Previous, _) => edit.picked = (edit.picked + count - 1) % count,
        (Action::Raise, _) => packet = Some(field.count_on(value, 1)),
        (Action::Lower, _) => packet = Some(field.count_on(value, field.order() as usize - 1)),
        (Action::Lose, _) => packet = None,
        (Action::Restore, _) => packet = original,
        (_, entry) => edit.entry = entry,
    }
    if packet != now {
        match with_packet(session, edit.picked, packet, original) {
            Some(edited) => session.replace_with(edited),
            None => {
                edit.refusal = Some("This problem can't be written as a command, so it can't be edited here.".into())
            }
        }
        edit.shows_ending = true;
    }
    session.mode = Mode::Channel(edit);
}

fn with_packet(session: &Session, index: usize, packet: Packet, original: Packet) -> Option<Session> {
    let (mut problem, mut pristine) = (decoding(&session.walk)?.0.clone(), session.pristine.clone());
    match &mut problem {
        Problem::Send(sending) if packet == original => sending.fates[index] = Fate::Kept,
        Problem::Send(sending) => sending.fates[index] = packet.map_or(Fate::Lost, Fate::Replaced),
        Problem::Decode { received, .. } => {
            let message = decoding(&session.walk)?.2.ending.found().map(|check| check.message.clone());
            pristine.get_or_insert_with(|| Pristine { packets: received.clone(), message });
            received[index] = packet;
        }
        _ => return None,
    }
    // Going through the reader keeps the command on show true to the problem on show.
    let mut edited = Session::of_problem(write::request(&problem)).ok()?;
    edited.pristine = pristine;
    // It is taken up where the receiver starts, since nothing before that is new.
    let start = edited.walk.nearest_problem()?.trace.steps_of(StepKind::Receive).next()?;
    edited.walk.go_to(LessonStep::at(start.index()));
    Some(edited)
}
