\version "2.24.0"
\header { texidoc = "Lines are filled about equally." }
{ \repeat unfold 14 { e'8 f' g' a' b'4 g' } }
