//! Which items of a text are generators.
//!
//! A list of constants may be several generators (`2, v`) or the coefficients of one (`[1,1,1]`), and a row of a table
//! has numbers that are no generators at all. What could be meant either way is refused, with both readings named.

use std::collections::BTreeSet;

use super::context::{Context, Order, Purpose};
use super::parser::parse;
use super::tree::{Item, List, Node};
use crate::algebra::poly;
use crate::code::{Element, Symbol};
use crate::error::{Error, counted, excerpt};
use crate::notation::characters::GREATEST_ONE_DIGIT_MODULUS;
use crate::notation::text;
use crate::sorting::sorted_distinct;

/// One polynomial for each block.
pub type Generator = Vec<Element>;

pub struct GeneratorList {
    /// They all have the same number of blocks, and there is at least one.
    pub generators: Vec<Generator>,
    /// The j of each f_j in the text.
    pub factors: BTreeSet<usize>,
}

pub fn generator_list(context: &Context, text: &str) -> Result<GeneratorList, Error> {
    let parsed = parse(context, Purpose::Generators, text)?;
    let mut generators = Reader { context, text }.list(&parsed.list)?;
    if generators.is_empty() {
        generators.push(vec![Element::default()]);
    }
    let blocks = generators[0].len();
    if let Some(other) = generators.iter().position(|generator| generator.len() != blocks) {
        return Err(Error::new(format!(
            "Generator 1 has {}, but generator {} has {}. Write “|” between blocks and “,” between generators.",
            counted(blocks, "block"),
            other + 1,
            generators[other].len(),
        )));
    }
    Ok(GeneratorList { generators, factors: parsed.factors })
}

/// What sets constants apart.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    /// `2, v`
    Commas,
    /// `[1, 1, 1]`
    Brackets,
    /// `1 1 1` or `1 & 1 & 1`
    Cells,
}

struct Reader<'a> {
    context: &'a Context<'a>,
    text: &'a str,
}

type Generators = Result<Vec<Generator>, Error>;

