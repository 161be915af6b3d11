use super::rolling::equivalent::{Equivalent, HIGH_THRUST, INDUCED_THRUST, Loading};
use super::rolling::lubrication::{Film, HOT_BEARING, Lubricant, THIN_FILM};
use super::rolling::selection::{Bearing, Catalogued, Selection};
use crate::calc::prelude::*;
use crate::tables::rolling_bearing::{ISO_281, SKF, Seat, reliability_factor};

pub static CALCULATION: Calculation = Calculation {
    name: "bearing life",
    summary: "Life, static safety and seats of a ball or roller bearing",
    about: "By ISO 281 and 76. Makers ask a static safety of 1 for balls and 1.5 for rollers; 1.5 and 2 to 3 with \
            shock; 2 and 3 for quiet running.",
    keywords: "rolling element l10 deep groove tapered angular spherical needle dynamic rating 6205",
    sources: &[ISO_281],
    checks: &[&LIFE, &STATIC],
    warnings: &[
        &OTHER_READING,
        &HEAVY_LOAD,
        &LIGHT_LOAD,
        &HIGH_THRUST,
        &INDUCED_THRUST,
        &SLOW,
        &THIN_FILM,
        &HOT_BEARING,
        &STAND_IN,
    ],
    examples: &[
        "6205 --radial-load 1kN --speed 1500 --required-life 20000h",
        "6308 --maker ntn --radial-load 3.5kN --axial-load 1kN --speed 800 --viscosity-40 68 --viscosity-100 8.6 --temperature 60 --cleanliness normal --reliability 99% --required-life 40000h",
        "--kind tapered --dynamic-rating 36kN --static-rating 50kN --e 0.29 --y 2.07 --radial-load 4.18kN --mate-radial-load 5.98kN --speed 2000 --required-life 5000h",
        "--kind angular --contact-angle 40 --arrangement pair --dynamic-rating 104kN --static-rating 75kN --radial-load 1.45kN --axial-load 11.5kN --speed 3000 --required-life 15000h",
    ],
    method: &Method(compute),
};

declare! {
    enum Rotating {
        Inner = "inner",
        Outer = "outer",
        Both = "both",
    }
}

declare! {
    struct Inputs {
        selection: Selection,
        loading: Loading,
        /// Speed of one ring against the other
        speed: Speed = or_zero(),
        /// Life that is needed
        required_life: Option<Time>,
        /// Share of bearings that are to reach it
        reliability: f64 = default("90%").percent().at_least(0.9).at_most(0.9995),
        /// Least static safety; by default 1, for rollers 1.5
        static_factor: Option<f64> = plausible(Plausible::safety_factor(1.0)),
        /// The ring that turns relative to the load
        rotating: Rotating = default("inner"),
        lubricant: Lubricant,
    }
}

declare! {
    struct Life {
        /// Exponent of the life formula
        exponent: f64 = working().method("3 for balls, and 10/3 for rollers"),
        /// Basic rating life, in millions of turns
        l10: f64 = formula("(set_dynamic_rating / equivalent_load)^exponent"),
        /// Basic rating life, which 90 % reach
        l10h: Time = formula("l10 * 1000000 * rev / speed"),
        /// Factor for the reliability
        a1: f64 = method("the table's, and between its rows 0.05 + 0.95 (ln R / ln 0.9)^(2/3)"),
        film: Option<Film>,
        /// Life at this reliability and lubrication
        life: Time = formula("a1 * a_iso * l10h").formula("a1 * l10h"),
    }
}

const BY_DUTY: &str = "by the ring that turns, the load and the bore";

declare! {
    struct Results {
        catalogued: Option<Catalogued>,
        /// Dynamic rating of the bearing or the set
        set_dynamic_rating: Force = working().method("one bearing's; for two, 1.62 times with balls and 1.71 with rollers"),
        /// Static rating of the bearing or the set
        set_static_rating: Force = working().method("the sum of the bearings'"),
        equivalent: Equivalent,
        /// Static rating over the static load
        static_safety: f64 = formula("set_static_rating / static_load"),
        life: Option<Life>,
        /// Class of the seat on a solid steel shaft
        shaft_fit: Option<Text> = method(BY_DUTY).source(SKF.at("pp. 148 to 151")),
        /// Class of the seat in an iron or steel housing
        housing_fit: Option<Text> = method(BY_DUTY).source(SKF.at("pp. 148 to 151")),
    }
}

