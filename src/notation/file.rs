//! Text from bytes, however an editor or a spreadsheet saved them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The most input that is read.
pub const MOST_BYTES: usize = 4 << 20;
pub const TOO_LARGE: &str = "That is more than 4 MiB of input, the most that rsteps reads.";

/// The text in `bytes`, with no byte-order mark and with `\n` ending its lines.
pub fn decode(bytes: &[u8]) -> String {
    // `decode` lets a byte-order mark overrule the guess.
    let (text, ..) = guess_encoding(bytes).decode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // Mostly ASCII text in UTF-16 has a zero in every other byte.
    let half_zero = |first| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len() / 4;
    if half_zero(1) {
        UTF_16LE
    } else if half_zero(0) {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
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
