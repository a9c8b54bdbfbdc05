package table

import (
	"bytes"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Shapefile is said of any of a shapefile's parts.
var Shapefile = msg.T("This is a shapefile, or a part of one. To use it as boundaries, convert it to GeoJSON in longitude and latitude, as QGIS or mapshaper can.",
	"这是 Shapefile 文件或其组成部分。如需用作边界，请用 QGIS 或 mapshaper 等工具转为经纬度坐标的 GeoJSON。")

var (
	picture = notTable(msg.T("a picture", "图片"))
	raster  = notTable(msg.T("a TIFF raster", "TIFF 栅格"))
	netCDF  = notTable(msg.T("a NetCDF or HDF file", "NetCDF 或 HDF 文件"))
	shape   = &Error{Text: Shapefile, NotTable: true}
	packed  = fail(0, "This is a compressed archive of a kind that cannot be read. Unpack it, or pack it as zip.", "无法读取这种压缩包。请先解压，或改用 zip 格式。")
)

var foreignFormats = []struct {
	magic string
	err   error
}{
	{"%PDF", notTable(msg.T("a PDF document", "PDF 文档"))},
	{"\x89PNG", picture}, {"\xff\xd8\xff", picture}, {"GIF8", picture},
	{"II*\x00", raster}, {"MM\x00*", raster},
	{"\x1f\x8b", packed}, {"Rar!\x1a", packed}, {"7z\xbc\xaf", packed}, {"\xfd7zXZ", packed}, {"BZh91AY", packed},
	{"CDF\x01", netCDF}, {"CDF\x02", netCDF}, {"\x89HDF", netCDF},
	{"\x00\x00\x27\x0a", shape}, {`GEOGCS["`, shape}, {`PROJCS["`, shape},
}

// refuseForeign names a file that starts as no table does.
func refuseForeign(data []byte) error {
	for _, format := range foreignFormats {
		if bytes.HasPrefix(data, []byte(format.magic)) {
			return format.err
		}
	}
	if isDBase(data) {
		return &Error{NotTable: true, Text: msg.T(
			"This is a dBASE table, such as a shapefile's attributes. Save it as xlsx or CSV, or convert the shapefile to GeoJSON.",
			"这是 dBASE 表（如 Shapefile 的属性表）。请另存为 xlsx 或 CSV，或将 Shapefile 转为 GeoJSON。")}
	}
	return nil
}

// isDBase looks for the version, a month, a day, and a header of whole fields.
func isDBase(data []byte) bool {
	return len(data) > 64 && data[0] == 3 && data[2] <= 12 && data[3] <= 31 && little.Uint16(data[8:])%32 == 1
}

func notTable(what msg.Text) error {
	return &Error{NotTable: true, Text: msg.T("This seems to be %s. Give the table itself, as CSV or xlsx.",
		"该文件似乎是%s。请提供 CSV 或 xlsx 格式的表格。", what)}
}
