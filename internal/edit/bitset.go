package edit

// A bitset that is nil has no bit set.
type bitset []uint64

func newBitset(size int) bitset { return make(bitset, size/64+1) }

func (b bitset) has(i int) bool { return i/64 < len(b) && b[i/64]>>(i%64)&1 != 0 }

// wordMask returns the bits from start to end that lie in start's word.
func wordMask(start, end int) uint64 { return (1<<min(end-start, 64) - 1) << (start % 64) }

func (b bitset) set(start, end int) {
	for ; start < end; start = start/64*64 + 64 {
		b[start/64] |= wordMask(start, end)
	}
}

func (b bitset) any(start, end int) bool {
	for ; b != nil && start < end; start = start/64*64 + 64 {
		if b[start/64]&wordMask(start, end) != 0 {
			return true
		}
	}
	return false
}
