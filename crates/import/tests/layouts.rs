//! Ordinary files, which give the same rows as a clean one.
#![cfg(feature = "files")]

mod common;

use common::assert_all_read;

const TWO: &str = "2024-01=47 2024-02=52";
const BILLED: &str = "2024-01=47¥8050 2024-02=52¥8800";
const PERIODS: &str = "2024-01=47(2023-12-25..2024-01-24) 2024-02=52(2024-01-25..2024-02-24)";

#[test]
fn the_table_is_found_whatever_surrounds_it() {
    assert_all_read(&[
        ("ＭＯＮＴＨ,Ｕｓａｇｅ（㎥）\n2024-01,47\n2024-02,52", TWO, ""),
        ("使用量,メモ,検針月\n52,,2024/2\n47,\"寒い,\n雪\",2024/1\n", TWO, ""),
        ("ガス使用量\n出力日,2025/1/10\n\n,検針月,使用量\n,202401,47\n\n,,\n,202402,52\n", TWO, ""),
        ("sep=;\nmonth;usage\n2024-01;47\n2024-02;52\n", TWO, ""),
        ("month,usage\n=\"202401\",47,\n=\"202402\",52,\n\u{1a}", TWO, ""),
        ("検針月,使用量\n,(m3)\n2024/1,47\n2024/2,52\n", TWO, ""),
        ("month,usage\n2024-01,47\nmonth,usage\n2024-02,52\n", TWO, "skipped-row@3"),
        (
            "month,usage\n2024-01,47\n2024-02,52\n\nTotal,99\n平均,49.5\n※速報値\n",
            TWO,
            "skipped-row@5 skipped-row@6 skipped-row@7",
        ),
        ("month,usage\n2024-01,47\n2024-02,52\n,99\n", TWO, "skipped-row@4"),
        ("month,usage\n2024-01,47\n2024-02,52\n2024年合計,99\n", TWO, "skipped-row@4"),
        ("month,usage\n2024-01,47\n2024-02,52\n合計,100\n", TWO, "skipped-row@4 total-differs@4"),
        ("2024-01\t47\n2024-02\t52\n", TWO, "assumed-column"),
        ("2024年1月 47 m3\n2024年2月　52 m3\n", TWO, "assumed-column"),
        ("month,usage\nJan 2024,147\nFeb 2024,152\n", "2024-01=147 2024-02=152", ""),
        ("月,ガス\n2024/1,47\n2024/2,52\n", TWO, "assumed-column"),
        ("month,usage\n2024-01,47\n", "2024-01=47", ""),
    ]);
}

#[test]
fn months_may_run_across_or_be_set_against_years() {
    let years = "2023-01=40 2023-02=41 2024-01=47 2024-02=52";
    assert_all_read(&[
        ("検針月,2024/1,2024/2,合計\n使用量,47,52,99\n請求額,8050,8800,16850\n", BILLED, "skipped-row@2"),
        ("家計簿\n,Jan-24,Feb-24\nガス使用量,47,52\n電気使用量,300,310\n", TWO, ""),
        ("2024/1\t2024/2\n47\t52\n", TWO, "assumed-column"),
        (",2024年,\n,1月,2月\n使用量,47,52\n", TWO, "assumed-year"),
        ("月,2023年,2024年\n1,40,47\n2,41,52\n", years, "gap@2"),
        ("使用量,1月,2月\n2023,40,41\n2024,47,52\n", years, "gap@3"),
        ("年度,12月,1月\n2022,38,40\n2023,39,47\n", "2022-12=38 2023-01=40 2023-12=39 2024-01=47", "gap@3"),
        ("検針月,使用量,2023年\n2024/1,47,40\n2024/2,52,41\n", TWO, ""),
        ("検針月,2024年使用量\n2023/12,39\n2024/1,47\n", "2023-12=39 2024-01=47", ""),
        ("2024年\n月,使用量\n1月,47\n2月,52\n2023年\n1月,40\n2月,41\n", years, "assumed-year gap@3 skipped-row@5"),
        (",2023年度\n12月,39\n1月,47\n", "2023-12=39 2024-01=47", ""),
    ]);
}

