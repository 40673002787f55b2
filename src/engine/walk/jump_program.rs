//! Compiles one jump of a game to a program: where it lands, whether that is allowed, and the hue
//! that the walker then has.

use std::sync::Arc;

use super::formula::{FormulaCompiler, GameFormulas};
use super::machine::{AffineValue, Builder, Carried, Complex, Program, Register, Value};
use super::obstacles::LocalObstacles;
use crate::math::{Affine, Circle, Mobius, Point};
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
    /// One for each choice. None is mirrored.
    Mobius(Vec<Mobius>),
    /// An inversion in each of these, which is blocked for a point in its disc.
    Inversions(Vec<Circle>),
}

impl Maps {
    pub fn have_poles(&self) -> bool {
        matches!(self, Self::Mobius(_) | Self::Inversions(_))
    }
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
        if let Maps::Inversions(circles) = maps {
            let is_inside = emit_is_inside(&mut builder, circles, point);
            is_forbidden = builder.or(is_forbidden, is_inside);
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
        Maps::Mobius(maps) => {
            let mut linear = |coefficients: fn(&Mobius) -> [Point; 2]| {
                let factor = builder.lookup(maps.iter().map(|map| coefficients(map)[0]).collect());
                let offset = builder.lookup(maps.iter().map(|map| coefficients(map)[1]).collect());
                let product = builder.complex_multiply(point, factor);
                builder.scale_add(Value::ONE, product, offset)
            };
            let numerator = linear(|map| [map.a, map.b]);
            let denominator = linear(|map| [map.c, map.d]);
            builder.complex_divide(numerator, denominator)
        }
        Maps::Inversions(circles) => {
            let center = lookup_centers(builder, circles);
            let offset = builder.complex_subtract(point, center);
            let squared_distance = builder.squared_distance(point, center);
            let squared_radius = lookup_radii(builder, circles).re;
            let factor = builder.divide(squared_radius, squared_distance);
            builder.scale_add(factor, offset, center)
        }
    }
}

/// The mask of the points that are in the chosen circle's disc.
fn emit_is_inside(builder: &mut Builder, circles: &[Circle], point: Complex) -> Value {
    let center = lookup_centers(builder, circles);
    let squared_distance = builder.squared_distance(point, center);
    let radii = lookup_radii(builder, circles);
    let excess = builder.subtract(squared_distance, radii.re);
    let signed_excess = builder.multiply(excess, radii.im);
    builder.less(signed_excess, Value::ZERO)
}

fn lookup_centers(builder: &mut Builder, circles: &[Circle]) -> Complex {
    builder.lookup(circles.iter().map(|circle| circle.center).collect())
}

/// The square of the radius, and its sign.
fn lookup_radii(builder: &mut Builder, circles: &[Circle]) -> Complex {
    let entry = |&Circle { radius, .. }: &Circle| Point::new(radius * radius, radius.signum());
    builder.lookup(circles.iter().map(entry).collect())
}

fn emit_hue(builder: &mut Builder, hues: &Hues) -> Carried {
    let before = [builder.new_register(), builder.new_register()];
    let gain = 1.0 - hues.retention;
    let gained = builder.lookup(hues.by_choice.iter().map(|&hue| hue * gain).collect());
    let after = builder.scale_add(Value::Constant(hues.retention), before.into(), gained);
    carry(builder, before, after)
}
