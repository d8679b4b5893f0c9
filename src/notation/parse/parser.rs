//! From tokens to nested lists of values. From the loosest to the tightest, the signs are `;` `,` `|` `&` `+` `*` `^`.

use std::collections::{BTreeMap, BTreeSet};

use super::arithmetic::Arithmetic;
use super::context::{Context, Purpose};
use super::cursor::Cursor;
use super::exponent::exponent;
use super::token::{CLOSING, OPENING, Placed, Token};
use super::tree::{Item, List, Node, Spelling};
use super::{definitions, digits, layout, lexer};
use crate::algebra::Factorisation;
use crate::code::Element;
use crate::error::Error;
use crate::notation::characters::closing;

pub struct Parsed {
    pub list: List,
    /// The j of each f_j in the text.
    pub factors: BTreeSet<usize>,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    context: &'a Context<'a>,
    purpose: Purpose,
    arithmetic: Arithmetic,
    /// The letter that this text uses for the variable.
    variable: Option<char>,
    factors: BTreeSet<usize>,
    idempotents: BTreeMap<usize, Vec<u32>>,
}

pub fn parse(context: &Context, purpose: Purpose, text: &str) -> Result<Parsed, Error> {
    let tokens = definitions::strip(text, lexer::tokens(text)?, purpose)?;
    let mut tokens = layout::resolve(text, tokens, context, purpose)?;
    digits::resolve(text, &mut tokens, context)?;
    let is_used = |letter: &char| tokens.iter().any(|placed| placed.token == Token::Letter(*letter));
    let mut parser = Parser {
        variable: context.variables.iter().copied().find(is_used),
        cursor: Cursor::new(text, tokens),
        context,
        purpose,
        arithmetic: Arithmetic::new(context, purpose),
        factors: BTreeSet::new(),
        idempotents: BTreeMap::new(),
    };
    let list = parser.list(None)?;
    match parser.cursor.peek() {
        Some(&Token::Sign(sign)) if CLOSING.contains(sign) => {
            Err(parser.cursor.error(format!("This “{sign}” closes no bracket.")))
        }
        Some(_) => Err(parser.cursor.error("This sign has no meaning here. Blocks with “|” are for generators.")),
        None if list.groups.is_empty() => {
            Err(Error::new("There is nothing to read: write at least one polynomial, such as 0."))
        }
        None => Ok(Parsed { list, factors: parser.factors }),
    }
}

