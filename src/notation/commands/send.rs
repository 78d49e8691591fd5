//! `send`: a message, the code that carries it, and what the channel does to each packet.

use itertools::Itertools;

use super::holder::Holder;
use super::{code, points, room, script};
use crate::engine::problem::{Code, Fate, Problem, Script, Sending};
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::limits::MOST;
use crate::notation::note::Note;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::counted;
use crate::notation::syntax::lists;
use crate::notation::syntax::token::{Dialect, NO_LETTER};
use crate::notation::syntax::value::{TypedNumber, TypedValue};

/// How many different bytes there are.
const BYTE_VALUES: usize = 256;

/// What the sender allows for.
struct Budget {
    /// How many packets go out in all.
    packets: usize,
    /// How many of them may be changed.
    errors: usize,
}

/// Reads the message, its code and the damage.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let script = script::read(reader)?;
    let input = reader.input(Parameter::Input)?;
    let holder = if script == Script::Numbers { Holder::read(reader, &input)? } else { None };
    let symbols = match &holder {
        Some(holder) => holder.coefficients.clone(),
        None => symbols(reader, &script, &input)?,
    };
    let length = holder.as_ref().map_or(symbols.len(), |holder| holder.length);
    let listed = reader.list(Parameter::Points)?;
    let Budget { packets, errors } = budget(reader, length, listed.as_deref())?;

    let field = match reader.named_field.or(script::default_field(&script)) {
        Some(field) => field,
        None => {
            let values = symbols.iter().chain(listed.iter().flatten());
            let letters = script::alphabet(&script).len();
            room::smallest_field(reader, values, packets.max(letters))?
        }
    };
    let least_order = if script == Script::Utf8 { packets.max(BYTE_VALUES) } else { packets };
    let mut message = Vec::new();
    if holder.is_none() {
        message = room::exact_symbols(reader, field, &symbols, least_order)?;
    }

    let points = points::of_packets(reader, field, packets, listed.as_deref())?;
    let code = code::with_choices(reader, Code { script, ..Code::plain(field, points, length, errors) })?;
    if let Some(holder) = holder {
        message = code.message(&holder.in_field(reader, field)?);
    }
    let fates = fates(reader, &code)?;
    Ok(Problem::Send(Sending { code, message, fates }))
}

/// The request to send this message and damage it in this way.
pub fn write(sending: &Sending) -> Request {
    let code = &sending.code;
    let mut request = Request::with_input(Command::Send, spelt_message(sending));
    let erasures = code.redundancy() - 2 * code.errors;
    if erasures > 0 {
        request.set(Parameter::Erasures, erasures);
    }
    // With erasures given, the errors are 0 unless they are given too.
    if erasures == 0 || code.errors > 0 {
        request.set(Parameter::Errors, code.errors);
    }
    write_fates(&mut request, sending);
    code::write_choices(&mut request, code);
    points::write(&mut request, code);
    script::write(&mut request, &code.script);
    request
}

fn spelt_message(Sending { code, message, .. }: &Sending) -> String {
    if code.script == Script::Utf8
        && let Some(text) = code.script.spell(message)
    {
        return text;
    }
    let packets = message.iter().copied().map(Some).collect_vec();
    script::spell(&code.script, &packets)
}

fn write_fates(request: &mut Request, sending: &Sending) {
    let mut changes = Vec::new();
    let mut losses = Vec::new();
    for (x, fate) in sending.code.points.iter().zip(&sending.fates) {
        match fate {
            Fate::Kept => {}
            Fate::Replaced(value) => changes.push(format!("{x}={value}")),
            Fate::Lost => losses.push(x.to_string()),
        }
    }
    request.set(Parameter::Corrupt, changes.join(","));
    request.set(Parameter::Lose, losses.join(","));
}

/// The message as it was typed.
fn symbols(reader: &mut Reader, script: &Script, input: &str) -> Result<Vec<TypedValue>> {
    if *script == Script::Utf8 {
        return bytes(input);
    }
    let symbols = lists::list(input, Dialect::of_symbols(script, reader.named_field), &mut reader.notes);
    symbols.map_err(|error| script::advise_letters(error, script, input, "To send letters, give --text or --alphabet."))
}

