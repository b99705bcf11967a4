\version "2.24.0"
\header { texidoc = "A head is red, a stem blue, a beam green and a slur orange. All else is black." }
{
  \tweak color #red c'4 \tweak Stem.color #blue d'
  e'8\tweak color #darkgreen [ f'] g'\tweak color "#ff8000" ( a')
}
