//! Duals and hulls: over R for the paper's ring, and otherwise those of the Z_q-code.

use serde::{Deserialize, Serialize};

use super::{AnyCode, Construction};
use crate::code::{Alphabet, Code, GrayMap, PairRing, Symbol, Word};
use crate::linear::{LinearCode, PANEL_ROWS, Panel, Row};

/// The reason that a code is not its own dual.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NotSelfDual {
    /// For a cyclic code, a factor at which the code and its dual have different ideals.
    pub factor: Option<usize>,
    /// Two codewords that are not orthogonal. If there are none, the code is smaller than its dual.
    pub words: Option<[Word; 2]>,
    /// Their inner product.
    pub product: Symbol,
}

impl AnyCode {
    pub fn is_dual_over_ring(&self) -> bool {
        self.alphabet().is_dual_over_ring()
    }

    /// The dual has p to this power words.
    pub fn dual_size_exponent(&self) -> usize {
        self.length() * self.zq().s() as usize - self.size_exponent()
    }

    /// A row of valuation i > 0 gives the dual one of valuation s − i, and a column without a pivot gives a free row.
    pub fn dual_type(&self) -> Vec<usize> {
        let rows = self.code_type();
        [self.length() - rows.iter().sum::<usize>()].into_iter().chain(rows[1..].iter().rev().copied()).collect()
    }

    /// The Z_q-dual of the image of a code over a ring of pairs is again such an image, but perhaps under another
    /// Gray map, which the dual then carries.
    pub fn dual(&self) -> Self {
        let (alphabet, length) = (self.alphabet(), self.length());
        match (self.construction(), alphabet.pairs) {
            (Construction::Cyclic(code), _) => code.dual().into(),
            (Construction::Extended(_), _) if self.is_self_dual() => self.clone(),
            (Construction::Extended(code), _) => Self::spanned_by(alphabet, length, extension_dual_rows(code)),
            (_, Some(pairs)) if !self.is_dual_over_ring() => {
                let dual = self.linear().dual();
                let gray = if is_closed(alphabet, &dual) { pairs.gray } else { pairs.dual_gray(alphabet.zq) };
                Self::spanned_by(Alphabet { pairs: Some(PairRing { gray, ..pairs }), ..alphabet }, length, dual.words())
            }
            _ => Self::spanned_by(alphabet, length, dual_rows(alphabet, self.linear())),
        }
    }

    /// C ∩ C^⊥. Where that is not linear over the code's ring, it is a code over Z_q.
    pub fn hull(&self) -> Self {
        let (alphabet, length) = (self.alphabet(), self.length());
        match self.construction() {
            Construction::Cyclic(code) => code.hull().into(),
            Construction::Extended(code) => code.hull_of_extension().extended(),
            Construction::Span(_) => {
                let sum = [self.linear().words(), dual_rows(alphabet, self.linear())].concat();
                let rows = dual_rows(alphabet, &LinearCode::from_rows(alphabet.zq, length, sum));
                let hull = LinearCode::from_rows(alphabet.zq, length, rows);
                let pairs = alphabet.pairs.filter(|_| is_closed(alphabet, &hull));
                Self::spanned_by(Alphabet { pairs, ..alphabet }, length, hull.words())
            }
        }
    }

    /// The hull has p to this power words.
    pub fn hull_size_exponent(&self) -> usize {
        *self.0.hull_size_exponent.get_or_init(|| match self.construction() {
            Construction::Span(span) => hull_size_exponent(span.alphabet(), span.linear()),
            _ => self.hull().size_exponent(),
        })
    }

    pub fn is_self_dual(&self) -> bool {
        self.size_exponent() == self.dual_size_exponent() && self.is_self_orthogonal()
    }

    pub fn is_self_orthogonal(&self) -> bool {
        match self.cyclic() {
            Some(code) => code.is_self_orthogonal(),
            None => self.hull_size_exponent() == self.size_exponent(),
        }
    }

    pub fn is_lcd(&self) -> bool {
        self.cyclic().map_or_else(|| self.hull_size_exponent() == 0, Code::is_lcd)
    }

