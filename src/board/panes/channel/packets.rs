//! What is known of the packets by a given step.

use crate::algebra::Element;
use crate::engine::check::CheckStep;
use crate::engine::problem::{Code, Encoding, Packet, Problem};
use crate::engine::sender::EncodeStep;
use crate::engine::trace::{Step, Trace};

/// Each list holds the packets as far as the working has come, and is `None` until its part begins.
#[derive(Clone)]
pub struct KnownPackets<'a> {
    pub code: &'a Code,
    /// The message, while it is still to be sent as the first packets.
    pub message_to_send: &'a [Element],
    pub sent: Option<&'a [Element]>,
    pub received: Option<&'a [Packet]>,
    /// The values of the receiver's P.
    pub decoded: Option<&'a [Element]>,
    /// The message, once it has been read from the receiver's P.
    pub message_read: Option<&'a [Element]>,
    /// Whether the receiver's P passes its check, so that a packet that is not on it counts as changed.
    trusts_decoded: bool,
    /// The packet that the latest step worked on, if it worked on one.
    pub in_hand: Option<InHand>,
    /// The row that a folded run of steps has just filled in.
    pub new_row: Option<PacketRow>,
}

/// What a row of the table says about each packet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PacketRow {
    X,
    Message,
    Sent,
    Received,
    Decoded,
    /// Whether it was decoded to what arrived.
    Agrees,
}

/// The packet that is being worked on, and the row in which that happens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct InHand {
    pub row: PacketRow,
    /// Its index among the code's points.
    pub index: usize,
}

impl<'a> KnownPackets<'a> {
    /// What is known after these `steps` of `trace`, earliest first, unless the problem has no code.
    pub fn after(trace: &'a Trace, steps: impl Iterator<Item = &'a Step>) -> Option<Self> {
        let mut known = Self::at_start(&trace.problem)?;
        for step in steps {
            known.learn(step);
        }
        Some(known)
    }

    fn at_start(problem: &'a Problem) -> Option<Self> {
        let code = problem.code()?;
        let mut known = Self {
            code,
            message_to_send: &[],
            sent: None,
            received: None,
            decoded: None,
            message_read: None,
            trusts_decoded: false,
            in_hand: None,
            new_row: None,
        };
        if let Problem::Send(sending) = problem
            && code.encoding == Encoding::Values
        {
            known.message_to_send = &sending.message;
        }
        if let Problem::Decode { received, .. } = problem {
            known.received = Some(received);
        }
        Some(known)
    }

    /// Only encoding, transmitting and checking tell us anything about the packets.
    fn learn(&mut self, step: &'a Step) {
        self.in_hand = None;
        if let Step::Encode(encoded, at) = step {
            match *at {
                EncodeStep::Coefficients => {}
                EncodeStep::Plan => self.sent = Some(&[]),
                EncodeStep::Evaluate(index) => {
                    self.sent = Some(&encoded.codeword[..=index]);
                    self.in_hand = Some(InHand { row: PacketRow::Sent, index });
                }
            }
        } else if let Step::Transmit(transmission, index) = step {
            self.message_to_send = &[];
            self.received = Some(&transmission.received[..=*index]);
            self.in_hand = Some(InHand { row: PacketRow::Received, index: *index });
        } else if let Step::Check(check, at) = step {
            self.trusts_decoded = check.passes;
            match *at {
                CheckStep::Compare(index) => {
                    self.decoded = Some(&check.codeword[..=index]);
                    self.in_hand = Some(InHand { row: PacketRow::Decoded, index });
                }
                CheckStep::Tally => self.decoded = Some(&check.codeword),
                CheckStep::Message => {
                    self.decoded = Some(&check.codeword);
                    self.message_read = Some(&check.message);
                }
            }
        }
    }

    /// Has the whole row that `step` works on count as new, in place of one packet.
    pub fn fold(&mut self, step: &Step) {
        self.in_hand = None;
        self.new_row = match step {
            Step::Encode(..) => Some(PacketRow::Sent),
            Step::Transmit(..) | Step::Receive(_) => Some(PacketRow::Received),
            Step::Check(..) => Some(PacketRow::Decoded),
            _ => None,
        };
    }

    /// The index of every packet.
    pub fn indices(&self) -> std::ops::Range<usize> {
        0..self.code.points.len()
    }

    /// What the packet at `index` should have been, as far as anyone on screen knows.
    pub fn truth(&self, index: usize) -> Option<Element> {
        let trusted = if self.trusts_decoded { self.decoded } else { None };
        let codeword = self.sent.or(trusted).unwrap_or_default();
        codeword.get(index).or(self.message_to_send.get(index)).copied()
    }

    /// Whether the packet at `index` has been across the channel, for better or worse.
    pub fn has_crossed(&self, index: usize) -> bool {
        self.received.is_some_and(|received| index < received.len())
    }

    /// The value with which the packet at `index` arrived, if it has.
    pub fn arrived(&self, index: usize) -> Option<Element> {
        *self.received?.get(index)?
    }

    /// Whether the packet at `index` is known to be lost.
    pub fn is_lost(&self, index: usize) -> bool {
        self.has_crossed(index) && self.arrived(index).is_none()
    }

    /// Whether the packet at `index` is known to have arrived with another value than it should have.
    pub fn is_changed(&self, index: usize) -> bool {
        match (self.truth(index), self.arrived(index)) {
            (Some(truth), Some(arrived)) => truth != arrived,
            _ => false,
        }
    }
}
