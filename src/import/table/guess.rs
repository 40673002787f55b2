//! The layouts that a grid may have, by its labels or else by its numbers.

use std::f64::consts::TAU;

use super::axes::Axes;
use super::cell::{Cell, Row};
use super::column::Column;
use super::column::Column::*;
use super::grid::Grid;
use super::header::counts_up;
use super::layout::Layout;
use super::likelihood::{is_whole, likelihood, shrinks};
use super::orders;
use super::orders::{BY_EQUATION_IN_SPACE, IN_SPACE};
use super::{Fault, Reading, labels};
use crate::model::excerpt;

/// What may stand before and after the numbers of a map. `Skip` is its own number.
const MARGINS: [(&[Column], &[Column]); 7] = [
    (&[], &[Odds]),
    (&[], &[]),
    (&[Skip], &[Odds]),
    (&[Skip], &[]),
    (&[Odds], &[]),
    (&[Skip, Odds], &[]),
    (&[], &[Odds, Skip]),
];
const MOST_READINGS: usize = 8;

/// There are none if the labels or the shape of the grid do not suit its axes.
pub fn readings(grid: &Grid) -> Result<Vec<Reading>, Fault> {
    let named = |labels: &Row, is_down| {
        if labels::axes(labels) == grid.axes {
            by_labels(grid, labels, is_down)
        } else {
            Ok(Vec::new())
        }
    };
    let has_map_in_a_row = (0..=1).any(|odds| grid.width() == grid.axes.width() + odds);
    match (&grid.header, &grid.row_labels) {
        (Some(header), _) => named(header, false),
        (None, None) => by_numbers(grid),
        // Maps, too, may be called A, B, C and so on.
        (None, Some(labels)) if are_letters_in_order(grid) && has_map_in_a_row => {
            let all = by_labels(grid, labels, true)
                .into_iter()
                .flatten()
                .chain(by_numbers(grid)?);
            Ok(likeliest(
                all.filter(|reading| Axes::of(reading) == grid.axes)
                    .collect(),
            ))
        }
        (None, Some(labels)) => named(labels, true),
    }
}

fn are_letters_in_order(grid: &Grid) -> bool {
    let is_letter =
        |(label, letter): (&Cell, u8)| label.text.as_bytes().eq_ignore_ascii_case(&[letter]);
    grid.rows.len() <= 26
        && grid
            .row_labels
            .iter()
            .flatten()
            .zip(b'a'..=b'z')
            .all(is_letter)
}

fn cells<'a>(layout: &Layout, grid: &'a Grid, at: usize) -> Vec<&'a Cell> {
    layout
        .maps(grid)
        .unwrap_or_default()
        .iter()
        .map(|map| map[at])
        .collect()
}

fn values(layout: &Layout, grid: &Grid, quantity: Column) -> Vec<f64> {
    let cells = layout.place(quantity).map(|at| cells(layout, grid, at));
    cells
        .iter()
        .flatten()
        .filter_map(|cell| cell.value())
        .collect()
}

fn renamed(layout: &Layout, rename: impl Fn(Column) -> Column) -> Layout {
    Layout {
        columns: layout
            .columns
            .iter()
            .map(|&column| rename(column))
            .collect(),
        ..*layout
    }
}

