//go:build js && wasm

// The WebAssembly program. It runs the page, or in a Web Worker the engine.
// static/src/boot.ts and worker.ts set up the globals that it finds.
package main

import (
	"runtime"
	"runtime/debug"
	"syscall/js"

	"github.com/cropn2o/cropn2o/web"
)

func main() {
	// The collector shares the only thread, and WebAssembly never gives memory back. So the heap may grow only 20 % between collections.
	// The ballast is never touched but counts as live, or a small heap would call it all the time.
	debug.SetGCPercent(20)
	defer runtime.KeepAlive(make([]byte, 160<<20))
	if host := js.Global().Get("cropn2oWorker"); host.Truthy() {
		serve(host)
	} else {
		show(js.Global().Get("cropn2oPage"))
	}
}

func show(host js.Value) {
	err := web.RunPage([]byte(host.Get("start").String()), func(action string, argument []byte, done func([]byte, string, string)) {
		if done == nil {
			host.Call("act", action, string(argument))
			return
		}
		var callback js.Func
		callback = js.FuncOf(func(_ js.Value, reply []js.Value) any {
			callback.Release()
			go done([]byte(reply[0].String()), reply[1].String(), reply[2].String())
			return nil
		})
		host.Call("act", action, string(argument), callback)
	})
	if err != nil {
		host.Call("fail", err.Error())
	}
}

func serve(host js.Value) {
	work := web.NewWorker(func(id string, most int) (data []byte, sha256 string) {
		copied := make(chan struct{})
		receive := js.FuncOf(func(_ js.Value, stored []js.Value) any {
			bytes := stored[0].Get("bytes")
			data, sha256 = make([]byte, bytes.Length()), stored[0].Get("sha256").String()
			js.CopyBytesToGo(data, bytes)
			close(copied)
			return nil
		})
		defer receive.Release()
		host.Call("lend", id, most, receive)
		<-copied
		return data, sha256
	})
	// Jobs run outside the callback, where they may wait for a file.
	requests := make(chan string, 1)
	host.Call("ready", js.FuncOf(func(_ js.Value, request []js.Value) any {
		requests <- request[0].String()
		return nil
	}))
	for request := range requests {
		host.Call("finish", outcome(work([]byte(request), func(fraction float64) { host.Call("progress", fraction) })))
	}
}

func outcome(value, attachment []byte, err error) map[string]any {
	if err != nil {
		return map[string]any{"failure": err.Error()}
	}
	reply := map[string]any{"value": string(value)}
	if attachment != nil {
		bytes := js.Global().Get("Uint8Array").New(len(attachment))
		js.CopyBytesToJS(bytes, attachment)
		reply["attachment"] = bytes
	}
	return reply
}
