package e2e

import (
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"image/png"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// saved presses a button of the open dialog, for a figure of the period that the headline names.
func saved(page *browser.Page, figure, format string) []byte {
	period := browser.Eval[string](page, `return $("#headline").textContent.match(/\d{4}/)[0]`)
	return page.Download(figure+"-"+format, "cropn2o-"+figure+"-"+period+"."+strings.ToLower(format))
}

// previewScript puts the previewed picture into the page, where it can be measured, as svg.
const previewScript = `$("#measured")?.remove();
	const svg = document.importNode(new DOMParser().parseFromString(decodeURIComponent($("#export img").src.split(",")[1]), "image/svg+xml").documentElement, true);
	svg.id = "measured";
	document.body.append(svg);
	`

func TestAnExportHasItsSizeInMmAndItsResolution(t *testing.T) {
	page := openWith(t, provinceRows())
	page.Click("map-export")
	page.Click("export-single")
	var svg struct {
		Width string `xml:"width,attr"`
	}
	content := saved(page, "map", "SVG")
	if page.Check(xml.Unmarshal(content, &svg)); svg.Width != "89mm" || !bytes.Contains(content, []byte(">Sichuan</text>")) || !bytes.Contains(content, []byte("by province, 2020")) {
		t.Errorf("the SVG is %s wide, or lacks its texts", svg.Width)
	}

	// 89 mm are 3.504 inches and 183 mm 7.205; 300 dpi are 11,811 pixels a metre.
	for _, c := range []struct {
		width, dpi       string
		pixels, perMetre int
	}{{"export-single", "export-dpi-0", 1051, 11811}, {"export-double", "export-dpi-1", 4323, 23622}} {
		page.Click(c.width)
		page.Click(c.dpi)
		content := saved(page, "map", "PNG")
		picture, err := png.Decode(bytes.NewReader(content)) // it checks every chunk's sum
		page.Check(err)
		_, chunk, _ := bytes.Cut(content, []byte("pHYs"))
		if perMetre := int(binary.BigEndian.Uint32(chunk)); picture.Bounds().Dx() != c.pixels || perMetre != c.perMetre || chunk[8] != 1 {
			t.Errorf("the PNG has %d pixels, at %d a metre", picture.Bounds().Dx(), perMetre)
		}
	}

	page.Set("export-credit-0", "Our survey")
	page.Set("export-title", "<b>Mine</b> & ours")
	page.Set("export-width", "120")
	if text := string(saved(page, "map", "SVG")); !strings.Contains(text, `width="120mm"`) || !strings.Contains(text, "&#60;b&#62;Mine") || !strings.Contains(text, "Data: Our survey.") || strings.Contains(text, "n.csv") {
		t.Errorf("the edits are not in %.600s", text)
	}
	page.Click("export-title-shown")
	page.Click("export-source-shown")
	if text := string(saved(page, "map", "SVG")); strings.Contains(text, "Mine") || strings.Contains(text, "Our survey") || !strings.Contains(text, "Gg N₂O-N yr⁻¹") {
		t.Error("the title or the source is not left out, or the unit went with them")
	}
	page.Expect("#export-caption", "by province, 2020", "Our survey", "IPCC")
	if table := string(saved(page, "map", "CSV")); !strings.Contains(table, "Henan,58") || !strings.Contains(table, ",2020") {
		t.Errorf("the CSV is %s", table)
	}
	if faults := inspect(t, page); len(faults) > 0 {
		t.Errorf("the dialog: %q", faults)
	}
	page.Do(chromedp.KeyEvent(kb.Escape))
	page.Until(`!$("#export") && document.activeElement.id === "map-export"`)
}

func TestExportsAreLegibleAtBothWidthsInBothLanguages(t *testing.T) {
	page := open(t)
	check := func(figure string) {
		page.Click(figure + "-export")
		for _, width := range []string{"export-single", "export-double"} {
			page.Click(width)
			if faults := browser.Eval[[]string](page, previewScript+overlappingTexts); len(faults) > 0 {
				t.Errorf("%s, %s: %q", figure, width, faults)
			}
			// A CSS pixel is 0.75 pt, and the picture is laid out at its width in mm.
			if pt := browser.Eval[float64](page, previewScript+`return 0.75 * Math.min(...[...svg.querySelectorAll("text")]
				.map(text => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a))`); pt < 6.995 {
				t.Errorf("%s, %s: the smallest text is %.2f pt", figure, width, pt)
			}
		}
		page.Click("export-close")
	}
	page.Click("map-options")
	for range 2 {
		page.Click("map-shows-0")
		check("map")
		page.Click("map-shows-1")
		check("map")
		page.Click("map-shows-2")
		check("map")
		check("series")
		check("drivers")
		page.Click("show-compare")
		check("compare-methods")
		page.Click("show-results")
		page.Click("language")
	}
}

func TestAnEmbeddedFigureFitsItsFrame(t *testing.T) {
	address, page := serve(t), browser.New(t, "en")
	page.Do(chromedp.EmulateViewport(700, 480))
	for _, figure := range []string{"series", "grid-map"} {
		page.Open(address + "?embed=" + figure)
		page.Until(`$("figure svg text")`)
		if faults := browser.Eval[[]string](page, `const svg = $("figure svg");`+overlappingTexts); len(faults) > 0 {
			t.Errorf("%s: %q", figure, faults)
		}
		if heightPx := browser.Eval[int](page, `return document.documentElement.scrollHeight`); heightPx > 480 {
			t.Errorf("%s is %d px high", figure, heightPx)
		}
	}
}
