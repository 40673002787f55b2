//! The [`Link`] type, with its fields and their defaults.

use std::sync::Arc;

use crate::math::Point3;
use crate::math::formula::Variable;
use crate::model::look::{Look, Shade};
use crate::model::obstacles::Obstacles;
use crate::model::sequence::{Sequence, SequenceFile, Source};
use crate::model::{Camera, Game, Knob, Knobs, Pick, View};

/// A game, and how to show it.
///
/// Displaying it gives the canonical link: short, without defaults, and safe to paste into
/// Markdown.
///
/// ```
/// let link: chaos_game::Link = "https://example.org/?N=5&R=50%&ban=0".parse()?;
/// assert_eq!(link.to_string(), "n=5&rule=no-repeat");
/// # Ok::<(), chaos_game::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub(crate) game: Game,
    pub(crate) obstacles: Obstacles,
    /// Those that no formula uses have their defaults.
    pub(crate) knobs: Knobs,
    /// If set, it makes the choices in place of the random number generator.
    pub(crate) sequence: Option<Sequence>,
    /// For a 3D game, the direction of view.
    pub(crate) camera: Camera,
    /// For a 3D game, the change of yaw in degrees per second.
    pub(crate) spin: f64,
    /// For a 3D game, whether to paint the surface or the density.
    pub(crate) shade: Shade,
    /// The rotation of the finished figure, in degrees anticlockwise.
    pub(crate) rotate: f64,
    /// Set only if it differs from the default that [`Self::is_whole`] works out.
    pub(crate) whole: Option<bool>,
    /// `None` fits the view to the figure.
    pub(crate) view: Option<View>,
    /// The speed of an endless zoom from `view`, in doublings per second. 0 is off.
    pub(crate) dive: f64,
    /// The number of points to plot. `None` plays until the picture is steady.
    pub(crate) count: Option<u64>,
    /// `None` picks a seed at random.
    pub(crate) seed: Option<u64>,
    pub(crate) look: Look,
    /// In step mode, where the point starts.
    pub(crate) start: Option<Point3>,
    /// In step mode, the jumps that the user chose, in order.
    pub(crate) picks: Vec<Pick>,
    /// The address of the small copy that the target game aims for. Empty if there is no target
    /// game.
    pub(crate) goal: Vec<usize>,
    /// The number of jumps after which a live figure pauses.
    pub(crate) step: Option<u64>,
    /// The points per second of a live figure. `None` is as fast as possible.
    pub(crate) speed: Option<f64>,
    /// Whether the targets are marked on the figure.
    pub(crate) has_markers: bool,
    /// Whether the playground shows only the figure, for use in an `<iframe>`.
    pub(crate) is_bare: bool,
    /// The names of the controls that a bare figure shows.
    pub(crate) controls: Vec<String>,
    pub(crate) warnings: Vec<String>,
}

impl Link {
    /// A link to this game, with every other key at its default.
    pub(crate) fn from_game(game: Game) -> Self {
        Self {
            game,
            obstacles: Obstacles::default(),
            knobs: Knob::DEFAULTS,
            sequence: None,
            camera: Camera::DEFAULT,
            spin: 0.0,
            shade: Shade::Solid,
            rotate: 0.0,
            whole: None,
            view: None,
            dive: 0.0,
            count: None,
            seed: None,
            look: Look::default(),
            start: None,
            picks: Vec::new(),
            goal: Vec::new(),
            step: None,
            speed: None,
            has_markers: false,
            is_bare: false,
            controls: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Whether `map` or `allow` uses a variable.
    pub(crate) fn has_formula_with(&self, variable: Variable) -> bool {
        let mut formulas = self.game.map().iter().chain(&self.obstacles.allow);
        formulas.any(|formula| formula.uses(variable))
    }

    /// False if the game has a `map`, and no formula uses `r`.
    pub(crate) fn reads_ratio(&self) -> bool {
        self.game.map().is_empty() || self.has_formula_with(Variable::R)
    }

    /// What was ignored in parsing the link, such as a misspelled key.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn warn(&mut self, warning: String) {
        self.warnings.push(warning);
    }

    /// If the link names a sequence file, attaches the open file that `find_file` returns for that
    /// name.
    pub(crate) fn with_file(
        mut self,
        find_file: &dyn Fn(&str) -> Option<Arc<SequenceFile>>,
    ) -> Self {
        if let Some(sequence) = &mut self.sequence
            && let Source::File { name, file } = &mut sequence.source
        {
            *file = find_file(name);
            self.warnings.extend(sequence.skipped_warning());
        }
        self
    }
}