#[test]
fn months_are_read_from_labels_days_and_periods() {
    assert_all_read(&[
        ("month,usage\nJan-24,47\nR6.2,52\n", TWO, ""),
        ("検針日,使用量\n2024/1/24,47\n令和6年2月24日,52\n", TWO, ""),
        ("date,usage\n24/01/2024,47\n05/02/2024,52\n", TWO, ""),
        ("検針月,使用量\n45292,47\n45323,52\n", TWO, "serial-dates@2"),
        ("年,月,使用量\n2024,1,47\n令和6年,2月,52\n", TWO, ""),
        ("年度,月,使用量\n2023,1,47\n2023,2,52\n", TWO, ""),
        ("月,使用量\n2023年12月,39\n1月,47\n", "2023-12=39 2024-01=47", "assumed-year"),
        ("請求月,検針月,支払日,使用量\n2024/2,2024/1,2024/3/1,47\n2024/3,2024/2,2024/4/1,52\n", TWO, ""),
        ("使用期間,使用量\n2023年12月25日〜2024年1月24日,47\n2024/1/25～2/24,52\n", PERIODS, ""),
        ("period,usage\n2023-12-25 - 2024-01-24,47\n2024-01-25 to 2024-02-24,52\n", PERIODS, ""),
        (
            "月,期間,使用量\n2024/1,12/25～1/24,47\n2024/2,1/25～2/24,52\n合計,12/25～2/24,99\n",
            PERIODS,
            "skipped-row@4",
        ),
        ("検針月,期間,使用量\n2024/1,12/25～1/24,47\n2024/2,1/25～2/24,52\n", PERIODS, ""),
        ("from,to,usage\n2023-12-25,2024-01-24,47\n2024-01-25,2024-02-24,52\n", PERIODS, ""),
        ("前回検針日,今回検針日,使用量\n2023/12/24,2024/1/24,47\n2024/1/24,2024/2/24,52\n", PERIODS, ""),
        ("期間,使用量\n2023/12/24～2024/1/24,47\n2024/1/24～2024/2/24,52\n", PERIODS, "period-start"),
        (
            "請求月,期間,使用量\n2024/2,2023/12/25～2024/1/24,47\n2024/3,2024/1/25～2024/2/24,52\n",
            PERIODS,
            "month-from-period@2 month-from-period@3",
        ),
    ]);
}

#[test]
fn a_missing_month_is_never_zero() {
    assert_all_read(&[
        (
            "month,usage\n2024-01,47\n2024-02,-\n2024-03,\n2024-04,0\n",
            "2024-01=47 2024-04=0",
            "missing-month@3 missing-month@4 gap@5",
        ),
        ("month,usage\n2024-01,47\n2024-02,#N/A\n2024-03\n", "2024-01=47", "missing-month@3 missing-month@4"),
    ]);
}

#[test]
fn readings_become_usage_one_month_at_a_time() {
    assert_all_read(&[
        ("検針日,指針\n2024/2/24,1279\n2023/12/24,1180\n2024/1/24,1227\n", PERIODS, "first-reading@3"),
        ("month,meter reading\n2023-12,1180.9\n2024-01,1227.1\n2024-02,1279.5\n", TWO, "readings-cut first-reading@2"),
        ("検針月,前回指針,今回指針\n2024/1,1180,1227\n2024/2,0,52\n", TWO, ""),
        ("検針月,指針,使用量\n2024/1,1227,47\n2024/2,1279,52\n", TWO, ""),
        (
            "検針月,指針\n2023/12,1180\n2024/1,1227\n2024/2,-\n2024/3,1324\n2024/4,1362\n",
            "2024-01=47 2024-04=38",
            "first-reading@2 missing-month@4 missing-reading@5 gap@6",
        ),
        (
            "検針日,指針\n2023/12/24,1180\n2024/2/24,1279\n2024/3/24,1324\n",
            "2024-03=45(2024-02-25..2024-03-24)",
            "first-reading@2 missing-reading@3",
        ),
    ]);
}

