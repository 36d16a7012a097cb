//! The commands that a formula may pass to TeX. Each only draws, in LaTeX with amsmath and amssymb.

const SYMBOLS: &str = r"alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
    varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon
    Phi Psi Omega ell hbar aleph Re Im imath jmath partial nabla infty emptyset varnothing forall exists nexists neg
    lnot top bot prime dagger angle triangle square dots ldots cdots vdots ddots
    le leq ge geq leqslant geqslant ne neq ll gg lesssim gtrsim sim simeq approx asymp cong equiv propto prec succ preceq
    succeq in notin ni subset supset subseteq supseteq subsetneq perp parallel mid nmid models vdash triangleq not colon
    to gets mapsto rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow longrightarrow
    Longrightarrow Longleftrightarrow implies iff uparrow downarrow nearrow searrow hookrightarrow
    pm mp times div cdot ast star circ bullet oplus ominus otimes odot cap cup setminus wedge vee land lor bmod
    sum prod int iint oint bigcap bigcup bigoplus bigotimes bigvee bigwedge
    arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min Pr
    sec sin sinh sup tan tanh quad qquad displaystyle textstyle scriptstyle , ; : ! % & _ # $";

const DELIMITERS: &str = r"{ } | langle rangle lceil rceil lfloor rfloor lvert rvert lVert rVert vert Vert lbrace rbrace
    backslash";

const SIZES: &str = "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr";

const WITH_ONE_ARGUMENT: &str = "sqrt hat widehat tilde widetilde bar overline underline vec dot ddot check breve acute
    grave mathring overbrace underbrace mathrm mathbf mathit mathsf mathtt mathcal mathbb mathfrak boldsymbol operatorname
    mathop mathbin mathrel pmod";

const WITH_TWO_ARGUMENTS: &str = "frac tfrac dfrac binom tbinom dbinom overset underset stackrel";

const WITH_TEXT: &str = "text textrm textit textbf mbox";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Symbol,
    Delimiter,
    /// It is followed by a delimiter.
    Size,
    Arguments(usize),
    Text,
}

/// `name` has no backslash.
pub(super) fn command(name: &str) -> Option<Command> {
    let lists = [
        (SYMBOLS, Command::Symbol),
        (DELIMITERS, Command::Delimiter),
        (SIZES, Command::Size),
        (WITH_ONE_ARGUMENT, Command::Arguments(1)),
        (WITH_TWO_ARGUMENTS, Command::Arguments(2)),
        (WITH_TEXT, Command::Text),
    ];
    let listed = lists.into_iter().find(|(list, _)| list.split_whitespace().any(|it| it == name));
    listed.map(|(_, command)| command).or((name == " ").then_some(Command::Symbol))
}

/// Characters that people type for mathematics, each followed by its LaTeX.
const CHARACTERS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\epsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
    λ\lambda μ\mu µ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta
    Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ℓ\ell ∂\partial ∇\nabla ∞\infty ∅\emptyset ∀\forall ∃\exists
    ≤\le ≥\ge ≠\ne ≈\approx ≲\lesssim ≳\gtrsim ≪\ll ≫\gg ≡\equiv ∼\sim ⪯\preceq ⪰\succeq ∈\in ∉\notin ⊂\subset
    ⊆\subseteq ⊥\perp →\to ←\gets ↦\mapsto ⇒\Rightarrow ⇔\Leftrightarrow ±\pm ×\times ÷\div ·\cdot ⋅\cdot ∘\circ ∩\cap
    ∪\cup ∑\sum ∏\prod ∫\int √\surd −- ‖\| ⟨\langle ⟩\rangle ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor …\dots ′{}^\prime
    °{}^\circ †\dagger ½\frac12 ¼\frac14 ℝ\mathbb{R} ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℂ\mathbb{C} 𝔼\mathbb{E}
    ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+ ⁻{}^- ⁿ{}^n ⁱ{}^i ᵈ{}^d ᵏ{}^k ᵖ{}^p ᵀ{}^T
    ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ₊{}_+ ₋{}_- ᵢ{}_i ⱼ{}_j ₖ{}_k ₙ{}_n ₜ{}_t";

/// A character outside ASCII, as mathematics.
pub(super) fn character(c: char) -> Option<String> {
    if let Some(offset) = u32::from(c).checked_sub('𝒜'.into()).filter(|offset| *offset < 26) {
        return Some(format!(r"\mathcal{{{}}}", char::from(b'A' + offset as u8)));
    }
    CHARACTERS.split_whitespace().find_map(|pair| pair.strip_prefix(c)).map(String::from)
}
