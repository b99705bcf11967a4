\version "2.24.0"
\header {
  texidoc = "What follows an assignment, a block or a function's last argument is read with what
    they have just defined."
}
assign = #(define-void-function (name value) (symbol? scheme?) (ly:parser-define! name value))
one = { c'4 }
two = \one
{ \two }
min = 3
#(format #t "~s ~s\n" min (defined? 'one-markup))
\assign three { e'4 } { \three }
\paper { #(define wide 30) indent = \wide }
#(ly:parser-include-string "four = { g'4 }") { \four }
\language "english" { cs'4 \language "deutsch" h4 }
