package submissions

// The limits on what a class may hold. Those on one file are in package formats.
const (
	// maxFiles and maxFolderDepth bound the walk through one student's work.
	maxFiles       = 10_000
	maxFolderDepth = 32

	// maxZipEntries bounds a zip, and maxZipDepth the archives inside one another
	// in a student's work.
	maxZipEntries = 200_000
	maxZipDepth   = 3

	// maxZipBytes bounds a student's own archive, which is held in memory, and
	// what a tar unpacks to. maxInflatedBytes bounds all that is read of one
	// student's work.
	maxZipBytes      = 64 << 20
	maxInflatedBytes = 128 << 20

	// maxInspected is how many files that match no problem are looked into.
	maxInspected = 100

	// mappedBytes is the size above which a named file is mapped, not copied.
	mappedBytes = 1 << 20

	// largeBytes is the size above which only one file at a time is read and
	// graded, so that peak memory does not depend on the number of jobs.
	largeBytes = 128 << 10
)
