\version "2.24.0"
\header { texidoc = "A rest at a stated pitch is not moved by other voices." }
<< { d''4\rest r } \\ { b'4 f'' } >>
