//! Emits a formula's operators and functions. The builder drops terms that are zero, so a real
//! operand costs only real arithmetic.

use std::f64::consts::PI;

use crate::engine::walk::machine::{Builder, Complex, RealFunction, Value};
use crate::math::Point;
use crate::math::complex::{MAX_MULTIPLIED_EXPONENT, ONE};
use crate::math::formula::{Function, Node, Operator};

/// A condition is a mask, in the real part.
pub fn emit(builder: &mut Builder, node: Node, operands: &[Complex]) -> Complex {
    let operand = |index: usize| operands.get(index).copied().unwrap_or(Value::ZERO.into());
    match node {
        Node::Operator(operator) => emit_operator(builder, operator, operand(0), operand(1)),
        Node::Function(function) => emit_function(builder, function, [0, 1, 2].map(operand)),
        _ => unreachable!("numbers and names have no operands to compute with"),
    }
}

fn emit_operator(builder: &mut Builder, operator: Operator, z: Complex, w: Complex) -> Complex {
    match operator {
        Operator::Negate => builder.complex_subtract(Value::ZERO.into(), z),
        Operator::Degrees => scale(builder, z, Value::Constant(PI / 180.0)),
        Operator::Add => add(builder, z, w),
        Operator::Subtract => builder.complex_subtract(z, w),
        Operator::Multiply => multiply(builder, z, w),
        Operator::Divide => divide(builder, z, w),
        Operator::Power => power(builder, z, w),
        Operator::Pair => {
            let turned = times_i(builder, w);
            add(builder, z, turned)
        }
        Operator::Less => builder.less(z.re, w.re).into(),
        Operator::Greater => builder.less(w.re, z.re).into(),
        Operator::LessOrEqual => less_or_equal(builder, z.re, w.re).into(),
        Operator::GreaterOrEqual => less_or_equal(builder, w.re, z.re).into(),
        Operator::Equal => equal(builder, z, w).into(),
        Operator::NotEqual => {
            let is_equal = equal(builder, z, w);
            builder.not(is_equal).into()
        }
        Operator::And => builder.select(z.re, w.re, Value::ZERO).into(),
        Operator::Or => builder.or(z.re, w.re).into(),
        Operator::Not => builder.not(z.re).into(),
    }
}

fn emit_function(builder: &mut Builder, function: Function, operands: [Complex; 3]) -> Complex {
    let [z, second, third] = operands;
    match function {
        Function::Abs => abs(builder, z).into(),
        Function::Arg => builder.arg(z).into(),
        Function::Re => z.re.into(),
        Function::Im => z.im.into(),
        Function::Conj => Complex::new(z.re, builder.negate(z.im)),
        Function::Sqrt => sqrt(builder, z),
        Function::Exp => exp(builder, z),
        Function::Log => log(builder, z),
        // Swapping the parts turns a hyperbolic function into its circular one, if it is odd.
        Function::Sin => sinh(builder, z.swapped()).swapped(),
        Function::Tan => tanh(builder, z.swapped()).swapped(),
        Function::Cos => {
            let turned = times_i(builder, z);
            cosh(builder, turned)
        }
        Function::Sinh => sinh(builder, z),
        Function::Cosh => cosh(builder, z),
        Function::Tanh => tanh(builder, z),
        Function::Floor => builder.apply(RealFunction::Floor, z.re).into(),
        Function::Min => {
            let is_first = builder.less(z.re, second.re);
            builder.select(is_first, z.re, second.re).into()
        }
        Function::Max => {
            let is_first = builder.less(second.re, z.re);
            builder.select(is_first, z.re, second.re).into()
        }
        Function::Mod => modulo(builder, z.re, second.re).into(),
        Function::If => select(builder, z.re, second, third),
    }
}

pub fn select(builder: &mut Builder, mask: Value, if_set: Complex, if_clear: Complex) -> Complex {
    Complex {
        re: builder.select(mask, if_set.re, if_clear.re),
        im: builder.select(mask, if_set.im, if_clear.im),
    }
}

pub fn abs(builder: &mut Builder, z: Complex) -> Value {
    if z.is_real() {
        builder.apply(RealFunction::Abs, z.re)
    } else {
        builder.length(z)
    }
}

fn less_or_equal(builder: &mut Builder, a: Value, b: Value) -> Value {
    let is_less = builder.less(a, b);
    let is_equal = builder.equal(a, b);
    builder.or(is_less, is_equal)
}

fn equal(builder: &mut Builder, z: Complex, w: Complex) -> Value {
    let has_same_re = builder.equal(z.re, w.re);
    if z.is_real() && w.is_real() {
        return has_same_re;
    }
    let has_same_im = builder.equal(z.im, w.im);
    builder.select(has_same_re, has_same_im, Value::ZERO)
}

fn modulo(builder: &mut Builder, dividend: Value, divisor: Value) -> Value {
    let quotient = builder.divide(dividend, divisor);
    // Multiplying by the divisor would fold the division by zero away.
    if divisor == Value::ZERO {
        return quotient;
    }
    let whole = builder.apply(RealFunction::Floor, quotient);
    let multiple = builder.multiply(divisor, whole);
    builder.subtract(dividend, multiple)
}

