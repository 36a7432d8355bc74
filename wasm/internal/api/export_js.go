package api

import "github.com/hack-pad/safejs"

// Export adds the module's entry points to exports.
func Export(exports safejs.Value) {}
