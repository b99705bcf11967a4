\version "2.26.0"
\header {
  texidoc = "A tag belongs to one group: defining the same group again is allowed, an overlapping
    one is an error, and a tag that is taken out is free again."
}
#(define (groups) (format #t "~s\n" (map tag-group-get '(a b c d))))
\tagGroup #'(a b c)
\tagGroup #'(c b a)
\tagGroup #'(a b) % expect error: conflicting tag group
\tagGroup #'(c d) % expect error: conflicting tag group
#(groups)
\removeFromTagGroup #'(a b c) #'(c)
\tagGroup #'(c d)
#(groups)
\resetTagGroup #'(a b)
#(groups)
