package wasm

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	// cacheVariable names a folder to use in place of the user's cache.
	cacheVariable = "FSAGRADE_CACHE"
	cachePrefix   = "workbench-"
	// keptFor is how long a build stays once a newer one is stored. Each takes about 4 MB.
	keptFor = 7 * 24 * time.Hour
)

// FromSource is [Load] for the module in source.
func FromSource(source fs.FS, onCompile func()) (Build, error) {
	path, pathErr := cachePath(source)
	if pathErr == nil {
		if build, err := readCached(path); err == nil {
			return build, nil
		}
	}
	goCommand, err := findGo()
	if err != nil {
		return Build{}, err
	}
	onCompile()
	build, err := compile(goCommand, source)
	if err == nil && pathErr == nil {
		_ = store(path, build) // without a cache, the next run compiles again
	}
	return build, err
}

// cachePath returns the file for the build of source, which is named by a hash of it.
func cachePath(source fs.FS) (string, error) {
	dir := os.Getenv(cacheVariable)
	if dir == "" {
		userCache, err := os.UserCacheDir()
		if err != nil {
			return "", err
		}
		dir = filepath.Join(userCache, "fsagrade")
	}
	hash := sha256.New()
	err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(name, "_test.go") {
			return err
		}
		data, err := fs.ReadFile(source, name)
		fmt.Fprintf(hash, "%q %d\n%s", name, len(data), data)
		return err
	})
	return filepath.Join(dir, fmt.Sprintf("%s%x.zip", cachePrefix, hash.Sum(nil))), err
}

func readCached(path string) (Build, error) {
	bundle, err := os.ReadFile(path)
	if err != nil {
		return Build{}, err
	}
	return unbundle(bundle)
}

// store writes under another name and then renames, so that runs at once never see half a file.
func store(path string, build Build) error {
	bundle, err := build.Bundle()
	if err != nil {
		return err
	}
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	removeOld(dir)
	temporary, err := os.CreateTemp(dir, cachePrefix+"*.zip")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(bundle)
	if err := errors.Join(err, temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}

// removeOld does what it can. A build that is still wanted is only compiled again.
func removeOld(dir string) {
	names, _ := fs.Glob(os.DirFS(dir), cachePrefix+"*.zip")
	for _, name := range names {
		path := filepath.Join(dir, name)
		if info, err := os.Lstat(path); err == nil && time.Since(info.ModTime()) > keptFor {
			_ = os.Remove(path)
		}
	}
}
