//! Plain-text mathematics as LaTeX.

/// Braces every exponent: `x^12+1` becomes `x^{12}+1`.
pub fn from_text(text: &str) -> String {
    let mut parts = text.split('^');
    let head = parts.next().unwrap_or_default().to_owned();
    parts.fold(head, |latex, part| {
        let (exponent, rest) = part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()));
        latex + "^{" + exponent + "}" + rest
    })
}

/// The ideal with these generators.
pub fn ideal(generators: &str) -> String {
    format!(r"\langle {}\rangle", from_text(generators))
}