fn by_labels(grid: &Grid, labels: &Row, is_down: bool) -> Result<Vec<Reading>, Fault> {
    let texts: Vec<&str> = labels.iter().map(|label| &label.text[..]).collect();
    let columns = labels::columns(&texts, grid.axes)
        .into_iter()
        .map(|column| column.unwrap_or(Skip))
        .collect();
    let mut layout = Layout { columns, is_down };
    // In space, the i, j or k over the numbers of the maps is also the name of a coefficient.
    let is_index =
        matches!(layout.columns[0], I | J | K) && layout.columns[1..].contains(&layout.columns[0]);
    if is_index && counts_up(cells(&layout, grid, 0).into_iter()) {
        layout.columns[0] = Skip;
    }
    if layout.has(Psi) && !layout.has(Theta) {
        layout = renamed(&layout, |column| match column {
            Phi => Theta,
            PhiRadians => ThetaRadians,
            Psi if layout.columns.contains(&PhiRadians) => PhiRadians,
            Psi => Phi,
            other => other,
        });
    }
    if let Some(flaw) = layout.flaw() {
        return Err(Fault::at(
            labels[0].line,
            format!("among the labels that start here, {flaw}"),
        ));
    }
    let maps = layout.maps(grid).unwrap_or_default();
    let is_unknown =
        |&at: &usize| layout.columns[at] == Skip && !counts_up(maps.iter().map(|map| map[at]));
    let unknown: Vec<usize> = (0..labels.len())
        .filter(is_unknown)
        .take(MOST_READINGS)
        .collect();

    // Odds may have a label in any language.
    let mut layouts = Vec::new();
    for &at in unknown
        .iter()
        .filter(|_| !layout.has(Odds) && !layout.has(RunningOdds))
    {
        let mut with_odds = layout.clone();
        with_odds.columns[at] = Odds;
        layouts.extend(
            Some(with_odds).filter(|it| values(it, grid, Odds).iter().all(|&odds| odds >= 0.0)),
        );
    }
    layouts.push(layout.clone());
    let layouts: Vec<Layout> = layouts
        .into_iter()
        .flat_map(|layout| with_other_units(layout, grid))
        .collect();
    let read = |chosen: &Layout| {
        let mut reading = chosen.read(grid)?;
        for Cell { text, line, .. } in unknown
            .iter()
            .filter(|&&at| chosen.columns[at] == Skip)
            .map(|&at| &labels[at])
        {
            reading.link.warn(format!(
                "Line {line}: the numbers labeled “{}” were passed over.",
                excerpt(text)
            ));
        }
        Ok(Reading {
            is_guess: layouts.len() > 1,
            ..reading
        })
    };
    let mut readings: Vec<Reading> = layouts
        .iter()
        .take(MOST_READINGS)
        .map(read)
        .collect::<Result<_, _>>()?;
    let rival = lettered_by_equation(&layouts[0], labels).and_then(|layout| read(&layout).ok());
    if let Some(rival) =
        rival.filter(|rival| shrinks(rival) && likelihood(rival) > likelihood(&readings[0]))
    {
        readings.insert(usize::from(shrinks(&readings[0])), rival);
        readings
            .iter_mut()
            .for_each(|reading| reading.is_guess = true);
    }
    Ok(readings)
}

/// The layout, if its letters a to l were meant as in x′ = ax + by + cz + d.
fn lettered_by_equation(layout: &Layout, labels: &Row) -> Option<Layout> {
    let has_letter_l = labels[layout.place(L)?].text.contains(['l', 'L']);
    let meant = |column| {
        IN_SPACE
            .iter()
            .position(|&it| it == column)
            .map_or(column, |at| BY_EQUATION_IN_SPACE[at])
    };
    has_letter_l.then(|| renamed(layout, meant))
}

/// The layout, after the same with running odds or radians if its numbers look like those.
fn with_other_units(layout: Layout, grid: &Grid) -> Vec<Layout> {
    let odds = values(&layout, grid, Odds);
    let ends_whole = odds
        .last()
        .is_some_and(|&last| is_whole(last) && odds[0] >= 0.0 && odds[0] < last);
    let is_running =
        ends_whole && odds.is_sorted() && !is_whole(odds.iter().sum()) && !layout.has(RunningOdds);
    let running = is_running.then(|| {
        renamed(
            &layout,
            |column| if column == Odds { RunningOdds } else { column },
        )
    });

    let places = (0..layout.columns.len())
        .filter(|&at| matches!(layout.columns[at], Theta | Phi) && layout.is_polar());
    let angles: Vec<&Cell> = places.flat_map(|at| cells(&layout, grid, at)).collect();
    let is_small = |cell: &&Cell| {
        cell.value().is_some_and(|angle| angle.abs() <= TAU + 0.01) && !cell.text.contains('°')
    };
    let is_unmarked = |cell: &&Cell| cell.value() != Some(0.0) && !cell.has_pi();
    let may_be_radians = angles.iter().all(is_small) && angles.iter().any(is_unmarked);
    let units = |layout: Layout| {
        may_be_radians
            .then(|| renamed(&layout, Column::in_radians))
            .into_iter()
            .chain([layout])
    };
    running
        .into_iter()
        .chain([layout])
        .flat_map(units)
        .collect()
}

