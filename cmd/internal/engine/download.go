package engine

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"maps"
	"path"
	"slices"
	"time"
)

const (
	// savedName starts with a dot, so grading passes the file over.
	savedName = ".fsagrade-workbench.json"
	// savedVersion changes if an older page would misread the file.
	savedVersion = 1
	// maxSavedBytes bounds what is unpacked from one entry of a zip.
	maxSavedBytes = 64 << 20
)

// savedWork holds the exact answers, with what the visible files cannot: bends, and unfinished work.
type savedWork struct {
	Version int                    `json:"version"`
	Answers map[string]savedAnswer `json:"answers"`
}

// A savedAnswer leaves out the bytes of attachments, which the zip has already.
type savedAnswer struct {
	Answer   answer   `json:"answer"`
	Attached []string `json:"attached"` // the checksum of each attachment
	Visible  []string `json:"visible"`  // the checksums of all the files that were written for it
}

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

func (e *Engine) download(all answers) ([]byte, error) {
	files := map[string][]byte{}
	saved := savedWork{Version: savedVersion, Answers: map[string]savedAnswer{}}
	for _, p := range e.assignment.Problems {
		own, err := all[p.ID].files(p)
		if err != nil {
			return nil, err
		}
		if len(own) > 0 {
			maps.Copy(files, own)
			saved.Answers[p.ID] = newSavedAnswer(all[p.ID], own)
		}
	}
	var err error
	files[savedName], err = json.Marshal(saved)
	if err != nil {
		return nil, err
	}
	return zipOf(files)
}

func newSavedAnswer(a answer, visible map[string][]byte) savedAnswer {
	saved := savedAnswer{Answer: answer{Drawing: a.Drawing, Text: a.Text}}
	for _, f := range a.Files {
		saved.Answer.Files = append(saved.Answer.Files, attachment{Name: f.Name})
		saved.Attached = append(saved.Attached, checksum(f.Data))
	}
	for _, data := range visible {
		saved.Visible = append(saved.Visible, checksum(data))
	}
	slices.Sort(saved.Visible)
	return saved
}

func zipOf(files map[string][]byte) ([]byte, error) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		entry, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(files[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return b.Bytes(), err
}

// savedIn returns the saved answers in a zip. There are none if it is anything else, or of another version.
func savedIn(data []byte) map[string]savedAnswer {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil
	}
	at := slices.IndexFunc(archive.File, func(f *zip.File) bool { return path.Base(f.Name) == savedName })
	if at < 0 {
		return nil
	}
	entry, err := archive.File[at].Open()
	if err != nil {
		return nil
	}
	defer entry.Close()
	var saved savedWork
	err = json.NewDecoder(io.LimitReader(entry, maxSavedBytes)).Decode(&saved)
	if err != nil || saved.Version != savedVersion {
		return nil
	}
	return saved.Answers
}

// restore returns the exact answer, unless the files that were found for its problem are not those written for it.
func (s savedAnswer) restore(found []foundFile) (a answer, ok bool) {
	byChecksum := map[string][]byte{}
	for _, f := range found {
		byChecksum[checksum(f.data)] = f.data
	}
	unchanged := slices.Equal(slices.Sorted(maps.Keys(byChecksum)), slices.Compact(s.Visible))
	if !unchanged || !s.Answer.isValid() || len(s.Attached) != len(s.Answer.Files) {
		return answer{}, false
	}
	for i, sum := range s.Attached {
		s.Answer.Files[i].Data = append([]byte{}, byChecksum[sum]...)
	}
	return s.Answer, true
}
