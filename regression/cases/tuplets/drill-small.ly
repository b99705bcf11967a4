\version "2.24.0"
\header {
  texidoc = "Brackets over leaps, rests, scripts and inner tuplets each find their height and slope,
    on a small staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  \once \tupletDown \tuplet 3/2 { g'4 r4 d'4 } \tuplet 3/2 { ges''4 d'''4\fermata des'''4-> }
    \tuplet 3/2 { r8 g''8 b''4 f''4 } \once \tupletDown \tuplet 3/2 { r4 f''4-. r4-. } \break
  \tuplet 3/2 { \tuplet 3/2 { r8 g'8\fermata ees'8 } r4 f''4-> } \once \tupletDown \tuplet 3/2 {
    c'''4-> \tuplet 3/2 { r8 r8 f''8 } g''4 } \once \tupletDown \tuplet 3/2 { d'2 c'4 }
    \once \tupletDown \tuplet 3/2 { \tuplet 3/2 { r8 a'8 a'8 } c''4 r4 } \break
  \tuplet 3/2 { a''4 r4 f''4 } \tuplet 3/2 { b4 r4 b4-> } \tuplet 3/2 { r8-> r8 f''4 d''4 }
    \tuplet 3/2 { d''4 g4 r4 } \break
  \tuplet 3/2 { ces'''4 c'''8 b''8 b''8\fermata r8 } \once \tupletDown \tuplet 3/2 { a'4-. b4 ges'4
    } \tuplet 3/2 { f''4 c'''4-. \tuplet 3/2 { a''8 f''8 r8 } } \once \tupletDown \tuplet 3/2 { f'4
    a''4 \tuplet 3/2 { g''8 g'8 f'8 } } \break
  \tuplet 3/2 { e''4. b''8 b''4 } \once \tupletUp \tuplet 3/2 { r4 g''8 e''8 r8 r8-> } \tuplet 3/2 {
    \tuplet 3/2 { d''8 a'8 ges'8 } r4 d''4 } \once \tupletUp \tuplet 3/2 { a4 b4 c'4 } \break
  \once \tupletUp \tuplet 3/2 { g'2 g'4 } \tuplet 3/2 { d'''4 a''4 cisis'4 } \tuplet 3/2 { r4.
    eis''8 a''4 } \once \tupletUp \tuplet 3/2 { ces''2 aes''4 } \break
  \tuplet 3/2 { a2 bes''4 } \once \tupletDown \tuplet 3/2 { f'4 \tuplet 3/2 { r8 a8 g'8 } r4 }
    \tuplet 3/2 { a'4 e''4 e'4 } \tuplet 3/2 { r4 g'8 e'8 r8 e''8 } \break
  \tuplet 3/2 { d'''2 r4 } \once \tupletDown \tuplet 3/2 { g4 b''4 f'4 } \tuplet 3/2 { r4. gis''8
    b''4-. } \tuplet 3/2 { a4 b4\fermata g'4 } \break
  \tuplet 3/2 { \tuplet 3/2 { f''8 c'''8-> r8 } f''4 b''4 } \tuplet 3/2 { r4 a''4 f''4 }
    \once \tupletDown \tuplet 3/2 { \tuplet 3/2 { g''8 a8 a'8 } g4 c'4-. } \tuplet 3/2 { r4 f'4 r4->
    } \break
  \once \tupletDown \tuplet 3/2 { g'4 fes'4-> d''4 } \once \tupletDown \tuplet 3/2 { e'4 a4 a4 }
    \tuplet 3/2 { e''4 r8 g''8 e''8 d''8 } \once \tupletDown \tuplet 3/2 { e''4 c'''4-> c'''4 }
    \break
}
