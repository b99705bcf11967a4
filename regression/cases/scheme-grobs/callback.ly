\version "2.24.0"
\header {
  texidoc = "A callback reads the staff position: heads above the middle line are crosses."
}
#(define (style-by-height head) (if (positive? (ly:grob-staff-position head)) 'cross 'default))
{ \override NoteHead.style = #style-by-height g'4 b' c'' e'' }
