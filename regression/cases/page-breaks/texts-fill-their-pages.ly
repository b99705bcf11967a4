\version "2.24.0"
\header {
  texidoc = "Texts without footnotes claim no more than their own height, and so fill a page."
}
\paper { #(set-paper-size "a8landscape") tagline = ##f }
\markuplist { One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve }
