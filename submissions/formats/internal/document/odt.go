package document

import (
	"strings"

	"github.com/fsagrade/fsagrade/submissions/internal/flow"
)

// This file reads OpenDocument text. A formula is an embedded object there, and counts as a picture.

type openReader struct {
	out        flow.Writer
	looks      map[string]openLook // by the name of a style
	hasPicture bool
}

// An openLook is what a style does to text.
type openLook struct {
	raised, hidden bool
	font           string
}

func readOpenDocument(o *office) Text {
	root := o.part("content.xml")
	body := root.child("body", "text")
	if body == nil {
		return Text{}
	}
	r := openReader{looks: map[string]openLook{}}
	for _, style := range root.child("automatic-styles").all("style") {
		look := style.child("text-properties")
		position, _, _ := strings.Cut(look.attribute("text-position"), " ")
		strike := look.attribute("text-line-through-style")
		r.looks[style.attribute("name")] = openLook{
			raised: position == "super" || number(strings.TrimSuffix(position, "%")) > 0,
			hidden: strike != "" && strike != "none" || look.attribute("display") == "none",
			font:   look.attribute("font-name"),
		}
	}
	r.content(body, openLook{})
	return Text{Source: r.out.Finish(), Kind: OpenDocument, HasPicture: r.hasPicture}
}

func (r *openReader) content(parent *node, look openLook) {
	own := r.looks[parent.attribute("style-name")]
	look.raised = look.raised || own.raised
	look.hidden = look.hidden || own.hidden
	look.font = own.font
	for _, n := range parent.content() {
		switch n.name {
		case "tracked-changes", "annotation", "note":
		case "frame", "custom-shape", "g", "line", "connector", "circle", "ellipse", "rect", "path":
			r.hasPicture = true
		case "":
			if !look.hidden {
				r.out.Run(inFont(look.font, n.text), look.raised)
			}
		case "s":
			r.out.Run(strings.Repeat("\u00a0", min(max(number(n.attribute("c")), 1), maxSpan)), false)
		case "tab":
			r.out.Preformatted++
			r.out.Run("\t", false)
			r.out.Preformatted--
		case "line-break":
			r.out.LineBreak()
		case "p":
			r.content(n, look)
			r.out.LineBreak()
		case "h":
			r.content(n, look)
			r.out.EndHeading(min(max(number(n.attribute("outline-level")), 1), maxHeading))
		case "table", "table-row":
			r.out.EndRow()
			r.content(n, look)
			r.out.EndRow()
		case "table-cell", "covered-table-cell":
			r.out.StartCell()
			r.content(n, look)
		default:
			r.content(n, look)
		}
	}
}
