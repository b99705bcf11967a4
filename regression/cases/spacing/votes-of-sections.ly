\version "2.24.0"
\header {
  texidoc = "Each whole bar of a section votes for its pace; a bar that the section leaves
    unfinished does not."
}
#(define (report section)
   (format #t "~a\n" (ly:moment-main (ly:grob-property section 'common-shortest-duration))))
\layout { \context { \Score \override SpacingSpanner.after-line-breaking = #report } }
{ g'2 a'8 b' c'' d'' | g'16[ a' b' c'' \newSpacingSection d'' c'' b' a'] g'2 | g'1 | a'1 }
