//! Checks compiled formulas against `num_complex`, in both precisions. These tests also run in a
//! browser, on simd128.

use num_complex::Complex64 as C;
use wide::{f32x4, f64x4};

use super::{FormulaCompiler, GameFormulas};
use crate::engine::LocalFrame;
use crate::engine::tests::support::portable_test;
use crate::engine::walk::machine::tests::{random_points, run as run_program};
use crate::engine::walk::machine::{Lanes, Value};
use crate::math::formula::evaluate_complex;
use crate::math::{Point, complex};
use crate::model::Link;

/// The value of a formula at each point.
fn run<L: Lanes>(formula: &str, points: &[Point]) -> Vec<Point> {
    let link: Link = format!("map={formula}").parse().unwrap();
    let game = GameFormulas::new(link.figure_spec(), LocalFrame::IDENTITY, complex::ONE, 0.0);
    let game = game.unwrap();

    run_program::<L>(points, |builder, point| {
        let mut compiler = FormulaCompiler::new(&game, point, Value::ZERO);
        compiler.emit_map(builder).unwrap()
    })
}

/// Points from −2 to 2, which both precisions hold exactly. The first lie on the axes, where the
/// branch cuts are.
fn test_points() -> Vec<Point> {
    let on_axes = [(-1.5, 0.0), (1.5, 0.0), (0.0, 1.25), (0.0, -1.25)];
    let mut points = random_points(1);
    points.rotate_right(on_axes.len());
    for (point, (x, y)) in points.iter_mut().zip(on_axes) {
        *point = Point::new(x, y);
    }
    points
}

fn real(number: f64) -> C {
    C::new(number, 0.0)
}

fn truth(holds: bool) -> C {
    real(f64::from(holds))
}

type Case = (&'static str, fn(C) -> C);

const CASES: &[Case] = &[
    ("(y,x)-2z/3", |z| C::new(z.im, z.re) - 2.0 * z / 3.0),
    ("(z,z)", |z| z + C::i() * z),
    ("1/z+z/(1-2i)+x/(z+3)", |z| {
        z.inv() + z / C::new(1.0, -2.0) + z.re / (z + 3.0)
    }),
    ("i*x*z*(2i)", |z| -2.0 * z.re * z),
    ("z^7-z^-2+z^0", |z| z.powi(7) - z.powi(-2) + 1.0),
    ("z^0.5+z^-1.5", |z| z.sqrt() + z.powf(-1.5)),
    ("z^(1+i)", |z| z.powc(C::new(1.0, 1.0))),
    ("2^z+(x-3)^0.3+abs(z)^y", |z| {
        z.expf(2.0) + real(z.re - 3.0).powf(0.3) + z.norm().powf(z.im)
    }),
    ("(abs(z),arg(z))", |z| C::new(z.norm(), z.arg())),
    ("re(z*z)+conj(z)*im(z)", |z| (z * z).re + z.conj() * z.im),
    ("sqrt(z)", C::sqrt),
    ("sqrt(x)+sqrt(abs(y))", |z| {
        real(z.re).sqrt() + z.im.abs().sqrt()
    }),
    // The product has −0 as its imaginary part on the real axis.
    ("sqrt(-1*z)+arg(-1*z)", |z| {
        let opposite = C::new(-z.re, 0.0 - z.im);
        opposite.sqrt() + opposite.arg()
    }),
    ("exp(z)", C::exp),
    ("log(z)", C::ln),
    ("log(x-3)", |z| real(z.re - 3.0).ln()),
    ("sin(z)", C::sin),
    ("cos(z)", C::cos),
    ("tan(z/2)", |z| (z / 2.0).tan()),
    ("sinh(z)", C::sinh),
    ("cosh(z)", C::cosh),
    ("tanh(z/2)", |z| (z / 2.0).tanh()),
    ("tanh(z+900)+tan(z-900i)", |_| C::new(1.0, -1.0)),
    ("(sin(x)+cos(y)+tan(x/2),sinh(x)+cosh(y)+tanh(y))", |z| {
        let C { re: x, im: y } = z;
        let re = x.sin() + y.cos() + (x / 2.0).tan();
        C::new(re, x.sinh() + y.cosh() + y.tanh())
    }),
    ("sin((90x)°)", |z| real((90.0 * z.re).to_radians().sin())),
    ("floor(z)+i*min(z,y)-max(z,0.5+i)", |z| {
        C::new(z.re.floor() - z.re.max(0.5), z.re.min(z.im))
    }),
    ("(mod(z,0.75),mod(y,-0.75))", |z| {
        C::new(z.re.rem_euclid(0.75), -(-z.im).rem_euclid(0.75))
    }),
    ("if(z<y,z,i)", |z| if z.re < z.im { z } else { C::i() }),
    ("if(x<=0 and not y>=0 or x>1.5,1,0)", |z| {
        truth((z.re <= 0.0 && z.im < 0.0) || z.re > 1.5)
    }),
    ("if(z=1.5,1,0)+if(z!=0,2,0)+if(1<2,0,9)", |z| {
        truth(z == real(1.5)) + 2.0
    }),
];

#[track_caller]
fn assert_close(formula: &str, point: Point, actual: Point, expected: C, tolerance: f64) {
    let error = (C::new(actual.x, actual.y) - expected).norm() / expected.norm().max(1.0);
    assert!(
        error < tolerance,
        "{formula} at {point:?} is {actual:?}, not {expected}"
    );
}

#[portable_test]
fn the_machine_computes_every_operator_and_function() {
    let points = test_points();
    for &(formula, expected) in CASES {
        let single = (run::<f32x4>(formula, &points), 1e-5);
        let double = (run::<f64x4>(formula, &points), 1e-13);
        for (results, tolerance) in [single, double] {
            for (&point, actual) in points.iter().zip(results) {
                let expected = expected(C::new(point.x, point.y));
                assert_close(formula, point, actual, expected, tolerance);
            }
        }
    }
}

#[portable_test]
fn a_constant_formula_has_the_same_value() {
    for point in test_points().into_iter().take(20) {
        for &(formula, expected) in CASES {
            // Only `exp` and `max` have one of these letters in their names.
            let text = formula
                .replace("exp", "EXP")
                .replace("max", "MAX")
                .replace('z', "(x,y)")
                .replace('x', &format!("({})", point.x))
                .replace('y', &format!("({})", point.y))
                .to_ascii_lowercase();
            let actual = evaluate_complex(&text).unwrap_or_else(|| panic!("{text} is refused"));
            let expected = expected(C::new(point.x, point.y));
            assert_close(formula, point, actual, expected, 1e-13);
        }
    }
}
