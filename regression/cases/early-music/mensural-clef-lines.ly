\version "2.26.0"
\header { texidoc = "Mensural F and G clefs stand on the line that their name gives. Each note is the clef's own." }
\new MensuralStaff {
  \clef "mensural-f2" f1 \clef "mensural-f3" f \clef "mensural-f4" f \clef "mensural-f5" f
  \clef "mensural-g1" g' \clef "mensural-g2" g'
}
