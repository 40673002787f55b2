//! The five Platonic solids.

use super::named_enum;
use crate::math::Point3;

const PHI: f64 = 1.618_033_988_749_895;
/// Distances that differ by less are the same.
const HAIR: f64 = 1e-9;

named_enum! {
    /// Centered on the origin, with circumradius 1.
    Solid {
        Tetrahedron = "tetrahedron",
        Cube = "cube",
        Octahedron = "octahedron",
        Icosahedron = "icosahedron",
        Dodecahedron = "dodecahedron",
    }
}

/// A point with every choice of signs, and every cyclic shift of its coordinates.
fn variants(point: [f64; 3]) -> Vec<Point3> {
    let mut all = Vec::new();
    for (signs, shift) in (0..24).map(|case| (case % 8, case / 8)) {
        let signed = |axis: usize| {
            point[(axis + shift) % 3] * if signs >> axis & 1 == 1 { -1.0 } else { 1.0 } + 0.0
        };
        let variant = Point3::from([0, 1, 2].map(signed));
        if !all.contains(&variant) {
            all.push(variant);
        }
    }
    all
}

/// By rising y, then x, then z.
fn in_order<T: Copy>(items: Vec<T>, place: impl Fn(T) -> Point3) -> Vec<T> {
    let key = |item: T| {
        [place(item).y, place(item).x, place(item).z].map(|value| (value / HAIR).round() as i64)
    };
    let mut ordered: Vec<T> = Vec::new();
    for item in items {
        ordered.insert(
            ordered.partition_point(|&other| key(other) < key(item)),
            item,
        );
    }
    ordered
}

impl Solid {
    /// How many vertices and edges it has.
    pub fn counts(self) -> (usize, usize) {
        [(4, 6), (8, 12), (6, 12), (12, 30), (20, 30)][self as usize]
    }

    /// The ratio at which its copies just touch.
    pub fn touching_ratio(self) -> f64 {
        match self {
            Self::Icosahedron => 1.0 / PHI,
            Self::Dodecahedron => 1.0 - 1.0 / (2.0 + PHI),
            _ => 0.5,
        }
    }

    pub fn vertices(self) -> Vec<Point3> {
        let cube = variants([1.0; 3]);
        let vertices = match self {
            Self::Tetrahedron => cube
                .into_iter()
                .filter(|corner| corner.x * corner.y * corner.z > 0.0)
                .collect(),
            Self::Cube => cube,
            Self::Octahedron => variants([1.0, 0.0, 0.0]),
            Self::Icosahedron => variants([0.0, 1.0, PHI]),
            Self::Dodecahedron => [cube, variants([0.0, 1.0 / PHI, PHI])].concat(),
        };
        let scale = 1.0 / vertices[0].length();
        in_order(
            vertices.into_iter().map(|vertex| vertex * scale).collect(),
            |vertex| vertex,
        )
    }

    /// The vertices at their ends, in the order of their midpoints.
    pub fn edges(self) -> Vec<[usize; 2]> {
        let vertices = self.vertices();
        let length = |[from, to]: [usize; 2]| (vertices[from] - vertices[to]).length();
        let shortest = (1..vertices.len())
            .map(|to| length([0, to]))
            .fold(f64::INFINITY, f64::min);
        let pairs = (0..vertices.len()).flat_map(|to| (0..to).map(move |from| [from, to]));
        let edges = pairs
            .filter(|&pair| length(pair) < shortest + HAIR)
            .collect();
        in_order(edges, |[from, to]| vertices[from] + vertices[to])
    }

    pub fn edge_midpoints(self) -> Vec<Point3> {
        self.target_positions(true).split_off(self.counts().0)
    }

    /// Its vertices, and then perhaps the midpoints of its edges.
    pub fn target_positions(self, with_midpoints: bool) -> Vec<Point3> {
        let mut places = self.vertices();
        for [from, to] in self.edges().into_iter().filter(|_| with_midpoints) {
            places.push(places[from] * 0.5 + places[to] * 0.5);
        }
        places
    }

    /// The pairs of places that are next to each other along an edge, one way round.
    pub fn neighbors(self, with_midpoints: bool) -> Vec<[usize; 2]> {
        let halves = |(ends, midpoint): ([usize; 2], usize)| ends.map(|end| [end, midpoint]);
        let edges = self.edges();
        if with_midpoints {
            edges
                .into_iter()
                .zip(self.counts().0..)
                .flat_map(halves)
                .collect()
        } else {
            edges
        }
    }

    /// Each place, with those that are farthest from it.
    pub fn opposites(self, with_midpoints: bool) -> Vec<[usize; 2]> {
        let (places, mut pairs) = (self.target_positions(with_midpoints), Vec::new());
        for (from, &place) in places.iter().enumerate() {
            let distance = |to: usize| (places[to] - place).length();
            let farthest = (0..places.len()).map(distance).fold(0.0, f64::max);
            pairs.extend(
                (0..places.len())
                    .filter(|&to| distance(to) > farthest - HAIR)
                    .map(|to| [from, to]),
            );
        }
        pairs
    }

    /// A direction square to each face, some of them more than once.
    pub fn face_normals(self) -> Vec<Point3> {
        let (vertices, edges) = (self.vertices(), self.edges());
        let along = |[from, to]: [usize; 2]| vertices[to] - vertices[from];
        let mut normals = Vec::new();
        for (&one, &other) in edges
            .iter()
            .flat_map(|one| edges.iter().map(move |other| (one, other)))
        {
            let normal = along(one).cross(along(other));
            let height = vertices[one[0]].dot(normal);
            let is_outermost = vertices
                .iter()
                .all(|vertex| vertex.dot(normal) < height + HAIR);
            if one != other && one.iter().any(|end| other.contains(end)) && is_outermost {
                normals.push(normal);
            }
        }
        normals
    }
}
