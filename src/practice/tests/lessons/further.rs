//! The answers in the group “Further”.

use itertools::Itertools;

use super::lost_packets::is_prime;
use crate::notation::read_field;
use crate::practice::tests::arithmetic::Arithmetic;
use crate::practice::tests::expected::{written_list, written_poly};

/// The answers for the lesson `id`, if it is in this group and asks anything.
pub fn answers(id: &str) -> Option<Vec<String>> {
    match id {
        "bytes" => Some(bytes()),
        "review" => Some(review()),
        _ => None,
    }
}

fn bytes() -> Vec<String> {
    let field = Arithmetic::of(read_field("GF(256)").unwrap());
    let packets = 2 + 1 + 2;
    vec![
        packets.to_string(),
        (packets - 1).to_string(), // the packets that arrive
        (0..257).find(|&value| u8::try_from(value).is_err()).unwrap().to_string(),
        field.add(77, 77).to_string(),
        field.mul(3, 3).to_string(),
        (0..256).find(|&byte| field.mul(2, byte) == 1).unwrap().to_string(),
        "no".into(), // any field will do
        (0..256).find(|&b| field.at(&[b, 1], 1) == 0).unwrap().to_string(),
    ]
}

fn secrets_that_fit_three_shares() -> usize {
    let field = Arithmetic::modulo(11);
    let fits = |poly: &Vec<u32>| [(1, 4), (2, 9), (3, 6)].iter().all(|&(x, share)| field.at(poly, x) == share);
    field.all_lists(4).filter(fits).map(|poly| poly[0]).unique().count()
}

fn review() -> Vec<String> {
    let n = 6;
    let k = 2;
    let field = Arithmetic::modulo(7);
    let q = [5, 4, 2];
    let e = [4, 1];
    let root = (0..7).find(|&x| field.at(&e, x) == 0).unwrap();
    let p = field.all_lists(2).find(|p| field.times(p, &e) == q).unwrap();
    vec![
        (n + k).to_string(),     // packets, with k lost
        (n + 2 * k).to_string(), // packets, with k changed
        (n - 1).to_string(),     // the degree of P
        k.to_string(),           // the degree of E
        (n - 1 + k).to_string(), // the degree of Q
        "b".into(),              // a packet is on P just when it was not changed
        "c".into(),              // the roots of E are the x of the changed packets
        "no".into(),             // the receiver doesn't know them at first
        k.to_string(),           // the unknowns in E
        (n + k + k).to_string(), // the unknowns in Q and E
        root.to_string(),        // the changed packet
        written_poly(&p),        // P
        written_list(&[field.at(&p, 1), field.at(&p, 2)]),
        "b".into(), // too many errors are noticed only sometimes
        "4".into(), // a difference of degree 4 has at most four roots
        field.all_lists(4).filter(|poly| field.at(poly, 1) == 5 && field.at(poly, 2) == 0).count().to_string(),
        secrets_that_fit_three_shares().to_string(),
        written_poly(&field.through(&[(1, 5), (3, 4)])),
        written_list(&[field.pow(3, 2), 3, 1, field.sub(0, 2), field.mul(2, 3)]),
        (6 + 2 * 3..).find(|&number| is_prime(number)).unwrap().to_string(),
        "b, d, a, c".into(), // the misses, their sum, what is left, and the conclusion
    ]
}
