//! The tables of a TOML file, read so that every fault knows its place.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::notation::{excerpt, nearest, point_at, printable};

pub type Result<T> = std::result::Result<T, LessonError>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct LessonError {
    pub place: Range<usize>,
    pub reason: String,
}

impl LessonError {
    pub fn new(place: Range<usize>, reason: impl ToString) -> Self {
        Self { place, reason: reason.to_string() }
    }

    /// The reason, and under it the line of `source` with a caret.
    pub fn report(&self, name: &str, source: &str) -> String {
        let line = source[..source.floor_char_boundary(self.place.start)].matches('\n').count() + 1;
        format!(
            "{}:{line}: {}\n\n{}",
            printable(name),
            printable(&self.reason),
            point_at("", source, self.place.clone())
        )
    }
}

pub struct Table<'a> {
    entries: &'a DeTable<'a>,
    pub place: Range<usize>,
}

pub fn parse(source: &str) -> Result<DeTable<'_>> {
    DeTable::parse(source).map(Spanned::into_inner).map_err(|error| {
        let place = error.span().unwrap_or_default();
        let curly = source.get(place.start..).is_some_and(|rest| rest.starts_with(['“', '‘', '„']));
        let advice = if curly { " TOML needs straight quotes, like \"this\"." } else { "" };
        let message: String = error.message().chars().take(200).collect();
        LessonError::new(place, format!("This isn't valid TOML: {}.{advice}", message.trim_end()))
    })
}

impl<'a> Table<'a> {
    pub fn root(entries: &'a DeTable<'a>) -> Self {
        Self { entries, place: 0..0 }
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries.get(key).is_some()
    }

    /// Where `key`'s value stands, or where the table begins if it has none.
    pub fn place_of(&self, key: &str) -> Range<usize> {
        self.entries.get(key).map_or(self.place.clone(), Spanned::span)
    }

    pub fn fault(&self, key: &str, reason: impl ToString) -> LessonError {
        LessonError::new(self.place_of(key), reason)
    }

    /// Refuses any key that is not `known`. `what` names the table, and `also` adds hints.
    pub fn allow(&self, what: &str, known: &[&str], also: &[&str]) -> Result<()> {
        let unknown = self.entries.keys().filter(|key| !known.contains(&key.get_ref().as_ref()));
        let Some(key) = unknown.min_by_key(|key| key.span().start) else { return Ok(()) };
        let typed = key.get_ref().as_ref();
        let advice = match nearest(typed, known.iter().chain(also).copied()) {
            Some(same) if same == typed => format!("Its keys are {}.", known.join(", ")),
            likely => format!("Did you mean {}?", likely.unwrap_or_default()),
        };
        Err(LessonError::new(key.span(), format!("“{}” is not a key of {what}. {advice}", excerpt(typed))))
    }

    /// A value as it would be typed on the command line.
    pub fn text(&self, key: &str) -> Result<Option<String>> {
        self.entries.get(key).map(|value| typed(value, true)).transpose()
    }

    pub fn required(&self, key: &str, what: &str) -> Result<String> {
        let text = self.text(key)?.filter(|text| !text.trim().is_empty());
        text.ok_or_else(|| self.fault(key, format!("{what} needs {key} = \"…\".")))
    }

    /// A list of values, where one alone counts as a list too.
    pub fn texts(&self, key: &str) -> Result<Vec<String>> {
        match self.entries.get(key).map(|value| (value, value.get_ref())) {
            None => Ok(Vec::new()),
            Some((_, DeValue::Array(items))) => items.iter().map(|item| typed(item, true)).collect(),
            Some((value, _)) => Ok(vec![typed(value, true)?]),
        }
    }

    pub fn tables(&self, key: &str, header: &str) -> Result<Vec<Self>> {
        let fault = |place| {
            LessonError::new(place, format!("Start each of these with the line [[{header}]], in double brackets."))
        };
        let table = |item: &'a Spanned<DeValue<'a>>| match item.get_ref() {
            DeValue::Table(entries) => Ok(Self { entries, place: item.span() }),
            _ => Err(fault(item.span())),
        };
        match self.entries.get(key) {
            None => Ok(Vec::new()),
            Some(value) => value.get_ref().as_array().ok_or_else(|| fault(value.span()))?.iter().map(table).collect(),
        }
    }
}

fn typed(value: &Spanned<DeValue>, is_outermost: bool) -> Result<String> {
    match value.get_ref() {
        DeValue::String(text) => Ok(text.to_string()),
        DeValue::Integer(number) => {
            let decimal = i128::from_str_radix(number.as_str(), number.radix());
            Ok(decimal.map_or_else(|_| number.as_str().into(), |number| number.to_string()))
        }
        DeValue::Float(number) => Ok(number.as_str().into()),
        DeValue::Boolean(switch) => Ok(switch.to_string()),
        DeValue::Array(items) => {
            let has_lists = items.iter().any(|item| item.get_ref().is_array());
            let list = items.iter().map(|item| typed(item, false)).collect::<Result<Vec<_>>>()?.join(", ");
            Ok(if is_outermost && !has_lists { list } else { format!("[{list}]") })
        }
        other => Err(LessonError::new(
            value.span(),
            format!("This is a {}. Write text in quotes, a number or a list.", other.type_str()),
        )),
    }
}
