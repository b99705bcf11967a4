\version "2.24.0"
\header { texidoc = "With margins of nothing, the staff runs from edge to edge of the paper." }
\paper {
  #(set-paper-size "a8landscape") ragged-right = ##f indent = 0 left-margin = 0 right-margin = 0
}
{ g'1 }
