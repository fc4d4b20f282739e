package gradebook

import (
	"slices"
	"strings"
)

// A platform is an LMS, by the name of its download's layout.
type platform string

const (
	canvas      platform = "canvas"
	moodle      platform = "moodle"
	brightspace platform = "brightspace"
	blackboard  platform = "blackboard"
	gradescope  platform = "gradescope"
)

func (p platform) title() string { return strings.ToUpper(string(p[:1])) + string(p[1:]) }

// An export says what the columns of one platform's gradebook hold.
type export struct {
	platform platform
	ids      []idColumn // the first that is not blank names a row in notices
	names    []int      // the columns that make up a full name
	grades   []gradeColumn
	// maximum returns what a column is out of, if the file says.
	maximum func(column int) (float64, bool)
}

type idColumn struct {
	column int
	kind   kind
}

type gradeColumn struct {
	column int
	title  string // the heading without what the platform adds
}

// Headings that several platforms share. A translation that is not listed is
// found by its place or its values.
const (
	firstNameHeading heading = "First Name|FirstName|Vorname|Prénom|Nombre|Nome|Voornaam"
	lastNameHeading  heading = "Last Name|LastName|Nachname|Nom|Nom de famille|Apellido|Apellidos|Sobrenome|" +
		"Cognome|Achternaam"
	usernameHeading heading = "Username|Benutzername|Anmeldename|Nom d'utilisateur|Nom d’utilisateur|" +
		"Nombre de usuario|Nome de usuário|Nome utente|Gebruikersnaam"
	emailHeading heading = "Email|Email address"
)

// A shape is one sign of a platform's export.
type shape struct {
	fits func(table) bool
	read func(table) export
}

// recognise tries the marks that only one platform writes before those that
// others can have too, such as a column of usernames.
func recognise(t table) (export, bool) {
	if len(t.columnsWhere(func(c int) bool { return t.header[c] != "" })) < 2 {
		return export{}, false // a title
	}
	for _, s := range []shape{
		{fits: hasBrightspaceMarks, read: readBrightspace},
		{fits: hasBlackboardMarks, read: readBlackboard},
		{fits: hasMoodleMarks, read: readMoodle},
		{fits: hasCanvasMarks, read: readCanvas},
		{fits: startsLikeMoodle, read: readMoodle},
		{fits: func(t table) bool { return t.has(usernameHeading) }, read: readBlackboard},
	} {
		if s.fits(t) {
			return s.read(t), true
		}
	}
	return export{}, false
}

// addPersonalIDs adds columns of ids that people use, and every column of e-mail addresses.
func (e *export) addPersonalIDs(t table, columns ...int) {
	addresses := t.columnsWhere(func(c int) bool {
		return emailHeading.matches(t.header[c]) || t.holdsOnly(c, isAddress)
	})
	for _, column := range slices.Concat(columns, addresses) {
		e.ids = append(e.ids, idColumn{column: column, kind: personalID})
	}
}

func isAddress(text string) bool { return strings.Contains(text, "@") }

// ambiguousThousand matches "1,000", which is 1 in some languages.
var ambiguousThousand = pattern(`^\d{1,3}[.,]\d{3}$`)

// maximumInHeading reads what a pattern captured, unless it can be read in two ways.
func maximumInHeading(match []string) (float64, bool) {
	if match == nil || ambiguousThousand().MatchString(match[1]) {
		return 0, false
	}
	return parseNumber(match[1])
}
