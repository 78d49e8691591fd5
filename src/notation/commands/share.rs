//! `share`: a secret, and the polynomial that hides it.

use itertools::Itertools;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::holder::Holder;
use super::{points, room};
use crate::algebra::{Element, Field, Poly};
use crate::engine::problem::{Code, Encoding, Problem};
use crate::notation::command::Command;
use crate::notation::error::{Result, input_error};
use crate::notation::note::Note;
use crate::notation::parameter::Parameter;
use crate::notation::reader::Reader;
use crate::notation::request::Request;
use crate::notation::spelling::{counted, in_field};
use crate::notation::syntax::lists;
use crate::notation::syntax::polynomial::looks_like_a_polynomial;
use crate::notation::syntax::token::Dialect;
use crate::notation::syntax::value::TypedValue;

const DEFAULT_SEED: u64 = 1;

/// Reads the secret and how it is to be shared.
pub fn read(reader: &mut Reader) -> Result<Problem> {
    let input = reader.input(Parameter::Input)?;
    if let Some(holder) = Holder::read(reader, &input)? {
        return read_held(reader, &holder);
    }
    let secret = secret(reader, &input)?;
    let threshold = reader.small_count(Parameter::Threshold, 1)?;
    let threshold = threshold.ok_or_else(|| reader.missing(Parameter::Threshold))?;
    let listed = reader.list(Parameter::Points)?;
    let shares = share_count(reader, threshold, listed.as_deref())?;

    // The secret takes up a point too, at x = 0.
    let least_order = shares + 1;
    let field = match reader.named_field {
        Some(field) => field,
        None => room::smallest_field(reader, listed.iter().flatten().chain([&secret]), least_order)?,
    };
    let mut coefficients = room::exact_symbols(reader, field, &[secret], least_order)?;
    let points = share_points(reader, field, shares, listed.as_deref())?;
    coefficients.extend(hiding_coefficients(reader, field, threshold - 1)?);

    let code = Code { encoding: Encoding::Secret, ..Code::plain(field, points, threshold, 0) };
    Ok(Problem::Share { code, poly: Poly::new(coefficients) })
}

/// The request to share the constant of `poly`, hidden by its other coefficients.
pub fn write(code: &Code, poly: &Poly) -> Request {
    let mut request = Request::with_input(Command::Share, poly.coefficient(0));
    request.set(Parameter::Threshold, code.length);
    request.set(Parameter::Shares, code.points.len());
    request.set(Parameter::Coefficients, (1..code.length).map(|degree| poly.coefficient(degree)).join(","));
    let has_usual_points = code.points.iter().zip(points::USUAL_START..).all(|(&x, usual)| x == usual);
    if !has_usual_points {
        request.set(Parameter::Points, code.points.iter().join(","));
    }
    request
}

/// Whether `request` shares a secret, and says nothing of the polynomial that is to hide it.
pub fn leaves_to_chance(request: &Request) -> bool {
    let is_polynomial = |reader: Reader| {
        reader.input(Parameter::Input).is_ok_and(|input| looks_like_a_polynomial(&input, reader.named_field))
    };
    request.command == Command::Share
        && !request.has(Parameter::Seed)
        && !request.has(Parameter::Coefficients)
        && !Reader::new(request).is_ok_and(is_polynomial)
}

