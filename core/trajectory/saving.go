package trajectory

import "braidlab/core/internal/archive"

// Archive writes or reads the projection.
func (p *Projection) Archive(a *archive.Archive) {
	archive.Floats(a, &p.Angle, &p.Tolerance)
	archive.Flag(a, &p.ResolveTies)
}

// Archive writes or reads the cursor.
func (c *Cursor) Archive(a *archive.Archive) {
	c.projection.Archive(a)
	archive.Integers(a, &c.n, &c.steps)
	archive.Float(a, &c.time)
	archive.Slice(a, &c.frame, archive.Float)
}

// Archive writes or reads the sample.
func (s *Sample) Archive(a *archive.Archive) {
	archive.Slice(a, &s.Frame, archive.Float)
	archive.Integer(a, &s.Step)
	archive.Float(a, &s.Time)
}
