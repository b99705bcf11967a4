\version "2.24.0"
\header {
  texidoc = "Nested and hidden tuplets, scaled and overlong notes, graces, tremolos, skips, long
    rests and a cadenza keep their times in MusicXML."
}
% also write: musicxml
<<
  \new Staff {
    \time 3/4 \tuplet 3/2 { c'8 \tuplet 3/2 { d'16 e' f' } g'8 } a'4*2/3 b'4*1/3 c''4 |
    \once \omit TupletBracket \tuplet 3/2 { s8 d''4 } e''1 f''4 |
    \grace { g'16 a' } b'8.[ c''16 d''16 e''8.] \afterGrace f''4 { g''16 } | r2. | R2.*2 |
    \repeat tremolo 4 { c''16 e'' } g''4:32 | s4 r8 a'32 b'16. c''4 |
    \cadenzaOn d''8[ e''] f''4*5/4 \bar "||" \cadenzaOff
  }
  \new RhythmicStaff { c4 r c | c2. | r4. c | R2.*3 | \repeat percent 2 { c4 c8 c c4 } | s4 s4*5/4 }
>>