    /// `None` for a self-dual code.
    pub fn why_not_self_dual(&self) -> Option<NotSelfDual> {
        if self.is_self_dual() {
            return None;
        }
        let (factor, words) = match self.cyclic() {
            Some(code) => code.obstacle_to_self_duality().map(|(factor, words)| (Some(factor), words))?,
            None if self.is_self_orthogonal() => (None, None),
            None => (None, non_orthogonal_rows(self.alphabet(), self.linear().rows())),
        };
        let product = words.as_ref().map_or((0, 0), |[left, right]| self.alphabet().inner_product(left, right));
        Some(NotSelfDual { factor, words, product })
    }
}

/// The dual of an extended code is spanned by the cyclic dual, with a zero at the end, and by the constant words.
fn extension_dual_rows(code: &Code) -> Vec<Word> {
    let (alphabet, symbols) = (code.space().alphabet(), code.space().n() + 1);
    let zero = vec![0; alphabet.symbol_length()];
    let constants = [(1, 0), (0, 1)].map(|symbol| alphabet.image(std::iter::repeat_n(symbol, symbols)));
    code.dual().linear().rows().iter().map(|row| [&row.entries[..], &zero].concat()).chain(constants).collect()
}

/// Whether a Z_q-code is the image of a linear code over the alphabet: whether it is closed under u.
pub fn is_closed(alphabet: Alphabet, code: &LinearCode) -> bool {
    let multiples = || mapped_rows(alphabet, Some(alphabet.multiplication((0, 1))), code.rows());
    alphabet.pairs.is_none() || code.first_outside(multiples()).is_none()
}

/// The map T for which the dual is the set of y with c·Ty = 0 for all codewords c; `None` stands for the identity.
fn inner_product_map(alphabet: Alphabet) -> Option<GrayMap> {
    let (zq, pairs) = (alphabet.zq, alphabet.pairs.filter(|_| alphabet.is_dual_over_ring())?);
    Some(pairs.dual_gray(zq).after(zq, pairs.gray.inverse(zq)))
}

fn mapped_rows(alphabet: Alphabet, map: Option<GrayMap>, rows: &[Row]) -> impl Iterator<Item = Word> {
    rows.iter().map(move |row| {
        let mut word = row.entries.clone();
        map.into_iter().for_each(|map| alphabet.map_symbols(map, &mut word));
        word
    })
}

fn dual_rows(alphabet: Alphabet, code: &LinearCode) -> Vec<Word> {
    mapped_rows(alphabet, inner_product_map(alphabet).map(|map| map.inverse(alphabet.zq)), code.checks()).collect()
}

/// The hull is the kernel of the map from a codeword to its inner products with the rows. The image of that map is
/// the span of the Gram matrix.
fn hull_size_exponent(alphabet: Alphabet, code: &LinearCode) -> usize {
    let (zq, map) = (alphabet.zq, inner_product_map(alphabet));
    // The dual has the same hull, and perhaps fewer rows.
    let is_dual_smaller = map.is_none() && code.length() - code.code_type()[0] < code.rows().len();
    let code = if is_dual_smaller { code.dual() } else { code.clone() };
    let rows = code.rows();
    let columns: Vec<Word> = (0..code.length()).map(|j| rows.iter().map(|row| row.entries[j]).collect()).collect();
    let mapped: Vec<Word> = mapped_rows(alphabet, map, rows).collect();
    let mut gram = vec![vec![0; rows.len()]; rows.len()];
    for (i, columns) in columns.chunks(PANEL_ROWS).enumerate() {
        let panel = Panel::new(zq, columns);
        gram.iter_mut()
            .zip(&mapped)
            .for_each(|(products, word)| panel.add_combination(products, &word[i * PANEL_ROWS..]));
    }
    code.size_exponent() - LinearCode::from_rows(zq, rows.len(), gram).size_exponent()
}

fn non_orthogonal_rows(alphabet: Alphabet, rows: &[Row]) -> Option<[Word; 2]> {
    mapped_rows(alphabet, inner_product_map(alphabet), rows).zip(rows).find_map(|(mapped, left)| {
        let right = rows.iter().find(|right| alphabet.zq.dot(&mapped, &right.entries) != 0)?;
        Some([left.entries.clone(), right.entries.clone()])
    })
}
