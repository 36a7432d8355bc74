package pack

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"nerode/build/internal/wasmfile/wasmtest"
)

// unpack.js is loaded as data, since no package.json says that it is a module.
const hashUnpacked = `
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
const { unpack } = await import("data:text/javascript;base64," + readFileSync("../../../site/js/unpack.js", "base64"));
const { module, extra } = await unpack(readFileSync(process.argv[1], "ascii"));
process.stdout.write(createHash("sha256").update(module).update(extra).digest("hex"));`

func checkUnpacks(t *testing.T, packed string, want []byte) {
	t.Helper()
	if strings.ContainsAny(packed, "\"'`\\<\n\r\x00") {
		t.Error("the text could end its string or its script")
	}
	got, err := wasmtest.Node(t, []byte(packed), "--input-type=module", "--eval", hashUnpacked)
	if err != nil || got != fmt.Sprintf("%x", sha256.Sum256(want)) {
		t.Errorf("unpack.js gives other bytes: %s %v", got, err)
	}
}

func TestModuleComesBack(t *testing.T) {
	file, module := wasmtest.Workout(t)
	tight, err := Tight(module, []byte("extra"))
	if err != nil {
		t.Fatal(err)
	}
	checkUnpacks(t, tight, append(module.Bytes(), "extra"...))
	if loose := Loose(file, nil); len(tight) > len(loose)*3/4 {
		t.Errorf("tight packing takes %d bytes, and loose only %d", len(tight), len(loose))
	}
}

func TestEveryLengthOfLastGroupComesBack(t *testing.T) {
	// Bytes that do not repeat are stored as they are, so each one more makes the packed bytes one longer.
	for file := []byte{0xff}; len(file) <= 7; file = append(file, byte(len(file)*89)) {
		checkUnpacks(t, Loose(file, nil), file)
	}
}
