//! What bar stock stands: its strength at its size, its stiffness and its density.

use crate::calc::prelude::*;
use crate::tables::material::Figure;
use crate::tables::material::property::Strength;

pub const SHIGLEY: Citation = Citation::of(
    "Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition (seen in part, as page text)",
);

pub const THICK_STOCK: Warning = Warning::new(
    "thick-stock",
    "The steel's strength is on record for thin bar only, and the stock is over 32 mm",
);
pub const BRITTLE: Warning =
    Warning::new("brittle", "The method is for ductile metals, and the material is not one");

pub const DENSITY: Plausible =
    Plausible::new("a density", 300.0, 23_000.0).or_in(&["g/cm3", "lb/in3"]);

/// A material in one size.
#[derive(Debug, Clone, Copy)]
pub struct Stock {
    /// The input that names the material.
    pub input: Name,
    pub material: Material,
    /// The diameter at heat treatment. Without one, the weakest size counts.
    pub dia: Option<Length>,
}

impl Stock {
    /// Nothing if none is on record. A size past the table is refused.
    pub fn strength(self, strength: Strength) -> Result<Option<Sourced<Stress>>, Refusal> {
        let (Some((Figure::BySize(bands), source)), Some(dia)) =
            (self.material.figure(strength.by_size), self.dia)
        else {
            return Ok(self.material.get(strength.any_size));
        };
        match bands.iter().find(|band| !dia.above(band.up_to)) {
            Some(band) => Ok(Some(source.gives(band.strength))),
            None => Err(self.input.refuse(format!(
                "the {} of {} is on record up to {}, and the stock is {}; choose another steel, or give your supplier's figures",
 strength.any_size.name.replace('_', " "),
                self.material.key,
                bands.last().map(|band| band.up_to.shown()).unwrap_or_default(),
                dia.shown()
            ))),
        }
    }

    /// The yield strength that the user gave, else the stock's, with what to know about it.
    pub fn yield_strength(
        self,
        own: Option<Stress>,
        notes: &mut Notes,
    ) -> Result<Option<Sourced<Stress>>, Refusal> {
        if let Some(own) = own {
            return Ok(Some(given(own)));
        }
        let strength = self.strength(property::YIELD)?;
        if let Some(strength) = strength {
            if is_of_one_good_grade(strength) && self.material.is_metal() {
                notes.warn(&STAND_IN, format_args!("the strength of {} is that of one good grade, and yours may be much weaker; give `yield_strength`, or a grade", self.material.key));
            }
            self.warn_if_thick(notes);
            self.remark(notes);
        }
        Ok(strength)
    }

    pub fn warn_if_thick(self, notes: &mut Notes) {
        let has_one_strength = self.material.figure(property::YIELD.by_size).is_none();
        if let Some(dia) = self.dia.filter(|dia| dia.above(mm(32.0)))
            && has_one_strength
            && self.material.steel.is_some()
        {
            notes.warn(
                &THICK_STOCK,
                format_args!(
                    "the strength of {} is that of thin bar, and stock of {} may be weaker; c45-n, c45-qt and 42crmo4-qt have theirs by size",
                    self.material.key,
                    dia.shown()
                ),
            );
        }
    }

    fn remark(self, notes: &mut Notes) {
        if !self.material.note.is_empty() {
            notes.remark(format_args!("{}: {}", self.material.key, self.material.note));
        }
    }

    /// Refuses to go on without the strength that `input` would give.
    pub fn lacks(self, input: Name) -> Refusal {
        let key = &self.material.key;
        let instead = if key == "42crmo4" { "42crmo4-qt" } else { "c45-n or 1045-cd" };
        self.input.refuse(format!(
            "{key} has no such strength on record; give {input}, or name a steel with its condition, such as {instead}"
        ))
    }
}

/// The metals that a plastics maker lists for comparison have the strength of one good grade.
pub fn is_of_one_good_grade(strength: Sourced<Stress>) -> bool {
    strength.origin.citation().is_some_and(|source| source.work == MC_NYLON.work)
}

/// The modulus that the user gave, else the material's.
pub fn modulus_of(
    (input, own): (Name, Option<Stress>),
    material: Option<Material>,
    notes: &mut Notes,
) -> Result<Stress, Refusal> {
    let modulus = given_or(own, material, property::MODULUS)
        .ok_or_else(|| Refusal::new(format!("{input} is needed: none is on record")))?;
    Ok(notes.read(input, modulus))
}

pub fn density_of(material: Material) -> Option<Sourced<Density>> {
    let gravity = material.get(property::SPECIFIC_GRAVITY)?;
    Some(gravity.gives(Density::of(1000.0 * gravity.value)))
}

/// Whether it is a metal that yields before it breaks. The record of grey iron says so, wrongly.
pub fn is_ductile_metal(material: Material) -> bool {
    let is_grey_iron = ["cast-iron", "gjl-250", "oiles-300"].contains(&&*material.key);
    let stretches = material.get(property::ELONGATION).is_none_or(|percent| percent.value >= 5.0);
    material.is_metal() && stretches && !is_grey_iron
}