const LIFE: Check = Check::strength("life", "The life is at least the one that is needed");
const STATIC: Check = Check::strength("static", "The static safety is at least the one asked for");

const HEAVY_LOAD: Warning =
    Warning::new("heavy-load", "The load is over C/2 or C0, where the life formula ends");
const LIGHT_LOAD: Warning =
    Warning::new("light-load", "The load is so light that the balls or rollers may skid");
const SLOW: Warning =
    Warning::new("slow", "The speed is under 10 rpm, where static safety governs");

fn compute(i: &Inputs, notes: &mut Notes) -> Result<Results, Refusal> {
    let bearing = i.selection.resolve(notes)?;
    let mut equivalent = i.loading.equivalent(&bearing, notes)?;
    let load = equivalent.equivalent_load.unwrap_or_default();
    let life = if i.speed.number() > 0.0 {
        Some(life(i, &bearing, load, notes)?)
    } else {
        notes.not_applied(&LIFE, "the bearing does not turn");
        equivalent.equivalent_load = None;
        None
    };
    let static_safety = plain(bearing.static_rating / equivalent.static_load);
    let usual = computed(if bearing.build.has_balls() { 1.0 } else { 1.5 });
    notes.at_least(&STATIC, static_safety, i.static_factor.map_or(usual, given));
    notes.remark(
        "Speed limits, grease life, swinging, hot running and thrust bearings are not covered.",
    );
    let [shaft_fit, housing_fit] = seats(i.rotating, &bearing, load, notes);
    Ok(Results {
        set_dynamic_rating: bearing.dynamic_rating,
        set_static_rating: bearing.static_rating,
        catalogued: bearing.catalogued,
        equivalent,
        static_safety,
        life,
        shaft_fit,
        housing_fit,
    })
}

fn life(i: &Inputs, bearing: &Bearing, load: Force, notes: &mut Notes) -> Result<Life, Refusal> {
    let exponent = if bearing.build.has_balls() { 3.0 } else { 10.0 / 3.0 };
    let l10 = plain(bearing.dynamic_rating / load).powf(exponent);
    let l10h: Time = l10 * 1e6 / i.speed.revs();
    let a1 = reliability_factor(i.reliability);
    let film = i.lubricant.film(bearing, load, i.speed, notes)?;
    let life = a1 * film.as_ref().map_or(1.0, |film| film.a_iso) * l10h;
    notes.at_least(
        &LIFE,
        life,
        Limit::known_or_ask(i.required_life.map(given), Inputs::required_life),
    );
    warn_outside_range(bearing, load, i.speed, notes);
    Ok(Life { exponent, l10, l10h, a1, film, life })
}

fn warn_outside_range(bearing: &Bearing, load: Force, speed: Speed, notes: &mut Notes) {
    let most = (0.5 * bearing.dynamic_rating).min(bearing.static_rating);
    if load.above(most) {
        notes.warn(
            &HEAVY_LOAD,
            format_args!("the life formula holds only up to a load of {}", most.shown()),
        );
    }
    let least = if bearing.build.has_balls() { 0.01 } else { 0.02 } * bearing.dynamic_rating;
    if load.below(least) {
        notes.warn(
            &LIGHT_LOAD,
            format_args!(
                "under a load of {} the bearing may skid; preload it, or take a smaller one",
                least.shown()
            ),
        );
    }
    if speed.below(rpm(10.0)) {
        notes.warn(
            &SLOW,
            "under 10 rpm, choose the bearing by its static safety and not by its life",
        );
    }
}

/// The classes of the shaft and of the housing.
fn seats(
    rotating: Rotating,
    bearing: &Bearing,
    load: Force,
    notes: &mut Notes,
) -> [Option<Text>; 2] {
    let Some(bore) = bearing.bore else {
        notes.unused(Inputs::rotating, "the seats need a bore");
        return [None, None];
    };
    notes.remark(
        "The seats' classes are for steel and iron; light alloy needs a tighter one. The rings have tolerances of their own.",
    );
    let housing = Seat {
        seat: "housing",
        element: if bearing.build.has_balls() { "ball" } else { "roller" },
        rotating: rotating.name(),
        load_share: plain(load / bearing.dynamic_rating),
        bore: bore.number(),
    };
    let on_shaft = if rotating == Rotating::Both { Rotating::Inner } else { rotating };
    let shaft = Seat { seat: "shaft", rotating: on_shaft.name(), ..housing };
    [shaft, housing].map(|seat| seat.class().map(Text::from))
}

