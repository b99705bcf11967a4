\version "2.24.0"
\header { texidoc = "A fall lasts as long as its note, though another voice moves; the last note has one too." }
<< { d''2\bendAfter -3 e''\bendAfter 2 } \\ { \repeat unfold 8 f'8 } >>
