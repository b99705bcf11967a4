\version "2.26.0"
\header {
  texidoc = "An extender covers the place of an implied figure, and stops under its last."
}
\new FiguredBass \with { useBassFigureExtenders = ##t implicitBassFigures = #'(5) }
\figuremode { <5>2 <5> <6> <6> <_> <_> }
