//! Compiles one jump of a game to a program: where it lands, whether that is allowed, and the hue
//! that the walker then has.

use std::sync::Arc;

use super::machine::{AffineValue, Builder, Complex, Program, Register, Value};
use super::obstacles::LocalObstacles;
use crate::math::{Affine, Point};

/// The maps that a walker's choices name.
pub enum Maps {
    /// One for each choice.
    Affine(Vec<Affine>),
    /// The maps at the start of a sweep, and at its end.
    Sweep([Vec<Affine>; 2]),
    /// z → ±√(z − c), in coordinates that are rotated by a unit complex number. Choice 0 takes the
    /// principal root.
    Julia { c: Point, rotation: Point },
}

/// How a walker's hue changes. See [`crate::engine::tint`].
pub struct Hues {
    pub by_choice: Vec<Point>,
    pub retention: f64,
}

/// A point that a walker carries from one jump to the next.
#[derive(Clone, Copy)]
pub struct Carried {
    pub before: [Register; 2],
    /// What the program proposes. It replaces `before` unless the jump is blocked.
    pub after: [Register; 2],
}

/// A program, and the registers of its inputs and results.
#[derive(Clone)]
pub struct JumpProgram {
    pub instructions: Arc<Program>,
    pub position: Carried,
    pub hue: Option<Carried>,
    /// An input: the walker's place in the sweep, from 0 to 1.
    pub phase: Register,
    /// A mask.
    pub is_blocked: Register,
    pub has_obstacles: bool,
}

impl JumpProgram {
    pub fn new(maps: &Maps, obstacles: &LocalObstacles, hues: Option<&Hues>) -> Self {
        let mut builder = Builder::default();
        let phase = builder.new_register();

        let position = carry(&mut builder, |builder, point| {
            emit_landing(builder, maps, point, Value::Variable(phase))
        });
        let hue = hues.map(|hues| carry(&mut builder, |builder, hue| emit_hue(builder, hues, hue)));
        let test = obstacles.emit_test(&mut builder, position.before.into(), position.after.into());
        let is_blocked = builder.register_of(test);

        let mut results = position.after.to_vec();
        results.extend(hue.iter().flat_map(|hue| hue.after));
        results.push(is_blocked);
        Self {
            instructions: Arc::new(builder.finish(&results)),
            position,
            hue,
            phase,
            is_blocked,
            has_obstacles: test != Value::ZERO,
        }
    }
}

/// Adds a carried point to the program. `emit_update` emits its next value.
fn carry(
    builder: &mut Builder,
    emit_update: impl FnOnce(&mut Builder, Complex) -> Complex,
) -> Carried {
    let before = [builder.new_register(), builder.new_register()];
    let after = emit_update(builder, before.into());
    Carried {
        before,
        after: [builder.register_of(after.re), builder.register_of(after.im)],
    }
}

fn emit_landing(builder: &mut Builder, maps: &Maps, point: Complex, phase: Value) -> Complex {
    match maps {
        Maps::Affine(maps) => {
            let map = builder.lookup_affine(maps);
            builder.apply_affine(map, point)
        }
        Maps::Sweep(ends) => {
            // Interpolating is exact, since a jump's map is linear in its ratio.
            let [start, end] = ends.each_ref().map(|maps| builder.lookup_affine(maps));
            let mut lerp = |start: Complex, end: Complex| {
                let change = builder.complex_subtract(end, start);
                builder.scale_add(phase, change, start)
            };
            let map = AffineValue {
                x_row: lerp(start.x_row, end.x_row),
                y_row: lerp(start.y_row, end.y_row),
                translation: lerp(start.translation, end.translation),
            };
            builder.apply_affine(map, point)
        }
        &Maps::Julia { c, rotation } => {
            let z = builder.complex_multiply(point, rotation.conjugate().into());
            let difference = builder.complex_subtract(z, c.into());
            let root = builder.complex_sqrt(difference);
            let signed_rotation = builder.lookup(vec![rotation, rotation * -1.0]);
            builder.complex_multiply(root, signed_rotation)
        }
    }
}

fn emit_hue(builder: &mut Builder, hues: &Hues, hue: Complex) -> Complex {
    let gain = 1.0 - hues.retention;
    let gained = builder.lookup(hues.by_choice.iter().map(|&hue| hue * gain).collect());
    builder.scale_add(Value::Constant(hues.retention), hue, gained)
}
