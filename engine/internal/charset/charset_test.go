package charset

import "testing"

// The bytes are from iconv. With GOOS=js and Go's go_js_wasm_exec, this tests Node's decoder.
func TestLegacy(t *testing.T) {
	for data, want := range map[string][2]string{
		"\xb5\xd8\xc7\xf8,\xc4\xea":                {"地区,年", "GBK/GB18030"},
		"\xb9\xab\xc7\xea\xb6\xd6\x81\x30\x85\x35": {"公顷吨²", "GBK/GB18030"},
		"C\xf4te,T\xfcrkiye \x96 \x80":             {"Côte,Türkiye – €", "Windows-1252"},
	} {
		if text, encoding := Legacy([]byte(data)); text != want[0] || encoding != want[1] {
			t.Errorf("%q as %s, want %q", text, encoding, want)
		}
	}
}
