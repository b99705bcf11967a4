\version "2.24.0"
\header { texidoc = "Beams that meet the notes of another voice pass above or below them." }
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  << { g'8[ <d' f'>8] bes16[ r8 e''16] } \\ { s8 ees''8 c'''4 } >> r2 \break
  << { d'16[ d''8 deses'16] b'8.[ d'16] } \\ { s16 des'''16[ e''8] s16 des'''16[ f''8] } >> r2
    \break
  << { cis''64[ b'64 b'32 g'16 e''8] <d' f'>16[ e'16 g'16 b16] } \\ { s8 d'''8 b''4 } >> r2 \break
  << { g'16[ d'8 e''16] dis'32[ c'32 r16 g'8] } \\ { s8 <c''' f''' a'''>8 f'4 } >> r2 \break
  << { b'32[ f'32 f'16 d''8] dis''8.[ ces''16] } \\ { s8 ees'''8 s8 a''8 } >> r2 \break
  << { b16[ g'16 a'16 g'16] c'32[ r32 d'16 b'8] } \\ { <aes' e''>4 <c'' des'' eis''>4 } >> r2 \break
  << { c''16.[ a'32 <a' b'>8] aes'8.[ b'16] } \\ { s16 a''16[ a''8] <fes' ais' b'>4 } >> r2 \break
  << { d''8.[ g'16] a'64[ e''64 b'32 c''16 g'8] } \\ { s8 <e'' a'' e'''>8 s8 d''8 } >> r2 \break
  << { b'32[ c'32 <d' e'>16 c''8] g'16.[ d'32 c'8] } \\ { s16 d'''16[ d'''8] s16 g''16[ c'''8] } >>
    r2 \break
  << { e''8.[ dis'16] g'8.[ <d' e'>16] } \\ { s8 d'''8 eis'''4 } >> r2 \break
  << { g'8[ r16 g'16] c''16[ g'16 d''16 g'16] } \\ { s8 e'''8 s16 e''16[ e''8] } >> r2 \break
  << { e''32[ b32 e''16 g'8] a'16[ f'8 e''16] } \\ { g''4 s8 e'''8 } >> r2 \break
  << { a'8[ cis'8] ais'16[ c''16 b'16 <f' b'>16] } \\ { s16 b''16[ d'''8] geses'4 } >> r2 \break
  << { <d' e'>8[ <a' b'>16 <a' d''>16] e'8[ f'8] } \\ { <a'' des'''>4 s16 c''16[ f''8] } >> r2
    \break
  << { a'8[ e''16 ces''16] b8.[ f'16] } \\ { <g'' d''' e'''>4 s16 cis'''16[ d''8] } >> r2 \break
  << { gis'32[ b32 e''16 g'8] f'8[ d'8] } \\ { s8 e''8 s16 bes''16[ a''8] } >> r2 \break
}
