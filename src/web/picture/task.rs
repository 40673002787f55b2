//! A task, in the form in which the main thread posts it to a worker.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::picture::{self, TaskKind};
use crate::web::types::Rows;

/// `rows` are those of the band to work on, which need not be the worker's own.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Task {
    /// Play the points from index `start` up to, but not including, `end`.
    Play { rows: Rows, start: f64, end: f64 },
    /// Trace the strip of rows with this index.
    Trace { rows: Rows, strip: u32 },
}

impl From<picture::Task> for Task {
    fn from(task: picture::Task) -> Self {
        let rows = task.rows.into();
        match task.kind {
            TaskKind::Play(points) => Self::Play {
                rows,
                start: points.start as f64,
                end: points.end as f64,
            },
            TaskKind::Trace(strip) => Self::Trace { rows, strip },
        }
    }
}

impl From<Task> for picture::Task {
    fn from(task: Task) -> Self {
        match task {
            Task::Play { rows, start, end } => Self {
                rows: rows.into(),
                kind: TaskKind::Play(start as u64..end as u64),
            },
            Task::Trace { rows, strip } => Self {
                rows: rows.into(),
                kind: TaskKind::Trace(strip),
            },
        }
    }
}
