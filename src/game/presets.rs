//! Games with names. A name keeps its meaning forever: links use it.

/// A named game, which `preset=NAME` opens.
#[derive(Debug)]
#[non_exhaustive]
pub struct Preset {
    /// Its name in links.
    pub name: &'static str,
    /// Its name for people.
    pub title: &'static str,
    /// The link that it stands for.
    pub link: &'static str,
    /// One sentence on what it shows.
    pub about: &'static str,
}

const fn preset(name: &'static str, title: &'static str, link: &'static str, about: &'static str) -> Preset {
    Preset { name, title, link, about }
}

/// Every preset, classics first.
#[rustfmt::skip]
pub const PRESETS: &[Preset] = &[
    preset("sierpinski", "Sierpiński triangle", "n=3",
        "Jump halfway to a random corner, again and again: three half-size copies of the whole."),
    preset("biased", "Loaded dice", "n=3&weights=3;1;2",
        "Unequal odds change how dense the triangle is, but not its shape."),
    preset("tall-triangle", "Tall triangle", "points=0,0;1,0;0.5,1",
        "The triangle need not be regular: any three points will do."),
    preset("tetrahedron", "Tetrahedron", "n=3&extra=center",
        "Add the center as a target, and you look down on a Sierpiński pyramid."),
    preset("filled-square", "Filled square", "n=4",
        "Four half-size squares leave no gap, so the points fill it evenly."),
    preset("pentagon", "Pentagon", "n=5",
        "Five half-size copies overlap, and the overlaps make a pattern of their own."),
    preset("hexagon", "Hexagon", "n=6",
        "Six copies overlap on a lattice, like panes of tinted glass."),
    preset("cantor-dust", "Cantor dust", "n=4&jump=side&r=2/3",
        "Jump two thirds of the way to a random side, and only dust remains."),
    preset("triangle-no-repeat", "Triangle, no repeats", "n=3&rule=no-repeat",
        "Forbid the same corner twice in a row, and the triangle crumbles."),
    preset("square-no-repeat", "Square, no repeats", "n=4&rule=no-repeat",
        "One forbidden move turns the filled square into a fractal."),
    preset("pentagon-no-repeat", "Pentagon, no repeats", "n=5&rule=no-repeat",
        "Never the same corner twice: the pentagon curls into a wreath."),
    preset("hexagon-no-repeat", "Hexagon, no repeats", "n=6&rule=no-repeat",
        "Never the same corner twice: the hexagon becomes a snowflake."),
    preset("hexagon-web", "Hexagon web", "n=6&rule=no-neighbor-of-last-two",
        "Avoid the neighbors of the last two corners, and a six-pointed web appears."),
    preset("star", "Star", "n=5&rule=no-neighbor-after-repeat",
        "After picking a corner twice, skip its neighbors: the pentagon's sides cave in."),
    preset("square-lace", "Square lace", "n=4&rule=no-neighbor-after-repeat",
        "The star's rule, played on a square, knots it into lace."),
    preset("julia", "Douady's rabbit", "julia=-0.123,0.745",
        "Take either square root of z − c at random, and the point traces a Julia set."),
    preset("square-no-next", "Square, never the next", "n=4&rule=no-next",
        "Never step to the next corner anticlockwise, and the square grows thorns."),
    preset("t-square", "T-square", "n=4&rule=no-opposite",
        "Never cross to the opposite corner, and the middle stays empty."),
    preset("vicsek", "Vicsek cross", "n=4&extra=center&r=2/3",
        "Four corners and the center, two thirds of the way: a cross of crosses."),
    preset("carpet", "Sierpiński carpet", "n=4&extra=midpoints&r=2/3",
        "Eight copies, each a third the size, around an empty middle."),
    preset("pentaflake", "Pentaflake", "n=5&r=opt",
        "At the golden ratio, five pentagons just touch."),
    preset("overshoot", "Overshoot", "n=5&r=1.5&rule=no-neighbor",
        "Jump past the corner, and the figure branches far outside its pentagon."),
    preset("diagonals", "Diagonals", "n=4&rule=no-neighbor",
        "This rule splits the game in two: each point stays on one diagonal forever."),
    preset("fern", "Barnsley's fern", "ifs=0,0,0,0.16,0,0,0.01;0.85,0.04,-0.04,0.85,0,1.6,0.85;0.2,-0.26,0.23,0.22,0,1.6,0.07;-0.15,0.28,0.26,0.24,0,0.44,0.07",
        "Four maps make a fern: a stem, two leaflets, and all the rest."),
    preset("dragon", "Heighway dragon", "ifs=0.5,-0.5,0.5,0.5,0,0,1;-0.5,-0.5,0.5,-0.5,1,0,1",
        "Two turned copies that fit together without a gap."),
    preset("koch", "Koch curve", "ifs=1/3,0,0,1/3,0,0,1;1/6,-0.28867513459481287,0.28867513459481287,1/6,1/3,0,1;1/6,0.28867513459481287,-0.28867513459481287,1/6,0.5,0.28867513459481287,1;1/3,0,0,1/3,2/3,0,1",
        "Four copies at a third of the size: a line that is all corners."),
    preset("levy", "Lévy curve", "ifs=0.5,-0.5,0.5,0.5,0,0,1;0.5,0.5,-0.5,0.5,0.5,0.5,1",
        "The dragon's two copies, with one of them facing the other way."),
    preset("tree", "Tree", "ifs=0.03,0,0,0.45,0,0,0.04;-0.03,0,0,-0.45,0,1,0.04;0.52,-0.33,0.33,0.52,0,0.8,0.33;0.46,0.36,-0.36,0.46,0,0.65,0.29;0.58,0.08,-0.08,0.58,0,1,0.3",
        "Two flat maps make the trunk, and three more grow a tree on it."),
];
