\version "2.24.0"
\header {
  texidoc = "The first voice fills its gaps with unseen rests, within a tuplet too; other voices
    just move on."
}
% also write: musicxml
\new Staff <<
  { \tuplet 3/2 { c''4 s \grace e''16 d''4 } s8 e''8 s4 |
    s16 f''16 s2.. | \tuplet 3/2 { s4 g''2 } s2 }
  \\
  { s4 e'4 \tuplet 3/2 { f'8 s g' } s4 | s4*1/3 a'4*2/3 s4 b'8[ s c'8] s8 | s1 }
>>
