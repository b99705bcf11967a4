\version "2.24.0"
\header {
  texidoc = "Ragged pages cost nothing for being short, so the logged demerits are those of the
    lines, and of the last page if that must be filled."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7") ragged-bottom = ##t ragged-last-bottom = ##f }
{ \repeat unfold 8 { g'4 b' d'' b' | c''2 a' | g'1 } }
