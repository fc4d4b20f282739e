package prompt

import (
	"html"
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file sets one formula on a line, in Unicode signs with italics, subscripts and superscripts.

// A font is how the letters of a part of a formula are set.
type font int

const (
	italic  font = iota
	upright      // still mathematics
	prose        // ^ and _ have no meaning
)

// A formula is the TeX that has not been read yet.
type formula struct{ rest string }

func formulaHTML(tex string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(set(tex, italic), "</i><i>", "")), " ")
}

func set(tex string, f font) string {
	var out strings.Builder
	for source := (formula{rest: tex}); source.rest != ""; {
		out.WriteString(source.item(f))
	}
	return out.String()
}

// item reads a character, a group, a script, or a command with its arguments.
func (s *formula) item(f font) string {
	if group, isGroup := s.enclosed("{", "}"); isGroup {
		return set(group, f)
	}
	r := s.character()
	switch {
	case r == '\\':
		return s.command(f)
	case r == '~':
		return "&nbsp;"
	case f == prose && r == '$':
		if inner, isClosed := upTo(s.rest, "$"); isClosed {
			s.rest = s.rest[len(inner)+1:]
			return set(inner, italic)
		}
	case f == prose:
	case r == '^':
		return "<sup>" + s.argument(f) + "</sup>"
	case r == '_':
		return "<sub>" + s.argument(f) + "</sub>"
	case r == '\'':
		return "′"
	case r == '-':
		return "−"
	case r == '*':
		return "∗"
	case f == italic && unicode.Is(unicode.Latin, r):
		return "<i>" + string(r) + "</i>"
	}
	return html.EscapeString(string(r))
}

func (s *formula) character() rune {
	r, size := utf8.DecodeRuneInString(s.rest)
	s.rest = s.rest[size:]
	return r
}

// enclosed reads what is between two delimiters, if that comes next.
func (s *formula) enclosed(open, close string) (inner string, found bool) {
	rest, isOpened := strings.CutPrefix(s.rest, open)
	if !isOpened {
		return "", false
	}
	inner, found = upTo(rest, close)
	if found {
		s.rest = rest[len(inner)+len(close):]
	}
	return inner, found
}

// spacedArgument reads an argument, and keeps the blanks at its ends.
func (s *formula) spacedArgument(f font) string {
	s.rest = strings.TrimLeftFunc(s.rest, unicode.IsSpace)
	if s.rest == "" {
		return ""
	}
	return s.item(f)
}

func (s *formula) argument(f font) string { return strings.TrimSpace(s.spacedArgument(f)) }

// commandName reads a run of letters, or else one character.
func (s *formula) commandName() string {
	start := s.rest
	s.rest = strings.TrimLeftFunc(s.rest, func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) })
	if len(s.rest) == len(start) {
		s.character()
	}
	return start[:len(start)-len(s.rest)]
}

// command reads what follows a backslash.
func (s *formula) command(f font) string {
	name := s.commandName()
	if sign, isKnown := signs()[name]; isKnown {
		return html.EscapeString(sign)
	}
	switch name {
	case "text", "textrm", "textnormal", "textsf", "mbox":
		return s.spacedArgument(prose)
	case "mathrm", "mathsf", "operatorname":
		return s.argument(upright)
	case "mathit", "mathcal", "mathscr":
		return s.argument(italic)
	case "textit", "emph":
		return "<em>" + s.spacedArgument(prose) + "</em>"
	case "mathbf", "textbf":
		return "<b>" + s.spacedArgument(upright) + "</b>"
	case "mathtt", "texttt":
		return "<code>" + s.spacedArgument(upright) + "</code>"
	case "mathbb":
		return strings.NewReplacer("N", "ℕ", "Z", "ℤ", "Q", "ℚ", "R", "ℝ", "B", "𝔹").Replace(s.argument(upright))
	case "overline", "bar":
		return `<span class="overline">` + s.argument(f) + "</span>"
	case "hat", "widehat":
		return s.argument(upright) + "\u0302"
	case "not":
		return " " + s.argument(upright) + "\u0338 "
	case "pmod":
		return " (mod " + s.argument(f) + ")"
	case "frac", "tfrac", "dfrac":
		numerator := s.argument(f)
		return "<sup>" + numerator + "</sup>/<sub>" + s.argument(f) + "</sub>"
	case "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "middle":
		s.rest = strings.TrimPrefix(s.rest, ".")
		return ""
	}
	unknown := `\` + name
	for {
		group, isGroup := s.enclosed("{", "}")
		if !isGroup {
			return html.EscapeString(unknown)
		}
		unknown += "{" + group + "}"
	}
}
