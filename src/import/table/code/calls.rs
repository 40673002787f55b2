//! Applies the functions that arrange numbers as a matrix, where the order is not the written one.

use super::tree::{Node, Value};

/// GLSL, WGSL and their imitators take a matrix column by column.
const COLUMN_MAJOR_TYPES: [(&str, usize); 9] = [
    ("mat2", 2),
    ("mat3", 3),
    ("mat4", 4),
    ("mat2x2", 2),
    ("mat3x3", 3),
    ("mat4x4", 4),
    ("mat2x2f", 2),
    ("mat3x3f", 3),
    ("mat4x4f", 4),
];
const TRANSPOSING_FUNCTIONS: [&str; 5] = ["t", "transpose", "cbind", "column_stack", "from_cols"];
/// These change or reorder their arguments in ways that are not evaluated here.
const UNSUPPORTED_FUNCTIONS: [&str; 9] = [
    "reshape", "inv", "inverse", "cumsum", "radians", "deg2rad", "multiply", "divide", "cat",
];

/// These only make a list of their arguments.
#[rustfmt::skip]
const CONTAINERS: [&str; 20] = [
    "", "return", "else", "array", "asarray", "tensor", "matrix", "mat", "list", "tuple", "c", "rbind",
    "vec!", "vec2", "vec3", "vector", "vector2", "vector3", "point", "dict",
];

/// The value of a call, given its arguments as a list.
pub fn apply(callee: &str, mut arguments: Node) -> Node {
    let function = callee.rsplit(['.', ':']).next().unwrap_or(callee);
    if let Some(&(_, size)) = COLUMN_MAJOR_TYPES.iter().find(|it| it.0 == function) {
        let cells = arguments.cells();
        if cells.len() == size * size {
            arguments = Node::from_cells(&cells, size, arguments.line);
            arguments.transpose();
        }
    } else if function == "Transpose" || TRANSPOSING_FUNCTIONS.contains(&function) {
        arguments.transpose();
    } else if UNSUPPORTED_FUNCTIONS.contains(&function) {
        arguments.invalidate(&format!("{function}(…)"));
    }

    let is_container = CONTAINERS.contains(&function.to_ascii_lowercase().as_str());
    if let Value::List(list) = &mut arguments.value
        && !is_container
    {
        list.callee = callee.into();
    }
    arguments
}

/// R's `matrix(c(…), nrow, ncol, byrow)`, which fills column by column unless `byrow` is true.
pub fn r_matrix(function: &str, arguments: &[Node]) -> Option<Node> {
    let (data, options) = arguments.split_first()?;
    if function != "matrix" || options.is_empty() || !data.items().iter().all(Node::is_unnamed_cell)
    {
        return None;
    }
    let option = |name: &str, position: usize| {
        let named = options.iter().find(|option| option.name.text == name);
        let unnamed = options.get(position).filter(|it| it.name.is_empty());
        named.or(unnamed)?.as_cell()
    };
    let size = |name, position| Some(option(name, position)?.value()? as usize);

    let cells = data.cells();
    let height = size("nrow", 0).or_else(|| cells.len().checked_div(size("ncol", 1)?))?;
    if cells.is_empty() || !cells.len().is_multiple_of(height) {
        return None;
    }
    if option("byrow", 2).is_some_and(|cell| cell.text.starts_with('T')) {
        return Some(Node::from_cells(&cells, cells.len() / height, data.line));
    }
    let mut matrix = Node::from_cells(&cells, height, data.line);
    matrix.transpose();
    Some(matrix)
}
