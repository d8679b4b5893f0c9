use super::*;
use crate::notation::decode_text;

fn read(q: u32, text: &str) -> Result<Matrix, Error> {
    let p = (2..=q).find(|p| q.is_multiple_of(*p)).unwrap();
    read_matrix(Zq::new(p, q.ilog(p)), text)
}

fn refusal(q: u32, text: &str) -> String {
    read(q, text).map_or_else(|error| error.to_string(), |matrix| format!("read as {:?}", matrix.rows))
}

#[test]
fn every_form_of_a_matrix_gives_the_same_rows() {
    for text in [
        // Magma
        "[1 0 3]\n[0 2 2]",
        "(3, 8, 2) Linear Code over IntegerRing(4)\nGenerator matrix:\n[1 0 3]\n[0 2 2]\n",
        "> C;\n((3, 4^1 2^1)) Cyclic Linear Code over IntegerRing(4)\nGenerator matrix:\n[1 0 3]\n[0 2 2]\n> ",
        "[3, 2, 2] Linear Code over IntegerRing(4)\nGenerator matrix:\n[1 0\n    3]\n[0 2\n    2]",
        "Generator matrix: [1 0 3] [0 2 2] over Z4",
        "Example [3, 2, 2]\n[1 0 3]\n[0 2 2]",
        "(3, 8, 2)\n[1 0 3]\n[0 2 2]",
        "LinearCode<Z4, 3 | [1,0,3], [0,2,2]>",
        "Z4 := IntegerRing(4);\nC := LinearCode<Z4, 3 |\n  [1,0,3],\n  [0,2,2]\n>;\nassert #C eq 2^3;",
        "C := LinearCode(Matrix(Integers(4), 2, 3, [1,0,3,\n 0,2,2]));",
        "RMatrixSpace(Integers(2^2), 2, 3) ! [1,0,3, 0,2,2];",
        "(1 0 3)\n(0 2 2)",
        // Sage, GAP, PARI/GP, NumPy, MATLAB and Mathematica
        "[[1,0,3],[0,2,2]]",
        "[\n  [1, 0, 3],\n  [0, 2, 2],\n]",
        "matrix(Zmod(4), [[1, 0, -1], [0, -2, 2]])",
        "sage: G = Matrix(Integers(4), 2, 3, [(1,0,3), (0,2,2)])",
        "2 x 3 dense matrix over Ring of integers modulo 4\n[1 0|3]\n[---+-]\n[0 2|2]",
        "G := [ [ 1, 0, 3 ], [ 0, 2, 2 ] ] * One(Integers mod 4);;",
        "[[1,0,3],[0,2,2]]*One(ZmodnZ(4))",
        "[1,0,3;0,2,2]*Mod(1,4)",
        "array([[1, 0, 3],\n       [0, 2, 2]], dtype=int32)",
        "[[1. 0. 3.]\n [0. 2. 2.]]",
        "1.000e+00 0.000e+00 3.000e+00\n0.000e+00 2.000e+00 2.000e+00",
        "G = [1 0 3; 0 2 2];",
        "G = [\n1 0 3\n0 2 2\n];",
        "{{1, 0, 3}, {0, 2, 2}}",
        "(1, 0, 3), (0, 2, 2)",
        // LaTeX
        r"1 & 0 & 3 \\ 0 & 2 & 2",
        "1 & 0 & 3 \\\\\n0 & 2 & 2 \\\\\n",
        r"$G = \begin{pmatrix} 1 & 0 & -1 \\ 0 & 2 & 2 \end{pmatrix}$, over $\mathbb{Z}_4$.",
        "\\[ G_8=\\left(\\begin{array}{cc|c}\n1 & 0 &\n 3 \\\\[2pt] \\hline\n\
         $0$ & \\mathbf{2} & 2 \\\\\n\\end{array}\\right) \\]",
        r"\begin{bmatrix}103\\022\end{bmatrix}",
        // Plain text and spreadsheets
        "1 0 3\n0 2 2",
        "103\n022\n",
        "103; 022",
        "[103]\n[022]",
        "1 0 3; 0 2 2",
        "1E+00,0E+00,3E+00\n0,2,2",
        "\u{1b}[1;32m[1 0 3]\u{1b}[0m\n[0 2 2]",
        "1,0,3\r\n0,2,2\r\n",
        "1;0;3\r0;2;2\r",
        "\u{feff}1\t0\t3\t\n\t\t\n0\t2\t2\t\n",
        "sep=;\nTable 1;;\nc1;c2;c3\n1;0;3\n;;\n0;2;2\n\nExported 2024-01-05",
        "\"1\",\"0\",\"3\"\n\"0\",\"2\",\"2\"",
        "\"1,0,3\"\n\"0,2,2\"",
        ",1,0,3,,\n,0,2,2,,",
        "# over Z_4\n+1 0 −1 # first\n\n0\u{a0}2  2.0",
        "| a | b | c |\n|---|---|---|\n| 1 | 0 | 3 |\n| 0 | 2 | 2 |",
        "A code of length 3 in ℤ₄³, n = 3\n１ ０ ３\n0 2 2",
    ] {
        assert_eq!(read(4, text).map(|matrix| matrix.rows), Ok(vec![vec![1, 0, 3], vec![0, 2, 2]]), "{text}");
        assert!(looks_like_matrix(text), "{text}");
    }
}

