//! What a calculation declares, the values that it takes, and the report that it gives.

mod calc;
mod chart;
mod check;
mod concern;
mod declare;
mod design;
mod diagrams;
mod dice;
mod drawing;
mod explain;
mod extremes;
mod factored;
mod field;
mod findings;
mod input;
mod list;
mod member;
mod notes;
mod overview;
mod plausibility;
mod ranged;
mod read;
mod report;
mod require;
mod review;
mod rule;
mod run;
mod tolerance;
mod twin;
mod value;

pub use calc::{Calc, Calculation, Interface, Method, Subject};
pub use chart::{Chart, Fallback};
pub use check::{Check, Limit, NotApplied, Status, Verdict};
pub use concern::Concern;
pub(crate) use declare::declare;
pub use declare::{AsWorking, Layout, Slot, Values};
pub use design::{Design, Layer};
pub use diagrams::{Action, Applied, Curve, Diagram, Diagrams, Held, Hold, Stretch};
pub use dice::Dice;
pub use drawing::{Axis, Contribution, Drawing, Mark, Plot, Shape, Zone};
pub use explain::{Step, Working};
pub use field::{Field, Form};
pub use findings::{
    Best, Candidate, Findings, Influence, STUDY_KEYS, Solved, Spread, Swept, SweptPoint, Tally,
    Yield,
};
pub use input::{InputId, InputSet};
pub use list::{List, MEMBER_JOINT, Record, check_count, in_member};
pub use member::{End, Found, Member};
pub use notes::{
    BETWEEN_CORNERS, COMMON_WARNINGS, IMPLAUSIBLE, NO_EFFECT, Notes, OTHER_READING, SOLVED_APART,
    STAND_IN, Warning,
};
pub use overview::{Bar, Bars, Map, Ticks};
pub use ranged::{Ranged, evaluate_ranged, in_fixed_unit, kind_of};
pub use report::{InputFormula, Refused, Report};
pub use require::Requirement;
pub use review::{
    Change, ChangeKind, Changed, ChangedBy, CheckedCalc, CheckedCase, CheckedFile, CheckedVar,
    DisplayUnit, Figure, Heading, NORMAL, Problem, Review, StudyWarning, VarValue,
};
pub use rule::Rule;
pub use run::Outcome;
pub use tolerance::{Corner, Tolerance};
pub(crate) use twin::twin;
pub use twin::{MATE, Side, Twin};
pub use value::{InUnit, Limits, Value};

use std::fmt;

/// The name of an input or a result. The `declare!` macro makes one constant for each.
///
/// It prints in backticks, which the command line turns into the flag's spelling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Name(pub &'static str);

impl Name {
    /// Refuses this input: `why` says what is wrong and what would be right.
    #[cold]
    pub fn refuse(self, why: impl fmt::Display) -> Refusal {
        Refusal { message: format!("{self}: {why}"), input: Some(self) }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "`{}`", self.0)
    }
}

/// Why a calculation gives no answer.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct Refusal {
    pub message: String,
    /// The input to point at.
    pub input: Option<Name>,
}

impl Refusal {
    #[cold]
    pub fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), input: None }
    }

    /// Several refusals on one line.
    pub fn joined(all: &[Self]) -> String {
        all.iter().map(|refusal| refusal.message.as_str()).collect::<Vec<_>>().join("; ")
    }
}

impl From<Refusal> for Vec<Refusal> {
    fn from(refusal: Refusal) -> Self {
        vec![refusal]
    }
}
