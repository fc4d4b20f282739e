package main

import (
	"syscall/js"

	"github.com/fsagrade/fsagrade/cmd/internal/engine"
)

// main gives worker.js the function fsagrade(request, data), which returns the bytes of a reply, or an error's text.
func main() {
	var e engine.Engine
	js.Global().Set("fsagrade", js.FuncOf(func(_ js.Value, args []js.Value) any {
		data := make([]byte, args[1].Length())
		js.CopyBytesToGo(data, args[1])
		reply, err := e.Call([]byte(args[0].String()), data)
		if err != nil {
			return err.Error()
		}
		out := js.Global().Get("Uint8Array").New(len(reply))
		js.CopyBytesToJS(out, reply)
		return out
	}))
	select {}
}
