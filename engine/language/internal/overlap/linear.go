package overlap

// A system is linear equations A x = b, in unknowns that may not be negative. No total is negative.
type system struct {
	unknowns []unknown // the columns of A
	totals   []int64   // b
}

// An unknown lists its coefficients. Terms of one equation add up.
type unknown []term

type term struct {
	equation    int
	coefficient int64
}

// addEquations gives the index of the first of them.
func (s *system) addEquations(count int) int {
	s.totals = append(s.totals, make([]int64, count)...)
	return len(s.totals) - count
}

// largest keeps the product of two numbers, and a sum of a few thousand multiples, within 64 bits.
const largest = 1 << 30

// refutedBy checks a proof that the system has no solution (Farkas): with these multipliers, the
// equations add up to one whose left side cannot be positive, and whose right side is.
func (s *system) refutedBy(multipliers []int64) bool {
	for _, u := range s.unknowns {
		var sum int64
		for _, t := range u {
			sum += multipliers[t.equation] * t.coefficient
		}
		if sum > 0 {
			return false
		}
	}
	var total int64
	for i, b := range s.totals {
		total += multipliers[i] * b
	}
	return total > 0
}

// refute looks for such multipliers, by the first phase of the simplex method with Bland's rule.
// Rows are kept in whole numbers, so nothing is rounded; it gives up if they grow large.
func (s *system) refute(work *int) ([]int64, bool) {
	m, n := len(s.totals), len(s.unknowns)
	scale, total := n+m, n+m+1 // columns: the unknowns, a slack for each equation, and these two
	*work -= m * total
	if *work < 0 {
		return nil, false
	}
	rows, basic := make([][]int64, m+1), make([]int, m)
	for i := range rows {
		rows[i] = make([]int64, total+1)
	}
	goal := rows[m] // the sum of the slacks, which is to be brought to 0
	goal[scale] = 1
	for j, u := range s.unknowns {
		for _, t := range u {
			rows[t.equation][j] += t.coefficient
			goal[j] += t.coefficient
		}
	}
	for i, b := range s.totals {
		basic[i] = n + i
		rows[i][n+i] = 1
		rows[i][total] = b
		goal[total] += b
	}
	for column := entering(goal[:n]); column >= 0 && goal[total] > 0; column = entering(goal[:n]) {
		pivot := leaving(rows[:m], basic, column)
		if pivot < 0 {
			return nil, false
		}
		basic[pivot] = column
		for i, row := range rows {
			if i == pivot || row[column] == 0 {
				continue
			}
			*work -= total / 2
			if *work < 0 || !eliminate(row, rows[pivot], column) {
				return nil, false
			}
		}
	}
	multipliers := make([]int64, m)
	for i := range multipliers {
		multipliers[i] = goal[n+i] + goal[scale]
	}
	return multipliers, s.refutedBy(multipliers)
}

// entering gives the first unknown that would lower the sum of the slacks, or -1.
func entering(goal []int64) int {
	for j, gain := range goal {
		if gain > 0 {
			return j
		}
	}
	return -1
}

// leaving gives the row that first limits an unknown's growth, or -1.
func leaving(rows [][]int64, basic []int, column int) int {
	best := -1
	for i, row := range rows {
		if row[column] <= 0 {
			continue
		}
		if best < 0 {
			best = i
		}
		total := len(row) - 1
		own, rival := row[total]*rows[best][column], rows[best][total]*row[column]
		if own < rival || own == rival && basic[i] < basic[best] {
			best = i
		}
	}
	return best
}

// eliminate clears one column of a row, and reports whether its numbers stayed small.
func eliminate(row, pivot []int64, column int) bool {
	keep, take := pivot[column], row[column]
	var divisor int64
	for j := range row {
		row[j] = keep*row[j] - take*pivot[j]
		if divisor != 1 {
			divisor = gcd(divisor, row[j])
		}
	}
	for j := range row {
		if divisor > 1 {
			row[j] /= divisor
		}
		if row[j] > largest || row[j] < -largest {
			return false
		}
	}
	return true
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}
