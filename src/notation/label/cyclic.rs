//! The labels of cyclic codes and of their extensions, which name one ideal for each factor.
//!
//! Over R each ideal has a group, as in `p2s2n15-10-02w2-02wa-00-20-xym`. Over Z_q each has one digit of a single group.

use num_bigint::BigUint;

use super::{Parts, RADIX, WRONG_CHECK, assemble, refusal};
use crate::algebra::integers::{from_digits, to_digits};
use crate::code::{AnyCode, Code, Ideal, Parameters, Ring, Shape, Space};
use crate::error::{Error, excerpt};

/// The first group of each kind but the cyclic codes over R, with its ring and whether it is extended.
const KINDS: [(&str, Ring, bool); 3] = [("e", Ring::Paper, true), ("z", Ring::Zq, false), ("ze", Ring::Zq, true)];

pub fn write(code: &Code, is_extended: bool) -> String {
    let kind = KINDS.iter().find(|&&(_, ring, extended)| (ring, extended) == (code.ring(), is_extended));
    let ideals = code.ideals().iter();
    let groups = match code.ring() {
        Ring::Paper => ideals.map(|ideal| write_group(ideal, code.parameters().p())).collect(),
        Ring::Zq => vec![ideals.filter_map(|ideal| char::from_digit(ideal.shape().k, RADIX)).collect()],
    };
    assemble(code.parameters().numbers(), kind.map(|&(kind, ..)| kind.to_owned()).into_iter().chain(groups))
}

fn write_group(ideal: &Ideal, p: u32) -> String {
    let Shape { k, t, shifted } = ideal.shape();
    let mut group: String = [k, t].into_iter().filter_map(|digit| char::from_digit(digit, RADIX)).collect();
    if ideal.shape().has_w() {
        group.push(if shifted { 'm' } else { 'w' });
        group += &from_digits(ideal.w(), p).to_str_radix(RADIX);
    }
    group
}

pub fn read(parts: &Parts, known: Option<&Space>) -> Result<AnyCode, Error> {
    let parameters = Parameters::parse(parts.p, parts.s, parts.n)
        .map_err(|error| error.within("The label is damaged or cut short."))?;
    let damaged = |cause: &str| refusal(cause).with_nearest(parameters.numbers());
    let kind = KINDS.iter().find(|(kind, ..)| parts.groups.first() == Some(kind));
    let (ring, is_extended) = kind.map_or((Ring::Paper, false), |&(_, ring, is_extended)| (ring, is_extended));
    let space = Space::reusing(parameters, known).with_ring(ring);
    let (first, factors) = (usize::from(kind.is_some()), space.factors().len());

    let (count, unit) = if ring == Ring::Paper { (factors, "group") } else { (1, "digit") };
    let needs = format!("it needs a {unit} for each of the {factors} factors, then three check characters");
    if parts.is_cut_short(first + count) {
        return Err(damaged(&format!("cut short: {needs}")));
    }
    let groups = &parts.groups[first..first + count];
    let names: Vec<&str> = if ring == Ring::Paper { groups.to_vec() } else { groups[0].matches(|_| true).collect() };
    if names.len() != factors {
        return Err(damaged(&format!("damaged: {needs}")));
    }
    let ideal = |(j, name): (usize, &&str)| {
        let ideal = if ring == Ring::Paper { read_group(name, &space, j) } else { read_digit(name, &space) };
        ideal.ok_or_else(|| damaged(&format!("damaged: “{}” names no ideal at the factor f{j}", excerpt(name))))
    };
    let code = Code::new(&space, names.iter().enumerate().map(ideal).collect::<Result<_, _>>()?);
    if write(&code, is_extended) != parts.label {
        return Err(damaged(WRONG_CHECK));
    }
    Ok(if is_extended { code.extended() } else { code.into() })
}

fn read_digit(digit: &str, space: &Space) -> Option<Ideal> {
    u32::from_str_radix(digit, RADIX).ok().filter(|&k| k <= space.zq().s()).map(|k| Shape::principal(k).into())
}

fn read_group(group: &str, space: &Space, j: usize) -> Option<Ideal> {
    let mut characters = group.chars();
    let (k, t) = (characters.next()?.to_digit(RADIX)?, characters.next()?.to_digit(RADIX)?);
    let branch = characters.next();
    let shape = Some(Shape { k, t, shifted: branch == Some('m') }).filter(|shape| shape.exists(space.zq().s()))?;
    let degree = space.factors()[j].degree();
    let w = match branch {
        None if !shape.has_w() => Vec::new(),
        // A digit of w takes at most seven characters; the test spares long arithmetic on nonsense.
        Some('w' | 'm') if shape.has_w() && characters.as_str().len() <= 7 * degree => {
            to_digits(&BigUint::parse_bytes(characters.as_str().as_bytes(), RADIX)?, space.zq().p())
        }
        _ => return None,
    };
    (w.len() <= degree).then(|| Ideal::new(shape, w))
}