/// Reads how the constant of `holder` is to be shared.
fn read_held(reader: &mut Reader, holder: &Holder) -> Result<Problem> {
    if let Some(extra) = [Parameter::Coefficients, Parameter::Seed].into_iter().find(|&extra| reader.request.has(extra))
    {
        return Err(input_error!("The polynomial gives every coefficient. Leave --{} out.", extra.name()).of(extra));
    }
    let threshold = reader.small_count(Parameter::Threshold, 1)?.unwrap_or(holder.length);
    if threshold < holder.length {
        let error = input_error!(
            "It takes {} shares to fix a polynomial of degree {}. Try --threshold {0}.",
            holder.length,
            holder.length - 1
        );
        return Err(error.of(Parameter::Threshold));
    }
    let listed = reader.list(Parameter::Points)?;
    let shares = share_count(reader, threshold, listed.as_deref())?;
    let field = match reader.named_field {
        Some(field) => field,
        None => room::smallest_field(reader, listed.iter().flatten().chain(&holder.coefficients), shares + 1)?,
    };
    if field.poly().is_none() {
        room::exact_symbols(reader, field, holder.typed_constant().as_slice(), shares + 1)?;
    }
    let poly = holder.in_field(reader, field)?;
    let points = share_points(reader, field, shares, listed.as_deref())?;
    let code = Code { encoding: Encoding::Secret, ..Code::plain(field, points, threshold, 0) };
    Ok(Problem::Share { code, poly })
}

fn secret(reader: &mut Reader, input: &str) -> Result<TypedValue> {
    match &lists::list(input, Dialect::of_field(reader.named_field), &mut reader.notes)?[..] {
        [secret] => Ok(secret.clone()),
        _ => Err(input_error!("A secret is one number. Share a longer one a number at a time.")),
    }
}

/// How many shares are handed out: as many as `--shares` says, or as there are points `listed`.
fn share_count(reader: &Reader, threshold: usize, listed: Option<&[TypedValue]>) -> Result<usize> {
    let given = reader.small_count(Parameter::Shares, 1)?.or(listed.map(<[_]>::len));
    let shares = given.ok_or_else(|| reader.missing(Parameter::Shares))?;
    if shares < threshold {
        let error = input_error!(
            "With a threshold of {threshold} and only {}, nobody could ever find the secret. \
            Hand out at least {threshold}.",
            counted(shares, "share")
        );
        return Err(error.of(Parameter::Shares));
    }
    Ok(shares)
}

/// The x of each share, none of which may be 0.
fn share_points(
    reader: &mut Reader,
    field: Field,
    shares: usize,
    listed: Option<&[TypedValue]>,
) -> Result<Vec<Element>> {
    let available = field.order() as usize - 1;
    if shares > available {
        let error = input_error!(
            "There are only {} {} besides x = 0, which holds the secret, so {shares} shares won't fit. {}",
            counted(available, "point"),
            in_field(field),
            room::advise_larger(reader, field, shares as u64 + 1)
        );
        return Err(error.of(reader.field_parameter()));
    }
    let points = points::of_packets(reader, field, shares, listed)?;
    if points.contains(&0) {
        let error = input_error!("The share at x = 0 would be the secret itself. Use other points.");
        return Err(error.of(Parameter::Points));
    }
    Ok(points)
}

/// The `count` coefficients of x, x², …, as given or drawn from the seed.
fn hiding_coefficients(reader: &mut Reader, field: Field, count: usize) -> Result<Vec<Element>> {
    let seed = reader.count(Parameter::Seed, 0..=u64::MAX)?;
    let Some(given) = reader.list(Parameter::Coefficients)? else {
        return Ok(drawn_coefficients(reader, field, count, seed.unwrap_or(DEFAULT_SEED)));
    };
    let coefficients = if seed.is_some() {
        Err(input_error!("The seed draws coefficients at random. Give --coefficients or --seed, not both."))
    } else if given.len() != count {
        Err(input_error!(
            "A threshold of {} takes {} besides the secret, not {}.",
            count + 1,
            counted(count, "coefficient"),
            given.len()
        ))
    } else {
        reader.elements(field, &given)
    };
    coefficients.map_err(|error| error.of(Parameter::Coefficients))
}

fn drawn_coefficients(reader: &mut Reader, field: Field, count: usize, seed: u64) -> Vec<Element> {
    if count > 0 {
        Note::Seed(seed).add_to(&mut reader.notes);
    }
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut coefficients = Vec::new();
    for _ in 0..count {
        coefficients.push(field.count_on(0, random.next_u32() as usize));
    }
    coefficients
}
