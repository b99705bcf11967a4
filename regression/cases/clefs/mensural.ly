\version "2.24.0"
\header { texidoc = "Clefs of mensural notation." }
{ \clef "mensural-c2" c'1 \clef "neomensural-c4" c' \clef "petrucci-f" c' \clef "petrucci-g" c' }
