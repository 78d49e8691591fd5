//! From a [`Request`] to a [`Problem`], checking everything that the engine relies on.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use super::error::{InputError, Result, Span, input_error};
use super::field::named_field;
use super::polynomial::{below_headings, polynomial};
use super::request::{self, Choices};
use super::rows::Value;
use super::token::Dialect;
use super::{Command, MOST, Parameter, Request, excerpt, file, lists, nearest};
use crate::algebra::{Divisor, Element, Field, Matrix, Ring, Unreduced};
use crate::engine::problem::{Needs, Problem, Script, Show};

#[derive(Debug)]
pub struct Reading {
    pub problem: Problem,
    pub show: Show,
    pub notes: Vec<Note>,
}

/// Something that the reader did or decided, which the first step owns up to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Note {
    Reduced(Unreduced, Element),
    SmallestPrime,
    /// Counting up, the points passed the modulus.
    PointsWrap,
    /// In a polynomial, `0x2` was read as zero times x².
    NotHex,
    /// Digits that were run together were read one by one.
    Digits,
    /// This many lines above the data were skipped.
    Headings(usize),
    EmptyPlace,
    Seed(u64),
}

impl Note {
    pub(super) fn add_to(self, notes: &mut Vec<Self>) {
        // A few reductions are enough to show what happened to the rest.
        let is_reduction = |note: &Self| matches!(note, Self::Reduced(..));
        let enough = is_reduction(&self) && notes.iter().filter(|note| is_reduction(note)).count() > 3;
        if !enough && !notes.contains(&self) {
            notes.push(self);
        }
    }
}

pub fn read(request: &Request) -> Result<Reading> {
    let mut reader = Reader::new(request)?;
    let problem = match request.command {
        Command::Send => reader.send()?,
        Command::Decode => reader.decode()?,
        Command::Interpolate => reader.interpolate()?,
        Command::Reduce => reader.reduce()?,
        Command::Divide => reader.divide()?,
        Command::Share => reader.share()?,
        Command::Recover => reader.recover()?,
        Command::Size => reader.size()?,
        Command::Arithmetic => reader.arithmetic()?,
    };
    Ok(Reading { problem, show: reader.choice(Parameter::Show, request.command.shows())?, notes: reader.notes })
}

/// What is wrong with a request that may be half filled in: at most one refusal for each value.
pub fn faults(request: &Request) -> Vec<InputError> {
    let mut found: Vec<_> = read(request).err().into_iter().collect();
    for (parameter, text) in request.values() {
        let mut alone = Request::new(request.command);
        alone.set(parameter, text);
        let fault = Reader::new(&alone).and_then(|mut reader| reader.check_alone(parameter, request));
        found.extend(
            fault
                .err()
                .filter(|fault| fault.parameter == parameter && found.iter().all(|other| other.parameter != parameter)),
        );
    }
    found
}

pub(super) fn element(field: Field, number: Unreduced, span: &Span, notes: &mut Vec<Note>) -> Result<Element> {
    let order = field.order();
    if field.poly().is_some() && number.abs() >= order.into() {
        return Err(input_error!(at span, "{number} is not in GF({order}), whose elements are 0 to {}. \
            They are patterns of bits, so a larger number doesn't wrap round.", order - 1));
    }
    let reduced = field.reduce(number);
    if number != reduced.into() {
        Note::Reduced(number, reduced).add_to(notes);
    }
    Ok(reduced)
}

pub(super) fn number(value: &Value) -> Result<Unreduced> {
    value.number.ok_or_else(|| input_error!(at value.span, "This marks a lost packet, but a number is needed here."))
}

pub(super) fn dialect(script: &Script, field: Option<Field>) -> Dialect<'_> {
    // In text, a letter stands for its byte. No other character does, so that lists can still be typed.
    static BYTES: LazyLock<Vec<char>> =
        LazyLock::new(|| ('\0'..='z').map(|c| if c.is_alphabetic() { c } else { '\0' }).collect());
    let alphabet = match script {
        Script::Numbers => &[][..],
        Script::Alphabet(letters) => letters,
        Script::Utf8 => &BYTES,
    };
    Dialect { alphabet, single_digits: field.is_some_and(|field| field.order() < 10), no_hex: false }
}

pub(super) struct Reader<'a> {
    pub request: &'a Request,
    /// The field, if the request names one.
    pub named: Option<Field>,
    /// The input and the divisor, with any `mod 7` taken out.
    inputs: Vec<(Parameter, String)>,
    pub notes: Vec<Note>,
}

