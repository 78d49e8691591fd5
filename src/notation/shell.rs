//! Values as they stand on a command line, so that sh, bash, zsh and PowerShell all read the same.

use super::quote::printable;

/// The flag under which a command's values may hold escapes.
pub const ESCAPED: &str = "--escaped";

/// What an escape starts with. It goes on with a character's code in hexadecimal, as in `\u{e9}`.
const ESCAPE: &str = "\\u{";

/// Some shell gives each of these a meaning between double quotes. PowerShell takes curly quotes for straight ones.
const SPECIAL_IN_DOUBLE: [char; 8] = ['"', '$', '`', '\\', '!', '“', '”', '„'];

/// Likewise between single quotes. Windows PowerShell drops a double quote even there.
const SPECIAL_IN_SINGLE: [char; 6] = ['\'', '"', '‘', '’', '‚', '‛'];

/// Whether the program takes `word` for an option, and not for a value that starts with a dash.
pub fn is_option(word: &str) -> bool {
    word.starts_with("--") || word.starts_with("-o=") || ["-h", "-V", "-o"].contains(&word)
}

/// `text` as one argument, unless it needs [`quoted_with_escapes`].
pub fn quoted(text: &str) -> Option<String> {
    if is_option(text) || text.contains(ESCAPE) || text.contains(is_unseen) {
        None
    } else if needs_no_quotes(text) {
        Some(text.into())
    } else if !text.contains(SPECIAL_IN_DOUBLE) {
        Some(format!("\"{text}\""))
    } else if !text.contains(SPECIAL_IN_SINGLE) && !text.ends_with('\\') {
        Some(format!("'{text}'"))
    } else {
        None
    }
}

/// `text` as one argument of a command that has [`ESCAPED`].
pub fn quoted_with_escapes(text: &str) -> String {
    if let Some(quoted) = quoted(text) {
        return quoted;
    }
    let mut inside = String::new();
    for (at, c) in text.char_indices() {
        if SPECIAL_IN_DOUBLE.contains(&c) || is_unseen(c) || (at == 0 && is_option(text)) {
            inside.extend(c.escape_unicode());
        } else {
            inside.push(c);
        }
    }
    format!("\"{inside}\"")
}

/// A command that was written here, in ASCII alone and with the same meaning.
pub fn command_in_ascii(command: &str) -> String {
    if command.is_ascii() {
        return command.into();
    }
    let escaped: String = command.chars().map(character_in_ascii).collect();
    let mut words: Vec<&str> = escaped.splitn(3, ' ').collect();
    if let [_program, _name, rest] = words[..]
        && !rest.starts_with(ESCAPED)
    {
        words.insert(2, ESCAPED);
    }
    words.join(" ")
}

/// `text` in ASCII alone, from which [`unescaped`] gets it back.
pub fn text_in_ascii(text: &str) -> String {
    text.replace(ESCAPE, "\\u{5c}u{").chars().map(character_in_ascii).collect()
}

/// `c` if it is ASCII, or else its escape.
pub fn character_in_ascii(c: char) -> String {
    if c.is_ascii() { c.into() } else { c.escape_unicode().to_string() }
}

/// `text` with each escape as its character. Any other backslash is only a backslash.
pub fn unescaped(text: &str) -> String {
    let mut pieces = text.split(ESCAPE);
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        if let Some((code, rest)) = piece.split_once('}')
            && let Some(c) = u32::from_str_radix(code, 16).ok().and_then(char::from_u32)
        {
            plain.push(c);
            plain += rest;
        } else {
            plain += ESCAPE;
            plain += piece;
        }
    }
    plain
}

/// Whether `c` would not come back as itself when copied from a screen.
fn is_unseen(c: char) -> bool {
    let alone = c.to_string();
    (c.is_whitespace() && c != ' ') || printable(&alone) != alone
}

/// To zsh a leading `=` names a program. To PowerShell commas make a list, in which `0x10` becomes 16 and `07` is 7.
fn needs_no_quotes(text: &str) -> bool {
    let is_plain = text.chars().all(|c| c.is_ascii_alphanumeric() || ",=_-".contains(c)) && !text.starts_with('=');
    is_plain && (!text.contains(',') || text.split(',').all(is_kept_in_a_list))
}

fn is_kept_in_a_list(item: &str) -> bool {
    let is_decimal = item.parse::<i64>().is_ok_and(|number| number.to_string() == item);
    let is_word = item.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    let is_change = item.starts_with(|c: char| c.is_ascii_digit()) && item.contains('=');
    is_decimal || is_word || is_change
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_gets_the_plainest_quotes_that_every_shell_reads_alike() {
        for (text, written) in [
            ("3,-1,_,6", "3,-1,_,6"),
            ("2=1,4=X", "2=1,4=X"),
            ("0x10,07", r#""0x10,07""#),
            ("1,2,", r#""1,2,""#),
            ("=ls", r#""=ls""#),
            ("it's é", r#""it's é""#),
            (r"$5 \frac", r"'$5 \frac'"),
            ("it's $5", r#""it's \u{24}5""#),
            ("“a’", r#""\u{201c}a’""#),
            ("a\nb", r#""a\u{a}b""#),
            ("-o", r#""\u{2d}o""#),
            (r"\u{41}", r#""\u{5c}u{41}""#),
        ] {
            assert_eq!(quoted_with_escapes(text), written);
        }
    }

    #[test]
    fn text_comes_back_from_ascii() {
        for text in ["Hé", r"\é", r"\u{e9}", r"\u{", "😀 − }"] {
            let ascii = text_in_ascii(text);
            assert!(ascii.is_ascii());
            assert_eq!(unescaped(&ascii), text);
        }
        assert_eq!(unescaped(r"\frac \u{d800} \u{zz}"), r"\frac \u{d800} \u{zz}");
    }
}
