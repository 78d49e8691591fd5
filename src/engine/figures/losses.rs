//! Pictures of other ways to survive lost packets.

use super::{Decoded, FigureError, Result, require};
use crate::algebra::{Element, Field, Ring};
use crate::engine::problem::Sending;

/// Sending every symbol several times.
#[derive(Debug)]
pub struct Repeat {
    pub message: Vec<Element>,
    pub losses: usize,
    pub order: u32,
    pub beats: Vec<RepeatBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RepeatBeat {
    Copies,
    Worst,
    Cost,
    Least,
}

impl Repeat {
    pub(super) fn new(sending: &Sending) -> Result<Self> {
        use RepeatBeat::*;
        let (losses, order) = (sending.code.redundancy(), sending.code.field.order());
        require(losses > 0, FigureError::SparePackets)?;
        Ok(Self { message: sending.message.clone(), losses, order, beats: vec![Copies, Worst, Cost, Least] })
    }
}

/// Sending the symbols and their sum.
#[derive(Debug)]
pub struct Sum {
    pub field: Field,
    /// The message, then its sum.
    pub packets: Vec<Element>,
    pub beats: Vec<SumBeat>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SumBeat {
    Add,
    Lose(usize),
}

impl Sum {
    pub(super) fn new(sending: &Sending) -> Self {
        let (field, mut packets) = (sending.code.field, sending.message.clone());
        packets.push(packets.iter().fold(0, |total, &symbol| field.add(total, symbol)));
        Self {
            field,
            beats: itertools::chain([SumBeat::Add], (0..packets.len()).map(SumBeat::Lose)).collect(),
            packets,
        }
    }
}

/// Bytes that vanish without a gap, placed again by the tags that the others carry.
#[derive(Debug)]
pub struct Tags {
    pub order: u32,
    /// Positions are tagged mod one more than the bytes that may vanish.
    pub ring: Ring,
    pub sent: Vec<Byte>,
    /// Each byte that arrives, with the position that its tag gives it.
    pub arrived: Vec<(Byte, usize)>,
    pub beats: Vec<TagsBeat>,
}

#[derive(Clone, Copy, Debug)]
pub struct Byte {
    pub tag: Element,
    pub value: Element,
    pub packed: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TagsBeat {
    Tag,
    Pack,
    Room,
    Vanish,
    Unpack,
    Place(usize),
    Gaps,
}

impl Tags {
    pub(super) fn new(Decoded { code, decoding, .. }: Decoded) -> Result<Self> {
        use TagsBeat::*;
        let (sent, order) = (decoding.sent.as_ref().ok_or(FigureError::AnotherCommand)?, code.field.order());
        require(code.field.poly().is_none(), FigureError::PrimeField)?;
        require(code.redundancy() > 0, FigureError::SparePackets)?;
        require(decoding.reception.lost() <= code.redundancy(), FigureError::FewerLosses)?;
        let ring = Ring { modulus: code.redundancy() as u32 + 1 };
        let byte = |position: usize, value: Element| {
            let tag = ring.reduce(position as i128);
            Byte { tag, value, packed: u64::from(tag) * u64::from(order) + u64::from(value) }
        };
        // The receiver has only the tag: it takes the next position that bears it.
        let place = |last: &mut usize, byte: Byte| {
            *last += 1 + ring.reduce(i128::from(byte.tag) - (*last as i128 + 1)) as usize;
            Some((byte, *last))
        };
        let survivors = (1..).zip(&sent.received).filter_map(|(position, &value)| Some(byte(position, value?)));
        let arrived: Vec<_> = survivors.scan(0, place).collect();
        let beats =
            itertools::chain!([Tag, Pack, Room, Vanish, Unpack], (0..arrived.len()).map(Place), [Gaps]).collect();
        let sent = (1..).zip(&sent.encoded.codeword).map(|(position, &value)| byte(position, value)).collect();
        Ok(Self { order, ring, sent, arrived, beats })
    }
}
