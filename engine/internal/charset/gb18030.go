//go:build !js

package charset

import "golang.org/x/text/encoding/simplifiedchinese"

func decodeGB18030(data []byte) (string, bool) {
	text, err := simplifiedchinese.GB18030.NewDecoder().Bytes(data)
	return string(text), err == nil
}
