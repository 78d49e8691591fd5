//! Takes the values of a [`Request`] one at a time. Every command is read with these methods.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::choice::{Choice, IsText};
use super::command::Command;
use super::error::{InputError, Result, input_error};
use super::field::named_field;
use super::file;
use super::limits::MOST;
use super::note::Note;
use super::parameter::Parameter;
use super::quote::{did_you_mean, excerpt};
use super::request::Request;
use super::syntax::lists;
use super::syntax::portion::portion;
use super::syntax::token::Dialect;
use super::syntax::value::TypedValue;
use crate::algebra::{Element, Field};
use crate::engine::problem::{Packet, Portion};

/// A request while it is being read.
///
/// A method that takes a [`Parameter`] blames that parameter for its errors. The others blame the input.
pub struct Reader<'a> {
    pub request: &'a Request,
    /// The field, if the request names one.
    pub named_field: Option<Field>,
    /// Whether it is named inside the input, as `mod 7`.
    pub is_field_in_input: bool,
    /// What has been decided for the user so far.
    pub notes: Vec<Note>,
    /// The input and the divisor, with any `mod 7` blanked out.
    inputs: BTreeMap<Parameter, String>,
}

impl<'a> Reader<'a> {
    /// Starts on `request` by finding the field that it names.
    pub fn new(request: &'a Request) -> Result<Self> {
        let mut inputs = BTreeMap::new();
        for (parameter, text) in request.values() {
            if text.len() > file::MOST_BYTES {
                return Err(InputError::new(file::TOO_LARGE.into()).of(parameter));
            }
            if parameter.is_positional() {
                inputs.insert(parameter, text.to_string());
            }
        }
        let mut reader = Self { request, named_field: None, is_field_in_input: false, notes: Vec::new(), inputs };
        reader.named_field = reader.find_field()?;
        reader.is_field_in_input = reader.inputs.iter().any(|(&parameter, text)| request.get(parameter) != Some(text));
        Ok(reader)
    }

    fn find_field(&mut self) -> Result<Option<Field>> {
        // Its modulus need not be prime, so it is read as a count.
        if self.request.command == Command::Arithmetic {
            return Ok(None);
        }
        // A text message is sent as it stands, even one that says "mod 7".
        if self.request.command == Command::Send && self.is_text()? {
            return named_field(self.request, &mut BTreeMap::new());
        }
        named_field(self.request, &mut self.inputs)
    }

    /// The text of a positional parameter, which must be given.
    pub fn input(&self, parameter: Parameter) -> Result<String> {
        self.inputs.get(&parameter).cloned().ok_or_else(|| self.missing(parameter))
    }

    /// The error that asks for `parameter`.
    pub fn missing(&self, parameter: Parameter) -> InputError {
        let command = self.request.command;
        let name = if parameter.is_positional() {
            format!("the {}", parameter.label(command))
        } else {
            format!("--{}", parameter.name())
        };
        let (initial, rest) = parameter.meaning(command).split_at(1);
        input_error!("Give {name}: {}{rest}.", initial.to_lowercase()).of(parameter)
    }

    /// The field, for a command that can't choose one itself.
    pub fn field(&self) -> Result<Field> {
        self.named_field
            .ok_or_else(|| input_error!("Which prime is this mod? Give --mod, such as --mod 7.").of(Parameter::Mod))
    }

    /// The parameter to blame for a field that is too small.
    pub fn field_parameter(&self) -> Parameter {
        if self.request.has(Parameter::Field) { Parameter::Field } else { Parameter::Mod }
    }

    /// A whole number within `allowed`, if one is given.
    pub fn count(&self, parameter: Parameter, allowed: RangeInclusive<u64>) -> Result<Option<u64>> {
        let Some(text) = self.request.get(parameter) else {
            return Ok(None);
        };
        let count = parse_count(text.trim(), allowed).map_err(|error| error.of(parameter))?;
        Ok(Some(count))
    }

    /// A share of all the packets, if that is what is given.
    pub fn portion(&self, parameter: Parameter) -> Result<Option<Portion>> {
        portion(self.request.get(parameter).unwrap_or_default()).map_err(|error| error.of(parameter))
    }

    /// A count of packets or symbols, from `least` to [`MOST`], if one is given.
    pub fn small_count(&self, parameter: Parameter, least: u64) -> Result<Option<usize>> {
        let count = self.count(parameter, least..=MOST as u64)?;
        Ok(count.map(|count| count as usize))
    }

    /// The variant of `C` that is named, or else the default.
    pub fn choice<C: Choice>(&self) -> Result<C> {
        let Some(typed) = self.request.get(C::PARAMETER).map(str::trim) else {
            return Ok(C::default());
        };
        let command = self.request.command;
        let named = C::offered(command).into_iter().find(|choice| choice.word().eq_ignore_ascii_case(typed));
        named.ok_or_else(|| not_one_of(&C::words(command), typed).of(C::PARAMETER))
    }

    /// Whether the message is text, sent as bytes.
    pub fn is_text(&self) -> Result<bool> {
        Ok(self.choice::<IsText>()? == IsText::True)
    }

    /// The numbers that an option lists, if it is given.
    pub fn list(&mut self, parameter: Parameter) -> Result<Option<Vec<TypedValue>>> {
        let Some(text) = self.request.get(parameter) else {
            return Ok(None);
        };
        let values = lists::list(text, Dialect::of_field(self.named_field), &mut self.notes)
            .map_err(|error| error.of(parameter))?;
        Ok(Some(values))
    }

    /// `value` as an element of `field`.
    pub fn element(&mut self, field: Field, value: &TypedValue) -> Result<Element> {
        value.element(field, &mut self.notes)
    }

    /// Each of `values` as an element of `field`.
    pub fn elements(&mut self, field: Field, values: &[TypedValue]) -> Result<Vec<Element>> {
        let mut elements = Vec::with_capacity(values.len());
        for value in values {
            elements.push(self.element(field, value)?);
        }
        Ok(elements)
    }

    /// `value` as a packet, which may be lost.
    pub fn packet(&mut self, field: Field, value: &TypedValue) -> Result<Packet> {
        if value.is_lost() {
            return Ok(None);
        }
        self.element(field, value).map(Some)
    }

    /// Each of `values` as a packet.
    pub fn packets(&mut self, field: Field, values: &[TypedValue]) -> Result<Vec<Packet>> {
        let mut packets = Vec::with_capacity(values.len());
        for value in values {
            packets.push(self.packet(field, value)?);
        }
        Ok(packets)
    }
}

fn parse_count(text: &str, allowed: RangeInclusive<u64>) -> Result<u64> {
    let least = *allowed.start();
    let most = *allowed.end();
    let typed = excerpt(text);
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match text.parse() {
        Ok(count) if allowed.contains(&count) => Ok(count),
        Ok(count) if count < least => Err(input_error!("{count} is too few: this must be at least {least}.")),
        _ if is_number => Err(input_error!("{typed} is too many: rsteps takes {most} at most.")),
        _ => Err(input_error!("“{typed}” is not a count. Give a whole number, {least} or more.")),
    }
}

fn not_one_of(words: &[&str], typed: &str) -> InputError {
    let typed = excerpt(typed);
    let likely = did_you_mean(&typed, words.iter().copied());
    input_error!("“{typed}” is not one of {}.{likely}", words.join(", "))
}
