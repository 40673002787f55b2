//! Compiles one jump of a game to a program: where it lands, whether that is allowed, and the hue
//! that the walker then has.

use std::sync::Arc;

use super::dynamics::{Maps, emit_is_blocked, emit_landing};
use super::formula::{FormulaCompiler, GameFormulas};
use super::machine::{Builder, Carried, Complex, Program, Register, Value};
use super::obstacles::LocalObstacles;
use crate::math::Point;
use crate::model::Error;

/// A walker that gets this far has left the finite numbers. The limit is the same in both
/// precisions, and its square fits in an `f32`.
const ESCAPE_DISTANCE: f64 = 1e18;

/// How a walker's hue changes. See [`crate::engine::tint`].
pub struct Hues {
    pub by_choice: Vec<Point>,
    pub retention: f64,
}

/// A program, and the registers of its inputs and results.
#[derive(Clone)]
pub struct JumpProgram {
    pub instructions: Arc<Program>,
    /// If walkers may be lost, one that is has an infinite x from then on.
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
    /// Whether a jump may send a walker to infinity. Those that are trapped then start afresh too.
    pub may_lose_walkers: bool,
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
        }

        let may_lose_walkers = formulas.is_some() || maps.have_poles();
        let kept_landing = if may_lose_walkers {
            builder.mark_lost(point, landing, ESCAPE_DISTANCE)
        } else {
            landing
        };
        let is_blocked_by_map = emit_is_blocked(&mut builder, maps, point);
        is_forbidden = builder.or(is_forbidden, is_blocked_by_map);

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
            may_lose_walkers,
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

fn emit_hue(builder: &mut Builder, hues: &Hues) -> Carried {
    let before = [builder.new_register(), builder.new_register()];
    let gain = 1.0 - hues.retention;
    let gained = builder.lookup(hues.by_choice.iter().map(|&hue| hue * gain).collect());
    let after = builder.scale_add(Value::Constant(hues.retention), before.into(), gained);
    carry(builder, before, after)
}
