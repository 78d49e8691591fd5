//! Large problems that are the same on every run.

use itertools::Itertools;

/// A message sent with as many errors as it can bear.
pub struct Problem {
    /// The prime.
    pub modulus: u64,
    /// The symbols, as `--format answer` prints them.
    pub message: String,
    /// The arguments that send the message, change its packets and decode them.
    pub send: String,
    /// The arguments that only decode.
    pub decode: String,
}

impl Problem {
    /// A problem mod the prime `modulus`, with its errors evenly spaced.
    pub fn new(packets: u64, errors: u64, modulus: u64) -> Self {
        let length = packets - 2 * errors;
        // Any coefficients with no simple pattern would do.
        let coefficients = (0..length).map(|at| (at * at * 31 + at * 7 + 3) % modulus).collect_vec();
        let value_at = |x| coefficients.iter().fold(0, |value, coefficient| (value * x + coefficient) % modulus);
        let message = (1..=length).map(value_at).join(",");

        let mut received = (1..=packets).map(value_at).collect_vec();
        let mut changes = Vec::new();
        let spacing = packets / errors;
        for error in 1..=errors {
            let x = error * spacing;
            let wrong = (value_at(x) + 1 + x % 5) % modulus;
            received[x as usize - 1] = wrong;
            changes.push(format!("{x}={wrong}"));
        }

        let code = format!("--mod {modulus} --errors {errors}");
        let send = format!("send {message} {code} --corrupt {}", changes.join(","));
        let decode = format!("decode {} {code}", received.iter().join(","));
        Self { modulus, message, send, decode }
    }
}
