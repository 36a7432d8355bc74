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
process.stdout.write(createHash("sha256").update(await unpack(readFileSync(process.argv[1], "ascii"))).digest("hex"));`

func checkUnpacks(t *testing.T, packed string, want []byte) {
	t.Helper()
	if strings.ContainsAny(packed, "\"'`\\<\n") {
		t.Error("the text could end its string or its script")
	}
	got, err := wasmtest.Node(t, []byte(packed), "--input-type=module", "--eval", hashUnpacked)
	if err != nil || got != fmt.Sprintf("%x", sha256.Sum256(want)) {
		t.Errorf("unpack.js gives other bytes: %s %v", got, err)
	}
}

func TestModuleComesBack(t *testing.T) {
	file, module := wasmtest.Workout(t)
	tight, err := Tight(module)
	if err != nil {
		t.Fatal(err)
	}
	checkUnpacks(t, tight, module.Bytes())
	if loose := Loose(file); len(tight) > len(loose)*3/4 {
		t.Errorf("tight packing takes %d bytes, and loose only %d", len(tight), len(loose))
	}
}

func TestEveryLengthOfLastGroupComesBack(t *testing.T) {
	lengths := map[int]bool{}
	for file := []byte{0xff}; len(lengths) < 4; file = append(file, byte(len(file)*89)) {
		if packed := Loose(file); !lengths[len(packed)%5] {
			lengths[len(packed)%5] = true
			checkUnpacks(t, packed, file)
		}
	}
}
