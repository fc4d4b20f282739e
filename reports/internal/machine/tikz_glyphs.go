package machine

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/fsagrade/fsagrade/grader/automata"
	"github.com/fsagrade/fsagrade/reports/internal/display"
)

// pdfLaTeX stops at a character that it has not been told how to draw. A picture
// keeps such characters as they are, so that it reads back, and is preceded by
// a definition of each. XeLaTeX and LuaLaTeX ignore the definitions.

// Each entry of these lists is a character and then the TeX that draws it.
const (
	// mathGlyphs need math mode, and no package.
	mathGlyphs = `α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu
		ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega ϵ\epsilon ϑ\vartheta ϕ\phi
		Α\mathrm{A} Β\mathrm{B} Γ\Gamma Δ\Delta Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Θ\Theta Ι\mathrm{I} Κ\mathrm{K}
		Λ\Lambda Μ\mathrm{M} Ν\mathrm{N} Ξ\Xi Ο\mathrm{O} Π\Pi Ρ\mathrm{P} Σ\Sigma Τ\mathrm{T} Υ\Upsilon Φ\Phi
		Χ\mathrm{X} Ψ\Psi Ω\Omega
		₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ⁰{}^0 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+
		′{}' −- ∗* ∘\circ ∪\cup ∩\cap ∧\wedge ∨\vee ∈\in ∞\infty ≠\neq ≡\equiv ≤\leq ≥\geq ⊔\sqcup ⊕\oplus
		⊢\vdash ⊣\dashv ⊤\top ⊥\bot ⇒\Rightarrow ↔\leftrightarrow ▷\triangleright ◁\triangleleft ✓\surd
		♠\spadesuit ♣\clubsuit ♥\heartsuit ♦\diamondsuit`
	// t1Glyphs are known to LaTeX, but missing from its default font encoding.
	t1Glyphs = `Ð\DH ð\dh Þ\TH þ\th Đ\DJ đ\dj Ŋ\NG ŋ\ng Ą\k{A} ą\k{a} Ę\k{E} ę\k{e} Į\k{I} į\k{i} Ų\k{U} ų\k{u}
		Ǫ\k{O} ǫ\k{o} ˛\k{} «\guillemotleft »\guillemotright ‹\guilsinglleft ›\guilsinglright
		‚\quotesinglbase „\quotedblbase`
	// mathAccents are the accents of modern Greek.
	mathAccents = "\u0301\\acute \u0308\\ddot"
)

func findGlyph(list string, r rune) (tex string, found bool) {
	for entry := range strings.FieldsSeq(list) {
		if tex, found := strings.CutPrefix(entry, string(r)); found {
			return tex, true
		}
	}
	return "", false
}

// mathGlyph returns the math that draws r, with its accents.
func mathGlyph(r rune) (tex string, found bool) {
	if tex, found := findGlyph(mathGlyphs, r); found {
		return tex, true
	}
	parts := []rune(norm.NFD.String(string(r)))
	tex, found = findGlyph(mathGlyphs, parts[0])
	for _, mark := range parts[1:] {
		accent, known := findGlyph(mathAccents, mark)
		found = found && known
		tex = accent + "{" + tex + "}"
	}
	return tex, found
}

// glyphDefinition returns a line that teaches pdfLaTeX to draw r. A character
// that neither we nor the document know is drawn as its code point.
func glyphDefinition(r rune) string {
	name := fmt.Sprintf(`\csname u8:\detokenize{%c}\endcsname`, r)
	if tex, found := mathGlyph(r); found {
		return fmt.Sprintf(`\expandafter\def%s{\ensuremath{%s}}`, name, tex)
	}
	if tex, found := findGlyph(t1Glyphs, r); found {
		return fmt.Sprintf(`\expandafter\def%s{{\fontencoding{T1}\selectfont%s}}`, name, tex)
	}
	return fmt.Sprintf(`\expandafter\providecommand%s{{\tiny[%U]}}`, name, r)
}

// glyphDefinitions returns a definition for each character outside ASCII that a picture of m may hold.
func glyphDefinitions(m *automata.Machine) []string {
	var texts []string
	for _, state := range m.States {
		texts = append(texts, state.Name)
	}
	texts = append(texts, m.Alphabet.Names()...)
	return GlyphDefinitions(TeXText(strings.Join(texts, " ")))
}

// TeXText escapes one line of anyone's text for LaTeX. The result needs its [GlyphDefinitions].
func TeXText(text string) string { return texEscaper.Replace(display.Visible(text)) }

// GlyphDefinitions returns a definition for each character outside ASCII in tex.
func GlyphDefinitions(tex string) []string {
	characters := []rune(tex)
	slices.Sort(characters)
	var definitions []string
	for _, r := range slices.Compact(characters) {
		if r > unicode.MaxASCII {
			definitions = append(definitions, glyphDefinition(r))
		}
	}
	return definitions
}
