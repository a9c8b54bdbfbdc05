package web

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	verb       = regexp.MustCompile(`%%|%[-+#0]*\d*(?:\.\d+)?(?:\[(\d+)\])?([a-zA-Z]?)`)
	word       = regexp.MustCompile(`[a-z]{3,}`)
	han        = regexp.MustCompile(`\p{Han}`)
	scriptPair = regexp.MustCompile("\\bt\\(\\s*(?:\"[^\"]*\"|`[^`]*`),\\s*(\"[^\"]*\"|`[^`]*`)")
)

// arguments maps each argument of a format to its verb; "" marks a stray %.
func arguments(format string) map[int]string {
	verbs, next := map[int]string{}, 1
	for _, match := range verb.FindAllStringSubmatch(format, -1) {
		if match[0] == "%%" {
			continue
		}
		if index, err := strconv.Atoi(match[1]); err == nil {
			next = index
		}
		verbs[next] = match[2]
		next++
	}
	return verbs
}

func literal(expression ast.Expr) (string, bool) {
	switch e := expression.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, isLeft := literal(e.X)
		right, isRight := literal(e.Y)
		return left + right, isLeft && isRight
	}
	return "", false
}

// TestEverySentenceIsTranslated reads the source of the engine and the page.
func TestEverySentenceIsTranslated(t *testing.T) {
	files, count := token.NewFileSet(), 0
	check := func(node ast.Node) bool {
		call, isCall := node.(*ast.CallExpr)
		if !isCall || len(call.Args) < 2 {
			return true
		}
		if name, ok := call.Fun.(*ast.SelectorExpr); !ok || !slices.Contains([]string{"T", "Fail", "Misuse"}, name.Sel.Name) {
			return true
		}
		en, isEnglish := literal(call.Args[0])
		zh, isChinese := literal(call.Args[1])
		if !isEnglish || !isChinese {
			return true
		}
		count++
		verbs := arguments(en)
		if word.MatchString(verb.ReplaceAllString(en, "")) && !han.MatchString(zh) && zh != "%s：%s" {
			t.Errorf("%s: %q is not translated", files.Position(call.Pos()), en)
		}
		if !maps.Equal(verbs, arguments(zh)) || len(verbs) != len(call.Args)-2 && !call.Ellipsis.IsValid() || slices.Contains(slices.Collect(maps.Values(verbs)), "") {
			t.Errorf("%s: %q and %q do not both take the %d arguments", files.Position(call.Pos()), en, zh, len(call.Args)-2)
		}
		return true
	}
	for _, folder := range []string{".", "../engine"} {
		err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(files, path, nil, 0)
			if err == nil {
				ast.Inspect(file, check)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if count < 500 {
		t.Errorf("only %d sentences were found", count)
	}
}

func TestEveryScriptSentenceIsTranslated(t *testing.T) {
	var paths []string
	for _, pattern := range []string{"*.ts", "*/*.ts", "*/*/*.ts"} {
		found, _ := filepath.Glob("../static/src/" + pattern)
		paths = append(paths, found...)
	}
	count := 0
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, pair := range scriptPair.FindAllStringSubmatch(string(source), -1) {
			if count++; word.MatchString(pair[0]) && !han.MatchString(pair[1]) {
				t.Errorf("%s: %s is not translated", path, pair[0])
			}
		}
	}
	if count < 10 {
		t.Errorf("only %d sentences were found", count)
	}
}
