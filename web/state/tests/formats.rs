//! Links and saved history: stored samples open, anything written reads back, and damage is noticed.

use gasdai::Lang;
use gasdai_state::link::{self, Damage};
use gasdai_state::{Inputs, Key, Kind, grid, saved};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const LINK: &str = include_str!("../../../tests/formats/link-1.txt");
const HISTORY: &str = include_str!("../../../tests/formats/history-1.json");

fn value_of(values: &[(Key, String)]) -> impl Fn(Key) -> String {
    move |key| values.iter().find(|(known, _)| *known == key).map(|(_, value)| value.clone()).unwrap_or_default()
}

#[test]
fn stored_links_open_whole() {
    let links: Vec<_> = LINK.lines().map(link::read).collect();
    for (link, line) in links.iter().zip(LINK.lines()) {
        assert_eq!((link.damage, link.values.len()), (None, line.matches('&').count()), "{line}");
    }
    let total = |index: usize| {
        let inputs =
            Inputs { catalog: gasdai_plans::catalog(), lang: Lang::Ja, value_of: &value_of(&links[index].values) };
        inputs.catalog.bill(&inputs.bill().unwrap()).unwrap().total.to_string()
    };
    assert_eq!(total(0), "11220");
    // A made-up plan, 15 days and 20 m³: 40 a month, so 1,500 × 15 ÷ 30 + 150 × 20.
    assert_eq!(total(1), "3750");
}

#[test]
fn stored_history_opens_whole() {
    let rows = grid::usage_rows(&saved::read(HISTORY).unwrap()).unwrap();
    let shown: Vec<_> = rows.iter().map(|row| format!("{} {}", row.month, row.usage)).collect();
    assert_eq!(shown, ["2024-01 47", "2024-02 52"]);
    assert_eq!(rows[0].period.unwrap().from.to_string(), "2023-12-25");
    assert_eq!(rows[1].billed.unwrap().to_string(), "8511");
}

#[test]
fn a_later_format_is_not_guessed_at() {
    assert_eq!(link::read("#usage=30&v=2"), link::Link { values: Vec::new(), damage: Some(Damage::Newer) });
    assert!(saved::read(r#"{"format":2,"rows":[]}"#).is_err());
}

#[test]
fn a_damaged_link_keeps_what_can_be_read() {
    for fault in ["view=nowhere", "colour=red", "plan=%E3%81", "plan=%zz", "usage=31", "usage"] {
        let link = link::read(&format!("#usage=30&{fault}&v=1"));
        assert_eq!((link.values, link.damage), (vec![(Key::Usage, "30".to_owned())], Some(Damage::Broken)), "{fault}");
    }
}

#[test]
fn a_row_at_fault_is_named() {
    let fault = |text| grid::usage_rows(&grid::read(text)).unwrap_err().advice().render(Lang::En);
    assert_eq!(fault("2024-01_47~_~2024/1_5"), "Row 3: 2024-01 is given twice.");
    assert!(fault("2024-01_47~2024-13_5").starts_with("Row 2: "));
}

#[test]
fn merging_replaces_a_month_and_keeps_the_others_in_order() {
    let merged = grid::merge(grid::read("2024-01_1~2024/3_3~2024-04_"), grid::read("2024-02_2~2024-03_30"));
    assert_eq!(grid::write(&merged), "2024-01_1~2024-02_2~2024-03_30");
}

fn typed_fields() -> impl Strategy<Value = Vec<(Key, String)>> {
    let keys: Vec<Key> = Key::ALL.iter().copied().filter(|key| !matches!(key.kind(), Kind::Word(_))).collect();
    let fields = |keys: Vec<Key>| keys.into_iter().map(|key| (Just(key), ".{1,12}")).collect::<Vec<_>>();
    proptest::sample::subsequence(keys, 0..8).prop_flat_map(fields)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_link_reads_back_and_any_cut_is_noticed(values in typed_fields()) {
        let text = link::write(&value_of(&values));
        prop_assert_eq!(link::read(&text), link::Link { values, damage: None });
        for end in 1..text.len() {
            prop_assert_eq!(link::read(&text[..end]).damage, Some(Damage::Broken));
        }
    }

    #[test]
    fn history_reads_back(history in proptest::collection::vec(proptest::collection::vec("[^_~]{0,8}", 2..6), 0..6)) {
        prop_assert_eq!(&grid::read(&grid::write(&history)), &history);
        prop_assert_eq!(saved::read(&saved::write(&history)), Ok(history));
    }
}
