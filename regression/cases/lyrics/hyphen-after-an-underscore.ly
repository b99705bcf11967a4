\version "2.24.0"
\header {
  texidoc = "A hyphen after an underscore starts at the syllable that is held. If that has a hyphen
    already, only one is drawn."
}
{ g'2 a' b' c'' d''1 e'' f'' }
\addlyrics {
  Glo _ --
  ri -- _ -- _ % expect warning: overridden by a later one
  a, sing
}
