//! Figures of other ways to survive lost packets.

use strum::VariantArray;

use super::decoded::Decoded;
use super::error::{FigureError, Result, require};
use crate::algebra::{Element, Field, Ring, Unreduced};
use crate::engine::problem::Sending;

/// Sending every symbol several times.
#[derive(Debug)]
pub struct Repeat {
    pub message: Vec<Element>,
    /// How many packets may be lost.
    pub losses: usize,
    /// How many values a symbol can have.
    pub order: u32,
    pub beats: Vec<RepeatBeat>,
}

/// A step of [`Repeat`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum RepeatBeat {
    Copies,
    /// Every loss falls on one symbol.
    Worst,
    /// How many packets repeating takes.
    Cost,
    /// How few any scheme could take.
    Least,
}

impl Repeat {
    /// Repeats the message often enough to survive as many losses as its code does.
    pub(super) fn new(sending: &Sending) -> Result<Self> {
        let losses = sending.code.redundancy();
        require(losses > 0, FigureError::SparePackets)?;
        let order = sending.code.field.order();
        Ok(Self { message: sending.message.clone(), losses, order, beats: RepeatBeat::VARIANTS.to_vec() })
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

/// A step of [`Sum`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SumBeat {
    Add,
    /// Losing the packet with this index.
    Lose(usize),
}

impl Sum {
    /// Adds the sum to the message, and loses each packet in turn.
    pub(super) fn new(sending: &Sending) -> Self {
        let field = sending.code.field;
        let total = sending.message.iter().fold(0, |total, &symbol| field.add(total, symbol));
        let mut packets = sending.message.clone();
        packets.push(total);

        let mut beats = vec![SumBeat::Add];
        beats.extend((0..packets.len()).map(SumBeat::Lose));
        Self { field, packets, beats }
    }
}

/// Bytes that vanish without a gap, placed again by the tags that the others carry.
#[derive(Debug)]
pub struct Tags {
    /// How many values a symbol can have.
    pub order: u32,
    /// Positions are tagged mod one more than the bytes that may vanish.
    pub ring: Ring,
    pub sent: Vec<Byte>,
    pub arrived: Vec<PlacedByte>,
    /// The positions at which a value was changed on the way.
    pub changed: Vec<usize>,
    pub beats: Vec<TagsBeat>,
}

/// A packet's value, with the tag of its position.
#[derive(Clone, Copy, Debug)]
pub struct Byte {
    pub tag: Element,
    pub value: Element,
    /// The tag times the field's order, plus the value.
    pub packed: u64,
}

/// A byte that arrives, and where the receiver puts it.
#[derive(Clone, Copy, Debug)]
pub struct PlacedByte {
    pub byte: Byte,
    /// The position after that of the byte before, counting from 1.
    pub due: usize,
    /// The first position from there on that has this byte's tag.
    pub position: usize,
}

/// A step of [`Tags`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TagsBeat {
    Tag,
    Pack,
    /// Whether every tag and value fit in a byte.
    Room,
    Vanish,
    Unpack,
    /// Placing the byte that arrived with this index.
    Place(usize),
    /// The packets, with gaps where bytes vanished.
    Gaps,
}

impl Tags {
    /// Tags the packets that were sent, and lets the lost ones vanish.
    pub(super) fn new(Decoded { code, decoding, .. }: Decoded) -> Result<Self> {
        let transmission = decoding.sent.as_ref().ok_or(FigureError::AnotherCommand)?;
        require(code.field.poly().is_none(), FigureError::PrimeField)?;
        require(code.redundancy() > 0, FigureError::SparePackets)?;
        require(decoding.reception.lost() <= code.redundancy(), FigureError::FewerLosses)?;

        let order = code.field.order();
        let ring = Ring { modulus: code.redundancy() as u32 + 1 };
        let tagged = |position: Unreduced, value: Element| {
            let tag = ring.reduce(position);
            Byte { tag, value, packed: u64::from(tag) * u64::from(order) + u64::from(value) }
        };
        let codeword = &transmission.encoded.codeword;
        let sent = (1..).zip(codeword).map(|(position, &value)| tagged(position, value)).collect();
        let survivors =
            (1..).zip(&transmission.received).filter_map(|(position, &value)| Some(tagged(position, value?)));
        let arrived = place_by_tags(ring, survivors);

        let mut beats = vec![TagsBeat::Tag, TagsBeat::Pack, TagsBeat::Room, TagsBeat::Vanish, TagsBeat::Unpack];
        beats.extend((0..arrived.len()).map(TagsBeat::Place));
        beats.push(TagsBeat::Gaps);
        let changed = transmission.changed().iter().map(|index| index + 1).collect();
        Ok(Self { order, ring, sent, arrived, changed, beats })
    }
}

/// Places `bytes` as the receiver must, which has only their tags to go by.
fn place_by_tags(ring: Ring, bytes: impl Iterator<Item = Byte>) -> Vec<PlacedByte> {
    let mut placed = Vec::new();
    let mut due = 1;
    for byte in bytes {
        let skipped = ring.reduce(Unreduced::from(byte.tag) - due as Unreduced);
        let position = due + skipped as usize;
        placed.push(PlacedByte { byte, due, position });
        due = position + 1;
    }
    placed
}