impl Parser<'_> {
    fn list(&mut self, open: Option<char>) -> Result<List, Error> {
        let mut list = List { open, groups: Vec::new() };
        let mut starts_group = true;
        while self.cursor.peek().is_some() && !self.cursor.sees(CLOSING) {
            let item = match self.purpose {
                Purpose::Generators => {
                    self.joined("|", Node::Blocks, |parser| parser.joined("& ", Node::Cells, Self::item))?
                }
                _ => self.item()?,
            };
            // What stands alone in brackets is still to be multiplied out; all else is kept.
            if !(list.groups.is_empty() && self.cursor.sees(")]}")) {
                self.keep(&item)?;
            }
            match list.groups.last_mut().filter(|_| !starts_group) {
                Some(group) => group.push(item),
                None => list.groups.push(vec![item]),
            }
            let Some(separator) = self.cursor.take(",;\n") else { break };
            starts_group = separator != ',' || self.cursor.take(";").is_some();
        }
        Ok(list)
    }

    fn keep(&mut self, item: &Item) -> Result<(), Error> {
        let Node::Value { element, .. } = &item.node else { return Ok(()) };
        self.cursor.checked(self.arithmetic.keep(element))
    }

    /// One part, or several with one of these signs between them.
    fn joined(
        &mut self,
        signs: &str,
        node: fn(Vec<Item>) -> Node,
        part: fn(&mut Self) -> Result<Item, Error>,
    ) -> Result<Item, Error> {
        let (start, first) = (self.cursor.next, part(self)?);
        if !self.cursor.sees(signs) {
            return Ok(first);
        }
        self.keep(&first)?;
        let mut parts = vec![first];
        while self.cursor.take(signs).is_some() {
            let next = part(self)?;
            self.keep(&next)?;
            parts.push(next);
        }
        Ok(Item { node: node(parts), spelling: self.spelling(start) })
    }

    fn item(&mut self) -> Result<Item, Error> {
        let start = self.cursor.next;
        Ok(Item { node: self.sum()?, spelling: self.spelling(start) })
    }

    /// How the tokens from `start` up to the cursor are written.
    fn spelling(&self, start: usize) -> Spelling {
        let tokens = &self.cursor.tokens[start..self.cursor.next];
        let digits =
            |placed: &'_ Placed| if let Token::Number(digits) = &placed.token { Some(digits.clone()) } else { None };
        let mut bare = tokens.iter().filter(|placed| !placed.is_sign("+-()[]{}"));
        let number = bare.next().filter(|_| bare.next().is_none()).and_then(digits);
        Spelling {
            span: self.cursor.place(start)..self.cursor.place(self.cursor.next),
            has_variable: tokens.iter().any(|placed| placed.has_variable(&self.context.variables)),
            is_formula: tokens.iter().any(|placed| placed.is_sign("^") || placed.token == Token::Letter('p')),
            number: number.map(|digits| digits.parse().unwrap_or(u64::MAX)),
            doubtful_digits: digits::bases(tokens)
                .filter_map(|i| digits(&tokens[i]))
                .find(|number| digits::is_doubtful(number, self.context.ring.zq.q())),
        }
    }

    fn sum(&mut self) -> Result<Node, Error> {
        let mut sum = self.product()?;
        while self.cursor.sees("+-") {
            let (left, right) = (self.value(sum)?, self.product()?);
            let result = self.arithmetic.add(&left, &self.value(right)?);
            sum = self.plain(result)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Node, Error> {
        let mut product = self.signed_power()?;
        loop {
            match self.cursor.peek() {
                Some(Token::Number(_) | Token::Coefficients(_)) if !self.follows_bracket() => {
                    return Err(self.cursor.error(
                        "A sign is missing before this number: \
                         write “^” for a power, “*” for a product or “,” in a list.",
                    ));
                }
                Some(Token::Sign('*')) => self.cursor.skip(),
                Some(Token::Sign(sign)) if !OPENING.contains(*sign) => return Ok(product),
                Some(_) => {}
                None => return Ok(product),
            }
            let (left, right) = (self.value(product)?, self.signed_power()?);
            product = self.multiple(&left, right)?;
        }
    }

    /// The product with a value or, among generators, with each generator of an ideal: `2⟨g, h⟩`.
    fn multiple(&mut self, factor: &Element, node: Node) -> Result<Node, Error> {
        match node {
            Node::List(mut list) if list.open == Some('<') && self.purpose == Purpose::Generators => {
                for item in list.groups.iter_mut().flatten() {
                    item.node = self.multiple(factor, std::mem::replace(&mut item.node, Node::Cells(Vec::new())))?;
                    self.keep(item)?;
                }
                Ok(Node::List(list))
            }
            _ => {
                let result = self.arithmetic.mul(factor, &self.value(node)?);
                self.plain(result)
            }
        }
    }

    /// Whether the last token closes a bracket. Those of a superscript, which all share one place, do not count.
    fn follows_bracket(&self) -> bool {
        let next = self.cursor.next;
        self.cursor.tokens[next - 1].is_sign(")]") && self.cursor.place(next - 1) != self.cursor.place(next - 2)
    }

    fn signed_power(&mut self) -> Result<Node, Error> {
        let is_negative = self.cursor.take_signs();
        let mut node = self.atom()?;
        if self.cursor.take("^").is_some() {
            let (base, exponent) = (self.value(node)?, exponent(&mut self.cursor, self.context)?);
            let result = self.arithmetic.pow(&base, &exponent);
            node = self.plain(result)?;
            if self.cursor.sees("^") {
                return Err(self.cursor.error("A power of a power needs brackets."));
            }
        }
        if is_negative {
            let result = self.arithmetic.neg(&self.value(node)?);
            node = self.plain(result)?;
        }
        Ok(node)
    }

    fn atom(&mut self) -> Result<Node, Error> {
        let element = match self.cursor.peek().cloned() {
            Some(Token::Number(digits)) => self.arithmetic.number(&digits),
            Some(Token::Coefficients(coefficients)) => self.arithmetic.polynomial(&coefficients),
            Some(Token::Letter(letter)) => self.letter(letter),
            Some(Token::Factor(j)) => self.factor(j),
            Some(Token::Idempotent(j)) => self.idempotent(j),
            Some(Token::Sign(open)) if let Some(close) = closing(open) => return self.bracketed(open, close),
            Some(Token::Sign(_) | Token::Definition { .. }) => Err("A term is missing here.".into()),
            None => Err("The text ends where a term should follow.".into()),
        };
        let element = element.map_err(|message| self.cursor.error(message))?;
        self.cursor.skip();
        Ok(Node::Value { element, is_bracketed: false })
    }

    fn bracketed(&mut self, open: char, close: char) -> Result<Node, Error> {
        self.cursor.enter()?;
        let mut list = self.list(Some(open))?;
        self.cursor.leave(close)?;
        if let [group] = &mut list.groups[..]
            && let [Item { node: Node::Value { element, .. }, .. }] = &mut group[..]
            && open != '<'
        {
            return Ok(Node::Value { element: std::mem::take(element), is_bracketed: true });
        }
        Ok(Node::List(list))
    }

    fn letter(&mut self, letter: char) -> Result<Element, String> {
        match letter {
            _ if Some(letter) == self.context.letter => Ok(Element::constant(0, 1)),
            _ if Some(letter) == self.variable => self.arithmetic.polynomial(&[0, 1]),
            'p' => Ok(Element::constant(self.context.ring.zq.power_of_p(1), 0)),
            _ => {
                let has_ring = self.purpose == Purpose::Generators && "uvw".contains(letter);
                let advice =
                    if has_ring { format!(", or name its ring, as in --ring '{letter}^2=0'") } else { String::new() };
                Err(format!("The letter “{letter}” has no meaning here: use {}{advice}.", self.context.letters()))
            }
        }
    }

    /// The factors of xⁿ − 1, if there is one with this number.
    fn factorisation(&self, j: usize) -> Result<&Factorisation, String> {
        let all = self.context.factors.ok_or(
            "Factors have numbers only modulo xⁿ − 1, for an n that p does not divide: write the polynomial out.",
        )?;
        match all.factors().len() {
            count if j < count => Ok(all),
            count => {
                Err(format!("There is no such factor: those of x^{} − 1 are f0 to f{}.", self.context.n, count - 1))
            }
        }
    }

    fn factor(&mut self, j: usize) -> Result<Element, String> {
        // `f1(-x)` and `f1(x^2)` are substitutions, which would be read as products.
        let after = &self.cursor.tokens[self.cursor.next + 1..];
        if after.first().is_some_and(|placed| placed.is_sign("(")) {
            const LONGEST_TERM: usize = 12;
            let inside: Vec<&Placed> = after[1..].iter().take(LONGEST_TERM).take_while(|t| !t.is_sign(")")).collect();
            let is_sum = inside.windows(2).any(|pair| pair[0].ends_term() && pair[1].is_sign("+-"));
            if !is_sum && inside.iter().any(|placed| Some(&placed.token) == self.variable.map(Token::Letter).as_ref()) {
                return Err("This could be a product or a substitution: write “*”, or write the polynomial out.".into());
            }
        }
        let polynomial = self.factorisation(j)?.factors()[j].polynomial().to_vec();
        self.factors.insert(j);
        self.arithmetic.polynomial(&polynomial)
    }

    fn idempotent(&mut self, j: usize) -> Result<Element, String> {
        if !self.idempotents.contains_key(&j) {
            self.arithmetic.charge(100 * self.context.n)?;
            let idempotent = self.factorisation(j)?.idempotent(j);
            self.idempotents.insert(j, idempotent);
        }
        self.arithmetic.polynomial(&self.idempotents[&j])
    }

    fn value(&self, node: Node) -> Result<Element, Error> {
        match node {
            Node::Value { element, .. } => Ok(element),
            _ => self.cursor.checked(Err(
                "An ideal or a list cannot be part of a sum, product or power. Is a separator missing?".into(),
            )),
        }
    }

    fn plain(&self, result: Result<Element, String>) -> Result<Node, Error> {
        self.cursor.checked(result).map(|element| Node::Value { element, is_bracketed: false })
    }
}
