//! The bearing itself: from the catalogue by its designation, or by its kind and ratings.

use crate::calc::prelude::*;
use crate::tables::rolling_bearing::{
    Listed, NSK, NTN, SKF, designations, has_bore, is_same_size, listed,
};
use crate::text::{list, normalize, quoted};

declare! {
    pub enum Build {
        DeepGroove = "deep-groove",
        Angular = "angular" | "angular-contact",
        Tapered = "tapered" | "taper",
        Spherical = "spherical",
        Cylindrical = "cylindrical" | "needle",
    }
}

impl Build {
    pub fn has_balls(self) -> bool {
        matches!(self, Self::DeepGroove | Self::Angular)
    }

    /// Whether a radial load pushes its rings apart.
    pub fn is_one_sided(self) -> bool {
        matches!(self, Self::Angular | Self::Tapered)
    }
}

declare! {
    pub enum Maker {
        Nsk = "nsk",
        Ntn = "ntn",
        Skf = "skf",
    }
}

declare! {
    pub enum Arrangement {
        Single = "single",
        Tandem = "tandem",
        Pair = "pair" | "back-to-back" | "face-to-face",
    }
}

declare! {
    pub struct Selection {
        /// Deep groove ball bearing, such as 6205-2RS
        bearing: Option<Text> = word().rows_of(designations),
        /// Whose ratings; by default the lowest
        maker: Option<Maker>,
        /// Kind, for a bearing given by its ratings
        kind: Option<Build>,
        /// Dynamic rating C of one bearing
        dynamic_rating: Option<Force> = figure_of(Selection::bearing),
        /// Static rating C0 of one bearing
        static_rating: Option<Force> = figure_of(Selection::bearing),
        /// Fatigue load limit Cu of one bearing
        fatigue_limit: Option<Force> = figure_of(Selection::bearing),
        /// Factor f0 of a ball bearing
        f0: Option<f64> = plausible(Plausible::new("a factor f0", 5.0, 20.0)).figure_of(Selection::bearing),
        /// Bore; a designation must have it
        bore: Option<Length>,
        /// Outside diameter
        outer_dia: Option<Length>,
        /// For angular and tapered; give the set's loads
        arrangement: Arrangement = default("single"),
    }
    rules [
        AnyOf(&[Selection::bearing, Selection::kind]),
        Serve(&[Selection::maker], &[Selection::bearing]),
    ]
}

declare! {
    pub struct Catalogued {
        /// Maker whose ratings these are
        maker: Maker = method("the one with the lowest dynamic rating in this size"),
        /// Bore
        bore: Length,
        /// Outside diameter
        outer_dia: Length,
        /// Width, without seals
        width: Length,
        /// Least chamfer, which the shaft's fillet must not exceed
        chamfer: Length,
        /// Dynamic rating C
        dynamic_rating: Force,
        /// Static rating C0
        static_rating: Force,
    }
}

/// One bearing or a set of two, with the ratings of the whole.
pub struct Bearing {
    pub build: Build,
    pub arrangement: Arrangement,
    pub dynamic_rating: Force,
    pub static_rating: Force,
    pub fatigue_limit: Option<Sourced<Force>>,
    pub f0: Option<Sourced<f64>>,
    pub bore: Option<Length>,
    pub outer_dia: Option<Length>,
    /// Whether it is of the series 60, 68 or 69.
    pub is_light_series: bool,
    pub catalogued: Option<Catalogued>,
}

/// The sizes that are given beside a designation.
struct Sizes {
    bore: Option<Length>,
    outer_dia: Option<Length>,
}

impl Selection {
    pub fn resolve(&self, notes: &mut Notes) -> Result<Bearing, Refusal> {
        let mut bearing = match &self.bearing {
            Some(written) => self.by_designation(written, notes)?,
            None => self.by_ratings()?,
        };
        doubt_ratings(&bearing, notes);
        if !bearing.build.is_one_sided() {
            notes.unused(Self::arrangement, "only angular and tapered bearings form sets");
        } else if self.arrangement != Arrangement::Single {
            let exponent = if bearing.build.has_balls() { 0.7 } else { 7.0 / 9.0 };
            bearing.arrangement = self.arrangement;
            bearing.dynamic_rating *= 2_f64.powf(exponent);
            bearing.static_rating *= 2.0;
            bearing.fatigue_limit = bearing.fatigue_limit.map(|one| one.gives(2.0 * one.value));
        }
        Ok(bearing)
    }

    fn by_ratings(&self) -> Result<Bearing, Refusal> {
        let (Some(build), Some(dynamic_rating), Some(static_rating)) =
            (self.kind, self.dynamic_rating, self.static_rating)
        else {
            return Err(Self::kind.refuse(format!(
                "it needs both {} and {}",
                Self::dynamic_rating,
                Self::static_rating
            )));
        };
        if let Some((outer_dia, bore)) = self.outer_dia.zip(self.bore) {
            larger((Self::outer_dia, outer_dia), (Self::bore, bore))?;
        }
        Ok(Bearing {
            build,
            arrangement: Arrangement::Single,
            dynamic_rating,
            static_rating,
            fatigue_limit: self.fatigue_limit.map(given),
            f0: self.f0.map(given),
            bore: self.bore,
            outer_dia: self.outer_dia,
            is_light_series: false,
            catalogued: None,
        })
    }

    fn wanted_sizes(&self, notes: &Notes) -> Result<Sizes, Refusal> {
        let nominal =
            |input, size: Option<Length>| size.map(|size| notes.nominal_size(input, size, mm(1.0)));
        let wanted = Sizes {
            bore: nominal(Self::bore, self.bore),
            outer_dia: nominal(Self::outer_dia, self.outer_dia),
        };
        if wanted.bore.is_some_and(|bore| !has_bore(bore.number())) {
            return Err(Self::bore.refuse(
                "no bearing on record has it; the bores are 3 to 10, 12, 15 and 17 mm, and every 5 mm from 20 to 100",
            ));
        }
        Ok(wanted)
    }

