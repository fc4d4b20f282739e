package document

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// This file opens office documents, which are zips of XML parts.

const (
	// maxInflated bounds what the parts that are read may unpack to in all. A page of text is about 50 KB.
	maxInflated = 16 << 20
	// maxNodes bounds the elements and texts of those parts, and the cells of a sheet.
	maxNodes = 500_000
	// maxDepth bounds the nesting of XML elements and RTF groups. Word's drawings reach about 30.
	maxDepth = 128
	// maxSpan bounds the columns that one cell covers. Word's tables have at most 63.
	maxSpan = 64
)

var (
	errDamaged  = errors.New("it is damaged")
	errTooLarge = fmt.Errorf("it unpacks to more than %d MiB, or %d elements or cells", maxInflated>>20, maxNodes)
	errTooDeep  = fmt.Errorf("it nests more than %d deep", maxDepth)
)

// Open returns the text of an RTF, Word, Excel or OpenDocument text file. For
// any other file, the Kind is [Plain] and there is no text.
func Open(data []byte) (Text, error) {
	var doc Text
	var err error
	switch {
	case bytes.HasPrefix(data, []byte(`{\rtf`)):
		doc, err = readRTF(data)
		doc.Kind = RichText
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		doc, err = readOffice(data)
	}
	if err != nil {
		return Text{}, fmt.Errorf("this is %s that fsagrade cannot read, as %v: %w", doc.Kind, err, ErrByHand)
	}
	return doc, nil
}

// An office is an open document. Once a part has failed, err is set and all parts are empty.
type office struct {
	files     map[string]*zip.File
	bytesLeft int64
	nodesLeft int
	err       error
}

func readOffice(data []byte) (Text, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return Text{}, nil // Check names what it can
	}
	o := &office{files: map[string]*zip.File{}, bytesLeft: maxInflated, nodesLeft: maxNodes}
	for _, f := range archive.File {
		o.files[f.Name] = f
	}
	var doc Text
	switch {
	case o.files["word/document.xml"] != nil:
		doc = readWord(o, "word/document.xml")
	case o.files["word/document2.xml"] != nil: // as Word for the web names it
		doc = readWord(o, "word/document2.xml")
	case o.files["xl/workbook.xml"] != nil:
		doc = readWorkbook(o)
	case o.files["content.xml"] != nil:
		doc = readOpenDocument(o)
	}
	if o.err != nil && doc.Kind == Plain {
		doc.Kind = OpenDocument
	}
	return doc, o.err
}

func (o *office) fail(err error) {
	if o.err == nil {
		o.err = err
	}
}

// part returns the root element of an XML part, or nil.
func (o *office) part(name string) *node {
	f := o.files[name]
	if f == nil || o.err != nil {
		return nil
	}
	if f.UncompressedSize64 > uint64(o.bytesLeft) { // package zip holds an entry to its stated size
		o.fail(errTooLarge)
		return nil
	}
	o.bytesLeft -= int64(f.UncompressedSize64)
	content, err := f.Open()
	if err != nil {
		o.fail(errDamaged)
		return nil
	}
	defer content.Close()
	root, err := o.parse(content)
	o.fail(err)
	return root
}

func (o *office) parse(content io.Reader) (*node, error) {
	decoder := xml.NewDecoder(content)
	open := []*node{{}}
	var root *node
	for {
		token, err := decoder.Token()
		switch {
		case err == io.EOF:
			return root, nil
		case err != nil:
			return nil, errDamaged
		case len(open) > maxDepth:
			return nil, errTooDeep
		case o.nodesLeft <= 0:
			return nil, errTooLarge
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			element := &node{name: token.Name.Local, attributes: token.Attr}
			parent.children = append(parent.children, element)
			o.nodesLeft--
			if len(open) == 1 {
				root = element
			}
			open = append(open, element)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.children = append(parent.children, &node{text: string(token)})
			o.nodesLeft--
		}
	}
}

// A node is an XML element, or text if it has no name. A nil node is an empty element.
type node struct {
	name       string // without its namespace
	text       string
	attributes []xml.Attr
	children   []*node
}

func (n *node) content() []*node {
	if n == nil {
		return nil
	}
	return n.children
}

// all returns the children that have a name.
func (n *node) all(name string) []*node {
	var found []*node
	for _, child := range n.content() {
		if child.name == name {
			found = append(found, child)
		}
	}
	return found
}

// child follows a path of names, taking the first child of each.
func (n *node) child(path ...string) *node {
	if len(path) == 0 {
		return n
	}
	for _, child := range n.content() {
		if child.name == path[0] {
			return child.child(path[1:]...)
		}
	}
	return nil
}

func (n *node) attribute(name string) string {
	if n != nil {
		for _, a := range n.attributes {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

// value returns the val attribute of a descendant, which is how Word writes a property.
func (n *node) value(path ...string) string { return n.child(path...).attribute("val") }

// ownText returns the text directly inside n.
func (n *node) ownText() string {
	var text strings.Builder
	for _, child := range n.content() {
		text.WriteString(child.text)
	}
	return text.String()
}

// number returns the number that digits spell, or 0.
func number(digits string) int {
	value, err := strconv.ParseInt(digits, 10, 32)
	if err != nil {
		return 0
	}
	return int(value)
}
