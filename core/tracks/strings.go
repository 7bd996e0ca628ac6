package tracks

import (
	"fmt"

	"braidlab/core/internal/spell"
)

func (f Fate) String() string { return spell.Name(f, "kept", "outside", "gapped", "collided") }

func (r Report) String() string {
	return fmt.Sprintf("track %d: %v, %d filled, %d repeated, %d missing", r.Track, r.Fate, r.Filled, r.Repeated, r.Missing)
}

func (a Aligned) String() string {
	return fmt.Sprintf("%d tracks on %d times", len(a.Frames)/max(2*len(a.Clock), 1), len(a.Clock))
}

func (r Rows) String() string {
	return fmt.Sprintf("%d rows", len(r.Track))
}

func (o Ordered) String() string { return fmt.Sprintf("track %d in %d rows", o.Number, len(o.Rows)) }
