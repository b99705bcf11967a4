\version "2.24.0"
\header { texidoc = "Output attributes go into the SVG group of a grob, and change no ink." }
{
  \tweak output-attributes #'((id . "first") (class . head) (data-beat . 1)) c''2
  \override Stem.output-attributes = #'((class . "stem"))
  d''2
}
