package batch_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"braidlab/core/batch"
	"braidlab/core/braid"
	"braidlab/core/frames"
	"braidlab/core/internal/sample"
	"braidlab/core/job"
	"braidlab/core/trajectory"
	"braidlab/core/weave"
)

var plain = trajectory.Projection{Tolerance: trajectory.DefaultTolerance, ResolveTies: true}

func scenesOf(all [][][]complex128) frames.Scenes {
	var data []float64
	for _, steps := range all {
		data = append(data, sample.Frames(steps)...)
	}
	n, steps := len(all[0][0]), len(all[0])
	return frames.Strided[float64]{Data: data, Steps: steps, Particles: n, StepStride: 2 * n, CoordStride: n, ParticleStride: 1}.Repeated(len(all), 2*n*steps)
}

// crossingRoom has agents that cross a round room, each by its own detour.
func crossingRoom(random sample.Source, n, steps int) (scene [][]complex128) {
	detours := random.Scatter(n)
	for step := range steps {
		u, frame := float64(step)/float64(steps-1), make([]complex128, n)
		for p := range frame {
			frame[p] = cmplx.Rect(1-2*u, 2*math.Pi*float64(p)/float64(n)+0.1) + complex(math.Sin(math.Pi*u), 0)*(detours[p]-0.5-0.5i)
		}
		scene = append(scene, frame)
	}
	return scene
}

func TestTheShortPathFindsWhatTheDetectorDoes(t *testing.T) {
	general := job.New(job.Options{Kernels: job.Portable})
	for seed := range 3000 {
		random, p := sample.New(seed), plain
		steps := random.Walk(random.Between(1, 12), random.Between(1, 40), 0.3)
		if seed%3 == 0 {
			steps = random.Hops(random.Between(2, 4), 5, 9, 0.3)
		}
		p.Angle = float64(seed % 2)
		source := frames.Of(sample.Frames(steps), len(steps[0]))
		got, err := trajectory.Crossings(nil, source, nil, p)
		want, wantErr := trajectory.Crossings(general, source, nil, p)
		if fmt.Sprint(err, got.Braid().Word(), got.Times(), got.Particles()) != fmt.Sprint(wantErr, want.Braid().Word(), want.Times(), want.Particles()) {
			t.Fatalf("seed %d: %v, %v; not %v, %v", seed, got, err, want, wantErr)
		}
	}
}

func TestClassesAreEqualJustIfTheBraidsAre(t *testing.T) {
	var b batch.Batch
	var want []int64
	add := func(class int, word []int32) {
		b.Words, b.Lengths, b.Strings, want = append(b.Words, word...), append(b.Lengths, int64(len(word))), append(b.Strings, 5), append(want, int64(class))
	}
	for class := range 300 {
		// The writhe tells the classes apart. The long conjugates pass 64 bits, and come back.
		random := sample.New(class)
		long, word := random.Word(5, 600), slices.Repeat([]int32{1, -2, 3}, class)
		add(class, word)
		add(class, random.Disguise(word, 5, 20))
		add(class, slices.Concat(long, sample.Inverse(long), word))
	}
	if got := sample.Must(b.Classes(job.New(job.Options{Threads: 2}))); !slices.Equal(got, want) {
		t.Errorf("the classes are %v", got)
	}
}

func TestTheWindingOfWovenPathsIsThatOfTheirBraid(t *testing.T) {
	for seed := range 100 {
		b := sample.Must(braid.New(nil, sample.New(seed).Word(6, 40), 6))
		woven := sample.Must(weave.Paths(nil, b, nil, nil, 2+seed%7, 0))
		scenes := frames.Scenes{Count: 1, At: func(int) frames.Source { return frames.Of(woven, 6) }}
		got, want := sample.Must(batch.Windings(nil, scenes, 1e-10, false)), sample.Must(b.Winding(nil))
		if !slices.Equal(got, want) {
			t.Fatalf("seed %d: %v, not %v", seed, got, want)
		}
	}
}

func Example() {
	j := job.New(job.Options{})
	over, under := [][]complex128{{0, 1}, {0.4 + 1i, 0.6}, {1, 0}}, [][]complex128{{0, 1}, {0.4 - 1i, 0.6}, {1, 0}}
	b, _ := batch.Of(j, scenesOf([][][]complex128{over, under, over}), plain, false)
	classes, _ := b.Classes(j)
	fmt.Println(b.Words, classes)
	// Output: [1 -1 1] [0 1 0]
}

func BenchmarkScenes(b *testing.B) {
	random, all := sample.New(1), make([][][]complex128, 20_000)
	for k := range all {
		all[k] = crossingRoom(random, 5, 50)
	}
	j, scenes := job.New(job.Options{Threads: 1}), scenesOf(all)
	b.Run("classes", func(b *testing.B) {
		for b.Loop() {
			sample.Must(sample.Must(batch.Of(j, scenes, plain, false)).Classes(j))
		}
	})
	b.Run("winding", func(b *testing.B) {
		for b.Loop() {
			sample.Must(batch.Windings(j, scenes, 1e-10, false))
		}
	})
}
