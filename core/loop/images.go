package loop

import (
	"encoding/binary"

	"braidlab/core/job"
)

// Images finds the image of the loop Generators under one word after another, in memory that serves again.
// Two braids on the same strings are equal just if those images are.
type Images struct {
	start, slots []int64
}

func (im *Images) String() string { return "the images of the canonical loop" }

// AppendKey appends bytes that are the same for two words just if they are one braid on the same n strings.
func (im *Images) AppendKey(j *job.Job, key []byte, n int, word []int32) ([]byte, error) {
	if key = binary.AppendUvarint(key, uint64(n)); n < 2 {
		return key, nil
	}
	m := n - 1
	if len(im.start) != 2*(m+2) {
		im.start = NewExact(Generators(n)).small
	}
	im.slots = append(im.slots[:0], im.start...)
	e := Exact{m: m, small: im.slots}
	if rest := word[e.actSmall(word):]; e.small == nil {
		if err := e.Act(j, rest); err != nil {
			return nil, err
		}
		// A loop that grew wide may have shrunk again, and must then get the key of one that never did.
		if e = *NewExact(e.Coords()); e.small == nil {
			text, err := e.Coords().Format(j, 16)
			return append(append(key, 1), text...), err
		}
	}
	key = append(key, 0)
	for k := range 2 * m {
		key = binary.AppendVarint(key, e.small[slotIndex(k, m)])
	}
	return key, nil
}
