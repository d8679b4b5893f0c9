//! From tokens to nested lists of elements of R[x]/⟨xⁿ − 1⟩.

use super::arithmetic::Arithmetic;
use super::layout;
use super::lexer::{Token, tokens};
use crate::code::{Element, Space};
use crate::error::Error;
use crate::limits;
use crate::notation::Form;

/// Items are separated by commas within a group, and groups by semicolons or line breaks.
#[derive(Default)]
pub struct List {
    pub groups: Vec<Vec<Item>>,
}

pub enum Item {
    /// It `is_bracketed` if one pair of brackets holds all of it.
    Value {
        element: Element,
        is_bracketed: bool,
    },
    List(List),
}

impl List {
    pub fn flatten(self) -> Vec<Element> {
        let elements = |item| match item {
            Item::Value { element, .. } => vec![element],
            Item::List(list) => list.flatten(),
        };
        self.groups.into_iter().flatten().flat_map(elements).collect()
    }
}

/// What will be done with the values, which decides what each may cost.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Each is reduced modulo one factor.
    Ideals,
    /// Each is reduced modulo every factor.
    Generators,
    Coordinates,
}

pub(super) struct Parser<'a> {
    text: &'a str,
    tokens: Vec<(Token, usize)>,
    next: usize,
    depth: usize,
    form: Form,
    pub arithmetic: Arithmetic,
}

pub fn parse(space: &Space, form: Form, purpose: Purpose, text: &str) -> Result<List, Error> {
    let arithmetic = Arithmetic::new(space, purpose);
    let tokens = layout::resolve(text, tokens(text)?, purpose)?;
    let mut parser = Parser { text, tokens, next: 0, depth: 0, form, arithmetic };
    let list = parser.list()?;
    match parser.peek() {
        Some(&Token::Sign(sign)) => Err(parser.error(format!("This “{sign}” closes no bracket."))),
        _ if list.groups.is_empty() => {
            Err(Error::new("There is nothing to read: write at least one polynomial, such as 0."))
        }
        _ => Ok(list),
    }
}

pub(super) fn closing(open: char) -> Option<char> {
    "([{<".find(open).and_then(|i| ")]}>".chars().nth(i))
}

