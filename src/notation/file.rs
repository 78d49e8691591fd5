//! Text from bytes, however an editor or a spreadsheet saved them.
//!
//! encoding_rs would bring its tables for every other encoding too, which are a tenth of the page. It checks the tests.

/// The most input that is read.
pub const MOST_BYTES: usize = 4 << 20;

/// What is said of an input of more than [`MOST_BYTES`].
pub const TOO_LARGE: &str = "That is more than 4 MiB of input, the most that rsteps reads.";

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Old Windows programs end a file with Ctrl-Z.
const END_OF_FILE: char = '\u{1a}';

/// Windows-1252's characters for the bytes from 0x80. Every other byte is the character with its own code.
const WINDOWS_1252_FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16LowFirst,
    Utf16HighFirst,
    Windows1252,
}

/// The text in `bytes`, with no byte-order mark and with `\n` ending its lines.
pub fn decode(bytes: &[u8]) -> String {
    tidied(&match encoding_of(bytes) {
        Encoding::Utf8 => from_utf8(bytes),
        Encoding::Utf16LowFirst => from_utf16(bytes, u16::from_le_bytes),
        Encoding::Utf16HighFirst => from_utf16(bytes, u16::from_be_bytes),
        Encoding::Windows1252 => from_windows_1252(bytes),
    })
}

/// Where in the decoded text the first `most` bytes stand that are not UTF-8, in a file that otherwise is.
pub fn stray_bytes(bytes: &[u8], most: usize) -> Vec<usize> {
    if encoding_of(bytes) != Encoding::Utf8 {
        return Vec::new();
    }
    let mut places = Vec::new();
    let mut offset = 0;
    for chunk in bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).take(most) {
        offset += chunk.valid().len();
        places.push(tidied(&from_utf8(&bytes[..offset])).len());
        offset += chunk.invalid().len();
    }
    places
}

/// A stray byte was most likely typed in Windows-1252, and is read so.
fn from_utf8(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &from_windows_1252(chunk.invalid());
    }
    text
}

fn from_utf16(bytes: &[u8], unit_of: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::from_utf16_lossy(&Vec::from_iter(pairs.iter().copied().map(unit_of)));
    if !odd_byte.is_empty() {
        text.push(char::REPLACEMENT_CHARACTER);
    }
    text
}

fn from_windows_1252(bytes: &[u8]) -> String {
    let special = |byte: u8| WINDOWS_1252_FROM_0X80.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect()
}

fn tidied(text: &str) -> String {
    let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches(END_OF_FILE);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn encoding_of(bytes: &[u8]) -> Encoding {
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => Encoding::Utf8,
        [0xff, 0xfe, ..] => Encoding::Utf16LowFirst,
        [0xfe, 0xff, ..] => Encoding::Utf16HighFirst,
        _ if alternates_with_zeros(bytes, 1) => Encoding::Utf16LowFirst,
        _ if alternates_with_zeros(bytes, 0) => Encoding::Utf16HighFirst,
        _ if is_mainly_utf8(bytes) => Encoding::Utf8,
        _ => Encoding::Windows1252,
    }
}

/// Two characters of Windows-1252, such as `×²`, can happen to be one of UTF-8. But they are never the most of a file,
/// and never a Western or Greek letter or a mathematical sign.
fn is_mainly_utf8(bytes: &[u8]) -> bool {
    let strays: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    let beyond_ascii = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii());
    let is_telling = |c| matches!(c, '\u{a0}'..='ÿ' | 'Α'..='ω' | '\u{2000}'..='\u{2bff}');
    strays == 0 || beyond_ascii().count() > strays || beyond_ascii().any(is_telling)
}

/// Whether most of every other byte, from `first` on, is zero, as in UTF-16 that is mostly ASCII.
fn alternates_with_zeros(bytes: &[u8], first: usize) -> bool {
    let zeros = bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    zeros > bytes.len() / 4
}

#[cfg(test)]
mod tests {
    use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

    use super::{decode, from_windows_1252, stray_bytes};

    #[test]
    fn windows_1252_and_utf16_are_read_as_encoding_rs_reads_them() {
        let every_byte = Vec::from_iter(0..=u8::MAX);
        assert_eq!(from_windows_1252(&every_byte), WINDOWS_1252.decode_without_bom_handling(&every_byte).0);
        // A letter, a pair of surrogates, a surrogate alone, a letter and half of one.
        let low_first = b"\xff\xfea\0\x3d\xd8\x00\xde\x3d\xd8b\0c";
        assert_eq!(decode(low_first), UTF_16LE.decode(low_first).0);
        let high_first = b"\xfe\xff\0a\xd8\x3d\xde\x00\xd8\x3d\0b\0";
        assert_eq!(decode(high_first), UTF_16BE.decode(high_first).0);
    }

    #[test]
    fn a_stray_byte_leaves_the_rest_of_a_utf8_file_alone() {
        let bytes = ["3 − 1\r\n".as_bytes(), b"caf\xe9 \x96"].concat();
        assert_eq!(decode(&bytes), "3 − 1\ncafé –");
        assert_eq!(stray_bytes(&bytes, 9), ["3 − 1\ncaf".len(), "3 − 1\ncafé ".len()]);
    }

    #[test]
    fn windows_1252_that_is_utf8_in_places_by_chance_stays_itself() {
        let bytes = b"\x84Ma\xdf\x93 \xfcber 2\xd7\xb2";
        assert_eq!(decode(bytes), "„Maß“ über 2×²");
        assert!(stray_bytes(bytes, 9).is_empty());
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let units = || "é 1\r\n2".encode_utf16();
        let little: Vec<_> = units().flat_map(u16::to_le_bytes).collect();
        let big: Vec<_> = units().flat_map(u16::to_be_bytes).collect();
        let marked = [&[0xff, 0xfe], &little[..]].concat();
        for bytes in [&little[..], &big, &marked, b"\xef\xbb\xbf\xc3\xa9 1\n2", b"\xe9 1\r2"] {
            assert_eq!(decode(bytes), "é 1\n2");
        }
    }
}
