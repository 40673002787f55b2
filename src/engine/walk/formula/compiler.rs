//! Turns the nodes of a game's formulas into instructions.
//!
//! A part of a formula that depends only on the choice, such as `0.7conj(t)`, is evaluated once for
//! each choice and becomes a table. If its entries are all equal, it is a constant.

use super::functions;
use super::game::{Choice, GameFormulas};
use crate::engine::walk::machine::{Builder, Carried, Complex, Register, Value};
use crate::math::formula::{Formula, Node, Operator, Type, Variable};
use crate::math::{Affine, AffineMap, Point, complex};
use crate::model::{Error, Key, Named};

/// The limit on a program's cost, in additions. It is about 100 times that of the plain jump.
const MAX_COST: u64 = 1000;

/// The value of a node.
enum Operand {
    /// For each choice. A condition is 1 or 0.
    Table(Vec<Point>),
    /// A condition is a mask, in the real part.
    Computed(Complex),
}

pub struct FormulaCompiler<'a> {
    game: &'a GameFormulas<'a>,
    /// The walker's point, in local coordinates, and its place in the sweep.
    point: Complex,
    phase: Value,
    /// Where the jump lands, in local coordinates, once that is known.
    landing: Complex,
    /// The inputs for `u` and `v`, as far as they are used.
    uniforms: [Option<Register>; 2],
    /// The inputs for the x and y of `s`, and for `j`, if any of them is used.
    last_target: Option<[Register; 3]>,
}

impl<'a> FormulaCompiler<'a> {
    pub fn new(game: &'a GameFormulas, point: Complex, phase: Value) -> Self {
        Self {
            game,
            point,
            phase,
            landing: point,
            uniforms: [None; 2],
            last_target: None,
        }
    }

    /// Emits `map`, and returns where the jump lands in local coordinates. With a list, every
    /// walker computes each distinct formula, and keeps the result for its own choice.
    pub fn emit_map(&mut self, builder: &mut Builder) -> Result<Complex, Error> {
        let formulas = self.game.map;
        let mut landing = self.emit(builder, &formulas[0], Type::Number, Key::Map)?;
        for (index, formula) in formulas.iter().enumerate().skip(1) {
            if formulas[..index].contains(formula) {
                continue;
            }
            let own_landing = self.emit(builder, formula, Type::Number, Key::Map)?;
            let is_own = self.table(|choice| f64::from(formulas[choice.target] == *formula));
            let mask = compute(builder, is_own, Type::Condition).re;
            landing = functions::select(builder, mask, own_landing, landing);
        }
        Ok(transform(builder, self.game.to_local, landing))
    }

    /// Emits the mask of the jumps that `allow` forbids. `landing` is in local coordinates.
    pub fn emit_is_forbidden(
        &mut self,
        builder: &mut Builder,
        landing: Complex,
    ) -> Result<Value, Error> {
        let Some(condition) = self.game.allow else {
            return Ok(Value::ZERO);
        };
        self.landing = landing;
        let is_allowed = self.emit(builder, condition, Type::Condition, Key::Allow)?;
        Ok(builder.not(is_allowed.re))
    }

    /// The inputs that need a random number for each try.
    pub fn uniforms(&self) -> Vec<Register> {
        self.uniforms.into_iter().flatten().collect()
    }

    /// Emits the next values of `s` and `j`, if a formula has used them.
    pub fn emit_last_target(&mut self, builder: &mut Builder) -> Option<Carried<3>> {
        let before = self.last_target?;
        let target = self.computed(builder, Variable::T);
        let number = self.computed(builder, Variable::K);
        let after = [target.re, target.im, number.re].map(|value| builder.register_of(value));
        Some(Carried { before, after })
    }

    fn emit(
        &mut self,
        builder: &mut Builder,
        formula: &Formula,
        result_type: Type,
        key: Key,
    ) -> Result<Complex, Error> {
        let result = formula.try_fold(|node, operands| {
            let operand = self.emit_node(builder, node, operands);
            (builder.cost() <= MAX_COST).then_some(operand)
        });
        let result = result.ok_or_else(|| cost_error(key))?;
        Ok(compute(builder, result, result_type))
    }

    fn emit_node(
        &mut self,
        builder: &mut Builder,
        node: Node,
        mut operands: Vec<Operand>,
    ) -> Operand {
        if let Node::Variable(variable) = node {
            return self.variable(builder, variable);
        }
        if let Some(table) = self.tabulate(node, &operands) {
            return Operand::Table(table);
        }

        let node = replace_complex_division(node, &mut operands);
        let mut values = Vec::new();
        for (index, operand) in operands.into_iter().enumerate() {
            values.push(compute(builder, operand, node.operand_type(index)));
        }
        Operand::Computed(functions::emit(builder, node, &values))
    }

