// Package machine writes machines: in each file format, as pictures, and as
// accounts of their runs and languages. The readers of the file formats get
// the same machine back from what it writes.
package machine
