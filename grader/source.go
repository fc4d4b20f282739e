package grader

// A Source is one of a student's files, for a person to look at. It is
// untrusted, and is read anew at each call.
type Source struct {
	Path string // as in [Result]

	// Read returns the bytes of the file, and its text if it has any. Of a
	// word processor's document or a text box, that is what was typed into it.
	Read func() (data []byte, text string, err error)
}
