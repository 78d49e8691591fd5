//! The sender's side: from a message to P, to packets, and across the channel.

use std::rc::Rc;

use super::interpolation::interpolate;
use super::problem::{Code, Encoding, Fate, Packet, Sending};
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Element, Poly};

#[derive(Debug)]
pub struct Encoded {
    pub poly: Poly,
    pub codeword: Vec<Element>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EncodeStep {
    /// P is written down from its coefficients, where it is not interpolated.
    Coefficients,
    Plan,
    Evaluate(usize),
}

#[derive(Debug)]
pub struct Transmission {
    pub encoded: Rc<Encoded>,
    pub received: Vec<Packet>,
}

pub fn send(recorder: &mut Recorder, sending: &Sending) -> Rc<Transmission> {
    let Sending { code, message, fates } = sending;
    let poly = match code.encoding {
        Encoding::Values => {
            let points: Vec<_> = code.points.iter().copied().zip(message.iter().copied()).collect();
            interpolate(recorder, [Chapter::Interpolate; 3], code.field, &points, code.interpolation)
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
    let chapter = if code.errors == 0 && transmission.changed().is_empty() { Chapter::Lose } else { Chapter::Corrupt };
    recorder.record(chapter, (0..fates.len()).map(|at| Step::Transmit(transmission.clone(), at)));
    transmission
}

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
    (0..codeword.len()).filter(|&i| received[i].is_some_and(|value| value != codeword[i])).collect()
}

impl Transmission {
    pub fn changed(&self) -> Vec<usize> {
        differences(&self.encoded.codeword, &self.received)
    }
}
