\version "2.24.0"
\header {
  texidoc = "Beams that meet the notes of another voice pass above or below them, on a small staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  << { g'8[ a'8] a'16[ g'8 e''16] } \\ { s16 f''16[ d''8] s16 ces'''16[ d''8] } >> r2 \break
  << { c''16[ e'8 g'16] b8.[ <bis e'>16] } \\ { s16 f''16[ e''8] s16 ges''16[ f''8] } >> r2 \break
  << { a'32[ <f' a'>32 ces''16 <e' f'>8] g'16[ d''8 d'16] } \\ { <b'' f''' g''' d''''>4 s8 dis''8 }
    >> r2 \break
  << { <f' gis'>8.[ b16] eis'32[ r32 d'16 ees''8] } \\ { s8 gis''8 s8 e''8 } >> r2 \break
  << { <bis' d''>16[ f'16 r16 f'16] e'16[ r16 r16 <c' f'>16] } \\ { <b' c'' dis'' eis''>4 s8 eis''8
    } >> r2 \break
  << { b64[ bis'64 <f' aes'>32 <g' b'>16 eeses'8] b16[ b'16 c''16 f'16] } \\ { b'4 d'''4 } >> r2
    \break
  << { c''8[ g'16 a'16] g'16.[ b32 <c' d'>8] } \\ { s16 e''16[ e'''8] s16 g''16[ d'''8] } >> r2
    \break
  << { f'16[ c'8 b'16] b'8[ a'8] } \\ { d''4 s8 <beses' d'' eis''>8 } >> r2 \break
  << { d''16[ b'8 <b' f''>16] b8[ b8] } \\ { s8 <bes'' c'''>8 s16 c''16[ g''8] } >> r2 \break
  << { <b fes'>32[ <a' c''>32 eisis'16 d''8] d''32[ g'32 <c' d'>16 c'8] } \\ { s16 g''16[ c''8] s16
    f''16[ c'''8] } >> r2 \break
  << { a'16[ c''16 <c' e'>16 c'16] b16[ c''16 <e' g'>16 d'16] } \\ { s16 g''16[ a''8] s16 g''16[
    e'''8] } >> r2 \break
  << { <f' ais'>16.[ b32 <ces' g'>8] c'16[ b8 e'16] } \\ { s16 fis''16[ c''8] <b'' c''' e'''>4 } >>
    r2 \break
  << { ces''64[ c''64 g'32 d''16 a'8] bes'32[ r32 a'16 b8] } \\ { s8 <fes'' g'' a''>8 s8 c''8 } >>
    r2 \break
  << { d'16[ bis'8 ges'16] c''16[ b'8 c'16] } \\ { e''4 s16 des''16[ f''8] } >> r2 \break
  << { f'16[ g'16 f'16 e''16] des'32[ b32 d''16 b8] } \\ { gis''4 s16 e'''16[ f''8] } >> r2 \break
  << { d'16.[ r32 bes'8] a'16.[ g'32 c''8] } \\ { s16 aeses''16[ b''8] <d'' ees''>4 } >> r2 \break
}
