\version "2.24.0"
\header {
  texidoc = "Slurs over leaps, accidentals, dots, ties, scripts and inner slurs each find their
    shape."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  g'8.(\( <c' f'>16)-. eeses'8 b'8\) aes''4( a''4) e'8(-1 b'8 g''8 e'8) fes'4\( d'8( e8)\) \break
  f'8^( g8-- c'8 b8) a4_( e'4) ees'4.( des''8) c''16^( b'16-> f'8-> a'4) \break
  des'8~( des'8 eis'8\fermata b8) cis''16_(-1 ees'16 <g' c''>8 <c' g'>4)-> ges''4( e'''8 dis'''8)->
    c'4(-. e'4) \break
  c'''8(\( g''8) f''8 b'8\) c''4.( a'8) des''4^( fis''4) ces'4( e'8-> a'8) \break
  e''8.^( g''16 gis''8 c''8)-> c'4.^( d'8)-- c''4^( g'4) c'8^\( e8( a4)\) \break
  c'''8.~_( c'''16 e'''8 cis'''8) cis'''4.^( c''8) c''8.(\( d''16)\turn f'8-> e'8\) fes8( c'8-. c'8~
    c'8) \break
  dis'''4^( cis'''8 a''8) f'4( <g' b'>4)-1 a'4_( fes''8 ais'8)-1 f''4( g'4) \break
  ais16^\( fis16-. f8( e4)\) <fis'' b''>8( bis''8 <gis'' des'''>8 c''8)-- c''4( <b' cis''>4)
    e''4^(-- fis'''4) \break
  bes''4( fis''8 e'''8) e'8.( g'16 e''8~ e''8) d''8( a''8 ees''8 ges''8) a''8( e'''8 e'''8
    <gis'' d'''>8) \break
  b4^(-. f4) f''4^( <cisis'' e''>4) bes4( c'8 b8) ais'16( fis'16\turn b8 ais'4)-1 \break
}
