\version "2.24.0"
\header {
  texidoc = "On a small lower staff, rests under beams give way to them, stemlets keep their length,
    and what stands over the rests is spaced by where they will be."
}
<<
  \new Staff { R1*3 }
  \new Staff \with { \magnifyStaff #5/7 } {
    \stemUp a16[ r r c'] g8[ r16 f''] r8[ c'16 d'] f32[ r g r64 r a8] |
    \stemDown a''16[ r r c'''] d'''8[ r16 e'] c'''16[ b'' r8] e'''32[ r r16 cis'''8] |
    \stemNeutral \override Stem.stemlet-length = #0.8
    c'16[ r d' r] r[ a'' r b''] r8[ r16 g'] e''[ b'16\rest r e''] |
  }
>>
