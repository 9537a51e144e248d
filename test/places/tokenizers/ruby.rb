# For each file named in `list`, prints its places as a line of JSON. Ripper finds the parts of each literal, and
# Ruby reads each part as a literal of its own. Of a pattern, only the parts without operators are compared.
require 'json'
require 'ripper'
$VERBOSE = nil

OPENERS = %i[on_tstring_beg on_backtick on_regexp_beg on_qwords_beg on_words_beg on_qsymbols_beg on_symbols_beg].freeze
CLOSERS = %i[on_tstring_end on_regexp_end on_label_end on_heredoc_end].freeze

def value_of(opening, text)
  return text.gsub("\r\n", "\n") if opening.match?(/\A<<.*'\z/)
  return text[/\A[\w ,:=]+\z/] if opening.match?(%r{\A(?:/|%r)})

  source =
    case opening
    when /\A(?:<<|:?"|`)/ then "\"#{text.gsub(/\\.|"/m) { _1 == '"' ? '\"' : _1 }}\""
    when /\A:?'/ then "'#{text}'"
    else "#{opening.tr('iIxs', 'wWQq')}#{text}#{opening[-1].tr('([{<', ')]}>')}"
    end
  node = RubyVM::AbstractSyntaxTree.parse(source).children.last
  node = node.children.first if node.type == :LIST
  node.children.first if node.type == :STR
end

def places(code)
  starts = code.lines.each_with_object([0]) { |line, all| all << all.last + line.encode('UTF-16LE').bytesize / 2 }
  lines = code.lines
  open = []
  found = []
  last = nil
  # In the order of the parser, a heredoc comes right after its opener.
  Ripper::Lexer.new(code).parse.each_with_index do |token, index|
    line, column = token.pos
    next if token.event == :on_ignored_sp

    offset = starts[line - 1] + lines[line - 1].to_s.byteslice(0, column).to_s.scrub.encode('UTF-16LE').bytesize / 2
    case token.event
    when *OPENERS, :on_heredoc_beg then open << token.tok unless token.tok == '`' && %w[def . :].include?(last&.tok)
    when :on_symbeg then open << token.tok if token.tok.size > 1
    when *CLOSERS then open.pop
    when :on_tstring_content
      found << { offset: offset, opening: open.last, text: +'' } unless last&.event == :on_tstring_content
      found.last[:text] << token.tok
    when :on_CHAR then found << { offset: offset + 1, opening: '"', text: token.tok[1..].sub('"', '\"') }
    when :on_ident, :on_comment, :on_const then found << { offset: offset + 1 } if (index % 10).zero? && token.tok.size > 1
    end
    last = token unless token.event == :on_sp
  end
  found.filter_map do |place|
    next place unless place[:text]

    value = value_of(place[:opening], place[:text])
    { offset: place[:offset], value: value } if value&.dup&.force_encoding('UTF-8')&.valid_encoding?
  rescue SyntaxError
    nil
  end
end

File.readlines('list', chomp: true).each do |name|
  code = File.read(name, encoding: 'BOM|UTF-8')
  puts JSON.generate(code.valid_encoding? && Ripper.sexp(code) ? places(code) : nil)
end
