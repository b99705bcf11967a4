\version "2.24.0"
\header { texidoc = "Bar numbers are not checked when a score is only played." }
\score { { c'1 \barNumberCheck #5 d'1 } \midi { } }
