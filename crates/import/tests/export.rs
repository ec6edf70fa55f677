//! CSV for Excel.

use gasdai_import::export::{Cell, write_row};

fn row(cells: &[Cell]) -> String {
    let mut out = String::new();
    write_row(&mut out, cells);
    out
}

#[test]
fn text_is_quoted_where_needed_and_never_a_formula() {
    for (text, written) in [
        ("まる得プラン", "まる得プラン"),
        ("a,b", "\"a,b\""),
        ("say \"hi\"", "\"say \"\"hi\"\"\""),
        ("a\nb", "\"a\nb\""),
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-1", "'-1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("＝1＋1", "'＝1＋1"),
        (" =1", "' =1"),
        ("\t=1", "\"'\t=1\""),
        ("=SUM(1,2)", "\"'=SUM(1,2)\""),
    ] {
        assert_eq!(row(&[Cell::Text(text)]), format!("{written}\r\n"));
    }
}

#[test]
fn only_real_numbers_keep_a_leading_minus() {
    let cells = [Cell::Number(&"-3.66"), Cell::Empty, Cell::Number(&"-1+1"), Cell::Number(&"1,234")];
    assert_eq!(row(&cells), "-3.66,,'-1+1,\"1,234\"\r\n");
}
