"""For each file named in `list`, prints a line of JSON: its literals, or null if it does not parse."""
import ast
import json
import warnings

warnings.simplefilter("ignore")


def literals(data):
    lines = data.splitlines(keepends=True)
    for node in ast.walk(ast.parse(data)):
        if isinstance(node, ast.Constant) and isinstance(node.value, (str, bytes)):
            source = b"".join(lines[node.lineno - 1 : node.end_lineno])
            end = len(source) - len(lines[node.end_lineno - 1]) + node.end_col_offset
            value = node.value if isinstance(node.value, str) else node.value.decode("latin-1")
            yield {"source": source[node.col_offset : end].decode(errors="replace"), "value": value}


for name in open("list").read().split():
    try:
        with open(name, "rb") as file:
            print(json.dumps(list(literals(file.read()))))
    except (SyntaxError, ValueError, RecursionError):
        print("null")
