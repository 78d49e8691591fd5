//! `send` and `decode`: the code, the message, and what the channel does.

use super::error::{Result, input_error};
use super::lists::{self, Packets};
use super::reader::{Reader, dialect, number};
use super::rows::Value;
use super::write::{counted, in_field};
use super::{MOST, Note, Parameter, request};
use crate::algebra::{Element, Field, Unreduced, primes};
use crate::engine::problem::{Code, Fate, Packet, Problem, Script, Sending};

impl Reader<'_> {
    pub fn send(&mut self) -> Result<Problem> {
        let (script, input) = (self.script()?, self.input(Parameter::Input)?);
        let symbols = match script {
            Script::Utf8 => bytes(&input)?,
            _ => lists::list(&input, dialect(&script, self.named), &mut self.notes).map_err(|mut refusal| {
                if script == Script::Numbers && !input.contains(|c: char| c.is_ascii_digit()) {
                    refusal.reason += " To send letters, give --text or --alphabet.";
                }
                refusal
            })?,
        };
        let listed = self.list(Parameter::Points)?;
        let (packets, errors) = self.budget(symbols.len(), listed.as_deref())?;
        let letters = if let Script::Alphabet(letters) = &script { letters.len() } else { 0 };
        let field = match self.named.or(text_field(&script)) {
            Some(field) => field,
            None => self.smallest_field(symbols.iter().chain(listed.iter().flatten()), packets.max(letters))?,
        };
        let room = if script == Script::Utf8 { packets.max(256) } else { packets };
        let message = symbols.iter().map(|symbol| self.carried(field, symbol, room)).collect::<Result<_>>()?;
        let points = self.packet_points(field, packets, listed)?;
        let code = self.code(Code { script, ..Code::plain(field, points, symbols.len(), errors) })?;
        Ok(Problem::Send(Sending { fates: self.fates(&code)?, code, message }))
    }

    pub fn decode(&mut self) -> Result<Problem> {
        let (script, input) = (self.script()?, self.input(Parameter::Input)?);
        self.named = self.named.or(text_field(&script));
        let packets = lists::packets(&input, dialect(&script, self.named), &mut self.notes)?;
        let (field, listed, length) = (self.field()?, self.list(Parameter::Points)?, self.few(Parameter::Length, 1)?);
        let (points, received) = match packets {
            Packets::InOrder(values) => {
                let received = values.iter().map(|value| self.packet(field, value)).collect::<Result<_>>()?;
                (self.packet_points(field, values.len(), listed)?, received)
            }
            Packets::Pairs(pairs) => self.survivors(field, &pairs, listed, length)?,
        };
        let (length, errors) = self.dimensions(&received, length)?;
        let code = self.code(Code { script, ..Code::plain(field, points, length, errors) })?;
        Ok(Problem::Decode { code, received })
    }

    pub fn script(&self) -> Result<Script> {
        match (self.request.get(Parameter::Alphabet), self.choice(Parameter::Text, request::SWITCH)?) {
            (None, false) => Ok(Script::Numbers),
            (None, true) => Ok(Script::Utf8),
            (Some(_), true) => {
                Err(input_error!("Text is sent as bytes, so it has no alphabet. Give --text or --alphabet, not both."))
            }
            (Some(letters), false) if ["A-Z", "a-z", "0-9"].iter().any(|range| letters.contains(range)) => {
                Err(input_error!("A range is not expanded, since - may be a letter too. Write every letter out."))
            }
            (Some(letters), false) if letters.chars().count() > MOST => {
                Err(input_error!("An alphabet may have {MOST} letters at most."))
            }
            (Some(letters), false) => {
                match letters.char_indices().find(|&(at, c)| c.is_control() || letters[..at].contains(c)) {
                    Some((at, c)) if c.is_control() => {
                        Err(input_error!(at at..at + 1, "A control character can't be a letter."))
                    }
                    Some((at, c)) => Err(
                        input_error!(at at..at + c.len_utf8(), "“{c}” comes twice, so it would stand for two numbers. \
                    Give each letter once, with nothing between them."),
                    ),
                    None => Ok(Script::Alphabet(letters.chars().collect())),
                }
            }
        }
        .map_err(|refusal| refusal.of(Parameter::Alphabet))
    }

    pub fn code(&self, code: Code) -> Result<Code> {
        Ok(Code {
            encoding: self.choice(Parameter::Encoding, request::ENCODINGS)?,
            sign: self.choice(Parameter::LocatorSign, request::SIGNS)?,
            method: self.choice(Parameter::Method, request::METHODS)?,
            interpolation: self.choice(Parameter::Interpolation, request::INTERPOLATIONS)?,
            ..code
        })
    }

    pub fn field_key(&self) -> Parameter {
        if self.request.get(Parameter::Field).is_some() { Parameter::Field } else { Parameter::Mod }
    }

    /// How many packets the sender sends, and how many errors they allow for.
    fn budget(&self, length: usize, listed: Option<&[Value]>) -> Result<(usize, usize)> {
        let (erasures, errors) = (self.few(Parameter::Erasures, 0)?, self.few(Parameter::Errors, 0)?);
        let given = self.few(Parameter::Packets, 1)?.or(listed.map(<[_]>::len));
        let lossy = length + erasures.unwrap_or(0);
        let errors =
            errors.unwrap_or(given.map_or(usize::from(erasures.is_none()), |given| given.saturating_sub(lossy) / 2));
        let needed = lossy + 2 * errors;
        let job = format!(
            "{}, {} lost and {errors} changed take {needed} packets",
            counted(length, "symbol"),
            lossy - length
        );
        match given {
            Some(given) if given < needed => Err(input_error!("{job}, not {given}. Send at least {needed}.").of(
                if self.request.get(Parameter::Packets).is_some() { Parameter::Packets } else { Parameter::Points },
            )),
            None if needed > MOST => Err(input_error!("{job}, and rsteps takes {MOST} at most.")),
            _ => Ok((given.unwrap_or(needed), errors)),
        }
    }

    /// The message's length and the errors to allow for, either of which gives the other.
    pub fn dimensions(&self, received: &[Packet], length: Option<usize>) -> Result<(usize, usize)> {
        let count = received.len();
        match (length, self.few(Parameter::Errors, 0)?) {
            (Some(length), None) => Ok((length, count.saturating_sub(length) / 2)),
            (Some(length), Some(errors)) if errors == 0 || length + 2 * errors <= count => Ok((length, errors)),
            (Some(length), Some(errors)) => Err(input_error!(
                "Correcting {} in {} takes {length} + 2 × {errors} = {} packets, and there are {count}. Try --errors {}.",
                counted(errors, "error"), counted(length, "symbol"), length + 2 * errors, count.saturating_sub(length) / 2
            ).of(Parameter::Errors)),
            (None, _) if received.contains(&None) => Err(input_error!(
                "With packets lost, their number doesn't tell how long the message is. Give --length."
            ).of(Parameter::Length)),
            (None, Some(errors)) if 2 * errors < count => Ok((count - 2 * errors, errors)),
            (None, Some(_)) if count == 1 => Err(input_error!("This was read as one packet, which is too few. Put commas between the packets.")),
            (None, Some(errors)) => Err(input_error!(
                "Correcting {} takes {} spare packets, which leaves none of the {count} for a message. Try --errors {}.",
                counted(errors, "error"), 2 * errors, (count - 1) / 2
            ).of(Parameter::Errors)),
            (None, None) => Err(input_error!(
                "The packets don't tell how long the message is. Give --length, or give --errors to allow for."
            ).of(Parameter::Length)),
        }
    }

    /// The smallest prime field that holds `values` and has `points` elements.
    pub fn smallest_field<'v>(&mut self, values: impl Iterator<Item = &'v Value>, points: usize) -> Result<Field> {
        let largest = values.filter_map(|value| value.number).map(Unreduced::abs).max().unwrap_or(0);
        Note::SmallestPrime.add_to(&mut self.notes);
        let field = u32::try_from(largest)
            .ok()
            .and_then(|n| Field::prime(primes::at_least((points as u64).max(u64::from(n) + 1))));
        field.ok_or_else(|| input_error!("{largest} needs a prime above it, and the largest in rsteps is 4294967291. Split it into smaller symbols."))
    }

    /// A symbol that has to come back exactly as it was.
    pub fn carried(&mut self, field: Field, symbol: &Value, points: usize) -> Result<Element> {
        let typed = number(symbol)?;
        if typed >= field.order().into() {
            let fate =
                if field.poly().is_some() { "not fit".into() } else { format!("come back as {}", field.reduce(typed)) };
            let needed = u64::try_from(typed).unwrap_or(u64::MAX).saturating_add(1).max(points as u64);
            return Err(input_error!(at symbol.span, "{typed} would {fate}: symbols {} go up to {}. {}",
                in_field(field), field.order() - 1, larger(field, needed)));
        }
        self.element(field, symbol)
    }

    pub fn packet(&mut self, field: Field, value: &Value) -> Result<Packet> {
        value.number.map(|_| self.element(field, value)).transpose()
    }

    fn fates(&mut self, code: &Code) -> Result<Vec<Fate>> {
        let mut fates = vec![Fate::Kept; code.points.len()];
        let mut seal = |this: &mut Self, x: &Value, fate| {
            let index = this.index_of(code.field, &code.points, x)?;
            match std::mem::replace(&mut fates[index], fate) {
                earlier if earlier == Fate::Kept || earlier == fate => Ok(()),
                _ => Err(
                    input_error!(at x.span, "Packet {} is already changed, and only one thing can happen to it.", code.points[index]),
                ),
            }
        };
        if let Some(text) = self.request.get(Parameter::Corrupt) {
            // An x is a number whatever the alphabet, so only true letters are read as letters.
            let mask =
                |&c: &char| if c.is_alphabetic() || !(c.is_ascii_digit() || " ,=-".contains(c)) { c } else { '\0' };
            let script = Script::Alphabet(dialect(&code.script, None).alphabet.iter().map(mask).collect());
            lists::pairs(
                text,
                dialect(&script, None),
                "2=1, 4=3, with the packet's x and then its new value",
                &mut self.notes,
            )
            .and_then(|changes| {
                changes.iter().try_for_each(|[x, value]| {
                    let fate = self.packet(code.field, value)?.map_or(Fate::Lost, Fate::Replaced);
                    seal(self, x, fate)
                })
            })
            .map_err(|refusal| refusal.of(Parameter::Corrupt))?;
        }
        for x in self.list(Parameter::Lose)?.unwrap_or_default() {
            seal(self, &x, Fate::Lost).map_err(|refusal| refusal.of(Parameter::Lose))?;
        }
        Ok(fates)
    }
}

fn text_field(script: &Script) -> Option<Field> {
    Field::prime(257).filter(|_| *script == Script::Utf8)
}

fn bytes(text: &str) -> Result<Vec<Value>> {
    if text.len() > MOST {
        return Err(input_error!("That is {} bytes, and rsteps takes {MOST} packets at most.", text.len()));
    }
    let value = |(at, byte): (usize, u8)| Value {
        number: Some(byte.into()),
        span: text.floor_char_boundary(at)..text.ceil_char_boundary(at + 1),
    };
    Ok(text.bytes().enumerate().map(value).collect())
}

/// Advice on a field of the same kind with at least `needed` elements.
pub fn larger(field: Field, needed: u64) -> String {
    match field.poly() {
        Some(_) if needed <= 1 << 16 => format!("Try --field {}.", needed.next_power_of_two()),
        _ if needed <= 4_294_967_291 => format!("Try --mod {}.", primes::at_least(needed)),
        _ => "Split it into smaller symbols.".into(),
    }
}
