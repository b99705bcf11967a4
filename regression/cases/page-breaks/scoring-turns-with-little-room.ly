\version "2.24.0"
\header {
  texidoc = "Short scores share their openings. Each opening is tried from its fewest systems up,
    and a stretch without a turn that overfills one takes more pages."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a8") indent = 0 ragged-last-bottom = ##f
  page-breaking = #ly:page-turn-breaking first-page-number = 2
}
short = { g'2 b' | c''1 | e''2 d'' }
{ \short } { \short \short } { c''1 } { \short }
{ \repeat unfold 12 { g'1 \break } }
{ \short \short \short } { c''1 } { \short }
