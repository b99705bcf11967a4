\version "2.26.0"
\header { texidoc = "One word starts at the reference point of a centred one; the other at its right end." }
\markup \column {
  \center-align "the centred word"
  \align-on-other #X ##f \center-align "the centred word" ##f middle
  \align-on-other #X #RIGHT \center-align "the centred word" ##f end
}
