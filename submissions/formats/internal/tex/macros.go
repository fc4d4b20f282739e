package tex

import (
	"strconv"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// texMacros holds the macros that a document defines, by name with the backslash.
type texMacros map[string]texMacro

type texMacro struct {
	body      string
	arguments int
	optional  *string // the default of the first argument, if it is optional
}

// collect takes the definitions in text. It leaves out one that it cannot
// follow, and using that in a picture is then an error.
func (m texMacros) collect(text string) {
	for s := (&scanner{rest: text}); s.rest != ""; {
		s.skipToCommand()
		if defined, ok := m.define(s.token(), s); defined && !ok && (s.at("{") || s.at("[")) {
			return // it is never closed, and trying each later one would take quadratic time
		}
	}
}

// define reads the definition that command starts, if it starts one.
func (m texMacros) define(command string, s *scanner) (isDefinition, ok bool) {
	var macro texMacro
	var name string
	switch command {
	case `\newcommand`, `\renewcommand`, `\providecommand`, `\DeclareRobustCommand`, `\DeclareMathOperator`:
		s.accept("*")
		name, _ = s.argument()
		if count, given := s.brackets(); given {
			macro.arguments, _ = strconv.Atoi(strings.TrimSpace(count))
			macro.arguments = min(max(macro.arguments, 0), 9)
			if initial, given := s.brackets(); given {
				macro.optional = &initial
			}
		}
		macro.body, ok = s.argument()
	case `\def`, `\gdef`, `\edef`:
		name, _ = s.argument()
		for macro.arguments < 9 && s.accept("#"+strconv.Itoa(macro.arguments+1)) {
			macro.arguments++
		}
		macro.body, ok = s.braces()
	case `\let`:
		name, _ = s.argument()
		s.accept("=")
		macro.body, ok = s.argument()
		if earlier, defined := m[macro.body]; defined {
			macro = earlier
		}
	default:
		return false, false
	}
	name = strings.TrimSpace(name)
	_, exists := m[name]
	_, builtIn := texSymbols[name]
	switch {
	case command == `\providecommand` && (exists || builtIn):
	case ok && !(builtIn && isEpsilonCommand(name)): // restyling ε does not change its meaning
		macro.body = strings.ReplaceAll(macro.body, "\n", " ")
		m[name] = macro
	default:
		delete(m, name)
	}
	return true, ok
}

// expand replaces the macros in text, which starts on the given line. What
// follows a macro stays on its line.
func (m texMacros) expand(text string, line int) (string, error) {
	e := texExpansion{macros: m, room: maxExpansion}
	err := e.expand(&scanner{rest: text, line: line}, 0)
	return e.out.String(), err
}

type texExpansion struct {
	macros texMacros
	out    strings.Builder
	room   int
}

func (e *texExpansion) expand(s *scanner, depth int) error {
	for {
		e.out.WriteString(s.skipToCommand())
		if s.rest == "" {
			return nil
		}
		line := s.line
		command := s.token()
		macro, isMacro := e.macros[command]
		isDefinition, ok := e.macros.define(command, s)
		switch {
		case isDefinition && !ok:
			return text.ErrorAt(line,
				"fsagrade cannot follow this %s; define the macro with \\newcommand, or write it out", command)
		case isDefinition:
		case !isMacro:
			e.out.WriteString(command)
			continue
		case depth == text.MaxNesting:
			return text.ErrorAt(line, "%s nests macros more than %d deep; write it out", text.Clip(command),
				text.MaxNesting)
		default:
			body, ok := macro.apply(s, e.room)
			e.room -= len(body) + 1
			if e.room < 0 {
				return text.ErrorAt(line, "%s expands to more than %d MiB; write it out", text.Clip(command),
					maxExpansion>>20)
			} else if !ok {
				return text.ErrorAt(line, "%s lacks an argument; add it in braces", text.Clip(command))
			}
			if err := e.expand(&scanner{rest: body, line: line}, depth+1); err != nil {
				return err
			}
			if text.Letters(s.rest) > 0 && endsInCommand(body) {
				e.out.WriteByte(' ')
			}
		}
		if depth == 0 {
			e.out.WriteString(strings.Repeat("\n", s.line-line))
		}
	}
}

func endsInCommand(written string) bool {
	at := strings.LastIndexByte(written, '\\')
	return at >= 0 && at+1+text.Letters(written[at+1:]) == len(written)
}

// apply reads the arguments of a macro and returns its body with them filled
// in, stopping once that is longer than room.
func (macro texMacro) apply(s *scanner, room int) (string, bool) {
	arguments := make([]string, macro.arguments)
	for i := range arguments {
		var ok bool
		if i > 0 || macro.optional == nil {
			arguments[i], ok = s.argument()
			if !ok {
				return "", false
			}
			continue
		}
		arguments[i], ok = s.brackets()
		if !ok {
			arguments[i] = *macro.optional
		}
	}
	var b strings.Builder
	for i := 0; i < len(macro.body) && b.Len() <= room; i++ {
		c := macro.body[i]
		if c == '#' && i+1 < len(macro.body) && int(macro.body[i+1]-'1') < len(arguments) {
			i++
			b.WriteString(strings.ReplaceAll(arguments[macro.body[i]-'1'], "\n", " "))
		} else {
			b.WriteByte(c)
		}
	}
	return b.String(), true
}

// maxExpansion is how many bytes macros and styles may add to a picture.
const maxExpansion = 1 << 20
