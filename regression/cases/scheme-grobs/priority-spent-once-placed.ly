\version "2.24.0"
\header {
  texidoc = "Once a text has its place outside the staff, its outside-staff-priority is gone, as a
    procedure that is given the finished page logs."
}
\paper {
  #(define (page-post-process paper pages)
     (let ((system (ly:prob-property (car (ly:prob-property (car pages) 'lines)) 'system-grob)))
       (for-each (lambda (grob)
                   (when (eq? (grob::name grob) 'TextScript)
                     (format #t "~a\n" (ly:grob-property grob 'outside-staff-priority #f))))
                 (ly:grob-array->list (ly:grob-object system 'all-elements)))))
}
{ c''1^"placed" }
