//! Finding the shift that a code has, from its words alone. Labels rest on the choices made here.

use super::{Construction, Layout, Span};
use crate::algebra::Zq;
use crate::code::{Alphabet, Code, Element, Parameters, Space, Symbol, Word};
use crate::linear::LinearCode;

/// The first that fits: a cyclic code in a space; an extended one; the longest blocks that shift; a bare matrix.
///
/// `linear` must have its canonical rows.
pub fn recognise(alphabet: Alphabet, linear: LinearCode) -> Construction {
    let symbols = linear.length() / alphabet.symbol_length();
    if let Some(code) = cyclic_code(alphabet, &linear, Layout::cyclic(symbols, false)) {
        return Construction::Cyclic(code);
    }
    let sums_to_zero = |word: &[u32]| alphabet.check_symbol(word).iter().all(|&entry| entry == 0);
    if linear.rows().iter().all(|row| sums_to_zero(&row.entries))
        && let Some(code) = cyclic_code(alphabet, &linear, Layout::cyclic(symbols - 1, true))
    {
        return Construction::Extended(code);
    }
    let layout = (2..=symbols).rev().filter(|n| symbols % n <= 1).find_map(|n| {
        let layout = Layout { n, blocks: symbols / n, has_fixed_symbol: symbols % n == 1, shift: (1, 0) };
        with_first_shift(alphabet, &linear, layout)
    });
    Construction::Span(Span::new(alphabet, layout.unwrap_or(Layout::bare(symbols)), linear))
}

/// The space of the cyclic codes of length n over the alphabet, if there is one.
pub fn space_of(alphabet: Alphabet, n: usize) -> Option<impl FnOnce() -> Space> {
    let ring = alphabet.ring()?;
    let parameters = Parameters::new(alphabet.zq.p().into(), alphabet.zq.s().into(), n as u64).ok()?;
    Some(move || Space::over(parameters, ring))
}

/// The code on the layout's one block, if that is a cyclic code in a space.
fn cyclic_code(alphabet: Alphabet, linear: &LinearCode, layout: Layout) -> Option<Code> {
    let factorise = space_of(alphabet, layout.n)?;
    if row_that_leaves(alphabet, linear, layout).is_some() {
        return None;
    }
    let span = Span::new(alphabet, layout, linear.clone());
    let block = layout.n * alphabet.symbol_length();
    let generators: Vec<Element> =
        span.leading_rows().iter().map(|(_, row)| alphabet.polynomial(&row[..block])).collect();
    Some(Code::generated_by(&factorise(), &generators))
}

/// A row whose shift is not in the code.
fn row_that_leaves(alphabet: Alphabet, linear: &LinearCode, layout: Layout) -> Option<&[u32]> {
    let wrap = alphabet.multiplication(layout.shift);
    let shifted = linear.rows().iter().map(|row| {
        let mut word = row.entries.clone();
        layout.shift_right(alphabet, wrap, &mut word);
        word
    });
    linear.first_outside(shifted).map(|index| &linear.rows()[index].entries[..])
}

/// The layout with the first unit whose shift keeps the code: 1, then −1, then c + du by d and then by c.
///
/// A parity check on a shifted row is an affine function of c and d. Each unit that fails yields one such equation,
/// which at least halves the set of solutions.
fn with_first_shift(alphabet: Alphabet, linear: &LinearCode, mut layout: Layout) -> Option<Layout> {
    let zq = alphabet.zq;
    // Over Z_q itself d = 0.
    let mut equations = Vec::from_iter(alphabet.pairs.is_none().then_some(Equation { constant: 0, c: 0, d: 1 }));
    while let Some(row) = row_that_leaves(alphabet, linear, layout) {
        let shifted = [(0, 0), (1, 0), (0, 1)].map(|unit| {
            let mut word = row.to_vec();
            layout.shift_right(alphabet, alphabet.multiplication(unit), &mut word);
            word
        });
        let mut all = linear.checks().iter().map(|check| {
            let [constant, at_one, at_u] = shifted.each_ref().map(|word| zq.dot(word, &check.entries));
            Equation { constant, c: zq.sub(at_one, constant), d: zq.sub(at_u, constant) }
        });
        equations.push(all.find(|equation| !equation.holds(zq, layout.shift))?);
        let minus_one = (zq.q() - 1, 0);
        layout.shift = match equations.iter().all(|equation| equation.holds(zq, minus_one)) {
            true => minus_one,
            false => least_solutions(zq, &equations)?.find(|&solution| alphabet.is_unit(solution))?,
        };
    }
    Some(layout)
}

/// `constant + self.c·c + self.d·d = 0`, for the unknown c + du.
struct Equation {
    constant: u32,
    c: u32,
    d: u32,
}

impl Equation {
    fn holds(&self, zq: Zq, (c, d): Symbol) -> bool {
        zq.dot(&[self.constant, self.c, self.d], &[1, c, d]) == 0
    }
}

/// The solutions with the three least d, and for each the three least c, in that order; `None` if there are none.
///
/// If any solution is a unit, the least such is among them: a unit is a solution at which the norm, a polynomial of
/// degree 2, does not vanish modulo p.
fn least_solutions(zq: Zq, equations: &[Equation]) -> Option<impl Iterator<Item = Symbol>> {
    const TRIED: usize = 3;
    // Eliminating c with the equation in which it has the least valuation leaves equations in d alone.
    let pivot = equations.iter().min_by_key(|equation| zq.valuation(equation.c))?;
    let power = zq.p().pow(zq.valuation(pivot.c));
    let inverse = if pivot.c == 0 { 0 } else { zq.inverse(pivot.c / power) };
    let eliminated = |equation: &Equation| {
        let mut rest = vec![equation.constant, equation.d];
        zq.add_multiple(&mut rest, zq.neg(zq.mul(equation.c / power, inverse)), &[pivot.constant, pivot.d]);
        rest
    };
    // The pivot can be solved for c exactly if the rest of it is a multiple of `power`.
    let solvable = [pivot.constant, pivot.d].map(|term| zq.mul(term, zq.q() / power % zq.q())).to_vec();
    let in_d: Vec<Word> = equations.iter().map(eliminated).chain([solvable]).collect();
    let strongest = in_d.iter().min_by_key(|equation| zq.valuation(equation[1]))?;
    let ds = roots(zq, strongest[0], strongest[1]).take(TRIED);
    let solutions = ds.flat_map(move |d| {
        let constant = zq.add(pivot.constant, zq.mul(pivot.d, d));
        roots(zq, constant, pivot.c).take(TRIED).map(move |c| (c, d))
    });
    Some(solutions.filter(move |&solution| equations.iter().all(|equation| equation.holds(zq, solution))))
}

/// The x with `constant + coefficient·x = 0`, ascending.
fn roots(zq: Zq, constant: u32, coefficient: u32) -> impl Iterator<Item = u32> {
    let power = zq.p().pow(zq.valuation(coefficient));
    let step = zq.q() / power;
    let least = if coefficient == 0 { 0 } else { zq.mul(zq.neg(constant) / power, zq.inverse(coefficient / power)) };
    (least % step..zq.q()).step_by(step as usize).take_while(move |_| constant.is_multiple_of(power))
}
