\version "2.24.0"
\header {
  texidoc = "Completion splits scaled, dotted and tied notes and rests at bar lines and units; a
    script stays on the first part, a tie leaves from the last, and a syllable waits."
}
<<
  \new Voice = "tune" \with {
    \remove Note_heads_engraver \consists Completion_heads_engraver
    \remove Rest_engraver \consists Completion_rest_engraver
  } {
    c'2. <e' g'~>2-> <e' g'>4 d'4*5 e'8 f'2.. r1 g'8 a'\breve*3/4
    \set completionFactor = #2/3 b'1*2/3 \unset completionFactor c''4*1/3 s4 r2
    \set completionUnit = #(ly:make-moment 1/4) d''8 e''1 r2. f''8 g''2
  }
  \new Lyrics \lyricsto "tune" { one two three four five six sev -- en eight nine ten more }
>>
