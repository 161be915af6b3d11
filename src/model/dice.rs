//! Draws one part from its limits, which lie at ±3σ of a normal distribution.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, StandardNormal};

use super::{Design, Field, Refusal, Value};
use crate::quantity::Kind;

/// This generator's stream is fixed for good, so a seed gives the same yield in every release.
#[derive(Debug, Clone)]
pub struct Dice {
    generator: Xoshiro256PlusPlus,
    /// Whether a value has fallen outside its limits, as 3 in 1,000 do.
    pub has_strayed: bool,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self { generator: Xoshiro256PlusPlus::seed_from_u64(seed), has_strayed: false }
    }

    /// The dice for one of the values of a part, which fall alike however often they are made.
    pub fn for_one(seed: u64, value: usize) -> Self {
        Self::new(seed.wrapping_add(value as u64))
    }

    /// The seed of other dice, with which one value can be drawn alike in several places.
    pub fn seed(&mut self) -> u64 {
        self.generator.random()
    }

    #[inline]
    pub fn between(&mut self, (min, max): (f64, f64)) -> f64 {
        let sigmas: f64 = StandardNormal.sample(&mut self.generator);
        self.has_strayed |= sigmas.abs() > 3.0;
        (min + max) / 2.0 + sigmas * (max - min) / 6.0
    }
}

impl Value {
    /// Whether parts made to this value differ.
    pub fn has_spread(&self) -> bool {
        match self {
            Self::Limits(min, max) => min < max,
            Self::List(rows) => rows.iter().flatten().any(Self::has_spread),
            _ => false,
        }
    }
}

impl Field {
    /// One part's number, unless it falls outside what this input can be.
    #[inline]
    pub fn draw_number(&self, limits: (f64, f64), dice: &mut Dice) -> Result<f64, Refusal> {
        let number = dice.between(limits);
        self.admit(if self.kind() == Some(Kind::Count) { number.round() } else { number })
    }

    /// One part's value, where this one has a spread.
    pub fn draw(&self, value: &Value, dice: &mut Dice) -> Result<Value, Refusal> {
        match (value, &self.record) {
            (Value::Limits(min, max), _) => self.draw_number((*min, *max), dice).map(Value::Number),
            (Value::List(rows), Some(record)) => {
                let mut draw_row = |row: &Vec<Value>| {
                    record
                        .fields
                        .iter()
                        .zip(row)
                        .map(|(field, cell)| field.draw(cell, dice))
                        .collect()
                };
                let rows: Result<Vec<Vec<Value>>, Refusal> =
                    rows.iter().map(&mut draw_row).collect();
                Ok(Value::List(rows?.into()))
            }
            _ => Ok(value.clone()),
        }
    }
}

impl Design {
    /// A fit such as H7/s6 has limits only once the calculation has looked them up.
    pub fn has_a_fit(&self) -> bool {
        self.values.iter().any(|value| matches!(value, Value::Fit(_)))
    }
}
