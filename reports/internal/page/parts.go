package page

// This file lends parts of the reports to the workbench, so that the two look alike.

// Style returns the style sheet that all pages share.
func Style() string { return style }
