\version "2.24.0"
\header { texidoc = "A crescendo of an unknown style is drawn as a hairpin, with a warning." }
{
  \set crescendoSpanner = #'wavy
  c''2\< d''\! % expect warning: unknown crescendo style: wavy
  \unset crescendoSpanner
  c''2\< d''\!
}
