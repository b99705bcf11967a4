\version "2.24.0"
\header {
  texidoc = "A long first or last word of a filled line stays at its end, and the middle one in the
    middle. Only inner words that come too near push the rest on, as all do in a justified line."
}
\markup \override #'(line-width . 36) \column {
  \box \fill-line { Poet "" "A composer's long name" }
  \box \fill-line { "A poet's long name" \raise #2 Flute Anon }
  \box \fill-line { I "second of four" "third of four" IV }
  \box \justify-line { Allegro ma non troppo e cantabile }
  \box \justify-line { "Allegro ma non troppo" \raise #2 "e molto cantabile" }
}
