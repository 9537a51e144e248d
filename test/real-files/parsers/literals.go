// For each file named in `list`, prints a line of JSON: its literals, or null if it does not parse.
package main

import (
	"encoding/hex"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"strconv"
	"strings"
)

func literals(name string) []map[string]string {
	file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
	if err != nil {
		return nil
	}
	found := []map[string]string{}
	ast.Inspect(file, func(node ast.Node) bool {
		if _, ok := node.(*ast.ImportSpec); ok {
			return false // A path with a fault in it does not parse.
		}
		if literal, ok := node.(*ast.BasicLit); ok && (literal.Kind == token.STRING || literal.Kind == token.CHAR) {
			value, _ := strconv.Unquote(literal.Value)
			found = append(found, map[string]string{"source": literal.Value, "hex": hex.EncodeToString([]byte(value))})
		}
		return true
	})
	return found
}

func main() {
	list, _ := os.ReadFile("list")
	for _, name := range strings.Fields(string(list)) {
		json.NewEncoder(os.Stdout).Encode(literals(name))
	}
}
