\version "2.24.0"
\header {
  texidoc = "\\after warns if its event comes after the end of the main music, unless that has no
    length."
}
{
  \after 2 \f c'1
  \after 2 \p d'4 % expect warning: \after expression longer than main music argument
  r2
}
