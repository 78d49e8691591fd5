//! `decode`: the packets that arrived, in order or as the pairs that survived.

use itertools::Itertools;

use super::code::{self, Dimensions};
use super::{points, script};
use crate::algebra::{Element, Field};
use crate::engine::problem::{Code, Encoding, Packet, Problem};
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::syntax::lists::{self, TypedPackets};
use crate::notation::syntax::token::Dialect;
use crate::notation::syntax::value::{TypedPair, TypedValue};

/// Between surviving pairs, up to this many missing points are shown as lost packets.
const MOST_GAPS: usize = 32;

/// Reads the packets and the code that they were sent in.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let script = script::read(reader)?;
    let input = reader.input(Parameter::Input)?;
    reader.named_field = reader.named_field.or(script::default_field(&script));
    let packets = lists::packets(&input, Dialect::of_symbols(&script, reader.named_field), &mut reader.notes);
    let packets = packets
        .map_err(|error| script::advise_letters(error, &script, &input, "For packets in letters, give --alphabet."))?;
    let field = reader.field()?;
    let listed = reader.list(Parameter::Points)?;
    let length = reader.small_count(Parameter::Length, 1)?;

    let points;
    let received;
    match packets {
        TypedPackets::InOrder(values) => {
            received = reader.packets(field, &values)?;
            points = points::of_packets(reader, field, values.len(), listed.as_deref())?;
        }
        TypedPackets::Pairs(pairs) => {
            points = points_around(reader, field, &pairs, listed.as_deref(), length)?;
            received = laid_out(reader, field, &pairs, &points)?;
        }
    }
    let Dimensions { length, errors } = code::dimensions(reader, &received, length)?;
    let code = code::with_choices(reader, Code { script, ..Code::plain(field, points, length, errors) })?;
    Ok(Problem::Decode { code, received })
}

/// The request to decode `received`.
pub fn write(code: &Code, received: &[Packet]) -> Request {
    let mut request = Request::with_input(Command::Decode, script::spell(&code.script, received));
    code::write_dimensions(&mut request, Parameter::Length, code);
    code::write_choices(&mut request, code);
    points::write(&mut request, code);
    script::write(&mut request, &code.script);
    request
}

/// The x of every packet, lost ones included, when only the surviving `pairs` were typed.
fn points_around(
    reader: &mut Reader,
    field: Field,
    pairs: &[TypedPair],
    listed: Option<&[TypedValue]>,
    length: Option<usize>,
) -> Result<Vec<Element>> {
    let typed_xs = pairs.iter().map(|pair| pair.x.clone()).collect_vec();
    let xs = points::distinct(reader, field, &typed_xs)?;
    if let Some(listed) = listed {
        return points::of_packets(reader, field, listed.len(), Some(listed));
    }

    // A point typed as p is the last of 1, 2, …, p, though it reduces to 0.
    let has_typed_zero = typed_xs.iter().any(|x| x.whole() == Some(0));
    let likely_start = if has_typed_zero { 0 } else { points::USUAL_START };
    let start = points::start(reader, field)?.unwrap_or(likely_start);

    let steps_from_start = |x: Element| field.count_on(x, (field.order() - start) as usize) as usize;
    let survivors = xs.into_iter().map(steps_from_start).collect_vec();
    let unbroken = unbroken_count(field, &survivors, length, reader.choice()?);
    let steps = (0..unbroken).chain(survivors).sorted().dedup();
    let points = steps.map(|steps| field.count_on(start, steps)).collect_vec();
    if points.len() > MOST {
        return Err(input_error!(
            "With the message's own points that is {} packets, and rsteps takes {MOST} at most.",
            points.len()
        ));
    }
    Ok(points)
}

/// How many points from the start are all taken to be packets. `survivors` are counted in steps from the start.
fn unbroken_count(field: Field, survivors: &[usize], length: Option<usize>, encoding: Encoding) -> usize {
    let by_values = encoding == Encoding::Values;
    // A message that is held in values needs its own points, whether or not they arrived.
    let message_points = if by_values { length.unwrap_or(0).min(field.order() as usize) } else { 0 };

    let to_last_survivor = survivors.iter().max().map_or(0, |last| last + 1);
    let has_few_gaps = to_last_survivor <= MOST.min(survivors.len() + MOST_GAPS);
    if has_few_gaps && (by_values || length.is_some()) { to_last_survivor.max(message_points) } else { message_points }
}

/// The packet at each of `points`: the value of its pair, or lost if it has none.
fn laid_out(reader: &mut Reader, field: Field, pairs: &[TypedPair], points: &[Element]) -> Result<Vec<Packet>> {
    let mut received = vec![None; points.len()];
    for pair in pairs {
        let packet = reader.packet(field, &pair.y)?;
        let index = points::index_of(reader, field, points, &pair.x)?;
        received[index] = packet;
    }
    Ok(received)
}
