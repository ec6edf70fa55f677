//! Searching text. `str`'s own patterns and indexing would add 4 kB to a download, for the wording of their panics.

/// What stands before and after the first `part`.
pub fn split_around<'a>(text: &'a str, part: &str) -> Option<(&'a str, &'a str)> {
    text.char_indices().find_map(|(at, _)| {
        let (before, rest) = text.split_at_checked(at)?;
        Some((before, rest.strip_prefix(part)?))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_library() {
        for part in ["東京", "ガス", "a", "ス a東", "東京ガス a東京ガスです", "西"] {
            let text = "東京ガス a東京ガス";
            assert_eq!(split_around(text, part), text.split_once(part), "{part}");
        }
    }
}
