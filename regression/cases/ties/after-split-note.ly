\version "2.24.0"
\header { texidoc = "The tie of a note that is split at a bar line leaves its last part, though another staff moves in between." }
\layout { ragged-right = ##t }
<<
  \new Voice \with { \remove Note_heads_engraver \consists Completion_heads_engraver } { r2 a'1~ a'2 }
  \new Staff { e'4 f' g' a' b' a' g' f' }
>>