/// The bytes of `text`, each with the span of the character that it is a part of.
fn bytes(text: &str) -> Result<Vec<TypedValue>> {
    if text.len() > MOST {
        return Err(input_error!("That is {} bytes, and rsteps takes {MOST} packets at most.", text.len()));
    }
    let value = |(at, byte): (usize, u8)| TypedValue {
        number: Some(TypedNumber::Whole(byte.into())),
        span: text.floor_char_boundary(at)..text.ceil_char_boundary(at + 1),
    };
    Ok(text.bytes().enumerate().map(value).collect())
}

/// The budget for a message of `length` symbols, from whichever counts and `listed` points are given.
fn budget(reader: &Reader, length: usize, listed: Option<&[TypedValue]>) -> Result<Budget> {
    let given_erasures = reader.small_count(Parameter::Erasures, 0)?;
    let given_errors = reader.small_count(Parameter::Errors, 0)?;
    let given_packets = reader.small_count(Parameter::Packets, 1)?.or(listed.map(<[_]>::len));

    let erasures = given_erasures.unwrap_or(0);
    let default_errors = match given_packets {
        Some(packets) => packets.saturating_sub(length + erasures) / 2,
        None if given_erasures.is_some() => 0,
        None => 1,
    };
    let errors = given_errors.unwrap_or(default_errors);
    let needed = length + erasures + 2 * errors;

    let cost = format!("{}, {erasures} lost and {errors} changed take {needed} packets", counted(length, "symbol"));
    match given_packets {
        _ if needed > MOST => Err(input_error!("{cost}, and rsteps takes {MOST} at most.")),
        Some(packets) if packets < needed => {
            let source = if reader.request.has(Parameter::Packets) { Parameter::Packets } else { Parameter::Points };
            Err(input_error!("{cost}, not {packets}. Send at least {needed}.").of(source))
        }
        Some(packets) => Ok(Budget { packets, errors }),
        None => Ok(Budget { packets: needed, errors }),
    }
}

/// What `--corrupt` and `--lose` do to each packet of `code`.
fn fates(reader: &mut Reader, code: &Code) -> Result<Vec<Fate>> {
    let mut fates = vec![Fate::Kept; code.points.len()];
    if let Some(text) = reader.request.get(Parameter::Corrupt) {
        corrupt(reader, code, &mut fates, text).map_err(|error| error.of(Parameter::Corrupt))?;
    }
    for x in reader.list(Parameter::Lose)?.unwrap_or_default() {
        set_fate(reader, code, &mut fates, &x, Fate::Lost).map_err(|error| error.of(Parameter::Lose))?;
    }
    Ok(fates)
}

/// Makes the changes in `text`, such as `2=1, 4=3`.
fn corrupt(reader: &mut Reader, code: &Code, fates: &mut [Fate], text: &str) -> Result<()> {
    // An x is a number whatever the alphabet, so what a change is written with can't be read as letters.
    let mask = |&c: &char| if c.is_ascii_digit() || " ,=-".contains(c) { NO_LETTER } else { c };
    let alphabet = Dialect::of_script(&code.script).alphabet.iter().map(mask).collect_vec();
    let dialect = Dialect { alphabet: &alphabet, ..Dialect::of_field(Some(code.field)) };

    let example = "2=1, 4=3, with the packet's x and then its new value";
    for change in lists::pairs(text, dialect, example, &mut reader.notes)? {
        let fate = reader.packet(code.field, &change.y)?.map_or(Fate::Lost, Fate::Replaced);
        set_fate(reader, code, fates, &change.x, fate)?;
        // 2,4 may have been meant as two packets.
        let between = text.get(change.x.span.end..change.y.span.start).unwrap_or_default();
        if let Fate::Replaced(value) = fate
            && ["", ","].contains(&between.trim())
            && !text.contains(['(', '['])
        {
            Note::LooseChange(reader.element(code.field, &change.x)?, value).add_to(&mut reader.notes);
        }
    }
    Ok(())
}

/// Gives the packet at `x` this `fate`, unless it already has another.
fn set_fate(reader: &mut Reader, code: &Code, fates: &mut [Fate], x: &TypedValue, fate: Fate) -> Result<()> {
    let index = points::index_of(reader, code.field, &code.points, x)?;
    if fates[index] != Fate::Kept && fates[index] != fate {
        let point = code.points[index];
        let happened = if fates[index] == Fate::Lost { "lost" } else { "changed" };
        return Err(
            input_error!("Packet {point} is already {happened}, and only one thing can happen to it.").at(&x.span)
        );
    }
    fates[index] = fate;
    Ok(())
}
