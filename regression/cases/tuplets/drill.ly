\version "2.24.0"
\header {
  texidoc = "Brackets over leaps, rests, scripts and inner tuplets each find their height and
    slope."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  \tuplet 3/2 { b''2 g'4 } \tuplet 3/2 { r4 ees''4 r4 } \tuplet 3/2 { r4 d''8 r8 dis''8 a'8 }
    \tuplet 3/2 { e''4 r4 g'4 } \break
  \once \tupletUp \tuplet 3/2 { g''4 g''4 f''4 } \tuplet 3/2 { d''4 r8 g''8 d''8 bes''8 }
    \tuplet 3/2 { d''4 r4 g'4 } \tuplet 3/2 { a8 r8 r4 c'4 } \break
  \once \tupletDown \tuplet 3/2 { c'4 \tuplet 3/2 { d'8 g'8 g'8-> } d'4 } \tuplet 3/2 { b''4 d''4
    ceses'''4 } \tuplet 3/2 { \tuplet 3/2 { d''8 d'8-. r8 } c''4 g''4\fermata } \once \tupletDown
    \tuplet 3/2 { e''4 \tuplet 3/2 { a''8 f''8 aes''8 } e''4 } \break
  \tuplet 3/2 { r4 b'4 \tuplet 3/2 { r8 c''8-. g8 } } \once \tupletUp \tuplet 3/2 { ges'8 b'8 e'4
    a'4-. } \once \tupletUp \tuplet 3/2 { g'4 c''4 r4-> } \once \tupletDown \tuplet 3/2 { b'8
    r8\fermata e'4 d''4 } \break
  \once \tupletDown \tuplet 3/2 { g''4-. f''4 a''4 } \tuplet 3/2 { c'''4 r4 r4 } \once \tupletDown
    \tuplet 3/2 { r4 f''4-> a'4 } \tuplet 3/2 { \tuplet 3/2 { f''8-> e'8 g'8 } e'4 a'4 } \break
  \tuplet 3/2 { g''4 r8 r8 ees''8 b''8 } \tuplet 3/2 { d'4. b8 r4 } \tuplet 3/2 { g''4. f''8 a''4 }
    \tuplet 3/2 { d''4 f''8 r8 g'8 e''8 } \break
  \tuplet 3/2 { f''4 e''4 \tuplet 3/2 { r8 a'8 a'8\fermata } } \once \tupletDown \tuplet 3/2 { g'4.
    c'8 b''4 } \once \tupletDown \tuplet 3/2 { f'4 f'8 d'8 f'8 b8 } \tuplet 3/2 { d''4\fermata r4 r4
    } \break
  \tuplet 3/2 { a4 \tuplet 3/2 { d'''8 b'8 a8 } f''4 } \once \tupletDown \tuplet 3/2 { bis'4. r8
    b''4 } \tuplet 3/2 { f''4 r4-> g'4 } \tuplet 3/2 { f'4 a'4 e'4 } \break
  \tuplet 3/2 { g'4. r8 r4 } \tuplet 3/2 { b''4 \tuplet 3/2 { a''8 b''8 f''8 } a''4 } \tuplet 3/2 {
    f'4 g'4 r4-. } \tuplet 3/2 { \tuplet 3/2 { f'8 e''8 g'8 } ces'4 g4 } \break
  \once \tupletDown \tuplet 3/2 { ges'4 d''4 c''4 } \once \tupletUp \tuplet 3/2 { fis''4 e''4 b''4 }
    \once \tupletDown \tuplet 3/2 { c'''4 ges'4 \tuplet 3/2 { r8 r8 r8 } } \once \tupletDown
    \tuplet 3/2 { r4.\fermata bes'8 d''4 } \break
}
