//! The channel of the problem on show, and the editor that changes, loses and restores its packets.

use crate::algebra::Element;
use crate::board::phrase::brief_message;
use crate::board::{Text, say};
use crate::engine::problem::{Code, Fate, Packet, Problem, Show};
use crate::engine::receiver::Decoding;
use crate::engine::trace::Answer;
use crate::lesson::Walk;

/// The editor's own state. The packets are the problem's.
#[derive(Clone, Default)]
pub struct ChannelEditor {
    /// The index of the packet in hand.
    pub picked: usize,
    /// Why the last change could not be made.
    pub error: Option<String>,
    /// Whether the ending is on show. A puzzle's is not, until it has been reached or changed.
    pub shows_ending: bool,
}

/// A `decode` as it was before its channel was edited. A `send` needs none, since it knows what was sent.
#[derive(Clone)]
pub struct Unedited {
    packets: Vec<Packet>,
    message: Option<Vec<Element>>,
}

/// A problem whose packets can be edited.
pub struct Channel<'a> {
    pub code: &'a Code,
    problem: &'a Problem,
    decoding: &'a Decoding,
    unedited: Option<&'a Unedited>,
}

impl<'a> Channel<'a> {
    /// The channel of the problem nearest to `walk`'s step, if that shows a decoding.
    pub fn of(walk: &'a Walk, unedited: Option<&'a Unedited>) -> Option<Self> {
        let worked = walk.nearest_problem().filter(|worked| worked.show == Show::Working)?;
        let Answer::Decoding(decoding) = &worked.trace.answer else { return None };
        let problem = &worked.trace.problem;
        Some(Self { code: problem.code()?, problem, decoding, unedited })
    }

    /// How many packets there are, lost ones too.
    pub fn packet_count(&self) -> usize {
        self.code.points.len()
    }

    /// Whether the problem says what was sent.
    pub fn has_sender(&self) -> bool {
        self.decoding.sent.is_some()
    }

    /// The packet at `index`, as it arrives now.
    pub fn packet(&self, index: usize) -> Packet {
        self.decoding.reception.received[index]
    }

    /// The packet at `index`, as it was sent, or else as it was before any edit.
    pub fn original(&self, index: usize) -> Packet {
        match (&self.decoding.sent, self.unedited) {
            (Some(sent), _) => Some(sent.encoded.codeword[index]),
            (None, Some(unedited)) => unedited.packets[index],
            (None, None) => self.packet(index),
        }
    }

    /// Says so if the edits have led to another message. With no sender to compare with, nothing else would.
    pub fn earlier_message(&self) -> Option<Text> {
        let before = self.unedited?.message.as_ref()?;
        if self.decoding.ending.found()?.message == *before {
            return None;
        }
        Some(say!("Before your edits it was ") + brief_message(self.code, before) + say!("."))
    }

    /// The problem with `packet` arriving at `index`.
    pub fn with_packet(&self, index: usize, packet: Packet) -> Problem {
        let mut problem = self.problem.clone();
        if let Problem::Decode { received, .. } = &mut problem {
            received[index] = packet;
        }
        if let Problem::Send(sending) = &mut problem {
            sending.fates[index] = match packet {
                _ if packet == self.original(index) => Fate::Kept,
                Some(value) => Fate::Replaced(value),
                None => Fate::Lost,
            };
        }
        problem
    }

    /// What an edited problem must remember of this one.
    pub fn unedited(&self) -> Option<Unedited> {
        let Problem::Decode { received, .. } = self.problem else { return None };
        let message = self.decoding.ending.found().map(|check| check.message.clone());
        Some(self.unedited.cloned().unwrap_or(Unedited { packets: received.clone(), message }))
    }
}
