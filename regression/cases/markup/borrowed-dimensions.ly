\version "2.24.0"
\header { texidoc = "A markup can take another's width, its own true size, or a strut's height." }
\markup \line { \box \with-dimension #X #'(-1 . 8) wide
  \box \with-dimension-from #Y \column { a b } tall \box \with-true-dimension #X \italic f
  \box \concat { a \strut } \box \pad-markup #1 padded \box \with-outline "WWW" i }
