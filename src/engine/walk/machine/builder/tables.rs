//! Tables, in which each walker's choice is the index. What all entries share becomes a constant.

use super::Builder;
use crate::engine::walk::machine::program::{Location, Register};
use crate::engine::walk::machine::value::{AffineValue, Complex, Value};
use crate::math::{Affine, Point};

impl Builder {
    pub fn lookup(&mut self, points: Vec<Point>) -> Complex {
        let first = points[0];
        let has_one_x = points.iter().all(|point| point.x == first.x);
        let has_one_y = points.iter().all(|point| point.y == first.y);
        let constant = Complex::from(first);
        if has_one_x && has_one_y {
            return constant;
        }

        let variable = Complex::from(self.table_registers(points));
        Complex {
            re: if has_one_x { constant.re } else { variable.re },
            im: if has_one_y { constant.im } else { variable.im },
        }
    }

    /// Adds a table, unless an equal one is there.
    fn table_registers(&mut self, points: Vec<Point>) -> [Register; 2] {
        let tables = &mut self.program.tables;
        if let Some(table) = tables.iter().position(|other| *other == points) {
            return self.table_registers[table];
        }
        let table = tables.len();
        tables.push(points);
        let registers = [0, 1].map(|axis| self.register_at(Location::Lookup { table, axis }));
        self.table_registers.push(registers);
        registers
    }

    pub fn lookup_real(&mut self, numbers: impl Iterator<Item = f64>) -> Value {
        let points = numbers.map(|number| Point::new(number, 0.0));
        self.lookup(points.collect()).re
    }

    pub fn lookup_affine(&mut self, maps: &[Affine]) -> AffineValue {
        let mut lookup = |part: fn(&Affine) -> Point| self.lookup(maps.iter().map(part).collect());
        // Many games have only diagonal matrices, and then this pairing saves a lookup.
        let mut diagonal = lookup(|map| Point::new(map.a, map.d));
        if maps.iter().all(|map| map.a == map.d) {
            diagonal.im = diagonal.re;
        }
        let off_diagonal = lookup(|map| Point::new(map.b, map.c));
        AffineValue {
            x_row: Complex {
                re: diagonal.re,
                im: off_diagonal.re,
            },
            y_row: Complex {
                re: off_diagonal.im,
                im: diagonal.im,
            },
            translation: lookup(|map| map.translation),
        }
    }
}
