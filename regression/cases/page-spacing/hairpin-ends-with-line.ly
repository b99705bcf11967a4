\version "2.24.0"
\header { texidoc = "A hairpin that stops at the end of a line takes no room on the next, so five systems share the first page." }
\paper {
  paper-width = 70
  paper-height = 96
  tagline = ##f
  system-system-spacing = #'((padding . 1))
  page-breaking = #ly:minimal-breaking
}
{ \repeat unfold 2 { c''1\< \break c''1\! \break c''''1 \break } }
