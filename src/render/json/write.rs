//! JSON as text that is safe in a log.

use serde::Serialize;

use super::indent::Indented;
use crate::text::{is_unfit_for_logs, without_log_commands};

/// Appends a value on one line.
pub fn push_line(out: &mut Vec<u8>, value: &impl Serialize) {
    let start = out.len();
    // These types always serialize, and a vector takes every write.
    let _ = serde_json::to_writer(&mut *out, value);
    if !is_plain(&out[start..]) {
        let line = out.split_off(start);
        out.extend_from_slice(harmless(&String::from_utf8_lossy(&line)).as_bytes());
    }
    out.push(b'\n');
}

pub fn pretty(value: &impl Serialize) -> String {
    let mut out = String::with_capacity(1 << 10);
    push_indented(&mut out, value, 0);
    out.push('\n');
    safe_text(out)
}

/// The members of an array under a key of the outermost object, without its brackets.
/// `bytes` is a guess at each one's length, which saves copying the text as it grows.
pub fn members(all: impl ExactSizeIterator<Item: Serialize>, bytes: usize) -> String {
    let mut out = String::with_capacity(all.len() * bytes);
    for member in all {
        out.push_str(if out.is_empty() { "    " } else { ",\n    " });
        push_indented(&mut out, &member, 2);
    }
    safe_text(out)
}

fn push_indented(out: &mut String, value: &impl Serialize, depth: usize) {
    let written = value.serialize(&mut Indented::at(depth, out));
    debug_assert!(written.is_ok(), "an output has a shape that is not written");
}

fn safe_text(json: String) -> String {
    if is_plain(json.as_bytes()) { json } else { harmless(&json) }
}

/// Whether there is surely nothing to escape. It looks only where such a character could start.
fn is_plain(json: &[u8]) -> bool {
    let mut starts = memchr::memchr3_iter(b'#', 0x7F, 0xC2, json)
        .chain(memchr::memchr3_iter(0xD8, 0xE2, 0xEF, json));
    starts.all(|at| {
        let first = json[at..json.len().min(at + 3)]
            .utf8_chunks()
            .next()
            .and_then(|chunk| chunk.valid().chars().next());
        !json[at..].starts_with(b"##") && !first.is_some_and(is_unfit_for_logs)
    })
}

/// The same JSON, with an escape for whatever a terminal or a CI runner would act on.
fn harmless(json: &str) -> String {
    let mut safe = String::with_capacity(json.len());
    for c in without_log_commands(json, "#\\u0023").chars() {
        // Inside strings, those below the space are escaped already.
        if c > ' ' && is_unfit_for_logs(c) {
            safe += &format!("\\u{:04x}", u32::from(c));
        } else {
            safe.push(c);
        }
    }
    safe
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layout_is_serde_jsons() {
        let value = serde_json::json!({"a": [], "b": [{}, [[1, 2]], {"c": {}}], "d": {"e": null}});
        assert_eq!(pretty(&value), format!("{value:#}\n"));
    }

    proptest::proptest! {
        #[test]
        fn so_are_the_numbers_and_the_escapes(text in "[\\x00-\\x22\\\\a-c§]*", number: f64, whole: i64) {
            let value = serde_json::json!({&text: [text, number, whole, true]});
            assert_eq!(pretty(&value), format!("{value:#}\n"));
        }
    }

    #[test]
    fn the_quick_look_misses_no_character() {
        for c in ('!'..=char::MAX).filter(|c| is_unfit_for_logs(*c)) {
            assert!(!is_plain(format!("§{c}").as_bytes()), "{c:?}");
        }
        assert!(is_plain("§2 − 3 °C #7".as_bytes()));
    }
}
