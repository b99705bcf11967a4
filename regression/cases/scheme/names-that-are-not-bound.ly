\version "2.24.0"
\header {
  texidoc = "A name that LilyPond binds and Burin does not is reported as not supported. A misspelt
    engraver is just unbound."
}
% expect error: not supported
#(define outputter ly:make-paper-outputter)
% expect error: Unbound variable
#(define engraver Note_tails_engraver)
{ c'1 }