#[cfg(test)]
mod tests {
    use super::CALCULATION as LIFE;
    use crate::calc::testing::*;

    const RATED: &str = "--dynamic-rating 30kN --static-rating 20kN --speed 1800";

    #[test]
    fn jtekts_three_examples_on_one_bearing() {
        let radial = "--kind deep-groove --dynamic-rating 50.9kN --static-rating 24kN --radial-load 3500 --speed 800";
        run(&LIFE, radial).gives("l10h", "64100 h~0.1%").check_is("life", Unchecked).warns(&[]);
        run(&LIFE, &format!("{radial} --axial-load 1000")).warns(&["stand-in"]);
        let combined = format!("{radial} --axial-load 1000 --f0 13.2");
        run(&LIFE, &combined)
            .gives("y", "1.82")
            .gives("equivalent_load", "3780~0.1%")
            .gives("l10h", "50900 h~0.4%");
        let oil =
            "--bore 40 --outer-dia 90 --fatigue-limit 1850 --viscosity 20cSt --cleanliness normal";
        run(&LIFE, &format!("{combined} {oil} --reliability 96%"))
            .gives("rated_viscosity", "21.7")
            .gives("a_iso", "7.7")
            .gives("life", "216000 h~1%")
            .warns(&["thin-film"]);
    }

    #[test]
    fn two_makers_examples_on_their_own_6208() {
        let ntn = "6208 --maker ntn --radial-load 3.2kN --speed 650";
        run(&LIFE, ntn).gives("l10h", "27000 h~0.6%");
        run(&LIFE, &format!("{ntn} --axial-load 1.8kN"))
            .gives("y", "1.44")
            .gives("l10h", "10500 h~0.9%");
        let lowest = "6208ZZ --radial-load 2500 --speed 900";
        run(&LIFE, lowest).gives("maker", "nsk").gives("l10h", "29000 h~0.8%");
        run(&LIFE, &format!("{lowest} --axial-load -1000"))
            .gives("y", "1.67")
            .gives("l10h", "15800 h~0.2%");
    }

    #[test]
    fn opposed_tapered_bearings_push_on_each_other() {
        let tapered = "--kind tapered --static-rating 50kN --speed 2000 --e 0.29";
        let first = format!("{tapered} --dynamic-rating 30.5kN --y 2.06 --radial-load 5.98kN");
        run(&LIFE, &format!("{first} --mate-radial-load 4.18kN --mate-y 2.07"))
            .gives("equivalent_load", "5980")
            .gives("l10h", "1900 h~0.2%");
        let second = format!("{tapered} --dynamic-rating 36kN --y 2.07 --radial-load 4.18kN");
        let mated = format!("{second} --mate-radial-load 5.98kN --mate-y 2.06");
        run(&LIFE, &mated)
            .gives("equivalent_load", "4670~0.2%")
            .gives("l10h", "7550 h~0.6%")
            .warns(&[]);
        run(&LIFE, &format!("{mated} --axial-load -3kN")).gives("thrust", "1009.7");
        run(&LIFE, &second).warns(&["induced-thrust"]);
        // NSK's example 5, with its own figure for the thrust.
        let nsk = "--kind tapered --dynamic-rating 38kN --static-rating 50kN --y 0.73 --speed 600";
        run(&LIFE, &format!("{nsk} --radial-load 1569 --axial-load 3474"))
            .gives("equivalent_load", "3164")
            .gives("l10h", "109750 h~0.5%");
    }

    #[test]
    fn skfs_pair_of_angular_bearings() {
        let pair = "--kind angular --contact-angle 40 --arrangement pair --dynamic-rating 104kN --static-rating 75kN";
        run(&LIFE, &format!("{pair} --radial-load 1.45kN --axial-load 11.5kN --speed 3000"))
            .gives("equivalent_load", "11.52 kN")
            .gives("l10h", "17400 h~0.7%")
            .gives("static_load", "7430");
    }

