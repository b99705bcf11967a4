\version "2.24.0"
\header { texidoc = "An error is counted, as a file can ask; after it is cleared, none is left." }
#(format #t "at first ~a\n" (ly:parser-has-error?))
#(ly:warning "only a warning") % expect warning: only a warning
#(format #t "after a warning ~a\n" (ly:parser-has-error?))
#(ly:parser-error "out of tune") % expect error: out of tune
#(format #t "after an error ~a\n" (ly:parser-has-error?))
#(ly:parser-clear-error)
#(format #t "cleared ~a\n" (ly:parser-has-error?))
{ c'1 }
