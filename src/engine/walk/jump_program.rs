//! Compiles one jump of a game to a program: where it lands, whether that is allowed, and the hue
//! that the walker then has.

use std::sync::Arc;

use super::formula::{FormulaCompiler, GameFormulas};
use super::machine::{AffineValue, Builder, Carried, Complex, Program, Register, Value};
use super::obstacles::LocalObstacles;
use crate::math::{Affine, Point};
use crate::model::Error;

/// A walker that gets this far has left the finite numbers. The limit is the same in both
/// precisions, and its square fits in an `f32`.
const ESCAPE_DISTANCE: f64 = 1e18;

/// The maps that a walker's choices name.
pub enum Maps {
    /// One for each choice.
    Affine(Vec<Affine>),
    /// The maps at the start of a sweep, and at its end.
    Sweep([Vec<Affine>; 2]),
    /// z → ±√(z − c), in coordinates that are rotated by a unit complex number. Choice 0 takes the
    /// principal root.
    Julia { c: Point, rotation: Point },
    /// The formulas of `map`.
    Formula,
}

/// How a walker's hue changes. See [`crate::engine::tint`].
pub struct Hues {
    pub by_choice: Vec<Point>,
    pub retention: f64,
}

/// A program, and the registers of its inputs and results.
#[derive(Clone)]
pub struct JumpProgram {
    pub instructions: Arc<Program>,
    /// In a game with formulas, a walker that is lost has an infinite x from then on.
    pub position: Carried,
    pub hue: Option<Carried>,
    /// The x, the y and the number of the last jump's target, if a formula uses them.
    pub last_target: Option<Carried<3>>,
    /// An input: the walker's place in the sweep, from 0 to 1.
    pub phase: Register,
    /// Inputs: each needs a new uniform random number for every try.
    pub uniforms: Vec<Register>,
    /// A mask.
    pub is_blocked: Register,
    pub has_obstacles: bool,
    pub has_formulas: bool,
}

impl JumpProgram {
    /// Fails only if the formulas are too costly.
    pub fn new(
        maps: &Maps,
        formulas: Option<&GameFormulas>,
        obstacles: &LocalObstacles,
        hues: Option<&Hues>,
    ) -> Result<Self, Error> {
        let mut builder = Builder::default();
        let phase = builder.new_register();
        let before = [builder.new_register(), builder.new_register()];
        let point = Complex::from(before);

        let mut landing = emit_landing(&mut builder, maps, point, Value::Variable(phase));
        let mut kept_landing = landing;
        let mut is_forbidden = Value::ZERO;
        let mut uniforms = Vec::new();
        let mut last_target = None;
        if let Some(formulas) = formulas {
            let mut compiler = FormulaCompiler::new(formulas, point, Value::Variable(phase));
            if let Maps::Formula = maps {
                landing = compiler.emit_map(&mut builder)?;
            }
            is_forbidden = compiler.emit_is_forbidden(&mut builder, landing)?;
            last_target = compiler.emit_last_target(&mut builder);
            uniforms = compiler.uniforms();
            kept_landing = builder.mark_lost(point, landing, ESCAPE_DISTANCE);
        }

        let position = carry(&mut builder, before, kept_landing);
        let hue = hues.map(|hues| emit_hue(&mut builder, hues));
        let meets_obstacle = obstacles.emit_test(&mut builder, point, landing);
        let test = builder.or(is_forbidden, meets_obstacle);
        let is_blocked = builder.register_of(test);

        let mut results = position.after.to_vec();
        results.extend(hue.iter().flat_map(|hue| hue.after));
        results.extend(last_target.iter().flat_map(|target| target.after));
        results.push(is_blocked);
        Ok(Self {
            instructions: Arc::new(builder.finish(&results)),
            position,
            hue,
            last_target,
            phase,
            uniforms,
            is_blocked,
            has_obstacles: test != Value::ZERO,
            has_formulas: formulas.is_some(),
        })
    }

    /// Whether a jump that is blocked may be allowed at another try.
    pub fn blocks_at_random(&self) -> bool {
        self.has_obstacles && !self.uniforms.is_empty()
    }
}

fn carry(builder: &mut Builder, before: [Register; 2], after: Complex) -> Carried {
    let after = [builder.register_of(after.re), builder.register_of(after.im)];
    Carried { before, after }
}

/// For a formula, this is only the point itself.
fn emit_landing(builder: &mut Builder, maps: &Maps, point: Complex, phase: Value) -> Complex {
    match maps {
        Maps::Formula => point,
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

fn emit_hue(builder: &mut Builder, hues: &Hues) -> Carried {
    let before = [builder.new_register(), builder.new_register()];
    let gain = 1.0 - hues.retention;
    let gained = builder.lookup(hues.by_choice.iter().map(|&hue| hue * gain).collect());
    let after = builder.scale_add(Value::Constant(hues.retention), before.into(), gained);
    carry(builder, before, after)
}
