\version "2.24.0"
\header {
  texidoc = "Slurs over leaps, accidentals, dots, ties, scripts and inner slurs each find their
    shape, on a small staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  g'8(-- c''8 g''8 g''8) ges'8.( <c'' d''>16 <geses' b'>8 d'8) g''8.^( c''16 b'8~ b'8)-> e''4(
    eis''4) \break
  e'4~( e'8-1 c''8) e'16\( f'16 <f' g'>8( aes4)\) <f' a'>4(_\( b'8)-- d''8\) c'''4_( b''8 b''8)
    \break
  f16( fisis'16 f'8 gis'4) c'''8(\turn <c'' d''>8 c'''8 b''8) c'16^(-1 c''16-- d''8 d'4) ges'16^(
    a16 <ees' f'>8 a4)-> \break
  g''8( b''8 eis''4) fis''16( <e' g'>16 <des' f'>8 f''4) d''4( aes'4) <a b>8( b8 gis'4) \break
  <e'' bis''>8( fis''8~ fis''4) a8.( a'16 a'8 ees'8) ces''4.^( ges''8) d'16(\( bis'16) a'8 b4\)
    \break
  b'16\( b''16 c'''8( ais''4)\)-. d''4_( b'4) g'16( ges'16 ees'8 g'4) <f' ces''>8^( c'8 a8
    <c' dis'>8) \break
  b''8( dis'''8~ dis'''4) f'16( bes16-> f'8 <d' f'>4) d'''4( c'''4) d''4( c'''8 d'''8) \break
  <b' f''>8(_\( g'8) f'4\)-> a''4^( f''4)-- fes''4.^( <des'' f''>8) a''8.( a''16 e''8
    ces''8)\fermata \break
  f'16^( e'16 aes8~ aes4) d'4( b'8\fermata bis'8) a''4._( g''8) f'16( a''16 gis''8 b'4) \break
  e''8\( aisis''8 bes''8( f''8)\) b'16^( <f' g'>16 gisis'8 d'4) b''8( ais''8 g''4) f''4.( d'8)
    \break
}
