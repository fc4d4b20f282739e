package jflap

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/fsagrade/fsagrade/submissions/formats/internal/text"
)

// An xmlHandler receives the elements of a document in order.
type xmlHandler interface {
	open(name string, attrs []xmlAttr, offset int)
	text(chars string)
	close()
}

type xmlAttr struct{ name, value string }

func attribute(attrs []xmlAttr, name string) (string, bool) {
	for _, a := range attrs {
		if a.name == name {
			return a.value, true
		}
	}
	return "", false
}

// decodeXML reads any XML with encoding/xml, which expands no entities of the
// document's own and fetches nothing.
func decodeXML(source string, h xmlHandler) error {
	if err := text.CheckDensity(source, "=", "attributes", text.BytesPerAttribute); err != nil {
		return err
	}
	decoder := xml.NewDecoder(strings.NewReader(source))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var attrs []xmlAttr
	for depth := 0; ; {
		offset := int(decoder.InputOffset())
		token, err := decoder.Token()
		if err == io.EOF {
			return nil
		}
		if err != nil {
			reason := strings.TrimPrefix(err.Error(), "xml: ")
			if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
				reason = syntax.Msg
			}
			return text.ErrorAt(text.LineAt(source, int(decoder.InputOffset())),
				"the file is damaged or cut short (%s); save it again from JFLAP", text.Clip(reason))
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			if depth > text.MaxNesting {
				return text.ErrorAt(text.LineAt(source, offset),
					"elements are nested more than %d deep; save the file again from JFLAP", text.MaxNesting)
			}
			attrs = attrs[:0]
			for _, a := range token.Attr {
				attrs = append(attrs, xmlAttr{name: a.Name.Local, value: a.Value})
			}
			h.open(token.Name.Local, attrs, offset)
		case xml.EndElement:
			depth--
			h.close()
		case xml.CharData:
			h.text(string(token))
		}
	}
}
