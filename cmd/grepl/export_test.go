package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

const awkward = `# A <script>alert(1)</script> & _x_ $5 \input{missing} | title

# 100% of #1 ~ ^ {braces} é — “quotes” α 語
g = grammar([("S", ["<script>", "A_1", "&", "|"]), ("A_1", ["\\input{x}", "%", "#", "$"]), ("A_1", []), ("A_1", ["A_1", "]", "~", '"'])])
g.remove_left_recursion().explain()
g.trace(["<script>", "&", "|"])
g.ll1()
g.lr()
g.sets().explain()
side_by_side(g, g.parse(["<script>", "&", "|"]), "")
g.check("cnf", g)
print("</pre> \\end{document}")
write("automaton.dot", g.lr())
write("tree.dot", g.parse(["<script>", "&", "|"]))
write("g.y", g)
`

// outside gives a way to run another program in a new folder that holds awkward.star.
func outside(t *testing.T, programs ...string) func(args ...string) string {
	if testing.Short() {
		t.Skip("other programs are slow")
	}
	for _, program := range programs {
		if _, err := exec.LookPath(program); err != nil {
			continue
		}
		t.Chdir(t.TempDir())
		if err := os.WriteFile("awkward.star", []byte(awkward), 0o666); err != nil {
			t.Fatal(err)
		}
		return func(args ...string) string {
			ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
			defer cancel()
			out, err := exec.CommandContext(ctx, program, args...).Output()
			if err != nil {
				t.Fatalf("%s: %v\n%s", program, err, out)
			}
			return string(out)
		}
	}
	t.Skip(programs[0], "is not installed")
	return nil
}

func TestLaTeXCompiles(t *testing.T) {
	pdflatex := outside(t, "pdflatex")
	if exec.Command("kpsewhich", "forest.sty").Run() != nil || exec.Command("kpsewhich", "lmodern.sty").Run() != nil {
		t.Skip("the LaTeX packages forest and lmodern are not installed")
	}
	for _, name := range []string{"tour", "awkward.star"} {
		grepl(t, "", "export", name, "-o", "out.tex")
		if log := pdflatex("-halt-on-error", "-no-shell-escape", "out.tex"); !strings.Contains(log, "Output written") {
			t.Error(log)
		}
	}
}

func TestGraphvizDrawsTheDOT(t *testing.T) {
	dot := outside(t, "dot")
	grepl(t, "", "awkward.star")
	for _, name := range []string{"automaton.dot", "tree.dot"} {
		if picture := dot("-Tsvg", name); !strings.Contains(picture, "&lt;script&gt;") {
			t.Error(picture)
		}
	}
}

func TestBisonTakesTheYacc(t *testing.T) {
	bison := outside(t, "bison")
	grepl(t, "", "awkward.star")
	bison("-o", "g.c", "g.y")
}

// The probe works the first stepper, and reports how many steps show after each move.
const probe = `<script>
const box = document.querySelector(".stepping"), seen = [];
const count = () => seen.push([...box.querySelectorAll("section")].filter(s => s.offsetParent).length);
const click = label => { [...box.querySelectorAll("button")].find(b => b.textContent === label).click(); count(); };
count(); click("Next");
dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" })); count();
click("Back"); click("First");
document.title = "steps " + seen.join(" ") + ", scripts " + document.scripts.length;
</script>`

func TestTheStepperWorksInABrowser(t *testing.T) {
	browser := outside(t, "chromium", "chromium-browser", "google-chrome")
	grepl(t, "", "export", "awkward.star", "-o", "out.html")
	page, err := os.ReadFile("out.html")
	if err == nil {
		err = os.WriteFile("out.html", append(page, probe...), 0o666)
	}
	path, _ := filepath.Abs("out.html")
	if err != nil {
		t.Fatal(err)
	}
	if link := regexp.MustCompile(`(src|href)="[^d]|url\(|@import`).Find(page); link != nil {
		t.Errorf("the page asks for something outside it: %s", link)
	}
	flags := strings.Fields("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --dump-dom")
	if os.Geteuid() == 0 { // the browser will not start its sandbox as root
		flags = append(flags, "--no-sandbox")
	}
	dom := browser(append(flags, "--user-data-dir="+t.TempDir(), "file://"+filepath.ToSlash(path))...)
	if title := regexp.MustCompile(`<title>(.*)</title>`).FindStringSubmatch(dom); title == nil || title[1] != "steps 1 2 3 2 1, scripts 2" {
		t.Errorf("the probe reports %q", title)
	}
}
