// Workout prints what it finds as it grows stacks, collects garbage, switches
// goroutines and recovers. Then it dies of a panic.
package main

import (
	"fmt"
	"iter"
	"runtime"
	"slices"
	"strconv"
)

type node struct {
	name string
	next *node
}

// descend keeps its only pointers in frames that the runtime must move and scan.
func descend(depth int, up *node) int {
	here := node{strconv.Itoa(depth), up}
	if depth%4096 == 0 {
		runtime.GC()
	}
	if depth == 0 {
		return 0
	}
	return descend(depth-1, &here) + len(here.name) + len(here.next.name)
}

func collatz(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for yield(n) && n != 1 {
			if n%2 == 0 {
				n /= 2
			} else {
				n = 3*n + 1
			}
		}
	}
}

func (n node) String() string { return n.name }

func try(f func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	f()
}

//go:noinline
func lastWords(words []string) string { return words[len(words)] }

func main() {
	sums := make(chan int)
	for range 3 {
		go func() { sums <- descend(20_000, &node{}) }()
	}
	fmt.Println(<-sums, <-sums, <-sums)

	next, stop := iter.Pull(collatz(27))
	var orbit []int
	for n, ok := next(); ok; n, ok = next() {
		orbit = append(orbit, n)
	}
	stop()
	slices.Sort(orbit)
	fmt.Printf("%d %.3f\n", orbit, float64(orbit[len(orbit)-1])/7)

	var nowhere *node
	try(func() { fmt.Println(nowhere.name) })
	try(func() {
		// The runtime makes this panic's message from a function's name, so the test compares only that it happens.
		defer func() { panic(recover() != nil) }()
		fmt.Println([]fmt.Stringer{nowhere}[orbit[0]-1].String())
	})
	try(func() { fmt.Println(orbit[orbit[100]]) })
	try(func() { fmt.Println(1 / (orbit[0] - 1)) })
	try(func() { defer panic("second"); panic("first") })
	fmt.Println(lastWords(nil))
}
