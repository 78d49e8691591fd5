//! Text from bytes, however an editor or a spreadsheet saved them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The most input that is read.
pub const MOST_BYTES: usize = 4 << 20;

/// What is said of an input of more than [`MOST_BYTES`].
pub const TOO_LARGE: &str = "That is more than 4 MiB of input, the most that rsteps reads.";

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Old Windows programs end a file with Ctrl-Z.
const END_OF_FILE: char = '\u{1a}';

/// The text in `bytes`, with no byte-order mark and with `\n` ending its lines.
pub fn decode(bytes: &[u8]) -> String {
    // `decode` lets a byte-order mark overrule the guess.
    let (text, ..) = guess_encoding(bytes).decode(bytes);
    let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches(END_OF_FILE);
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    if alternates_with_zeros(bytes, 1) {
        UTF_16LE
    } else if alternates_with_zeros(bytes, 0) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// Whether most of every other byte, from `first` on, is zero, as in UTF-16 that is mostly ASCII.
fn alternates_with_zeros(bytes: &[u8], first: usize) -> bool {
    let zeros = bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    zeros > bytes.len() / 4
}

#[cfg(test)]
mod tests {
    use super::decode;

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
