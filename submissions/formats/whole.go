package formats

// DocumentText returns the text of a file as the readers see it: decoded, and out
// of its container if it is a web page or an office document, whose headings then
// start with #. hasPicture says that the file also shows something that the text lacks.
func DocumentText(data []byte) (text string, hasPicture bool, err error) {
	doc, err := containerText(data)
	return doc.Source, doc.HasPicture, err
}
