//! What a value that is given to a var from outside does not reach.

use super::Job;
use super::steps::{Step, StepId, Target, VarId};
use crate::job::file::expression_of;
use crate::model::InputSet;
use crate::text::{list, quoted};

const MOST_CASES_NAMED: usize = 12;

impl Job<'_> {
    /// Says which cases set the var for themselves, or would have set it through its formula.
    pub fn kept_by_cases(&self, var: VarId) -> Option<String> {
        let name = &self.vars()[var].name;
        let is_keeping =
            |case: &usize| self.context.case.is_none() && self.change(*case, var).is_some();
        let keeping = self.chosen_cases().filter(is_keeping).take(MOST_CASES_NAMED);
        let cases = list(keeping.map(|case| quoted(self.cases[case].name)), "and");
        if !cases.is_empty() {
            return Some(format!(
                "`{name}` keeps its own value in the case {cases}; to vary it there, give --case"
            ));
        }
        let source = &self.vars()[self.source_that_a_case_sets(var)?].name;
        Some(format!(
            "once `{name}` is given a value, it no longer follows `{source}`, which a case sets"
        ))
    }

    fn source_that_a_case_sets(&self, var: VarId) -> Option<VarId> {
        let written = self.vars()[var].displaced.as_deref().and_then(expression_of);
        let linked = written.and_then(|formula| self.names.link(formula, None).ok());
        let displaced = linked
            .into_iter()
            .flat_map(|linked| linked.targets)
            .flat_map(|target| self.steps_of(target));
        self.reached(0, displaced.chain([var]))
            .find(|source| *source != var && self.is_set_by_a_case(*source))
    }

    /// Whether some case sets a var that the target rests on.
    pub fn differs_by_case(&self, target: Target) -> bool {
        self.reached(0, self.steps_of(target)).any(|step| self.is_set_by_a_case(step))
    }

    fn is_set_by_a_case(&self, step: StepId) -> bool {
        step < self.vars().len()
            && self.chosen_cases().any(|case| self.change(case, step).is_some())
    }

    /// Says of each calc that takes its material or its part from the var, which figures stay as they are written.
    pub fn fixed_figures(&self, var: VarId) -> Vec<String> {
        let following = self.following(var);
        let of_calc = |at: usize| {
            let (block, steps) = (&self.blocks()[at], self.calcs[at].input_steps.clone());
            let inputs = |follows: bool| -> InputSet {
                let steps = steps.clone().filter(|step| following[*step] == follows);
                steps
                    .filter_map(|step| match self.steps[step] {
                        Step::Input(_, entry, _) => Some(entry.input),
                        _ => None,
                    })
                    .collect()
            };
            let (calc, fixed) = (block.calc?, inputs(false));
            let told = inputs(true).iter().find_map(|owner| calc.fixed_figures(owner, fixed))?;
            Some(format!("{}: {told}", block.name))
        };
        (0..self.calcs.len()).filter_map(of_calc).collect()
    }

    /// For each step, whether it rests on the var.
    fn following(&self, var: VarId) -> Vec<bool> {
        let mut follows = vec![false; self.steps.len()];
        for step in self.reached(0, 0..self.steps.len()) {
            follows[step] = step == var || self.needs(0, step).iter().any(|need| follows[*need]);
        }
        follows
    }
}
