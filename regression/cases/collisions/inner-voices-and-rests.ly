\version "2.24.0"
\header {
  texidoc = "Up to six voices shift by their order and range; rests of several voices step clear of
    notes and of each other, on a small staff too."
}
crowd = {
  << { f''4 e''4. s8 <c'' g''>4 } \\ { d'4 e'4. s8 <c' g'>4 } \\ { <c'' e''>4 d''4. s8 <a' e''>4 }
    \\
     { <e' g'>4 f'4. s8 <e' a'>4 } \\ { a'4 b'4. s8 f''4 } \\ { s2 s4 b4 } >>
  << { r4 r8 r16 r a''4 r } \\ { r4 r8 g''16 r r4 c''' } >>
  << { r2 c'4 f } \\ { r2 r4 r8 r } >>
  << { r1 } \\ { <e'' a''>2 b'' } >>
  << { \override Staff.NoteCollision.merge-differently-headed = ##t b'1 b'2 b'2 } \\
    { b'4 s2. b'8 s4. b'4 s } >>
}
<< \new Staff \crowd \new Staff \with { \magnifyStaff #5/7 } \crowd >>
