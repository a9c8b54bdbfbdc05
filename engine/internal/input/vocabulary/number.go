package vocabulary

import (
	"strconv"
	"strings"
)

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// PlainNumber reads up to 15 characters of digits and one decimal point. Both the digits
// and the power of ten are then exact as floats, so their quotient is correctly rounded.
func PlainNumber(cell string) (value float64, decimals int, ok bool) {
	if len(cell) > 15 || cell == "" || cell == "." {
		return 0, 0, false
	}
	digits, point := int64(0), -1
	for i := range len(cell) {
		if digit := cell[i] - '0'; digit <= 9 {
			digits = digits*10 + int64(digit)
		} else if cell[i] == '.' && point < 0 {
			point = i
		} else {
			return 0, 0, false
		}
	}
	if point < 0 {
		return float64(digits), 0, true
	}
	decimals = len(cell) - 1 - point
	return Decimal(digits, decimals), decimals, true
}

// numberText strips what does not change a number: width, a leading plus, and spaces between thousands.
func numberText(cell string) string {
	if strings.Trim(cell, "0123456789.") == "" && len(cell) < 40 && !strings.ContainsFunc(cell, func(r rune) bool { return r > '9' || r < ',' }) {
		return cell
	}
	if strings.ContainsAny(strings.TrimSpace(cell), "\r\n\t") {
		return cell // two figures in one cell
	}
	text := strings.TrimPrefix(Fold(withoutFootnoteMark(timesTen.Replace(cell))), "+")
	if digitsAt(text, 0) > 3 && !strings.ContainsAny(text, ".,") {
		return text // "2020 180" is not grouped in thousands
	}
	for i := 1; i+3 < len(text); i++ {
		if (text[i] == ' ' || text[i] == '\'' || text[i] == '_') && IsDigit(text[i-1]) && digitsAt(text, i+1) == 3 {
			text = text[:i] + text[i+1:]
		}
	}
	return text
}

var timesTen = strings.NewReplacer("×10^", "e", " × 10^", "e", "x10^", "e", "*10^", "e", "×10⁻", "e-", " × 10⁻", "e-",
	"×10²", "e2", "×10³", "e3", "×10⁴", "e4", "×10⁵", "e5", "×10⁶", "e6", "×10⁷", "e7", "×10⁸", "e8", "×10⁹", "e9")

func digitsAt(text string, start int) int {
	end := start
	for end < len(text) && IsDigit(text[end]) {
		end++
	}
	return end - start
}

// readWith reads numberText with the given decimal mark. The other mark may only separate thousands.
func readWith(text string, mark byte) (float64, bool) {
	if len(text) > 400 {
		return 0, false
	}
	separator := byte('.' + ',' - mark)
	clean := make([]byte, 0, 32)
	inWhole, digits := true, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == separator:
			if !inWhole || digits == 0 || digits > 3 || digitsAt(text, i+1) != 3 || strings.TrimPrefix(text, "-")[0] == '0' {
				return 0, false
			}
			digits = 0
		case c == mark:
			clean, inWhole = append(clean, '.'), false
		case IsDigit(c):
			clean, digits = append(clean, c), digits+1
		case c == 'e' && len(clean) == i || c == 'e' && !inWhole || c == '-' || c == '+':
			clean, inWhole = append(clean, c), inWhole && c != 'e'
		default:
			return 0, false
		}
	}
	value, err := strconv.ParseFloat(string(clean), 64)
	return value + 0, err == nil
}

// Reading is a cell read both ways.
type Reading struct {
	Point, Comma     float64
	ByPoint, ByComma bool
}

// ReadBoth reads a cell with a decimal point and with a decimal comma.
func ReadBoth(cell string) (r Reading) {
	if len(cell) > 400 {
		return r
	}
	text := strings.TrimSpace(strings.TrimSuffix(numberText(cell), "%"))
	r.Point, r.ByPoint = readWith(text, '.')
	if strings.ContainsAny(text, ".,") {
		r.Comma, r.ByComma = readWith(text, ',')
	} else {
		r.Comma, r.ByComma = r.Point, r.ByPoint
	}
	return r
}

// Ambiguous reports whether the two ways give different numbers.
func (r Reading) Ambiguous() bool { return r.ByPoint && r.ByComma && r.Point != r.Comma }

// IsNumber reports whether a cell is a number with either decimal mark.
func IsNumber(cell string) bool {
	if _, _, ok := PlainNumber(cell); ok {
		return true
	}
	if !strings.ContainsFunc(cell, func(r rune) bool { return r >= '0' && r <= '9' || r >= '０' && r <= '９' }) {
		return false
	}
	r := ReadBoth(cell)
	return r.ByPoint || r.ByComma
}

// HalfOfLastDigit returns how far rounding to so many decimals, at most 15, can have moved a number.
func HalfOfLastDigit(decimals int) float64 { return 0.5 / powersOfTen[decimals] }

// Decimal returns digits / 10^decimals, which is correctly rounded for up to 15 digits.
func Decimal(digits int64, decimals int) float64 { return float64(digits) / powersOfTen[decimals] }

// withoutFootnoteMark reads 180¹ as 180. What is raised after 10 may be a power, so that is no number.
func withoutFootnoteMark(cell string) string {
	bare := strings.TrimRight(cell, "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉ①②③④⑤⑥⑦⑧⑨")
	if bare != cell && bare == "10" {
		return "10^"
	}
	return bare
}
