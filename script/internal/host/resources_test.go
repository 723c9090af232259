package host

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"grepl/engine/limit"
)

// The limits are lowered, and no case is large enough to hurt if its guard should fail.
func TestNoOneStepPassesTheMemoryLimit(t *testing.T) {
	memory, items := limit.Memory, limit.Items
	t.Cleanup(func() { limit.Memory, limit.Items = memory, items })
	limit.Memory.Max = 32
	limit.Items.Max = 100_000
	const opening = "x, r, s, d = [], range(200000), 'a' * 100000, [0]\nfor i in range(23):\n    d = [d, d]\n"
	const double, keep = "for i in range(9):\n    ", "for i in range(900):\n    "
	for want, codes := range map[string][]string{
		"list length limit": {
			"x.extend(r)", "x += r", "f = x.extend\nf(r)", "getattr(x, 'extend')(r)", "def f(y):\n    y += r\nf(x)",
			"set().update([], r)", "set().union(r)", "set().symmetric_difference(r)", "set().issubset(r)",
			"len(*r)", "bytes(r)", "sorted(iterable=r)", "zip(r, r)", "max(r)", "list((s + s).codepoints())",
			"x = [0] * 1000\n" + double + "x.extend(x)", "x = [0] * 1000\n" + double + "x += x",
		},
		"memory limit": {
			"[0] * 1000000", "1000000 * (0,)", "s * 100", "s *= 100", "'a' * (1 << 80)", "b'a' * 10000000",
			double + "s += s", double + "s = s + s", double + "s = '%s%s' % (s, s)", double + "s = '{0}{0}'.format(s)",
			"s.replace('a', 'b' * 100)", "s.join([''] * 100)", "''.join([s] * 100)", "(s * 9).split('a')", "('a ' * 900000).split()",
			"str(d)", "repr(d)", "'%s' % d", "'{}'.format(d)", "fail(d)",
			keep + "x.append(s.upper())", keep + "x.append(s + 'b')", keep + "x.append(s * 2)",
			"s = '%s'\ns %= d", "y = {i: i for i in range(2000)}\n" + keep + "x.append(y | {})",
			"y = [0] * 9000\n" + keep + "x.append(y[::-1])", "y = [0] * 9000\n" + keep + "x.extend(y)",
		},
		"nested too deeply": {"for i in range(20000):\n    x = [x]\nstr(x)"},
	} {
		for _, code := range codes {
			if _, err := run(opening + code); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s\nshould meet the %s, not: %v", code, want, err)
			}
		}
	}
}

func TestGatesAndGuardsChangeNoResultAndNoError(t *testing.T) {
	for _, code := range []string{
		"r = 2 * 3, 2.5 * 2, 2 * 'ab', [1] * -1, [] * (1 << 20), 7 % len(x), '%s' % x, x + x, x[::-1], {1: 2} | {3: 4}",
		"r = x\nr += range(2)\nr *= 2\nr = r, x",
		"r = zip([1], range(1 << 40)), zip(), any(range(1 << 40)), str(range(1 << 40)), max(*x)",
		"r = str(x.extend), type(x.extend), getattr(x, 'nothing', 3), 'a b'.split(' ', 0), 'aa'.replace('a', 'bc', 1)",
		"x.append(x)\nr = str(x), '{}'.format(x)",
		"r = 'a' * 'b'", "r = None * 2", "x += 1", "x += 'a'", "x.extend(1)", "r = ','.join(x)", "r = 'a'.replace(1)", "r = len(*1)",
		"x.extend = 1", "x[0:1] = 2", "len(x) = 1", "getattr(x, 'nothing')",
	} {
		code = "x = [1, 2]\n" + code
		want, wantErr := starlark.ExecFileOptions(Dialect, &starlark.Thread{}, "test.star", code, nil)
		got, err := run(code + "\nr")
		if wantErr != nil {
			message := wantErr.Error()
			if _, after, placed := strings.Cut(message, ": can't"); placed {
				message = after
			}
			if err == nil || !strings.Contains(err.Error(), message) {
				t.Errorf("%s\nshould fail with %v, not %v", code, wantErr, err)
			}
		} else if err != nil || got.String() != want["r"].String() {
			t.Errorf("%s\ngives %v (%v), not %v", code, got, err, want["r"])
		}
	}
}
