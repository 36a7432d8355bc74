package view

// A Surface is where a [Root] shows: a shadow root, or a test's imitation of one.
type Surface interface {
	// Apply carries out the operations in order. It must not keep the slice.
	Apply(ops []Op)
	// RequestFrame calls draw once, before the next paint.
	RequestFrame(draw func())
	// Report tells the developer of a panic that was recovered from.
	Report(err error)
}

// An ID names a DOM node to a [Surface]. The surface's own container is 0.
type ID int32

// An Op is one change to the DOM.
type Op struct {
	Kind OpKind
	ID   ID
	// Parent and Before place an [Insert]. Before is 0 for the end.
	Parent, Before ID
	Name, Value    string
}

// An OpKind says what an [Op] does. site/js/patch.js has the same list.
type OpKind uint8

// The operations.
const (
	CreateHTML      OpKind = iota // an element with the tag Name
	CreateSVG                     // likewise
	CreateText                    // the text Value
	Insert                        // or move
	Remove                        // and forget it, with all inside it
	SetText                       // to Value
	SetAttribute                  // Name to Value
	RemoveAttribute               // Name
	SetStyle                      // all of it, to Value
	SetValue                      // of a field
	SetChecked                    // to "true" or "false"
	SetHTML                       // inside it, to Value
	Listen                        // for the events in Value, separated by spaces, and no others
	MoveFocus                     // to it
	ScrollTo                      // it
	ScrollPageTo                  // it, moving the page around the element too
)
