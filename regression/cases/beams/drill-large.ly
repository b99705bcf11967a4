\version "2.24.0"
\header {
  texidoc = "Beams of every rhythm over leaps, chords and rests each find their slope, on a large
    staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #4/3 } {
  b'8.[ cis''16] d'16[ f'16 c''16 <e' b'>16] e''8.[ e''16] c'''8[ <e' b'>8] \break
  d'8[ d'16 d'16] e''64[ d''64 ees''32 f'16 d''8] g8[ c'8] d''32[ b'32 <ais b>16 e'''8] \break
  d'''8[ a''8] c''32[ bis'32 e''16 c''8] g8[ a'16 f''16] e''16.[ e''32 g''8] \break
  e'8.[ d''16] a''16.[ c'''32 b'8] c'''32[ b'32 a''16 b''8] a''64[ r64 b''32 a''16 bisis''8] \break
  d'16.[ <e'' b''>32 b'8] b''16[ r8 b'16] g'32[ ees''32 c''16 f'8] d''32[ b'32 e''16 g''8] \break
  <e' f'>8[ f''8] f''16[ c''16 g''16 c''16] eis'''16[ r8 c'''16] <f' c''>16.[ bes'32 e'8] \break
  d'32[ c''32 c''16 bes'8] c'''32[ b'32 a''16 b''8] a'8[ bis'16 e'16] d''32[ b'32 r16 ces''8] \break
  c''64[ c'''64 r32 <b' d''>16 c''8] b32[ g''32 g''16 b''8] f''16[ r16 r16 aes'16] e''8[ r16 e''16]
    \break
  e'''16.[ r32 b''8] e''8[ c'''16 c''16] f16[ c'16 d''16 a16] <fes' a'>8.[ g'16] \break
  a'16[ d'16 c''16 c'16] d''64[ r64 b'32 b''16 c''8] <g' b'>16[ b'16 a'16 a'16] eis''16.[ bis''32
    <b d'>8] \break
}
