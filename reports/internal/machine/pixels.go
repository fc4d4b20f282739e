package machine

import (
	"math"
	"strconv"
)

// pixels writes x as %.1f does, but quickly: a class's pictures have a million such numbers.
func pixels(x float64) string {
	tenths := math.Round(10 * x)
	isPlain := x > 0 && x < 1e6 && math.Abs(10*x-tenths) < 0.499 // no sign, and no doubt which way it rounds
	if !isPlain {
		return strconv.FormatFloat(x, 'f', 1, 64)
	}
	var room [16]byte
	text := strconv.AppendInt(room[:0], int64(tenths)/10, 10)
	return string(append(text, '.', '0'+byte(int64(tenths)%10)))
}
