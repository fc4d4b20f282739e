//go:build !js

package main

import "log"

func main() {
	log.SetFlags(0)
	log.Fatal("this program runs only in a browser; make its page with: fsagrade pack SPEC --for web --out FILE.html")
}
