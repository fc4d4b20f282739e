package gradebook

import "slices"

// Moodle's worksheet translates every heading, and "Participant 5207" as well.
var (
	moodleIdentifier = pattern(`^(\D+)(\d+)$`)
	participantWord  = pattern(`(?i)^(?:part[ie]cipant|teilnehme|deelnemer|uczestnik|участник)\D*\d+$`)
)

const (
	fullNameHeading heading = "Full name|Vollständiger Name|Nom complet|Nombre completo|Nome completo|Volledige naam"
	idNumberHeading heading = "ID number|ID-Nummer|Matrikelnummer|Numéro d'identification|Número de ID"
	groupHeading    heading = "Group|Gruppe|Groupe|Grupo|Gruppo|Groep|Grupa|Группа"
	gradeHeading    heading = "Grade|Bewertung|Note|Calificación|Nota|Valutazione|Cijfer|Ocena|Оценка"
	maximumHeading  heading = "Maximum Grade|Bestwertung|Note maximale|Calificación máxima|Nota máxima|Voto massimo"
)

// markedIdentifier returns the column that is plainly the identifiers, or absent.
func markedIdentifier(t table) int {
	for c, text := range t.header {
		values := t.values(c)
		if len(values) > 0 && participantWord().MatchString(values[0]) && !participantWord().MatchString(text) {
			return c
		}
	}
	column := t.find("Identifier")
	if values := t.values(column); len(values) > 0 && !moodleIdentifier().MatchString(values[0]) {
		return absent
	}
	return column
}

func hasMoodleMarks(t table) bool { return markedIdentifier(t) != absent }

// startsLikeMoodle reports whether the first column is one word with a number
// after it, under a heading that does not say that it is something else.
func startsLikeMoodle(t table) bool {
	values := t.values(0)
	if len(t.header) <= 3 || len(values) == 0 {
		return false
	}
	if slices.Contains(t.findAll(usernameHeading, firstNameHeading, lastNameHeading, "Student|Name"), 0) {
		return false
	}
	word, _ := splitIdentifier(values[0])
	return word != "" && t.holdsOnly(0, func(value string) bool {
		other, _ := splitIdentifier(value)
		return other == word
	})
}

// splitIdentifier cuts "Participant 5207" in two. Both are "" for any other text.
func splitIdentifier(identifier string) (word, number string) {
	match := moodleIdentifier().FindStringSubmatch(identifier)
	if match == nil {
		return "", ""
	}
	return match[1], match[2]
}

func readMoodle(t table) export {
	identifier := max(markedIdentifier(t), 0)
	e := export{platform: moodle, ids: []idColumn{{column: identifier, kind: moodleParticipant}}}
	e.addPersonalIDs(t, t.findAll(idNumberHeading, usernameHeading)...)
	e.names = t.findAll(fullNameHeading)
	if len(e.names) == 0 && isTranslated(t) && t.find(groupHeading) != identifier+1 {
		e.names = []int{identifier + 1}
	}
	// "Note" is French for a grade, but beside "Grade" it is the instructor's own column.
	if grade := t.findOr("Grade", t.find(gradeHeading)); grade != absent {
		e.grades = []gradeColumn{{column: grade, title: t.header[grade]}}
	}
	e.maximum = func(column int) (float64, bool) {
		for _, value := range t.values(moodleMaximumColumn(t, column)) {
			if isNumber(value) {
				return parseNumber(value)
			}
		}
		return 0, false
	}
	return e
}

func isTranslated(t table) bool { return !t.has("Identifier") || !t.has("Grade") }

// moodleMaximumColumn falls back on a column with one number in every row:
// the one after the grades, or else the only one written with decimals.
func moodleMaximumColumn(t table, grades int) int {
	if t.has(maximumHeading) || !isTranslated(t) {
		return t.find(maximumHeading)
	}
	constant := t.columnsWhere(func(c int) bool {
		values := slices.Compact(t.values(c))
		return c != grades && len(values) == 1 && isNumber(values[0])
	})
	if slices.Contains(constant, grades+1) {
		return grades + 1
	}
	constant = slices.DeleteFunc(constant, func(c int) bool { return t.holdsOnly(c, wholeNumber().MatchString) })
	if len(constant) == 1 {
		return constant[0]
	}
	return absent
}
