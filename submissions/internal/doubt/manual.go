package doubt

// InScan is a file that is left to a person for a manual problem, and may hold a missing answer too.
type InScan struct{ Path string }

func (d InScan) String() string {
	return "The answer may be in " + d.Path + ", which only a person can read."
}
