//! Enums whose variants have names in links or formulas.

/// An enum whose variants each have a name.
pub trait Named: Copy + PartialEq + 'static {
    /// Every variant with its name, in order of declaration.
    const ALL: &'static [(&'static str, Self)];

    fn name(self) -> &'static str;

    fn from_name(name: &str) -> Option<Self> {
        let &(_, variant) = Self::ALL.iter().find(|&&(known, _)| known == name)?;
        Some(variant)
    }

    fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|&(name, _)| name)
    }
}

/// Declares an enum that implements [`Named`], as in
/// `named_enum! { Theme { Light = "light", Dark = "dark", } }`.
macro_rules! named_enum {
    (
        $(#[$enum_attribute:meta])*
        $enum_name:ident {
            $($(#[$variant_attribute:meta])* $variant:ident = $name:literal,)+
        }
    ) => {
        $(#[$enum_attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $enum_name {
            $($(#[$variant_attribute])* $variant,)+
        }

        impl $crate::math::named::Named for $enum_name {
            const ALL: &'static [(&'static str, Self)] = &[$(($name, Self::$variant),)+];

            fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }
    };
}
pub(crate) use named_enum;
