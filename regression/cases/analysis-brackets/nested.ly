\version "2.24.0"
\header { texidoc = "An outer bracket lies beyond the inner ones." }
\new Voice \with { \consists Horizontal_bracket_engraver }
  { g'4\startGroup\startGroup a'\stopGroup b'\startGroup c''\stopGroup\stopGroup }
