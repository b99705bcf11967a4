\version "2.24.0"
\header { texidoc = "A rotated grob turns about the point that it names, and others keep clear of the turned shape." }
{ \override Hairpin.rotation = #'(15 -1 0) g4\< b d' g'\!
  \override TextScript.rotation = #'(30 1 -1) c''1^"turned"^"above" }
