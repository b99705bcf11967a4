\version "2.24.0"
\header { texidoc = "The number in an early clef's name is the line that it stands on." }
{
  \clef "vaticana-do1" c'1 \clef "medicaea-do1" c' \clef "vaticana-fa2" f \clef "hufnagel-fa2" f
  \clef "mensural-c3" c' \clef "neomensural-c5" c' \clef "petrucci-c5" c'
  \clef "petrucci-f3" f \clef "petrucci-f4" f \clef "petrucci-f5" f
}
