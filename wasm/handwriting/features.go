package handwriting

import "math"

// The network sees a character in two ways. Maps say where the ink is and which
// way it runs, whatever the order of the strokes. The path follows the pen, and
// so tells apart characters that look alike but are made differently.
const (
	// A line has an orientation, which is the same whichever end it was begun from.
	orientations, orientationGrid = 4, 6
	directions, directionGrid     = 8, 4
	endGrid                       = 5
	// Each point of the path has a place, a direction, and whether the pen was in the air.
	pathPoints, perPathPoint = 20, 5
)

// Where each part begins among the features.
const (
	endMap         = orientations * orientationGrid * orientationGrid
	proportions    = endMap + endGrid*endGrid
	directionMaps  = proportions + 2
	path           = directionMaps + directions*directionGrid*directionGrid
	FeatureCount   = path + pathPoints*perPathPoint // the length of what [Features] returns
	OrderedFeature = directionMaps                  // the first feature that depends on how the pen moved
)

// step is the distance between the points of a normalised character, which is 1 across.
const step = 1.0 / 24

// Features describes the ink of one character by numbers that do not depend on its size or place.
func Features(ink Ink) []float32 {
	f := make([]float32, FeatureCount)
	ink, aspect := normalise(ink)
	f[proportions], f[proportions+1] = float32(2*aspect), float32(min(len(ink), 4)-1)/2
	addMaps(f, ink)
	addPath(f[path:], ink)
	return f
}

// normalise centres the ink on the origin, makes it 1 across, and spaces its points evenly. The
// shorter side is stretched part of the way to a square, since tablets and writers differ in it.
// Aspect runs from -1 for an upright line to 1 for a level one.
func normalise(ink Ink) (normal Ink, aspect float64) {
	const tiny = 1e-9
	box := ink.Bounds()
	width, height, centre := box.Size().X+tiny, box.Size().Y+tiny, box.Centre()
	long := max(width, height)
	scale := func(side float64) float64 { return 1 / math.Sqrt(long*max(side, long/4)) }
	x, y := scale(width), scale(height)
	normal = ink.Map(func(p Point) Point { return Point{X: (p.X - centre.X) * x, Y: (p.Y - centre.Y) * y} })
	for i, s := range normal {
		normal[i] = Smooth(Smooth(Resample(s, step)))
	}
	return normal, (width - height) / (width + height)
}

// addMaps draws each step of the pen on the maps of its orientation and its direction.
func addMaps(f []float32, ink Ink) {
	onMap := mapping(ink)
	for _, s := range ink {
		for _, end := range []Point{s[0], s[len(s)-1]} {
			plot(f[endMap:], endGrid, onMap(end), 1)
		}
		for i := 1; i < len(s); i++ {
			at, way := onMap(s[i-1].Lerp(s[i], 0.5)), s[i].Sub(s[i-1])
			// The step is shared between the two nearest of the eight directions.
			whole, part := math.Modf(way.Degrees()/(360/directions) + directions)
			for k, share := range [2]float64{1 - part, part} {
				direction, amount := (int(whole)+k)%directions, share*way.Length()
				plot(f[direction%orientations*orientationGrid*orientationGrid:], orientationGrid, at, 8*amount)
				plot(f[directionMaps+direction*directionGrid*directionGrid:], directionGrid, at, 5*amount)
			}
		}
	}
	// The square root makes a line that was gone over twice look more like a single one.
	for _, maps := range [][]float32{f[:proportions], f[directionMaps:path]} {
		for i, v := range maps {
			maps[i] = float32(math.Sqrt(float64(v)))
		}
	}
}

// mapping returns the place of each point on a map that runs from 0 to 1. It goes by the mean and
// the spread of the ink, which a long tail changes less than it changes the bounds.
func mapping(ink Ink) func(Point) Point {
	var n float64
	var sum, squares Point
	for _, s := range ink {
		for _, p := range s {
			n, sum, squares = n+1, sum.Add(p), squares.Add(Point{X: p.X * p.X, Y: p.Y * p.Y})
		}
	}
	mean := sum.Scale(1 / n)
	scale := func(mean, squares float64) float64 { return 1 / (3.6 * math.Sqrt(max(squares/n-mean*mean, 0.02))) }
	x, y := scale(mean.X, squares.X), scale(mean.Y, squares.Y)
	return func(p Point) Point { return Point{X: 0.5 + (p.X-mean.X)*x, Y: 0.5 + (p.Y-mean.Y)*y} }
}

// plot shares an amount among the four cells of a square grid that are nearest to a place.
func plot(grid []float32, side int, at Point, amount float64) {
	cell := func(v float64) (int, float64) {
		whole, part := math.Modf(max(0, min(0.9999, v)) * float64(side-1))
		return int(whole), part
	}
	column, right := cell(at.X)
	row, down := cell(at.Y)
	i := row*side + column
	grid[i] += float32(amount * (1 - right) * (1 - down))
	grid[i+1] += float32(amount * right * (1 - down))
	grid[i+side] += float32(amount * (1 - right) * down)
	grid[i+side+1] += float32(amount * right * down)
}

// addPath samples the pen's whole journey, with its flights from one stroke to the next.
func addPath(f []float32, ink Ink) {
	var journey Stroke
	var inAir []float32
	for i, s := range ink {
		if i > 0 {
			for _, p := range Resample(Stroke{journey[len(journey)-1], s[0]}, 2*step) {
				journey, inAir = append(journey, p), append(inAir, 1)
			}
		}
		journey, inAir = append(journey, s...), append(inAir, make([]float32, len(s))...)
	}
	last := len(journey) - 1
	for k := range pathPoints {
		i := (2*k*last + pathPoints - 1) / (2 * (pathPoints - 1)) // rounded to the nearest
		at, way := journey[i].Scale(2), journey[min(i+2, last)].Sub(journey[max(i-2, 0)]).Unit().Scale(0.6)
		copy(f[k*perPathPoint:], []float32{float32(at.X), float32(at.Y), float32(way.X), float32(way.Y), inAir[i]})
	}
}
