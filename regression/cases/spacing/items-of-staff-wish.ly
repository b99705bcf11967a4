\version "2.24.0"
\header {
  texidoc = "The spacing of a staff leads from the column of its signs to that of the next notes."
}
#(define (report wish)
   (for-each (lambda (side)
               (let ((items (ly:grob-object wish side #f)))
                 (format #t "~a " (and items (map grob::name (ly:grob-array->list items))))))
             '(left-items right-items)))
{ g'2 \once \override Staff.StaffSpacing.after-line-breaking = #report \clef alto a'2 }