impl Parser<'_> {
    pub fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.next).map(|(token, _)| token)
    }

    pub fn skip(&mut self) {
        self.next += 1;
    }

    /// Takes the next token if it is one of these signs.
    pub fn take(&mut self, signs: &str) -> Option<char> {
        let &Token::Sign(sign) = self.peek()? else { return None };
        signs.contains(sign).then(|| self.skip()).map(|()| sign)
    }

    /// Takes any number of signs, and tells whether they amount to a minus.
    pub fn take_signs(&mut self) -> bool {
        std::iter::from_fn(|| self.take("+-")).filter(|&sign| sign == '-').count() % 2 == 1
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        self.error_at(self.next, message)
    }

    fn error_at(&self, token: usize, message: impl Into<String>) -> Error {
        Error::new(message).at(self.text, self.tokens.get(token).map_or(usize::MAX, |&(_, index)| index))
    }

    /// Points a failed operation at the token before the next.
    pub fn checked<T>(&self, result: Result<T, String>) -> Result<T, Error> {
        result.map_err(|message| self.error_at(self.next.saturating_sub(1), message))
    }

    /// Runs `inside` between the opening bracket that comes next and its partner.
    pub fn bracketed<T>(
        &mut self,
        close: char,
        inside: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if self.depth == limits::NESTING {
            return Err(self.error(format!("Brackets nest too deeply: the limit is {}.", limits::NESTING)));
        }
        let open = self.next;
        (self.next, self.depth) = (open + 1, self.depth + 1);
        let result = inside(self)?;
        self.depth -= 1;
        match self.peek() {
            Some(token) if *token == Token::Sign(close) => self.skip(),
            Some(_) => return Err(self.error(format!("The bracket that is open needs “{close}” here."))),
            None => return Err(self.error_at(open, "This bracket is never closed.")),
        }
        Ok(result)
    }

    fn list(&mut self) -> Result<List, Error> {
        let mut list = List::default();
        let mut starts_group = true;
        while !self.peek().is_none_or(|token| matches!(token, Token::Sign(')' | ']' | '}' | '>'))) {
            let item = self.sum()?;
            // What stands alone in brackets is still to be multiplied out; all else is kept.
            let is_operand = list.groups.is_empty() && matches!(self.peek(), Some(Token::Sign(')' | ']' | '}')));
            if let (Item::Value { element, .. }, false) = (&item, is_operand) {
                let charged = self.arithmetic.keep(element);
                self.checked(charged)?;
            }
            match list.groups.last_mut().filter(|_| !starts_group) {
                Some(group) => group.push(item),
                None => list.groups.push(vec![item]),
            }
            let Some(separator) = self.take(",;\n") else { break };
            starts_group = separator != ',' || self.take(";").is_some();
        }
        Ok(list)
    }

    fn sum(&mut self) -> Result<Item, Error> {
        let mut sum = self.product()?;
        while matches!(self.peek(), Some(Token::Sign('+' | '-'))) {
            let (left, right) = (self.value(sum)?, self.product()?);
            let result = self.arithmetic.add(&left, &self.value(right)?);
            sum = self.plain(result)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Item, Error> {
        let mut product = self.signed_power()?;
        loop {
            let follows_bracket =
                matches!(self.tokens[self.next - 1].0, Token::Sign(')' | ']')) && !self.ends_with_exponent();
            match self.peek() {
                Some(Token::Number(_)) if !follows_bracket => {
                    return Err(self.error(
                        "A sign is missing before this number: \
                         write “^” for a power, “*” for a product or “,” in a list.",
                    ));
                }
                Some(Token::Sign('*')) => self.skip(),
                Some(Token::Number(_) | Token::Letter(_) | Token::Sign('(' | '[' | '{' | '<')) => {}
                _ => return Ok(product),
            }
            let (left, right) = (self.value(product)?, self.signed_power()?);
            let result = self.arithmetic.mul(&left, &self.value(right)?);
            product = self.plain(result)?;
        }
    }

    /// Whether the last bracket came from a superscript, whose tokens all share one place.
    fn ends_with_exponent(&self) -> bool {
        self.next >= 2 && self.tokens[self.next - 1].1 == self.tokens[self.next - 2].1
    }

    fn signed_power(&mut self) -> Result<Item, Error> {
        let is_negative = self.take_signs();
        let mut item = self.atom()?;
        if self.take("^").is_some() {
            let (base, exponent) = (self.value(item)?, self.exponent()?);
            let result = self.arithmetic.pow(&base, &exponent);
            item = self.plain(result)?;
            if self.peek() == Some(&Token::Sign('^')) {
                return Err(self.error("A power of a power needs brackets."));
            }
        }
        if is_negative {
            let result = self.arithmetic.neg(&self.value(item)?);
            item = self.plain(result)?;
        }
        Ok(item)
    }

    fn atom(&mut self) -> Result<Item, Error> {
        let element = match self.peek().cloned() {
            Some(Token::Number(digits)) => self.arithmetic.number(&digits).map_err(|message| self.error(message))?,
            Some(Token::Letter(letter)) => self.form.letter(self.arithmetic.parameters, letter).ok_or_else(|| {
                self.error(format!("The letter “{letter}” has no meaning here: use {}.", self.form.letters()))
            })?,
            Some(Token::Sign(open)) if let Some(close) = closing(open) => {
                let mut list = self.bracketed(close, Self::list)?;
                if let [group] = &mut list.groups[..]
                    && let [Item::Value { element, .. }] = &mut group[..]
                    && open != '<'
                {
                    return Ok(Item::Value { element: std::mem::take(element), is_bracketed: true });
                }
                return Ok(Item::List(list));
            }
            Some(Token::Sign(_)) => return Err(self.error("A term is missing here.")),
            None => return Err(self.error("The text ends where a term should follow.")),
        };
        self.skip();
        Ok(Item::Value { element, is_bracketed: false })
    }

    fn value(&self, item: Item) -> Result<Element, Error> {
        match item {
            Item::Value { element, .. } => Ok(element),
            Item::List(_) => self.checked(Err(
                "An ideal or a list cannot be part of a sum, product or power. Is a separator missing?".into(),
            )),
        }
    }

    fn plain(&self, result: Result<Element, String>) -> Result<Item, Error> {
        self.checked(result).map(|element| Item::Value { element, is_bracketed: false })
    }
}
