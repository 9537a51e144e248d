// For each file named in `list`, prints a line of JSON: its literals, or null if it does not parse.
import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

public class Literals {
  static String json(Object text) {
    StringBuilder out = new StringBuilder("\"");
    for (char c : text.toString().toCharArray()) out.append("\\u").append(HexFormat.of().toHexDigits(c));
    return out + "\"";
  }

  public static void main(String[] args) throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    Set<JavaFileObject> broken = new HashSet<>();
    DiagnosticListener<JavaFileObject> listener = problem -> {
      if (problem.getKind() == Diagnostic.Kind.ERROR) broken.add(problem.getSource());
    };
    var sources = files.getJavaFileObjectsFromStrings(Files.readAllLines(Path.of("list")));
    JavacTask task = (JavacTask) compiler.getTask(null, files, listener, List.of("-Xmaxerrs", "1000000"), null, sources);
    SourcePositions places = Trees.instance(task).getSourcePositions();
    for (CompilationUnitTree unit : task.parse()) {
      if (broken.contains(unit.getSourceFile())) {
        System.out.println("null");
        continue;
      }
      CharSequence code = unit.getSourceFile().getCharContent(true);
      StringJoiner found = new StringJoiner(",", "[", "]");
      new TreeScanner<Void, Void>() {
        @Override
        public Void visitLiteral(LiteralTree node, Void unused) {
          if (node.getValue() instanceof String || node.getValue() instanceof Character) {
            var source = code.subSequence((int) places.getStartPosition(unit, node), (int) places.getEndPosition(unit, node));
            found.add("{\"source\":" + json(source) + ",\"value\":" + json(node.getValue()) + "}");
          }
          return null;
        }
      }.scan(unit, null);
      System.out.println(found);
    }
  }
}
