\version "2.24.0"
\header {
  texidoc = "A context takes its default child first and the latest that it was told to accept
    next; one that it denies is placed beside it."
}
\include "../scheme/show.ily"
\layout {
  \context { \Voice \name Red \alias Voice \override NoteHead.color = #red }
  \context { \Voice \name Small \alias Voice fontSize = -4 }
  \context { \Staff \accepts Red \defaultchild Small \description "Small notes." }
  \context { \Staff \name Bare \alias Staff \denies Small \denies CueVoice }
}
#(define (part context name)
   (ly:context-def-lookup (ly:output-def-lookup $defaultlayout context) name))
#(show "staff" (part 'Staff 'default-child) (part 'Staff 'accepts) (part 'Staff 'description))
#(show "bare" (part 'Bare 'default-child) (part 'Bare 'accepts) (part 'Bare 'context-name))
#(show "group" (part 'Red 'group-type) (part 'Red 'default-child) (car (part 'Red 'aliases)))
\new Staff { c'4 d' \new Red { e' f' } \new Voice { g'1 } }
