#![no_main]

use gasdai::Lang;
use gasdai_state::{Inputs, Key, grid, link, saved};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(history) = saved::read(text) {
        assert_eq!(saved::read(&saved::write(&history)).as_ref(), Ok(&history));
        grid::usage_rows(&grid::merge(history.clone(), history)).ok();
    }
    for line in text.lines() {
        let values = link::read(line).values;
        let value_of = |key| values.iter().find(|(known, _)| *known == key).map(|(_, value)| value.clone());
        let value_of = |key: Key| value_of(key).unwrap_or_default();
        assert_eq!(link::read(&link::write(&value_of)).damage, None);

        let catalog = gasdai_plans::catalog();
        let inputs = Inputs { catalog, lang: Lang::Ja, value_of: &value_of };
        let refusals = [
            inputs.slip().and_then(|slip| catalog.check_bill(&slip)).err(),
            inputs.year().and_then(|year| catalog.compare_year(&year)).err(),
            inputs.past().and_then(|past| catalog.compare(&past)).err(),
            inputs.change().and_then(|change| catalog.explain_change(&change)).err(),
        ];
        refusals.iter().flatten().for_each(|refusal| assert!(!refusal.message(Lang::En).is_empty()));
    }
});
