\version "2.24.0"
\header { texidoc = "A record's field can be changed: the text reads Viola in alto clef." }
#(use-modules (srfi srfi-9))
#(define-record-type part (make-part name clef) part?
   (name part-name) (clef part-clef set-part-clef!))
#(define viola (make-part "Viola" "treble"))
#(set-part-clef! viola "alto")
\markup { #(part-name viola) in #(part-clef viola) clef }
