\version "2.24.0"
\header { texidoc = "Extenders that end together become one only if they also start together." }
\new FiguredBass \with { useBassFigureExtenders = ##t figuredBassCenterContinuations = ##t }
\figuremode { <7 5 3>4 <7 5 4> <7 5 4> <2> }
