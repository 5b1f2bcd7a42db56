//! Makes sure that the docs name every rule, fill and phase.

use model::election::{Fill, Keyword, Phase, Rule};

fn assert_has_a_row_for_each<Choice: Keyword>(page: &str, heading: &str) {
    let text = std::fs::read_to_string(page).unwrap();
    let lines = text.lines().skip_while(|line| !line.starts_with(heading));
    let rows = lines.skip_while(|line| !line.starts_with('|')).take_while(|line| line.starts_with('|'));
    let first_cells: String = rows.filter_map(|row| row.split('|').nth(1)).collect();
    for keyword in Choice::ALL.iter().map(|choice| choice.keyword()) {
        assert!(first_cells.contains(&format!("`{keyword}`")), "{page} lacks a row for {keyword}");
    }
}

#[test]
fn the_docs_have_a_row_for_every_rule_fill_and_phase() {
    assert_has_a_row_for_each::<Rule>("docs/rules.md", "| `--rule` |");
    assert_has_a_row_for_each::<Fill>("docs/rules.md", "### Filling");
    assert_has_a_row_for_each::<Phase>("docs/rules.md", "| Phase |");
    assert_has_a_row_for_each::<Phase>("docs/transcript.md", "| Phase |");
}
