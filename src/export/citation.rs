//! BibTeX entries for a code, and for the paper that classifies the cyclic codes over R.

use super::latex;
use crate::code::AnyCode;
use crate::error::Error;
use crate::notation::text;

/// The year of this version.
const YEAR: u32 = 2026;
/// TeX may break a label after this many characters without a hyphen.
const LONGEST_PIECE: usize = 8;

const PAPER: &str = r"@misc{cao-cao-cyclic-codes,
  author       = {Cao, Yuan and Cao, Yonglin},
  title        = {Complete classification for simple root cyclic codes over local rings
                  {$\mathbb{Z}_{p^s}[v]/\langle v^2-pv\rangle$}},
  year         = {2017},
  howpublished = {arXiv:1710.09236},
  note         = {Journal version: doi:10.1007/s12095-019-00403-4},
}
";

/// `page` is the address of a page that opens labels.
pub fn entries(code: &AnyCode, page: Option<&str>) -> Result<String, Error> {
    let label = code.label().ok_or_else(|| {
        Error::new("This matrix is too large for a label, so there is nothing to cite it by. Publish its file instead.")
    })?;
    let key =
        format!("{}-{}", label.split('-').next().unwrap_or_default(), label.rsplit('-').next().unwrap_or_default());
    // These three characters would end the field or start a command; encoded, they mean the same to a browser.
    let encoded = |page: &str| page.replace('{', "%7B").replace('}', "%7D").replace('\\', "%5C");
    let link = page.map_or(String::new(), |page| format!("  url          = {{{}#{label}}},\n", encoded(page)));
    let (kind, ring) = (text::kind(code), latex::ring(code.alphabet()));
    Ok(format!(
        "% ringcodes {label}\n% Needs \\usepackage{{amssymb}}.\n\
         @misc{{ringcodes-{key},\n  author       = {{{{The ringcodes project}}}},\n  \
         title        = {{{} {kind} code of length {} over {{${ring}$}}}},\n  year         = {{{YEAR}}},\n  \
         howpublished = {{ringcodes {}, code \\texttt{{{}}}}},\n{link}}}\n\n{PAPER}",
        if kind.starts_with('e') { "An" } else { "A" },
        code.layout().symbols(),
        env!("CARGO_PKG_VERSION"),
        breakable(&label),
    ))
}

/// TeX swallows the space after the command, and BibTeX may break its own lines there.
fn breakable(label: &str) -> String {
    let pieces = label.split_inclusive('-').flat_map(|group| group.as_bytes().chunks(LONGEST_PIECE));
    pieces.map(String::from_utf8_lossy).collect::<Vec<_>>().join(r"\allowbreak ")
}
