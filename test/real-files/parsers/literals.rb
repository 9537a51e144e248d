# For each file named in `list`, prints a line of JSON: its literals, or null if it does not parse.
require 'json'
$VERBOSE = nil
Tree = RubyVM::AbstractSyntaxTree

def literals(node, lines, in_pattern = false)
  in_pattern ||= node.type == :DREGX
  node.children.flat_map do |child|
    next literals(child, lines, in_pattern) if child.is_a?(Tree::Node)
    next [] unless child.is_a?(String) || child.is_a?(Regexp) || (child.is_a?(Symbol) && %i[LIT SYM].include?(node.type))

    last = node.first_lineno == node.last_lineno ? node.last_column : nil
    source = lines[node.first_lineno - 1].to_s.byteslice(node.first_column...last).to_s.scrub
    source = '' unless source.start_with?('"', "'", '/', '%') # A bare word can hold no fault.
    value = child.is_a?(Regexp) ? child.source : child.to_s
    [{ source: source, hex: value.unpack1('H*'), pattern: in_pattern || child.is_a?(Regexp) }]
  end
end

File.readlines('list', chomp: true).each do |name|
  code = File.read(name, encoding: 'UTF-8')
  puts JSON.generate(literals(Tree.parse(code), code.lines))
rescue SyntaxError, EncodingError, ArgumentError
  puts 'null'
end
