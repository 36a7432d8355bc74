package main

import (
	"encoding/binary"
	"log"
	"math"

	"gonum.org/v1/gonum/blas/gonum"

	"nerode/wasm/handwriting"
)

const (
	batchSize    = 128
	learningRate = 0.003
	weightDecay  = 0.05
	dropout      = 0.05
	// hideOrder is how often the network must do without knowing how the pen moved.
	hideOrder = 0.15
)

var blas gonum.Implementation

// A learner is a network in training. Its other networks hold one number for each weight.
type learner struct {
	network, gradient handwriting.Network
	// mean and square are Adam's running averages of the gradient and of its square.
	mean, square handwriting.Network
	random
}

// learn minimises cross-entropy by AdamW, with a rate that warms up and then falls evenly to zero.
func learn(next func() (handwriting.Ink, int), examples int, r random) handwriting.Network {
	blank := handwriting.NewNetwork
	l := learner{blank(), blank(), blank(), blank(), r}
	for _, layer := range l.network {
		for i := range layer.Inputs * layer.Outputs {
			layer.Weights[i] = float32(r.normal(math.Sqrt(2 / float64(layer.Inputs))))
		}
	}
	const warmUp, reportEvery = 200, 2000
	batches, loss := examples/batchSize, 0.0
	for batch := 1; batch <= batches; batch++ {
		for range batchSize {
			loss += l.backpropagate(next())
		}
		l.update(learningRate * min(float64(batch)/warmUp, 1-float64(batch)/float64(batches)))
		if batch%reportEvery == 0 {
			log.Printf("%d of %d examples: loss %.3f", batch*batchSize, examples, loss/(reportEvery*batchSize))
			loss = 0
		}
	}
	return l.network
}

// backpropagate adds one example's gradient to that of the batch, and returns its loss.
func (l *learner) backpropagate(ink handwriting.Ink, class int) float64 {
	features := handwriting.Features(ink)
	if l.chance(hideOrder) {
		clear(features[handwriting.OrderedFeature:])
	}
	values := l.forward(features)
	errors := values[len(l.network)]
	handwriting.Softmax(errors)
	loss := -math.Log(float64(errors[class]) + 1e-9)
	errors[class]--
	for depth := len(l.network) - 1; depth >= 0; depth-- {
		layer, gradient := l.network[depth], l.gradient[depth]
		add(gradient.Row(layer.Inputs), 1, errors)
		for i, v := range values[depth] {
			if v == 0 {
				continue
			}
			add(gradient.Row(i), v, errors)
			if depth > 0 { // the unit's error takes the place of its value, which is no longer needed
				values[depth][i] = blas.Sdot(len(errors), layer.Row(i), 1, errors, 1) / (1 - dropout)
			}
		}
		errors = values[depth]
	}
	return loss
}

// forward returns the inputs of each layer, and then the scores of the classes.
func (l *learner) forward(features []float32) [][]float32 {
	values := [][]float32{features}
	for depth, layer := range l.network {
		sums := append([]float32(nil), layer.Row(layer.Inputs)...)
		for i, v := range values[depth] {
			if depth > 0 {
				if v /= 1 - dropout; v < 0 || l.chance(dropout) {
					v = 0
				}
				values[depth][i] = v
			}
			if v != 0 {
				add(sums, v, layer.Row(i))
			}
		}
		values = append(values, sums)
	}
	return values
}

// add adds a multiple of one vector to another.
func add(to []float32, times float32, vector []float32) { blas.Saxpy(len(to), times, vector, 1, to, 1) }

// update takes one step down the gradient of the batch.
func (l *learner) update(rate float64) {
	for depth, layer := range l.network {
		gradient, mean, square := l.gradient[depth].Weights, l.mean[depth].Weights, l.square[depth].Weights
		for i, w := range layer.Weights {
			// The small constant keeps an idle unit's averages from becoming subnormal numbers, which are slow.
			g := gradient[i] + 1e-12
			mean[i] += 0.1 * (g - mean[i])
			square[i] += 0.01 * (g*g - square[i])
			step := mean[i] / (float32(math.Sqrt(float64(square[i]))) + 1e-6)
			layer.Weights[i] -= float32(rate) * (step + weightDecay*w)
		}
		clear(gradient)
	}
}

// encode writes a network for [handwriting.Decode]. The unit is coarse, so
// that the bytes take few values and deflate to about four bits each.
func encode(network handwriting.Network) (data []byte) {
	const unitsPerDeviation = 3
	for _, layer := range network {
		norm := blas.Snrm2(len(layer.Weights), layer.Weights, 1)
		unit := norm / float32(math.Sqrt(float64(len(layer.Weights)))) / unitsPerDeviation
		data = binary.LittleEndian.AppendUint32(data, math.Float32bits(unit))
		for _, w := range layer.Weights {
			data = append(data, byte(int8(max(-127, min(127, math.Round(float64(w/unit)))))))
		}
	}
	return data
}
