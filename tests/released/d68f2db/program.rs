//! A program that uses every public item of the library, with each type spelled out.

use chaos_game::{
    Description, Dimension, Error, Format, IfsEntry, Link, PRESETS, Picture, Preset, describe,
    export, link_in_png, read_ifs, render,
};

fn is_plain_data<
    T: Clone + std::fmt::Debug + Send + Sync + Unpin + std::panic::UnwindSafe + 'static,
>() {
}
fn is_compared<T: PartialEq>() {}
fn is_copied<T: Copy>() {}

#[test]
fn types_keep_their_traits() {
    fn is_error<T: std::error::Error>() {}
    fn is_exact<T: Eq>() {}
    fn is_shown<T: std::fmt::Debug + Sync>() {}
    let _ = [
        is_plain_data::<Description>,
        is_plain_data::<Dimension>,
        is_plain_data::<Error>,
        is_plain_data::<Format>,
    ];
    let _ = [
        is_plain_data::<IfsEntry>,
        is_plain_data::<Link>,
        is_plain_data::<Picture>,
        is_shown::<Preset>,
    ];
    let _ = [
        is_compared::<Dimension>,
        is_compared::<Error>,
        is_compared::<Link>,
        is_exact::<Format>,
    ];
    let _ = [
        is_copied::<Dimension>,
        is_copied::<Format>,
        is_error::<Error>,
    ];
    assert_eq!(format!("{:?}", Format::Png), "Png");
}

#[test]
fn links_are_read_changed_and_described() -> Result<(), Error> {
    let link: Link = "N=3&wieghts=1".parse::<Link>()?.with("r=2/3")?;
    let warnings: &[String] = link.warnings();
    assert_eq!((link.to_string().as_str(), warnings.len()), ("r=2/3", 1));

    let Description {
        link: text,
        warnings,
        dimension,
        ..
    } = describe(&link)?;
    let (text, warnings, dimension): (String, Vec<String>, Option<Dimension>) =
        (text, warnings, dimension);
    let Dimension { value, exact, .. } = dimension.unwrap();
    assert_eq!(
        (text.as_str(), warnings.len(), value, exact),
        ("r=2/3", 1, 1f64, true)
    );

    let error: Error = "r=7".parse::<Link>().unwrap_err();
    let key: Option<&'static str> = error.key();
    assert!(key == Some("r") && error.to_string().contains("r=7"));
    Ok(())
}

#[test]
fn presets_are_listed() {
    let presets: &'static [Preset] = PRESETS;
    let Preset {
        name,
        title,
        link,
        about,
        ..
    } = presets
        .iter()
        .find(|preset| preset.name == "carpet")
        .unwrap();
    let texts: [&'static str; 4] = [name, title, link, about];
    assert!(texts[2] == "n=4&extra=midpoints&r=2/3" && texts.iter().all(|text| !text.is_empty()));
}

#[test]
fn pictures_are_rendered_and_exported() -> Result<(), Error> {
    let link: Link = "count=500&view=0,0,2".parse()?;
    let Picture {
        counts,
        rgba,
        points,
        view,
        ..
    } = render(&link, 30u32, 20u32)?;
    let (counts, rgba, points, view): (Vec<u32>, Vec<u8>, u64, [f64; 3]) =
        (counts, rgba, points, view);
    assert_eq!(
        (counts.len(), counts.iter().sum(), rgba.len(), points, view),
        (600, 500u32, 2400, 500, [0., 0., 2.])
    );

    for format in [
        Format::Png,
        Format::Svg,
        Format::Csv,
        Format::Npy,
        Format::Ifs,
    ] {
        let (mut file, mut done) = (Vec::new(), 0f64);
        export(&link, format, 30u32, 20u32, &mut file, |share: f64| {
            done = share
        })?;
        assert!(done == 1.0 && !file.is_empty());
    }
    Ok(())
}

#[test]
fn stored_files_open() -> Result<(), Error> {
    let text: String = link_in_png(include_bytes!("star.png"))?;
    assert_eq!(
        text,
        "?n=5&rule=no-neighbor-after-repeat&count=300&seed=1&palette=ember"
    );

    let entries: Vec<IfsEntry> = read_ifs(include_bytes!("biased.ifs"))?;
    let IfsEntry {
        name, line, link, ..
    } = entries[0].clone();
    let (name, line, link): (String, usize, Result<Box<Link>, Error>) = (name, line, link);
    assert_eq!((name.as_str(), line), ("chaos-game", 1));
    assert_eq!(
        link?.to_string(),
        "ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.25;0.5,0,0,0.5,0,1,0.5"
    );
    Ok(())
}