impl<'a> Reader<'a> {
    fn new(request: &'a Request) -> Result<Self> {
        if let Some((parameter, _)) = request.values().find(|(_, text)| text.len() > file::MOST_BYTES) {
            return Err(input_error!("{}", file::TOO_LARGE).of(parameter));
        }
        let inputs = request
            .values()
            .filter(|(parameter, _)| parameter.is_positional())
            .map(|(parameter, text)| (parameter, text.into()));
        let mut this = Self { request, named: None, inputs: inputs.collect(), notes: Vec::new() };
        // A text message is sent as it stands, even one that says "mod 7".
        let is_prose = request.command == Command::Send && this.choice(Parameter::Text, request::SWITCH)?;
        if request.command != Command::Arithmetic {
            this.named = named_field(request, if is_prose { &mut [] } else { &mut this.inputs })?;
        }
        Ok(this)
    }

    /// Checks what can be checked of one value without the others.
    fn check_alone(&mut self, parameter: Parameter, whole: &Request) -> Result<()> {
        use Parameter::*;
        match parameter {
            Length | Errors | Erasures | Packets | Threshold | Shares | Seed | Bits => {
                self.count(parameter, 0..=u64::MAX).map(drop)
            }
            Start | Points | Lose | Coefficients => self.list(parameter).map(drop),
            Alphabet => self.script().map(drop),
            Input | Divisor | Corrupt if [Alphabet, Text].iter().all(|&parameter| whole.get(parameter).is_none()) => {
                let text = self.input(parameter).or(self
                    .request
                    .get(parameter)
                    .map(String::from)
                    .ok_or_else(|| self.missing(parameter)))?;
                match (self.request.command, parameter) {
                    (Command::Divide, _) => Ok(()),
                    (Command::Reduce, _) => lists::matrix(&text, &mut self.notes).map(drop),
                    (Command::Interpolate | Command::Recover, _) | (_, Corrupt) => {
                        let example = if parameter == Corrupt { "2=1, 4=3" } else { "(1,3) (2,0)" };
                        lists::pairs(&text, Dialect::default(), example, &mut self.notes).map(drop)
                    }
                    _ => lists::packets(&text, Dialect::default(), &mut self.notes).map(drop),
                }
                .map_err(|refusal| refusal.of(parameter))
            }
            _ => Ok(()),
        }
    }

    pub fn input(&self, parameter: Parameter) -> Result<String> {
        self.inputs
            .iter()
            .find(|input| input.0 == parameter)
            .map(|input| input.1.clone())
            .ok_or_else(|| self.missing(parameter))
    }

    pub fn missing(&self, parameter: Parameter) -> InputError {
        let command = self.request.command;
        let name = if parameter.is_positional() {
            format!("the {}", parameter.label(command))
        } else {
            format!("--{}", parameter.name())
        };
        let (first, rest) = parameter.meaning(command).split_at(1);
        input_error!("Give {name}: {}{rest}.", first.to_lowercase()).of(parameter)
    }

    pub fn field(&self) -> Result<Field> {
        self.named
            .ok_or_else(|| input_error!("Which prime is this mod? Give --mod, such as --mod 7.").of(Parameter::Mod))
    }

    pub fn count(&self, parameter: Parameter, allowed: RangeInclusive<u64>) -> Result<Option<u64>> {
        let Some(text) = self.request.get(parameter).map(str::trim) else { return Ok(None) };
        let (typed, least, most) = (excerpt(text), allowed.start(), allowed.end());
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        match text.parse() {
            Ok(count) if allowed.contains(&count) => Ok(Some(count)),
            Ok(count) if count < *least => Err(input_error!("{count} is too few: this must be at least {least}.")),
            _ if is_number => Err(input_error!("{typed} is too many: rsteps takes {most} at most.")),
            _ => Err(input_error!("“{typed}” is not a count. Give a whole number, {least} or more.")),
        }
        .map_err(|refusal| refusal.of(parameter))
    }

    /// A count of packets or symbols.
    pub fn few(&self, parameter: Parameter, least: u64) -> Result<Option<usize>> {
        Ok(self.count(parameter, least..=MOST as u64)?.map(|count| count as usize))
    }

