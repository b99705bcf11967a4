\version "2.24.0"
\header { texidoc = "A beam that is never ended is warned of, and left out." }
\relative c'' {
  \override Beam.before-line-breaking = #(lambda (beam) (format #t "a beam is left\n"))
  % expect warning: unterminated beam
  c2 d8[ e] r[ r
}
