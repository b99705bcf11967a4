\version "2.24.0"
\header { texidoc = "A cue's closing clef counts as a change of clef, to a callback that asks." }
\layout {
  \override Staff.CueEndClef.font-size =
    #(lambda (clef) (if (ly:grob-property clef 'non-default #f) 0 -6))
}
{ g'1 \cueClef bass c1 \cueClefUnset g'1 }
