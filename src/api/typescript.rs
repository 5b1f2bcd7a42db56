//! Keeps the TypeScript types of the transcript and the answers equal to the Rust types.

use std::collections::BTreeMap;
use std::fs;

use ts_rs::{Config, TS, TypeVisitor};

use super::{Audit, Explanation, Loser, Measures, Receipt, Winner};
use model::transcript::{Record, Separate};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/npm/answers.d.ts");
const HEADING: &str = "// Generated from the Rust types by `cargo test --lib typescript`.\n";

/// Each type's comment and declaration, by its name.
#[derive(Default)]
struct Declarations(BTreeMap<String, (String, String)>);

impl TypeVisitor for Declarations {
    fn visit<Type: TS + 'static + ?Sized>(&mut self) {
        // TypeScript's own types, such as numbers and arrays, have no path.
        if Type::output_path().is_none() {
            return;
        }
        let (name, declaration) = (Type::ident(&Config::new()), Type::decl(&Config::new()));
        if let Some((_, earlier)) = self.0.get(&name) {
            return assert_eq!(*earlier, declaration, "Two different types have one name.");
        }
        self.0.insert(name, (Type::docs().unwrap_or_default(), declaration));
        Type::visit_dependencies(self);
    }
}

#[test]
fn the_generated_types_are_current() {
    let mut found = Declarations::default();
    // Of two types with one name, the first gives the comment.
    <(model::election::Amount, Receipt, Explanation, Winner, Loser, Audit, Measures)>::visit_generics(
        &mut found,
    );
    <(Record, Separate)>::visit_generics(&mut found);
    let types = found.0.values().map(|(comment, declaration)| format!("\n{comment}export {declaration}\n"));
    let text = format!("{HEADING}{}", String::from_iter(types)).replace(" \n", "\n");
    if !fs::read_to_string(FILE).is_ok_and(|stored| stored.lines().eq(text.lines())) {
        fs::write(FILE, text).unwrap();
        panic!("{FILE} was out of date, and has been written again. Commit it.");
    }
}
