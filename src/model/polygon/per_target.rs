//! A parameter that may differ from target to target.

/// One value for all targets, or one for each. Equal values are stored once, so equal parameters
/// compare equal.
#[derive(Clone, Debug, PartialEq)]
pub struct PerTarget(Vec<f64>);

impl PerTarget {
    /// The same value for all targets.
    pub fn uniform(value: f64) -> Self {
        Self(vec![value])
    }

    /// One value for each target.
    pub fn new(mut values: Vec<f64>) -> Self {
        if values.iter().all(|&value| value == values[0]) {
            values.truncate(1);
        }
        Self(values)
    }

    /// The value for a target.
    pub fn of(&self, target: usize) -> f64 {
        self.0[target % self.0.len()]
    }

    /// The stored values: just one if they are all equal.
    pub fn values(&self) -> &[f64] {
        &self.0
    }

    /// Whether all targets have the same value.
    pub fn is_uniform(&self) -> bool {
        self.0.len() == 1
    }
}