    fn by_designation(&self, written: &str, notes: &mut Notes) -> Result<Bearing, Refusal> {
        let wanted = self.wanted_sizes(notes)?;
        let row = self.row(&normalize(written))?;
        self.refuse_mismatch(row, wanted)?;
        warn_of_special_bore(written, row, notes);
        let (maker, source) = match &*row.maker {
            "nsk" => (Maker::Nsk, NSK),
            "ntn" => (Maker::Ntn, NTN),
            _ => (Maker::Skf, SKF),
        };
        let mut size = |result, value| notes.read(result, source.gives(mm(value)));
        let (bore, outer_dia) = (size(Self::bore, row.bore), size(Self::outer_dia, row.outer_dia));
        let (width, chamfer) =
            (size(Catalogued::width, row.width), size(Catalogued::chamfer, row.chamfer));
        let mut rating = |result, own: Option<Force>, printed| {
            notes.read(result, own.map_or(source.gives(newtons(printed)), given))
        };
        let dynamic_rating = rating(Self::dynamic_rating, self.dynamic_rating, row.dynamic_rating);
        let static_rating = rating(Self::static_rating, self.static_rating, row.static_rating);
        if self.dynamic_rating.is_some() != self.static_rating.is_some() {
            notes.remark(format_args!(
                "The other rating is {}'s. Take both from one maker.",
                row.maker
            ));
        }
        if written.trim() != row.designation {
            notes.remark(format_args!(
                "It is rated as an open {}. A suffix does not set the clearance in service.",
                row.designation
            ));
        }
        let printed_limit = row.fatigue_limit.map(|limit| source.gives(newtons(limit)));
        Ok(Bearing {
            build: Build::DeepGroove,
            arrangement: Arrangement::Single,
            dynamic_rating,
            static_rating,
            fatigue_limit: self.fatigue_limit.map(given).or(printed_limit),
            f0: self.f0.map(given).or(row.f0.map(|f0| source.gives(f0))),
            bore: Some(bore),
            outer_dia: Some(outer_dia),
            is_light_series: ["60", "68", "69"]
                .iter()
                .any(|series| row.designation.starts_with(series)),
            catalogued: Some(Catalogued {
                maker,
                bore,
                outer_dia,
                width,
                chamfer,
                dynamic_rating,
                static_rating,
            }),
        })
    }

    fn row(&self, written: &str) -> Result<&'static Listed, Refusal> {
        let is_wanted = |row: &&Listed| self.maker.is_none_or(|maker| maker.name() == row.maker);
        let weakest = listed(written)
            .filter(is_wanted)
            .min_by(|a, b| a.dynamic_rating.total_cmp(&b.dynamic_rating));
        weakest.ok_or_else(|| match list(listed(written).map(|row| &row.maker), "or") {
            makers if makers.is_empty() => Self::bearing.refuse(format!(
                "{} is not on record, as the series 60, 62, 63, 68 and 69 are up to a bore of 100 mm; write one as 6205 or 6205-2RS, or give {}, {} and {} instead",
                quoted(written),
                Self::kind,
                Self::dynamic_rating,
                Self::static_rating
            )),
            makers => Self::maker.refuse(format!("this size is on record only from {makers}")),
        })
    }

    /// A size that is given beside a designation narrows what a solve may pick.
    fn refuse_mismatch(&self, row: &Listed, wanted: Sizes) -> Result<(), Refusal> {
        let name = &row.designation;
        if self.kind.is_some_and(|kind| kind != Build::DeepGroove) {
            return Err(Self::kind.refuse(format!("a {name} is a deep groove ball bearing")));
        }
        let sizes = [
            (Self::bore, wanted.bore, row.bore),
            (Self::outer_dia, wanted.outer_dia, row.outer_dia),
        ];
        for (input, wanted, own) in sizes {
            if let Some(wanted) = wanted.filter(|wanted| !is_same_size(wanted.number(), own)) {
                return Err(input.refuse(format!(
                    "a {name} has {}, not {}",
                    mm(own).shown(),
                    wanted.shown()
                )));
            }
        }
        Ok(())
    }
}

/// A suffix of figures alone, as in 6203-2RS-5/8 or 6205-16, is a bore that is not the series'.
fn warn_of_special_bore(written: &str, row: &Listed, notes: &mut Notes) {
    // The 8 of 618/8 is the series' own bore.
    let parts = written
        .split(['-', '/'])
        .skip(1)
        .map(|part| part.trim().trim_end_matches(['i', 'n', 'm', '"', ' ']));
    let mut sizes = parts.filter_map(|part| part.parse::<f64>().ok());
    if sizes.any(|size| size != row.bore) {
        notes.warn(
            &OTHER_READING,
            format_args!(
                "the suffix of {} may mark a special bore; the bore and the shaft's fit here are those of {}",
                quoted(written),
                mm(row.bore).shown()
            ),
        );
    }
}

/// A slip of the unit in one rating shows against the others.
fn doubt_ratings(bearing: &Bearing, notes: &mut Notes) {
    if !(0.15..8.0).contains(&plain(bearing.static_rating / bearing.dynamic_rating)) {
        notes
            .warn(&IMPLAUSIBLE, "no bearing's two ratings lie so far apart; a bare number is in N");
    }
    if bearing.fatigue_limit.is_some_and(|limit| limit.value.above(0.25 * bearing.static_rating)) {
        notes.warn(
            &IMPLAUSIBLE,
            "no bearing's fatigue limit is over a quarter of its static rating",
        );
    }
}
