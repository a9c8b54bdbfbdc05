PORT ?= 8080
LINTER := .cache/golangci-lint-v2.15.0/golangci-lint
NODE_MODULES := build/node_modules/.package-lock.json
WASM := GOOS=js GOARCH=wasm
# Go's WebAssembly runtime has room for only 8 KB of environment.
WASM_EXEC = env -i 'PATH=$(PATH)' '$(shell go env GOROOT)/lib/wasm/go_js_wasm_exec'

.PHONY: serve dist release test bench lint generate chromium xz

serve: $(NODE_MODULES) xz
	go run ./build -port $(PORT) serve

dist release: $(NODE_MODULES) xz
	go run ./build $@

test: $(NODE_MODULES) xz chromium
	go test -timeout 40m ./...
	$(WASM) go test -exec "$(WASM_EXEC)" ./engine/internal/method ./engine/internal/uncertainty ./engine/internal/papers

bench: $(NODE_MODULES) xz chromium
	sh build/install.sh python
	go test -p 1 -timeout 60m -run '^$$' -bench . -benchtime 5x ./...

lint: $(NODE_MODULES) $(LINTER)
	go build ./...
	$(WASM) go build -tags lazyassets -o /dev/null ./wasm
	$(LINTER) run ./...
	$(WASM) $(LINTER) run --build-tags lazyassets ./wasm/... ./web/... ./engine/...
	cd build && npx tsc --noEmit
	build/node_modules/.bin/oxlint --deny-warnings static/src

generate:
	go generate ./...

chromium xz:
	@sh build/install.sh $@

$(NODE_MODULES): build/package-lock.json
	cd build && npm ci

$(LINTER):
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
