package display

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"unicode/utf8"

	"github.com/fsagrade/fsagrade/grader/automata"
)

// WriteJSON writes value as indented JSON that is safe to print.
func WriteJSON[T any](w io.Writer, value T) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		return err
	}
	_, err := w.Write(InertJSON(text.Bytes()))
	return err
}

// InertJSON does for JSON what [Plain] does for text, by escapes that change no value.
func InertJSON(text []byte) []byte {
	needsEscape := func(r rune) bool { return r > '~' && isHidden(r) }
	if slices.ContainsFunc(text, func(b byte) bool { return b > '~' }) && bytes.ContainsFunc(text, needsEscape) {
		var escaped []byte
		for _, r := range string(text) {
			if needsEscape(r) {
				escaped = fmt.Appendf(escaped, `\u%04x`, r)
			} else {
				escaped = utf8.AppendRune(escaped, r)
			}
		}
		text = escaped
	}
	if bytes.Contains(text, []byte("##[")) {
		return bytes.ReplaceAll(text, []byte("##["), []byte(`##\u005b`))
	}
	return text
}

// OrEmpty has a nil list encoded as [], and not as null.
func OrEmpty(list []string) []string {
	if list == nil {
		return []string{}
	}
	return list
}

// SpellWords spells words in full, as JSON holds them. It never returns nil.
func SpellWords(alphabet *automata.Alphabet, words []automata.Word) []string {
	spelled := make([]string, len(words))
	for i, w := range words {
		spelled[i] = alphabet.Spell(w)
	}
	return spelled
}