impl Reader<'_> {
    fn list(&self, list: &List) -> Generators {
        let items: Vec<&Item> = list.items().collect();
        if list.open == Some('<') || items.len() < 2 {
            return self.each(&items);
        }
        if items.iter().any(|item| item.constant().is_none()) {
            self.check_for_columns(&items)?;
            return self.each(&items);
        }
        let setting = if list.open.is_some() { Setting::Brackets } else { Setting::Commas };
        if list.groups.iter().all(|group| group.len() == 1) {
            return self.constants(&items, setting);
        }
        let rows = list.groups.iter().map(|group| self.constants(&group.iter().collect::<Vec<_>>(), setting));
        Ok(rows.collect::<Result<Vec<_>, _>>()?.concat())
    }

    fn each(&self, items: &[&Item]) -> Generators {
        Ok(items.iter().map(|item| self.item(item)).collect::<Result<Vec<_>, _>>()?.concat())
    }

    fn item(&self, item: &Item) -> Generators {
        match &item.node {
            Node::Value { element, .. } => match &item.spelling.doubtful_digits {
                Some(digits) if !item.spelling.has_variable => Err(self.doubtful_digits(digits, item)),
                _ => Ok(vec![vec![element.clone()]]),
            },
            Node::List(list) => self.list(list),
            Node::Cells(cells) => {
                let cells: Vec<&Item> = cells.iter().collect();
                let is_ideal = |cell: &Item| matches!(&cell.node, Node::List(list) if list.open == Some('<'));
                let others: Vec<&Item> =
                    cells.iter().copied().filter(|cell| !cell.spelling.has_variable && !is_ideal(cell)).collect();
                match cells.iter().all(|cell| cell.constant().is_some()) {
                    true => self.constants(&cells, Setting::Cells),
                    false if others.is_empty() => self.each(&cells),
                    false => Err(self.columns(&others)),
                }
            }
            Node::Blocks(blocks) => {
                let block = |block: &Item| match &mut self.item(block)?[..] {
                    [generator] => Ok(std::mem::take(generator)),
                    _ => Err(self.error(block, "A block must be one polynomial, or one word of n entries.".into())),
                };
                Ok(vec![blocks.iter().map(block).collect::<Result<Vec<_>, _>>()?.concat()])
            }
        }
    }

    /// Several constants: one polynomial by its coefficients, or a generator each.
    fn constants(&self, items: &[&Item], setting: Setting) -> Generators {
        let (ring, count) = (self.context.ring, items.len());
        let entries: Vec<Symbol> = items.iter().filter_map(|item| item.constant()).collect();
        let nonzero: Vec<Symbol> = entries.iter().copied().filter(|&entry| entry != (0, 0)).collect();
        let has_letter = entries.iter().any(|&(_, b)| b != 0);
        // Nobody lists a generator twice, or others beside a unit, or two from Z_q, where one divides the other.
        let is_ideal = has_letter
            && nonzero.iter().all(|&entry| ring.inverse(entry).is_none())
            && sorted_distinct(&nonzero).len() == nonzero.len();
        let is_entry = |item: &Item| {
            !item.spelling.is_formula && item.spelling.number.is_none_or(|number| number < ring.zq.q().into())
        };
        let strangers: Vec<&Item> = items.iter().copied().filter(|item| !is_entry(item)).collect();

        let order = match setting {
            Setting::Commas => self.context.order.filter(|_| !is_ideal),
            _ => self.context.order.or((count == ring.n).then_some(Order::Ascending)),
        };
        if let Some(order) = order.filter(|_| count > 1 && count <= ring.n + 1 && strangers.is_empty()) {
            return Ok(vec![vec![ring.reduce(polynomial(entries, order))]]);
        }
        // One term c·x^i generates what c does, so both readings agree.
        let is_plain_list = setting == Setting::Commas && (ring.n == 1 || (count == 2 && (ring.n != 2 || has_letter)));
        if setting != Setting::Cells && (nonzero.len() <= 1 || is_ideal || is_plain_list) {
            return self.each(items);
        }
        if !strangers.is_empty() {
            return Err(self.columns(&strangers));
        }
        let as_coefficients = if count > ring.n + 1 {
            format!("entries of a word, which has {} here (rows of a matrix go to --matrix)", ring.n)
        } else {
            "the coefficients of one polynomial: for that, add --coefficients ascending or descending".into()
        };
        let message = format!(
            "These {count} constants could be {count} generators, or {as_coefficients}. \
             For generators, put them in ⟨ ⟩. A word is {} in brackets.",
            counted(ring.n, "number"),
        );
        Err(self.error(items[0], message))
    }

    /// Refuses numbers beside polynomials that look like a code's length, size or distance.
    fn check_for_columns(&self, items: &[&Item]) -> Result<(), Error> {
        let q = u64::from(self.context.ring.zq.q());
        let numbers: Vec<&Item> = items.iter().copied().filter(|item| item.spelling.number.is_some()).collect();
        let is_bracketed_list = |item: &Item| matches!(&item.node, Node::List(list) if list.open != Some('<'));
        let nonzero = || numbers.iter().filter_map(|item| item.spelling.number).filter(|number| number % q != 0);
        let is_beside_list = !numbers.is_empty() && items.iter().any(|item| is_bracketed_list(item));
        let is_digit_string = |item: &Item| item.spelling.number.is_some_and(|number| number >= 100);
        // A string of coefficients has a better message of its own.
        let is_too_large = nonzero().any(|number| number > q) && !numbers.iter().all(|item| is_digit_string(item));
        if nonzero().count() >= 2 || is_too_large || is_beside_list {
            return Err(self.columns(&numbers));
        }
        let is_parameters = |item: &&Item| match &item.node {
            Node::List(list) if is_bracketed_list(item) && !item.spelling.has_variable => {
                list.items().filter(|entry| entry.spelling.number.is_some_and(|number| number > 0)).count() >= 2
            }
            _ => false,
        };
        let parameters: Vec<&Item> = items.iter().copied().filter(is_parameters).collect();
        if !parameters.is_empty() && items.iter().any(|item| item.spelling.has_variable) {
            return Err(self.columns(&parameters));
        }
        Ok(())
    }

    fn columns(&self, cells: &[&Item]) -> Error {
        const MOST_NAMED: usize = 6;
        let written = |cell: &&Item| {
            let span = &cell.spelling.span;
            let characters: String = self.text.chars().skip(span.start).take(span.len()).collect();
            format!("“{}”", excerpt(characters.trim_matches(|c: char| c.is_whitespace() || "$\\".contains(c))))
        };
        let named: Vec<String> = cells.iter().take(MOST_NAMED).map(written).collect();
        let message = format!(
            "This looks like a row of a table: {} could be generators, or columns that give a code's length, size or \
             distance. Leave out those columns, or put all the generators in ⟨ ⟩.",
            named.join(", ")
        );
        self.error(cells[0], message)
    }

    fn doubtful_digits(&self, digits: &str, item: &Item) -> Error {
        const MOST_SPELLED_OUT: usize = 12;
        let zq = self.context.ring.zq;
        let coefficients: Vec<Symbol> = digits.chars().filter_map(|c| Some((c.to_digit(10)?, 0))).collect();
        let reading = |order| match coefficients.len() <= MOST_SPELLED_OUT {
            true => format!(" for {}", text::polynomial(&polynomial(coefficients.clone(), order).a)),
            false => String::new(),
        };
        let advice = if zq.q() <= GREATEST_ONE_DIGIT_MODULUS {
            let [up, down] = [Order::Ascending, Order::Descending].map(reading);
            format!("Add --coefficients ascending{up}, or --coefficients descending{down}.")
        } else {
            "Separate the coefficients by commas, and give their order with --coefficients.".into()
        };
        let message = format!(
            "“{}” could be one constant or the coefficients of a polynomial. {advice} Write a constant as a number \
             below {}.",
            excerpt(digits),
            zq.q()
        );
        self.error(item, message)
    }

    fn error(&self, item: &Item, message: String) -> Error {
        Error::new(message).at(self.text, item.spelling.span.start)
    }
}

fn polynomial(mut coefficients: Vec<Symbol>, order: Order) -> Element {
    if order == Order::Descending {
        coefficients.reverse();
    }
    let (a, b) = coefficients.into_iter().unzip();
    Element { a: poly::trimmed(a), b: poly::trimmed(b) }
}
