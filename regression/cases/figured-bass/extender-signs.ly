\version "2.24.0"
\header { texidoc = "A figure is not extended into one with other signs." }
\figures { \set useBassFigureExtenders = ##t <6 4>2 <6+ 4> <6+ 4\+> <6+ 4\+> }
