\version "2.24.0"
\header {
  texidoc = "Ragged lines are weighed by the room that they leave after the short-indent; a first
    line that is longer than that leaves none. The demerits are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7landscape") ragged-right = ##t indent = 0 short-indent = 20\mm }
{ \repeat unfold 3 { g'4 a' b' a' | c''1 | d''2 e'' } }
