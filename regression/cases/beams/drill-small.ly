\version "2.24.0"
\header {
  texidoc = "Beams of every rhythm over leaps, chords and rests each find their slope, on a small
    staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  ges''16[ r8 a''16] <g b>32[ ees''32 bis16 a'8] e'8.[ c''16] g'64[ r64 a'32 c'16 a'8] \break
  d''8[ ees''8] b'64[ e'64 d''32 <a' cis''>16 a'8] b'8.[ <b' d''>16] g'64[ cis''64 r32 a'16 e''8]
    \break
  g''32[ a''32 f''16 g''8] c''32[ g''32 r16 c'''8] f16.[ f32 <ees' g'>8] eis'16.[ d'32 c'8] \break
  <ees'' b''>8[ fes8] c''16[ <b' c''>8 ees''16] a''8.[ c'16] ceses''16[ e'16 d'16 a'16] \break
  c'''64[ a''64 r32 c'''16 b'8] <g'' b''>8.[ g''16] c'64[ <cis' des'>64 <f' g'>32 r16 <f' b'>8]
    e''16[ e'8 d''16] \break
  f16.[ g'32 ees'8] d'64[ r64 e''32 <f' g'>16 ais''8] e'8[ f8] <c' g'>64[ r64 r32 <f' g'>16 c'8]
    \break
  b'8[ r16 e''16] a'16.[ r32 e'8] ees''8.[ g''16] c''8.[ c'16] \break
  f16[ e''8 geses16] e'32[ c''32 r16 a'8] c'''16.[ r32 g'8] f''16.[ d''32 b'8] \break
  g'8.[ b''16] <e' bis'>8.[ b'16] a'16.[ f'32 d''8] b''16.[ r32 <b'' f'''>8] \break
  f'8[ c'8] d'''8.[ <gis d'>16] c'64[ bes'64 cis'32 f'16 c'8] e''16[ e''8 <g'' b''>16] \break
}
