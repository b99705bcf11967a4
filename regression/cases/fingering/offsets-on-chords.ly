\version "2.24.0"
\header { texidoc = "An offset of a finger in a chord counts from where it is centred on its head; several on one side all start level with their heads." }
{ <f'-\tweak X-offset #1.5 -2 c''>1 \set fingeringOrientations = #'(right)
  <f'-\tweak Y-offset #1 -2 c''>2 <f'-\tweak Y-offset #1 -2 c''-4> }
