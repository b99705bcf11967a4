\version "2.24.0"
\header { texidoc = "Extenders of the same length merge into one between their figures." }
\figures {
  \set useBassFigureExtenders = ##t \set figuredBassCenterContinuations = ##t
  <7 5>2 <7 5> r <6 4 2> <6 4 2> <6 3>
}
