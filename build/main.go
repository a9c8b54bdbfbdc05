// The build program. The Makefile calls it as "go run ./build TASK".
package main

import (
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"github.com/cropn2o/cropn2o/build/internal/site"
)

func main() {
	port := flag.String("port", "8080", "the port to serve on; a free one if it is taken")
	flag.Parse()
	if err := run(flag.Arg(0), *port); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func run(task, port string) error {
	root, err := site.Root()
	if err != nil {
		return err
	}
	if task == "docs" {
		return writeMethodTables(root)
	}
	if task != "dist" && task != "serve" && task != "release" {
		return errors.New("name a task: dist, serve, release or docs")
	}
	if _, err := site.Go(root, nil, "generate", "./web/..."); err != nil {
		return err
	}
	built, err := site.Build(root)
	if err != nil {
		return err
	}
	fmt.Printf("First load, gzipped: %.2f MB to the first chart; %.2f MB with the program (limit %.2f MB)\n",
		float64(built.FirstViewBytes)/1e6, float64(built.FirstLoadBytes)/1e6, site.MostFirstLoadBytes/1e6)
	if err := errors.Join(built.Write(filepath.Join(root, "dist")), built.CheckSize()); err != nil {
		return err
	}
	switch task {
	case "serve":
		return serve(built, port)
	case "release":
		return release(root, built)
	}
	return nil
}

func serve(built *site.Site, port string) error {
	listener, err := net.Listen("tcp", "127.0.0.1:"+port)
	if err != nil {
		if listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			return err
		}
	}
	fmt.Printf("CropN2O is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	return (&http.Server{Handler: built.Handler("/"), ReadHeaderTimeout: time.Minute}).Serve(listener)
}
