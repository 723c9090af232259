package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"grepl/engine/extract"
	"grepl/engine/marking/class"
)

// A viewer hands copies of students' files to the system's programs.
type viewer struct {
	folder string
	opened int
}

// viewable are the endings of files that a system shows, and never runs. A web page or a drawing can hold a script.
var viewable = strings.Fields(".png .jpg .jpeg .gif .bmp .tif .tiff .webp .heic .heif .pdf .docx .odt .rtf .pages .xlsx .ods .pptx .txt")

func (w *viewer) open(file class.File) error {
	data, err := file.Read()
	if err != nil {
		return err
	}
	if w.folder == "" {
		if w.folder, err = os.MkdirTemp("", "grepl-review-"); err != nil {
			return err
		}
	}
	ending := strings.ToLower(path.Ext(file.Name))
	if !slices.Contains(viewable, ending) {
		if _, err := extract.Text(data, ""); err != nil {
			return errors.New("it is no text, picture or document, and could be a program; open it from the download, if you trust it")
		}
		ending = ".txt"
	}
	w.opened++
	name := filepath.Join(w.folder, fmt.Sprint("work", w.opened, ending))
	if err := os.WriteFile(name, data, 0o600); err != nil {
		return err
	}
	if err := launch(name); err != nil {
		return fmt.Errorf("%w. Until the review ends, there is a copy at %s", err, name)
	}
	return nil
}

func (w *viewer) close() { os.RemoveAll(w.folder) }

// launch waits only long enough to hear of a failure, as some viewers stay until they are closed.
func launch(name string) error {
	command := exec.Command("xdg-open", name)
	switch runtime.GOOS {
	case "darwin":
		command = exec.Command("open", name)
	case "windows":
		command = exec.Command("rundll32", "url.dll,FileProtocolHandler", name)
	}
	ended := make(chan error, 1)
	go func() { ended <- command.Run() }()
	select {
	case err := <-ended:
		if err != nil {
			return fmt.Errorf("%s failed (%w)", command.Args[0], err)
		}
	case <-time.After(time.Second / 2):
	}
	return nil
}
