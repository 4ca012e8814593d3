package align

import (
	"slices"
	"strings"
	"unicode"
)

// Alike is the likeness from which two texts count as versions of each other.
const Alike = 0.5

// A WordSet is the first words of a text, in lower case and sorted.
type WordSet []string

// NewWordSet returns the set of a text.
func NewWordSet(text string) (set WordSet) {
	const enough = 200
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !inWord(r) }) {
		if set = append(set, strings.ToLower(word)); len(set) == enough {
			break
		}
	}
	slices.Sort(set)
	return slices.Compact(set)
}

// Likeness is the share of their words that two texts have in common, from 0 to 1.
func (a WordSet) Likeness(b WordSet) float32 {
	shared := 0
	for _, word := range a {
		if _, found := slices.BinarySearch(b, word); found {
			shared++
		}
	}
	return 2 * float32(shared) / float32(max(len(a)+len(b), 1))
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }

// A Run is a stretch of two versions of a text: the same in both, or else what was taken out and what was put in.
type Run struct {
	Same, Old, New string
}

// Words compares two texts word by word. Same and Old of all runs add up to the first, Same and New to the second.
func Words(before, after string) []Run {
	p := NewPairing(tokens(before), tokens(after))
	itself := func(token string) string { return token }
	p.ByUnique(itself)
	p.ByPlace(itself)

	var runs []Run
	var same, taken, put strings.Builder
	flushSame := func() {
		if same.Len() > 0 {
			runs = append(runs, Run{Same: same.String()})
			same.Reset()
		}
	}
	flushChange := func() {
		if taken.Len()+put.Len() > 0 {
			runs = append(runs, Run{Old: taken.String(), New: put.String()})
			taken.Reset()
			put.Reset()
		}
	}
	i, j := 0, 0
	for _, kept := range append(p.inOrder(), len(p.Before)) {
		end := len(p.After)
		if kept < len(p.Before) {
			end = p.ToAfter[kept]
		}
		if i < kept || j < end {
			if same.String() == " " && taken.Len()+put.Len() > 0 { // a lone space does not part two changes
				taken.WriteByte(' ')
				put.WriteByte(' ')
				same.Reset()
			} else {
				flushChange()
				flushSame()
			}
			taken.WriteString(strings.Join(p.Before[i:kept], ""))
			put.WriteString(strings.Join(p.After[j:end], ""))
		}
		if kept < len(p.Before) {
			same.WriteString(p.Before[kept])
		}
		i, j = kept+1, end+1
	}
	flushChange()
	flushSame()
	return runs
}

// tokens splits a text into words, runs of white space, and single marks. Each Han character is a word.
func tokens(text string) (list []string) {
	const word, space, single = 1, 2, 3
	start, previous := 0, 0
	for i, r := range text {
		class := single
		if unicode.IsSpace(r) {
			class = space
		} else if inWord(r) && !unicode.Is(unicode.Han, r) {
			class = word
		}
		if i > 0 && (class != previous || class == single) {
			list, start = append(list, text[start:i]), i
		}
		previous = class
	}
	if start < len(text) {
		list = append(list, text[start:])
	}
	return list
}

// Abridge cuts the unchanged runs down to about so many characters on each side of a change, at spaces if it can.
func Abridge(runs []Run, around int) []Run {
	for i := range runs {
		text := []rune(runs[i].Same)
		from, to := around, len(text)-around // of the cut
		if i == 0 {
			from = 0
		}
		if i == len(runs)-1 {
			to = len(text)
		}
		if to-from < around/2 {
			continue
		}
		head, tail := string(text[:from]), string(text[to:])
		if space := strings.LastIndexByte(head, ' '); space >= 0 {
			head = head[:space+1]
		}
		if space := strings.IndexByte(tail, ' '); space >= 0 {
			tail = tail[space:]
		}
		runs[i].Same = head + "…" + tail
	}
	return runs
}
