// Workbench is the grader inside the page that fsagrade pack writes. It is built for js/wasm.
package main
