\version "2.24.0"
\header { texidoc = "The footnotes of texts take room, so that a page holds fewer texts." }
\paper { #(set-paper-size "a8landscape") footnote-padding = 6\mm tagline = ##f }
\markup \footnote "First verse" "From the manuscript."
\markup \footnote "Second verse" "From the first print."
\markup \footnote "Third verse" "From a later print."
\markup \footnote "Fourth verse" "By another hand."
\markup \footnote "Fifth verse" "Doubtful."
