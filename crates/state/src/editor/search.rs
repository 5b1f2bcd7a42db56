//! Finding ballots in the editor.

use model::election::{Draft, Limits, Project};

/// The rows that fit each part of a query, where `+` parts it. A part is a project's id, all or some of its name, or
/// a voter's id.
pub fn find_rows(draft: &Draft, query: &str, only_breaches: bool) -> Vec<usize> {
    let limits = Limits::of(draft);
    let mut fits: Vec<_> =
        draft.rows.iter().map(|row| !only_breaches || limits.breach(&row.choices).is_some()).collect();
    for part in query.split('+').map(|part| part.trim().to_lowercase()).filter(|part| !part.is_empty()) {
        let marks = |is_so: &dyn Fn(&Project) -> bool| {
            Some(Vec::from_iter(draft.projects.iter().map(is_so))).filter(|marks| marks.contains(&true))
        };
        let is_meant = marks(&|project| project.id.to_lowercase() == part)
            .or_else(|| marks(&|project| project.name.to_lowercase() == part))
            .or_else(|| marks(&|project| project.name.to_lowercase().contains(&part)))
            .unwrap_or_else(|| vec![false; draft.projects.len()]);
        let (voters, id) = (&draft.voter_list, part.strip_prefix("voter ").unwrap_or(&part));
        let mut is_cast_by = vec![false; draft.rows.len()];
        if let Some(column) = voters.column("voter_id") {
            for (voter, &row) in voters.rows.iter().enumerate() {
                if let Some(is_cast) = is_cast_by.get_mut(row as usize) {
                    *is_cast |= voters.cell(voter, column).eq_ignore_ascii_case(id);
                }
            }
        }
        for ((fits, row), is_cast_by) in fits.iter_mut().zip(draft.rows.iter()).zip(is_cast_by) {
            *fits = *fits && (is_cast_by || row.choices.entries().any(|(project, _)| is_meant[project]));
        }
    }
    (0..fits.len()).filter(|&row| fits[row]).collect()
}
