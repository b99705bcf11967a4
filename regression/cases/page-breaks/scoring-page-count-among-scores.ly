\version "2.24.0"
\header {
  texidoc = "Three scores, one of them a single bar, are loosened alike to fill the five pages that
    are asked for. The trials on the way are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
#(set-global-staff-size 11)
\paper { #(set-paper-size "a8") page-count = 5 ragged-last-bottom = ##f indent = 0 }
{ \repeat unfold 9 { g'2 b' | d''1 | c''1 } }
{ e''1 }
{ \clef bass \repeat unfold 6 { c1 | e2 g | f1 } }
