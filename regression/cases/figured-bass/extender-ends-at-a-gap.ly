\version "2.24.0"
\header { texidoc = "A figure that comes again after a gap is printed again." }
\new FiguredBass \with { useBassFigureExtenders = ##t } \figuremode { <6>4 <6> s <6> <6> <5> }
