package session

import "github.com/cropn2o/cropn2o/engine"

// fieldKind names field tables, which engine.Read refuses because they are no input of an inventory.
func fieldKind(file engine.File) string {
	if file.IsFieldTable() {
		return "field"
	}
	return ""
}
