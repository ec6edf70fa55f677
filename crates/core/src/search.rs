//! Bisection, for working back from a result to its input.

/// The first of `start..end` that passes `test`, or `end`. Everything after a passing value must pass too.
pub(crate) fn first_where(mut start: i64, mut end: i64, test: &dyn Fn(i64) -> bool) -> i64 {
    while start < end {
        let middle = start + (end - start) / 2;
        if test(middle) {
            end = middle;
        } else {
            start = middle + 1;
        }
    }
    start
}
