package lr

// A forkQueue is a heap with the lowest rank first.
type forkQueue []*fork

func (q forkQueue) Len() int { return len(q) }

func (q forkQueue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }

func (q *forkQueue) Push(f any) { *q = append(*q, f.(*fork)) }

func (q forkQueue) Less(i, j int) bool {
	return q[i].rank < q[j].rank || q[i].rank == q[j].rank && q[i].number < q[j].number
}

func (q *forkQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
