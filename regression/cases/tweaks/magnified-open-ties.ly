\version "2.24.0"
\header { texidoc = "In enlarged music, ties that hang free grow thicker like any other." }
{
  c''2\laissezVibrer d''\repeatTie
  \magnifyMusic #1.8 { c''2\laissezVibrer d''\repeatTie }
}
