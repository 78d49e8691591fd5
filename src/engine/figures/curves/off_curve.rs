//! Lost and changed packets beside a curve.

use itertools::Itertools;
use strum::VariantArray;

use super::drawable::{MOST_FIXING, MOST_MARKED, curve_through, require_count, require_drawable, require_low, spread};
use crate::algebra::{Element, Field, Fraction, RealPoly, Unreduced};
use crate::engine::figures::decoded::{Decoded, Provenance};
use crate::engine::figures::error::{FigureError, Result, require};
use crate::engine::problem::{Code, Encoding, Packet};

/// Packets as points on P, and what the channel does to them.
#[derive(Debug)]
pub struct OffCurve {
    pub code: Code,
    pub curve: RealPoly,
    /// One for each of the code's points.
    pub packets: Vec<DrawnPacket>,
    pub beats: Vec<OffCurveBeat>,
}

/// One packet, by the heights at which it is drawn.
#[derive(Debug)]
pub struct DrawnPacket {
    pub x: Element,
    pub sent: Fraction,
    /// A height that reduces to what arrived, unless the packet was lost. It is `sent` unless the packet changed.
    pub arrived: Option<Fraction>,
}

/// A step of [`OffCurve`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub enum OffCurveBeat {
    Message,
    Sent,
    Arrived,
    Fitted,
    Restored,
}

impl OffCurve {
    /// A changed packet is drawn at least this share of the plot's height away from the curve.
    const CLEARANCE: f64 = 0.25;

    /// The figure for this problem, if it can be drawn.
    pub fn new(decoded: Decoded) -> Result<Self> {
        let code = decoded.code;
        let field = code.field;
        require_drawable(field, &code.points)?;
        require_count("symbols in the message", code.length, 1..=MOST_FIXING)?;
        require_count("packets", code.points.len(), code.length.max(2)..=MOST_MARKED)?;
        let settled = decoded.settled()?;
        let transmission = decoded.decoding.sent.as_ref().ok_or(FigureError::AnotherCommand)?;
        require(matches!(settled.provenance, Provenance::Sent), FigureError::Survivable)?;

        let codeword = &transmission.encoded.codeword;
        let curve = if code.encoding == Encoding::Values {
            let message = code.points.iter().copied().zip(codeword.iter().copied()).take(code.length);
            curve_through(field, &message.collect_vec())?
        } else {
            RealPoly::whole(settled.poly.coefficients().iter().copied())
        };
        require_low(code.points.iter().map(|&x| curve.at(x)))?;

        let clearance = spread(&curve, &code.points) * Self::CLEARANCE;
        let draw = |(&x, &received): (&Element, &Packet)| {
            let sent = curve.at(x);
            let is_kept = sent.reduced(field) == received;
            let height = |value| if is_kept { sent } else { clear_of(field, value, sent, clearance) };
            DrawnPacket { x, sent, arrived: received.map(height) }
        };
        let packets = code.points.iter().zip(&transmission.received).map(draw).collect_vec();
        require_low(packets.iter().filter_map(|packet| packet.arrived))?;

        let mut beats = OffCurveBeat::VARIANTS.to_vec();
        if packets.iter().all(DrawnPacket::is_kept) {
            beats.retain(|&beat| beat != OffCurveBeat::Restored);
        }
        Ok(Self { code: code.clone(), curve, packets, beats })
    }
}

/// `value` itself if that is `clearance` away from `sent`, or else the next number that is and has its remainder.
fn clear_of(field: Field, value: Element, sent: Fraction, clearance: f64) -> Fraction {
    let step = Unreduced::from(field.order());
    let mut height = Unreduced::from(value);
    while (height as f64 - sent.to_f64()).abs() < clearance {
        height += step;
    }
    height.into()
}

impl DrawnPacket {
    /// Whether it arrived as it was sent.
    pub fn is_kept(&self) -> bool {
        self.arrived == Some(self.sent)
    }

    /// Whether it arrived with another value.
    pub fn is_changed(&self) -> bool {
        self.arrived.is_some() && !self.is_kept()
    }
}
