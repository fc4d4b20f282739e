package wording

// DFATask asks for a DFA.
type DFATask struct {
	AllowPartial, Minimal bool
	MaxStates             int
}

func (DFATask) Subject() string           { return "DFA" }
func (DFATask) Extension() string         { return machineExtension }
func (DFATask) Help(symbol string) string { return arrowsHelp(symbol) }

func (t DFATask) Demands() []string {
	demands := []string{completeness(t.AllowPartial)}
	if t.Minimal {
		demands = append(demands, "It must be minimal.")
	}
	return append(demands, stateLimit(t.MaxStates)...)
}

func completeness(allowPartial bool) string {
	if allowPartial {
		return "The DFA may leave out moves."
	}
	return "The DFA needs one move from each state on each symbol."
}
