//! Builds a validated link from the fields, one group of keys at a time.

use super::fields::Fields;
use super::{
    camera, dive, formulas, game, kind, look, obstacles, playback, sampling, sequence, step_mode,
};
use crate::model::{Error, Link};

/// Reads every key. The order of the steps decides which of several errors is reported, and the
/// order of warnings.
pub fn read_link(mut fields: Fields) -> Result<Link, Error> {
    kind::reject_2d_keys_in_3d(&fields)?;

    // A sequence changes the defaults of the game's keys, so it is read first, and checked against
    // the game later.
    let sequence = sequence::read_sequence(&mut fields)?;
    let mut link = Link::from_game(game::read_game(&mut fields)?);

    link.view = sampling::read_view(&fields)?;
    link.count = sampling::read_count(&fields)?;
    link.speed = playback::read_speed(&fields)?;
    link.rotate = sampling::read_rotation(&fields)?;
    link.obstacles = obstacles::read_obstacles(&mut fields, &link.game)?;
    formulas::read_knobs(&mut fields, &mut link)?;
    formulas::drop_unread_ratios(&mut fields, &mut link);
    link.seed = sampling::read_seed(&fields)?;
    link.look = look::read_look(&mut fields)?;
    playback::read_interface_keys(&fields, &mut link)?;
    camera::read_3d_keys(&mut fields, &mut link)?;

    if let Some(sequence) = sequence {
        sequence::check_fits_game(&sequence, &link.game)?;
        fields.warnings.extend(sequence.skipped_warning());
        link.sequence = Some(sequence);
    }
    step_mode::read_step_mode_keys(&mut fields, &mut link)?;
    dive::read_dive(&mut fields, &mut link)?;

    // The default of `whole` depends on many other keys, so it is read last.
    link.whole = sampling::read_whole(&mut fields, &link)?;
    link.warnings = fields.warnings;
    Ok(link)
}
