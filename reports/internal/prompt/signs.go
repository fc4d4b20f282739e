package prompt

import "sync"

// signs holds the text of each command that takes no argument.
var signs = sync.OnceValue(func() map[string]string {
	return map[string]string{
		// Letters.
		"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε",
		"zeta": "ζ", "eta": "η", "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ",
		"mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
		"tau": "τ", "phi": "ϕ", "varphi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
		"Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Pi": "Π", "Sigma": "Σ",
		"Phi": "Φ", "Psi": "Ψ", "Omega": "Ω", "ell": "ℓ",
		// Other signs.
		"emptyset": "∅", "varnothing": "∅", "infty": "∞", "forall": "∀", "exists": "∃", "neg": "¬",
		"lnot": "¬", "ast": "∗", "star": "⋆", "prime": "′", "cdot": "·", "dots": "…",
		"ldots": "…", "cdots": "⋯", "sum": "∑", "prod": "∏", "bigcup": "⋃", "bigcap": "⋂",
		"top": "⊤", "bot": "⊥", "langle": "⟨", "rangle": "⟩", "lfloor": "⌊", "rfloor": "⌋",
		"lceil": "⌈", "rceil": "⌉", "lbrace": "{", "rbrace": "}", "vert": "|", "lvert": "|",
		"rvert": "|", "|": "‖", "{": "{", "}": "}", "#": "#", "$": "$",
		"%": "%", "&": "&", "_": "_", "min": "min", "max": "max", "log": "log",
		"gcd": "gcd",
		// Relations and operators, with room around them.
		"in": " ∈ ", "notin": " ∉ ", "ni": " ∋ ", "subset": " ⊂ ", "subseteq": " ⊆ ", "subsetneq": " ⊊ ",
		"supset": " ⊃ ", "supseteq": " ⊇ ", "cup": " ∪ ", "cap": " ∩ ", "setminus": " ∖ ", "triangle": " △ ",
		"oplus": " ⊕ ", "times": " × ", "circ": " ∘ ", "pm": " ± ", "le": " ≤ ", "leq": " ≤ ",
		"leqslant": " ≤ ", "ge": " ≥ ", "geq": " ≥ ", "geqslant": " ≥ ", "lt": " < ", "gt": " > ",
		"ne": " ≠ ", "neq": " ≠ ", "equiv": " ≡ ", "sim": " ∼ ", "approx": " ≈ ", "mid": " | ",
		"nmid": " ∤ ", "colon": " : ", "land": " ∧ ", "wedge": " ∧ ", "lor": " ∨ ", "vee": " ∨ ",
		"to": " → ", "rightarrow": " → ", "leftarrow": " ← ", "gets": " ← ", "mapsto": " ↦ ", "leftrightarrow": " ↔ ",
		"Rightarrow": " ⇒ ", "implies": " ⇒ ", "Leftarrow": " ⇐ ", "Leftrightarrow": " ⇔ ", "iff": " ⇔ ", "vdash": " ⊢ ",
		"mod": " mod ", "bmod": " mod ",
		// Spaces.
		" ": " ", ",": " ", ":": " ", ";": " ", "quad": " ", "qquad": " ",
		"!": "",
	}
})
