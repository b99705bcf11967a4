\version "2.24.0"
\header { texidoc = "A beam over skips alone is warned of, and removed." }
\relative c'' {
  \override Beam.before-line-breaking = #(lambda (beam) (display "a beam is left\n"))
  % expect warning: removing beam with no stems
  c4 s8[ s] d8[ e] r4
}
