//! Finding ballots in the editor.

use model::election::{Draft, Limits};

/// The rows that fit each part of a query, where `+` parts it. A part is a project's id, all or some of its name, or
/// a voter's id.
pub fn find_rows(draft: &Draft, query: &str, only_breaches: bool) -> Vec<usize> {
    let limits = Limits::of(draft);
    let mut fits: Vec<_> =
        draft.rows.iter().map(|row| !only_breaches || limits.breach(&row.choices).is_some()).collect();
    for part in query.split('+').map(|part| part.trim().to_lowercase()).filter(|part| !part.is_empty()) {
        let mut is_meant: Vec<_> =
            draft.projects.iter().map(|project| project.id.to_lowercase() == part).collect();
        let mut is_cast_by = vec![false; draft.rows.len()];
        if !is_meant.contains(&true) {
            is_meant = draft.projects.iter().map(|project| project.name.to_lowercase() == part).collect();
        }
        if !is_meant.contains(&true) {
            is_meant =
                draft.projects.iter().map(|project| project.name.to_lowercase().contains(&part)).collect();
        }
        if let Some(column) = draft.voter_list.column("voter_id") {
            let id = part.strip_prefix("voter ").unwrap_or(&part);
            let voters = draft
                .voter_list
                .rows
                .iter()
                .enumerate()
                .filter(|(voter, _)| draft.voter_list.cell(*voter, column).eq_ignore_ascii_case(id));
            for (_, &row) in voters.filter(|(_, row)| (**row as usize) < draft.rows.len()) {
                is_cast_by[row as usize] = true;
            }
        }
        for ((fits, row), is_cast_by) in fits.iter_mut().zip(draft.rows.iter()).zip(is_cast_by) {
            *fits = *fits && (is_cast_by || row.choices.entries().any(|(project, _)| is_meant[project]));
        }
    }
    (0..fits.len()).filter(|&row| fits[row]).collect()
}
