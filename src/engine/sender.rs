//! The sender's side: from a message to P, to packets, and across the channel.

use std::rc::Rc;

use super::interpolation::{Chapters, interpolate};
use super::problem::{Code, Encoding, Fate, Packet, Sending};
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Element, Poly};

/// P, and the packets that it gives.
#[derive(Debug)]
pub struct Encoded {
    pub poly: Poly,
    /// P's value at each of the code's points.
    pub codeword: Vec<Element>,
}

/// A step of making the packets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EncodeStep {
    /// P is written down from its coefficients, where it is not interpolated.
    Coefficients,
    /// Saying how many packets there will be.
    Plan,
    /// Working out the packet with this index.
    Evaluate(usize),
}

/// What was sent, and what came out of the channel.
#[derive(Debug)]
pub struct Transmission {
    pub encoded: Rc<Encoded>,
    pub received: Vec<Packet>,
}

/// Encodes the message and takes its packets across the channel, and records both.
pub fn send(recorder: &mut Recorder, sending: &Sending) -> Rc<Transmission> {
    let Sending { code, message, fates } = sending;
    let poly = match code.encoding {
        Encoding::Values => {
            let points: Vec<_> = code.points.iter().copied().zip(message.iter().copied()).collect();
            interpolate(recorder, Chapters::all(Chapter::Interpolate), code.field, &points, code.interpolation)
        }
        Encoding::Coefficients | Encoding::Secret => Poly::new(message.clone()),
        Encoding::CoefficientsHighFirst => Poly::from_highest(message),
    };
    let encoded = encode(recorder, Chapter::Send, code, poly);
    let cross = |(&sent, fate): (&Element, &Fate)| match *fate {
        Fate::Kept => Some(sent),
        Fate::Replaced(value) => Some(value),
        Fate::Lost => None,
    };
    let received = encoded.codeword.iter().zip(fates).map(cross).collect();
    let transmission = Rc::new(Transmission { encoded, received });
    let only_loses = code.errors == 0 && transmission.changed().is_empty();
    let chapter = if only_loses { Chapter::Lose } else { Chapter::Corrupt };
    recorder.record(chapter, (0..fates.len()).map(|at| Step::Transmit(transmission.clone(), at)));
    transmission
}

/// Records dealing out a share of `poly` for each of the code's points.
pub fn share(recorder: &mut Recorder, code: &Code, poly: &Poly) -> Rc<Encoded> {
    encode(recorder, Chapter::Share, code, poly.clone())
}

fn encode(recorder: &mut Recorder, chapter: Chapter, code: &Code, poly: Poly) -> Rc<Encoded> {
    let encoded = Rc::new(Encoded { codeword: code.codeword(&poly), poly });
    let step = |at| Step::Encode(encoded.clone(), at);
    if code.encoding != Encoding::Values {
        recorder.record(Chapter::Encode, [step(EncodeStep::Coefficients)]);
    }
    let evaluations = (0..code.points.len()).map(EncodeStep::Evaluate);
    recorder.record(chapter, itertools::chain([EncodeStep::Plan], evaluations).map(step));
    encoded
}

/// The indices of the packets that arrived with another value than `codeword` has.
pub fn differences(codeword: &[Element], received: &[Packet]) -> Vec<usize> {
    let differs = |&index: &usize| received[index].is_some_and(|value| value != codeword[index]);
    (0..codeword.len()).filter(differs).collect()
}

impl Transmission {
    /// The indices of the packets that arrived with another value than was sent.
    pub fn changed(&self) -> Vec<usize> {
        differences(&self.encoded.codeword, &self.received)
    }
}
