//! What each number of a grid means, and the maps that follow from that.

use super::cell::Cell;
use super::column::Column::{self, *};
use super::grid::Grid;
use super::{Fault, Reading, mended_maps};
use crate::game::geometry::Point;
use crate::game::link::{Link, excerpt, number};
use crate::game::{Game, Named};

const DOWN: &str = "rows:";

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
        let column = |name: &str| {
            let skip = ["skip", "-", "_"].contains(&name).then_some(Skip);
            skip.or_else(|| Column::labeled(name)).ok_or_else(|| {
                let known: Vec<_> = Column::names().collect();
                Fault::new(format!("“{}” names no column. The names are {}", excerpt(name), known.join(", ")))
            })
        };
        let names = lower.trim_start_matches(DOWN).split([',', ';', ' ']).filter(|name| !name.is_empty());
        Ok(Self { columns: names.map(column).collect::<Result<_, _>>()?, is_down: lower.starts_with(DOWN) })
    }

    pub fn has(&self, quantity: Column) -> bool {
        self.place(quantity).is_some()
    }

    pub fn place(&self, quantity: Column) -> Option<usize> {
        self.columns.iter().position(|column| column.quantity() == quantity)
    }

    pub fn is_polar(&self) -> bool {
        ![A, B, C, D].iter().any(|&column| self.has(column))
    }

    /// What is wrong with the names themselves, if anything.
    pub fn flaw(&self) -> Option<String> {
        let needed: &[Column] = if self.is_polar() { &[R, Theta, E, F] } else { &[A, B, C, D, E, F] };
        let is_twice = |&(at, column): &(usize, &Column)| *column != Skip && self.place(column.quantity()) != Some(at);
        let twice = self.columns.iter().enumerate().find(is_twice).map(|(_, column)| column.name());
        let missing = needed.iter().find(|&&column| !self.has(column)).map(|column| column.name());
        twice.map(|name| format!("{name} is named twice")).or(missing.map(|name| format!("nothing is named {name}")))
    }

    /// The cells of each map. A single row may hold them all, one after another.
    pub fn maps<'a>(&self, grid: &'a Grid) -> Option<Vec<Vec<&'a Cell>>> {
        let count = self.columns.len();
        if self.is_down {
            let map = |at: usize| grid.rows.iter().map(|row| &row[at]).collect();
            return (grid.rows.len() == count).then(|| (0..grid.width()).map(map).collect());
        }
        let fits = grid.width() == count || (grid.rows.len() == 1 && grid.width().is_multiple_of(count));
        fits.then(|| grid.rows.iter().flat_map(|row| row.chunks(count)).map(|map| map.iter().collect()).collect())
    }

    pub fn read(&self, grid: &Grid) -> Result<Reading, Fault> {
        if let Some(flaw) = self.flaw() {
            return Err(Fault::new(flaw));
        }
        let maps = self.maps(grid).ok_or_else(|| {
            let (has, kind) = if self.is_down { (grid.rows.len(), "rows") } else { (grid.width(), "columns") };
            Fault::new(format!("it has {has} {kind} of numbers, and {} are named", self.columns.len()))
        })?;
        let mut warnings = grid.warnings.clone();
        let rows: Vec<[f64; 6]> = maps.iter().map(|map| self.coefficients(map)).collect();
        let ifs = mended_maps(&rows, self.odds(&maps)?, &mut warnings)?;
        let names: Vec<_> = self.columns.iter().map(|column| column.name()).collect();
        Ok(Reading {
            link: Link::of_game(Game::Ifs(ifs), warnings),
            columns: format!("{}{}", if self.is_down { DOWN } else { "" }, names.join(",")),
            about: self.about(),
            is_guess: false,
        })
    }

    fn coefficients(&self, map: &[&Cell]) -> [f64; 6] {
        let value = |column| self.place(column).and_then(|at| map[at].value());
        let [a, b, c, d, e, f, r] = [A, B, C, D, E, F, R].map(|column| value(column).unwrap_or(0.0));
        if !self.is_polar() {
            return [a, b, c, d, e, f];
        }
        let mut angles = [Theta, Phi, Psi].into_iter().filter_map(|angle| self.place(angle)).map(|at| {
            let (cell, angle) = (map[at], map[at].value().unwrap_or(0.0));
            let is_marked = cell.text.contains('°') || cell.text.contains("circ");
            let is_radians = !is_marked && (cell.has_pi() || self.columns[at].quantity() != self.columns[at]);
            Point::at_degrees(if is_radians { number::round_to(angle.to_degrees(), 1e-12) } else { angle })
        });
        let theta = angles.next().unwrap_or_default();
        let (phi, s) = (angles.next().unwrap_or(theta), value(S).unwrap_or(r));
        [r * theta.x, -s * phi.y, r * theta.y, s * phi.x, e, f].map(|value| value + 0.0)
    }

    /// Each with its line.
    fn odds(&self, maps: &[Vec<&Cell>]) -> Result<Option<Vec<(f64, usize)>>, Fault> {
        let Some(at) = self.place(Odds).or(self.place(RunningOdds)) else { return Ok(None) };
        let mut so_far = 0.0;
        let own = |map: &Vec<&Cell>| {
            let (given, line) = (map[at].value().unwrap_or(0.0), map[at].line);
            match (self.columns[at], given - std::mem::replace(&mut so_far, given)) {
                (Odds, _) => Ok((given, line)),
                (_, ..0.0) => Err(Fault::at(line, "the sum of the odds so far cannot fall")),
                // 0.7 − 0.2 should be 0.5.
                (_, rise) => Ok((number::round_to(rise, given * 1e-14), line)),
            }
        };
        maps.iter().map(own).collect::<Result<_, _>>().map(Some)
    }

    fn about(&self) -> String {
        let term = |quantity| self.place(quantity).unwrap_or(0);
        let order = match () {
            () if self.is_polar() => "scales and angles, then the shift",
            () if term(E) < term(C) => "the x equation, then the y equation",
            () if term(C) < term(B) => "the matrix column by column, then the shift",
            () => "the matrix row by row, then the shift",
        };
        let remarks = [
            (self.has(Odds) && term(Odds) < term(E), ", with the odds first"),
            (self.has(RunningOdds), ", with the odds as a running sum"),
            (!self.has(Odds) && !self.has(RunningOdds), ", with odds by area"),
            (self.columns.contains(&ThetaRadians), ", in radians"),
            (self.has(Skip), ", and some numbers left out"),
        ];
        let remarks: String = remarks.iter().filter(|(holds, _)| *holds).map(|(_, remark)| *remark).collect();
        format!("Each {} is a map: {order}{remarks}.", if self.is_down { "column" } else { "row" })
    }
}
