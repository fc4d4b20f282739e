package document

import "strings"

// A symbolFont gives the signs that a font draws in place of the characters of their codes.
type symbolFont struct {
	codes, signs string
	keepsASCII   bool // digits and punctuation look as usual
}

var symbolFonts = map[string]symbolFont{
	"symbol": {
		codes:      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\"$@^¢£«¬®³´·¹¼ÆÇÈÎÏ×Þå",
		signs:      "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ∀∃≅⊥′≤↔←→≥×•≠…∅∩∪∈∉·⇒Σ",
		keepsASCII: true,
	},
	"wingdings": {codes: " §Øßàçèïðóûü", signs: " •→←→←→←→↔✗✓"},
}

// inFont returns text as it looks in the named font. A sign that is not known becomes U+FFFD.
func inFont(name, text string) string {
	font, isSymbolic := symbolFonts[strings.ToLower(strings.TrimSpace(name))]
	if !isSymbolic {
		return text
	}
	const privateArea = 0xf000 // where Word puts the codes of such a font
	return strings.Map(func(r rune) rune {
		if r&^0xff == privateArea {
			r -= privateArea
		}
		if before, _, found := strings.Cut(font.codes, string(r)); found {
			return []rune(font.signs)[len([]rune(before))]
		}
		if r > 0xff || r < 0x80 && font.keepsASCII {
			return r
		}
		return '\ufffd'
	}, text)
}
