package grammar

import "iter"

// Attributes yields the name of each element with that of each attribute that it may have, in either form of EAD 2002.
func Attributes() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for name, e := range elements {
			for _, list := range e.attrs {
				for _, attribute := range list.names {
					if !yield(name, attribute) {
						return
					}
				}
			}
		}
	}
}
