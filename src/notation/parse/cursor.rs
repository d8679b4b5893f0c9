//! A position among tokens, and errors that point at it.

use super::token::{Placed, Token};
use crate::error::Error;
use crate::limits;

pub struct Cursor<'a> {
    text: &'a str,
    pub tokens: Vec<Placed>,
    /// The index of the token that comes next.
    pub next: usize,
    /// The indices of the brackets that are open.
    open: Vec<usize>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str, tokens: Vec<Placed>) -> Self {
        Self { text, tokens, next: 0, open: Vec::new() }
    }

    pub fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.next).map(|placed| &placed.token)
    }

    pub fn sees(&self, signs: &str) -> bool {
        self.tokens.get(self.next).is_some_and(|placed| placed.is_sign(signs))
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

    /// Takes the opening bracket that comes next.
    pub fn enter(&mut self) -> Result<(), Error> {
        if self.open.len() == limits::NESTING {
            return Err(self.error(format!("Brackets nest too deeply: the limit is {}.", limits::NESTING)));
        }
        self.open.push(self.next);
        self.skip();
        Ok(())
    }

    /// Takes the partner of the bracket that was entered last.
    pub fn leave(&mut self, close: char) -> Result<(), Error> {
        let open = self.open.pop().unwrap_or(0);
        match self.peek() {
            Some(token) if *token == Token::Sign(close) => self.skip(),
            Some(_) => return Err(self.error(format!("The bracket that is open needs “{close}” here."))),
            None => return Err(self.error_at(open, "This bracket is never closed.")),
        }
        Ok(())
    }

    /// Where in the text the token with this index starts.
    pub fn place(&self, token: usize) -> usize {
        self.tokens.get(token).map_or(usize::MAX, |placed| placed.at)
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        self.error_at(self.next, message)
    }

    fn error_at(&self, token: usize, message: impl Into<String>) -> Error {
        Error::new(message).at(self.text, self.place(token))
    }

    /// Points a failed operation at the token before the next.
    pub fn checked<T>(&self, result: Result<T, String>) -> Result<T, Error> {
        result.map_err(|message| self.error_at(self.next.saturating_sub(1), message))
    }
}
