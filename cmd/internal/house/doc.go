// Package house has no code. Its tests hold the whole module to its layout and its style.
package house
