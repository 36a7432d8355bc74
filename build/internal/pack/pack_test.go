package pack

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"

	esbuild "github.com/evanw/esbuild/pkg/api"

	"nerode/build/internal/wasmfile/wasmtest"
)

const hashUnpacked = `
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { assembler } from "../../../site/js/expand.js";
import { inflateParts } from "../../../site/js/inflate.js";
const add = assembler();
let code, extra;
for await (const part of inflateParts(readFileSync(process.argv[1], "ascii").split("\n"))) {
  ({ code, extra } = add(part) ?? {});
}
process.stdout.write(createHash("sha256").update(code).update(extra).digest("hex"));`

func unpacked(t *testing.T, pieces []string) (hash string, err error) {
	t.Helper()
	// It is bundled, since no package.json says that those files are modules.
	script := esbuild.Build(esbuild.BuildOptions{
		Stdin:  &esbuild.StdinOptions{Contents: hashUnpacked, ResolveDir: "."},
		Bundle: true, Format: esbuild.FormatESModule, Platform: esbuild.PlatformNode,
	}).OutputFiles[0].Contents
	return wasmtest.Node(t, []byte(strings.Join(pieces, "\n")), "--input-type=module", "--eval", string(script))
}

func checkUnpacks(t *testing.T, pieces []string, want []byte) {
	t.Helper()
	if strings.ContainsAny(strings.Join(pieces, ""), "\"&`\\<\n\r\x00") {
		t.Error("the text could end its string or its element")
	}
	if got, err := unpacked(t, pieces); err != nil || got != fmt.Sprintf("%x", sha256.Sum256(want)) {
		t.Errorf("unpacking gives other bytes: %s %v", got, err)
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
		t.Errorf("tight packing takes %d pieces, and loose only %d", len(tight), len(loose))
	}
}

func TestEveryLengthOfLastGroupComesBack(t *testing.T) {
	// Bytes that do not repeat are stored as they are, so each one more makes the packed bytes one longer.
	for file := []byte{0xff}; len(file) <= 7; file = append(file, byte(len(file)*89)) {
		checkUnpacks(t, Loose(file, nil), file)
	}
}

func TestDamageIsNoticed(t *testing.T) {
	file, _ := wasmtest.Workout(t)
	pieces := Loose(file, nil)
	last := len(pieces) - 1
	for name, damaged := range map[string][]string{
		"cut short":       pieces[:last],
		"a piece is lost": slices.Delete(slices.Clone(pieces), 2, 3),
		"one character":   append(pieces[:last:last], pieces[last][:99]+strings.Replace(pieces[last][99:], "a", "b", 1)),
	} {
		if _, err := unpacked(t, damaged); err == nil {
			t.Errorf("%s: it was unpacked", name)
		}
	}
}
