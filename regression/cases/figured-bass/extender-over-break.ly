\version "2.24.0"
\header { texidoc = "An extender goes on after a line break." }
\paper { ragged-right = ##t }
<< { \clef bass f2 e \break d c } \figures { \bassFigureExtendersOn <6>2 <6> <6> <5> } >>
