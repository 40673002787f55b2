//! A game of Möbius maps.

use super::arrangement::Arrangement;
use super::discreteness::{Defect, find_defect};
use super::generators::Generators;
use crate::model::polygon::PerTarget;
use crate::model::rule::Rule;

#[derive(Clone, Debug, PartialEq)]
pub struct MobiusGame {
    pub generators: Generators,
    pub weights: PerTarget,
    /// The user's rule. Besides that, no choice follows its inverse.
    pub rule: Rule,
    /// A game with no circles has no overlaps either, and so is `Disjoint`.
    pub arrangement: Arrangement,
    defect: Option<Defect>,
}

/// Why only the played points of a game can be shown.
#[derive(Clone, Copy)]
pub enum Untraceable {
    NotDiscrete,
    HasRelation,
    IrregularCircles,
    RestrictedCrossingCircles,
}

impl MobiusGame {
    pub fn new(generators: Generators, weights: PerTarget, rule: Rule) -> Self {
        let circles = generators.circles();
        let defect = circles.is_empty().then(|| find_defect(&generators));
        Self {
            arrangement: Arrangement::of(circles),
            defect: defect.flatten(),
            generators,
            weights,
            rule,
        }
    }

    pub fn choice_weights(&self) -> Vec<f64> {
        let choices = 0..self.generators.choice_count();
        choices.map(|choice| self.weights.of(choice)).collect()
    }

    /// The rule, with a forbidden run for each choice and its inverse.
    pub fn full_rule(&self) -> Rule {
        let mut rule = self.rule.clone();
        for choice in 0..self.generators.choice_count() {
            rule.forbid
                .push(vec![choice, self.generators.inverse_of(choice)]);
        }
        rule
    }

    pub fn why_untraceable(&self) -> Option<Untraceable> {
        let is_restricted = self.rule != Rule::NONE || self.weights.values().contains(&0.0);
        match (self.defect, self.arrangement) {
            (Some(Defect::NotDiscrete), _) => Some(Untraceable::NotDiscrete),
            (Some(Defect::HasRelation), _) => Some(Untraceable::HasRelation),
            (_, Arrangement::Irregular) => Some(Untraceable::IrregularCircles),
            (_, Arrangement::Coxeter { .. }) if is_restricted => {
                Some(Untraceable::RestrictedCrossingCircles)
            }
            _ => None,
        }
    }
}
