\version "2.24.0"
\header { texidoc = "Scores that are each set on one line share a paper as wide as the longest." }
\paper { page-breaking = #ly:one-line-breaking paper-height = 30\mm ragged-right = ##f }
{ c'1 }
{ c'1 d' e' }
