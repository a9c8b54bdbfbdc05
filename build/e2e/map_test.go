package e2e

import (
	"bytes"
	"fmt"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// mapScript gives a test's script the map's texts, and the filled outline under a label.
const mapScript = `const texts = [...document.querySelectorAll("#map svg text")];
	const middle = element => (box => [box.x + box.width / 2, box.y + box.height / 2])(element.getBoundingClientRect());
	const label = name => texts.findLast(text => text.textContent === name);
	const isFilled = element => element.matches("path") && /^#[0-9a-f]{6}$/.test(element.getAttribute("fill"));
	const region = name => [...document.querySelectorAll("#map svg path")].findLast(path =>
		isFilled(path) && path.isPointInFill(new DOMPoint(...middle(label(name))).matrixTransform(path.getScreenCTM().inverse())));
	const area = path => path.getAttribute("d").split("M").slice(1).map(ring => ring.match(/-?[\d.]+/g).map(Number))
		.reduce((sum, xy) => sum + Math.abs(xy.reduce((twice, v, i) => i % 2 ? twice : twice + v * xy[(i + 3) % xy.length] - xy[i + 1] * xy[(i + 2) % xy.length], 0)) / 2, 0);
	const swatches = [...document.querySelectorAll("#map svg path")].filter(path => isFilled(path) && Math.abs(path.getBBox().height - 11) < 0.01 && path.getBBox().width >= 20);
	`

func onMap[T any](page *browser.Page, body string, args ...any) T {
	return browser.Eval[T](page, mapScript+body, args...)
}

func fillOf(page *browser.Page, name string) string {
	return onMap[string](page, `return region(args[0]).getAttribute("fill")`, name)
}

// legendOf returns the legend's limits and the colours between them.
func legendOf(page *browser.Page) (limits string, colours []string) {
	return onMap[string](page, `const top = swatches[0].getBoundingClientRect().bottom;
			return texts.filter(text => middle(text)[1] > top && /^[−+]?[\d.]+$/.test(text.textContent)).map(text => text.textContent).join(" ")`),
		onMap[[]string](page, `return swatches.map(path => path.getAttribute("fill"))`)
}

func clickRegion(page *browser.Page, name string) {
	at := onMap[[2]float64](page, `label(args[0]).scrollIntoView({block: "nearest"}); return middle(label(args[0]))`, name)
	page.Do(chromedp.MouseClickXY(at[0], at[1]))
	page.Settle()
}

// overlappingTexts lists the pairs of texts in a picture that overlap, and those that it cuts off. A halo is its label's twin.
const overlappingTexts = `const frame = svg.getBoundingClientRect(), faults = [];
	const boxes = [...svg.querySelectorAll("text:not([stroke])")].filter(text => text.textContent.trim()).map(text => {
		const box = text.getBoundingClientRect(), half = 0.42 * parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a, y = box.y + box.height / 2;
		return {name: text.textContent, left: box.left, right: box.right, top: y - half, bottom: y + half};
	});
	boxes.forEach((a, i) => {
		if (a.left < frame.left - 0.5 || a.right > frame.right + 0.5 || a.top < frame.top - 0.5 || a.bottom > frame.bottom + 0.5) faults.push(a.name + " is cut off");
		for (const b of boxes.slice(0, i)) if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) faults.push(a.name + " overlaps " + b.name);
	});
	return faults`

// provinceRows gives, at IPCC 2006's 1 %, from 3 to 58 Gg in 2020 and half as much in 2019. Hunan alone falls.
func provinceRows() string {
	rows := "region,year,land,n_kt\n"
	for province, kt := range map[string]int{"Tibet": 300, "Yunnan": 1100, "Xinjiang": 1900, "Qinghai": 2700, "Sichuan": 3500, "Heilongjiang": 4300, "Henan": 5800} {
		rows += fmt.Sprintf("%s,2020,upland,%d\n%[1]s,2019,upland,%[3]d\n", province, kt, kt/2)
	}
	return rows + "Hunan,2020,upland,4000\nHunan,2019,upland,5100\n"
}

func openWith(t *testing.T, rows string) *browser.Page {
	page := open(t)
	page.Upload("files", page.File("n.csv", rows))
	page.Expect("#map .source", "n.csv")
	page.Set("method", "ipcc2006")
	page.Click("map-options")
	return page
}

func TestClassesTheirLegendAndAChosenProvince(t *testing.T) {
	page := openWith(t, provinceRows())
	page.Set("map-classes", "equal")
	limits, colours := legendOf(page)
	if limits != "0 10 20 30 40 50 60" || len(colours) != 6 {
		t.Fatalf("the legend has the limits %q and the colours %q", limits, colours)
	}
	for province, class := range map[string]int{"Tibet": 0, "Yunnan": 1, "Xinjiang": 1, "Qinghai": 2, "Sichuan": 3, "Heilongjiang": 4, "Henan": 5} {
		if got := fillOf(page, province); got != colours[class] {
			t.Errorf("%s is %s, not of class %d in %q", province, got, class, colours)
		}
	}
	page.Expect("#map svg", "No data")
	if onMap[int](page, `return Math.max(...[...document.querySelectorAll('#map path[stroke="#9aa3a3"]')].map(path => path.getAttribute("d").split("M").length))`) < 100 {
		t.Error("the provinces without data are not hatched")
	}

	scrolled := onMap[float64](page, `label("Sichuan").scrollIntoView({block: "center"}); return scrollY`)
	clickRegion(page, "Sichuan")
	page.Expect("#map .tip", "Sichuan", "35.0 Gg")
	page.Expect("#series h2", "Sichuan")
	isOutlined := onMap[bool](page, `return $('#map path[stroke-width="2"]:not([stroke="#fff"])').getAttribute("d") === region("Sichuan").getAttribute("d")`)
	if got := fillOf(page, "Sichuan"); got != colours[3] || !isOutlined || browser.Eval[float64](page, `return scrollY`) != scrolled {
		t.Errorf("the chosen province is %s, not %s; outlined: %t; or the page has scrolled", got, colours[3], isOutlined)
	}

	if clickRegion(page, "Sichuan"); page.Count(`#map path[stroke-width="2"]:not([stroke="#fff"])`) > 0 {
		t.Error("a second click leaves the outline")
	}

	page.Set("period", "0")
	if earlier, _ := legendOf(page); earlier != limits || fillOf(page, "Henan") != colours[2] {
		t.Errorf("in 2019 the limits are %q, and Henan's 29 Gg are %s", earlier, fillOf(page, "Henan"))
	}
	page.Set("map-classes", "own")
	page.Set("map-limits", "5, 25")
	if own, colours := legendOf(page); own != "0 5 25 60" || fillOf(page, "Henan") != colours[2] {
		t.Errorf("own limits give %q", own)
	}

	page.Set("map-classes", "equal")
	page.Click("map-shows-2")
	if change, colours := legendOf(page); change != "−30 −20 −10 0 +10 +20 +30" || fillOf(page, "Hunan") != colours[1] || fillOf(page, "Henan") != colours[5] {
		t.Errorf("the change has the limits %q; Hunan's −11 is %s and Henan's +29 is %s", change, fillOf(page, "Hunan"), fillOf(page, "Henan"))
	}
	page.Click("map-shows-1")
	page.Expect("#map svg", "(a)2019", "(b)2020")
	if shared, _ := legendOf(page); shared != limits {
		t.Errorf("the panels' one legend reads %q", shared)
	}
}

func TestMapsKeepAreas(t *testing.T) {
	page := openWith(t, provinceRows())
	// The provinces' official areas are 1,660,000 and 394,000 km². Without a projection the ratio would be above 5.
	if ratio := onMap[float64](page, `return area(region("Xinjiang")) / area(region("Yunnan"))`); math.Abs(ratio/(1660./394)-1) > 0.03 {
		t.Errorf("Xinjiang is drawn %.2f times as large as Yunnan", ratio)
	}

	square := `{"type":"Feature","properties":{"name":%q},"geometry":{"type":"Polygon","coordinates":[[[0,%[2]d],[20,%[2]d],[20,%[3]d],[0,%[3]d],[0,%[2]d]]]}}`
	boundaries := `{"type":"FeatureCollection","features":[` + fmt.Sprintf(square, "South", 0, 30) + "," + fmt.Sprintf(square, "North", 30, 60) + "]}"
	page.Upload("files", page.File("belts.geojson", boundaries), page.File("belts.csv", "region,year,land,n_kt\nSouth,2020,upland,1000\nNorth,2020,upland,2000\n"))
	page.Expect("#map svg", "North", "South")
	// On a sphere a belt's area goes with the difference of the sines: (sin 60° − sin 30°) / sin 30°. The ellipsoid adds 0.5 %.
	if ratio := onMap[float64](page, `return area(region("North")) / area(region("South"))`); math.Abs(ratio/(math.Sqrt(3)-1)-1) > 0.01 {
		t.Errorf("the northern belt is drawn %.3f times as large as the southern", ratio)
	}
}

func TestFourProvincesFillTheMap(t *testing.T) {
	page := openWith(t, "region,year,land,n_kt\nHenan,2020,upland,400\nHubei,2020,upland,300\nAnhui,2020,upland,200\nJiangsu,2020,upland,100\n")
	const share = `const frame = $("#map svg").getBoundingClientRect(), boxes = ["Henan", "Hubei", "Anhui", "Jiangsu"].map(name => region(name).getBoundingClientRect());
		return (Math.max(...boxes.map(box => box.right)) - Math.min(...boxes.map(box => box.left))) / frame.width`
	if fitted := onMap[float64](page, share); fitted < 0.65 || fitted > 1 {
		t.Errorf("by default they take %.2f of the width", fitted)
	}
	page.Set("map-fit", "whole")
	if whole := onMap[float64](page, share); whole > 0.3 {
		t.Errorf("on the whole map they take %.2f of the width", whole)
	}
}

func TestLabelsNeverOverlap(t *testing.T) {
	page := open(t)
	page.Click("map-options")
	for _, widthPx := range []int{1400, 375} {
		page.Resize(widthPx)
		for _, labels := range []string{"names", "both"} {
			page.Set("map-labels", labels)
			page.Until(`$("#map svg").getBoundingClientRect().width <= $("#map").clientWidth`)
			if faults := browser.Eval[[]string](page, `const svg = $("#map svg");`+overlappingTexts); len(faults) > 0 {
				t.Errorf("%s at %d px: %q", labels, widthPx, faults)
			}
			if labels == "names" {
				page.Expect("#map svg", "Beijing", "Tianjin", "Shanghai", "Ningxia", "Chongqing", "Hainan")
			}
		}
	}
}

// pointAt moves the mouse to a share of the grid's width, half way down, and returns the read-out.
func pointAt(page *browser.Page, share float64) string {
	return browser.Eval[string](page, `const canvas = $(".raster canvas"), box = canvas.getBoundingClientRect();
		canvas.dispatchEvent(new PointerEvent("pointermove", {clientX: box.left + box.width * args[0], clientY: box.top + box.height / 2}));
		return $(".raster .tip").hidden ? "" : $(".raster .tip").textContent`, share)
}

func TestTheGridIsDrawnAsOtherMapsAre(t *testing.T) {
	page := open(t)
	page.Click("show-grid")
	page.Expect("#grid-map svg", "kg N₂O-N/ha", "No data")
	// The middle of China's rectangle lies near Lanzhou, at 36° N.
	if got := pointAt(page, 0.5); !strings.Contains(got, "\n36.") || !strings.Contains(got, "kg N/ha") {
		t.Errorf("the middle reads %q", got)
	}
	west := pointAt(page, 0.3)
	browser.Eval[any](page, `for (const key of "+++") $(".raster canvas").dispatchEvent(new KeyboardEvent("keydown", {key}))`)
	if zoomed := pointAt(page, 0.3); zoomed == west || zoomed == "" {
		t.Errorf("zooming in changed the read-out from %q to %q", west, zoomed)
	}
	browser.Eval[any](page, `$(".raster .zoom button:last-child").click()`)
	if again := pointAt(page, 0.3); again != west {
		t.Errorf("the whole map reads %q, and before %q", again, west)
	}

	page.Click("grid-map-export")
	page.Click("export-title-shown")
	page.Click("export-source-shown")
	picture, err := png.Decode(bytes.NewReader(saved(page, "grid-map", "PNG")))
	page.Check(err)
	legend := browser.Eval[[]string](page, `return [...document.querySelectorAll("#grid-map svg path")].map(path => path.getAttribute("fill"))`)
	size := picture.Bounds().Max
	hasCells := func(left, top, right, bottom float64) bool {
		for x := int(left * float64(size.X)); x < int(right*float64(size.X)); x += 3 {
			for y := int(top * float64(size.Y)); y < int(bottom*float64(size.Y)); y += 3 {
				if red, green, blue, _ := picture.At(x, y).RGBA(); red > blue && slices.Contains(legend, fmt.Sprintf("#%02x%02x%02x", red>>8, green>>8, blue>>8)) {
					return true
				}
			}
		}
		return false
	}
	if !hasCells(0.6, 0.5, 0.7, 0.6) || !hasCells(0.88, 0.7, 0.98, 0.8) {
		t.Error("the picture lacks the legend's colours in Henan, or in the inset")
	}
}
