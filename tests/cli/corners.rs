//! One part serves every corner and every sample of its inputs' limits.

use crate::support::*;

#[test]
fn no_gear_is_cut_anew_to_suit_an_error() {
    let pair = "gear pair --module 2 --teeth 20 --mate-teeth 50 --face-width 20 --center-distance";
    for error in ["70+-0.1", "71 --shift 0.3+-0.05", "73 --helix-angle 15+-0.2"] {
        run(&format!("{pair} {error}")).exits(1).says("FAIL (backlash");
        run(&format!("{pair} {error} --thinning 0.1 --mate-thinning 0.1")).exits(0);
    }
}

#[test]
fn one_bore_serves_every_pressure_and_meets_the_greatest() {
    let cylinder =
        run("actuator pneumatic --thrust 3kN --pressure 4..7bar --rod 20 --length 1000 --json")
            .exits(1)
            .json();
    assert_eq!(
        [&cylinder["results"]["bore"]["min"], &cylinder["results"]["bore"]["max"]],
        [100, 100]
    );
}

#[test]
fn a_seat_has_one_key_at_both_limits() {
    for (seat, width) in [("30+-0.2", 8), ("30 +0.2/0", 8), ("8 s6", 2), ("30.3+-0.1", 10)] {
        let key = run(&format!("shaft key '{seat}' --json")).json();
        assert_eq!(
            [&key["results"]["width"]["min"], &key["results"]["width"]["max"]],
            [width; 2],
            "{seat}"
        );
    }
}

#[test]
fn a_load_stays_at_the_end_of_steps_that_have_limits() {
    let shaft = |first, load| {
        run(&format!(
            "shaft loads --step {first} --step 25x300 --support-a 20 --support-b 280 --load '{load}'"
        ))
    };
    shaft("25x40+-0.1", "at=340 y=-100").exits(0);
    shaft("25x40+-0.1", "at=345 y=-100").exits(2).says("off the shaft");
    shaft("25x40", "at=341 y=-100+-5").exits(2).says("off the shaft");
}

#[test]
fn gears_are_cut_once_however_their_housing_comes_out() {
    let job = "[vars]\ndistance = '70 ±0.2 mm'\n[[calc]]\ntype = 'gear pair'\nmodule = 2\nteeth = 20\nmate_teeth = 50
        face_width = 20\ncenter_distance = '= distance'";
    let review = pipe(job, "check - --samples 2000 --json").exits(1).json();
    // 2 × 0.2 × sin 20°, to the first order.
    let least = review["calcs"][0]["results"]["backlash"]["min"].as_f64().unwrap();
    assert!((least + 0.1368).abs() < 0.002, "{least}");
    let share = review["yield"].as_f64().unwrap();
    assert!((0.48..0.58).contains(&share), "{share}");
    let rows = pipe(job, "check - --sweep distance=70±0.2mm,71±0.2mm,72mm --format csv");
    assert_eq!(rows.column("out.status"), ["fail", "fail", "pass"]);
    let rows = pipe(job, "check - --sweep distance=70±0.2mm,71±0.2mm --samples 500 --format csv");
    assert!(
        rows.column("out.yield")
            .iter()
            .all(|share| (0.45..0.62).contains(&share.parse::<f64>().unwrap()))
    );
}

#[test]
fn a_seat_with_limits_takes_one_bearing_and_one_key_in_every_sample() {
    let job = "[vars]\nseat = '30 k6'\n[[calc]]\ntype = 'bearing life'\nbearing = '6206'\nbore = '= seat'\nradial_load = 500
        speed = 100\n[[calc]]\ntype = 'shaft key'\nshaft = '= seat'\nrequire = 'width == 8 mm'";
    let review = pipe(job, "check - --samples 200 --json").exits(0).json();
    assert_eq!(review["yield"], 1);
    let keyway = run("shaft key '30 k6' --format csv");
    assert_eq!(keyway.column("out.shaft_keyway.min [mm]"), ["7.964"]);
}
