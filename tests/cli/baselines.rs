//! `check --baseline`.

use serde_json::{Value, json};

use crate::designs::DESIGN;
use crate::support::*;

fn changed(before: &str, after: &str, options: &str) -> Ran {
    let folder = Folder::new().with("drive.toml", before);
    let baseline = folder.run("check drive.toml --json").out;
    folder
        .with("old.json", baseline)
        .with("drive.toml", after)
        .run(&format!("check drive.toml --baseline old.json {options}"))
}

/// Each change as `kind name case before after`.
fn changes(before: &str, after: &str) -> Vec<String> {
    let brief = |change: &Value| {
        let parts = ["kind", "name", "case", "before", "after"].map(|key| &change[key]);
        let parts: Vec<String> = parts
            .iter()
            .filter(|part| !part.is_null())
            .map(|part| part.to_string().replace('"', ""))
            .collect();
        parts.join(" ")
    };
    changed(before, after, "--json").json()["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(brief)
        .collect()
}

#[test]
fn vars_verdicts_and_utilizations_that_moved() {
    assert_eq!(changes(DESIGN, DESIGN), [""; 0]);
    let expected = [
        "var length normal 30 20",
        "utilization bush normal 0.2 0.3",
        "verdict bush jam pass fail",
        "utilization bush jam 0.8 1.2",
    ];
    assert_eq!(changes(DESIGN, &DESIGN.replace("'30 mm'", "'20 mm'")), expected);
    // 80 % becomes 80.3 %.
    assert_eq!(
        changes(DESIGN, &DESIGN.replace("'30 mm'", "'29.9 mm'")),
        ["var length normal 30 29.9"]
    );
}

#[test]
fn what_is_no_longer_checked_is_told() {
    let without = |text: &str| changes(DESIGN, &DESIGN.replace(text, ""));
    assert!(
        without("require = 'pressure <= 5 MPa'")
            .contains(&"removed bush.pressure <= 5 MPa pass".to_owned())
    );
    assert_eq!(without("[[case]]\nname = 'jam'\nset = { weight = '7.2 kN' }"), ["removed jam"]);
    assert_eq!(changes(DESIGN, &format!("{DESIGN}cases = 'normal'")), ["removed bush jam pass"]);
    assert_eq!(
        changes(DESIGN, &DESIGN.replace("'bush'", "'sleeve'")),
        ["removed bush pass", "added sleeve pass"]
    );
}

#[test]
fn what_is_loosened_without_moving_a_utilization_is_told() {
    let life = "[[calc]]\nname = 'b'\ntype = 'bearing life'\nbearing = '6208'\nradial_load = 900\nspeed = 100\n";
    let allowed = format!("{life}allow = 'life'");
    assert_eq!(changes(life, &allowed), ["added b.life"]);
    assert_eq!(changes(&allowed, &allowed), [""; 0]);
    let stack = "[[calc]]\nname = 's'\ntype = 'fit stack'\nadd = '20 ±0.1'\nsubtract = '19.9 ±0.1'\nrequired_min = -0.2";
    assert_eq!(changes(stack, &stack.replace("-0.2", "-5")), ["limit s.required_min -0.2 -5"]);
}

#[test]
fn a_file_that_is_gone_takes_its_calcs_with_it() {
    let folder = Folder::new().with("d/a.toml", DESIGN).with("d/b.toml", DESIGN);
    let baseline = folder.run("check d --json").out;
    let folder = folder.with("old.json", baseline);
    assert_eq!(
        folder.run("check ./d/a.toml --json --baseline old.json").json()["changes"],
        json!([])
    );
    std::fs::remove_file(folder.path().join("d/b.toml")).unwrap();
    folder.run("check d --baseline old.json").exits(0).says("calc removed");
}

#[test]
fn each_format_for_people_shows_it_and_the_exit_code_stays() {
    for format in ["table", "markdown", "html", "github"] {
        changed(DESIGN, &DESIGN.replace("'30 mm'", "'25 mm'"), &format!("--format {format}"))
            .exits(0)
            .says("since the baseline")
            .says("25 mm");
    }
}

#[test]
fn a_baseline_as_a_shell_saves_it_is_read() {
    let json = pipe(DESIGN, "check - --json").out.replace('\n', "\r\n");
    let utf16: Vec<u8> =
        format!("\u{FEFF}{json}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    Folder::new()
        .with("a.toml", DESIGN)
        .with("old.json", utf16)
        .run("check a.toml --baseline old.json")
        .says("Nothing has moved");
}

#[test]
fn a_baseline_that_is_not_ours_is_an_error() {
    let one_calc = run(&format!("{BUSH} --length 30 --json")).out;
    for foreign in ["", "[]", "{\"schema\": 2}", "{\"name\": \"x\"}", "load,bore\n", &one_calc] {
        let folder = Folder::new().with("a.toml", DESIGN).with("old.json", foreign);
        folder
            .run("check a.toml --baseline old.json")
            .exits(2)
            .says("--baseline: cannot use old.json");
    }
}
