\version "2.24.0"
\header { texidoc = "Beams of every rhythm over leaps, chords and rests each find their slope." }
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  e''64[ r64 g'32 a'16 <g' b'>8] f''16.[ r32 a''8] d''16[ ees'8 <gis' c''>16] f''16[ b''16
    <d'' e''>16 b''16] \break
  f'64[ d'64 d'32 r16 a'8] a'16[ a'8 f'16] f'8[ c''8] <c'' e''>16.[ r32 des''8] \break
  <f' g'>16.[ r32 c''8] c''16.[ f''32 e''8] eis'''32[ fis''32 r16 b8] c''16.[ f'32 c''8] \break
  c'16[ <dis' a'>8 d'''16] c'8[ c'8] c'''16.[ r32 f''8] b8[ a16 b16] \break
  e'32[ e'32 g'16 c''8] <b'' e'''>32[ b32 r16 c''8] d''32[ f''32 b'16 eis''8] cis''8[ b'8] \break
  f''64[ r64 g'32 <bis' e''>16 fes''8] c'''64[ g'64 <b'' e'''>32 r16 b8] e''8[ <g'' ces'''>8] g'8[
    c''16 a'16] \break
  d'16[ d'16 <c' d'>16 g'16] a32[ e'''32 a16 b8] e''16[ a''16 f''16 d''16] c''8[ c'16 b'16] \break
  fes'16[ a'8 <d' e'>16] b'8[ b''8] c'''8.[ c'''16] g'64[ d'64 g'32 e'16 cis'8] \break
  f'32[ b'32 f''16 b'8] f''8[ f''8] d''16.[ e'32 e'8] g'32[ b32 d'16 e'''8] \break
}
