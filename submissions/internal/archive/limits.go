package archive

// The limits on what a class may hold. Those on one file are in package formats.
const (
	// MaxFiles and maxFolderDepth bound the walk through one student's work.
	MaxFiles       = 10_000
	maxFolderDepth = 32

	// maxZipEntries bounds a zip, and MaxZipDepth the archives inside one another
	// in a student's work.
	maxZipEntries = 200_000
	MaxZipDepth   = 3

	// maxZipBytes bounds a student's own archive, which is held in memory, and
	// what a tar unpacks to. MaxInflatedBytes bounds all that is read of one
	// student's work.
	maxZipBytes      = 64 << 20
	MaxInflatedBytes = 128 << 20

	// LargeBytes is the size above which only one file at a time is read and
	// graded, so that peak memory does not depend on the number of jobs.
	LargeBytes = 128 << 10
)
