//! The tables of a TOML file, read so that every error knows its place.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::notation::{excerpt, in_quotes_unless_ascii, nearest, point_at, printable};

/// The most characters that are quoted of the TOML parser's own message.
const LONGEST_TOML_MESSAGE: usize = 200;

/// What was read from a lesson file, or why it couldn't be.
pub type Result<T> = std::result::Result<T, LessonError>;

/// Something that is wrong in a lesson file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct LessonError {
    /// The bytes of the file that are wrong.
    pub place: Range<usize>,
    /// Whole sentences for the lesson's author.
    pub reason: String,
}

impl LessonError {
    /// An error about the bytes at `place`.
    pub fn new(place: Range<usize>, reason: impl ToString) -> Self {
        Self { place, reason: reason.to_string() }
    }

    /// The file's `name`, the line and the reason, and under them that line of `source` with carets.
    pub fn report(&self, name: &str, source: &str) -> String {
        let before = &source[..source.floor_char_boundary(self.place.start)];
        let line = before.matches('\n').count() + 1;
        let quoted = point_at("", source, self.place.clone());
        format!("{}:{line}: {}\n\n{quoted}", in_quotes_unless_ascii(name), printable(&self.reason))
    }
}

/// Parses `source` as TOML, keeping the place of every key and value.
pub fn parse(source: &str) -> Result<DeTable<'_>> {
    DeTable::parse(source).map(Spanned::into_inner).map_err(|error| invalid_toml(source, &error))
}

fn invalid_toml(source: &str, error: &toml::de::Error) -> LessonError {
    let place = error.span().unwrap_or_default();
    let is_curly_quote = source.get(place.start..).is_some_and(|rest| rest.starts_with(['“', '‘', '„']));
    let advice = if is_curly_quote { " TOML needs straight quotes, like \"this\"." } else { "" };
    let message: String = error.message().chars().take(LONGEST_TOML_MESSAGE).collect();
    LessonError::new(place, format!("This isn't valid TOML: {}.{advice}", message.trim_end()))
}

/// One table of a lesson file: the top of the file, a part, a remark or a wrong answer.
pub struct TomlTable<'a> {
    entries: &'a DeTable<'a>,
    /// Where the table begins.
    pub place: Range<usize>,
}

impl<'a> TomlTable<'a> {
    /// The table at the top of the file.
    pub fn root(entries: &'a DeTable<'a>) -> Self {
        Self { entries, place: 0..0 }
    }

    /// Whether `key` is given.
    pub fn has(&self, key: &str) -> bool {
        self.entries.get(key).is_some()
    }

    /// Where `key`'s value stands, or where the table begins if it has none.
    pub fn place_of(&self, key: &str) -> Range<usize> {
        self.entries.get(key).map_or(self.place.clone(), Spanned::span)
    }

    /// An error that points at `key`'s value.
    pub fn error_at(&self, key: &str, reason: impl ToString) -> LessonError {
        LessonError::new(self.place_of(key), reason)
    }

    /// Refuses the first key that is not `known`. `what` names the table, as in "a remark".
    ///
    /// The key that is suggested instead may also be one of `also_suggested`, which belong to other kinds of table.
    pub fn check_keys(&self, what: &str, known: &[&str], also_suggested: &[&str]) -> Result<()> {
        let unknown = self.entries.keys().filter(|key| !known.contains(&key.get_ref().as_ref()));
        let Some(key) = unknown.min_by_key(|key| key.span().start) else {
            return Ok(());
        };
        let typed = key.get_ref().as_ref();
        let advice = match nearest(typed, known.iter().chain(also_suggested).copied()) {
            Some(likely) if likely != typed => format!("Did you mean {likely}?"),
            _ => format!("Its keys are {}.", known.join(", ")),
        };
        Err(LessonError::new(key.span(), format!("“{}” is not a key of {what}. {advice}", excerpt(typed))))
    }

    /// A value as it would be typed on the command line, if `key` is given.
    pub fn text(&self, key: &str) -> Result<Option<String>> {
        self.entries.get(key).map(as_typed).transpose()
    }

