//! The pieces of a text.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Number(String),
    /// In lower case.
    Letter(char),
    /// The factor f_j.
    Factor(usize),
    /// The idempotent e_j.
    Idempotent(usize),
    /// A string of digits that stands for a polynomial: its coefficients from the constant up.
    Coefficients(Vec<u32>),
    /// `g2 :=` or `g(x) =`, as the name's letters and its number.
    Definition {
        stem: String,
        index: Option<usize>,
    },
    /// One of `+ - * ^ , ; | & ⊕ ( ) [ ] { } < >`, a tab, a line break, or a space between the entries of a word.
    Sign(char),
}

pub const OPENING: &str = "([{<";
pub const CLOSING: &str = ")]}>";

#[derive(Clone, Debug)]
pub struct Placed {
    pub token: Token,
    /// The index in the text of its first character.
    pub at: usize,
}

impl Placed {
    pub fn sign(sign: char, at: usize) -> Self {
        Self { token: Token::Sign(sign), at }
    }

    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self.token, Token::Sign(sign) if signs.contains(sign))
    }

    pub fn is_number(&self) -> bool {
        matches!(self.token, Token::Number(_))
    }

    pub fn starts_term(&self) -> bool {
        !matches!(self.token, Token::Sign(_)) || self.is_sign(OPENING)
    }

    pub fn ends_term(&self) -> bool {
        !matches!(self.token, Token::Sign(_)) || self.is_sign(CLOSING)
    }

    /// Whether it is one of these letters for the variable, or stands for a polynomial in it.
    pub fn has_variable(&self, variables: &[char]) -> bool {
        match &self.token {
            Token::Letter(letter) => variables.contains(letter),
            Token::Factor(_) | Token::Idempotent(_) | Token::Coefficients(_) => true,
            Token::Number(_) | Token::Definition { .. } | Token::Sign(_) => false,
        }
    }
}
