package charset

import "syscall/js"

// decodeGB18030 borrows the browser's decoder, which spares the page's download the tables.
func decodeGB18030(data []byte) (text string, ok bool) {
	defer func() { _ = recover() }() // a Node.js built without ICU throws
	bytes := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(bytes, data)
	return js.Global().Get("TextDecoder").New("gb18030").Call("decode", bytes).String(), true
}
