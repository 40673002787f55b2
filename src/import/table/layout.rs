//! What each number of a grid means, and the maps that follow from that.

use super::axes::Axes;
use super::cell::Cell;
use super::column::Column;
use super::column::Column::*;
use super::grid::Grid;
use super::orders::{FLAT, IN_SPACE};
use super::{Fault, Reading, labels, mended_maps};
use crate::math::Point;
use crate::math::number;
use crate::model::Named;
use crate::model::{Link, excerpt};

pub const DOWN: &str = "rows:";

#[derive(Clone, PartialEq)]
pub struct Layout {
    pub columns: Vec<Column>,
    /// The table is transposed: each map runs down a column, and it is the rows that are named.
    pub is_down: bool,
}

impl Layout {
    /// From `a,b,e,c,d,f,p`, or `rows:a,b,c,d,e,f`.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let lower = text.trim().to_ascii_lowercase();
        let names = lower
            .trim_start_matches(DOWN)
            .split([',', ';', ' '])
            .filter(|name| !name.is_empty());
        let names: Vec<&str> = names.collect();
        let [flat, in_space] = [Axes::Two, Axes::Three].map(|axes| labels::columns(&names, axes));
        let is_in_space = flat
            .iter()
            .zip(&in_space)
            .any(|(flat, in_space)| flat.is_none() && in_space.is_some());
        let column = |(&name, labeled): (&&str, Option<Column>)| match name {
            "skip" | "-" | "_" => Ok(Skip),
            "0" => Ok(Zero),
            "1" => Ok(One),
            _ => labeled.ok_or_else(|| unknown_name(name)),
        };
        let columns = names
            .iter()
            .zip(if is_in_space { in_space } else { flat })
            .map(column);
        Ok(Self {
            columns: columns.collect::<Result<_, _>>()?,
            is_down: lower.starts_with(DOWN),
        })
    }

    pub fn axes(&self) -> Axes {
        if IN_SPACE[FLAT.len()..]
            .iter()
            .any(|&column| self.has(column))
        {
            Axes::Three
        } else {
            Axes::Two
        }
    }

    pub fn has(&self, quantity: Column) -> bool {
        self.place(quantity).is_some()
    }

    pub fn place(&self, quantity: Column) -> Option<usize> {
        self.columns
            .iter()
            .position(|column| column.quantity() == quantity)
    }

    pub fn is_polar(&self) -> bool {
        self.axes() == Axes::Two && ![A, B, C, D].iter().any(|&column| self.has(column))
    }

    /// What is wrong with the names themselves, if anything.
    pub fn flaw(&self) -> Option<String> {
        let needed: &[Column] = if self.is_polar() {
            &[R, Theta, E, F]
        } else {
            &IN_SPACE[..self.axes().width()]
        };
        let is_twice = |&(at, column): &(usize, &Column)| {
            !matches!(column, Skip | Zero) && self.place(column.quantity()) != Some(at)
        };
        let twice = self
            .columns
            .iter()
            .enumerate()
            .find(is_twice)
            .map(|(_, column)| column.name());
        let missing = needed
            .iter()
            .find(|&&column| !self.has(column))
            .map(|column| column.name());
        twice
            .map(|name| format!("{name} is named twice"))
            .or(missing.map(|name| format!("nothing is named {name}")))
    }

    /// The cells of each map. A single row may hold them all, any row two flat ones, and a matrix in space may take
    /// several rows.
    pub fn maps<'a>(&self, grid: &'a Grid) -> Option<Vec<Vec<&'a Cell>>> {
        let count = self.columns.len();
        if self.is_down {
            let map = |at: usize| grid.rows.iter().map(|row| &row[at]).collect();
            return (grid.rows.len() == count).then(|| (0..grid.width()).map(map).collect());
        }
        let (width, cells) = (grid.width(), grid.rows.iter().flatten().collect::<Vec<_>>());
        let is_wrapped = (3..=4).contains(&width) && count.is_multiple_of(width);
        let is_other_shape = if self.axes() == Axes::Two {
            width == 2 * count
        } else {
            is_wrapped
        };
        let fits = (width == count || grid.rows.len() == 1 || is_other_shape)
            && cells.len().is_multiple_of(count);
        fits.then(|| cells.chunks(count).map(<[_]>::to_vec).collect())
    }

    pub fn read(&self, grid: &Grid) -> Result<Reading, Fault> {
        if let Some(flaw) = self.flaw() {
            return Err(Fault::new(flaw));
        }
        let maps = self.maps(grid).ok_or_else(|| {
            let (has, kind) = if self.is_down {
                (grid.rows.len(), "rows")
            } else {
                (grid.width(), "columns")
            };
            Fault::new(format!(
                "it has {has} {kind} of numbers, and {} are named",
                self.columns.len()
            ))
        })?;
        let mut warnings = grid.warnings.clone();
        self.check_constants(&maps)?;
        let rows: Vec<_> = maps.iter().map(|map| self.coefficients(map)).collect();
        let game = mended_maps(self.axes(), &rows, self.odds(&maps)?, &mut warnings)?;
        let names: Vec<_> = self.columns.iter().map(|column| column.name()).collect();
        Ok(Reading {
            link: Link::from_game(game, warnings),
            columns: format!(
                "{}{}",
                if self.is_down { DOWN } else { "" },
                names.join(",")
            ),
            about: self.about(grid),
            is_guess: false,
        })
    }

    pub fn check_constants(&self, maps: &[Vec<&Cell>]) -> Result<(), Fault> {
        for (cell, column) in maps.iter().flat_map(|map| map.iter().zip(&self.columns)) {
            if column
                .constant()
                .is_some_and(|constant| cell.value() != Some(constant))
            {
                let why = format!(
                    "“{}” stands where an affine matrix has {}",
                    excerpt(&cell.text),
                    column.name()
                );
                return Err(Fault::at(cell.line, why));
            }
        }
        Ok(())
    }

    fn coefficients(&self, map: &[&Cell]) -> Vec<f64> {
        let value = |column| self.place(column).and_then(|at| map[at].value());
        if !self.is_polar() {
            return IN_SPACE[..self.axes().width()]
                .iter()
                .map(|&column| value(column).unwrap_or(0.0))
                .collect();
        }
        let [e, f, r] = [E, F, R].map(|column| value(column).unwrap_or(0.0));
        let mut angles = [Theta, Phi, Psi]
            .into_iter()
            .filter_map(|angle| self.place(angle))
            .map(|at| {
                let (cell, angle) = (map[at], map[at].value().unwrap_or(0.0));
                let is_marked = cell.text.contains('°') || cell.text.contains("circ");
                let is_radians = !is_marked
                    && (cell.has_pi() || self.columns[at].quantity() != self.columns[at]);
                Point::from_degrees(if is_radians {
                    number::round_to(angle.to_degrees(), 1e-12)
                } else {
                    angle
                })
            });
        let theta = angles.next().unwrap_or_default();
        let (phi, s) = (angles.next().unwrap_or(theta), value(S).unwrap_or(r));
        [r * theta.x, -s * phi.y, r * theta.y, s * phi.x, e, f]
            .map(|value| value + 0.0)
            .to_vec()
    }

    /// Each with its line.
    fn odds(&self, maps: &[Vec<&Cell>]) -> Result<Option<Vec<(f64, usize)>>, Fault> {
        let Some(at) = self.place(Odds).or(self.place(RunningOdds)) else {
            return Ok(None);
        };
        let mut so_far = 0.0;
        let own = |map: &Vec<&Cell>| {
            let (given, line) = (map[at].value().unwrap_or(0.0), map[at].line);
            match (
                self.columns[at],
                given - std::mem::replace(&mut so_far, given),
            ) {
                (Odds, _) => Ok((given, line)),
                (_, ..0.0) => Err(Fault::at(line, "the sum of the odds so far cannot fall")),
                // 0.7 − 0.2 should be 0.5.
                (_, rise) => Ok((number::round_to(rise, given * 1e-14), line)),
            }
        };
        maps.iter().map(own).collect::<Result<_, _>>().map(Some)
    }

    fn about(&self, grid: &Grid) -> String {
        let term = |quantity| self.place(quantity).unwrap_or(0);
        let is_flat = self.axes() == Axes::Two;
        let (second_row, shift) = if is_flat {
            (term(C), term(E))
        } else {
            (term(D), term(J))
        };
        let by_size = format!(", with odds by {}", self.axes().measure());
        let order = match () {
            () if self.is_polar() => "scales and angles, then the shift",
            () if self.has(One) && !is_flat && second_row < term(B) => {
                "a 4 × 4 matrix, column by column"
            }
            () if self.has(One) && !is_flat => "a 4 × 4 matrix, row by row",
            () if shift < second_row && is_flat => "the x equation, then the y equation",
            () if shift < second_row => "the x, y and z equations in turn",
            () if second_row < term(B) => "the matrix column by column, then the shift",
            () => "the matrix row by row, then the shift",
        };
        let remarks = [
            (
                self.has(Odds) && term(Odds) < shift,
                ", with the odds first",
            ),
            (self.has(RunningOdds), ", with the odds as a running sum"),
            (!self.has(Odds) && !self.has(RunningOdds), &by_size),
            (self.columns.contains(&ThetaRadians), ", in radians"),
            (self.has(Skip), ", and some numbers left out"),
        ];
        let remarks: String = remarks
            .iter()
            .filter(|(holds, _)| *holds)
            .map(|(_, remark)| *remark)
            .collect();
        let count = self.columns.len();
        let each = match () {
            () if self.is_down => "Each column is".into(),
            () if count > grid.width() => format!("Every {} rows are", count / grid.width()),
            () if count < grid.width() && grid.rows.len() > 1 => "Each half of a row is".into(),
            () => "Each row is".into(),
        };
        format!(
            "{each} a {}map: {order}{remarks}.",
            if is_flat { "" } else { "3D " }
        )
    }
}

fn unknown_name(name: &str) -> Fault {
    let why = match Column::labeled(name, Axes::Two) {
        Some(_) => "is only for flat maps, and other names here are for 3D".into(),
        None => format!(
            "names no column. The names are {}",
            Column::names().collect::<Vec<_>>().join(", ")
        ),
    };
    Fault::new(format!("“{}” {why}", excerpt(name)))
}