    /// A value that must be given and not be blank. `what` names the table, as in "A remark".
    pub fn required(&self, key: &str, what: &str) -> Result<String> {
        match self.text(key)? {
            Some(text) if !text.trim().is_empty() => Ok(text),
            _ => Err(self.error_at(key, format!("{what} needs {key} = \"…\"."))),
        }
    }

    /// A list of values, where one alone counts as a list too.
    pub fn texts(&self, key: &str) -> Result<Vec<String>> {
        let Some(value) = self.entries.get(key) else {
            return Ok(Vec::new());
        };
        match value.get_ref() {
            DeValue::Array(items) => items.iter().map(as_typed).collect(),
            _ => Ok(vec![as_typed(value)?]),
        }
    }

    /// A value that is true or false, and false if it is left out.
    pub fn switch(&self, key: &str) -> Result<bool> {
        match self.text(key)?.as_deref() {
            Some("true") => Ok(true),
            Some("false") | None => Ok(false),
            Some(_) => Err(self.error_at(key, format!("{key} is true or false."))),
        }
    }

    /// A list of rows, each a list of values.
    pub fn rows(&self, key: &str) -> Result<Vec<Vec<String>>> {
        let Some(value) = self.entries.get(key) else {
            return Ok(Vec::new());
        };
        let not_rows = |place| LessonError::new(place, r#"Write a list of rows, as in [["x", "P(x)"], [1, 3]]."#);
        let DeValue::Array(rows) = value.get_ref() else {
            return Err(not_rows(value.span()));
        };
        let cells_of = |row: &Spanned<DeValue>| match row.get_ref() {
            DeValue::Array(cells) => cells.iter().map(as_typed).collect(),
            _ => Err(not_rows(row.span())),
        };
        rows.iter().map(cells_of).collect()
    }

    /// The tables under `key`, each of which starts with the line `[[header]]`.
    pub fn tables(&self, key: &str, header: &str) -> Result<Vec<Self>> {
        let Some(value) = self.entries.get(key) else {
            return Ok(Vec::new());
        };
        let not_tables = |place| {
            LessonError::new(place, format!("Start each of these with the line [[{header}]], in double brackets."))
        };
        let DeValue::Array(items) = value.get_ref() else {
            return Err(not_tables(value.span()));
        };
        let mut tables = Vec::new();
        for item in items.iter() {
            let DeValue::Table(entries) = item.get_ref() else {
                return Err(not_tables(item.span()));
            };
            tables.push(Self { entries, place: item.span() });
        }
        Ok(tables)
    }
}

/// `value` as it would be typed on the command line, where a plain list has no brackets.
fn as_typed(value: &Spanned<DeValue>) -> Result<String> {
    match value.get_ref() {
        DeValue::Array(items) if !items.iter().any(|item| item.get_ref().is_array()) => joined(items),
        _ => with_brackets(value),
    }
}

fn joined(items: &[Spanned<DeValue>]) -> Result<String> {
    let texts = items.iter().map(with_brackets).collect::<Result<Vec<_>>>()?;
    Ok(texts.join(", "))
}

/// `value` as text, with brackets around every list.
fn with_brackets(value: &Spanned<DeValue>) -> Result<String> {
    match value.get_ref() {
        DeValue::String(text) => Ok(text.to_string()),
        DeValue::Integer(number) => match i128::from_str_radix(number.as_str(), number.radix()) {
            Ok(decimal) => Ok(decimal.to_string()),
            Err(_) => Ok(number.as_str().into()),
        },
        DeValue::Float(number) => Ok(number.as_str().into()),
        DeValue::Boolean(switch) => Ok(switch.to_string()),
        DeValue::Array(items) => Ok(format!("[{}]", joined(items)?)),
        other => {
            let reason = format!("This is a {}. Write text in quotes, a number or a list.", other.type_str());
            Err(LessonError::new(value.span(), reason))
        }
    }
}
