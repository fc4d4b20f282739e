package document

import (
	"cmp"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/flow"
)

// equation writes Word's mathematics as it would be typed. What has no typed
// form, such as a bar or a fraction, is written as in LaTeX, so that no reader
// can overlook it.
func equation(parent *node) string {
	var out strings.Builder
	for _, n := range parent.content() {
		out.WriteString(equationPart(n))
	}
	return out.String()
}

func equationPart(n *node) string {
	part := func(name string) string { return equation(n.child(name)) }
	switch n.name {
	case "del", "moveFrom":
		return ""
	case "t":
		return n.ownText()
	case "br":
		return "\n"
	case "sup":
		return flow.Superscript(strings.TrimSpace(equation(n)))
	case "d":
		look := n.child("dPr")
		inside := strings.Join(equations(n.all("e")), sign(look.child("sepChr"), "|"))
		return sign(look.child("begChr"), "(") + inside + sign(look.child("endChr"), ")")
	case "eqArr":
		return strings.ReplaceAll(strings.Join(equations(n.all("e")), "\n"), "&", "")
	case "mr":
		return "\n" + flow.Row(equations(n.all("e")))
	case "m":
		return equation(n) + "\n"
	case "groupChr":
		return labelled(sign(n.child("groupChrPr", "chr"), "⏟"), part("e"))
	case "limUpp", "limLow":
		return labelled(part("e"), part("lim"))
	case "nary":
		return sign(n.child("naryPr", "chr"), "∫") + equation(n)
	case "f":
		return `\frac{` + part("num") + "}{" + part("den") + "}"
	case "bar", "acc":
		return `\overline{` + part("e") + "}"
	case "rad":
		return `\sqrt{` + part("e") + "}"
	}
	return equation(n)
}

func equations(parts []*node) []string {
	var texts []string
	for _, part := range parts {
		texts = append(texts, equation(part))
	}
	return texts
}

// sign returns the one character that a property gives, which may be none, or else the usual one.
func sign(property *node, usual string) string {
	if property == nil {
		return usual
	}
	for _, first := range property.attribute("val") {
		return string(first)
	}
	return ""
}

// labelled writes a sign that has a label above or below it.
func labelled(sign, label string) string {
	if sign == "→" || sign == "⟶" {
		return " -" + cmp.Or(label, "-") + "-> "
	}
	return `\overset{` + label + "}{" + sign + "}"
}