    pub fn choice<T: Copy>(&self, parameter: Parameter, choices: Choices<T>) -> Result<T> {
        let typed = self.request.get(parameter).map_or(choices[0].0, str::trim);
        let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(typed));
        found.map(|choice| choice.1).ok_or_else(|| {
            let (words, typed) = (parameter.choices(self.request.command), excerpt(typed));
            let likely = nearest(&typed, words.iter().copied()).unwrap_or_default();
            input_error!("“{typed}” is not one of {}. Did you mean {likely}?", words.join(", ")).of(parameter)
        })
    }

    pub fn list(&mut self, parameter: Parameter) -> Result<Option<Vec<Value>>> {
        let list = self.request.get(parameter).map(|text| lists::list(text, Dialect::default(), &mut self.notes));
        list.transpose().map_err(|refusal| refusal.of(parameter))
    }

    pub fn element(&mut self, field: Field, value: &Value) -> Result<Element> {
        element(field, number(value)?, &value.span, &mut self.notes)
    }

    /// The x values of different points.
    pub fn distinct(&mut self, field: Field, values: &[Value]) -> Result<Vec<Element>> {
        let mut xs = Vec::new();
        for value in values {
            let (x, typed) = (self.element(field, value)?, number(value)?);
            if let Some(earlier) = xs.iter().position(|&other| other == x) {
                let same = match number(&values[earlier])? {
                    earlier if earlier == typed => format!("x = {typed} comes twice"),
                    earlier => format!("x = {typed} is the same point as x = {earlier} mod {}", field.order()),
                };
                return Err(input_error!(at value.span, "{same}, and a polynomial has only one value at each point. \
                    Drop one of the two, or change its x."));
            }
            xs.push(x);
        }
        Ok(xs)
    }

    /// The input as pairs: their x values, and their y values as typed.
    pub fn points(&mut self) -> Result<(Field, Vec<Element>, Vec<Value>)> {
        let pairs = lists::pairs(&self.input(Parameter::Input)?, Dialect::default(), "(1,3) (2,0)", &mut self.notes)?;
        let (field, (xs, ys)) = (self.field()?, pairs.into_iter().map(<(_, _)>::from).unzip::<_, _, Vec<_>, _>());
        Ok((field, self.distinct(field, &xs)?, ys))
    }

    fn interpolate(&mut self) -> Result<Problem> {
        let (field, xs, ys) = self.points()?;
        let points = xs.into_iter().zip(&ys).map(|(x, y)| Ok((x, self.element(field, y)?))).collect::<Result<_>>()?;
        Ok(Problem::Interpolate { field, points, by: self.choice(Parameter::Interpolation, request::INTERPOLATIONS)? })
    }

    fn reduce(&mut self) -> Result<Problem> {
        let (rows, field) = (lists::matrix(&self.input(Parameter::Input)?, &mut self.notes)?, self.field()?);
        let rows = rows.iter().map(|row| row.iter().map(|value| self.element(field, value)).collect());
        Ok(Problem::Reduce { field, matrix: Matrix::new(rows.collect::<Result<_>>()?) })
    }

    fn divide(&mut self) -> Result<Problem> {
        let input = self.input(Parameter::Input)?;
        if !input.trim().contains('\n') {
            self.input(Parameter::Divisor)?;
        }
        let field = self.field()?;
        let mut dividend = below_headings(&input, field, &mut self.notes);
        // A file has the divisor on its last line.
        let (divisor, parameter) = match (self.input(Parameter::Divisor), dividend.trim().contains('\n')) {
            (Err(_), true) => {
                let split = dividend.trim_end().rfind('\n').unwrap_or(0);
                (" ".repeat(split) + &dividend.split_off(split), Parameter::Input)
            }
            (divisor, _) => (divisor?, Parameter::Divisor),
        };
        let (dividend, _) = polynomial(&dividend, field, &mut self.notes)?;
        let (divisor, sign) = polynomial(&divisor, field, &mut self.notes).map_err(|refusal| refusal.of(parameter))?;
        let Some(divisor) = Divisor::new(field, divisor) else {
            return Err(input_error!(
                "The divisor is zero {}, and nothing can be divided by zero. \
                It needs a coefficient that doesn't reduce to 0.",
                super::write::in_field(field)
            )
            .of(parameter));
        };
        Ok(Problem::Divide { field, dividend, divisor, sign })
    }

    fn arithmetic(&mut self) -> Result<Problem> {
        let [value] = &lists::list(&self.input(Parameter::Input)?, Dialect::default(), &mut self.notes)?[..] else {
            return Err(input_error!("Give one number."));
        };
        let number = Some(number(value)?).filter(|number| number.abs() < 1 << 64);
        let number =
            number.ok_or_else(|| input_error!(at value.span, "This number is too large. Keep it below 2^64."))?;
        let modulus = self.count(Parameter::Mod, 2..=u32::MAX.into())?.ok_or_else(|| self.missing(Parameter::Mod))?;
        Ok(Problem::Arithmetic { ring: Ring { modulus: modulus as u32 }, number })
    }

    fn size(&mut self) -> Result<Problem> {
        // Nothing is built, only counted, so the limit on packets doesn't apply.
        const MOST_COUNTED: u64 = 1_000_000_000;
        Ok(Problem::Size(Needs {
            length: self.count(Parameter::Length, 1..=MOST_COUNTED)?.ok_or_else(|| self.missing(Parameter::Length))?,
            erasures: self.count(Parameter::Erasures, 0..=MOST_COUNTED)?.unwrap_or(0),
            errors: self.count(Parameter::Errors, 0..=MOST_COUNTED)?.unwrap_or(0),
            bits: self.count(Parameter::Bits, 1..=32)?.map(|bits| bits as u32),
            field: self.named,
        }))
    }
}