fn add(builder: &mut Builder, z: Complex, w: Complex) -> Complex {
    Complex::new(builder.add(z.re, w.re), builder.add(z.im, w.im))
}

fn times_i(builder: &mut Builder, z: Complex) -> Complex {
    Complex::new(builder.negate(z.im), z.re)
}

fn scale(builder: &mut Builder, z: Complex, factor: Value) -> Complex {
    Complex::new(
        builder.multiply(z.re, factor),
        builder.multiply(z.im, factor),
    )
}

fn multiply(builder: &mut Builder, z: Complex, w: Complex) -> Complex {
    if ![z.re, z.im, w.re, w.im].contains(&Value::ZERO) {
        return builder.complex_multiply(z, w);
    }
    let by_re = scale(builder, z, w.re);
    let by_im = scale(builder, z, w.im);
    Complex {
        re: builder.subtract(by_re.re, by_im.im),
        im: builder.add(by_re.im, by_im.re),
    }
}

fn divide(builder: &mut Builder, z: Complex, w: Complex) -> Complex {
    if !w.is_real() {
        return builder.complex_divide(z, w);
    }
    if z.is_real() {
        return builder.divide(z.re, w.re).into();
    }
    Complex::new(builder.divide(z.re, w.re), builder.divide(z.im, w.re))
}

fn power(builder: &mut Builder, base: Complex, exponent: Complex) -> Complex {
    if let Some(Point { x, y: 0.0 }) = exponent.constant()
        && x.abs() <= MAX_MULTIPLIED_EXPONENT
    {
        if x.fract() == 0.0 {
            return whole_power(builder, base, x as i32);
        }
        if x.fract().abs() == 0.5 {
            let root = sqrt(builder, base);
            return whole_power(builder, root, (2.0 * x) as i32);
        }
    }
    let logarithm = log(builder, base);
    let product = multiply(builder, exponent, logarithm);
    exp(builder, product)
}

/// Exponentiation by squaring.
fn whole_power(builder: &mut Builder, base: Complex, exponent: i32) -> Complex {
    match exponent {
        ..0 => {
            let power = whole_power(builder, base, -exponent);
            divide(builder, ONE.into(), power)
        }
        0 => ONE.into(),
        1 => base,
        _ if exponent % 2 == 0 => {
            let root = whole_power(builder, base, exponent / 2);
            multiply(builder, root, root)
        }
        _ => {
            let lower = whole_power(builder, base, exponent - 1);
            multiply(builder, lower, base)
        }
    }
}

fn sqrt(builder: &mut Builder, z: Complex) -> Complex {
    if z.is_real() && builder.is_nonnegative(z.re) {
        builder.apply(RealFunction::Sqrt, z.re).into()
    } else {
        builder.complex_sqrt(z)
    }
}

fn log(builder: &mut Builder, z: Complex) -> Complex {
    let modulus = abs(builder, z);
    Complex::new(builder.apply(RealFunction::Log, modulus), builder.arg(z))
}

fn exp(builder: &mut Builder, z: Complex) -> Complex {
    let modulus = builder.apply(RealFunction::Exp, z.re);
    let direction = unit_vector(builder, z.im);
    scale(builder, direction, modulus)
}

fn sinh(builder: &mut Builder, z: Complex) -> Complex {
    let [sinh, cosh] = real_sinh_and_cosh(builder, z.re);
    weighted_unit_vector(builder, z.im, [sinh, cosh])
}

fn cosh(builder: &mut Builder, z: Complex) -> Complex {
    let [sinh, cosh] = real_sinh_and_cosh(builder, z.re);
    weighted_unit_vector(builder, z.im, [cosh, sinh])
}

/// Unlike sinh z / cosh z, this form does not overflow.
fn tanh(builder: &mut Builder, z: Complex) -> Complex {
    // tanh x = 1 − 2 / (e^2x + 1)
    let doubled = builder.add(z.re, z.re);
    let exponential = builder.apply(RealFunction::Exp, doubled);
    let sum = builder.add(exponential, Value::ONE);
    let shortfall = builder.divide(Value::Constant(2.0), sum);
    let real_tanh = builder.subtract(Value::ONE, shortfall);

    let numerator = weighted_unit_vector(builder, z.im, [real_tanh, Value::ONE]);
    let denominator = weighted_unit_vector(builder, z.im, [Value::ONE, real_tanh]);
    divide(builder, numerator, denominator)
}

fn real_sinh_and_cosh(builder: &mut Builder, x: Value) -> [Value; 2] {
    let half = Value::Constant(0.5);
    let exponential = builder.apply(RealFunction::Exp, x);
    let rising = builder.multiply(exponential, half);
    let falling = builder.divide(half, exponential);
    [
        builder.subtract(rising, falling),
        builder.add(rising, falling),
    ]
}

fn unit_vector(builder: &mut Builder, angle: Value) -> Complex {
    weighted_unit_vector(builder, angle, [Value::ONE; 2])
}

/// (a cos θ, b sin θ)
fn weighted_unit_vector(builder: &mut Builder, angle: Value, [a, b]: [Value; 2]) -> Complex {
    let cos = builder.apply(RealFunction::Cos, angle);
    let sin = builder.apply(RealFunction::Sin, angle);
    Complex::new(builder.multiply(a, cos), builder.multiply(b, sin))
}
