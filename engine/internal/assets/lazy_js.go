//go:build lazyassets

package assets

import (
	"embed"
	"errors"
	"syscall/js"
)

// Every visit needs the opening example, so it comes with the program. The build puts all other files beside it.
//
//go:embed files/china-provinces-2005-2024.csv
var withProgram embed.FS

// read asks static/src/worker.ts for the file. If that cannot be loaded, the page ends the worker and says why.
func read(name string) ([]byte, error) {
	if data, err := withProgram.ReadFile("files/" + name); err == nil {
		return data, nil
	}
	worker := js.Global().Get("cropn2oWorker")
	if !worker.Truthy() {
		return nil, errors.New(name + " was read outside a job")
	}
	arrived := make(chan js.Value, 1)
	receive := js.FuncOf(func(_ js.Value, bytes []js.Value) any {
		arrived <- bytes[0]
		return nil
	})
	defer receive.Release()
	worker.Call("asset", name).Call("then", receive)
	bytes := <-arrived
	data := make([]byte, bytes.Length())
	js.CopyBytesToGo(data, bytes)
	return data, nil
}
