//! "Grandma's recipe", from Mumford, Series and Wright's *Indra's Pearls*: two Möbius maps with given
//! traces, whose commutator is parabolic.

use crate::math::complex::{I, ONE, divide, sqrt};
use crate::math::{Mobius, Point};

/// `None` where the recipe divides by zero.
pub fn grandmas_recipe([ta, tb]: [Point; 2]) -> Option<[Mobius; 2]> {
    let square = |z: Point| z.complex_mul(z);
    let product = ta.complex_mul(tb);
    // Adding zero turns −0 into 0, so that the root of a negative number is the principal one.
    let discriminant = square(product) - (square(ta) + square(tb)) * 4.0 + Point::ZERO;
    let tab = (product - sqrt(discriminant)) * 0.5;

    let z0 = divide(
        (tab - ONE * 2.0).complex_mul(tb),
        (tb + I * 2.0).complex_mul(tab) - ta * 2.0,
    );
    let shared = ta.complex_mul(tab) - tb * 2.0;
    let upper = divide(shared + I * 4.0, (tab * 2.0 + ONE * 4.0).complex_mul(z0));
    let lower = divide((shared - I * 4.0).complex_mul(z0), tab * 2.0 - ONE * 4.0);

    let half_ta = ta * 0.5;
    let half_tb = tb * 0.5;
    let a = Mobius::from_unimodular([half_ta, upper, lower, half_ta]);
    let b = Mobius::from_unimodular([half_tb - I, half_tb, half_tb, half_tb + I]);
    a.squared_norm().is_finite().then_some([a, b])
}
