package wording

// NFATask asks for an NFA.
type NFATask struct {
	ForbidEpsilon, AllowMultipleStarts bool
	MaxStates                          int
}

func (NFATask) Subject() string           { return "NFA" }
func (NFATask) Extension() string         { return machineExtension }
func (NFATask) Help(symbol string) string { return arrowsHelp(symbol) }

func (t NFATask) Demands() []string {
	demands := stateLimit(t.MaxStates)
	if t.ForbidEpsilon {
		demands = append(demands, "Use no ε-moves.")
	}
	if t.AllowMultipleStarts {
		demands = append(demands, "There may be several start states.")
	}
	return demands
}