    /// `None` unless the operands are all tables, and the results all finite. A division by zero is
    /// thus left to the machine, which can report it.
    fn tabulate(&self, node: Node, operands: &[Operand]) -> Option<Vec<Point>> {
        let mut tables = Vec::new();
        for operand in operands {
            let Operand::Table(table) = operand else {
                return None;
            };
            tables.push(table);
        }
        let entry = |choice: usize| {
            let values: Vec<Point> = tables.iter().map(|table| table[choice]).collect();
            node.evaluate(&values)
        };
        (0..self.game.choices.len()).map(entry).collect()
    }
}

/// Variables.
impl FormulaCompiler<'_> {
    fn variable(&mut self, builder: &mut Builder, variable: Variable) -> Operand {
        let game = self.game;
        let value = match variable {
            Variable::T => return self.target(builder),
            Variable::R => return self.ratio(builder),
            Variable::K => return self.table(|choice| choice.target as f64),
            Variable::N => return self.table(|_| game.vertex_count as f64),
            Variable::A | Variable::B | Variable::C => {
                let knob = game.knobs.iter().find(|knob| knob.variable == variable);
                let value = knob.map_or(Point::ZERO, |knob| knob.value);
                return Operand::Table(vec![value; game.choices.len()]);
            }

            Variable::Z => transform(builder, game.to_world, self.point),
            Variable::W => transform(builder, game.to_world, self.landing),
            Variable::X => self.computed(builder, Variable::Z).re.into(),
            Variable::Y => self.computed(builder, Variable::Z).im.into(),
            Variable::D => {
                let point = self.computed(builder, Variable::Z);
                let target = self.computed(builder, Variable::T);
                let difference = builder.complex_subtract(target, point);
                functions::abs(builder, difference).into()
            }

            Variable::U | Variable::V => {
                let input = &mut self.uniforms[usize::from(variable == Variable::V)];
                Value::Variable(*input.get_or_insert_with(|| builder.nonnegative_input())).into()
            }
            Variable::S | Variable::J => {
                let new_inputs = || [(); 3].map(|()| builder.new_register());
                let [x, y, number] = *self.last_target.get_or_insert_with(new_inputs);
                match variable {
                    Variable::S => [x, y].into(),
                    _ => Value::Variable(number).into(),
                }
            }
        };
        Operand::Computed(value)
    }

    fn computed(&mut self, builder: &mut Builder, variable: Variable) -> Complex {
        let operand = self.variable(builder, variable);
        compute(builder, operand, Type::Number)
    }

    /// Only on a side does the target depend on the point.
    fn target(&mut self, builder: &mut Builder) -> Operand {
        let choices = self.game.choices.iter();
        let projections: Vec<Affine> = choices.map(|choice| choice.projection).collect();
        if projections.iter().all(|map| map.operator_norm() == 0.0) {
            return Operand::Table(projections.iter().map(|map| map.translation).collect());
        }
        let point = self.computed(builder, Variable::Z);
        let projection = builder.lookup_affine(&projections);
        Operand::Computed(builder.apply_affine(projection, point))
    }

    fn ratio(&self, builder: &mut Builder) -> Operand {
        let ratios = || self.game.choices.iter().map(|choice| choice.ratios);
        if ratios().all(|[start, end]| start == end) {
            return self.table(|choice| choice.ratios[0]);
        }
        let start = builder.lookup_real(ratios().map(|[start, _]| start));
        let change = builder.lookup_real(ratios().map(|[start, end]| end - start));
        Operand::Computed(builder.multiply_add(self.phase, change, start).into())
    }

    fn table(&self, number_of: impl Fn(&Choice) -> f64) -> Operand {
        let choices = self.game.choices.iter();
        Operand::Table(
            choices
                .map(|each| Point::new(number_of(each), 0.0))
                .collect(),
        )
    }
}

/// The registers or constants that hold an operand.
fn compute(builder: &mut Builder, operand: Operand, operand_type: Type) -> Complex {
    match (operand, operand_type) {
        (Operand::Computed(value), _) => value,
        (Operand::Table(table), Type::Number) => builder.lookup(table),
        (Operand::Table(table), Type::Condition) => {
            let truth = builder.lookup(table).re;
            builder.less(Value::ZERO, truth).into()
        }
    }
}

/// Turns a division by a complex table into a multiplication by its reciprocals. A real divisor
/// stays, so that `floor(j/3)` is exact.
fn replace_complex_division(node: Node, operands: &mut [Operand]) -> Node {
    let (Node::Operator(Operator::Divide), [_, Operand::Table(divisors)]) = (node, operands) else {
        return node;
    };
    if divisors.contains(&Point::ZERO) || divisors.iter().all(|divisor| divisor.y == 0.0) {
        return node;
    }
    for divisor in divisors {
        *divisor = complex::divide(complex::ONE, *divisor);
    }
    Node::Operator(Operator::Multiply)
}

fn transform(builder: &mut Builder, map: Affine, point: Complex) -> Complex {
    let map = builder.lookup_affine(&[map]);
    builder.apply_affine(map, point)
}

fn cost_error(key: Key) -> Error {
    let message = format!(
        "`{}` is too costly: one jump would take over 1,000 additions' time. Use fewer functions, \
         or a shorter list.",
        key.name()
    );
    Error::for_key(key, message)
}
