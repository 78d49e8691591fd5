//! The answers to the built-in lessons' own questions, worked out afresh, in a file for each group of the menu.

mod changed_packets;
mod erasures;
mod further;
mod guarantees;
mod lost_packets;
mod polynomials;

/// The answers to the questions that the lesson `id` words itself, in the order in which they are asked.
pub fn answers(id: &str) -> Vec<String> {
    let groups = [
        polynomials::answers,
        erasures::answers,
        lost_packets::answers,
        changed_packets::answers,
        guarantees::answers,
        further::answers,
    ];
    groups.into_iter().find_map(|answers| answers(id)).unwrap_or_default()
}