#[test]
fn odd_shapes_are_read_as_they_stand() {
    let long = format!("[{}\n    1 0 1]", "1 ".repeat(38));
    for (q, text, rows, length) in [
        (4, "3\n0\n2", 3, 1),
        (4, "[[3],[0],[2]]", 3, 1),
        (4, "[3]\n[0]", 2, 1),
        (4, "[3;0;2]", 3, 1),
        (4, "1;0;3", 1, 3),
        (4, "[1,0,3]", 1, 3),
        (4, "0", 1, 1),
        (4, "LinearCode<Z4, 3 | [1,0,\n3]>", 1, 3),
        (4, "1000 3121\n0100 1231", 2, 8),
        (4, &long, 1, 41),
        (2, "[7, 4, 3] \"Hamming code (r = 3)\" Linear Code over GF(2)\nGenerator matrix:\n[1 0 0 0 1 1 0]", 1, 7),
        (16, "10\n12", 2, 1),
        (16, "[ 1 10]\n[12  0]", 2, 2),
    ] {
        let matrix = read(q, text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!((matrix.rows.len(), matrix.rows[0].len()), (rows, length), "{text}");
    }
    let reduced = read(4, "1 0 7\n0 2 -6").unwrap();
    assert_eq!(reduced.rows, [[1, 0, 3], [0, 2, 2]]);
    assert!(reduced.remarks[0].contains("such as 7 in row 1"));
    assert!(!["x+1, 2", "[[0, 2]]", "[1,1,1]", "2; 2, v; 0", "3121"].into_iter().any(looks_like_matrix));
}

#[test]
fn what_is_faulty_or_doubtful_is_refused_with_its_cause() {
    for (text, cause) in [
        ("", "no row"),
        ("1 0 3\n\n0 2", "Row 2 (line 3) has 2 entries, but row 1 has 3"),
        ("[[1,0,3],[0,2,2],[1]]", "Row 3 (line 1) has 1 entry"),
        ("[[1,0,3],[]]", "Row 2 (line 1) is empty"),
        ("2 3\n1 0 3\n0 2 2", "dimensions"),
        ("1 & 0 & 3 \\\\\n0 & 2", "Row 2 (line 2)"),
        ("1 &  & 3 \\\\ 0 & 2 & 2", "empty cell"),
        ("1,,3\n0,,2", "empty cell"),
        (",0,1,2\n0,1,0,3\n1,0,2,2", "Row 1 (line 1) starts with an empty cell"),
        ("1,2,3,4,5\n1,0,3,0,0", "numbers of the columns"),
        ("1 1 0\n2 0 1\n3 1 1\n4 0 0", "numbers of the rows"),
        ("1. 1 0 3\n2. 0 2 2", "numbering"),
        ("1 w w\n0 2 2", "“w” as entry 2"),
        ("#N/A,0,3\n0,2,2", "“#N/A”"),
        ("1,0,3\n0,2,2\nTotal,1,2", "“Total”"),
        ("G = 1 0 3\n0 2 2", "Row 1"),
        ("1O3\n022", "Row 1"),
        ("1 0 3\nand\n0 2 2", "Row 2"),
        ("1 0 1.5", "“1.5”"),
        (r"1 & \cdots & 3 \\ 0 & 2 & 2", "cdots"),
        ("\"1,0\",0\n\"0,2\",2", "whole number"),
        ("1,0;0,0\n0,0;2,0", "decimal commas"),
        ("1 0 3, 0 2 2", "both spaces and “,”"),
        ("103\n052", "the digit 5"),
        ("103 022", "one entry, or 3 entries"),
        ("10 03\n02 20", "one entry, or 2 entries"),
        ("[1 0 3\n0 2 2]", "wrapped"),
        ("[1 x 3]\n[0 2 2]", "“x”"),
        ("[1 0 3]\n[0 2", "cut short"),
        ("[1 0 3\n[0 2 2]", "never closed"),
        ("1 0 3]\n[0 2 2]", "opening bracket"),
        ("[1 0 3]\n0 2 2", "lacks a bracket"),
        ("[[1,0,3],[0,2,2],", "cut short"),
        ("[[1,0,3], r2]", "something else"),
        ("[1,0,3],[0,2,2]]", "never opened"),
        ("A = [[1,0]]\nB = [[0,1]]", "second matrix"),
        (r"\begin{pmatrix}1&0\end{pmatrix}\begin{pmatrix}1&0\end{pmatrix}", "second matrix"),
        (r"\begin{pmatrix}1&0\\0&1", "cut short"),
        ("2*[[1,0,3]]", "formula"),
        ("[[1,0,3]] * 2", "formula"),
        ("matrix(Zmod(4), [[1,0,3]]).transpose()", "formula"),
        (r"\begin{pmatrix}1&0\end{pmatrix}^T", "formula"),
        (r"G = 2\begin{pmatrix}1&0\end{pmatrix}", "formula"),
        (r"\left(I_2 \middle| \begin{matrix}1\\3\end{matrix}\right)", "formula"),
        ("Dual(LinearCode<Z4, 3 | [1,0,3]>)", "“Dual”"),
        ("LinearCode<Z4, 4 | [1,0,3], [0,2,2]>", "length is 4"),
        ("(8, 256, 6) Linear Code over IntegerRing(4)\n[1 0 3]", "length is 8"),
        ("Matrix(Z4, 3, 3, [1,0,3,0,2,2])", "3 × 3"),
        ("Matrix(Z4, 2, [1,0,3,0,2,2])", "as in Sage"),
        ("LinearCode<Z8, 3 | [1,0,3]>", "over Z8"),
        ("matrix(Zmod(9), [[1,0,3]])", "p = 3 and s = 2"),
        ("[[1,0,3]] * One(Integers mod 8)", "over Z8"),
        ("[3, 1, 2] Linear Code over GF(2^2)\n[1 0 1]", "GF(4)"),
        ("# modulo 6\n1 0 3", "Z6"),
        (&"1 ".repeat(4097), "4096"),
        (&"1".repeat(4097), "4096"),
        (&"1\n".repeat(8193), "8192"),
        (&"[1]".repeat(20_000), "8192"),
    ] {
        assert!(refusal(4, text).contains(cause), "{text}: {}", refusal(4, text));
    }
    assert!(refusal(16, "103\n022").contains("one entry or several"));
    assert!(refusal(65521, "1.000 2").contains("“1.000”"));
    assert!(refusal(65521, "1.23E+04 2").contains("“1.23E+04”"));
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "1\u{a0}0\r\n";
    let marked = format!("\u{feff}{text}");
    for text in [text, &marked] {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let utf32 = |bytes: fn(u32) -> [u8; 4]| text.chars().map(u32::from).flat_map(bytes).collect();
        for bytes in [
            text.into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            utf32(u32::to_le_bytes),
            utf32(u32::to_be_bytes),
        ] {
            assert_eq!(decode_text(bytes).as_deref(), Ok(text));
        }
    }
    assert_eq!(decode_text(b"1\xa00\r\n".to_vec()).as_deref(), Ok(text));
    assert!(decode_text(b"PK\x03\x04".to_vec()).unwrap_err().message().contains("CSV"));
}
