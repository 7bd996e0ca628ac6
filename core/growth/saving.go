package growth

import (
	"math/big"

	"braidlab/core/fault"
	"braidlab/core/internal/archive"
	"braidlab/core/motion"
)

// savedFormat comes first in a saved Stream. It differs from that of motion's stream, so that neither is taken for the other.
const savedFormat = 1001

// Save returns the whole state, in a form that any platform and any later version can load.
func (s *Stream) Save() []byte { return archive.Write(s.archive) }

// LoadStream returns the stream that was saved. It goes on exactly as the original would.
func LoadStream(data []byte) (*Stream, error) {
	s := new(Stream)
	if !archive.Read(data, s.archive) {
		return nil, fault.Invalid("stream:badstate", "This is not a saved stream: it is damaged, or comes from a later version.")
	}
	return s, nil
}

func (s *Stream) archive(a *archive.Archive) {
	format, isOnMesh := savedFormat, s.mesh != nil
	if archive.Integer(a, &format); !a.Require(format == savedFormat) {
		return
	}
	s.cursor.Archive(a)
	s.projection.Archive(a)
	archive.Integers(a, &s.n, &s.acted, &s.crossings.Count)
	archive.Floats(a, &s.crossings.First, &s.crossings.Last)
	archive.Flag(a, &s.keepsWord)
	archive.Flag(a, &s.calm)
	archive.Slice(a, &s.word, archive.Integer)
	archive.Slice(a, &s.times, archive.Float)
	if archive.Slice(a, &s.particles, archive.Integer); len(s.particles) == 0 {
		s.particles = nil // which says that no frame has come
	}
	archive.Slice(a, &s.image.lanes, func(a *archive.Archive, lane *scaledIntegers) {
		archive.Integer(a, &lane.exponent)
		archive.Slice(a, &lane.coords, archiveBig)
	})
	if archive.Flag(a, &isOnMesh); !isOnMesh {
		return
	}
	if s.mesh == nil {
		s.mesh = &onMesh{projection: s.projection, carrier: new(motion.Carrier), spare: new(motion.Carrier)}
	}
	s.mesh.latest.Archive(a)
	archive.Slice(a, &s.mesh.latest.Order, archive.Integer)
	s.mesh.carrier.Archive(a)
}

// archiveBig stores the digits in base 16.
func archiveBig(a *archive.Archive, x **big.Int) {
	var digits []int32
	if *x != nil {
		digits = []rune((*x).Text(16))
	}
	if archive.Slice(a, &digits, archive.Integer); *x == nil {
		var isNumber bool
		*x, isNumber = new(big.Int).SetString(string(digits), 16)
		a.Require(isNumber)
	}
}
