//! The text of `formal/Statements`, built into the program so that a report needs no Coq.

use include_dir::{Dir, include_dir};

use crate::spec::FormalPart;

static STATEMENTS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/formal/Statements");

/// For `Lemma 9`, the definition `Lemma_9` and then each `Lemma_9_…`.
pub(in crate::paper) fn parts_of(source: &str) -> Vec<FormalPart> {
    let main = source.replace(' ', "_");
    let files = STATEMENTS.files().filter(|file| file.path().extension().is_some_and(|it| it == "v"));
    let mut parts: Vec<_> = files
        .flat_map(|file| {
            let name = format!("formal/Statements/{}", file.path().display());
            definitions(&name, &file.contents_utf8().unwrap_or_default().replace('\r', ""), &main)
        })
        .collect();
    parts.sort_by_key(|part| part.name != main);
    parts
}

fn definitions(file: &str, text: &str, main: &str) -> Vec<FormalPart> {
    let part = |(at, _)| {
        let (before, rest) = (&text[..at], &text[at + 1..]);
        let name = rest.split_whitespace().nth(1)?;
        name.strip_prefix(main).filter(|suffix| suffix.is_empty() || suffix.starts_with('_'))?;
        let comment = before.strip_suffix("*)").and_then(|it| it.rsplit_once("(** ")).unwrap_or_default().1;
        let (gloss, difference) = comment.split_once("Difference:").unwrap_or((comment, ""));
        Some(FormalPart {
            name: name.into(),
            file: file.into(),
            line: before.matches('\n').count() + 2,
            gloss: one_line(gloss.trim_end().trim_end_matches("As printed.")),
            difference: one_line(difference),
            text: rest[..=rest.find(".\n")?].into(),
        })
    };
    text.match_indices("\nDefinition ").filter_map(part).collect()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::experiments::Registry;

    #[test]
    fn a_definition_comes_with_the_comment_above_it() {
        let text = "(** Header. *)\n\n(** Lemma 1. It is\n    small.\n\n    Difference: x* > 0. *)\n\
                    Definition Lemma_1 : Prop :=\n  0 < 1.\n\n(** Other. *)\nDefinition Lemma_10 : Prop := True.\n\
                    (** More. As printed. *)\nDefinition Lemma_1_more : Prop := True.\n";
        let [main, more] = &definitions("A.v", text, "Lemma_1")[..] else { panic!("Lemma 1 has two parts") };
        assert_eq!([&main.gloss, &main.difference], ["Lemma 1. It is small.", "x* > 0."]);
        assert_eq!((main.line, main.text.as_str()), (7, "Definition Lemma_1 : Prop :=\n  0 < 1."));
        assert_eq!([&more.name, &more.gloss, &more.difference], ["Lemma_1_more", "More.", ""]);
    }

    #[test]
    fn every_graded_statement_has_a_gloss_and_says_whether_it_differs() {
        let paper = crate::paper::collection(&Registry::paper()).unwrap().paper.unwrap();
        assert!(!paper.formal.is_empty());
        for (source, formal) in &paper.formal {
            let parts = parts_of(source);
            assert_eq!(parts[0].name.to_lowercase(), formal.theorem);
            for part in parts {
                assert!(part.gloss.contains(source), "{} has no gloss that names {source}", part.name);
                let file = STATEMENTS.get_file(part.file.rsplit('/').next().unwrap()).unwrap();
                let above = file.contents_utf8().unwrap().lines().nth(part.line - 2).unwrap();
                assert_eq!(part.difference.is_empty(), above.ends_with("As printed. *)"), "{}", part.name);
            }
        }
    }
}
