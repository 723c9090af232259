package notation

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"grepl/engine/limit"
)

// ErrEmpty is the reason that ReadFile gives for a file with nothing in it.
var ErrEmpty = errors.New("the file is empty")

// ReadFile returns a file's text, whatever its encoding. Errors do not repeat the path.
func ReadFile(path string, size limit.Limit) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", withoutPath(err)
	}
	defer file.Close()
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil {
		if info.IsDir() {
			return "", errors.New("this is a folder, not a file")
		}
		if info.Size() > int64(size.Max) {
			return "", size.Err()
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := data.ReadFrom(io.LimitReader(file, int64(size.Max)+1)); err != nil {
		return "", withoutPath(err)
	}
	if err := size.Check(data.Len()); err != nil {
		return "", err
	}
	text, err := decode(data.Bytes())
	if err == nil && strings.TrimSpace(text) == "" {
		return text, ErrEmpty
	}
	return text, err
}

func withoutPath(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no such file%.0w", fs.ErrNotExist)
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

// decode reads UTF-8, UTF-16 with or without a byte-order mark, or Windows-1252.
func decode(data []byte) (string, error) {
	for _, kind := range [][2]string{{"%PDF-", "a PDF"}, {"PK\x03\x04", "a zip archive or a Word document"}, {`{\rtf`, "an RTF document"}} {
		if bytes.HasPrefix(data, []byte(kind[0])) {
			return "", fmt.Errorf("this is %s, a binary file; copy its text into a plain text file", kind[1])
		}
	}
	if order, ok := utf16Order(data); ok {
		data, _ = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data) // it replaces what it cannot decode
	}
	controls := 0
	for _, c := range data {
		if c < ' ' && (c < '\t' || c > '\r') && c != 0x1a {
			if controls++; c == 0 || controls*20 > len(data) {
				return "", errors.New("this is a binary file, not text")
			}
		}
	}
	return Tidy(string(data)), nil
}

// utf16Order knows UTF-16 by its mark, or by the zero bytes of its ASCII characters.
func utf16Order(data []byte) (unicode.Endianness, bool) {
	var zeros [2]int
	sample := data[:min(len(data), 400)]
	for i, c := range sample {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zeros[1]*4 > len(sample) && zeros[0]*10 < zeros[1]:
		return unicode.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), zeros[0]*4 > len(sample) && zeros[1]*10 < zeros[0]:
		return unicode.BigEndian, true
	}
	return unicode.LittleEndian, false
}

// Tidy gives valid, composed UTF-8 with \n between lines and no byte-order mark.
// A byte that is not part of a UTF-8 character is taken for Windows-1252.
func Tidy(text string) string {
	if !utf8.ValidString(text) {
		var b strings.Builder
		b.Grow(len(text) + len(text)/16)
		for len(text) > 0 {
			r, size := utf8.DecodeRuneInString(text)
			if r == utf8.RuneError && size == 1 {
				r = charmap.Windows1252.DecodeByte(text[0])
			}
			b.WriteRune(r)
			text = text[size:]
		}
		text = b.String()
	}
	text = strings.TrimSuffix(strings.TrimPrefix(text, "\ufeff"), "\x1a")
	for _, end := range []string{"\r\r\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029", "\v"} {
		text = strings.ReplaceAll(text, end, "\n")
	}
	return norm.NFC.String(text)
}
