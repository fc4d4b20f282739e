package jflap

// An element is the part that an XML element plays in a JFLAP file, which
// follows from its name and its parent's part.
type element uint8

const (
	inDocument element = iota
	inUnknown          // nothing that bears on the language may be in here
	inKind             // <type>
	inExpression

	// JFLAP 4 to 7.
	inRoot
	inAutomaton
	inState
	inX
	inY
	inInitial
	inFinal
	inLabel
	inTransition
	inFrom
	inTo
	inRead

	// JFLAP 8, where most things are a <structure> with a type.
	inStructure
	inStateSet
	inStartSet
	inFinalSet
	inTransitionSet
	inState8
	inStartState8
	inFinalState8
	inName8
	inID8
	inTransition8
	inFrom8
	inTo8
	inPointMap
	inStatePoint
	inLabelMap
	inStateLabel
	inPoint8

	misplaced // it bears on the language, and JFLAP would not put it here
)

func childElement(parent element, name string, attrs []xmlAttr) element {
	switch parent {
	case inDocument:
		if _, typed := attribute(attrs, "type"); typed {
			return structureElement(attrs)
		}
		return inRoot
	case inRoot, inAutomaton:
		switch name {
		case "state", "block":
			return inState
		case "transition":
			return inTransition
		case "type":
			return inKind
		case "expression":
			return inExpression
		case "automaton":
			return inAutomaton
		}
	case inState:
		switch name {
		case "x":
			return inX
		case "y":
			return inY
		case "initial":
			return inInitial
		case "final":
			return inFinal
		case "label":
			return inLabel
		}
	case inTransition:
		switch name {
		case "from":
			return inFrom
		case "to":
			return inTo
		case "read":
			return inRead
		case "controlx", "controly":
			return inUnknown
		}
		return misplaced
	case inFrom, inTo, inRead, inID8:
		return misplaced
	default:
		if parent >= inStructure {
			return childElement8(parent, name, attrs)
		}
	}
	return unknownElement(name)
}

func childElement8(parent element, name string, attrs []xmlAttr) element {
	switch {
	case parent == inStructure && name == "structure":
		return structureElement(attrs)
	case parent == inStructure && name == "expression":
		return inExpression
	case parent == inStructure && name == "state_point_map":
		return inPointMap
	case parent == inStructure && name == "state_label_map":
		return inLabelMap
	case parent == inStateSet && name == "state":
		return inState8
	case parent == inStartSet && name == "state":
		return inStartState8
	case parent == inFinalSet && name == "state":
		return inFinalState8
	case parent == inTransitionSet:
		return inTransition8
	case parent == inTransition8 && name == "from":
		return inFrom8
	case parent == inTransition8 && name == "to":
		return inTo8
	case parent == inTransition8 && name == "input":
		return inRead
	case parent == inTransition8:
		return misplaced
	case parent == inPointMap:
		return inStatePoint
	case parent == inLabelMap:
		return inStateLabel
	case parent == inStatePoint && name == "state", name == "id":
		return inID8
	case name == "name":
		return inName8
	case name == "value":
		return inLabel
	case name == "point":
		return inPoint8
	case name == "x":
		return inX
	case name == "y":
		return inY
	}
	return unknownElement(name)
}

func structureElement(attrs []xmlAttr) element {
	kind, _ := attribute(attrs, "type")
	switch kind {
	case "state_set":
		return inStateSet
	case "start_state":
		return inStartSet
	case "final_states":
		return inFinalSet
	case "transition_set":
		return inTransitionSet
	}
	return inStructure
}

func unknownElement(name string) element {
	switch name {
	case "state", "transition", "fsa_trans", "initial", "final":
		return misplaced
	}
	return inUnknown
}
