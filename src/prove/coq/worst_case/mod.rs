//! Certificates of worst cases, as theorems about any convex function on any inner-product space.

mod cases;
mod constants;
mod expressions;
mod script;
mod statement;

use super::names::heading;
use crate::prove::worst_case::{Obstacle, Proved};
use crate::spec::Spec;
use statement::Statement;

macro_rules! theory {
    ($name:literal) => {
        (concat!($name, ".v"), include_str!(concat!("theory/", $name, ".v")))
    };
}

/// Each file needs only those before it.
pub(super) const LIBRARY: [(&str, &str); 7] = [
    ("Space.v", include_str!("../../../../formal/Base/Space.v")),
    theory!("Classes"),
    theory!("Interpolation"),
    theory!("Affine"),
    theory!("Gram"),
    theory!("Forms"),
    theory!("Rules"),
];

/// The file for one theorem, which has a part for each value of the claim's parameters.
pub(super) fn file(spec: &Spec, parts: &[Proved], name: &str) -> Result<String, Obstacle> {
    let (mut statements, mut proofs) = (String::new(), String::new());
    for (number, part) in (1..).zip(parts) {
        let statement = Statement::of(&part.instance)?;
        statements +=
            &format!("Definition claim_{number} : Prop :=\n  {}.\n\n", statement.lines()?.join("\n  "));
        let script = script::proof(&statement, &part.certificates)?;
        proofs += &format!("Lemma proof_{number} : claim_{number}.\nProof.\n{script}Qed.\n\n");
    }
    let claims: Vec<_> = (1..=parts.len()).map(|number| format!("claim_{number}")).collect();
    let proof = (1..parts.len()).rfold(format!("Certificate.proof_{}", parts.len()), |rest, number| {
        format!("(conj Certificate.proof_{number} {rest})")
    });
    let meaning = "Its parts, one for each value of the parameters, are defined first.";
    Ok(format!(
        "{}\n\nRequire Import Classes.\nRequire Rules{}.\n\n{statements}\
         Module Certificate.\nImport QArith List.ListNotations Interpolation Affine Gram Forms Rules.\n\
         {}Local Open Scope list_scope.\nLocal Open Scope R_scope.\n\n{proofs}End Certificate.\n\n\
         Theorem {name} : {}.\nProof. exact {proof}. Qed.\n",
        heading(spec, meaning),
        if proofs.contains("interval") { " Interval.Tactic" } else { "" },
        if proofs.contains("interval") { "Import Interval.Tactic.\n" } else { "" },
        claims.join(" /\\ "),
    ))
}
