\version "2.24.0"
\header { texidoc = "\\articulate detaches notes, except under slurs and tenuto lines." }
\include "articulate.ly"
\score { \articulate { c'4 d'( e') f'-- g'-. a'-! b'(-. c''-.) } \midi { } }