#[test]
fn other_columns_are_not_mistaken_for_usage_or_the_bill() {
    assert_all_read(&[
        ("検針月,前年同月使用量,使用日数,ご使用量,1日平均使用量\n2024/1,40,31,47,1.5\n2024/2,41,31,52,1.7\n", TWO, ""),
        ("月,使用量(kWh),使用量(m3)\n2024/1,300,47\n2024/2,310,52\n", TWO, ""),
        (
            "月,水道使用量(m3),ガス使用量(m3),水道代,ガス代\n2024/1,20,47,3000,8050\n2024/2,21,52,3100,8800\n",
            BILLED,
            "",
        ),
        (",電気,,ガス,\n月,使用量,料金,使用量,料金\n2024/1,300,9000,47,8050\n2024/2,310,9100,52,8800\n", BILLED, ""),
        ("月,使用量,基本料金,請求額\n2024/1,47,1000,\"¥8,050\"\n2024/2,52,1000,８８００円\n", BILLED, ""),
        ("月,種別,使用量\n2024/1,電気,300\n2024/1,ガス,47\n2024/2,ガス,52\n", TWO, "skipped-row@2"),
        ("月,使用量,a|b\n202401.0,47,a|b\n202402.0,52,a|b\n", TWO, ""),
        ("月,使用量,使用量メモ\n2024/1,47,1\n2024/2,52,2\n", TWO, "assumed-column"),
        ("月,使用量,料金,金額\n2024/1,47,8050,8352\n2024/2,52,8800,9102\n", TWO, "billed-left-out"),
        ("月,使用量,請求額\n2024/1,47,8.050\n2024/2,52,未払い\n", TWO, "billed-left-out@2 billed-left-out@3"),
    ]);
}

#[test]
fn exported_bills_and_comparisons_are_read_back() {
    let bills = "\r\n2024-01,47,月々の使用量プラン,B,1000,150,7050,0,8050,731,,8050\r\n2024-02,52,Total gas,C,1000,150,7800,0,8800,800,概算,8800\r\n";
    let japanese = "\u{feff}検針月,使用量(m3),プラン,料金表,基本料金(円),単位料金(円/m3),従量料金(円),割引(円),計算額(円),消費税(円),概算";
    let english = "\u{feff}Month,Usage (m3),Plan,Table,Basic charge (yen),Unit price (yen/m3),Usage charge (yen),Discount (yen),Calculated (yen),Tax (yen),Estimate";
    let comparison = "\r\n2024-01,47,7000,7100,8050\r\n2024-02,52,7700,7800,8800\r\n合計,99,14700,14900,16850\r\n";
    assert_all_read(&[
        (&format!("{japanese},請求額(円){bills}合計,99,,,,,,,16850,,,16850\r\n"), BILLED, "skipped-row@4"),
        (&format!("{english},Billed (yen){bills}Total,99,,,,,,,16850,,,16850\r\n"), BILLED, "skipped-row@4"),
        (&format!("{japanese}\r\n2024-01,47,A,B,1000,150,7050,0,8050,731,\r\n"), "2024-01=47", ""),
        (&format!("{english}\r\n2024-01,47,A,B,1000,150,7050,0,8050,731,\r\n"), "2024-01=47", ""),
        (&format!("検針月,使用量(m3),使用量(円),月(円),請求額(円){comparison}"), BILLED, "skipped-row@4"),
        (
            &format!("検針月,使用量(m3),一般料金(円),電気セット kWh(円),2024(円){comparison}"),
            TWO,
            "billed-left-out skipped-row@4",
        ),
        ("検針月,使用量(m3),ガス料金プラン(円)\r\n2024-01,47,7000\r\n", "2024-01=47", "billed-left-out"),
        (
            "検針月,使用量(m3),ガス料金(円),基本料金ゼロ(円)\r\n2024-01,47,7000,7100\r\n",
            "2024-01=47",
            "billed-left-out",
        ),
    ]);
}
