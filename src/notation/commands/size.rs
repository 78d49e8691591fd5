//! `size`: what a code has to carry and survive.

use crate::engine::problem::{Needs, Portion, Problem};
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;

/// Nothing is built, only counted, so the limit on packets doesn't apply.
const MOST_COUNTED: u64 = 1_000_000_000;

/// As many packets as the largest counts come to.
const MOST_PACKETS: u64 = 4 * MOST_COUNTED;

/// Reads the counts, of which only the length must be given. Losses and errors may be shares of all the packets.
pub fn read(reader: &Reader) -> Result<Problem> {
    let length = reader.count(Parameter::Length, 1..=MOST_COUNTED)?;
    let length = length.ok_or_else(|| reader.missing(Parameter::Length))?;
    let lost_share = reader.portion(Parameter::Erasures)?;
    let changed_share = reader.portion(Parameter::Errors)?;
    let needs = Needs {
        length,
        erasures: count_unless(reader, Parameter::Erasures, lost_share)?,
        errors: count_unless(reader, Parameter::Errors, changed_share)?,
        lost_share,
        changed_share,
        bits: reader.count(Parameter::Bits, 1..=u32::BITS.into())?.map(|bits| bits as u32),
        field: reader.named_field,
    };
    check_shares(&needs)?;
    Ok(Problem::Size(needs))
}

/// The request to size a code for `needs`.
pub fn write(needs: &Needs) -> Request {
    let mut request = Request::new(Command::Size);
    request.set(Parameter::Length, needs.length);
    write_damage(&mut request, Parameter::Erasures, needs.erasures, needs.lost_share);
    write_damage(&mut request, Parameter::Errors, needs.errors, needs.changed_share);
    if let Some(bits) = needs.bits {
        request.set(Parameter::Bits, bits);
    }
    request
}

/// The count given as `parameter`, which is 0 if that gave a `share`.
fn count_unless(reader: &Reader, parameter: Parameter, share: Option<Portion>) -> Result<u64> {
    if share.is_some() {
        return Ok(0);
    }
    Ok(reader.count(parameter, 0..=MOST_COUNTED)?.unwrap_or(0))
}

fn check_shares(needs: &Needs) -> Result<()> {
    let blamed = if needs.changed_share.is_some() { Parameter::Errors } else { Parameter::Erasures };
    if needs.share_left().numerator == 0 {
        let error = input_error!(
            "No number of packets is enough: each change costs 2 packets and each loss 1, and that takes them all. \
            Twice the share that is changed, with any share that is lost, must come to less than 1."
        );
        return Err(error.of(blamed));
    }
    if needs.packets() > MOST_PACKETS {
        return Err(input_error!("That takes over {MOST_PACKETS} packets, the most that rsteps counts.").of(blamed));
    }
    Ok(())
}

fn write_damage(request: &mut Request, parameter: Parameter, count: u64, share: Option<Portion>) {
    if let Some(share) = share {
        request.set(parameter, share);
    } else if count > 0 {
        request.set(parameter, count);
    }
}
