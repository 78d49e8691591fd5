//! What the reader refuses, and how it says so.

use crate::notation::{file, read};
use crate::testing::{request, request_with_input};

#[test]
fn errors_point_at_the_spot_and_say_what_would_work() {
    let cases = [
        ("decode 3,1,6,0,3 --mod 15 --errors 1", "", "3 × 5, so 3 has no inverse mod 15. Try 13 or 17"),
        ("send 1 --mod 8", "", "GF(8) is something else"),
        ("send 1 --field Z/8Z", "", "8 is not prime"),
        ("send 1 --field 9", "", "GF(9) exists"),
        ("send 1 --mod 4294967311", "", "4294967291"),
        ("send 1 --field-poly 0x101", "", "has the factor x + 1"),
        ("send 1 --field 256 --field-poly 0x13", "", "needs degree 8"),
        ("send '1,2 mod 5' --mod 7", "mod 5", "also given as 7"),
        ("send 3,9,6 --mod 7", "9", "come back as 2"),
        ("send 3,1.5,6", "1.5", "not a whole number"),
        ("send 1.000", "1.000", "not a whole number"),
        ("send 1/2/3 --mod 7", "/", "two whole numbers"),
        ("send 3-1-6", "-", "between two numbers"),
        ("send 1,2,...,5", "...", "every number"),
        ("send 3,_,6", "_", "lost packet"),
        ("send 1,4,4 --mod 5 --erasures 3", "", "Try --mod 7"),
        ("send 1,2,3 --errors 2 --packets 6", "", "take 7 packets, not 6"),
        ("send 1,2,3 --corrupt 6=1 --mod 7", "6", "No packet has x = 6"),
        ("send 1,2,3 --corrupt 2=1 --lose 2", "2", "only one thing"),
        ("send 1,2,3 --method welsh", "", "Did you mean welch?"),
        ("send A --alphabet ABA", "A", "comes twice"),
        ("decode 3,_,6,0 --mod 7 --errors 1", "", "--length"),
        ("decode 3,1,6,0,3 --mod 7 --length 3 --errors 2", "", "7 packets"),
        ("decode PETZA --alphabet EITLFOKSBPA --mod 11 --errors 1", "Z", "not in the alphabet"),
        ("decode 1,300,2 --field 256 --errors 1", "300", "0 to 255"),
        ("interpolate '(1,3) (8,2)' --mod 7", "8", "same point as x = 1"),
        ("interpolate '(1,3) (2,0,5)' --mod 7", "2,0,5", "a pair has 2"),
        ("reduce '1 2 3; 4 5' --mod 7", "4 5", "row 2 has 2"),
        ("reduce '1 | 2 3' --mod 7", "1 | 2 3", "one column"),
        ("reduce 'l 2 3\n4 5 6' --mod 7", "l", "not a number"),
        ("divide x+1 --divisor 7x --mod 7", "", "divisor is zero"),
        ("divide x+y --divisor x --mod 7", "y", "one variable"),
        ("divide (x+1 --divisor x --mod 7", "(", "never closed"),
        ("divide x^-1 --divisor x --mod 7", "-", "0 or more"),
        ("divide x^99999999999 --divisor x --mod 7", "x^99999999999", "512"),
        ("divide (x^300)(x^300) --divisor x --mod 7", "(x^300)(x^300)", "512"),
        ("share 3 --threshold 2 --shares 7 --mod 7", "", "Try --mod 11"),
        ("share 3 --threshold 3 --shares 2", "", "at least 3"),
        ("share 3 --threshold 3 --shares 4 --coefficients 1", "", "2 coefficients"),
        ("interpolate 'x,y\nn/a,3\n2,0' --mod 7", "n", "not a number"),
        ("reduce 'NaN 3\n2 0' --mod 7", "NaN", "not a number"),
        ("decode 'x,y\n1,3\n2,\n3,6' --mod 7 --length 2", "2", "a pair has 2"),
        ("reduce '1,5;2,5\n4,5;5,5' --mod 7", "", "decimal"),
        ("reduce '1,,3\n4,,6' --mod 7", "", "Write 0"),
        ("send AZ --alphabet A-Z", "", "range"),
        ("send AB --alphabet ABCDE --corrupt 1=Z", "Z", "not in the alphabet"),
        ("send hello", "hello", "--text"),
        ("decode 31603 --mod 11 --errors 1", "", "one packet"),
        ("size --erasures 2", "", "--length"),
    ];
    for (line, spot, words) in cases {
        let request = request(line);
        let error = read(&request).expect_err(line);
        assert!(error.reason.contains(words), "{line}: {error}");
        assert_eq!(error.span.map_or("", |span| &request.get(error.parameter).unwrap()[span]), spot, "{line}");
    }
}

#[test]
fn limits_are_kept_and_a_huge_input_is_not_echoed() {
    let cases = [
        ("send", "1,".repeat(511), "512"),
        ("decode --mod 929 --errors 1", "1,".repeat(513), "512"),
        ("reduce --mod 7", "1 1;".repeat(513), "512"),
        ("reduce --mod 7", "1 ".repeat(514), "512"),
        ("send", "(".repeat(33), "32"),
        ("send", " ".repeat(file::MOST_BYTES + 1), "4 MiB"),
        ("send", "1,".repeat(1_000_000), "far more than 512"),
        ("send --alphabet AB", "A".repeat(100_000), "512"),
        ("send", "9".repeat(100_000), "digits"),
        ("send", "z".repeat(100_000), "not a number"),
        ("divide --divisor x --mod 929", "(x+1)^512+".repeat(1000) + "1", "too much"),
    ];
    for (line, input, words) in cases {
        let request = request_with_input(line, &input);
        let report = read(&request).unwrap_err().report(&request);
        assert!(report.contains(words) && report.len() < 500, "{report}");
    }
    assert!(read(&request_with_input("reduce --mod 7", &"1 ".repeat(513))).is_ok());
}

#[test]
fn a_report_puts_a_caret_under_the_spot() {
    let request = request("send 3,−1,x,6");
    assert!(read(&request).unwrap_err().report(&request).ends_with("\n  3,−1,x,6\n       ^"));
}
