\version "2.24.0"
\header {
  texidoc = "Music that follows a skipped passage starts at its own moment, and a line break that
    is asked for there is made."
}
\paper { line-width = 80 indent = 0 ragged-right = ##t }
#(define (show column) (format #t "~a\n" (ly:moment-main (ly:grob-property column 'when))))
{
  \override Score.PaperColumn.before-line-breaking = #show
  c'2 d'
  \set Score.skipTypesetting = ##t e'1 f'
  \set Score.skipTypesetting = ##f \break g'2 a'
}