fn by_numbers(grid: &Grid) -> Result<Vec<Reading>, Fault> {
    let mut layouts = Vec::new();
    for is_down in [false, true]
        .into_iter()
        .filter(|&is_down| !is_down || grid.width() > 1)
    {
        for (before, after) in MARGINS {
            let layout = |order| Layout {
                columns: [before, order, after].concat(),
                is_down,
            };
            layouts.extend(
                orders::published(grid.axes)
                    .iter()
                    .copied()
                    .map(layout)
                    .filter(|layout| suits(layout, grid)),
            );
        }
    }
    let read: Vec<_> = layouts
        .into_iter()
        .flat_map(|it| with_other_units(it, grid))
        .map(|it| it.read(grid))
        .collect();
    if read.iter().any(Result::is_ok) {
        return Ok(likeliest(read.into_iter().flatten().collect()));
    }
    read.into_iter()
        .find_map(Result::err)
        .map_or(Ok(Vec::new()), Err)
}

/// A layout other than the usual one needs some sign in the numbers.
fn suits(layout: &Layout, grid: &Grid) -> bool {
    let angles = || {
        [Theta, Phi]
            .into_iter()
            .flat_map(|angle| values(layout, grid, angle))
    };
    let has_angles =
        || angles().any(|angle| angle.abs() > TAU) && angles().all(|angle| angle.abs() <= 360.0);
    let has_odds_first = || {
        let odds = values(layout, grid, Odds);
        odds.iter().all(|&odds| odds >= 0.0) && is_whole(odds.iter().sum())
    };
    let is_two_in_a_row =
        !layout.is_down && grid.rows.len() > 1 && grid.width() > layout.columns.len();
    let cuts_across_fours = !layout.is_down
        && grid.is_in_fours
        && layout.has(J)
        && layout.place(J) > layout.place(D)
        && !layout.has(One);
    layout
        .maps(grid)
        .is_some_and(|maps| layout.check_constants(&maps).is_ok())
        && !is_two_in_a_row
        && !cuts_across_fours
        && layout
            .place(Skip)
            .is_none_or(|at| counts_up(cells(layout, grid, at).into_iter()))
        && (!layout.is_polar() || has_angles())
        && (layout.place(Odds).is_none_or(|at| at > 1) || has_odds_first())
}

/// Without repeats, and without those that cannot be meant, unless none can.
fn likeliest(mut all: Vec<Reading>) -> Vec<Reading> {
    if all.iter().any(shrinks) {
        all.retain(shrinks);
    }
    // Rounded, so that a tie goes to the commoner order.
    all.sort_by_key(|reading| (-1e6 * likelihood(reading)).round() as i64);
    // Twelve numbers in a wrong order seldom come near the right one.
    let most_behind = |best: &Reading| {
        if Axes::of(best) == Axes::Two {
            1.2
        } else {
            0.8
        }
    };
    let least = all
        .first()
        .map_or(0.0, |best| likelihood(best) - most_behind(best));
    let mut kept: Vec<Reading> = Vec::new();
    for reading in all {
        let is_new = !kept
            .iter()
            .any(|known| known.link.game == reading.link.game);
        if kept.is_empty() || (is_new && likelihood(&reading) > least && kept.len() < MOST_READINGS)
        {
            kept.push(Reading {
                is_guess: true,
                ..reading
            });
        }
    }
    kept
}
