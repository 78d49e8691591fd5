//! The answers in the group “Changed packets”.

/// The answers for the lesson `id`, if it is in this group and asks anything.
pub fn answers(_id: &str) -> Option<Vec<String>> {
    None
}
