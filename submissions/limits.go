package submissions

// The limits on what a class may hold. Those on one file are in package formats.
const (
	// maxFiles and maxFolderDepth bound the walk through one student's work.
	maxFiles       = 10_000
	maxFolderDepth = 32

	// largeBytes is the size above which only one file at a time is read and
	// graded, so that peak memory does not depend on the number of jobs.
	largeBytes = 128 << 10
)
