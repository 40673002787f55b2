//! All that a walker needs that depends on the kind of game: its maps, where it starts, and the
//! instructions of its jump.

use super::machine::{AffineValue, Builder, Complex, Value};
use crate::engine::compile::chain::Chain;
use crate::engine::compile::geometry::Geometry;
use crate::engine::compile::system::System;
use crate::engine::compile::{CompileOptions, Compiled};
use crate::math::{Affine, Circle, Mobius, Point};

/// One iteration of a system's warm-up moves a walker in every state. That counts as up to this
/// many jumps of one.
const MAX_JUMPS_PER_ITERATION: usize = 3;

const JULIA_WARM_UP_JUMPS: usize = 100;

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

/// A state that a walker may start in.
#[derive(Clone, Copy)]
pub struct InitialState {
    pub state: usize,
    pub probability: f64,
}

/// The fields of a `ForwardGame` that are found differently for each kind of game.
pub struct Dynamics {
    pub initial_states: Vec<InitialState>,
    pub maps: Maps,
    pub choice_hues: Vec<Point>,
    pub warm_up_jumps: usize,
}

impl Dynamics {
    pub fn new(compiled: &Compiled, options: CompileOptions) -> Self {
        match compiled {
            Compiled::Affine(system) => Self::of_system(system, system.chain.maps.clone()),
            Compiled::Sweep(ends) => {
                let [start, end] = &**ends;
                Self {
                    maps: Maps::Sweep([start.chain.maps.clone(), end.chain.maps.clone()]),
                    warm_up_jumps: warm_up_jumps(start).max(warm_up_jumps(end)),
                    ..Self::of_system(start, Vec::new())
                }
            }
            Compiled::Affine3d(system_3d) => {
                let system = &system_3d.system;
                Self::of_system(system, vec![Affine::IDENTITY; system.chain.maps.len()])
            }
            Compiled::Julia(c) => Self::of_julia(*c, options),
            Compiled::Mobius(system) => {
                let maps = if system.circles.is_empty() {
                    Maps::Mobius(system.chain.maps.clone())
                } else {
                    Maps::Inversions(system.circles.clone())
                };
                Self::of_chain(&system.chain, maps, system.warm_up_jumps)
            }
            // The survey measures the warm-up.
            Compiled::Formula(chain) => Self::of_chain(chain, Maps::Formula, 0),
        }
    }

    fn of_system<M: Geometry>(system: &System<M>, maps: Vec<Affine>) -> Self {
        Self::of_chain(&system.chain, Maps::Affine(maps), warm_up_jumps(system))
    }

    /// Walkers start in the stationary distribution of the Markov chain.
    fn of_chain<M>(chain: &Chain<M>, maps: Maps, warm_up_jumps: usize) -> Self {
        let initial_states = std::iter::zip(&chain.original_states, &chain.stationary)
            .map(|(&state, &probability)| InitialState { state, probability })
            .collect();
        Self {
            initial_states,
            maps,
            choice_hues: chain.hues.clone(),
            warm_up_jumps,
        }
    }

    fn of_julia(c: Point, options: CompileOptions) -> Self {
        let choice_hues = vec![options.wheel.hue(0, 2), options.wheel.hue(1, 2)];
        Self {
            initial_states: vec![InitialState {
                state: 0,
                probability: 1.0,
            }],
            maps: Maps::Julia {
                c,
                rotation: options.rotation,
            },
            choice_hues,
            warm_up_jumps: JULIA_WARM_UP_JUMPS,
        }
    }
}

fn warm_up_jumps<M: Geometry>(system: &System<M>) -> usize {
    system.warm_up.iterations * system.chain.state_count().min(MAX_JUMPS_PER_ITERATION)
}

/// For a formula, this is only the point itself.
pub fn emit_landing(builder: &mut Builder, maps: &Maps, point: Complex, phase: Value) -> Complex {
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

/// The mask of the jumps that the maps themselves block: an inversion of a point in its own disc.
pub fn emit_is_blocked(builder: &mut Builder, maps: &Maps, point: Complex) -> Value {
    let Maps::Inversions(circles) = maps else {
        return Value::ZERO;
    };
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