    #[test]
    fn no_equivalent_load_is_under_the_radial_load() {
        let angular = "--kind angular --contact-angle 40 --dynamic-rating 50kN --static-rating 24kN --speed 800";
        run(&LIFE, &format!("{angular} --radial-load 3500")).gives("static_safety", "6.86");
        run(&LIFE, &format!("{angular} --radial-load 1000 --axial-load 1140.1"))
            .gives("equivalent_load", "1000.00");
        run(&LIFE, "6205 --radial-load 0 --axial-load 1kN --speed 1500")
            .gives("equivalent_load", "1370.7");
        run(
            &LIFE,
            &format!("--kind spherical --e 0.27 {RATED} --radial-load 2kN --axial-load 100"),
        )
        .gives("equivalent_load", "2250.0");
    }

    #[test]
    fn an_oil_thins_as_skfs_chart_reads() {
        let oil = "6205 --maker skf --radial-load 1kN --speed 1500 --cleanliness high --viscosity-40 68 --viscosity-100 8.6";
        run(&LIFE, &format!("{oil} --temperature 70")).gives("viscosity", "20");
        run(&LIFE, &format!("{oil} --temperature 85")).gives("viscosity", "13");
        refuses(
            &LIFE,
            "6205 --radial-load 1kN --speed 20 --cleanliness high --viscosity 20",
            "a tenth",
        );
        let roller = format!("--kind needle {RATED} --radial-load 2kN --bore 30 --outer-dia 70");
        refuses(&LIFE, &format!("{roller} --viscosity 15 --cleanliness high"), "fatigue_limit");
    }

    #[test]
    fn the_seats_follow_the_ring_that_turns_and_the_load() {
        for (duty, shaft, housing) in [
            ("--radial-load 500", "j6", "H7"),
            ("--radial-load 1kN", "k5", "H7"),
            ("--radial-load 3kN", "k5", "H7"),
            ("--radial-load 500 --rotating outer", "g6", "M7"),
            ("--radial-load 1kN --rotating both", "k5", "K7"),
        ] {
            run(&LIFE, &format!("6205 --speed 100 {duty}"))
                .gives("shaft_fit", shaft)
                .gives("housing_fit", housing);
        }
        let heavy = format!("--kind cylindrical {RATED} --radial-load 5kN --bore");
        run(&LIFE, &format!("{heavy} 40")).gives("shaft_fit", "m5");
        run(&LIFE, &format!("{heavy} 90")).gives("shaft_fit", "p6");
    }

    #[test]
    fn what_the_formula_does_not_cover_is_said() {
        run(&LIFE, "6205 --radial-load 9kN --speed 0")
            .does_not_apply("life")
            .check_is("static", Fail);
        run(&LIFE, "6205 --radial-load 7.5kN --speed 5").warns(&["heavy-load", "slow"]);
        run(&LIFE, "6205 --radial-load 1.2 --speed 500").warns(&["light-load"]);
        run(&LIFE, "6005 --radial-load 0 --axial-load 1.6kN --speed 500").warns(&["high-thrust"]);
        refuses(
            &LIFE,
            &format!("--kind cylindrical {RATED} --radial-load 2kN --axial-load 100"),
            "other bearing",
        );
        refuses(
            &LIFE,
            &format!("--kind angular --contact-angle 20 {RATED} --radial-load 2kN"),
            "15, 25",
        );
        refuses(&LIFE, "30205 --radial-load 1kN --speed 100", "dynamic_rating");
        refuses(&LIFE, "6205 --bore 30 --radial-load 1kN --speed 100", "has 25 mm");
        refuses(&LIFE, "6205 --radial-load 0 --speed 100", "no load");
    }

    #[test]
    fn a_special_bore_is_not_passed_off_as_the_series() {
        let duty = "--radial-load 500 --speed 1000";
        for bearing in ["6203-2RS-5/8", "6205-16", "6203/15.875", "6203ZZ-3/4in"] {
            run(&LIFE, &format!("{bearing} {duty}")).warns(&["other-reading"]);
        }
        for bearing in [
            "6203-2RS",
            "6203-2Z/C3",
            "618/8-2Z",
            "'6205 2 RS'",
            "6203-2RS-17",
            "6205 --bore '25 k5' --outer-dia '52 H7'",
        ] {
            let warnings = run(&LIFE, &format!("{bearing} {duty}")).outcome.notes;
            assert!(warnings.warnings().all(|(code, _)| code != "other-reading"), "{bearing}");
        }
    }
}
