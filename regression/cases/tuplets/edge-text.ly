\version "2.24.0"
\header { texidoc = "The pieces of a broken bracket can carry a text at their broken ends." }
\paper { ragged-right = ##t }
{
  \override TupletBracket.edge-text = #(cons (markup #:arrow-head X LEFT #f) (markup #:arrow-head X RIGHT #f)) r2
  \tuplet 3/2 { c''4 d'' e'' \break f'' e'' d'' } r2 }
