\version "2.24.0"
\header { texidoc = "A file may bring its own note names: three rising notes of a triad." }
#(ly:parser-set-note-names
  `((ut . ,(ly:make-pitch 0 0)) (mi . ,(ly:make-pitch 0 2)) (so . ,(ly:make-pitch 0 4))))
{ ut4 mi so2 }
