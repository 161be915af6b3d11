//! The units and the limits of vars, from the file to a verdict.

use serde_json::Value;

use crate::support::*;

fn job(var: &str, require: &str) -> String {
    format!("[vars]\nx = {var}\n[[check]]\nrequire = '{require}'\n")
}

/// The var `x` as `min..max unit`, or `value unit`.
fn figure(var: &str, options: &str) -> String {
    let review = pipe(job(var, "1 < 2"), &format!("check - --json {options}")).exits(0).json();
    let var = &review["vars"][0];
    match (&var["min"], var["unit"].as_str().unwrap()) {
        (Value::Null, unit) => format!("{} {unit}", var["value"]),
        (min, unit) => format!("{min}..{} {unit}", var["max"]),
    }
}

#[test]
fn a_vars_unit_reaches_every_form_of_limits() {
    for (value, unit, expected) in [
        ("10 ±1%", "in", "251.46..256.54 mm"),
        ("20 ±10%", "kN", "18000..22000 N"),
        ("20 ±2", "um", "0.018..0.022 mm"),
        ("30~60", "kN", "30000..60000 N"),
        ("2 +0.1/0", "cm", "20..21 mm"),
        ("1 H7", "in", "25.4..25.421 mm"),
        ("Ø2", "in", "50.8 mm"),
        ("1½", "in", "38.1 mm"),
        ("50 ±5", "%", "0.45..0.55 1"),
        ("20 ±5", "degC", "15..25 degC"),
        ("2 mm", "in", "2 mm"),
    ] {
        assert_eq!(figure(&format!("{{ value = '{value}', unit = '{unit}' }}"), ""), expected);
    }
}

#[test]
fn no_bare_value_replaces_one_in_another_unit() {
    for written in [
        "20 kN",
        "20 ±1 kN",
        "2 kN ±10%",
        "2..3 kN",
        "2 +1/-1 kN",
        "1in H7",
        "20 ft-lb",
        "300 K",
        "2 m/s2",
    ] {
        let job = job(&format!("'{written}'"), "1 < 2");
        for value in ["30", "30±10%", "30±1", "30..31"] {
            pipe(&job, &format!("check - --set x={value}")).exits(2).says("has no unit");
        }
        pipe(&job, "check - --sweep x=20,30").exits(2).says("has no unit");
        pipe(job + "[[case]]\nname = 'c'\nset = { x = 30 }", "check -")
            .exits(2)
            .says("has no unit");
    }
}

#[test]
fn a_bare_value_takes_the_usual_unit_or_the_declared_one() {
    assert_eq!(figure("'20 ±1 mm'", "--set x=30±10%"), "27..33 mm");
    assert_eq!(figure("'20 mm'", "--set x=25H7"), "25..25.021 mm");
    assert_eq!(figure("'20 degC'", "--set x=30"), "30 degC");
    assert_eq!(figure("'20 K'", "--set x=30"), "30 K");
    let swept =
        pipe(job("{ value = 2, unit = 'kN' }", "x <= 4 kN"), "check - --sweep x=3,5 --format csv");
    assert_eq!(swept.column("out.utilization"), ["0.75", "1.25"]);
}

#[test]
fn a_bare_load_with_limits_in_per_cent_is_no_length() {
    let bush = "[vars]\nx = '900 ±10%'\n[[calc]]\ntype = 'bearing pv'\nload = '= x'\nbore = 30\nlength = 30\nspeed = 10\nmaterial = 'mc901'";
    pipe(bush, "check - --samples 100").exits(0).says("Yield: 100 %");
    pipe(bush.replace("= x", "= x / 2"), "check - --sweep x=900,1000").exits(0);
    pipe(job("'30 ±1%'", "x + 5 mm <= 35.3 mm"), "check -").exits(0);
}

#[test]
fn a_forbidden_value_between_the_limits_fails() {
    let apart = "abs(x - 1000 rpm) / 1000 rpm >= 10%";
    pipe(job("'1130 ±300 rpm'", apart), "check -").exits(1);
    pipe(job("'1430 ±300 rpm'", apart), "check -").exits(0);
    pipe(job("'0.2 ±1 mm'", "x^2 >= 0.01 mm2"), "check -").exits(1);
    pipe(job("'0.2 ±1 mm'", "x != 0"), "check -").exits(1);
    pipe(job("'1.2 ±1 mm'", "x != 0"), "check -").exits(0);
}

#[test]
fn an_end_of_a_vars_limits_has_a_name() {
    pipe(job("'10 ±1 mm'", "x.max - x.min == 2 mm"), "check -").exits(0);
}

#[test]
fn a_load_that_is_written_as_a_mass_is_a_load() {
    for (value, most) in [("30 ft-lb", "31 ft-lb"), ("30 kg", "31 kg"), ("30 lb/in2", "31 lb/in2")]
    {
        let job = job(&format!("'{value}'"), &format!("x <= {most}"));
        pipe(&job, "check -").exits(0);
        pipe(&job, "check - --max-utilization 90%").exits(1);
    }
}

#[test]
fn a_calc_that_is_written_out_keeps_the_limits_of_its_requirements() {
    let bush = "[vars]\nmost = '1.1 ±0.2 MPa'\n[[calc]]\ntype = 'bearing pv'\nload = 600\nbore = 30\nlength = 20\nspeed = 1\nrequire = 'pressure <= most'";
    let written =
        Folder::new().with("bush.toml", bush).run("bearing pv --job bush.toml --format toml");
    pipe(written.out, "check -").exits(1).says("111 %");
}
