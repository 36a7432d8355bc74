package handwriting

import (
	_ "embed" // for the weights
	"encoding/binary"
	"math"
	"sync"
)

// Characters are what can be read. The network has one output for each, in this order.
var Characters = []rune("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZελ")

// The outputs that follow those of the characters.
const (
	NotOne   = 64 + iota // a part of a character, or more than one
	Scribble             // a crossing out
	Classes              // the number of outputs
)

// A Network is a multilayer perceptron, from [Features] to the probability of each class.
type Network []Layer

// A Layer has a row of weights for each of its inputs, and then a row of biases.
type Layer struct {
	Inputs, Outputs int
	Weights         []float32
}

// NewNetwork returns a network whose weights are all zero.
func NewNetwork() Network {
	var n Network
	inputs := FeatureCount
	for _, outputs := range []int{176, 112, Classes} {
		n = append(n, Layer{inputs, outputs, make([]float32, (inputs+1)*outputs)})
		inputs = outputs
	}
	return n
}

// Row returns the weights of an input. The one after the last has the biases.
func (l Layer) Row(input int) []float32 { return l.Weights[input*l.Outputs:][:l.Outputs] }

// Classify returns the probability of each class for the ink of one character.
func (n Network) Classify(ink Ink) []float32 {
	values := Features(ink)
	for depth, l := range n {
		sums := append([]float32(nil), l.Row(l.Inputs)...)
		for i, v := range values {
			if v > 0 || v < 0 && depth == 0 { // a hidden unit that is negative counts as zero (ReLU)
				for j, w := range l.Row(i) {
					sums[j] += v * w
				}
			}
		}
		values = sums
	}
	Softmax(values)
	return values
}

// Softmax turns scores into probabilities, in place.
func Softmax(scores []float32) {
	var top, total float32 = scores[0], 0
	for _, s := range scores {
		top = max(top, s)
	}
	for i, s := range scores {
		scores[i] = float32(math.Exp(float64(s - top)))
		total += scores[i]
	}
	for i := range scores {
		scores[i] /= total
	}
}

// Decode reads a network as build/train writes it. Each layer is a unit, as a little-endian
// float32, and then a signed byte for each weight, which counts in that unit.
func Decode(data string) Network {
	n := NewNetwork()
	for _, l := range n {
		unit := math.Float32frombits(binary.LittleEndian.Uint32([]byte(data[:4])))
		for i := range l.Weights {
			l.Weights[i] = unit * float32(int8(data[4+i]))
		}
		data = data[4+len(l.Weights):]
	}
	return n
}

//go:embed weights.bin
var weights string

// Trained returns the network that ships. It is decoded when it is first needed.
var Trained = sync.OnceValue(func() Network { return Decode(weights) })
